package measures

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/optimize"
	"example.com/tunnelrisk/internal/study"
)

// chooseStart finds the case to which the measures are added.
func (m *setModel) chooseStart() intake.Faults {
	if m.start = m.study.Base; len(m.o.Cases) == 0 {
		return nil
	}
	cases, faults := risk.Choose("case", m.study.Cases, func(c study.Case) string { return c.Name }, m.o.Cases)
	switch cases = slices.DeleteFunc(cases, func(c study.Case) bool { return c.Reference }); {
	case len(cases) > 1:
		faults = append(faults, intake.NewFault(fmt.Sprintf("the search cannot start from both the cases %q and %q", cases[0].Name, cases[1].Name),
			"name one beside the reference, or none to start without measures")...)
	case len(cases) == 1:
		m.start = cases[0]
	}
	return faults
}

// chooseMeasures finds those that can be added to the start, and their rules.
func (m *setModel) chooseMeasures() intake.Faults {
	s := m.study
	has := func(name string) bool { return slices.Contains(m.start.Measures, name) }
	for i, measure := range s.Measures {
		barred := slices.ContainsFunc(m.start.Measures, func(name string) bool {
			return s.Exclusive(i, slices.IndexFunc(s.Measures, func(other study.Measure) bool { return other.Name == name }))
		})
		switch {
		case has(measure.Name) || barred:
		case measure.Cost == nil:
			m.leftOut = append(m.leftOut, measure.Name)
		default:
			m.positions = append(m.positions, i)
		}
	}
	needs := func(i int) [][]string {
		return slices.DeleteFunc(s.Requirements(i), func(anyOf []string) bool { return slices.ContainsFunc(anyOf, has) })
	}
	offered := func(name string) bool {
		return slices.ContainsFunc(m.positions, func(i int) bool { return s.Measures[i].Name == name })
	}
	stranded := func(i int) bool {
		return slices.ContainsFunc(needs(i), func(anyOf []string) bool { return !slices.ContainsFunc(anyOf, offered) })
	}
	for k := slices.IndexFunc(m.positions, stranded); k >= 0; k = slices.IndexFunc(m.positions, stranded) {
		m.leftOut = append(m.leftOut, s.Measures[m.positions[k]].Name)
		m.positions = slices.Delete(m.positions, k, k+1)
	}
	switch n := len(m.positions); {
	case n == 0:
		return intake.NewFault("the study has no measure with a cost that could be added",
			"give measures a cost, such as \"cost: { investment: 50000 EUR, running: 2000 EUR/a, life: 20 a }\", and the study a discount_rate")
	case n > optimize.MostMeasures:
		return intake.NewFault(fmt.Sprintf("the study has %d measures and levels with a cost, and the limit is %d", n, optimize.MostMeasures), "take some out, or their costs")
	}
	m.measures = make(optimize.Measures, len(m.positions))
	for k, i := range m.positions {
		m.measures[k].Cost = s.Measures[i].Cost.Annual(*s.DiscountRate)
		for l, j := range m.positions[:k] {
			if s.Exclusive(i, j) {
				m.measures[k].Excludes, m.measures[l].Excludes = m.measures[k].Excludes|1<<l, m.measures[l].Excludes|1<<k
			}
		}
		for _, anyOf := range needs(i) {
			var set optimize.Set
			for l, j := range m.positions {
				if slices.Contains(anyOf, s.Measures[j].Name) {
					set |= 1 << l
				}
			}
			m.measures[k].Requires = append(m.measures[k].Requires, set)
		}
	}
	return nil
}
