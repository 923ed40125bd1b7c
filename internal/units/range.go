package units

import (
	"fmt"
	"math"
	"strings"
)

// Range is the valid values of one input, both ends included.
type Range struct {
	Dimension Dimension
	Min, Max  float64
	// Unit is the unit in which Format and the messages write a value.
	Unit string
}

// MustRange returns the range between two quantities that are fixed in the program, in the unit of
// the upper one. An empty text leaves that end open. It panics on an error.
func MustRange(d Dimension, low, high string) Range {
	r := Range{Dimension: d, Min: math.Inf(-1), Max: math.Inf(1), Unit: UnitOf(high)}
	if low != "" {
		r.Min = MustParse(low, d)
	}
	if high != "" {
		r.Max = MustParse(high, d)
	}
	return r
}

// Parse reads a quantity as ParseNear does, and refuses one outside the range.
func (r Range) Parse(text string) (float64, error) {
	v, err := ParseNear(text, r.Dimension, r.Min, r.Max)
	if err != nil {
		return 0, err
	}
	if v < r.Min || v > r.Max {
		return 0, &Error{fmt.Sprintf("%s is out of range", tidy(text)), "give a value " + r.String()}
	}
	return v, nil
}

// Doubt names both readings of a quantity such as 1.200 m2, which Parse takes as a decimal though its
// thousands are in the range too. It is nil for any other text.
func (r Range) Doubt(text string) *Error {
	if _, after, _ := strings.Cut(text, "."); len(after)-len(strings.TrimLeft(after, "0123456789")) != 3 { // quick, for most texts
		return nil
	}
	text = tidy(text)
	n, written, _ := scanNumeral(text)
	u, _ := kinds[r.Dimension].find(written)
	_, err := r.Parse(text)
	accepted, thousands := err == nil, n.asThousands().in(u)
	if !accepted || n.doubtful != "." || thousands < r.Min || thousands > r.Max {
		return nil
	}
	low, high := n.readings(u)
	return &Error{fmt.Sprintf("%q is read as %s, and not as %s", text, low, high), fmt.Sprintf("write either %s or %s", high, low)}
}

// Format writes an SI value in the range's unit.
func (r Range) Format(v float64) string { return FormatIn(v, r.Dimension, r.Unit) }

// String gives the range in words: "from 5 km/h to 200 km/h".
func (r Range) String() string {
	switch {
	case math.IsInf(r.Max, 1):
		return "of at least " + r.Format(r.Min)
	case math.IsInf(r.Min, -1):
		return "of at most " + r.Format(r.Max)
	}
	return "from " + r.Format(r.Min) + " to " + r.Format(r.Max)
}
