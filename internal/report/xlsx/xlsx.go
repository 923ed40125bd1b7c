// Package xlsx writes workbooks row by row, in one style. A text is always a text, whatever it starts with.
package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"example.com/tunnelrisk/internal/lang"
)

// MostRows is the number of rows that a sheet can hold.
const MostRows = excelize.TotalRows

// A Style is the look of a cell.
type Style int

// The styles. A number in the style Plain is shown as the program that opens the file sees fit.
const (
	Plain Style = iota
	Wrapped
	Bold
	Head
	Scientific
	TwoDecimals
	Percent
	styles
)

func (s Style) look() *excelize.Style {
	look := &excelize.Style{
		Font:      &excelize.Font{Family: font, Size: 10, Bold: s == Bold || s == Head},
		Alignment: &excelize.Alignment{Vertical: "top", WrapText: s.wraps()},
		NumFmt:    map[Style]int{TwoDecimals: 2, Percent: 10, Scientific: 11}[s],
	}
	if s == Wrapped { // sets a text off from a figure to its left
		look.Alignment.Indent = 1
	}
	if s == Head {
		look.Alignment.Horizontal, look.Alignment.Vertical = "center", "center"
		look.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E4E9ED"}}
		look.Border = []excelize.Border{{Type: "bottom", Color: "1C2329", Style: 1}, {Type: "right", Color: "FFFFFF", Style: 2}}
	}
	return look
}

func (s Style) wraps() bool { return s == Wrapped || s == Head }

const font = "Arial"

// Column is one of a sheet. Its width is in characters.
type Column struct {
	Title string
	Width float64
	Style Style
}

// Styled is a value with another style than its column's.
type Styled struct {
	Value any
	Style Style
}

// Formula is one without its equals sign, and the value that it gives.
type Formula struct {
	Text  string
	Value float64
}

// Book is a workbook in the making. It keeps the first error, which Write returns.
type Book struct {
	file   *excelize.File
	footer string
	styles [styles]int
	sheets []*Sheet
	err    error
}

// New begins a workbook. The note is among its properties, and at the foot of each printed page.
func New(title, creator, note string) *Book {
	b := &Book{file: excelize.NewFile(), footer: "&L&7" + strings.ReplaceAll(clean(note, 110), "&", "&&") + "&R&7&A  &P / &N"}
	b.keep(b.file.SetDocProps(&excelize.DocProperties{Title: clean(title, 255), Creator: clean(creator, 255), Description: clean(note, 255)}))
	b.keep(b.file.SetDefaultFont(font))
	for i := range styles {
		id, err := b.file.NewStyle(i.look())
		b.styles[i] = id
		b.keep(err)
	}
	return b
}

func (b *Book) keep(err error) {
	if b.err == nil {
		b.err = err
	}
}

// Sheet is one of a book. Rows may be added to any sheet at any time.
type Sheet struct {
	Name string
	// Rows counts those written, the head included.
	Rows int

	book    *Book
	stream  *excelize.StreamWriter
	columns []Column
	cells   []any
	widest  int
}

// Sheet adds one, which prints on A4 across. Unless its first column lacks a title, its first row holds
// the titles, stays in view, and can filter the others.
func (b *Book) Sheet(name string, columns ...Column) *Sheet {
	s := &Sheet{Name: name, book: b, columns: columns}
	if len(b.sheets) == 0 {
		b.keep(b.file.SetSheetName("Sheet1", name))
	} else {
		_, err := b.file.NewSheet(name)
		b.keep(err)
	}
	b.sheets = append(b.sheets, s)
	if columns[0].Title != "" { // first, as it resets the sheet's properties
		last, err := excelize.ColumnNumberToName(len(columns))
		b.keep(errors.Join(err, b.file.AutoFilter(name, fmt.Sprint("A1:", last, MostRows), nil)))
	}
	const a4 = 9
	b.keep(errors.Join(
		b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}),
		b.file.SetHeaderFooter(name, &excelize.HeaderFooterOptions{OddFooter: b.footer})))
	stream, err := b.file.NewStreamWriter(name)
	if b.keep(err); b.err != nil {
		return s
	}
	s.stream = stream
	var titles []any
	for i, c := range columns {
		b.keep(stream.SetColWidth(i+1, i+1, c.Width))
		titles = append(titles, Styled{c.Title, Head})
	}
	if columns[0].Title != "" {
		b.keep(stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
		b.keep(b.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: "'" + name + "'!$1:$1", Scope: name}))
		s.Add(titles...)
	}
	return s
}

// Add adds a row of values: each a string, float64, int, Styled or Formula, or nil for an empty cell.
func (s *Sheet) Add(values ...any) {
	if s.Rows++; s.book.err != nil {
		return
	}
	s.cells, s.widest = s.cells[:0], max(s.widest, len(values))
	lines := 1
	for i, value := range values {
		column := s.columns[min(i, len(s.columns)-1)]
		style := column.Style
		if v, ok := value.(Styled); ok {
			value, style = v.Value, v.Style
		}
		c := excelize.Cell{StyleID: s.book.styles[style], Value: value}
		switch v := value.(type) {
		case string:
			if c.Value = clean(v, longestText); v == "" {
				c.Value = nil
			} else if style.wraps() {
				lines = max(lines, linesOf(v, column.Width))
			}
		case Formula:
			c.Formula, c.Value = v.Text, v.Value
		case float64:
			if math.IsNaN(v) || math.IsInf(v, 0) {
				s.book.keep(fmt.Errorf("row %d of the sheet %s holds %g, which is not a finite number", s.Rows, s.Name, v))
			}
			c.Value = visible(v)
		}
		s.cells = append(s.cells, c)
	}
	var row excelize.RowOpts
	if lines > 1 { // not every program fits a row to its text when it opens a file
		row.Height = min(13*float64(lines)+2, excelize.MaxRowHeight)
	}
	s.book.keep(s.stream.SetRow(fmt.Sprint("A", s.Rows), s.cells, row))
}

// linesOf estimates how many lines a text takes in a column.
func linesOf(text string, width float64) int {
	lines, used, room := 1, 0, int(1.08*width)-1 // letters are narrower than the digits that measure a column
	for word := range strings.SplitSeq(text, " ") {
		n := utf8.RuneCountInString(word)
		if used > 0 && used+n > room {
			lines, used = lines+1, 0
		}
		lines, used = lines+max(n-1, 0)/room, used+n%room+1
	}
	return lines
}

// visible returns 0 for a number that is too small for a spreadsheet.
func visible(x float64) float64 {
	if math.Abs(x) < 1e-300 {
		return 0
	}
	return x
}

// longestText is the most characters that a cell is sure to hold, of which some count twice.
const longestText = excelize.TotalCellChars / 2

// clean replaces control characters with spaces, and cuts a text at a number of characters.
func clean(text string, most int) string {
	if text = lang.Printable(text); len(text) > most {
		if runes := []rune(text); len(runes) > most {
			return string(runes[:most-1]) + "…"
		}
	}
	return text
}

// frame returns the file as the library writes it.
func (b *Book) frame() (*zip.Reader, error) {
	var content bytes.Buffer
	for _, s := range b.sheets {
		if b.err == nil {
			b.keep(s.stream.Flush())
		}
	}
	if b.err == nil {
		b.keep(b.file.Write(&content))
	}
	if err := errors.Join(b.err, b.file.Close()); err != nil {
		return nil, err
	}
	return zip.NewReader(bytes.NewReader(content.Bytes()), int64(content.Len()))
}
