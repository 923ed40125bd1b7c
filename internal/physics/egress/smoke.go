package egress

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/physics/traffic"
)

// smokeTimes holds, for one lane and one side, when smoke first came to each cell or to any cell
// farther out. The cells are counted from the fire.
type smokeTimes struct {
	grid *flow.Grid
	side int
	// marks holds the distance at which each time holds: the fire itself for the first cell, and
	// the middle for the others.
	marks       []float64
	trace, seen []float64
	// source is when it is first seen next to the fire, on either side.
	source float64
}

func (t *smokeTimes) read(f *flow.Fields, lane, side int) {
	g, n := f.Grid, f.Grid.Count(side)
	t.grid, t.side = g, side
	for _, list := range []*[]float64{&t.marks, &t.trace, &t.seen} {
		*list = slices.Grow((*list)[:0], n)[:n]
	}
	var trace, seen float32 = kernel.Never, kernel.Never
	for i := n - 1; i >= 0; i-- {
		cell := g.Outward(side, i)
		trace, seen = min(trace, f.Arrivals[cell].Trace[lane]), min(seen, f.Arrivals[cell].Seen[lane])
		t.marks[i], t.trace[i], t.seen[i] = math.Abs(g.Middle(cell)-g.At), float64(trace), float64(seen)
	}
	t.marks[0], t.source = 0, min(t.seen[0], float64(f.Arrivals[g.Outward(1-side, 0)].Seen[lane]))
}

func (t *smokeTimes) cell(distance float64) int {
	return min(int(t.grid.Cells(t.side, distance)), len(t.marks)-1)
}

// seenAt returns when smoke is first seen at a distance, in its own cell: linear between the marks.
func (t *smokeTimes) seenAt(distance float64, own int) float64 {
	i := own
	if distance < t.marks[i] {
		i--
	}
	if i+1 == len(t.marks) || t.seen[i+1] == kernel.Never {
		return t.seen[own]
	}
	return t.seen[i] + (t.seen[i+1]-t.seen[i])*(distance-t.marks[i])/(t.marks[i+1]-t.marks[i])
}

// stop returns the distance at which a vehicle meets the smoke, or 0 if it never does. Later
// vehicles meet it no nearer, so the search starts from the cell that it last ended in.
func (t *smokeTimes) stop(tr *traffic.Traffic, ahead float64, from int) (distance float64, cell int) {
	lead := func(i int) float64 { return tr.Reaches(t.side, ahead, t.marks[i]) - t.seen[i] }
	if lead(from) < 0 {
		return 0, from
	}
	i := from
	for i+1 < len(t.marks) && lead(i+1) >= 0 {
		i++
	}
	if i+1 == len(t.marks) || t.seen[i+1] == kernel.Never {
		edge := t.grid.Distance(t.side, float64(i+1))
		return min(edge, t.marks[i]+lead(i)*tr.Speed), i
	}
	return t.marks[i] + (t.marks[i+1]-t.marks[i])*lead(i)/(lead(i)-lead(i+1)), i
}
