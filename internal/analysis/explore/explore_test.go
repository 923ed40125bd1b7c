package explore

import (
	"math"
	"os"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

func explored(t *testing.T) (*study.Study, *Explorer, results.Case) {
	t.Helper()
	text, err := os.ReadFile("../../study/testdata/study.yaml")
	if err != nil {
		t.Fatal(err)
	}
	s, err := study.Read("small", text, []string{"tubes.main.to=0+700", "tubes.main.fire_places=[0+200, 0+500]"}, methods.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	o := analysistest.Options()
	r, err := analysis.Run(t.Context(), s, analysis.Options{Cases: []string{"planned"}, Options: o})
	if err != nil {
		t.Fatal(err)
	}
	x, err := New(t.Context(), s, "planned", o)
	if err != nil {
		t.Fatal(err)
	}
	return s, x, r.Cases[0]
}

func TestAWalkSplitsTheResultsDownToEndStatesThatReplay(t *testing.T) {
	s, x, c := explored(t)
	for _, h := range c.Hazards {
		way, err := x.Walk(h.Name, []string{"30 MW", "no such answer", "congested"})
		if err != nil {
			t.Fatal(err)
		}
		above := results.Part{FrequencyPerYear: h.FrequencyPerYear, FatalitiesPerYear: h.FatalitiesPerYear}
		splits := func(name string, frequency, deaths float64) {
			if math.Abs(frequency/above.FrequencyPerYear-1) > 1e-9 || !(math.Abs(deaths/above.FatalitiesPerYear-1) < 1e-9) {
				t.Errorf("%s, %s: %g and %g do not make up %+v", h.Name, name, frequency, deaths, above)
			}
		}
		for _, level := range way.Levels {
			var frequency, deaths float64
			for _, a := range level.Answers {
				frequency, deaths = frequency+a.FrequencyPerYear, deaths+a.FatalitiesPerYear
			}
			splits(level.Name, frequency, deaths)
			above = level.Answers[level.Chosen]
		}
		var frequency, deaths float64
		for _, e := range way.EndStates {
			frequency, deaths = frequency+e.FrequencyPerYear, deaths+e.FrequencyPerYear*e.Fatalities
		}
		splits("place", frequency, deaths)
		if last := way.EndStates[1]; h.Name == "fire" {
			sim, err := analysis.Replay(s, last.Name, kernel.Available()[0])
			if err != nil || sim.Fatalities != last.Fatalities || last.Path[1][1] != "30 MW" || last.Path[3][1] != "congested" {
				t.Errorf("%+v does not replay: %v", last, err)
			}
		}
	}
}

func TestTheEndStatesBehindAPointSumToIt(t *testing.T) {
	_, x, c := explored(t)
	for hazard, curve := range map[string][][2]float64{"": c.Total.FN, "fire": c.Hazards[1].FN} {
		for _, n := range []int{1, 2, 10} {
			p, err := x.Behind(n, strings.Fields(hazard)...)
			if err != nil || math.Abs(p.FrequencyPerYear/curve[n-1][1]-1) > 1e-9 || p.Largest[0].AddsPerYear < p.Largest[1].AddsPerYear {
				t.Errorf("%q at %d: %+v, want %g", hazard, n, p, curve[n-1][1])
			}
		}
	}
	if p, _ := x.Behind(len(c.Total.FN) + 1); p.Count != 0 {
		t.Errorf("%d end states lie beyond the curve", p.Count)
	}
}
