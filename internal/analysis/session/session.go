// Package session keeps simulations in memory while a study is edited.
package session

import (
	"context"
	"sync"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// defaultMemory is the budget of a session, in bytes, unless a quarter of the machine's memory is less.
const defaultMemory = 6e9

// Session runs a study again and again as it is edited, and computes only what a change needs.
// Its figures are those of analysis.Run, to the bit. Any number of calls may be under way at once.
type Session struct {
	memory *batch.Memory

	mu     sync.Mutex
	calls  int
	closed bool
	// fill, if not nil, computes the fields that the latest verdict was given without. It runs between calls.
	fill     func(context.Context) error
	stopFill context.CancelFunc
	filling  sync.WaitGroup
}

// New returns a session that keeps at most some bytes: the default for 0, and nothing for less. It must be closed.
func New(memory int64) *Session {
	if memory == 0 {
		memory = defaultMemory
		if machine := batch.MachineMemory(); machine > 0 {
			memory = min(memory, machine/4)
		}
	}
	return &Session{memory: batch.NewMemory(max(memory, 0)), stopFill: func() {}}
}

// Close ends the work in the background, and frees the memory. Calls still work afterwards, but keep nothing.
func (x *Session) Close() {
	x.mu.Lock()
	x.closed = true
	x.stopFill()
	x.mu.Unlock()
	x.filling.Wait()
	x.memory.Close()
}

// Wait returns when the work in the background has ended. It is for benchmarks, and no call may be under way.
func (x *Session) Wait() { x.filling.Wait() }

// Size returns the bytes that the session keeps, for benchmarks.
func (x *Session) Size() int64 { return x.memory.Size() }

// Run is analysis.Run. It keeps no fields, so a whole study does not push out those of the cases being edited.
func (x *Session) Run(ctx context.Context, s *study.Study, o analysis.Options) (*results.Results, error) {
	defer x.enter()()
	o.Memory = x.memory
	return analysis.Run(ctx, s, o)
}

// Verdict is Run with Bare, but gives only what verdicts rest on. A hazard may lack its F-N curves,
// its parts, its largest end states and its zones.
func (x *Session) Verdict(ctx context.Context, s *study.Study, o analysis.Options) (*results.Results, error) {
	defer x.enter()()
	o.Memory, o.KeepFields, o.Bare, o.EndStates, o.Answer = x.memory, true, true, false, x.answerBriefly
	return analysis.Run(ctx, s, o)
}

// enter holds the work in the background until the function that it returns has been called.
func (x *Session) enter() (leave func()) {
	x.mu.Lock()
	defer x.mu.Unlock()
	x.calls++
	x.stopFill()
	return func() {
		x.mu.Lock()
		defer x.mu.Unlock()
		if x.calls--; x.calls > 0 || x.closed || x.fill == nil {
			return
		}
		ctx, stop := context.WithCancel(context.Background())
		fill := x.fill
		x.stopFill = stop
		x.filling.Go(func() {
			defer stop()
			_ = fill(ctx) // it only saves time, and a call that needs a flow that failed will report it
		})
	}
}

// answerBriefly answers the jobs of a verdict, and notes their flows as those whose fields the next change will want.
func (x *Session) answerBriefly(ctx context.Context, jobs []*risk.Job, imports *risk.Imports, o batch.Options) (results.Work, error) {
	work, err := risk.AnswerTotals(ctx, jobs, imports, o)
	if err == nil {
		_, orders := risk.SimulatedEvents(jobs)
		x.mu.Lock()
		defer x.mu.Unlock()
		x.fill = func(ctx context.Context) error { return x.memory.Fill(ctx, orders, o.Kernel) }
	}
	return work, err
}
