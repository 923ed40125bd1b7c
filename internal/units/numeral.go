package units

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// numeral is a number as its digits, with the thousands separators taken out.
type numeral struct {
	sign, whole, fraction string
	exponent              int
	// doubtful is the point or comma before the fraction if it could also be a thousands separator.
	doubtful string
}

var (
	// A space belongs to a number only before a group of three digits, so "1 1/s" keeps its unit.
	leadingNumber = regexp.MustCompile(`^([+-]?) ?([.,]?\d(?:[\d.,']| \d{3})*)(?:[eE]([+-]?\d{1,3}))?`)
	digitsOnly    = regexp.MustCompile(`^\d*$`)
	firstGroup    = regexp.MustCompile(`^[1-9]\d{0,2}$`)
)

// tidy replaces typographic spaces, minus signs and apostrophes with plain ones.
func tidy(text string) string {
	text = strings.Map(func(r rune) rune {
		switch r {
		case '−', '–', '‑', '‒':
			return '-'
		case '’', 'ʼ', '‘':
			return '\''
		}
		if unicode.IsSpace(r) {
			return ' '
		}
		return r
	}, text)
	return strings.Join(strings.Fields(text), " ")
}

// scanNumeral splits tidied text into its leading number and the rest.
func scanNumeral(text string) (n numeral, rest string, ok bool) {
	match := leadingNumber.FindStringSubmatch(text)
	if match == nil {
		return numeral{}, "", false
	}
	n.sign, n.whole, rest = match[1], match[2], strings.TrimSpace(text[len(match[0]):])
	n.exponent, _ = strconv.Atoi(cmp.Or(match[3], "0")) // at most three digits, so it cannot fail

	// The last point or comma is the decimal mark, unless it occurs more than once.
	mark := ""
	if i := strings.LastIndexAny(n.whole, ".,"); i >= 0 && strings.Count(n.whole, n.whole[i:i+1]) == 1 {
		n.whole, mark, n.fraction = n.whole[:i], n.whole[i:i+1], n.whole[i+1:]
	}
	if len(n.fraction) == 3 && firstGroup.MatchString(n.whole) && match[3] == "" {
		n.doubtful = mark
	}
	n.whole, ok = ungroup(n.whole)
	return n, rest, ok && digitsOnly.MatchString(n.fraction)
}

// ungroup takes the thousands separators out of digits. They must be alike, and three digits apart.
func ungroup(digits string) (string, bool) {
	i := strings.IndexAny(digits, ".,' ")
	if i < 0 {
		return digits, true
	}
	groups := strings.Split(digits, digits[i:i+1])
	for _, group := range groups[1:] {
		if len(group) != 3 || !digitsOnly.MatchString(group) {
			return "", false
		}
	}
	return strings.Join(groups, ""), firstGroup.MatchString(groups[0])
}

// in returns the SI value of the numeral in unit u. It is infinite if the number is too large.
func (n numeral) in(u unit) float64 {
	// The only error left is an overflow, which the result shows.
	v, _ := strconv.ParseFloat(n.sign+"0"+n.whole+"."+n.fraction+"0e"+strconv.Itoa(n.exponent+u.exponent), 64)
	return v*cmp.Or(u.times, 1)/cmp.Or(u.over, 1) + u.offset
}

// asThousands returns the other reading of a doubtful numeral.
func (n numeral) asThousands() numeral {
	return numeral{sign: n.sign, whole: n.whole + n.fraction}
}

// asDecimal writes the decimal reading of a doubtful numeral in a way that leaves no doubt.
func (n numeral) asDecimal() string {
	fraction := strings.TrimRight(n.fraction, "0")
	switch len(fraction) {
	case 0:
		return n.sign + n.whole
	case 3:
		fraction += "0"
	}
	return n.sign + n.whole + "." + fraction
}

// readings writes both of a doubtful numeral, in a unit.
func (n numeral) readings(u unit) (decimal, thousands string) {
	return withUnit(n.asDecimal(), u), withUnit(n.sign+n.whole+n.fraction, u)
}
