package figure

import (
	"slices"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
)

// rowAxis returns one with a row for each name, the first at the top and at 0.
func rowAxis(names []string) chart.Axis {
	ticks := make([]chart.Tick, len(names))
	for i, name := range names {
		ticks[i] = chart.Tick{At: float64(i), Label: name}
	}
	return chart.Axis{Min: float64(len(names)) - 0.4, Max: -0.6, Ticks: ticks}
}

// rowFigures writes a figure for each row at the right edge, and clears the grid lines to the right of a value for them.
func rowFigures(figures []string, from float64) chart.Drawing {
	return func(c *chart.Canvas, f *chart.Frame) {
		left := f.X(from) + 2
		c.Rect(chart.Box{X: left, Y: f.Box.Y + 1, W: f.Box.Right() - left - 1, H: f.Box.H - 2}, chart.White, chart.Pen{})
		for i, text := range figures {
			c.Text(chart.Point{X: f.Box.Right() - 4, Y: f.Y(float64(i))}, text, chart.Font{Align: chart.Right, Halo: true})
		}
	}
}

// labelledBars draws rows of bars with a figure for each row. The axis runs past the longest, to leave them a column.
func labelledBars(names, figures []string, x chart.Axis, longest float64, layers ...chart.Layer) chart.Plot {
	rows := float64(len(names))
	return chart.Plot{X: x, Y: rowAxis(names), Height: min(20*rows+4, max(400, 14*rows)), Layers: append(layers, rowFigures(figures, longest))}
}

// signedBars draws a bar for each part, on an axis that holds 0 and all of scale. The axis is longer than
// that needs by the share room, which leaves a column for the figures.
func signedBars(l lang.Language, names []string, parts, scale []float64, room float64) chart.Plot {
	raises, lowers := chart.Bars{Name: l.T("raises the risk"), Fill: strongFill}, chart.Bars{Name: l.T("lowers the risk"), Fill: paleFill}
	format, figures := l.Column(parts), make([]string, len(parts))
	for i, x := range parts {
		figures[i] = format(x)
		if bar := (chart.Bar{Y: float64(i), To: x}); x > 0 {
			raises.Bars = append(raises.Bars, bar)
		} else if x < 0 {
			lowers.Bars = append(lowers.Bars, bar)
		}
	}
	low, high := min(0, slices.Min(scale)), max(0, slices.Max(scale))
	x := chart.Axis{Label: l.T("Added deaths a year"), Min: 1.05 * low, Max: high + room*(high-low)}
	if low == high {
		x.Max, x.Ticks = 1, []chart.Tick{{Label: "0"}}
	}
	return chart.Plot{
		X: x, Y: rowAxis(names), Height: 22*float64(len(names)) + 4,
		Layers: []chart.Layer{raises, lowers, chart.Upright{Pen: chart.Pen{Colour: chart.Ink}}, rowFigures(figures, high)},
	}
}
