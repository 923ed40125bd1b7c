// Package warn words the warnings about a valid study: what lies past the limits of validity, has no effect, or is hard to believe.
package warn

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// limit is a range within which the simulation has been checked; docs/validation.md gives the grounds.
type limit struct {
	what      string
	dimension units.Dimension
	low, high float64
}

var (
	lengthLimit   = limit{"length", units.Length, 200, 20000}
	gradientLimit = limit{"gradient", units.Share, 0, 0.06}
	areaLimit     = limit{"section", units.Area, 30, 120}
	heightLimit   = limit{"height", units.Length, 4, 9}
	widthLimit    = limit{"width", units.Length, 5, 16}
	fireLimit     = limit{"fire", units.Power, 0, 110e6}
)

// check returns a warning if a value is outside the limit.
func (l limit) check(where string, value float64) []string {
	if value >= l.low && value <= l.high*(1+1e-9) {
		return nil
	}
	return []string{fmt.Sprintf("%s: a %s of %s is outside the limits of validity of the simulation, %s to %s",
		where, l.what, units.Format(value, l.dimension), units.Format(l.low, l.dimension), units.Format(l.high, l.dimension))}
}

// Fire says so if a fire's peak, in W, is past the limits of validity.
func Fire(where string, peak float64) []string { return fireLimit.check(where, peak) }

// Tube says where the shape of a tube leaves the limits of validity.
func Tube(t *tunnel.Tube) []string {
	where, steepest := "tube "+t.Name, 0.0
	for _, g := range t.Gradient {
		steepest = max(steepest, math.Abs(g.Value))
	}
	warnings := slices.Concat(lengthLimit.check(where, t.Length()), gradientLimit.check(where, steepest))
	for _, piece := range t.Section {
		s := piece.Value
		warnings = distinct.Append(warnings, slices.Concat(areaLimit.check(where, s.Area), heightLimit.check(where, s.Height), widthLimit.check(where, s.Width))...)
	}
	return warnings
}

// Case says where the road tubes and the parameters of a case leave the limits of validity.
func Case(c *study.Case, definitions []param.Definition) (warnings []string) {
	for _, t := range c.Tubes {
		warnings = append(warnings, Tube(t)...)
		for _, f := range t.Fires {
			warnings = append(warnings, Fire("tube "+t.Name, f.HRR.Peak())...)
		}
	}
	for _, d := range definitions {
		if d.Dimension == units.Power {
			warnings = append(warnings, Fire("parameters."+d.Key, c.Parameters.Get(d.Key))...)
		}
	}
	return warnings
}

// Register says where the simulations of a register, which may be nil, leave the limits of validity.
func Register(r *register.Register) (warnings []string) {
	if r == nil {
		return nil
	}
	for _, h := range r.Hazards {
		for _, c := range h.Consequences {
			warnings = append(warnings, Fire("hazard "+h.Name, max(c.Peak, c.Fire.Peak()))...)
		}
	}
	if r.Railway != nil {
		for _, t := range r.Railway.Tubes {
			warnings = append(warnings, Tube(t)...)
		}
	}
	return warnings
}

// muchUnfinished is the share of the deaths from which those counted for lack of time get a warning.
const muchUnfinished = 0.05

// Unfinished says so if many of the deaths are counted only because the simulated time ended.
func Unfinished(where string, stillInside, deaths float64) []string {
	if stillInside <= muchUnfinished*deaths {
		return nil
	}
	return []string{fmt.Sprintf("%s: %.0f %% of the deaths are people who were still inside when the simulated time ended, "+
		"and count as dead for that alone; raise parameters.numerics.duration", where, 100*stillInside/deaths)}
}
