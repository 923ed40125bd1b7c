package method

import (
	"math"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/harm"
	"example.com/tunnelrisk/internal/physics/traffic"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// Simulation makes the inputs of the physics for one tube, from SharedParameters.
type Simulation struct {
	Tube   *tunnel.Tube
	Model  flow.Model
	People egress.Model
	Harm   *Harm
	// Duration is the simulated time.
	Duration float64
	// Lighting is the factor on harm that stands for a lack of emergency lighting.
	Lighting float64

	parameters param.Set
	sprayTime  float64
	flowing    [2]traffic.Traffic // by day and by night
	congested  traffic.Traffic
	escapes    [2]*egress.Escape // with the alarm and without
}

// NewSimulation returns the simulation of a tube.
func NewSimulation(t *tunnel.Tube, p param.Set) *Simulation {
	p = ForTube(t, p)
	s := &Simulation{Tube: t, Model: flowModel(p), People: egressModel(t, p), Harm: NewHarm(p), Lighting: 1, parameters: p, sprayTime: p.Get("fire.spray_time")}
	if !t.EmergencyLighting {
		s.Lighting = p.Get("escape.without_lighting")
	}
	if s.Harm.Model == Tenability {
		s.People.Limits = &egress.Limits{
			Visibility: p.Get("harm.tenability.visibility"), Temperature: p.Get("harm.tenability.temperature"),
			Flux: p.Get("harm.tenability.radiation") / 1000, CO: p.Get("harm.tenability.co_ppm"),
		}
		s.Model.LeastFlux = s.People.Limits.Flux
	}
	s.congested, s.flowing = traffics(t, p)
	s.escapes = [2]*egress.Escape{
		{Exits: t.Exits, Alarm: t.DetectionTime},
		{Exits: t.Exits, Alarm: max(t.DetectionTime, p.Get("escape.late_alarm"))},
	}
	s.Duration = p.Get("numerics.duration")
	s.lengthen(s.flowing[0].Closure)
	return s
}

// AllowLateClosure lengthens the simulated time for scenarios that CloseLate. It must come before Site.
func (s *Simulation) AllowLateClosure() { s.lengthen(s.lateClosure()) }

// CloseLate lets vehicles enter until the late alarm.
func (s *Simulation) CloseLate(sc *flow.Scenario) {
	if !sc.Traffic.Congested {
		sc.Traffic.Closure = s.lateClosure()
	}
}

func (s *Simulation) lateClosure() float64 { return max(s.flowing[0].Closure, s.escapes[1].Alarm) }

// Sprayed returns a detected fire as the tube's water spray, if it has one, limits it.
func (s *Simulation) Sprayed(fire curve.Curve) curve.Curve {
	spray := s.Tube.WaterSpray
	if spray.Cap == 0 || fire.Peak() <= spray.Cap {
		return fire
	}
	return fire.Limited(s.Tube.DetectionTime+spray.Delay, s.sprayTime, spray.Cap)
}

// longestDuration bounds the simulated time, and with it the memory of a run.
const longestDuration = 7200

// lengthen adds to the simulated time in steps of five minutes until the last person could
// be out: after the alarm at half the walking speed, and after a late alarm at full speed.
// Few distinct values let cases share their flows.
func (s *Simulation) lengthen(closure float64) {
	gap, m, jam := s.Tube.LongestExitGap(), &s.People, &s.congested
	walk, wait := gap/m.Speed, m.PreMovement
	if m.Slow.Share > 0 {
		walk, wait = max(walk, gap/m.Slow.Speed), wait+m.Slow.Delay
	}
	if len(s.Tube.Exits) > 0 {
		walk = max(walk, gap*jam.Jam(traffic.Before)*(jam.Occupants+jam.Passengers)/m.DoorFlow)
	}
	lastStop := closure + s.Tube.Length()/s.flowing[0].Speed
	needed := max(max(s.escapes[0].Alarm, lastStop)+2*walk, s.escapes[1].Alarm+walk) + wait
	s.Duration = max(s.Duration, min(s.Duration+300*math.Ceil((needed-s.Duration)/300), longestDuration))
}

// Site returns the site of a fire.
func (s *Simulation) Site(at float64) *physics.Site {
	return &physics.Site{
		Flow: flow.Site{
			Duct: flow.DuctOf(s.Tube), Model: s.Model, At: at, Duration: s.Duration,
			Response: flow.ResponseTo(s.Tube, at),
		},
		People: s.People,
	}
}

// Traffic returns the traffic at ignition. A jam is the same by day and by night.
func (s *Simulation) Traffic(night, congested bool) traffic.Traffic {
	switch {
	case congested:
		return s.congested
	case night:
		return s.flowing[1]
	}
	return s.flowing[0]
}

// Ventilate makes the fire ventilation start on detection, if the tube has any.
func (s *Simulation) Ventilate(site *physics.Site, sc *flow.Scenario) {
	if r := &site.Flow.Response; r.Acts(s.Tube) {
		sc.Responds, sc.Start, sc.SetPoint = true, s.Tube.DetectionTime, r.SetPoint(s.Tube, sc.Traffic.Congested)
	}
}

// Escape returns the escape with the alarm, or without it.
func (s *Simulation) Escape(alarmFails bool) *egress.Escape {
	if alarmFails {
		return s.escapes[1]
	}
	return s.escapes[0]
}

func traffics(t *tunnel.Tube, p param.Set) (congested traffic.Traffic, flowing [2]traffic.Traffic) {
	heavy, buses := t.Traffic.Heavy, t.Traffic.Heavy*t.Traffic.BusesInHeavy
	jam := float64(t.Lanes) * p.Get("traffic.jam_density") / 1000 / (1 - heavy + heavy*p.Get("traffic.heavy_car_units"))
	shares, overrun := t.DirectionShares(), p.Get("traffic.overrun")
	if t.Barriers {
		overrun = min(overrun, p.Get("traffic.overrun_with_barriers"))
	}
	congested = traffic.Traffic{
		Congested:  true,
		DragArea:   (1-heavy)*p.Get("traffic.drag_area.car") + heavy*p.Get("traffic.drag_area.heavy"),
		Occupants:  (1-heavy)*p.Get("traffic.people.car") + (heavy-buses)*p.Get("traffic.people.lorry"),
		Passengers: buses * p.Get("traffic.people.coach"),
	}
	for side, share := range shares {
		congested.Streams[side].Jam = share * jam
	}
	for i, key := range []string{"traffic.day_factor", "traffic.night_factor"} {
		f := congested
		f.Congested, f.Closure = false, t.DetectionTime+overrun
		f.Speed = t.Length() / t.SpeedLimit.Integral(t.From, t.To, func(v float64) float64 { return 1 / v })
		for side, share := range shares {
			f.Streams[side].Flow = share * p.Get(key) * t.Traffic.AADT / units.Day
		}
		flowing[i] = f
	}
	return congested, flowing
}

func flowModel(p param.Set) flow.Model {
	return flow.Model{
		Cell: p.Get("numerics.cell"), Growth: p.Get("numerics.cell_growth"),
		Step: p.Get("numerics.step"), Courant: p.Get("numerics.courant"),
		Ambient: p.Get("ambient"),
		Fuel: flow.Fuel{
			Heat: p.Get("fuel.heat"), CO: p.Get("fuel.co_yield"), CO2: p.Get("fuel.co2_yield"),
			Extinction: p.Get("fuel.extinction"), Radiated: p.Get("fuel.radiated"), LeastOxygen: p.Get("fuel.least_oxygen"),
		},
		Wall: flow.Wall{Conductivity: p.Get("wall.conductivity"), HeatCapacity: p.Get("wall.heat_capacity")},
		Layer: flow.Layer{
			Dilution: p.Get("smoke.dilution"),
			Backflow: p.Get("smoke.backflow"), Sharpness: p.Get("smoke.sharpness"), CrossMixing: p.Get("smoke.cross_mixing"), Stirring: p.Get("smoke.stirring"),
			Stability: p.Get("smoke.stability"), Shear: p.Get("smoke.shear"), Restless: p.Get("smoke.eddy_speed"),
			Dispersion: p.Get("smoke.dispersion"), JetMixing: p.Get("smoke.jet_mixing"), CeilingPeak: p.Get("smoke.ceiling_peak"),
			GasEmissivity: p.Get("smoke.gas_emissivity"), SootAbsorption: p.Get("smoke.soot_absorption"),
		},
		FanRunUp: p.Get("ventilation.fan_run_up"), ExtractionRunUp: p.Get("ventilation.extraction_run_up"),
		Filter: p.Get("ventilation.filter"), FanTemperature: p.Get("ventilation.fan_temperature"),
		Seen:       p.Get("escape.notice_visibility"),
		HeadHeight: p.Get("escape.head_height"), FlameRadius: p.Get("harm.flame_radius"),
	}
}

func egressModel(t *tunnel.Tube, p param.Set) egress.Model {
	return egress.Model{
		Spacing: p.Get("numerics.people_spacing"),
		Gap:     p.Get("traffic.gap"), Blocked: p.Get("escape.blocked_exit"),
		PreMovement: p.Get("escape.pre_movement"),
		Speed:       p.Get("escape.walking_speed"), LeastSpeed: p.Get("escape.least_speed"),
		Thick: p.Get("escape.turn_visibility"), Reach: p.Get("escape.reach_in_smoke"),
		DoorFlow: p.Get("escape.door_flow"), CoachFlow: p.Get("escape.coach_flow"),
		CoachPeople: p.Get("traffic.people.coach"), CoachVehicles: p.Get("traffic.coach_vehicles"),
		Tolerance: harm.Tolerance{
			Spread: p.Get("harm.spread"), Trace: p.Get("harm.trace_dose"),
			Injury: p.Get("harm.injury_dose"), Death: p.Get("harm.deadly_dose"),
		},
		Slow: egress.Slow{
			Share: t.Traffic.ReducedMobility, Delay: p.Get("escape.reduced_mobility.delay"), Speed: p.Get("escape.reduced_mobility.speed"),
		},
		Conditional: p.Get("harm.zones.conditional_visibility"), Lost: p.Get("harm.zones.lost_visibility"),
		Aftermath: p.Get("harm.aftermath"),
	}
}
