package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// addClosures adds the days for which each mode is closed.
func addClosures[T any](s *compare.Study, t listTable[T], of func(T) *results.Losses) {
	for mode, name := range compare.ModeNames[:s.Modes()] {
		t.figures(s.T("Days closed a year"), s.Of(name), func(item T) float64 { return of(item).ClosureDays.List()[mode] })
	}
}

// A caseYear is one year of one case.
type caseYear struct {
	*results.Year
	of *results.Case
}

// newYearsTable has a row for each year of some cases, which it names.
func newYearsTable(s *compare.Study, caption string) listTable[caseYear] {
	var years []caseYear
	for i := range s.Cases {
		for y := range s.Cases[i].Years {
			years = append(years, caseYear{&s.Cases[i].Years[y], &s.Cases[i]})
		}
	}
	t := newListTable(s.Language, caption, years)
	t.texts("", s.T("Case"), kindName, func(y caseYear) string { return y.of.Name })
	if slices.ContainsFunc(years, func(y caseYear) bool { return y.Year.Year != 0 }) {
		t.texts("", s.T("Year"), kindNumber, func(y caseYear) string { return compare.YearName(y.Year) })
	}
	return t
}

// yearsTable holds the totals of each case in each year.
func yearsTable(s *compare.Study, money func(float64) string) *table {
	t := newYearsTable(s, s.T("Expected losses from the hazards of the register. A day on which both are closed counts for the road and for the railway too."))
	t.figures(s.T("Harm a year"), s.T("Deaths"), func(y caseYear) float64 { return y.Total.FatalitiesPerYear })
	t.figures(s.T("Harm a year"), "FWSI", func(y caseYear) float64 { return y.Total.FWSIPerYear })
	addClosures(s, t, func(y caseYear) *results.Losses { return &y.Total })
	if slices.ContainsFunc(t.items, func(y caseYear) bool { return y.Total.Cost == nil }) {
		t.texts(s.T("Repair"), s.T("EUR a year"), kindNumber, func(y caseYear) string { return money(y.Total.RepairPerYear) })
		return t.table
	}
	t.texts(s.T("Risk cost"), s.T("EUR a year"), kindNumber, func(y caseYear) string { return money(y.Total.Cost.Total) })
	t.cells("", s.T("Limits##verdict"), kindVerdict, func(y caseYear) cell { return standing(s.Language, y.Acceptance) })
	return t.table
}

// targetsTable sets the targets of a case beside their limits, in each year.
func targetsTable(s *compare.Study, c *results.Case, withUnits bool) *table {
	t := newListTable(s.Language, s.T("The targets of case %s against their limits. Those above are bold.", s.Quoted(c.Name)), compare.TargetNames(c))
	t.cells("", s.T("Target"), kindText, func(name string) cell {
		title := cell{Text: lang.Capital(s.TargetName(name))}
		for i := 0; withUnits && title.Notes == nil; i++ {
			if target := compare.Target(&c.Years[i], name); target != nil {
				title.Notes = []string{s.Stored(target.Unit)}
			}
		}
		return title
	})
	for i := range c.Years {
		y := &c.Years[i]
		add := func(title string, text func(*results.Target) string) {
			t.cells(compare.YearName(y), title, kindNumber, func(name string) cell {
				if target := compare.Target(y, name); target != nil {
					return cell{Text: text(target), Above: target.Exceeded()}
				}
				return cell{Text: number.None}
			})
		}
		add(s.T("Risk"), func(target *results.Target) string { return s.Beside(target.Value, target.Limit) })
		add(s.T("Limit"), func(target *results.Target) string {
			if target.Use == nil {
				return number.None
			}
			return s.Plain(target.Limit)
		})
		add(s.T("Use##of a limit"), s.Use)
	}
	return t.table
}

// groupsTable holds the harm to each group of people in each year of a case.
func groupsTable(s *compare.Study, c *results.Case) *table {
	var groups []int
	for g := range compare.GroupNames {
		if slices.ContainsFunc(c.Years, func(y results.Year) bool {
			return y.Total.FatalitiesByGroup.List()[g] > 0 || y.Passages.List()[g] > 0 && (g == 0 || s.Modes() > 1)
		}) {
			groups = append(groups, g)
		}
	}
	t := newListTable(s.Language, s.T("People and harm a year in case %s. Others are road users whom the railway harms.", s.Quoted(c.Name)), groups)
	t.texts("", s.T("Group"), kindText, func(g int) string { return s.Of(compare.GroupNames[g]) })
	for i := range c.Years {
		y := &c.Years[i]
		t.texts(compare.YearName(y), s.T("Passages##of people"), kindNumber, func(g int) string { return s.Whole(y.Passages.List()[g]) })
		t.figures(compare.YearName(y), s.T("Deaths"), func(g int) float64 { return y.Total.FatalitiesByGroup.List()[g] })
		t.figures(compare.YearName(y), "FWSI", func(g int) float64 { return y.Total.FWSIByGroup.List()[g] })
	}
	return t.table
}

// hazardsTable holds the losses from each hazard in a year, and their sum.
func hazardsTable(s *compare.Study, c *results.Case, y *results.Year) *table {
	all := results.HazardLosses{Title: s.T("All together"), Losses: y.Total}
	for _, h := range y.Hazards {
		all.FrequencyPerYear += h.FrequencyPerYear
	}
	type item = results.HazardLosses
	t := newListTable(s.Language, s.T("Expected losses from each hazard, in case %s.", inYear(s, c, y)), append(slices.Clip(y.Hazards), all))
	t.Rows[len(y.Hazards)].Sum = true
	t.texts("", s.T("Hazard"), kindText, func(h item) string { return s.HazardTitle(&h) })
	t.figures("", s.T("Events a year"), func(h item) float64 { return h.FrequencyPerYear })
	t.figures("", s.T("Deaths a year"), func(h item) float64 { return h.FatalitiesPerYear })
	addClosures(s, t, func(h item) *results.Losses { return &h.Losses })
	if y.Total.Cost == nil {
		t.texts(s.T("Repair"), s.T("EUR a year"), kindNumber, func(h item) string { return s.Money(h.RepairPerYear) })
		if y.Total.SpillPerYear > 0 {
			t.figures(s.T("Spills"), s.T("t a year"), func(h item) float64 { return h.SpillPerYear })
		}
		return t.table
	}
	t.texts(s.T("Risk cost"), s.T("EUR a year"), kindNumber, func(h item) string { return s.Money(h.Cost.Total) })
	t.texts(s.T("Risk cost"), s.T("Share"), kindNumber, func(h item) string { return s.Share(h.Cost.Total, y.Total.Cost.Total) })
	return t.table
}

// hazardGroupsTable holds the shares of the groups of hazards in a year. It has no rows if there are no groups.
func hazardGroupsTable(s *compare.Study, c *results.Case, y *results.Year) *table {
	var groups []string
	for _, h := range y.Hazards {
		groups = distinct.Append(groups, h.Group)
	}
	if len(groups) < 2 {
		return &table{}
	}
	t := newListTable(s.Language, s.T("Shares of each group of hazards, in case %s.", inYear(s, c, y)), groups)
	t.texts("", s.T("Group"), kindText, func(name string) string { return cmp.Or(name, s.T("All other hazards")) })
	add := func(groupTitle, title string, of func(*results.Losses) float64) {
		t.texts(groupTitle, title, kindNumber, func(name string) string {
			sum := 0.0
			for i := range y.Hazards {
				if y.Hazards[i].Group == name {
					sum += of(&y.Hazards[i].Losses)
				}
			}
			return s.Share(sum, of(&y.Total))
		})
	}
	add("", s.T("Deaths"), func(l *results.Losses) float64 { return l.FatalitiesPerYear })
	for mode, name := range compare.ModeNames[:s.Modes()] {
		add(s.T("Days closed a year"), s.Of(name), func(l *results.Losses) float64 { return l.ClosureDays.List()[mode] })
	}
	add("", s.T("Risk cost"), func(l *results.Losses) float64 { return l.Cost.Total })
	return t.table
}

func riskCostTable(s *compare.Study) *table {
	t := newYearsTable(s, s.T("Risk cost, in the prices of each year. The owner's loss and society's come from closures."))
	titles, _ := s.CostParts(&results.RiskCost{})
	for k, title := range titles {
		t.texts(s.T("EUR a year"), title, kindNumber, func(y caseYear) string {
			_, parts := s.CostParts(y.Total.Cost)
			return s.Money(parts[k])
		})
	}
	t.texts(s.T("EUR a year"), s.T("Total"), kindNumber, func(y caseYear) string { return s.Money(y.Total.Cost.Total) })
	return t.table
}

func queuesTable(s *compare.Study, c *results.Case) *table {
	rows := make([]int, len(c.Years[0].Queues))
	for i := range rows {
		rows[i] = i
	}
	t := newListTable(s.Language, s.T("The queue behind an event in the middle of a road tube, in flowing traffic, in case %s.", s.Quoted(c.Name)), rows)
	t.texts("", s.T("Tube"), kindName, func(i int) string { return c.Years[0].Queues[i].Tube })
	t.texts("", s.T("Period##of the day"), kindText, func(i int) string { return s.Stored(c.Years[0].Queues[i].Period) })
	for _, y := range c.Years {
		if len(y.Queues) == len(rows) {
			t.figures(compare.YearName(&y), s.T("Vehicles"), func(i int) float64 { return y.Queues[i].Vehicles })
			t.figures(compare.YearName(&y), s.T("People"), func(i int) float64 { return y.Queues[i].People })
		}
	}
	return t.table
}

func occupancyTable(s *compare.Study, c *results.Case) *table {
	shareOf := func(o *results.Occupancy, trains []string) float64 {
		if i := slices.IndexFunc(o.Combinations, func(k results.Combination) bool { return slices.Equal(k.Trains, trains) }); i >= 0 {
			return o.Combinations[i].Share
		}
		return 0
	}
	var combinations [][]string
	for _, y := range c.Years {
		for _, o := range y.Occupancy {
			for _, k := range o.Combinations {
				if !slices.ContainsFunc(combinations, func(trains []string) bool { return slices.Equal(trains, k.Trains) }) {
					combinations = append(combinations, k.Trains)
				}
			}
		}
	}
	slices.SortStableFunc(combinations, func(a, b []string) int { return len(a) - len(b) })
	t := newListTable(s.Language, s.T("Share of the time with each combination of trains in a rail tube, from the timetable of case %s.", s.Quoted(c.Name)), combinations)
	t.texts("", s.T("Trains in the tube"), kindText, func(trains []string) string { return cmp.Or(strings.Join(trains, " + "), s.T("none##trains")) })
	for _, y := range c.Years {
		for i, o := range y.Occupancy {
			t.texts(compare.YearName(&y), o.Tube, kindNumber, func(trains []string) string { return s.Share(shareOf(&y.Occupancy[i], trains), 1) })
		}
	}
	return t.table
}

// inYear is a heading for something of one case in one year.
func inYear(s *compare.Study, c *results.Case, y *results.Year) string {
	if y.Year == 0 {
		return s.Quoted(c.Name)
	}
	return fmt.Sprintf("%s, %d", s.Quoted(c.Name), y.Year)
}
