package study

import (
	"bytes"
	"cmp"
	"fmt"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/tunnelrisk/internal/intake"
)

var (
	lineEnd = regexp.MustCompile(`\r\n|\r|\n`)
	// plainFileName matches the names that need no quotes in YAML.
	plainFileName = regexp.MustCompile(`^[\w./][\w./-]*\.[A-Za-z]+$`)
	itemStart     = regexp.MustCompile(`^ *- +`)
	noneValue     = regexp.MustCompile(`(?i)\bnone\b`)
)

// WithFields returns the text of a study with the name of a file added to `fields`, and every other
// byte as it was. A text that lists the file already comes back unchanged. If the entry cannot be
// added safely, the error, of type intake.Faults, says what to add by hand.
func WithFields(text []byte, name string) ([]byte, error) {
	name = filepath.ToSlash(name)
	written := name
	switch {
	case plainFileName.MatchString(name):
	case intake.EncodingOf(text) == charmap.Windows1252:
		written = strconv.QuoteToASCII(name)
	default:
		written = strconv.Quote(name)
	}
	root := treeOf(text)
	refuse := func(reason string) ([]byte, error) {
		remedy := "add this line at the top level by hand: fields: [" + strconv.Quote(name) + "]"
		switch list := root.get("fields"); {
		case list != nil:
			remedy = "add this entry to the list under fields by hand: " + strconv.Quote(name)
		case root != nil && root.inBraces():
			remedy = `add this key at the top level by hand: "fields": [` + strconv.Quote(name) + "]"
		}
		return nil, intake.NewFault(fmt.Sprintf("%s cannot be added to the study, as %s", name, reason), remedy)
	}
	if root == nil {
		return refuse("that is not valid YAML with keys at the top")
	}
	var items []*node
	if list := root.get("fields"); list != nil {
		items = list.items
	}
	switch code := intake.EncodingOf(text); {
	case slices.ContainsFunc(items, func(item *node) bool { return path.Clean(filepath.ToSlash(item.text)) == path.Clean(name) }):
		return text, nil
	case code != unicode.UTF8 && code != charmap.Windows1252:
		return refuse("that is in UTF-16")
	case root.inBraces():
		return refuse("that is in JSON or in braces")
	}

	items = append(slices.Clone(items), &node{kind: scalarNode, text: name})
	want := root.with(entry{key: "fields", value: &node{kind: listNode, items: items}})
	for _, e := range fieldEdits(text, root, written) {
		if edited := slices.Concat(text[:e.from], []byte(e.text), text[e.to:]); sameTree(treeOf(edited), want) {
			return edited, nil
		}
	}
	return refuse("its layout allows no safe edit")
}

// treeOf returns the top-level map of a file, or nil if it has none or has faults of syntax.
func treeOf(text []byte) *node {
	r := newReader()
	if root := r.parseFile("study", text); len(r.faults) == 0 && len(root.entries) > 0 {
		return root
	}
	return nil
}

// inBraces reports whether a map with entries starts before its first key.
func (n *node) inBraces() bool { return n.at != n.entries[0].at }

// sameTree reports whether two trees hold the same, wherever it was written.
func sameTree(a, b *node) bool {
	return a != nil && a.kind == b.kind && a.text == b.text && slices.EqualFunc(a.items, b.items, sameTree) &&
		slices.EqualFunc(a.entries, b.entries, func(x, y entry) bool { return x.key == y.key && sameTree(x.value, y.value) })
}

// edit puts a text in place of the bytes between two offsets.
type edit struct {
	from, to int
	text     string
}

// fieldEdits returns the edits that may add an entry to `fields`. Only parsing tells which does.
func fieldEdits(text []byte, root *node, written string) []edit {
	newline := cmp.Or(string(lineEnd.Find(text)), "\n")
	indent := strings.Repeat(" ", root.at.column-1)
	item := indent + "  - " + written
	i := root.find("fields")
	if i < 0 {
		added := indent + "fields:" + newline + item + newline
		if !bytes.HasSuffix(text, []byte("\n")) && !bytes.HasSuffix(text, []byte("\r")) {
			added = newline + added
		}
		return []edit{{len(text), len(text), added}}
	}
	list := root.entries[i].value
	start, end := lineAt(text, root.entries[i].at.line)
	switch {
	case list.kind == emptyNode:
		return []edit{{end, end, newline + item}}
	case list.isNone():
		if word := noneValue.FindIndex(text[start:end]); word != nil {
			return []edit{{start + word[0], start + word[1], "[" + written + "]"}}
		}
	case len(list.items) > 0:
		start, end = lineAt(text, list.items[len(list.items)-1].at.line)
		if dash := itemStart.Find(text[start:end]); dash != nil {
			return []edit{{end, end, newline + string(dash) + written}}
		}
	}
	return bracketEdits(text, start, written)
}

// bracketEdits returns edits that put an entry before each of the first closing brackets from an
// offset on, with and without a comma. Some of those brackets may lie in a name or a comment.
func bracketEdits(text []byte, offset int, written string) []edit {
	const mostEdits = 10
	var edits []edit
	for at := offset; at < len(text) && len(edits) < mostEdits; at++ {
		if text[at] == ']' {
			end := len(bytes.TrimRight(text[:at], " "))
			if lineEnd.Match(text[end-1 : end]) {
				end = at
			}
			edits = append(edits, edit{end, end, written}, edit{end, end, ", " + written})
		}
	}
	return edits
}

// lineAt returns the offsets of the start and the end of a line, counted from 1, without its line end.
func lineAt(text []byte, number int) (start, end int) {
	ends := lineEnd.FindAllIndex(text, number)
	end = len(text)
	if len(ends) == number {
		end, ends = ends[number-1][0], ends[:number-1]
	}
	if len(ends) > 0 {
		start = ends[len(ends)-1][1]
	}
	return start, end
}
