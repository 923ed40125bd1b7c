// Package analysis runs a study: it has the risk of each case summed, appraises it, and returns the results.
// It also checks a study, and takes single end states from it, to replay them or to exchange them with FDS.
package analysis

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Options says what to run, and how.
type Options struct {
	// Cases and Hazards name those to run. If one is empty, all run.
	Cases, Hazards []string
	// Bare leaves out the causes of the excess and the cost-effectiveness, which need further variants.
	Bare bool
	// EndStates asks for Results.EndStates.
	EndStates bool
	batch.Options
	// Answer, if not nil, takes the place of risk.AnswerJobs.
	Answer func(context.Context, []*risk.Job, *risk.Imports, batch.Options) (results.Work, error)
}

// Run computes a study. Bad options or parameters give intake.Faults.
func Run(ctx context.Context, s *study.Study, o Options) (*results.Results, error) {
	variants, faults := risk.ChooseCases(s, o.Cases...)
	hazards, omitted, more := risk.ChooseHazards(s, o.Hazards)
	if faults = append(faults, more...); len(faults) > 0 {
		return nil, faults
	}
	imports, err := risk.LoadImports(s)
	if err != nil {
		return nil, err
	}
	jobs := risk.JobsOf(s, variants, hazards)
	extra := &extras{study: s, hazards: hazards, jobs: slices.Clip(jobs)}
	addYears := extra.planYears(jobs)
	appraise := func(*results.Results, func(float64) string) {}
	if !o.Bare {
		excess, costs := extra.planExcess(variants), extra.planCosts(variants)
		appraise = func(r *results.Results, verdict func(float64) string) {
			r.Excess, r.CostEffectiveness = excess(), costs(verdict)
		}
	}
	if o.Answer == nil {
		o.Answer = risk.AnswerJobs
	}
	work, err := o.Answer(ctx, extra.jobs, imports, o.Options)
	if err != nil {
		return nil, err
	}

	r := describeStudy(s)
	r.InputSHA256, r.OmittedHazards, r.Work = imports.Checksum, omitted, work
	for own := range slices.Chunk(jobs, len(hazards)) {
		r.Cases = append(r.Cases, describeCase(s, own))
	}
	addYears(r)
	verdict := func(float64) string { return "" }
	if i := slices.IndexFunc(variants, func(v *risk.Variant) bool { return v.Reference }); i >= 0 {
		verdict = judge(r.Cases, i)
	}
	appraise(r, verdict)
	if o.EndStates {
		if r.EndStates, err = risk.EndStatesOf(ctx, jobs, imports, o.Options); err != nil {
			return nil, err
		}
	}
	r.Warnings = slices.Concat(risk.Warnings(s, variants, imports), mixedFieldWarnings(r.Cases), risk.UnfinishedWarnings(jobs))
	return r, nil
}

// judge gives each case its verdict, and returns the verdict for any other expected deaths.
func judge(cases []results.Case, reference int) func(deaths float64) string {
	verdict := func(deaths float64) string {
		return results.Verdict(deaths, cases[reference].Total.FatalitiesPerYear)
	}
	for i := range cases {
		cases[i].Verdict = verdict(cases[i].Total.FatalitiesPerYear)
	}
	cases[reference].Verdict = results.Reference
	return verdict
}

// mixedFieldWarnings says so if only some cases use fields from FDS.
func mixedFieldWarnings(cases []results.Case) []string {
	var without []string
	for _, c := range cases {
		if !slices.ContainsFunc(c.Hazards, func(h results.Hazard) bool { return h.Imported != nil }) {
			without = append(without, c.Name)
		}
	}
	if len(without) == 0 || len(without) == len(cases) {
		return nil
	}
	return []string{fmt.Sprintf("some cases use fields from FDS and others do not (%s), so a difference between them "+
		"is in part one between the two models", strings.Join(without, ", "))}
}
