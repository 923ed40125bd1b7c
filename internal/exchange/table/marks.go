package table

import (
	"fmt"
	"strings"

	"example.com/tunnelrisk/internal/units"
)

// A number such as 1.234 or 1,234 is in doubt: its mark may set off decimals or thousands. The other
// numbers of the table often settle it.

// marks is how points and commas are used in the numbers that leave no doubt.
type marks struct{ point, comma use }

type use struct {
	decimal   bool // as in 1.5
	three     bool // before three decimals, as in 0.250
	thousands bool // as in 1.234.567 or 1.234,5
}

// of returns the use of a mark, and that of the other.
func (m *marks) of(mark byte) (same, other *use) {
	if mark == '.' {
		return &m.point, &m.comma
	}
	return &m.comma, &m.point
}

func (m *marks) note(digits string) {
	i := strings.LastIndexAny(digits, ".,")
	if i < 0 || doubtful(digits) {
		return
	}
	same, other := m.of(digits[i])
	if strings.IndexByte(digits, digits[i]) < i {
		same.thousands = same.thousands || len(digits)-i == 4 && i > 4 && digits[i-4] == digits[i]
		return
	}
	same.decimal = true
	same.three = same.three || len(digits)-i == 4
	other.thousands = other.thousands || strings.ContainsAny(digits[:i], ".,")
}

func (t *Table) surveyMarks() {
	for _, c := range t.columns {
		for _, row := range t.Rows {
			if c.index < len(row.values) && row.values[c.index].kind == typed {
				digits, _ := splitNumber(row.values[c.index].text)
				c.marks.note(digits)
				t.marks.note(digits)
			}
		}
	}
}

// splitNumber splits text into the number that it starts with, and the rest.
func splitNumber(text string) (digits, rest string) {
	end := 0
	for i, r := range text {
		switch {
		case '0' <= r && r <= '9':
			end = i + 1
		case strings.ContainsRune(".,'’ ", r), end == 0 && strings.ContainsRune("+-−–", r):
		case end == i && end > 0 && (r == 'e' || r == 'E') && isExponent(text[i+1:]):
			return text, ""
		default:
			return text[:end], strings.TrimSpace(text[end:])
		}
	}
	return text[:end], strings.TrimSpace(text[end:])
}

func isExponent(text string) bool { return isDigits(strings.TrimLeft(text, "+-")) }

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// isPlain reports whether text is digits with at most a decimal point, and not in doubt.
func isPlain(text string) bool {
	whole, fraction, pointed := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return isDigits(whole) && (!pointed || isDigits(fraction) && !doubtful(text))
}

func doubtful(digits string) bool {
	digits = strings.TrimLeft(digits, "+-−– ")
	i := len(digits) - 4
	return 1 <= i && i <= 3 && (digits[i] == '.' || digits[i] == ',') && digits[0] != '0' && isDigits(digits[:i]) && isDigits(digits[i+1:])
}

// asDecimal writes a number so that its mark can only be the decimal one.
func asDecimal(digits string) string {
	if doubtful(digits) {
		return digits + "0"
	}
	return digits
}

// settle rewrites a number in doubt as the table shows that it is meant. Where the table does not
// show it, package units decides, and refuses what has two readings.
func (c Cell) settle(digits, unit string, r units.Range) (string, error) {
	if !doubtful(digits) {
		return digits, nil
	}
	i := len(digits) - 4
	mark, thousands := digits[i], digits[:i]+digits[i+1:]
	same, other := c.column.marks.of(mark)
	sameInFile, otherInFile := c.table.marks.of(mark)
	_, err := r.Parse(thousands + " " + unit)
	couldBeThousands := err == nil
	// 1.200 beside 35.5 is more likely a slip for 1200 than a number with three decimals.
	likeItsColumn := same.three || same.decimal && !strings.HasSuffix(digits, "0")
	switch {
	case same.thousands && !same.decimal:
		return thousands, nil
	case r.Dimension == units.Count:
		return digits, nil
	case likeItsColumn && !other.decimal && !same.thousands:
		return asDecimal(digits), nil
	case mark == ',' && !other.decimal && (sameInFile.decimal || c.table.separator == ';') && !couldBeThousands:
		return asDecimal(digits), nil
	case mark == ',' && !otherInFile.decimal && sameInFile.decimal && !strings.HasSuffix(digits, "0"):
		return asDecimal(digits), nil
	case mark == '.' && couldBeThousands && (otherInFile.decimal || c.table.separator == ';' && !sameInFile.decimal):
		return "", &units.Error{
			Cause:  fmt.Sprintf("%q is ambiguous: it could be %s or %s", c.Text, shortest(digits), thousands),
			Remedy: fmt.Sprintf("write either %s or %s", thousands, strings.Replace(asDecimal(shortest(digits)), ".", ",", 1)),
		}
	case mark == '.' && couldBeThousands && c.table.separator != ',' && !sameInFile.decimal && !c.column.doubted:
		// Tabs and workbooks do not tell the language. Stored tables may mean the decimal, so it is no fault.
		if _, err := r.Parse(digits + " " + unit); err == nil {
			c.column.doubted = true
			c.table.Warnings = append(c.table.Warnings, c.Fault(
				fmt.Sprintf("%q is read as %s, and not as %s, as are all like it in this column", c.Text, shortest(digits), thousands),
				"write whole numbers without a point"))
		}
	}
	return digits, nil
}

// shortest returns a decimal without the zeros at its end.
func shortest(digits string) string { return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".") }
