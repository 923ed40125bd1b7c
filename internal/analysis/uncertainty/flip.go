package uncertainty

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// A flip is sought in steps outward from the study's value, to the end of the input's valid range, and
// then by halving. Every value is computed with the whole tree, so a flip has no sampling error.

// flipFactors holds the steps for a positive value, and flipShares those of the way to the end for any other.
var (
	flipFactors = []float64{1.25, 2, 5}
	flipShares  = []float64{0.03, 0.1, 0.3}
)

// The relative width at which halving ends: for an input that needs simulations, and for any other.
const (
	simulatedFlipWidth = 0.005
	flipWidth          = 0.0002
)

// flipInputs returns the numbers at some paths.
func flipInputs(s *study.Study, paths []string) (inputs []study.Uncertain, faults intake.Faults) {
	for i, path := range paths {
		in, err := s.Vary(path, "", "--flip "+path)
		if unknown, ok := errors.AsType[intake.Faults](err); ok {
			faults = append(faults, unknown...)
		} else if math.IsNaN(s.Nominal(&in)) {
			faults = append(faults, in.Fault(path+" has no number in the study to start from", "give it one with --set")...)
		} else if !slices.Contains(paths[:i], path) {
			inputs = append(inputs, in)
		}
	}
	return inputs, faults
}

// flipSearch is that for one input in one case, on one side of the study's value.
type flipSearch struct {
	caseIndex int
	input     []study.Uncertain
	// steps holds the values that have yet to be tried on the way out.
	steps []float64
	// The verdict is the study's at holds. If to is not nil, it is that at flipped.
	// If the study is not valid at flipped, walled is set.
	start, holds, flipped float64
	to                    []results.Judgement
	walled, simulates     bool
}

func newFlipSearch(caseIndex int, input []study.Uncertain, start, end float64) *flipSearch {
	f := &flipSearch{caseIndex: caseIndex, input: input, start: start, holds: start}
	dimension, rising := input[0].Limits.Dimension, end > start
	if math.IsInf(end, 0) {
		end = start + math.Copysign(100*max(math.Abs(start), 1), end)
	}
	for i, factor := range flipFactors {
		v := start + flipShares[i]*(end-start)
		if start > 0 && dimension != units.Position && dimension != units.Temperature {
			if v = start / factor; rising {
				v = start * factor
			}
		}
		if v = input[0].Rounded(v); (v-start)*(end-v) > 0 && !slices.Contains(f.steps, v) {
			f.steps = append(f.steps, v)
		}
	}
	if end != start {
		f.steps = append(f.steps, end)
	}
	return f
}

// next returns the value to try, or false if the search has ended.
func (f *flipSearch) next() (float64, bool) {
	if f.to == nil && !f.walled {
		if len(f.steps) == 0 {
			return 0, false
		}
		return f.steps[0], true
	}
	a, b, width := f.holds, f.flipped, flipWidth
	if f.to == nil {
		width = 0.05 // only the edge of the valid values is left to find
	} else if f.simulates {
		width = simulatedFlipWidth
	}
	middle := (a + b) / 2
	if a > 0 && b > 0 {
		middle = math.Sqrt(a * b)
	}
	middle = f.input[0].Rounded(middle)
	scale := max(math.Abs(a), math.Abs(b), math.Abs(f.start)/100, 1e-30)
	return middle, math.Abs(a-b) > width*scale && (middle-a)*(b-middle) > 0
}

// record takes the parts of the verdict that have changed at a value, or that the value is not valid.
func (f *flipSearch) record(v float64, changed []results.Judgement, valid bool) {
	switch {
	case !valid:
		f.flipped, f.to, f.walled = v, nil, true
	case changed != nil:
		f.flipped, f.to = v, changed
	default:
		if f.holds = v; len(f.steps) > 0 {
			f.steps = f.steps[1:]
		}
	}
}

// describe returns the furthest valid value that was tried, and the flip or nil.
func (f *flipSearch) describe() (furthest string, flip *results.Flip) {
	in := &f.input[0]
	if f.to == nil {
		return in.Exact(f.holds), nil
	}
	flip = &results.Flip{Holds: in.Exact(f.holds), Value: in.Exact(f.flipped), To: f.to}
	flip.Number, flip.Unit = in.InUnit(f.flipped)
	return flip.Value, flip
}

// findFlips adds the flips of some inputs to each case that has a verdict. All searches step together, with one plan for each step.
func (u *uncertainRun) findFlips(ctx context.Context, inputs []study.Uncertain, cases []results.UncertainCase) error {
	var searches []*flipSearch
	for c := range u.cases {
		if c == u.reference || u.nominal[c].judgements(u.nominalReference()) == nil {
			continue
		}
		for i, in := range inputs {
			for _, end := range []float64{in.Limits.Min, in.Limits.Max} {
				searches = append(searches, newFlipSearch(c, inputs[i:i+1], u.study.Nominal(&in), end))
			}
		}
	}
	if inputs != nil && searches == nil {
		u.warnings = append(u.warnings, "no case has a verdict that could flip; run a case together with the reference")
	}
	for step, open := 1, searches; len(open) > 0; step++ {
		if err := u.stepFlips(ctx, step, open); err != nil {
			return err
		}
		open = slices.DeleteFunc(slices.Clone(open), func(f *flipSearch) bool { _, more := f.next(); return !more })
	}
	for pair := range slices.Chunk(searches, 2) {
		in, c := &pair[0].input[0], &cases[pair[0].caseIndex]
		flips := results.Flips{Name: in.Path, Nominal: in.Exact(pair[0].start)}
		flips.Lowest, flips.Below = pair[0].describe()
		flips.Highest, flips.Above = pair[1].describe()
		c.Flips = append(c.Flips, flips)
	}
	return nil
}

// stepFlips tries the next value of each search. One at which the study is not valid, or a simulation fails, bounds its search.
func (u *uncertainRun) stepFlips(ctx context.Context, step int, searches []*flipSearch) error {
	var trials []*trial
	trialOf := func(caseIndex int, f *flipSearch, v float64) *trial {
		i := slices.IndexFunc(trials, func(t *trial) bool {
			return t.caseIndex == caseIndex && &t.inputs[0] == &f.input[0] && t.values[0] == v
		})
		if i < 0 {
			i, trials = len(trials), append(trials, &trial{caseIndex: caseIndex, inputs: f.input, values: []float64{v}})
		}
		return trials[i]
	}
	pairs := make([][2]*trial, len(searches))
	for i, f := range searches {
		if v, more := f.next(); more {
			if pairs[i][0] = trialOf(f.caseIndex, f, v); u.reference >= 0 {
				pairs[i][1] = trialOf(u.reference, f, v)
			}
		}
	}
	failed := map[*trial]bool{}
	for open := trials; len(open) > 0; {
		chunk := open[:min(len(open), u.trialsInPlan(0))]
		u.stage(fmt.Sprintf("flow runs for step %d toward a flip", step), 0)
		err := u.compute(ctx, chunk, u.o.Progress)
		if failure, ok := errors.AsType[*trialError](err); ok {
			failed[failure.trial] = true
			open = slices.DeleteFunc(slices.Clone(open), func(t *trial) bool { return failed[t] })
		} else if open = open[len(chunk):]; err != nil {
			return err
		}
	}
	for i, f := range searches {
		own, other := pairs[i][0], pairs[i][1]
		if own == nil {
			continue
		}
		if failed[own] || failed[other] {
			f.record(own.values[0], nil, false)
			continue
		}
		var reference *trialResult
		if f.simulates = f.simulates || own.simulates; other != nil {
			reference, f.simulates = &other.trialResult, f.simulates || other.simulates
		}
		var changed []results.Judgement
		before := u.nominal[f.caseIndex].judgements(u.nominalReference())
		for _, j := range own.judgements(reference) {
			if !slices.Contains(before, j) {
				changed = append(changed, j)
			}
		}
		f.record(own.values[0], changed, true)
	}
	return nil
}
