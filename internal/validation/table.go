package validation

import (
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"

	"example.com/tunnelrisk/internal/curve"
)

// table is a CSV file of the reference data. It notes the first fault, and gives empty columns after it.
type table struct {
	path string
	rows [][]string
	err  *error
}

func readTable(path string, err *error) table {
	t := table{path: path, err: err}
	f, openErr := os.Open(path)
	if openErr != nil {
		t.fail(openErr)
		return t
	}
	defer func() { _ = f.Close() }()
	rows, readErr := csv.NewReader(f).ReadAll()
	if readErr == nil && len(rows) < 2 {
		readErr = errors.New("it lacks a header or rows")
	}
	if readErr != nil {
		t.fail(fmt.Errorf("%s is not a table: %w", path, readErr))
		return t
	}
	t.rows = rows
	return t
}

func (t table) fail(err error) {
	if *t.err == nil {
		*t.err = err
	}
}

func (t table) has(name string) bool { return len(t.rows) > 0 && slices.Contains(t.rows[0], name) }

func (t table) texts(name string) []string {
	if !t.has(name) {
		t.fail(fmt.Errorf("%s has no column %s", t.path, name))
		return make([]string, max(len(t.rows)-1, 0))
	}
	column := slices.Index(t.rows[0], name)
	var out []string
	for _, row := range t.rows[1:] {
		out = append(out, row[column])
	}
	return out
}

// numbers returns a column, with NaN for an empty cell.
func (t table) numbers(name string) []float64 {
	var out []float64
	for i, text := range t.texts(name) {
		v, err := strconv.ParseFloat(text, 64)
		if text == "" {
			v = math.NaN()
		} else if err != nil {
			t.fail(fmt.Errorf("%s:%d: %s is not a number", t.path, i+2, name))
		}
		out = append(out, v)
	}
	return out
}

// curve returns a column over time, without its empty cells.
func (t table) curve(name string) curve.Curve {
	var c curve.Curve
	times := t.numbers("time_s")
	for i, v := range t.numbers(name) {
		if !math.IsNaN(v) {
			c = append(c, curve.Point{Time: times[i], Value: v})
		}
	}
	return c
}
