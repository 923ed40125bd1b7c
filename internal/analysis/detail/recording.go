package detail

import (
	"math"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
)

// clearestView bounds the visibility in the pictures, in m.
const clearestView = 100

// recording holds every frame of one simulation, and samples it at the times of the output.
type recording struct {
	grid   *flow.Grid
	step   float64
	groups int

	// air is indexed by frame and cell, and flows by frame and face.
	air                          [][]flow.Air
	flows                        [][]float64
	release, reading, extraction curve.Curve
	running                      []curve.Curve
	// inside and carriedOut account for the smoke, or the gas.
	inside, carriedOut curve.Curve
	// gasDensity is that of a released gas, or 0.
	gasDensity float64
}

func (r *recording) watch(v flow.Snapshot) {
	air := make([]flow.Air, r.grid.Last()+1)
	for cell := 1; cell < len(air); cell++ {
		air[cell] = v.Air(0, cell)
	}
	r.air, r.flows = append(r.air, air), append(r.flows, v.Flows(0))
	r.reading = append(r.reading, curve.Point{Time: v.Time(), Value: v.Reading(0)})
	balance := v.Balance(0)
	r.inside = append(r.inside, curve.Point{Time: v.Time(), Value: balance.SmokeInside})
	r.carriedOut = append(r.carriedOut, curve.Point{Time: v.Time(), Value: balance.SmokeCarriedOut})

	// These are means over the coming step.
	middle := v.Time() + r.step/2
	r.release = append(r.release, curve.Point{Time: middle, Value: v.HeatRelease(0) / 1e6})
	r.extraction = append(r.extraction, curve.Point{Time: middle, Value: v.Extraction(0)})
	if r.running == nil {
		r.running = make([]curve.Curve, r.groups)
	}
	for i := range r.running {
		r.running[i] = append(r.running[i], curve.Point{Time: middle, Value: v.Running(0, i)})
	}
}

func celsius(kelvin float64) float64 { return math.Round((kelvin-273.15)*1e4) / 1e4 }

func between(a, b, share float64) float64 { return a + share*(b-a) }

func blend(a, b flow.Air, share float64) flow.Air {
	return flow.Air{
		Layer: between(a.Layer, b.Layer, share), Mean: between(a.Mean, b.Mean, share),
		Ceiling: between(a.Ceiling, b.Ceiling, share), Head: between(a.Head, b.Head, share),
		CO: between(a.CO, b.CO, share), Extinction: between(a.Extinction, b.Extinction, share),
		LayerExtinction: between(a.LayerExtinction, b.LayerExtinction, share),
		Cloud: flow.Cloud{
			Depth: between(a.Cloud.Depth, b.Cloud.Depth, share), Within: between(a.Cloud.Within, b.Cloud.Within, share),
			Head: between(a.Cloud.Head, b.Cloud.Head, share),
		},
	}
}

// moment is the state of the tube at one time, between two frames.
type moment struct {
	*recording
	frame int
	share float64
}

func (r *recording) at(time float64) moment {
	frame := min(int(time/r.step), len(r.air)-2)
	return moment{r, frame, time/r.step - float64(frame)}
}

func (m moment) cell(i int) flow.Air { return blend(m.air[m.frame][i], m.air[m.frame+1][i], m.share) }

// airAt is linear between the middles of the cells, but not across the fire.
func (m moment) airAt(x float64) flow.Air {
	g := m.grid
	own := g.CellAt(x)
	other := own + 1
	if x < g.Middle(own) {
		other = own - 1
	}
	if other < 1 || other > g.Last() || max(own, other) == g.Fire {
		return m.cell(own)
	}
	return blend(m.cell(own), m.cell(other), (x-g.Middle(own))/(g.Middle(other)-g.Middle(own)))
}

func (m moment) flowAt(x float64) float64 {
	face := func(i int) float64 { return between(m.flows[m.frame][i], m.flows[m.frame+1][i], m.share) }
	cell, faces := m.grid.CellAt(x), m.grid.Faces
	return between(face(cell-1), face(cell), (x-faces[cell-1])/(faces[cell]-faces[cell-1]))
}

// sample fills in every series of the output.
func (r *recording) sample(out *results.Simulation, d *Simulation) {
	for row := 0.0; row*d.Every < d.Duration-1e-9; row++ {
		out.TimeS = append(out.TimeS, math.Round(row*d.Every*1e9)/1e9)
	}
	out.TimeS = append(out.TimeS, d.Duration)

	series := func(c curve.Curve) []float64 {
		values := make([]float64, len(out.TimeS))
		for i, time := range out.TimeS {
			values[i] = c.At(time)
		}
		return values
	}
	out.HeatReleaseMW, out.VelocityMS, out.ExtractionM3S = series(r.release), series(r.reading), series(r.extraction)
	if out.Release != nil {
		out.Release.InsideKg, out.Release.CarriedOutKg = series(r.inside), series(r.carriedOut)
	}
	for i, g := range d.Tube.Ventilation.JetFans.Groups {
		out.Fans = append(out.Fans, results.FanSeries{Name: g.Name, Running: series(r.running[i])})
	}

	out.Probes, out.Fields.FacesM = make([]results.Probe, len(d.Probes)), r.grid.Faces
	for _, time := range out.TimeS {
		m := r.at(time)
		for i, x := range d.Probes {
			m.addProbe(&out.Probes[i], x, d.Tube.Section.At(x).Area)
		}
		m.addFields(&out.Fields, d)
	}
}

func (m moment) addProbe(p *results.Probe, x, area float64) {
	air, flow := m.airAt(x), m.flowAt(x)
	p.XM = x
	p.FlowM3S, p.VelocityMS = append(p.FlowM3S, flow), append(p.VelocityMS, flow/area)
	p.TemperatureC = append(p.TemperatureC, celsius(air.Mean))
	p.CeilingTemperatureC = append(p.CeilingTemperatureC, celsius(air.Ceiling))
	p.HeadTemperatureC = append(p.HeadTemperatureC, celsius(air.Head))
	p.COPPM, p.ExtinctionPerM = append(p.COPPM, air.CO), append(p.ExtinctionPerM, air.Extinction)
	if m.gasDensity > 0 {
		p.ConcentrationPPM = append(p.ConcentrationPPM, m.ppm(air.Cloud.Head))
		p.ConcentrationMgM3 = append(p.ConcentrationMgM3, 1e6*air.Cloud.Head)
	}
}

func (r *recording) ppm(concentration float64) float64 { return 1e6 * concentration / r.gasDensity }

func (m moment) addFields(f *results.Fields, d *Simulation) {
	row := func(field *[][]float64) []float64 {
		*field = append(*field, make([]float64, m.grid.Last()))
		return (*field)[len(*field)-1]
	}
	depth, layer, smoke := row(&f.LayerDepth), row(&f.LayerExtinctionPerM), row(&f.ExtinctionPerM)
	ceiling, head := row(&f.CeilingTemperatureC), row(&f.HeadTemperatureC)
	visibility, velocity := row(&f.VisibilityM), row(&f.VelocityMS)
	for i := range depth {
		air, x := m.cell(i+1), m.grid.Middle(i+1)
		depth[i], layer[i], smoke[i] = air.Layer, air.LayerExtinction, air.Extinction
		ceiling[i], head[i] = celsius(air.Ceiling), celsius(air.Head)
		visibility[i] = min(kernel.ReflectingSign/air.Extinction, clearestView)
		velocity[i] = m.flowAt(x) / d.Tube.Section.At(x).Area
	}
	if m.gasDensity > 0 {
		depth, within, head := row(&f.CloudDepth), row(&f.CloudPPM), row(&f.ConcentrationPPM)
		for i := range depth {
			cloud := m.cell(i + 1).Cloud
			depth[i], within[i], head[i] = cloud.Depth, m.ppm(cloud.Within), m.ppm(cloud.Head)
		}
	}
}
