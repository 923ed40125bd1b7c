// Package table reads tables from CSV and xlsx files as people save them, and writes CSV.
package table

import (
	"bytes"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

// The limits of a table.
const (
	MaxFile     = 64 << 20  // bytes of the file
	maxUnpacked = 256 << 20 // bytes of a workbook's sheets and texts, unpacked
	MaxRows     = 1_048_576
	maxColumns  = 1000
	maxCells    = 12_000_000 // counting the empty ones before a row's last
	maxFaults   = 1000       // further faults are counted, but not listed
	maxTitle    = 50         // rows above the header
)

// Column is a column that the caller knows.
type Column struct {
	// Name and Synonyms match a header whatever its case, spaces, punctuation and umlauts.
	Name     string
	Synonyms []string
	Required bool
	// Dimension decides which units the header may name. Leave it out for text and plain numbers.
	Dimension units.Dimension
	// Unit is that of a bare number under a header that names none. If it is empty, such a number is refused.
	Unit string
}

// Table is the rows below a header. It collects the faults of its cells as they are read, so call
// Err when done. It is not for concurrent use.
type Table struct {
	File string
	// Rows leaves out the empty ones.
	Rows []Row
	// Unknown is the headers that match no column.
	Unknown  []Cell
	Warnings intake.Faults
	// Unread names the later sheets of a workbook that have the header too. Each has a warning.
	Unread []string

	header    Row
	columns   map[string]*column
	separator byte // 0 for a workbook
	marks     marks
	faults    intake.Faults
	unlisted  int
}

// column is a Column that the header has.
type column struct {
	Column
	index int
	unit  string // as the header names it
	marks marks
	// doubted says that it has had its warning of a point before three digits.
	doubted bool
}

// Row is one row of a table.
type Row struct {
	// Line is the line of a CSV file or the row of a sheet, from 1.
	Line   int
	values []value
	// width also counts the empty cells at the end, which values leaves out.
	width int
	table *Table
}

// value is what a cell holds.
type value struct {
	text string
	kind kind
	// style is that of a workbook's number.
	style int32
}

type kind uint8

const (
	typed   kind = iota // text, to be read as people type it
	number              // a workbook's number, in Go's notation
	percent             // the same, shown as a percentage
	date                // a workbook's number that is shown as a date or a time
	broken              // a workbook's error, or a formula without a result
)

// Read finds the header with the given columns in a CSV or xlsx file, which it tells apart by their
// content. In a workbook it takes the first sheet that has the header. An error is of type intake.Faults.
func Read(name string, data []byte, columns []Column) (*Table, error) {
	switch {
	case len(data) > MaxFile:
		return nil, intake.TooLarge(name, MaxFile)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return readWorkbook(name, data, columns)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, refusal(name, 1, 1, "the file is an old or encrypted Excel workbook", "save it as xlsx without a password, or as CSV")
	}
	return readCSV(name, data, columns)
}

func refusal(name string, line, column int, cause, remedy string) intake.Faults {
	return intake.Faults{{File: name, Line: line, Column: column, Cause: cause, Remedy: remedy}}
}

// grid collects the rows of a file within the limits.
type grid struct {
	name  string
	rows  []Row
	cells int
}

// add takes a copy of a row, unless it is empty.
func (g *grid) add(line int, values []value) error {
	width := len(values)
	for len(values) > 0 && values[len(values)-1].text == "" {
		values = values[:len(values)-1]
	}
	if len(values) == 0 {
		return nil
	}
	g.cells += len(values)
	if len(g.rows) == MaxRows || len(values) > maxColumns || g.cells > maxCells {
		return tooMany(g.name, line)
	}
	g.rows = append(g.rows, Row{Line: line, values: slices.Clone(values), width: width})
	return nil
}

func tooMany(name string, line int) error {
	return refusal(name, line, 1,
		fmt.Sprintf("the table has more than %d rows, %d columns or %d cells", MaxRows, maxColumns, maxCells),
		"split it, or delete what is not needed")
}

// Has reports whether the header has the named column.
func (t *Table) Has(name string) bool { return t.columns[name] != nil }

// Header returns the header's cell of the named column.
func (t *Table) Header(name string) Cell { return t.header.Cell(name) }

// Unit returns what the header of the named column gives as its unit: km for "Length (km)".
func (t *Table) Unit(name string) string {
	if c := t.columns[name]; c != nil {
		return c.unit
	}
	return ""
}

// Err returns the faults so far as intake.Faults in the order of their positions, or nil.
func (t *Table) Err() error {
	if len(t.faults) == 0 {
		return nil
	}
	faults := slices.Clone(t.faults)
	faults.SortByPlace()
	if t.unlisted > 0 {
		faults = append(faults, intake.Fault{
			File: t.File, Cause: fmt.Sprintf("%d more faults are not listed", t.unlisted), Remedy: "mend those above, and try again",
		})
	}
	return faults
}

// Cell returns the row's cell in the named column. If the table lacks the column, the cell is empty
// and its faults stand at the start of the row.
func (r Row) Cell(name string) Cell {
	c := Cell{Line: r.Line, Column: 1, table: r.table, name: name, column: r.table.columns[name]}
	if c.column != nil {
		c.Column = c.column.index + 1
		if c.column.index < len(r.values) {
			c.Text, c.kind = r.values[c.column.index].text, r.values[c.column.index].kind
		}
	}
	return c
}
