package study

import (
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/intake"
)

const ruledMeasures = `discount_rate: 2 %
measures:
  sooner:
    set: { tubes.main.water_spray.delay: 30 s }
    cost: { running: 1 EUR/a }
    requires: [spray]
  spray:
    title: Water spray
    levels:
      weak: { set: { tubes.main.water_spray: { cap: 30 MW } }, cost: { running: 2 EUR/a }, excludes: [slow] }
      strong: { set: { tubes.main.water_spray: { cap: 10 MW } }, cost: { running: 3 EUR/a } }
  slow: { set: { tubes.main.speed_limit: 60 km/h }, cost: { running: 4 EUR/a } }
  slower: { set: { tubes.main.speed_limit: 50 km/h }, cost: { running: 5 EUR/a } }
cases:
  both: { measures: [sooner, spray.strong] }
`

func TestLevelsAndRules(t *testing.T) {
	s := mustRead(t, smallStudy(t)+ruledMeasures)
	if m := s.Measures[2]; len(s.Measures) != 5 || m.Name != "spray.strong" || m.Title != "Water spray: strong" || m.Cost.RunningPerYear != 3 {
		t.Fatalf("got %+v", m)
	}
	with, err := s.With(s.Base, []int{0, 2})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []Case{s.Cases[0], with} {
		if spray := c.Tubes[0].WaterSpray; spray.Cap != 10e6 || spray.Delay != 30 {
			t.Errorf("got %+v", spray)
		}
	}
	if alone := s.Measures[0].Alone; !slices.Equal(alone.Measures, []string{"spray.weak", "sooner"}) || alone.Tubes[0].WaterSpray.Cap != 30e6 {
		t.Errorf("alone it has %v", alone.Measures)
	}
	for i := range s.Measures {
		for j := range i {
			if want := slices.Contains([][2]int{{1, 2}, {1, 3}, {3, 4}}, [2]int{j, i}); s.Exclusive(i, j) != want || s.Exclusive(j, i) != want {
				t.Errorf("%s and %s: want exclusive to be %t", s.Measures[j].Name, s.Measures[i].Name, want)
			}
		}
	}
}

func TestBadLevelsAndRules(t *testing.T) {
	for _, c := range [][3]string{
		{"requires: [spray]", "requires: [spray, sloww]", `unknown measure "sloww"`},
		{"excludes: [slow]", "excludes: [spray.strong]", `measure "spray" excludes itself`},
		{"requires: [spray]", "requires: [spray.weak, slow]", `"sooner" requires "slow", and that and "spray.weak" exclude each other`},
		{"requires: [spray]", "requires: [spray.weak, spray.strong]", "can never be taken"},
		{"requires: [spray]", "requires: spray", "must be a list"},
		{"title: Water spray", "cost: { running: 1 EUR/a }", "has levels, and so no cost of its own"},
		{"[sooner, spray.strong]", "[spray]", `measure "spray" has levels`},
		{"[sooner, spray.strong]", "[sooner]", `measure "sooner" requires another`},
		{"[sooner, spray.strong]", "[slow, spray.weak]", `the measures "slow" and "spray.weak" exclude each other`},
		{"slower: { set: { tubes.main.speed_limit: 50 km/h }, cost: { running: 5 EUR/a } }", "slower: { levels: {} }", "levels has no level"},
	} {
		text := smallStudy(t) + strings.Replace(ruledMeasures, c[0], c[1], 1)
		line := 1 + strings.Count(text[:strings.LastIndex(text, c[1])], "\n")
		_, err := Read("study.yaml", []byte(text), nil, testCatalog)
		if !slices.ContainsFunc(faultsOf(t, err), func(f intake.Fault) bool { return f.Line == line && strings.Contains(f.Cause, c[2]) }) {
			t.Errorf("with %s: got %v, want %q in line %d", c[1], err, c[2], line)
		}
	}
}
