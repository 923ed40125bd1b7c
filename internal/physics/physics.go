// Package physics joins flow and escape into the one simulation that every method uses.
// It takes and gives SI numbers, and knows no files and no methods.
package physics

import (
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// Site is what simulations must share to be computed together.
type Site struct {
	Flow   flow.Site
	People egress.Model
}

// Request is one simulation: a flow at a site, and an escape from it.
type Request struct {
	Site     *Site
	Scenario *flow.Scenario
	Escape   *egress.Escape
}

// Run is a flow with the escapes from it.
type Run struct {
	Scenario *flow.Scenario
	Escapes  []*egress.Escape
}

// Lane is a run in one lane of some fields. Sides is nil, or holds that of each escape as in egress.Job.
type Lane struct {
	Run
	Number int
	Sides  []*egress.Sides
}

// Simulator computes runs. It keeps its memory from call to call, and serves one goroutine.
type Simulator struct {
	flow   flow.Solver
	egress egress.Solver
}

// NewSimulator returns a simulator that uses a kernel.
func NewSimulator(k kernel.Kernel) *Simulator {
	return &Simulator{flow.Solver{Kernel: k}, egress.Solver{Kernel: k}}
}

// Flows computes up to kernel.Lanes flows at a prepared site, for lanes that are numbered in order. No lane depends
// on the others. The fields are valid until the simulator's next flow. The error is a *flow.Failure.
func (s *Simulator) Flows(p *flow.Prepared, lanes []Lane) (*flow.Fields, error) {
	scenarios := make([]*flow.Scenario, len(lanes))
	for i, lane := range lanes {
		scenarios[i] = lane.Scenario
	}
	return s.flow.Run(p, scenarios)
}

// Escapes returns the outcomes of all escapes in any lanes of some fields, in order. The error is a *flow.Failure.
func (s *Simulator) Escapes(fields *flow.Fields, people *egress.Model, lanes []Lane) ([]egress.Outcome, error) {
	var jobs []egress.Job
	for _, lane := range lanes {
		for i, escape := range lane.Escapes {
			job := egress.Job{Lane: lane.Number, Traffic: &lane.Scenario.Traffic, Escape: escape}
			if lane.Sides != nil {
				job.Sides = lane.Sides[i]
			}
			jobs = append(jobs, job)
		}
	}
	outcomes := s.egress.Run(make([]egress.Outcome, 0, len(jobs)), people, fields, jobs)
	for i := range outcomes {
		if !outcomes[i].Finite() {
			return nil, &flow.Failure{Lane: jobs[i].Lane, Cause: noNumber}
		}
	}
	return outcomes, nil
}

// Flow computes one scenario as Flows does, and shows each frame to watch, if that is not nil.
// The fields are valid until the simulator's next call.
func (s *Simulator) Flow(p *flow.Prepared, sc *flow.Scenario, watch func(flow.Snapshot)) (*flow.Fields, error) {
	s.flow.Watch = watch
	defer func() { s.flow.Watch = nil }()
	return s.flow.Run(p, []*flow.Scenario{sc})
}

// Escape computes the escape of a request as Escapes does, through the first lane of any fields.
// It returns every walker too, with the coach in one place.
func (s *Simulator) Escape(fields *flow.Fields, r Request, coach egress.Coach) (egress.Outcome, []egress.Walker, error) {
	outcome, walkers := s.egress.Trace(&r.Site.People, fields, egress.Job{Traffic: &r.Scenario.Traffic, Escape: r.Escape}, coach)
	if !outcome.Finite() {
		return outcome, nil, &flow.Failure{Cause: noNumber}
	}
	return outcome, walkers, nil
}

const noNumber = "its escape gave a non-number"
