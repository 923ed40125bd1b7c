package inventory

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
)

// read reads an inventory that can reach no other file.
func read(t testing.TB, rows, settings string) (*Inventory, error) {
	t.Helper()
	files, err := intake.Within(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = files.Close() }()
	return Read(Source{Files: files, Path: "i.csv", Settings: "s.yaml"}, []byte(rows), []byte("format: 1\n"+settings))
}

// wantFaults checks that each fault starts as wanted, in order.
func wantFaults(t *testing.T, err error, want ...string) {
	t.Helper()
	faults, _ := errors.AsType[intake.Faults](err)
	if len(faults) != len(want) {
		t.Fatalf("%d faults, want %d:\n%v", len(faults), len(want), err)
	}
	for i, line := range faults.Lines() {
		if !strings.HasPrefix(line, want[i]) {
			t.Errorf("got  %s\nwant %s", line, want[i])
		}
	}
}

func TestEveryBadRowIsNamedAtOnce(t *testing.T) {
	_, err := read(t, `id,kind,length,aadt,detour (km),damage_class,capacity,link,lanes,tubes,latitude,study,measures,destroyed_length
a,bridge,50,1000,5,3
a,bridge,50,1000,5,3
,bridge,50,1000,5,3
b,viaduct,50,1000,5,3
c,bridge,,10.000,5,6
d,bridge,,1000,,
e,bridge,50,1000,5,3,-1
f,bridge,50,1000,,3,,1-2
g,tunnel,500,1000,5,3,,,3,2
h,bridge,50,1000,5,3,,,,,48.1
i,tunnel,,,5,3,,,,,,../outside.yaml
j,bridge,50,1000,5,3,,,,,,,wall
k,tunnel,50,1000,5,3,,,,,,,,500
l,bridge,50,1000,5,3,,,,,,,,,9
`, "")
	wantFaults(t, err,
		"../outside.yaml: the file is outside the folder",
		`i.csv:3:1: id: "a" is a duplicate, first given in row 2`,
		"i.csv:4:1: id: the value is missing",
		`i.csv:5:2: kind: it cannot be "viaduct"`,
		`i.csv:6:4: aadt: "10.000" is ambiguous`,
		"i.csv:6:6: damage_class: 6 is out of range",
		"i.csv:7:3: length: the value is missing",
		"i.csv:7:5: detour_length: the row has neither a link nor a detour",
		"i.csv:7:6: damage_class: the value is missing",
		"i.csv:8:7: capacity: -1 is out of range",
		"i.csv:9:8: link: the row names a link, but the settings name no network",
		"i.csv:10:9: lanes: 2 tubes cannot share 3 lanes",
		"i.csv:11:11: latitude: the row has only one",
		"i.csv:12:12: study: the study ../outside.yaml cannot be used",
		`i.csv:13:13: measures: the settings have no measure "wall"`,
		"i.csv:14:14: destroyed_length: 500 m is more than the structure's 50 m",
		"i.csv:15:15: the row has 15 cells",
	)
}

const sound = "id,kind,type,length,aadt,detour (km),damage_class\na,bridge,,50,1000,5,3\n"

func TestFaultsOfTheSettings(t *testing.T) {
	for settings, want := range map[string]string{
		"weights: { users: 60 % }":                                            "s.yaml:2:1: the weights of users, structure and traffic sum to 110 %",
		"weighs: {}":                                                          `s.yaml:2:1: unknown key "weighs"`,
		"events: { BE05: { reach: 5 m } }":                                    `s.yaml:2:11: unknown event "BE05"`,
		"events: { E02: { length: 5 m } }":                                    "s.yaml:2:18: length cannot be given for E02 alone",
		"defaults: { reach_E02: 5 m, E02: { reach: 6 m } }":                   "s.yaml:2:36: reach_E02 is given twice",
		"defaults: { days_closed: 1.000 d }":                                  `s.yaml:2:26: days_closed: "1.000 d" is ambiguous`,
		"defaults: { closure: half }":                                         `s.yaml:2:22: closure cannot be "half"`,
		"defaults: { weight: 0 }":                                             "i.csv:2:1: weight: every event of a bridge has the weight 0",
		"screening: { uncritical: [{}] }":                                     "s.yaml:2:27: the rule has no condition",
		"network: { links: a.csv, trips: b.csv }\ntitle: [":                   "s.yaml:3:",
		"grades: { users: { scale: log, points: [{ input: 1, grade: 1 }] } }": "s.yaml:2:32: users needs at least two points",
		"grades: { users: { scale: log, points: [{ input: 1, grade: 3 }, { input: 2, grade: 1 }] } }":                "s.yaml:2:84: the grades of users must not fall",
		"grades: { users: { scale: log, points: [{ input: 1, grade: 1 }, { input: 10.000, grade: 5 }] } }":           "s.yaml:2:74: the input 10.000 is ambiguous",
		"discount_rate: 0 %\nmeasures: { m: { for: [z], set: { reach: 1 m }, cost: { running: 1 EUR/a } } }":         `s.yaml:3:24: "z" is no kind, type or id`,
		"discount_rate: 0 %\nmeasures: { m: { for: a, scale: { damage_class: 50 % }, cost: { running: 1 EUR/a } } }": "s.yaml:3:35: damage_class cannot be scaled",
		"discount_rate: 0 %\nmeasures: { m: { for: a, set: { weight: 0 }, cost: { running: 1 EUR/a } } }":            "s.yaml:3:33: a measure cannot change weight",
		"discount_rate: 0 %\nmeasures: { m: { for: a, cost: { running: 1 EUR/a } } }":                                "",
	} {
		inv, err := read(t, sound, settings)
		if want == "" {
			if err != nil || len(inv.Structures[0].Options) != 1 {
				t.Errorf("%s: %v", settings, err)
			}
			continue
		}
		t.Run(settings, func(t *testing.T) { wantFaults(t, err, want) })
	}
}

func TestPrecedenceOfValues(t *testing.T) {
	inv, err := read(t, "Nr.;Art;Typ;Länge;DTV;Umweg [km];BE03 Schadensklasse;Schadensklasse Brand;Notiz;damage_klass_E02\n007;Brücke;Bogen;50,5;1 000;keine;4;2", `
defaults: { damage_class: 1, storm: { damage_class: 2 } }
types: { bogen: { explosion: { damage_class: 3 }, damage_class_E02: 5, B02: { damage_class: 4 } } }`)
	if err != nil {
		t.Fatal(err)
	}
	v := &View{Structure: inv.Structures[0]}
	var got strings.Builder
	for _, e := range Events[Bridge] {
		got.WriteString(DamageClass.Format(v.For(DamageClass, e.Damage)))
	}
	if got.String() != "2223543112" || v.ID != "007" || v.Get(Length) != 50.5 || v.Get(DetourLength) != None || v.Assumed != 0 {
		t.Errorf("classes %s of %+v", &got, v)
	}
	if v.Get(SpeedLimit); strings.Join(v.Assumed.Keys(), " ") != "speed_limit" {
		t.Errorf("assumed: %v", v.Assumed.Keys())
	}
	if text := inv.Warnings.Error(); !strings.Contains(text, `did you mean "damage_class_E02"?`) || !strings.Contains(text, "no effect: Notiz") {
		t.Error(text)
	}
}

func TestNotesInHeaders(t *testing.T) {
	inv, err := read(t, "id;Art;Länge;DTV (beide Richtungen, Kfz/24h);Umweg (km);Schadensklasse (Brand);Fahrstreifen (je Richtung);capacity (veh per h)\na;Brücke;100;9000;5;4",
		"defaults: { damage_class: 1 }")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range Events[Bridge] {
		if class, _ := inv.Structures[0].Stated(DamageClass, e.Damage); (class == 4) != (e.Family == Fire) {
			t.Errorf("%s has the class %g", e.Code, class)
		}
	}
	wantFaults(t, inv.Warnings, `i.csv:1:7: lanes: the header says "je Richtung"`, `i.csv:1:8: capacity: the header says "veh/h"`)
}

func TestReplacedAssumptionsAreNotListed(t *testing.T) {
	inv, err := read(t, sound, "defaults: { fire: { reach: 5 m }, E02: { lethality: 1 % }, TB01S: { weight: 2 }, basic_factor_favourable: 1, heavy: 5 % }")
	if err != nil {
		t.Fatal(err)
	}
	assumed := map[string]bool{}
	for _, v := range inv.Settings.Defaults() {
		assumed[v.Key] = v.Origin == param.Assumed
	}
	for key, want := range map[string]bool{
		"reach_BB01": false, "lethality_BE02": false, "lethality_TE02": false, "heavy": false,
		"lethality_BB01": true, "reach_BE02": true, "lethality_TN01": true, "weight_TB01": true, "basic_factor": true,
	} {
		if assumed[key] != want {
			t.Errorf("%s is listed as assumed: %v", key, assumed[key])
		}
	}
}

func TestRowsOnASecondSheetAreNotDropped(t *testing.T) {
	book := excelize.NewFile()
	_, err := book.NewSheet("Tunnels")
	for _, sheet := range book.GetSheetList() {
		err = errors.Join(err, book.SetSheetRow(sheet, "A1", &[]any{"id", "kind", "length", "aadt", "detour (km)", "damage_class"}),
			book.SetSheetRow(sheet, "A2", &[]any{sheet, "tunnel", 500, 1000, 1.234, 3}))
	}
	data, failure := book.WriteToBuffer()
	if err = errors.Join(err, failure); err != nil {
		t.Fatal(err)
	}
	_, err = read(t, data.String(), "")
	wantFaults(t, err, `i.csv:1:1: id: the sheet "Tunnels" holds an inventory too`)
}

func TestGradings(t *testing.T) {
	points := [][2]float64{{1, 1}, {100, 3}, {200, 5}}
	for scale, want := range map[string][4]float64{"linear": {1, 1 + 18.0/99, 3, 5}, "log": {1, 2, 3, 5}, "steps": {1, 1, 3, 5}} {
		for i, x := range []float64{-5, 10, 100, 1e9} {
			if got := (&Grading{Scale: scale, Points: points}).Grade(x); got < want[i]-1e-12 || got > want[i]+1e-12 {
				t.Errorf("%s of %g is %g, want %g", scale, x, got, want[i])
			}
		}
	}
}

func TestSettingsAreFoundBesideTheInventory(t *testing.T) {
	dir := t.TempDir()
	for _, step := range [][3]string{{"roads.csv", sound, ""}, {"settings.yaml", "format: 1\ntitle: shared", "shared"}, {"roads.yaml", "format: 1\ntitle: own", "own"}} {
		if err := os.WriteFile(filepath.Join(dir, step[0]), []byte(step[1]), 0o644); err != nil {
			t.Fatal(err)
		}
		if inv, err := Load(Source{Path: filepath.Join(dir, "roads.csv")}); err != nil || inv.Settings.Title != step[2] {
			t.Errorf("with %s: %v", step[0], err)
		}
	}
}

func TestDocsNameEveryInput(t *testing.T) {
	page, err := os.ReadFile("../../docs/criticality.md")
	if err != nil {
		t.Fatal(err)
	}
	for in := range inputCount {
		if !strings.Contains(string(page), "`"+in.Key()+"`") {
			t.Errorf("the docs lack %s", in.Key())
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sound, "types: { a: { E02: { reach: 5 m } } }\nscreening: { critical: [{ kind: bridge, aadt: { from: 5 }, barriers: no }] }")
	f.Add("id;kind;length;aadt;tubes;link;measures\nt;tunnel;500;100;2;1-2;m", "discount_rate: 2 %\nmeasures: { m: { for: tunnel, at_most: { lanes: 2 }, cost: { running: 1 EUR/a } } }")
	f.Fuzz(func(t *testing.T, rows, settings string) {
		inv, err := read(t, rows, settings)
		if _, bad := errors.AsType[intake.Faults](err); !bad && len(inv.Structures) == 0 {
			t.Errorf("neither faults nor structures: %v", err)
		}
	})
}

func TestAWarningAboutTheSettingsIsPassedOn(t *testing.T) {
	inv, err := read(t, sound, "title: Br\xfccken")
	if err != nil {
		t.Fatal(err)
	}
	if text := inv.Warnings.Error(); inv.Settings.Title != "Brücken" || !strings.HasPrefix(text, "s.yaml") || !strings.Contains(text, "Windows-1252") {
		t.Errorf("title %q, warnings %q", inv.Settings.Title, text)
	}
}
