package openpsa

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"example.com/tunnelrisk/internal/probability/faulttree"
)

// formula returns the node of a formula, which is that of a gate or else of an event tree.
func (r *reader) formula(e *element, in scope, ofGate bool) *faulttree.Node {
	switch e.tag {
	case "constant":
		return faulttree.Constant(r.boolean(e))
	case "event", "gate", "basic-event", "house-event":
		kind := cmp.Or(e.attribute("type"), e.tag)
		if spaceOf(kind) != "event" {
			r.fail(e, fmt.Sprintf("the type of %s cannot be %.40q", e, kind), "write gate, basic-event or house-event")
		} else if d := r.use(e, kind, in); d != nil && d.node != nil {
			d.used = d.used || ofGate
			return d.node
		}
		return faulttree.Constant(false)
	}
	args := make([]*faulttree.Node, len(e.children))
	for i, child := range e.children {
		args[i] = r.formula(child, in, ofGate)
	}
	not := func(n *faulttree.Node) *faulttree.Node { return faulttree.Gate(faulttree.Not, n) }
	atLeast := func(k int) *faulttree.Node { return &faulttree.Node{Kind: faulttree.AtLeast, Min: k, Args: args} }
	switch e.tag {
	case "and":
		return faulttree.Gate(faulttree.And, args...)
	case "or":
		return faulttree.Gate(faulttree.Or, args...)
	case "not":
		return not(args[0])
	case "nand":
		return not(faulttree.Gate(faulttree.And, args...))
	case "nor":
		return not(faulttree.Gate(faulttree.Or, args...))
	case "imply":
		return faulttree.Gate(faulttree.Or, not(args[0]), args[1])
	}
	// The rest count their arguments, so that a repeated one would change the figure.
	seen := map[*faulttree.Node]bool{}
	for i, arg := range args {
		if seen[arg] && e.children[i].name() != "" && slices.ContainsFunc(e.children[:i], func(c *element) bool { return c.name() == e.children[i].name() }) {
			r.fail(e.children[i], fmt.Sprintf("%s stands twice in %s", e.children[i], e), "keep one of the two")
			break
		}
		seen[arg] = true
	}
	switch e.tag {
	case "xor":
		return faulttree.Gate(faulttree.Xor, args...)
	case "iff":
		return not(faulttree.Gate(faulttree.Xor, args...))
	case "atleast":
		return atLeast(r.whole(e, "min", 1, len(args)))
	}
	least := r.whole(e, "min", 0, len(args))
	return faulttree.Gate(faulttree.And, atLeast(least), not(atLeast(r.whole(e, "max", least, len(args))+1)))
}

// whole returns an attribute that is a whole number within limits, or the least after a fault.
func (r *reader) whole(e *element, attribute string, least, most int) int {
	n, err := strconv.Atoi(e.attribute(attribute))
	if err != nil || n < least || n > most {
		r.fail(e, fmt.Sprintf("%s has %s=%.40q", e, attribute, e.attribute(attribute)), fmt.Sprintf("give a whole number from %d to %d", least, most))
		return least
	}
	return n
}

func (r *reader) boolean(e *element) bool {
	value := e.attribute("value")
	if !slices.Contains([]string{"true", "1", "false", "0"}, value) {
		r.fail(e, fmt.Sprintf("%s has the value %.40q", e, value), "write true or false")
	}
	return value == "true" || value == "1"
}

func (r *reader) defineBasicEvent(d *definition) {
	if d.owner != nil {
		r.define(d.owner, d.element)
		return
	}
	d.node = &faulttree.Node{Name: d.id, Probability: r.probability(d.element, d.scope, nil)}
}

// defineGroup gives the members of a common-cause group their nodes.
func (r *reader) defineGroup(d *definition) {
	g := faulttree.Group{Name: d.id, Model: faulttree.Model(d.attribute("model"))}
	for _, member := range d.members {
		g.Members = append(g.Members, member.id)
	}
	distribution, factors := d.child("distribution"), d.child("factors")
	if single := d.child("factor"); single != nil {
		factors = &element{children: []*element{single}}
	}
	switch {
	case !slices.Contains([]faulttree.Model{faulttree.Beta, faulttree.MGL, faulttree.Alpha, faulttree.Phi}, g.Model):
		r.fail(d.element, fmt.Sprintf("%s has the model %.40q, which is not supported", d.element, g.Model), "write beta-factor, MGL, alpha-factor or phi-factor")
		return
	case d.members == nil || distribution == nil || factors == nil:
		r.fail(d.element, fmt.Sprintf("%s lacks a part", d.element), "give it <members>, <distribution> and <factors>, each once")
		return
	}
	before := len(r.faults)
	g.Probability = r.probability(distribution, d.scope, nil)
	if len(g.Members) > 1 {
		g.Factors = r.factors(factors.children, &g, d.scope)
	}
	if len(r.faults) > before {
		return
	}
	if cause, remedy := g.Check(); cause != "" {
		r.fail(d.element, fmt.Sprintf("%s %s", d.element, cause), remedy)
	}
	if r.faults != nil {
		return
	}
	for i, gate := range g.Expand() {
		d.members[i].node = gate
		r.elements += len(gate.Args)
	}
	if r.elements > maxElements {
		r.fail(d.element, fmt.Sprintf("with the events of %s, the model passes the limit of %d elements", d.element, maxElements), "use the beta model, or fewer factors")
	}
}

// factors returns those of a group by rising level. One without a level follows the one before it.
func (r *reader) factors(list []*element, g *faulttree.Group, in scope) []float64 {
	first := g.FirstLevel()
	values, level := make([]float64, len(list)), first-1
	given := make([]bool, len(list))
	for _, e := range list {
		if level++; e.attribute("level") != "" {
			level = r.whole(e, "level", first, len(g.Members))
		}
		if i := level - first; i >= len(list) || given[i] {
			r.fail(e, fmt.Sprintf("<factor> has the level %d, so that a level is missing or repeated", level), fmt.Sprintf("give each level once, from %d upward", first))
		} else {
			values[i], given[i] = r.probability(e, in, nil), true
		}
	}
	return values
}
