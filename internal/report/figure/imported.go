package figure

import (
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// Imported draws the toll of each scenario from FDS beside that of the 1D model. The scenarios are
// numbered from 1, since their names are long.
func Imported(s *compare.Study, list []results.Imported) *chart.Canvas {
	if len(list) == 0 {
		return nil
	}
	panel := func(title string, tolls func(results.Imported) (in1D, in3D float64)) chart.Plot {
		n := float64(len(list))
		p := chart.Plot{
			Title: title, X: chart.Axis{Label: s.T("%s in one event", title), Include: []float64{0}},
			Y: chart.Axis{Min: 2*n - 0.9, Max: -1.1}, Height: min(30*n+4, 760),
		}
		own, fds := chart.Bars{Name: s.T("1D model"), Fill: paleFill}, chart.Bars{Name: s.T("3D, from FDS"), Fill: "#00598c"}
		for i, m := range list {
			y := 2 * float64(i)
			in1D, in3D := tolls(m)
			own.Bars, fds.Bars = append(own.Bars, chart.Bar{Y: y - 0.33, To: in1D}), append(fds.Bars, chart.Bar{Y: y + 0.33, To: in3D})
			if i%(1+len(list)/60) == 0 {
				p.Y.Ticks = append(p.Y.Ticks, chart.Tick{At: y, Label: s.T("No. %d", i+1)})
			}
		}
		p.Layers = []chart.Layer{own, fds}
		return p
	}
	return chart.Figure{Description: s.T("Tolls in the 1D model and from FDS"), Columns: 2, Plots: []chart.Plot{
		panel(s.T("Deaths"), func(m results.Imported) (float64, float64) { return m.Fatalities1D, m.Fatalities3D }),
		panel(s.T("Injuries"), func(m results.Imported) (float64, float64) { return m.Injuries1D, m.Injuries3D }),
	}}.Draw(s.Language)
}
