package verification

import (
	"testing"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/testenv"
)

// plain is the tube of the comparison with OpenSES, on the level.
const plain = `
format: 1
method: b66
tubes:
  main:
    from: 0 m
    to: 3000 m
    operation: two-way
    lanes: 2
    speed_limit: 80 km/h
    gradient: 0 %
    section: { area: 50 m2, perimeter: 29 m, width: 10 m, height: 5 m }
    friction: 0.02
    portal_loss: { in: 0.5, out: 1.0 }
    exits: { max_spacing: 300 m }
    detection: { time: 60 s }
    traffic: { aadt: 10000, heavy: 10 % }
`

const fans = "tubes.main.ventilation={jet_fans: {thrust: 2025 N, jet_speed: 38 m/s, efficiency: 85 %, groups: [{name: g1, at: 100 m, count: 6}]}}"

var fastest = kernel.Available()[0]

func read(t testing.TB, text string, overrides ...string) *study.Study {
	t.Helper()
	s, err := study.Read("study", []byte(text), overrides, methods.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func h2(t testing.TB, overrides ...string) *study.Study {
	t.Helper()
	text, _ := examples.File("schramberg-h2")
	return read(t, string(text), overrides...)
}

func simulation(s *study.Study) *method.Simulation {
	return method.NewSimulation(s.Base.Tubes[0], s.Base.Parameters)
}

// simulate runs a scenario, given as the inside of a YAML map.
func simulate(t testing.TB, s *study.Study, scenario string) *results.Simulation {
	t.Helper()
	sc, err := study.ReadScenario("scenario", []byte("{format: 1, "+scenario+"}"), &s.Base)
	if err != nil {
		t.Fatal(err)
	}
	sim, err := detail.Simulate(s, &s.Base, sc, "scenario", fastest)
	if err != nil {
		t.Fatal(err)
	}
	return sim
}

func last(series []float64) float64 { return series[len(series)-1] }

var near = testenv.Near
