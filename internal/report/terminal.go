package report

import (
	"strings"
	"unicode/utf8"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/compare"
)

const (
	terminalWidth = 100
	// widestCell is the width at which a name continues on the next line.
	widestCell = 32
	columnGap  = "  "
)

// writeParagraph breaks a text at its spaces, and inside a word that is longer than a line.
func writeParagraph(b *strings.Builder, text string) {
	rest := []rune(lang.Printable(text))
	for len(rest) > terminalWidth {
		end := terminalWidth
		for end > 0 && rest[end] != ' ' {
			end--
		}
		next := end + 1
		if end == 0 {
			end, next = terminalWidth, terminalWidth
		}
		writeLine(b, []string{string(rest[:end])})
		rest = rest[next:]
	}
	writeLine(b, []string{string(rest)})
}

func writeParagraphs(b *strings.Builder, texts []string) {
	for _, text := range texts {
		writeParagraph(b, text)
	}
}

// writeTable writes a table in as many parts as it needs, each with the first column.
func writeTable(b *strings.Builder, t *table) {
	columns := textColumns(t)
	names, rest := columns[0], columns[1:]
	for len(rest) > 0 {
		n := fitting(rest, terminalWidth-names.width)
		writeColumns(b, append([]textColumn{names}, rest[:n]...))
		if rest = rest[n:]; len(rest) > 0 {
			b.WriteByte('\n')
		}
	}
}

// A textColumn is a column set in a fixed width. Its first cell is its title.
type textColumn struct {
	group string
	cells []string
	width int
	right bool
}

func textColumns(t *table) []textColumn {
	var columns []textColumn
	for _, g := range t.Groups {
		for range g.Span {
			i := len(columns)
			c := textColumn{group: g.Title, cells: []string{lang.Printable(t.Columns[i].Title)}, right: t.Columns[i].Kind == kindNumber}
			for _, r := range t.Rows {
				c.cells = append(c.cells, lang.Printable(r.Cells[i].Text))
			}
			for _, text := range c.cells {
				c.width = max(c.width, min(utf8.RuneCountInString(text), widestCell))
			}
			columns = append(columns, c)
		}
	}
	return columns
}

// fitting counts the columns that fit into some room, and keeps their groups whole if it can.
func fitting(columns []textColumn, room int) int {
	whole := 0
	for whole < len(columns) {
		n := groupLength(columns[whole:])
		if room -= len(columnGap) + groupWidth(columns[whole:whole+n]); room >= 0 {
			whole += n
			continue
		}
		if whole > 0 {
			return whole
		}
		for ; n > 1 && room < 0; n-- {
			room += len(columnGap) + columns[n-1].width
		}
		return n
	}
	return whole
}

// groupLength counts the columns that belong to the group of the first.
func groupLength(columns []textColumn) int {
	n := 1
	for n < len(columns) && columns[n].group == columns[0].group && columns[0].group != "" {
		n++
	}
	return n
}

func cellsWidth(columns []textColumn) int {
	width := -len(columnGap)
	for _, c := range columns {
		width += len(columnGap) + c.width
	}
	return width
}

func groupWidth(columns []textColumn) int {
	return max(cellsWidth(columns), utf8.RuneCountInString(columns[0].group))
}

func writeColumns(b *strings.Builder, columns []textColumn) {
	var titles, rules []string
	for rest := columns; len(rest) > 0; {
		g := rest[:groupLength(rest)]
		width := groupWidth(g)
		g[0].width += width - cellsWidth(g)
		titles = append(titles, pad(g[0].group, width, false))
		rules = append(rules, strings.Repeat("-", width))
		rest = rest[len(g):]
	}
	writeLine(b, titles)
	for i := range columns[0].cells {
		writeRow(b, columns, i)
		if i == 0 {
			writeLine(b, rules)
		}
	}
}

// writeRow writes one cell of each column, on as many lines as the longest needs.
func writeRow(b *strings.Builder, columns []textColumn, i int) {
	for line, more := 0, true; more; line++ {
		more = false
		fields := make([]string, len(columns))
		for j, c := range columns {
			text := []rune(c.cells[i])
			from, to := min(line*c.width, len(text)), min((line+1)*c.width, len(text))
			fields[j] = pad(string(text[from:to]), c.width, c.right)
			more = more || to < len(text)
		}
		writeLine(b, fields)
	}
}

func writeLine(b *strings.Builder, fields []string) {
	b.WriteString(strings.TrimRight(strings.Join(fields, columnGap), " "))
	b.WriteByte('\n')
}

func pad(text string, width int, right bool) string {
	space := strings.Repeat(" ", width-utf8.RuneCountInString(text))
	if right {
		return space + text
	}
	return text + space
}

// tight writes money without spaces, so that a line in a terminal can be cut into fields.
func tight(s *compare.Study) func(float64) string {
	return func(x float64) string { return strings.ReplaceAll(s.Money(x), "\u00a0", "") }
}
