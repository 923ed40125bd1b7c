package lang

import (
	"slices"
	"strings"
	"testing"
)

func TestTextsAndNumbers(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{English.T("%s and %s", "a", "b"), "a and b"},
		{German.Series([]string{"a", "b", "c"}), "a, b und c"},
		{German.T(" or "), " oder "},
		{English.T("none##fire"), "none"},
		{German.T("none##fire"), "keiner"},
		{German.T("Gradient (%)"), "Längsneigung (%)"},
		{German.N(1, "%d tube, %s", "%d tubes, %s", 1, "v1.2"), "1 Röhre, v1.2"},
		{German.N(2, "%d tube, %s", "%d tubes, %s", 2, "x"), "2 Röhren, x"},
		{German.T("unknown %.2f", 1.5), "unknown 1,50"},
		{German.Short(0.01234) + " " + German.Exponent(0.00356) + " " + German.Percent(0.025), "0,0123 3,56e-3 2,5 %"},
		{German.Whole(1234567) + " " + German.Chainage(1021.3) + " " + English.Chainage(1021.3), "1\u00a0234\u00a0567 1+021,3 1+021.3"},
		{German.Number("Ende. 1. 2.5"), "Ende. 1. 2,5"},
		{German.Label("dangerous-goods") + English.Label("dangerous-goods") + German.Label("own-name"), "GefahrgutDangerous goodsOwn name"},
		{German.Value("0+215, 0.5 m/s, 1.2 /s"), "0+215; 0,5 m/s; 1,2 /s"},
		{English.Value("0+215, 0.5 m/s"), "0+215, 0.5 m/s"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestStoredTextsKeepNamesAndTakeTheComma(t *testing.T) {
	for english, want := range map[string]string{
		// The tube is named like a word of the catalog.
		"tube fire: gradient of -3.2 % from 0+000 to 0+854.5 (guideline: at most 3 %)":                                                     "Röhre fire: Längsneigung -3,2 % von 0+000 bis 0+854,5 (Regelwerk: höchstens 3 %)",
		"tube v1.2: ways out up to 543 m apart (guideline: at most 300 m)":                                                                 "Röhre v1.2: Ausgänge bis zu 543 m voneinander entfernt (Regelwerk: höchstens 300 m)",
		"a or b.yaml:3:5: radius and junctions have no effect under the method b183":                                                       "a or b.yaml:3:5: Radius und Knotenpunkte haben im Verfahren b183 keinen Einfluss",
		`i.csv:2:4: aadt: "4.900" is read as 4.9, and not as 4900, as are all like it in this column; write whole numbers without a point`: `i.csv:2:4: aadt: "4.900" wird als 4,9 gelesen und nicht als 4900, wie alle gleichartigen Zahlen dieser Spalte; schreiben Sie ganze Zahlen ohne Punkt`,
		"height 4.3 m up to 0+021.3": "Höhe 4,3 m bis 0+021,3",
	} {
		if got := German.Watched(func(text string) { t.Errorf("no German for %q", text) }).Stored(english); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		if got := English.Stored(english); got != english {
			t.Errorf("English became %q", got)
		}
	}
}

// A pattern that a more general one hides would never be used.
func TestEveryPatternMatchesItsOwnText(t *testing.T) {
	fill := strings.NewReplacer("%s", "name", "%g", "15", "%t", "fire")
	for _, p := range storedTexts().patterns {
		var parts []string
		for _, verb := range p.verbs {
			parts = append(parts, fill.Replace("%"+string(verb)))
		}
		if got, want := German.Stored(fill.Replace(p.english)), German.fill(p, parts); got != want {
			t.Errorf("%s: got %q, want %q", p.place(), got, want)
		}
	}
}

func TestUnknownTextsStayAndAreTold(t *testing.T) {
	var told []string
	l := German.Watched(func(text string) { told = append(told, text) })
	if got := l.T("Unheard of") + l.Stored("Nord-Röhre") + l.Stored("tube a: unheard"); got != "Unheard ofNord-RöhreRöhre a: unheard" {
		t.Errorf("got %q", got)
	}
	if !slices.Equal(told, []string{"Unheard of", "Nord-Röhre", "unheard"}) {
		t.Errorf("told of %q", told)
	}
}

func FuzzStored(f *testing.F) {
	f.Add("tube main: gradient of 6 % from 0+273 to 3+325 (guideline: at most 3 %)")
	f.Add(strings.Repeat("a or 1 up to ", 150) + "1")
	f.Fuzz(func(t *testing.T, text string) {
		if got := German.Stored(text); (got == "") != (text == "") {
			t.Errorf("%q became %q", text, got)
		}
	})
}
