package figure

import (
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

const (
	zonePitch = 32
	// mostZoneStrips is as many as fit on a page.
	mostZoneStrips = 21
)

// zoneKeys gives the zones from light to dark, so that a grey print tells them apart.
var zoneKeys = []struct {
	zone string
	name lang.Phrase
	fill chart.Colour
}{
	{results.CertainRescue, lang.Mark("certain self-rescue"), "#e3f1fa"},
	{results.ConditionalRescue, lang.Mark("conditional self-rescue"), "#e8952b"},
	{results.NoRescue, lang.Mark("no self-rescue"), "#3d1500"},
}

var fireMarker = chart.Marker{Shape: chart.Cross, Colour: "#a63f00", Radius: 3.4}

// A zoneStrip is the zones of one fire in one case.
type zoneStrip struct {
	name string
	tube results.Tube
	results.ZoneMap
}

// Zones draws the self-rescue zones of a tube: a panel for each fire, with a strip for each case.
// It returns as many drawings as it takes to keep each on a page.
func Zones(s *compare.Study, tube string) []*chart.Canvas {
	fires := zoneStrips(s, tube)
	from, to := math.Inf(1), math.Inf(-1)
	for _, st := range slices.Concat(fires...) {
		from, to = min(from, st.tube.FromM), max(to, st.tube.ToM)
	}
	var drawings []*chart.Canvas
	var plots []chart.Plot
	finish := func() {
		plots[len(plots)-1].X = ChainageAxis(s.Language, from, to)
		drawings = append(drawings, chart.Figure{Description: s.T("Self-rescue zones in tube %s", tube), Plots: plots}.Draw(s.Language))
		plots = nil
	}
	count := 0
	for _, fire := range fires {
		for strips := range slices.Chunk(fire, mostZoneStrips) {
			if count += len(strips); count > mostZoneStrips {
				finish()
				count = len(strips)
			}
			p := zonePlot(s, strips)
			p.X = ChainageAxis(s.Language, from, to)
			p.X.Label = ""
			plots = append(plots, p)
		}
	}
	if len(plots) > 0 {
		finish()
	}
	return drawings
}

// zoneStrips groups the first fire of every case, then the second, and so on, since the cases need
// not have their fires at the same places.
func zoneStrips(s *compare.Study, tube string) [][]zoneStrip {
	var fires [][]zoneStrip
	for i := range s.Cases {
		c, n := &s.Cases[i], 0
		t := tubeOf(c, tube)
		for _, z := range compare.Zones(c) {
			if t == nil || z.Tube != tube {
				continue
			}
			if n == len(fires) {
				fires = append(fires, nil)
			}
			fires[n] = append(fires[n], zoneStrip{c.Name, *t, z})
			n++
		}
	}
	return fires
}

func zonePlot(s *compare.Study, strips []zoneStrip) chart.Plot {
	n := float64(len(strips))
	p := chart.Plot{Y: chart.Axis{Min: n - 0.42, Max: -0.58}, Height: zonePitch * (n + 0.16)}
	for _, k := range zoneKeys {
		p.Layers = append(p.Layers, chart.Key{Name: s.Of(k.name), Fill: k.fill})
	}
	p.Layers = append(p.Layers, chart.Key{Name: s.T("fire"), Style: chart.Style{Marker: fireMarker}})
	var sizes, places []string
	for _, st := range strips {
		sizes, places = distinct.Append(sizes, st.Size), distinct.Append(places, s.Chainage(st.FireAtM))
	}
	p.Title = s.T("Tube %s: %s fire at %s", strips[0].Tube, strings.Join(s.StoredAll(sizes), s.T(" or ")), strings.Join(places, s.T(" or ")))
	for i, st := range strips {
		label := st.name
		if len(sizes) > 1 {
			label += ", " + s.Stored(st.Size)
		}
		p.Y.Ticks = append(p.Y.Ticks, chart.Tick{At: float64(i), Label: label})
		p.Layers = append(p.Layers, chart.Drawing(func(c *chart.Canvas, f *chart.Frame) { st.draw(c, f, f.Y(float64(i))) }))
		p.Layers = append(p.Layers, exitKeys(s, &st.tube)...)
	}
	return p
}

// draw sets the fire above the strip and the exits beneath it, where neither hides a zone or the other.
func (st zoneStrip) draw(c *chart.Canvas, f *chart.Frame, y float64) {
	const half = 6
	pen := chart.Pen{Colour: chart.Grey, Width: 0.6}
	c.Line(pen, chart.Point{X: f.X(st.tube.FromM), Y: y}, chart.Point{X: f.X(st.tube.ToM), Y: y})
	for _, k := range zoneKeys { // the worst last, so that no neighbour covers a short one
		for _, z := range st.Stretches {
			if z.Zone == k.zone {
				c.Rect(chart.Box{X: f.X(z.FromM), Y: y - half, W: f.X(z.ToM) - f.X(z.FromM), H: 2 * half}, k.fill, pen)
			}
		}
	}
	c.Mark(chart.Point{X: f.X(st.FireAtM), Y: y - half - 5}, fireMarker)
	markExits(c, f, y+half+4.5, &st.tube, ExitMarker)
}
