package analysis

import (
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/results"
)

// planExcess adds a variant for each set of rules that the plain case could be made to keep.
// Once they are answered, the function that it returns shares the excess risk out among the rules.
func (x *extras) planExcess(variants []*risk.Variant) func() *results.Excess {
	plain := func(reference bool) int {
		return slices.IndexFunc(variants, func(v *risk.Variant) bool { return v.Reference == reference && len(v.Measures) == 0 && !v.OwnChanges })
	}
	if plain(true) < 0 || plain(false) < 0 {
		return func() *results.Excess { return nil }
	}
	v := variants[plain(false)]
	var broken []method.Rule
	var causes []results.Cause
	for i, rule := range methods.Of(x.study).Guideline {
		if v.Departures[i] != nil {
			broken, causes = append(broken, rule), append(causes, results.Cause{Name: rule.Name, Departures: v.Departures[i]})
		}
	}
	// Bit i of a set says that it keeps rule i.
	sets := make([]risk.Estimate, 1<<len(broken))
	for set := range sets {
		var kept []method.Rule
		for i, rule := range broken {
			if set>>i&1 == 1 {
				kept = append(kept, rule)
			}
		}
		sets[set] = x.estimate(risk.Mended(v.Case, kept))
	}
	return func() *results.Excess {
		if causes == nil {
			return nil
		}
		for i := range causes {
			for h, hazard := range x.hazards {
				deaths := shapley(len(causes), i, func(set int) float64 { return -sets[set][h].Answer.Hazard.FatalitiesPerYear })
				causes[i].ByHazard = append(causes[i].ByHazard, results.Deaths{Name: hazard.Name, FatalitiesPerYear: deaths})
				causes[i].FatalitiesPerYear += deaths
			}
		}
		return &results.Excess{Case: v.Name, FatalitiesPerYear: sets[0].Deaths() - sets[len(sets)-1].Deaths(), Causes: causes}
	}
}

// shapley returns the mean of what member i adds to the value of a set, over all orders in which n members can join it.
func shapley(n, i int, value func(set int) float64) float64 {
	sum := 0.0
	for set := range 1 << n {
		if set>>i&1 == 0 {
			sum += (value(set|1<<i) - value(set)) / float64(n*combin.Binomial(n-1, bits.OnesCount(uint(set))))
		}
	}
	return sum
}
