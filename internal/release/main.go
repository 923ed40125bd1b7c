// Release builds the archives of the program for each system, with their checksums.
//
//	go run ./internal/release [-out DIR] [SYSTEM/PROCESSOR...]
//
// Run it at the top of the source. The same source and version of Go give the same bytes.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/safefile"
)

var targets = []string{"linux/amd64", "linux/arm64", "windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64"}

func main() {
	log.SetFlags(0)
	out := flag.String("out", "dist", "the `folder` for the archives")
	flag.Parse()
	if flag.NArg() > 0 {
		targets = flag.Args()
	}
	if err := release(".", *out, targets); err != nil {
		log.Fatal("release: ", err)
	}
}

func release(source, out string, targets []string) error {
	manual, err := manualFiles(source)
	if err != nil {
		return err
	}
	var archives []safefile.File
	var sums bytes.Buffer
	for _, target := range targets {
		system, processor, _ := strings.Cut(target, "/")
		b := builder{source, []string{"GOOS=" + system, "GOARCH=" + processor, "CGO_ENABLED=0"}}
		program, err := b.program()
		if err != nil {
			return err
		}
		notices, err := b.notices()
		if err != nil {
			return err
		}
		folder := fmt.Sprintf("tunnelrisk-%s-%s-%s", results.Version, system, processor)
		name, pack, extension := "tunnelrisk", packTar, ".tar.gz"
		if system == "windows" {
			name, pack, extension = "tunnelrisk.exe", packZip, ".zip"
		}
		content, err := pack(folder, append([]member{{name, program, 0o755}, {"NOTICES.txt", notices, 0o644}}, manual...))
		if err != nil {
			return err
		}
		archives = append(archives, safefile.File{Name: folder + extension, Content: content})
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(content), folder+extension)
	}
	fmt.Print(sums.String())
	return safefile.Write(out, true, append(archives, safefile.File{Name: "SHA256SUMS", Content: sums.Bytes()})...)
}

// manualFiles returns the README and the docs.
func manualFiles(source string) ([]member, error) {
	var members []member
	tree := os.DirFS(source)
	for _, top := range []string{"README.md", "docs"} {
		err := fs.WalkDir(tree, top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			content, err := fs.ReadFile(tree, path)
			members = append(members, member{path, content, 0o644})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return members, nil
}

// builder runs the Go tool for one target.
type builder struct {
	source string
	env    []string
}

func (b builder) run(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env, cmd.Stderr = b.source, append(os.Environ(), b.env...), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s with %s: %w", args[0], b.env, err)
	}
	return string(out), nil
}

func (b builder) program() ([]byte, error) {
	dir, err := os.MkdirTemp("", "release")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }() // a leftover costs only space
	path := filepath.Join(dir, "program")
	if _, err := b.run("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path, "./cmd/tunnelrisk"); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}
