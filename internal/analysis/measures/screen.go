package measures

import (
	"hash/fnv"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/optimize"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/results"
)

// The work of a job in flow runs, as measured on route H2. It steers the search, and enters no figure.
const (
	// flowWork and escapeWork are for each flow scenario, of which three in four are distinct.
	flowWork   = 0.57
	escapeWork = 0.18
	// orderWork is for asking for a flow scenario, and endStateWork for summing an end state.
	orderWork    = 0.02
	endStateWork = 2e-4
	// probedFlows is the number of a job's flows by which it is taken to equal another.
	probedFlows = 16
)

// screenedSet is a set without its simulations.
type screenedSet struct {
	optimize.Screened
	figures results.MeasureSet
}

// Screen sums all harm of each set that needs no simulation. The rest can only add to it.
func (m *setModel) Screen(sets []optimize.Set) ([]optimize.Screened, error) {
	all, failures, tick := make([]screenedSet, len(sets)), make([]error, len(sets)), m.screening(len(sets))
	err := parallel.For(m.ctx, m.o.Workers, len(sets), func(_, i int) error {
		all[i], failures[i] = m.screen(sets[i])
		tick()
		return nil
	})
	if err != nil {
		return nil, err
	}
	out := make([]optimize.Screened, len(sets))
	for i, set := range sets {
		if out[i] = all[i].Screened; failures[i] != nil {
			if out[i].Invalid, err = true, m.refuse(set, failures[i]); err != nil {
				return nil, err
			}
		} else if out[i].Exact {
			m.known[set] = all[i].figures
		} else if known, has := m.known[set]; has {
			out[i].Known = new(outcomeOf(known))
		}
	}
	return out, nil
}

func (m *setModel) screen(set optimize.Set) (screenedSet, error) {
	out := screenedSet{Screened: optimize.Screened{Exact: true}}
	c, err := m.caseOf(set)
	if err != nil {
		return out, err
	}
	jobs := m.jobsFor(c)
	if err := risk.BuildJobs(m.ctx, jobs, 1); err != nil {
		return out, err
	}
	for _, j := range jobs {
		out.Own += orderWork*float64(j.Answer.FlowScenarios) + endStateWork*float64(j.Answer.EndStates)
		if simulated := risk.SimulatedOf(j); len(simulated) > 0 {
			out.Exact, out.Shares = false, append(out.Shares, sharesOf(j, simulated[len(simulated)/2])...)
		}
		j.Events = slices.DeleteFunc(j.Events, func(e *risk.Event) bool { return e.Simulated != nil && e.Losses == nil })
		for _, e := range j.Events {
			if e.Simulated != nil {
				e.Simulated, e.Stated = nil, nil
			}
			e.Tally = e.Count()
		}
		j.Sum()
	}
	out.figures = m.judge(set, jobs)
	out.Outcome = outcomeOf(out.figures)
	return out, nil
}

// sharesOf returns the work of a job's flows and that of its escapes, keyed on a few of one event.
func sharesOf(j *risk.Job, e *risk.Event) []optimize.Share {
	s := e.Simulated
	flows, escapes, paths := fnv.New64a(), fnv.New64a(), e.Tree.Paths(s.EscapeDepth)
	flows.Write([]byte(batch.Key(j.Hazard.Name, j.Answer.FlowScenarios, s.Site)))
	for i := range probedFlows {
		// The second term keeps the probes from all giving the later questions one answer.
		path := e.Tree.Nth(s.EscapeDepth, (i*paths/probedFlows+5*i)%paths)
		flows.Write([]byte(batch.Key(s.Flow(path))))
		escapes.Write([]byte(batch.Key(s.Escape(path))))
	}
	escapes.Write(flows.Sum(nil))
	n := float64(j.Answer.FlowScenarios)
	return []optimize.Share{{Key: flows.Sum64(), Work: flowWork * n}, {Key: escapes.Sum64(), Work: escapeWork * n}}
}
