package report

import (
	"slices"

	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

func departuresSection(d *Document, s *compare.Study) {
	d.begin(s.T("Departures from the guideline"))
	if t := departuresTable(s); len(t.Rows) > 0 {
		d.addTable(t)
	} else {
		d.say(s.T("The results record no departure from the guideline."))
	}
	excessPart(d, s)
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

// excessPart shows how much of the excess over the reference each kind of departure causes.
func excessPart(d *Document, s *compare.Study) {
	if s.Excess == nil {
		return
	}
	d.add(block{Heading: s.T("What the departures add to the risk")})
	d.say(excessSentence(s) + s.T(" Departures reinforce each other, so each kind is charged the mean of what it adds over all orders in which they could be made (its Shapley value), which need not be what mending it alone would save."))
	d.addTable(excessTable(s))
	d.addFigure(figure.Excess(s), s.T("Expected deaths that each kind of departure adds. A bar to the left of 0 lowers the risk. Each panel has a scale of its own."))
}

func excessSentence(s *compare.Study) string {
	e := s.Excess
	switch x := e.FatalitiesPerYear; {
	case x > 0:
		return s.T("Case %s has %s more expected deaths a year than the reference.", s.Quoted(e.Case), s.Short(x))
	case x < 0:
		return s.T("Despite its departures, case %s has %s fewer expected deaths a year than the reference.", s.Quoted(e.Case), s.Short(-x))
	}
	return s.T("Despite its departures, case %s has the same expected deaths as the reference.", s.Quoted(e.Case))
}

// excessTable has a row for each kind of departure, and one for their sum. It gives shares only of
// an excess that is positive.
func excessTable(s *compare.Study) *table {
	e := s.Excess
	if len(e.Causes) == 0 {
		return &table{}
	}
	t := &table{
		Caption: s.T("Expected deaths of case %s less the reference's, by kind of departure. A negative part lowers the risk.", s.Quoted(e.Case)),
		Rows:    make([]row, len(e.Causes)+1),
	}
	t.Rows[len(e.Causes)].Sum = true
	var names []cell
	for _, c := range e.Causes {
		names = append(names, cell{Text: s.Label(c.Name), Notes: s.StoredAll(c.Departures)})
	}
	t.addColumn("", column{s.T("Departure"), kindText}, append(names, cell{Text: s.T("All together")}))

	var columns [][]float64
	var all []float64
	scopes := s.ExcessScopes()
	for _, scope := range scopes {
		parts, sum := scope.Added(e)
		columns, all = append(columns, append(parts, sum)), append(append(all, parts...), sum)
	}
	for i, scope := range scopes {
		t.addColumn(s.T("Added deaths a year"), column{s.Label(scope.Name), kindNumber}, formatted(columns[i], s.Column(all)))
	}
	if e.FatalitiesPerYear > 0 {
		share := func(x float64) string { return s.SignedShare(x, e.FatalitiesPerYear) }
		t.addColumn("", column{s.T("Share"), kindNumber}, formatted(columns[len(columns)-1], share))
	}
	return t
}
