package figure

import (
	"slices"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

var classMarkers = map[string]chart.Marker{
	results.Worthwhile:    {Shape: chart.Dot, Colour: chart.Blue, Radius: 4.5},
	results.CaseByCase:    {Shape: chart.Diamond, Colour: chart.Orange, Radius: 4.2},
	results.NotWorthwhile: {Shape: chart.Triangle, Colour: chart.Vermilion, Radius: 3.8, Hollow: true},
}

// Costs draws the expected deaths with each measure and package against its annual cost, with the
// tunnel without measures and the level of the reference.
func Costs(s *compare.Study) *chart.Canvas {
	if !s.HasOptions() {
		return nil
	}
	ce := s.CostEffectiveness
	var layers []chart.Layer
	levels := []float64{ce.FatalitiesPerYear}
	labels := chart.Labels{Points: []chart.Label{{Text: s.T("without measures"), Y: ce.FatalitiesPerYear}}}
	if s.Reference != nil {
		level := s.Reference.Total.FatalitiesPerYear
		layers = append(layers, chart.Level{Name: s.T("reference"), Y: level, Pen: referencePen})
		levels, labels.Levels = append(levels, level), []float64{level}
	}
	layers = append(layers, chart.Series{
		Name: s.T("no measure"), X: []float64{0}, Y: []float64{ce.FatalitiesPerYear},
		Style: chart.Style{Marker: chart.Marker{Shape: chart.Square, Colour: chart.Ink, Radius: 4.5}},
	})
	dearest := 0.0
	for _, o := range ce.Options {
		marker, known := classMarkers[o.Class]
		if !known {
			marker = chart.Marker{Shape: chart.Cross, Colour: chart.Ink}
		}
		layers = append(layers, chart.Series{
			Name: s.ClassName(o.Class), X: []float64{o.AnnualCost}, Y: []float64{o.FatalitiesPerYear}, Style: chart.Style{Marker: marker},
		})
		labels.Points = append(labels.Points, chart.Label{Text: o.Name, X: o.AnnualCost, Y: o.FatalitiesPerYear})
		levels, dearest = append(levels, o.FatalitiesPerYear), max(dearest, o.AnnualCost)
	}
	low, high := slices.Min(levels), slices.Max(levels)
	margin := 0.08 * (high - low)
	dearest = max(dearest, 100)
	x := costAxis(s.Language, dearest)
	x.Min, x.Max = -0.03*dearest, 1.1*dearest
	return chart.Figure{Description: s.T("Expected deaths a year against annual cost"), Plots: []chart.Plot{{
		X: x, Y: chart.Axis{Label: s.T("Deaths a year"), Include: []float64{max(0, low-margin), high + margin}},
		Height: min(max(280, 14*float64(len(ce.Options))), 800), Layers: append(layers, labels),
	}}}.Draw(s.Language)
}

// costAxis returns one of annual costs up to about the dearest, without its range.
func costAxis(l lang.Language, dearest float64) chart.Axis {
	if dearest > 5e5 { // whole euros would run into each other
		return chart.Axis{Label: l.T("Annual cost (million EUR)"), Format: func(cost float64) string { return l.Plain(cost / 1e6) }}
	}
	return chart.Axis{Label: l.T("Annual cost (EUR)"), Format: l.Whole}
}
