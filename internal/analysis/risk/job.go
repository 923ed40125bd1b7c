// Package risk turns the cases of a study into jobs, one for each hazard. It takes their events from the
// method, has the simulations computed, and sums the end states in a fixed order.
package risk

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// Job is one hazard of one case.
type Job struct {
	Variant *Variant
	Hazard  method.Hazard
	// Inputs is a key of the method, hazard, tubes, parameters and additions.
	Inputs string
	// Auxiliary marks a job that is no case of the results. Only its expected harm is wanted.
	Auxiliary bool
	// Events is nil if the cache had the answer.
	Events []*Event
	Answer Answer
}

// Answer is what a job gives, and what the cache keeps of it.
type Answer struct {
	Hazard                                    results.Hazard
	EndStates, FlowScenarios, EgressScenarios int
	// Groups holds the risk of each Group of events, with its F-N curve.
	Groups []results.Part
	// Ledger holds the losses of a hazard of the register.
	Ledger method.Ledger
}

// JobsOf returns a job for each hazard of each case.
func JobsOf(s *study.Study, variants []*Variant, hazards []method.Hazard) []*Job {
	var jobs []*Job
	for _, v := range variants {
		for _, h := range hazards {
			jobs = append(jobs, &Job{Variant: v, Hazard: h, Inputs: batch.Key(s.Method, h.Name, v.Tubes, v.Parameters, v.Additions)})
		}
	}
	return jobs
}

// build makes the events, and counts what they ask for.
func (j *Job) build() error {
	j.Answer = Answer{}
	events, err := j.Hazard.In(&j.Variant.Case)
	if err != nil {
		return intake.NewFault(fmt.Sprintf("case %s, hazard %s, %v", j.Variant.Name, j.Hazard.Name, err), "check the values under `parameters`")
	}
	if err := j.bindFaultTrees(events); err != nil {
		return err
	}
	j.Events = make([]*Event, 0, len(events))
	for _, e := range events {
		name := strings.Join([]string{j.Variant.Name, e.Tube.Name, units.Chainage(e.At)}, "/")
		j.Events = append(j.Events, &Event{Event: e, name: name, Job: j})
		j.Answer.EndStates += e.Tree.EndStates()
		if s := e.Simulated; s != nil {
			j.Answer.FlowScenarios += e.Tree.Paths(s.FlowDepth)
			j.Answer.EgressScenarios += e.Tree.Paths(s.EscapeDepth)
		}
	}
	return nil
}

// SimulatedEvents returns the events that need simulations, and an order for each.
func SimulatedEvents(jobs []*Job) (events []*Event, orders []batch.Order) {
	for _, j := range jobs {
		for _, e := range j.Events {
			if e.Simulated != nil {
				events, orders = append(events, e), append(orders, batch.Order{Site: e.Simulated.Site, Runs: e.Runs, Uncounted: j.Auxiliary})
			}
		}
	}
	return events, orders
}

// SimulatedOf returns the events of a job that need simulations.
func SimulatedOf(j *Job) []*Event {
	return slices.DeleteFunc(slices.Clone(j.Events), func(e *Event) bool { return e.Simulated == nil })
}

// Estimate is the jobs of one variant, a job for each hazard.
type Estimate []*Job

// Deaths returns the expected deaths, once the jobs are answered.
func (e Estimate) Deaths() float64 {
	sum := 0.0
	for _, j := range e {
		sum += j.Answer.Hazard.FatalitiesPerYear
	}
	return sum
}
