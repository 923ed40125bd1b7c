package study

import (
	"slices"
	"strconv"
	"strings"
)

type nodeKind int

const (
	// brokenNode stands for a value whose fault has been reported. Reading it reports nothing more.
	brokenNode nodeKind = iota
	emptyNode
	scalarNode
	mapNode
	listNode
)

// node is a value in a file. Aliases share nodes, so a change copies a node and never alters it.
type node struct {
	kind    nodeKind
	at      position
	text    string
	entries []entry
	items   []*node
}

// entry is a key of a map, with the position of the key.
type entry struct {
	key   string
	at    position
	value *node
}

// find returns the index of a key among the entries, or -1.
func (n *node) find(key string) int {
	return slices.IndexFunc(n.entries, func(e entry) bool { return e.key == key })
}

// get returns the value of a key. It is nil if there is none, or if n itself is nil.
func (n *node) get(key string) *node {
	if n == nil {
		return nil
	}
	if i := n.find(key); i >= 0 {
		return n.entries[i].value
	}
	return nil
}

func (n *node) keys() []string {
	keys := make([]string, len(n.entries))
	for i, e := range n.entries {
		keys[i] = e.key
	}
	return keys
}

// name returns the text under the key "name", by which a path can pick an entry of a list.
func (n *node) name() string {
	if name := n.get("name"); name != nil {
		return name.text
	}
	return ""
}

// index returns that of the entry of a list which a step of a path picks, by its number or its name, or -1.
func (n *node) index(step string) int {
	i, err := strconv.Atoi(step)
	switch {
	case err != nil:
		return slices.IndexFunc(n.items, func(item *node) bool { return item.name() == step })
	case i < 0 || i >= len(n.items):
		return -1
	}
	return i
}

func (n *node) isNone() bool {
	return n != nil && n.kind == scalarNode && strings.EqualFold(n.text, "none")
}

// with returns a copy of a map in which e replaces the entry with its key, or comes last.
func (n *node) with(e entry) *node {
	out := *n
	out.entries = slices.Clone(n.entries)
	if i := n.find(e.key); i >= 0 {
		out.entries[i] = e
	} else {
		out.entries = append(out.entries, e)
	}
	return &out
}

// without returns a copy of a map that lacks a key.
func (n *node) without(key string) *node {
	out := *n
	out.entries = slices.DeleteFunc(slices.Clone(n.entries), func(e entry) bool { return e.key == key })
	return &out
}

// by returns a copy in which every position names an author.
func (n *node) by(author string) *node {
	out := &node{kind: n.kind, at: n.at, text: n.text}
	out.at.author = author
	for _, e := range n.entries {
		e.at.author, e.value = author, e.value.by(author)
		out.entries = append(out.entries, e)
	}
	for _, item := range n.items {
		out.items = append(out.items, item.by(author))
	}
	return out
}

// String writes the value on one line.
func (n *node) String() string {
	var parts []string
	switch n.kind {
	case mapNode:
		for _, e := range n.entries {
			parts = append(parts, e.key+": "+e.value.String())
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case listNode:
		for _, item := range n.items {
			parts = append(parts, item.String())
		}
		return "[" + strings.Join(parts, ", ") + "]"
	default:
		return n.text
	}
}

// join appends a key to a dotted path.
func join(path, key string) string {
	if path == "" {
		return key
	}
	return path + "." + key
}

// steps returns the steps of a path that lead to each entry of a map or a list.
func (n *node) steps() []string {
	if n == nil {
		return nil
	}
	steps := n.keys()
	for i := range n.items {
		steps = append(steps, strconv.Itoa(i))
	}
	return steps
}
