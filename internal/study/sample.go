package study

import (
	"cmp"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/param"
)

// Sample works out a case again with a value for each of some inputs, which reaches it as --set
// would. Shares that must sum to 100 % with such an input are scaled to fill the rest. It may be called
// by many goroutines at once. An error is of type intake.Faults.
func (s *Study) Sample(c Case, inputs []Uncertain, values []float64) (Case, error) {
	settings := make([]Setting, len(inputs))
	for i := range inputs {
		settings[i] = inputs[i].setting(values[i])
	}
	r := &reader{}
	changes := append(r.settings(settings), c.changes...)
	if slices.ContainsFunc(inputs, func(u Uncertain) bool { return u.sharesWith != nil }) {
		changes = append(changes, r.settings(fillShares(s.variants.changed(changes), &c, inputs))...)
	}
	if faults := slices.Concat(r.faults, s.variants.read(&c, changes).faults); len(faults) > 0 {
		return Case{}, sorted(faults)
	}
	return c, nil
}

// Reaches reports for each input whether its values reach a case. They do not if the case or a measure sets
// the input itself, or if a later one of the inputs is the same under another path.
func (s *Study) Reaches(c Case, inputs []Uncertain) []bool {
	settings := make([]Setting, len(inputs))
	for i, u := range inputs {
		settings[i] = Setting{u.Path, "0"}
	}
	tree := s.variants.changed(append(newReader().settings(settings), c.changes...))
	reaches := make([]bool, len(inputs))
	for i, u := range inputs {
		reaches[i] = isSet(nodeAt(tree, u.Path), u.Path)
	}
	return reaches
}

// isSet reports whether a node comes from a Setting of a path.
func isSet(n *node, path string) bool { return n != nil && strings.HasPrefix(n.at.file, path+"=") }

// changed returns the study's tree with some changes made.
func (v *variants) changed(changes []change) *node {
	r, tree := &reader{}, v.root.node
	for _, c := range changes {
		tree = r.apply(tree, c)
	}
	return tree
}

// nodeAt returns the node at a path, or nil.
func nodeAt(n *node, path string) *node {
	if key, ok := strings.CutPrefix(path, "parameters."); ok {
		return n.get("parameters").get(key)
	}
	for step := range strings.SplitSeq(path, ".") {
		if n == nil || n.kind != listNode {
			n = n.get(step)
		} else if i := n.index(step); i >= 0 {
			n = n.items[i]
		} else {
			return nil
		}
	}
	return n
}

// recorded returns the input or parameter of a case at a path, or nil.
func recorded(c *Case, path string) *param.Value {
	values := c.Inputs
	if key, ok := strings.CutPrefix(path, "parameters."); ok {
		values, path = c.Parameters, key
	}
	if i := slices.IndexFunc(values, func(v param.Value) bool { return v.Key == path }); i >= 0 {
		return &values[i]
	}
	return nil
}

// textAt returns the value at a path as the tree has it, or else the default that the case has.
func textAt(tree *node, c *Case, path string) string {
	if n := nodeAt(tree, path); n != nil {
		return n.text
	}
	return cmp.Or(recorded(c, path), &param.Value{}).Text
}
