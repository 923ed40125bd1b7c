package table

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

var (
	umlauts   = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")
	bracketed = regexp.MustCompile(`^(?s)[(\[]\s*(?:in )?(.*?)\s*[)\]]$`)
	scaled    = regexp.MustCompile(`(?i)1[ .,']?000|10\^|\b(tsd|tausend|thousands?|mio|million(s|en)?|k)\b`)
	unitWords = map[string]string{
		"day": "d", "days": "d", "tag": "d", "tage": "d", "percent": "%", "prozent": "%", "pct": "%",
		"kmh": "km/h", "kph": "km/h", "euro": "EUR", "meter": "m", "metres": "m", "meters": "m", "qm": "m2",
	}
)

// Key reduces a header or the name of a choice to its letters and digits, in lower case and without umlauts.
func Key(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, umlauts.Replace(strings.ToLower(text)))
}

// names finds a column by the Key of its name or of a synonym.
type names map[string]Column

func namesOf(columns []Column) names {
	n := names{}
	for _, c := range columns {
		for _, synonym := range c.Synonyms {
			n[Key(synonym)] = c
		}
	}
	for _, c := range columns {
		n[Key(c.Name)] = c
	}
	return n
}

// match returns the column of a header, and the unit that follows its name.
func (n names) match(header string) (c Column, unit string, ok bool) {
	if len(header) > 200 {
		return Column{}, "", false
	}
	// The longest name counts: "damage_class (fire)" is damage_class_fire, and not damage_class with a unit.
	whole, known := n[Key(header)]
	for i := len(header); i > 0; {
		if i = strings.LastIndexAny(header[:i], "(["); i <= 0 {
			break
		}
		parts := bracketed.FindStringSubmatch(header[i:])
		if c, ok = n[Key(header[:i])]; ok && parts != nil && (!known || c.Name == whole.Name) {
			return c, spell(parts[1]), true
		}
	}
	if known {
		if strings.HasSuffix(header, "%") {
			unit = "%"
		}
		return whole, unit, true
	}
	// Without brackets, only a unit of the column's own dimension counts: length_km, "length in m".
	for i, r := range header {
		if !strings.ContainsRune(" _/,\n", r) {
			continue
		}
		if c, ok = n[Key(header[:i])]; ok {
			unit = spell(strings.TrimPrefix(strings.TrimSpace(strings.ReplaceAll(header[i+1:], "_", " ")), "in "))
			if unit != "" && c.takes(unit) == nil {
				return c, unit, true
			}
		}
	}
	return Column{}, "", false
}

// spell writes a header's unit as package units knows it.
func spell(unit string) string {
	unit = strings.NewReplacer(" per ", "/", " pro ", "/", " je ", "/").Replace(unit)
	if word, ok := unitWords[strings.ToLower(unit)]; ok {
		return word
	}
	return unit
}

// plain reports whether the column holds text, or numbers without a unit.
func (c Column) plain() bool { return c.Dimension == units.Number || c.Dimension == units.Count }

// scales reports whether a note on plain numbers says that they are not meant as they stand.
func scales(note string) bool { return note == "%" || scaled.MatchString(note) }

func (c Column) takes(unit string) error {
	_, err := units.Parse("1.0e0 "+unit, c.Dimension)
	return err
}

// find returns the index of the row that is most like the header, and how many columns it has.
func (n names) find(rows []Row) (index, found int) {
	for i, row := range rows[:min(len(rows), maxTitle+1)] {
		seen := map[string]bool{}
		for _, v := range row.values {
			if c, _, ok := n.match(v.text); ok {
				seen[c.Name] = true
			}
		}
		if len(seen) > found {
			index, found = i, len(seen)
		}
	}
	return index, found
}

// newTable finds the header among rows, and makes a table of what is below it.
func newTable(name string, rows []Row, columns []Column, separator byte) (*Table, error) {
	if len(rows) == 0 {
		return nil, refusal(name, 1, 1, "the table is empty", "give a header, and the rows below it")
	}
	known := namesOf(columns)
	at, found := known.find(rows)
	if found == 0 {
		return nil, refusal(name, rows[0].Line, 1, "the table has no header", "name the columns in a row above the data: "+listed(columns))
	}
	t := &Table{File: name, columns: map[string]*column{}, separator: separator}
	for i := range rows {
		rows[i].table = t
	}
	t.header, t.Rows = rows[at], rows[at+1:]
	for i, v := range t.header.values {
		t.addColumn(known, Cell{Text: v.text, Line: t.header.Line, Column: i + 1, table: t})
	}
	for _, c := range columns {
		if c.Required && !t.Has(c.Name) {
			Cell{Line: t.header.Line, Column: 1, table: t}.Fail(fmt.Sprintf("the header lacks the column %q", c.Name), "add it")
		}
	}
	if err := t.Err(); err != nil {
		return nil, err
	}
	if separator != 0 {
		t.checkWidths()
	}
	t.surveyMarks()
	return t, nil
}

func (t *Table) addColumn(known names, header Cell) {
	c, unit, ok := known.match(header.Text)
	switch {
	case header.Empty():
	case !ok:
		t.Unknown = append(t.Unknown, header)
	case t.Has(c.Name):
		header.Fail(fmt.Sprintf("%q is the column %q again, after column %d", header.Text, c.Name, t.columns[c.Name].index+1), "delete or rename one of them")
	default:
		t.columns[c.Name] = &column{Column: c, index: header.Column - 1, unit: unit}
		if c.plain() && scales(unit) {
			header.Fail(fmt.Sprintf("the header %q scales its numbers", header.Text), "write them out in full")
		} else if !c.plain() && unit != "" && c.takes(unit) != nil {
			header.Fail(fmt.Sprintf("the header %q has the wrong unit", header.Text), remedyOf(c.takes(unit)))
		}
	}
}

// listed names the required columns, or all if none is required.
func listed(columns []Column) string {
	var all, required []string
	for _, c := range columns {
		all = append(all, c.Name)
		if c.Required {
			required = append(required, c.Name)
		}
	}
	if len(required) > 0 {
		all = required
	}
	return strings.Join(all, ", ")
}

// WarnOfSlips warns of each unknown header that is nearly that of a column which the table lacks. It returns the others.
func (t *Table) WarnOfSlips(columns []Column) (others []Cell) {
	const longest = 40 // spares the search for a header that is longer than any known one
	known := make([]string, len(columns))
	for i, c := range columns {
		known[i] = c.Name
	}
	for _, header := range t.Unknown {
		meant, near := "", false
		if len(header.Text) <= longest {
			meant, near = intake.Nearest(header.Text, known)
		}
		if near && !t.Has(meant) {
			t.Warnings = append(t.Warnings, header.Fault(fmt.Sprintf("the column %q is unknown, and has no effect", header.Text), fmt.Sprintf("did you mean %q?", meant)))
		} else {
			others = append(others, header)
		}
	}
	return others
}
