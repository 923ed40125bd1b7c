package flow

import (
	"cmp"
	"math"

	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/physics/traffic"
)

// tinyShare, times a fire's greatest burning rate, is the concentration of smoke that counts as none.
const tinyShare = 1e-8

// largestFitted, in W, is the largest fire of the tests to which the plume is fitted. Up to it, the plume
// keeps all its smoke however stale its air is, as it does in that fit.
const largestFitted = 110e6

// painfulFlux, in kW/m2, is the least radiation that gives a dose.
const painfulFlux = 2.5

func (m *Model) leastFlux() float64 { return min(cmp.Or(m.LeastFlux, painfulFlux), painfulFlux) }

// inputs says until when each kind of input changes in any lane.
type inputs struct {
	fire, traffic, control float64
	// responds says whether the ventilation starts in any lane.
	responds bool
}

// startLanes gives each lane its wind and its initial flow. A lane without a scenario holds still air.
func (s *Solver) startLanes() {
	state, m := s.state, &s.Model
	from, to := s.Response.weights(float64(s.constants.FireArea))
	state.Controller.WeightFrom, state.Controller.WeightTo = fill(float32(from)), fill(float32(to))
	cold := s.coldTube()
	for l, sc := range s.scenarios {
		peak := 0.0
		for _, p := range sc.Fire {
			peak, s.inputs.fire = max(peak, p.Value/m.Fuel.Heat), max(s.inputs.fire, p.Time)
		}
		// The air may feed only a small part of a huge fire, and the trace must be small beside that part.
		state.Tiny[l] = float32(tinyShare * min(peak, largestFitted/m.Fuel.Heat))
		if s.PoolReach == 0 && sc.Fire.Peak() <= largestFitted {
			state.Overdraw[l] = math.MaxFloat32
		}
		if s.Gas != nil {
			state.Tiny[l], s.inputs.fire = float32(tinyGas*sc.Release.Mean(0, s.Duration)*s.Duration), s.Duration
		}
		s.fields.FlameReach[l] = 1.01 * math.Sqrt(peak*float64(s.constants.Flame)/m.leastFlux()+square(s.PoolReach))
		s.fields.Ignition[l] = sc.Ignition()
		state.Wind[l], state.Speed[l] = float32(sc.Wind/m.Density()), float32(sc.Traffic.Speed)
		s.inputs.traffic = max(s.inputs.traffic, sc.Traffic.Settled(s.Duct.To-s.Duct.From))
		if sc.Responds {
			state.Controller.SetPoint[l], state.Controller.MostSmoke[l] = float32(sc.SetPoint), m.seenSmoke()
			if s.Response.WithTraffic && !sc.Traffic.Congested || s.Gas != nil {
				state.Controller.MostSmoke[l] = math.MaxFloat32
			}
			s.inputs.responds, s.inputs.control = true, max(s.inputs.control, sc.Start+m.ExtractionRunUp)
		}

		var flow float64
		if sc.InitialFlow != nil {
			flow = *sc.InitialFlow
		} else {
			flow = cold.steadyFlow(sc)
		}
		state.Momentum[l] = float32(flow)*state.Inertia[l] + float32(cold.momentum)
		state.Approach[l] = float32(flow + cold.gainedAtFire)
		state.Controller.Reading[l] = float32(flow*from + (flow+cold.gained)*to)
	}
}

type dragAreas struct{ standing, forward, backward float64 }

func newDragAreas(t *traffic.Traffic, side int, v traffic.Vehicles) dragAreas {
	a := dragAreas{v.Standing*t.DragArea + t.Obstacle/2, v.Approaching * t.DragArea, v.Leaving * t.DragArea}
	if side == traffic.Beyond {
		a.forward, a.backward = a.backward, a.forward
	}
	return a
}

// setInputs gives the kernel the means over a step of all that follows the clock.
func (s *Solver) setInputs(step int) {
	from := float64(step) * s.Model.Step
	to := from + s.Model.Step
	s.state.Time = fill(float32(from))
	// Each input is set once more after its last change, and then stands.
	since := from - s.Model.Step
	if since <= s.inputs.fire {
		for l, sc := range s.scenarios {
			if s.Gas != nil {
				s.state.Burning[l] = float32(sc.Release.Mean(from, to))
			} else {
				s.state.Burning[l] = float32(sc.Fire.Mean(from, to) / s.Model.Fuel.Heat)
			}
		}
	}
	if since <= s.inputs.traffic {
		s.setTraffic((from + to) / 2)
	}
	if since <= s.inputs.control || s.Openings != nil {
		s.setControl(from, to)
	}
	for i, running := range s.Fans {
		s.groups[i].Scheduled = fill(float32(running.Mean(from, to)))
	}
}

func (s *Solver) setTraffic(time float64) {
	for side, into := range [2]*kernel.Side{&s.state.Before, &s.state.Beyond} {
		var a dragAreas
		for l, sc := range s.scenarios {
			t, length := &sc.Traffic, s.Grid.Lengths[side]
			if !sc.blocks() {
				a = newDragAreas(t, side, t.Undisturbed(side, length))
			} else {
				a = newDragAreas(t, side, t.At(time, side, length))
			}
			into.Standing[l], into.Forward[l], into.Backward[l] = float32(a.standing), float32(a.forward), float32(a.backward)
		}
	}
}

func (s *Solver) setControl(from, to float64) {
	for l, sc := range s.scenarios {
		if sc.Responds {
			s.state.Controller.Active[l] = float32(min(max(to-sc.Start, 0), s.Model.Step))
		}
	}
	s.setVents(from, to)
}
