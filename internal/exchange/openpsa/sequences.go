package openpsa

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/results"
)

// path is what has been collected on the way through the event trees of an initiating event. Each
// branch has its own copy.
type path struct {
	initiator *definition
	tree      scope
	forks     *fork
	// formula is the conjunction of the formulas, and factor the product of the expressions, if weighed.
	formula *faulttree.Node
	factor  float64
	weighed bool
	// houses is nil if no house event was set.
	houses *houses
	// link is the event tree in which the path goes on.
	link *element
	// ends holds the paths so far, by their sequence.
	ends map[*definition][]term
}

// fork is a state that a functional event has on a path, after those before it.
type fork struct {
	event, state string
	before       *fork
}

func (f *fork) stateOf(event string) string {
	for ; f != nil; f = f.before {
		if f.event == event {
			return f.state
		}
	}
	return ""
}

// houses holds the house events that a path has set, and the copies of the gates above them.
type houses struct {
	set, copies map[*faulttree.Node]*faulttree.Node
}

// sequences returns those of each initiating event, by name.
func (r *reader) sequences() []target {
	var all []target
	r.steps = 0
	for _, d := range r.definitions {
		tree := d.attribute("event-tree")
		if tree == "" {
			continue
		}
		p := path{initiator: d, formula: faulttree.Constant(true), factor: 1, ends: map[*definition][]term{}}
		r.follow(r.find(d.element, "event-tree", tree, scope{}), p)
		byName := func(a, b *definition) int { return strings.Compare(a.id, b.id) }
		for _, s := range slices.SortedFunc(maps.Keys(p.ends), byName) {
			all = append(all, target{
				results.TreeResult{Kind: results.SequenceKind, InitiatingEvent: d.id, Name: s.id}, s.element, joined(p.ends[s]),
			})
		}
	}
	return all
}

// joined makes one term of those without a factor, as their formulas may overlap.
func joined(paths []term) []term {
	either := faulttree.Gate(faulttree.Or)
	var terms []term
	for _, t := range paths {
		if t.weighed {
			terms = append(terms, t)
		} else {
			either.Args = append(either.Args, t.formula)
		}
	}
	if either.Args != nil {
		terms = append(terms, term{formula: either, factor: 1})
	}
	return terms
}

// stopped counts a step, and reports whether the walk must end.
func (r *reader) stopped(p *path) bool {
	if r.steps++; r.steps > maxSteps && r.faults == nil {
		r.fail(p.initiator.element, fmt.Sprintf("the event trees of %s pass the limit of %d steps along all paths", p.initiator.element, maxSteps),
			"split them, or move forks into fault trees")
	}
	return r.steps > maxSteps
}

func (r *reader) follow(tree *definition, p path) {
	p.tree, p.forks, p.link = scope{path: tree.id}, nil, nil
	r.walk(tree.child("initial-state"), p)
}

func (r *reader) walk(e *element, p path) {
	if r.stopped(&p) {
		return
	}
	last := len(e.children) - 1
	if r.run(e.children[:last], &p); p.link != nil {
		r.misplacedLink(p.link)
		return
	}
	switch end := e.children[last]; end.tag {
	case "branch":
		r.walk(r.find(end, "branch", end.name(), p.tree).element, p)
	case "sequence":
		s := r.find(end, "sequence", end.name(), scope{})
		if r.run(s.children, &p); p.link != nil {
			r.follow(r.find(p.link, "event-tree", p.link.name(), scope{}), p)
		} else {
			p.ends[s] = append(p.ends[s], term{p.formula, p.factor, p.weighed})
		}
	default:
		event, before := end.attribute("functional-event"), p.forks
		if before.stateOf(event) != "" {
			r.fail(end, fmt.Sprintf("<fork> asks for %.100q a second time on one path", event), "give it a functional event of its own")
			return
		}
		for _, next := range end.children {
			p.forks = &fork{event, next.attribute("state"), before}
			r.walk(next, p)
		}
	}
}

// run carries out instructions.
func (r *reader) run(list []*element, p *path) {
	for _, e := range list {
		if r.stopped(p) {
			return
		}
		if p.link != nil {
			r.misplacedLink(p.link)
		}
		switch e.tag {
		case "set-house-event":
			h := &houses{map[*faulttree.Node]*faulttree.Node{}, map[*faulttree.Node]*faulttree.Node{}}
			if p.houses != nil {
				maps.Copy(h.set, p.houses.set)
			}
			h.set[r.find(e, "house-event", e.name(), scope{}).node] = faulttree.Constant(r.boolean(e.children[0]))
			p.houses, r.steps = h, r.steps+len(h.set)
		case "collect-formula":
			p.formula = faulttree.Gate(faulttree.And, p.formula, r.under(p.houses, r.collected[e]))
		case "collect-expression":
			p.factor, p.weighed = p.factor*r.probability(e, scope{}, p), true
		case "block":
			r.run(e.children, p)
		case "rule":
			r.run(r.find(e, "rule", e.name(), scope{}).children, p)
		case "event-tree":
			p.link = e
		case "if":
			if r.value(e.children[0], scope{}, p) != 0 {
				r.run(e.children[1:2], p)
			} else {
				r.run(e.children[2:], p)
			}
		}
	}
}

// under returns a formula with house events set. It shares the gates that have none below them.
func (r *reader) under(h *houses, n *faulttree.Node) *faulttree.Node {
	if h == nil || n.Kind == faulttree.Basic {
		return n
	}
	if known := cmp.Or(h.set[n], h.copies[n]); known != nil {
		return known
	}
	changed := *n
	changed.Args = make([]*faulttree.Node, len(n.Args))
	for i, arg := range n.Args {
		changed.Args[i] = r.under(h, arg)
	}
	if h.copies[n], r.steps = n, r.steps+1; !slices.Equal(changed.Args, n.Args) {
		h.copies[n] = &changed
	}
	return h.copies[n]
}

// test returns whether a path has an initiating event, or a state of a functional event.
func (r *reader) test(e *element, p *path) float64 {
	switch {
	case p == nil:
		return math.NaN() // checkTest has found fault with it
	case e.tag == "test-initiating-event":
		return truth(p.initiator.id == e.name())
	}
	return truth(p.forks.stateOf(e.name()) == e.attribute("state"))
}
