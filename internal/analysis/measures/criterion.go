package measures

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/adr"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/method/ora"
	"example.com/tunnelrisk/internal/optimize"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// chooseCriterion finds what a set must meet, all but the deaths of the reference.
func (m *setModel) chooseCriterion() intake.Faults {
	own, category := methods.Of(m.study), strings.ToUpper(m.o.Category)
	if own == adr.Method {
		category = cmp.Or(category, study.Categories[0])
	}
	m.criterion = results.Criterion{Category: category, Limits: own == ora.Method}
	switch {
	case category == "":
	case !slices.Contains(study.Categories, category):
		return intake.NewFault(fmt.Sprintf("there is no category %q", m.o.Category), "give one of "+strings.Join(study.Categories, ", "))
	case !slices.ContainsFunc(m.hazards, func(h method.Hazard) bool { return h.Name == adr.Hazard.Name && m.start.Goods != nil }):
		return intake.NewFault("a category is wanted, but the hazard "+adr.Hazard.Name+" is not run", "leave the category out, or add that hazard")
	}
	return nil
}

// referenceCase returns the study's, or else that of the study without measures. It reports false under a method without one.
func (m *setModel) referenceCase() (study.Case, bool) {
	c := m.study.Base
	c.Name, c.Reference = "reference", true
	if i := slices.IndexFunc(m.study.Cases, func(c study.Case) bool { return c.Reference }); i >= 0 {
		c = m.study.Cases[i]
	}
	return c, methods.Of(m.study).Guideline != nil
}

// judge sets the answered jobs of a set, those of its later years too, against the criterion.
// No figure falls, and no set turns sufficient, if an event gains harm: that makes bounds sound.
func (m *setModel) judge(set optimize.Set, jobs []*risk.Job) results.MeasureSet {
	first := jobs[:len(m.hazards)]
	out := results.MeasureSet{Measures: m.names(set), AnnualCost: m.measures.Cost(set), FatalitiesPerYear: risk.Estimate(first).Deaths(), Sufficient: true}
	if reference := m.criterion.Reference; reference != nil {
		out.Sufficient = results.Verdict(out.FatalitiesPerYear, *reference) == results.WithinReference
		out.Use = out.FatalitiesPerYear / max(*reference, 1e-100)
	}
	if wanted := slices.Index(study.Categories, m.criterion.Category); wanted >= 0 {
		if goods := risk.DescribeGoods(first); goods != nil {
			out.Category, out.Use = goods.Category, max(out.Use, goods.Categories[wanted].Ratio)
			out.Sufficient = out.Sufficient && goods.Category <= m.criterion.Category
		}
	}
	for own := range slices.Chunk(jobs, len(m.hazards)) {
		if !m.criterion.Limits {
			break
		}
		if year := risk.RegisterOf(m.study, own); year != nil {
			out.Sufficient = out.Sufficient && year.Acceptance != results.AboveLimits
			for _, t := range year.Targets {
				if t.Use != nil && (*t.Use > out.Use || out.Target == "") {
					out.Target, out.Use = t.Name, max(out.Use, *t.Use)
				}
			}
		}
	}
	return out
}

func outcomeOf(s results.MeasureSet) optimize.Outcome {
	return optimize.Outcome{Risk: s.FatalitiesPerYear, Sufficient: s.Sufficient, Use: s.Use}
}
