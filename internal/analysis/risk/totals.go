package risk

import (
	"context"
	"slices"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/results"
)

// AnswerTotals is AnswerJobs for a verdict. It builds every job, and leaves out curves, parts and zones where no verdict rests on them.
func AnswerTotals(ctx context.Context, jobs []*Job, imports *Imports, o batch.Options) (results.Work, error) {
	work := results.Work{Kernel: o.Kernel.Name()}
	if err := BuildJobs(ctx, jobs, o.Workers); err != nil {
		return work, err
	}
	done, err := simulateJobs(ctx, jobs, o)
	if err != nil {
		return work, err
	}
	work.FlowRuns, work.CacheHits = done.Computed, done.Cached
	var events []*Event
	brief := map[*Job]bool{}
	for _, j := range jobs {
		work.FlowScenarios += j.Answer.FlowScenarios
		work.EgressScenarios += j.Answer.EgressScenarios
		events, brief[j] = append(events, j.Events...), len(imports.ByFlow) == 0 && j.judgedByTotals()
	}
	err = parallel.For(ctx, o.Workers, len(events), func(_, i int) error {
		e := events[i]
		if brief[e.Job] {
			e.Tally = e.countTotals()
			return nil
		}
		e.Tally = e.Count()
		return imports.Apply(e, o.Kernel)
	})
	if err != nil {
		return work, err
	}
	return work, parallel.For(ctx, o.Workers, len(jobs), func(_, i int) error {
		if j := jobs[i]; brief[j] {
			j.sumTotals()
		} else {
			j.Sum()
		}
		return jobs[i].remember(nil, imports) // which refuses a risk that is no number
	})
}

// judgedByTotals reports whether verdicts need no more of a built job than its expected harm.
func (j *Job) judgedByTotals() bool {
	return !j.Registered() && !slices.ContainsFunc(j.Events, func(e *Event) bool { return e.Group != "" || e.Losses != nil })
}

// countTotals is Count for the expected harm alone. It adds the same terms in the same order.
func (e *Event) countTotals() (t Tally) {
	sim, endStates := e.Simulated, e.Tree.EndStates()
	if sim == nil {
		e.Walk(func(_ int, _ eventtree.Path, frequency float64, toll *Toll) {
			t.Total.Add(toll.Times(frequency))
		})
		return t
	}
	harm, each := sim.Harm, endStates/len(e.Outcomes)
	outcomes, left := e.Outcomes, each
	e.Tree.Walk(len(e.Tree.Questions()), func(path eventtree.Path, probability float64) {
		if left == 0 {
			outcomes, left = outcomes[1:], each
		}
		left--
		frequency := e.Frequency * probability
		coach, factor := sim.Count(path)
		toll := harm.Toll(outcomes[0], harm.Model, coach, factor)
		t.Total.Add(Sums{1, toll.Deaths, toll.Injuries}.times(frequency))
		t.stillInside += frequency * toll.StillInside
		if harm.ShowBoth {
			other := harm.Toll(outcomes[0], harm.Other(), coach, factor)
			t.other.Add(Sums{1, other.Deaths, other.Injuries}.times(frequency))
		}
	})
	return t
}

// sumTotals is Sum for tallies from countTotals.
func (j *Job) sumTotals() {
	brief := Job{Hazard: j.Hazard, Auxiliary: true, Events: j.Events, Answer: j.Answer}
	brief.Sum()
	j.Answer = brief.Answer
	if sim, h := j.simulated(), &j.Answer.Hazard; sim != nil {
		j.addHarmModels(sim.Harm, Sums{h.FrequencyPerYear, h.FatalitiesPerYear, h.InjuriesPerYear})
	}
}
