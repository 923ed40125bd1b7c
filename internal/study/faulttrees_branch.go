package study

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/results"
)

// Branch lets a gate decide an answer in the event trees of some hazards. Whether they have that
// question and answer shows only once they are built.
type Branch struct {
	Name                   string
	Hazards                []string
	Question, Answer, Gate string
	// Tubes is empty for all. When limits the branch to some earlier answers, and Always says that it is meant to have no such limit.
	Tubes  []string
	When   []results.Condition
	Always bool
	// At has the place of the entry, for faults. It is part of the key of cached sums, but of no simulation.
	At intake.Fault
}

// Fault returns the error for a branch that does not fit a tree.
func (b *Branch) Fault(cause, remedy string) intake.Faults {
	f := b.At
	f.Cause, f.Remedy = "the branch "+b.Name+" "+cause, remedy
	return intake.Faults{f}
}

func (s *treeScope) readBranch(f field, root object, c *Case) Branch {
	b := Branch{Name: f.label, Question: f.label, Answer: "fails", At: intake.Fault{File: f.keyAt.file, Line: f.keyAt.line, Column: f.keyAt.column}}
	o := f.object("hazard", "question", "answer", "gate", "when", "tubes")
	b.Gate = s.useOne(o.required("gate", "no-ventilation"), "")
	b.Hazards = readNames(o.required("hazard", "fire"), "hazard", hazardNames(root, c))
	if question := o.optional("question"); question.given() {
		b.Question = question.text()
	}
	if answer := o.optional("answer"); answer.given() {
		b.Answer = answer.text()
	}
	words := fmt.Sprintf("hazard: [%s], question: %s, answer: %s, gate: %s", strings.Join(b.Hazards, ", "), b.Question, b.Answer, b.Gate)
	if tubes := o.optional("tubes"); !tubes.absent() {
		b.Tubes = readNames(tubes, "tube", nil)
		words += ", tubes: [" + strings.Join(b.Tubes, ", ") + "]"
	}
	if when := o.optional("when"); when.is(scalarNode) && !when.absent() {
		if b.Always = strings.EqualFold(when.text(), "always"); !b.Always {
			when.fail(fmt.Sprintf("when cannot be %q", when.text()), "write earlier answers, such as { detection: works }, or always")
		}
		words += ", when: always"
	} else if !when.absent() {
		for _, member := range when.members("write earlier answers, such as { detection: works }, or always") {
			condition := results.Condition{Question: member.label, Answers: readNames(member, "answer", nil)}
			b.When = append(b.When, condition)
			words += fmt.Sprintf(", when.%s: [%s]", condition.Question, strings.Join(condition.Answers, ", "))
		}
	}
	f.note("Branch that a fault tree decides", "{ "+words+" }")
	warnOverruled(f, &b, root, c)
	return b
}

// readNames reads one name or a list of them, which must be among the known ones unless those are nil.
func readNames(f field, what string, known []string) (names []string) {
	for _, item := range f.oneOrMore() {
		name := item.text()
		if known != nil && item.is(scalarNode) && !slices.Contains(known, name) {
			item.fail(fmt.Sprintf("the study has no %s %q", what, name), intake.Suggest(name, known))
		}
		names = append(names, name)
	}
	return names
}

// hazardNames returns those of a case, or nil if a fault leaves them open.
func hazardNames(root object, c *Case) (names []string) {
	method := root.optional("method")
	if !method.is(scalarNode) {
		return nil
	}
	if HasGuideline(strings.ToLower(method.text())) {
		names = []string{"collision", "fire"}
	}
	if c.Goods != nil {
		names = append(names, "dangerous-goods")
	}
	if own := root.optional(HazardsKey); own.is(mapNode) {
		names = append(names, own.node.keys()...)
	}
	return names
}

// warnOverruled tells of a probability that the study or a measure sets, and that the branch replaces.
func warnOverruled(f field, b *Branch, root object, c *Case) {
	for _, hazard := range b.Hazards {
		path := ""
		key := strings.TrimPrefix(hazard, "dangerous-") + "." + b.Question + "_fails"
		if slices.ContainsFunc(c.Parameters, func(p param.Value) bool { return p.Key == key && p.Origin == param.Study }) {
			path = "parameters." + key
		}
		own, steps := root, []string{HazardsKey, hazard, "tree", b.Question}
		for _, step := range steps {
			own = object{field: own.optional(step)}
		}
		if lost(own.node, nil, "") != nil {
			path = strings.Join(steps, ".")
		}
		if path != "" {
			f.warn(fmt.Sprintf("the branch %s overrules %s wherever it applies", b.Name, path), "change the components of the fault tree instead")
		}
	}
}
