package study

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/probability/faulttree"
)

// faultTreesKey is the top-level key of the fault trees.
const faultTreesKey = "fault_trees"

// FaultTrees holds a study's fault trees, and the branches of event trees that they decide.
type FaultTrees struct {
	faulttree.System
	Branches []Branch
}

// The limits of the section: of its entries, of the basic events that they expand to, and of its branches.
const (
	maxTreeEntries = 2000
	maxBasicEvents = 20000
	maxBranches    = 200
)

// treeScope holds the names of one section of fault trees, which share one space.
type treeScope struct {
	// meanings holds what each name stands for in a list: itself, or all parts of a component.
	meanings map[string][]string
	// defined holds the entry of each name, and names lists them in order.
	defined map[string]field
	names   []string
	// uses holds the references in each gate, and under "" those of the branches.
	uses map[string][]field
	// complete is false once a fault leaves open which names there are.
	complete bool
}

// treeName matches the names that Open-PSA allows too.
var treeName = regexp.MustCompile(`^\pL[\pL0-9_]*(-[\pL0-9_]+)*$`)

func readFaultTrees(root object, c *Case) *FaultTrees {
	f := root.optional(faultTreesKey)
	if f.absent() {
		return nil
	}
	before := len(f.r.faults)
	o := f.object("components", "switches", "gates", "branches")
	components := entriesOf(o.required("components", "{ pump: { probability: 1 % } }"), "pump: { probability: 1 % }", maxTreeEntries)
	switches := entriesOf(o.optional("switches"), "second-feed: true", maxTreeEntries)
	gates := entriesOf(o.optional("gates"), "no-power: { all: [mains, generator] }", maxTreeEntries)
	s := &treeScope{meanings: map[string][]string{}, defined: map[string]field{}, uses: map[string][]field{}}
	trees, events := &FaultTrees{}, 0.0
	for _, member := range components {
		component := readComponent(member)
		for _, part := range component.Members {
			if part != member.label {
				s.declare(member, part, part)
			}
		}
		s.declare(member, member.label, component.Members...)
		if events += max(component.Events(), float64(len(component.Members))); events > maxBasicEvents {
			member.fail(fmt.Sprintf("with %s, the fault trees pass the limit of %d basic events", member.label, maxBasicEvents), "merge parts that fail together")
			return nil
		}
		trees.Components = append(trees.Components, component)
	}
	for _, member := range switches {
		s.declare(member, member.label, member.label)
		on := setting{field: member, input: input{meaning: "Switch in the fault trees"}}.flag()
		trees.Switches = append(trees.Switches, faulttree.Switch{Name: member.label, On: on})
	}
	for _, member := range gates {
		s.declare(member, member.label, member.label)
	}
	s.complete = len(f.r.faults) == before
	for _, member := range gates {
		trees.Gates = append(trees.Gates, s.readGate(member))
	}
	s.checkCycles(gates)
	for _, member := range entriesOf(o.optional("branches"), "ventilation: { hazard: fire, gate: no-ventilation }", maxBranches) {
		trees.Branches = append(trees.Branches, s.readBranch(member, root, c))
	}
	if len(f.r.faults) == before {
		s.warnUnused(slices.Concat(components, switches, gates))
	}
	return trees
}

// entriesOf returns the members of a map that may be left out, but for those that are none.
func entriesOf(f field, example string, limit int) []field {
	if f.absent() {
		return nil
	}
	members := f.members("give each entry a name, such as " + example)
	if len(members) > limit {
		f.fail(fmt.Sprintf("%s has %d entries, and the limit is %d", f.label, len(members), limit), "merge entries that are alike")
		return nil
	}
	return slices.DeleteFunc(members, field.absent)
}

func (s *treeScope) declare(f field, name string, meaning ...string) {
	switch first, taken := s.defined[name]; {
	case taken:
		f.r.fault(f.keyAt, fmt.Sprintf("the name %q is taken by %s in %s", name, first.label, first.keyAt),
			"give each component, switch and gate a name of its own; like parts are numbered, as fan-1")
	case name == f.label && !treeName.MatchString(name):
		f.r.fault(f.keyAt, fmt.Sprintf("%q cannot be a name in a fault tree", name), "start with a letter, and use only letters, digits, _ and single - inside")
		fallthrough
	default:
		s.defined[name], s.meanings[name], s.names = f, meaning, append(s.names, name)
	}
}

// use returns what the name in a field stands for, as used by a gate. It is nil after a fault.
func (s *treeScope) use(f field, gate string) []string {
	name := f.text()
	if s.meanings[name] == nil && s.complete && f.is(scalarNode) {
		f.fail(fmt.Sprintf("%q is no component, switch or gate", name), intake.Suggest(name, s.names))
	}
	if s.meanings[name] != nil {
		s.uses[gate] = append(s.uses[gate], f)
	}
	return s.meanings[name]
}

// useOne is use where only one event can stand. It is "" after a fault.
func (s *treeScope) useOne(f field, gate string) string {
	names := s.use(f, gate)
	if len(names) > 1 {
		f.fail(fmt.Sprintf("%q stands for %d parts, and only one event can stand here", f.text(), len(names)),
			fmt.Sprintf("name one of them, such as %s, or a gate such as { all: [%s] }", names[0], f.text()))
	}
	if len(names) != 1 {
		return ""
	}
	return names[0]
}

func (s *treeScope) checkCycles(gates []field) {
	var open []string
	done := map[string]bool{}
	var visit func(string)
	visit = func(gate string) {
		if done[gate] {
			return
		}
		open = append(open, gate)
		for _, use := range s.uses[gate] {
			if i := slices.Index(open, use.text()); i >= 0 {
				use.fail(fmt.Sprintf("the gate %s closes a cycle: %s -> %s", gate, strings.Join(open[i:], " -> "), open[i]), "take one of these references out")
			} else {
				visit(use.text())
			}
		}
		open, done[gate] = open[:len(open)-1], true
	}
	for _, gate := range gates {
		visit(gate.label)
	}
}

// warnUnused tells of the entries that nothing refers to, as a slip in a path makes them.
func (s *treeScope) warnUnused(entries []field) {
	used := map[string]bool{}
	for _, uses := range s.uses {
		for _, use := range uses {
			used[s.defined[use.text()].label] = true
		}
	}
	for _, e := range entries {
		if !used[e.label] {
			e.warn(fmt.Sprintf("no gate or branch uses %s, so it changes no risk", e.label), "name it in one, or take it out")
		}
	}
}
