package risk

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// listedCutSets is the number of cut sets that results give for a branch.
const listedCutSets = 20

// binder ties the trees of one hazard to the gates of a case. The gate of a binding is an index of its branches.
type binder struct {
	hazard   string
	branches []study.Branch
	gates    []*faulttree.Node
	// bindings holds those of each event.
	bindings [][]eventtree.Binding
}

// newBinder finds the branches of a hazard in the trees of its events. An error is of type intake.Faults.
func newBinder(c *study.Case, hazard string, events []method.Event) (*binder, error) {
	b := &binder{hazard: hazard, bindings: make([][]eventtree.Binding, len(events))}
	if c.FaultTrees == nil || len(events) == 0 {
		return b, nil
	}
	var names []string
	var faults intake.Faults
	for _, branch := range c.FaultTrees.Branches {
		if !slices.Contains(branch.Hazards, hazard) {
			continue
		}
		if misfit := checkBranch(&branch, hazard, events); misfit != nil {
			faults = append(faults, misfit...)
			continue
		}
		for i := range events {
			if binding, ok := bindingIn(&events[i], &branch); ok {
				binding.Gate = len(b.branches)
				b.bindings[i] = append(b.bindings[i], binding)
			}
		}
		b.branches, names = append(b.branches, branch), append(names, branch.Gate)
	}
	if faults != nil {
		return nil, faults
	}
	if names != nil {
		b.gates = c.FaultTrees.Nodes(names...)
	}
	return b, nil
}

// bindFaultTrees gives the branches of a job's events the probabilities of the study's fault trees.
func (j *Job) bindFaultTrees(events []method.Event) error {
	b, err := newBinder(&j.Variant.Case, j.Hazard.Name, events)
	if err != nil || b.branches == nil {
		return err
	}
	unbound := slices.Clone(events)
	if err := b.bind(events); err != nil || j.Auxiliary {
		return err
	}
	j.Answer.Hazard.FaultTrees, err = b.describe(unbound, events)
	return err
}

// bind replaces the trees of the events. The limit on diagrams bounds its time, so it needs no context.
func (b *binder) bind(events []method.Event) error {
	joint, err := faulttree.NewJoint(context.Background(), b.gates)
	if err != nil {
		return b.fault(0, err)
	}
	for i := range events {
		events[i].Tree, err = events[i].Tree.Bind(b.bindings[i], joint)
		if bad, ok := errors.AsType[*eventtree.BindingError](err); ok {
			return b.fault(b.bindings[i][bad.Index].Gate, bad.Err)
		}
	}
	return nil
}

func (b *binder) fault(branch int, err error) intake.Faults {
	remedy := "simplify the fault trees of this hazard's branches"
	switch {
	case errors.Is(err, eventtree.ErrBoundTwice):
		remedy = "tell the two branches apart by when or tubes, or join their gates by any"
	case errors.Is(err, eventtree.ErrNoRest):
		remedy = "leave an answer that has a probability unbound, or leave such paths out by when"
	}
	return b.branches[branch].Fault(fmt.Sprintf("cannot be worked out in the hazard %s: %v", b.hazard, err), remedy)
}

func (b *binder) describe(unbound, bound []method.Event) ([]results.Branch, error) {
	figures, err := faulttree.Quantify(context.Background(), b.gates, faulttree.Options{CutSets: listedCutSets, Importance: true})
	if large, ok := errors.AsType[*faulttree.TooLarge](err); ok {
		return nil, b.fault(large.Root, err)
	} else if err != nil {
		return nil, err
	}
	var all []results.Branch
	for i, branch := range b.branches {
		all = append(all, results.Branch{
			Question: branch.Question, Answer: branch.Answer, When: branch.When, Tubes: branch.Tubes, Gate: branch.Gate,
			Logic: figures[i], InTree: b.mean(i, bound), Replaced: b.mean(i, unbound),
		})
	}
	return all, nil
}

// mean returns the probability of a branch's answer over the events that get to it, or nil if none does.
func (b *binder) mean(branch int, events []method.Event) *float64 {
	var reached, answered float64
	for i, e := range events {
		for _, binding := range b.bindings[i] {
			if binding.Gate != branch {
				continue
			}
			e.Tree.Walk(binding.Level, func(path eventtree.Path, p float64) {
				if binding.Applies(path) {
					weight := float64(e.Frequency * p)
					reached, answered = reached+weight, answered+float64(weight*e.Tree.Row(binding.Level, path)[binding.Answer])
				}
			})
		}
	}
	if reached == 0 {
		return nil
	}
	return new(answered / reached)
}
