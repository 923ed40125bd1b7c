package main

import (
	"context"
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/exchange/fds/sample"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// shortTube has so short an escape that FDS can cover it in minutes.
const shortTube = `format: 1 # a comment that must survive
method: b66
tubes:
  main:
    from: 0+100
    to: 0+180
    operation: two-way
    lanes: 2
    speed_limit: 50 km/h
    gradient: 4 %
    section: { area: 40 m2, perimeter: 26 m, width: 8 m, height: 5 m }
    exits: none
    detection: { time: 10 s }
    barriers: true
    fire_places: [0+130]
    fires: [{ name: van, share: 100 %, hrr: [[0 s, 0 MW], [20 s, 15 MW]] }]
    traffic: { aadt: 15000, heavy: 10 %, congestion: { day: 90 %, night: 90 % } }
parameters:
  escape.late_alarm: 0 s
  escape.walking_speed: 1.5 m/s
  numerics.duration: 200 s
cases:
  planned: {}
`

const jam = "planned/main/0+130/van/day/congested/wind+0Pa/ventilation-works"

// exportShortTube moves to a folder with that study, exports its riskiest flow, and returns the input file.
func exportShortTube(t *testing.T) string {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("study.yaml", []byte(shortTube), 0o644); err != nil {
		t.Fatal(err)
	}
	var exported struct{ Runs []tunnelrisk.FDSRun }
	o := succeed(t, "fds", "export", "study.yaml", "--no-cache", "--cell", "1 m", "--meshes", "2", "--json")
	if err := json.Unmarshal([]byte(o.stdout), &exported); err != nil || len(exported.Runs) != 1 || exported.Runs[0].Scenario != jam {
		t.Fatalf("%v: %s", err, o.stdout)
	}
	return exported.Runs[0].File
}

func runStudy(t *testing.T, flags ...string) (results.Results, results.Hazard) {
	t.Helper()
	var r results.Results
	o := succeed(t, append([]string{"run", "study.yaml", "--cache-dir", "cache", "--json"}, flags...)...)
	if err := json.Unmarshal([]byte(o.stdout), &r); err != nil {
		t.Fatal(err)
	}
	return r, r.Cases[0].Hazards[1]
}

// madeUpRun writes FDS output for a stretch and a time, with 6,000 ppm of CO everywhere and without some quantities.
func madeUpRun(t *testing.T, to, end float64, without ...string) string {
	run := sample.Run{
		Meshes: []sample.Mesh{{Nodes: [3][]float64{sample.Even(100, to, int(to-100)), sample.Even(-4, 4, 8), sample.Even(0, 5, 5)}}},
		Tables: map[string]string{"hrr": "s,kW\nTime,HRR\n0,0\n900,0\n"},
	}
	for _, q := range []struct {
		name, unit string
		value      float64
	}{
		{"TEMPERATURE", "C", 10}, {"CARBON MONOXIDE VOLUME FRACTION", "mol/mol", 0.006}, {"CARBON DIOXIDE VOLUME FRACTION", "mol/mol", 0},
		{"OXYGEN VOLUME FRACTION", "mol/mol", 0.209}, {"INTEGRATED INTENSITY", "kW/m2", 1.5}, {"SOOT EXTINCTION COEFFICIENT", "1/m", 0},
	} {
		if len(without) == 0 || q.name != without[0] {
			run.Slices = append(run.Slices, sample.Slice{
				Quantity: q.name, Unit: q.unit, CellCentred: true, Times: sample.Even(0, end, int(end/5)),
				Value: func(_, _, _, _ float64) float64 { return q.value },
			})
		}
	}
	return run.Write(t)
}

func TestTheFlagsOfAnImportReachTheReader(t *testing.T) {
	exportShortTube(t)
	o := call(t.Context(), "fds", "import", "study.yaml", madeUpRun(t, 180, 200), "--scenario", jam, "--left", "2 m", "--right", "-2 m", "--visibility-factor", "800")
	contains(t, o.stderr, "from 2 to -2 m", "visibility factor of 800")
}

func TestAStudyUsesImportedFields(t *testing.T) {
	contains(t, read(t, exportShortTube(t)), "&MESH", "&SLCF")
	before, own := runStudy(t)
	imported := succeed(t, "fds", "import", "study.yaml", madeUpRun(t, 180, 200), "--scenario", jam)
	contains(t, imported.stderr, "released 0 % of the heat")
	if text := read(t, "study.yaml"); !strings.HasPrefix(text, shortTube) || !strings.Contains(text, "study-fields/") {
		t.Errorf("the study is now:\n%s", text)
	}

	after, fire := runStudy(t)
	if len(fire.Imported) != 1 || fire.Imported[0].Scenario != jam || after.InputSHA256 == before.InputSHA256 || after.Work.FlowRuns != 0 {
		t.Fatalf("imported %+v, work %+v", fire.Imported, after.Work)
	}
	// A jam is the same by day and by night, and this tube has no ventilation to fail.
	used := fire.Imported[0]
	change := used.FrequencyPerYear * (used.Fatalities3D - used.Fatalities1D)
	if math.Abs(used.FrequencyPerYear/fire.FrequencyPerYear-0.9) > 1e-9 || math.Abs((fire.FatalitiesPerYear-own.FatalitiesPerYear)/change-1) > 1e-9 {
		t.Errorf("%+v does not account for the change from %g to %g", used, own.FatalitiesPerYear, fire.FatalitiesPerYear)
	}
	contains(t, read(t, "report.html"), "FDS")

	// Everyone waits 70 s, and then walks up to 25 m or 45 m at 1.5 m/s.
	var sim results.Simulation
	o := succeed(t, "simulate", "study.yaml", jam+"/alarm-works/rescue-fails/no-coach", "--json")
	if err := json.Unmarshal([]byte(o.stdout), &sim); err != nil {
		t.Fatal(err)
	}
	rate, chance := 2.7641667e-5*math.Pow(6000, 1.036)*math.Exp(2.0004)/7.1/60, 0.0
	for _, way := range []float64{25, 45} {
		for x := 0.5; x < way; x++ {
			chance += 0.5 * math.Erfc(-math.Log(rate*(70+x/1.5))/math.Sqrt2) / 70
		}
	}
	if math.Abs(sim.Fatalities/sim.People/chance-1) > 0.01 || sim.FieldsFrom == "" {
		t.Errorf("%g of %g die, want a share of %g", sim.Fatalities, sim.People, chance)
	}

	changed, fire := runStudy(t, "--set", "tubes.main.gradient=2 %")
	if fire.Imported != nil || !strings.Contains(strings.Join(changed.Warnings, "\n"), "are not used") {
		t.Errorf("fields for another gradient were used, or dropped silently: %q", changed.Warnings)
	}
	if o := call(t.Context(), "run", "study.yaml", "--no-cache", "--set", "parameters.numerics.duration=300 s"); o.status != 2 || !strings.Contains(o.stderr, "for 300 s") {
		t.Errorf("fields that end too soon: %+v", o)
	}
	if err := os.RemoveAll("study-fields"); err != nil {
		t.Fatal(err)
	}
	if o := call(t.Context(), "check", "study.yaml"); o.status != 2 || !strings.Contains(o.stderr, "study.yaml:2") {
		t.Errorf("missing fields: %+v", o)
	}
}

func TestImportNamesWhatARunLacks(t *testing.T) {
	exportShortTube(t)
	for want, args := range map[string][]string{
		"CO at head height":     {madeUpRun(t, 180, 200, "CARBON MONOXIDE VOLUME FRACTION"), "--scenario", jam},
		"160 to 180 m":          {madeUpRun(t, 160, 200), "--scenario", jam},
		"150 s":                 {madeUpRun(t, 180, 150), "--scenario", jam},
		"which scenario":        {madeUpRun(t, 180, 200)},
		"no FDS output (.smv)":  {"fds"},
		"it lacks the period, ": {madeUpRun(t, 180, 200), "--scenario", "planned/main/0+130/van"},
	} {
		if o := call(t.Context(), append([]string{"fds", "import", "study.yaml"}, args...)...); o.status != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("got %+v, want status 2 with %q", o, want)
		}
	}
	if read(t, "study.yaml") != shortTube {
		t.Error("a failed import changed the study")
	}
}

func TestExportOfChosenScenarios(t *testing.T) {
	start(t)
	name := "speed/main/0+895.5/30MW/day/flowing/wind+2.4Pa/ventilation-works/alarm-works/rescue-fails/no-coach"
	succeed(t, "fds", "export", "schramberg-h2.yaml", name, "scenario.yaml", "--cell", "1 m")
	inputs, _ := filepath.Glob("fds/*/*.fds")
	labels, _ := filepath.Glob("fds/*/scenario.json")
	if len(inputs) != 2 || len(labels) != 1 {
		t.Errorf("wrote %q and %q", inputs, labels)
	}
	if o := call(t.Context(), "fds", "export", "schramberg-h2.yaml", name, "--cell", "40 m"); o.status != 2 {
		t.Errorf("cells wider than the tube: %+v", o)
	}
}

func TestRoundTripThroughFDS(t *testing.T) {
	program := os.Getenv("TUNNELRISK_FDS")
	if program == "" {
		t.Skip("needs FDS: set TUNNELRISK_FDS to the absolute path of its binary")
	}
	input := exportShortTube(t)
	fds := exec.CommandContext(t.Context(), program, filepath.Base(input))
	fds.Dir = filepath.Dir(input)
	if said, err := fds.CombinedOutput(); err != nil || !strings.Contains(string(said), "FDS completed successfully") {
		t.Fatalf("%v\n%s", err, said)
	}
	if o := succeed(t, "fds", "import", "study.yaml", "fds"); o.stderr != "" {
		t.Errorf("warnings: %s", o.stderr)
	}
	_, fire := runStudy(t)
	t.Logf("%+v", fire.Imported)
	if len(fire.Imported) != 1 || fire.Imported[0].Fatalities3D < fire.Imported[0].Fatalities1D/5 || fire.Imported[0].Fatalities3D > 5*fire.Imported[0].Fatalities1D {
		t.Errorf("the two models are more than a factor of 5 apart")
	}
}

func TestAnImportThatEndsEarlySaysWhatItKept(t *testing.T) {
	exportShortTube(t)
	whole, short := madeUpRun(t, 180, 200), madeUpRun(t, 180, 150)
	for _, index := range []string{whole, short} {
		label := `{"scenario": "` + jam + `"}`
		if err := os.WriteFile(filepath.Join(filepath.Dir(index), "scenario.json"), []byte(label), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	if o := call(interrupted, "fds", "import", "study.yaml", whole); o.status != statusFailed || !strings.Contains(o.stderr, "interrupted") || read(t, "study.yaml") != shortTube {
		t.Errorf("interrupted: %+v", o)
	}
	o := call(t.Context(), "fds", "import", "study.yaml", whole, short)
	if o.status != statusBadInput || !strings.Contains(o.stderr, "1 of 2 runs were imported") || !strings.Contains(read(t, "study.yaml"), "study-fields/") {
		t.Errorf("the second run is too short: %+v", o)
	}
}

// The workbench tells by the outline's checksum that its figures are out of date.
func TestAnOutlineChangesWithTheFields(t *testing.T) {
	exportShortTube(t)
	var texts, sums []string
	for _, duration := range []string{"200 s", "250 s"} {
		succeed(t, "fds", "import", "study.yaml", madeUpRun(t, 180, 250), "--scenario", jam, "--set", "parameters.numerics.duration="+duration)
		text := read(t, "study.yaml")
		s, err := study.Read("study.yaml", []byte(text), nil, methods.Catalog())
		if err != nil {
			t.Fatal(err)
		}
		outline, err := analysis.Sketch(s)
		if err != nil {
			t.Fatal(err)
		}
		texts, sums = append(texts, text), append(sums, outline.InputSHA256)
	}
	if texts[0] != texts[1] || sums[0] == sums[1] {
		t.Errorf("checksums %q of the texts %q", sums, texts)
	}
}
