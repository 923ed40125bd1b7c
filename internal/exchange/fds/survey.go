package fds

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/exchange/fds/output"
)

// stretch is a part of the request, in FDS's x, along which no mesh, solid or slice begins or ends.
type stretch struct {
	span
	section section
}

var everywhere = span{math.Inf(-1), math.Inf(1)}

// survey finds the traffic space along the request. It reports whether slices are worth looking for.
func (r *reader) survey() bool {
	if r.run.Unstructured {
		r.fault("build the tube from &OBST lines", "the run has &GEOM solids, whose cells cannot be told from gas")
		return false
	}
	if r.run.Changing {
		r.warn(r.file + ": solids appear or vanish during the run, and their cells were left out at all times")
	}
	var meshes, solids sweep
	for _, mesh := range r.run.Meshes {
		meshes.ahead, solids.ahead = append(meshes.ahead, mesh.Bounds()), append(solids.ahead, mesh.Solids...)
	}
	cuts := r.cuts(slices.Concat(meshes.ahead, solids.ahead))
	meshes.sort()
	solids.sort()
	window := patch{everywhere, span{r.Road, math.Inf(1)}}
	if r.Left < r.Right {
		window.y = span{r.Left, r.Right}
	}
	var unmeshed, blocked, split gaps
	for i, high := range cuts[1:] {
		s := stretch{span: span{cuts[i], high}}
		m := newMosaic(meshes.at(s.middle()), solids.at(s.middle()), window)
		if m == nil {
			r.fault("", "the cross-section at x = %g m has too many edges to read", s.low)
			return false
		}
		if m.doubled {
			r.warn(r.file + ": meshes overlap, and where they do, the values of all of them were averaged")
		}
		var alone bool
		switch s.section, alone = r.trafficSpace(m); {
		case len(meshes.here) == 0:
			unmeshed.add(s.span)
		case s.section == nil:
			blocked.add(s.span)
		case !alone:
			split.add(s.span)
		}
		r.stretches = append(r.stretches, s)
	}
	r.lacks(unmeshed, "extend the meshes, or check the chainage at FDS's x = 0", "no mesh covers")
	r.lacks(blocked, "check the z of the road", fmt.Sprintf("there is no gas at head height, z = %g m, along", r.head()))
	r.lacks(split, "state the y between which the tube lies, with --left and --right", "walls divide the gas at head height, so it is not clear which is the tube along")
	return true
}

// cuts returns the ends of the request, and all places between them where a box or a slice ends.
// Of those that differ by a rounding error, it keeps one.
func (r *reader) cuts(boxes []output.Box) []float64 {
	var all []float64
	for _, b := range boxes {
		all = append(all, b.Low[output.X], b.High[output.X])
	}
	for _, s := range r.run.Slices {
		nodes := r.run.Meshes[s.Mesh].Nodes[output.X]
		all = append(all, nodes[s.First[output.X]], nodes[s.Last[output.X]])
	}
	slices.Sort(all)
	cuts, end := []float64{r.From - r.Offset}, r.To-r.Offset
	for _, x := range all {
		if x > cuts[len(cuts)-1]+slack && x < end-slack {
			cuts = append(cuts, x)
		}
	}
	return append(cuts, end)
}

// trafficSpace returns the widest body of gas at head height, and whether any others are mere pockets.
func (r *reader) trafficSpace(m *mosaic) (section, bool) {
	const pocket = 0.1
	spaces := m.spaces(r.head())
	if len(spaces) == 0 {
		return nil, true
	}
	width := func(s section) float64 { return s.width(everywhere, r.head()) }
	slices.SortStableFunc(spaces, func(a, b section) int { return cmp.Compare(width(b), width(a)) })
	return spaces[0], len(spaces) == 1 || width(spaces[1]) <= pocket*width(spaces[0])
}

// sweep finds the boxes at each of a rising series of x.
type sweep struct{ ahead, here []output.Box }

func (s *sweep) sort() {
	slices.SortStableFunc(s.ahead, func(a, b output.Box) int { return cmp.Compare(a.Low[output.X], b.Low[output.X]) })
}

func (s *sweep) at(x float64) []output.Box {
	for len(s.ahead) > 0 && s.ahead[0].Low[output.X] <= x {
		s.here, s.ahead = append(s.here, s.ahead[0]), s.ahead[1:]
	}
	s.here = slices.DeleteFunc(s.here, func(b output.Box) bool { return b.High[output.X] <= x })
	return s.here
}

// gaps are rising stretches of FDS's x in which something is missing.
type gaps []span

func (g *gaps) add(s span) {
	if n := len(*g); n > 0 && (*g)[n-1].high == s.low {
		(*g)[n-1].high = s.high
		return
	}
	*g = append(*g, s)
}

// lacks reports any gaps as a fault, which is cause followed by their chainages.
func (r *reader) lacks(g gaps, remedy, cause string) {
	const mostNamed = 8
	var names []string
	for _, s := range g[:min(len(g), mostNamed)] {
		names = append(names, fmt.Sprintf("%.7g to %.7g m", s.low+r.Offset, s.high+r.Offset))
	}
	if len(g) > mostNamed {
		names = append(names, fmt.Sprintf("and %d more stretches", len(g)-mostNamed))
	}
	if len(g) > 0 {
		r.fault(remedy, "%s the chainages %s", cause, strings.Join(names, ", "))
	}
}
