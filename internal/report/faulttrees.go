package report

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// shownOfGate is the number of cut sets, and of events, that the tables of a gate list.
const shownOfGate = 10

// A boundBranch is a branch of a hazard, with the cases in which it is the same.
type boundBranch struct {
	hazard string
	results.Branch
	cases []string
}

// boundBranches lists those of all cases. Unless whole is set, two are the same if their gates are.
func boundBranches(s *compare.Study, whole bool) []boundBranch {
	var all []boundBranch
	for _, c := range s.Cases {
		for _, h := range c.Hazards {
			for _, b := range h.FaultTrees {
				i := slices.IndexFunc(all, func(other boundBranch) bool {
					return other.Gate == b.Gate && reflect.DeepEqual(other.Logic, b.Logic) &&
						(!whole || other.hazard == h.Name && slices.Equal(branchCells(s, &other.Branch), branchCells(s, &b)))
				})
				if i < 0 {
					i, all = len(all), append(all, boundBranch{hazard: h.Name, Branch: b})
				}
				all[i].cases = distinct.Append(all[i].cases, c.Name)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b boundBranch) int {
		return cmp.Or(cmp.Compare(a.hazard, b.hazard), cmp.Compare(a.Question, b.Question), cmp.Compare(a.Gate, b.Gate))
	})
	return all
}

func faultTreeSection(d *Document, s *compare.Study) {
	branches := boundBranches(s, true)
	if branches == nil {
		return
	}
	d.begin(s.T("Fault trees"))
	d.say(s.T("These branches of the event trees take their probabilities from fault trees, which are worked out exactly. Branches whose gates share a component are dependent, so the probability in the tree can differ from that of the gate alone."))
	t := &table{
		Caption: s.T("The branches from fault trees. The last column is what the event tree would have without them."),
		Groups:  []group{{"", 4}, {s.T("Probability"), 3}},
		Columns: []column{
			{s.T("Hazard"), kindName}, {s.T("Branch"), kindText}, {s.T("Gate"), kindName}, {s.T("Cases"), kindText},
			{s.T("Gate alone"), kindNumber}, {s.T("In the tree"), kindNumber}, {s.T("Replaced"), kindNumber},
		},
	}
	for i, b := range branches {
		cells := branchCells(s, &b.Branch)
		t.addRow(s.Label(b.hazard), cells[0], b.Gate, branchCases(s, b.cases), s.Short(b.Probability), cells[1], cells[2])
		t.Rows[i].Cells[1].Notes = cells[3:]
	}
	d.addTable(t)
	d.say(s.T("A minimal cut set is a smallest set of failures that suffices; names in square brackets fail together, of a common cause. Fussell-Vesely is the share of the probability that would go if an event never occurred, and Birnbaum is the change in it between never and always. The achievement and reduction worths are the factors by which it would rise if the event were certain, and fall if it were impossible."))
	for _, b := range boundBranches(s, false) {
		d.add(block{Heading: s.T("Gate %s (%s)", b.Gate, branchCases(s, b.cases))})
		d.addTable(cutSetTable(s, &b.Branch))
		d.addTable(importanceTable(s, &b.Branch))
	}
}

func branchCases(s *compare.Study, cases []string) string {
	if len(cases) == len(s.Cases) {
		return s.T("all cases")
	}
	return strings.Join(cases, ", ")
}

// branchCells returns a branch's name, its probabilities in the tree and without the gate, and then its conditions.
func branchCells(s *compare.Study, b *results.Branch) []string {
	cells := []string{s.Label(b.Question) + ": " + s.Stored(b.Answer), optionalFigure(s, b.InTree, number.None), optionalFigure(s, b.Replaced, number.None)}
	for _, c := range b.When {
		cells = append(cells, s.T("only if %s: %s", s.Stored(c.Question), strings.Join(s.StoredAll(c.Answers), ", ")))
	}
	if b.Tubes != nil {
		cells = append(cells, s.T("only in %s", s.Series(b.Tubes)))
	}
	return cells
}

func optionalFigure(s *compare.Study, x *float64, otherwise string) string {
	if x == nil {
		return otherwise
	}
	return s.Short(*x)
}

func cutSetTable(s *compare.Study, b *results.Branch) *table {
	sets := b.CutSets[:min(len(b.CutSets), shownOfGate)]
	count := float64(len(sets))
	if b.CutSetCount != nil {
		count = *b.CutSetCount
	}
	t := &table{
		Caption: s.T("The likeliest minimal cut sets of %s: %s of %s.", b.Gate, s.Count(len(sets)), s.Whole(count)),
		Columns: []column{{s.T("Failures"), kindText}, {s.T("Probability"), kindNumber}, {s.T("Share of the gate"), kindNumber}},
	}
	for _, set := range sets {
		events := s.Series(set.Events)
		if events == "" {
			events = s.T("Nothing need fail")
		}
		t.addRow(events, s.Exponent(set.Probability), s.Share(set.Probability, b.Probability))
	}
	return t
}

func importanceTable(s *compare.Study, b *results.Branch) *table {
	events := b.Importance[:min(len(b.Importance), shownOfGate)]
	t := &table{
		Caption: s.T("The most important basic events of %s: %s of %s.", b.Gate, s.Count(len(events)), s.Count(len(b.Importance))),
		Columns: []column{
			{s.T("Basic event"), kindText}, {s.T("Probability"), kindNumber}, {"Fussell-Vesely", kindNumber}, {"Birnbaum", kindNumber},
			{s.T("Achievement worth"), kindNumber}, {s.T("Reduction worth"), kindNumber},
		},
	}
	for _, m := range events {
		t.addRow(m.Event, s.Exponent(m.Probability), s.Short(m.FussellVesely), s.Short(m.Birnbaum), s.Short(m.Achievement), optionalFigure(s, m.Reduction, "∞"))
	}
	return t
}
