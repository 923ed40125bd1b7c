package report

import (
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// A caseTable has a row for each case, and grows by columns.
type caseTable struct {
	listTable[*results.Case]
	study *compare.Study
}

// A quantity reads one figure from a case. It reports false where the case has none.
type quantity func(*results.Case) (float64, bool)

func newCaseTable(s *compare.Study, caption string) caseTable {
	t := caseTable{newListTable(s.Language, caption, pointers(s.Cases)), s}
	for i := range s.Cases {
		t.Rows[i].Reference = &s.Cases[i] == s.Reference
	}
	t.cells("", s.T("Case"), kindName, func(c *results.Case) cell { return cell{Text: c.Name} })
	return t
}

// A figureColumn is a quantity under the headings of its group and of its own.
type figureColumn struct {
	group, title string
	of           quantity
}

// addFigures adds columns that share one number format.
func (t caseTable) addFigures(columns ...figureColumn) {
	var all []float64
	for _, col := range columns {
		for i := range t.study.Cases {
			x, _ := col.of(&t.study.Cases[i])
			all = append(all, x)
		}
	}
	format := t.study.Column(all)
	for _, col := range columns {
		t.cells(col.group, col.title, kindNumber, func(c *results.Case) cell {
			if x, ok := col.of(c); ok {
				return cell{Text: format(x)}
			}
			return cell{Text: number.None}
		})
	}
}

// addScopes adds a quantity for each hazard and for the total.
func (t caseTable) addScopes(groupTitle string, of func(compare.Scope) quantity) {
	var columns []figureColumn
	for _, scope := range t.study.Scopes() {
		columns = append(columns, figureColumn{groupTitle, t.study.Label(scope.Name), of(scope)})
	}
	t.addFigures(columns...)
}

// addRatios adds the ratios to the reference case, if one ran.
func (t caseTable) addRatios(groupTitle string, of func(compare.Scope) quantity) {
	if t.study.Reference == nil {
		return
	}
	for _, scope := range t.study.Scopes() {
		t.addRatio(groupTitle, t.study.Label(scope.Name), of(scope))
	}
}

// addRatio adds the ratio of one quantity to that of the reference case, which must have run.
func (t caseTable) addRatio(groupTitle, title string, q quantity) {
	reference, known := q(t.study.Reference)
	t.cells(groupTitle, title, kindNumber, func(c *results.Case) cell {
		if x, ok := q(c); ok && known {
			return cell{Text: t.study.Ratio(x, reference), Above: x > reference}
		}
		return cell{Text: number.None}
	})
}

// addVerdicts adds the verdicts, if a reference case ran.
func (t caseTable) addVerdicts() {
	if t.study.Reference != nil {
		t.cells("", t.study.T("Verdict"), kindVerdict, func(c *results.Case) cell { return standing(t.study.Language, c.Verdict) })
	}
}

func deaths(scope compare.Scope) quantity {
	return func(c *results.Case) (float64, bool) {
		if risk := scope.Of(c); risk != nil {
			return risk.FatalitiesPerYear, true
		}
		return 0, false
	}
}

func injuries(scope compare.Scope) quantity {
	return func(c *results.Case) (float64, bool) {
		if risk := scope.Of(c); risk != nil {
			return risk.InjuriesPerYear, true
		}
		return 0, false
	}
}

func ofHazard(name string, read func(*results.Hazard) float64) quantity {
	return func(c *results.Case) (float64, bool) {
		if h := compare.Hazard(c, name); h != nil {
			return read(h), true
		}
		return 0, false
	}
}

func ofPart(hazard string, split compare.Split, name string, read func(*results.Part) float64) quantity {
	return func(c *results.Case) (float64, bool) {
		if p := compare.Part(compare.Hazard(c, hazard), split, name); p != nil {
			return read(p), true
		}
		return 0, false
	}
}

func partDeaths(p *results.Part) float64 { return p.FatalitiesPerYear }

// per100m spreads a quantity over the length of the tunnel.
func per100m(of func(compare.Scope) quantity) func(compare.Scope) quantity {
	return func(scope compare.Scope) quantity {
		return func(c *results.Case) (float64, bool) {
			if x, ok := of(scope)(c); ok && c.LengthM > 0 {
				return x * 100 / c.LengthM, true
			}
			return 0, false
		}
	}
}
