package batch

import (
	"cmp"
	"slices"
	"sync"

	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
)

// escapeNumbers gives equal escapes one number.
type escapeNumbers struct {
	byPointer map[*egress.Escape]int
	keys      []string
}

func (n *escapeNumbers) of(e *egress.Escape) int {
	number, ok := n.byPointer[e]
	if !ok {
		key := Key(e)
		if number = slices.Index(n.keys, key); number < 0 {
			number, n.keys = len(n.keys), append(n.keys, key)
		}
		n.byPointer[e] = number
	}
	return number
}

// planner finds the distinct simulations at one site.
type planner struct {
	*site
	cache   *Cache
	filling bool
	numbers escapeNumbers
	byKey   map[string]*distinctFlow
	flows   []*distinctFlow
}

// plan finds the distinct simulations at the site, takes what it can from the memory and the cache,
// and points each order's outcomes at where they will be.
func (s *site) plan(p *plan, orders []Order) {
	x := planner{
		site: s, cache: p.options.Cache, filling: p.filling,
		numbers: escapeNumbers{byPointer: map[*egress.Escape]int{}}, byKey: map[string]*distinctFlow{},
	}
	s.memory = p.options.Memory
	known := s.memory.recall(s)
	for _, order := range s.orders {
		p.outcomes[order] = x.add(order, &orders[order], known)
	}
	stored := sync.OnceValue(func() map[id][]byte { return indexRecords(x.cache.Get(s.key)) })
	for _, f := range x.flows {
		x.settle(f, stored)
	}
	slices.SortStableFunc(s.pending, func(a, b *distinctFlow) int { return compareEffort(a.scenario, b.scenario) })
	if len(s.pending)+len(s.reruns) == 0 {
		s.memory.remember(s)
	}
}

// add takes the runs of an order, and returns their outcomes.
func (x *planner) add(number int, order *Order, known records) []*egress.Outcome {
	runs, asked := order.Runs(), 1
	if order.Uncounted {
		asked = 0
	}
	if same := known.same(runs); same != nil && !x.filling {
		x.memory.touch(same)
		x.hits += asked * len(runs)
		return same.outcomes()
	}
	own, fireAt := newRecord(runs), x.Flow.FireAt()
	known = known.like(own, fireAt)
	for i, run := range runs {
		key := Key(run.Scenario)
		f := x.byKey[key]
		if f == nil {
			f = &distinctFlow{scenario: run.Scenario, key: key, order: number, run: i}
			x.byKey[key], x.flows = f, append(x.flows, f)
		}
		f.asked += asked
		for _, escape := range run.Escapes {
			e, isNew := f.escape(escape, x.numbers.of(escape))
			if isNew && x.memory != nil {
				e.sides = &egress.Sides{}
				known.answer(e, i, run.Scenario, fireAt)
			}
			own.results = append(own.results, &e.result)
		}
	}
	if x.memory != nil {
		x.records = append(x.records, own)
	}
	return own.outcomes()
}

// settle decides what is left to do for a flow: nothing, some escapes through kept fields, or all of it.
func (x *planner) settle(f *distinctFlow, stored func() map[id][]byte) {
	known := func(e *distinctEscape) bool { return e.known }
	var kept *keptFields
	if x.filling || slices.ContainsFunc(f.escapes, func(e *distinctEscape) bool { return !e.known }) {
		kept, f.lane = x.memory.find(x.site, f.key)
	}
	for _, e := range f.escapes {
		if e.known || kept != nil || x.cache == nil {
			continue
		}
		e.id = idOf(f.key, x.numbers.keys[e.number])
		if record, ok := stored()[e.id]; ok {
			e.known = true
			decodeOutcome(record, &e.outcome)
		}
	}
	if x.filling { // an outcome from the cache lacks its sides
		known = func(e *distinctEscape) bool { return e.sides.Known() }
	}
	f.escapes = slices.DeleteFunc(f.escapes, known)
	if kept == nil && (len(f.escapes) > 0 || x.filling) {
		x.pending = append(x.pending, f)
		return
	}
	if x.hits += f.asked; len(f.escapes) > 0 {
		i := slices.IndexFunc(x.reruns, func(t task) bool { return t.kept == kept })
		if i < 0 {
			i, x.reruns = len(x.reruns), append(x.reruns, task{site: x.site, kept: kept})
		}
		x.reruns[i].flows = append(x.reruns[i].flows, f)
	}
}

// compareEffort puts scenarios together whose smoke spreads about as far and as fast, since a
// batch computes the cells and substeps that any of its lanes needs.
func compareEffort(a, b *flow.Scenario) int {
	if a.Responds != b.Responds {
		if a.Responds {
			return -1
		}
		return 1
	}
	return cmp.Or(cmp.Compare(a.Fire.Peak(), b.Fire.Peak()), cmp.Compare(a.Start, b.Start), cmp.Compare(a.Wind, b.Wind))
}
