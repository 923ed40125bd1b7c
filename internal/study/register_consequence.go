package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/units"
)

const (
	maxConsequences = 100
	maxChances      = 50
	// uniformSteps is the number of equally likely values that stand for a uniform distribution.
	uniformSteps = 10
)

var (
	inStatedDeaths = required("", "Deaths in one event", "1").between(units.Number, "0", "10000")
	inClosedFor    = required("", "Time of closure after one event", "6 h").between(units.Time, "0 d", "3650 d")
	inRepairCost   = required("", "Repair cost of one event", "5000 EUR").between(units.Money, "0 EUR", "1e11 EUR")
	inSpillMass    = required("", "Mass spilt in one event", "20 t").between(units.Mass, "0 t", "1e6 t")
	inFirePeak     = required("", "Peak of the simulated fire", "").between(units.Power, "0.1 MW", "300 MW")
	leakRateRange  = units.MustRange(units.MassFlow, "0.001 kg/s", "500 kg/s")
	leakMassRange  = units.MustRange(units.Mass, "1 kg", "200 t")
	inFireOnTrain  = assumed("on_train", "Place of the event on the train, from its front", "50 %", leftOut).between(units.Share, "0 %", "100 %")
)

func (s registerScope) readConsequences(t *hazardTree, f field) {
	const remedy = "give each consequence a name, such as closed: { closure: { road: 6 h } }"
	members, h := f.members(remedy), t.hazard
	if f.is(mapNode) && len(members) == 0 || len(members) > maxConsequences {
		f.fail(fmt.Sprintf("consequences has %d entries, and must have from 1 to %d", len(members), maxConsequences), remedy)
		return
	}
	for _, member := range members {
		name := member.label
		if f.r.checkName(member.keyAt, "consequence", name); member.absent() {
			continue
		}
		member.label = "consequence " + name
		o := member.object("when", "deaths", "closure", "repair", "spill", "fire", "release", "on_train")
		if o.is(mapNode) && len(o.node.without("when").entries) == 0 {
			o.fail(o.label+" states nothing", "give it deaths, closure, repair, spill, fire or release")
		}
		c := register.Consequence{
			Name: name, When: t.readConditions(o.optional("when")),
			Repair: readSpread(o.optional("repair"), inRepairCost), Spill: readSpread(o.optional("spill"), inSpillMass),
		}
		deaths := o.optional("deaths").objectOrNone(register.GroupNames...)
		for g := range register.Groups {
			c.Deaths[g] = s.readDeaths(deaths.optional(register.GroupNames[g]), g, t)
		}
		closure := o.optional("closure").objectOrNone(register.ClosureNames...)
		for mode, key := range register.ClosureNames {
			time := closure.optional(key)
			if c.Closure[mode] = readSpread(time, inClosedFor); c.Closure[mode] != nil {
				s.needs(time, "the closure of "+key, register.Mode(mode))
			}
		}
		s.readSimulated(&c, o, t)
		h.Consequences = append(h.Consequences, c)
	}
}

// readSimulated reads the fire or the release that a consequence has simulated, if any.
func (s registerScope) readSimulated(c *register.Consequence, o object, t *hazardTree) {
	fire, release, h := o.optional("fire"), o.optional("release"), t.hazard
	source := fire
	switch {
	case !fire.absent() && !release.absent():
		o.fail(o.label+" has both fire and release", "keep one of the two")
		return
	case !release.absent():
		c.Release, source = s.readRelease(release), release
	case fire.is(listNode):
		c.Fire = readFireCurve(fire)
		fire.note("Heat release rate of the simulated fire", describeFireCurve(c.Fire))
	case fire.is(mapNode):
		c.Fire = readSquareFire(fire)
	case !fire.absent():
		c.Peak = fire.recorded(inFirePeak)
	}
	if at := o.setting(inFireOnTrain); c.Simulated() && h.Where == register.Rail {
		c.OnTrain = at.number()
	} else if !at.defaulted && t.complete {
		at.fail("on_train is for a simulated event on a train", "take it out")
	}
	if !c.Simulated() || !t.complete || c.Release != nil && c.Substance() == "" {
		return
	}
	if h.Where == register.Link {
		source.fail("a simulated "+source.label+" needs a tube", "write \"where: road\" or \"where: rail\" in the hazard")
	}
	for _, other := range h.Consequences {
		switch {
		case !other.Simulated():
		case other.Substance() != c.Substance():
			source.fail(fmt.Sprintf("the consequences %s and %s simulate different things, and a hazard has either fires or one gas", other.Name, c.Name),
				"list them as two hazards")
			return
		case register.Overlap(c.When, other.When):
			source.fail(fmt.Sprintf("some end states are simulated twice, by the consequences %s and %s", other.Name, c.Name),
				"tell the two apart by an answer under when")
			return
		}
	}
}

// growthClasses names the usual t-squared fires. The first reaches growthPower in slowGrowth, and each next in half the time.
var growthClasses = []string{"slow", "medium", "fast", "ultra-fast"}

const (
	growthPower, slowGrowth = 1055e3, 600
	// squareSteps is the number of straight pieces for each time in which the fire would reach growthPower.
	squareSteps = 5
)

// readSquareFire reads a fire that grows with the square of the time to its peak. Fires of one class
// have the same curve until the smaller peaks.
func readSquareFire(f field) curve.Curve {
	o := f.object("peak", "growth")
	peak, class := o.required("peak", "30 MW").quantity(inFirePeak.limits), o.required("growth", "fast").choice(growthClasses...)
	f.note("Simulated fire", fmt.Sprintf("%s growth to %s", class, inFirePeak.limits.Format(peak)))
	hrr, growth := curve.Curve{{}}, slowGrowth/math.Exp2(float64(slices.Index(growthClasses, class)))
	for step := 1.0; growthPower*step*step < peak*squareSteps*squareSteps; step++ {
		hrr = append(hrr, curve.Point{Time: growth * step / squareSteps, Value: growthPower * step * step / (squareSteps * squareSteps)})
	}
	return append(hrr, curve.Point{Time: growth * math.Sqrt(peak/growthPower), Value: peak})
}

func (s registerScope) readRelease(f field) *register.Release {
	o := f.object("substance", "rate", "mass")
	r := &register.Release{
		Rate: o.required("rate", "20 kg/s").quantity(leakRateRange), Mass: o.required("mass", "20 t").quantity(leakMassRange),
	}
	if substance := o.required("substance", "chlorine"); s.substances != nil {
		r.Substance = substance.choice(s.substances...)
	}
	f.note("Simulated release", fmt.Sprintf("%s of %s at %s", leakMassRange.Format(r.Mass), r.Substance, leakRateRange.Format(r.Rate)))
	return r
}

func (s registerScope) readDeaths(f field, g register.Group, t *hazardTree) register.Deaths {
	// A number of staff or of others can die in any tunnel.
	if !f.absent() && g < register.Staff && !s.needs(f, "the group "+f.label, g.Mode()) {
		return register.Deaths{}
	}
	onTrain := g.Mode() == register.Rail
	if !f.is(mapNode) || f.node.get("uniform") != nil {
		return register.Deaths{Number: readSpread(f, inStatedDeaths)}
	}
	crowds := map[bool][]string{false: register.CrowdNames[register.Queue:register.OwnTrain], true: register.CrowdNames[register.OwnTrain:]}[onTrain]
	o := f.object("share", "of")
	of := o.required("of", crowds[0])
	d := register.Deaths{Share: o.required("share", "95 %").quantity(shareRange), Of: register.Crowd(slices.Index(register.CrowdNames, of.choice(crowds...)))}
	f.note("Share of the people exposed who die", shareRange.Format(d.Share)+" of "+register.CrowdNames[d.Of])
	switch where := t.hazard.Where; {
	case d.Of == register.Nobody || !t.complete:
	case d.Of == register.Drivers && g != register.Staff:
		of.fail("drivers are staff", "give their deaths under staff")
	case d.Of == register.Queue && where != register.Road:
		of.fail("queue is for a hazard in a road tube", "write all-queues, or \"where: road\" in the hazard")
	case !s.needs(of, register.CrowdNames[d.Of], g.Mode()):
	case onTrain && d.Of != register.EveryTrain && where != register.Rail:
		of.fail(register.CrowdNames[d.Of]+" is for a hazard on the railway", "write all-trains, or \"where: rail\" in the hazard")
	}
	return d
}

// readSpread reads one value, a uniform distribution, or a list of values with their probabilities.
func readSpread(f field, in input) register.Distribution {
	var d register.Distribution
	text := func(f field, v float64) string {
		if f.is(scalarNode) {
			return units.FormatIn(v, in.limits.Dimension, units.UnitOf(f.node.text))
		}
		return ""
	}
	switch {
	case f.absent():
	case f.is(mapNode):
		list := f.object("uniform").required("uniform", "[0, "+in.example+"]")
		ends := list.items("[low, high]")
		if len(ends) != 2 {
			if list.is(listNode) {
				list.fail(fmt.Sprintf("uniform needs 2 values, but has %d", len(ends)), "write [low, high]")
			}
			return nil
		}
		low, high := ends[0].quantity(in.limits), ends[1].quantity(in.limits)
		if low >= high {
			list.fail("the values of uniform do not rise", "write [low, high]")
		}
		for i := range uniformSteps {
			d = append(d, register.Chance{Value: low + (high-low)*(float64(i)+0.5)/uniformSteps, Probability: 1.0 / uniformSteps})
		}
		f.note(in.meaning, "uniform from "+text(ends[0], low)+" to "+text(ends[1], high))
	case f.is(listNode):
		items := f.someItems("[{ value: " + in.example + ", probability: 100 % }]")
		if len(items) > maxChances {
			f.fail(fmt.Sprintf("%s has %d values, and the limit is %d", f.label, len(items), maxChances), "merge values that are close")
			return nil
		}
		values, chances, texts := make([]field, len(items)), make([]field, len(items)), make([]string, len(items))
		for i, item := range items {
			o := item.object("value", "probability")
			values[i], chances[i] = o.required("value", in.example), o.required("probability", "10 %")
		}
		for i, p := range readProbabilities(f, chances) {
			d = append(d, register.Chance{Value: values[i].quantity(in.limits), Probability: p})
			texts[i] = text(values[i], d[i].Value) + " in " + shareRange.Format(p)
		}
		f.note(in.meaning, strings.Join(texts, ", "))
		slices.SortStableFunc(d, func(a, b register.Chance) int { return cmp.Compare(a.Value, b.Value) })
	default:
		v := f.quantity(in.limits)
		setting{field: f, input: in}.record(f.path, text(f, v), v)
		d = register.Distribution{{Value: v, Probability: 1}}
	}
	return d
}
