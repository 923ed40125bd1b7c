// Package batch computes many simulations: equal ones once, known ones not at all, and the rest
// sixteen at a time on every worker.
package batch

import (
	"context"

	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// Order asks for runs at one site.
type Order struct {
	Site *physics.Site
	// Runs is called once, on any worker.
	Runs func() []physics.Run
	// Uncounted leaves the order out of Work.Cached.
	Uncounted bool
}

// Options says how to compute. None of it changes a result.
type Options struct {
	Workers int
	Kernel  kernel.Kernel
	Cache   *Cache
	// Memory, if not nil, is asked before the cache, and keeps what is computed. It goes unused with an Executor.
	Memory *Memory
	// KeepFields lets the memory keep the fields of flows too, at the cost of older ones.
	KeepFields bool
	// Executor, if not nil, computes in place of the workers.
	Executor Executor
	// Progress, if not nil, is told how many flow runs are done, by one worker at a time.
	Progress func(done, total int)
}

// Work counts flows.
type Work struct {
	// Computed counts the distinct flows that were neither in the cache nor in the memory.
	Computed int
	// Cached counts the runs asked for that needed no flow computed.
	Cached int
}

// Failure names a simulation whose result cannot be trusted, by its position in the orders.
type Failure struct {
	Order, Run int
	Cause      string
}

func (f *Failure) Error() string { return f.Cause }

// Compute returns, for each order, the outcomes of all its runs' escapes in their order. Each site goes
// into the cache as it finishes, so an interrupted run resumes.
func Compute(ctx context.Context, orders []Order, options Options) ([][]*egress.Outcome, Work, error) {
	if options.Executor != nil {
		options.Memory = nil
	}
	p := &plan{options: options}
	if err := p.carryOut(ctx, orders); err != nil {
		return nil, Work{}, err
	}
	return p.outcomes, p.work, nil
}

// Count returns the number of distinct flows in some orders.
func Count(ctx context.Context, orders []Order, workers int) (int, error) {
	p := &plan{options: Options{Workers: workers}}
	err := p.layOut(ctx, orders)
	return p.work.Computed, err
}
