package study

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// object is a map with fixed keys.
type object struct {
	field
	// misspelt holds the keys that an unknown key was probably meant to be.
	misspelt []string
}

// object reads a map that may have the given keys and no others. If the map was left out, so are
// all its keys.
func (f field) object(keys ...string) object {
	o := object{field: f}
	if !f.expect(mapNode, "give it the keys "+strings.Join(keys, ", ")) {
		return o
	}
	for _, key := range keys {
		f.shape.key(key)
	}
	for _, e := range f.node.entries {
		if slices.Contains(keys, e.key) {
			continue
		}
		path := join(f.path, e.key)
		if meant, near := intake.Nearest(e.key, keys); near {
			o.misspelt, path = append(o.misspelt, meant), join(f.path, meant)
		}
		f.r.faults = append(f.r.faults, finding{e.at, path, fmt.Sprintf("unknown key %q", e.key), intake.Suggest(e.key, keys)})
	}
	return o
}

// optional returns the field under a key that may be left out.
func (o object) optional(key string) field {
	f := o.lookUp(key)
	f.shape = o.shape.key(key)
	return f
}

func (o object) lookUp(key string) field {
	if o.is(mapNode) {
		if i := o.node.find(key); i >= 0 {
			return o.child(o.node.entries[i])
		}
	}
	f := o.child(entry{key: key, at: o.keyAt})
	if o.given() && !o.is(mapNode) || slices.Contains(o.misspelt, key) {
		f.node = &node{}
	}
	return f
}

// required returns the field under a key that must be there. The example shows a value for it.
func (o object) required(key, example string) field {
	f := o.optional(key)
	f.shape.describe(input{example: example})
	if !f.given() {
		if f.shape != nil && o.is(mapNode) && len(o.node.entries) == 0 { // with other keys, it may be they that need it
			f.shape.missed = true
		}
		f.fail(fmt.Sprintf("missing key %q in %s", key, o.label), fmt.Sprintf("add it, such as \"%s: %s\"", key, example))
		f.node = &node{}
	}
	return f
}

// input describes a key under `tubes` or `cross_passages`. It has either an example, and is required, or a default.
type input struct {
	key, meaning string
	limits       units.Range
	example      string
	fallback     string
	origin       param.Origin
	source       string
}

// oneOf returns which of two keys that exclude each other the map has. It is "" after a fault.
// The remedy is that for a map with neither.
func (o object) oneOf(a, b, remedy string) string {
	switch first, second := o.optional(a), o.optional(b); {
	case first.is(brokenNode) || second.is(brokenNode):
	case first.given() && second.given():
		o.fail(fmt.Sprintf("%s has both %s and %s", o.label, a, b), "keep one of the two")
	case first.given():
		return a
	case second.given():
		return b
	default:
		o.fail(fmt.Sprintf("%s has neither %s nor %s", o.label, a, b), remedy)
	}
	return ""
}

// setting is the field of an input, which holds the default if the key was left out.
type setting struct {
	field
	input
	defaulted bool
}

func (o object) setting(in input) setting {
	o.shape.key(in.key).describe(in)
	if in.fallback == "" {
		return setting{field: o.required(in.key, in.example), input: in}
	}
	s := setting{field: o.optional(in.key), input: in}
	if !s.given() {
		s.node, s.defaulted = &node{kind: scalarNode, at: o.keyAt, text: in.fallback}, true
	}
	return s
}

// record adds a row to the case's inputs.
func (s setting) record(path, text string, si float64) {
	row := param.Value{Key: path, Text: text, SI: si, Origin: param.Study, Meaning: s.meaning}
	if s.defaulted {
		row.Origin, row.Source = s.origin, s.source
	}
	s.r.inputs = append(s.r.inputs, row)
}

// number reads and records a quantity.
func (s setting) number() float64 {
	v := s.quantity(s.limits)
	s.record(s.path, s.limits.Format(v), v)
	return v
}

// whole reads and records a count. It is -1 after a fault.
func (s setting) whole() int {
	if v := s.number(); known(v) {
		return int(v)
	}
	return -1
}

// flag reads and records true or false.
func (s setting) flag() bool {
	v := s.boolean()
	s.record(s.path, strconv.FormatBool(v), 0)
	return v
}

// chainage reads and records a position within a tube.
func (s setting) chainage(tube span) float64 {
	x := s.within(tube)
	s.record(s.path, units.Chainage(x), x)
	return x
}

// recorded reads and records a quantity that is given.
func (f field) recorded(in input) float64 { return setting{field: f, input: in}.number() }

// note records an input that is no single number.
func (f field) note(meaning, text string) {
	setting{field: f, input: input{meaning: meaning}}.record(f.path, text, 0)
}

// objectOrNone is object for a map that may be the word none.
func (f field) objectOrNone(keys ...string) object {
	if f.absent() {
		f.node = nil
	}
	return f.object(keys...)
}
