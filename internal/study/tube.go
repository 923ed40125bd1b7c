package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

var tubeKeys = []string{
	"from", "to", "operation", "lanes", "lane_width", "speed_limit", "junctions", "ramps", "gradient", "radius",
	"section", "friction", "portal_loss", "exits", "emergency_lighting", "detection", "traffic", "ventilation", "wind",
	"direction", "barriers", "water_spray", "fires", "fire_places", "collision_factors",
}

// readTubes reads the tubes, and joins them by their cross passages.
func readTubes(f, passages field) []*tunnel.Tube {
	const remedy = "give each tube a name, such as main, with its keys under it"
	if f.is(mapNode) && len(f.node.entries) == 0 {
		f.fail("tubes has no tube", remedy)
	}
	if f.node.get("from") != nil && f.node.get("from").kind == scalarNode {
		f.fail("tubes holds the keys of a tube, but not its name", remedy)
		return nil
	}
	var tubes []*tunnel.Tube
	var objects []object
	for _, member := range f.members(remedy) {
		name := member.label
		f.r.checkName(member.keyAt, "tube", name)
		member.label = "tube " + name
		o := member.object(tubeKeys...)
		tubes, objects = append(tubes, readTube(name, o)), append(objects, o)
	}
	joined := readPassages(passages, tubes)
	for i, o := range objects {
		if !slices.Contains(joined, tubes[i]) {
			o.required(inExits.key, "{ max_spacing: 300 m }")
		}
	}
	return tubes
}

func readTube(name string, o object) *tunnel.Tube {
	t := &tunnel.Tube{Name: name}
	tube := readPortals(o)
	t.From, t.To = tube.from, tube.to

	t.TwoWay, t.Lanes = readLanes(o)
	t.Falling = readDirection(o.setting(inDirection), t.TwoWay)
	t.LaneWidth = o.setting(inLaneWidth).numberProfile(tube)
	t.SpeedLimit = o.setting(inSpeedLimit).numberProfile(tube)
	t.JunctionAtFrom, t.JunctionAtTo = readJunctions(o.setting(inJunctions))
	t.Ramps = readRamps(o.setting(inRamps), tube)
	t.Gradient = o.setting(inGradient).numberProfile(tube)
	t.Radius = o.setting(inRadius).numberProfile(tube)
	t.Section = o.setting(inSection).sectionProfile(tube)
	t.Friction = o.setting(inFriction).numberProfile(tube)
	loss := o.optional("portal_loss").object("in", "out")
	t.InflowLoss, t.OutflowLoss = loss.setting(inInflowLoss).number(), loss.setting(inOutflowLoss).number()
	t.Exits = readExits(o.setting(inExits), tube)
	t.EmergencyLighting = o.setting(inLighting).flag()
	t.DetectionTime = o.required("detection", "{ time: 60 s }").object("time").setting(inDetection).number()
	t.Barriers = o.setting(inBarriers).flag()
	t.WaterSpray = readWaterSpray(o.setting(inWaterSpray))
	t.Traffic = readTraffic(o.required("traffic", "{ aadt: 10000, heavy: 10 % }"), t.Lanes)
	t.Ventilation = readVentilation(o.setting(inVentilation), tube)
	t.Wind = readWind(o.setting(inWind))
	t.Fires = readFires(o.setting(inFires))
	t.FirePlaces = readFirePlaces(o.setting(inFirePlaces), tube)
	t.CollisionFactors = readCollisionFactors(o.setting(inCollisionFactors))
	return t
}

func readPortals(o object) span {
	end := o.setting(inTo)
	tube := span{o.setting(inFrom).chainage(unknownSpan), end.chainage(unknownSpan)}
	if !end.rising(tube.from, tube.to) {
		return unknownSpan
	}
	if length := tube.to - tube.from; length < lengthRange.Min || length > lengthRange.Max {
		end.fail(fmt.Sprintf("to: the tube is %s long, which is out of range", metres(length)),
			"place the portals so that it has a length "+lengthRange.String())
		return unknownSpan
	}
	return tube
}

func readLanes(o object) (twoWay bool, lanes int) {
	operation, count := o.setting(inOperation), o.setting(inLanes)
	chosen := operation.choice("two-way", "one-way")
	operation.record(operation.path, chosen, 0)
	twoWay, lanes = chosen == "two-way", count.whole()
	if twoWay && lanes == 1 {
		count.fail("lanes: two-way traffic needs at least 2 lanes", "count the lanes of both directions together")
	}
	return twoWay, lanes
}

// readDirection reports whether the traffic runs toward the first portal.
func readDirection(s setting, twoWay bool) bool {
	if s.absent() {
		s.node, s.defaulted = &node{kind: scalarNode, text: s.fallback}, true
	}
	if twoWay {
		if !s.defaulted && !s.is(brokenNode) {
			s.fail("a two-way tube has no direction", "take it out or set it to none, or write \"operation: one-way\"")
		}
		return false
	}
	chosen := s.choice("rising", "falling")
	s.record(s.path, chosen, 0)
	return chosen == "falling"
}

func readJunctions(s setting) (atFrom, atTo bool) {
	var portals []string
	if !s.absent() {
		for _, item := range s.items("[from, to]") {
			portals = append(portals, item.choice("from", "to"))
		}
	}
	s.record(s.path, cmp.Or(strings.Join(portals, ", "), "none"), 0)
	return slices.Contains(portals, "from"), slices.Contains(portals, "to")
}

func readRamps(s setting, tube span) []float64 {
	ramps := s.positions(tube)
	slices.Sort(ramps)
	ramps = slices.Compact(ramps)
	s.record(s.path, chainages(ramps), 0)
	return ramps
}

func readExits(s setting, tube span) []float64 {
	if s.absent() {
		s.record(s.path, "none", 0)
		return nil
	}
	o := s.object("max_spacing", "at")
	if o.is(mapNode) && len(o.node.entries) > 0 && !o.optional("at").given() && !o.optional("max_spacing").given() {
		return nil // its unknown keys are the fault
	}
	switch o.oneOf("max_spacing", "at", "give one of them, or write \"exits: none\"") {
	case "at":
		at := o.optional("at")
		exits := slices.DeleteFunc(at.positions(tube), func(x float64) bool { return x == tube.from || x == tube.to })
		slices.Sort(exits)
		exits = slices.Compact(exits)
		s.record(at.path, chainages(exits), 0)
		return exits
	case "max_spacing":
		if limit := o.setting(inExitSpacing).number(); known(limit, tube.from, tube.to) {
			return tunnel.Spread(tube.from, tube.to, limit)
		}
	}
	return nil
}

func chainages(xs []float64) string {
	texts := make([]string, len(xs))
	for i, x := range xs {
		texts[i] = units.Chainage(x)
	}
	return cmp.Or(strings.Join(texts, ", "), "none")
}

func readWind(s setting) []tunnel.WindClass {
	if s.absent() {
		s.record(s.path, "0 Pa with a probability of 100 %", 0)
		return []tunnel.WindClass{{Probability: 1}}
	}
	var classes []tunnel.WindClass
	sum := 0.0
	for _, item := range s.someItems("[{ pressure: 0 Pa, probability: 100 % }]") {
		o := item.object("pressure", "probability")
		class := tunnel.WindClass{
			Pressure:    o.required("pressure", "5 Pa").quantity(windRange),
			Probability: o.required("probability", "10 %").quantity(shareRange),
		}
		s.record(o.path, windRange.Format(class.Pressure)+" with a probability of "+shareRange.Format(class.Probability), 0)
		classes, sum = append(classes, class), sum+class.Probability
	}
	divisor, ok := normaliser(sum)
	if !ok && len(classes) > 0 {
		s.fail("the probabilities of the wind classes sum to "+shareRange.Format(sum), "make them sum to 100 %")
	}
	for i := range classes {
		classes[i].Probability /= divisor
	}
	return classes
}

func readCollisionFactors(s setting) []tunnel.Factor {
	var factors []tunnel.Factor
	if !s.absent() {
		o := s.object(tunnel.FactorNames...)
		for _, name := range tunnel.FactorNames {
			if f := o.optional(name); !f.absent() {
				in := input{meaning: "Own factor on the rate of collisions", limits: factorRange}
				factors = append(factors, tunnel.Factor{Name: name, Value: f.recorded(in)})
			}
		}
	}
	if factors == nil {
		s.record(s.path, "none", 0)
	}
	return factors
}
