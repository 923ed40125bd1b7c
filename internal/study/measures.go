package study

import (
	"fmt"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/intake"
)

// mostLevels bounds the levels of all measures together, as each is worked out like a case.
const mostLevels = 200

// measure is a Measure with the changes that it makes. Each level of a measure is one of its own.
type measure struct {
	Measure
	// family is the name under `measures`. That of a level is the family's, a dot and its own.
	family  string
	changes []change
	// whole and cost are the places of the measure and of its cost, for messages.
	whole, cost field
	// written holds the maps whose `excludes` and `requires` apply.
	written []object
	// excludes holds positions among the measures. A set with this one needs one of each list of requires.
	excludes []int
	requires [][]int
}

func readMeasures(f field) []measure {
	if f.is(emptyNode) {
		return nil
	}
	var measures []measure
	levels := 0
	for _, member := range f.members("give each measure a name, with its title and set under it") {
		name := member.label
		f.r.checkName(member.keyAt, "measure", name)
		member.label = fmt.Sprintf("measure %q", name)
		o := member.object("title", "set", "cost", "levels", "requires", "excludes")
		if own := o.optional("levels"); !own.given() || own.is(brokenNode) {
			measures = append(measures, readMeasure(o, name, name))
		} else if levels += len(own.node.entries); levels > mostLevels {
			own.fail(fmt.Sprintf("the measures have more than the limit of %d levels in all", mostLevels), "use fewer levels")
		} else {
			measures = append(measures, readLevels(o, name)...)
		}
	}
	readRules(measures)
	return measures
}

func readMeasure(o object, family, name string) measure {
	m := measure{Measure: Measure{Name: name, Title: o.optional("title").title()}, family: family, written: []object{o}}
	m.changes = readChanges(o.required("set", "{ tubes.main.speed_limit: 60 km/h }"), o.label)
	for i, c := range m.changes {
		m.changes[i].exclusive = true
		m.Changes = append(m.Changes, c.path()+": "+c.value.String())
	}
	m.whole, m.cost = o.field, o.optional("cost")
	m.Cost = readCost(m.cost)
	return m
}

// readLevels returns a measure for each level of one.
func readLevels(o object, family string) []measure {
	const remedy = "give each level a name, with its set and cost under it"
	for _, key := range []string{"set", "cost"} {
		if f := o.optional(key); f.given() && !f.is(brokenNode) {
			f.fail(o.label+" has levels, and so no "+key+" of its own", "give each level its "+key)
		}
	}
	f, title := o.optional("levels"), o.optional("title").title()
	if f.is(mapNode) && len(f.node.entries) == 0 {
		f.fail("levels has no level", remedy)
	}
	var levels []measure
	for _, member := range f.members(remedy) {
		own := member.label
		f.r.checkName(member.keyAt, "level", own)
		member.label = fmt.Sprintf("measure %q", family+"."+own)
		m := readMeasure(member.object("title", "set", "cost", "requires", "excludes"), family, family+"."+own)
		if m.written = append(m.written, o); m.Title == "" && title != "" {
			m.Title = title + ": " + own
		}
		levels = append(levels, m)
	}
	return levels
}

// named returns the position of the measure or level with a name, or those of all levels of a measure.
func named(measures []measure, name string) []int {
	var found []int
	for i := range measures {
		if measures[i].Name == name || measures[i].family == name {
			found = append(found, i)
		}
	}
	return found
}

// namesAt returns the names of the measures at some positions.
func namesAt(measures []measure, positions []int) []string {
	names := make([]string, len(positions))
	for i, at := range positions {
		names[i] = measures[at].Name
	}
	return names
}

func unknownMeasure(item field, measures []measure) {
	var names []string
	for _, m := range measures {
		names = distinct.Append(names, m.family, m.Name)
	}
	item.fail(fmt.Sprintf("unknown measure %q", item.text()), intake.Suggest(item.text(), names))
}
