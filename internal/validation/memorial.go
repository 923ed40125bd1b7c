package validation

import (
	"fmt"
	"math"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
)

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

// memorial is the example study of the Memorial Tunnel.
type memorial struct{ study *study.Study }

// newMemorial reads the example, with overrides of the form PATH=VALUE.
func newMemorial(overrides ...string) (memorial, error) {
	s, err := readExample("memorial", overrides)
	return memorial{s}, err
}

func (m memorial) simulate(name string, sc study.Scenario) (*results.Simulation, error) {
	if sc.Tube == nil {
		sc.Tube = m.study.Base.Tubes[0]
	}
	return detail.Simulate(m.study, &m.study.Base, &sc, name, kernel.Available()[0])
}

// run simulates a test just as `tunnelrisk simulate` does.
func (m memorial) run(t *Test) (*Run, error) {
	sc := t.Scenario
	if t.Extraction() {
		sc.Tube = flatCeiling(*m.study.Base.Tubes[0], t.openings)
	}
	sim, err := m.simulate(t.Name, sc)
	return &Run{t, sim}, err
}

// coldFlow returns the steady flow that a number of fans drive, from the north.
func (m memorial) coldFlow(fans float64) (float64, error) {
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
