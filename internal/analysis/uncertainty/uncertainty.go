// Package uncertainty samples the inputs of a study, and says how sure its verdict is and what drives it.
package uncertainty

import (
	"context"
	"fmt"
	"slices"
	"time"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/probability/sampling"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// The bounds of the number of samples, and its default.
const (
	LeastSamples   = 2
	DefaultSamples = 256
	MostSamples    = 100_000
)

const (
	// drawnEvents is the number of events that a sample simulates, from each Group of each hazard.
	drawnEvents = 16
	// everyNthTwice picks the samples that are computed again with another draw, to measure the noise of drawing.
	everyNthTwice = 8
	// mostTrials bounds the samples of all cases together, whose results are held in memory.
	mostTrials = 200_000
	// mostTrialsInPlan and mostFlowsInPlan bound the memory that one plan of simulations takes.
	mostTrialsInPlan = 256
	mostFlowsInPlan  = 100_000
)

// Options says what to sample, and how.
type Options struct {
	// Cases and Hazards name those to sample. If one is empty, it stands for all.
	Cases, Hazards []string
	batch.Options
	Samples int
	Seed    uint64
	// Flip holds the paths of the inputs for which to find the value at which the verdict flips.
	Flip []string
	// Stage, if not nil, is told what Progress counts from now on, and how long that should take, or 0.
	Stage func(counted string, expected time.Duration)
}

// uncertainRun is one analysis of uncertainty.
type uncertainRun struct {
	sampler
	o      Options
	inputs []study.Uncertain
	design *sampling.Design
	// jobs and nominal hold each case at the study's own values.
	jobs    [][]*risk.Job
	nominal []trialResult
	// reaches holds that of each input into each job of each case.
	reaches [][][]reach
	// samples holds the trials of each case, twice those that are drawn again, and swings those of each input for the tornado.
	samples, twice [][]*trial
	swings         [][]swing
	warnings       []string
}

// Run samples the uncertain inputs of a study, or else the method's assumed and inferred
// parameters. Bad options, and values that make the study invalid, give intake.Faults.
func Run(ctx context.Context, s *study.Study, o Options) (*results.Uncertainty, error) {
	variants, faults := risk.ChooseCases(s, o.Cases...)
	hazards, omitted, more := risk.ChooseHazards(s, o.Hazards)
	flipped, others := flipInputs(s, o.Flip)
	if faults = slices.Concat(faults, more, others); o.Samples < LeastSamples || o.Samples > MostSamples {
		faults = append(faults, intake.NewFault(fmt.Sprintf("there cannot be %d samples", o.Samples), fmt.Sprintf("give from %d to %d", LeastSamples, MostSamples))...)
	} else if o.Samples*len(variants) > mostTrials {
		faults = append(faults, intake.NewFault(fmt.Sprintf("%d samples of %d cases are more than the limit of %d in all", o.Samples, len(variants), mostTrials),
			"take fewer samples, or fewer cases with --case")...)
	}
	if len(faults) > 0 {
		return nil, faults
	}
	imports, err := risk.LoadImports(s)
	if err != nil {
		return nil, err
	}
	u := &uncertainRun{o: o, sampler: sampler{
		study: s, hazards: hazards, imports: imports, options: o.Options, work: results.Work{Kernel: o.Kernel.Name()},
		reference: slices.IndexFunc(variants, func(v *risk.Variant) bool { return v.Reference }),
	}}
	for _, v := range variants {
		u.cases = append(u.cases, s.Cases[slices.IndexFunc(s.Cases, func(c study.Case) bool { return c.Name == v.Name })])
	}
	for own := range slices.Chunk(risk.JobsOf(s, variants, hazards), len(hazards)) {
		u.jobs = append(u.jobs, risk.WithLaterYears(s, own))
	}
	for _, step := range []func(context.Context) error{u.buildNominal, u.chooseInputs, u.runNominal, u.probe, u.runTrials} {
		if err := step(ctx); err != nil {
			return nil, err
		}
	}
	r, err := u.describe(ctx)
	if err == nil {
		err = u.findFlips(ctx, flipped, r.Cases)
	}
	if err != nil {
		return nil, err
	}
	r.OmittedHazards, r.Work, r.Warnings = omitted, u.work, risk.Warnings(s, variants, imports)
	for _, own := range u.jobs {
		r.Warnings = append(r.Warnings, risk.UnfinishedWarnings(own[:len(hazards)])...)
	}
	r.Warnings = append(r.Warnings, u.warnings...)
	return r, nil
}

func (u *uncertainRun) buildNominal(ctx context.Context) error {
	return risk.BuildJobs(ctx, slices.Concat(u.jobs...), u.o.Workers)
}

// runNominal computes the study as it stands, and makes its jobs the baselines.
func (u *uncertainRun) runNominal(ctx context.Context) error {
	jobs := slices.Concat(u.jobs...)
	done, err := risk.TallyJobs(ctx, jobs, u.imports, u.options)
	if err != nil {
		return err
	}
	u.count(done)
	baselines := make([]*baseline, len(jobs))
	err = parallel.For(ctx, u.o.Workers, len(jobs), func(_, i int) error {
		jobs[i].Sum()
		baselines[i] = newBaseline(jobs[i])
		return nil
	})
	if err != nil {
		return err
	}
	u.nominal = make([]trialResult, len(u.cases))
	for c, own := range u.jobs {
		u.baselines, baselines = append(u.baselines, baselines[:len(own)]), baselines[len(own):]
		var risks []plainRisk
		for _, j := range own {
			risks = append(risks, summedRisk(j))
		}
		u.take(&u.nominal[c], own, risks)
	}
	for _, j := range jobs {
		u.work.FlowScenarios, u.work.EgressScenarios = u.work.FlowScenarios+j.Answer.FlowScenarios, u.work.EgressScenarios+j.Answer.EgressScenarios
	}
	return nil
}

// drawKey returns that of one of the draws of a sample.
func (u *uncertainRun) drawKey(sample, draw int) uint64 {
	return uint64(sampling.Random(u.o.Seed, uint64(sample), uint64(draw)) * (1 << 53))
}

// sampleTrial returns a case in one sample.
func (u *uncertainRun) sampleTrial(caseIndex, sample, nthDraw int) *trial {
	t := &trial{
		caseIndex: caseIndex, inputs: u.inputs, values: u.design.Values[sample], number: sample,
		draw: draw{drawnEvents, u.drawKey(sample, nthDraw)}, drawFrom: recounts,
	}
	for _, b := range u.baselines[caseIndex] {
		t.reaches = append(t.reaches, b.reach)
	}
	return t
}

// runTrials computes the samples and the tornado. The time of the first few gives that of the rest.
func (u *uncertainRun) runTrials(ctx context.Context) error {
	u.samples, u.twice = make([][]*trial, len(u.cases)), make([][]*trial, len(u.cases))
	var trials []*trial
	for sample := range u.o.Samples {
		for c := range u.cases {
			t := u.sampleTrial(c, sample, 0)
			trials, u.samples[c] = append(trials, t), append(u.samples[c], t)
			if sample%everyNthTwice == 0 && u.deepest() > reweights {
				t = u.sampleTrial(c, sample, 1)
				trials, u.twice[c] = append(trials, t), append(u.twice[c], t)
			}
		}
	}
	trials = append(trials, u.planSwings()...)

	// Progress counts samples. A trial of the tornado is a fraction of one.
	effort := func(trials []*trial) (sum float64) {
		for _, t := range trials {
			if t.drawFrom != reweights { // which only counts stored outcomes
				sum += float64(t.draw.events)
			}
		}
		return sum
	}
	trialsInPlan := u.trialsInPlan(drawnEvents)
	whole, start, pilot := effort(trials), time.Now(), min(max(2*len(u.cases), 8*u.o.Workers), trialsInPlan, len(trials))
	if err := u.compute(ctx, trials[:pilot], nil); err != nil {
		return err
	}
	done := effort(trials[:pilot])
	u.stage("samples", time.Duration(float64(time.Since(start))*(whole-done)/done))
	for chunk := range slices.Chunk(trials[pilot:], trialsInPlan) {
		own := effort(chunk)
		progress := func(flows, of int) {
			if n := int(float64(u.o.Samples) * (done + own*float64(flows)/float64(of)) / whole); n > 0 && u.o.Progress != nil {
				u.o.Progress(n, u.o.Samples)
			}
		}
		if err := u.compute(ctx, chunk, progress); err != nil {
			return err
		}
		progress(1, 1)
		done += own
	}
	return nil
}

// trialsInPlan returns how many trials to compute at once, if each draws some events from each Group, or with 0 takes all.
// Those may ask for many more flows than they need, and hold a scenario for each.
func (u *uncertainRun) trialsInPlan(events int) int {
	most := 1
	for _, own := range u.baselines {
		flows := 0
		for _, b := range own {
			drawn := map[string]int{}
			for _, e := range b.events {
				if drawn[e.Group]++; events == 0 {
					flows += len(e.unit)
				} else if drawn[e.Group] <= events && b.reach == resimulates {
					flows += len(e.unit) * min(kernel.Lanes, e.units) / e.units
				}
			}
		}
		most = max(most, flows)
	}
	return min(max(mostFlowsInPlan/most, 1), mostTrialsInPlan)
}

// deepest returns the greatest reach of the samples into any hazard of any case.
func (u *uncertainRun) deepest() reach {
	deepest := reweights
	for _, b := range slices.Concat(u.baselines...) {
		deepest = max(deepest, b.reach)
	}
	return deepest
}

func (u *uncertainRun) stage(counted string, expected time.Duration) {
	if u.o.Stage != nil {
		u.o.Stage(counted, expected)
	}
}
