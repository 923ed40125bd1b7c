package study

import (
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/testenv"
)

const someFaultTrees = `fault_trees:
  components:
    mains: { rate: 1e-3 /h, repair_time: 10 h }
    fan: { count: 3, probability: 1 %, common_cause: { mgl: [10 %, 30 %] } }
  gates:
    no-air: { any: [mains, few-fans] }
    few-fans: { at_least: 2, of: fan }
  branches:
    ventilation: { hazard: fire, gate: no-air }
`

func TestFaultTreesFollowMeasuresAndOverrides(t *testing.T) {
	const cases = "measures: { fourth: { set: { fault_trees.components.fan.count: 4 } } }\n" +
		"cases: { more: { measures: [fourth] }, plain: { set: { fault_trees: none } } }\n"
	s := mustRead(t, someFaultTrees+cases+smallStudy(t), "fault_trees.components.mains.rate=17.52 /a")
	testenv.Near(t, "mains", s.Base.FaultTrees.Components[0].Probability, 0.02/1.02, 1e-12)
	if n := len(s.Cases[0].FaultTrees.Gates[1].Args); n != 4 || s.Cases[1].FaultTrees != nil || s.Warnings != nil {
		t.Errorf("got %d fans, %v and %q", n, s.Cases[1].FaultTrees, s.Warnings)
	}
	if _, ok := s.Range("fault_trees.components.fan.common_cause.mgl.1"); !ok {
		t.Error("a factor cannot be uncertain")
	}
	s = mustRead(t, someFaultTrees+smallStudy(t), "fault_trees.components.main.probability=1 %")
	if len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0], "no gate or branch uses main,") {
		t.Errorf("got %q for a slip in a path", s.Warnings)
	}
}

func TestFaultsInFaultTrees(t *testing.T) {
	for _, c := range []struct{ old, changed, want string }{
		{"of: fan", "of: [fan, no-air]", "study.yaml:7:40: the gate few-fans closes a cycle: no-air -> few-fans -> no-air"},
		{"[mains,", "[main,", `study.yaml:6:21: "main" is no component, switch or gate; did you mean "mains"?`},
		{"1 %", "101 %", "study.yaml:4:35: probability: 101 % is out of range"},
		{", repair_time: 10 h", "", "has a rate, and no time"},
		{"rate: 1e-3 /h", "probability: 1 %", "has a time, and no rate"},
		{"10 h", "10 h, mission_time: 1 h", "both waiting and running"},
		{"1e-3 /h", "1e-3", "/h"},
		{"count: 3", "count: 2.5", "count"},
		{"30 %]", "30 %, 5 %]", "has 3 factors for 3 members"},
		{"count: 3", "count: 40", "limit of 4095"},
		{"{ mgl", "{ beta: 5 %, mgl", "more than one model"},
		{"at_least: 2", "at_least: 4", "at_least is 4, of only 3"},
		{"of: fan", "of: [fan, fan-2]", "lists fan-2 twice"},
		{"{ any", "{ not: mains, any", "exactly one kind"},
		{"  gates:", "  switches: { fan-1: true }\n  gates:", `"fan-1" is taken by fan in line 4`},
		{"  gates:", "  switches: { 2nd: true }\n  gates:", "cannot be a name"},
		{"gate: no-air", "gate: fan", "stands for 3 parts"},
		{"hazard: fire", "hazard: [fire, dangerous-goods]", `study.yaml:9:35: the study has no hazard "dangerous-goods"`},
		{"gate: no-air", "gate: no-air, when: never", "when cannot be"},
	} {
		_, err := Read("study.yaml", []byte(strings.Replace(someFaultTrees, c.old, c.changed, 1)+smallStudy(t)), nil, testCatalog)
		if len(faultsOf(t, err)) != 1 || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.changed, err, c.want)
		}
	}
}

func FuzzFaultTrees(f *testing.F) {
	f.Add(someFaultTrees)
	rest := smallStudy(f)
	f.Fuzz(func(t *testing.T, section string) {
		s, err := Read("study.yaml", []byte(section+rest), nil, testCatalog)
		if err != nil {
			_ = faultsOf(t, err)
		} else if trees := s.Base.FaultTrees; trees != nil {
			for _, b := range trees.Branches {
				for _, e := range trees.Nodes(b.Gate)[0].Events() {
					if !(e.Probability >= 0 && e.Probability <= 1) {
						t.Fatalf("got %+v", e)
					}
				}
			}
		}
	})
}
