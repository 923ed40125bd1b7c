package main

import (
	"encoding/json"
	"errors"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"

	"example.com/tunnelrisk/internal/testenv"
)

func TestTreeExportsAStudyAndReadsTheFile(t *testing.T) {
	start(t)
	const trees = "fault_trees={components: {pump: {count: 2, probability: 10 %}}, gates: {dry: {all: pump}}, branches: {alarm: {hazard: fire, gate: dry}}}"
	if o := succeed(t, "tree", "schramberg-h2.yaml", "--set", trees, "--export", "out/trees.xml", "--cut-sets", "1"); !strings.Contains(o.stdout, "0.01  pump-1, pump-2") {
		t.Errorf("got %s", o.stdout)
	}
	worn := strings.ReplaceAll(read(t, "out", "trees.xml"), `<float value="0.1"/>`, `<exponential><float value="1e-4"/><system-mission-time/></exponential>`)
	if err := os.WriteFile("worn.xml", []byte(worn), 0o600); err != nil {
		t.Fatal(err)
	}
	for flag, hours := range map[string]float64{"--json": 8760, "--mission-time=100": 100, "--mission-time=2 d": 48} {
		var got struct{ Results []map[string]any }
		if err := json.Unmarshal([]byte(succeed(t, "tree", "worn.xml", "--json", flag).stdout), &got); err != nil {
			t.Fatal(err)
		}
		first := got.Results[0]
		if len(first) != 4 || first["kind"] != "sequence" || first["initiating_event"] != "fire" || first["name"] != "fire_alarm-fails" {
			t.Fatalf("got %v", first)
		}
		testenv.Near(t, flag, first["probability"].(float64), math.Pow(1-math.Exp(-1e-4*hours), 2), 1e-12)
	}
	study, err := yaml.YAMLToJSON([]byte(read(t, "schramberg-h2.yaml")))
	if err := errors.Join(err, os.WriteFile("study.json", study, 0o600)); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{
		"study.json":                                     "no trees of its own",
		"missing.xml":                                    "cannot read the file",
		"worn.xml worn.xml":                              "has the name of",
		"worn.xml --mission-time -1":                     "out of range",
		"worn.xml --cut-sets -1":                         "cannot be listed",
		"worn.xml --export x.xml":                        "for a study",
		"schramberg-h2.yaml":                             "no trees of its own",
		"schramberg-h2.yaml --mission-time 1":            "not for a study",
		"schramberg-h2.yaml --export schramberg-h2.yaml": "would write XML",
	} {
		if o := call(t.Context(), strings.Fields("tree "+line)...); o.status != statusBadInput || !strings.Contains(o.stderr, want) || o.stdout != "" {
			t.Errorf("%s: got %+v, want %s", line, o, want)
		}
	}
}
