package figure

import (
	"slices"
	"strconv"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/results"
)

// A set on the front has its number beside it if the sets are few, or if its step is this part of the whole drop.
const (
	fewFrontSets = 8
	labelledStep = 0.03
)

// Front draws the expected deaths of the computed sets of measures against their annual cost, from
// a position on the front onward. The front is a staircase, and its sets are numbered from 1.
func Front(l lang.Language, r *results.Optimization, from int) *chart.Canvas {
	deaths := func(s results.MeasureSet) float64 { return s.FatalitiesPerYear }
	p := frontPlot(l, r, from, deaths)
	stairs := chart.Series{Name: l.T("front"), Style: chart.Style{Pen: chart.Pen{Colour: chart.Blue, Width: 1.4}}}
	for i, s := range r.Front[from:] {
		if i > 0 {
			stairs.X, stairs.Y = append(stairs.X, s.AnnualCost), append(stairs.Y, stairs.Y[len(stairs.Y)-1])
		}
		stairs.X, stairs.Y = append(stairs.X, s.AnnualCost), append(stairs.Y, deaths(s))
	}
	p.Layers, p.Y.Label = slices.Insert(p.Layers, 0, chart.Layer(stairs)), l.T("Deaths a year")
	if level := r.Criterion.Reference; level != nil && (from == 0 || *level <= deaths(r.Front[from])) {
		p.Layers = slices.Insert(p.Layers, 0, chart.Layer(chart.Level{Name: l.T("reference"), Y: *level, Pen: referencePen}))
	}
	return chart.Figure{Description: l.T("Expected deaths a year against annual cost"), Plots: []chart.Plot{p}}.Draw(l)
}

// FrontUse draws how much of what the criterion allows each computed set uses.
func FrontUse(l lang.Language, r *results.Optimization) *chart.Canvas {
	p := frontPlot(l, r, 0, func(s results.MeasureSet) float64 { return s.Use })
	p.Layers = slices.Insert(p.Layers, 0, chart.Layer(chart.Level{Name: l.T("criterion"), Y: 1, Pen: referencePen}))
	p.Y.Label = l.T("Ratio to the criterion")
	return chart.Figure{Description: p.Y.Label, Plots: []chart.Plot{p}}.Draw(l)
}

func frontPlot(l lang.Language, r *results.Optimization, from int, y func(results.MeasureSet) float64) chart.Plot {
	front := r.Front[from:]
	dearest, highest := max(front[len(front)-1].AnnualCost, 100), y(front[0])
	if r.Best != nil {
		dearest = max(dearest, r.Best.AnnualCost)
	}
	var heights []float64
	points := func(name string, marker chart.Marker, sets []results.MeasureSet, keep func(results.MeasureSet) bool) []chart.Layer {
		series := chart.Series{Name: name, Style: chart.Style{Marker: marker}}
		for _, s := range sets {
			if keep(s) && (from == 0 || y(s) <= highest) {
				series.X, series.Y, dearest = append(series.X, s.AnnualCost), append(series.Y, y(s)), max(dearest, s.AnnualCost)
			}
		}
		if heights = append(heights, series.Y...); series.X == nil {
			return nil
		}
		return []chart.Layer{series}
	}
	every := func(results.MeasureSet) bool { return true }
	layers := points(l.T("other computed sets"), chart.Marker{Shape: chart.Dot, Colour: chart.Silver, Radius: 2}, r.Others, every)
	if r.Best != nil {
		layers = append(layers, points(l.T("cheapest sufficient set"), chart.Marker{Shape: chart.Diamond, Colour: chart.Green, Radius: 7.5, Hollow: true},
			[]results.MeasureSet{*r.Best}, every)...)
	}
	layers = slices.Concat(layers,
		points(l.T("does not suffice"), chart.Marker{Shape: chart.Triangle, Colour: chart.Vermilion, Radius: 3.6}, front, func(s results.MeasureSet) bool { return !s.Sufficient }),
		points(l.T("suffices"), chart.Marker{Shape: chart.Dot, Colour: chart.Blue, Radius: 3.6}, front, func(s results.MeasureSet) bool { return s.Sufficient }))
	var named []chart.Label
	for i, s := range front {
		drop := front[0].FatalitiesPerYear - front[len(front)-1].FatalitiesPerYear
		if len(front) <= fewFrontSets || i == 0 || front[i-1].FatalitiesPerYear-s.FatalitiesPerYear >= labelledStep*drop {
			named = append(named, chart.Label{Text: strconv.Itoa(from + i + 1), X: s.AnnualCost, Y: y(s)})
		}
	}
	// No set lies below and to the left of a front.
	labels := chart.Drawing(func(c *chart.Canvas, f *chart.Frame) {
		for _, n := range named {
			c.Text(chart.Point{X: f.X(n.X) - 7, Y: f.Y(n.Y) + 9}, n.Text, chart.Font{Align: chart.Right, Halo: true})
		}
	})
	x := costAxis(l, dearest)
	x.Min, x.Max = min(-0.04*dearest, front[0].AnnualCost-0.06*dearest), 1.06*dearest
	low, high := slices.Min(heights), slices.Max(heights)
	return chart.Plot{X: x, Y: chart.Axis{Include: []float64{max(0, low-0.06*(high-low)), high + 0.06*(high-low)}}, Height: 300, Layers: append(layers, labels)}
}
