package results

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/tunnel"
)

// NewTube returns a tube as results describe it.
func NewTube(t *tunnel.Tube) Tube {
	out := Tube{
		Name: t.Name, FromM: t.From, ToM: t.To, TwoWay: t.TwoWay,
		ExitsM: t.Exits, DampersM: t.Ventilation.Extraction.Dampers(),
		Falling: t.Falling, CrossPassagesM: t.CrossPassages, RampsM: t.Ramps,
	}
	if d := t.Ventilation.Supply; d.Flow > 0 {
		out.SupplyM = []float64{d.From, d.To}
	}
	if d := t.Ventilation.Exhaust; d.Flow > 0 {
		out.ExhaustM = []float64{d.From, d.To}
	}
	for _, g := range t.Ventilation.JetFans.Groups {
		out.Fans = append(out.Fans, FanGroup{Name: g.Name, AtM: g.At, Count: g.Count})
	}
	bounds := slices.Concat([]float64{t.From, t.To}, t.Gradient.Boundaries(), t.Radius.Boundaries(), t.Section.Boundaries())
	slices.Sort(bounds)
	bounds = slices.Compact(bounds)
	for i, to := range bounds[1:] {
		section := t.Section.At(to)
		s := Segment{
			FromM: bounds[i], ToM: to, GradientPercent: math.Round(t.Gradient.At(to)*1e10) / 1e8,
			AreaM2: section.Area, HeightM: section.Height,
		}
		if radius := t.Radius.At(to); !math.IsInf(radius, 1) {
			s.RadiusM = radius
		}
		out.Segments = append(out.Segments, s)
	}
	return out
}
