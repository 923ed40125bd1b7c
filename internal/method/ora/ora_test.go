package ora

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/adr"
	"example.com/tunnelrisk/internal/method/b183"
	"example.com/tunnelrisk/internal/method/b66"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/testenv"
)

var allMethods = []*method.Method{b66.Method, b183.Method, adr.Method, Method}

// withFire returns a short tube under a method, with a register of one simulated fire.
func withFire(t *testing.T, m *method.Method, overrides ...string) *study.Case {
	t.Helper()
	const text = `
format: 1
tubes:
  main: {from: 0 m, to: 300 m, operation: two-way, lanes: 2, speed_limit: 80 km/h, gradient: 0 %, exits: none, detection: {time: 60 s},
    section: {area: 50 m2, perimeter: 30 m, width: 10 m, height: 5 m}, traffic: {aadt: 10000, heavy: 10 %}}
hazards:
  own: {where: road, frequency: 0.1 /a, consequences: {burns: {fire: 30 MW}}}
method: `
	s, err := study.Read("study.yaml", []byte(text+m.Name), overrides, study.Catalog{m.Name: m.Parameters, study.Addition(study.HazardsKey): RegisterParameters})
	if err != nil {
		t.Fatal(err)
	}
	return &s.Base
}

func TestAFireIsSimulatedUnderEveryMethod(t *testing.T) {
	for _, m := range allMethods {
		c := withFire(t, m, "parameters.fire={place_spacing: 150 m, growth_rate: 0.5 MW/s}")
		events, err := Hazards(c.Register)[0].In(c)
		if err != nil || len(events) != 2 {
			t.Fatalf("%s: got %d events and %v", m.Name, len(events), err)
		}
		fire := events[0].Simulated.Flow(make(eventtree.Path, events[0].Simulated.FlowDepth)).Fire
		testenv.Near(t, m.Name+": the fire after 30 s", fire.At(30), 15e6, 1e-12)
	}
}

func TestPeakAndDayMayFillTheWholeDay(t *testing.T) {
	for hours := range 13 {
		c := withFire(t, Method, fmt.Sprintf("parameters.traffic={peak_length: %d h, day_length: %d h}", hours, 24-hours))
		if _, err := Hazards(c.Register)[0].In(c); err != nil || periodsOf(c.Parameters)[night].share != 0 {
			t.Errorf("a peak of %d h: got %v and the periods %v", hours, err, periodsOf(c.Parameters))
		}
	}
}

func TestEveryMethodWarnsOfPeriodsThatMissTheTraffic(t *testing.T) {
	for _, m := range allMethods {
		review := func(overrides ...string) string {
			c := withFire(t, m, overrides...)
			_, warnings := m.Review(c.Tubes[0], c.Parameters)
			return strings.Join(warnings, "\n")
		}
		if got := review(); strings.Contains(got, "of aadt") {
			t.Errorf("%s, by default: got %s", m.Name, got)
		}
		if got := review("parameters.traffic={peak_length: 0 h, day_length: 12 h, day_factor: 1, night_factor: 0.5}"); !strings.HasSuffix(got, "queues for 75 % of aadt") {
			t.Errorf("%s: got %s", m.Name, got)
		}
	}
}
