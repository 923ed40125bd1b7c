package study

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

// change puts a value at a path in the tree. It comes from --set, a measure or a case.
type change struct {
	steps []string
	// at is where the path was written.
	at    position
	value *node
	// exclusive marks the change of a measure, which must not undo what another measure has set.
	exclusive bool
}

// alternative returns the key that gives way to the one at the end of a path, or "".
func alternative(steps []string) string {
	if len(steps) > 0 && steps[0] == RailKey {
		steps = steps[1:]
	}
	if len(steps) < 3 {
		return ""
	}
	// The second step is a name of the user's.
	switch steps[0] + ".*." + strings.Join(steps[2:], ".") {
	case "tubes.*.exits.max_spacing", "cross_passages.*.max_spacing":
		return "at"
	case "tubes.*.exits.at", "cross_passages.*.at":
		return "max_spacing"
	case "tubes.*.ventilation.extraction.zones":
		return "open_dampers"
	case "tubes.*.ventilation.extraction.open_dampers":
		return "zones"
	}
	return ""
}

// memberNouns says what the entries of a top-level map are. Only a whole map can add such an entry.
var memberNouns = map[string]string{"tubes": "tube", "cross_passages": "cross passage"}

func (c change) path() string { return strings.Join(c.steps, ".") }

// changesOf returns the changes that set the dotted path e.key to e.value. A map under `parameters`
// gives one change for each parameter in it, and leaves the others as they are.
func (r *reader) changesOf(e entry) []change {
	steps := strings.Split(e.key, ".")
	if slices.Contains(steps, "") {
		r.fault(e.at, fmt.Sprintf("%q is not a path", e.key), "join its keys with single dots, such as tubes.main.speed_limit")
		return nil
	}
	if steps[0] != "parameters" {
		return []change{{steps: steps, at: e.at, value: e.value}}
	}
	var changes []change
	for _, leaf := range leaves(e) {
		changes = append(changes, change{steps: strings.SplitN(leaf.key, ".", 2), at: leaf.at, value: leaf.value})
	}
	return changes
}

// override applies one --set PATH=VALUE.
func (r *reader) override(root *node, text string) *node {
	at := position{file: "--set " + strings.Join(strings.Fields(text), " ")}
	path, value, ok := strings.Cut(intake.Plain(text), "=")
	if !ok {
		r.fault(at, "there is no = between a path and a value", "write it as tubes.main.traffic.aadt=12000")
		return root
	}
	e := entry{key: strings.TrimSpace(path), at: at, value: r.parse(value, at)}
	if e.value.kind == emptyNode {
		r.fault(at, "there is no value after the =", "give one, or none to take equipment away")
		return root
	}
	for _, c := range r.changesOf(e) {
		root = r.apply(root, c)
	}
	return root
}

// apply returns the tree with a change made. After a fault, it returns the tree as it was.
func (r *reader) apply(root *node, c change) *node {
	if changed := r.put(root, c, 0); changed != nil {
		return changed
	}
	return root
}

// put returns what takes the place of old, which lies depth steps along the path, or nil after a fault.
func (r *reader) put(old *node, c change, depth int) *node {
	if depth == len(c.steps) {
		if r.undoes(c, old, c.value) {
			return nil
		}
		return c.value
	}
	switch {
	case old == nil || old.kind == emptyNode || old.isNone():
		if r.undoes(c, old, nil) {
			return nil
		}
		return r.putInMap(&node{kind: mapNode, at: c.at}, c, depth)
	case old.kind == mapNode:
		return r.putInMap(old, c, depth)
	case old.kind == listNode:
		return r.putInList(old, c, depth)
	case old.kind == scalarNode:
		parent := strings.Join(c.steps[:depth], ".")
		r.fault(c.at, fmt.Sprintf("%s is a single value, and has no %q", parent, c.steps[depth]), "set "+parent+" itself")
	}
	return nil
}

func (r *reader) putInMap(old *node, c change, depth int) *node {
	e := entry{key: c.steps[depth], at: c.at}
	i, last := old.find(e.key), depth == len(c.steps)-1
	if noun := memberNouns[c.steps[0]]; noun != "" && depth == 1 && i < 0 && (!last || c.value.kind != mapNode) {
		r.fault(c.at, fmt.Sprintf("unknown %s %q in the path %s", noun, e.key, c.path()), intake.Suggest(e.key, old.keys()))
		return nil
	}
	if i < 0 && depth == 3 && c.steps[0] == HazardsKey && c.steps[2] == "consequences" && (!last || c.value.isNone()) {
		// Any name is valid there, so a slip would add a consequence, and leave the one that was meant as it is.
		if meant, near := intake.Nearest(e.key, old.keys()); near {
			r.warnings = append(r.warnings, finding{c.at, c.path(),
				fmt.Sprintf("the hazard %s has no consequence %q to change", c.steps[1], e.key), fmt.Sprintf("did you mean %q?", meant)})
		}
	}
	if other := alternative(c.steps[:depth+1]); other != "" {
		if r.undoes(c, old.get(other), nil) {
			return nil
		}
		old = old.without(other)
		i = old.find(e.key)
	}
	if i >= 0 && !last && !old.entries[i].value.isNone() {
		e.at = old.entries[i].at
	}
	if e.value = r.put(old.get(e.key), c, depth+1); e.value == nil {
		return nil
	}
	return old.with(e)
}

func (r *reader) putInList(old *node, c change, depth int) *node {
	step := c.steps[depth]
	i := old.index(step)
	if i < 0 {
		remedy := "set the whole list"
		if len(old.items) > 0 {
			remedy += fmt.Sprintf(", or pick an entry by its number from 0 to %d", len(old.items)-1)
			if name := old.items[0].name(); name != "" {
				remedy += " or by its name, such as " + name
			}
		}
		r.fault(c.at, fmt.Sprintf("the list %s has no entry %q", strings.Join(c.steps[:depth], "."), step), remedy)
		return nil
	}
	item := r.put(old.items[i], c, depth+1)
	if item == nil {
		return nil
	}
	out := *old
	out.items = slices.Clone(old.items)
	out.items[i] = item
	return &out
}

// undoes finds fault with a measure that replaces what another measure has set with something else.
func (r *reader) undoes(c change, old, replacement *node) bool {
	if !c.exclusive {
		return false
	}
	victim := lost(old, replacement, c.at.author)
	if victim != nil {
		r.fault(c.at, fmt.Sprintf("%s sets %s, against what %s sets in %s", c.at.author, c.path(), victim.at.author, victim.at),
			"use only one of the two measures in a case")
	}
	return victim != nil
}

// lost returns a value in old that another author has set and that replacement lacks, or nil.
func lost(old, replacement *node, author string) *node {
	if old == nil || old.kind == brokenNode {
		return nil
	}
	if replacement == nil {
		replacement = &node{kind: emptyNode}
	}
	if old.at.author != "" && old.at.author != author && replacement.kind != brokenNode &&
		(old.kind != replacement.kind || len(old.items) != len(replacement.items) || !units.Same(old.text, replacement.text)) {
		return old
	}
	for _, e := range old.entries {
		if victim := lost(e.value, replacement.get(e.key), author); victim != nil {
			return victim
		}
	}
	for i, item := range old.items {
		var counterpart *node
		if i < len(replacement.items) {
			counterpart = replacement.items[i]
		}
		if victim := lost(item, counterpart, author); victim != nil {
			return victim
		}
	}
	return nil
}
