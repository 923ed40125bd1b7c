package method

import (
	"math"
	"slices"
	"sync"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/harm"
	"example.com/tunnelrisk/internal/physics/traffic"
	"example.com/tunnelrisk/internal/units"
)

// Accident is a fire or a toxic release at one place. Its clock starts when
// the tube is blocked.
type Accident struct {
	Site *physics.Site
	// Harm is the study's harm model, or doses for a gas, whose harm is always that of its probit.
	Harm *Harm

	sim *Simulation
}

// Situation is the state of a tube at an accident, and what its systems do about it.
type Situation struct {
	Night, Congested bool
	Wind             float64
	// Ignition is the time from the accident to the start of the fire. The detection time runs from then.
	Ignition float64
	// Closes says that the portals close on detection. Otherwise vehicles enter until the late alarm.
	Closes bool
	// Ventilates starts the fire ventilation on detection, and Sprays the water spray.
	Ventilates, Sprays bool
}

// accidentDefaults serves a study whose method lacks the parameters of an accident.
var accidentDefaults = sync.OnceValue(func() (set param.Set) {
	for _, d := range slices.Concat(ReleaseParameters, TrainParameters) {
		set = append(set, param.Value{Key: d.Key, SI: units.MustParse(d.Default, d.Dimension)})
	}
	return set
})

func (s *Simulation) get(key string) float64 {
	if i := slices.IndexFunc(s.parameters, func(v param.Value) bool { return v.Key == key }); i >= 0 {
		return s.parameters[i].SI
	}
	return accidentDefaults().Get(key)
}

// Accident returns a plain one, such as a train on fire, with the study's fuel and the simulated time of Site.
func (s *Simulation) Accident(at float64) *Accident {
	return &Accident{Site: s.Site(at), Harm: s.Harm, sim: s}
}

// RoadFire returns the accident of a vehicle on fire, whose detection may fail.
func (s *Simulation) RoadFire(at float64) *Accident {
	own := *s
	own.AllowLateClosure()
	return &Accident{Site: own.Site(at), Harm: s.Harm, sim: s}
}

// release returns an accident from which people flee, and that may take effect after a delay.
func (s *Simulation) release(at, delay float64) *Accident {
	a := s.RoadFire(at)
	a.Site.Flow.Duration = min(a.Site.Flow.Duration+delay, longestDuration)
	a.Site.People.Flight = &egress.Flight{Distance: s.get("escape.flight.distance"), Time: s.get("escape.flight.time")}
	return a
}

// Pool returns the accident of a burning pool, as wide as the tube, that ignites by the given time.
func (s *Simulation) Pool(at, area, latestIgnition float64) *Accident {
	a := s.release(at, latestIgnition)
	site, fuel := &a.Site.Flow, &a.Site.Flow.Model.Fuel
	site.PoolReach = max(area/s.Tube.Section.At(at).Width, math.Sqrt(area)) / 2
	fuel.Heat, fuel.Extinction = s.get("pool.fuel.heat"), s.get("pool.fuel.extinction")
	fuel.CO, fuel.CO2 = s.get("pool.fuel.co_yield"), s.get("pool.fuel.co2_yield")
	a.Site.People.Blocked = max(a.Site.People.Blocked, site.PoolReach)
	return a
}

// Gas returns the accident of a release of one of study.ToxicGases, each of which has its parameters under gas.NAME.
func (s *Simulation) Gas(at float64, substance string) *Accident {
	a, key := s.release(at, 0), "gas."+substance+"."
	probit := harm.Probit{A: s.get(key + "probit_a"), B: s.get(key + "probit_b"), N: s.get(key + "probit_n")}
	a.Site.Flow.Gas = &flow.Substance{
		Name: substance, MolarMass: s.get(key + "molar_mass"), RelativeDensity: s.get(key + "relative_density"),
		Noticed: s.get(key+"notice_ppm") * 1e-6, Dilution: s.get("gas.dilution"), Probit: probit,
	}
	a.Site.Flow.Model.HeadHeight = s.get("gas.breathing_height")
	a.Site.People.Tolerance, a.Site.People.Limits = probit.Tolerance(s.get("gas.least_lethality"), s.get("gas.injury_dose")), nil
	a.Harm = &Harm{Model: Doses}
	return a
}

// Fire returns the flow of a fire in road traffic. The times of its nominal heat release rate count from ignition.
func (a *Accident) Fire(hrr curve.Curve, c Situation) *flow.Scenario {
	sc := a.scenario(c)
	if c.Sprays {
		hrr = a.sim.Sprayed(hrr)
	}
	sc.Fire = delayed(hrr, c.Ignition)
	return sc
}

// Release returns the flow of a mass of gas that escapes at a steady rate, in road traffic.
func (a *Accident) Release(mass, rate float64, c Situation) *flow.Scenario {
	sc := a.scenario(c)
	sc.Release = curve.Curve{{Value: rate}, {Time: mass / rate, Value: rate}, {Time: mass / rate}}
	return sc
}

func (a *Accident) scenario(c Situation) *flow.Scenario {
	sc := &flow.Scenario{Wind: c.Wind, Traffic: a.sim.trafficIn(c)}
	if c.Ventilates {
		if a.sim.Ventilate(a.Site, sc); sc.Responds {
			sc.Start += c.Ignition
		}
	}
	return sc
}

func (s *Simulation) trafficIn(c Situation) traffic.Traffic {
	t := s.Traffic(c.Night, c.Congested)
	if !c.Congested {
		if !c.Closes {
			t.Closure = s.lateClosure()
		}
		t.Closure += c.Ignition
	}
	return t
}

// Escape returns the escape from a road accident, with the alarm on detection or only the late one.
func (a *Accident) Escape(ignition float64, alarmFails bool) *egress.Escape {
	e := a.sim.Escape(alarmFails)
	if ignition == 0 {
		return e
	}
	return &egress.Escape{Exits: e.Exits, Alarm: e.Alarm + ignition}
}

// delayed returns a fire that starts later.
func delayed(fire curve.Curve, by float64) curve.Curve {
	if by == 0 {
		return fire
	}
	out := curve.Curve{{Time: by}, {Time: by, Value: fire.At(0)}}
	for _, p := range fire {
		if p.Time > 0 {
			out = append(out, curve.Point{Time: p.Time + by, Value: p.Value})
		}
	}
	return out
}

// Population is who is in a tube at one moment.
type Population struct {
	Vehicles float64
	// Occupants are the people in cars and lorries. Passengers is the mean number in coaches, which
	// is to be left out where a coach is a branch of the tree.
	Occupants, Passengers float64
}

// Population returns who is in the tube at a time after an accident has blocked it. Vehicles enter
// until the time closure, which may be infinite, or until the queue reaches the portal. Nobody has walked out.
func (s *Simulation) Population(at, time, closure float64, night, congested bool) Population {
	t, vehicles := s.Traffic(night, congested), 0.0
	t.Closure = min(closure, time)
	for side, length := range [2]float64{at - s.Tube.From, s.Tube.To - at} {
		v := t.At(time, side, length)
		vehicles += v.Standing + v.Approaching + v.Leaving
	}
	return Population{vehicles, vehicles * t.Occupants, vehicles * t.Passengers}
}
