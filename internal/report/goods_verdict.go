package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// goodsFocus returns the case whose category is shown in detail, or nil if no case has one.
func goodsFocus(s *compare.Study) *results.Case {
	if s.Focus != nil && s.Focus.ADR != nil && len(s.Focus.ADR.Categories) > 0 {
		return s.Focus
	}
	return nil
}

// needed returns the place of the most lenient category whose curve keeps to the line.
func needed(a *results.ADR) int {
	return max(slices.IndexFunc(a.Categories, func(c results.ADRCategory) bool { return c.Ratio <= 1 }), 0)
}

// goodsVerdict gives the category of each case and its reason, and then what it rests on.
func goodsVerdict(s *compare.Study) []string {
	c := goodsFocus(s)
	switch {
	case len(s.Cases) == 0:
		return []string{s.T("No case ran, so there is no verdict.")}
	case c == nil:
		return []string{s.T("This run leaves out the dangerous goods, so there is no category.")}
	}
	finding := categorySentence(s, c)
	var others []string
	for i := range s.Cases {
		if other := &s.Cases[i]; other != c && other.ADR != nil {
			others = append(others, s.T("%s in %s", categoryName(s, other.ADR), s.Quoted(other.Name)))
		}
	}
	if others != nil {
		finding += s.T(" In the other cases, the category is %s.", s.Series(others))
	}
	sentences := []string{finding}
	if slices.ContainsFunc(s.Cases, restricted) {
		sentences = append(sentences, s.T("Where a case restricts dangerous goods at some hours, all its figures, even under category A, are for the loads that still pass."))
	}
	if c.ADR.Line.Assumed {
		sentences = append(sentences, s.T("The comparison line is assumed, not confirmed: check it against your authority's, and enter that under dangerous_goods.line."))
	}
	if strings.HasPrefix(c.ADR.Decisive, "petrol") && needed(c.ADR) > 0 {
		sentences = append(sentences, s.T("A pool fire decides. Its toll rests on assumptions about how near the first vehicles stop and how soon their people flee, which can turn the category."))
	}
	return sentences
}

func restricted(c results.Case) bool { return c.ADR != nil && c.ADR.Restricted }

// categoryName marks a category that holds only beside restrictions by time of day.
func categoryName(s *compare.Study, a *results.ADR) string {
	if a.Restricted {
		return s.T("%s outside the restricted hours", a.Category)
	}
	return a.Category
}

func categorySentence(s *compare.Study, c *results.Case) string {
	a, k := c.ADR, needed(c.ADR)
	text := s.T("For dangerous goods, case %s is of ADR category %s.", s.Quoted(c.Name), categoryName(s, a))
	switch {
	case k > 0:
		before := a.Categories[k-1]
		return text + s.T(" Under category %s, the frequency of %d or more deaths would be %s times what the comparison line allows, with %s adding most.",
			before.Name, before.At, s.Beside(before.Ratio, 1), s.Stored(a.Decisive))
	case a.Decisive != "":
		return text + s.T(" All goods together reach at most %s times the comparison line, with %s adding most.", s.Beside(a.Categories[0].Ratio, 1), s.Stored(a.Decisive))
	}
	return text + s.T(" No release kills enough people to reach the comparison line.")
}

// goodsCasesTable compares the cases.
func goodsCasesTable(s *compare.Study) *table {
	t := newCaseTable(s, s.T("The category of each case, and what each category would leave: the largest ratio of its curve to the comparison line. Ratios above 1 are bold."))
	with := func(of func(*results.ADR) cell) func(*results.Case) cell {
		return func(c *results.Case) cell {
			if c.ADR == nil || len(c.ADR.Categories) < 4 {
				return cell{Text: number.None}
			}
			return of(c.ADR)
		}
	}
	t.cells("", s.T("Category"), kindName, with(func(a *results.ADR) cell { return cell{Text: categoryName(s, a)} }))
	t.cells("", s.T("Decided by"), kindName, with(func(a *results.ADR) cell { return cell{Text: s.Stored(a.Decisive)} }))
	for k, name := range []string{"A", "B", "C", "D"} {
		t.cells(s.T("Curve over line"), name, kindNumber, with(func(a *results.ADR) cell { return ratioCell(s, a.Categories[k].Ratio) }))
	}
	t.cells(s.T("Deaths a year"), s.T("category %s", "A"), kindNumber, with(func(a *results.ADR) cell {
		return cell{Text: s.Exponent(a.Categories[0].FatalitiesPerKMYear * a.TubeKM)}
	}))
	return t.table
}

func ratioCell(s *compare.Study, ratio float64) cell {
	return cell{Text: s.Beside(ratio, 1), Above: ratio > 1}
}

func goodsTerminal(b *strings.Builder, s *compare.Study) {
	if goodsFocus(s) != nil {
		writeTable(b, goodsCasesTable(s))
	}
}
