package risk

import (
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/probability/fn"
)

// Toll is the harm of one end state. For a hazard of the register, Deaths and Injuries include those
// of its losses, and simulated holds the other deaths.
type Toll struct {
	method.Toll
	losses    *method.Losses
	entry     int
	simulated float64
}

// Toll returns that of an end state, under the harm model that counts or under the other.
func (e *Event) toll(path eventtree.Path, outcome *egress.Outcome, other bool) (t Toll) {
	switch sim := e.Simulated; {
	case sim != nil:
		model := sim.Harm.Model
		if other {
			model = sim.Harm.Other()
		}
		coach, factor := sim.Count(path)
		t.Toll = sim.Harm.Toll(outcome, model, coach, factor)
	case e.Stated != nil:
		t.Deaths, t.Injuries = e.Stated(path)
	}
	if e.Losses != nil {
		t.entry = e.Losses.Index(path)
		t.losses, t.simulated = e.Losses.Entries[t.entry], t.Deaths
		t.Deaths, t.Injuries = e.Losses.Harm(t.entry, t.simulated)
	}
	return t
}

// Times returns the sums of events with this toll.
func (t *Toll) Times(frequency float64) Sums { return Sums{1, t.Deaths, t.Injuries}.times(frequency) }

// AddTo adds events with this toll to a spectrum.
func (t *Toll) AddTo(s *fn.Spectrum, frequency float64) {
	if t.losses == nil {
		s.Add(frequency, t.Deaths, t.AtRisk)
		return
	}
	squares := 0.0
	if t.simulated > 0 {
		squares = t.simulated * t.simulated / max(t.AtRisk, t.simulated)
	}
	for _, stated := range t.losses.Tolls {
		if deaths := stated.Deaths + t.simulated; deaths > 0 {
			// The margin keeps a rounding error from adding a person.
			s.Add(frequency*stated.Probability, deaths, deaths*deaths/(stated.Squares+squares)-1e-9)
		}
	}
}
