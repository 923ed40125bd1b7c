package batch

import (
	"context"
	"slices"
	"sync"

	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// plan is the work that some orders need.
type plan struct {
	work     Work
	options  Options
	sites    []*site
	tasks    []task
	outcomes [][]*egress.Outcome
	// filling marks a plan of Memory.Fill.
	filling bool
}

// layOut finds the distinct simulations that the memory and the cache lack.
func (p *plan) layOut(ctx context.Context, orders []Order) error {
	p.outcomes = make([][]*egress.Outcome, len(orders))
	sites := groupBySite(orders)
	p.sites = sites
	err := parallel.For(ctx, p.options.Workers, len(sites), func(_, i int) error {
		sites[i].plan(p, orders)
		return nil
	})
	for _, s := range sites {
		p.work.Computed, p.work.Cached = p.work.Computed+len(s.pending), p.work.Cached+s.hits
		first := len(p.tasks)
		p.tasks = append(p.tasks, s.reruns...)
		for flows := range slices.Chunk(s.pending, kernel.Lanes) {
			p.tasks = append(p.tasks, task{site: s, flows: flows})
		}
		s.batches.Store(int64(len(p.tasks) - first))
	}
	return err
}

// release lets the memory drop the fields that the plan has used.
func (p *plan) release() {
	for _, s := range p.sites {
		p.options.Memory.release(s)
	}
}

// carryOut gives the plan the outcomes of some orders.
func (p *plan) carryOut(ctx context.Context, orders []Order) error {
	defer p.release()
	if err := p.layOut(ctx, orders); err != nil {
		return err
	}
	if p.options.Executor != nil && len(p.tasks) > 0 {
		return p.delegate(ctx)
	}
	return p.computeHere(ctx)
}

func (p *plan) computeHere(ctx context.Context) error {
	simulators := make([]*physics.Simulator, min(p.options.Workers, len(p.tasks)))
	var mu sync.Mutex
	done, total := 0, 0
	for _, t := range p.tasks {
		total += len(t.flows)
	}
	return parallel.For(ctx, len(simulators), len(p.tasks), func(worker, i int) error {
		if simulators[worker] == nil {
			simulators[worker] = physics.NewSimulator(p.options.Kernel)
		}
		t := p.tasks[i]
		fields, err := t.run(simulators[worker])
		if err != nil {
			return err
		}
		if t.kept == nil && p.options.KeepFields && !p.options.Memory.keep(t, fields) && p.filling {
			return errFull
		}
		if t.site.batches.Add(-1) == 0 {
			t.site.finish(p.options.Cache)
		}
		if p.options.Progress != nil {
			mu.Lock()
			defer mu.Unlock()
			done += len(t.flows)
			p.options.Progress(done, total)
		}
		return nil
	})
}
