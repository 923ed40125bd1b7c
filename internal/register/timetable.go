package register

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/units"
)

// Passage is one train's way through a tube, from the time of day at which its front enters to that
// at which it leaves, which may be past midnight.
type Passage struct {
	Service        *Service
	Enters, Leaves float64
}

// Passages returns those of a day in a year, in the order in which they start.
func (r *Railway) Passages(year int) []Passage {
	var passages []Passage
	for i := range r.Timetable {
		s := &r.Timetable[i]
		for n := 0; n < s.Count && s.RunsIn(year); n++ {
			enters := math.Mod(s.First+float64(n)*s.Every, units.Day)
			passages = append(passages, Passage{s, enters, enters + r.Tubes[s.Tube].Length()/r.Trains[s.Train].Speed})
		}
	}
	slices.SortStableFunc(passages, func(a, b Passage) int { return cmp.Compare(a.Enters, b.Enters) })
	return passages
}

// Conflict returns two passages of which the second enters a tube with the first, or overtakes it there.
func (r *Railway) Conflict(year int) (first, second Passage, found bool) {
	passages := r.Passages(year)
	last := make([]Passage, len(r.Tubes))
	for day := range 2 {
		for _, p := range passages {
			p.Enters, p.Leaves = p.Enters+float64(day*units.Day), p.Leaves+float64(day*units.Day)
			before := &last[p.Service.Tube]
			if before.Service != nil && (p.Enters <= before.Enters || p.Leaves <= before.Leaves) {
				return *before, p, true
			}
			*before = p
		}
	}
	return Passage{}, Passage{}, false
}

// Company is a combination of trains in the tunnel, with the share of the time that it lasts.
type Company struct {
	// Trains holds the number of each type, for each tube.
	Trains [][]int
	Share  float64
}

// Occupancy holds every combination that occurs. The shares sum to 1.
type Occupancy []Company

// Occupancy follows the timetable of a year through one day.
func (r *Railway) Occupancy(year int) Occupancy {
	type step struct {
		time              float64
		tube, train, more int
	}
	inside := make([][]int, len(r.Tubes))
	for tube := range inside {
		inside[tube] = make([]int, len(r.Trains))
	}
	var steps []step
	for _, p := range r.Passages(year) {
		s := p.Service
		inside[s.Tube][s.Train] += int(p.Leaves / units.Day)
		steps = append(steps, step{p.Enters, s.Tube, s.Train, 1}, step{math.Mod(p.Leaves, units.Day), s.Tube, s.Train, -1})
	}
	slices.SortStableFunc(steps, func(a, b step) int { return cmp.Compare(a.time, b.time) })

	// A shorter time between two steps is a rounding error.
	const instant = 1e-6
	var o Occupancy
	index, since := map[string]int{}, 0.0
	for _, s := range append(steps, step{time: units.Day}) {
		if s.time-since > instant {
			key := fmt.Sprint(inside)
			if _, ok := index[key]; !ok {
				index[key], o = len(o), append(o, Company{Trains: clone(inside)})
			}
			o[index[key]].Share += (s.time - since) / units.Day
			since = s.time
		}
		inside[s.tube][s.train] += s.more
	}
	return o
}

// Beside returns the other trains that a train of a type finds in the tunnel while it is in a tube.
// A combination counts as often as it holds such trains. It is empty if none ever runs there.
func (o Occupancy) Beside(tube, train int) Occupancy {
	var others Occupancy
	sum := 0.0
	for _, c := range o {
		if n := c.Trains[tube][train]; n > 0 {
			c = Company{clone(c.Trains), c.Share * float64(n)}
			c.Trains[tube][train]--
			others, sum = append(others, c), sum+c.Share
		}
	}
	for i := range others {
		others[i].Share /= sum
	}
	return others
}

func clone(trains [][]int) [][]int {
	out := make([][]int, len(trains))
	for i := range trains {
		out[i] = slices.Clone(trains[i])
	}
	return out
}
