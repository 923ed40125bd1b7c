package lang

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func (e entry) place() string { return fmt.Sprintf("internal/lang/%s:%d", e.file, e.line) }

// A use is a text that the source asks to have translated. Args is -1 where it is not known.
type use struct {
	key, place string
	args       int
}

// visitSource visits each node of the code beneath a folder of the module, but not of its tests.
func visitSource(t *testing.T, folder string, visit func(node ast.Node, place func(ast.Node) string)) {
	t.Helper()
	files := token.NewFileSet()
	place := func(n ast.Node) string { return strings.TrimPrefix(files.Position(n.Pos()).String(), "../../") }
	err := filepath.WalkDir(filepath.Join("../..", folder), func(path string, d fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if d.IsDir() && (d.Name() == "node_modules" || d.Name() == "testdata" || d.Name() == ".git") {
			return fs.SkipDir
		}
		if !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return nil
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			visit(node, place)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

// uses finds the calls of T, N and Mark.
func uses(t *testing.T) []use {
	t.Helper()
	var all []use
	visitSource(t, ".", func(node ast.Node, place func(ast.Node) string) {
		keys, args := translated(node)
		for _, key := range keys {
			if text, ok := literal(key); ok {
				all = append(all, use{strings.Trim(text, " "), place(key), args})
			} else {
				t.Errorf("%s: the text is no literal; use lang.Mark where it is written and Of here, or Stored", place(key))
			}
		}
	})
	return all
}

// translated returns the keys of a call that translates, and how many arguments they get.
func translated(node ast.Node) (keys []ast.Expr, args int) {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return nil, 0
	}
	function, ok := call.Fun.(*ast.SelectorExpr)
	if !ok {
		return nil, 0
	}
	switch name, n := function.Sel.Name, len(call.Args); {
	case name == "T" && n >= 1:
		keys, args = call.Args[:1], n-1
	case name == "N" && n >= 3:
		keys, args = call.Args[1:3], n-3
	case name == "Mark" && n == 1:
		keys, args = call.Args, -1
	}
	if call.Ellipsis.IsValid() {
		args = -1
	}
	return keys, args
}

// literal evaluates a string literal, or a sum of them.
func literal(e ast.Expr) (string, bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil
	case *ast.BinaryExpr:
		left, ok := literal(e.X)
		right, also := literal(e.Y)
		return left + right, ok && also
	}
	return "", false
}

var formatVerb = regexp.MustCompile(`%%|%([-+#0]*\d*(?:\.\d+)?)(?:\[(\d+)\])?([a-zA-Z])`)

// verbs maps the number of each argument of a format to its verb.
func verbs(format string, verb *regexp.Regexp) map[int]string {
	found, next := map[int]string{}, 1
	for _, m := range verb.FindAllStringSubmatch(format, -1) {
		if m[0] == "%%" {
			continue
		}
		if index, err := strconv.Atoi(m[2]); err == nil {
			next = index
		}
		found[next] = m[1] + m[3]
		next++
	}
	return found
}

func TestEveryTextHasATranslationAndEveryTranslationAText(t *testing.T) {
	used := map[string]bool{}
	var missing strings.Builder
	for _, u := range uses(t) {
		german, known := texts()[u.key]
		if !known && !used[u.key] {
			missing.WriteString("# " + u.place + "\n" + u.key + "\n\n")
		}
		used[u.key] = true
		if n := len(verbs(u.key, formatVerb)); u.args >= 0 && n != u.args {
			t.Errorf("%s: %q has %d verbs for %d arguments", u.place, u.key, n, u.args)
		}
		if u.args > 0 && strings.Contains(formatVerb.ReplaceAllString(u.key+"\n"+german, ""), "%") {
			t.Errorf("%s: %q or its German has a per cent sign that is not written %%%%", u.place, u.key)
		}
	}
	if missing.Len() > 0 {
		t.Errorf("these texts have no German in internal/lang/%s:\n%s", textFiles, &missing)
	}
	for _, e := range entries(textFiles) {
		if !used[e.english] {
			t.Errorf("%s: no source uses %q", e.place(), e.english)
		}
	}
}

func TestCatalogsAreWellFormed(t *testing.T) {
	for files, verb := range map[string]*regexp.Regexp{textFiles: formatVerb, storedFiles: regexp.MustCompile(`%()(?:\[(\d)\])?([sgt])`)} {
		first := map[string]entry{}
		for _, e := range entries(files) {
			other, twice := first[e.english]
			switch {
			case e.german == "":
				t.Errorf("%s: an entry is one line of English, one of German, and then an empty line", e.place())
			case !maps.Equal(verbs(e.english, verb), verbs(e.german, verb)):
				t.Errorf("%s: %q and %q differ in their verbs", e.place(), e.english, e.german)
			case twice && other.german != e.german:
				t.Errorf("%s: %q is %q here, but %q at %s; drop one, or end a key in ## and a note", e.place(), e.english, e.german, other.german, other.place())
			}
			first[e.english] = e
		}
	}
}

// This covers the inputs that no example gives.
func TestEveryMeaningOfAnInputHasATranslation(t *testing.T) {
	meanings := 0
	visitSource(t, "internal/study", func(node ast.Node, place func(ast.Node) string) {
		var meaning ast.Expr
		switch n := node.(type) {
		case *ast.KeyValueExpr:
			if key, ok := n.Key.(*ast.Ident); ok && (key.Name == "meaning" || key.Name == "source") {
				meaning = n.Value
			}
		case *ast.CallExpr:
			if f, ok := n.Fun.(*ast.Ident); ok && slices.Contains([]string{"required", "assumed", "published"}, f.Name) && len(n.Args) > 2 {
				meaning = n.Args[1]
			} else if f, ok := n.Fun.(*ast.SelectorExpr); ok && f.Sel.Name == "note" && len(n.Args) == 2 {
				meaning = n.Args[0]
			}
		}
		if text, ok := literal(meaning); ok && text != "" {
			meanings++
			German.Watched(func(string) { t.Errorf("%s: no German for %q", place(meaning), text) }).Stored(text)
		}
	})
	if meanings < 50 {
		t.Errorf("only %d meanings were found", meanings)
	}
}
