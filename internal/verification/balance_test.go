package verification

import (
	"errors"
	"math"
	"testing"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
)

// CO, CO2, soot and the oxygen used are fixed multiples of the smoke, so one balance holds them all.
func TestBalancesWithFireSupplyAndExtraction(t *testing.T) {
	site := &simulation(h2(t)).Site(900).Flow
	site.Openings = []flow.Opening{{From: 1500, To: 3000, Flow: curve.Curve{{Value: -40}}}}
	sc := &flow.Scenario{Fire: curve.Curve{{}, {Time: 60, Value: 50e6}}, Wind: -21, Responds: true, Start: 400}

	var b flow.Balance
	var drawn, massLost float64
	p := flow.Prepare(site)
	solver := flow.Solver{Kernel: fastest, Watch: func(v flow.Snapshot) {
		if v.Time() < site.Duration {
			drawn += v.Extraction(0) * site.Model.Step
			return
		}
		b = v.Balance(0)
		for cell := 1; cell <= p.Grid.Last(); cell++ {
			volume := site.Duct.Section.Integral(p.Grid.Faces[cell-1], p.Grid.Faces[cell], area)
			massLost += volume * (site.Model.Density() - v.Air(0, cell).Density)
		}
	}}
	if _, err := solver.Run(p, []*flow.Scenario{sc}); err != nil {
		t.Fatal(err)
	}

	energy := 50e6 * (site.Duration - 30)
	near(t, "heat released", b.HeatReleased, 0.75*energy, 0.005)
	near(t, "energy", b.HeatInside+b.HeatCarriedOut+b.HeatToWall, 0.75*energy, 0.005)
	near(t, "species", b.SmokeInside+b.SmokeCarriedOut, energy/18.5e6, 0.005)
	// Hot gas that leaves is lighter than its volume of fresh air by its heat over cp T0.
	in := site.Model.Density()*(b.VolumeIn-drawn) + b.HeatCarriedOut/(1005*283.15)
	near(t, "mass", -in, massLost, 0.005)
	if drawn <= 0 || b.HeatInside <= 0 || b.HeatCarriedOut <= 0 || b.HeatToWall <= 0 || b.SmokeInside <= 0 {
		t.Errorf("the case leaves a term out: %+v", b)
	}
}

func TestAFireBurnsNoMoreThanItsOxygenAllows(t *testing.T) {
	sim := simulate(t, read(t, plain), "duration: 1200 s, fire: {at: 1500 m, hrr: 300 MW}")
	burnt := curve.Curve{}
	for i, mw := range sim.HeatReleaseMW {
		burnt = append(burnt, curve.Point{Time: sim.TimeS[i], Value: mw})
	}
	// Both portals only let gas out, so the fire has at most the air that was in the tube.
	if mean, most := burnt.Mean(0, 1200), 3000*50*1.2466*0.232*13.1/1200; mean > most || mean < 10 || last(sim.HeatReleaseMW) > 150 {
		t.Errorf("it burnt %.0f MW on average and %.0f MW at the end; the oxygen allows %.0f MW", mean, last(sim.HeatReleaseMW), most)
	}
}

func TestMirroredTunnel(t *testing.T) {
	tube := func(gradient, section, exits, groups, extraction string) []string {
		return []string{
			"tubes.main.gradient=" + gradient, "tubes.main.section=" + section, "tubes.main.exits={at: " + exits + "}",
			"tubes.main.ventilation={jet_fans: {thrust: 2025 N, jet_speed: 38 m/s, groups: " + groups + "}, " +
				"extraction: {" + extraction + ", flow: 150 m3/s, damper_spacing: 100 m, open_dampers: 3}}",
		}
	}
	const small, large = "area: 50 m2, perimeter: 29 m, width: 10 m, height: 5 m", "area: 62 m2, perimeter: 30 m, width: 10 m, height: 7 m"
	one := read(t, plain, tube("[{to: 1100 m, value: 5 %}, {value: -2 %}]", "[{to: 700 m, "+large+"}, {"+small+"}]", "[450 m, 1210 m, 1700 m]",
		"[{name: a, at: 100 m, count: 4}, {name: b, at: 2700 m, count: 6}]", "from: 600 m, to: 2600 m")...)
	other := read(t, plain, tube("[{to: 1900 m, value: 2 %}, {value: -5 %}]", "[{to: 2300 m, "+small+"}, {"+large+"}]", "[1300 m, 1790 m, 2550 m]",
		"[{name: a, at: 2900 m, count: 4}, {name: b, at: 300 m, count: 6}]", "from: 400 m, to: 2400 m")...)

	for _, c := range []struct{ state, at, mirrored string }{{"congested", "930 m", "2070 m"}, {"flowing", "380 m", "2620 m"}} {
		common := "duration: 600 s, traffic: {period: day, state: " + c.state + "}, fire: {hrr: [[0 s, 0 MW], [60 s, 50 MW]], at: "
		a := simulate(t, one, common+c.at+"}, wind: 7 Pa, probes: [300 m, 1000 m]")
		b := simulate(t, other, common+c.mirrored+"}, wind: -7 Pa, probes: [2700 m, 2000 m]")
		near(t, "deaths", b.Fatalities, a.Fatalities, 1e-3)
		near(t, "injuries", b.Injuries, a.Injuries, 1e-3)
		for i, p := range a.Probes {
			for row, q := 0, b.Probes[i]; row < len(a.TimeS); row++ {
				if math.Abs(p.FlowM3S[row]+q.FlowM3S[row]) > 0.05 || math.Abs(p.HeadTemperatureC[row]-q.HeadTemperatureC[row]) > 0.1 {
					t.Fatalf("%s, probe %d at %g s: %g and %g m3/s, %g and %g C", c.state, i, a.TimeS[row],
						p.FlowM3S[row], q.FlowM3S[row], p.HeadTemperatureC[row], q.HeadTemperatureC[row])
				}
			}
		}
	}
}

func TestANonNumberFailsItsOwnLane(t *testing.T) {
	sim := simulation(h2(t))
	site := sim.Site(1800)
	for _, bad := range []flow.Scenario{{Wind: math.NaN()}, {Wind: math.Inf(1)}, {Wind: 1e12}, {Fire: curve.Curve{{Value: math.NaN()}}}} {
		good := flow.Scenario{Fire: curve.Curve{{Value: 5e6}}}
		if bad.Fire == nil {
			bad.Fire = good.Fire
		}
		escapes := []*egress.Escape{sim.Escape(false)}
		runs := []physics.Run{{Scenario: &good, Escapes: escapes}, {Scenario: &bad, Escapes: escapes}}
		for _, k := range kernels() {
			_, err := together(physics.NewSimulator(k), site, runs)
			if failure, ok := errors.AsType[*flow.Failure](err); !ok || failure.Lane != 1 {
				t.Errorf("%s, %+v: got %v", k.Name(), bad, err)
			}
		}
	}
}
