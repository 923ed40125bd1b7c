// Package detail computes one simulation with a record of every frame, to be shown or to be exported to FDS.
package detail

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/analysis/warn"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
)

// Simulation is one to be shown in full.
type Simulation struct {
	Name    string
	Tube    *tunnel.Tube
	Request physics.Request
	// Fields, if not nil, takes the place of our own flow in the escape.
	Fields *ImportedFlow
	Harm   *method.Harm
	Coach  egress.Coach
	Factor float64
	// The output runs to Duration, with a row Every so often.
	Duration, Every float64
	Probes          []float64
	warnings        []string
}

// flow computes the flow, and returns it with a record of every frame.
func (d *Simulation) flow(simulator *physics.Simulator) (*recording, *flow.Fields, error) {
	site := &d.Request.Site.Flow
	prepared := flow.Prepare(site)
	rec := &recording{grid: prepared.Grid, step: site.Model.Step, groups: len(site.Duct.Fans.Groups)}
	if site.Gas != nil {
		rec.gasDensity = site.GasDensity()
	}
	fields, err := simulator.Flow(prepared, d.Request.Scenario, rec.watch)
	if err != nil {
		err = Failed(d.Name, err)
	}
	return rec, fields, err
}

// escape computes flow and escape.
func (d *Simulation) escape(k kernel.Kernel) (*recording, method.Toll, []egress.Walker, error) {
	simulator := physics.NewSimulator(k)
	rec, fields, err := d.flow(simulator)
	if err == nil && d.Fields != nil {
		fields, err = d.Fields.On(d.Request)
	}
	if err != nil || d.Request.Escape == nil {
		return rec, method.Toll{}, nil, err
	}
	outcome, walkers, err := simulator.Escape(fields, d.Request, d.Coach)
	if err != nil {
		return nil, method.Toll{}, nil, Failed(d.Name, err)
	}
	if d.Harm.Model == method.Zones && d.Harm.StatedCoach > 0 && d.Coach != egress.NoCoach {
		_, walkers, err = simulator.Escape(fields, d.Request, egress.NoCoach)
	}
	return rec, d.Harm.Toll(&outcome, d.Harm.Model, d.Coach, d.Factor), walkers, err
}

// Walkers computes flow and escape, and returns where the grid has the fire, and everyone who flees from it.
func (d *Simulation) Walkers(k kernel.Kernel) (fireAt float64, walkers []egress.Walker, err error) {
	rec, _, walkers, err := d.escape(k)
	if err != nil {
		return 0, nil, err
	}
	return rec.grid.At, walkers, nil
}

// Run computes the simulation, and describes it.
func (d *Simulation) Run(s *study.Study, k kernel.Kernel) (*results.Simulation, error) {
	rec, toll, walkers, err := d.escape(k)
	if err != nil {
		return nil, err
	}
	site, sc := &d.Request.Site.Flow, d.Request.Scenario
	out := &results.Simulation{
		Format: results.Format, Program: results.Program{Version: results.Version}, InputSHA256: s.SHA256,
		Title: s.Title, Scenario: d.Name, Tube: results.NewTube(d.Tube), AmbientC: celsius(site.Model.Ambient),
		Fatalities: toll.Deaths, Injuries: toll.Injuries, People: toll.People, StillInside: toll.StillInside,
		HarmFactor: d.Factor, HarmModel: method.HarmModels[d.Harm.Model], Walkers: d.describeWalkers(walkers),
	}
	if d.Fields != nil {
		out.FieldsFrom = d.Fields.File
	}
	d.describeEvent(out, rec)
	if sc.Responds {
		out.Control = &results.Control{StartS: sc.Start, SetPointMS: sc.SetPoint, OpenDampersM: site.Response.Dampers}
	}
	rec.sample(out, d)
	out.Warnings = slices.Concat(s.Warnings, d.warnings, warn.Tube(d.Tube),
		warn.Fire(d.Name, sc.Fire.Peak()), warn.Unfinished(d.Name, toll.StillInside, toll.Deaths))
	return out, nil
}

// describeEvent says what blocks the tube, and who comes to it.
func (d *Simulation) describeEvent(out *results.Simulation, rec *recording) {
	site, sc, at := &d.Request.Site.Flow, d.Request.Scenario, rec.grid.At
	if sc.Fire != nil {
		out.FireAtM = &at
	}
	if site.PoolReach > 0 {
		out.Pool = &results.Pool{FromM: max(at-site.PoolReach, d.Tube.From), ToM: min(at+site.PoolReach, d.Tube.To)}
		if ignition := sc.Ignition(); ignition != kernel.Never {
			out.Pool.IgnitionS = &ignition
		}
	}
	if gas := site.Gas; gas != nil {
		out.Release = &results.GasRelease{
			Substance: gas.Name, AtM: at, MassKg: sc.Released(), RateKgS: sc.Release.Peak(), RelativeDensity: gas.RelativeDensity,
			BreathingHeightM: site.Model.HeadHeight, LC50PPM: gas.Probit.LC50(600) / rec.gasDensity,
		}
	}
	if e := d.Request.Escape; e != nil && e.Train != nil {
		out.Train = &results.StoppedTrain{FromM: at + e.Train.From, ToM: at + e.Train.To, Doors: e.Train.Doors}
	}
	for side, length := range rec.grid.Lengths {
		t := &sc.Traffic
		out.Traffic[side] = results.Approach{MovingPerM: t.Density(side), StandingPerM: t.Jam(side), SpeedMS: t.Speed, Caught: t.Caught(side, length)}
	}
}

func (d *Simulation) describeWalkers(walkers []egress.Walker) []results.Walker {
	out := make([]results.Walker, len(walkers))
	for i, w := range walkers {
		out[i] = results.Walker{People: w.People, Coach: w.Coach, Out: w.Out}
		out[i].Death, out[i].Injury = d.Harm.Fate(&w)
		for _, s := range w.Path {
			out[i].Path = append(out[i].Path, results.Step{TimeS: s.Time, XM: s.Chainage, GasDose: s.Gas, HeatDose: s.Heat})
		}
	}
	return out
}

// Failed returns the error for a simulation whose result cannot be trusted.
func Failed(name string, cause error) error {
	return fmt.Errorf("the simulation %s failed, so there is no result: %w; "+
		"check the inputs for an extreme value, or try a smaller parameters.numerics.step", name, cause)
}
