package report

import (
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// How many end states are listed for the case in focus, and for each other case.
const (
	topInFocus = 10
	topOfOther = 2
)

func endStatesSection(d *Document, s *compare.Study) {
	var tables []*table
	for _, name := range s.Hazards {
		focus, others := endStates{}, endStates{}
		for i := range s.Cases {
			switch c := &s.Cases[i]; {
			case c == s.Focus:
				focus.add(compare.Hazard(c, name), topInFocus)
			case name == replayable:
				others.add(compare.Hazard(c, name), topOfOther)
			}
		}
		if len(focus) > 0 {
			tables = append(tables, focus.table(s, s.T("%s in case %s. Together these rows hold %s of its deaths.",
				s.Label(name), s.Quoted(s.Focus.Name), s.Share(focus.deaths(), focus[0].hazard.FatalitiesPerYear))))
		}
		if len(others) > 0 {
			tables = append(tables, others.table(s, s.T("%s in the other cases: the leading end states of each, and their share within that case.", s.Label(name))))
		}
	}
	if len(tables) == 0 {
		return
	}
	d.begin(s.T("End states that contribute most"))
	text := s.T("The end states with the most expected deaths a year, the largest first.")
	if compare.Hazard(s.Focus, replayable) != nil {
		text += s.T(" The command “tunnelrisk simulate STUDY NAME” replays a fire from its name.")
		if len(s.Overrides) > 0 {
			text += s.T(" The study must then have the same settings as in this run.")
		}
	}
	d.say(text)
	for _, t := range tables {
		d.addTable(t)
	}
}

// replayable is the hazard whose end states can be simulated.
const replayable = "fire"

type endStates []endState

type endState struct {
	results.EndState
	hazard *results.Hazard
}

func (e endState) deaths() float64 { return e.FrequencyPerYear * e.Fatalities }

// add takes the first end states of a hazard, which may be nil.
func (list *endStates) add(h *results.Hazard, most int) {
	if h == nil {
		return
	}
	for _, e := range h.Top[:min(most, len(h.Top))] {
		*list = append(*list, endState{e, h})
	}
}

func (list endStates) deaths() float64 {
	sum := 0.0
	for _, e := range list {
		sum += e.deaths()
	}
	return sum
}

func (list endStates) table(s *compare.Study, caption string) *table {
	t := &table{
		Caption: caption,
		Groups:  []group{{"", 1}, {"", 1}, {s.T("One event"), 2}, {"", 2}},
		Columns: []column{
			{s.T("Name"), kindCode}, {s.T("Events a year"), kindNumber}, {s.T("Deaths"), kindNumber}, {s.T("Injuries"), kindNumber},
			{s.T("Deaths a year"), kindNumber}, {s.T("Share"), kindNumber},
		},
	}
	for _, e := range list {
		t.addRow(e.Name, s.Exponent(e.FrequencyPerYear), s.Short(e.Fatalities), s.Short(e.Injuries),
			s.Exponent(e.deaths()), s.Share(e.deaths(), e.hazard.FatalitiesPerYear))
	}
	return t
}
