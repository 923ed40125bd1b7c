package verification

import (
	"strings"
	"testing"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

func example(t *testing.T, name string, overrides ...string) *study.Study {
	text, _ := examples.File(name)
	return read(t, string(text), overrides...)
}

func runOf(t *testing.T, s *study.Study, hazard string) *results.Results {
	t.Helper()
	r, err := analysis.Run(t.Context(), s, analysis.Options{
		Cases: []string{s.Cases[0].Name}, Hazards: []string{hazard}, Options: batch.Options{Workers: 2, Kernel: fastest},
	})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestAnAccidentIsReplayedWithTheTollThatTheRunCounted(t *testing.T) {
	for _, c := range []struct {
		study        *study.Study
		hazard, part string
		shows        func(*results.Simulation) bool
	}{
		{example(t, "leverkusen"), "dangerous-goods", "/petrol-8t/", func(s *results.Simulation) bool { return s.Pool != nil }},
		{
			example(t, "leverkusen", "tubes.south.traffic.congestion=4000 h", "dangerous_goods.classes={1: 0, 2: 100, 3: 0}"),
			"dangerous-goods", "/chlorine-", func(s *results.Simulation) bool { return s.Release != nil },
		},
		{example(t, "fehmarnbelt"), "train-fire", "/train-fire/", func(s *results.Simulation) bool { return s.Train != nil }},
	} {
		replayed := 0
		for _, top := range runOf(t, c.study, c.hazard).Cases[0].Hazards[0].Top {
			if !strings.Contains(top.Name, c.part) || replayed == 2 {
				continue
			}
			replayed++
			if sim, err := analysis.Replay(c.study, top.Name, fastest); err != nil {
				t.Error(err)
			} else if sim.Fatalities != top.Fatalities || !c.shows(sim) {
				t.Errorf("%s: %g deaths in the run, and %g in the replay", top.Name, top.Fatalities, sim.Fatalities)
			}
		}
		if replayed == 0 {
			t.Errorf("no end state with %s is listed", c.part)
		}
	}
}

func TestWhatCannotBeReplayedOrExportedSaysWhy(t *testing.T) {
	s := example(t, "leverkusen")
	place := s.Cases[0].Name + "/south/0+485/"
	for name, want := range map[string]string{"propane-12t/day": "its toll is stated", "chlorine-5t": "petrol-8t propane-12t"} {
		if _, err := analysis.Replay(s, place+name, fastest); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	pool := runOf(t, s, "dangerous-goods").Cases[0].Hazards[0].Top[0].Name
	if _, err := analysis.ExportFlow(s, pool, detail.Mesh{Cell: 1, Count: 1}); err == nil || !strings.Contains(err.Error(), "exchanged with FDS") {
		t.Errorf("%s: got %v", pool, err)
	}
}

func TestTenabilityIsShownBesideDoses(t *testing.T) {
	fire := func(model string) results.Hazard {
		return runOf(t, example(t, "landshut", "parameters.harm.model="+model, "parameters.harm.show=both"), "fire").Cases[0].Hazards[0]
	}
	limits, doses := fire("tenability"), fire("doses")
	if both := limits.ByHarmModel; both[0].Name != "tenability" || both[1].Name != "doses" || both[0].FatalitiesPerYear <= both[1].FatalitiesPerYear {
		t.Errorf("got %+v", both)
	}
	near(t, "doses", limits.ByHarmModel[1].FatalitiesPerYear, doses.FatalitiesPerYear, 0)
}
