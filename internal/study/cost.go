package study

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/units"
)

var (
	discountRange   = units.MustRange(units.Share, "0 %", "30 %")
	investmentRange = units.MustRange(units.Money, "0 EUR", "1e11 EUR")
	runningRange    = units.MustRange(units.MoneyPerYear, "0 EUR/a", "1e10 EUR/a")
	lifeRange       = units.MustRange(units.Time, "1 a", "200 a")
)

// Annual spreads the investment over its life as an annuity, and adds the running cost.
func (c *Cost) Annual(rate float64) float64 {
	switch {
	case c.Investment == 0:
		return c.RunningPerYear
	case rate == 0:
		return c.Investment/c.Life + c.RunningPerYear
	}
	return c.Investment*rate/-math.Expm1(-c.Life*math.Log1p(rate)) + c.RunningPerYear
}

// readCost returns the cost of a measure, or nil if it has none.
func readCost(f field) *Cost {
	if f.absent() {
		return nil
	}
	orZero := func(f field, limits units.Range) float64 {
		if !f.given() {
			return 0
		}
		return f.quantity(limits)
	}
	o := f.object("investment", "running", "life")
	cost := &Cost{
		Investment:     orZero(o.optional("investment"), investmentRange),
		RunningPerYear: orZero(o.optional("running"), runningRange),
	}
	life := o.optional("life")
	if cost.Investment > 0 {
		life = o.required("life", "20 a")
	}
	cost.Life = orZero(life, lifeRange) / units.Year
	return cost
}

// readDiscountRate returns the rate, or nil, and checks that the measures can be compared by their costs.
func readDiscountRate(f field, measures []measure) *float64 {
	if first := slices.IndexFunc(measures, func(m measure) bool { return m.Cost != nil }); first >= 0 {
		if f.absent() {
			measures[first].cost.fail("a cost needs a discount rate, and the study has none",
				"add one at the top level, such as \"discount_rate: 2 %\"")
		}
		for _, m := range measures {
			if m.Cost == nil {
				m.whole.warn(m.whole.label+" has no cost while others have one, so neither it nor a case with it gets a cost-effectiveness",
					"give it a cost, such as \"cost: { running: 0 EUR/a }\" if it is free")
			}
		}
	}
	if f.absent() {
		return nil
	}
	return new(f.quantity(discountRange))
}
