// Package param holds the adjustable values of a method, each with its unit, range and origin.
package param

import "example.com/tunnelrisk/internal/units"

// Origin says where a value comes from.
type Origin string

// The origins. A default has one of the first four.
const (
	Published  Origin = "published"  // stated in one of the five reports
	Literature Origin = "literature" // from the wider literature
	Inferred   Origin = "inferred"   // worked back from published results or measurements
	Assumed    Origin = "assumed"    // our own choice
	Study      Origin = "study"      // given by the user
)

// Definition describes one parameter. Default, Min and Max are written as in a study file.
type Definition struct {
	// Key is the dotted path under `parameters`.
	Key       string
	Dimension units.Dimension
	Default   string
	// Min and Max bound the valid values, both included.
	Min, Max string
	Origin   Origin
	// Meaning says what the parameter is, and Source where its default comes from.
	Meaning, Source string
	// Choices, if not nil, lists the words that the parameter can be, in place of a quantity.
	// Its SI value is then the position of the word.
	Choices []string
	// SumGroup, if not empty, names a group of shares that must sum to 1.
	SumGroup string
}

// Range returns the valid values of a quantity, in the unit of its default. It panics on a malformed bound.
func (d Definition) Range() units.Range {
	limits := units.MustRange(d.Dimension, d.Min, d.Max)
	limits.Unit = units.UnitOf(d.Default)
	return limits
}

// Value is an input or a parameter as one case uses it.
type Value struct {
	// Key is the dotted path: from the top of the study file for an input, and under
	// `parameters` for a parameter.
	Key string
	// Text is the value as a study file would write it, and SI is its number, if it has one.
	Text   string
	SI     float64
	Origin Origin
	// Meaning and Source are those of the definition. A value from the user has no Source.
	Meaning, Source string
}

// Set holds a value for every parameter of a method, in the order of their definitions.
type Set []Value

// Get returns the SI value of a parameter. The keys are fixed in the program, so an unknown one
// is a fault of the program, and panics.
func (s Set) Get(key string) float64 {
	for i := range s {
		if s[i].Key == key {
			return s[i].SI
		}
	}
	panic("param: no parameter " + key)
}
