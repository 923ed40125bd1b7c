package figure

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

var linePen = chart.Pen{Colour: chart.Silver, Width: 4}

// GoodsScenarios draws each release against the comparison line, with a panel for each substance.
func GoodsScenarios(s *compare.Study, a *results.ADR) *chart.Canvas {
	var titles []string
	var sets [][]curve
	for pair := range slices.Chunk(a.Scenarios, 2) {
		var curves []curve
		title := ""
		for i, scenario := range pair {
			curves = append(curves, curve{[...]string{s.T("larger load"), s.T("smaller load")}[i], scenario.FN, chart.Line(i)})
			title += [...]string{"", ", "}[i] + s.Stored(scenario.Name)
		}
		titles, sets = append(titles, title), append(sets, curves)
	}
	return againstLine(s, s.T("F-N curves of the releases against the comparison line"), a.Line, titles, sets, 220)
}

// GoodsCategories draws what each category leaves against the comparison line.
func GoodsCategories(s *compare.Study, a *results.ADR) *chart.Canvas {
	var curves []curve
	for i, c := range a.Categories {
		if len(c.FN) > 0 {
			curves = append(curves, curve{s.T("category %s", c.Name), c.FN, chart.Line(i)})
		}
	}
	return againstLine(s, s.T("F-N curves under each category against the comparison line"), a.Line, []string{""}, [][]curve{curves}, 320)
}

// GoodsCases draws all goods together in each case that has the given line.
func GoodsCases(s *compare.Study, line results.Line) *chart.Canvas {
	curves := caseCurves(s, func(c *results.Case) ([][2]float64, bool) {
		if c.ADR == nil || c.ADR.Line != line || len(c.ADR.Categories) == 0 {
			return nil, false
		}
		return c.ADR.Categories[0].FN, true
	})
	if len(curves) < 2 {
		return nil
	}
	for i := range curves {
		if curves[i].style.Pen.Colour == linePen.Colour { // the reference, which must not look like the line
			curves[i].style.Pen = chart.Pen{Colour: chart.Ink, Width: 2.4}
		}
	}
	return againstLine(s, s.T("F-N curves of all goods in each case against the comparison line"), line, []string{""}, [][]curve{curves}, 320)
}

// againstLine draws panels of curves for a km of tube, on axes that reach well below the line.
func againstLine(s *compare.Study, description string, line results.Line, titles []string, sets [][]curve, height float64) *chart.Canvas {
	ends := []float64{float64(line.From), float64(line.To)}
	allowed := []float64{line.Constant / math.Pow(ends[0], line.Exponent), line.Constant / math.Pow(ends[1], line.Exponent)}
	bottom, high, most := math.Pow(10, math.Floor(math.Log10(allowed[1]))-2), allowed[0], ends[1]
	for _, c := range slices.Concat(sets...) {
		for _, p := range c.fn {
			if p[1] >= bottom {
				high, most = max(high, p[1]), max(most, p[0])
			}
		}
	}
	x := chart.Axis{Label: s.T("Deaths N"), Log: true, Min: fnStart, Max: 1.6 * most}
	y := chart.Axis{Label: s.T("N or more deaths, a km and year"), Log: true, Min: bottom, Max: decadeAbove(high)}
	layers := []chart.Layer{chart.Series{Name: s.T("comparison line"), X: ends, Y: allowed, Style: chart.Style{Pen: linePen}}}
	return curvePanels(chart.Figure{Description: description, Columns: 2}, chart.Plot{X: x, Y: y, Height: height, Layers: layers}, titles, sets).Draw(s.Language)
}
