// Package validation compares the simulation with measurements and published correlations, and
// writes the page of the manual that says how it does.
package validation

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
)

// FittedTests names the only fire tests that the constants of the smoke layer are fitted to.
var FittedTests = []string{"501", "606A", "610", "615B"}

// extractionTests names those in which the measured flow drops most where the sources put the opening.
var extractionTests = []string{"315A", "318A"}

const freezing = 273.15

// Loop is an instrument station.
type Loop struct {
	Name string
	X    float64
}

// Readings holds what one loop measured. Flow is nil where it measured none.
type Readings struct {
	Loop
	Flow, Ceiling, Head, Mean curve.Curve
}

// Test is one fire in the Memorial Tunnel, with the scenario that repeats it.
type Test struct {
	Name string
	// Nominal is the size of the fire in MW, and Ambient the temperature before it in C.
	Nominal, Ambient float64
	// FlowRatio is the mass flow at the other loops over that at loop 214, or NaN.
	FlowRatio float64
	// Fans is the net number of fans running.
	Fans     curve.Curve
	Loops    []Readings
	Scenario study.Scenario
	// openings holds the open share of each portal in an extraction test, and is nil in the others.
	openings []float64
}

// Fitted reports whether the model's constants were fitted to this test.
func (t *Test) Fitted() bool { return slices.Contains(FittedTests, t.Name) }

// Extraction reports whether the test had a flat ceiling with an opening, in place of jet fans.
func (t *Test) Extraction() bool { return t.openings != nil }

// Data holds the reference measurements.
type Data struct {
	Tests []*Test
	// ColdFans and ColdFlows hold the steady flow for each number of fans, without a fire.
	ColdFans, ColdFlows []float64
	WuBakar             []ModelTunnel
}

// Load reads the folder of Memorial Tunnel data.
func Load(dir string) (*Data, error) {
	var err error
	read := func(path ...string) table { return readTable(filepath.Join(dir, filepath.Join(path...)), &err) }
	cold, index, stations := read("cold_flow", "measured_1999.csv"), read("tests.csv"), read("loops.csv")
	d := &Data{
		ColdFans: cold.numbers("fans"), ColdFlows: cold.numbers("flow_m3s"),
		WuBakar: modelTunnels(read("other", "wu_bakar_critical_velocity.csv")),
	}
	var loops []Loop
	for i, name := range stations.texts("loop") {
		loops = append(loops, Loop{name, stations.numbers("x_m")[i]})
	}
	for i, name := range index.texts("test") {
		kind := index.texts("kind")[i]
		if kind == "natural" || kind == "jet_fans" || slices.Contains(extractionTests, name) {
			value := func(column string) float64 { return index.numbers(column)[i] }
			d.Tests = append(d.Tests, newTest(name, value, loops, func(file string) table { return read("tests", name, file) }))
		}
	}
	return d, err
}

func newTest(name string, value func(string) float64, loops []Loop, read func(string) table) *Test {
	t := &Test{Name: name, Nominal: value("nominal_hrr_MW"), Ambient: value("initial_tunnel_C"), FlowRatio: value("mass_flow_ratio")}
	t.Scenario = study.Scenario{
		Duration: value("use_until_s"), OutputEvery: 5, Ambient: new(t.Ambient + freezing),
		InitialFlow: new(value("initial_flow_214_m3s")), Fans: map[string]curve.Curve{},
		Fire: &study.ScenarioFire{At: value("fire_x_m"), HRR: read("hrr.csv").curve("hrr_W")},
	}
	for i, p := range t.Scenario.Fire.HRR {
		t.Scenario.Fire.HRR[i].Value = max(p.Value, 0)
	}
	usable := func(c curve.Curve) curve.Curve {
		return slices.DeleteFunc(c, func(p curve.Point) bool { return p.Time < 0 || p.Time > t.Scenario.Duration })
	}
	flows, temperatures := read("flow.csv"), read("temperature.csv")
	for _, loop := range loops {
		column := func(kind string) curve.Curve { return usable(temperatures.curve(kind + "_" + loop.Name + "_C")) }
		r := Readings{Loop: loop, Ceiling: column("ceiling"), Head: column("head"), Mean: column("mean")}
		if column := "q_" + loop.Name + "_m3s"; flows.has(column) {
			r.Flow = usable(flows.curve(column))
		}
		t.Loops, t.Scenario.Probes = append(t.Loops, r), append(t.Scenario.Probes, loop.X)
	}
	if slices.Contains(extractionTests, name) {
		t.openings = []float64{value("north_portal_open"), value("south_portal_open")}
		t.addOpenings(value("exhaust_x_fds_m"), read("extraction.csv"))
	} else {
		t.addFans(read("fans.csv"))
	}
	return t
}

// addFans sums the fans, which are numbered from north to south, into their groups of three.
func (t *Test) addFans(fans table) {
	t.Fans = fans.curve("net_fans")
	for fan := 0; fans.has(fmt.Sprintf("JF%02d", fan+1)); fan++ {
		group, running := fmt.Sprint("g", fan/3+1), fans.curve(fmt.Sprintf("JF%02d", fan+1))
		for i, p := range t.Scenario.Fans[group] {
			running[i].Value += p.Value
		}
		t.Scenario.Fans[group] = running
	}
}

// addOpenings draws the mass that the central fans moved. The ceiling leaked along its whole length,
// so that mass is shared out as the measured flow drops from loop to loop. The share of the stretch
// with the large opening is drawn there.
func (t *Test) addOpenings(at float64, fans table) {
	north, south := fans.curve("exhaust_north_m3s"), fans.curve("exhaust_south_m3s")
	northGas, southGas := fans.curve("temperature_north_C"), fans.curve("temperature_south_C")
	loops := slices.DeleteFunc(slices.Clone(t.Loops), func(r Readings) bool {
		return r.Flow == nil || math.Abs(r.X-t.Scenario.Fire.At) < nearField
	})
	mass := func(r Readings) float64 {
		return r.Flow.Mean(0, t.Scenario.Duration) / (r.Mean.Mean(0, t.Scenario.Duration) + freezing)
	}
	whole := mass(loops[0]) - mass(loops[len(loops)-1])
	for i, next := range loops[1:] {
		o, share := study.ScenarioOpening{From: loops[i].X, To: next.X}, (mass(loops[i])-mass(next))/whole
		middle := (o.From + o.To) / 2
		if o.From < at && at < o.To {
			o.From, o.To, middle = at-3.5, at+3.5, at
		}
		gas := slices.MinFunc(t.Loops, func(a, b Readings) int { return cmp.Compare(math.Abs(a.X-middle), math.Abs(b.X-middle)) }).Mean
		for _, p := range north {
			drawn := p.Value/(northGas.At(p.Time)+freezing) + south.At(p.Time)/(southGas.At(p.Time)+freezing)
			o.Flow = append(o.Flow, curve.Point{Time: p.Time, Value: share * drawn * (gas.At(p.Time) + freezing)})
		}
		t.Scenario.Extraction = append(t.Scenario.Extraction, o)
	}
}

// flatCeiling returns the tunnel as the extraction tests had it. A portal that is partly closed
// is a short, narrow section.
func flatCeiling(t tunnel.Tube, open []float64) *tunnel.Tube {
	section := func(share float64) tunnel.Section {
		return tunnel.Section{Shape: "box", Area: 37.9 * share, Perimeter: 26.2 * math.Sqrt(share), Width: 8.8 * share, Height: 4.4}
	}
	t.Section = tunnel.Profile[tunnel.Section]{
		{To: t.From + 0.2, Value: section(open[0])}, {To: t.To - 0.2, Value: section(1)}, {To: t.To, Value: section(open[1])},
	}
	return &t
}

// Tunnel is the example study of the Memorial Tunnel.
type Tunnel struct{ study *study.Study }

// NewTunnel reads the example, with overrides of the form PATH=VALUE.
func NewTunnel(overrides ...string) (Tunnel, error) {
	s, err := readExample("memorial", overrides)
	return Tunnel{s}, err
}

func (m Tunnel) simulate(name string, sc study.Scenario) (*results.Simulation, error) {
	if sc.Tube == nil {
		sc.Tube = m.study.Base.Tubes[0]
	}
	return detail.Simulate(m.study, &m.study.Base, &sc, name, kernel.Available()[0])
}

// Run simulates a test just as `tunnelrisk simulate` does.
func (m Tunnel) Run(t *Test) (*Run, error) {
	sc := t.Scenario
	if t.Extraction() {
		sc.Tube = flatCeiling(*m.study.Base.Tubes[0], t.openings)
	}
	sim, err := m.simulate(t.Name, sc)
	return &Run{t, sim}, err
}

// ColdFlow returns the steady flow that a number of fans drive, from the north.
func (m Tunnel) ColdFlow(fans float64) (float64, error) {
	sc := study.Scenario{Duration: 900, OutputEvery: 900, Fans: map[string]curve.Curve{}, Probes: []float64{0}}
	for group := 1; fans > 0; group, fans = group+1, fans-3 {
		sc.Fans[fmt.Sprint("g", group)] = curve.Curve{{Value: min(fans, 3)}}
	}
	sim, err := m.simulate("cold flow", sc)
	if err != nil {
		return 0, err
	}
	return sim.Probes[0].FlowM3S[1], nil
}
