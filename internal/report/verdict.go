package report

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// referenceVerdict sets the cases against the reference tunnel.
func referenceVerdict(s *compare.Study) []string {
	return append([]string{finding(s)}, reservations(s)...)
}

// finding is the first sentence of the verdict.
func finding(s *compare.Study) string {
	if len(s.Cases) == 0 {
		return s.T("No case ran, so there is no verdict.")
	}
	text := comparison(s)
	if len(s.OmittedHazards) > 0 {
		return s.T("Leaving out the %s risk, %s.", s.Series(s.StoredAll(s.OmittedHazards)), text)
	}
	return lang.Capital(text) + "."
}

func comparison(s *compare.Study) string {
	var within, above, unjudged []string
	for i := range s.Cases {
		switch c := &s.Cases[i]; {
		case c == s.Reference:
		case s.Reference != nil && c.Verdict == results.WithinReference:
			within = append(within, fmt.Sprintf("%s (%s)", s.Quoted(c.Name), means(s, c)))
		case s.Reference != nil && c.Verdict == results.AboveReference:
			by := excess(s, c.Total.FatalitiesPerYear, s.Reference.Total.FatalitiesPerYear)
			above = append(above, s.T("%s in %s", by, s.Quoted(c.Name)))
		default:
			unjudged = append(unjudged, s.T("%s in %s", s.Short(c.Total.FatalitiesPerYear), s.Quoted(c.Name)))
		}
	}

	switch {
	case s.Reference == nil:
		return s.T("no reference case ran, so there is no verdict; expected deaths a year are %s", s.Series(unjudged))
	case len(unjudged) > 0:
		return s.T("not every case was compared with the reference tunnel, so there is no verdict")
	case len(within)+len(above) == 0:
		return s.T("only the reference tunnel ran, so there is no verdict; it has %s expected deaths a year",
			s.Short(s.Reference.Total.FatalitiesPerYear))
	case len(within) == 0:
		return s.T("no case is as safe as the reference tunnel: expected deaths exceed the reference's by %s", s.Series(above))
	}
	text := s.N(len(within), "case %s is at least as safe as the reference tunnel", "cases %s are at least as safe as the reference tunnel", s.Series(within))
	if len(above) > 0 {
		text += "; " + s.N(len(above), "the other is not: expected deaths exceed the reference's by %s",
			"the others are not: expected deaths exceed the reference's by %s", s.Series(above))
	}
	return text
}

// means names what a case does to the tunnel. A case may set values beyond its measures, and the
// measures alone must not get the credit for those.
func means(s *compare.Study, c *results.Case) string {
	var parts []string
	if n := len(c.Measures); n > 0 {
		parts = append(parts, s.N(n, "measure: %s", "measures: %s", strings.Join(s.MeasureTitles(c), " + ")))
	}
	switch keys := s.OwnChanges(c); {
	case len(keys) > 2:
		parts = append(parts, s.T("changes to %s and %d other values", keys[0], len(keys)-1))
	case len(keys) > 0:
		parts = append(parts, s.T("changes to %s", s.Series(keys)))
	case len(parts) == 0:
		return s.T("without further measures")
	}
	return strings.Join(parts, s.T(", and "))
}

// reservations are the sentences without which the finding would mislead.
func reservations(s *compare.Study) []string {
	var sentences []string
	for _, name := range s.Hazards {
		reference := compare.Hazard(s.Reference, name)
		if reference == nil {
			continue
		}
		var above []string
		for i := range s.Cases {
			c := &s.Cases[i]
			h := compare.Hazard(c, name)
			if c.Verdict == results.WithinReference && h != nil && h.FatalitiesPerYear > reference.FatalitiesPerYear {
				above = append(above, s.T("%s in %s", excess(s, h.FatalitiesPerYear, reference.FatalitiesPerYear), s.Quoted(c.Name)))
			}
		}
		if len(above) > 0 {
			sentences = append(sentences, s.T("Although the total is within the reference, %s deaths alone exceed the reference's by %s.",
				s.Stored(name), s.Series(above)))
		}
	}
	sentences = slices.Concat(sentences, harmReservations(s), importReservations(s))
	if len(s.OmittedHazards) > 0 {
		sentences = append(sentences, s.T("This run is incomplete: with all hazards the outcome may differ."))
	}
	return sentences
}

// excess says by how much deaths exceed the reference's: in per cent, unless that has none.
func excess(s *compare.Study, deaths, reference float64) string {
	if reference == 0 {
		return s.T("%s a year", s.Short(deaths))
	}
	return s.Percent(deaths/reference - 1)
}

// standing is a verdict, against the reference or the limits, in a word. Any other, such as a category, stays as it is.
func standing(l lang.Language, verdict string) cell {
	switch verdict {
	case "":
		return cell{Text: number.None}
	case results.AboveReference, results.AboveLimits:
		return cell{Text: l.T("above"), Mark: "above"}
	case results.WithinReference, results.WithinLimits:
		return cell{Text: l.T("within"), Mark: "within"}
	case results.Reference:
		return cell{Text: l.T("reference"), Mark: "reference"}
	}
	return cell{Text: verdict}
}

// verdictBy judges a case by another reckoning of its deaths. It is empty where that has no figure
// for the case or for the reference.
func verdictBy(s *compare.Study, c *results.Case, deaths quantity) string {
	if s.Reference == nil {
		return ""
	}
	x, ok := deaths(c)
	reference, known := deaths(s.Reference)
	switch {
	case !ok || !known:
		return ""
	case c == s.Reference:
		return results.Reference
	case x == c.Total.FatalitiesPerYear && reference == s.Reference.Total.FatalitiesPerYear:
		return c.Verdict
	}
	return results.Verdict(x, reference)
}

// changedVerdicts names the cases that another reckoning of the deaths would judge differently.
func changedVerdicts(s *compare.Study, deaths quantity) string {
	var changes []string
	for i := range s.Cases {
		c := &s.Cases[i]
		if other := verdictBy(s, c, deaths); other != "" && c.Verdict != "" && other != c.Verdict {
			change := s.T("%s would be within the reference", s.Quoted(c.Name))
			if other == results.AboveReference {
				change = s.T("%s would be above the reference", s.Quoted(c.Name))
			}
			changes = append(changes, change)
		}
	}
	return s.Series(changes)
}

func referenceTerminal(b *strings.Builder, s *compare.Study) {
	t := newCaseTable(s, "")
	t.addScopes(s.T("Deaths a year"), deaths)
	t.addRatios(s.T("Ratio to reference"), deaths)
	t.addFigures(figureColumn{s.T("Injuries"), s.T("a year"), injuries(compare.Scope{Total: true})})
	t.addVerdicts()
	writeTable(b, t.table)
	if s.Excess != nil {
		b.WriteByte('\n')
		writeParagraph(b, excessSentence(s))
		if causes := excessTable(s); len(causes.Rows) > 0 {
			writeTable(b, causes)
		}
	}
	writeOptions(b, s, costTable)
}
