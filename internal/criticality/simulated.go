package criticality

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/tunnel"
)

// bore is a tube under one set of parameters. Equal ones are shared.
type bore struct {
	tube       *tunnel.Tube
	parameters param.Set
	people     *people
	// owner is the id of the first structure that has it.
	owner string
	// tolls has an entry for each simulated event that any structure asks of it.
	tolls map[*inventory.Event]toll
}

func isSimulated(e *inventory.Event) bool {
	return e.Family == inventory.Fire || e.Family == inventory.Gas
}

// branch is a path of the tree down to the ventilation.
type branch struct {
	night, congested int
	probability      float64
	detected         bool
	method.Situation
}

// branches leaves out those that cannot happen. Nothing closes, ventilates or warns without detection.
func (b *bore) branches() []branch {
	var all []branch
	m, wind := b.people, b.tube.Wind[method.TypicalWind(b.tube)].Pressure
	m.states(&b.tube.Traffic, func(night, congested int, p float64) {
		add := func(share float64, detected, closes, ventilates bool) {
			if p*share > 0 {
				all = append(all, branch{night, congested, p * share, detected, method.Situation{
					Night: night == method.Night, Congested: congested == method.Congested, Wind: wind,
					Closes: closes, Ventilates: ventilates, Sprays: detected,
				}})
			}
		}
		add(m.detectionFails, false, false, false)
		for i, closure := range [2]float64{1 - m.closureFails, m.closureFails} {
			for j, ventilation := range [2]float64{1 - m.ventilationFails, m.ventilationFails} {
				add((1-m.detectionFails)*closure*ventilation, true, i != method.Fails, j != method.Fails)
			}
		}
	})
	return all
}

// accident is an event at mid-length of a bore.
type accident struct {
	*method.Accident
	bore  *bore
	event *inventory.Event
	sim   *method.Simulation
	flow  func(method.Situation) *flow.Scenario
}

func (b *bore) accident(e *inventory.Event) *accident {
	p, tube := b.parameters, *b.tube
	at, rate := (tube.From+tube.To)/2, p.Get(e.Base+".rate")
	if e.Family == inventory.Gas {
		tube.DetectionTime = max(tube.DetectionTime, p.Get("chlorine.detection_time"))
	}
	a := &accident{bore: b, event: e, sim: method.NewSimulation(&tube, p)}
	heat := p.Get("pool.fuel.heat")
	var fire curve.Curve
	switch e.Base {
	case "K01", "K02":
		a.Accident = a.sim.Gas(at, "chlorine")
		a.flow = func(s method.Situation) *flow.Scenario { return a.Release(p.Get("chlorine.mass"), rate, s) }
		return a
	case "B03":
		a.Accident = a.sim.Pool(at, 2*p.Get("B03.reach")*tube.Section.At(at).Width, 0)
		fire = burning(rate*heat, 1, p.Get("propane.mass")*heat)
	default:
		a.Accident = a.sim.Pool(at, p.Get(e.Base+".area"), 0)
		fire = burning(min(p.Get(e.Base+".power"), rate*heat), p.Get(e.Base+".growth"), p.Get("petrol.mass")*heat)
	}
	if start, power := p.Get("spread.time"), p.Get("spread.power"); e.Spreads && power > 0 {
		fire = together(fire, curve.Curve{{Time: start}, {Time: start + power/p.Get("fire.growth_rate"), Value: power}})
	}
	a.flow = func(s method.Situation) *flow.Scenario {
		s.Sprays = s.Sprays && e.Base != "B03" // water does not put out a jet of gas
		return a.Fire(fire, s)
	}
	return a
}

// burning returns a fire that grows to a power and holds it. It dies down on the last fifth of its energy.
func burning(power, growth, energy float64) curve.Curve {
	full := energy / power
	growth = min(growth, full/2)
	end := 0.8*full + growth/2
	return curve.Curve{{}, {Time: growth, Value: power}, {Time: end, Value: power}, {Time: end + 0.4*full}}
}

// together returns the sum of two fires without jumps.
func together(a, b curve.Curve) curve.Curve {
	var times []float64
	for _, point := range slices.Concat(a, b) {
		times = append(times, point.Time)
	}
	slices.Sort(times)
	var sum curve.Curve
	for _, time := range slices.Compact(times) {
		sum = append(sum, curve.Point{Time: time, Value: a.At(time) + b.At(time)})
	}
	return sum
}

func (a *accident) runs() []physics.Run {
	var runs []physics.Run
	for _, b := range a.bore.branches() {
		runs = append(runs, physics.Run{Scenario: a.flow(b.Situation), Escapes: []*egress.Escape{a.Escape(0, !b.detected)}})
	}
	return runs
}

func (a *accident) sum(outcomes []*egress.Outcome) (sum toll) {
	coaches := a.sim.Coaches(a.Site.Flow.At).Probabilities
	for i, b := range a.bore.branches() {
		for coach, p := range coaches[2*b.night+b.congested] {
			deaths := a.Harm.Toll(outcomes[i], a.Harm.Model, egress.Coach(coach), a.sim.Lighting).Deaths
			sum.add(b.probability*p, a.bore.people.rescued(deaths))
		}
	}
	return sum
}

// simulate fills in the tolls of the bores.
func simulate(ctx context.Context, bores []*bore, o batch.Options) (batch.Work, error) {
	var accidents []*accident
	var orders []batch.Order
	for _, b := range bores {
		for _, e := range inventory.Events[inventory.Tunnel] {
			if _, wanted := b.tolls[e]; wanted {
				a := b.accident(e)
				accidents, orders = append(accidents, a), append(orders, batch.Order{Site: a.Site, Runs: a.runs})
			}
		}
	}
	outcomes, work, err := batch.Compute(ctx, orders, o)
	if failure, ok := errors.AsType[*batch.Failure](err); ok {
		a := accidents[failure.Order]
		err = fmt.Errorf("the simulation of %s in %s failed, so there is no ranking: %w; "+
			"check its inputs for an extreme value, or try a smaller parameters.numerics.step", a.event.Code, a.bore.owner, failure)
	}
	if err != nil {
		return batch.Work{}, err
	}
	for i, a := range accidents {
		a.bore.tolls[a.event] = a.sum(outcomes[i])
	}
	return work, nil
}
