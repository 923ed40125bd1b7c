package units

import (
	"fmt"
	"math"
	"regexp"
	"strings"
)

// Error is a quantity that cannot be read. Every error of this package has this type.
type Error struct{ Cause, Remedy string }

func (e *Error) Error() string { return e.Cause + "; " + e.Remedy }

var (
	chainageLike = regexp.MustCompile(`^(?i:km ?)?-?\d+ ?\+`)
	chainageForm = regexp.MustCompile(`^(?i:km ?)?(-?)(\d+) ?\+ ?(\d{3})(?:[.,](\d+))?$`)
)

// Parse returns the SI value of a quantity of dimension d.
//
// It reads what people type: a decimal comma, thousands set off by a space or an apostrophe,
// typographic signs, and a unit with or without a space before it. It refuses a number that has two
// readings: one with a single comma before three digits (10,000), unless it is a share, and one with
// a single point before three digits (10.000) in a unit whose thousandths nobody writes.
func Parse(text string, d Dimension) (float64, error) {
	return ParseNear(text, d, math.NaN(), math.NaN())
}

// ParseNear is Parse for a quantity that is expected between low and high. It also refuses 1.200 m
// and the like where the reading as thousands lies between them. It does not check the value itself.
func ParseNear(text string, d Dimension, low, high float64) (float64, error) {
	k := kinds[d]
	text = tidy(text)
	if d == Position && chainageLike.MatchString(text) {
		return parseChainage(text)
	}
	n, written, ok := scanNumeral(text)
	if !ok {
		return 0, &Error{fmt.Sprintf("%q is not %s", text, k.noun), k.remedy()}
	}
	u, ok := k.find(written)
	switch {
	case ok:
	case written != "":
		return 0, &Error{fmt.Sprintf("%q has the wrong unit for %s", text, k.noun), k.remedy()}
	case d == Share && n.in(unit{}) == 0:
		return 0, nil
	case d == Share:
		return 0, bareShare(text, n.in(unit{}))
	default:
		return 0, &Error{fmt.Sprintf("%q has no unit", text), k.remedy()}
	}

	if n.doubtful != "" {
		thousands := n.asThousands().in(u)
		if n.doubtful == "," && d != Share || u.magnitude == large ||
			u.magnitude == mixed && low <= thousands && thousands <= high {
			return 0, twoReadings(text, n, u)
		}
	}
	v := n.in(u)
	switch {
	case math.IsInf(v, 0):
		return 0, &Error{fmt.Sprintf("%q is too large", text), k.remedy()}
	case d == Count && v != math.Trunc(v):
		return 0, &Error{fmt.Sprintf("%q is not %s", text, k.noun), k.remedy()}
	}
	return v, nil
}

// MustParse is Parse for text that is fixed in the program. It panics on an error.
func MustParse(text string, d Dimension) float64 {
	v, err := Parse(text, d)
	if err != nil {
		panic("units: " + err.Error())
	}
	return v
}

// IsStraight reports whether text is the radius of a straight: the word, or a sign for infinity.
func IsStraight(text string) bool {
	switch strings.ToLower(tidy(text)) {
	case "straight", "∞", "∞ m", ".inf":
		return true
	}
	return false
}

// Same reports whether two texts are equal, or are the same quantity in different words.
func Same(a, b string) bool {
	if tidy(a) == tidy(b) || IsStraight(a) && IsStraight(b) {
		return true
	}
	for d := range kinds {
		x, errA := Parse(a, d)
		y, errB := Parse(b, d)
		if errA == nil && errB == nil && x == y {
			return true
		}
	}
	return false
}

func parseChainage(text string) (float64, error) {
	if match := chainageForm.FindStringSubmatch(text); match != nil {
		v := numeral{sign: match[1], whole: match[2] + match[3], fraction: match[4]}.in(unit{})
		if !math.IsInf(v, 0) {
			return v, nil
		}
	}
	return 0, &Error{
		fmt.Sprintf("%q is not a chainage", text),
		"write the kilometres, a plus sign and three digits of metres, such as 1+050 or 1+050.5",
	}
}

func bareShare(text string, v float64) error {
	if math.Abs(v) > 1 {
		return &Error{fmt.Sprintf("%q has no unit", text), fmt.Sprintf("write a share with its sign, as %s %%", text)}
	}
	return &Error{
		fmt.Sprintf("%q has no unit, and could be %s %% or %s %%", text, decimal(v), decimal(100*v)),
		"write the one you mean, with its % sign",
	}
}

func twoReadings(text string, n numeral, u unit) error {
	low, high := n.readings(u)
	return &Error{
		fmt.Sprintf("%q is ambiguous: it could be %s or %s", text, low, high),
		fmt.Sprintf("write either %s or %s", high, low),
	}
}
