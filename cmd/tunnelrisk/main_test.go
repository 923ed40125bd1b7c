package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/examples"
)

type outcome struct {
	status         int
	stdout, stderr string
}

func call(ctx context.Context, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	status := execute(ctx, args, &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func succeed(t *testing.T, args ...string) outcome {
	t.Helper()
	o := call(t.Context(), args...)
	if o.status != 0 {
		t.Fatalf("%q: status %d\n%s", args, o.status, o.stderr)
	}
	return o
}

// start moves to an empty folder with the H2 study and the scenario in it.
func start(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "new", "schramberg-h2", ".")
	succeed(t, "new", "scenario", ".")
}

func quickRun(more ...string) []string {
	return slices.Concat([]string{
		"run", "schramberg-h2.yaml", "--no-cache", "--out", "out", "--case", "reference", "--case", "speed",
		"--set", "parameters.fire.place_spacing=2 km", "--set", "tubes.main.wind=[{pressure: 0 Pa, probability: 100 %}]",
	}, more)
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func edit(t *testing.T, name string, replacements ...string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(strings.NewReplacer(replacements...).Replace(read(t, name))), 0o644); err != nil {
		t.Fatal(err)
	}
}

func contains(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, w := range wanted {
		if !strings.Contains(text, w) {
			t.Errorf("no %q in:\n%.1500s", w, text)
		}
	}
}

func TestEveryTemplateIsValid(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range examples.Names() {
		succeed(t, "new", name, "a/b")
		if name != "scenario" {
			contains(t, succeed(t, "check", "a/b/"+name+".yaml").stdout, "is valid", "flow scenarios")
		}
	}
}

func TestCheck(t *testing.T) {
	start(t)
	o := succeed(t, "check", "schramberg-h2.yaml", "--set", "tubes.main.gradient.1.value=8 %")
	contains(t, o.stdout, "gradient of 6 % from 0+273 to 3+325", "radius of 300 m", "junction outside the portal at 3+367", "85120 flow scenarios")
	contains(t, o.stderr, "warning: tube main: a gradient of 8 % is outside the limits of validity")
	if text := succeed(t, "check", "schramberg-h2.yaml", "--json").stdout; !json.Valid([]byte(text)) {
		t.Errorf("not JSON: %s", text)
	}
}

func TestRunAndReplay(t *testing.T) {
	start(t)
	contains(t, succeed(t, quickRun()...).stdout, "at least as safe as the reference", "within")
	printed := succeed(t, quickRun("--json")...).stdout
	if printed != read(t, "out", "results.json") {
		t.Error("--json prints something other than results.json")
	}
	var r struct {
		Format int
		Cases  []struct {
			Verdict string
			Hazards []struct {
				Top []struct {
					Name       string
					Fatalities float64
				} `json:"top_end_states"`
			}
		}
	}
	if err := json.Unmarshal([]byte(printed), &r); err != nil || r.Format != 1 || r.Cases[1].Verdict != "within-reference" {
		t.Fatalf("%v: %+v", err, r)
	}
	contains(t, printed, `"input_sha256"`, `"length_m": 3094`, `"end_states"`, `"frequency_per_year"`, `"flow_runs"`, `"cache_hits"`, `"kernel"`)

	worst := r.Cases[1].Hazards[1].Top[0]
	contains(t, read(t, "out", "report.html"), "Speed limit of 60 km/h", "Walking speed in clear air")
	var sim struct{ Fatalities float64 }
	replay := succeed(t, slices.Concat([]string{"simulate", "schramberg-h2.yaml", worst.Name, "--json"}, quickRun()[9:])...)
	if err := json.Unmarshal([]byte(replay.stdout), &sim); err != nil || sim.Fatalities != worst.Fatalities {
		t.Errorf("%v: the replay gives %g, the run %g", err, sim.Fatalities, worst.Fatalities)
	}
}

func TestSimulate(t *testing.T) {
	start(t)
	var sim struct {
		TimeS  []float64 `json:"time_s"`
		Probes []map[string]any
	}
	if err := json.Unmarshal([]byte(succeed(t, "simulate", "schramberg-h2.yaml", "scenario.yaml", "--json", "--case", "exits").stdout), &sim); err != nil {
		t.Fatal(err)
	}
	for _, key := range []string{"flow_m3_s", "velocity_m_s", "temperature_c", "ceiling_temperature_c", "head_temperature_c", "co_ppm", "extinction_per_m"} {
		if series, _ := sim.Probes[0][key].([]any); len(series) != len(sim.TimeS) {
			t.Errorf("%s has %d values for %d times", key, len(series), len(sim.TimeS))
		}
	}
	if rows := strings.Count(read(t, "probes.csv"), "\n"); rows != len(sim.TimeS)+1 {
		t.Errorf("probes.csv has %d rows", rows)
	}
	contains(t, read(t, "simulation.html"), "<svg")
}

func TestBadInputGetsStatus2(t *testing.T) {
	start(t)
	if err := os.WriteFile("bad.yaml", []byte("format: 1\ntube: side\nduration: 60 s\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for want, args := range map[string][]string{
		"missing.yaml":         {"run", "missing.yaml"},
		`no case "sped"`:       quickRun("--case", "sped"),
		`no hazard "flood"`:    quickRun("--hazard", "flood"),
		"-1 workers":           quickRun("--workers", "-1"),
		`no kernel "sse"`:      quickRun("--kernel", "sse"),
		`"fr" for "--lang"`:    quickRun("--lang", "fr"),
		"--set":                quickRun("--set", "tubes.main.lanes=many"),
		"is a file":            quickRun("--out", "scenario.yaml"),
		"unknown flag":         {"run", "--fast"},
		"accepts 1 arg":        {"check"},
		"unknown command":      {"walk"},
		"exists":               {"new", "scenario", "."},
		"no template":          {"new", "gotthard", "."},
		"bad.yaml:2:":          {"simulate", "schramberg-h2.yaml", "bad.yaml"},
		"the place is 1+000":   {"simulate", "schramberg-h2.yaml", "planned/main/1+000/5MW"},
		"it lacks the period":  {"simulate", "schramberg-h2.yaml", "planned/main/0+298/5MW"},
		"leave --case out":     {"simulate", "schramberg-h2.yaml", "planned/main/0+298/5MW", "--case", "all"},
		"classes of severity ": {"check", "schramberg-h2.yaml", "--set", "parameters.collision.deaths=0.5", "--set", "tubes.main.speed_limit=200 km/h"},
	} {
		if o := call(t.Context(), args...); o.status != 2 || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%q: %+v, want status 2 with %q", args, o, want)
		}
	}
}

func TestAFileInPlaceOfADirectoryIsBadInput(t *testing.T) {
	start(t)
	for _, line := range []string{
		"run schramberg-h2.yaml --out", "simulate schramberg-h2.yaml scenario.yaml --out", "fds export schramberg-h2.yaml --out",
		"diff a b --out", "report a --out", "rank a.csv --out", "new landshut", "tree schramberg-h2.yaml --export", "detour a b --flows",
	} {
		if o := call(t.Context(), strings.Fields(line+" scenario.yaml/inner")...); o.status != statusBadInput || !strings.Contains(o.stderr, "scenario.yaml is a file") {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestEarlierResultsSurvive(t *testing.T) {
	start(t)
	succeed(t, quickRun()...)
	before := read(t, "out", "results.json") + read(t, "out", "report.html")

	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	if o := call(interrupted, quickRun("--hazard", "fire")...); o.status != 1 || !strings.Contains(o.stderr, "interrupted") {
		t.Errorf("interrupted: %+v", o)
	}
	edit(t, "schramberg-h2.yaml", "lanes:", "lanse:", "2025 N", "2025 m", "0+353", "9+353")
	if o := call(t.Context(), quickRun()...); o.status != 2 || strings.Count(o.stderr, "schramberg-h2.yaml:") < 3 {
		t.Errorf("three faults: %+v", o)
	}
	if entries, _ := os.ReadDir("out"); len(entries) != 3 || read(t, "out", "results.json")+read(t, "out", "report.html") != before {
		t.Errorf("the results changed: %v", entries)
	}
}

func TestProgressGivesTheTimeLeft(t *testing.T) {
	for terminal, want := range map[bool]string{false: "25 of 100 flow runs done (25 %), about 12 s left", true: "(25/100)"} {
		var out bytes.Buffer
		p := newProgress(&out)
		p.terminal, p.start, p.last = terminal, p.start.Add(-2*logEvery), p.last.Add(-logEvery)
		p.update(25, 100)
		contains(t, out.String(), want)
	}
}
