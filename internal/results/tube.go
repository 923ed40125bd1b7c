package results

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/tunnel"
)

// Tube is what a drawing of a tube needs. In a reference case it is the reference tube.
type Tube struct {
	Name     string     `json:"name"`
	FromM    float64    `json:"from_m"`
	ToM      float64    `json:"to_m"`
	TwoWay   bool       `json:"two_way"`
	Segments []Segment  `json:"segments"`
	ExitsM   []float64  `json:"exits_m,omitempty"`
	DampersM []float64  `json:"dampers_m,omitempty"`
	Fans     []FanGroup `json:"fans,omitempty"`
	// Falling marks a one-way tube whose traffic runs toward FromM.
	Falling bool `json:"falling,omitempty"`
	// CrossPassagesM holds those of ExitsM that lead into another tube.
	CrossPassagesM []float64 `json:"cross_passages_m,omitempty"`
	RampsM         []float64 `json:"ramps_m,omitempty"`
	// SupplyM and ExhaustM hold the two ends of each air duct that the tube has.
	SupplyM  []float64 `json:"supply_m,omitempty"`
	ExhaustM []float64 `json:"exhaust_m,omitempty"`
}

// Segment is a stretch of a tube with one geometry.
type Segment struct {
	FromM           float64 `json:"from_m"`
	ToM             float64 `json:"to_m"`
	GradientPercent float64 `json:"gradient_percent"`
	// RadiusM is left out on a straight.
	RadiusM float64 `json:"radius_m,omitempty"`
	AreaM2  float64 `json:"area_m2"`
	HeightM float64 `json:"height_m"`
}

// FanGroup is a group of jet fans.
type FanGroup struct {
	Name  string  `json:"name"`
	AtM   float64 `json:"at_m"`
	Count int     `json:"count"`
}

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
