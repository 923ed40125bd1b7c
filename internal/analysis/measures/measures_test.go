package measures

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
)

// tinyH2 makes H2 a study of a few dozen flows.
var tinyH2 = []string{
	"parameters.fire.place_spacing=4 km", "tubes.main.radius=400 m", "tubes.main.gradient=5 %", "tubes.main.wind=[{pressure: 3 Pa, probability: 100 %}]",
	"tubes.main.section={shape: box, area: 49.5 m2, perimeter: 28.8 m, width: 10.2 m, height: 4.9 m}",
}

func withoutMeasures(example string) string {
	tunnel, _, _ := strings.Cut(analysistest.Example(example), "\nmeasures:")
	return tunnel + "\ndiscount_rate: 2 %\n"
}

func searchOptions(workers int, cache *batch.Cache) Options {
	return Options{Effort: DefaultEffort, Options: batch.Options{Workers: workers, Kernel: kernel.Available()[0], Cache: cache}}
}

func plainOptions(o Options) analysis.Options {
	return analysis.Options{Cases: o.Cases, Hazards: o.Hazards, Bare: true, Options: o.Options}
}

// checkAgainstRuns gives some changes seeded costs, and sets a search against a run with a case for every set.
// It returns the number of sets that suffice.
func checkAgainstRuns(t *testing.T, seed uint64, tunnel string, overrides, changes []string, o Options, suffices func(*results.Case) bool) int {
	t.Helper()
	rng, costs := rand.New(rand.NewPCG(seed, 1)), map[string]float64{}
	text := tunnel + "measures:\n"
	for i, change := range changes {
		name := fmt.Sprint("m", i)
		costs[name] = float64(100*(1+rng.IntN(40)) + 1<<i) // no two sets cost the same
		text += fmt.Sprintf("  %s: { set: { %s }, cost: { running: %g EUR/a } }\n", name, change, costs[name])
	}
	cases := "cases:\n"
	if analysistest.Read(t, text, overrides...).Cases[0].Reference {
		cases += "  reference: { reference: true }\n"
	}
	for set := range 1 << len(changes) {
		var names, paths []string
		for i, change := range changes {
			if path, _, _ := strings.Cut(change, ":"); set>>i&1 == 1 {
				names, paths = append(names, fmt.Sprint("m", i)), append(paths, path)
			}
		}
		if slices.Sort(paths); len(slices.Compact(paths)) == len(names) {
			cases += fmt.Sprintf("  s%d: { measures: [%s] }\n", set, strings.Join(names, ", "))
		}
	}
	got, err := Optimize(t.Context(), analysistest.Read(t, text, overrides...), o)
	all, failure := analysis.Run(t.Context(), analysistest.Read(t, text+cases, overrides...), plainOptions(o))
	if err = errors.Join(err, failure); err != nil {
		t.Fatal(err)
	}
	var sets, front, sufficient []results.MeasureSet
	for _, c := range all.Cases {
		set := results.MeasureSet{Measures: c.Measures, FatalitiesPerYear: c.Total.FatalitiesPerYear, Sufficient: suffices(&c)}
		for _, name := range c.Measures {
			set.AnnualCost += costs[name]
		}
		if c.Verdict != results.Reference {
			sets = append(sets, set)
		}
	}
	slices.SortFunc(sets, func(a, b results.MeasureSet) int { return cmp.Compare(a.AnnualCost, b.AnnualCost) })
	for _, set := range sets {
		if front == nil || set.FatalitiesPerYear < front[len(front)-1].FatalitiesPerYear {
			front = append(front, set)
		}
		if set.Sufficient {
			sufficient = append(sufficient, set)
		}
	}
	equal := func(a, b results.MeasureSet) bool {
		return slices.Equal(a.Measures, b.Measures) && a.AnnualCost == b.AnnualCost && a.FatalitiesPerYear == b.FatalitiesPerYear && a.Sufficient == b.Sufficient
	}
	if !got.BestProven || !got.FrontProven || !slices.EqualFunc(got.Front, front, equal) || got.Search.Computed+got.Search.RuledOut != len(sets) {
		t.Errorf("seed %d: got the front %+v after %+v, want %+v", seed, got.Front, got.Search, front)
	}
	if (got.Best == nil) != (sufficient == nil) || got.Best != nil && !equal(*got.Best, sufficient[0]) {
		t.Errorf("seed %d: got the best %+v, and these suffice: %+v", seed, got.Best, sufficient)
	}
	return len(sufficient)
}

var h2Changes = []string{
	"tubes.main.speed_limit: 75 km/h", "tubes.main.speed_limit: 60 km/h", "tubes.main.speed_limit: 90 km/h", "tubes.main.exits.max_spacing: 150 m",
	"tubes.main.detection.time: 60 s", "tubes.main.junctions: none", "tubes.main.ventilation.extraction.flow: 100 m3/s", "parameters.fire.rescue.succeeds: 99 %",
}

func TestOptimizeEqualsRunningEverySet(t *testing.T) {
	o, met := searchOptions(2, batch.NewCache(t.TempDir(), "test")), map[bool]bool{}
	for seed := range uint64(8) {
		changes := slices.Clone(h2Changes)
		rand.New(rand.NewPCG(seed, 2)).Shuffle(len(changes), func(i, j int) { changes[i], changes[j] = changes[j], changes[i] })
		within := func(c *results.Case) bool { return c.Verdict == results.WithinReference }
		met[checkAgainstRuns(t, seed, withoutMeasures("schramberg-h2"), tinyH2, changes[:4], o, within) > 0] = true
	}
	if len(met) != 2 {
		t.Errorf("a set sufficed in all studies or in none: %v", met)
	}
}

func TestOptimizeForACategory(t *testing.T) {
	o := searchOptions(2, batch.NewCache(t.TempDir(), "test"))
	o.Category = "c"
	changes := []string{"dangerous_goods.substances.chlorine.share: 0 %", "dangerous_goods.share: 0.01 %",
		`dangerous_goods.restrictions: [{ from: "06:00", to: "21:00", category: E }]`}
	met := checkAgainstRuns(t, 1, withoutMeasures("leverkusen"), []string{"parameters.goods.place_spacing=2 km"}, changes, o,
		func(c *results.Case) bool { return c.ADR.Category <= "C" })
	if met == 0 || met == 1<<len(changes) {
		t.Errorf("%d sets suffice", met)
	}
}

func TestOptimizeWithinLimits(t *testing.T) {
	changes := []string{
		"hazards.crash.consequences.all.closure.road: 1 h", "hazards.crash.frequency.per_vehicle_km: 5e-8", "hazards.ship.frequency: 0.001 /a",
		"tubes.main.traffic.aadt: 20000", "hazards.derailment.frequency.per_train_km: 5e-9",
	}
	for seed := range uint64(3) {
		met := checkAgainstRuns(t, seed, analysistest.Register(t)+"discount_rate: 2 %\n", []string{"limits.closure.road=1 d"}, changes, searchOptions(2, nil),
			func(c *results.Case) bool { return c.Acceptance == results.WithinLimits })
		if met == 0 || met == 1<<len(changes) {
			t.Errorf("%d sets suffice", met)
		}
	}
}

func TestOptimizeIsTheSameForAnyWorkersAndCache(t *testing.T) {
	text := withoutMeasures("schramberg-h2") + "measures:\n  free: { set: { tubes.main.barriers: true } }\n" +
		"  spray: { set: { tubes.main.water_spray.cap: 10 MW }, requires: [free], cost: { running: 1 EUR/a } }\n"
	for i, change := range h2Changes {
		text += fmt.Sprintf("  m%d: { set: { %s }, cost: { running: %d EUR/a } }\n", i, change, 10+i*i)
	}
	s, cache, texts := analysistest.Read(t, text, tinyH2...), batch.NewCache(t.TempDir(), "test"), map[string]bool{}
	for _, o := range []Options{searchOptions(1, nil), searchOptions(3, cache), searchOptions(2, cache)} {
		o.Effort = 1
		r, err := Optimize(t.Context(), s, o)
		if err != nil {
			t.Fatal(err)
		}
		if r.Work = (results.Work{}); r.FrontProven || r.Search.Open == 0 || !slices.Equal(r.LeftOut, []string{"free", "spray"}) {
			t.Errorf("got %+v, and left out %v", r.Search, r.LeftOut)
		}
		data, _ := json.Marshal(r)
		texts[string(data)] = true
	}
	if len(texts) != 1 {
		t.Errorf("there are %d different results", len(texts))
	}
}

func TestOptimizeFromACaseAndPastInvalidSets(t *testing.T) {
	s := analysistest.Read(t, withoutMeasures("schramberg-h2")+`measures:
  slow: { set: { tubes.main.speed_limit: 70 km/h }, cost: { running: 1 EUR/a } }
  slower: { set: { tubes.main.speed_limit: 60 km/h }, cost: { running: 2 EUR/a } }
  shorter: { set: { tubes.main.to: 3+300 }, cost: { running: 4 EUR/a } }
  fan: { set: { tubes.main.ventilation.jet_fans.groups.g6.at: 3+340 }, cost: { running: 8 EUR/a }, requires: [slow] }
cases: { slow: { measures: [slow] }, plain: {} }
`, tinyH2...)
	o := searchOptions(2, nil)
	o.Cases, o.Hazards = []string{"slow"}, []string{"collision"}
	r, err := Optimize(t.Context(), s, o)
	if err != nil {
		t.Fatal(err)
	}
	plain, err := analysis.Run(t.Context(), s, plainOptions(o))
	if err != nil || r.Without.FatalitiesPerYear != plain.Cases[0].Total.FatalitiesPerYear || len(r.Measures) != 2 || r.Search.Computed != 3 || r.Search.Invalid != 1 {
		t.Errorf("got %+v, %v", r, err)
	}
	o.Cases, o.Category, o.Effort = []string{"slow", "plain"}, "B", -1
	_, err = Optimize(t.Context(), s, o)
	if faults, _ := errors.AsType[intake.Faults](err); len(faults) != 3 {
		t.Errorf("got %v", err)
	}
}
