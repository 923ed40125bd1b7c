package study

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// reader collects what one pass over a tree finds.
//
// Reading goes on after a fault. A number that could not be read is NaN, and each check is written
// so that NaN passes it: one mistake gives one fault.
type reader struct {
	faults, warnings []finding
	inputs           []param.Value
	// ranges holds the valid values of each number that was read or defaulted, by its path.
	ranges map[string]units.Range
	// shape, if not nil, notes what the reader accepts.
	shape *Shape
}

func newReader() *reader { return &reader{ranges: make(map[string]units.Range, 512)} }

func (r *reader) fault(at position, cause, remedy string) {
	r.faults = append(r.faults, finding{at: at, cause: cause, remedy: remedy})
}

func (r *reader) duplicate(at position, key string, first position) {
	r.fault(at, fmt.Sprintf("duplicate key %q, first given in %s", key, first), "keep one of the two")
}

// root returns the field for a whole tree, which messages call label.
func (r *reader) root(n *node, label string) field {
	return field{r: r, node: n, label: label, keyAt: n.at, shape: r.shape}
}

// field is a place in a tree. Its node is nil if the key was left out.
type field struct {
	r    *reader
	node *node
	// path picks the entries of lists by number, and namedPath by name where they have one.
	path, namedPath string
	// label is what messages call the field.
	label string
	keyAt position
	shape *Shape
}

func (f field) given() bool { return f.node != nil }

func (f field) is(kind nodeKind) bool { return f.node != nil && f.node.kind == kind }

// absent reports whether the key was left out or is "none".
func (f field) absent() bool {
	if f.shape != nil {
		f.shape.None = true
	}
	return f.node == nil || f.node.isNone()
}

// at returns the position of a single value, and otherwise that of the key.
func (f field) at() position {
	if f.is(scalarNode) {
		return f.node.at
	}
	return f.keyAt
}

func (f field) fail(cause, remedy string) {
	f.r.faults = append(f.r.faults, finding{f.at(), f.path, cause, remedy})
}

func (f field) warn(cause, remedy string) {
	f.r.warnings = append(f.r.warnings, finding{f.at(), f.path, cause, remedy})
}

func (f field) child(e entry) field {
	return field{r: f.r, node: e.value, path: join(f.path, e.key), namedPath: join(f.namedPath, e.key), label: e.key, keyAt: e.at}
}

// expect reports whether the field holds a node of this kind, and finds fault with any other.
func (f field) expect(kind nodeKind, remedy string) bool {
	nouns := map[nodeKind]string{scalarNode: "a single value", mapNode: "a map of keys", listNode: "a list"}
	switch {
	case f.is(kind):
		f.shape.accept(kind)
		return true
	case !f.given(), f.is(brokenNode):
	case f.is(emptyNode):
		f.fail(f.label+" has no value", remedy)
	default:
		f.fail(fmt.Sprintf("%s is %s, but must be %s", f.label, nouns[f.node.kind], nouns[kind]), remedy)
	}
	return false
}

// items returns the entries of a list. The example shows how to write one.
func (f field) items(example string) []field {
	if !f.expect(listNode, "write a list such as "+example) {
		return nil
	}
	items := make([]field, len(f.node.items))
	for i, item := range f.node.items {
		items[i] = f.child(entry{strconv.Itoa(i), item.at, item})
		items[i].label, items[i].shape = "an entry of "+f.label, f.shape.item()
		if name := item.name(); name != "" {
			items[i].namedPath = join(f.namedPath, name)
		}
	}
	return items
}

// someItems is items for a list that must not be empty.
func (f field) someItems(example string) []field {
	if f.is(listNode) && len(f.node.items) == 0 {
		f.fail(f.label+" is an empty list", "give at least one entry, such as "+example)
	}
	return f.items(example)
}

// members returns the entries of a map whose keys the user chooses.
func (f field) members(remedy string) []field {
	if !f.expect(mapNode, remedy) {
		return nil
	}
	members := make([]field, len(f.node.entries))
	for i, e := range f.node.entries {
		members[i] = f.child(e)
		members[i].shape = f.shape.member()
	}
	return members
}

// text returns a single value on one line. It is empty if there is none.
func (f field) text() string {
	if !f.expect(scalarNode, "write a text, in quotes if it has a colon or a bracket") {
		return ""
	}
	return strings.Join(strings.Fields(f.node.text), " ")
}

// title is text for a key that may be left blank.
func (f field) title() string {
	if f.is(emptyNode) {
		return ""
	}
	return f.text()
}

// choice returns the option that the field names in any letter case, or "".
func (f field) choice(options ...string) string {
	remedy := "write " + strings.Join(options, " or ")
	f.shape.offer(options)
	if !f.expect(scalarNode, remedy) {
		return ""
	}
	i := slices.IndexFunc(options, func(option string) bool { return strings.EqualFold(option, f.node.text) })
	if i < 0 {
		f.fail(fmt.Sprintf("%s cannot be %q", f.label, f.node.text), remedy)
		return ""
	}
	return options[i]
}

// boolean reads true or false, and YAML's older words for them. It is false if left out or faulty.
func (f field) boolean() bool {
	if f.is(scalarNode) {
		switch strings.ToLower(f.node.text) {
		case "yes", "on":
			return true
		case "no", "off":
			return false
		}
	}
	return f.choice("true", "false") == "true"
}

// quantity returns the SI value of a number within limits, or NaN.
func (f field) quantity(limits units.Range) float64 {
	f.r.ranges[f.path], f.r.ranges[f.namedPath] = limits, limits
	if !f.is(scalarNode) {
		f.expect(scalarNode, "give a value "+limits.String())
		return math.NaN()
	}
	f.shape.measure(limits)
	f.warnOfThousands(limits)
	return f.parsed(limits.Parse(f.node.text))
}

// warnOfThousands tells of a single value whose decimal point may have been meant to set off thousands.
func (f field) warnOfThousands(limits units.Range) {
	if doubt := limits.Doubt(f.node.text); doubt != nil {
		f.warn(f.label+": "+doubt.Cause, doubt.Remedy)
	}
}

// parsed turns the error from reading the field's quantity into a fault.
func (f field) parsed(v float64, err error) float64 {
	if bad, ok := errors.AsType[*units.Error](err); ok {
		f.fail(f.label+": "+bad.Cause, bad.Remedy)
		return math.NaN()
	}
	return v
}

// known reports whether all values could be read.
func known(values ...float64) bool { return !slices.ContainsFunc(values, math.IsNaN) }

var validName = regexp.MustCompile(`^[\pL\d_-]+$`)

// checkName finds fault with a name that could not be part of a path or of an end state's name.
func (r *reader) checkName(at position, what, name string) {
	if !validName.MatchString(name) {
		r.fault(at, fmt.Sprintf("%q cannot be the name of a %s", name, what), "use only letters, digits, - and _")
	}
}

// entryName reads the name of an entry of a list, which must differ from the earlier ones.
func (f field) entryName(what string, earlier []string) string {
	name := f.text()
	_, err := strconv.Atoi(name)
	switch {
	case !f.is(scalarNode):
	case slices.Contains(earlier, name):
		f.fail(fmt.Sprintf("two %ss have the name %q", what, name), "give each a name of its own")
	case err == nil:
		f.fail(fmt.Sprintf("%q cannot be the name of a %s, as a path takes a number for a place in the list", name, what),
			"start the name with a letter, such as "+what[:1]+name)
	default:
		f.r.checkName(f.at(), what, name)
	}
	return name
}

// oneOrMore returns the entries of a list, or else the field itself.
func (f field) oneOrMore() []field {
	if f.is(listNode) {
		return f.someItems("[first, second]")
	}
	return []field{f}
}

// namedEntries returns the members of a map that must have at least one, and at most a limit.
func (f field) namedEntries(what string, limit int) []field {
	remedy := fmt.Sprintf("give each %s a name, with its keys under it", what)
	members := f.members(remedy)
	if f.is(mapNode) && len(members) == 0 || len(members) > limit {
		f.fail(fmt.Sprintf("%s has %d entries, and must have from 1 to %d", f.label, len(members), limit), remedy)
		return nil
	}
	for _, member := range members {
		f.r.checkName(member.keyAt, what, member.label)
	}
	return members
}

// ifGiven is quantity for a key whose absence has a meaning. It is nil then.
func (f field) ifGiven(limits units.Range) *float64 {
	if !f.given() {
		return nil
	}
	return new(f.quantity(limits))
}
