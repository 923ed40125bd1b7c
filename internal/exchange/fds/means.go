package fds

import (
	"fmt"
	"sort"

	"example.com/tunnelrisk/internal/exchange/fds/output"
	"example.com/tunnelrisk/internal/intake"
)

// means turns the frames of a part into weighted sums at the places of the profiles from first on.
type means struct {
	path   string
	part   *part
	frames *output.Frames
	// factor and limit are those of a visibility.
	factor, limit float64

	layers []layer
	// columns say how the sums over the cross-sections fall to the places, which have the weights.
	columns []column
	weights []float64
	first   int
	// kept holds the sums of the last two frames read.
	kept [2]struct {
		frame int
		sums  []float64
	}
}

// layer is the runs at one z.
type layer struct {
	k    int
	runs []run
}

// run is so many stored values from offset on, which are added with a weight to the sums over the
// cross-sections from section on.
type run struct {
	offset, section, count int32
	weight                 float32
}

// column is the length of one cross-section's sum that lies within one place.
type column struct {
	section, place int
	length         float64
}

func (r *reader) newMeans(q *quantity, p *part, frames *output.Frames) *means {
	m := &means{path: r.run.Locate(p.File), part: p, frames: frames}
	origin, spacing := r.From-r.Offset, r.profiles.spacing()
	place := func(x float64) int { return min(max(int((x-origin)/spacing), 0), len(r.profiles.X)-1) }
	m.first = place(p.stretches[0].low)
	m.weights = make([]float64, place(p.stretches[len(p.stretches)-1].high)-m.first+1)
	runs, sections, xs := make([][]run, p.Count(output.Z)), 0, p.stations[output.X]
	for _, s := range p.stretches {
		// A stretch may reach into the next cell by a rounding error, and that cell may be solid.
		margin := min(slack, s.length()/4)
		first := sort.Search(len(xs), func(i int) bool { return xs[i].High > s.low+margin })
		end := sort.Search(len(xs), func(i int) bool { return xs[i].Low >= s.high-margin })
		total := 0.0
		for _, t := range r.terms(q, p, s) {
			offset := t.j*p.Count(output.X) + xs[first].Index
			runs[t.k] = append(runs[t.k], run{int32(offset), int32(sections), int32(end - first), float32(t.weight)})
			total += float64(float32(t.weight))
		}
		for _, x := range xs[first:end] {
			own := span{max(x.Low, s.low), min(x.High, s.high)}
			for i := place(own.low); i <= place(own.high); i++ {
				length := own.overlap(span{origin + float64(i)*spacing, origin + float64(i+1)*spacing})
				m.columns = append(m.columns, column{sections, i - m.first, length})
				m.weights[i-m.first] += length * total
			}
			sections++
		}
	}
	for k := range runs {
		if runs[k] != nil {
			m.layers = append(m.layers, layer{k, runs[k]})
		}
	}
	return m
}

// at returns the sums at one of FDS's times, between those of the frames on either side.
func (m *means) at(t float64) ([]float64, error) {
	times := m.frames.Times
	next := min(sort.SearchFloat64s(times, t), len(times)-1)
	if next == 0 || t >= times[next] {
		return m.sums(next)
	}
	before, err := m.sums(next - 1)
	if err != nil {
		return nil, err
	}
	after, err := m.sums(next)
	if err != nil {
		return nil, err
	}
	share, between := (t-times[next-1])/(times[next]-times[next-1]), make([]float64, len(before))
	for i := range between {
		between[i] = before[i] + share*(after[i]-before[i])
	}
	return between, nil
}

// sums returns the weighted sums of one frame. The caller must not change them.
func (m *means) sums(frame int) ([]float64, error) {
	kept := &m.kept[frame%2]
	if kept.sums != nil && kept.frame == frame {
		return kept.sums, nil
	}
	source, sections := m.part.source, make([]float64, m.columns[len(m.columns)-1].section+1)
	for _, l := range m.layers {
		values, err := m.frames.Layer(frame, l.k)
		if err != nil {
			return nil, err
		}
		for _, run := range l.runs {
			sums := sections[run.section : run.section+run.count]
			for i, stored := range values[run.offset : run.offset+run.count] {
				value := float64(stored)
				if !within(value, source.low, source.high) {
					return nil, m.absurd(frame, value)
				}
				if source.reciprocal {
					value = m.extinction(value)
				}
				sums[i] += float64(run.weight) * value
			}
		}
	}
	kept.frame, kept.sums = frame, make([]float64, len(m.weights))
	for _, c := range m.columns {
		kept.sums[c.place] += c.length * sections[c.section]
	}
	return kept.sums, nil
}

func (m *means) extinction(visibility float64) float64 {
	if visibility >= m.limit*(1-1e-5) {
		return 0
	}
	return m.factor / visibility
}

func (m *means) absurd(frame int, value float64) error {
	return intake.Faults{{
		File: m.path, Remedy: "look for a numerical instability in the run's .out file",
		Cause: fmt.Sprintf("%s is %.4g %s at %.1f s, which no fire gives", m.part.Quantity, value, m.part.Unit, m.frames.Times[frame]),
	}}
}
