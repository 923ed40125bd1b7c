package detail

import (
	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/physics/traffic"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Simulate computes a scenario that was read against a case. The name is for the results.
func Simulate(s *study.Study, c *study.Case, sc *study.Scenario, name string, k kernel.Kernel) (*results.Simulation, error) {
	return scenarioDetail(c, sc, name).Run(s, k)
}

func scenarioDetail(c *study.Case, sc *study.Scenario, name string) *Simulation {
	sim := method.NewSimulation(sc.Tube, c.Parameters)
	accident := accidentOf(sim, sc)
	d := &Simulation{
		Name: name, Tube: sc.Tube, Request: physics.Request{Site: accident.Site}, Harm: accident.Harm, Factor: sim.Lighting,
		Duration: sc.Duration, Every: sc.OutputEvery, Probes: sc.Probes, warnings: sc.Warnings,
	}
	r, site := &d.Request, &accident.Site.Flow
	// A single scenario has no branch for a coach, so all coaches count in the mean.
	r.Site.People.CoachVehicles = 0
	adjust(site, sc)

	situation := situationOf(sc)
	switch {
	case sc.Fire != nil:
		r.Scenario = accident.Fire(sc.Fire.HRR, situation)
	case sc.Release != nil:
		r.Scenario = accident.Release(sc.Release.Mass, sc.Release.Rate, situation)
	default:
		r.Scenario = &flow.Scenario{Wind: sc.Wind, Traffic: sim.Traffic(situation.Night, situation.Congested)}
	}
	switch {
	case sc.Train != nil:
		accident.AllowFor(method.Train(*sc.Train))
		r.Scenario, r.Escape = accident.OnRails(r.Scenario), accident.TrainEscape(method.Train(*sc.Train))
	case sc.Traffic == nil:
		r.Scenario.Traffic = traffic.Traffic{}
	case sc.Fire != nil || sc.Release != nil:
		r.Escape = accident.Escape(situation.Ignition, sc.AlarmFails || !situation.Closes)
	}
	if sc.InitialFlow != nil {
		r.Scenario.InitialFlow = sc.InitialFlow
	}
	// The toll is that of the whole escape, however soon the output ends.
	if r.Escape == nil || sc.Duration > site.Duration {
		site.Duration = sc.Duration
	}
	return d
}

func accidentOf(sim *method.Simulation, sc *study.Scenario) *method.Accident {
	switch {
	case sc.Release != nil:
		return sim.Gas(sc.Release.At, sc.Release.Substance)
	case sc.Fire == nil:
		return sim.Accident((sim.Tube.From + sim.Tube.To) / 2)
	case sc.Fire.Pool > 0:
		return sim.Pool(sc.Fire.At, sc.Fire.Pool, sc.Fire.Ignition)
	}
	return sim.Accident(sc.Fire.At)
}

func situationOf(sc *study.Scenario) method.Situation {
	detected := sc.Release == nil || sc.Release.Detected
	controlled := detected && sc.Fans == nil
	c := method.Situation{Wind: sc.Wind, Closes: detected, Ventilates: controlled, Sprays: controlled}
	if sc.Traffic != nil {
		c.Night, c.Congested = sc.Traffic.Night, sc.Traffic.Congested
	}
	if sc.Fire != nil {
		c.Ignition = sc.Fire.Ignition
	}
	return c
}

// adjust gives a site what the scenario sets in place of the study.
func adjust(site *flow.Site, sc *study.Scenario) {
	if sc.Ambient != nil {
		site.Model.Ambient = *sc.Ambient
	}
	if sc.Fire != nil && sc.Fire.Radiated != nil {
		site.Model.Fuel.Radiated = *sc.Fire.Radiated
	}
	if sc.Extraction != nil {
		site.Response.Dampers, site.Response.Extraction = nil, 0
		for _, o := range sc.Extraction {
			site.Openings = append(site.Openings, flow.Opening{From: o.From, To: o.To, Flow: o.Flow})
		}
	}
	if sc.Fans != nil {
		site.Fans = []curve.Curve{}
		for _, g := range sc.Tube.Ventilation.JetFans.Groups {
			site.Fans = append(site.Fans, sc.Fans[g.Name])
		}
	}
}
