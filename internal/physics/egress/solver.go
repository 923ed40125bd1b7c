package egress

import (
	"cmp"

	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/harm"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// Solver runs escapes. It keeps its memory from run to run, and serves one goroutine.
type Solver struct {
	Kernel kernel.Kernel

	model      *Model
	population *harm.Population
	fields     *flow.Fields
	duration   float64
	totals     []kernel.Exposure
	limits     kernel.Limits

	smoke  smokeTimes
	groups []group
	// jams holds the last of this run on each side.
	jams [2]jam
	// ways holds each distinct way out. parties has one entry for each side of each job.
	ways    []way
	members []member
	parties []party
	crowd   crowd
	doors   []door
	order   []int64
	// paths, while it is not nil, records each way.
	paths [][]Step
}

// Run returns the outcome of each job, appended to dst. The jobs of a lane must stand together.
func (s *Solver) Run(dst []Outcome, m *Model, f *flow.Fields, jobs []Job) []Outcome {
	s.model, s.fields, s.duration = m, f, f.Duration()
	if s.population == nil || s.population.Tolerance != m.Tolerance {
		s.population = harm.NewPopulation(m.Tolerance)
	}
	if m.Limits != nil {
		s.limits = m.Limits.inTermsOf(f)
	}
	s.findTotals()
	s.plan(jobs)
	s.walk()
	for i := range s.ways {
		if w := &s.ways[i]; w.frame >= 0 || w.arrival > s.duration || w.place < f.PoolReach {
			w.fate = s.fate(w, nil, 0)
		}
	}
	for i := range jobs {
		sides := cmp.Or(jobs[i].Sides, &Sides{})
		for side := range sides {
			if own := &sides[side]; !own.Known {
				own.plain, own.withCoach = s.tolls(&s.parties[2*i+side])
				own.Known = true
			}
		}
		dst = append(dst, sides.Outcome())
	}
	return dst
}

// findTotals works out the dose that each cell gives from ignition to the end of the aftermath.
func (s *Solver) findTotals() {
	f := s.fields
	s.totals = kernel.Aligned(s.totals, f.Grid.Last()+1)
	last, previous := &f.Frames[len(f.Frames)-1], &f.Frames[len(f.Frames)-2]
	steps := float32(s.model.Aftermath / f.Step)
	for cell := range s.totals {
		before := &previous.At(cell).Dose
		for l, dose := range &last.At(cell).Dose {
			s.totals[cell].Dose[l] = dose + steps*(dose-before[l])
		}
	}
}
