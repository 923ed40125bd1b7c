package risk

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/analysis/warn"
	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/study"
)

// Warnings holds all that can be said against some cases of a study before they are computed.
func Warnings(s *study.Study, variants []*Variant, imports *Imports) []string {
	var ofCases []string
	for _, v := range variants {
		ofCases = distinct.Append(ofCases, slices.Concat(v.warnings, warn.Case(&v.Case, s.Definitions))...)
	}
	for _, v := range variants {
		ofCases = distinct.Append(ofCases, warn.Register(v.Register)...)
	}
	return slices.Concat(s.Warnings, warn.Doubts(s), ofCases, imports.Warnings)
}

// UnfinishedWarnings names the answered jobs whose simulated time is too short.
func UnfinishedWarnings(jobs []*Job) (warnings []string) {
	for _, j := range jobs {
		where, h := fmt.Sprintf("case %s, hazard %s", j.Variant.Name, j.Hazard.Name), &j.Answer.Hazard
		warnings = append(warnings, warn.Unfinished(where, h.StillInsidePerYear, h.FatalitiesPerYear)...)
	}
	return warnings
}
