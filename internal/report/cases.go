package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

func casesSection(d *Document, s *compare.Study) {
	marks := ""
	if s.Reference == nil {
		d.begin(s.T("The cases"))
	} else {
		d.begin(s.T("The cases against the reference"))
		d.say(s.T("A case is as safe as the reference tunnel if its expected deaths, summed over the hazards, do not exceed the reference's."))
		marks = s.T(" Ratios above 1 are bold.")
	}

	t := newCaseTable(s, s.T("Expected deaths in the whole tunnel.")+marks)
	t.addScopes(s.T("Deaths a year"), deaths)
	t.addRatios(s.T("Ratio to the reference"), deaths)
	t.addVerdicts()
	d.addTable(t.table)
	d.addFigure(figure.Cases(s), s.T("Expected deaths of each case. Each panel has a scale of its own."))

	t = newCaseTable(s, s.T("Expected injuries in the whole tunnel. They do not enter the verdict."))
	t.addScopes(s.T("Injuries a year"), injuries)
	t.addRatios(s.T("Ratio to the reference"), injuries)
	d.addTable(t.table)

	t = newCaseTable(s, s.T("Expected harm per 100 m of tunnel: the harm in all tubes, over the length of the longest."))
	t.addScopes(s.T("Deaths a year per 100 m"), per100m(deaths))
	t.addScopes(s.T("Injuries a year per 100 m"), per100m(injuries))
	d.addTable(t.table)

	d.addTable(eventsTable(s))
	for _, hazard := range s.Hazards {
		breakDown(d, s, hazard)
	}
}

func eventsTable(s *compare.Study) *table {
	t := newCaseTable(s, s.T("How often the events occur, and how many end states the event trees have."))
	for _, name := range s.Hazards {
		frequency := ofHazard(name, func(h *results.Hazard) float64 { return h.FrequencyPerYear })
		t.addFigures(figureColumn{s.T("Events a year"), s.Label(name), frequency})
	}
	t.cells("", s.T("End states"), kindNumber, func(c *results.Case) cell { return cell{Text: s.Count(c.EndStates)} })
	return t.table
}

// breakDown shows the deaths of a hazard by size and by cause, if it has such parts.
func breakDown(d *Document, s *compare.Study, hazard string) {
	t := newCaseTable(s, s.T("Expected %s deaths a year in the whole tunnel, in parts.", s.Stored(hazard)))
	t.addFigures(slices.Concat(partColumns(s, hazard, s.T("By size"), compare.BySize), partColumns(s, hazard, s.T("By cause"), compare.ByCause))...)
	if slices.ContainsFunc(s.Cases, func(c results.Case) bool {
		h := compare.Hazard(&c, hazard)
		return h != nil && h.StillInsidePerYear > 0
	}) {
		t.Caption += s.T(" People who were still inside when the simulated time ended are not counted as safe; the last column gives their share of the deaths.")
		t.cells("", s.T("Still inside"), kindNumber, func(c *results.Case) cell {
			if h := compare.Hazard(c, hazard); h != nil {
				return cell{Text: s.Share(h.StillInsidePerYear, h.FatalitiesPerYear)}
			}
			return cell{Text: number.None}
		})
	}
	if len(t.Columns) == 1 {
		return
	}
	d.add(block{Heading: s.T("%s deaths in detail", s.Label(hazard))})
	d.addFigure(figure.Sizes(s, hazard), s.T("Expected %s deaths of each case, by size, from left to right.", s.Stored(hazard)))
	d.addTable(t.table)
}

func partColumns(s *compare.Study, hazard, groupTitle string, split compare.Split) []figureColumn {
	var columns []figureColumn
	for _, name := range s.PartNames(hazard, split) {
		columns = append(columns, figureColumn{groupTitle, s.Label(name), ofPart(hazard, split, name, partDeaths)})
	}
	return columns
}

// casesWhere names the cases of which something holds.
func casesWhere(s *compare.Study, holds func(*results.Case) bool) string {
	var names []string
	for i := range s.Cases {
		if holds(&s.Cases[i]) {
			names = append(names, s.Cases[i].Name)
		}
	}
	switch {
	case len(names) == 0:
		return s.T("none that ran")
	case len(names) > 2 && len(names) == len(s.Cases)-1 && s.Reference != nil && !holds(s.Reference):
		return s.T("every case but the reference")
	}
	return strings.Join(names, ", ")
}
