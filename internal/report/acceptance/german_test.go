package acceptance

import (
	"html"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/results"
)

// gaps collects the stored texts that have no German, in their order.
type gaps []string

func (g *gaps) add(text string) {
	if !slices.Contains(*g, text) {
		*g = append(*g, text)
	}
}

func (g *gaps) check(t *testing.T) {
	t.Helper()
	if len(*g) > 0 {
		t.Errorf("these stored texts have no German in internal/lang/de/stored:\n%s", strings.Join(*g, "\n"))
	}
}

var (
	unseen = regexp.MustCompile(`(?s)<style>.*?</style>|<script>.*?</script>|<footer>.*</footer>|<small>Quelle: .*?</small>|<td class="code">.*?</td>|<[^>]*>`)
	// pointed matches a number with a decimal point, but not a part of a key.
	pointed = regexp.MustCompile(`(?:^|[\s(−-])\d+\.\d+(?:e-?\d+)?(?:$|[\s),;])`)
)

// names reports whether a text holds nothing but names that the example gives to tubes, and to hazards, questions,
// answers and trains of its own. Those stay as they are.
func (e example) names(text string) bool {
	if slices.ContainsFunc(e.results.Cases[0].Tubes, func(t results.Tube) bool { return t.Name == text }) {
		return true
	}
	_, own, _ := strings.Cut(regexp.MustCompile(`#.*`).ReplaceAllString(e.text, ""), "\nrail:")
	split := func(r rune) bool { return strings.ContainsRune(" \n,:;[]{}", r) }
	words := strings.FieldsFunc(own, split)
	return !slices.ContainsFunc(strings.FieldsFunc(text, split), func(word string) bool { return !slices.Contains(words, word) })
}

func TestEveryExampleIsWhollyInGerman(t *testing.T) {
	var missing gaps
	for _, e := range everyExample(t) {
		seen := map[string]bool{}
		d, err := report.Study(e.results, lang.German.Watched(func(text string) {
			if !seen[text] && !e.names(text) {
				missing.add(text)
			}
			seen[text] = true
		}))
		if err != nil {
			t.Fatal(err)
		}
		page := string(written(t, d.WriteHTML))
		for line := range strings.Lines(html.UnescapeString(unseen.ReplaceAllString(page, "\n"))) {
			if number := pointed.FindString(line); number != "" && !strings.Contains(e.text, strings.TrimSpace(line)) || strings.Contains(line, "%!") {
				t.Errorf("%s: the German page holds %q", e.name, line)
			}
		}
		few := *e.results
		few.EndStates = nil
		if d, err = report.Study(&few, d.Language); err != nil || d.WriteXLSX(io.Discard) != nil {
			t.Fatalf("%s: no workbook: %v", e.name, err)
		}
	}
	missing.check(t)
}

func TestEveryParameterIsInGerman(t *testing.T) {
	var missing gaps
	german, catalog := lang.German.Watched(missing.add), methods.Catalog()
	for _, method := range slices.Sorted(maps.Keys(catalog)) {
		for _, d := range catalog[method] {
			german.StoredAll([]string{d.Meaning, d.Source, string(d.Origin)})
		}
	}
	missing.check(t)
}
