package risk

import (
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/probability/eventtree"
)

// DrawnFlows returns the numbers of the event's flows that count.
func (e *Event) DrawnFlows() []int {
	var numbers []int
	for number := range e.Tree.Paths(e.Simulated.FlowDepth) {
		if e.Weights == nil || e.Weights[number] > 0 {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

// DrawnRuns is Runs for the drawn flows alone.
func (e *Event) DrawnRuns() []physics.Run {
	s := e.Simulated
	each := e.Tree.Paths(s.EscapeDepth) / e.Tree.Paths(s.FlowDepth)
	var runs []physics.Run
	for _, number := range e.DrawnFlows() {
		run := physics.Run{Scenario: s.Flow(e.Tree.Nth(s.EscapeDepth, number*each))}
		for i := range each {
			run.Escapes = append(run.Escapes, s.Escape(e.Tree.Nth(s.EscapeDepth, number*each+i)))
		}
		runs = append(runs, run)
	}
	return runs
}

// TakeOutcomes puts the outcomes of DrawnRuns in their places.
func (e *Event) TakeOutcomes(outcomes []*egress.Outcome) {
	e.Outcomes = make([]*egress.Outcome, e.Tree.Paths(e.Simulated.EscapeDepth))
	each := len(e.Outcomes) / e.Tree.Paths(e.Simulated.FlowDepth)
	for i, number := range e.DrawnFlows() {
		copy(e.Outcomes[number*each:], outcomes[i*each:(i+1)*each])
	}
}

// DrawnLedger returns the ledger of a drawn event. Closures and all else that is stated need no
// simulation, so they are summed over the whole tree, and have no noise.
func (e *Event) DrawnLedger() method.Ledger {
	stated := Event{Event: e.Event, Job: &Job{Auxiliary: true}}
	stated.Simulated = nil
	ledger := stated.Count().Ledger
	e.Walk(func(_ int, _ eventtree.Path, frequency float64, t *Toll) {
		for g, share := range t.losses.Exposed {
			ledger.Deaths[g] += frequency * t.simulated * share
		}
	})
	return ledger
}
