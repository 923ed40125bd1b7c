package study

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

var scenarioKeys = []string{
	"format", "tube", "duration", "output_every", "ambient", "wind", "traffic", "initial_flow",
	"fire", "release", "train", "fans", "extraction", "alarm", "probes",
}

const (
	defaultOutputEvery = 10
	maxOutputRows      = 20000
)

var (
	durationRange  = units.MustRange(units.Time, "1 s", "14400 s")
	outputRange    = units.MustRange(units.Time, "0.1 s", "14400 s")
	curveTimeRange = units.MustRange(units.Time, "-86400 s", "86400 s")
	ambientRange   = units.MustRange(units.Temperature, "-40 C", "50 C")
	flowRange      = units.MustRange(units.VolumeFlow, "-2000 m3/s", "2000 m3/s")
	radiatedRange  = units.MustRange(units.Share, "0 %", "70 %")
	hrrRange       = units.MustRange(units.Power, "0 MW", "1000 MW")
)

// LoadScenario reads the scenario file at path, as ReadScenario does.
func LoadScenario(path string, c *Case) (*Scenario, error) {
	data, err := intake.ReadFile(path, maxFileSize)
	if err != nil {
		return nil, err
	}
	return ReadScenario(path, data, c)
}

// ReadScenario validates a scenario against the tubes of a case. Messages call the file name.
// An error is always of type intake.Faults.
func ReadScenario(name string, data []byte, c *Case) (*Scenario, error) {
	r := newReader()
	o, ok := r.document(r.parseFile(name, data), "the scenario", scenarioKeys)
	if !ok {
		return nil, sorted(r.faults)
	}
	s := &Scenario{Tube: pickTube(o, c)}
	tube := unknownSpan
	if s.Tube != nil {
		tube = span{s.Tube.From, s.Tube.To}
	}
	s.Duration, s.OutputEvery = readTimes(o)
	s.Ambient = o.optional("ambient").ifGiven(ambientRange)
	if wind := o.optional("wind"); !wind.absent() {
		s.Wind = wind.quantity(windRange)
	}
	s.Traffic = readScenarioTraffic(o.optional("traffic"))
	if s.Traffic != nil && s.Tube != nil && !slices.Contains(c.Tubes, s.Tube) {
		o.optional("traffic").warn("traffic has no effect in a rail tube", "take it out, and give the people under train")
	}
	s.InitialFlow = o.optional("initial_flow").ifGiven(flowRange)
	s.Fire = readFire(o.optional("fire"), tube)
	s.Release = readScenarioRelease(o.optional("release"), tube)
	s.Train = readScenarioTrain(o.optional("train"))
	s.Fans = readFanCurves(o.optional("fans"), s.Tube)
	s.Extraction = readOpenings(o.optional("extraction"), tube)
	s.AlarmFails = o.optional("alarm").choice("works", "fails") == "fails"
	s.Probes = o.optional("probes").positions(tube)
	checkAccident(o, s)
	if len(r.faults) > 0 {
		return nil, sorted(r.faults)
	}
	s.Warnings = sorted(r.warnings).Lines()
	return s, nil
}

// pickTube returns the tube that the scenario names, of the road or the railway, or else the only
// road tube. It is nil after a fault.
func pickTube(o object, c *Case) *tunnel.Tube {
	if len(c.Tubes) == 1 && !o.optional("tube").given() {
		return c.Tubes[0]
	}
	tubes := c.AllTubes()
	names := make([]string, len(tubes))
	example := "main"
	for i, t := range slices.Backward(tubes) {
		names[i], example = t.Name, t.Name
	}
	f := o.required("tube", example)
	name := f.text()
	if i := slices.Index(names, name); i >= 0 {
		return tubes[i]
	}
	if f.is(scalarNode) {
		f.fail(fmt.Sprintf("unknown tube %q", name), intake.Suggest(name, names))
	}
	return nil
}

func readTimes(o object) (duration, every float64) {
	duration, every = o.required("duration", "900 s").quantity(durationRange), defaultOutputEvery
	if f := o.optional("output_every"); f.given() {
		every = f.quantity(outputRange)
		if rows := duration / every; rows > maxOutputRows {
			f.fail(fmt.Sprintf("output_every gives %.0f rows, and the limit is %d", rows, maxOutputRows),
				"make it at least "+outputRange.Format(duration/maxOutputRows))
		}
	}
	return duration, every
}

func readScenarioTraffic(f field) *ScenarioTraffic {
	if f.absent() {
		return nil
	}
	o := f.object("period", "state")
	return &ScenarioTraffic{
		Night:     o.required("period", "day").choice("day", "night") == "night",
		Congested: o.required("state", "flowing").choice("flowing", "congested") == "congested",
	}
}

func readFire(f field, tube span) *ScenarioFire {
	if f.absent() {
		return nil
	}
	const example = "[[0 s, 0 MW], [60 s, 30 MW]]"
	o := f.object("at", "radiated", "hrr", "pool", "ignition")
	fire := &ScenarioFire{
		At:       o.required("at", "0+500").within(tube),
		Radiated: o.optional("radiated").ifGiven(radiatedRange),
		HRR:      o.required("hrr", example).curve(example, curveTimeRange, func(f field) float64 { return f.quantity(hrrRange) }),
	}
	if pool := o.optional("pool"); !pool.absent() {
		fire.Pool = pool.quantity(poolAreaRange)
	}
	if ignition := o.optional("ignition"); ignition.given() {
		if fire.Ignition = ignition.quantity(ignitionRange); o.optional("pool").absent() {
			ignition.fail("only a pool can ignite later than the accident", "give its area, such as pool: 85 m2, or take ignition out")
		}
	}
	return fire
}

// readFanCurves checks the groups against the tube, unless that is nil.
func readFanCurves(f field, tube *tunnel.Tube) map[string]curve.Curve {
	if !f.given() {
		return nil
	}
	curves := map[string]curve.Curve{}
	if f.absent() {
		return curves
	}
	var names []string
	if tube != nil {
		for _, group := range tube.Ventilation.JetFans.Groups {
			names = append(names, group.Name)
		}
	}
	const example = "[[120 s, 0], [130 s, 2]]"
	for _, member := range f.members("give each fan group a curve, such as g1: " + example + ", or write none to switch all off") {
		read := func(f field) float64 { return f.quantity(anyFanCount) }
		if i := slices.Index(names, member.label); i >= 0 {
			read = func(f field) float64 { return f.runningFans(tube.Ventilation.JetFans, i) }
		} else if tube != nil {
			f.r.fault(member.keyAt, fmt.Sprintf("unknown fan group %q in tube %s", member.label, tube.Name), intake.Suggest(member.label, names))
		}
		curves[member.label] = member.curve(example, curveTimeRange, read)
	}
	return curves
}

var anyFanCount = units.Range{Dimension: units.Number, Min: -fanCountRange.Max, Max: fanCountRange.Max}

// runningFans reads how many fans of a group run, negative in reverse.
func (f field) runningFans(fans tunnel.JetFans, index int) float64 {
	group, n := fans.Groups[index], f.quantity(anyFanCount)
	switch {
	case math.Abs(n) > float64(group.Count):
		f.fail(fmt.Sprintf("%g fans cannot run in group %s, which has %d", math.Abs(n), group.Name, group.Count),
			"run fewer, or raise the group's count in the study")
	case n < 0 && !fans.Reversible:
		f.fail(fmt.Sprintf("group %s cannot run in reverse, as its fans are not reversible", group.Name),
			"give a number of 0 or more, or make the fans reversible in the study")
	}
	return n
}

func readOpenings(f field, tube span) []ScenarioOpening {
	if !f.given() {
		return nil
	}
	openings := []ScenarioOpening{}
	if f.absent() {
		return openings
	}
	const example = "[[60 s, 0 m3/s], [90 s, 100 m3/s]]"
	for _, item := range f.items("[{ at: 0+500, flow: " + example + " }]") {
		o := item.object("at", "from", "to", "flow")
		var opening ScenarioOpening
		switch at, stretch := o.optional("at"), o.node.get("from") != nil || o.node.get("to") != nil; {
		case stretch && at.given():
			at.fail("an opening has at as well as from or to", "give at for one damper, or from and to for a stretch")
		case stretch:
			end := o.required("to", "0+600")
			opening.From, opening.To = o.required("from", "0+400").within(tube), end.within(tube)
			end.rising(opening.From, opening.To)
		default:
			opening.From = o.required("at", "0+500").within(tube)
			opening.To = opening.From
		}
		opening.Flow = o.required("flow", example).curve(example, curveTimeRange, func(f field) float64 { return f.quantity(flowRange) })
		openings = append(openings, opening)
	}
	return openings
}
