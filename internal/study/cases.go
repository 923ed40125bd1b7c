package study

import (
	"fmt"
	"slices"
	"strings"
)

// readChanges reads the `set` of a measure or a case, which messages call author.
func readChanges(f field, author string) []change {
	const example = "such as tubes.main.speed_limit: 60 km/h"
	var changes []change
	for _, member := range f.members("write each change as path: value, " + example) {
		section, _, dotted := strings.Cut(member.label, ".")
		switch {
		case section == "tubes" && !dotted:
			f.r.fault(member.keyAt, author+" would replace all tubes", "write the path of each value with dots, "+example)
		case !slices.Contains(caseKeys, section):
			f.r.fault(member.keyAt, fmt.Sprintf("%s cannot set %q", author, member.label),
				"start the path with one of "+strings.Join(caseKeys, ", ")+", "+example)
		default:
			at := member.keyAt
			at.author = author
			changes = append(changes, f.r.changesOf(entry{member.label, at, member.node.by(author)})...)
		}
	}
	return changes
}

// HasGuideline reports whether a method judges against a reference tunnel, and not by limits.
func HasGuideline(method string) bool { return method != "adr" && method != operational }

// readPlans reads `cases`. If measures is incomplete after a fault, a name missing from it is no fault.
// The cases that it returns have yet to be worked out.
func readPlans(f field, measures []measure, complete bool, method string) []Case {
	switch {
	case !f.given() && !HasGuideline(method):
		return []Case{{Name: "planned"}}
	case !f.given():
		return []Case{{Name: "reference", Reference: true}, {Name: "planned"}}
	}
	const remedy = "name at least one case, such as \"planned: {}\", or leave out cases"
	if f.is(mapNode) && len(f.node.entries) == 0 {
		f.fail("cases has no case", remedy)
	}
	var plans []Case
	reference := ""
	for _, member := range f.members(remedy) {
		p := Case{Name: member.label}
		f.r.checkName(member.keyAt, "case", p.Name)
		member.label = fmt.Sprintf("case %q", p.Name)
		if member.is(emptyNode) {
			member.node = nil
		}
		o := member.object("title", "measures", "set", "reference")
		p.Title = o.optional("title").title()
		p.addMeasures(o.optional("measures"), measures, complete)
		own := readChanges(o.optional("set"), member.label)
		p.changes, p.OwnChanges = append(p.changes, own...), len(own) > 0

		mark := o.optional("reference")
		p.Reference = mark.boolean()
		switch {
		case p.Reference && !HasGuideline(method):
			mark.fail("the method "+method+" has no reference tunnel", "take out \"reference: true\"")
		case p.Reference && reference != "":
			mark.fail(fmt.Sprintf("case %q is the reference already", reference), "keep \"reference: true\" in one case only")
		case p.Reference:
			reference = p.Name
		case p.Name == "reference" && !mark.given() && HasGuideline(method):
			member.warn("the case named reference is computed as planned, and gives no verdict",
				"add \"reference: true\" to make it the guideline's reference tunnel")
		}
		plans = append(plans, p)
	}
	return plans
}

// readCases works out every case, and each measure on its own.
func readCases(v *variants, measures []measure) ([]Measure, []Case) {
	section := v.root.optional("measures")
	complete := !section.given() || section.is(mapNode) || section.is(emptyNode)

	var cases []Case
	used := map[string]bool{}
	for _, p := range readPlans(v.root.optional("cases"), measures, complete, v.method) {
		v.readChanged(&p, p.changes, fmt.Sprintf("case %q", p.Name))
		cases = append(cases, p)
		for _, name := range p.Measures {
			used[name] = true
		}
	}
	var described []Measure
	for _, m := range measures {
		alone := m.alone(measures)
		switch {
		case !used[m.Name]:
			v.readChanged(&alone, alone.changes, fmt.Sprintf("measure %q", m.Name))
		case m.Cost != nil:
			v.readChanged(&alone, alone.changes, fmt.Sprintf("measure %q, which has a cost and so must work alone", m.Name))
		case len(v.read(&alone, alone.changes).faults) > 0:
			alone = Case{} // the measure builds on another, and its cases have been checked
		}
		m.Alone = alone
		described = append(described, m.Measure)
	}
	return described, cases
}
