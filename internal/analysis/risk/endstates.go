package risk

import (
	"bytes"
	"context"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/probability/endstates"
	"example.com/tunnelrisk/internal/probability/eventtree"
)

// EndStatesOf returns the file of all end states of answered jobs. The cache keeps their tables apart from
// their answers, so a run that does not ask for them pays nothing.
func EndStatesOf(ctx context.Context, jobs []*Job, imports *Imports, o batch.Options) ([]byte, error) {
	tables, built := make([][]byte, len(jobs)), make([]*Job, len(jobs))
	key := func(i int) string { return batch.Key(endstates.Magic, jobs[i].key(imports)) }
	err := parallel.For(ctx, o.Workers, len(jobs), func(_, i int) error {
		if built[i] = jobs[i]; jobs[i].Events != nil {
			return nil
		}
		if tables[i] = o.Cache.Get(key(i)); tables[i] != nil {
			return nil
		}
		built[i] = new(*jobs[i])
		return nil
	})
	if err != nil {
		return nil, err
	}
	var open []*Job
	for i, j := range built {
		if j != jobs[i] {
			open = append(open, j)
		}
	}
	if err := BuildJobs(ctx, open, o.Workers); err != nil {
		return nil, err
	}
	o.Progress = nil
	if _, err := TallyJobs(ctx, open, imports, o); err != nil {
		return nil, err
	}
	err = parallel.For(ctx, o.Workers, len(jobs), func(_, i int) (err error) {
		if tables[i] != nil {
			return nil
		}
		if tables[i], err = built[i].endStates(); err == nil {
			o.Cache.Put(key(i), tables[i])
		}
		return err
	})
	return bytes.Join(append([][]byte{[]byte(endstates.Magic)}, tables...), nil), err
}

// endStates returns the table of a job whose events have their outcomes.
func (j *Job) endStates() ([]byte, error) {
	w := endstates.NewWriter(j.Variant.Name, j.Hazard.Name)
	for _, e := range j.Events {
		w.Begin(endstates.Event{Name: e.name, Frequency: e.Frequency, Weights: e.Weights}, e.Tree)
		last := e.Tree.EndStates() - 1
		e.Walk(func(number int, _ eventtree.Path, _ float64, t *Toll) {
			w.Toll(last-number, t.Deaths, t.Injuries)
		})
	}
	return w.Table()
}
