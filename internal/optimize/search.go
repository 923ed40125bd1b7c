// Package optimize finds the cheapest sufficient set of measures, and the front of cost against risk.
// It assumes nothing of how measures act together. A set is dropped only if a lower bound rules it out;
// forecasts decide only the order in which the others are computed, until the work allowed is spent.
package optimize

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// Outcome is what a set achieves.
type Outcome struct {
	Risk       float64
	Sufficient bool
	// Use is the part of what the criterion allows that the set uses. It only guides the search.
	Use float64
}

// Share is a part of the work of computing a set. Sets that are computed together do those with equal keys once.
type Share struct {
	Key  uint64
	Work float64
}

// Screened is what can be said of a set at little cost.
type Screened struct {
	// Invalid marks a set that cannot be built after all.
	Invalid bool
	// Outcome is the set's own if Exact. Otherwise the true risk is no lower, and the set can suffice only if this does.
	Outcome
	Exact bool
	// Known, if not nil, is the outcome of a set that is not Exact, but has been computed already.
	Known *Outcome
	// Shares and Own make up the work of computing it.
	Shares []Share
	Own    float64
}

// Model gives the outcomes of sets.
type Model interface {
	Screen([]Set) ([]Screened, error)
	// Compute is told the work that the sets are, and the most that may come after them.
	Compute(sets []Set, work, later float64) ([]Outcome, error)
}

// Limits bounds a search.
type Limits struct {
	// Work bounds that of all calls of Compute, and Round that of one. A call takes at least one set.
	Work, Round float64
	// Sets is the most that are listed. If there are more, the search goes from neighbour to neighbour.
	Sets int
}

// Result is that of a search. It names only sets whose outcome is exact, each list by rising cost.
type Result struct {
	// Best is nil if no set was found to suffice. Of equally cheap sets it has the least risk, and then the fewest measures.
	Best *Set
	// Front holds the sets that have less risk than any other that costs no more. Others holds the rest.
	Front, Others []Set
	// BestProven and FrontProven say that every other set has been computed or ruled out by its bound.
	BestProven, FrontProven bool
	// Listed says that all sets were screened. Of those that were, RuledOut needed no computing, and Open were left.
	Listed         bool
	RuledOut, Open int
}

// candidate is a valid set that has been screened.
type candidate struct {
	set  Set
	cost float64
	Screened
	// bound is what screening gave, and forecast what computing is expected to give.
	bound, forecast Outcome
	// forBest and forFront say that it is not exact, and could still be the best or on the front.
	forBest, forFront bool
}

type search struct {
	measures Measures
	model    Model
	limits   Limits
	seen     map[Set]bool
	// pool is in order of cost, then of the number of measures.
	pool  []*candidate
	best  *candidate
	front []*candidate
	// listedTo is the cost up to which the pool holds every set.
	listedTo, spent float64
}

// Search searches. The same model and limits give the same result.
func Search(measures Measures, model Model, limits Limits) (*Result, error) {
	x := &search{measures: measures, model: model, limits: limits, seen: map[Set]bool{}, listedTo: -1}
	singles := append(measures.around(0), 0)
	if err := x.screen(append(x.list(math.Inf(1)), singles...)); err != nil {
		return nil, err
	}
	for {
		x.settle()
		before := len(x.seen)
		if err := x.widen(); err != nil {
			return nil, err
		}
		x.settle()
		r := x.nextRound(singles)
		if len(r.chosen) == 0 && len(x.seen) == before {
			return x.result(), nil
		}
		if err := x.compute(r); err != nil {
			return nil, err
		}
	}
}

// list returns all sets up to a cost, or none if they are too many.
func (x *search) list(cost float64) []Set {
	sets, complete := x.measures.upTo(cost, x.limits.Sets)
	if complete {
		x.listedTo = cost
	}
	return sets
}

func (x *search) screen(sets []Set) error {
	sets = slices.DeleteFunc(sets, func(s Set) bool {
		known := x.seen[s]
		x.seen[s] = true
		return known
	})
	if len(sets) == 0 {
		return nil
	}
	screened, err := x.model.Screen(sets)
	for i, s := range screened {
		if !s.Invalid {
			c := &candidate{set: sets[i], cost: x.measures.Cost(sets[i]), Screened: s, bound: s.Outcome}
			if x.pool = append(x.pool, c); s.Known != nil {
				c.Outcome, c.Exact = *s.Known, true
			}
		}
	}
	slices.SortFunc(x.pool, func(a, b *candidate) int {
		return cmp.Or(cmp.Compare(a.cost, b.cost), bits.OnesCount64(uint64(a.set))-bits.OnesCount64(uint64(b.set)), cmp.Compare(a.set, b.set))
	})
	return err
}

// widen screens further sets where not all could be listed: those no dearer than the best, and the neighbours of the good ones.
func (x *search) widen() error {
	if math.IsInf(x.listedTo, 1) {
		return nil
	}
	var sets []Set
	if x.best != nil && x.best.cost > x.listedTo {
		if sets = x.list(x.best.cost); sets == nil && len(x.seen) < 2*x.limits.Sets {
			sets = x.measures.around(x.best.set)
		}
	}
	var near []Set
	for _, c := range x.front {
		near = append(near, slices.DeleteFunc(x.measures.around(c.set), func(s Set) bool { return x.seen[s] })...)
	}
	slices.Sort(near)
	near = slices.Compact(near)
	return x.screen(append(sets, near[:min(len(near), max(2*x.limits.Sets-len(x.seen), 0))]...))
}

// settle finds the best and the front among the exact sets, and which others their bounds leave open.
func (x *search) settle() {
	x.best, x.front = nil, nil
	for _, c := range x.pool {
		lowest := len(x.front) == 0 || c.Risk < x.front[len(x.front)-1].Risk
		better := c.Sufficient && (x.best == nil || c.cost == x.best.cost && c.Risk < x.best.Risk)
		c.forFront, c.forBest = lowest && !c.Exact, better && !c.Exact
		if c.Exact && better {
			x.best = c
		}
		if c.Exact && lowest {
			x.front = append(slices.DeleteFunc(x.front, func(other *candidate) bool { return other.cost == c.cost }), c)
		}
	}
}

func (x *search) compute(r *round) error {
	if len(r.chosen) == 0 {
		return nil
	}
	sets := make([]Set, len(r.chosen))
	for i, c := range r.chosen {
		sets[i] = c.set
	}
	x.spent += r.work
	open := x.where(func(c *candidate) bool { return (c.forBest || c.forFront) && !r.holds[c] })
	outcomes, err := x.model.Compute(sets, r.work, max(min(workOf(open), x.limits.Work-x.spent), 0))
	for i, o := range outcomes {
		r.chosen[i].Outcome, r.chosen[i].Exact = o, true
	}
	return err
}

func (x *search) result() *Result {
	listed := math.IsInf(x.listedTo, 1)
	r := &Result{Listed: listed, FrontProven: listed, BestProven: listed || x.best != nil && x.best.cost <= x.listedTo}
	if x.best != nil {
		r.Best = &x.best.set
	}
	for _, c := range x.pool {
		r.BestProven, r.FrontProven = r.BestProven && !c.forBest, r.FrontProven && !c.forFront
		switch {
		case slices.Contains(x.front, c):
			r.Front = append(r.Front, c.set)
		case c.Exact:
			r.Others = append(r.Others, c.set)
		case c.forBest || c.forFront:
			r.Open++
		default:
			r.RuledOut++
		}
	}
	return r
}
