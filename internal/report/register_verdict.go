package report

import (
	"cmp"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// A datedTarget is a target in one year.
type datedTarget struct {
	*results.Target
	year *results.Year
}

// highestUses returns each target of a case that has a limit, in the year in which it uses the most of it. The highest is first.
func highestUses(cases ...*results.Case) []datedTarget {
	var highest []datedTarget
	for _, c := range cases {
		for y := range c.Years {
			for t := range c.Years[y].Targets {
				own := datedTarget{&c.Years[y].Targets[t], &c.Years[y]}
				switch i := slices.IndexFunc(highest, func(h datedTarget) bool { return h.Name == own.Name }); {
				case own.Use == nil:
				case i < 0:
					highest = append(highest, own)
				case *own.Use > *highest[i].Use:
					highest[i] = own
				}
			}
		}
	}
	slices.SortStableFunc(highest, func(a, b datedTarget) int { return cmp.Compare(*b.Use, *a.Use) })
	return highest
}

func (t datedTarget) words(s *compare.Study) string {
	if t.year.Year == 0 {
		return s.T("%s at %s of its limit", s.TargetName(t.Name), s.Use(t.Target))
	}
	return s.T("%s at %s of its limit in %d", s.TargetName(t.Name), s.Use(t.Target), t.year.Year)
}

// limitsVerdict says which cases keep their limits in all years, and which limits the others exceed.
func limitsVerdict(s *compare.Study) []string {
	var within []*results.Case
	var names, unjudged, clauses []string
	for i := range s.Cases {
		switch c := &s.Cases[i]; c.Acceptance {
		case results.WithinLimits:
			within, names = append(within, c), append(names, s.Quoted(c.Name))
		case results.AboveLimits:
			var exceeded []string
			for _, t := range highestUses(c) {
				if t.Exceeded() {
					exceeded = append(exceeded, t.words(s))
				}
			}
			clauses = append(clauses, s.T("case %s is not acceptable: %s", s.Quoted(c.Name), s.Series(exceeded)))
		default:
			unjudged = append(unjudged, s.T("%s in %s", s.Short(c.Total.FatalitiesPerYear), s.Quoted(c.Name)))
		}
	}
	if uses := highestUses(within...); uses != nil {
		clauses = slices.Insert(clauses, 0, s.N(len(within), "case %s keeps every limit (nearest: %s)", "cases %s keep every limit (nearest: %s)",
			s.Series(names), uses[0].words(s)))
	}
	if unjudged != nil {
		clauses = append(clauses, s.T("without limits there is no verdict; expected deaths a year are %s", s.Series(unjudged)))
	}
	if clauses == nil {
		return []string{s.T("No case ran, so there is no verdict.")}
	}
	text := lang.Capital(strings.Join(clauses, "; ")) + "."
	if n := len(s.OmittedHazards); n > 0 {
		text = s.N(n, "Leaving out %d hazard, %s.", "Leaving out %d hazards, %s.", n, strings.Join(clauses, "; "))
	}
	return append([]string{text}, limitsReservations(s)...)
}

func limitsReservations(s *compare.Study) []string {
	var sentences, open []string
	if uses := highestUses(s.Focus); uses != nil {
		for _, name := range compare.TargetNames(s.Focus) {
			if !slices.ContainsFunc(uses, func(t datedTarget) bool { return t.Name == name }) {
				open = append(open, s.TargetName(name))
			}
		}
	}
	if open != nil {
		sentences = append(sentences, s.T("No limit is set, and so nothing is judged, for: %s.", s.Series(open)))
	}
	stated, assumed := 0, 0
	for _, v := range s.Inputs {
		if strings.HasPrefix(v.Key, "hazards.") && !strings.HasSuffix(v.Key, ".when") {
			if stated++; v.Origin == "assumed" {
				assumed++
			}
		}
	}
	if assumed > 0 {
		sentences = append(sentences, s.T("Assumed, and confirmed by no source: %d of the %d inputs of the hazards. The figures are no firmer than those.", assumed, stated))
	}
	if len(s.OmittedHazards) > 0 {
		sentences = append(sentences, s.T("This run is incomplete: with all hazards the outcome may differ."))
	}
	return sentences
}

func registerTerminal(b *strings.Builder, s *compare.Study) {
	writeTable(b, yearsTable(s, tight(s)))
	if t := targetsTable(s, s.Focus, false); len(t.Rows) > 0 {
		b.WriteByte('\n')
		writeParagraph(b, s.T("Targets of case %s. Individual risk is per 1e9 passages, and closure in days a year.", s.Quoted(s.Focus.Name)))
		writeTable(b, t)
	}
	writeOptions(b, s, savingsTable)
}
