package uncertainty

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// sampler computes the cases of a study for other values of its inputs.
type sampler struct {
	study   *study.Study
	hazards []method.Hazard
	imports *risk.Imports
	options batch.Options
	// cases holds them as the study has them, with a baseline for each job of each.
	cases     []study.Case
	baselines [][]*baseline
	// reference is the index of that case, or -1.
	reference int
	work      results.Work
}

// trial is one case with a value for each of some inputs.
type trial struct {
	caseIndex int
	inputs    []study.Uncertain
	values    []float64
	// reaches holds how deep the values are taken to reach into each job. If it is nil, that is found in full.
	reaches []reach
	// number chooses what a glance checks of the reaches.
	number int
	// draw holds for each job that reaches at least as deep as drawFrom.
	draw     draw
	drawFrom reach

	jobs []*risk.Job
	// pending holds the events that await simulations, and exact the jobs that only reweight.
	pending []*risk.Event
	exact   []bool
	trialResult
}

// trialError is the failure of one trial.
type trialError struct {
	trial *trial
	error
}

func (e *trialError) Unwrap() error { return e.error }

// build makes the jobs of a trial. An error is of type intake.Faults.
func (x *sampler) build(t *trial) error {
	c, err := x.study.Sample(x.cases[t.caseIndex], t.inputs, t.values)
	if err != nil {
		return err
	}
	if c.Reference {
		c = risk.Mended(c, methods.Of(x.study).Guideline)
	}
	v := &risk.Variant{Case: c}
	t.jobs = nil
	for _, h := range x.hazards {
		t.jobs = append(t.jobs, &risk.Job{Variant: v, Hazard: h})
	}
	t.jobs = risk.WithLaterYears(x.study, t.jobs)
	return risk.BuildJobs(context.Background(), t.jobs, 1) // an interrupt is no failure of the trial
}

// prepare builds a trial, and gives its events the outcomes that the baselines have for them.
func (x *sampler) prepare(t *trial) error {
	if err := x.build(t); err != nil {
		return err
	}
	t.pending, t.exact, t.trialResult = nil, make([]bool, len(t.jobs)), trialResult{drew: make([]bool, len(t.jobs))}
	for h, j := range t.jobs {
		b, events := x.baselines[t.caseIndex][h], risk.SimulatedOf(j)
		if len(events) == 0 {
			continue
		}
		var found reach
		if t.reaches == nil {
			found = b.compare(events)
		} else if found = t.reaches[h]; found < resimulates {
			found = max(found, b.glance(events, t.number))
		}
		for i := 0; found < resimulates && i < len(events); i++ {
			events[i].Outcomes = b.events[i].Outcomes
		}
		if d := t.draw; d.events > 0 && found >= t.drawFrom {
			d.key += uint64(h%len(x.hazards)) << 53
			d.apply(b, events)
			for _, e := range events {
				if e.Weights == nil && e.Losses != nil { // what it states still counts
					e.Weights = make([]float64, e.Flows())
				}
			}
			j.Events, t.drew[h] = slices.DeleteFunc(j.Events, func(e *risk.Event) bool { return e.Simulated != nil && e.Weights == nil }), true
		} else {
			t.exact[h] = found == reweights
		}
		if found == resimulates {
			idle := func(e *risk.Event) bool { return e.DrawnFlows() == nil }
			t.pending, t.simulates = append(t.pending, slices.DeleteFunc(risk.SimulatedOf(j), idle)...), true
		}
	}
	return nil
}

// compute gives each trial its result, with one plan for all their simulations. progress is told
// how many of its flow runs are done. The error of a trial is a *trialError.
func (x *sampler) compute(ctx context.Context, trials []*trial, progress func(done, total int)) error {
	o := x.options
	// Trials of one case read the same tables, which then stay in the processor's cache.
	trials = slices.SortedStableFunc(slices.Values(trials), func(a, b *trial) int { return a.caseIndex - b.caseIndex })
	err := parallel.For(ctx, o.Workers, len(trials), func(_, i int) error {
		t := trials[i]
		err := x.prepare(t)
		if err == nil && t.pending == nil {
			err = x.finish(t, o.Kernel)
		}
		return t.failed(err)
	})
	if err != nil {
		return err
	}
	var orders []batch.Order
	var events []*risk.Event
	var owners []*trial
	trials = slices.DeleteFunc(trials, func(t *trial) bool { return t.pending == nil })
	for _, t := range trials {
		for _, e := range t.pending {
			orders, events, owners = append(orders, batch.Order{Site: e.Simulated.Site, Runs: e.DrawnRuns}), append(events, e), append(owners, t)
		}
	}
	if orders == nil {
		return nil
	}
	o.Progress = progress
	outcomes, done, err := batch.Compute(ctx, orders, o)
	if failure, ok := errors.AsType[*batch.Failure](err); ok {
		e := events[failure.Order]
		return owners[failure.Order].failed(detail.Failed(e.RunName(e.DrawnFlows()[failure.Run]), failure))
	} else if err != nil {
		return err
	}
	x.count(done)
	for i, e := range events {
		e.TakeOutcomes(outcomes[i])
		x.work.FlowScenarios, x.work.EgressScenarios = x.work.FlowScenarios+len(e.DrawnFlows()), x.work.EgressScenarios+len(outcomes[i])
	}
	return parallel.For(ctx, o.Workers, len(trials), func(_, i int) error { return trials[i].failed(x.finish(trials[i], o.Kernel)) })
}

func (x *sampler) count(done batch.Work) {
	x.work.FlowRuns, x.work.CacheHits = x.work.FlowRuns+done.Computed, x.work.CacheHits+done.Cached
}

// finish sums a trial whose events have their outcomes, and lets go of them.
func (x *sampler) finish(t *trial, k kernel.Kernel) error {
	risks := make([]plainRisk, len(t.jobs))
	for h, j := range t.jobs {
		var tabled []*baseEvent
		if t.exact[h] {
			tabled = x.baselines[t.caseIndex][h].events
		}
		var err error
		risks[h] = sumTrial(j, tabled, func(e *risk.Event) {
			if e.Tally = e.Count(); err == nil && slices.Contains(t.pending, e) {
				err = x.imports.Apply(e, k)
			}
		})
		if err != nil {
			return err
		}
	}
	x.take(&t.trialResult, t.jobs, risks)
	t.jobs, t.pending = nil, nil
	return nil
}

// failed returns an error of the trial with the values that led to it, or nil for none.
func (t *trial) failed(err error) error {
	if err == nil {
		return nil
	}
	values := make([]string, len(t.inputs))
	for i, u := range t.inputs {
		values[i] = u.Path + "=" + u.Format(t.values[i])
	}
	with := "with " + strings.Join(values, ", ")
	faults, bad := errors.AsType[intake.Faults](err)
	if !bad || len(t.inputs) == 0 {
		return &trialError{t, fmt.Errorf("%s: %w", with, err)}
	}
	var placed intake.Faults
	for _, f := range faults {
		placed = append(placed, t.inputs[0].Fault(fmt.Sprintf("%s, the study is not valid: %s", with, f.Cause), "narrow or truncate the distribution")...)
	}
	return &trialError{t, placed}
}
