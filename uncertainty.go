package tunnelrisk

import (
	"cmp"
	"context"
	"time"

	"example.com/tunnelrisk/internal/analysis/uncertainty"
	"example.com/tunnelrisk/internal/results"
)

// Uncertainty says how far the risk and the verdict of each case can move. It marshals to uncertainty.json.
type Uncertainty = results.Uncertainty

// UncertaintyOptions says what to sample, and how. The zero value takes 256 samples of every case.
type UncertaintyOptions struct {
	Options
	// Samples is their number. Zero means 256.
	Samples int
	// Seed decides the samples. The same seed gives the same results.
	Seed uint64
	// Flip holds the paths of the inputs for which to find the value at which the verdict flips.
	Flip []string
	// Stage is told what Progress counts from now on, such as "samples", and how long that should take, or 0 if that is not known.
	// Before its first call, Progress counts flow runs.
	Stage func(counted string, expected time.Duration)
}

// RunUncertainty samples the inputs that the study calls uncertain, or else the assumed and inferred parameters of its method.
func RunUncertainty(ctx context.Context, s *Study, o UncertaintyOptions) (*Uncertainty, error) {
	options, done, err := o.prepare()
	if err != nil {
		return nil, err
	}
	defer done()
	return uncertainty.Run(ctx, s.study, uncertainty.Options{
		Cases: o.Cases, Hazards: o.Hazards, Options: options,
		Samples: cmp.Or(o.Samples, uncertainty.DefaultSamples), Seed: o.Seed, Flip: o.Flip, Stage: o.Stage,
	})
}
