package table

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/intake"
)

// content gathers the value of a cell or a shared text from its runs, without phonetic guides.
type content struct {
	text            []byte
	inside, skipped bool
}

func (c *content) take(token xml.Token) {
	switch t := token.(type) {
	case xml.StartElement:
		c.inside, c.skipped = t.Name.Local == "t" || t.Name.Local == "v", c.skipped || t.Name.Local == "rPh"
	case xml.EndElement:
		c.inside, c.skipped = false, c.skipped && t.Name.Local != "rPh"
	case xml.CharData:
		if c.inside && !c.skipped {
			c.text = append(c.text, t...)
		}
	}
}

func (c *content) flush() string {
	text := strings.TrimSpace(intake.Plain(strings.ReplaceAll(string(c.text), "_x000D_", "")))
	c.text = c.text[:0]
	return text
}

// sheetReader turns the tokens of a sheet into rows.
type sheetReader struct {
	*workbook
	grid         grid
	line, column int
	values       []value
	content      content
	cell         xml.StartElement
	formula      bool
}

func (w *workbook) rows(s sheet) ([]Row, error) {
	r := &sheetReader{workbook: w, grid: grid{name: w.name}}
	err := w.tokens(s.part, r.take)
	return r.grid.rows, err
}

func (r *sheetReader) take(token xml.Token) error {
	r.content.take(token)
	switch t := token.(type) {
	case xml.StartElement:
		switch t.Name.Local {
		case "row":
			line, _ := strconv.Atoi(attribute(t, "r")) // a row or a cell without its place follows the last
			r.line, r.column, r.values = max(line, r.line+1), 0, r.values[:0]
		case "c":
			column, _ := place(attribute(t, "r"))
			r.column, r.cell, r.formula = max(column, r.column+1), t, false
		case "f":
			r.formula = true
		case "mergeCell":
			return r.merge(attribute(t, "ref"))
		}
	case xml.EndElement:
		switch t.Name.Local {
		case "row":
			return r.grid.add(r.line, r.values)
		case "c":
			v, err := r.value(r.content.flush())
			if err != nil || v.text == "" {
				return err
			}
			if r.column > maxColumns {
				return tooMany(r.name, r.line)
			}
			r.values = set(r.values, r.column, v)
		}
	}
	return nil
}

func set(values []value, column int, v value) []value {
	values = append(values, make([]value, max(0, column-len(values)))...)
	values[max(column, 1)-1] = v
	return values
}

func (r *sheetReader) value(text string) (value, error) {
	switch cellType := attribute(r.cell, "t"); {
	case cellType == "str" || cellType == "inlineStr":
		return value{text: text}, nil
	case text == "" && r.formula:
		return value{text: "a formula", kind: broken}, nil
	case text == "":
		return value{}, nil
	case cellType == "s":
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(r.texts) {
			return value{}, fmt.Errorf("row %d refers to a text that is missing", r.line)
		}
		return value{text: r.texts[i]}, nil
	case cellType == "b":
		return value{text: strconv.FormatBool(text != "0")}, nil
	case cellType == "e":
		return value{text: text, kind: broken}, nil
	case cellType == "d":
		return value{text: text, kind: date}, nil
	}
	v, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(v, 0) || math.IsNaN(v) {
		return value{}, fmt.Errorf("row %d has %q for a number", r.line, text)
	}
	style, _ := strconv.ParseInt(attribute(r.cell, "s"), 10, 32) // a cell without one has the first
	f := r.formats.of(int32(style))
	if text = strconv.FormatFloat(v, 'f', -1, 64); isDigits(text) {
		text = strings.Repeat("0", max(0, f.zeros-len(text))) + text
	}
	return value{text, cmp.Or(f.kind, number), int32(style)}, nil
}

// merge gives the value of a cell that spans several rows to each of them.
func (r *sheetReader) merge(span string) error {
	from, to, _ := strings.Cut(span, ":")
	column, first := place(from)
	_, last := place(to)
	rows := r.grid.rows
	top, found := slices.BinarySearchFunc(rows, first, func(row Row, line int) int { return row.Line - line })
	if !found || column < 1 || column > len(rows[top].values) {
		return nil
	}
	for i := top + 1; i < len(rows) && rows[i].Line <= last; i++ {
		if r.grid.cells += max(1, column-len(rows[i].values)); r.grid.cells > maxCells {
			return tooMany(r.name, rows[i].Line)
		}
		rows[i].values = set(rows[i].values, column, rows[top].values[column-1])
	}
	return nil
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// place returns the column and row of a reference such as AB12, or zeros.
func place(reference string) (column, row int) {
	letters := strings.TrimRight(reference, "0123456789")
	for _, letter := range letters[:min(len(letters), 4)] {
		column = 26*column + int(letter-'A'+1)
	}
	row, _ = strconv.Atoi(reference[len(letters):])
	return column, row
}
