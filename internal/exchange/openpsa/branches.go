package openpsa

import (
	"fmt"
	"slices"
)

// The checks in this file cover every part of the event trees, whether or not a path reaches it.

func (r *reader) checkEventTree(d *definition) {
	first := d.child("initial-state")
	for _, e := range d.children {
		if e.tag == "initial-state" && e != first {
			r.fail(e, fmt.Sprintf("%s has a second <initial-state>", d.element), "keep one of the two")
		}
	}
	if first == nil {
		r.fail(d.element, fmt.Sprintf("%s has no <initial-state>", d.element), "add one, with the first fork")
		return
	}
	r.checkBranch(first, scope{path: d.id})
}

func endsBranch(e *element) bool { return e.tag == "fork" || e.tag == "sequence" || e.tag == "branch" }

// checkBranch checks the instructions in an element of an event tree, and the end that follows them.
func (r *reader) checkBranch(e *element, tree scope) {
	last := len(e.children) - 1
	if slices.IndexFunc(e.children, endsBranch) != last {
		r.fail(e, fmt.Sprintf("%s must have one <fork>, <sequence> or <branch>, at its end", e), "put its instructions first, and then one of these")
		return
	}
	r.checkInstructions(e.children[:last], false)
	switch end := e.children[last]; end.tag {
	case "sequence":
		r.use(end, "sequence", scope{})
	case "branch":
		r.use(end, "branch", tree)
	default:
		r.find(end, "functional-event", end.attribute("functional-event"), tree)
		states := map[string]bool{}
		for _, p := range end.children {
			if states[p.attribute("state")] {
				r.fail(p, fmt.Sprintf("<fork> has a second <path> with the state %.40q", p.attribute("state")), "give each a state of its own")
			}
			states[p.attribute("state")] = true
			r.states[[2]string{end.attribute("functional-event"), p.attribute("state")}] = true
			r.checkBranch(p, tree)
		}
	}
}

func isInstruction(e *element) bool {
	return slices.Contains([]string{"set-house-event", "collect-formula", "collect-expression", "if", "block", "rule", "event-tree"}, e.tag)
}

// checkInstructions checks a list of them, which may link to an event tree if it is of a sequence or rule.
func (r *reader) checkInstructions(list []*element, mayLink bool) {
	for _, e := range list {
		switch e.tag {
		case "set-house-event":
			r.use(e, "house-event", scope{})
			r.boolean(e.children[0])
			if direction := e.attribute("direction"); direction != "" && direction != "forward" {
				r.fail(e, fmt.Sprintf("%s in the direction %.40q is not supported", e, direction), "set it earlier on the path")
			}
		case "collect-formula":
			r.collected[e] = r.formula(e.children[0], scope{}, false)
		case "collect-expression":
			r.checkExpression(e.children[0], scope{}, true)
		case "block":
			r.checkInstructions(e.children, mayLink)
		case "rule":
			r.use(e, "rule", scope{})
		case "event-tree":
			if r.use(e, "event-tree", scope{}); !mayLink {
				r.misplacedLink(e)
			}
		case "if":
			if isInstruction(e.children[0]) {
				r.fail(e, "<if> lacks its condition", "give it an expression, and then one or two instructions")
				continue
			}
			r.checkExpression(e.children[0], scope{}, true)
			r.checkInstructions(e.children[1:], mayLink)
		default:
			r.fail(e, fmt.Sprintf("%s stands where <if> needs an instruction", e), "give it an expression, and then one or two instructions")
		}
	}
}

func (r *reader) misplacedLink(e *element) {
	r.fail(e, fmt.Sprintf("the link %s is not the last instruction of a sequence", e), "move it to the end of a <define-sequence>")
}

func (r *reader) checkTest(e *element, inEventTree bool) {
	switch {
	case !inEventTree:
		r.fail(e, fmt.Sprintf("%s is not supported outside the instructions of an event tree", e), "move it there, or switch with a house event")
	case e.tag == "test-initiating-event":
		r.find(e, "initiating-event", e.name(), scope{})
	case !slices.ContainsFunc(r.definitions, func(d *definition) bool { return d.kind == "functional-event" && d.name() == e.name() }):
		r.fail(e, fmt.Sprintf("%s refers to an undefined functional event", e), "define it in an event tree")
	default:
		r.tests = append(r.tests, e)
	}
}

// warnOfIdleTests finds those of a state that no fork gives, as after a slip of the hand.
func (r *reader) warnOfIdleTests() {
	for _, e := range r.tests {
		if state := e.attribute("state"); !r.states[[2]string{e.name(), state}] {
			r.warn(e, fmt.Sprintf("%s is never true, as no fork gives that event the state %.40q", e, state), "name the state of one of its paths")
		}
	}
}
