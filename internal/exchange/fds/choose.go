package fds

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/exchange/fds/output"
	"example.com/tunnelrisk/internal/intake"
)

// Frames may be up to longestInterval apart, but with a warning beyond longInterval. FDS writes a
// frame up to a time step late, which is what the odd seconds allow for.
const longInterval, longestInterval = 11, 61

// nearlyAll is the share of a section's height or width that passes for all of it.
const nearlyAll = 0.9

// offer is what one requested slice can give along one stretch.
type offer struct {
	parts []*part
	// narrow is true if the slice takes in only the middle of the tube's width.
	narrow bool
}

// choose returns the parts from which a quantity is to be read, and reports what none of them covers.
func (r *reader) choose(q *quantity) []*part {
	candidates := r.candidates(q)
	var chosen []*part
	var missing gaps
	spoilt := false
	for i := range r.stretches {
		s := &r.stretches[i]
		if s.section == nil {
			continue
		}
		best, faults := r.best(q, candidates, s)
		switch {
		case best != nil:
			for _, f := range faults {
				r.warn(fmt.Sprintf("%s: %s; another slice was used", f.File, f.Cause))
			}
			if best.narrow && !q.wholeSection {
				r.warn(fmt.Sprintf("%s: %s comes from the middle of the tube, and is not a mean over its width", r.file, q.name))
			}
			for _, p := range best.parts {
				if p.stretches = append(p.stretches, s); len(p.stretches) == 1 {
					chosen = append(chosen, p)
				}
			}
		case len(faults) > 0:
			r.add(faults...)
			spoilt = true
		default:
			missing.add(s.span)
		}
	}
	if len(chosen) == 0 && !spoilt && (len(missing) > 0 || len(candidates) == 0) {
		r.fault(r.remedy(q), "no slice gives the %s", q.name)
	} else {
		r.lacks(missing, r.remedy(q), fmt.Sprintf("no slice gives the %s along", q.name))
	}
	return chosen
}

// remedy returns the line of FDS input that would give a quantity.
func (r *reader) remedy(q *quantity) string {
	place := []any{"PBZ", r.head()}
	if q.wholeSection {
		place = []any{"PBY", 0.0}
		if i := slices.IndexFunc(r.stretches, func(s stretch) bool { return s.section != nil }); i >= 0 {
			place[1] = r.stretches[i].section.bounds().y.middle()
		}
	}
	var line deck
	line.group("SLCF", append(place, q.request...)...)
	return "run FDS with " + strings.TrimSpace(line.String())
}

// candidates returns the parts of each requested slice that runs along the tube and holds a quantity.
func (r *reader) candidates(q *quantity) [][]*part {
	var all [][]*part
	for rank := range q.sources {
		index := map[int]int{}
		for i := range r.run.Slices {
			p := &part{Slice: &r.run.Slices[i], source: &q.sources[rank], rank: rank}
			if p.Quantity != p.source.label || p.Flat(output.X) {
				continue
			}
			for axis := range p.stations {
				p.stations[axis] = r.run.Stations(p.Slice, axis)
			}
			if len(p.stations[output.Y]) == 0 || len(p.stations[output.Z]) == 0 {
				continue
			}
			if _, ok := index[p.Number]; !ok {
				index[p.Number], all = len(all), append(all, nil)
			}
			all[index[p.Number]] = append(all[index[p.Number]], p)
		}
	}
	return all
}

// best returns the best sound offer for a stretch, or nil, and the faults that spoil others.
func (r *reader) best(q *quantity, candidates [][]*part, s *stretch) (best *offer, faults intake.Faults) {
	var least []float64
	for _, parts := range candidates {
		o := r.offerOf(q, parts, s)
		if o == nil {
			continue
		}
		before, interval, off := len(faults), 0.0, 0.0
		for _, p := range o.parts {
			r.examine(p)
			faults = append(faults, p.faults...)
			interval, off = max(interval, p.interval), max(off, math.Abs(p.offHead(r.head())))
		}
		// Each flaw outweighs all those after it.
		flaws := []float64{max(interval, longInterval), max(off, nearHead), float64(o.parts[0].rank), 0, off, interval}
		if o.narrow {
			flaws[3] = 1
		}
		if len(faults) == before && (best == nil || slices.Compare(flaws, least) < 0) {
			best, least = o, flaws
		}
	}
	return best, faults
}

// offerOf returns what the parts of a slice give along a stretch. It is nil if they are not centred in
// the middle half of the tube's width, or miss some of the height that the quantity needs.
func (r *reader) offerOf(q *quantity, parts []*part, s *stretch) *offer {
	var o offer
	var covered patch
	for _, p := range parts {
		if !p.reach(output.X).holds(s.middle()) || len(r.terms(q, p, s)) == 0 {
			continue
		}
		own := patch{p.reach(output.Y), p.reach(output.Z)}
		if o.parts == nil {
			covered = own
		}
		o.parts, covered = append(o.parts, p), patch{covered.y.hull(own.y), covered.z.hull(own.z)}
	}
	if o.parts == nil {
		return nil
	}
	all := s.section.bounds().y
	inside := span{max(covered.y.low, all.low), min(covered.y.high, all.high)}
	if math.Abs(inside.middle()-all.middle()) > all.length()/4+slack {
		return nil
	}
	if line := (span{covered.y.low - slack, covered.y.high + slack}); q.wholeSection &&
		s.section.area(line, covered.z) < (1-slack)*s.section.area(line, everywhere) {
		return nil
	}
	o.narrow = covered.y.overlap(all) < nearlyAll*all.length()
	return &o
}

// examine opens a part's file, once, and checks that its frames cover the time.
func (r *reader) examine(p *part) {
	if p.examined {
		return
	}
	p.examined = true
	if p.Unit != p.source.unit {
		p.faults = intake.Faults{{File: r.file, Cause: fmt.Sprintf("%s is in %q, and must be in %s", p.Quantity, p.Unit, p.source.unit)}}
		return
	}
	frames, err := r.run.Open(p.Slice)
	if err != nil {
		p.faults = intake.FaultsOf(err)
		return
	}
	frames.Close()
	r.warn(frames.Warning)
	times, needed := frames.Times, span{r.Ignition, r.Ignition + r.Duration}
	for i := 1; i < len(times); i++ {
		if between := (span{times[i-1], times[i]}); between.overlap(needed) > slack {
			p.interval = max(p.interval, between.length())
		}
	}
	// These faults name the index, so that the many files of one slice give one message.
	switch {
	case len(times) == 0:
		p.faults = intake.Faults{{File: r.file, Cause: p.Quantity + " has no frames", Remedy: "let FDS run to the end"}}
	case !r.spans(times):
		p.faults = intake.Faults{{File: r.file, Remedy: "let FDS run for the whole time", Cause: fmt.Sprintf(
			"%s covers the time from %.6g to %.6g s, and %g to %g s is needed", p.Quantity, times[0], times[len(times)-1], needed.low, needed.high)}}
	case p.interval > longestInterval:
		p.faults = intake.Faults{{File: r.file, Remedy: shorterInterval, Cause: fmt.Sprintf("%s has frames %.0f s apart", p.Quantity, p.interval)}}
	}
}

const shorterInterval = "set DT_SLCF, or DT_SL3D for volumes, to 5 s or less"
