package validation

import (
	"math"
	"slices"
)

// Score holds how some tests went, taken together.
type Score struct {
	Runs []*Run
	// FlowErrors holds each test's error at loop 214, and Flows its mean flows there.
	FlowErrors                  []float64
	Flows, Ceiling, Head, Front []Pair
}

// NewScore gathers the comparisons of some runs.
func NewScore(runs ...*Run) *Score {
	s := &Score{Runs: runs}
	for _, r := range runs {
		wrong, sizes := r.FlowError(0)
		s.FlowErrors, s.Flows = append(s.FlowErrors, wrong), append(s.Flows, sizes)
		s.Ceiling, s.Head = append(s.Ceiling, r.Rises(Ceiling)...), append(s.Head, r.Rises(Head)...)
		s.Front = append(s.Front, r.Fronts()...)
	}
	return s
}

// Where returns the score of the runs that keep accepts.
func (s *Score) Where(keep func(*Test) bool) *Score {
	return NewScore(slices.DeleteFunc(slices.Clone(s.Runs), func(r *Run) bool { return !keep(r.Test) })...)
}

// MedianFlowError returns the median over the tests.
func (s *Score) MedianFlowError() float64 {
	return Median(s.FlowErrors, func(e float64) float64 { return e })
}

// WorstFlowError returns the greatest over the tests.
func (s *Score) WorstFlowError() float64 { return slices.Max(s.FlowErrors) }

// CeilingError returns the median over all loops of all tests.
func (s *Score) CeilingError() float64 { return Median(s.Ceiling, Pair.Error) }

// HeadError returns the median over all loops of all tests.
func (s *Score) HeadError() float64 { return Median(s.Head, Pair.Error) }

// FrontError returns the median, as a share of the tolerance, over all loops that a measured front reached.
func (s *Score) FrontError() float64 {
	return Median(slices.DeleteFunc(slices.Clone(s.Front), func(p Pair) bool { return math.IsInf(p.Measured, 1) }), FrontError)
}

// StrictFrontError is FrontError with an infinite error for each loop that only the simulated front reached.
func (s *Score) StrictFrontError() float64 { return Median(s.Front, FrontError) }

// FrontDelay returns the median time by which the simulated front is late, where both arrive.
func (s *Score) FrontDelay() float64 {
	both := slices.DeleteFunc(slices.Clone(s.Front), func(p Pair) bool { return math.IsInf(p.Measured+p.Predicted, 1) })
	return Median(both, func(p Pair) float64 { return p.Predicted - p.Measured })
}

// Backlayers returns the number of tests in which smoke does, or does not, get upstream on both sides.
func (s *Score) Backlayers() int {
	return s.agreeing(func(r *Run) bool { measured, predicted := r.Backlayer(); return measured == predicted })
}

// LastingBacklayers is Backlayers for those that last while the fans blow steadily.
func (s *Score) LastingBacklayers() int {
	return s.agreeing(func(r *Run) bool { p := r.BacklayerShares(); return Lasting(p.Measured) == Lasting(p.Predicted) })
}

func (s *Score) agreeing(agrees func(*Run) bool) int {
	n := 0
	for _, r := range s.Runs {
		if agrees(r) {
			n++
		}
	}
	return n
}

// Summary holds every comparison with measurements.
type Summary struct {
	// Longitudinal holds the natural and jet-fan tests.
	Longitudinal, Extraction *Score
	ColdFans                 []float64
	Cold                     []Pair
	WuBakar                  []ModelTunnel
	// Critical holds the critical velocity of each of WuBakar.
	Critical []Pair
}

// Compare simulates every measurement with the example and the defaults.
func (d *Data) Compare() (*Summary, error) {
	m, err := newMemorial()
	if err != nil {
		return nil, err
	}
	var runs []*Run
	for _, t := range d.Tests {
		r, err := m.run(t)
		if err != nil {
			return nil, err
		}
		runs = append(runs, r)
	}
	all := NewScore(runs...)
	s := &Summary{
		Longitudinal: all.Where(func(t *Test) bool { return !t.Extraction() }), Extraction: all.Where((*Test).Extraction),
		ColdFans: d.ColdFans, WuBakar: d.WuBakar,
	}
	if s.Cold, err = d.coldFlows(m); err != nil {
		return nil, err
	}
	p, err := Defaults()
	if err != nil {
		return nil, err
	}
	for _, t := range d.WuBakar {
		critical, err := t.SimulatedCritical(p)
		if err != nil {
			return nil, err
		}
		s.Critical = append(s.Critical, Pair{Measured: t.Measured, Predicted: critical})
	}
	return s, nil
}
