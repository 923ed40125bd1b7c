package risk

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/study"
)

// ChooseHazards returns the wanted hazards of a study, or all, and the names of the others.
func ChooseHazards(s *study.Study, wanted []string) (hazards []method.Hazard, omitted []string, faults intake.Faults) {
	all := methods.Hazards(s)
	for _, h := range all {
		if len(wanted) > 0 && !slices.Contains(wanted, h.Name) {
			omitted = append(omitted, h.Name)
		}
	}
	hazards, faults = Choose("hazard", all, func(h method.Hazard) string { return h.Name }, wanted)
	return hazards, omitted, faults
}

// Choose returns the items with the wanted names, in their own order, or all if none is wanted.
func Choose[T any](what string, items []T, name func(T) string, wanted []string) ([]T, intake.Faults) {
	var chosen []T
	var known []string
	for _, item := range items {
		known = append(known, name(item))
		if len(wanted) == 0 || slices.Contains(wanted, name(item)) {
			chosen = append(chosen, item)
		}
	}
	var faults intake.Faults
	for _, w := range wanted {
		if !slices.Contains(known, w) {
			faults = append(faults, intake.NewFault(fmt.Sprintf("the study has no %s %q", what, w), intake.Suggest(w, known))...)
		}
	}
	return chosen, faults
}
