// Package analysistest gives tests their studies.
package analysistest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/testenv"
)

// Read returns a study that must be valid.
func Read(tb testing.TB, text string, overrides ...string) *study.Study {
	tb.Helper()
	s, err := study.Read("study.yaml", []byte(text), overrides, methods.Catalog())
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

// Example returns the text of one of the examples.
func Example(name string) string {
	text, _ := examples.File(name)
	return string(text)
}

// Register returns the text of a register that is small enough to be worked out by hand.
func Register(tb testing.TB) string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join(testenv.Root(tb), "internal/analysis/testdata/register.yaml"))
	if err != nil {
		tb.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

// Options returns those for two workers and the fastest kernel, without a cache.
func Options() batch.Options { return batch.Options{Workers: 2, Kernel: kernel.Available()[0]} }
