package intake

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Files gives the files that an input names. A nil Files gives any file that the user can read.
type Files struct {
	dir  string
	root *os.Root
}

// Within returns Files that reach nothing outside a directory, neither by ".." nor by a symbolic link.
func Within(dir string) (*Files, error) {
	abs, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(abs)
	if err != nil {
		return nil, err
	}
	return &Files{abs, root}, nil
}

// Close lets go of the directory.
func (f *Files) Close() error { return f.root.Close() }

// Read is ReadFile. Within a directory, a relative path starts from that directory.
func (f *Files) Read(path string, limit int) ([]byte, error) {
	if f == nil {
		return ReadFile(path, limit)
	}
	local := path
	if filepath.IsAbs(path) {
		local, _ = filepath.Rel(f.dir, path) // a failure gives "", which is not local
	}
	if !filepath.IsLocal(local) {
		return nil, Faults{{File: path, Cause: "the file is outside the folder that may be read", Remedy: "copy it into that folder"}}
	}
	// Opening a pipe would wait for its writer.
	if info, err := f.root.Stat(local); err == nil && !info.Mode().IsRegular() {
		return nil, Unreadable(path, errors.New("it is not an ordinary file"))
	}
	file, err := f.root.Open(local)
	if err != nil {
		return nil, Unreadable(path, err)
	}
	return readAll(file, path, limit)
}

// Stat describes a file or folder that Read could reach.
func (f *Files) Stat(path string) (fs.FileInfo, error) {
	if f == nil {
		return os.Stat(path)
	}
	if filepath.IsAbs(path) {
		path, _ = filepath.Rel(f.dir, path) // a failure gives "", which the root refuses
	}
	return f.root.Stat(path)
}

// Beside returns the path of a file that an input in a folder names, with either kind of slash.
func Beside(folder, name string) string {
	path := filepath.Clean(filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")))
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}
