package figure

import (
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
)

// Cases draws the expected deaths of each case as bars, with the reference as a line. The total
// and each hazard have a panel and a scale of their own, since one hazard may dwarf another.
func Cases(s *compare.Study) *chart.Canvas {
	scopes := panels(s)
	columns := panelColumns(len(scopes))
	f := chart.Figure{Description: s.T("Expected deaths a year of each case"), Columns: columns}
	for i, scope := range scopes {
		p := scopeBars(s, scope, 1+0.18*float64(columns))
		p.Y.Bare = i%columns > 0
		f.Plots = append(f.Plots, p)
	}
	return f.Draw(s.Language)
}

// panelColumns returns how many of some panels stand side by side.
func panelColumns(panels int) int {
	if panels == 4 {
		return 2
	}
	return min(panels, 3)
}

func panels(s *compare.Study) []compare.Scope { return totalFirst(s.Scopes()) }

// totalFirst returns the total and then each hazard, or the only hazard alone.
func totalFirst(scopes []compare.Scope) []compare.Scope {
	if len(scopes) == 2 {
		return scopes[:1]
	}
	last := len(scopes) - 1
	return append(scopes[last:], scopes[:last]...)
}

func scopeBars(s *compare.Study, scope compare.Scope, room float64) chart.Plot {
	above := chart.Bars{Name: s.T("above the reference"), Fill: strongFill}
	within := chart.Bars{Name: s.T("within the reference"), Fill: paleFill}
	neutral := chart.Bars{Fill: chart.Silver}
	reference := scope.Of(s.Reference)
	ends := make([]float64, len(s.Cases))
	for i := range s.Cases {
		risk := scope.Of(&s.Cases[i])
		if risk == nil {
			ends[i] = -1
			continue
		}
		bars := &within
		switch {
		case reference == nil || risk == reference:
			bars = &neutral
		case risk.FatalitiesPerYear > reference.FatalitiesPerYear:
			bars = &above
		}
		ends[i] = risk.FatalitiesPerYear
		bars.Bars = append(bars.Bars, chart.Bar{Y: float64(i), To: ends[i]})
	}
	return barPlot(s, s.Label(scope.Name), scope, []chart.Layer{neutral, above, within}, ends, room)
}

// Sizes draws the expected deaths of a hazard in each case, as bars stacked by the size of the fire.
func Sizes(s *compare.Study, hazard string) *chart.Canvas {
	sizes := s.PartNames(hazard, compare.BySize)
	if len(sizes) == 0 {
		return nil
	}
	// Neighbours differ in lightness, whatever the number of sizes.
	fills := []chart.Colour{"#fde8c4", "#f0a848", "#b34700", "#3d1500", "#b5dcf5", chart.Blue}
	ends := make([]float64, len(s.Cases))
	var layers []chart.Layer
	for k, size := range sizes {
		bars := chart.Bars{Name: s.Stored(size), Fill: fills[k%len(fills)]}
		for i := range s.Cases {
			if p := compare.Part(compare.Hazard(&s.Cases[i], hazard), compare.BySize, size); p != nil {
				bars.Bars = append(bars.Bars, chart.Bar{Y: float64(i), From: ends[i], To: ends[i] + p.FatalitiesPerYear})
				ends[i] += p.FatalitiesPerYear
			}
		}
		layers = append(layers, bars)
	}
	for i := range s.Cases {
		if compare.Hazard(&s.Cases[i], hazard) == nil {
			ends[i] = -1
		}
	}
	return chart.Figure{
		Description: s.T("Expected %s deaths a year of each case, by size", s.Stored(hazard)),
		Plots:       []chart.Plot{barPlot(s, "", compare.Scope{Name: hazard}, layers, ends, 1.13)},
	}.Draw(s.Language)
}

// barPlot adds axes, the reference line and figures to one bar for each case. A negative end marks
// a case without a bar. The axis is longer than the longest bar by the factor room, which
// leaves a column for the figures.
func barPlot(s *compare.Study, title string, scope compare.Scope, layers []chart.Layer, ends []float64, room float64) chart.Plot {
	names, figures := make([]string, len(s.Cases)), make([]string, len(s.Cases))
	format, longest := s.Column(ends), 0.0
	for i, end := range ends {
		names[i], longest = s.Cases[i].Name, max(longest, end)
		if end >= 0 {
			figures[i] = format(end)
		}
	}
	if reference := scope.Of(s.Reference); reference != nil {
		layers = append(layers, chart.Upright{Name: s.T("reference"), X: reference.FatalitiesPerYear, Pen: referencePen})
	}
	return chart.Plot{
		Title:  title,
		X:      chart.Axis{Label: s.T("Deaths a year"), Max: room * longest},
		Y:      rowAxis(names),
		Height: min(22*float64(len(names))+4, max(400, 13*float64(len(names)))),
		Layers: append(layers, rowFigures(figures, longest)),
	}
}
