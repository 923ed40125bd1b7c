package b183

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// The Heft's tables of factors are not at hand. These are the points that the Landshut report gives.
const (
	knownLength, lengthFactor   = 1510, 0.40
	knownTraffic, trafficFactor = 18350 / 2, 1.05 // vehicles a day in each lane
	narrowLane, narrowFactor    = 3.25, 1.17
	fullLane                    = 3.5
)

// atPoint reports whether a value is at a known point, to a rounding.
func atPoint(value, point float64) bool { return math.Abs(value/point-1) < 0.005 }

func narrowest(t *tunnel.Tube) float64 {
	width := math.Inf(1)
	for _, piece := range t.LaneWidth {
		width = min(width, piece.Value)
	}
	return width
}

// known returns a factor where the report gives it for this tube, and otherwise what it is not known for.
func known(t *tunnel.Tube, name string) (factor float64, unknownFor string) {
	perLane, width := t.Traffic.AADT/float64(t.Lanes), narrowest(t)
	switch {
	case name == "ramps" && len(t.Ramps) > 0:
		return 1, "a tube with ramps"
	case name == "lanes" && (!t.TwoWay || t.Lanes != 2):
		return 1, "anything but one lane each way"
	case name == "length" && atPoint(t.Length(), knownLength):
		return lengthFactor, ""
	case name == "length":
		return 1, "a length of " + units.Format(t.Length(), units.Length)
	case name == "traffic" && atPoint(perLane, knownTraffic):
		return trafficFactor, ""
	case name == "traffic":
		return 1, fmt.Sprintf("%.0f vehicles a day in each lane", perLane)
	case name == "lane_width" && atPoint(width, narrowLane):
		return narrowFactor, ""
	case name == "lane_width" && width < fullLane:
		return 1, "lanes of " + units.Format(width, units.Length)
	}
	return 1, ""
}

// factors returns each factor on the rate of collisions but the speed's, and a warning for each that is missing.
func factors(t *tunnel.Tube) (values []param.Value, warnings []string) {
	for _, name := range tunnel.FactorNames {
		v := param.Value{Key: "collision_factors." + name, Meaning: "Factor on the rate of collisions", Origin: param.Published, Source: landshut}
		var unknownFor string
		if i := slices.IndexFunc(t.CollisionFactors, func(f tunnel.Factor) bool { return f.Name == name }); i >= 0 {
			v.SI, v.Origin, v.Source = t.CollisionFactors[i].Value, param.Study, ""
		} else if v.SI, unknownFor = known(t, name); unknownFor != "" {
			v.Origin, v.Source = param.Assumed, "Not known for "+unknownFor
			warnings = append(warnings, fmt.Sprintf("the collision factor %q is not known for %s, so 1 is assumed; "+
				"enter it from Heft B 183 as tubes.%s.%s", name, unknownFor, t.Name, v.Key))
		} else if name == "hard_shoulder" || name == "speed_difference" {
			v.Origin, v.Source = param.Assumed, "The study enters no factor, so the tube is taken to have none of this"
		}
		v.Text = units.Format(v.SI, units.Number)
		values = append(values, v)
	}
	return values, warnings
}

func review(t *tunnel.Tube, p param.Set) ([]param.Value, []string) {
	values, warnings := factors(t)
	curved := slices.ContainsFunc(t.Radius, func(p tunnel.Piece[float64]) bool { return !math.IsInf(p.Value, 1) })
	if curved || t.JunctionAtFrom || t.JunctionAtTo {
		warnings = append(warnings, "radius and junctions have no effect under the method b183")
	}
	return values, append(warnings, method.ReviewPeriods(t, p)...)
}
