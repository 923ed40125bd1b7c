package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/results"
)

// rankingTerms names the weights, the gradings and their scales.
var rankingTerms = map[string]lang.Phrase{
	"weight users":        lang.Mark("Weight of the users"),
	"weight structure":    lang.Mark("Weight of the structure"),
	"weight traffic":      lang.Mark("Weight of the traffic"),
	"weight damage_class": lang.Mark("Share of the damage class in the structure's grade; the rest is the cost of rebuilding"),
	"users":               lang.Mark("Grade of the users, by deaths with aversion"),
	"damage_class":        lang.Mark("Grade of the damage class"),
	"rebuilding_cost":     lang.Mark("Grade of the cost of rebuilding, in EUR"),
	"vehicle_hours":       lang.Mark("Grade of the extra vehicle-hours"),
	"trips_cut_off":       lang.Mark("Grade of the trips without a route; the traffic takes the higher of the two"),
	"linear":              lang.Mark("linear"),
	"log":                 lang.Mark("logarithmic"),
	"steps":               lang.Mark("in steps"),
}

// rankingBasis adds the method, and the settings with their origins.
func rankingBasis(d *Document, r *results.Ranking) {
	origin := func(o string) cell { return cell{Text: d.Stored(o), Mark: o} }
	columns := []column{{d.T("Setting"), kindText}, {d.T("Value"), kindText}, {d.T("Origin"), kindOrigin}}
	d.begin(d.T("Grades and weights"))
	d.say(d.T("The procedure is that of the project SKRIBT. For each initiating event it grades the harm to users, structure and traffic, and takes the weighted mean over the events. " +
		"Every event has the probability 1 unless the owner gives another, so scores only compare structures, and are no risk a year."))
	d.say(d.T("Deaths count with aversion, as the sum of P·A·√A over the end states, where A is the deaths. In tunnels, those of fires and chlorine are simulated. " +
		"All others are the people within a stated reach, times a stated lethality. The damage to a structure is an input from the owner's engineer, and is not calculated."))
	t := &table{Caption: d.T("The weights, and the points of each transfer function as input → grade."), Columns: columns}
	for _, w := range r.Weights {
		t.Rows = append(t.Rows, row{Cells: []cell{{Text: d.Of(rankingTerms["weight "+w.Key])}, {Text: d.Number(w.Value)}, origin(w.Origin)}})
	}
	for _, g := range r.Gradings {
		var points []string
		for _, p := range g.Points {
			input := d.Plain(p[0])
			if p[0] >= 1000 {
				input = d.Whole(p[0])
			}
			points = append(points, input+" → "+d.Plain(p[1]))
		}
		value := cell{Text: strings.Join(points, "; "), Notes: []string{d.Of(rankingTerms[g.Scale])}}
		t.Rows = append(t.Rows, row{Cells: []cell{{Text: d.Of(rankingTerms[g.Name])}, value, origin(g.Origin)}})
	}
	d.addTable(t)

	d.begin(d.T("Further settings"))
	d.say(rankingSettings(r, d.Language) + d.T(" Each structure lists the inputs that are assumed for it. The assumed reaches, costs and closures are placeholders, and come from no calculation."))
	if r.NetworkSHA256 != "" {
		d.say(d.T("SHA-256 of the network's files: %s", r.NetworkSHA256))
	}
	columns = slices.Clone(columns)
	columns[0].Kind = kindCode
	add := func(caption string, values []results.RankingValue, shown func(results.RankingValue) bool) {
		t := &table{Caption: caption, Columns: columns}
		for _, v := range values {
			if shown(v) {
				t.Rows = append(t.Rows, row{Cells: []cell{{Text: v.Key}, {Text: d.Value(v.Value)}, origin(v.Origin)}})
			}
		}
		d.addTable(t)
	}
	d.add(block{Mount: "settings"})
	add(d.T("The inputs of a structure whose row and type give no other."), r.Defaults, func(results.RankingValue) bool { return true })
	add(d.T("The parameters that the settings change, and what each damage class is taken to mean. The JSON file lists all."), r.Parameters,
		func(v results.RankingValue) bool { return v.Origin == "study" || strings.HasPrefix(v.Key, "class.") })
}
