package web

import (
	"archive/zip"
	"encoding/json"
	"fmt"
	"net/http"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis/explore"
	"example.com/tunnelrisk/internal/analysis/uncertainty"
	"example.com/tunnelrisk/internal/results"
)

const oneBridge = "id,kind,length (m),width (m),lanes,aadt,heavy (%),detour_length (km),damage_class\nB1,bridge,100,12,2,9000,10,8,3\n"

type answered[T any] struct {
	Summary   string
	Documents []string
	Result    T
	Words     words
}

func TestEveryJobGivesEveryDocument(t *testing.T) {
	b := withStudy(t)
	write(t, filepath.Join(b.dir, "fire.yaml"), "format: 1\nduration: 2 min\nfire: { at: 0+300, hrr: 5 MW }\n")
	write(t, filepath.Join(b.dir, "roads/list.csv"), oneBridge)
	for _, o := range []object{
		{"job": "study"},
		{"job": "scenario", "scenario": "fire.yaml"},
		{"job": "optimize"},
		{"job": "rank", "file": "roads/list.csv"},
		{"job": "uncertainty", "samples": uncertainty.LeastSamples},
	} {
		if o["file"] == nil {
			o["file"] = "small.yaml"
		}
		route := b.compute(o)
		documents := expect[answered[object]](b, "GET", route, nil).Documents
		if len(documents) < 5 {
			t.Errorf("%v has only %v", o, documents)
		}
		for _, name := range documents {
			status, content := b.call("GET", route+"/documents/"+name+"?lang=de", nil)
			archive, _ := zip.NewReader(strings.NewReader(content), int64(len(content)))
			whole := map[string]bool{
				".html": strings.Contains(content, `<html lang="de">`), ".json": json.Valid([]byte(content)),
				".yaml": content == small, ".csv": strings.Contains(content, "\n"),
			}[path.Ext(name)]
			if status != http.StatusOK || !whole && (archive == nil || len(archive.File) < 2) {
				t.Errorf("%v: %s has the status %d and starts %.100q", o, name, status, content)
			}
		}
	}
}

func TestARunPassesItsWarningsOn(t *testing.T) {
	b := withStudy(t)
	steep := strings.Replace(small, "gradient: 5 %", "gradient: 8 %", 1)
	for _, job := range []string{"verdict", "optimize", "uncertainty"} {
		route := b.compute(object{"job": job, "file": "small.yaml", "text": steep, "samples": 2})
		if got := expect[struct{ Warnings []fault }](b, "GET", route, nil).Warnings; !strings.Contains(fmt.Sprint(got), "a gradient of 8 %") {
			t.Errorf("%s warns of %v", job, got)
		}
	}
}

func TestResultsAreTheSameInBothLanguages(t *testing.T) {
	b := withStudy(t)
	route := b.compute(object{"job": "verdict", "file": "small.yaml"})
	english, german := expect[answered[json.RawMessage]](b, "GET", route, nil), expect[answered[json.RawMessage]](b, "GET", route+"?lang=de", nil)
	if string(english.Result) != string(german.Result) || !strings.Contains(german.Summary, "Referenztunnel") || german.Words["fire"] != "Brand" {
		t.Errorf("%q and %q, with %v", english.Summary, german.Summary, german.Words)
	}
}

func TestAPointLeadsToAFilmWithItsToll(t *testing.T) {
	b := withStudy(t)
	route := b.compute(object{"job": "study", "file": "small.yaml"})
	point := expect[explore.Point](b, "GET", route+"/point?case=planned&hazard=fire&n=2", nil)
	state := point.Largest[0]
	film := expect[answered[struct {
		results.Simulation
		AtHead  [][]float64 `json:"at_head"`
		Walkers []walker    `json:"walkers"`
	}]](b, "GET", b.compute(object{"job": "scenario", "file": "small.yaml", "end_state": state.Name}), nil).Result
	if film.Fatalities != state.Fatalities || len(film.AtHead) != len(film.TimeS) || len(film.Walkers) == 0 {
		t.Errorf("%s has %g deaths, and its film %g, with %d rows and %d walkers", state.Name, state.Fatalities, film.Fatalities, len(film.AtHead), len(film.Walkers))
	}
	for _, bad := range []string{"/point?case=planned&n=0", "/point?case=planned&hazard=none&n=1", "/tree?case=none&hazard=fire", "/tree?case=planned", "/documents/none", "?lang=fr", "x"} {
		if status, answer := b.call("GET", route+bad, nil); status/100 != 4 || !strings.Contains(answer, "faults") {
			t.Errorf("%s: %d %s", bad, status, answer)
		}
	}
}

func TestOnlyTheLatestRunsOfEachJobAreKept(t *testing.T) {
	var s store
	s.add(&run{id: "whole", job: "study"})
	for id := range strings.SplitSeq("abcdefg", "") {
		s.add(&run{id: id, job: "verdict"})
	}
	_, whole := s.get("whole")
	if _, first := s.get("a"); whole != nil || first == nil || len(s.runs) != keptRuns+1 {
		t.Errorf("%v, %v, %d runs", whole, first, len(s.runs))
	}
}
