package figure

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/results"
)

var errorPen = chart.Pen{Colour: chart.Ink}

// NamedBand is one row of a chart of bands.
type NamedBand struct {
	Name string
	results.Band
}

// BandPanel is some bands on one axis. If Limit is not empty, it names a line at 1.
type BandPanel struct {
	Title, Axis, Limit string
	Bands              []NamedBand
}

// Bands draws each band as a bar from its 5th to its 95th percentile, with its median and its plain value.
func Bands(l lang.Language, description string, panels ...BandPanel) *chart.Canvas {
	panels = slices.DeleteFunc(panels, func(p BandPanel) bool { return len(p.Bands) == 0 })
	if len(panels) == 0 {
		return nil
	}
	f := chart.Figure{Description: description, Columns: min(len(panels), 2)}
	for _, panel := range panels {
		bars := chart.Bars{Name: l.T("5 % to 95 %"), Fill: paleFill}
		median := chart.Series{Name: l.T("median"), Style: chart.Style{Marker: chart.Marker{Shape: chart.Dot, Colour: chart.Ink}}}
		plain := chart.Series{Name: l.T("plain run"), Style: chart.Style{Marker: chart.Marker{Shape: chart.Diamond, Colour: strongFill, Hollow: true, Radius: 4.5}}}
		var names []string
		for i, b := range panel.Bands {
			y := float64(i)
			names, bars.Bars = append(names, b.Name), append(bars.Bars, chart.Bar{Y: y, From: b.P05, To: b.P95})
			median.X, median.Y, plain.X, plain.Y = append(median.X, b.P50), append(median.Y, y), append(plain.X, b.Nominal), append(plain.Y, y)
		}
		p := chart.Plot{
			Title: panel.Title, X: chart.Axis{Label: panel.Axis}, Y: rowAxis(names),
			Height: 22*float64(len(names)) + 4, Layers: []chart.Layer{bars, plain, median},
		}
		if panel.Limit == "" {
			p.X.Include = []float64{0}
		} else {
			p.Layers = append(p.Layers, chart.Upright{Name: panel.Limit, X: 1, Pen: referencePen})
		}
		f.Plots = append(f.Plots, p)
	}
	return f.Draw(l)
}

// FNBands draws a panel for each case, with the band of its F-N curve and the sampling error of that band's edges.
func FNBands(l lang.Language, cases []results.UncertainCase) *chart.Canvas {
	top, most := 0.0, 8.0
	var reference []results.FNBand
	for _, c := range cases {
		if c.Verdict == results.Reference {
			reference = c.FN
		}
		for _, b := range c.FN {
			top = max(top, b.P95, b.Nominal)
		}
	}
	if top == 0 {
		return nil
	}
	top = decadeAbove(top)
	bottom := min(fnFloor, top/1e4)
	for _, c := range cases {
		for _, b := range c.FN {
			if b.P95 >= bottom {
				most = max(most, float64(b.N))
			}
		}
	}
	f := chart.Figure{Description: l.T("Bands on the F-N curve of each case"), Columns: panelColumns(len(cases))}
	for i, c := range cases {
		line := func(bands []results.FNBand, of func(results.Band) float64) (xs, ys []float64) {
			for _, b := range bands {
				xs, ys = append(xs, float64(b.N)), append(ys, max(of(b.Band), bottom/1e3))
			}
			return xs, ys
		}
		area := func(name string, fill chart.Colour, errors float64) chart.Band {
			band := chart.Band{Name: name, Fill: fill}
			band.X, band.Low = line(c.FN, func(b results.Band) float64 { return b.P05 - errors*b.Error.P05 })
			_, band.High = line(c.FN, func(b results.Band) float64 { return b.P95 + errors*b.Error.P95 })
			return band
		}
		series := func(name string, bands []results.FNBand, pen chart.Pen, of func(results.Band) float64) chart.Series {
			xs, ys := line(bands, of)
			return chart.Series{Name: name, X: xs, Y: ys, Style: chart.Style{Pen: pen}}
		}
		median := func(b results.Band) float64 { return b.P50 }
		p := chart.Plot{
			Title: c.Name, Height: 300 - 40*float64(f.Columns),
			X: chart.Axis{Label: l.T("Deaths N"), Log: true, Min: 1, Max: 1.3 * most},
			Y: chart.Axis{Label: l.T("N or more deaths, a year"), Log: true, Min: bottom, Max: top},
			Layers: []chart.Layer{
				area(l.T("two standard errors beyond it"), "#f0c9a0", 2), area(l.T("5 % to 95 %"), paleFill, 0),
				series(l.T("median"), c.FN, chart.Pen{Colour: chart.Blue, Width: 1.6}, median),
				series(l.T("plain run"), c.FN, chart.Pen{Colour: strongFill, Dash: []float64{2, 2}}, func(b results.Band) float64 { return b.Nominal }),
			},
		}
		if reference != nil && c.Verdict != results.Reference {
			p.Layers = append(p.Layers, series(l.T("median of the reference"), reference, referencePen, median))
		}
		if i%f.Columns > 0 {
			p.Y.Label, p.Y.Bare = "", true
		}
		f.Plots = append(f.Plots, p)
	}
	return f.Draw(l)
}

// inputRows returns a plot with two units of height for each name: one for the name, and below it one for its bars.
func inputRows(title, axis string, names []string, layers ...chart.Layer) chart.Plot {
	labels := func(c *chart.Canvas, f *chart.Frame) {
		font := chart.Font{Size: 10, Halo: true}
		for i, name := range names {
			c.Text(chart.Point{X: f.Box.X + 4, Y: f.Y(rowAt(i) - 0.85)}, font.Shorten(name, f.Box.W-8), font)
		}
	}
	return chart.Plot{
		Title: title, X: chart.Axis{Label: axis}, Height: 30*float64(len(names)) + 4, OwnLegend: true,
		Y:      chart.Axis{Min: rowAt(len(names)-1) + 0.7, Max: rowAt(0) - 1.5, Ticks: []chart.Tick{{At: -10}}, Bare: true},
		Layers: append(layers, chart.Drawing(labels)),
	}
}

func rowAt(i int) float64 { return 2 * float64(i) }

// whisker returns the line of two standard errors to each side of a value, or none for no error.
func whisker(row int, value, standardError, least, most float64) chart.Series {
	if standardError == 0 {
		return chart.Series{}
	}
	return chart.Series{
		X: []float64{max(value-2*standardError, least), min(value+2*standardError, most)},
		Y: []float64{rowAt(row), rowAt(row)}, Style: chart.Style{Pen: errorPen},
	}
}

// SobolPlot shows the first-order and total indices of some drivers.
func SobolPlot(l lang.Language, title string, drivers []results.Driver) chart.Plot {
	alone, joint := chart.Bars{Name: l.T("first order"), Fill: chart.Sky}, chart.Bars{Name: l.T("with interactions"), Fill: chart.Orange}
	var names []string
	var whiskers []chart.Layer
	for i, d := range drivers {
		names, whiskers = append(names, d.Name), append(whiskers, whisker(i, d.Total, d.TotalError, 0, 1))
		alone.Bars, joint.Bars = append(alone.Bars, chart.Bar{Y: rowAt(i), To: d.FirstOrder}), append(joint.Bars, chart.Bar{Y: rowAt(i), From: d.FirstOrder, To: d.Total})
	}
	p := inputRows(title, l.T("Share of the variance"), names, append([]chart.Layer{alone, joint}, whiskers...)...)
	p.X.Max = 1
	return p
}

// TornadoPlot shows how far each input alone moves the expected deaths from those of a plain run.
func TornadoPlot(l lang.Language, title string, nominal float64, swings []results.Swing) chart.Plot {
	bars := [2]chart.Bars{{Name: l.T("input at 5 %"), Fill: paleFill}, {Name: l.T("input at 95 %"), Fill: strongFill}}
	shorter := [2]chart.Bars{{Fill: paleFill}, {Fill: strongFill}}
	var names []string
	var whiskers []chart.Layer
	for i, s := range swings {
		names = append(names, s.Name)
		ends := [2]float64{s.AtP05, s.AtP95}
		for k, end := range ends {
			bar := chart.Bar{Y: rowAt(i), From: nominal, To: end}
			// Where both ends lie on one side, the shorter bar is drawn again on top.
			if bars[k].Bars = append(bars[k].Bars, bar); math.Abs(end-nominal) < math.Abs(ends[1-k]-nominal) && (end-nominal)*(ends[1-k]-nominal) > 0 {
				shorter[k].Bars = append(shorter[k].Bars, bar)
			}
		}
		whiskers = append(whiskers, whisker(i, s.AtP05, s.AtP05Error, 0, math.Inf(1)), whisker(i, s.AtP95, s.AtP95Error, 0, math.Inf(1)))
	}
	layers := []chart.Layer{chart.Upright{X: nominal, Pen: chart.Pen{Colour: chart.Grey}}, bars[0], bars[1], shorter[0], shorter[1]}
	return inputRows(title, l.T("Deaths a year"), names, append(layers, whiskers...)...)
}

// SideBySide draws plots in two columns.
func SideBySide(l lang.Language, description string, plots ...chart.Plot) *chart.Canvas {
	if len(plots) == 0 {
		return nil
	}
	return chart.Figure{Description: description, Columns: min(len(plots), 2), Plots: plots}.Draw(l)
}
