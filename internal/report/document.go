package report

import (
	"html/template"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
)

// Document is what a report says in one language, apart from the file format that it is written in.
type Document struct {
	lang.Language
	Kind, Title string
	// Version and Checksum identify the program and the input.
	Version, Checksum string
	Sections          []section

	// Annex is trusted markup, with scripts, that ends the page of HTML.
	Annex template.HTML

	// study is nil unless the report is that of a study.
	study *compare.Study
	// chapter is that of the sections that are begun.
	chapter         chapter
	tables, figures int
}

// newDocument begins a report. Its kind must be translated already, and the title is the user's.
func newDocument(l lang.Language, kind, title, version, checksum string) *Document {
	return &Document{Language: l, Kind: kind, Title: title, Version: version, Checksum: checksum}
}

type section struct {
	Title   string
	Chapter chapter
	Blocks  []block
}

// A block is one element of a section. Only one of its fields is set.
type block struct {
	// Lead is the statement that a document opens with, and Caution one that must not be missed.
	Lead, Caution string
	Heading, Text string
	List          []string
	Facts         []fact
	Table         *table
	Picture       *picture
	// Mount is the id of an empty element that a script of the Annex fills.
	Mount string
}

type fact struct{ Name, Value string }

type table struct {
	Number  int
	Caption string
	// Groups, if any, are headings above the columns, and span them all.
	Groups  []group
	Columns []column
	Rows    []row
}

type group struct {
	Title string
	Span  int
}

type column struct {
	Title string
	Kind  kind
}

// A kind says how the cells of a column are set.
type kind string

const (
	kindText    kind = "text"
	kindName    kind = "name"
	kindValue   kind = "value"
	kindNumber  kind = "number"
	kindCode    kind = "code"
	kindOrigin  kind = "origin"
	kindVerdict kind = "verdict"
)

type row struct {
	// Reference marks the row of the reference case, and Sum one that sums those above it.
	Reference, Sum bool
	Cells          []cell
}

type cell struct {
	Text string
	// Mark is the untranslated origin or verdict, which picks the look of a cell of those kinds.
	Mark string
	// Notes are further lines, in small type.
	Notes []string
	// Above marks a figure that is above the reference's.
	Above bool
}

// A picture is one drawing, or a film of them in which the reader can move about.
type picture struct {
	Number  int
	Caption string
	Frames  []frame
	// Shown is the index of the frame that is seen first, and in print.
	Shown int
}

type frame struct {
	Label   string
	Drawing *chart.Canvas
}

// begin opens a section. The blocks that follow belong to it.
func (d *Document) begin(title string) {
	d.Sections = append(d.Sections, section{Title: title, Chapter: d.chapter})
}

func (d *Document) add(b block) {
	last := &d.Sections[len(d.Sections)-1]
	last.Blocks = append(last.Blocks, b)
}

func (d *Document) say(text string) { d.add(block{Text: text}) }

// caution adds each of some sentences as one that must not be missed.
func (d *Document) caution(sentences ...string) {
	for _, sentence := range sentences {
		d.add(block{Caution: sentence})
	}
}

// addWarnings lists the stored ones under a heading, if there are any.
func (d *Document) addWarnings(warnings []string) {
	if len(warnings) > 0 {
		d.add(block{Heading: d.T("Warnings")})
		d.add(block{List: d.StoredAll(warnings)})
	}
}

// addTable numbers a table and adds it, unless it has no rows.
func (d *Document) addTable(t *table) {
	if len(t.Rows) == 0 {
		return
	}
	d.tables++
	t.Number = d.tables
	d.add(block{Table: t})
}

// addFigure numbers a drawing and adds it, unless it is nil.
func (d *Document) addFigure(drawing *chart.Canvas, caption string) {
	if drawing != nil {
		d.addFilm([]frame{{Drawing: drawing}}, 0, caption)
	}
}

func (d *Document) addFilm(frames []frame, shown int, caption string) {
	d.figures++
	d.add(block{Picture: &picture{Number: d.figures, Caption: caption, Frames: frames, Shown: shown}})
}

// addRow adds a row of plain cells.
func (t *table) addRow(texts ...string) {
	cells := make([]cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	t.Rows = append(t.Rows, row{Cells: cells})
}

// addColumn adds a column with one cell for each row, under the heading of a group.
func (t *table) addColumn(groupTitle string, c column, cells []cell) {
	if n := len(t.Groups); n > 0 && t.Groups[n-1].Title == groupTitle {
		t.Groups[n-1].Span++
	} else {
		t.Groups = append(t.Groups, group{Title: groupTitle, Span: 1})
	}
	t.Columns = append(t.Columns, c)
	for i := range t.Rows {
		t.Rows[i].Cells = append(t.Rows[i].Cells, cells[i])
	}
}
