package inventory

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
)

var columns = sync.OnceValue(func() []table.Column {
	all := []table.Column{
		{Name: "id", Synonyms: []string{"Nummer", "Nr", "Bauwerksnummer", "BW-Nr", "structure id"}, Required: true},
		{Name: "kind", Synonyms: kinds.names[1:], Required: true},
		{Name: "name", Synonyms: []string{"Bauwerksname", "Bezeichnung"}},
		{Name: "type", Synonyms: []string{"Typ", "Bauart", "Bauwerkstyp"}},
		{Name: "link", Synonyms: []string{"links", "link id", "Kante", "Strecke"}},
		{Name: "study", Synonyms: []string{"Studie"}},
		{Name: "case", Synonyms: []string{"Fall", "Planfall"}},
		{Name: "measures", Synonyms: []string{"measure", "Maßnahmen", "Maßnahme"}},
	}
	for _, s := range slots {
		if s.input != Weight {
			all = append(all, s.column())
		}
	}
	return all
})

// nearColumn spares the search for a header that is longer than any known one.
func nearColumn(header string, known []string) (string, bool) {
	if len(header) > 40 {
		return "", false
	}
	return intake.Nearest(header, known)
}

// noteUnknown warns of each header that is nearly a known one, and once of all others.
func (r *reader) noteUnknown(t *table.Table) {
	var known, others []string
	for _, c := range columns() {
		known = append(known, c.Name)
	}
	for _, header := range t.Unknown {
		if meant, near := nearColumn(header.Text, known); near && !t.Has(meant) {
			r.warn(header.Fault(fmt.Sprintf("the column %q is unknown, and has no effect", header.Text), fmt.Sprintf("did you mean %q?", meant)))
		} else {
			others = append(others, header.Text)
		}
	}
	if len(others) > 0 {
		first := t.Unknown[slices.IndexFunc(t.Unknown, func(c table.Cell) bool { return c.Text == others[0] })]
		r.warn(first.Fault("these columns are unknown, and have no effect: "+strings.Join(others, ", "), "rename any that is meant as an input"))
	}
}

// perPart finds a header's note that its counts are for an hour, or for a part of the road.
var perPart = regexp.MustCompile(`(?i)(/ ?|\b(per|pro|je|each|one|eine) )(h|hr|hour|std|stunde|dir|direction|way|(fahrt)?richtung|tube|röhre|lane|fahrstreifen|spur)\b`)

// notePartialCounts warns of headers such as "lanes (per direction)", as nothing is converted.
func (r *reader) notePartialCounts(t *table.Table) {
	for _, in := range []Input{Lanes, AADT, Capacity} {
		if note := t.Unit(in.Key()); perPart.MatchString(note) {
			r.warn(t.Header(in.Key()).Fault(fmt.Sprintf("the header says %q, which has no effect", note),
				"count all directions and tubes together, and vehicles for a whole day"))
		}
	}
}
