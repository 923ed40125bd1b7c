// Package adr is the German procedure for the category of a road tunnel under the ADR agreement, as
// the Leverkusen report applies it: eight releases of dangerous goods, against a comparison line.
package adr

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
)

// Hazard is that of the dangerous goods, which any study of a road tunnel can add.
var Hazard = method.Hazard{Name: "dangerous-goods", OfCase: releases, LifeValue: "value.fire_death"}

// Parameters holds what the Hazard needs beyond method.SharedParameters.
var Parameters = slices.Concat(frequencyParameters(), branchParameters(), loadParameters(), screeningParameters(), method.ReleaseParameters)

// Method is the method "adr".
var Method = &method.Method{
	Name:       "adr",
	Parameters: slices.DeleteFunc(slices.Concat(Parameters, method.SharedParameters), unused),
	Hazards:    []method.Hazard{Hazard},
	Review:     review,
}

// unused reports whether a shared parameter is only for ordinary fires, collisions or the reference tunnel.
func unused(d param.Definition) bool {
	return strings.HasPrefix(d.Key, "fire.") && d.Key != "fire.spray_time" || strings.HasPrefix(d.Key, "reference.") || d.Key == "value.collision_death"
}

func review(t *tunnel.Tube, p param.Set) (_ []param.Value, warnings []string) {
	if t.CollisionFactors != nil {
		warnings = append(warnings, "collision_factors has no effect under the method adr")
	}
	if t.Fires != nil {
		warnings = append(warnings, "fires has no effect under the method adr")
	}
	return nil, append(warnings, method.ReviewPeriods(t, p)...)
}
