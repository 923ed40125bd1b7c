package study

import (
	"fmt"
	"path/filepath"

	"example.com/tunnelrisk/internal/intake"
)

// readFields reads the names of the files of imported fields. It does not open them.
func readFields(f field, folder string) []Reference {
	if f.absent() || f.is(emptyNode) {
		return nil
	}
	const remedy = "write the name of a file that \"tunnelrisk fds import\" has made"
	var references []Reference
	first := map[string]position{}
	for _, item := range f.items("[fields/fire.json]") {
		if !item.expect(scalarNode, remedy) {
			continue
		}
		name, at := item.node.text, item.at()
		path := intake.Beside(folder, name)
		identity, err := filepath.Abs(path)
		if err != nil {
			identity = path
		}
		switch earlier, listed := first[identity]; {
		case name == "":
			item.fail(item.label+" is empty", remedy)
		case listed:
			item.fail(fmt.Sprintf("the file %q is listed twice, first in %s", name, earlier), "list it once")
		default:
			first[identity] = at
			references = append(references, Reference{Name: name, Path: path, File: at.file, Line: at.line, Column: at.column})
		}
	}
	return references
}
