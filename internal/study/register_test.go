package study

import (
	"math"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/param"
)

var registerCatalog = Catalog{"b66": nil, "ora": []param.Definition{
	{Key: "gas.chlorine.probit_a", Default: "-14.3"}, {Key: "gas.ammonia.probit_a", Default: "-15.8"},
}}

func TestBadRegisters(t *testing.T) {
	checkFixtures(t, "bad-registers", func(path string) error {
		_, err := Load(path, nil, registerCatalog)
		return err
	})
}

func TestAFireGrowsWithTheSquareOfTheTime(t *testing.T) {
	s, err := Read("study.yaml", []byte(smallStudy(t)), []string{
		"method=ora", "hazards.own={where: road, frequency: 1 /a, consequences: {a: {fire: {peak: 30 MW, growth: fast}}}}",
	}, registerCatalog)
	if err != nil {
		t.Fatal(err)
	}
	fire := s.Base.Register.Hazards[0].Consequences[0].Fire
	for time, want := range map[float64]float64{0: 0, 150: 1055e3, 300: 4220e3, 600: 16880e3, 800: 30e6, 3000: 30e6} {
		if got := fire.At(time); math.Abs(got-want) > 1 {
			t.Errorf("at %g s: got %g W, want %g", time, got, want)
		}
	}
}

func TestLikelySlipsInATreeGetAWarning(t *testing.T) {
	const hazard = `hazards.own={where: road, frequency: 1 /a, tree: {
		size: {given: period, day: {minor: rest, major: 10 %}, otherwise: {minor: rest, major: 5 %}}, ventilation: {works: rest, fails: 1 %}},
		consequences: {big: {when: {size: major}, fire: 30 MW}}}`
	for _, c := range [][3]string{
		{"", "", ""},
		{"major: 5", "mayor: 5", `nothing depends on the answer "mayor" to the question size; did you mean "major"?`},
		{"ventilation", "ventillation", `does not act on the simulation, and no consequence depends on it; if it is for a safety system, name it as one: did you mean "ventilation"?`},
	} {
		s, err := Read("study.yaml", []byte(smallStudy(t)), []string{"method=ora", strings.Replace(hazard, c[0], c[1], 1)}, registerCatalog)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(s.Warnings, "\n"); !strings.HasSuffix(got, c[2]) || len(s.Warnings) != min(len(c[2]), 1) {
			t.Errorf("with %q: got the warnings %q", c[1], got)
		}
	}
}

func TestTrainsThatMeetOnOneTrackGetAWarning(t *testing.T) {
	s, err := Read("study.yaml", []byte(smallStudy(t)), []string{
		"method=ora", "hazards.own=none", `rail={
			tubes: {east: {from: 0+000, to: 9+000, gradient: 0 %, exits: none, detection: {time: 60 s}, section: {area: 40 m2, perimeter: 26 m, width: 6 m, height: 7 m}}},
			trains: {slow: {length: 500 m, speed: 60 km/h}, fast: {length: 200 m, speed: 180 km/h}},
			timetable: {a: {train: slow, tube: east, first: 06:00, count: 1}, b: {train: fast, tube: east, first: 06:05, count: 1}}}`,
	}, registerCatalog)
	if err != nil {
		t.Fatal(err)
	}
	if len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0], "the train of b at 06:05 runs into that of a at 06:00") {
		t.Errorf("got the warnings %q", s.Warnings)
	}
}

const railStudy = `format: 1
method: ora
rail:
  tubes:
    east: {from: 0+000, to: 2+000, gradient: 0 %, exits: none, detection: {time: 60 s}, section: {area: 40 m2, perimeter: 26 m, width: 6 m, height: 7 m}}
  trains: {goods: {length: 500 m, speed: 60 km/h}}
  timetable: {a: {train: goods, tube: east, first: 06:00, count: 1}}
hazards:
  own: {frequency: 1 /a, tree: {size: {small: rest, large: 1 %}}, consequences: {a: {repair: 1 EUR}}}
`

func TestAnEmptyQuestionIsAFault(t *testing.T) {
	for _, set := range []string{`hazards.own.tree.more={given: "", a: 100 %}`, `hazards.own.consequences.a.when={"": large}`} {
		_, err := Read("study.yaml", []byte(railStudy), []string{set}, registerCatalog)
		if faults := faultsOf(t, err); len(faults) != 1 || !strings.Contains(faults[0].Cause, `"" is no question`) {
			t.Errorf("%s: got %v", set, err)
		}
	}
}

func TestDoubtfulValuesGetAWarning(t *testing.T) {
	const emptyWord = `uncertain={rail.tubes.east.emergency_lighting: {discrete: [true, ""]}}`
	for set, want := range map[string]string{
		`rail.timetable.a.train=""`:                "the service a is left out, as its train is empty",
		`rail.timetable.a.tube=""`:                 "the service a is left out, as its tube is empty",
		"hazards.own.consequences.a.spill=1.500 t": `spill: "1.500 t" is read as 1.5 t, and not as 1500 t`,
		emptyWord: `emergency_lighting cannot be ""`,
	} {
		s, err := Read("study.yaml", []byte(railStudy), []string{set}, registerCatalog)
		if err != nil {
			t.Fatal(err)
		}
		if len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0], want) {
			t.Errorf("%s: got %q, want %s", set, s.Warnings, want)
		}
		if set == emptyWord {
			_, err := s.Sample(s.Base, s.Uncertain, []float64{s.Uncertain[0].Quantile(0.9)})
			if got := faultsOf(t, err).Error(); !strings.Contains(got, want) {
				t.Errorf("a sample: got %s", got)
			}
		}
	}
}

func TestKeysOfTheRoadGetAWarningOnARailway(t *testing.T) {
	s, err := Read("study.yaml", []byte(railStudy+"cross_passages: {links: {tubes: [east, west], max_spacing: 100 m}}"), nil, registerCatalog)
	if err != nil {
		t.Fatal(err)
	}
	if len(s.Warnings) != 1 || !strings.HasPrefix(s.Warnings[0], "study.yaml:10:1: cross_passages has no effect") {
		t.Errorf("got the warnings %q", s.Warnings)
	}
	sc, err := ReadScenario("fire.yaml", []byte("{format: 1, tube: east, duration: 1 min, traffic: {period: day, state: congested}}"), &s.Base)
	if err != nil {
		t.Fatal(err)
	}
	if len(sc.Warnings) != 1 || !strings.Contains(sc.Warnings[0], "traffic has no effect in a rail tube") {
		t.Errorf("got the warnings %q", sc.Warnings)
	}
}
