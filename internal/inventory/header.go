package inventory

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"example.com/tunnelrisk/internal/exchange/table"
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

// noteUnknown warns of each header that is nearly a known one, and once of all others.
func (r *reader) noteUnknown(t *table.Table) {
	others := t.WarnOfSlips(columns())
	if len(others) == 0 {
		return
	}
	names := make([]string, len(others))
	for i, header := range others {
		names[i] = header.Text
	}
	r.warn(others[0].Fault("these columns are unknown, and have no effect: "+strings.Join(names, ", "), "rename any that is meant as an input"))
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
