// Package measures computes sets of a study's measures for the search of package optimize.
package measures

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/optimize"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// The effort of a search is the work that it may do, in runs of one case.
const (
	DefaultEffort = 60
	MostEffort    = 100_000
)

// Work is counted in flow runs.
const (
	// leastCaseWork lets the search of a very small study go further than its effort says.
	leastCaseWork = 1000
	// planWork bounds the memory of one plan of simulations.
	planWork = 100_000
	// leastRounds lets the search learn from what it has computed.
	leastRounds = 6
)

const (
	// setsPerEffort and mostSets bound the sets that are screened.
	setsPerEffort = 150
	mostSets      = 1 << 18
	// mostOthers bounds the sets off the front that the results hold.
	mostOthers = 1000
)

// Options says what to search for, and how.
type Options struct {
	// Cases may name the reference, and one other case to start from. Hazards names those that count, unless all do.
	Cases, Hazards []string
	batch.Options
	// Category is the wanted one for dangerous goods. Under the method adr, empty means A.
	Category string
	// Effort is ignored by an Exhaustive search, which goes on until all is proven.
	Effort     int
	Exhaustive bool
	// Stage, if not nil, is told what Progress counts from now on, and how long that should take, or 0.
	Stage func(counted string, expected time.Duration)
}

// Optimize finds the cheapest set of a study's measures that meets the criterion of its method,
// and the front of cost against risk. Bad options give intake.Faults.
func Optimize(ctx context.Context, s *study.Study, o Options) (*results.Optimization, error) {
	hazards, omitted, faults := risk.ChooseHazards(s, o.Hazards)
	m := &setModel{ctx: ctx, study: s, hazards: hazards, omitted: omitted, o: o, known: map[optimize.Set]results.MeasureSet{}, work: results.Work{Kernel: o.Kernel.Name()}}
	if faults = slices.Concat(faults, m.chooseStart(), m.chooseCriterion()); o.Effort < 1 || o.Effort > MostEffort {
		faults = append(faults, intake.NewFault(fmt.Sprintf("the effort cannot be %d", o.Effort), fmt.Sprintf("give from 1 to %d", MostEffort))...)
	}
	if faults = append(faults, m.chooseMeasures()...); len(faults) > 0 {
		return nil, faults
	}
	var err error
	if m.imports, err = risk.LoadImports(s); err != nil {
		return nil, err
	}
	unit, err := m.begin()
	if err != nil {
		return nil, err
	}
	limits := optimize.Limits{Work: float64(o.Effort) * max(unit, leastCaseWork), Sets: min(max(o.Effort, DefaultEffort)*setsPerEffort, mostSets)}
	if o.Exhaustive {
		limits.Work, limits.Sets = math.Inf(1), mostSets
	}
	limits.Round = min(limits.Work/leastRounds, planWork)
	found, err := optimize.Search(m.measures, m, limits)
	if err != nil {
		return nil, err
	}
	return m.describe(found)
}

func (m *setModel) describe(found *optimize.Result) (*results.Optimization, error) {
	s := m.study
	r := &results.Optimization{
		Format: results.Format, Program: results.Program{Version: results.Version}, InputSHA256: m.imports.Checksum, Title: s.Title, Method: s.Method, Overrides: s.Overrides,
		Case: m.start.Name, Criterion: m.criterion, DiscountRate: *s.DiscountRate, BestProven: found.BestProven, FrontProven: found.FrontProven,
		Without: m.known[0], LeftOut: m.leftOut, OmittedHazards: m.omitted, Work: m.work,
		Search: results.Search{AllListed: found.Listed, Computed: len(found.Front) + len(found.Others), RuledOut: found.RuledOut, Open: found.Open, Invalid: m.invalid},
	}
	if !m.o.Exhaustive {
		r.Search.Effort = m.o.Effort
	}
	for k, i := range m.positions {
		own := &s.Measures[i]
		r.Measures = append(r.Measures, results.PricedMeasure{
			Measure:    results.Measure{Name: own.Name, Title: own.Title, Changes: own.Changes},
			AnnualCost: m.measures[k].Cost, Excludes: m.names(m.measures[k].Excludes), Requires: s.Requirements(i),
		})
	}
	for _, set := range found.Front {
		r.Front = append(r.Front, m.known[set])
	}
	for _, set := range found.Others[:min(len(found.Others), mostOthers)] {
		r.Others = append(r.Others, m.known[set])
	}
	shown := slices.Clone(found.Front)
	if found.Best != nil {
		r.Best, shown = new(m.known[*found.Best]), append(shown, *found.Best)
	}
	var variants []*risk.Variant
	var unfinished []string
	for _, set := range shown {
		c, err := m.caseOf(set)
		if err != nil {
			return nil, err
		}
		if variants = append(variants, risk.NewVariant(methods.Of(s), c)); len(unfinished) == 0 {
			unfinished = m.unfinished[set]
		}
	}
	r.Warnings = slices.Concat(risk.Warnings(s, variants, m.imports), unfinished, m.warnings)
	return r, nil
}
