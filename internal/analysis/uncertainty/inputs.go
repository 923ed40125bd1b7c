package uncertainty

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/probability/sampling"
	"example.com/tunnelrisk/internal/study"
)

// jointProbes is the number of samples that are compared in full with the study, beside the ends of each input.
const jointProbes = 2

// defaultInputs returns the assumed and inferred parameters of a study, with the method's ranges.
func defaultInputs(s *study.Study) ([]study.Uncertain, error) {
	var inputs []study.Uncertain
	for _, r := range method.DefaultRanges(s.Definitions, s.Base.Parameters) {
		in, err := s.Vary("parameters."+r.Key, r.Distribution, "the default range of "+r.Key)
		if err != nil {
			return nil, err
		}
		in.Origin, in.Source = param.Assumed, r.Source
		inputs = append(inputs, in)
	}
	return inputs, nil
}

// ends returns the least and the greatest value of an input, or all its words.
func ends(in *study.Uncertain) []float64 {
	var values []float64
	for word := range in.Words {
		values = append(values, float64(word))
	}
	for _, p := range []float64{0, 1} {
		if v := in.Quantile(p); in.Words == nil && math.IsInf(v, 0) {
			values = append(values, in.Quantile(math.Abs(p-1e-9)))
		} else if in.Words == nil {
			values = append(values, v)
		}
	}
	return values
}

// endTrials returns a trial for each end of an input in a case.
func (u *uncertainRun) endTrials(caseIndex, input int) []*trial {
	var trials []*trial
	for _, v := range ends(&u.inputs[input]) {
		trials = append(trials, &trial{caseIndex: caseIndex, inputs: u.inputs[input : input+1], values: []float64{v}})
	}
	return trials
}

// chooseInputs finds the inputs to sample, checks that each case is valid at their ends, and draws the samples.
func (u *uncertainRun) chooseInputs(ctx context.Context) (err error) {
	if u.inputs = u.study.Uncertain; u.inputs == nil {
		if u.inputs, err = defaultInputs(u.study); err != nil {
			return err
		}
	}
	found := make([]intake.Faults, len(u.inputs))
	err = parallel.For(ctx, u.o.Workers, len(u.inputs), func(_, i int) error {
		for c := range u.cases {
			for _, t := range u.endTrials(c, i) {
				_, err := u.study.Sample(u.cases[c], t.inputs, t.values)
				if faults, bad := errors.AsType[intake.Faults](t.failed(err)); bad {
					found[i] = faults
					return nil
				}
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	var faults intake.Faults
	var valid []study.Uncertain
	for i, alone := range u.study.Reaches(u.study.Base, u.inputs) {
		switch in := u.inputs[i]; {
		case !alone:
			faults = append(faults, in.Fault(in.Path+" is uncertain again below, under another path", "keep one of the two")...)
		case found[i] == nil:
			valid = append(valid, in)
		case in.Origin == param.Study:
			faults = append(faults, found[i]...)
		default:
			u.warnings = append(u.warnings, fmt.Sprintf("the default range of %s is not used, since %s", in.Path, found[i][0].Cause))
		}
	}
	if u.inputs = valid; faults != nil {
		return faults
	} else if valid == nil {
		return intake.NewFault("the study names no uncertain input, and has no assumed or inferred parameter", "give distributions under `uncertain`")
	}
	distributions := make([]sampling.Distribution, len(u.inputs))
	for i, in := range u.inputs {
		distributions[i] = in.Distribution
	}
	u.design = sampling.NewDesign(distributions, u.o.Samples, u.o.Seed)
	return nil
}

// probe finds how deep each input reaches into each hazard of each case, from the simulations and
// tolls that the model asks for at its ends. Hazards that are only ever reweighted get their tables.
func (u *uncertainRun) probe(ctx context.Context) error {
	var trials []*trial
	var into [][]reach
	u.reaches = make([][][]reach, len(u.cases))
	for c := range u.cases {
		for i := range u.inputs {
			u.reaches[c] = append(u.reaches[c], make([]reach, len(u.jobs[c])))
			for _, t := range u.endTrials(c, i) {
				trials, into = append(trials, t), append(into, u.reaches[c][i])
			}
		}
		for _, values := range u.design.Values[:min(jointProbes, u.o.Samples)] {
			trials, into = append(trials, &trial{caseIndex: c, inputs: u.inputs, values: values}), append(into, make([]reach, len(u.jobs[c])))
		}
	}
	var mu sync.Mutex
	done := 0
	u.stage("probes of the inputs", 0)
	err := parallel.For(ctx, u.o.Workers, len(trials), func(_, i int) error {
		t := trials[i]
		if err := u.build(t); err != nil {
			return t.failed(err)
		}
		for h, j := range t.jobs {
			b, events := u.baselines[t.caseIndex][h], risk.SimulatedOf(j)
			found := b.compare(events)
			mu.Lock()
			b.note(events, found)
			into[i][h] = max(into[i][h], found)
			mu.Unlock()
		}
		mu.Lock()
		defer mu.Unlock()
		if t.jobs, done = nil, done+1; u.o.Progress != nil {
			u.o.Progress(done, len(trials))
		}
		return nil
	})
	if err != nil {
		return err
	}
	var events []*baseEvent
	for _, b := range slices.Concat(u.baselines...) {
		if b.reach == reweights && len(b.events) > 0 && !b.events[0].Job.Registered() {
			events = append(events, b.events...)
		}
	}
	return parallel.For(ctx, u.o.Workers, len(events), func(_, i int) error { return events[i].tabulate() })
}

// simulates reports whether an input changes the simulations of any case.
func (u *uncertainRun) simulates(input int) bool {
	return slices.ContainsFunc(u.reaches, func(own [][]reach) bool { return slices.Contains(own[input], resimulates) })
}
