package criticality

import (
	"math"
	"strings"

	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/units"
)

// subject is a structure, as it stands or with one measure.
type subject struct {
	inventory.View
	// bores holds a tunnel's tubes.
	bores []*bore
	// losses holds the daily loss for each kind of closure that an event brings.
	losses [3]*results.DailyLoss

	// grades holds those of users, structure and traffic, before rounding.
	grades [3]float64
	// harm holds the means of deaths, cost of rebuilding and vehicle-hours.
	harm        [3]float64
	criticality results.Criticality
}

// toll returns that of an event. It strikes a tube as often as a vehicle is there.
func (r *ranker) toll(s *subject, e *inventory.Event) (sum toll) {
	if s.Kind == inventory.Bridge {
		deck := deckOf(&s.View)
		return r.people.stated(&deck, &s.View, e)
	}
	total := 0.0
	for _, b := range s.bores {
		total += b.tube.Traffic.AADT
	}
	for _, b := range s.bores {
		share := 1 / float64(len(s.bores))
		if total > 0 {
			share = b.tube.Traffic.AADT / total
		}
		if isSimulated(e) {
			sum.add(share, b.tolls[e])
		} else {
			tube := roadIn(b.tube)
			sum.add(share, b.people.stated(&tube, &s.View, e))
		}
	}
	return sum
}

// evaluate grades each event, and gives the subject its score.
func (r *ranker) evaluate(s *subject) {
	settings, v := r.Settings, &s.View
	grade := func(grading int, x float64) float64 { return settings.Gradings[grading].Grade(x) }
	c, events := &s.criticality, inventory.Events[s.Kind]
	out := &c.Events
	lists := []*[]float64{
		&out.Weight, &out.Probability, &out.Deaths, &out.Users, &out.DamageClass, &out.RebuildingCost, &out.CapacityLeft, &out.DaysClosed,
		&out.VehicleHours, &out.TripsCutOff, &out.UsersGrade, &out.DamageGrade, &out.CostGrade, &out.TrafficGrade,
	}
	n := len(events)
	store := make([]float64, len(lists)*n)
	for i, list := range lists {
		*list = store[i*n : i*n : (i+1)*n]
	}
	out.Code = make([]string, 0, n)

	prices, ofDamage, weights := pricesOf(v), settings.Weights[3].SI, 0.0
	for _, e := range events {
		weight := v.Weight(e)
		if weight == 0 {
			continue
		}
		p, t, d := v.Unmarked(inventory.Probability, e.Toll, 1), r.toll(s, e), r.classes.damage(v, e, prices)
		var hours, cutOff float64
		if loss := s.losses[d.closure]; loss != nil {
			if hours, cutOff = loss.VehicleHours*d.days, loss.TripsCutOff*d.days; loss.NetworkVehicleHours != nil && settings.Roads.WholeNetwork {
				hours = *loss.NetworkVehicleHours * d.days
			}
		}
		users, damage, cost := grade(inventory.GradeUsers, p*t.averse), p*grade(inventory.GradeDamage, d.class), grade(inventory.GradeCost, p*d.cost)
		traffic := grade(inventory.GradeHours, p*hours)
		if cutOff > 0 {
			traffic = max(traffic, grade(inventory.GradeCutOff, p*cutOff))
		}
		s.grades[0] += weight * users
		s.grades[1] += weight * (ofDamage*damage + (1-ofDamage)*cost)
		s.grades[2] += weight * traffic
		for i, x := range [3]float64{t.deaths, d.cost, hours} {
			s.harm[i] += weight * p * x
		}
		weights += weight

		out.Code = append(out.Code, e.Code)
		for i, x := range [...]float64{weight, p, t.deaths, p * t.averse, d.class, d.cost, r.left[d.closure], d.days, hours, cutOff, users, damage, cost, traffic} {
			*lists[i] = append(*lists[i], significant(x))
		}
	}
	for i := range s.grades {
		s.grades[i], s.harm[i] = s.grades[i]/weights, s.harm[i]/weights
	}
	c.UsersGrade, c.StructureGrade, c.TrafficGrade = significant(s.grades[0]), significant(s.grades[1]), significant(s.grades[2])
	c.Importance = v.Unmarked(inventory.Importance, inventory.Everywhere, 1)
	c.Score = s.score(r.weights())
	c.Detours, c.FullClosure, c.PartialClosure = "stated", shown(s.losses[inventory.Full]), shown(s.losses[inventory.Partial])
	if s.Links != nil {
		c.Detours = "network"
	}
	c.Assumed = strings.Join(v.Assumed.Keys(), " ")
}

// score is rounded, so that sums which differ only in their last bits tie.
func (s *subject) score(weights [3]float64) float64 {
	mean := (weights[0]*s.grades[0] + weights[1]*s.grades[1] + weights[2]*s.grades[2]) / (weights[0] + weights[1] + weights[2])
	return sixDecimals(mean * s.criticality.Importance)
}

func sixDecimals(x float64) float64 { return math.Round(x*1e6) / 1e6 }

// significant rounds to six digits.
func significant(x float64) float64 { return units.Significant(x, 6, 1e-15) }

func shown(loss *results.DailyLoss) *results.DailyLoss {
	if loss == nil {
		return nil
	}
	out := &results.DailyLoss{VehicleHours: significant(loss.VehicleHours), TripsCutOff: significant(loss.TripsCutOff)}
	if loss.NetworkVehicleHours != nil {
		out.NetworkVehicleHours = new(significant(*loss.NetworkVehicleHours))
	}
	return out
}
