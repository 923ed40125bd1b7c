package report

import (
	"errors"
	"html"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/sample"
	"example.com/tunnelrisk/internal/results"
)

var (
	svgPattern     = regexp.MustCompile(`(?s)<svg xmlns.*?</svg>\n(?:</div>|\n<figcaption)`)
	unseenPattern  = regexp.MustCompile(`(?s)<style>.*?</style>|<script>.*?</script>|base64,[^"]*`)
	partingPattern = regexp.MustCompile(`</?(td|th|dt|dd|small|text)\b[^>]*>`)
	tagPattern     = regexp.MustCompile(`<[^>]*>`)
	linkPattern    = regexp.MustCompile(`(?:href|src)="([^"]*)"|url\(|@import`)
)

// HTML writes the English report of a study as a page.
func HTML(w io.Writer, r *results.Results) error {
	d, err := Study(r, lang.English)
	if err != nil {
		return err
	}
	return d.WriteHTML(w)
}

// Verdict and Table are those in English.
func Verdict(r *results.Results) string           { return VerdictIn(r, lang.English) }
func Table(w io.Writer, r *results.Results) error { return TableIn(w, r, lang.English) }

func pageOf(t *testing.T, r *results.Results) string {
	t.Helper()
	var b strings.Builder
	if err := HTML(&b, r); err != nil {
		t.Fatal(err)
	}
	checkPage(t, b.String())
	return strings.Replace(b.String(), "<script>"+filmSource+saveSource+"</script>", "", 1)
}

// checkPage holds a page to what every page must be: self-contained, small, free of non-numbers,
// and with a well-formed drawing in every figure.
func checkPage(t *testing.T, page string) {
	t.Helper()
	for _, link := range linkPattern.FindAllStringSubmatch(page, -1) {
		if !strings.HasPrefix(link[1], "data:") {
			t.Errorf("the page refers to something outside: %s", link[0])
		}
	}
	if len(page) > 2<<20 {
		t.Errorf("the page has %d bytes", len(page))
	}
	mustLack(t, unseenPattern.ReplaceAllString(page, ""), "NaN", "Inf", "%!", "ZgotmplZ", "922337203")
	drawings := svgPattern.FindAllString(page, -1)
	if figures := strings.Count(page, "<figure>"); len(drawings) < figures {
		t.Errorf("%d drawings in %d figures", len(drawings), figures)
	}
	for _, svg := range drawings {
		if _, err := sample.Texts(svg[:strings.LastIndex(svg, "\n")]); err != nil {
			t.Errorf("a drawing is not well formed: %v", err)
		}
	}
}

// words returns what a reader sees of a page, with single spaces.
func words(page string) string {
	page = partingPattern.ReplaceAllString(unseenPattern.ReplaceAllString(page, ""), " ")
	return strings.Join(strings.Fields(html.UnescapeString(tagPattern.ReplaceAllString(page, ""))), " ")
}

func mustHold(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, w := range wanted {
		if !strings.Contains(text, w) {
			t.Errorf("missing: %s", w)
		}
	}
}

func mustLack(t *testing.T, text string, unwanted ...string) {
	t.Helper()
	for _, u := range unwanted {
		if strings.Contains(text, u) {
			t.Errorf("unexpected: %s", u)
		}
	}
}

func headings(page string) []string {
	var titles []string
	for _, m := range regexp.MustCompile(`<h2>(.*?)</h2>`).FindAllStringSubmatch(page, -1) {
		titles = append(titles, m[1])
	}
	return titles
}

func TestReportHasItsSectionsInOrder(t *testing.T) {
	want := []string{
		"Verdict", "Warnings", "The tunnel", "The cases against the reference", "Departures from the guideline", "Measures",
		"Frequency against number of deaths", "Risk along the tunnel", "Event trees", "End states that contribute most",
		"Method", "Inputs and parameters", "Parameters of the method", "What each case changes", "Assumptions and limits",
	}
	page := pageOf(t, sample.Study())
	if got := headings(page); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	mustLack(t, page, "<script", "<details", " hidden")
}

func TestReportGivesTheFigures(t *testing.T) {
	r := sample.Study()
	text := words(pageOf(t, r))
	mustHold(t, text,
		Verdict(r), r.Title, r.Warnings[0], "tunnelrisk 1.2.3", r.InputSHA256,
		"planned 0.151 0.0109 0.162 1.37 1.47 1.38 above",         // deaths and their ratios
		"speed 2.37 0.0209 2.39 0.52 0.70 0.52",                   // injuries
		"reference 0.00356 0.000240 0.00380 0.147 0.000959",       // per 100 m, as published
		"planned 4.96e-3 5.82e-3 9.34e-5 2.61e-5 5.56e-3 5.34e-3", // fires by size and cause
		"main: the gradient is 6 %, above 3 % every case but the reference",
		"speed-60 Speed limit of 60 km/h tubes.main.speed_limit: 60 km/h speed, all",
		r.Cases[1].Hazards[1].Top[0].Name+" 2.72e-5 2.31 6.40 6.29e-5 0.58 %",
		r.Cases[6].Hazards[1].Top[0].Name,
		"speed tubes.main.speed_limit 80 km/h 60 km/h",
	)
	for _, v := range slices.Concat(r.Inputs, r.Parameters) {
		mustHold(t, text, v.Key+" "+v.Value+" "+v.Origin+" "+v.Meaning, v.Source)
	}
}

func TestReportDoesNotDependOnTheWork(t *testing.T) {
	r := sample.Study()
	first := pageOf(t, r)
	r.Work = results.Work{FlowScenarios: 1, EgressScenarios: 2, FlowRuns: 3, CacheHits: 4, Kernel: "avx2"}
	if pageOf(t, r) != first {
		t.Error("the page changed")
	}
}

func TestReportKeepsUsersTextAsText(t *testing.T) {
	const x = sample.Hostile
	r := only(0, 1)
	r.Title, r.Method, r.Program.Version, r.InputSHA256 = x, x, x, x
	r.Overrides, r.OmittedHazards, r.Warnings = []string{x}, []string{x}, []string{x}
	r.Measures = []results.Measure{{Name: x, Title: x, Changes: []string{x}}}
	r.Inputs = []results.Value{{Key: x, Value: x, Origin: x, Meaning: x, Source: x}}
	c := &r.Cases[1]
	c.Name, c.Title, c.Measures, c.Departures, c.Changed = x, x, []string{x}, []string{x}, r.Inputs
	c.Tubes[0].Name, c.Tubes[0].Fans[0].Name = x, x
	h := &c.Hazards[1]
	h.Name, h.BySize[0].Name, h.Tree[1].Name, h.Tree[1].Answers[0].Name, h.Top[0].Name = x, x, x, x, x

	page := pageOf(t, r)
	mustLack(t, page, "<script", "</script", `"x"`)
	mustHold(t, words(page), "Tube "+x+", two-way", x+" "+x+" "+x+" "+x+" Source: "+x)
}

func TestReportOfUnusualStudies(t *testing.T) {
	overridden := only(0, 1)
	overridden.Overrides = []string{"tubes.main.traffic.aadt=5000"}
	for name, c := range map[string]struct {
		study        *results.Results
		holds, lacks []string
	}{
		"one case":           {only(4), []string{"No reference case ran", "speed 0.0430 0.00521 0.0482"}, []string{"Ratio", "the other cases"}},
		"only the reference": {only(0), []string{"Only the reference tunnel ran", `Fire in case "reference"`}, []string{"above the reference"}},
		"collisions only":    {edited(only(0, 1), withoutFires), []string{"Leaving out the fire risk", "incomplete"}, []string{"Fire", "simulate"}},
		"overrides":          {overridden, []string{"It sets tubes.main.traffic.aadt=5000."}, nil},
		"no risk": {
			edited(only(0, 1), func(r *results.Results) { harmless(&r.Cases[0]); harmless(&r.Cases[1]) }),
			[]string{"planned 0 0 0 - - - within", "no F-N curves"}, []string{"contribute most"},
		},
		"a hazard in one case only": {
			edited(only(0, 1), func(r *results.Results) { r.Cases[0].Hazards = r.Cases[0].Hazards[:1] }),
			[]string{"reference 0.110 - 0.110", "planned 0.151 0.0109 0.162 1.37 - 1.47"}, nil,
		},
		"two tubes": {
			edited(only(0, 1), func(r *results.Results) {
				r.Cases[1].Tubes = append(r.Cases[1].Tubes, results.Tube{Name: "south", ToM: 800, Segments: []results.Segment{{ToM: 800}}})
			}),
			[]string{"2 tubes", "Tube main, two-way", "Tube south, one-way", "none but the portals"}, nil,
		},
		"bare": {&results.Results{Cases: []results.Case{{Name: "a"}}}, []string{`0 in "a"`}, []string{"Warnings", "Event trees"}},
	} {
		t.Run(name, func(t *testing.T) {
			text := words(pageOf(t, c.study))
			mustHold(t, text, c.holds...)
			mustLack(t, text, c.lacks...)
		})
	}
}

func TestReportRefusesBrokenResults(t *testing.T) {
	broken := only(0, 1)
	broken.Cases[1].Hazards[1].FatalitiesPerYear = math.NaN()
	for want, r := range map[string]*results.Results{"no case": {}, `case "planned" holds NaN`: broken} {
		var b strings.Builder
		if err := HTML(&b, r); err == nil || !strings.Contains(err.Error(), want) || b.Len() > 0 {
			t.Errorf("got error %v and %d bytes, want an error with %q and none", err, b.Len(), want)
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestWriteErrorsAreReturned(t *testing.T) {
	r, s := only(0, 1), sample.Simulation()
	for i, err := range []error{HTML(fullDisk{}, r), Table(fullDisk{}, r), SimulationHTML(fullDisk{}, s), ProbesCSV(fullDisk{}, s)} {
		if !errors.Is(err, errFull) {
			t.Errorf("writer %d returned %v", i, err)
		}
	}
}

func BenchmarkHTML(b *testing.B) {
	r := sample.Study()
	for b.Loop() {
		if err := HTML(io.Discard, r); err != nil {
			b.Fatal(err)
		}
	}
}
