package units

import "math"

// Significant rounds a finite number to so many significant digits. It gives 0 for one that is
// smaller than trace, which must be positive.
func Significant(x float64, digits int, trace float64) float64 {
	if math.Abs(x) < trace {
		return 0
	}
	shift := digits - 1 - int(math.Floor(math.Log10(math.Abs(x))))
	if shift < 0 {
		return math.Round(x/math.Pow10(-shift)) * math.Pow10(-shift)
	}
	return math.Round(x*math.Pow10(shift)) / math.Pow10(shift)
}
