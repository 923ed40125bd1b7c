package ora

import (
	"cmp"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/probability/fn"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// Entry is the summed risk of one hazard of a register.
type Entry struct {
	Hazard *results.Hazard
	Ledger *method.Ledger
}

// Assess returns the risk of a case in its year. With judge, which needs the parameters of Method,
// it has its costs and its targets too.
func Assess(c *study.Case, entries []Entry, judge bool) *results.Year {
	l := newLink(c)
	y := &results.Year{Year: l.Year.Number, Passages: byGroup(l.passages()), Queues: l.queues(), Occupancy: l.occupancies()}
	var whole method.Ledger
	var curves [][][2]float64
	for _, e := range entries {
		whole.Merge(e.Ledger)
		curves = append(curves, e.Hazard.FN)
	}
	y.Total = l.losses(&whole, fn.Sum(curves...), judge)
	for _, e := range entries {
		own := l.Hazard(e.Hazard.Name)
		h := results.HazardLosses{
			Name: own.Name, Title: own.Title, Group: own.Group, FrequencyPerYear: e.Hazard.FrequencyPerYear, Losses: l.losses(e.Ledger, e.Hazard.FN, judge),
		}
		h.Share = shareOf(&h.Losses, &y.Total)
		y.Hazards = append(y.Hazards, h)
	}
	if judge {
		l.judge(y)
	}
	return y
}

func byGroup(v [register.Groups]float64) results.ByGroup {
	return results.ByGroup{RoadUsers: v[register.RoadUsers], Passengers: v[register.Passengers], Staff: v[register.Staff], Others: v[register.Others]}
}

func byMode[T any](of func(register.Mode) T) results.ByMode[T] {
	return results.ByMode[T]{Road: of(register.Road), Rail: of(register.Rail), Both: of(register.Link)}
}

// over returns a part of a whole, or 0 of nothing.
func over(part, whole float64) float64 {
	if whole == 0 {
		return 0
	}
	return part / whole
}

func (l *link) losses(ledger *method.Ledger, curve [][2]float64, priced bool) results.Losses {
	var fwsi [register.Groups]float64
	for g, name := range register.GroupNames {
		fwsi[g] = ledger.Deaths[g] * l.parameters.Get("fwsi."+name)
	}
	out := results.Losses{
		FatalitiesPerYear: sum(ledger.Deaths[:]), FWSIPerYear: sum(fwsi[:]), FatalitiesByGroup: byGroup(ledger.Deaths), FWSIByGroup: byGroup(fwsi), FN: curve,
		RepairPerYear: ledger.Repair * l.Year.Prices, SpillPerYear: ledger.Spill / 1000,
		ClosureFN: byMode(func(mode register.Mode) [][2]float64 { return closureCurve(ledger.Closures, mode) }),
		ClosureDays: byMode(func(mode register.Mode) (days float64) {
			for _, c := range ledger.Closures {
				days += c.Weight * c.Of(mode) / units.Day
			}
			return days
		}),
	}
	if priced {
		out.Cost = l.cost(ledger)
	}
	return out
}

// closureCurve returns each number of days for which a mode can be closed, with the frequency of as many or more.
func closureCurve(closures []method.Closure, mode register.Mode) [][2]float64 {
	closures = slices.Clone(closures)
	slices.SortStableFunc(closures, func(a, b method.Closure) int { return cmp.Compare(b.Of(mode), a.Of(mode)) })
	curve, frequency := [][2]float64{}, 0.0
	for i, c := range closures {
		frequency += c.Weight
		if c.Of(mode) > 0 && (i+1 == len(closures) || closures[i+1].Of(mode) < c.Of(mode)) {
			curve = append(curve, [2]float64{c.Of(mode) / units.Day, frequency})
		}
	}
	slices.Reverse(curve)
	return curve
}

// cost prices a ledger. While both are closed, the losses of road and railway each grow by a factor.
func (l *link) cost(ledger *method.Ledger) *results.RiskCost {
	p, prices := l.parameters, l.Year.Prices
	c := &results.RiskCost{
		Lives: prices * p.Get("value.death") * sum(ledger.Deaths[:]), Repair: prices * ledger.Repair, Spills: prices * p.Get("cost.spill") * ledger.Spill,
	}
	extra, exponent := p.Get("cost.both_closed")-1, p.Get("cost.society.exponent")
	for mode, name := range register.ModeNames[:register.Link] {
		daily, start, firstDay := p.Get("cost.owner."+name), p.Get("cost.society."+name+".start"), p.Get("cost.society."+name+".first_day")
		society := func(days float64) float64 {
			if days == 0 {
				return 0
			}
			return start + firstDay*min(days, math.Pow(days, exponent))
		}
		for _, closure := range ledger.Closures {
			days, both := closure.Of(register.Mode(mode))/units.Day, closure.Of(register.Link)/units.Day
			c.Owner += prices * closure.Weight * daily * (days + extra*both)
			c.Society += prices * closure.Weight * (society(days) + extra*society(both))
		}
	}
	c.Total = c.Lives + c.Repair + c.Owner + c.Society + c.Spills
	return c
}

func shareOf(part, whole *results.Losses) results.HazardShare {
	s := results.HazardShare{
		Fatalities: over(part.FatalitiesPerYear, whole.FatalitiesPerYear), FWSI: over(part.FWSIPerYear, whole.FWSIPerYear),
		Closure: byMode(func(mode register.Mode) float64 {
			return over(part.ClosureDays.List()[mode], whole.ClosureDays.List()[mode])
		}),
	}
	if whole.Cost != nil {
		s.Cost = over(part.Cost.Total, whole.Cost.Total)
	}
	return s
}

// judge gives a year its targets and its verdict. Road users are counted in deaths, and the other groups in FWSI.
func (l *link) judge(y *results.Year) {
	limits := &l.Year.Limits
	add := func(name, unit string, value, limit float64) {
		t := results.Target{Name: name, Unit: unit, Value: value, Limit: limit}
		if limit > 0 {
			t.Use, y.Acceptance = new(value/limit), cmp.Or(y.Acceptance, results.WithinLimits)
		}
		if t.Exceeded() {
			y.Acceptance = results.AboveLimits
		}
		y.Targets = append(y.Targets, t)
	}
	harm := y.Total.FWSIByGroup.List()
	harm[register.RoadUsers] = y.Total.FatalitiesByGroup.RoadUsers
	for g, name := range register.GroupNames {
		unit := results.FWSIPerPassages
		if register.Group(g) == register.RoadUsers {
			unit = results.DeathsPerPassages
		}
		// A group that never passes has no individual risk. Its harm is still part of the societal risk.
		if passages := y.Passages.List()[g]; passages > 0 && (register.Group(g) != register.Others || l.Railway != nil || harm[g]+limits.Individual[g] > 0) {
			add("individual_risk."+name, unit, harm[g]/passages*1e9, limits.Individual[g])
		}
	}
	add("societal_risk", results.FWSIPerYear, sum(harm[:]), limits.Societal)
	for mode, name := range register.ClosureNames {
		if [...]bool{l.roads != nil, l.Railway != nil, l.roads != nil && l.Railway != nil}[mode] {
			add("closure."+name, results.DaysPerYear, y.Total.ClosureDays.List()[mode], limits.Closure[mode]/units.Day)
		}
	}
}
