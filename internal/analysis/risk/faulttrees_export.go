package risk

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/exchange/openpsa"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/study"
)

// ExportTrees returns a case's own trees as a file of Open-PSA: its fault trees, and the event trees
// that it writes or binds. An error is of type intake.Faults.
func ExportTrees(s *study.Study, c *study.Case) ([]byte, error) {
	doc := openpsa.Document{Title: s.Title}
	if c.FaultTrees != nil {
		doc.System = c.FaultTrees.System
	}
	hazards := methods.Hazards(s)
	if err := CheckPlaces(JobsOf(s, []*Variant{{Case: *c}}, hazards)); err != nil {
		return nil, err
	}
	for _, h := range hazards {
		events, err := h.In(c)
		if err != nil {
			return nil, intake.NewFault("hazard "+h.Name+", "+err.Error(), "check the values under `parameters`")
		}
		b, err := newBinder(c, h.Name, events)
		if err == nil && b.branches != nil {
			err = b.bind(slices.Clone(events)) // for its faults
		}
		if err != nil {
			return nil, err
		}
		doc.EventTrees = append(doc.EventTrees, b.ownTrees(c, events)...)
	}
	if doc.EventTrees == nil && doc.System.Gates == nil {
		return nil, intake.NewFault("the study has no trees of its own", "add gates under fault_trees, or a hazard with a tree under hazards")
	}
	return doc.Marshal()
}

// ownTrees returns the distinct trees of a hazard's events, each cut down to the questions that the
// study writes or binds, and those that they depend on.
func (b *binder) ownTrees(c *study.Case, events []method.Event) []openpsa.EventTree {
	var trees []openpsa.EventTree
	var gates []string
	for _, branch := range b.branches {
		gates = append(gates, branch.Gate)
	}
	known := map[string]int{}
	for i, e := range events {
		var levels []int
		for _, binding := range b.bindings[i] {
			levels = append(levels, binding.Level)
		}
		if c.Register != nil && c.Register.Hazard(b.hazard) != nil {
			for _, q := range c.Register.Hazard(b.hazard).Tree {
				levels = append(levels, levelOf(e.Tree, q.Name))
			}
		}
		if levels == nil {
			continue
		}
		levels = e.Tree.Needs(b.bindings[i], levels)
		var questions []eventtree.Question
		for _, level := range levels {
			questions = append(questions, e.Tree.Questions()[level])
		}
		key := batch.Key(questions, b.bindings[i])
		if known[key] == 0 {
			trees = append(trees, openpsa.EventTree{Name: b.hazard, Tree: e.Tree, Levels: levels, Bindings: b.bindings[i], Gates: gates})
		}
		known[key] = cmp.Or(known[key], len(trees))
		t := &trees[known[key]-1]
		t.Frequency, t.Tubes = t.Frequency+e.Frequency, distinct.Append(t.Tubes, e.Tube.Name)
	}
	return trees
}
