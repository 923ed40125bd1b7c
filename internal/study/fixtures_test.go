package study

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

var testCatalog = Catalog{"b66": {
	{Key: "escape.walking_speed", Dimension: units.Velocity, Default: "1.2 m/s", Min: "0.1 m/s", Max: "3 m/s",
		Origin: param.Published, Meaning: "Walking speed", Source: "A report"},
	{Key: "collision.rate", Dimension: units.Number, Default: "6.81e-7", Min: "0", Max: "1e-4", Origin: param.Published},
	{Key: "fire.sizes.car.share", Dimension: units.Share, Default: "90 %", Min: "0", Max: "100 %", SumGroup: "sizes"},
	{Key: "fire.sizes.lorry.share", Dimension: units.Share, Default: "10 %", Min: "0", Max: "100 %", SumGroup: "sizes"},
}}

// withFans is an override that gives the small study one group of two fans that cannot reverse.
const withFans = "tubes.main.ventilation.jet_fans=" +
	"{thrust: 1 kN, jet_speed: 30 m/s, reversible: false, groups: [{name: g1, at: 0+100, count: 2}]}"

// smallStudy returns the text of a study with the required keys only. It ends inside its one tube.
func smallStudy(tb testing.TB) string {
	tb.Helper()
	data, err := os.ReadFile("testdata/study.yaml")
	if err != nil {
		tb.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func mustRead(tb testing.TB, text string, overrides ...string) *Study {
	tb.Helper()
	s, err := Read("study.yaml", []byte(text), overrides, testCatalog)
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func faultsOf(tb testing.TB, err error) intake.Faults {
	tb.Helper()
	faults, ok := errors.AsType[intake.Faults](err)
	if !ok || len(faults) == 0 {
		tb.Fatalf("got the error %v, want faults", err)
	}
	return faults
}

// checkFixtures reads each file in a folder. A comment "# fault COLUMN: TEXT" marks each fault that
// its line must have, and there must be no others.
func checkFixtures(t *testing.T, folder string, load func(path string) error) {
	paths, err := filepath.Glob(filepath.Join("testdata", folder, "*.yaml"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no fixtures in %s: %v", folder, err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			got := faultsOf(t, load(path))
			for i, line := range strings.Split(string(data), "\n") {
				for _, mark := range strings.Split(strings.TrimSpace(line), " # fault ")[1:] {
					column, text, _ := strings.Cut(mark, ": ")
					if len(got) == 0 {
						t.Fatalf("missing fault at %d:%s: %s", i+1, column, text)
					}
					place := path + ":" + strconv.Itoa(i+1) + ":" + column + ": "
					if message := got[0].String(); !strings.HasPrefix(message, place) || !strings.Contains(message, text) || got[0].Remedy == "" {
						t.Errorf("got  %s\nwant %s... %s", message, place, text)
					}
					got = got[1:]
				}
			}
			if len(got) > 0 {
				t.Errorf("further faults:\n%v", got)
			}
		})
	}
}

func TestBadStudies(t *testing.T) {
	checkFixtures(t, "bad-studies", func(path string) error {
		_, err := Load(path, nil, testCatalog)
		return err
	})
}

func TestBadScenarios(t *testing.T) {
	s := mustRead(t, smallStudy(t), withFans)
	checkFixtures(t, "bad-scenarios", func(path string) error {
		_, err := LoadScenario(path, &s.Base)
		return err
	})
}
