package detail

import (
	"bytes"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/exchange/fds"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/study"
)

// Mesh says how FDS divides a tube: into cells with an edge of about Cell, in Count meshes.
type Mesh struct {
	Cell  float64
	Count int
}

// Export is an input file for FDS, with the label that tells an import what it is for.
type Export struct {
	ID    string
	Label fds.Label
	Input []byte
}

// ExportScenario returns the FDS input for a scenario file. It has no label, since it is no part of the study's trees.
func ExportScenario(s *study.Study, c *study.Case, sc *study.Scenario, name string, mesh Mesh) (*Export, error) {
	if sc.Fire == nil && sc.Release == nil {
		return nil, intake.NewFault(name+" has no fire", "add one")
	}
	d := scenarioDetail(c, sc, name)
	if !FitsFDS(d.Request.Site, d.Request.Scenario) {
		return nil, UnfitForFDS(name)
	}
	return d.Export(s, mesh)
}

// Export drives FDS with the fans and the portal flows of our own simulation.
func (d *Simulation) Export(s *study.Study, mesh Mesh) (*Export, error) {
	rec, _, err := d.flow(physics.NewSimulator(kernel.Available()[0]))
	if err != nil {
		return nil, err
	}
	site, sc := &d.Request.Site.Flow, d.Request.Scenario
	m := &site.Model
	c := fds.Case{
		ID: fds.UniqueID(d.Name), Title: s.Title + ": " + d.Name, Tube: d.Tube, At: rec.grid.At, Fire: sc.Fire,
		Fuel:    fds.Fuel{Heat: m.Fuel.Heat, CO: m.Fuel.CO, CO2: m.Fuel.CO2, Extinction: m.Fuel.Extinction, Radiated: m.Fuel.Radiated},
		Ambient: m.Ambient, Wall: fds.Wall(m.Wall), HeadHeight: m.HeadHeight, Duration: d.Duration,
		Cell: mesh.Cell, Meshes: mesh.Count, Fans: rec.running,
	}
	for frame, flows := range rec.flows {
		time := float64(frame) * rec.step
		c.FlowFrom = append(c.FlowFrom, curve.Point{Time: time, Value: flows[0]})
		c.FlowTo = append(c.FlowTo, curve.Point{Time: time, Value: flows[len(flows)-1]})
	}
	for _, o := range site.AllOpenings(sc) {
		c.Openings = append(c.Openings, fds.Opening(o))
	}
	var input bytes.Buffer
	if err := fds.WriteInput(&input, c); err != nil {
		return nil, err
	}
	return &Export{ID: c.ID, Input: input.Bytes()}, nil
}

// FitsFDS reports whether a flow can go to FDS and come back: a plain fire among road traffic.
func FitsFDS(site *physics.Site, sc *flow.Scenario) bool {
	return sc.Fire != nil && site.Flow.PoolReach == 0 && sc.Traffic.Obstacle == 0
}

// UnfitForFDS returns the fault for a flow that does not fit.
func UnfitForFDS(name string) error {
	return intake.NewFault(name+" is no fire of a road vehicle, and nothing else can be exchanged with FDS", "choose a fire without a pool or a train")
}
