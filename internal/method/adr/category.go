package adr

import (
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/probability/fn"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// ledger holds the risk of each load in each period, for one km of tube.
type ledger struct {
	line  study.Line
	parts [len(loads)][2]results.Part
}

// Judge finds the category of a case from the risk of each group of the Hazard's events. It leaves
// the LargestToll of the scenarios to the caller.
func Judge(c *study.Case, groups []results.Part) *results.ADR {
	g := c.Goods
	out := &results.ADR{Restricted: g.Restrictions != nil, Line: results.Line{
		Constant: g.Line.Constant, Exponent: g.Line.Exponent, From: g.Line.From, To: g.Line.To,
		Assumed: slices.ContainsFunc(c.Inputs, func(v param.Value) bool {
			return strings.HasPrefix(v.Key, study.GoodsKey+".line.") && v.Origin == param.Assumed
		}),
	}}
	for _, t := range c.Tubes {
		out.TubeKM += t.Length() / 1000
	}
	book := newLedger(g.Line, groups, out.TubeKM)
	for _, l := range loads {
		own := book.parts[l]
		out.Scenarios = append(out.Scenarios, results.ADRScenario{
			Name: l.String(), BannedFrom: study.Categories[bannedFrom[l]], ReleasePerKMYear: own[day].FrequencyPerYear + own[night].FrequencyPerYear,
			Judged: book.judge(func(other load, _ int) bool { return other == l }),
		})
	}
	for category, name := range study.Categories {
		out.Categories = append(out.Categories, results.ADRCategory{Name: name, Judged: book.under(category, category), Diversion: diversion(c, category)})
	}
	// E bans everything, so some category keeps to the line.
	needed := slices.IndexFunc(out.Categories, func(c results.ADRCategory) bool { return c.Ratio <= 1 })
	out.Category = study.Categories[max(needed, alwaysInForce(g))]
	out.Decisive = decisive(out, needed)
	out.ByTime, out.Screening = book.byTime(), screen(out.Scenarios, c.Parameters)
	return out
}

func newLedger(line study.Line, groups []results.Part, km float64) *ledger {
	book := &ledger{line: line}
	for _, l := range loads {
		for when := range periodNames {
			i := slices.IndexFunc(groups, func(p results.Part) bool { return p.Name == group(l, when) })
			if i < 0 {
				continue
			}
			part := results.Part{FrequencyPerYear: groups[i].FrequencyPerYear / km, FatalitiesPerYear: groups[i].FatalitiesPerYear / km}
			for _, point := range groups[i].FN {
				part.FN = append(part.FN, [2]float64{point[0], point[1] / km})
			}
			book.parts[l][when] = part
		}
	}
	return book
}

// judge sets the sum of some loads and periods against the line.
func (b *ledger) judge(passes func(l load, when int) bool) results.Judged {
	var j results.Judged
	var curves [][][2]float64
	for _, l := range loads {
		for when, part := range b.parts[l] {
			if passes(l, when) {
				j.FatalitiesPerKMYear, curves = j.FatalitiesPerKMYear+part.FatalitiesPerYear, append(curves, part.FN)
			}
		}
	}
	if j.FN = fn.Sum(curves...); len(j.FN) > 0 {
		j.YearsBetweenFatalEvents = min(1/j.FN[0][1], math.MaxFloat64)
	}
	for n := b.line.From; n <= min(b.line.To, len(j.FN)); n++ {
		if ratio := j.FN[n-1][1] * math.Pow(float64(n), b.line.Exponent) / b.line.Constant; ratio > j.Ratio {
			j.Ratio, j.At = ratio, n
		}
	}
	return j
}

// under judges what passes under a category for the day and one for the night.
func (b *ledger) under(byDay, byNight int) results.Judged {
	return b.judge(func(l load, when int) bool { return bannedFrom[l] > [...]int{byDay, byNight}[when] })
}

// byTime returns the pairs that keep to the line, and no longer do if either is made more lenient.
func (b *ledger) byTime() []results.DayAndNight {
	var pairs []results.DayAndNight
	best := len(study.Categories)
	for byDay, name := range study.Categories {
		for byNight := range best {
			if ratio := b.under(byDay, byNight).Ratio; ratio <= 1 {
				pairs, best = append(pairs, results.DayAndNight{Day: name, Night: study.Categories[byNight], Ratio: ratio}), byNight
				break
			}
		}
	}
	return pairs
}

// alwaysInForce returns the most lenient category that the restrictions leave at any hour.
func alwaysInForce(g *study.Goods) int {
	least, covered := categoryE, 0.0
	for _, r := range g.Restrictions {
		least, covered = min(least, r.Category), covered+r.To-r.From
	}
	if covered < units.Day {
		return categoryA
	}
	return least
}

// decisive names the load that adds most where the category before the needed one is furthest over
// the line, among those that the needed one bans.
func decisive(a *results.ADR, needed int) string {
	name, most, n := "", 0.0, a.Categories[max(needed-1, categoryA)].At
	for _, l := range loads {
		curve := a.Scenarios[l].FN
		if (needed == categoryA || bannedFrom[l] == needed) && n > 0 && n <= len(curve) && curve[n-1][1] > most {
			name, most = l.String(), curve[n-1][1]
		}
	}
	return name
}

// screen is stage 1b.
func screen(scenarios []results.ADRScenario, p param.Set) []results.Screening {
	var rows []results.Screening
	for _, effect := range append([]string{"all"}, effectOf[:]...) {
		row := results.Screening{Effect: strings.ReplaceAll(effect, "_", " "), Threshold: p.Get("goods.screening." + effect)}
		for _, l := range loads {
			if effect == "all" || effect == effectOf[l.substance()] {
				row.FatalitiesPerKMYear += scenarios[l].FatalitiesPerKMYear
			}
		}
		row.Exceeded = row.FatalitiesPerKMYear > row.Threshold
		rows = append(rows, row)
	}
	return rows
}
