package study

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/units"
)

// ToxicGases names the substances whose release can be simulated.
var ToxicGases = []string{"chlorine", "ammonia"}

var (
	poolAreaRange     = units.MustRange(units.Area, "1 m2", "5000 m2")
	ignitionRange     = units.MustRange(units.Time, "0 s", "3600 s")
	aboardRange       = units.MustRange(units.Number, "1", "3000")
	stoppedTrainRange = units.MustRange(units.Length, "10 m", "1500 m")
	openDoorsRange    = units.MustRange(units.Count, "1", "200")
)

func readScenarioRelease(f field, tube span) *ScenarioRelease {
	if f.absent() {
		return nil
	}
	o := f.object("at", "substance", "mass", "rate", "detected")
	return &ScenarioRelease{
		At:        o.required("at", "0+500").within(tube),
		Substance: o.required("substance", ToxicGases[0]).toxicGas(),
		Mass:      o.required("mass", "4 t").quantity(leakMassRange),
		Rate:      o.required("rate", "50 kg/s").quantity(leakRateRange),
		Detected:  o.optional("detected").boolean(),
	}
}

func (f field) toxicGas() string {
	name := strings.ToLower(f.text())
	if f.is(scalarNode) && !slices.Contains(ToxicGases, name) {
		remedy := "write " + strings.Join(ToxicGases, " or ")
		if name == "petrol" {
			remedy += ", or give a burning pool as a fire with the key pool"
		}
		f.fail(fmt.Sprintf("unknown substance %q for a release of toxic gas", f.node.text), remedy)
	}
	return name
}

func readScenarioTrain(f field) *ScenarioTrain {
	if f.absent() {
		return nil
	}
	o := f.object("people", "length", "doors", "place")
	return &ScenarioTrain{
		People: o.required("people", "350").quantity(aboardRange),
		Length: o.required("length", "200 m").quantity(stoppedTrainRange),
		Doors:  int(o.required("doors", "16").quantity(openDoorsRange)),
		Place:  o.required("place", "50 %").quantity(shareRange),
	}
}

// checkAccident refuses the parts of a scenario that do not go together.
func checkAccident(o object, s *Scenario) {
	if s.Fire != nil && s.Release != nil {
		o.optional("release").fail("a scenario has a release as well as a fire", "give each a scenario of its own")
	}
	if s.Train == nil {
		return
	}
	switch train := o.optional("train"); {
	case s.Fire == nil && s.Release == nil:
		train.fail("a train stands at a fire or a release, and the scenario has neither", "add one, or take the train out")
	case s.Traffic != nil:
		train.fail("a scenario has a train as well as road traffic", "take one of them out")
	case s.AlarmFails:
		o.optional("alarm").fail("the people in a train are alarmed when it stops", "take alarm out, and raise parameters.train.pre_movement")
	}
}
