// Package number writes the figures of a report. Rounding never hides a difference that matters:
// what is not zero is not written as 0, and what is not the whole is not written as 1 or 100 %.
package number

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// None stands where a figure does not exist.
const None = "-"

// smallestDecimal is the smallest magnitude that is written without an exponent.
const smallestDecimal = 1e-4

// Short writes x to three significant digits, with an exponent below 0.0001.
func Short(x float64) string {
	if needsExponent(x) {
		return Exponent(x)
	}
	return decimal(x, 3)
}

// Exponent writes x to three significant digits, as in 3.56e-3.
func Exponent(x float64) string {
	if x == 0 || !finite(x) {
		return Plain(x)
	}
	mantissa, power := split(x, 3)
	return mantissa + "e" + strconv.Itoa(power)
}

// Column returns one format for figures that stand beneath one another: with exponents if any of
// them needs one.
func Column(xs []float64) func(float64) string {
	for _, x := range xs {
		if needsExponent(x) {
			return Exponent
		}
	}
	return Short
}

// Plain writes x to at most six significant digits, without trailing zeros.
func Plain(x float64) string {
	if x == 0 {
		return "0"
	}
	return trim(decimal(x, 6))
}

// Count writes a whole number that is not negative, with its thousands set apart by spaces.
// A comma there would be a decimal point to many readers.
func Count(n int) string { return grouped(strconv.Itoa(n)) }

func grouped(digits string) string {
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "\u00a0" + digits[i:]
	}
	return digits
}

// Whole rounds x to a whole number, with its thousands set apart. Below 1 it is as Short.
func Whole(x float64) string {
	switch {
	case math.Abs(x) < 1 || !finite(x):
		return Short(x)
	case x < 0:
		return "-" + Whole(-x)
	}
	return grouped(strconv.FormatFloat(x, 'f', 0, 64))
}

// Money writes an amount in whole units, and one below 100 to three significant digits.
func Money(x float64) string {
	if math.Abs(x) < 100 {
		return Short(x)
	}
	return Whole(x)
}

// Beside writes x to three significant digits, or to as many as keep it on its side of each limit.
func Beside(x float64, limits ...float64) string {
	for _, limit := range limits {
		side := cmp.Compare(x, limit)
		keepsSide := func(s string) bool { return cmp.Compare(parsed(s), parsed(Plain(limit))) == side }
		if keepsSide(decimal(x, 3)) {
			continue
		}
		for digits := 4; digits <= 6; digits++ {
			if s := decimal(x, digits); keepsSide(s) {
				return s
			}
		}
		shown := decimal(limit, 3)
		if trim(shown) != Plain(limit) {
			shown = Plain(limit)
		}
		return [...]string{"<", "", ">"}[side+1] + shown
	}
	if x >= 1000 {
		return Whole(x)
	}
	return Short(x)
}

// Ratio writes x/reference with two decimals, or with as many as it takes to tell it from 1.
func Ratio(x, reference float64) string {
	if reference == 0 {
		return None
	}
	ratio := x / reference
	if ratio != 0 && ratio < 0.1 {
		return Short(ratio)
	}
	for decimals := 2; decimals <= 5; decimals++ {
		s := strconv.FormatFloat(ratio, 'f', decimals, 64)
		if x == reference || trim(s) != "1" {
			return s
		}
	}
	if x > reference {
		return ">1.00"
	}
	return "<1.00"
}

// Percent writes a fraction in per cent, to two significant digits.
func Percent(fraction float64) string {
	p := 100 * fraction
	if p != 0 && math.Abs(p) < 0.001 {
		return "<0.001 %"
	}
	return trim(decimal(p, 2)) + " %"
}

// Share writes part/whole in per cent. Close to the whole, it has the digits to show the rest.
func Share(part, whole float64) string {
	if whole == 0 {
		return None
	}
	const roundingError = 1e-12
	fraction := part / whole
	switch rest := 1 - fraction; {
	case rest < roundingError || rest > 0.05:
		return Percent(fraction)
	case rest < 1e-4:
		return ">99.99 %"
	case rest < 1e-3:
		return trim(decimal(100*fraction, 4)) + " %"
	}
	return trim(decimal(100*fraction, 3)) + " %"
}

// SignedShare is Share for a part that may be negative or exceed the whole, which is positive.
func SignedShare(part, whole float64) string {
	switch fraction := part / whole; {
	case fraction < 0 && fraction > -1e-5:
		return ">-0.001 %"
	case fraction > 1+1e-12 && fraction < 1.005:
		return ">100 %"
	}
	return Share(part, whole)
}

func needsExponent(x float64) bool { return x != 0 && math.Abs(x) < smallestDecimal }

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// split rounds x to some significant digits, and returns them with their power of ten.
func split(x float64, digits int) (string, int) {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', digits-1, 64), "e")
	power, _ := strconv.Atoi(exponent) // FormatFloat wrote it
	return mantissa, power
}

// decimal writes x to some significant digits, and to more where it has more before the point.
func decimal(x float64, digits int) string {
	if x == 0 {
		return "0"
	}
	_, power := split(x, digits)
	return strconv.FormatFloat(x, 'f', max(0, digits-1-power), 64)
}

func parsed(s string) float64 {
	x, _ := strconv.ParseFloat(s, 64) // FormatFloat wrote it
	return x
}

func trim(s string) string {
	if !strings.Contains(s, ".") {
		return s
	}
	return strings.TrimSuffix(strings.TrimRight(s, "0"), ".")
}
