package report

import (
	"slices"

	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

// importedFrom lists the scenarios of all cases whose fields come from FDS.
func importedFrom(s *compare.Study) []results.Imported {
	var all []results.Imported
	for i := range s.Cases {
		all = append(all, compare.Imported(&s.Cases[i])...)
	}
	return all
}

func hasImports(c *results.Case) bool { return len(compare.Imported(c)) > 0 }

// deathsIn1D is what a case's expected deaths would be without the fields from FDS.
func deathsIn1D(c *results.Case) (float64, bool) {
	total := c.Total.FatalitiesPerYear
	for _, m := range compare.Imported(c) {
		total += m.FrequencyPerYear * (m.Fatalities1D - m.Fatalities3D)
	}
	return max(total, 0), true
}

// importReservations warns where a verdict hangs on the fields from FDS.
func importReservations(s *compare.Study) []string {
	if changes := changedVerdicts(s, deathsIn1D); changes != "" {
		return []string{s.T("The verdict depends on the fields from FDS: with the 1D model alone, %s.", changes)}
	}
	return nil
}

func importedSection(d *Document, s *compare.Study) {
	all := importedFrom(s)
	if len(all) == 0 {
		return
	}
	d.begin(s.T("Scenarios from FDS"))
	d.say(s.N(len(all), "The smoke and heat of %s scenario come from the Fire Dynamics Simulator (FDS), in three dimensions, and the results count its tolls.",
		"The smoke and heat of %s scenarios come from the Fire Dynamics Simulator (FDS), in three dimensions, and the results count their tolls.", s.Count(len(all))) +
		s.T(" All other scenarios come from the 1D model. Escape and harm are worked out in the same way for both."))
	if s.Reference != nil && slices.ContainsFunc(s.Cases, func(c results.Case) bool { return hasImports(&c) != hasImports(s.Reference) }) {
		d.caution(s.T("Only some cases have scenarios from FDS (%s). Part of a difference from the reference may therefore be a difference between the two models.", casesWhere(s, hasImports)))
	}
	d.addTable(importedTable(s, all))
	d.addFigure(figure.Imported(s, all), s.T("Expected toll of one event in the 1D model and with the fields from FDS. The scenarios are numbered as in the table."))
	d.addTable(importEffectTable(s))
}

func importedTable(s *compare.Study, all []results.Imported) *table {
	t := &table{
		Caption: s.T("The scenarios from FDS. The tolls are those of one event, as the mean over the scenario's end states."),
		Groups:  []group{{"", 3}, {s.T("Deaths"), 2}, {s.T("Injuries"), 2}},
		Columns: []column{
			{s.T("No."), kindNumber}, {s.T("Scenario"), kindCode}, {s.T("Events a year"), kindNumber},
			{"1D", kindNumber}, {"3D", kindNumber}, {"1D", kindNumber}, {"3D", kindNumber},
		},
	}
	for i, m := range all {
		t.addRow(s.Count(i+1), m.Scenario, s.Exponent(m.FrequencyPerYear),
			s.Short(m.Fatalities1D), s.Short(m.Fatalities3D), s.Short(m.Injuries1D), s.Short(m.Injuries3D))
		source := s.T("From %s", m.File)
		if m.FDSVersion != "" {
			source += " (" + m.FDSVersion + ")"
		}
		t.Rows[i].Cells[1].Notes = []string{source}
	}
	return t
}

func importEffectTable(s *compare.Study) *table {
	t := newCaseTable(s, s.T("What the fields from FDS change in the expected deaths of each case, from all hazards."))
	t.cells(s.T("From FDS"), s.T("Scenarios"), kindNumber, func(c *results.Case) cell { return cell{Text: s.Count(len(compare.Imported(c)))} })
	t.cells(s.T("From FDS"), s.T("Share of the deaths"), kindNumber, func(c *results.Case) cell {
		sum := 0.0
		for _, m := range compare.Imported(c) {
			sum += m.FrequencyPerYear * m.Fatalities3D
		}
		return cell{Text: s.Share(sum, c.Total.FatalitiesPerYear)}
	})
	t.addFigures(figureColumn{s.T("Deaths a year"), s.T("1D alone"), deathsIn1D}, figureColumn{s.T("Deaths a year"), s.T("As reported"), deaths(compare.Scope{Total: true})})
	return t.table
}
