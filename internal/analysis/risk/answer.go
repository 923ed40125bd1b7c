package risk

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/results"
)

// AnswerJobs answers each job, from the cache or by computing it.
func AnswerJobs(ctx context.Context, jobs []*Job, imports *Imports, o batch.Options) (results.Work, error) {
	work := results.Work{Kernel: o.Kernel.Name()}
	if err := CheckPlaces(jobs); err != nil { // whatever the cache has
		return work, err
	}
	open := slices.Clone(jobs)
	err := parallel.For(ctx, o.Workers, len(jobs), func(_, i int) error {
		if jobs[i].recall(o.Cache, imports) {
			open[i] = nil
		}
		return nil
	})
	if err != nil {
		return work, err
	}
	open = slices.DeleteFunc(open, func(j *Job) bool { return j == nil })
	if err := BuildJobs(ctx, open, o.Workers); err != nil {
		return work, err
	}
	for _, j := range jobs {
		if j.Auxiliary {
			continue
		}
		work.FlowScenarios += j.Answer.FlowScenarios
		work.EgressScenarios += j.Answer.EgressScenarios
		if j.Events == nil {
			work.CacheHits += j.Answer.FlowScenarios
		}
	}
	done, err := TallyJobs(ctx, open, imports, o)
	if err != nil {
		return work, err
	}
	work.FlowRuns, work.CacheHits = done.Computed, work.CacheHits+done.Cached
	return work, parallel.For(ctx, o.Workers, len(open), func(_, i int) error {
		open[i].Sum()
		if err := open[i].addZones(imports, o.Kernel); err != nil {
			return err
		}
		return open[i].remember(o.Cache, imports)
	})
}

// simulateJobs has the simulations of built jobs computed, and gives each event its outcomes.
func simulateJobs(ctx context.Context, jobs []*Job, o batch.Options) (batch.Work, error) {
	simulated, orders := SimulatedEvents(jobs)
	outcomes, work, err := batch.Compute(ctx, orders, o)
	if failure, ok := errors.AsType[*batch.Failure](err); ok {
		err = detail.Failed(simulated[failure.Order].RunName(failure.Run), failure)
	}
	if err != nil {
		return work, err
	}
	for i, e := range simulated {
		e.Outcomes = outcomes[i]
	}
	return work, nil
}

// TallyJobs simulates built jobs, and gives each event its tally.
func TallyJobs(ctx context.Context, jobs []*Job, imports *Imports, o batch.Options) (batch.Work, error) {
	work, err := simulateJobs(ctx, jobs, o)
	if err != nil {
		return work, err
	}
	var events []*Event
	for _, j := range jobs {
		events = append(events, j.Events...)
	}
	return work, parallel.For(ctx, o.Workers, len(events), func(_, i int) error {
		e := events[i]
		e.Tally = e.Count()
		return imports.Apply(e, o.Kernel)
	})
}

// key holds everything that the answer depends on.
func (j *Job) key(imports *Imports) string {
	return batch.Key("hazard", j.Variant.Name, j.Auxiliary, j.Inputs, imports.key)
}

// recall takes the answer from the cache, if it is there.
func (j *Job) recall(cache *batch.Cache, imports *Imports) bool {
	data := cache.Get(j.key(imports))
	return data != nil && json.Unmarshal(data, &j.Answer) == nil
}

func (j *Job) remember(cache *batch.Cache, imports *Imports) error {
	data, err := json.Marshal(j.Answer)
	if err != nil {
		return fmt.Errorf("the %s risk of case %s is not a number", j.Hazard.Name, j.Variant.Name)
	}
	cache.Put(j.key(imports), data)
	return nil
}
