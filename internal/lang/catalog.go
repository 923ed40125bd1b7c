package lang

import (
	"embed"
	"io/fs"
	"strings"
	"sync"
)

//go:embed de
var catalogs embed.FS

const (
	textFiles   = "de/*.txt"
	storedFiles = "de/stored/*.txt"
)

// An entry is one pair of lines of a catalog. German is empty where the pair is malformed.
type entry struct {
	english, german string
	file            string
	line            int
}

// entries reads the catalogs that match a pattern. Lines that start with "# " are comments.
func entries(pattern string) []entry {
	var all []entry
	names, _ := fs.Glob(catalogs, pattern) // the pattern is a constant
	for _, name := range names {
		content, _ := catalogs.ReadFile(name) // it is embedded
		seen := 0
		for i, line := range strings.Split(string(content), "\n") {
			switch line = strings.Trim(line, " \r"); {
			case line == "":
				seen = 0
				continue
			case strings.HasPrefix(line, "# "):
				continue
			case seen == 0:
				all = append(all, entry{english: line, file: name, line: i + 1})
			case seen == 1:
				all[len(all)-1].german = line
			default:
				all[len(all)-1].german = ""
			}
			seen++
		}
	}
	return all
}

var texts = sync.OnceValue(func() map[string]string {
	german := map[string]string{}
	for _, e := range entries(textFiles) {
		german[e.english] = e.german
	}
	return german
})
