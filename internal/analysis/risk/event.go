package risk

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/units"
)

// replayOutputEvery is the time between the rows of a replayed end state, in s.
const replayOutputEvery = 10

// Event is an initiating event of a job.
type Event struct {
	method.Event
	// name starts the names of its end states: case, tube and chainage.
	name string
	Job  *Job
	// Outcomes holds those of its runs' escapes, in order, and imported the runs that use fields from FDS.
	Outcomes []*egress.Outcome
	imported []importedRun
	// Weights, if not nil, holds a factor on the frequency below each path that decides a flow.
	// Paths with 0 are left out, and need no outcome.
	Weights []float64
	Tally   Tally
}

// PathName names an end state, or the part of the tree below a shorter path.
func (e *Event) PathName(path eventtree.Path) string {
	return strings.Join(slices.Insert(e.Tree.Keys(path), 0, e.name), "/")
}

// RunName names one of the event's runs by its number.
func (e *Event) RunName(number int) string {
	return e.PathName(e.Tree.Nth(e.Simulated.FlowDepth, number))
}

// Runs returns a run for each path that decides a flow, with the escapes of the paths below it.
func (e *Event) Runs() []physics.Run {
	s := e.Simulated
	runs := make([]physics.Run, 0, e.Tree.Paths(s.FlowDepth))
	each := e.Tree.Paths(s.EscapeDepth) / cap(runs)
	e.Tree.Walk(s.EscapeDepth, func(path eventtree.Path, _ float64) {
		if len(runs) == 0 || len(runs[len(runs)-1].Escapes) == each {
			runs = append(runs, physics.Run{Scenario: s.Flow(path)})
		}
		last := &runs[len(runs)-1]
		last.Escapes = append(last.Escapes, s.Escape(path))
	})
	return runs
}

// Request returns the simulation of a path that reaches at least to the escape.
func (e *Event) Request(path eventtree.Path) physics.Request {
	return physics.Request{Site: e.Simulated.Site, Scenario: e.Simulated.Flow(path), Escape: e.Simulated.Escape(path)}
}

// Flows returns the number of paths that decide a flow.
func (e *Event) Flows() int {
	if e.Simulated == nil {
		return 1
	}
	return e.Tree.Paths(e.Simulated.FlowDepth)
}

// outcome returns that of an end state by its number, or nil if it has none.
func (e *Event) outcome(number, endStates int) *egress.Outcome {
	if len(e.Outcomes) == 0 {
		return nil
	}
	return e.Outcomes[number/(endStates/len(e.Outcomes))]
}

// Walk visits in order each end state of an event that has its outcomes. The path and the toll are valid only during the visit.
func (e *Event) Walk(visit func(number int, path eventtree.Path, frequency float64, t *Toll)) {
	number, endStates := -1, e.Tree.EndStates()
	perFlow := endStates / e.Flows()
	var t Toll
	e.Tree.Walk(len(e.Tree.Questions()), func(path eventtree.Path, probability float64) {
		number++
		frequency := e.Frequency * probability
		if e.Weights != nil {
			if frequency *= e.Weights[number/perFlow]; frequency == 0 {
				return
			}
		}
		t = e.toll(path, e.outcome(number, endStates), false)
		visit(number, path, frequency, &t)
	})
}

// Detail returns the simulation of an end state.
func (e *Event) Detail(path eventtree.Path, imports *Imports) *detail.Simulation {
	sim := e.Simulated
	d := &detail.Simulation{
		Name: e.PathName(path), Tube: e.Tube, Request: e.Request(path), Harm: sim.Harm,
		Duration: sim.Site.Flow.Duration, Every: replayOutputEvery,
	}
	d.Fields = imports.ByFlow[FlowIdentity(d.Request)]
	d.Coach, d.Factor = sim.Count(path)
	for _, distance := range []float64{-300, -100, 100, 300} {
		if x := e.At + distance; x >= e.Tube.From && x <= e.Tube.To {
			d.Probes = append(d.Probes, x)
		}
	}
	return d
}

// Describe returns an end state by its number, with its frequency and its toll.
func (e *Event) Describe(number int, frequency, deaths, injuries float64) results.EndState {
	questions := e.Tree.Questions()
	path := e.Tree.Nth(len(questions), number)
	return results.EndState{
		Name: e.PathName(path), Path: slices.Insert(e.Steps(path), 0, [2]string{"place", units.Chainage(e.At)}),
		FrequencyPerYear: frequency, Fatalities: deaths, Injuries: injuries,
	}
}

// Steps returns the questions and answers on a path.
func (e *Event) Steps(path eventtree.Path) (steps [][2]string) {
	for level, answer := range path {
		q := &e.Tree.Questions()[level]
		steps = append(steps, [2]string{q.Name, q.Answers[answer].Name})
	}
	return steps
}
