package report_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/study"
)

// registerReport returns the verdict, the terminal's tables and the page of the small register, with some changes.
func registerReport(t *testing.T, l lang.Language, hazards []string, overrides ...string) string {
	t.Helper()
	data, err := os.ReadFile("../analysis/testdata/register.yaml")
	if err != nil {
		t.Fatal(err)
	}
	// The costs are parameters that only the method ora has.
	data = regexp.MustCompile(`(?m)^  cost:.*\n(    .*\n)+`).ReplaceAll(data, nil)
	s, err := study.Read("register.yaml", data, overrides, methods.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	r, err := analysis.Run(t.Context(), s, analysis.Options{Hazards: hazards, Options: batch.Options{Workers: 1, Kernel: kernel.Available()[0]}})
	if err != nil {
		t.Fatal(err)
	}
	var b strings.Builder
	b.WriteString(report.VerdictIn(r, l) + "\n")
	d, err := report.Study(r, l)
	if err != nil || report.TableIn(&b, r, l) != nil || d.WriteHTML(&b) != nil {
		t.Fatal("the report fails:", err)
	}
	return b.String()
}

func TestTheReportOfARegister(t *testing.T) {
	otherMethod := []string{"method=b66", "forecast=none", "limits=none", "hazards.crash.trend=none"}
	for name, c := range map[string]struct {
		language           lang.Language
		hazards, overrides []string
		want               []string
	}{
		"above": {want: []string{
			`Case "planned" is not acceptable: closure of the road at 111 % of its limit in 2050.`, "F-N curves of closures", "passenger &#43; freight",
		}},
		"within": {overrides: []string{"forecast.2050.limits=none", "limits.societal_risk=none"}, want: []string{
			`Case "planned" keeps every limit (nearest: closure of the road at 66 % of its limit in 2030).`, "nothing is judged, for: societal risk.",
		}},
		"no limits": {overrides: []string{"forecast={2030: {}}", "limits={closure: {rail: none, both: none}}"}, want: []string{"Without limits there is no verdict"}},
		"a part":    {hazards: []string{"blast"}, want: []string{"Leaving out 3 hazards, case", "This run is incomplete"}},
		"nothing":   {hazards: []string{"ship"}, overrides: []string{"hazards.ship=none"}, want: []string{"at 0 % of its limit"}},
		"a title":   {overrides: []string{`hazards.ship.title="<b>&"`}, want: []string{"&lt;b&gt;&amp;"}},
		"German":    {language: lang.German, want: []string{"Sperrung der Straße bei 111 % des Grenzwerts im Jahr 2050", "Todesopfer je 1e9 Durchfahrten"}},
		"b66":       {hazards: []string{"ship"}, overrides: otherMethod, want: []string{"own hazards alone", "F-N curves of closures"}},
	} {
		t.Run(name, func(t *testing.T) {
			text := strings.ReplaceAll(registerReport(t, c.language, c.hazards, c.overrides...), "\u00a0", " ")
			for _, want := range c.want {
				if !strings.Contains(text, want) {
					t.Errorf("%q is missing from %.600s", want, text)
				}
			}
			if strings.Contains(text, "NaN") || strings.Contains(text, "<b>&") {
				t.Error("the report holds a non-number, or a user's markup")
			}
		})
	}
}
