package report

import (
	"io"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/results"
)

// The rows that a ranking's fixed tables show. The page's script shows all structures.
const (
	listedStructures = 25
	listedMeasures   = 50
	listedWarnings   = 100
)

// Ranking returns the report of a ranked inventory.
func Ranking(r *results.Ranking, l lang.Language) (*Document, error) {
	d := newDocument(l, l.T("Ranking by criticality"), r.Title, r.Program.Version, r.InputSHA256)
	d.begin(d.T("Result##of a ranking"))
	d.add(block{Lead: rankingLead(r, l)})
	d.caution(rankingCautions(r, l)...)
	if text := rankingStability(r, l); text != "" {
		d.say(text)
	}

	d.begin(d.T("Ranking"))
	d.say(d.T("The score is the weighted mean of the grades for users, structure and traffic, times the factor for other importance. " +
		"A sign = marks a tie. The range is that of the rank as the weights vary."))
	d.add(block{Mount: "ranking"})
	d.addTable(rankingTable(r, l, listedStructures))
	if slices.ContainsFunc(r.Structures, func(s results.Structure) bool { return s.Coordinates != nil }) {
		d.begin(d.T("Map"))
		d.say(d.T("Circles are bridges, and squares are tunnels. The larger and darker, the higher the score. Grey ones have no score."))
		d.add(block{Mount: "map"})
	}
	if len(r.Measures) > 0 {
		d.begin(d.T("Protective measures"))
		d.say(d.T("Each measure is appraised alone, at one structure. Its effect is the fall of that structure's score; lives are not turned into money. " +
			"A logarithmic grade falls as much for a small structure as for a large one when its harm is halved, so look at the rank and at what is avoided too."))
		d.addTable(protectionTable(r, l, listedMeasures, true))
	}
	rankingBasis(d, r)
	if len(r.Warnings) > 0 {
		d.begin(d.T("Warnings about the input"))
		d.add(block{List: d.StoredAll(r.Warnings[:min(len(r.Warnings), listedWarnings)])})
		if more := len(r.Warnings) - listedWarnings; more > 0 {
			d.say(d.T("The JSON file lists %s more.", d.Count(more)))
		}
	}
	var err error
	d.Annex, err = rankingAnnex(r, l)
	return d, err
}

// RankingSummary writes the first ranks and the best measures for a terminal.
func RankingSummary(w io.Writer, r *results.Ranking, l lang.Language) error {
	var b strings.Builder
	writeParagraph(&b, rankingLead(r, l))
	for _, t := range []*table{rankingTable(r, l, 15), protectionTable(r, l, 5, false)} {
		if len(t.Rows) > 0 {
			b.WriteByte('\n')
			writeTable(&b, t)
		}
	}
	b.WriteByte('\n')
	writeParagraphs(&b, append(rankingCautions(r, l), rankingSettings(r, l)))
	_, err := io.WriteString(w, b.String())
	return err
}

func countStructures(r *results.Ranking, counts func(*results.Structure) bool) (n int) {
	for i := range r.Structures {
		if counts(&r.Structures[i]) {
			n++
		}
	}
	return n
}

func structureName(s *results.Structure) string { return strings.TrimSpace(s.ID + " " + s.Name) }

func rankingLead(r *results.Ranking, l lang.Language) string {
	screened := func(as string) int {
		return countStructures(r, func(s *results.Structure) bool { return s.Screened == as })
	}
	ranked, critical, uncritical := screened(""), screened("critical"), screened("uncritical")
	text := l.N(ranked, "%s structure is ranked.", "%s structures are ranked.", l.Count(ranked))
	if ranked > 0 {
		first := &r.Structures[critical]
		if tied := countStructures(r, func(s *results.Structure) bool { return s.Rank == 1 }); tied > 1 {
			text += l.T(" %s of them tie for the first rank, with a score of %.3f.", l.Count(tied), first.Score)
		} else {
			text += l.T(" The first is %s, with a score of %.3f.", structureName(first), first.Score)
		}
	}
	if critical > 0 {
		text += l.T(" Screened as plainly critical, and listed before them: %s.", l.Count(critical))
	}
	if uncritical > 0 {
		text += l.T(" Screened as plainly uncritical: %s.", l.Count(uncritical))
	}
	return text
}

func rankingCautions(r *results.Ranking, l lang.Language) (texts []string) {
	weights := slices.ContainsFunc(r.Weights, func(w results.RankingValue) bool { return w.Origin == "assumed" })
	grades := slices.ContainsFunc(r.Gradings, func(g results.Grading) bool { return g.Origin == "assumed" })
	switch {
	case weights && grades:
		texts = append(texts, l.T("Grades and weights are assumed. Replace them with the owner's before deciding."))
	case weights:
		texts = append(texts, l.T("Weights are assumed. Replace them with the owner's before deciding."))
	case grades:
		texts = append(texts, l.T("Grades are assumed. Replace them with the owner's before deciding."))
	}
	if n := countStructures(r, cutsOff); n > 0 {
		texts = append(texts, l.N(n, "Closing %s structure leaves trips without a route. They are graded apart, and never priced as a detour.",
			"Closing any of %s structures leaves trips without a route. They are graded apart, and never priced as a detour.", l.Count(n)))
	}
	return texts
}

func cutsOff(s *results.Structure) bool {
	return s.Criticality != nil && slices.ContainsFunc(s.Events.TripsCutOff, func(trips float64) bool { return trips > 0 })
}

func rankingStability(r *results.Ranking, l lang.Language) string {
	ranked := countStructures(r, func(s *results.Structure) bool { return s.Rank > 0 })
	top := min(max(10, ranked/100), ranked/2)
	if top < 2 {
		return ""
	}
	return l.T("Each weight was also lowered and raised by %s, in every combination. On the first %s ranks throughout: %s. On them only under some weights: %s.",
		l.Plain(100*r.WeightSpread)+" %", l.Count(top),
		l.Count(countStructures(r, func(s *results.Structure) bool { return s.Rank > 0 && s.WorstRank <= top })),
		l.Count(countStructures(r, func(s *results.Structure) bool { return s.WorstRank > top && s.BestRank <= top })))
}

func rankingSettings(r *results.Ranking, l lang.Language) string {
	if r.SettingsFile == "" {
		return l.T("There is no settings file, so all settings are the defaults.")
	}
	return l.T("The settings are those of %s.", r.SettingsFile)
}

// structureWords holds those of a kind, and of the outcomes of screening.
var structureWords = map[string]lang.Phrase{
	"bridge": lang.Mark("bridge"), "tunnel": lang.Mark("tunnel##as a kind of structure"),
	"critical": lang.Mark("critical"), "uncritical": lang.Mark("uncritical"),
}

func rankText(s *results.Structure, l lang.Language) string {
	switch {
	case s.Screened != "":
		return l.Of(structureWords[s.Screened])
	case s.Tied:
		return "=" + l.Count(s.Rank)
	}
	return l.Count(s.Rank)
}

func rankingTable(r *results.Ranking, l lang.Language, most int) *table {
	type entry = results.Structure
	shown := r.Structures[:min(most, len(r.Structures))]
	t := newListTable(l, l.T("The first %s of %s structures.", l.Count(len(shown)), l.Count(len(r.Structures))), pointers(shown))
	figure := func(decimals int, of func(*entry) float64) func(*entry) string {
		return func(s *entry) string {
			if s.Criticality == nil {
				return ""
			}
			return l.Fixed(of(s), decimals)
		}
	}
	t.texts("", l.T("Structure##one of many"), kindName, structureName)
	t.texts("", l.T("Rank"), kindNumber, func(s *entry) string { return rankText(s, l) })
	t.texts("", l.T("Range##of ranks"), kindNumber, func(s *entry) string {
		if s.BestRank == s.WorstRank {
			return strings.TrimPrefix(l.Count(s.BestRank), "0")
		}
		return l.Count(s.BestRank) + "–" + l.Count(s.WorstRank)
	})
	t.texts("", l.T("Score"), kindNumber, figure(3, func(s *entry) float64 { return s.Score }))
	t.texts(l.T("Grades"), l.T("Users"), kindNumber, figure(2, func(s *entry) float64 { return s.UsersGrade }))
	t.texts(l.T("Grades"), l.T("Structure##one of many"), kindNumber, figure(2, func(s *entry) float64 { return s.StructureGrade }))
	t.texts(l.T("Grades"), l.T("Traffic"), kindNumber, figure(2, func(s *entry) float64 { return s.TrafficGrade }))
	return t.table
}

// fixedUnlessLost writes x with a number of decimals, or with more where those would make it 0.
func fixedUnlessLost(l lang.Language, x float64, decimals int) string {
	if x != 0 && math.Abs(x) < math.Pow10(-decimals) {
		return l.Short(x)
	}
	return l.Fixed(x, decimals)
}

func protectionTable(r *results.Ranking, l lang.Language, most int, avoided bool) *table {
	type entry = results.Protection
	shown := r.Measures[:min(most, len(r.Measures))]
	t := newListTable(l, l.T("The first %s of %s measures, by their effect for their cost.", l.Count(len(shown)), l.Count(len(r.Measures))), pointers(shown))
	t.texts("", l.T("Structure##one of many"), kindName, func(m *entry) string { return m.ID })
	t.texts("", l.T("Measure"), kindText, func(m *entry) string { return m.Title })
	t.texts("", l.T("EUR a year"), kindNumber, func(m *entry) string { return l.Money(m.AnnualCost) })
	t.texts(l.T("Fall of the score"), l.T("in all"), kindNumber, func(m *entry) string { return fixedUnlessLost(l, m.Reduction, 3) })
	t.texts(l.T("Fall of the score"), l.T("per million"), kindNumber, func(m *entry) string {
		if m.PerMillion == nil {
			return l.T("no cost")
		}
		return fixedUnlessLost(l, *m.PerMillion, 2)
	})
	t.texts("", l.T("Rank"), kindNumber, func(m *entry) string {
		if m.Rank == 0 {
			return ""
		}
		return l.Count(m.RankBefore) + " → " + l.Count(m.Rank)
	})
	if avoided {
		t.texts(l.T("Avoided in a mean event"), l.T("Deaths##of an event"), kindNumber, func(m *entry) string { return fixedUnlessLost(l, m.DeathsAvoided, 2) })
		t.texts(l.T("Avoided in a mean event"), l.T("Cost (EUR)"), kindNumber, func(m *entry) string { return l.Whole(m.CostAvoided) })
		t.texts(l.T("Avoided in a mean event"), l.T("Vehicle-hours"), kindNumber, func(m *entry) string { return l.Whole(m.VehicleHoursAvoided) })
	}
	return t.table
}
