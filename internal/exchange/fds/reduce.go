package fds

import (
	"cmp"
	"fmt"
	"math"
	"slices"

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
		"if the run has another VISIBILITY_FACTOR, give it with --visibility-factor", r.file, m.factor, hidden))
	return nil
}
