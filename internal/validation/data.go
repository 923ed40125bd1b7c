// Package validation compares the simulation with measurements, published correlations and published results,
// and fits its constants. Package manual writes the pages that say how it does.
package validation

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/study"
)

// fittedTests names the only fire tests that the constants of the smoke layer are fitted to.
var fittedTests = []string{"501", "606A", "610", "615B"}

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
	// Fans is the net number of fans running.
	Fans     curve.Curve
	Loops    []Readings
	Scenario study.Scenario
	// openings holds the open share of each portal in an extraction test, and is nil in the others.
	openings []float64
}

// Fitted reports whether the model's constants were fitted to this test.
func (t *Test) Fitted() bool { return slices.Contains(fittedTests, t.Name) }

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
	t := &Test{Name: name, Nominal: value("nominal_hrr_MW"), Ambient: value("initial_tunnel_C")}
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
	if len(loops) < 2 {
		fans.fail(fmt.Errorf("the test %s has a flow at fewer than two loops", t.Name))
		return
	}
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
