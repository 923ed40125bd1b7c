package tunnelrisk_test

import (
	"go/build"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

// layers returns the row of each package in the table of the architecture. Those after a row's first stand beside it.
func layers(t *testing.T) map[string]int {
	page, err := os.ReadFile("docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	rows := map[string]int{}
	for row, line := range regexp.MustCompile("(?m)^\\| `(.*?)` \\|").FindAllStringSubmatch(string(page), -1) {
		names := strings.Split(line[1], "`, `")
		for _, name := range names {
			dir := path.Join(path.Dir(names[0]), path.Base(name))
			if dir == "tunnelrisk" {
				dir = "."
			}
			if _, err := os.Stat(dir); err != nil {
				t.Errorf("the page names a package that is gone: %v", err)
			}
			rows[dir] = row
		}
	}
	return rows
}

func TestImportsPointDownTheTableOfTheArchitecture(t *testing.T) {
	rows, imports := layers(t), 0
	rowOf := func(dir string) int {
		for own := dir; ; own = path.Dir(own) {
			if row, named := rows[own]; named {
				if own != dir && (own == "." || own == "internal") {
					t.Errorf("the page lacks %s", dir)
				}
				return row
			}
		}
	}
	err := fs.WalkDir(os.DirFS("."), ".", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		if name := entry.Name(); name == "testdata" || name == "node_modules" || dir != "." && name[0] == '.' {
			return fs.SkipDir
		}
		p, _ := build.ImportDir(dir, 0) // a folder without Go files has no imports
		for _, imported := range p.Imports {
			if other, own := strings.CutPrefix(imported, "example.com/tunnelrisk"); own {
				if imports++; rowOf(path.Join(".", other)) < rowOf(dir) {
					t.Errorf("%s imports %s, which stands above it", dir, imported)
				}
			}
		}
		return nil
	})
	if err != nil || imports == 0 {
		t.Errorf("%d imports were seen; %v", imports, err)
	}
}
