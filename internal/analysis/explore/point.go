package explore

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/probability/fn"
)

// Point says which end states make up the frequency of some number of deaths or more.
type Point struct {
	FrequencyPerYear float64 `json:"frequency_per_year"`
	// Count is the number of end states that add to it, and Largest holds those that add most.
	Count   int            `json:"count"`
	Largest []Contribution `json:"largest"`
}

// Contribution is an end state, with the frequency at which it has that many deaths or more.
type Contribution struct {
	Outcome
	AddsPerYear float64 `json:"adds_per_year"`
}

// Behind explains the point at n deaths on the F-N curve of some hazards, or of the whole case if none is named.
func (x *Explorer) Behind(n int, hazards ...string) (*Point, error) {
	chosen, faults := risk.Choose("hazard", x.hazards, hazardTrees.name, hazards)
	if faults != nil {
		return nil, faults
	}
	type candidate struct {
		tree *subtree
		leaf int
		adds float64
	}
	var all []candidate
	var spectrum fn.Spectrum
	p := &Point{Largest: []Contribution{}}
	for _, h := range chosen {
		for t := range h.trees {
			for i, l := range h.trees[t].leaves {
				spectrum.Reset()
				l.AddTo(&spectrum, l.frequency)
				if adds := spectrum.AtLeast(n); adds > 0 {
					all, p.FrequencyPerYear = append(all, candidate{&h.trees[t], i, adds}), p.FrequencyPerYear+adds
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(b.adds, a.adds) })
	for _, c := range all[:min(len(all), risk.TopEndStates)] {
		p.Largest = append(p.Largest, Contribution{c.tree.outcome(c.leaf), c.adds})
	}
	p.Count = len(all)
	return p, nil
}
