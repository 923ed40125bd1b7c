package verification

import (
	"fmt"
	"math"
	"testing"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/traffic"
)

// alight lets a train's people escape through fields with the fire at 600 m.
func alight(t *testing.T, e exposure, train egress.Train, doorFlow float64, exits ...float64) (egress.Toll, []egress.Walker) {
	f, m := fields(t, 600, e)
	m.DoorFlow, train.PreMovement = doorFlow, 30
	job := egress.Job{Traffic: &traffic.Traffic{}, Escape: &egress.Escape{Exits: exits, Train: &train}}
	outcome, walkers := (&egress.Solver{Kernel: fastest}).Trace(m, f, job, egress.NoCoach)
	near(t, "people", outcome[0].People, train.People, 1e-9)
	return outcome[0], walkers
}

// 400 people leave through doors at 625, 635, .. 695 m, for an exit at 755 m. The narrowest place decides.
func TestQueuesFromATrain(t *testing.T) {
	for name, c := range map[string]struct{ door, walkway, exit, want float64 }{
		"the train's doors": {0.25, 20, 20, 30 + 50/0.25 + 130/1.2},
		"the walkway":       {1, 1.2, 20, 30 + 60/1.2 + 400/1.2},
		"the exit":          {1, 5, 0.8, 30 + 60/1.2 + 400/0.8},
	} {
		train := egress.Train{From: 20, To: 100, People: 400, Doors: 8, DoorFlow: c.door, WalkwayFlow: c.walkway}
		toll, walkers := alight(t, exposure{dose: 1e-5}, train, c.exit, 755)
		near(t, name, lastOut(walkers, 755), c.want, 0.005)
		for _, w := range walkers {
			if e := end(w); math.Abs(e.Gas-1e-5*e.Time) > 1e-6 || toll.Deaths != 0 {
				t.Fatalf("%s: the dose after %g s is %g", name, e.Time, e.Gas)
			}
		}
	}
}

// An exit beside the train is reached along two stretches of walkway, each with its own capacity.
func TestTheWalkwayLeadsToAnExitFromBothSides(t *testing.T) {
	train := egress.Train{From: 20, To: 100, People: 400, Doors: 8, DoorFlow: 1, WalkwayFlow: 1.2}
	_, walkers := alight(t, exposure{}, train, 20, 660)
	near(t, "last", lastOut(walkers, 660), 30+5/1.2+200/1.2, 0.01)
}

func TestNobodyLeavesATrainAtTheFireOrPassesIt(t *testing.T) {
	for _, c := range []struct {
		from, to, before float64
		doors            int
	}{{-35, 65, 30, 10}, {-12, 88, 0, 10}, {-8, 8, 50, 2}, {-700, 300, 70, 10}} {
		_, walkers := alight(t, exposure{}, egress.Train{From: c.from, To: c.to, People: 100, Doors: c.doors, DoorFlow: 1, WalkwayFlow: 1}, 1, 500, 620)
		before := 0.0
		for _, w := range walkers {
			start := w.Path[0].Chainage - 600
			if start*(end(w).Chainage-600) <= 0 || math.Abs(start) <= 10 && c.doors > 2 || start < -600 || !w.Out {
				t.Fatalf("%+v: someone goes from %+v to %+v", c, w.Path[0], end(w))
			} else if start < 0 {
				before += w.People
			}
		}
		near(t, fmt.Sprintf("%+v", c), before, c.before, 1e-9)
	}
}

func TestAFullTrainLosesMoreOfItsPeople(t *testing.T) {
	s := read(t, plain, "tubes.main.to=18000 m", "tubes.main.operation=one-way", "tubes.main.exits={max_spacing: 110 m}", "parameters.harm.model=tenability")
	share := func(people int) float64 {
		sim := simulate(t, s, fmt.Sprintf("duration: 300 s, fire: {at: 9000 m, hrr: [[0 s, 0 MW], [20 min, 15 MW]]}, "+
			"train: {people: %d, length: 200 m, doors: 16, place: 100 %%}", people))
		if sim.Train.FromM != 9000 || sim.Train.ToM != 9200 || sim.StillInside != 0 || math.Abs(sim.VelocityMS[0]-3) > 0.01 {
			t.Errorf("the train is %+v in %g m/s, and %g are still inside", sim.Train, sim.VelocityMS[0], sim.StillInside)
		}
		return sim.Fatalities / sim.People
	}
	if usual, full := share(95), share(1500); usual != 0 || full < 0.1 {
		t.Errorf("%g of a usual train die, and %g of a full one", usual, full)
	}
}

func TestTrainsShareAFlowAndKeepTheirOwnOutcomesInTheCache(t *testing.T) {
	a := simulation(read(t, plain)).Accident(1450)
	run := physics.Run{Scenario: a.OnRails(a.Fire(curve.Curve{{}, {Time: 60, Value: 50e6}}, method.Situation{}))}
	for _, people := range []float64{95, 600} {
		run.Escapes = append(run.Escapes, a.TrainEscape(method.Train{People: people, Length: 200, Doors: 16, Place: 0.5}))
	}
	want := outcomes(t, physics.NewSimulator(fastest), a.Site, []physics.Run{run})
	options := batch.Options{Workers: 1, Kernel: fastest, Cache: batch.NewCache(t.TempDir(), "test")}
	for _, work := range []batch.Work{{Computed: 1}, {Cached: 1}} {
		got, done, err := batch.Compute(t.Context(), []batch.Order{{Site: a.Site, Runs: func() []physics.Run { return []physics.Run{run} }}}, options)
		if err != nil || done != work || *got[0][0] != want[0] || *got[0][1] != want[1] || want[0] == want[1] {
			t.Errorf("%+v gave %v, %v", done, got, err)
		}
	}
}

func TestAScenarioCanBeInARailTube(t *testing.T) {
	sim := simulate(t, example(t, "fehmarnbelt"), "tube: rail-south, duration: 60 s, fire: {at: 9000 m, hrr: 5 MW}, train: {people: 95, length: 200 m, doors: 16, place: 0 %}")
	// The train runs toward falling chainage, so it stands beyond a fire at its front.
	if near(t, "people", sim.People, 95, 1e-9); sim.Train.ToM != 9200 || sim.VelocityMS[0] >= 0 {
		t.Errorf("the train is %+v in %g m/s", sim.Train, sim.VelocityMS[0])
	}
}

func TestTimeIsAllowedForAFullTrain(t *testing.T) {
	a := simulation(read(t, plain)).Accident(1500)
	a.AllowFor(method.Train{People: 1000, Length: 200, Doors: 1})
	near(t, "duration", a.Site.Flow.Duration, 300*math.Ceil((30+2*(300/1.2+1000/0.5))/300), 0)
}
