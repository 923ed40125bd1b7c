package flow

import (
	"math"

	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/tunnel"
)

// beamLength is the mean path of radiation through the gas, in heights of the section.
const beamLength = 1.5

func identity(x float64) float64 { return x }

func (d *Duct) meanSection(from, to float64) tunnel.Section {
	from, to = max(from, d.From), min(to, d.To)
	mean := func(f func(tunnel.Section) float64) float64 { return d.Section.Integral(from, to, f) / (to - from) }
	return tunnel.Section{
		Area:      mean(func(s tunnel.Section) float64 { return s.Area }),
		Perimeter: mean(func(s tunnel.Section) float64 { return s.Perimeter }),
		Width:     mean(func(s tunnel.Section) float64 { return s.Width }),
		Height:    mean(func(s tunnel.Section) float64 { return s.Height }),
	}
}

// wallResistance returns the integral of f / (2 D A^2) between two chainages.
func (d *Duct) wallResistance(from, to float64) float64 {
	sum, start := 0.0, from
	for _, piece := range d.Section {
		if end := min(piece.To, to); end > start {
			s := piece.Value
			sum += d.Friction.Integral(start, end, identity) / (2 * s.HydraulicDiameter() * square(s.Area))
			start = end
		}
	}
	return sum
}

// stepResistance returns the force against a flow from the area a into the area b, over rho Q^2.
// Part of it is lost (Borda and Carnot), and part only speeds the air up or slows it down.
func stepResistance(a, b float64) float64 {
	loss := square(1/a - 1/b)
	if b < a {
		loss = 0.5 * (1 - b/a) / square(b)
	}
	return 0.5 * (loss + 1/square(a) - 1/square(b))
}

// reach returns the factor by which a layer is faster when it climbs a gradient. That is the
// factor of NFPA 502 on the critical velocity; downhill we take its inverse.
func reach(climb float64) float64 {
	factor := 1 + 0.0374*math.Pow(100*math.Abs(climb), 0.8)
	if climb < 0 {
		return 1 / factor
	}
	return factor
}

// layOut returns the cells of a site, full of clean air at rest.
func (s *Site) layOut(g *Grid) ([]kernel.Cell, []kernel.Surround) {
	d := &s.Duct
	cells, surrounds := make([]kernel.Cell, g.Last()+3), make([]kernel.Surround, g.Last()+3)
	for i := range cells {
		cells[i].PerLower = fill(1)
		surrounds[i].Trace, surrounds[i].Seen = fill(kernel.Never), fill(kernel.Never)
	}
	for i := 1; i <= g.Last(); i++ {
		c, w := &cells[i], &surrounds[i]
		from, to := g.Faces[i-1], g.Faces[i]
		section, rise := d.meanSection(from, to), d.Gradient.Integral(from, to, identity)
		volume := section.Area * (to - from)
		c.Volume, c.PerVolume = float32(volume), float32(1/volume)
		c.Buoyant, c.Area = float32(kernel.Gravity*depth(section)), float32(section.Area)
		if i != 1 && i != g.Last() && i != g.Fire-1 && i != g.Fire {
			c.Sloped = 1
		}
		if i > 1 {
			cells[i-1].Dispersion = float32(s.Model.Layer.Dispersion*0.5/(g.Middle(i)-g.Middle(i-1))) * min(c.Area, cells[i-1].Area)
		}
		connect(&cells[i-1], c, i-g.Fire, rise/(to-from))

		w.PerArea, w.Perimeter = float32(1/section.Area), float32(section.Perimeter)
		w.Width = float32(min(section.Width, 0.45*section.Perimeter))
		w.Inertia = float32(d.Section.Integral(from, to, perArea))
		w.Drag = float32(d.Section.Integral(from, to, func(s tunnel.Section) float64 { return 0.5 / (s.Area * square(s.Area)) }))
		w.Friction = float32(d.wallResistance(from, to))
		w.Outward = float32(math.Copysign(float64(c.Area*c.Reach), g.Middle(i)-g.At))
		w.Optical = float32(s.Model.Layer.SootAbsorption * s.Model.Fuel.Extinction * beamLength * section.Height)
		w.Lift = float32(kernel.Gravity * rise)
		w.Convection = float32(convection / math.Pow(section.HydraulicDiameter(), 0.2))
		w.Head = float32(min(s.Model.HeadHeight/depth(section), 0.99))
		// The layer is a long strip as wide as the tube, three quarters of the way up.
		w.View = float32(section.Width / math.Hypot(section.Width, 2*max(0.75*section.Height-s.Model.HeadHeight, 0)))
		w.Distance2 = float32(square(g.Middle(i)-g.At) - square(s.PoolReach))
		w.Visible = s.Model.seenSmoke()
		switch {
		case i > g.Fire:
			w.FromPrevious = 0.5
		case i < g.Fire-1:
			w.FromNext = 0.5
		default: // The first smoke is over the flame, and not spread over the cell.
			w.Visible *= float32(min(s.Model.FlameRadius/(to-from), 1))
		}
		w.Lack = fill(w.Visible)
	}
	for i, x := range d.Section.Boundaries() {
		w, a, b := &surrounds[g.CellAt(x)], d.Section[i].Value, d.Section[i+1].Value
		w.Forward += float32(stepResistance(a.Area, b.Area))
		w.Backward += float32(stepResistance(b.Area, a.Area))
		// Where the ceiling steps, the middle of the section rises or falls with it.
		w.Lift += float32(kernel.Gravity * (depth(b) - depth(a)) / 2)
	}
	return cells, surrounds
}

// connect lets a cell's layer run out through the face that looks away from the fire. The cell is
// at a signed offset from the first one beyond the fire. Through the fire's own face a layer only
// goes where the air sweeps it back.
func connect(previous, c *kernel.Cell, offset int, gradient float64) {
	if offset < 0 {
		gradient = -gradient
	}
	c.Reach = float32(reach(gradient))
	width := c.Area * c.Reach
	if offset < 0 {
		previous.ForwardNext, previous.BackwardNext = -width, -width
	} else {
		c.ForwardOwn, c.BackwardOwn = width, width
	}
	switch offset {
	case -1:
		c.ForwardOwn = -width
	case 0:
		previous.BackwardNext = width
	}
}

func fill(x float32) kernel.Vec {
	var v kernel.Vec
	for l := range v {
		v[l] = x
	}
	return v
}

// fanGroups returns the groups of a site, all at rest.
func (s *Site) fanGroups() []kernel.FanGroup {
	fans := s.Duct.Fans
	groups := make([]kernel.FanGroup, len(fans.Groups))
	for i, group := range fans.Groups {
		area := s.Duct.meanSection(group.At-0.5, group.At+0.5).Area
		groups[i] = kernel.FanGroup{
			Count:   float32(group.Count),
			PerArea: float32(1 / area),
			Thrust:  float32(fans.Thrust * fans.Efficiency / (area * s.Model.Density())),
		}
		if s.Response.uses(group.At) {
			groups[i].Allowed = fill(float32(group.Count))
		}
	}
	return groups
}

// depth returns the height that governs a layer's speed: the mean one, which is less than a vault's crown.
func depth(s tunnel.Section) float64 { return min(s.Height, s.Area/s.Width) }

func perArea(s tunnel.Section) float64 { return 1 / s.Area }

func square(x float64) float64 { return x * x }
