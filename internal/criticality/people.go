package criticality

import (
	"math"

	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// toll sums the end states of an event.
type toll struct {
	// deaths is the sum of P A, and averse that of P A sqrt(A).
	deaths, averse float64
}

func (t *toll) add(share float64, u toll) {
	t.deaths += share * u.deaths
	t.averse += share * u.averse
}

// people holds the parameters of the branches, and of who is on the road.
type people struct {
	// periods holds the chances of day and night, and factors their traffic over the mean.
	periods, factors [2]float64
	// rescue is the toll of one death before rescue: a toll of A gives A and A sqrt(A) times it.
	rescue                                         toll
	jamDensity, heavyUnits, car, lorry, coach      float64
	detectionFails, closureFails, ventilationFails float64
	overrun, overrunWithBarriers, lateAlarm        float64
}

func peopleOf(p param.Set) *people {
	m := &people{
		periods:    [2]float64(method.Periods(p).Probabilities[0]),
		factors:    [2]float64{p.Get("traffic.day_factor"), p.Get("traffic.night_factor")},
		jamDensity: p.Get("traffic.jam_density") / 1000, heavyUnits: p.Get("traffic.heavy_car_units"),
		car: p.Get("traffic.people.car"), lorry: p.Get("traffic.people.lorry"), coach: p.Get("traffic.people.coach"),
		detectionFails: p.Get("fire.detection_fails"), closureFails: p.Get("fire.closure_fails"), ventilationFails: p.Get("fire.ventilation_fails"),
		overrun: p.Get("traffic.overrun"), overrunWithBarriers: p.Get("traffic.overrun_with_barriers"), lateAlarm: p.Get("escape.late_alarm"),
	}
	for _, time := range []string{"5", "10", "15", "20", "later"} {
		left := 1 - p.Get("fire.rescue."+time+".saves")
		m.rescue.add(p.Get("fire.rescue."+time+".probability"), toll{left, left * math.Sqrt(left)})
	}
	return m
}

// rescued returns the sum over the five rescue times, for the deaths that there would be without rescue.
func (m *people) rescued(deaths float64) toll {
	return toll{deaths * m.rescue.deaths, deaths * math.Sqrt(deaths) * m.rescue.averse}
}

// states calls visit for day and night, each flowing and congested.
func (m *people) states(t *tunnel.Traffic, visit func(night, congested int, probability float64)) {
	for night, jam := range [2]float64{t.CongestionDay, t.CongestionNight} {
		visit(night, 0, m.periods[night]*(1-jam))
		visit(night, 1, m.periods[night]*jam)
	}
}

// road is the deck of a bridge, or one tube.
type road struct {
	tunnel.Traffic
	length, lanes, speed, detection float64
	barriers                        bool
}

// busesInHeavy is the share of coaches among heavy vehicles where no study gives one, as in the Schramberg report.
const busesInHeavy = 0.05

func trafficOf(v *inventory.View) tunnel.Traffic {
	t := tunnel.Traffic{AADT: v.Get(inventory.AADT) / v.Tubes(), Heavy: v.Get(inventory.Heavy), BusesInHeavy: busesInHeavy}
	if t.AADT > 0 {
		t.CongestionDay, t.CongestionNight = v.Get(inventory.CongestionDay), v.Get(inventory.CongestionNight)
	}
	return t
}

func deckOf(v *inventory.View) road {
	return road{Traffic: trafficOf(v), length: v.Get(inventory.Length), lanes: v.Lanes(), speed: v.Get(inventory.SpeedLimit)}
}

func roadIn(t *tunnel.Tube) road {
	speed := t.Length() / t.SpeedLimit.Integral(t.From, t.To, func(v float64) float64 { return 1 / v })
	return road{t.Traffic, t.Length(), float64(t.Lanes), speed, t.DetectionTime, t.Barriers}
}

// zone is the stretch that an event reaches to each side of mid-length, and the share who die there.
type zone struct{ reach, lethality float64 }

func zoneOf(v *inventory.View, e *inventory.Event) zone {
	return zone{v.For(inventory.Reach, e.Toll), v.For(inventory.Lethality, e.Toll)}
}

// stated returns the toll of an event that kills a share of the people within its reach.
func (m *people) stated(r *road, v *inventory.View, e *inventory.Event) (sum toll) {
	own := zoneOf(v, e)
	if e.Cause == nil {
		m.states(&r.Traffic, func(night, congested int, p float64) {
			sum.add(p, m.endStates(r, own, zone{}, night, congested, 0))
		})
		return sum
	}
	// More drive into a flood until the portals close.
	cause, closes, overrun := zoneOf(v, e.Cause), (1-m.detectionFails)*(1-m.closureFails), m.overrun
	if r.barriers {
		overrun = min(overrun, m.overrunWithBarriers)
	}
	m.states(&r.Traffic, func(night, congested int, p float64) {
		sum.add(p*closes, m.endStates(r, own, cause, night, congested, r.detection+overrun))
		sum.add(p*(1-closes), m.endStates(r, own, cause, night, congested, max(r.detection+overrun, m.lateAlarm)))
	})
	return sum
}

// endStates sums over coach and rescue. Each end state has the larger of its own toll and that of its cause.
func (m *people) endStates(r *road, own, cause zone, night, congested int, inflow float64) (sum toll) {
	buses := r.Heavy * r.BusesInHeavy
	occupants := (1-r.Heavy)*m.car + (r.Heavy-buses)*m.lorry
	type outcome struct{ chance, without, with float64 }
	of := func(z zone, inflow float64) outcome {
		stretch := min(2*z.reach, r.length)
		vehicles := stretch * r.lanes * m.jamDensity / (1 - r.Heavy + r.Heavy*m.heavyUnits)
		if congested == 0 {
			vehicles = min(vehicles, m.factors[night]*r.AADT/units.Day*(stretch/r.speed+inflow))
		}
		// Coaches come at random. The branch with any has so many passengers that their mean is exact.
		o := outcome{chance: -math.Expm1(-vehicles * buses), without: z.lethality * vehicles * occupants}
		if o.chance > 0 {
			o.with = o.without + z.lethality*m.coach*vehicles*buses/o.chance
		}
		return o
	}
	// A coach in the smaller zone is in the larger one too.
	wide, narrow := of(own, inflow), outcome{}
	if cause != (zone{}) {
		if narrow = of(cause, 0); narrow.chance > wide.chance {
			wide, narrow = narrow, wide
		}
		sum.add(narrow.chance, m.rescued(max(wide.with, narrow.with)))
	}
	sum.add(wide.chance-narrow.chance, m.rescued(max(wide.with, narrow.without)))
	sum.add(1-wide.chance, m.rescued(max(wide.without, narrow.without)))
	return sum
}
