package figure

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

const (
	// fnFloor is the frequency a year at which the curves are cut off.
	fnFloor = 1e-9
	// fnStart is where the axis of N begins: before 1, so that the first step has a width.
	fnStart = 0.8
)

// A curve is an F-N curve with its name and its line.
type curve struct {
	name  string
	fn    [][2]float64
	style chart.Style
}

// FNCases draws the F-N curves of all cases: a panel for the total, and one for each hazard that
// has sizes, or whose curves the total would hide since it has less than half of the deaths.
func FNCases(s *compare.Study) *chart.Canvas {
	var titles []string
	var sets [][]curve
	for i, scope := range panels(s) {
		risk := scope.Of(s.Focus)
		minor := risk != nil && 2*risk.FatalitiesPerYear < s.Focus.Total.FatalitiesPerYear
		if i == 0 || minor || len(s.PartNames(scope.Name, compare.BySize)) > 0 {
			titles, sets = append(titles, s.Label(scope.Name)), append(sets, caseCurves(s, func(c *results.Case) ([][2]float64, bool) {
				if risk := scope.Of(c); risk != nil {
					return risk.FN, true
				}
				return nil, false
			}))
		}
	}
	return fnFigure(s, s.T("F-N curves of all cases"), titles, sets, panelColumns(len(sets)), 320)
}

// FNHarmModels draws the F-N curves of a hazard in all cases, with a panel for each harm model.
func FNHarmModels(s *compare.Study, hazard string) *chart.Canvas {
	var titles []string
	var sets [][]curve
	for _, model := range s.PartNames(hazard, compare.ByHarmModel) {
		titles, sets = append(titles, s.Label(model)), append(sets, caseCurves(s, func(c *results.Case) ([][2]float64, bool) {
			if p := compare.Part(compare.Hazard(c, hazard), compare.ByHarmModel, model); p != nil {
				return p.FN, true
			}
			return nil, false
		}))
	}
	return fnFigure(s, s.T("F-N curves under each harm model"), titles, sets, 2, 280)
}

// caseCurves returns a curve for each case that has one.
func caseCurves(s *compare.Study, of func(*results.Case) ([][2]float64, bool)) []curve {
	var curves []curve
	for _, i := range drawingOrder(s) {
		if fn, ok := of(&s.Cases[i]); ok {
			curves = append(curves, curve{s.Cases[i].Name, fn, caseStyle(s, i)})
		}
	}
	return curves
}

// FNParts draws a small panel for each case, with the curve of each hazard and each size of fire.
func FNParts(s *compare.Study) *chart.Canvas {
	var titles []string
	var sets [][]curve
	parts := 0
	for i := range s.Cases {
		curves := partCurves(s, &s.Cases[i])
		titles, sets, parts = append(titles, s.Cases[i].Name), append(sets, curves), max(parts, len(curves))
	}
	if parts < 2 {
		return nil
	}
	columns, height := 4, 165.0
	switch n := len(sets); {
	case n <= 2:
		height = 280
	case n == 5 || n == 6 || n == 9:
		columns = 3
	case n > 16: // keeps the figure on one page
		height = max(60, 800/math.Ceil(float64(n)/4)-30)
	}
	return fnFigure(s, s.T("F-N curves of each case, by hazard and size"), titles, sets, columns, height)
}

func partCurves(s *compare.Study, c *results.Case) []curve {
	wholes := []chart.Pen{
		{Colour: chart.Ink, Width: 1.6}, {Colour: chart.Silver, Width: 3.5},
		{Colour: chart.Ink, Width: 2.4, Dash: []float64{9, 3}}, {Colour: chart.Grey, Width: 2.8, Dash: []float64{2, 3}},
	}
	var curves []curve
	line := 0
	for i, name := range s.Hazards {
		h := compare.Hazard(c, name)
		if h != nil {
			curves = append(curves, curve{s.Stored(name), h.FN, chart.Style{Pen: wholes[i%len(wholes)]}})
		}
		for _, size := range s.PartNames(name, compare.BySize) {
			line++
			if p := compare.Part(h, compare.BySize, size); p != nil {
				style := chart.Line(line)
				style.Pen.Colour, style.Pen.Width = chart.Line(line-1).Pen.Colour, 1.3
				curves = append(curves, curve{s.Stored(name) + ", " + s.Stored(size), p.FN, style})
			}
		}
	}
	return curves
}

// fnFigure draws a panel for each set of curves, all on the same axes.
func fnFigure(s *compare.Study, description string, titles []string, sets [][]curve, columns int, height float64) *chart.Canvas {
	x, y, ok := fnAxes(s, sets)
	if !ok {
		return nil
	}
	if height < 220 {
		y.Label = s.T("N or more deaths, a year")
	}
	return curvePanels(chart.Figure{Description: description, Columns: columns}, chart.Plot{X: x, Y: y, Height: height}, titles, sets).Draw(s.Language)
}

// curvePanels fills a figure with a copy of a plot for each set of curves. Only the outer ones keep the labels of their axes.
func curvePanels(f chart.Figure, plot chart.Plot, titles []string, sets [][]curve) chart.Figure {
	f.Columns = min(f.Columns, len(sets))
	for i, curves := range sets {
		p := plot
		p.Title, p.Layers = titles[i], slices.Clone(plot.Layers)
		if i%f.Columns > 0 {
			p.Y.Label, p.Y.Bare = "", true
		}
		if i+f.Columns < len(sets) {
			p.X.Label = ""
		}
		for _, c := range curves {
			xs, ys := steps(c.fn, p.Y.Min)
			p.Layers = append(p.Layers, chart.Series{Name: c.name, X: xs, Y: ys, Style: c.style})
		}
		f.Plots = append(f.Plots, p)
	}
	return f
}

// decadeAbove and decadeBelow return the power of ten that leaves a frequency some room on its axis.
func decadeAbove(frequency float64) float64 {
	return math.Pow(10, math.Ceil(math.Log10(1.2*frequency)))
}
func decadeBelow(frequency float64) float64 {
	return math.Pow(10, math.Floor(math.Log10(frequency/1.2)))
}

// fnAxes returns axes that hold all curves down to the floor. It reports false if nobody dies.
func fnAxes(s *compare.Study, sets [][]curve) (x, y chart.Axis, ok bool) {
	visit := func(f func(n, frequency float64)) {
		for _, curves := range sets {
			for _, c := range curves {
				for _, p := range c.fn {
					if p[1] > 0 {
						f(p[0], p[1])
					}
				}
			}
		}
	}
	low, high := math.Inf(1), 0.0
	visit(func(_, frequency float64) { low, high = min(low, frequency), max(high, frequency) })
	if high == 0 {
		return x, y, false
	}
	top := decadeAbove(high)
	bottom := min(max(fnFloor, decadeBelow(low)), top/1e4)
	most := 8.0
	visit(func(n, frequency float64) {
		if frequency >= bottom {
			most = max(most, n)
		}
	})
	return chart.Axis{Label: s.T("Deaths N"), Log: true, Min: fnStart, Max: 1.3 * most},
		chart.Axis{Label: s.T("Frequency of N or more deaths (a year)"), Log: true, Min: bottom, Max: top}, true
}

// steps returns the corners of an F-N curve. The frequency of N or more deaths holds from just
// above N-1 up to N, and drops there. A drop of under 5 %, which is about a pixel, is put off until
// drops add up to more, so the line never lies below the curve. It ends below the floor.
func steps(fn [][2]float64, floor float64) (xs, ys []float64) {
	from := fnStart
	for i := 0; i < len(fn) && fn[i][1] >= floor; i++ {
		level := fn[i][1]
		for i+1 < len(fn) && fn[i+1][1] >= max(0.95*level, floor) {
			i++
		}
		xs, ys = append(xs, from, fn[i][0]), append(ys, level, level)
		from = fn[i][0]
	}
	if len(xs) == 0 {
		return nil, nil
	}
	return append(xs, from), append(ys, floor/2)
}
