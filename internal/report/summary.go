package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/report/compare"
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
