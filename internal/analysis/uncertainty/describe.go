package uncertainty

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/probability/sampling"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// mostUnexplained is the share of the variance beyond which the Sobol indices get a warning.
const mostUnexplained = 0.2

// describe returns the results, but for flips, omitted hazards, warnings and work.
func (u *uncertainRun) describe(ctx context.Context) (*results.Uncertainty, error) {
	s := u.study
	r := &results.Uncertainty{
		Format: results.Format, Program: results.Program{Version: results.Version}, InputSHA256: u.imports.Checksum,
		Title: s.Title, Method: s.Method, Overrides: s.Overrides, Samples: u.o.Samples, Seed: u.o.Seed,
		DefaultRanges: s.Uncertain == nil, Cases: make([]results.UncertainCase, len(u.cases)),
	}
	for i, in := range u.inputs {
		out := results.UncertainInput{
			Name: in.Path, Distribution: in.Text, Origin: string(in.Origin), Source: in.Source,
			P05: in.Format(in.Quantile(bandTail)), P95: in.Format(in.Quantile(1 - bandTail)), Simulates: u.simulates(i),
		}
		if v := s.Nominal(&in); !math.IsNaN(v) {
			out.Nominal = in.Format(v)
		}
		r.Inputs = append(r.Inputs, out)
	}
	err := parallel.For(ctx, u.o.Workers, len(u.cases), func(_, c int) error {
		r.Cases[c] = u.describeCase(c)
		return nil
	})
	if len(u.imports.ByFlow) > 0 && u.deepest() == resimulates {
		u.warnings = append(u.warnings, "fields from FDS are used only in samples that leave their flow as it is in the study; the others take the program's own fields")
	}
	if c := slices.MaxFunc(r.Cases, func(a, b results.UncertainCase) int { return cmp.Compare(a.Unexplained, b.Unexplained) }); c.Unexplained > mostUnexplained {
		u.warnings = append(u.warnings, fmt.Sprintf("case %s: %.0f %% of the variance of the deaths could be put down to no input, "+
			"so the Sobol indices are rough; more samples may help", c.Name, 100*c.Unexplained))
	}
	return r, err
}

// sampled is a figure of a case in the study itself, in each sample, and in the samples that were drawn twice.
type sampled struct {
	nominal       float64
	values, again []float64
}

// figure takes one from each result of a case, which it sees beside the reference's, or nil.
func (u *uncertainRun) figure(c int, of func(own, reference *trialResult) float64) sampled {
	over := func(trials [][]*trial) []float64 {
		values := make([]float64, len(trials[c]))
		for i, t := range trials[c] {
			var reference *trialResult
			if u.reference >= 0 {
				reference = &trials[u.reference][i].trialResult
			}
			values[i] = of(&t.trialResult, reference)
		}
		return values
	}
	return sampled{of(&u.nominal[c], u.nominalReference()), over(u.samples), over(u.twice)}
}

func (u *uncertainRun) nominalReference() *trialResult {
	if u.reference < 0 {
		return nil
	}
	return &u.nominal[u.reference]
}

// noise returns the variance that drawing a part of the tree adds to a sample.
func (f sampled) noise() float64 {
	sum := 0.0
	for i, again := range f.again {
		difference := again - f.values[i*everyNthTwice]
		sum += difference * difference / float64(2*len(f.again))
	}
	return sum
}

func (f sampled) band() results.Band {
	mean, q := sampling.Mean(f.values), sampling.Quantiles(f.values, bandTail, 0.5, 1-bandTail)
	noise := f.noise()
	// Noise leaves the mean true, but widens the band. By how much counts toward the error of its ends.
	if variance := sampling.Variance(f.values); variance > 0 {
		widened := 1 - math.Sqrt(max(1-noise/variance, 0))
		for i := range q {
			q[i].Error = math.Hypot(q[i].Error, widened*(q[i].Value-mean.Value))
		}
	}
	return results.Band{
		Nominal: f.nominal, Noise: math.Sqrt(noise),
		Spread: results.Spread{Mean: mean.Value, P05: q[0].Value, P50: q[1].Value, P95: q[2].Value},
		Error:  results.Spread{Mean: mean.Error, P05: q[0].Error, P50: q[1].Error, P95: q[2].Error},
	}
}

// chance returns the probability that something holds in a case. For an event the noise is about the
// share of samples that their draw misjudges, and counts toward the error.
func (u *uncertainRun) chance(c int, holds func(own, reference *trialResult) bool) sampling.Estimate {
	f := u.figure(c, func(own, reference *trialResult) float64 {
		if holds(own, reference) {
			return 1
		}
		return 0
	})
	e := sampling.Probability(len(f.values), func(i int) bool { return f.values[i] == 1 })
	e.Error = math.Hypot(e.Error, f.noise())
	return e
}

func (u *uncertainRun) sensitivity(f sampled) results.Sensitivity {
	indices := u.design.Sobol(f.values, f.noise())
	out := results.Sensitivity{Unexplained: indices.Unexplained}
	for i, in := range u.inputs {
		first, total := indices.First[i], indices.Total[i]
		out.Drivers = append(out.Drivers, results.Driver{
			Name: in.Path, FirstOrder: first.Value, Total: total.Value, FirstOrderError: first.Error, TotalError: total.Error,
		})
	}
	slices.SortStableFunc(out.Drivers, func(a, b results.Driver) int { return cmp.Compare(b.Total, a.Total) })
	return out
}

func (u *uncertainRun) describeCase(c int) results.UncertainCase {
	deaths := u.figure(c, func(r, _ *trialResult) float64 { return r.deaths })
	out := results.UncertainCase{
		Name: u.cases[c].Name, Title: u.cases[c].Title, Category: u.nominal[c].category,
		FatalitiesPerYear: deaths.band(), Sensitivity: u.sensitivity(deaths), Tornado: u.tornado(c), FN: []results.FNBand{},
	}
	for h, hazard := range u.hazards {
		band := u.figure(c, func(r, _ *trialResult) float64 { return r.byHazard[h] }).band()
		out.Hazards = append(out.Hazards, results.UncertainHazard{Name: hazard.Name, FatalitiesPerYear: band})
	}
	for i, n := range bandPoints {
		band := u.figure(c, func(r, _ *trialResult) float64 {
			if i < len(r.curve) {
				return r.curve[i]
			}
			return 0
		}).band()
		if band.Mean == 0 && band.Nominal == 0 {
			break
		}
		out.FN = append(out.FN, results.FNBand{N: n, Band: band})
	}
	for i, reaches := range u.study.Reaches(u.cases[c], u.inputs) {
		if !reaches {
			out.Held = append(out.Held, u.inputs[i].Path)
		}
	}
	u.addComparison(c, &out)
	u.addCategories(c, &out)
	u.addTargets(c, &out)
	return out
}

func (u *uncertainRun) addComparison(c int, out *results.UncertainCase) {
	if u.reference < 0 {
		return
	}
	within := sampling.Estimate{Value: 1}
	out.ProbabilityWithinReference, out.ProbabilityWithinReferenceError = &within.Value, &within.Error
	if out.Verdict = results.Reference; c == u.reference {
		return
	}
	out.Verdict = results.Verdict(u.nominal[c].deaths, u.nominalReference().deaths)
	within = u.chance(c, func(own, reference *trialResult) bool {
		return results.Verdict(own.deaths, reference.deaths) == results.WithinReference
	})
	defined := true
	ratio := u.figure(c, func(own, reference *trialResult) float64 {
		defined = defined && own.deaths < 1e100*reference.deaths
		return own.deaths / reference.deaths
	})
	if defined {
		out.Ratio = &results.Explained{Band: ratio.band(), Sensitivity: u.sensitivity(ratio)}
	}
}

func (u *uncertainRun) addCategories(c int, out *results.UncertainCase) {
	if out.Category == "" {
		return
	}
	for _, name := range study.Categories {
		e := u.chance(c, func(r, _ *trialResult) bool { return r.category == name })
		out.Categories = append(out.Categories, results.CategoryChance{Name: name, Probability: e.Value, Error: e.Error})
	}
}

func (u *uncertainRun) addTargets(c int, out *results.UncertainCase) {
	for _, target := range u.nominal[c].targets {
		in := func(r *trialResult) targetUse {
			if i := slices.IndexFunc(r.targets, func(t targetUse) bool { return t.name == target.name && t.year == target.year }); i >= 0 {
				return r.targets[i]
			}
			return targetUse{within: true}
		}
		within := u.chance(c, func(r, _ *trialResult) bool { return in(r).within })
		use := u.figure(c, func(r, _ *trialResult) float64 { return in(r).use })
		out.Targets = append(out.Targets, results.UncertainTarget{
			Name: target.name, Year: target.year, ProbabilityWithinLimit: within.Value, ProbabilityWithinLimitError: within.Error,
			Use: results.Explained{Band: use.band(), Sensitivity: u.sensitivity(use)},
		})
	}
}
