package validation

import (
	"math"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/tunnel"
)

// Rig is a tube in which fans hold the air at a set velocity against a steady fire.
type Rig struct {
	Section tunnel.Section
	// Downhill is the gradient down which the air flows.
	Downhill float64
	// Power is the fire's heat release rate.
	Power float64
}

// Box returns a rectangular section.
func Box(width, height float64) tunnel.Section {
	return tunnel.Section{Shape: "box", Area: width * height, Perimeter: 2 * (width + height), Width: width, Height: height}
}

// Critical returns the critical velocity of Li, Lei and Ingason, with the gradient factor of NFPA 502, in air of 10 C.
func (r Rig) Critical() float64 {
	const enthalpy = 1.2466 * 1005 * 283.15
	h := r.Section.Height
	size, froude := r.Power/(enthalpy*math.Sqrt(kernel.Gravity)*math.Pow(h, 2.5)), 0.43
	if size <= 0.15 {
		froude = 0.81 * math.Cbrt(size)
	}
	return froude * math.Sqrt(kernel.Gravity*h) * (1 + 0.0374*math.Pow(100*r.Downhill, 0.8))
}

// Length returns their backlayering length at a share of the critical velocity.
func (r Rig) Length(share float64) float64 { return -18.5 * r.Section.Height * math.Log(share) }

// backlayerRise, in K, marks the tip of a backlayer in the rig.
const backlayerRise = 10

// Backlayers returns the simulated length of the backlayer after 15 minutes, at each of up to 16 velocities.
func (r Rig) Backlayers(p param.Set, velocities []float64) ([]float64, error) {
	const length, fire, duration = 1500, 900, 900
	t := &tunnel.Tube{
		To: length, Lanes: 1, SpeedLimit: tunnel.Uniform(length, 20.0), InflowLoss: 0.5, OutflowLoss: 1,
		Gradient: tunnel.Uniform(length, -r.Downhill), Friction: tunnel.Uniform(length, 0.02), Section: tunnel.Uniform(length, r.Section),
		Ventilation: tunnel.Ventilation{
			JetFans: tunnel.JetFans{Thrust: 40 * r.Section.Area, JetSpeed: 40, Efficiency: 1, Reversible: true, Groups: []tunnel.FanGroup{{At: 10, Count: 60}}},
			Control: tunnel.Control{Gain: 3, IntegralTime: 40, DerivativeTime: 5},
		},
	}
	site := &method.NewSimulation(t, p).Site(fire).Flow
	site.Duration = duration
	var scenarios []*flow.Scenario
	for _, u := range velocities {
		scenarios = append(scenarios, &flow.Scenario{
			Fire: curve.Curve{{Time: 120}, {Time: 300, Value: r.Power}}, Responds: true, SetPoint: u, InitialFlow: new(u * r.Section.Area),
		})
	}
	prepared, lengths := flow.Prepare(site), make([]float64, len(velocities))
	solver := flow.Solver{Kernel: kernel.Available()[0], Watch: func(v flow.Snapshot) {
		for lane := range lengths {
			if v.Time() >= duration {
				lengths[lane] = tip(prepared.Grid, func(cell int) float64 { return v.Air(lane, cell).Ceiling - site.Model.Ambient })
			}
		}
	}}
	_, err := solver.Run(prepared, scenarios)
	return lengths, err
}

// tip returns how far before the fire the ceiling is warm. The last warm cell counts by the share
// that its rise is of its neighbour's, since a front within a cell is spread over all of it.
func tip(g *flow.Grid, rise func(cell int) float64) float64 {
	for cell := 1; cell < g.Fire; cell++ {
		if rise(cell) < backlayerRise {
			continue
		}
		share := 1.0
		if cell+1 < g.Fire {
			share = min(rise(cell)/rise(cell+1), 1)
		}
		return g.At - g.Faces[cell] + share*(g.Faces[cell]-g.Faces[cell-1])
	}
	return 0
}

// SimulatedCritical returns the least velocity that leaves no backlayer, to 2 % of the correlation's.
// It is NaN if that is not between 0.6 and 1.3 times the correlation's.
func (r Rig) SimulatedCritical(p param.Set) (float64, error) {
	for _, first := range []float64{0.6, 0.9, 1.2} {
		var velocities []float64
		for i := range kernel.Lanes {
			velocities = append(velocities, (first+0.02*float64(i))*r.Critical())
		}
		lengths, err := r.Backlayers(p, velocities)
		if err != nil || lengths[0] == 0 {
			return math.NaN(), err
		}
		for i, length := range lengths {
			if length == 0 {
				return velocities[i], nil
			}
		}
	}
	return math.NaN(), nil
}

// CorrelationRigs returns the tubes and fires in which the simulation is held to the correlations.
func CorrelationRigs() []Rig {
	var rigs []Rig
	for _, r := range []Rig{{Section: Box(10, 5)}, {Section: Box(9, 7)}, {Section: Box(10, 5), Downhill: 0.04}} {
		for _, r.Power = range []float64{5e6, 10e6, 30e6, 50e6, 100e6} {
			rigs = append(rigs, r)
		}
	}
	return rigs
}

// lengthShares holds the shares of the critical velocity at which backlayers are compared.
var lengthShares = []float64{0.4, 0.6, 0.8}

// Lengths returns the correlation's length, as the measured one, and the simulated length at each of lengthShares.
func (r Rig) Lengths(p param.Set) ([]Pair, error) {
	var velocities []float64
	for _, share := range lengthShares {
		velocities = append(velocities, share*r.Critical())
	}
	lengths, err := r.Backlayers(p, velocities)
	pairs := make([]Pair, len(lengths))
	for i, length := range lengths {
		pairs[i] = Pair{Measured: r.Length(lengthShares[i]), Predicted: length}
	}
	return pairs, err
}

// ModelTunnel is one of Wu and Bakar's measurements, scaled to a height of 5 m at the same Froude number.
type ModelTunnel struct {
	Name string
	Rig
	Measured float64
}

func modelTunnels(t table) []ModelTunnel {
	var out []ModelTunnel
	widths, heights, diameters := t.numbers("width_m"), t.numbers("height_m"), t.numbers("hydraulic_diameter_m")
	powers, velocities := t.numbers("hrr_W"), t.numbers("critical_velocity_ms")
	for i, name := range t.texts("tunnel") {
		scale := 5 / heights[i]
		section := Box(scale*widths[i], 5)
		if name == "E" { // a half circle on upright walls
			radius := section.Width / 2
			section.Area -= (2 - math.Pi/2) * radius * radius
			section.Perimeter = 4 * section.Area / (scale * diameters[i])
		}
		out = append(out, ModelTunnel{name, Rig{Section: section, Power: powers[i] * math.Pow(scale, 2.5)}, velocities[i] * math.Sqrt(scale)})
	}
	return out
}
