package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

func verdictSection(d *Document, s *compare.Study) {
	d.begin(s.T("Verdict"))
	sentences := outlineOf(s).verdict(s)
	d.add(block{Lead: sentences[0]})
	d.caution(sentences[1:]...)
	if len(s.Overrides) > 0 {
		d.caution(s.T("This run differs from the study file. It sets %s.", strings.Join(s.Overrides, "; ")))
	}
	length := s.Plain(s.Focus.LengthM) + " m"
	if slices.ContainsFunc(s.Focus.Tubes, func(t results.Tube) bool { return t.ToM-t.FromM < s.Focus.LengthM-0.5 }) {
		length = s.T("up to %s", length)
	}
	tubes := len(s.Focus.Tubes)
	hazards := strings.Join(s.StoredAll(s.Hazards), ", ")
	if len(s.Hazards) > 5 {
		hazards = s.Count(len(s.Hazards))
	}
	facts := []fact{
		{s.T("Method"), s.Method},
		{s.T("Tunnel"), s.N(tubes, "%d tube, %s", "%d tubes, %s", tubes, length)},
		{s.T("Hazards"), hazards},
		{s.T("Cases"), s.Count(len(s.Cases))},
	}
	if models := harmModelsUsed(s); models != "" {
		facts = append(facts, fact{s.T("Harm model"), models})
	}
	if n := len(importedFrom(s)); n > 0 {
		facts = append(facts, fact{s.T("Scenarios from FDS"), s.T("%s; all others are 1D", s.Count(n))})
	}
	d.add(block{Facts: facts})
}

func warningsSection(d *Document, s *compare.Study) { listWarnings(d, s.Warnings) }

func listWarnings(d *Document, warnings []string) {
	if len(warnings) > 0 {
		d.begin(d.T("Warnings"))
		d.add(block{List: d.StoredAll(warnings)})
	}
}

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

func departuresSection(d *Document, s *compare.Study) {
	d.begin(s.T("Departures from the guideline"))
	if t := departuresTable(s); len(t.Rows) > 0 {
		d.addTable(t)
	} else {
		d.say(s.T("The results record no departure from the guideline."))
	}
	excessPart(d, s)
}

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

func departuresTable(s *compare.Study) *table {
	t := &table{
		Caption: s.T("Departures from the guideline, and the cases that have them."),
		Columns: []column{{s.T("Departure"), kindText}, {s.T("Cases"), kindText}},
	}
	seen := map[string]bool{}
	for i := range s.Cases {
		for _, departure := range s.Cases[i].Departures {
			if !seen[departure] {
				seen[departure] = true
				t.addRow(s.Stored(departure), casesWhere(s, func(c *results.Case) bool { return slices.Contains(c.Departures, departure) }))
			}
		}
	}
	return t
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
