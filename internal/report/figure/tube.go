package figure

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// The symbols of a tube's equipment.
var (
	ExitMarker   = chart.Marker{Shape: chart.Triangle, Colour: chart.Green, Radius: 3.6}
	FanMarker    = chart.Marker{Shape: chart.Diamond, Colour: chart.Blue, Radius: 3.4}
	DamperMarker = chart.Marker{Shape: chart.Square, Colour: chart.Grey, Hollow: true}
)

// Tube draws the profile of a tube of the case in focus, and beneath it its equipment.
func Tube(s *compare.Study, tube *results.Tube) *chart.Canvas {
	above, below := profile(s, tube), equipment(s, tube)
	above.X, below.X = ChainageAxis(s.Language, tube.FromM, tube.ToM), ChainageAxis(s.Language, tube.FromM, tube.ToM)
	above.X.Label, above.X.Bare = "", true
	return chart.Figure{Description: s.T("Tube %s and its equipment", tube.Name), Plots: []chart.Plot{above, below}}.Draw(s.Language)
}

// profile draws the height of the road above its start, with that of the reference if it differs.
func profile(s *compare.Study, tube *results.Tube) chart.Plot {
	p := chart.Plot{
		Title:     s.T("Tube %s, one-way toward rising chainage", tube.Name),
		Y:         chart.Axis{Label: s.T("Elevation (m)"), Include: []float64{0, 2}},
		Height:    100,
		OwnLegend: true,
	}
	if tube.TwoWay {
		p.Title = s.T("Tube %s, two-way", tube.Name)
	} else if tube.Falling {
		p.Title = s.T("Tube %s, one-way toward falling chainage", tube.Name)
	}
	road := elevation(tube)
	road.Name, road.Style = s.Focus.Name, chart.Style{Pen: chart.Pen{Colour: chart.Ink, Width: 2}}
	if other := tubeOf(s.Reference, tube.Name); other != nil {
		if reference := elevation(other); !same(reference.Y, road.Y) {
			reference.Name, reference.Style = s.Reference.Name, chart.Style{Pen: chart.Pen{Colour: chart.Silver, Width: 4}}
			p.Layers = append(p.Layers, reference)
		}
	}
	p.Layers = append(p.Layers, road, gradientLabels(s, tube, road))
	return p
}

// gradientLabels writes each gradient beside the road, unless it would touch the one before.
func gradientLabels(s *compare.Study, tube *results.Tube, road chart.Series) chart.Drawing {
	return func(c *chart.Canvas, f *chart.Frame) {
		font := chart.Font{Size: 10, Halo: true}
		taken := math.Inf(-1)
		for i, st := range stretches(tube, gradient) {
			text := s.Plain(math.Round(100*st.value)/100) + " %"
			width := font.Width(text)
			at := f.At((st.from+st.to)/2, (road.Y[i]+road.Y[i+1])/2)
			at.X = max(f.Box.X+2, min(at.X-width/2, f.Box.Right()-width-2))
			if at.Y -= 11; at.Y < f.Box.Y+7 {
				at.Y += 24
			}
			if at.X > taken+4 {
				c.Text(at, text, font)
				taken = at.X + width
			}
		}
	}
}

func gradient(s results.Segment) float64 { return s.GradientPercent }

func elevation(tube *results.Tube) chart.Series {
	line := chart.Series{X: []float64{tube.FromM}, Y: []float64{0}}
	for _, st := range stretches(tube, gradient) {
		line.X = append(line.X, st.to)
		line.Y = append(line.Y, line.Y[len(line.Y)-1]+(st.to-st.from)*st.value/100)
	}
	return line
}

// A stretch is a run of segments that agree in one property.
type stretch struct{ from, to, value float64 }

func stretches(tube *results.Tube, property func(results.Segment) float64) []stretch {
	var runs []stretch
	for _, s := range tube.Segments {
		if n := len(runs); n > 0 && runs[n-1].value == property(s) {
			runs[n-1].to = s.ToM
		} else {
			runs = append(runs, stretch{s.FromM, s.ToM, property(s)})
		}
	}
	return runs
}

// A strip is one row of the drawing of a tube's geometry and equipment.
type strip struct {
	name string
	draw func(c *chart.Canvas, f *chart.Frame, y float64)
}

// equipment draws a row each for traffic, gradients, curves, sections, ramps, fans, ducts, dampers and exits.
func equipment(s *compare.Study, tube *results.Tube) chart.Plot {
	strips := []strip{
		trafficStrip(s, tube),
		stretchStrip(s, s.T("Gradient (%)"), tube, gradient, false),
		stretchStrip(s, s.T("Radius (m)"), tube, func(s results.Segment) float64 { return s.RadiusM }, true),
		stretchStrip(s, s.T("Section (m²)"), tube, func(s results.Segment) float64 { return s.AreaM2 }, false),
	}
	if len(tube.RampsM) > 0 {
		strips = append(strips, markerStrip(s.T("Ramps"), tube.RampsM, chart.Marker{Shape: chart.Dot, Colour: chart.Ink, Radius: 3.4}))
	}
	if len(tube.Fans) > 0 {
		strips = append(strips, fanStrip(s, tube.Fans))
	}
	if len(tube.SupplyM) > 0 {
		strips = append(strips, ductStrip(s.T("Supply duct"), tube.SupplyM, "#b5dcf5"))
	}
	if len(tube.ExhaustM) > 0 {
		strips = append(strips, ductStrip(s.T("Exhaust duct"), tube.ExhaustM, chart.Grey))
	}
	if len(tube.DampersM) > 0 {
		strips = append(strips, markerStrip(s.T("Dampers"), tube.DampersM, DamperMarker))
	}
	exits, keys := exitStrips(s, tube.Name)
	strips = append(strips, exits...)

	p, names := chart.Plot{Height: 18 * (float64(len(strips)) + 0.2), OwnLegend: true}, make([]string, len(strips))
	for i, st := range strips {
		names[i] = st.name
		p.Layers = append(p.Layers, chart.Drawing(func(c *chart.Canvas, f *chart.Frame) { st.draw(c, f, f.Y(float64(i))) }))
	}
	p.Y, p.Layers = rowAxis(names), append(p.Layers, keys...)
	return p
}

// stretchStrip draws a box with its value for each stretch. A value too wide for its box is set
// smaller, or left out. With gaps, the value 0 is a plain line, as a straight is among curves.
func stretchStrip(s *compare.Study, name string, tube *results.Tube, property func(results.Segment) float64, gaps bool) strip {
	return strip{name, func(c *chart.Canvas, f *chart.Frame, y float64) {
		for _, st := range stretches(tube, property) {
			left, right := f.X(st.from), f.X(st.to)
			if gaps && st.value == 0 {
				c.Line(chart.Pen{Colour: chart.Grey, Width: 0.6}, chart.Point{X: left, Y: y}, chart.Point{X: right, Y: y})
				continue
			}
			c.Rect(chart.Box{X: left, Y: y - 7, W: right - left, H: 14}, chart.Wash, chart.Pen{Colour: chart.Grey, Width: 0.6})
			text := s.Plain(math.Round(100*st.value) / 100)
			for _, size := range []float64{10, 8} {
				if font := (chart.Font{Size: size, Align: chart.Centre}); font.Width(text) < right-left-1 {
					c.Text(chart.Point{X: (left + right) / 2, Y: y}, text, font)
					break
				}
			}
		}
	}}
}

func markerStrip(name string, places []float64, m chart.Marker) strip {
	return strip{name, func(c *chart.Canvas, f *chart.Frame, y float64) {
		for _, x := range places {
			c.Mark(chart.Point{X: f.X(x), Y: y}, m)
		}
	}}
}

// fanStrip marks each group, and names each cluster of groups where there is room beside it.
func fanStrip(s *compare.Study, fans []results.FanGroup) strip {
	fans = slices.SortedStableFunc(slices.Values(fans), func(a, b results.FanGroup) int { return cmp.Compare(a.AtM, b.AtM) })
	return strip{s.T("Jet fans"), func(c *chart.Canvas, f *chart.Frame, y float64) {
		const clusterGap = 90 // pixels
		font := chart.Font{Size: 10}
		taken := f.Box.X
		for first, i, count := 0, 0, 0; i < len(fans); i++ {
			x, next := f.X(fans[i].AtM), f.Box.Right()
			c.Mark(chart.Point{X: x, Y: y}, FanMarker)
			count += fans[i].Count
			if i+1 < len(fans) {
				if next = f.X(fans[i+1].AtM); next-x < clusterGap {
					continue
				}
			}
			text := fans[i].Name
			if first < i {
				text = s.T("%s to %s", fans[first].Name, text)
			}
			text = fmt.Sprintf("%s (%d)", text, count)
			width := font.Width(text) + 8
			if start := f.X(fans[first].AtM) - width; x+width < next-6 {
				c.Text(chart.Point{X: x + 8, Y: y}, text, font)
				x += width
			} else if start > taken+6 {
				c.Text(chart.Point{X: start, Y: y}, text, font)
			}
			first, count, taken = i+1, 0, x
		}
	}}
}

// trafficStrip draws arrows in each direction that the traffic takes.
func trafficStrip(s *compare.Study, tube *results.Tube) strip {
	return strip{s.T("Traffic"), func(c *chart.Canvas, f *chart.Frame, y float64) {
		const arrows = 6
		for i := range arrows {
			x, sign := f.X(tube.FromM+(tube.ToM-tube.FromM)*(float64(i)+0.5)/arrows), 1.0
			if tube.TwoWay && i%2 == 1 || !tube.TwoWay && tube.Falling {
				sign = -1
			}
			c.Line(chart.Pen{Colour: chart.Ink}, chart.Point{X: x - 14*sign, Y: y}, chart.Point{X: x + 8*sign, Y: y})
			c.Polygon(chart.Ink, chart.Pen{}, chart.Point{X: x + 14*sign, Y: y}, chart.Point{X: x + 7*sign, Y: y - 3}, chart.Point{X: x + 7*sign, Y: y + 3})
		}
	}}
}

// ductStrip draws a bar between each pair of ends.
func ductStrip(name string, ends []float64, fill chart.Colour) strip {
	return strip{name, func(c *chart.Canvas, f *chart.Frame, y float64) {
		for i := 1; i < len(ends); i += 2 {
			left, right := f.X(ends[i-1]), f.X(ends[i])
			c.Rect(chart.Box{X: left, Y: y - 3.5, W: right - left, H: 7}, fill, chart.Pen{Colour: chart.Grey, Width: 0.6})
		}
	}}
}
