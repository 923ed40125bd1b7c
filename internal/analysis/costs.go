package analysis

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// classify gives an option its ratio and its class.
func classify(o *results.Option) {
	o.Class = results.NotWorthwhile
	if o.AnnualBenefit <= 0 {
		return
	}
	switch o.Ratio = new(o.AnnualCost / o.AnnualBenefit); {
	case *o.Ratio < 1:
		o.Class = results.Worthwhile
	case *o.Ratio < 2:
		o.Class = results.CaseByCase
	}
}

// planCosts adds a variant for each measure with a cost, with any that it requires, and for each case that is a
// package of such measures. Once they are answered, the function that it returns appraises them.
// A run of only some cases appraises only the measures in those.
func (x *extras) planCosts(variants []*risk.Variant) func(verdict func(float64) string) *results.CostEffectiveness {
	s := x.study
	var options []results.Option
	var estimates []risk.Estimate
	costs := map[string]float64{}
	for _, m := range s.Measures {
		if m.Cost != nil {
			costs[m.Name] = m.Cost.Annual(*s.DiscountRate)
		}
	}
	priced := func(names []string) bool {
		return !slices.ContainsFunc(names, func(name string) bool { _, ok := costs[name]; return !ok })
	}
	for _, m := range s.Measures {
		chosen := len(variants) == len(s.Cases) || slices.ContainsFunc(variants, func(v *risk.Variant) bool { return slices.Contains(v.Measures, m.Name) })
		if m.Cost != nil && chosen && priced(m.Alone.Measures) {
			options = append(options, results.Option{Name: m.Name, Title: m.Title, Measures: m.Alone.Measures})
			estimates = append(estimates, x.estimate(m.Alone))
		}
	}
	for _, v := range variants {
		if len(v.Measures) > 1 && priced(v.Measures) && !v.OwnChanges && !v.Reference {
			options = append(options, results.Option{Name: v.Name, Title: v.Title, Measures: v.Measures})
			estimates = append(estimates, x.estimate(v.Case))
		}
	}
	if options == nil {
		return func(func(float64) string) *results.CostEffectiveness { return nil }
	}
	without := x.estimate(s.Base)

	return func(verdict func(float64) string) *results.CostEffectiveness {
		for i, with := range estimates {
			o := &options[i]
			for _, name := range o.Measures {
				o.AnnualCost += costs[name]
			}
			for h, hazard := range x.hazards {
				saved := without[h:h+1].Deaths() - with[h:h+1].Deaths()
				o.LivesSavedPerYear += saved
				o.AnnualBenefit += saved * s.Base.Parameters.Get(hazard.LifeValue)
			}
			o.AnnualBenefit += damage(s, without) - damage(s, with)
			o.FatalitiesPerYear, o.Verdict = with.Deaths(), verdict(with.Deaths())
			classify(o)
		}
		return &results.CostEffectiveness{DiscountRate: *s.DiscountRate, FatalitiesPerYear: without.Deaths(), Options: options}
	}
}

// damage returns the risk cost of the first year but for the lives, under a method that counts it.
func damage(s *study.Study, e []*risk.Job) float64 {
	if year := risk.RegisterOf(s, e); year != nil && year.Total.Cost != nil {
		return year.Total.Cost.Total - year.Total.Cost.Lives
	}
	return 0
}
