package risk

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/study"
)

// The events of one hazard may differ in their answers. A branch must fit some, and leaves the others as they are.

func levelOf(t *eventtree.Tree, question string) int {
	return slices.IndexFunc(t.Questions(), func(q eventtree.Question) bool { return q.Name == question })
}

// answersIn returns the indices of those of some answers that a question has. Each goes by its name or its key.
func answersIn(t *eventtree.Tree, level int, names ...string) (found []int) {
	if level < 0 {
		return nil
	}
	for i, a := range t.Questions()[level].Answers {
		if slices.Contains(names, a.Name) || slices.Contains(names, a.Key) {
			found = append(found, i)
		}
	}
	return found
}

// bindingIn returns a branch as a binding without its gate, if it applies to any path of an event.
func bindingIn(e *method.Event, b *study.Branch) (eventtree.Binding, bool) {
	binding := eventtree.Binding{Level: levelOf(e.Tree, b.Question)}
	answers := answersIn(e.Tree, binding.Level, b.Answer)
	if answers == nil || b.Tubes != nil && !slices.Contains(b.Tubes, e.Tube.Name) {
		return binding, false
	}
	binding.Answer = answers[0]
	for _, when := range b.When {
		c := eventtree.Condition{Level: levelOf(e.Tree, when.Question)}
		if c.Answers = answersIn(e.Tree, c.Level, when.Answers...); c.Answers == nil || c.Level >= binding.Level {
			return binding, false
		}
		binding.When = append(binding.When, c)
	}
	return binding, true
}

// checkBranch returns the fault of a branch that names what no event of a hazard has, or nil.
func checkBranch(b *study.Branch, hazard string, events []method.Event) intake.Faults {
	var tubes []string
	for _, e := range events {
		tubes = distinct.Append(tubes, e.Tube.Name)
	}
	for _, tube := range b.Tubes {
		if !slices.Contains(tubes, tube) {
			return b.Fault(fmt.Sprintf("names the tube %q, in which the hazard %s has no events", tube, hazard), intake.Suggest(tube, tubes))
		}
	}
	if faults := checkAnswers(b, hazard, events, b.Question, b.Answer); faults != nil {
		return faults
	}
	for _, when := range b.When {
		if faults := checkAnswers(b, hazard, events, when.Question, when.Answers...); faults != nil {
			return faults
		}
	}
	fits := false
	for i, e := range events {
		binding, ok := bindingIn(&events[i], b)
		if fits = fits || ok; !ok || b.When != nil || b.Always {
			continue
		}
		// A row may stand for more than the system, as "fails for certain without detection" does.
		if given := e.Tree.Questions()[binding.Level].Given; given != nil {
			first := e.Tree.Questions()[levelOf(e.Tree, given[0])]
			return b.Fault(fmt.Sprintf("needs a when, as in the hazard %s the %s depends on the %s", hazard, b.Question, strings.Join(given, " and the ")),
				fmt.Sprintf("say where the gate decides, such as \"when: { %s: %s }\", or write \"when: always\"", first.Name, first.Answers[0].Name))
		}
	}
	if !fits {
		return b.Fault(fmt.Sprintf("applies to no path of the hazard %s", hazard), "name under when only questions that come before the "+b.Question+", and answers that occur together")
	}
	return nil
}

func checkAnswers(b *study.Branch, hazard string, events []method.Event, question string, answers ...string) intake.Faults {
	for _, answer := range answers {
		if slices.ContainsFunc(events, func(e method.Event) bool { return answersIn(e.Tree, levelOf(e.Tree, question), answer) != nil }) {
			continue
		}
		var questions, names []string
		for _, e := range events {
			for _, q := range e.Tree.Questions() {
				if questions = distinct.Append(questions, q.Name); q.Name == question {
					for _, a := range q.Answers {
						names = distinct.Append(names, a.Name)
					}
				}
			}
		}
		if names == nil {
			return b.Fault(fmt.Sprintf("names the question %q, which the hazard %s does not ask", question, hazard), intake.Suggest(question, questions))
		}
		return b.Fault(fmt.Sprintf("names the answer %q, which the %s lacks in the hazard %s", answer, question, hazard), intake.Suggest(answer, names))
	}
	return nil
}
