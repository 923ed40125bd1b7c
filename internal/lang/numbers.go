package lang

import (
	"strconv"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/units"
)

// Number gives the numbers in an English text the language's decimal mark. Both languages set
// thousands apart by spaces, which no reader can take for a decimal mark.
func (l Language) Number(text string) string {
	if !l.german {
		return text
	}
	digit := func(c byte) bool { return '0' <= c && c <= '9' }
	local := []byte(text)
	for i := 1; i+1 < len(local); i++ {
		if local[i] == '.' && digit(local[i-1]) && digit(local[i+1]) {
			local[i] = ','
		}
	}
	return string(local)
}

// Short writes x to three significant digits, with an exponent below 0.0001.
func (l Language) Short(x float64) string { return l.Number(number.Short(x)) }

// Exponent writes x to three significant digits, as in 3.56e-3.
func (l Language) Exponent(x float64) string { return l.Number(number.Exponent(x)) }

// Column returns one format for figures that stand beneath one another.
func (l Language) Column(xs []float64) func(float64) string {
	format := number.Column(xs)
	return func(x float64) string { return l.Number(format(x)) }
}

// Plain writes x to at most six significant digits, without trailing zeros.
func (l Language) Plain(x float64) string { return l.Number(number.Plain(x)) }

// Fixed writes x with a number of decimals.
func (l Language) Fixed(x float64, decimals int) string {
	return l.Number(strconv.FormatFloat(x, 'f', decimals, 64))
}

// Count writes a whole number that is not negative, with its thousands set apart.
func (l Language) Count(n int) string { return number.Count(n) }

// Whole rounds x to a whole number, with its thousands set apart. Below 1 it is as Short.
func (l Language) Whole(x float64) string { return l.Number(number.Whole(x)) }

// Money writes an amount in whole units, and one below 100 to three significant digits.
func (l Language) Money(x float64) string { return l.Number(number.Money(x)) }

// Beside writes x to three significant digits, or to as many as keep it on its side of each limit.
func (l Language) Beside(x float64, limits ...float64) string {
	return l.Number(number.Beside(x, limits...))
}

// Ratio writes x/reference with two decimals, or with as many as it takes to tell it from 1.
func (l Language) Ratio(x, reference float64) string { return l.Number(number.Ratio(x, reference)) }

// Percent writes a fraction in per cent, to two significant digits.
func (l Language) Percent(fraction float64) string { return l.Number(number.Percent(fraction)) }

// Share writes part/whole in per cent. Close to the whole, it has the digits to show the rest.
func (l Language) Share(part, whole float64) string { return l.Number(number.Share(part, whole)) }

// SignedShare is Share for a part that may be negative or exceed the whole, which is positive.
func (l Language) SignedShare(part, whole float64) string {
	return l.Number(number.SignedShare(part, whole))
}

// Chainage writes a position as in 1+250.
func (l Language) Chainage(x float64) string { return l.Number(units.Chainage(x)) }
