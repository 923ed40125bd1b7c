package uncertainty

import (
	"gonum.org/v1/gonum/floats"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/probability/sampling"
)

// A sample that needs its own simulations computes only a part of its tree: some events, and in each
// one batch of flows. Each flow counts with the inverse of its chance to be drawn, so every sum is
// unbiased. The study's own run guides the chances, and decides nothing else.

// draw says which part of a tree to compute. The zero value stands for all of it.
type draw struct {
	// events is the number drawn from each Group.
	events int
	// key decides the random numbers. Cases with the same key draw nearly the same flows, so that most of their noise cancels.
	key uint64
}

// guidance holds the shares of the draws that follow each measure of a flow: its part of the
// expected deaths; of the third, sixth and twelfth power of its worst toll, which serve ever more of the tail of
// the F-N curve; and of the frequency and the flows that can occur, which find what was harmless in the study's own run.
var guidance = [...]float64{0.55, 0.1, 0.1, 0.08, 0.12, 0.05}

// flowUnits is the flows of one event, with those that were equal in the study's own run as one unit.
type flowUnits struct {
	*risk.Event
	// of holds the unit of each path that decides a flow.
	of       []int
	measures [][len(guidance)]float64
	// occurs marks the paths that have a frequency.
	occurs []bool
}

// unitsOf measures the flows of an event by its own probabilities, and the tolls of the nearest event of the baseline.
func (b *baseline) unitsOf(e *risk.Event) flowUnits {
	sim, base := e.Simulated, b.nearest(e)
	if base == nil {
		base = &baseEvent{units: e.Tree.Paths(sim.FlowDepth), deaths: make([][2]float64, e.Tree.Paths(sim.EscapeDepth))}
		for path := range base.units {
			base.unit = append(base.unit, path)
		}
	}
	u := flowUnits{e, base.unit, make([][len(guidance)]float64, base.units), make([]bool, len(base.unit))}
	number, each := 0, len(base.deaths)/len(base.unit)
	e.Tree.Walk(sim.EscapeDepth, func(_ eventtree.Path, probability float64) {
		if f, deaths, m := e.Frequency*probability, base.deaths[number], &u.measures[u.of[number/each]]; f > 0 {
			u.occurs[number/each] = true
			cube := deaths[1] * deaths[1] * deaths[1]
			sixth := cube * cube
			*m = [...]float64{m[0] + f*deaths[0], m[1] + f*cube, m[2] + f*sixth, m[3] + f*sixth*sixth, m[4] + f, 1}
		}
		number++
	})
	return u
}

// apply gives weights to those of a job's simulated events that are drawn.
func (d draw) apply(b *baseline, events []*risk.Event) {
	var names []string
	groups := map[string][]flowUnits{}
	for _, e := range events {
		if groups[e.Group] == nil {
			names = append(names, e.Group)
		}
		groups[e.Group] = append(groups[e.Group], b.unitsOf(e))
	}
	for g, name := range names {
		group := groups[name]
		ofUnits, ofEvents := chances(group)
		for _, e := range sampling.Systematic(ofEvents, d.events, sampling.Random(d.key, uint64(g))) {
			u, factors := group[e.Item], make([]float64, len(ofUnits[e.Item]))
			for _, unit := range sampling.Systematic(ofUnits[e.Item], kernel.Lanes, sampling.Random(d.key, uint64(g), uint64(e.Item))) {
				factors[unit.Item] = 1 / (e.Probability * unit.Probability)
			}
			u.Weights = make([]float64, len(u.of))
			for path, unit := range u.of {
				if u.occurs[path] {
					u.Weights[path] = factors[unit]
				}
			}
		}
	}
}

// chances returns the weights by which the units of each event are drawn, and the events.
func chances(group []flowUnits) (ofUnits [][]float64, ofEvents []float64) {
	var totals [len(guidance)]float64
	for _, u := range group {
		for _, m := range u.measures {
			floats.Add(totals[:], m[:])
		}
	}
	for _, u := range group {
		weights := make([]float64, len(u.measures))
		for unit, m := range u.measures {
			for k, share := range guidance {
				if totals[k] > 0 {
					weights[unit] += share * m[k] / totals[k]
				}
			}
		}
		ofUnits, ofEvents = append(ofUnits, weights), append(ofEvents, sampling.Sum(weights))
	}
	return ofUnits, ofEvents
}
