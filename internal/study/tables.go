package study

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

// A study can name a table in place of some lists. The table becomes that list before anything is
// read, with the places of its cells, so it is checked, changed and cached as if it had been typed.

// maxTableRows bounds a table that a study names.
const maxTableRows = 10_000

var tableName = regexp.MustCompile(`(?i)\.(csv|tsv|txt|xlsx|xls|ods)$`)

// tableColumn is a column, and the key that it gives in each entry of the list.
type tableColumn struct {
	key      string
	limits   units.Range
	names    []string
	optional bool
}

// tableColumns returns the columns of the table for a key, or nil if it takes none.
func tableColumns(key string) []tableColumn {
	along := func(columns ...tableColumn) []tableColumn {
		position := units.Range{Dimension: units.Position, Min: -lengthRange.Max, Max: lengthRange.Max}
		return append([]tableColumn{
			{"from", position, []string{"from", "von", "start", "Anfang", "von Station"}, true},
			{"to", position, []string{"to", "bis", "end", "Ende", "bis Station"}, false},
		}, columns...)
	}
	value := func(in input, names ...string) []tableColumn {
		return along(tableColumn{"value", in.limits, append([]string{in.key, "value", "Wert"}, names...), false})
	}
	switch key {
	case inGradient.key:
		return value(inGradient, "Längsneigung", "Neigung", "Steigung")
	case inRadius.key:
		return value(inRadius, "Kurvenradius", "Bogenradius")
	case inSpeedLimit.key:
		return value(inSpeedLimit, "Geschwindigkeit", "zulässige Geschwindigkeit", "Tempolimit")
	case inLaneWidth.key:
		return value(inLaneWidth, "Fahrstreifenbreite")
	case inSection.key:
		return along(
			tableColumn{"shape", units.Range{}, []string{"shape", "Form", "Profil"}, true},
			tableColumn{"area", areaRange, []string{"area", "Fläche", "Querschnittsfläche"}, false},
			tableColumn{"perimeter", perimeterRange, []string{"perimeter", "Umfang"}, false},
			tableColumn{"width", widthRange, []string{"width", "Breite"}, false},
			tableColumn{"height", heightRange, []string{"height", "Höhe"}, false})
	case inWind.key:
		return []tableColumn{
			{"pressure", windRange, []string{"pressure", "Druck", "Winddruck"}, false},
			{"probability", shareRange, []string{"probability", "Wahrscheinlichkeit", "Häufigkeit", "Anteil"}, false},
		}
	case inHourly.key:
		return []tableColumn{
			{"hour", units.Range{}, []string{"hour", "time", "Stunde", "Uhrzeit"}, false},
			{"vehicles", hourlyRange, []string{"vehicles", "traffic", "Fahrzeuge", "Kfz", "Verkehrsstärke"}, false},
		}
	}
	return nil
}

// tables puts the tables of one study in their places.
type tables struct {
	*reader
	files  *intake.Files
	folder string
	// contents holds the files as they were read, for the checksum.
	contents [][]byte
	known    map[[2]string]*node
}

// expand returns a tree in which each name of a table is replaced by its list. key is the last step of its path.
func (t *tables) expand(n *node, key string) *node {
	if n.kind == scalarNode && tableName.MatchString(n.text) && tableColumns(key) != nil {
		if t.known[[2]string{key, n.text}] == nil {
			t.known[[2]string{key, n.text}] = t.read(n, key)
		}
		return t.known[[2]string{key, n.text}]
	}
	for _, e := range n.entries {
		if value := t.expand(e.value, e.key[strings.LastIndex(e.key, ".")+1:]); value != e.value {
			n = n.with(entry{e.key, e.at, value})
		}
	}
	return n
}

// read returns the list in the table that a node names, or a broken node.
func (t *tables) read(name *node, key string) *node {
	broken := &node{at: name.at}
	path := intake.Beside(t.folder, name.text)
	data, err := t.files.Read(path, table.MaxFile)
	if err != nil {
		fault := intake.FaultsOf(err)[0]
		t.fault(name.at, fmt.Sprintf("%s: %s", name.text, fault.Cause), fault.Remedy)
		return broken
	}
	t.contents = append(t.contents, data)
	var columns []table.Column
	for _, c := range tableColumns(key) {
		columns = append(columns, table.Column{Name: c.names[0], Synonyms: c.names[1:], Required: !c.optional, Dimension: c.limits.Dimension})
	}
	sheet, err := table.Read(path, data, columns)
	list := broken
	if err == nil {
		list = listOf(sheet, tableColumns(key))
		t.warnings = append(t.warnings, findings(sheet.Warnings)...)
		err = sheet.Err()
	}
	if err != nil {
		t.faults = append(t.faults, findings(intake.FaultsOf(err))...)
		return broken
	}
	if key == inHourly.key {
		return t.byHour(list)
	}
	return list
}

// listOf returns a map for each row. It leaves its faults in the table.
func listOf(sheet *table.Table, columns []tableColumn) *node {
	header := sheet.Header(columns[1].names[0])
	list := &node{kind: listNode, at: position{file: sheet.File, line: header.Line, column: 1}}
	if len(sheet.Rows) == 0 || len(sheet.Rows) > maxTableRows {
		header.Fail(fmt.Sprintf("the table has %d rows", len(sheet.Rows)), fmt.Sprintf("give it from 1 to %d", maxTableRows))
		return list
	}
	for i, row := range sheet.Rows {
		item := &node{kind: mapNode, at: position{file: sheet.File, line: row.Line, column: 1}}
		for _, c := range columns {
			cell := row.Cell(c.names[0])
			if cell.Empty() && (c.optional || c.key == "to" && i == len(sheet.Rows)-1) {
				continue
			}
			text, ok := cell.Word()
			if ok && c.limits != (units.Range{}) {
				var err error
				text, err = cell.Written(c.limits)
				if bad, failed := errors.AsType[*units.Error](err); failed {
					cell.Fail(bad.Cause, bad.Remedy)
				}
			}
			at := position{file: sheet.File, line: cell.Line, column: cell.Column}
			item.entries = append(item.entries, entry{c.key, at, &node{kind: scalarNode, at: at, text: text}})
		}
		list.items = append(list.items, item)
	}
	return list
}

var leadingHour = regexp.MustCompile(`^(\d{1,2})(?:[:.]00)?(?: ?(?:h|Uhr))?( ?[-–] ?\d.*)?$`)

// byHour returns the vehicles of the 24 hours from midnight. The rows name them from 0 to 23, or from 1 to 24 by their ends.
func (t *tables) byHour(list *node) *node {
	hours := make([]*node, 25)
	for _, item := range list.items {
		hour, written := len(hours), item.get("hour")
		if match := leadingHour.FindStringSubmatch(written.text); match != nil {
			hour, _ = strconv.Atoi(match[1])  // the pattern allows only digits
			if hour == 24 && match[2] != "" { // a span names its start
				hour = 0
			}
		}
		if hour >= len(hours) || hours[hour] != nil {
			t.fault(written.at, fmt.Sprintf("%q is not an hour, or is one that came before", written.text), "name each hour once, from 0 to 23")
			return &node{at: list.at}
		}
		hours[hour] = item.get("vehicles")
	}
	if hours[0] == nil {
		hours = hours[1:]
	}
	if len(list.items) != 24 || slices.Contains(hours[:24], nil) {
		t.fault(list.at, "the table does not have each of the 24 hours once", "give one row for each hour, from 0 to 23")
		return &node{at: list.at}
	}
	return &node{kind: listNode, at: list.at, items: hours[:24]}
}
