package compare

import (
	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/results"
)

// ExcessScopes returns each hazard that has a part in the excess, and then the total.
func (s *Study) ExcessScopes() []Scope {
	var names []string
	for _, c := range s.Excess.Causes {
		for _, h := range c.ByHazard {
			names = distinct.Append(names, h.Name)
		}
	}
	return scopesOf(names)
}

// Added returns the deaths a year that each cause of an excess adds to this part of the risk, and their sum.
func (s Scope) Added(e *results.Excess) (parts []float64, sum float64) {
	parts = make([]float64, len(e.Causes))
	for i, c := range e.Causes {
		if s.Total {
			parts[i], sum = c.FatalitiesPerYear, e.FatalitiesPerYear
			continue
		}
		for _, h := range c.ByHazard {
			if h.Name == s.Name {
				parts[i] += h.FatalitiesPerYear
				sum += h.FatalitiesPerYear
			}
		}
	}
	return parts, sum
}
