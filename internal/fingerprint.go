// Package internal identifies the code that results depend on.
package internal

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io/fs"
	"runtime"
	"strings"
	"sync"

	"example.com/tunnelrisk/internal/physics/kernel"
)

// sources holds every package that stands between a study and what the cache keeps. A test checks that.
//
//go:embed analysis/detail/*.go analysis/risk/*.go analysis/warn/*.go batch/*.go curve/*.go distinct/*.go
//go:embed exchange/fds/*.go method/*.go method/*/*.go param/*.go physics/*.go physics/*/*.go
//go:embed probability/*/*.go register/*.go results/*.go study/*.go tunnel/*.go units/*.go
var sources embed.FS

// ModelVersion returns a checksum of the source code that computes results, and of how it was
// compiled. The cache is keyed on it, so no change to the physics can be answered from the cache,
// and nobody has to remember to raise a number.
var ModelVersion = sync.OnceValue(func() string {
	sum := sha256.New()
	fmt.Fprintln(sum, runtime.GOARCH, runtime.Version(), kernel.Fuses())
	err := fs.WalkDir(sources, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") {
			return err
		}
		text, err := sources.ReadFile(path)
		fmt.Fprintln(sum, path, len(text))
		sum.Write(text)
		return err
	})
	if err != nil {
		panic(err) // embedded files can always be read
	}
	return hex.EncodeToString(sum.Sum(nil)[:8])
})
