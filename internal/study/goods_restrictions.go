package study

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/units"
)

// Restriction puts a category in force for some hours of every day.
type Restriction struct {
	// From is in seconds after midnight. To is later, by a day at most.
	From, To float64
	// Category is an index into Categories.
	Category int
}

// Overlap returns the time a day that the restriction shares with the hours between two times.
func (r Restriction) Overlap(from, to float64) float64 {
	sum := 0.0
	for _, shift := range []float64{-units.Day, 0, units.Day} {
		sum += max(min(r.To+shift, to)-max(r.From+shift, from), 0)
	}
	return sum
}

var inRestrictions = assumed("restrictions", "Category in force by time of day", "none", leftOut)

func readRestrictions(s setting) []Restriction {
	if s.absent() {
		s.record(s.path, "none", 0)
		return nil
	}
	var all []Restriction
	for _, item := range s.items("[{ from: 06:00, to: 21:00, category: D }]") {
		o := item.object("from", "to", "category")
		r := Restriction{From: o.required("from", "06:00").clock(), To: o.required("to", "21:00").clock()}
		category := o.required("category", "D").choice(Categories...)
		r.Category = slices.Index(Categories, category)
		s.record(o.path, fmt.Sprintf("%s: %s–%s", category, clockText(r.From), clockText(r.To)), 0)
		if r.From == r.To || r.From == units.Day && r.To == 0 {
			item.fail("the restriction starts and ends at the same time", "write from: 00:00 and to: 24:00 for the whole day")
		}
		if r.From = math.Mod(r.From, units.Day); r.To < r.From {
			r.To += units.Day
		}
		if slices.ContainsFunc(all, func(earlier Restriction) bool { return earlier.Overlap(r.From, r.To) > 0 }) {
			item.fail("the hours of this restriction overlap those of an earlier one", "give each hour one category")
		}
		all = append(all, r)
	}
	return all
}
