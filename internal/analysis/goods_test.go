package analysis

import (
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/testenv"
)

// goodsCase runs one case of an example. The cache makes further runs with other frequencies quick.
func goodsCase(t *testing.T, cache *batch.Cache, example, name string, overrides ...string) results.Case {
	t.Helper()
	s := analysistest.Read(t, analysistest.Example(example), overrides...)
	r, err := Run(t.Context(), s, Options{Cases: []string{name}, Options: batch.Options{Workers: 2, Kernel: kernel.Available()[0], Cache: cache}})
	if err != nil {
		t.Fatal(err)
	}
	return r.Cases[0]
}

func leverkusenWith(t *testing.T) func(overrides ...string) results.Case {
	cache := batch.NewCache(t.TempDir(), "test")
	return func(overrides ...string) results.Case {
		return goodsCase(t, cache, "leverkusen", "published", overrides...)
	}
}

// goodsVehicles is the number with dangerous goods in one tube of Leverkusen in a year.
const goodsVehicles = 365 * 66000 * 0.11364 * 0.072

func TestReleasesMatchTheHandCalculation(t *testing.T) {
	c := leverkusenWith(t)()
	petrol, gas := 0.67*2.18e-8*0.30*1.2, 0.15*0.12e-8
	want := []float64{
		petrol * 0.1, petrol * 0.9, gas * 0.2 * 1.25 * 0.75, gas * 0.2 * 1.25 * 0.25,
		gas * 0.04 * 2.3 * 0.1, gas * 0.04 * 2.3 * 0.9, 0.008 * 0.34e-8 / 2, 0.008 * 0.34e-8 / 2,
	}
	deaths, releases := 0.0, 0.0
	for i, s := range c.ADR.Scenarios {
		testenv.Near(t, s.Name, s.ReleasePerKMYear, goodsVehicles*0.67*want[i], 1e-12)
		area := 0.0
		for _, point := range s.FN {
			area += point[1]
		}
		testenv.Near(t, s.Name+", area under the curve", area, s.FatalitiesPerKMYear, 1e-9)
		deaths, releases = deaths+s.FatalitiesPerKMYear, releases+s.ReleasePerKMYear
	}
	testenv.Near(t, "deaths in both tubes", deaths*1.94, c.Total.FatalitiesPerYear, 1e-12)
	testenv.Near(t, "releases in both tubes", releases*1.94, c.Hazards[0].FrequencyPerYear, 1e-12)

	propane := c.ADR.Scenarios[2]
	testenv.Near(t, "years between explosions", propane.YearsBetweenFatalEvents, 1/(propane.ReleasePerKMYear*(0.05*0.7+0.95*0.3)), 1e-9)
	jam := 6 * 150 * 0.97 / 1.11364 * (0.88636*1.5 + 0.11364*1.1)
	testenv.Near(t, "largest toll of propane: a jam and a coach", propane.LargestToll, jam+40, 1e-9)
	testenv.Near(t, "that toll against the report's", propane.LargestToll, 1100, 0.15)
	if want := []string{"propane-12t", "propane-1t"}; !slices.Equal(overTheLine(c.ADR, "propane", "tnt"), want) {
		t.Errorf("over the line: %v, want %v", overTheLine(c.ADR, "propane", "tnt"), want)
	}
}

func overTheLine(a *results.ADR, substances ...string) (names []string) {
	for _, s := range a.Scenarios {
		if substance, _, _ := strings.Cut(s.Name, "-"); s.Ratio > 1 && slices.Contains(substances, substance) {
			names = append(names, s.Name)
		}
	}
	return names
}

func TestEachCategoryIsReached(t *testing.T) {
	run := leverkusenWith(t)
	const noChlorine = "dangerous_goods.substances.chlorine.share=0 %"
	for _, want := range []struct {
		category, decisive string
		set                []string
	}{
		{"A", "propane-12t", []string{"dangerous_goods.classes={1: 0 %, 2: 1 %, 3: 0 %, other: 99 %}", noChlorine}},
		{"B", "propane-12t", []string{"dangerous_goods.classes={1: 0 %, 2: 4 %, 3: 0 %, other: 96 %}", noChlorine}},
		{"C", "tnt-100kg", []string{"dangerous_goods.classes={1: 10, 2: 0, 3: 0, other: 90}"}},
		{"D", "propane-1t", []string{"dangerous_goods.classes={1: 0, 2: 15, 3: 0, 8: 85}", noChlorine}},
		{"E", "petrol-8t", []string{"dangerous_goods.classes={1: 0, 2: 0, 3: 1}", "dangerous_goods.share=100 %", "dangerous_goods.line.from=1", "dangerous_goods.line.constant=1e-4"}},
	} {
		if a := run(want.set...).ADR; a.Category != want.category || a.Decisive != want.decisive {
			t.Errorf("%v: category %s by %s, want %s by %s", want.set, a.Category, a.Decisive, want.category, want.decisive)
		}
	}
}

func TestMoreGoodsNeverGiveAMoreLenientCategory(t *testing.T) {
	run := leverkusenWith(t)
	seen := []string{"A"}
	for _, share := range []string{"0", "0.01", "0.1", "0.5", "1", "2", "5", "20", "100"} {
		a := run("dangerous_goods.share=" + share + " %").ADR
		if a.Category < seen[len(seen)-1] {
			t.Errorf("%s %% gives %s after %v", share, a.Category, seen)
		}
		seen = append(seen, a.Category)
	}
	if len(slices.Compact(seen)) < 2 {
		t.Errorf("only the categories %v occur", seen)
	}
}

func TestRestrictionsMoveLoadsToOtherHoursAndRoutes(t *testing.T) {
	run := leverkusenWith(t)
	free := run().ADR
	// Six hours, of which four are in the night.
	window := "dangerous_goods.restrictions=[{from: '19:00', to: '01:00', category: B}]"
	for _, want := range []struct {
		rescheduled string
		passing     float64
	}{{"0 %", 0.75}, {"40 %", 0.85}, {"100 %", 1}} {
		a := run(window, "dangerous_goods.rescheduled="+want.rescheduled).ADR
		for i, s := range a.Scenarios {
			share := 1.0
			if s.BannedFrom == "B" {
				share = want.passing
			}
			testenv.Near(t, s.Name, s.ReleasePerKMYear, share*free.Scenarios[i].ReleasePerKMYear, 1e-12)
		}
		if got, all := a.Categories[0].Diversion.FatalitiesPerYear, free.Categories[1].Diversion.FatalitiesPerYear; math.Abs(got-(1-want.passing)*all) > 1e-12*all {
			t.Errorf("%s rescheduled: %g deaths on the diversion, of %g under a whole ban", want.rescheduled, got, all)
		}
	}
	if a := run("dangerous_goods.share=0.001 %", "dangerous_goods.restrictions=[{from: '00:00', to: '24:00', category: D}]").ADR; a.Category != "D" {
		t.Errorf("with D in force all day, the category is %s", a.Category)
	}
}

func TestTheDiversionMatchesTheHandCalculation(t *testing.T) {
	a := leverkusenWith(t)().ADR
	people := func(reach float64) float64 { return math.Pi*reach*reach*500e-6 + 2*reach*0.130 }
	propane := 0.15 * 0.12e-8 * 0.2 * 1.25 * 0.75 * 0.32 * people(100)
	tnt := 0.008 * 0.34e-8 * 0.5 * 0.7 * people(50)
	testenv.Near(t, "deaths under category B", a.Categories[1].Diversion.FatalitiesPerYear, 2*goodsVehicles*9*(propane+tnt), 1e-12)
	if d := a.Categories[0].Diversion; d.FatalitiesPerYear != 0 || len(d.FN) > 0 {
		t.Errorf("category A diverts nothing, but gives %+v", d)
	}
}

func TestAnotherMethodCanAddDangerousGoods(t *testing.T) {
	cache := batch.NewCache(t.TempDir(), "test")
	const doses = "parameters.harm={model: doses, show: chosen}"
	without, with := goodsCase(t, cache, "landshut", "existing", doses), goodsCase(t, cache, "landshut", "existing", doses, "dangerous_goods={road: urban}")
	if without.ADR != nil || with.ADR == nil || len(with.Hazards) != 3 || with.Hazards[2].Name != "dangerous-goods" {
		t.Fatalf("got %d hazards, with the category %v and without it %v", len(with.Hazards), with.ADR, without.ADR)
	}
	if with.Hazards[2].FatalitiesPerYear <= 0 {
		t.Error("dangerous goods kill nobody")
	}
	testenv.Near(t, "total", with.Total.FatalitiesPerYear, without.Total.FatalitiesPerYear+with.Hazards[2].FatalitiesPerYear, 1e-12)
}
