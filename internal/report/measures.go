package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

func measuresSection(d *Document, s *compare.Study) {
	d.begin(s.T("Measures"))
	if len(s.Measures) == 0 {
		d.say(s.T("The study defines no measures."))
	}
	t := &table{
		Caption: s.T("Measures, and the cases that take them."),
		Columns: []column{{s.T("Measure"), kindName}, {s.T("What it changes"), kindText}, {s.T("Cases"), kindText}},
	}
	for _, m := range s.Measures {
		what := cell{Text: m.Title, Notes: m.Changes}
		cases := casesWhere(s, func(c *results.Case) bool { return slices.Contains(c.Measures, m.Name) })
		t.Rows = append(t.Rows, row{Cells: []cell{{Text: m.Name}, what, {Text: cases}}})
	}
	d.addTable(t)
}

func costSection(d *Document, s *compare.Study) {
	if !s.HasOptions() {
		return
	}
	ce := s.CostEffectiveness
	d.begin(s.T("Cost-effectiveness"))
	d.say(s.T("Each measure or package is set against the tunnel without measures, which has %s expected deaths a year. "+
		"The annual cost is the investment, spread over its life at a discount rate of %s %%, plus the running cost. "+
		"The ratio is that cost over the value of the lives saved: below 1 the option is worthwhile, "+
		"from 1 to below 2 it is to be decided case by case, and from 2 it is not worthwhile. Injuries are not valued.",
		s.Short(ce.FatalitiesPerYear), s.Plain(100*ce.DiscountRate)))
	cautionOfOmitted(d, s)
	d.addTable(costTable(s, s.Money))
	d.addFigure(figure.Costs(s), s.T("Expected deaths in the whole tunnel against annual cost. Lower and further left is better. The vertical axis need not start at 0."))
}

// savingsSection is costSection under the method that prices all losses.
func savingsSection(d *Document, s *compare.Study) {
	if !s.HasOptions() {
		return
	}
	d.begin(s.T("Cost-effectiveness"))
	d.say(s.T("Each measure or package is set against the tunnel without measures, in the first year. "+
		"The annual cost is the investment, spread over its life at a discount rate of %s %%, plus the running cost. "+
		"The ratio is that cost over the risk cost that is saved: below 1 the option is worthwhile, "+
		"from 1 to below 2 it is to be decided case by case, and from 2 it is not worthwhile.", s.Plain(100*s.CostEffectiveness.DiscountRate)))
	cautionOfOmitted(d, s)
	d.addTable(savingsTable(s, s.Money))
}

func cautionOfOmitted(d *Document, s *compare.Study) {
	if len(s.OmittedHazards) > 0 {
		d.caution(s.T("The lives saved and the ratios leave out the %s risk.", s.Series(s.StoredAll(s.OmittedHazards))))
	}
}

// costTable has a row for each option. The verdicts are left out where there are none.
func costTable(s *compare.Study, money func(float64) string) *table {
	return optionsTable(s, money, s.T("Lives saved a year"), s.T("Number"), s.T("Value (EUR)"))
}

// savingsTable is costTable where the benefit of a measure is all the risk cost that it saves.
func savingsTable(s *compare.Study, money func(float64) string) *table {
	return optionsTable(s, money, s.T("Saved a year"), s.T("Lives"), s.T("Risk cost (EUR)"))
}

// optionsTable takes the headings of what an option saves: that of the group, of the lives and of the benefit.
func optionsTable(s *compare.Study, money func(float64) string, saved, lives, benefit string) *table {
	type option = results.Option
	t := newListTable(s.Language, s.T("Cost and benefit of each measure and package."), s.CostEffectiveness.Options)
	t.cells("", s.T("Option"), kindName, func(o option) cell { return optionName(s, o) })
	t.texts(s.T("Annual cost"), "(EUR)", kindNumber, func(o option) string { return money(o.AnnualCost) })
	t.figures(saved, lives, func(o option) float64 { return o.LivesSavedPerYear })
	t.texts(saved, benefit, kindNumber, func(o option) string { return money(o.AnnualBenefit) })
	t.texts("", s.T("Ratio"), kindNumber, func(o option) string {
		if o.Ratio == nil {
			return number.None
		}
		return s.Beside(*o.Ratio, 1, 2)
	})
	t.texts("", s.T("Class"), kindName, func(o option) string { return s.ClassName(o.Class) })
	if slices.ContainsFunc(t.items, func(o option) bool { return o.Ratio == nil }) {
		t.Caption += s.T(" An option without benefit has no ratio.")
	}
	if slices.ContainsFunc(t.items, func(o option) bool { return o.Verdict != "" }) {
		t.Caption += s.T(" The verdict sets the tunnel with that option against the reference, whatever it costs.")
		t.cells("", s.T("Verdict"), kindVerdict, func(o option) cell { return standing(s.Language, o.Verdict) })
	}
	return t.table
}

// writeOptions writes their table for a terminal, if there are any.
func writeOptions(b *strings.Builder, s *compare.Study, tableOf func(*compare.Study, func(float64) string) *table) {
	if s.HasOptions() {
		b.WriteByte('\n')
		writeParagraph(b, s.T("Cost-effectiveness against the tunnel without measures; the ratio is cost over value."))
		writeTable(b, tableOf(s, tight(s)))
	}
}

func optionName(s *compare.Study, o results.Option) cell {
	name := cell{Text: o.Name}
	if o.Title != "" {
		name.Notes = append(name.Notes, o.Title)
	}
	if len(o.Measures) > 1 || len(o.Measures) == 1 && o.Measures[0] != o.Name {
		name.Notes = append(name.Notes, s.T("Package: %s", strings.Join(o.Measures, " + ")))
	}
	return name
}
