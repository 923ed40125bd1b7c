package risk

import (
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
)

// The limits of one run. They keep a slip of the pen from filling the memory.
const (
	maxPlaces        = 100_000
	maxFlowScenarios = 10_000_000
	maxEndStates     = 2_000_000_000
)

const sizeRemedy = "run fewer cases at a time with --case, or use fewer places, wind classes or sizes of fire"

// CheckPlaces refuses jobs with too many places of events, before any is built.
func CheckPlaces(jobs []*Job) error {
	places, seen := 0, map[*Variant]bool{}
	for _, j := range jobs {
		if seen[j.Variant] {
			continue
		}
		seen[j.Variant] = true
		spacing := 100e3
		for _, key := range []string{"fire.place_spacing", "goods.place_spacing"} {
			if i := slices.IndexFunc(j.Variant.Parameters, func(v param.Value) bool { return v.Key == key }); i >= 0 {
				spacing = min(spacing, j.Variant.Parameters[i].SI)
			}
		}
		for _, t := range j.Variant.Tubes {
			if t.FirePlaces != nil {
				places += len(t.FirePlaces)
			} else {
				places += tunnel.Parts(t.Length(), spacing) + len(t.Gradient) + len(t.Radius) + len(t.Section)
			}
		}
	}
	if places > maxPlaces {
		return intake.NewFault(fmt.Sprintf("the run has about %d places of events, and the limit is %d", places, maxPlaces), sizeRemedy)
	}
	return nil
}

// BuildJobs makes the events of some jobs, unless that takes them past a limit.
func BuildJobs(ctx context.Context, jobs []*Job, workers int) error {
	if err := CheckPlaces(jobs); err != nil {
		return err
	}
	var flows, endStates atomic.Int64
	return parallel.For(ctx, workers, len(jobs), func(_, i int) error {
		j := jobs[i]
		if err := j.build(); err != nil {
			return err
		}
		if flows.Add(int64(j.Answer.FlowScenarios)) > maxFlowScenarios || endStates.Add(int64(j.Answer.EndStates)) > maxEndStates {
			return intake.NewFault(fmt.Sprintf("the run has more than the limit of %d flow scenarios or %d end states", maxFlowScenarios, maxEndStates), sizeRemedy)
		}
		return nil
	})
}
