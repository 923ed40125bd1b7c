package bdd

import "math"

// Ref is an edge to a node. Its lowest bit negates the node's function.
type Ref uint32

// The two constant functions.
const (
	True  Ref = 0
	False Ref = 1
)

// Not returns the negation of a function.
func (f Ref) Not() Ref { return f ^ 1 }

// node asks for the variable of its level, and goes on to high if that is true.
type node struct {
	level     int32
	low, high Ref
}

// memo is a remembered operation. None has two operands that are True, so the zero value is empty.
type memo struct{ a, b, result Ref }

// stepsPerNode bounds the work of a table, which would otherwise be free to run on without growing.
const stepsPerNode = 3

// table holds each distinct node once, children first, and remembers recent operations.
type table struct {
	nodes []node
	// slots holds indices of nodes by their hash. Zero, the terminal, marks a free slot.
	slots []uint32
	memos []memo
	// limit is the greatest number of nodes, and steps the number of operations still allowed.
	limit, steps int
}

func newTable(limit int) table {
	const start = 1 << 10
	return table{
		nodes: append(make([]node, 0, start/2), node{level: math.MaxInt32}),
		slots: make([]uint32, start), memos: make([]memo, start/2),
		limit: limit, steps: stepsPerNode * limit,
	}
}

// Full reports whether a limit was passed. All results since then are void.
func (t *table) Full() bool { return t.steps < 0 }

// Allow sets a new limit of nodes, and lets work go on. The results from before a table was Full still hold.
func (t *table) Allow(limit int) { t.limit, t.steps = limit, stepsPerNode*limit }

func hash(a, b Ref, level int32) int {
	h := (uint64(a)<<32 | uint64(b)) * 0x9e3779b97f4a7c15
	return int((h ^ h>>32 + uint64(level)) * 0xd6e8feb86659fd93 >> 33)
}

// find returns the edge to a node, which it adds if need be.
func (t *table) find(n node) Ref {
	mask := len(t.slots) - 1
	at := hash(n.low, n.high, n.level) & mask
	for ; t.slots[at] != 0; at = (at + 1) & mask {
		if t.nodes[t.slots[at]] == n {
			return Ref(t.slots[at] << 1)
		}
	}
	index := len(t.nodes)
	if index >= t.limit {
		t.steps = -1
		return True
	}
	t.slots[at], t.nodes = uint32(index), append(t.nodes, n)
	if 2*index > len(t.slots) {
		t.grow()
	}
	return Ref(index << 1)
}

func (t *table) grow() {
	t.slots = make([]uint32, 2*len(t.slots))
	t.nodes = append(make([]node, 0, len(t.slots)/2+2), t.nodes...)
	mask := len(t.slots) - 1
	for index, n := range t.nodes[1:] {
		at := hash(n.low, n.high, n.level) & mask
		for t.slots[at] != 0 {
			at = (at + 1) & mask
		}
		t.slots[at] = uint32(index + 1)
	}
	old := t.memos
	t.memos = make([]memo, 2*len(old))
	for _, m := range old {
		*t.memo(m.a, m.b) = m
	}
}

func (t *table) memo(a, b Ref) *memo { return &t.memos[hash(a, b, 0)&(len(t.memos)-1)] }
