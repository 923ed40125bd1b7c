package study

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/units"
)

// maxNesting is the greatest number of gates without names inside each other.
const maxNesting = 3

var atLeastRange = units.MustRange(units.Count, "1", "20000")

func (s *treeScope) readGate(f field) faulttree.Definition {
	g := faulttree.Definition{Name: f.label}
	var words string
	g.Formula, words = s.readFormula(f, f.label, 0)
	if f.is(mapNode) {
		g.Title = object{field: f}.optional("title").title()
	}
	f.note("Gate of a fault tree", words)
	return g
}

// readFormula reads the map of a gate, or of one inside it, and also returns it in words.
func (s *treeScope) readFormula(f field, gate string, depth int) (formula faulttree.Formula, words string) {
	const remedy = "write one of { any: [a, b] }, { all: [a, b] }, { at_least: 2, of: [a, b, c] } or { not: a }"
	if !f.expect(mapNode, remedy) {
		return formula, ""
	}
	o := f.object("title", "any", "all", "at_least", "of", "not")
	chosen := slices.DeleteFunc([]string{"any", "all", "at_least", "not"}, func(key string) bool { return o.optional(key).absent() })
	switch {
	case len(chosen) != 1 || chosen[0] != "at_least" && !o.optional("of").absent():
		if o.misspelt == nil {
			f.fail(f.label+" must be of exactly one kind", remedy)
		}
		return formula, ""
	case depth > maxNesting:
		f.fail(fmt.Sprintf("the gate %s has more than %d others inside each other", gate, maxNesting), "give the inner ones names of their own")
		return formula, ""
	}
	switch key := chosen[0]; key {
	case "not":
		arg := faulttree.Formula{}
		if inner := o.optional(key); inner.is(mapNode) {
			arg, words = s.readFormula(inner, gate, depth+1)
		} else {
			arg.Uses, words = s.useOne(inner, gate), inner.title()
		}
		return faulttree.Formula{Kind: faulttree.Not, Args: []faulttree.Formula{arg}}, "{ not: " + words + " }"
	case "at_least":
		before, least := len(f.r.faults), o.optional(key)
		k := least.quantity(atLeastRange)
		formula.Args, words = s.readInputs(o.required("of", "[a, b, c]"), gate, depth)
		if len(f.r.faults) == before && s.complete && k > float64(len(formula.Args)) {
			least.fail(fmt.Sprintf("at_least is %g, of only %d", k, len(formula.Args)), "give the number of failures that it takes")
		}
		if formula.Kind = faulttree.AtLeast; known(k) {
			formula.Min = int(k)
		}
		return formula, fmt.Sprintf("{ at_least: %d, of: %s }", formula.Min, words)
	default:
		if formula.Kind = faulttree.Or; key == "all" {
			formula.Kind = faulttree.And
		}
		formula.Args, words = s.readInputs(o.optional(key), gate, depth)
		return formula, fmt.Sprintf("{ %s: %s }", key, words)
	}
}

// readInputs reads a list of names and gates, or one name.
func (s *treeScope) readInputs(f field, gate string, depth int) (args []faulttree.Formula, words string) {
	items := []field{f}
	if !f.is(scalarNode) {
		items = f.someItems("[mains, generator]")
	}
	var texts []string
	seen := map[string]bool{}
	for _, item := range items {
		if item.is(mapNode) {
			arg, text := s.readFormula(item, gate, depth+1)
			args, texts = append(args, arg), append(texts, text)
			continue
		}
		for _, name := range s.use(item, gate) {
			if seen[name] {
				item.fail(fmt.Sprintf("the gate %s lists %s twice", gate, name), "list it once; for like parts, give the component a count")
				break
			}
			args, seen[name] = append(args, faulttree.Formula{Uses: name}), true
		}
		texts = append(texts, item.title())
	}
	return args, "[" + strings.Join(texts, ", ") + "]"
}
