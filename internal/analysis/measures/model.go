package measures

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/adr"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/optimize"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// setModel computes sets of measures for a search, by the jobs that a run would have.
type setModel struct {
	ctx       context.Context
	study     *study.Study
	hazards   []method.Hazard
	omitted   []string
	imports   *risk.Imports
	o         Options
	start     study.Case
	criterion results.Criterion
	// measures holds those to choose from, and positions the place of each among the study's.
	measures  optimize.Measures
	positions []int
	leftOut   []string

	// known holds the sets whose outcome is exact, and unfinished their warnings of too short a simulated time.
	known      map[optimize.Set]results.MeasureSet
	unfinished map[optimize.Set][]string
	invalid    int
	warnings   []string
	work       results.Work
	pace
}

func (m *setModel) names(set optimize.Set) []string {
	names := []string{}
	for _, k := range set.Members() {
		names = append(names, m.study.Measures[m.positions[k]].Name)
	}
	return names
}

// caseOf returns the start with a set of measures. An error is of type intake.Faults.
func (m *setModel) caseOf(set optimize.Set) (study.Case, error) {
	positions := set.Members()
	for i, k := range positions {
		positions[i] = m.positions[k]
	}
	c, err := m.study.With(m.start, positions)
	c.Name = cmp.Or(strings.Join(m.names(set), "+"), m.start.Name, "without-measures")
	return c, err
}

// jobsFor returns those of a case, followed by those of each later year if the criterion needs them.
func (m *setModel) jobsFor(c study.Case) []*risk.Job {
	jobs := risk.JobsOf(m.study, []*risk.Variant{{Case: c}}, m.hazards)
	if m.criterion.Limits {
		jobs = risk.WithLaterYears(m.study, jobs)
	}
	for _, j := range jobs {
		j.Auxiliary = m.criterion.Category == "" || j.Hazard.Name != adr.Hazard.Name // a category needs curves
	}
	return jobs
}

// begin computes the reference and the start, and returns the work of the start.
func (m *setModel) begin() (float64, error) {
	start, err := m.screen(0)
	if err != nil {
		return 0, err
	}
	if m.criterion.Limits && start.figures.Target == "" {
		return 0, intake.NewFault("the study has no limit for the measures to keep", "state at least one under `limits`")
	}
	c, err := m.caseOf(0)
	if err != nil {
		return 0, err
	}
	work := start.Own
	for _, share := range start.Shares {
		work += share.Work
	}
	var reference risk.Estimate
	cases := 1.0
	if c, has := m.referenceCase(); has {
		reference, cases = m.jobsFor(risk.Mended(c, methods.Of(m.study).Guideline)), 2
	}
	jobs, timed := m.jobsFor(c), m.timeWork()
	if err := m.answer(slices.Concat(jobs, reference), m.o.Progress); err != nil {
		return 0, err
	}
	if timed(cases * work); reference != nil {
		m.criterion.Reference = new(reference.Deaths())
	}
	m.unfinished = map[optimize.Set][]string{}
	m.keep(0, jobs)
	return work, nil
}

// answer answers jobs in one plan, and counts the work.
func (m *setModel) answer(jobs []*risk.Job, progress func(done, total int)) error {
	o := m.o.Options
	o.Progress = progress
	done, err := risk.AnswerJobs(m.ctx, jobs, m.imports, o)
	m.work.FlowRuns, m.work.CacheHits = m.work.FlowRuns+done.FlowRuns, m.work.CacheHits+done.CacheHits
	for _, j := range jobs {
		m.work.FlowScenarios, m.work.EgressScenarios = m.work.FlowScenarios+j.Answer.FlowScenarios, m.work.EgressScenarios+j.Answer.EgressScenarios
		if j.Auxiliary && j.Events == nil {
			m.work.CacheHits += j.Answer.FlowScenarios
		}
	}
	return err
}

// keep notes the outcome of a set from its answered jobs.
func (m *setModel) keep(set optimize.Set, jobs []*risk.Job) optimize.Outcome {
	m.known[set], m.unfinished[set] = m.judge(set, jobs), risk.UnfinishedWarnings(jobs[:len(m.hazards)])
	return outcomeOf(m.known[set])
}

// Compute computes sets in full, in one plan unless they are too large for one run.
func (m *setModel) Compute(sets []optimize.Set, work, later float64) ([]optimize.Outcome, error) {
	own := make([][]*risk.Job, len(sets))
	for i, set := range sets {
		c, err := m.caseOf(set)
		if err != nil {
			return nil, err
		}
		own[i] = m.jobsFor(c)
	}
	if n := len(sets) / 2; n > 0 && risk.CheckPlaces(slices.Concat(own...)) != nil {
		first, err := m.Compute(sets[:n], work/2, later+work/2)
		if err != nil {
			return nil, err
		}
		second, err := m.Compute(sets[n:], work/2, later)
		return append(first, second...), err
	}
	if err := m.answer(slices.Concat(own...), m.searching(work, later)); err != nil {
		return nil, err
	}
	outcomes := make([]optimize.Outcome, len(sets))
	for i, set := range sets {
		outcomes[i] = m.keep(set, own[i])
	}
	return outcomes, nil
}

// refuse notes a set that is no valid study, with a warning for the first. It returns any other error.
func (m *setModel) refuse(set optimize.Set, err error) error {
	faults, bad := errors.AsType[intake.Faults](err)
	if !bad {
		return err
	}
	if m.invalid++; m.invalid == 1 {
		m.warnings = append(m.warnings, fmt.Sprintf("sets that make the study invalid are left out, such as %s: %s", strings.Join(m.names(set), " + "), faults.Lines()[0]))
	}
	return nil
}
