package main

import (
	"strings"
	"testing"
)

func TestEveryCommandOnAStudyWarnsOfAnIdleInput(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFiles(t, "study.yaml", cleanFiles["study.yaml"]+
		"discount_rate: 2 %\nmeasures: { slow: { set: { tubes.main.speed_limit: 60 km/h }, cost: { running: 1 EUR/a } } }\n"+
		"uncertain: { tubes.main.traffic.aadt: { uniform: [8000, 12000] } }\n")
	for _, args := range [][]string{{"check"}, {"run", "--no-cache"}, {"optimize", "--no-cache"}, {"uncertainty", "--no-cache", "--samples=4"}} {
		o := call(t.Context(), append(args, "study.yaml", "--json", "--set", "parameters.fire.spray_time=1 min")...)
		if !strings.Contains(o.stdout, "parameters.fire.spray_time has no effect") {
			t.Errorf("%s: %.300v", args[0], o)
		}
	}
}
