package table

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// format is what a workbook's number format says about the meaning of a number.
type format struct {
	kind  kind
	zeros int    // the digits that a whole number is padded to
	unit  string // the text that is shown after the number
}

// formats holds that of each style.
type formats []format

func (all formats) of(style int32) format {
	if style < 0 || int(style) >= len(all) {
		return format{}
	}
	return all[style]
}

func (w *workbook) readFormats(part string) error {
	type numberFormat struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Custom []numberFormat `xml:"numFmts>numFmt"`
		Cells  []numberFormat `xml:"cellXfs>xf"`
	}
	if err := w.decode(part, &styles); err != nil {
		return err
	}
	custom := map[int]format{}
	for _, f := range styles.Custom {
		custom[f.ID] = formatOf(f.Code)
	}
	for _, style := range styles.Cells {
		f, ok := custom[style.ID]
		switch id := style.ID; {
		case ok:
		case id == 9 || id == 10:
			f.kind = percent
		case 14 <= id && id <= 22 || 45 <= id && id <= 47:
			f.kind = date
		}
		w.formats = append(w.formats, f)
	}
	return nil
}

var (
	// literal is the parts of a number format that do not show the number: texts, padding, colours.
	literal = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|(?i:general|standard)`)
	// suffix is the text after the digits of a positive number. A comma before it would show the
	// number in thousands, and the text is then not the unit of what the cell holds.
	suffix = regexp.MustCompile(`^(?:"[^"]*"|\\.|[^;"\\])*?(?:[0#?]|(?i:general|standard))((?:"[^"]*"|[\\_].| )*)(?:;|$)`)
	// markup is what a suffix has beside its text.
	markup = regexp.MustCompile(`["\\]|_.`)
)

func formatOf(code string) format {
	var f format
	if parts := suffix.FindStringSubmatch(code); parts != nil {
		f.unit = spell(strings.TrimSpace(markup.ReplaceAllString(parts[1], "")))
	}
	switch code = literal.ReplaceAllString(code, ""); {
	case strings.Contains(code, "%"):
		f.kind = percent
	case strings.ContainsAny(code, "dmyhsDMYHS"):
		f.kind = date
	case strings.Trim(code, "0") == "":
		f.zeros = min(len(code), 30)
	}
	return f
}

// takeShownUnits reads a number whose format shows it as 2.5 km as if that had been typed. It warns
// once for each column of any other text after a number that may change its meaning.
func (t *Table) takeShownUnits(all formats) {
	for _, c := range slices.SortedFunc(maps.Values(t.columns), func(a, b *column) int { return a.index - b.index }) {
		i, fits, warned := c.index, map[string]bool{}, false
		for _, row := range t.Rows {
			if i >= len(row.values) || row.values[i].kind != number {
				continue
			}
			v := &row.values[i]
			unit := all.of(v.style).unit
			if unit == "" {
				continue
			}
			if _, tried := fits[unit]; !tried {
				fits[unit] = !c.plain() && c.takes(unit) == nil
			}
			switch {
			case fits[unit]:
				*v = value{text: asDecimal(v.text) + " " + unit}
			case !warned && (!c.plain() || scales(unit)):
				warned = true
				t.Warnings = append(t.Warnings, row.Cell(c.Name).Fault(
					fmt.Sprintf("the cell's format shows %q after the number, which has no effect, here or in any later row", unit),
					"check that the numbers are in the unit of the column"))
			}
		}
	}
}
