// Package ora is the operational risk analysis of a road and rail link, as the Fehmarnbelt report
// applies it: a register of hazards from the study file, judged by limits in each year of a forecast.
// The other methods take a register's event trees from here too.
package ora

import (
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
)

// Method is the method "ora". All its hazards are those of the study.
var Method = &method.Method{Name: "ora", Parameters: parameters, Review: review}

// Hazards returns those of a register, which may be nil.
func Hazards(r *study.Register) []method.Hazard {
	if r == nil {
		return nil
	}
	hazards := make([]method.Hazard, len(r.Hazards))
	for i, h := range r.Hazards {
		hazards[i] = method.Hazard{Name: h.Name, LifeValue: "value.death", OfCase: func(c *study.Case) ([]method.Event, error) {
			if c.Register == nil || c.Register.Hazard(h.Name) == nil {
				return nil, nil
			}
			return newHazard(newLink(c), c.Register.Hazard(h.Name)).events()
		}}
	}
	return hazards
}

// InYear returns a case in one year of its forecast, by position.
func InYear(c study.Case, i int) study.Case {
	r := *c.Register
	r.Year, c.Register = r.Forecast[i], &r
	return c
}

func review(t *tunnel.Tube, p param.Set) (derived []param.Value, warnings []string) {
	if t.CollisionFactors != nil {
		warnings = append(warnings, "collision_factors has no effect under the method ora")
	}
	if t.Fires != nil {
		warnings = append(warnings, "fires has no effect under the method ora, whose hazards state their own")
	}
	return nil, append(warnings, ReviewPeriods(t, p)...)
}

// ReviewPeriods warns if the traffic at the peak, by day and by night does not add up to a tube's AADT.
func ReviewPeriods(t *tunnel.Tube, p param.Set) []string {
	mean := 0.0
	for _, period := range periodsOf(forTube(t, p)) {
		mean += period.share * period.factor
	}
	return method.ReviewMeanTraffic(mean)
}
