package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/probability/sampling"
	"example.com/tunnelrisk/internal/units"
)

// distributionForms shows how each distribution is written.
var distributionForms = map[string]string{
	"uniform":    "uniform: [low, high]",
	"triangular": "triangular: [low, most likely, high]",
	"normal":     "normal: [mean, standard deviation]",
	"lognormal":  "lognormal: { median: ..., factor: 2 } or lognormal: { mean: ..., sd: ... }",
	"beta":       "beta: [alpha, beta, low, high], or beta: [alpha, beta] for a share",
	"discrete":   "discrete: [value, value] or discrete: [{ value: ..., probability: 50 % }, ...]",
}

const distributionNames = "uniform, triangular, normal, lognormal, beta or discrete"

var (
	shapeRange  = units.MustRange(units.Number, "0.05", "10000")
	spreadRange = units.MustRange(units.Number, "1.0001", "1000")
)

// leastKept is the share of a distribution that truncation must leave.
const leastKept = 1e-6

// distribution reads that of one number.
type distribution struct {
	field
	limits units.Range
	// truncated lets its own figures lie outside the limits.
	truncated bool
	remedy    string
}

// readDistribution returns a distribution that stays within limits, or nil after a fault.
func readDistribution(f field, limits units.Range) sampling.Distribution {
	const example = "write such as { uniform: [low, high] }"
	var named []field
	var bounds field
	for _, member := range f.members(example) {
		if strings.EqualFold(member.label, "truncate") {
			bounds = member
		} else {
			named = append(named, member)
		}
	}
	if len(named) != 1 {
		if f.is(mapNode) {
			f.fail(f.label+" needs exactly one distribution", example+", with truncate: [low, high] beside it if need be")
		}
		return nil
	}
	name := strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(named[0].label))
	d := distribution{named[0], limits, bounds.given(), "write " + distributionForms[name]}

	var whole sampling.Distribution
	switch _, ok := distributionForms[name]; {
	case !ok:
		f.r.fault(d.keyAt, fmt.Sprintf("unknown distribution %q", d.label), "write "+distributionNames)
	case name != "discrete":
		whole = d.bounded(d.continuous(name), bounds)
	case d.truncated:
		bounds.fail("a discrete distribution cannot be truncated", "leave out truncate, and list only the values that count")
	default:
		if weighted := readDiscrete(d.field, func(item field) float64 { return item.quantity(limits) }); weighted != nil {
			whole = sampling.Discrete(weighted)
		}
	}
	if whole != nil && limits.Dimension == units.Count {
		return sampling.Mapped{Of: whole, By: math.Round}
	}
	return whole
}

// continuous returns the named distribution, or nil after a fault.
func (d distribution) continuous(name string) sampling.Continuous {
	switch name {
	case "uniform":
		if v := d.figures(d.value, d.value); d.rise(v) {
			return sampling.Uniform(v[0], v[1])
		}
	case "triangular":
		if v := d.figures(d.value, d.value, d.value); d.rise(v) {
			return sampling.Triangular(v[0], v[1], v[2])
		}
	case "normal":
		if v := d.meanAndDeviation(d.value); v != nil {
			return sampling.Normal(v[0], v[1])
		}
	case "lognormal":
		return d.logNormal()
	case "beta":
		shape := func(f field) float64 { return f.quantity(shapeRange) }
		if d.limits.Dimension == units.Share && d.is(listNode) && len(d.node.items) == 2 {
			if v := d.figures(shape, shape); v != nil {
				return sampling.Beta(v[0], v[1], 0, 1)
			}
		} else if v := d.figures(shape, shape, d.value, d.value); v != nil && d.rise(v[2:]) {
			return sampling.Beta(v[0], v[1], v[2], v[3])
		}
	}
	return nil
}

func (d distribution) logNormal() sampling.Continuous {
	// A list would not say which two figures it holds.
	if !d.expect(mapNode, d.remedy) {
		return nil
	}
	positive := func(f field) float64 { return d.positive(f, d.value(f)) }
	if d.node.get("mean") != nil {
		if v := d.meanAndDeviation(positive); v != nil {
			return sampling.LogNormalWithMean(v[0], v[1])
		}
		return nil
	}
	o := d.object("median", "factor")
	median, factor := positive(o.required("median", "...")), o.required("factor", "2").quantity(spreadRange)
	if !known(median, factor) {
		return nil
	}
	return sampling.LogNormal(median, factor)
}

// meanAndDeviation reads the two from a list or a map. It returns nil after a fault.
func (d distribution) meanAndDeviation(mean func(field) float64) []float64 {
	deviation := func(f field) float64 {
		v := d.unbounded(f)
		if known(v) && d.limits.Dimension == units.Temperature {
			v -= units.MustParse("0 "+units.UnitOf(f.node.text), units.Temperature)
		}
		return d.positive(f, v)
	}
	if !d.is(mapNode) {
		return d.figures(mean, deviation)
	}
	o := d.object("mean", "sd")
	if v := []float64{mean(o.required("mean", "...")), deviation(o.required("sd", "..."))}; known(v...) {
		return v
	}
	return nil
}

// figures reads a list with one entry for each function. It returns nil after a fault.
func (d distribution) figures(read ...func(field) float64) []float64 {
	if !d.expect(listNode, d.remedy) {
		return nil
	}
	var values []float64
	for i, item := range d.items("") {
		values = append(values, read[min(i, len(read)-1)](item))
	}
	if len(values) != len(read) {
		d.fail(fmt.Sprintf("%s needs %d values, but has %d", d.label, len(read), len(values)), d.remedy)
	} else if known(values...) {
		return values
	}
	return nil
}

func (d distribution) rise(values []float64) bool {
	if values != nil && (!slices.IsSorted(values) || values[0] == values[len(values)-1]) {
		d.fail("the values of "+d.label+" do not rise", d.remedy)
		return false
	}
	return values != nil
}

func (d distribution) positive(f field, v float64) float64 {
	if v <= 0 {
		f.fail(fmt.Sprintf("%s: %s is not above zero", f.label, f.node.text), d.remedy)
		return math.NaN()
	}
	return v
}

// value reads a value of the input.
func (d distribution) value(f field) float64 {
	if d.truncated {
		return d.unbounded(f)
	}
	return f.quantity(d.limits)
}

// largestFigure keeps the arithmetic of a distribution finite.
const largestFigure = 1e30

// unbounded reads a quantity in the input's unit, which may lie outside its range.
func (d distribution) unbounded(f field) float64 {
	if !f.expect(scalarNode, d.remedy) {
		return math.NaN()
	}
	f.warnOfThousands(d.limits)
	v := f.parsed(units.ParseNear(f.node.text, d.limits.Dimension, d.limits.Min, d.limits.Max))
	if math.Abs(v) > largestFigure {
		f.fail(fmt.Sprintf("%s: %s is too large", f.label, f.node.text), "give a value "+d.limits.String())
		return math.NaN()
	}
	return v
}

// bounded returns the distribution as the field truncates it. What is left must lie within the limits.
func (d distribution) bounded(whole sampling.Continuous, f field) sampling.Distribution {
	bounds := []float64{math.Inf(-1), math.Inf(1)}
	switch {
	case f.is(scalarNode):
		if f.boolean() {
			bounds = []float64{d.limits.Min, d.limits.Max}
		}
	case f.given():
		t := distribution{field: f, limits: d.limits, remedy: "write truncate: [low, high], or truncate: true for the input's whole range"}
		if bounds = t.figures(t.value, t.value); !t.rise(bounds) {
			return nil
		}
	}
	if whole == nil {
		return nil
	}
	left, share := sampling.Truncated(whole, bounds[0], bounds[1])
	switch {
	case !(share >= leastKept):
		f.fail("truncate leaves next to nothing of the distribution", "widen it, or check the figures of "+d.label)
	case left.Quantile(0) < d.limits.Min || left.Quantile(1) > d.limits.Max:
		d.fail(fmt.Sprintf("%s can leave the input's valid range, which holds values %s", d.label, d.limits),
			"add truncate: [low, high] beside it, or truncate: true for that whole range")
	default:
		return left
	}
	return nil
}

// readDiscrete reads a list of values that are equally likely, or that each have a probability. It returns nil after a fault.
func readDiscrete(f field, read func(field) float64) []sampling.Weighted {
	items := f.someItems("[{ value: ..., probability: 50 % }]")
	var weighted []sampling.Weighted
	sum, valid := 0.0, len(items) > 0
	for _, item := range items {
		w := sampling.Weighted{Weight: 1 / float64(len(items))}
		if items[0].is(mapNode) {
			o := item.object("value", "probability")
			item, w.Weight = o.required("value", "..."), o.required("probability", "50 %").quantity(shareRange)
		}
		w.Value = read(item)
		weighted, sum, valid = append(weighted, w), sum+w.Weight, valid && known(w.Value, w.Weight)
	}
	if !valid {
		return nil
	}
	if _, ok := normaliser(sum); !ok {
		f.fail("the probabilities sum to "+shareRange.Format(sum), "make them sum to 100 %")
		return nil
	}
	return weighted
}
