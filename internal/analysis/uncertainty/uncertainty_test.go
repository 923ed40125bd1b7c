package uncertainty

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/testenv"
)

// doubtful has more places and more flows than a sample draws.
const doubtful = `format: 1
method: b66
tubes:
  main:
    from: 0+000
    to: 0+600
    operation: two-way
    lanes: 2
    speed_limit: 80 km/h
    gradient: 4 %
    section: { area: 50 m2, perimeter: 30 m, width: 10 m, height: 5 m }
    exits: { max_spacing: 300 m }
    detection: { time: 60 s }
    traffic: { aadt: 10000, heavy: 10 % }
    wind: [{ pressure: -8 Pa, probability: 30 % }, { pressure: 3 Pa, probability: 70 % }]
parameters: { fire.place_spacing: 30 m }
measures:
  slow: { set: { tubes.main.speed_limit: 70 km/h } }
cases:
  reference: { reference: true }
  planned: {}
  slow: { measures: [slow] }
`

func onCases(cases ...string) analysis.Options {
	return analysis.Options{Cases: cases, Bare: true, Options: analysistest.Options()}
}

func sampleStudy(t *testing.T, s *study.Study, o analysis.Options, samples int, flip ...string) *results.Uncertainty {
	t.Helper()
	r, err := Run(t.Context(), s, Options{Cases: o.Cases, Hazards: o.Hazards, Options: o.Options, Samples: samples, Flip: flip})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func plainRun(t *testing.T, s *study.Study, o analysis.Options) *results.Results {
	t.Helper()
	r, err := analysis.Run(t.Context(), s, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// certain returns an override that gives each PATH=VALUE a distribution with that one value.
func certain(settings ...string) string {
	var entries []string
	for _, s := range settings {
		path, value, _ := strings.Cut(s, "=")
		entries = append(entries, fmt.Sprintf("%s: {discrete: [%s]}", path, value))
	}
	return "uncertain={" + strings.Join(entries, ", ") + "}"
}

func onlyCollisions(cases ...string) analysis.Options {
	o := onCases(cases...)
	o.Hazards = []string{"collision"}
	return o
}

// Collision deaths are in proportion to the traffic, so their quantiles are the traffic's.
func TestBandsOnCollisionsMatchTheClosedForm(t *testing.T) {
	s := analysistest.Read(t, analysistest.Example("schramberg-h2"), "uncertain={tubes.main.traffic.aadt: {uniform: [8000, 12000]}}")
	r := sampleStudy(t, s, onlyCollisions("reference", "planned"), 256)
	for i, plain := range plainRun(t, s, onlyCollisions("reference", "planned")).Cases {
		c := r.Cases[i]
		for nominal, b := range map[float64]results.Band{plain.Total.FatalitiesPerYear: c.FatalitiesPerYear, plain.Total.FN[4][1]: c.FN[4].Band} {
			for _, x := range [][3]float64{{b.Nominal, 1, 1e-12}, {b.Mean, 1, b.Error.Mean}, {b.P05, 0.82, b.Error.P05}, {b.P50, 1, b.Error.P50}, {b.P95, 1.18, b.Error.P95}} {
				if off := math.Abs(x[0] - x[1]*nominal); off > 0.001*nominal || off > 2*x[2] {
					t.Errorf("%s: %g is not %g times %g within its error %g", c.Name, x[0], x[1], nominal, x[2])
				}
			}
		}
		testenv.Near(t, "the tornado's low end", c.Tornado[0].AtP05, 0.82*plain.Total.FatalitiesPerYear, 1e-9)
		testenv.Near(t, "the only index", c.Drivers[0].FirstOrder, 1, 1e-6)
	}
	// The reference has the same traffic in each sample, though the two bands overlap.
	if c := r.Cases[1]; *c.ProbabilityWithinReference != 0 || c.Ratio.P95-c.Ratio.P05 > 1e-9 || c.FatalitiesPerYear.P05 > r.Cases[0].FatalitiesPerYear.P95 {
		t.Errorf("got %+v", c)
	}
}

func TestProbabilityAndFlipMatchTheClosedForm(t *testing.T) {
	// The slow case keeps its own speed. Deaths grow with its fourth power, and by exp(0.081) for the gradient.
	s := analysistest.Read(t, doubtful, "uncertain={tubes.main.speed_limit: {uniform: [60 km/h, 100 km/h]}}")
	r := sampleStudy(t, s, onlyCollisions(), 512, "tubes.main.speed_limit")
	planned, slow, even := r.Cases[1], r.Cases[2], 70*math.Exp(0.081/4)
	if p, want := *slow.ProbabilityWithinReference, (100-even)/40; math.Abs(p-want) > min(2**slow.ProbabilityWithinReferenceError, 0.003) {
		t.Errorf("the probability is %g, want %g", p, want)
	}
	if b := slow.FatalitiesPerYear; b.P05 != b.P95 || !slices.Equal(slow.Held, []string{"tubes.main.speed_limit"}) || planned.Held != nil {
		t.Errorf("the measure did not hold its speed: %+v", slow)
	}
	flip := slow.Flips[0].Below
	testenv.Near(t, "the speed of the flip", flip.Number, even, 3e-4)
	if flip.Unit != "km/h" || flip.To[0].Is != results.AboveReference || slow.Flips[0].Above != nil || planned.Flips[0].Below != nil || planned.Flips[0].Highest != "200 km/h" {
		t.Errorf("got %+v and %+v", slow.Flips, planned.Flips)
	}
}

func TestASampleOfProbabilitiesEqualsARunWithSet(t *testing.T) {
	for name, c := range map[string]struct {
		text, own string
		settings  []string
		// rest holds what --set needs besides, so that shares sum to 100 %.
		rest []string
	}{
		"b66": {doubtful, "planned", []string{
			"tubes.main.traffic.congestion.day=7 %", "parameters.fire.alarm_fails=20 %", "parameters.fire.defect_rate=1e-8",
			"parameters.fire.small.share=80 %", "tubes.main.wind.1.probability=15 %",
		}, []string{
			"parameters.fire={medium.share: 19.8 %, large.share: 0.18 %, extreme.share: 0.02 %}", "tubes.main.wind.0.probability=85 %",
		}},
		"b183": {analysistest.Example("landshut"), "reference", []string{"parameters.fire.alarm_fails=30 %", "parameters.fire.slow.after_defect=50 %"}, nil},
		"adr":  {analysistest.Example("leverkusen"), "published", []string{"parameters.goods.tunnel_factor=0.01", "parameters.goods.coach=9 %"}, nil},
		"ora":  {analysistest.Example("fehmarnbelt"), "planned", []string{"hazards.road-fire.frequency.per_vehicle_km.lorry=2e-6"}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			o := onCases(c.own)
			if name == "ora" {
				o.Hazards = []string{"road-collision", "road-fire", "derailment"}
			}
			want := plainRun(t, analysistest.Read(t, c.text, slices.Concat(c.settings, c.rest)...), o)
			r := sampleStudy(t, analysistest.Read(t, c.text, certain(c.settings...)), o, 2)
			got, plain := r.Cases[0], want.Cases[0]
			testenv.Near(t, "the deaths", got.FatalitiesPerYear.Mean, plain.Total.FatalitiesPerYear, 1e-9)
			for _, b := range got.FN[:10] {
				testenv.Near(t, fmt.Sprint("F at ", b.N), b.Mean, plain.Total.FN[b.N-1][1], 1e-9)
			}
			if b := got.FatalitiesPerYear; math.Abs(b.Mean/b.Nominal-1) < 0.005 || b.Noise != 0 || r.Work.FlowRuns != want.Work.FlowRuns {
				t.Errorf("the sample changed nothing, or simulated: %+v, %+v against %+v", b, r.Work, want.Work)
			}
			if plain.ADR != nil && (got.Category == plain.ADR.Category || got.Categories[slices.Index(study.Categories, plain.ADR.Category)].Probability != 1) {
				t.Errorf("got %+v, want a change to %s", got.Categories, plain.ADR.Category)
			}
			targets := got.Targets
			for _, year := range plain.Years {
				for _, target := range slices.DeleteFunc(year.Targets, func(t results.Target) bool { return t.Use == nil }) {
					testenv.Near(t, target.Name, targets[0].Use.Mean, *target.Use, 1e-9)
					if targets[0].Year != year.Year || targets[0].ProbabilityWithinLimit == 0 != target.Exceeded() {
						t.Errorf("got %+v for %+v", targets[0], target)
					}
					targets = targets[1:]
				}
			}
		})
	}
}

func TestDrawnTreesAreUnbiasedAndShowTheirError(t *testing.T) {
	for name, c := range map[string]struct {
		settings  []string
		simulates bool
	}{
		"tolls":        {[]string{"parameters.fire.rescue.flowing=10 %"}, false},
		"simulations":  {[]string{"parameters.escape.pre_movement=200 s"}, true},
		"other places": {[]string{"tubes.main.to=0+900"}, true},
	} {
		t.Run(name, func(t *testing.T) {
			o := onCases("planned")
			o.Hazards = []string{"fire"}
			want := plainRun(t, analysistest.Read(t, doubtful, c.settings...), o).Cases[0].Total
			r := sampleStudy(t, analysistest.Read(t, doubtful, certain(c.settings...)), o, 32)
			got := r.Cases[0]
			b, swing := got.FatalitiesPerYear, got.Tornado[0]
			for what, x := range map[string][3]float64{
				"mean": {b.Mean, want.FatalitiesPerYear, b.Error.Mean}, "F at 3": {got.FN[2].Mean, want.FN[2][1], got.FN[2].Error.Mean},
				"upper end": {b.P95, want.FatalitiesPerYear, b.Error.P95}, "swing": {swing.AtP05, want.FatalitiesPerYear, swing.AtP05Error + 1e-12},
			} {
				if math.Abs(x[0]-x[1]) > 4*x[2] {
					t.Errorf("%s: %g is not %g within its error %g", what, x[0], x[1], x[2])
				}
			}
			if b.Noise == 0 || b.Error.Mean > 0.01*b.Mean || math.Abs(b.Mean/b.Nominal-1) < 0.1 || r.Inputs[0].Simulates != c.simulates {
				t.Errorf("got %+v for %+v", b, r.Inputs[0])
			}
		})
	}
}

// The probes see one input at a time, and few samples. A glance catches what they miss.
func TestAnUnforeseenReachIsCaught(t *testing.T) {
	s := analysistest.Read(t, doubtful, certain("parameters.escape.late_alarm=100 s", "parameters.fire.small.power=9 MW", "parameters.fuel.co_yield=0.5",
		"parameters.fire.rescue.congested=90 %", "parameters.fire.alarm_fails=5 %"))
	x := &sampler{study: s, hazards: methods.Hazards(s)[1:], cases: s.Cases[1:2]}
	nominal := &trial{}
	if err := x.build(nominal); err != nil {
		t.Fatal(err)
	}
	b := newBaseline(nominal.jobs[0])
	for i, want := range []reach{resimulates, resimulates, resimulates, recounts, reweights} {
		other := &trial{inputs: s.Uncertain[i : i+1], values: []float64{s.Uncertain[i].Quantile(0.5)}}
		if err := x.build(other); err != nil {
			t.Fatal(err)
		}
		events := other.jobs[0].Events
		for number := range 20 {
			if full, quick := b.compare(events), b.glance(events, number); full != want || quick != want {
				t.Fatalf("%s reaches %d in full and %d at a glance, want %d", s.Uncertain[i].Path, full, quick, want)
			}
		}
	}
}

func TestTheSeedAloneDecidesTheBytes(t *testing.T) {
	s := analysistest.Read(t, doubtful, "uncertain={tubes.main.traffic.aadt: {uniform: [8000, 12000]}, parameters.fire.alarm_fails: {beta: [2, 50]}}")
	cache := batch.NewCache(t.TempDir(), "test")
	run := func(workers int, seed uint64, cache *batch.Cache) string {
		o := Options{Cases: []string{"slow"}, Options: analysistest.Options(), Samples: 6, Seed: seed}
		o.Workers, o.Cache = workers, cache
		r, err := Run(t.Context(), s, o)
		if err != nil {
			t.Fatal(err)
		}
		r.Work, r.Seed = results.Work{}, 0
		text, err := json.Marshal(r)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	if first := run(1, 7, nil); run(3, 7, cache) != first || run(2, 7, cache) != first || run(2, 8, cache) == first {
		t.Error("the results depend on the workers or the cache, or not on the seed")
	}
}

func TestAFlipOfSimulationsIsThatOfPlainRuns(t *testing.T) {
	o := onCases("reference", "slow")
	o.Hazards = []string{"fire"}
	// The case keeps its own traffic, and the reference takes that that is varied.
	changes := []string{"parameters.fire.place_spacing=300 m", "measures.slow.set={tubes.main.traffic.aadt: 14000}", certain("parameters.fire.alarm_fails=1 %")}
	flip := sampleStudy(t, analysistest.Read(t, doubtful, changes...), o, 2, "tubes.main.traffic.aadt").Cases[1].Flips[0].Above
	for value, want := range map[string]string{flip.Holds: results.AboveReference, flip.Value: results.WithinReference} {
		if got := plainRun(t, analysistest.Read(t, doubtful, append(changes, "tubes.main.traffic.aadt="+value)...), o).Cases[1].Verdict; got != want {
			t.Errorf("at %s the verdict is %s, want %s", value, got, want)
		}
	}
}

func TestEveryExampleHasValidDefaultRanges(t *testing.T) {
	for _, name := range []string{"schramberg-h2", "landshut", "leverkusen", "fehmarnbelt"} {
		s := analysistest.Read(t, analysistest.Example(name), "uncertain=none", "parameters.escape.door_flow=2 /s")
		u := &uncertainRun{sampler: sampler{study: s, cases: s.Cases[:1]}, o: Options{Options: analysistest.Options(), Samples: 4}}
		if err := u.chooseInputs(t.Context()); err != nil || u.warnings != nil || len(u.inputs) < 40 {
			t.Fatalf("%s has %d ranges: %v %q", name, len(u.inputs), err, u.warnings)
		}
		for _, in := range u.inputs {
			testenv.Near(t, "the median of "+in.Path, in.Quantile(0.5), s.Nominal(&in), 0.005)
			stated := in.Path == "parameters.escape.door_flow" && name != "fehmarnbelt" // which marks its parameters as assumed
			if stated || strings.Contains(in.Path, "numerics") || in.Path == "parameters.fuel.heat" || in.Source == "" {
				t.Errorf("%s varies %+v", name, in)
			}
		}
		for _, values := range u.design.Values {
			if _, err := s.Sample(s.Cases[0], u.inputs, values); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestDistributionsThatBreakTheStudyAreRefusedAtTheirLine(t *testing.T) {
	for more, want := range map[string]string{
		"tubes.main.to: { uniform: [0+010, 0+700] }":                                                    "study.yaml:24:3: with tubes.main.to=0+010, the study is not valid",
		"parameters.collision.deaths: { uniform: [0.01, 0.02] }\n  tubes.main.lanes: { discrete: [1] }": "study.yaml:25:3: with tubes.main.lanes=1",
	} {
		_, err := Run(t.Context(), analysistest.Read(t, doubtful+"uncertain:\n  "+more), Options{Options: analysistest.Options(), Samples: 8})
		if _, bad := errors.AsType[intake.Faults](err); !bad || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestStatedLossesHaveNoNoise(t *testing.T) {
	o, setting := onCases("planned"), "parameters.escape.pre_movement=300 s"
	o.Hazards = []string{"road-fire"}
	want := plainRun(t, analysistest.Read(t, analysistest.Example("fehmarnbelt"), setting), o).Cases[0].Years[0].Targets
	got := sampleStudy(t, analysistest.Read(t, analysistest.Example("fehmarnbelt"), certain(setting)), o, 4).Cases[0].Targets
	for name, within := range map[string]float64{"closure.road": 1e-9, "individual_risk.road_users": 0.1} {
		use := got[slices.IndexFunc(got, func(t results.UncertainTarget) bool { return t.Name == name })].Use
		testenv.Near(t, name, use.Mean, *want[slices.IndexFunc(want, func(t results.Target) bool { return t.Name == name })].Use, within)
	}
}
