package inventory

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
)

// readRows reads every cell. With sound settings it also finds what the rows lack.
func (r *reader) readRows(t *table.Table, sound bool) {
	first := len(r.Warnings)
	r.noteUnknown(t)
	r.notePartialCounts(t)
	for _, sheet := range t.Unread {
		t.Header("id").Fail(fmt.Sprintf("the sheet %q holds an inventory too, whose rows would be left out", sheet), "move them to the first such sheet, or hide it")
	}
	if len(t.Rows) == 0 {
		t.Header("id").Fail("the inventory has no rows", "add one for each bridge and tunnel")
	}
	var present []slot
	var keys []string
	for i, s := range slots {
		if t.Has(slotKeys[i]) {
			present, keys = append(present, s), append(keys, slotKeys[i])
		}
	}
	for _, row := range t.Rows {
		s := r.readRow(row, present, keys)
		r.Structures = append(r.Structures, s)
		if sound && !s.faulty {
			r.Settings.screen(s)
			r.noteForeign(s)
			s.check()
		}
	}
	r.assignMeasures()
	r.Warnings = slices.Insert(r.Warnings, first, t.Warnings...) // reading a cell may add to them
}

func (r *reader) readRow(row table.Row, present []slot, keys []string) *Structure {
	own := &layer{}
	s := &Structure{Name: row.Cell("name").Text, Type: row.Cell("type").Text, row: row, layers: [3]*layer{own, {}, &r.Settings.defaults}}
	id := row.Cell("id")
	if s.ID, _ = id.Word(); s.ID != "" {
		if first := r.byID[s.ID]; first != nil {
			id.Fail(fmt.Sprintf("%q is a duplicate, first given in row %d", s.ID, first.row.Line), "give each structure an id of its own")
		} else {
			r.byID[s.ID] = s
		}
	}
	kind, hasKind := kinds.cell(row.Cell("kind"))
	s.Kind = Kind(kind)
	sound := hasKind
	for i, at := range present {
		if cell := row.Cell(keys[i]); !cell.Empty() {
			v, ok := definitions[at.input].cell(cell)
			own.add(at, v)
			sound = sound && ok
		}
	}
	if cell := row.Cell("type"); !cell.Empty() && len(r.Settings.types) > 0 {
		if l := r.Settings.types[table.Key(s.Type)]; l != nil {
			s.layers[1] = l
		} else {
			cell.Fail(fmt.Sprintf("the settings have no type %q", s.Type), intake.Suggest(s.Type, r.Settings.typeNames))
			sound = false
		}
	}
	if cell := row.Cell("link"); !cell.Empty() {
		s.Links, s.Link = r.Settings.Roads.links(cell), cell.Fault("", "")
	}
	s.named = r.Settings.namedMeasures(row.Cell("measures"))
	s.faulty = hasKind && !r.readStudy(s) || !sound
	return s
}

// cell returns the value of a cell, or fails it.
func (d *definition) cell(c table.Cell) (float64, bool) {
	if v, ok := d.word(c.Text); ok {
		return v, true
	}
	if d.choices == nil {
		return c.Quantity(d.limits)
	}
	if _, ok := c.Word(); ok {
		c.Fail(fmt.Sprintf("it cannot be %q", c.Text), d.remedy())
	}
	return 0, false
}
