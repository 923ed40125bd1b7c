package compare

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/results"
)

// GroupNames holds the headings of the groups of people, in the order of results.ByGroup.
var GroupNames = [...]lang.Phrase{lang.Mark("Road users"), lang.Mark("Passengers"), lang.Mark("Railway staff"), lang.Mark("Others")}

// ModeNames holds those of the parts that can be closed, in the order of results.ByMode.
var ModeNames = [...]lang.Phrase{lang.Mark("Road"), lang.Mark("Railway"), lang.Mark("Both")}

var targetNames = map[string]lang.Phrase{
	"individual_risk.road_users": lang.Mark("individual risk of road users"),
	"individual_risk.passengers": lang.Mark("individual risk of passengers"),
	"individual_risk.staff":      lang.Mark("individual risk of staff"),
	"individual_risk.others":     lang.Mark("individual risk of others"),
	"societal_risk":              lang.Mark("societal risk"),
	"closure.road":               lang.Mark("closure of the road"),
	"closure.rail":               lang.Mark("closure of the railway"),
	"closure.both":               lang.Mark("closure of both"),
}

// TargetName returns the words for a target, as within a sentence.
func (s *Study) TargetName(name string) string {
	if phrase, known := targetNames[name]; known {
		return s.Of(phrase)
	}
	return name
}

// HazardTitle returns what a hazard of the register is called.
func (s *Study) HazardTitle(h *results.HazardLosses) string {
	return cmp.Or(h.Title, s.Label(h.Name))
}

// YearName returns the heading of a year, which is empty without a forecast.
func YearName(y *results.Year) string {
	if y.Year == 0 {
		return ""
	}
	return fmt.Sprint(y.Year)
}

// Modes returns how many of ModeNames the link has: only the road, or all.
func (s *Study) Modes() int {
	for _, c := range s.Cases {
		if slices.ContainsFunc(c.Years, func(y results.Year) bool { return y.Occupancy != nil }) {
			return len(ModeNames)
		}
	}
	return 1
}

// TargetNames returns those that a case has in any year, in order of appearance.
func TargetNames(c *results.Case) []string {
	var names []string
	for _, y := range c.Years {
		for _, t := range y.Targets {
			names = distinct.Append(names, t.Name)
		}
	}
	return names
}

// Target returns the named target of a year, or nil.
func Target(y *results.Year, name string) *results.Target {
	if i := slices.IndexFunc(y.Targets, func(t results.Target) bool { return t.Name == name }); i >= 0 {
		return &y.Targets[i]
	}
	return nil
}

// CostParts returns the headings and the parts of a risk cost.
func (s *Study) CostParts(c *results.RiskCost) ([]string, []float64) {
	return []string{s.T("Lives"), s.T("Repair"), s.T("Owner"), s.T("Society"), s.T("Spills")}, []float64{c.Lives, c.Repair, c.Owner, c.Society, c.Spills}
}

// Use writes how much of its limit a target uses, with the digits to show on which side of it that is.
func (s *Study) Use(t *results.Target) string {
	switch {
	case t.Use == nil:
		return number.None
	case *t.Use >= 10:
		return s.Whole(100**t.Use) + " %"
	case *t.Use > 1.005:
		return s.Short(100**t.Use) + " %"
	}
	return s.SignedShare(t.Value, t.Limit)
}
