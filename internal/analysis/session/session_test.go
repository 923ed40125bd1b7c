package session

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"
	"testing"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// edited is some cases of an example, with changes that add up.
type edited struct {
	t         *testing.T
	example   string
	overrides []string
	options   analysis.Options
}

func editing(t *testing.T, example string, cases []string, overrides ...string) *edited {
	return &edited{t, example, overrides, analysis.Options{Cases: cases, Bare: true, Options: analysistest.Options()}}
}

func smallH2(t *testing.T) *edited {
	return editing(t, "schramberg-h2", []string{"reference", "planned"}, "tubes.main.fire_places=[0+500, 1+900]",
		"tubes.main.wind=[{pressure: -5 Pa, probability: 40 %}, {pressure: 5 Pa, probability: 60 %}]")
}

func (e *edited) with(overrides ...string) *study.Study {
	e.t.Helper()
	e.overrides = append(e.overrides, overrides...)
	s := analysistest.Read(e.t, analysistest.Example(e.example), e.overrides...)
	return s
}

func (e *edited) plain(s *study.Study) *results.Results {
	e.t.Helper()
	o := e.options
	o.Cache = nil
	r, err := analysis.Run(e.t.Context(), s, o)
	if err != nil {
		e.t.Fatal(err)
	}
	return r
}

// promised returns what Session.Verdict promises of some results.
func promised(r *results.Results) results.Results {
	out := *r
	out.Work.FlowRuns, out.Work.CacheHits, out.Cases = 0, 0, slices.Clone(r.Cases)
	for i := range out.Cases {
		c := &out.Cases[i]
		c.Total.FN, c.Hazards = nil, slices.Clone(c.Hazards)
		for k := range c.Hazards {
			h := &c.Hazards[k]
			h.FN, h.ByPlace, h.ByCause, h.BySize, h.Tree, h.Top, h.Zones = nil, nil, nil, nil, nil, nil, nil
			h.ByHarmModel = slices.Clone(h.ByHarmModel)
			for m := range h.ByHarmModel {
				h.ByHarmModel[m].FN = nil
			}
		}
	}
	return out
}

// change checks a verdict and a whole run against a plain one. It returns the verdict, and the flows that any work was done for.
func (e *edited) change(x *Session, overrides ...string) (r *results.Results, worked int) {
	e.t.Helper()
	s, o := e.with(overrides...), e.options
	want := e.plain(s)
	o.Progress = func(done, _ int) { worked = done }
	r, err := x.Verdict(e.t.Context(), s, o)
	if err != nil || !reflect.DeepEqual(promised(r), promised(want)) {
		e.t.Fatalf("%s with %q: another verdict than a plain run's; %v", e.example, overrides, err)
	}
	whole, err := x.Run(e.t.Context(), s, e.options)
	if err != nil || !reflect.DeepEqual(whole.Cases, want.Cases) {
		e.t.Fatalf("%s with %q: other results than a plain run's; %v", e.example, overrides, err)
	}
	return r, worked
}

func openSession(t *testing.T, memory int64) *Session {
	x := New(memory)
	t.Cleanup(x.Close)
	return x
}

func TestASessionComputesOnlyWhatAChangeNeeds(t *testing.T) {
	x, e := openSession(t, 1e9), smallH2(t)
	last, _ := e.change(x)
	for _, c := range []struct {
		change         string
		flows, escapes bool
	}{
		{"tubes.main.traffic.congestion.day=3 %", false, false},
		{"parameters.fire.rescue.congested=10 %", false, false},
		{"tubes.main.exits.max_spacing=200 m", false, true},
		{"tubes.main.exits={at: [0+550, 0+800, 1+050, 1+300, 1+550, 1+800, 2+050, 2+300, 2+550, 2+800, 3+080]}", false, true},
		{"tubes.main.exits={at: [0+550, 0+800, 1+050, 1+300, 1+550, 1+840, 2+050, 2+300, 2+550, 2+800, 3+080]}", false, true},
		{"tubes.main.exits={at: [0+550, 0+800, 1+050, 1+300, 1+550, 1+840, 1+950, 2+240, 2+520, 2+800, 3+080]}", false, true},
		{"parameters.escape.late_alarm=400 s", false, true},
		{"parameters.escape.walking_speed=1.3 m/s", false, true},
		{"parameters.harm.show=both", false, false},
		{"tubes.main.detection.time=120 s", true, true},
		{"tubes.main.ventilation.extraction.flow=150 m3/s", true, true},
		{"tubes.main.exits={max_spacing: 800 m}", true, true}, // the simulated time grows
	} {
		r, worked := e.change(x, c.change)
		if flows := r.Work.FlowRuns > 0; flows != c.flows || worked > 0 != c.escapes {
			t.Errorf("%s: %d flow runs, and escapes from %d flows", c.change, r.Work.FlowRuns, worked)
		}
		if reflect.DeepEqual(r.Cases[1].Hazards, last.Cases[1].Hazards) {
			t.Errorf("%s changes nothing, and so tests nothing", c.change)
		}
		last = r
	}
}

func TestASessionServesEveryMethod(t *testing.T) {
	for _, c := range []struct {
		*edited
		exits string
	}{
		{editing(t, "landshut", []string{"existing"}, "tubes.main.fire_places=[0+700]"), "tubes.main.exits.at=[0+230, 0+758, 1+290]"},
		{editing(t, "leverkusen", []string{"published"}), "tubes.south.exits.max_spacing=200 m"},
		{editing(t, "fehmarnbelt", []string{"planned"}, "parameters.fire.place_spacing=10 km"), "rail.tubes.rail-north.exits.max_spacing=90 m"},
	} {
		x := openSession(t, 1e9)
		c.change(x)
		if r, worked := c.change(x, c.exits); r.Work.FlowRuns > 0 || worked == 0 {
			t.Errorf("%s: %d flow runs for other exits, and escapes from %d flows", c.example, r.Work.FlowRuns, worked)
		}
	}
}

func TestASessionCatchesUpAfterAnAnswerFromTheCache(t *testing.T) {
	x, e := openSession(t, 1e9), smallH2(t)
	e.options.Cache = batch.NewCache(t.TempDir(), "test")
	if _, err := analysis.Run(t.Context(), e.with(), e.options); err != nil {
		t.Fatal(err)
	}
	if _, worked := e.change(x); worked > 0 {
		t.Errorf("%d flows were computed again", worked)
	}
	x.Wait()
	if r, _ := e.change(x, "tubes.main.exits.max_spacing=200 m"); r.Work.FlowRuns > 0 {
		t.Errorf("%d flow runs", r.Work.FlowRuns)
	}
}

func TestASessionKeepsToItsBudgetAndUsesWhatFits(t *testing.T) {
	const budget = 20e6
	x, e := openSession(t, budget), smallH2(t)
	first, _ := e.change(x)
	for _, spacing := range []int{200, 150} {
		x.Wait()
		r, _ := e.change(x, fmt.Sprintf("tubes.main.exits.max_spacing=%d m", spacing))
		if n := r.Work.FlowRuns; n == 0 || n >= first.Work.FlowRuns || x.Size() > budget {
			t.Errorf("%d flow runs of %d, and %d bytes", n, first.Work.FlowRuns, x.Size())
		}
	}
	x.Close()
	if e.change(x); x.Size() > 0 {
		t.Errorf("%d bytes after Close", x.Size())
	}
}

func TestASessionBearsConcurrentAndCancelledCalls(t *testing.T) {
	x, e := openSession(t, 30e6), smallH2(t)
	var calls sync.WaitGroup
	for i := range 4 {
		s := e.with(fmt.Sprintf("tubes.main.exits.max_spacing=%d m", 150+40*i), fmt.Sprintf("tubes.main.friction=0.0%d", 2+i%2))
		want := promised(e.plain(s))
		calls.Go(func() {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			o := e.options
			o.Progress = func(int, int) { cancel() }
			if _, err := x.Verdict(ctx, s, o); !errors.Is(err, context.Canceled) {
				t.Errorf("a cancelled call gave %v", err)
			}
			if r, err := x.Verdict(t.Context(), s, e.options); err != nil || !reflect.DeepEqual(promised(r), want) {
				t.Errorf("call %d gave another verdict than a plain run; %v", i, err)
			}
		})
	}
	calls.Wait()
	if x.Close(); x.Size() > 0 {
		t.Errorf("%d bytes are still pinned", x.Size())
	}
}
