package figure

import (
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
)

// Excess draws the deaths that each kind of departure adds, as bars to either side of 0. The total
// and each hazard have a panel and a scale of their own.
func Excess(s *compare.Study) *chart.Canvas {
	if s.Excess == nil || len(s.Excess.Causes) == 0 {
		return nil
	}
	var names []string
	for _, c := range s.Excess.Causes {
		names = append(names, s.Label(c.Name))
	}
	scopes := totalFirst(s.ExcessScopes())
	f := chart.Figure{Description: s.T("Expected deaths a year that each kind of departure adds"), Columns: panelColumns(len(scopes))}
	for i, scope := range scopes {
		parts, _ := scope.Added(s.Excess)
		p := signedBars(s.Language, names, parts, parts, 0.2*float64(f.Columns))
		p.Title, p.Y.Bare = s.Label(scope.Name), i%f.Columns > 0
		f.Plots = append(f.Plots, p)
	}
	return f.Draw(s.Language)
}
