package analysis

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Outline is what an editor shows of a study. It needs no event tree, and so follows each keystroke.
type Outline struct {
	// InputSHA256 is that of a run: it covers the study's tables and fields too.
	InputSHA256 string `json:"input_sha256"`
	// Tubes is the tunnel without any measure.
	Tubes    []results.Tube `json:"tubes"`
	Cases    []CaseOutline  `json:"cases"`
	Warnings []string       `json:"-"`
}

// CaseOutline is the tunnel of a case, with its departures from the guideline.
type CaseOutline struct {
	Name       string         `json:"name"`
	Title      string         `json:"title,omitempty"`
	Reference  bool           `json:"reference"`
	Tubes      []results.Tube `json:"tubes"`
	Departures []string       `json:"departures"`
}

// Sketch returns the outline of a study. Fields that cannot be read give intake.Faults.
func Sketch(s *study.Study) (*Outline, error) {
	imports, err := risk.LoadImports(s)
	if err != nil {
		return nil, err
	}
	variants, _ := risk.ChooseCases(s)
	o := &Outline{InputSHA256: imports.Checksum, Tubes: describeTubes(&s.Base), Warnings: risk.Warnings(s, variants, imports)}
	for _, v := range variants {
		o.Cases = append(o.Cases, CaseOutline{
			Name: v.Name, Title: v.Title, Reference: v.Reference, Tubes: describeTubes(&v.Case), Departures: slices.Concat(v.Departures...),
		})
	}
	return o, nil
}

func describeTubes(c *study.Case) []results.Tube {
	all := c.AllTubes()
	tubes := make([]results.Tube, len(all))
	for i, t := range all {
		tubes[i] = results.NewTube(t)
	}
	return tubes
}
