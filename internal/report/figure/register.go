package figure

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// Limits draws how much of its limit each target of a case uses, with a panel for each year.
func Limits(s *compare.Study, c *results.Case) *chart.Canvas {
	var targets, names []string
	longest := 100.0
	for _, name := range compare.TargetNames(c) {
		for i := range c.Years {
			if t := compare.Target(&c.Years[i], name); t != nil && t.Use != nil {
				if longest = max(longest, 100**t.Use); !slices.Contains(targets, name) {
					targets, names = append(targets, name), append(names, lang.Capital(s.TargetName(name)))
				}
			}
		}
	}
	if targets == nil {
		return nil
	}
	f := chart.Figure{Description: s.T("Use of each limit"), Columns: min(len(c.Years), 2)}
	for i := range c.Years {
		within, above := chart.Bars{Name: s.T("within the limit"), Fill: paleFill}, chart.Bars{Name: s.T("above the limit"), Fill: strongFill}
		figures := make([]string, len(targets))
		for row, name := range targets {
			if t := compare.Target(&c.Years[i], name); t != nil && t.Use != nil {
				bars := &within
				if t.Exceeded() {
					bars = &above
				}
				bars.Bars, figures[row] = append(bars.Bars, chart.Bar{Y: float64(row), To: 100 * *t.Use}), s.Use(t)
			}
		}
		x := chart.Axis{Label: s.T("Use of the limit (%)"), Max: longest * (1 + 0.19*float64(f.Columns))}
		p := labelledBars(names, figures, x, longest*1.01, within, above, chart.Upright{Name: s.T("limit"), X: 100, Pen: referencePen})
		p.Title, p.Y.Bare = compare.YearName(&c.Years[i]), i%f.Columns > 0
		f.Plots = append(f.Plots, p)
	}
	return f.Draw(s.Language)
}

// drawnHazards is the number of hazards that HazardShares draws apart.
const drawnHazards = 12

// HazardShares draws each hazard's share of a year's deaths, closures and cost. Those with the least are drawn as one.
func HazardShares(s *compare.Study, y *results.Year) *chart.Canvas {
	titles := []string{s.T("Deaths"), s.T("Road closed"), s.T("Railway closed"), s.T("Risk cost")}
	type entry struct {
		name   string
		shares []float64
	}
	var entries []entry
	total := make([]float64, len(titles))
	for i := range y.Hazards {
		h := &y.Hazards[i]
		entries = append(entries, entry{s.HazardTitle(h), []float64{h.Share.Fatalities, h.Share.Closure.Road, h.Share.Closure.Rail, h.Share.Cost}})
		for k, share := range entries[i].shares {
			total[k] += share
		}
	}
	if len(entries) < 2 || slices.Max(total) == 0 {
		return nil
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(slices.Max(b.shares), slices.Max(a.shares)) })
	if len(entries) > drawnHazards+1 {
		rest := entry{s.T("All other hazards"), make([]float64, len(titles))}
		for _, e := range entries[drawnHazards:] {
			for k, share := range e.shares {
				rest.shares[k] += share
			}
		}
		entries = append(entries[:drawnHazards], rest)
	}

	f := chart.Figure{Description: s.T("Share of each hazard"), Columns: 2}
	for k, title := range titles {
		if total[k] == 0 {
			continue
		}
		var names, figures []string
		bars := chart.Bars{Fill: chart.Silver}
		for row, e := range entries {
			names, figures = append(names, e.name), append(figures, s.Share(e.shares[k], 1))
			bars.Bars = append(bars.Bars, chart.Bar{Y: float64(row), To: 100 * e.shares[k]})
		}
		p := labelledBars(names, figures, chart.Axis{Label: s.T("Share (%)"), Max: 140}, 100, bars)
		p.Title, p.Y.Bare = title, len(f.Plots)%2 > 0
		f.Plots = append(f.Plots, p)
	}
	f.Columns = min(f.Columns, len(f.Plots))
	return f.Draw(s.Language)
}

// RiskCosts draws the risk cost of each case and year, as bars stacked by its parts.
func RiskCosts(s *compare.Study) *chart.Canvas {
	fills := []chart.Colour{"#b34700", "#fde8c4", chart.Blue, "#b5dcf5", chart.Ink}
	var stacks []chart.Bars
	var names, figures []string
	longest := 0.0
	for i := range s.Cases {
		for _, y := range s.Cases[i].Years {
			if y.Total.Cost == nil {
				continue
			}
			titles, parts := s.CostParts(y.Total.Cost)
			end := 0.0
			for k, part := range parts {
				if k == len(stacks) {
					stacks = append(stacks, chart.Bars{Name: titles[k], Fill: fills[k]})
				}
				if part > 0 {
					stacks[k].Bars = append(stacks[k].Bars, chart.Bar{Y: float64(len(names)), From: end, To: end + part/1e6})
				}
				end += part / 1e6
			}
			names = append(names, strings.TrimSpace(s.Cases[i].Name+" "+compare.YearName(&y)))
			figures, longest = append(figures, s.Short(end)), max(longest, end)
		}
	}
	if longest == 0 {
		return nil
	}
	layers := make([]chart.Layer, len(stacks))
	for k, stack := range stacks {
		layers[k] = stack
	}
	p := labelledBars(names, figures, chart.Axis{Label: s.T("Risk cost (million EUR a year)"), Max: 1.13 * longest}, longest, layers...)
	return chart.Figure{Description: s.T("Risk cost of each case and year"), Plots: []chart.Plot{p}}.Draw(s.Language)
}

// yearCurves returns a title for each year of the case in focus, and the curve of each case that has that year.
func yearCurves(s *compare.Study, of func(*results.Losses) [][2]float64) (titles []string, sets [][]curve) {
	for _, year := range s.Focus.Years {
		titles, sets = append(titles, compare.YearName(&year)), append(sets, caseCurves(s, func(c *results.Case) ([][2]float64, bool) {
			if i := slices.IndexFunc(c.Years, func(y results.Year) bool { return y.Year == year.Year }); i >= 0 {
				return of(&c.Years[i].Total), true
			}
			return nil, false
		}))
	}
	return titles, sets
}

// FNYears draws the F-N curves of the deaths in all cases, with a panel for each year.
func FNYears(s *compare.Study) *chart.Canvas {
	titles, sets := yearCurves(s, func(l *results.Losses) [][2]float64 { return l.FN })
	return fnFigure(s, s.T("F-N curves of all cases"), titles, sets, panelColumns(len(sets)), 300)
}

// FNClosures draws how often closures last a number of days or more, with a row for each year and a
// panel for the road, the railway and both.
func FNClosures(s *compare.Study) *chart.Canvas {
	modes := s.Modes()
	f := chart.Figure{Description: s.T("F-N curves of closures"), Columns: modes, Plots: make([]chart.Plot, modes*len(s.Focus.Years))}
	x := chart.Axis{Label: s.T("Days closed N"), Log: true, Min: math.Inf(1)}
	y := chart.Axis{Label: s.T("N or more days, a year"), Log: true, Min: math.Inf(1)}
	sets := make([][]curve, len(f.Plots))
	for mode := range modes {
		years, curves := yearCurves(s, func(l *results.Losses) [][2]float64 { return l.ClosureFN.List()[mode] })
		for i, year := range years {
			f.Plots[i*modes+mode].Title, sets[i*modes+mode] = strings.TrimSpace(s.Of(compare.ModeNames[mode])+" "+year), curves[i]
			for _, c := range curves[i] {
				for _, p := range c.fn {
					x.Min, x.Max, y.Min, y.Max = min(x.Min, p[0]/2), max(x.Max, 2*p[0]), min(y.Min, p[1]), max(y.Max, p[1])
				}
			}
		}
	}
	if y.Max == 0 {
		return nil
	}
	x.Min, y.Max = min(x.Min, x.Max/100), decadeAbove(y.Max)
	y.Min = min(max(fnFloor, decadeBelow(y.Min)), y.Max/1e3)
	for i := range f.Plots {
		p := &f.Plots[i]
		if p.X, p.Y, p.Height = x, y, 220; i%modes > 0 {
			p.Y.Label, p.Y.Bare = "", true
		}
		for _, c := range sets[i] {
			line, from := chart.Series{Name: c.name, Style: c.style}, x.Min
			for _, point := range c.fn {
				line.X, line.Y, from = append(line.X, from, point[0]), append(line.Y, point[1], point[1]), point[0]
			}
			line.X, line.Y = append(line.X, from), append(line.Y, y.Min/2)
			p.Layers = append(p.Layers, line)
		}
	}
	return f.Draw(s.Language)
}
