// Package b66 is the method of BASt Heft B 66, with the Swiss accident modification factors, as the
// Schramberg report applies it: collisions and fires, against a reference tunnel.
package b66

import (
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
)

// Method is the method "b66".
var Method = &method.Method{
	Name:       "b66",
	Parameters: slices.Concat(collisionParameters, fireParameters, guidelineParameters, method.SharedParameters),
	Hazards: []method.Hazard{
		{Name: "collision", Events: collisions, LifeValue: "value.collision_death"},
		{Name: "fire", Events: fires, LifeValue: "value.fire_death"},
	},
	Guideline: guideline,
	Review:    review,
}

func review(t *tunnel.Tube, p param.Set) (_ []param.Value, warnings []string) {
	if t.CollisionFactors != nil {
		warnings = append(warnings, "collision_factors has no effect under the method b66")
	}
	return nil, append(warnings, method.ReviewPeriods(t, p)...)
}
