package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/probability/endstates"
	"example.com/tunnelrisk/internal/report/xlsx"
)

// WriteXLSX writes a workbook with the tables of the report. That of a study also holds its inputs,
// results and end states, with all their digits.
func (d *Document) WriteXLSX(w io.Writer) error { return d.writeXLSX(w, xlsx.MostRows) }

func (d *Document) writeXLSX(w io.Writer, mostRows int) error {
	b := &workbook{Document: d, book: xlsx.New(cmp.Or(d.Title, d.Kind), "tunnelrisk "+d.Version, "tunnelrisk "+d.Version+", SHA-256 "+d.Checksum)}
	b.about = b.book.Sheet(d.T("Summary"), xlsx.Column{Width: 26, Style: xlsx.Bold}, xlsx.Column{Width: 115, Style: xlsx.Wrapped})
	b.summary()
	if d.study == nil {
		b.tables()
		return b.book.Write(w, nil)
	}
	tables, err := endStateTables(d.study.Results)
	if err != nil {
		return fmt.Errorf("%s: %w", endstates.FileName, err)
	}
	if err := b.studySheets(); err != nil {
		return err
	}
	b.tables()
	return b.book.Write(w, b.endStates(tables, mostRows))
}

type workbook struct {
	*Document
	book *xlsx.Book
	// about is the first sheet, which explains the others.
	about *xlsx.Sheet
}

// sheet adds one, and says in the summary what it holds.
func (b *workbook) sheet(name, explanation string, columns ...xlsx.Column) *xlsx.Sheet {
	b.about.Add(name, explanation)
	return b.book.Sheet(name, columns...)
}

func (b *workbook) summary() {
	b.about.Add(b.T("Report"), b.Kind)
	b.about.Add(b.T("Title"), b.Title)
	b.about.Add(b.T("Program"), "tunnelrisk "+b.Version)
	b.about.Add(b.T("SHA-256 of the input"), b.Checksum)
	for i, s := range b.Sections {
		if i > 0 && s.Chapter != inSummary {
			continue
		}
		b.about.Add()
		title := s.Title
		for _, block := range s.Blocks {
			for _, text := range append([]string{cmp.Or(block.Lead, block.Caution)}, block.List...) {
				if text != "" {
					b.about.Add(title, text)
					title = ""
				}
			}
			for _, f := range block.Facts {
				b.about.Add(f.Name, f.Value)
			}
		}
	}
	b.about.Add()
	b.about.Add(xlsx.Styled{Value: b.T("Sheet"), Style: xlsx.Head}, xlsx.Styled{Value: b.T("Contents"), Style: xlsx.Head})
}

// tables writes those of the report beneath one another. A study has its long lists on sheets of their own.
func (b *workbook) tables() {
	columns := []xlsx.Column{{Width: 44, Style: xlsx.Wrapped}}
	for range 20 {
		columns = append(columns, xlsx.Column{Width: 19, Style: xlsx.Wrapped})
	}
	sheet := b.sheet(b.T("Report tables"), b.T("The tables of the report, numbered as on its page of HTML and rounded as there."), columns...)
	for _, s := range b.Sections {
		for _, block := range s.Blocks {
			t := block.Table
			if t == nil || s.Chapter == inInputs || s.Chapter == inAppendix {
				continue
			}
			sheet.Add(xlsx.Styled{Value: b.T("Table") + " " + strconv.Itoa(t.Number) + ". " + s.Title, Style: xlsx.Bold})
			sheet.Add(xlsx.Styled{Value: t.Caption, Style: xlsx.Plain})
			sheet.Add(headCells(t)...)
			for _, r := range t.Rows {
				// The notes of a figure take a row of their own, so that it stays a number.
				values, notes := make([]any, len(r.Cells)), make([]any, len(r.Cells))
				for i, c := range r.Cells {
					if t.Columns[i].Kind == kindNumber && len(c.Notes) > 0 {
						notes[i], c.Notes = strings.Join(c.Notes, "; "), nil
					}
					values[i] = cellValue(c, t.Columns[i].Kind)
				}
				sheet.Add(values...)
				if slices.ContainsFunc(notes, func(note any) bool { return note != nil }) {
					sheet.Add(notes...)
				}
			}
			sheet.Add()
		}
	}
}

// headCells puts the title of each column's group before its own.
func headCells(t *table) []any {
	var groups []string
	for _, g := range t.Groups {
		for range g.Span {
			groups = append(groups, g.Title)
		}
	}
	var cells []any
	for i, c := range t.Columns {
		if i < len(groups) && groups[i] != "" {
			c.Title = groups[i] + ": " + c.Title
		}
		cells = append(cells, xlsx.Styled{Value: c.Title, Style: xlsx.Head})
	}
	return cells
}

// cellValue gives a figure back as a number. The languages have no mark for thousands but the space.
func cellValue(c cell, k kind) any {
	text, percent := strings.CutSuffix(strings.NewReplacer("\u00a0", "", " ", "", ",", ".").Replace(c.Text), "%")
	x, ok := plainNumber(text)
	switch {
	case k != kindNumber || !ok:
		return strings.TrimPrefix(strings.Join(append([]string{c.Text}, c.Notes...), "; "), "; ")
	case percent:
		return xlsx.Styled{Value: x / 100, Style: xlsx.Percent}
	case strings.Contains(text, "e"):
		return xlsx.Styled{Value: x, Style: xlsx.Scientific}
	}
	return x
}

// plainNumber reads digits with a point or an exponent, and no word such as "Inf".
func plainNumber(text string) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && strings.Trim(text, "0123456789.e+-") == ""
}
