package fds

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"example.com/tunnelrisk/internal/exchange/fds/output"
	"example.com/tunnelrisk/internal/intake"
)

const (
	// usualVisibilityFactor is FDS's default for visibility times extinction.
	usualVisibilityFactor = 3
	// mostHidden is the most extinction, in 1/m, that FDS's cap on visibility may hide.
	mostHidden = 0.3
)

// reduce fills a quantity's table. Each place gets the mean of all that the parts hold of it.
func (r *reader) reduce(q *quantity, parts []*part) {
	p := r.profiles
	table, weights := make(Table, len(p.Times)), make([]float64, len(p.X))
	for i := range table {
		table[i] = make([]float32, len(p.X))
	}
	for _, part := range parts {
		r.warnOf(q, part)
		if err := r.addPart(q, part, table, weights); err != nil {
			r.add(intake.FaultsOf(err)...)
			return
		}
	}
	for _, row := range table {
		for i, sum := range row {
			row[i] = float32(rounded(float64(sum)/weights[i], q.trace))
		}
	}
	*q.table(p) = table
}

func (r *reader) warnOf(q *quantity, p *part) {
	if off := p.offHead(r.head()); math.Abs(off) > nearHead {
		r.warn(fmt.Sprintf("%s: %s comes from a plane %.2f m above the road, and head height is %g m", r.file, q.name, r.HeadHeight+off, r.HeadHeight))
	}
	if p.interval > longInterval {
		r.warn(fmt.Sprintf("%s: %s is interpolated between frames %.0f s apart; %s", r.file, q.name, p.interval, shorterInterval))
	}
}

// addPart adds a part's weighted values to a table, and its weights to theirs.
func (r *reader) addPart(q *quantity, p *part, table Table, weights []float64) error {
	frames, err := r.run.Open(p.Slice)
	if err != nil {
		return err
	}
	defer frames.Close()
	if !r.spans(frames.Times) {
		return intake.Faults{{File: r.run.Locate(p.File), Cause: "the file changed while it was read", Remedy: "let FDS finish"}}
	}
	m := r.newMeans(q, p, frames)
	if p.source.reciprocal {
		if err := r.readAsVisibility(m); err != nil {
			return err
		}
	}
	// The first frame is from before the fire.
	ambient := make([]float64, len(m.weights))
	if p.source.net {
		if ambient, err = m.sums(0); err != nil {
			return err
		}
	}
	for n, t := range r.profiles.Times {
		sums, err := m.at(t + r.Ignition)
		if err != nil {
			return err
		}
		for i, sum := range sums {
			if sum -= ambient[i]; sum > 0 || q.signed {
				table[n][m.first+i] += float32(sum * p.source.scale)
			}
		}
	}
	for i, weight := range m.weights {
		weights[m.first+i] += weight
	}
	return nil
}

// readAsVisibility makes means turn visibility into extinction. FDS caps visibility, and the cap is
// what the first frame has, from before the fire. A value at the cap counts as clean air.
func (r *reader) readAsVisibility(m *means) error {
	values, err := m.frames.Layer(0, m.layers[0].k)
	if err != nil {
		return err
	}
	m.factor = cmp.Or(r.VisibilityFactor, usualVisibilityFactor)
	for _, run := range m.layers[0].runs {
		m.limit = max(m.limit, float64(slices.Max(values[run.offset:run.offset+run.count])))
	}
	hidden := m.factor / m.limit
	if !within(hidden, 0, mostHidden) {
		return intake.Faults{{File: r.file, Remedy: "ask FDS for the EXTINCTION COEFFICIENT",
			Cause: fmt.Sprintf("visibility is capped at %.3g m, which hides smoke that people would see", m.limit)}}
	}
	r.warn(fmt.Sprintf("%s: extinction is worked out from visibility with the factor %g, and smoke thinner than %.2g 1/m counts as none; "+
		"check that factor against the run's VISIBILITY_FACTOR", r.file, m.factor, hidden))
	return nil
}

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
