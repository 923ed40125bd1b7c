package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

// Cell is one cell, and its place.
type Cell struct {
	// Text has no spaces around it. An id keeps its leading zeros.
	Text string
	// Line and Column count from 1.
	Line, Column int

	kind   kind
	name   string
	column *column
	table  *Table
}

// Empty reports whether the cell holds nothing.
func (c Cell) Empty() bool { return c.Text == "" }

// Fault returns a fault at the cell, with the column's name before the cause.
func (c Cell) Fault(cause, remedy string) intake.Fault {
	if c.name != "" {
		cause = c.name + ": " + cause
	}
	return intake.Fault{File: c.table.File, Line: c.Line, Column: c.Column, Cause: cause, Remedy: remedy}
}

// Fail adds a fault at the cell to those that Table.Err returns.
func (c Cell) Fail(cause, remedy string) {
	if len(c.table.faults) == maxFaults {
		c.table.unlisted++
		return
	}
	c.table.faults = append(c.table.faults, c.Fault(cause, remedy))
}

// Word returns the text of a cell that must have one. Otherwise it fails the cell.
func (c Cell) Word() (string, bool) {
	switch {
	case c.Empty():
		c.Fail("the value is missing", "fill it in")
	case c.kind == date:
		c.Fail("the cell holds a date or a time", "format it as a number or as text, and type the value again")
	case c.kind == broken:
		c.Fail(fmt.Sprintf("the cell holds %s, and no value", c.Text), "mend the formula, and save the workbook from a spreadsheet program")
	default:
		return c.Text, true
	}
	return "", false
}

// Number is Quantity for any plain number.
func (c Cell) Number() (float64, bool) {
	return c.Quantity(units.Range{Min: math.Inf(-1), Max: math.Inf(1)})
}

// Quantity returns the SI value of the cell. If the cell is empty, unreadable, ambiguous or out of
// range, it fails the cell.
func (c Cell) Quantity(r units.Range) (float64, bool) {
	if _, ok := c.Word(); !ok {
		return 0, false
	}
	if r.Dimension == units.Number && c.kind <= number && isPlain(c.Text) {
		if v, err := strconv.ParseFloat(c.Text, 64); err == nil && r.Min <= v && v <= r.Max {
			return v, true
		}
	}
	text, err := c.Written(r)
	if err == nil {
		var v float64
		if v, err = r.Parse(text); err == nil {
			return v, true
		}
	}
	cause, _, _ := strings.Cut(err.Error(), "; "+remedyOf(err))
	c.Fail(cause, remedyOf(err))
	return 0, false
}

// Written returns the cell as one would write it in a study file: with its unit, and with its decimal
// mark settled where the table settles it. A word comes back as it is. An error is a *units.Error.
func (c Cell) Written(r units.Range) (string, error) {
	digits, unit := splitNumber(c.Text)
	switch {
	case c.kind == percent:
		return hundredfold(c.Text) + " %", nil
	case c.kind == number:
		digits, unit = asDecimal(c.Text), ""
	case digits == "" || strings.HasPrefix(unit, "+"):
		return c.Text, nil
	}
	if unit == "" && r.Dimension != units.Number && r.Dimension != units.Count {
		unit = cmp.Or(c.column.unit, c.column.Unit)
	}
	if c.kind == typed {
		var err error
		if digits, err = c.settle(digits, unit, r); err != nil {
			return "", err
		}
	}
	return strings.TrimSpace(digits + " " + unit), nil
}

// hundredfold moves the decimal point of a workbook's number, so that 0.07 is exactly 7.
func hundredfold(text string) string {
	v, _ := strconv.ParseFloat(text, 64) // the workbook's reader has checked it
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'e', -1, 64), "e")
	e, _ := strconv.Atoi(exponent)
	v, _ = strconv.ParseFloat(mantissa+"e"+strconv.Itoa(e+2), 64)
	return asDecimal(strconv.FormatFloat(v, 'f', -1, 64))
}

func remedyOf(err error) string {
	if e, ok := errors.AsType[*units.Error](err); ok {
		return e.Remedy
	}
	return ""
}
