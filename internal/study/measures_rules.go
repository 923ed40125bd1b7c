package study

import (
	"fmt"
	"slices"
	"strings"
)

// mostTries bounds the search for the measures that one requires.
const mostTries = 10_000

// readRules reads what each measure excludes and requires, and finds fault with one that no set can hold.
func readRules(measures []measure) {
	for i := range measures {
		m := &measures[i]
		if m.Name != m.family {
			m.excludes = append(m.excludes, slices.DeleteFunc(named(measures, m.family), func(j int) bool { return j == i })...)
		}
		for _, o := range m.written {
			for _, j := range slices.Concat(m.others(o, "excludes", measures)...) {
				m.excludes, measures[j].excludes = append(m.excludes, j), append(measures[j].excludes, i)
			}
			m.requires = append(m.requires, m.others(o, "requires", measures)...)
		}
	}
	for i, m := range measures {
		if set, obstacle := completed(measures, []int{i}, new(mostTries)); set == nil {
			at := m.written[slices.IndexFunc(m.written, func(o object) bool { return o.optional("requires").given() })].optional("requires")
			at.fail(fmt.Sprintf("measure %q can never be taken: %s", m.Name, obstacle), "take out an entry of requires or excludes")
		}
	}
}

// others returns the measures that each entry of a list names.
func (m *measure) others(o object, key string, measures []measure) [][]int {
	f := o.optional(key)
	if f.absent() {
		return nil
	}
	var lists [][]int
	for _, item := range f.items("[exits-150, speed-60]") {
		switch found := named(measures, item.text()); {
		case !item.is(scalarNode):
		case found == nil:
			unknownMeasure(item, measures)
		case measures[found[0]].family == m.family:
			item.fail(fmt.Sprintf("measure %q %s itself", m.family, key), "name another measure; the levels of one exclude each other as it is")
		default:
			lists = append(lists, found)
		}
	}
	return lists
}

// lacking returns the first measure of a set with a requirement that the set does not meet, and that requirement.
func lacking(measures []measure, set []int) (int, []int) {
	for _, i := range set {
		for _, anyOf := range measures[i].requires {
			if !slices.ContainsFunc(anyOf, func(j int) bool { return slices.Contains(set, j) }) {
				return i, anyOf
			}
		}
	}
	return 0, nil
}

// excluding returns a measure of a set that excludes another, or -1.
func excluding(measures []measure, set []int, other int) int {
	for _, i := range set {
		if slices.Contains(measures[other].excludes, i) {
			return i
		}
	}
	return -1
}

// completed returns a set with all that it requires, at the first levels that fit. If there is none, it says why.
func completed(measures []measure, set []int, tries *int) (whole []int, obstacle string) {
	who, anyOf := lacking(measures, set)
	if anyOf == nil {
		return set, ""
	}
	for _, j := range anyOf {
		if *tries--; *tries < 0 {
			return nil, "its requirements are too entangled to be worked out"
		}
		if i := excluding(measures, set, j); i >= 0 {
			obstacle = fmt.Sprintf("%q requires %q, and that and %q exclude each other", measures[who].Name, measures[j].Name, measures[i].Name)
		} else if whole, obstacle = completed(measures, append(slices.Clip(set), j), tries); whole != nil {
			break
		}
	}
	return whole, obstacle
}

// requiredFirst returns a set in the order in which its changes are made: as given, but each after those that it requires.
func requiredFirst(measures []measure, set []int) []int {
	var order []int
	seen := map[int]bool{}
	var visit func(int)
	visit = func(i int) {
		if !seen[i] && slices.Contains(set, i) {
			seen[i] = true
			for _, j := range slices.Concat(measures[i].requires...) {
				visit(j)
			}
			order = append(order, i)
		}
	}
	for _, i := range set {
		visit(i)
	}
	return order
}

func changesAt(measures []measure, set []int) []change {
	var changes []change
	for _, i := range requiredFirst(measures, set) {
		changes = append(changes, measures[i].changes...)
	}
	return changes
}

// alone returns the case of a measure with only those that it requires. It has yet to be worked out.
func (m *measure) alone(measures []measure) Case {
	set := named(measures, m.Name)[:1]
	if whole, _ := completed(measures, set, new(mostTries)); whole != nil {
		set = requiredFirst(measures, whole)
	}
	return Case{Name: m.Name, Title: m.Title, Measures: namesAt(measures, set), changes: changesAt(measures, set)}
}

// addMeasures reads the measures of a case. If measures is incomplete after a fault, a name missing from it is no fault.
func (p *Case) addMeasures(f field, measures []measure, complete bool) {
	if f.absent() {
		return
	}
	var set []int
	items := map[int]field{}
	for _, item := range f.items("[exits-150, speed-60]") {
		name := item.text()
		switch found := named(measures, name); {
		case !item.is(scalarNode):
		case found == nil && complete:
			unknownMeasure(item, measures)
		case found == nil:
		case measures[found[0]].Name != name:
			item.fail(fmt.Sprintf("measure %q has levels", name), "name one: "+strings.Join(namesAt(measures, found), " or "))
		case slices.Contains(set, found[0]):
			item.fail(fmt.Sprintf("measure %q is listed twice", name), "list it once")
		case excluding(measures, set, found[0]) >= 0:
			item.fail(fmt.Sprintf("the measures %q and %q exclude each other", measures[excluding(measures, set, found[0])].Name, name),
				"use only one of the two measures in a case")
		default:
			set, items[found[0]] = append(set, found[0]), item
		}
	}
	if who, anyOf := lacking(measures, set); anyOf != nil {
		items[who].fail(fmt.Sprintf("measure %q requires another, which the case lacks", measures[who].Name), "add "+strings.Join(namesAt(measures, anyOf), " or "))
	}
	p.Measures, p.changes = append(p.Measures, namesAt(measures, set)...), changesAt(measures, set)
}

// Requirements returns lists of names. A set with the measure at a position of Measures needs one of each list.
func (s *Study) Requirements(i int) [][]string {
	var lists [][]string
	for _, anyOf := range s.measures[i].requires {
		lists = append(lists, namesAt(s.measures, anyOf))
	}
	return lists
}

// Exclusive reports whether two measures, by their positions, can be in no set together: because the
// study says so, as levels of one measure, or because they give one input different values.
func (s *Study) Exclusive(i, j int) bool {
	if slices.Contains(s.measures[i].excludes, j) {
		return true
	}
	fails := func(exclusive bool) bool {
		r, root := newReader(), s.variants.root.node
		for _, c := range changesAt(s.measures, []int{i, j}) {
			c.exclusive = exclusive
			root = r.apply(root, c)
		}
		return len(r.faults) > 0
	}
	// A third measure can change the order of two, if it requires the later one.
	i, j = min(i, j), max(i, j)
	if !fails(true) || fails(false) {
		return false
	}
	i, j = j, i
	return fails(true)
}

// With works out a case with further measures, by their positions. An error is of type intake.Faults.
func (s *Study) With(c Case, set []int) (Case, error) {
	return s.Derive(c, nil, namesAt(s.measures, requiredFirst(s.measures, set))...)
}
