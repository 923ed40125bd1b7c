package verification

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
)

var kernels = kernel.Available

func area(s tunnel.Section) float64 { return s.Area }

type dice struct{ *rand.Rand }

func (d dice) between(low, high float64) float64 { return low + (high-low)*d.Float64() }

func (d dice) either() bool { return d.IntN(2) == 0 }

// study returns a random valid one: 50 m to 5 km long, with gradients to 10 % either way.
func (d dice) study(t *testing.T) *study.Study {
	length := math.Round(50 * math.Pow(100, d.Float64()))
	place := func() string { return fmt.Sprintf("%.0f m", d.between(1, length-1)) }
	section := func() string {
		w, h := d.between(4, 16), d.between(3, 9)
		return fmt.Sprintf("area: %.2f m2, perimeter: %.2f m, width: %.2f m, height: %.2f m", w*h, 2*(w+h), w, h)
	}
	ventilation := fmt.Sprintf("jet_fans: {thrust: %.0f N, jet_speed: 33 m/s, groups: [{name: a, at: %s, count: 6}, {name: b, at: %s, count: 4}]}",
		d.between(300, 3000), place(), place())
	if d.either() {
		ventilation += fmt.Sprintf(", extraction: {from: 5 m, to: %g m, flow: %.0f m3/s, damper_spacing: 60 m, open_dampers: 2}", length-5, d.between(30, 400))
	}
	for _, duct := range []string{"supply", "exhaust"} {
		if d.IntN(3) == 0 {
			ventilation += fmt.Sprintf(", %s: {flow: %.0f m3/s, in_fire: %d %%}", duct, d.between(5, 200), d.IntN(101))
		}
	}
	return read(t, plain, fmt.Sprintf("tubes.main.traffic.reduced_mobility=%d %%", 5*d.IntN(2)), fmt.Sprintf("tubes.main.to=%g m", length),
		fmt.Sprintf("tubes.main.gradient=[{to: %s, value: %.1f %%}, {value: %.1f %%}]", place(), d.between(-10, 10), d.between(-10, 10)),
		fmt.Sprintf("tubes.main.section=[{to: %s, %s}, {%s}]", place(), section(), section()),
		"tubes.main.operation="+[]string{"one-way", "two-way"}[d.IntN(2)],
		"tubes.main.ventilation={"+ventilation+"}", fmt.Sprintf("parameters.ambient=%.0f C", d.between(-30, 45)))
}

// batch returns a random site with a run for each lane: fires up to 300 MW, often from still air.
func (d dice) batch(t *testing.T) (*physics.Site, []physics.Run) {
	sim := simulation(d.study(t))
	site := sim.Site(min(max(d.between(-20, sim.Tube.To+20), 0), sim.Tube.To))
	site.Flow.Duration = 600
	if d.either() {
		site.Flow.Fans = []curve.Curve{{{Time: 100, Value: 6}, {Time: 200, Value: -6}}, {{Value: -4}}}
	}
	runs := make([]physics.Run, kernel.Lanes)
	for i := range runs {
		sc := &flow.Scenario{
			Fire:    curve.Curve{{}, {Time: d.between(0, 200), Value: 300e6 * math.Pow(d.Float64(), 2)}},
			Traffic: sim.Traffic(d.either(), d.either()),
		}
		if d.either() {
			sc.Wind = d.between(-100, 100)
		} else {
			sc.InitialFlow = new(0.0)
		}
		if site.Flow.Fans == nil && d.either() {
			sim.Ventilate(site, sc)
		}
		runs[i] = physics.Run{Scenario: sc, Escapes: []*egress.Escape{sim.Escape(false), sim.Escape(true)}}
	}
	return site, runs
}

func outcomes(t *testing.T, s *physics.Simulator, site *physics.Site, runs []physics.Run) []egress.Outcome {
	t.Helper()
	got, err := together(s, site, runs)
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func TestRandomTunnelsStayPhysical(t *testing.T) {
	for seed := range uint64(60) {
		site, runs := dice{rand.New(rand.NewPCG(seed, 3))}.batch(t)
		var scenarios []*flow.Scenario
		for _, run := range runs {
			scenarios = append(scenarios, run.Scenario)
		}
		p, ambient := flow.Prepare(&site.Flow), site.Flow.Model.Ambient
		solver := flow.Solver{Kernel: fastest, Watch: func(v flow.Snapshot) {
			for lane := range scenarios {
				for cell := 1; cell <= p.Grid.Last(); cell++ {
					a := v.Air(lane, cell)
					if !(a.Layer >= 0 && a.Layer <= 0.5 && a.Density > 0 && min(a.CO, a.Extinction, a.LayerExtinction) >= 0 &&
						min(a.Head, a.Ceiling) >= ambient-1e-3 && a.CO+a.Extinction+a.Mean < math.Inf(1)) {
						t.Fatalf("seed %d, lane %d, cell %d at %g s: %+v", seed, lane, cell, v.Time(), a)
					}
				}
			}
		}}
		if _, err := solver.Run(p, scenarios); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, o := range outcomes(t, physics.NewSimulator(fastest), site, runs) {
			for _, toll := range o {
				if !(toll.Deaths >= 0 && toll.Injuries >= 0 && toll.Deaths+toll.Injuries <= toll.People*(1+1e-9)) {
					t.Fatalf("seed %d: %+v", seed, toll)
				}
			}
		}
	}
}

func TestVectorKernelsEqualThePortableOne(t *testing.T) {
	all := kernels()
	if len(all) == 1 {
		t.Skip("this processor has only the portable kernel")
	}
	for seed := range uint64(8) {
		site, runs := dice{rand.New(rand.NewPCG(seed, 1))}.batch(t)
		want := outcomes(t, physics.NewSimulator(all[len(all)-1]), site, runs)
		for _, k := range all[:len(all)-1] {
			got := outcomes(t, physics.NewSimulator(k), site, runs)
			if !kernel.Fuses() && !slices.Equal(got, want) {
				t.Errorf("seed %d: %s differs from the portable kernel", seed, k.Name())
			}
			var sum, wanted float64
			for i := range got {
				sum, wanted = sum+got[i][0].Deaths, wanted+want[i][0].Deaths
			}
			near(t, k.Name(), sum, wanted, 0.01)
		}
	}
}

func TestAResultDoesNotDependOnItsBatch(t *testing.T) {
	reused := physics.NewSimulator(fastest)
	for seed := range uint64(15) {
		site, runs := dice{rand.New(rand.NewPCG(seed, 2))}.batch(t)
		together := outcomes(t, reused, site, runs)
		for lane, run := range runs {
			run.Escapes = run.Escapes[1:]
			if alone := outcomes(t, reused, site, []physics.Run{run}); alone[0] != together[2*lane+1] {
				t.Fatalf("seed %d, lane %d: alone %v, together %v", seed, lane, alone[0], together[2*lane+1])
			}
		}
	}
}

// together computes some runs in one batch.
func together(s *physics.Simulator, site *physics.Site, runs []physics.Run) ([]egress.Outcome, error) {
	lanes := make([]physics.Lane, len(runs))
	for i, run := range runs {
		lanes[i] = physics.Lane{Run: run, Number: i}
	}
	fields, err := s.Flows(flow.Prepare(&site.Flow), lanes)
	if err != nil {
		return nil, err
	}
	return s.Escapes(fields, &site.People, lanes)
}
