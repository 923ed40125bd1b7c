package table

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
)

// readCSV takes the separator that shows the most columns in a header.
func readCSV(name string, data []byte, columns []Column) (*Table, error) {
	text, warnings, err := intake.Decode(name, data)
	if err != nil {
		return nil, err
	}
	separator, most, known := byte(','), 0, namesOf(columns)
	for _, candidate := range []byte{';', '\t', ',', '|'} {
		rows, _ := split(name, text[:min(len(text), 1<<16)], candidate, maxTitle+1) // the full reading reports any fault
		if at, found := known.find(rows); found > most && (len(rows[at].values) > 1 || candidate == ',') {
			separator, most = candidate, found
		}
	}
	if line := pastMaxRows(text, separator); line > 0 {
		return nil, tooMany(name, line)
	}
	rows, err := split(name, text, separator, MaxRows+1)
	if err != nil {
		return nil, err
	}
	t, err := newTable(name, rows, columns, separator)
	if err != nil {
		return nil, err
	}
	t.Warnings = append(warnings, t.Warnings...)
	return t, nil
}

// checkWidths finds the rows that reach past the header, whose cells may have slipped. Where only
// empty cells do so, it warns of the first, unless all rows end in spare separators.
func (t *Table) checkWidths() {
	named, usual := len(t.header.values), t.header.width
	if len(t.Rows) > 1 {
		usual = max(usual, slices.MinFunc(t.Rows, func(a, b Row) int { return a.width - b.width }).width)
	}
	remedy, warned := fmt.Sprintf("put a cell that holds %q in quotes, or ", t.separator), false
	for _, row := range t.Rows {
		switch at := (Cell{Line: row.Line, Column: named + 1, table: t}); {
		case len(row.values) > named:
			at.Fail(fmt.Sprintf("the row has %d cells, but the header has %d", len(row.values), named), remedy+"give the column a header")
		case row.width > usual && !warned:
			warned = true
			t.Warnings = append(t.Warnings, at.Fault("the row has more separators than the header, so its cells may have slipped",
				remedy+"take out the spare ones, here and in any later row"))
		}
	}
}

// pastMaxRows returns the line of the first row too many, without building any, or else 0.
// It leaves a text with quotes to split, as a line of it need not be a row.
func pastMaxRows(text string, separator byte) int {
	if strings.Count(text, "\n") < MaxRows || strings.Contains(text, `"`) {
		return 0
	}
	number, rows, blank := 0, 0, " \t\n"+string(separator)
	for line := range strings.Lines(text) {
		if number++; strings.Trim(line, blank) != "" {
			if rows++; rows > MaxRows {
				return number
			}
		}
	}
	return 0
}

// split returns up to limit rows. Package csv would refuse either a quote within a cell or a space
// before a quoted one, or else let an unclosed quote swallow the rows below it.
func split(name, text string, separator byte, limit int) ([]Row, error) {
	g := grid{name: name}
	ends, blank := string(separator)+"\n", strings.ReplaceAll(" \t", string(separator), "")
	var values []value
	for line, first := 1, 1; len(g.rows) < limit; {
		text = strings.TrimLeft(text, blank)
		var cell string
		if strings.HasPrefix(text, `"`) {
			end := closingQuote(text)
			cell, text = text[1:max(end, 1)], strings.TrimLeft(text[end+1:], blank)
			if end < 0 || strings.Contains(cell, "\n") && text != "" && !strings.Contains(ends, text[:1]) {
				return g.rows, refusal(name, line, len(values)+1, "the quote that opens this cell is not closed", `close it, and write a quote within a cell as ""`)
			}
			line += strings.Count(cell, "\n")
			cell = strings.ReplaceAll(cell, `""`, `"`)
		}
		end := strings.IndexAny(text, ends)
		if end < 0 {
			end = len(text)
		}
		if cell = unguard(strings.TrimSpace(cell + text[:end])); cell != "" || len(values) <= maxColumns {
			values = append(values, value{text: cell})
		}
		if end == len(text) || text[end] == '\n' || len(values) > maxColumns+1 {
			if err := g.add(first, values); err != nil || end == len(text) {
				return g.rows, err
			}
			line++
			first, values = line, values[:0]
		}
		text = text[end+1:]
	}
	return g.rows, nil
}

// closingQuote returns the index of the quote that closes the one at the start of text, or -1.
func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] == '"' {
			if i+1 == len(text) || text[i+1] != '"' {
				return i
			}
			i++
		}
	}
	return -1
}

// unguard takes off what keeps a spreadsheet from reading a text as a number or a formula: '007 or ="007".
func unguard(text string) string {
	switch {
	case len(text) > 1 && text[0] == '\'' && strings.ContainsAny(text[1:2], formulaStarts+"0123456789"):
		return text[1:]
	case len(text) > 2 && strings.HasPrefix(text, `="`) && strings.Index(text[2:], `"`) == len(text)-3:
		return text[2 : len(text)-1]
	}
	return text
}
