package web

import (
	"io/fs"
	"path"
	"regexp"
	"strings"

	"github.com/goccy/go-yaml"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/schema"
)

// The limits of the list of files.
const (
	deepestFolder = 3
	mostEntries   = 5000
)

// inventoryExample is the one example that comes with further files.
const inventoryExample = "inventory/inventory.csv"

// listed is a file that the workbench can use. Its kind is "study", "scenario" or "inventory".
type listed struct {
	Name   string `json:"name"`
	Kind   string `json:"kind"`
	Title  string `json:"title,omitempty"`
	Method string `json:"method,omitempty"`
}

func (s *Server) listFolder(*exchange) (any, error) {
	files, templates, seen := []listed{}, []listed{}, 0
	err := fs.WalkDir(s.root.FS(), ".", func(name string, entry fs.DirEntry, _ error) error {
		if seen++; seen > mostEntries {
			return fs.SkipAll
		}
		switch {
		case entry == nil || name == ".":
		case entry.IsDir() && (strings.HasPrefix(entry.Name(), ".") || strings.Count(name, "/") >= deepestFolder):
			return fs.SkipDir
		case entry.Type().IsRegular() && checkName(name) == nil:
			var content []byte
			if isText(name) {
				content, _ = s.files.Read(name, largestFile) // opening it will say what is wrong
			}
			if file, usable := describe(name, content); usable {
				files = append(files, file)
			}
		}
		return nil
	})
	for _, name := range examples.Names() {
		content, _ := examples.File(name)
		file, _ := describe(name+".yaml", content)
		templates = append(templates, file)
	}
	templates = append(templates, listed{Name: inventoryExample, Kind: "inventory"})
	return map[string]any{"path": s.dir, "version": results.Version, "files": files, "examples": templates}, err
}

// topKey matches the keys that tell what a file is, also in one that is not valid.
var topKey = regexp.MustCompile(`(?m)(?:^|[{,]\s*")(title|method|tubes|duration|input_sha256)"?[ \t]*:[ \t]*("(?:[^"\\\n]|\\.)*"|[^\n]{0,300})`)

// otherTable matches the names of a network's tables, and of those that the program or FDS writes.
var otherTable = regexp.MustCompile(`(^|[/-])(node|link|demand|config|probes|ranking|ranking-measures|report|simulation|uncertainty|optimi[sz]\w+)\.\w+$|_(hrr|devc|steps|cpu)\.csv$`)

// describe reports false for a file of another kind, such as results.
func describe(name string, content []byte) (listed, bool) {
	if !isText(name) {
		return listed{Name: name, Kind: "inventory"}, !otherTable.MatchString(name)
	}
	if path.Base(name) == schema.FileName {
		return listed{}, false
	}
	text, _, _ := intake.Decode(name, content) // one that is no text has no keys
	values := map[string]string{}
	for rest := text; ; {
		m := topKey.FindStringSubmatchIndex(rest)
		if m == nil {
			break
		}
		if key := rest[m[2]:m[3]]; values[key] == "" {
			values[key] = scalar(rest[m[4]:m[5]])
		}
		rest = rest[m[3]:]
	}
	has := func(key string) bool { _, given := values[key]; return given }
	if has("duration") && !has("method") {
		return listed{Name: name, Kind: "scenario"}, true
	}
	isStudy := !has("input_sha256") && (has("method") || has("tubes") || text == "" && path.Ext(name) != ".json")
	return listed{name, "study", values["title"], values["method"]}, isStudy
}

// scalar returns the single value that a text starts with, or "".
func scalar(text string) (value string) {
	defer func() { _ = recover() }() // the library panics on some malformed input
	_ = yaml.Unmarshal([]byte(text), &value)
	return value
}
