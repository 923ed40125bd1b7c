package figure

import (
	"slices"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/results"
)

// ChangePanel is a change in expected deaths, split into named parts.
type ChangePanel struct {
	Title string
	Names []string
	Parts []float64
}

// Changes draws the parts of each panel as bars to either side of 0, all on one scale.
func Changes(l lang.Language, panels []ChangePanel) *chart.Canvas {
	if len(panels) == 0 {
		return nil
	}
	f := chart.Figure{Description: l.T("The parts of the change in expected deaths"), Columns: min(len(panels), 2)}
	var all []float64
	for _, panel := range panels {
		all = append(all, panel.Parts...)
	}
	for _, panel := range panels {
		p := signedBars(l, panel.Names, panel.Parts, all, 0.22*float64(f.Columns))
		p.Title = panel.Title
		f.Plots = append(f.Plots, p)
	}
	return f.Draw(l)
}

// PlaceChanges draws the deaths a km along each tube in both results, with the change shaded between them.
func PlaceChanges(l lang.Language, places []results.PlaceChange) *chart.Canvas {
	f := chart.Figure{Description: l.T("Expected deaths along the tube in both results"), Columns: 1}
	for rest := slices.DeleteFunc(slices.Clone(places), func(p results.PlaceChange) bool { return p.ToM <= p.FromM }); len(rest) > 0; {
		tube := rest[0].Tube
		var x, a, b, upper, lower []float64
		for ; len(rest) > 0 && rest[0].Tube == tube; rest = rest[1:] {
			p := rest[0]
			before, after := 1000*p.FatalitiesPerYear.A/(p.ToM-p.FromM), 1000*p.FatalitiesPerYear.B/(p.ToM-p.FromM)
			if n := len(x); n > 0 && x[n-1] < p.FromM {
				x, a, b = append(x, x[n-1], p.FromM), append(a, 0, 0), append(b, 0, 0)
			}
			x, a, b = append(x, p.FromM, p.ToM), append(a, before, before), append(b, after, after)
		}
		for i := range x {
			upper, lower = append(upper, max(a[i], b[i])), append(lower, min(a[i], b[i]))
		}
		f.Plots = append(f.Plots, chart.Plot{
			Title: tube, X: ChainageAxis(l, x[0], x[len(x)-1]), Y: chart.Axis{Label: l.T("Deaths a km and year"), Include: []float64{0}}, Height: 150,
			Layers: []chart.Layer{
				chart.Band{Name: l.T("raises the risk"), X: x, Low: a, High: upper, Fill: "#f0b48c"},
				chart.Band{Name: l.T("lowers the risk"), X: x, Low: lower, High: a, Fill: paleFill},
				chart.Series{Name: "A", X: x, Y: a, Style: chart.Style{Pen: chart.Pen{Colour: chart.Grey, Dash: []float64{4, 2}}}},
				chart.Series{Name: "B", X: x, Y: b, Style: chart.Style{Pen: chart.Pen{Colour: chart.Ink, Width: 1.4}}},
			},
		})
	}
	if f.Plots == nil {
		return nil
	}
	return f.Draw(l)
}
