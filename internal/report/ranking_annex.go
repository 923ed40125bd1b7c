package report

import (
	"embed"
	"encoding/json"
	"html/template"
	"regexp"
	"strconv"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/results"
)

var (
	//go:embed assets/ranking/*.js
	rankingModules embed.FS
	//go:embed assets/ranking/style.css
	rankingStyle string
)

// rankingScript joins the modules into one, since a page that needs no other file can import none.
// So they share one scope, and each must follow those that it imports.
func rankingScript() string {
	imports := regexp.MustCompile(`(?m)^import [^;]*;\r?\n`)
	var script []byte
	for _, name := range []string{"common", "detail", "table", "map", "page"} {
		module, _ := rankingModules.ReadFile("assets/ranking/" + name + ".js") // it is embedded
		script = append(script, imports.ReplaceAll(module, nil)...)
	}
	return string(script)
}

// rankingData is what the page's script reads. Its types in assets/ranking/common.js name the entries of the lists.
type rankingData struct {
	Texts   map[string]string `json:"texts"`
	Weights []float64         `json:"weights"`
	Rows    [][]any           `json:"rows"`
	// Shared holds each distinct list of figures once, as text, so that a large page loads quickly.
	Shared   []string             `json:"shared"`
	Measures []results.Protection `json:"measures"`
	Roads    [][4]float64         `json:"roads"`

	known  map[string]int
	buffer []byte
}

func (d *rankingData) share(text []byte) int {
	i, ok := d.known[string(text)]
	if !ok {
		i, d.Shared = len(d.Shared), append(d.Shared, string(text))
		d.known[d.Shared[i]] = i
	}
	return i
}

// shareFigures keeps four significant digits.
func (d *rankingData) shareFigures(figures []float64) int {
	d.buffer = d.buffer[:0]
	for _, x := range figures {
		d.buffer = append(strconv.AppendFloat(d.buffer, x, 'g', 4, 64), ' ')
	}
	return d.share(d.buffer)
}

func (d *rankingData) add(s *results.Structure) {
	row := []any{s.ID, s.Name, s.Kind, s.Type, s.Screened, s.Rule, s.Rank, s.Tied, s.BestRank, s.WorstRank, s.Coordinates, nil, nil}
	if c := s.Criticality; c != nil {
		e, codes := &c.Events, d.buffer[:0]
		for _, code := range e.Code {
			codes = append(append(codes, code...), ' ')
		}
		lists := []int{d.share(codes), d.share([]byte(c.Assumed))}
		for _, figures := range [][]float64{
			lossFigures(c.FullClosure), lossFigures(c.PartialClosure), e.Weight, e.Probability, e.Deaths, e.Users, e.UsersGrade, e.DamageClass,
			e.RebuildingCost, e.DamageGrade, e.CostGrade, e.CapacityLeft, e.DaysClosed, e.VehicleHours, e.TripsCutOff, e.TrafficGrade,
		} {
			lists = append(lists, d.shareFigures(figures))
		}
		row[11], row[12] = []float64{c.Score, c.UsersGrade, c.StructureGrade, c.TrafficGrade, c.Importance}, lists
	}
	d.Rows = append(d.Rows, row)
}

func lossFigures(loss *results.DailyLoss) []float64 {
	switch {
	case loss == nil:
		return nil
	case loss.NetworkVehicleHours == nil:
		return []float64{loss.VehicleHours, loss.TripsCutOff}
	}
	return []float64{loss.VehicleHours, loss.TripsCutOff, *loss.NetworkVehicleHours}
}

// rankingAnnex returns the data and the script of the sortable table and the map.
func rankingAnnex(r *results.Ranking, l lang.Language) (template.HTML, error) {
	d := &rankingData{Texts: rankingTexts(l), Measures: r.Measures, Roads: r.Roads, known: map[string]int{}}
	for _, w := range r.Weights {
		d.Weights = append(d.Weights, w.Number)
	}
	for i := range r.Structures {
		d.add(&r.Structures[i])
	}
	// Marshal writes < as \u003c, so no name can end the element.
	data, err := json.Marshal(d)
	return template.HTML("\n<style>\n" + rankingStyle + "</style>\n<script type=\"application/json\" id=\"ranking-data\">" +
		string(data) + "</script>\n<script type=\"module\">\n" + rankingScript() + "</script>"), err
}

// rankingTexts returns the script's texts. It fills in each {}.
func rankingTexts(l lang.Language) map[string]string {
	texts := map[string]string{
		"mark": l.Number("0.5")[1:2], "search": l.T("Search by id, name or type"), "all": l.T("all structures"),
		"previous": l.T("Previous page"), "next": l.T("Next page"), "shown": l.T("Rows {} to {} of {}. Choose a heading to sort, and an id to take its score apart."),
		"nothing": l.T("No structure matches."), "rank": l.T("Rank"), "range": l.T("Range##of ranks"), "id": l.T("Id"), "name": l.T("Name"), "kind": l.T("Kind##of structure"),
		"score": l.T("Score"), "parts": l.T("Parts of the score"), "users": l.T("Users"), "structure": l.T("Structure##one of many"), "traffic": l.T("Traffic"),
		"importance": l.T("Other importance"), "factor": l.T("Factor"), "event": l.T("Event"), "weight": l.T("Weight"), "probability": l.T("Prob."),
		"deaths": l.T("Deaths##of an event"), "averse": l.T("With aversion"), "grade": l.T("Grade"), "class": l.T("Class##of damage"), "cost": l.T("Cost (EUR)"),
		"open": l.T("Open##share of the capacity"), "days": l.T("Days"), "hours": l.T("Vehicle-hours"), "cutOff": l.T("Trips cut off"), "mean": l.T("Weighted mean"),
		"rule": l.T("Screened by the rule: {}."), "unscored": l.T("It has not been evaluated."),
		"full": l.T("A day of full closure:"), "partial": l.T("A day of partial closure:"),
		"stated": l.T("{} extra vehicle-hours on the stated detour."), "network": l.T("{} extra vehicle-hours for its own users, and {} in the whole network."),
		"stranded": l.T("{} trips have no route."), "assumed": l.Stored("assumed"),
		"measure": l.T("{}: the score becomes {}, for {} EUR a year."), "newRank": l.T("The rank becomes {}."),
		"zoomIn": l.T("Zoom in"), "zoomOut": l.T("Zoom out"), "whole": l.T("Show all"), "map": l.T("Map"),
		"mapHelp": l.T("Drag to move. Choose a structure to see it in the table."), "settings": l.T("Show the settings"),

		"B01": l.T("continuous pool fire"), "B02": l.T("spontaneous pool fire"), "B03": l.T("jet fire"), "S": l.T("spreading"),
		"E01": "BLEVE", "E02": l.T("large explosion"), "E03": l.T("medium explosion"), "E04": l.T("small explosion"),
		"K01": l.T("chlorine, continuous"), "K02": l.T("chlorine, spontaneous"), "TN01": l.T("flooding"), "BN01": l.T("storm"),
	}
	for word, phrase := range structureWords {
		texts[word] = l.Of(phrase)
	}
	return texts
}
