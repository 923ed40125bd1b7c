package verification

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/study"
)

// accidents returns a random site with a run for each lane: releases of a gas of any density at even
// seeds, and else pools of up to 1,000 MW under limits of tenability. Each has a road's escape and a train's.
func accidents(t *testing.T, seed uint64) (*physics.Site, []physics.Run) {
	d := dice{rand.New(rand.NewPCG(seed, 4))}
	sim := simulation(d.study(t))
	sim.People.Limits = &egress.Limits{Visibility: 5, Temperature: 373.15, Flux: 2.5, CO: 1150}
	at := min(max(d.between(-20, sim.Tube.To+20), 0), sim.Tube.To)
	a := sim.Pool(at, d.between(1, 1000), 60)
	if seed%2 == 0 {
		a = sim.Gas(at, study.ToxicGases[d.IntN(2)])
		a.Site.Flow.Gas.RelativeDensity = []float64{0.3, 0.59, 1, 2.45, 6}[seed/2%5]
		a.Site.Flow.Gas.Dilution = math.Pow(1000, d.Float64())
	}
	a.Site.Flow.Duration = 400
	runs := make([]physics.Run, kernel.Lanes)
	for i := range runs {
		c := method.Situation{Night: d.either(), Congested: d.either(), Closes: d.either(), Ventilates: d.either()}
		if d.either() {
			c.Wind = d.between(-100, 100)
		}
		sc := a.Release(0.1*math.Pow(1e6, d.Float64()), math.Pow(1000, d.Float64()), c)
		if seed%2 != 0 {
			c.Ignition = d.between(0, 60)
			sc = a.Fire(curve.Curve{{}, {Time: d.between(0, 60), Value: d.between(0, 1000e6)}}, c)
		}
		train := method.Train{People: d.between(1, 400), Length: d.between(20, 400), Doors: 1 + d.IntN(20), Place: d.between(-0.2, 1.2)}
		runs[i] = physics.Run{Scenario: sc, Escapes: []*egress.Escape{a.Escape(c.Ignition, false), a.TrainEscape(train), a.Escape(c.Ignition, true)}}
	}
	return a.Site, runs
}

func TestRandomAccidentsStayPhysical(t *testing.T) {
	for seed := range uint64(30) {
		site, runs := accidents(t, seed)
		var scenarios []*flow.Scenario
		for _, run := range runs {
			scenarios = append(scenarios, run.Scenario)
		}
		p, pure := flow.Prepare(&site.Flow), 0.0
		if site.Flow.Gas != nil {
			pure = 1.1 * site.Flow.GasDensity()
		}
		solver := flow.Solver{Kernel: fastest, Watch: func(v flow.Snapshot) {
			for i := 0; int(v.Time())%20 == 0 && i < len(runs)*p.Grid.Last(); i++ {
				a := v.Air(i%len(runs), 1+i/len(runs))
				if c := a.Cloud; !(max(a.Layer, c.Depth) <= 0.5 && a.Density > 0 && min(a.CO, c.Depth, c.Head, c.Within) >= 0 &&
					max(c.Head, c.Mean) <= pure && a.CO+a.Mean < math.Inf(1)) {
					t.Fatalf("seed %d, lane %d at %g s: %+v", seed, i%len(runs), v.Time(), a)
				}
			}
		}}
		if _, err := solver.Run(p, scenarios); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, o := range outcomes(t, physics.NewSimulator(fastest), site, runs) {
			if toll := o[0]; !(toll.Deaths >= 0 && toll.Injuries >= 0 && max(toll.Deaths+toll.Injuries, toll.Lost) <= toll.People*(1+1e-9)) {
				t.Fatalf("seed %d: %+v", seed, toll)
			}
		}
	}
}

func TestAccidentsGiveTheSameBitsInAnyKernelAndBatch(t *testing.T) {
	reused := physics.NewSimulator(fastest)
	for seed := range uint64(10) {
		site, runs := accidents(t, seed)
		together := outcomes(t, reused, site, runs)
		for lane, run := range runs {
			n := lane % len(run.Escapes)
			run.Escapes = run.Escapes[n : n+1]
			if alone := outcomes(t, reused, site, []physics.Run{run}); alone[0] != together[3*lane+n] {
				t.Fatalf("seed %d, lane %d: alone %v, together %v", seed, lane, alone[0], together[3*lane+n])
			}
		}
		for _, k := range kernels()[1:] {
			if !kernel.Fuses() && !slices.Equal(outcomes(t, physics.NewSimulator(k), site, runs[:4]), together[:12]) {
				t.Errorf("seed %d: %s differs from %s", seed, k.Name(), fastest.Name())
			}
		}
	}
}

func TestTollsOfReleasesConverge(t *testing.T) {
	coarse, fine := example(t, "leverkusen"), example(t, "leverkusen", "parameters.numerics={cell: 6 m, step: 2.5 s, people_spacing: 5 m}")
	for _, event := range []string{
		"release: {at: %d m, substance: chlorine, mass: 4 t, rate: 66.6 kg/s}",
		"release: {at: %d m, substance: chlorine, mass: 50 kg, rate: 50 kg/s}",
		"fire: {at: %d m, pool: 84.6 m2, ignition: 60 s, hrr: [[0 s, 0 MW], [10 s, 200 MW]]}",
		"fire: {at: %d m, pool: 503 m2, ignition: 10 s, hrr: [[0 s, 0 MW], [60 s, 800 MW]]}",
	} {
		var sum, finer, worst float64
		for _, at := range []int{160, 400, 800} {
			scenario := "tube: south, duration: 10 s, traffic: {period: day, state: congested}, " + fmt.Sprintf(event, at)
			a, b := simulate(t, coarse, scenario).Fatalities, simulate(t, fine, scenario).Fatalities
			sum, finer, worst = sum+a, finer+b, max(worst, math.Abs(a/b-1))
		}
		near(t, fmt.Sprintf("%s (one place: %.0f %%)", event, 100*worst), sum, finer, 0.15)
	}
}

func TestFiresAndReleasesCannotShareASite(t *testing.T) {
	sim := simulation(read(t, plain))
	a, runs := sim.Gas(1500, "chlorine"), []physics.Run{{Scenario: &flow.Scenario{Fire: curve.Curve{{Value: 5e6}}}}}
	if _, err := together(physics.NewSimulator(fastest), a.Site, runs); err == nil {
		t.Error("a fire at the site of a gas gave a result")
	}
}
