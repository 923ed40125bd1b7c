package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

const (
	// detailedHazards is the most hazards of a case that are split further, and leastHazardChange the least change of one, as a part of the largest.
	detailedHazards   = 3
	leastHazardChange = 0.01
	// rounding is the part of a sum that the order of its terms can change.
	rounding = 1e-12
	// listedPlaces is the number of stretches that a table lists.
	listedPlaces = 5
)

func bySize(a, b results.Change) int { return cmp.Compare(math.Abs(a.Change), math.Abs(b.Change)) }

// largestFirst returns some parts by the size of their change.
func largestFirst[T any](parts []T, deaths func(T) results.Change) []T {
	return slices.SortedStableFunc(slices.Values(parts), func(a, b T) int { return bySize(deaths(b), deaths(a)) })
}

func placeDeaths(p results.PlaceChange) results.Change { return p.FatalitiesPerYear }

// mainHazards returns those of a case that change most.
func mainHazards(own *results.CaseDifference) []results.HazardDifference {
	hazards := largestFirst(own.Hazards, func(h results.HazardDifference) results.Change { return h.FatalitiesPerYear })
	for i, h := range hazards {
		least := max(leastHazardChange*math.Abs(hazards[0].FatalitiesPerYear.Change), rounding*own.FatalitiesPerYear.A)
		if i == detailedHazards || math.Abs(h.FatalitiesPerYear.Change) <= least {
			return hazards[:i]
		}
	}
	return hazards
}

// caseNotes says what else differs in a case, and which differences of the studies it does not have.
func (c contrast) caseNotes(own *results.CaseDifference) []string {
	var notes, held []string
	differs := map[string]bool{}
	for _, v := range own.Inputs {
		differs[v.Key] = true
	}
	for _, v := range c.studyChanges() {
		if !differs[v.Key] {
			held = append(held, v.Key)
		}
	}
	if held != nil {
		notes = append(notes, c.T("The same here in both, though the studies differ: %s.", c.Series(held)))
	}
	for _, d := range own.Departures {
		side := "A"
		if d.A == "" {
			side = "B"
		}
		notes = append(notes, c.T("Departs from the guideline only in %s: %s", side, c.Stored(d.A+d.B)))
	}
	return notes
}

func (c contrast) hazardSentence(h results.HazardDifference) string {
	if h.Only != "" {
		return c.T("%s: %s deaths a year, as only one of the studies has this hazard.", c.Label(h.Name), c.signed(h.FatalitiesPerYear.Change))
	}
	return c.T("%s: %s deaths a year; %s from the frequency, %s from the toll of an event.", c.Label(h.Name),
		c.signed(h.FatalitiesPerYear.Change), c.signed(h.ByFrequency), c.signed(h.ByToll))
}

func (c contrast) placeName(p results.PlaceChange) string {
	return c.T("%s, %s to %s", p.Tube, c.Chainage(math.Round(p.FromM)), c.Chainage(math.Round(p.ToM)))
}

// largestParts names the stretch with the largest change, and the answer with the largest for the most telling questions.
func (c contrast) largestParts(h results.HazardDifference) []string {
	const questions = 3
	var lines []string
	if places := largestFirst(h.ByPlace, placeDeaths); len(places) > 1 {
		line := c.T("Most by place: %s", c.placeName(places[0])+" ("+c.signed(places[0].FatalitiesPerYear.Change)+")")
		if h.Apportioned {
			line += c.T(", estimated from different stretches")
		}
		lines = append(lines, line)
	}
	// An answer tells most if it has much more of the change than of the events.
	type branch struct {
		text   string
		excess float64
	}
	var branches []branch
	for _, q := range h.Tree {
		if len(q.Answers) > 1 {
			a := largestFirst(q.Answers, func(a results.AnswerChange) results.Change { return a.FatalitiesPerYear })[0]
			events := (a.FrequencyPerYear.A + a.FrequencyPerYear.B) / (h.FrequencyPerYear.A + h.FrequencyPerYear.B)
			text := c.Stored(q.Name) + " = " + c.Stored(a.Name) + " (" + c.signed(a.FatalitiesPerYear.Change) + ")"
			branches = append(branches, branch{text, math.Abs(a.FatalitiesPerYear.Change/h.FatalitiesPerYear.Change) - events})
		}
	}
	slices.SortStableFunc(branches, func(a, b branch) int { return cmp.Compare(b.excess, a.excess) })
	for _, b := range branches[:min(len(branches), questions)] {
		lines = append(lines, c.T("Most by branch: %s", b.text))
	}
	return lines
}

func (c contrast) caseSection(d *Document, own *results.CaseDifference) {
	if c.isSame(own) {
		return
	}
	d.begin(c.T("Case %s", c.caseName(own)))
	if notes := c.caseNotes(own); notes != nil {
		d.add(block{List: notes})
	}
	d.addTable(c.valueTable(c.T("What else differs in this case, or follows from that."), slices.Concat(c.ownChanges(own), own.Derived)))
	d.addTable(c.targetTable(own))
	t, panel := c.partTable(c.T("Hazard"), c.T("The change by hazard.")), figure.ChangePanel{}
	for _, h := range own.Hazards {
		c.addPart(t, c.Label(h.Name), h.FatalitiesPerYear)
		panel.Names, panel.Parts = append(panel.Names, c.Label(h.Name)), append(panel.Parts, h.FatalitiesPerYear.Change)
	}
	c.addSum(t, own.FatalitiesPerYear)
	d.addTable(t)
	if len(mainHazards(own)) > 1 {
		d.addFigure(figure.Changes(c.Language, []figure.ChangePanel{panel}), c.T("The change by hazard."))
	}
	for _, h := range mainHazards(own) {
		c.hazardBlocks(d, h)
	}
}

func (c contrast) hazardBlocks(d *Document, h results.HazardDifference) {
	d.add(block{Heading: c.Label(h.Name)})
	d.say(c.hazardSentence(h))
	if h.Apportioned {
		d.caution(c.T("The two results have different stretches. The risk of each is spread evenly over its length, so the change by place is an estimate; its sum is exact."))
	}
	d.addFigure(figure.PlaceChanges(c.Language, h.ByPlace), c.T("The risk by the place of the event. The shaded areas are the change."))
	if places := largestFirst(h.ByPlace, placeDeaths); len(places) > 1 {
		t := c.partTable(c.T("Place"), c.T("The stretches with the largest change."))
		var rest results.Change
		for i, p := range places {
			if x := p.FatalitiesPerYear; i < listedPlaces {
				c.addPart(t, c.placeName(p), x)
			} else {
				rest = results.Change{A: rest.A + x.A, B: rest.B + x.B, Change: rest.Change + x.Change}
			}
		}
		if len(places) > listedPlaces {
			c.addPart(t, c.T("All others"), rest)
		}
		c.addSum(t, h.FatalitiesPerYear)
		d.addTable(t)
	}
	var panels []figure.ChangePanel
	for _, q := range h.Tree {
		panel := figure.ChangePanel{Title: c.Label(q.Name)}
		for _, a := range q.Answers {
			panel.Names, panel.Parts = append(panel.Names, c.Stored(a.Name)), append(panel.Parts, a.FatalitiesPerYear.Change)
		}
		if len(q.Answers) > 1 {
			panels = append(panels, panel)
		}
	}
	slices.SortStableFunc(panels, func(a, b figure.ChangePanel) int { return len(b.Names) - len(a.Names) })
	d.addFigure(figure.Changes(c.Language, panels), c.T("The change by the branches of the event tree. The answers to each question sum to the whole change."))
	if len(h.Unmatched) > 0 {
		d.say(c.T("Only one of the trees asks for %s, so the change cannot be split by that.", c.Series(c.StoredAll(h.Unmatched))))
	}
}

func (c contrast) partTable(what, caption string) *table {
	return &table{
		Caption: caption, Groups: []group{{Span: 1}, {c.T("Deaths a year"), 4}},
		Columns: []column{{what, kindName}, {"A", kindNumber}, {"B", kindNumber}, {c.T("Change##B less A"), kindNumber}, {c.T("of A"), kindNumber}},
	}
}

func (c contrast) addPart(t *table, name string, x results.Change) {
	t.addRow(name, c.Short(x.A), c.Short(x.B), c.signed(x.Change), c.relative(x))
}

func (c contrast) addSum(t *table, x results.Change) {
	c.addPart(t, c.T("Total"), x)
	t.Rows[len(t.Rows)-1].Sum = true
}

func (c contrast) targetTable(own *results.CaseDifference) *table {
	t := &table{
		Caption: c.T("The targets whose value or limit differs."),
		Columns: []column{{c.T("Target"), kindCode}, {c.T("Unit"), kindText}, {"A", kindNumber}, {"B", kindNumber}, {c.T("Limit"), kindNumber}},
	}
	limit := func(x float64) string {
		if x == 0 {
			return number.None
		}
		return c.Short(x)
	}
	for _, x := range own.Targets {
		if x.Year != 0 {
			x.Name += " " + strconv.Itoa(x.Year)
		}
		t.Rows = append(t.Rows, row{Cells: []cell{
			{Text: x.Name}, {Text: c.Stored(x.Unit)},
			{Text: c.Short(x.Value.A), Above: x.Limit.A > 0 && x.Value.A > x.Limit.A}, {Text: c.Short(x.Value.B), Above: x.Limit.B > 0 && x.Value.B > x.Limit.B},
			{Text: either(limit(x.Limit.A), limit(x.Limit.B))},
		}})
	}
	return t
}
