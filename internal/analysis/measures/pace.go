package measures

import (
	"cmp"
	"sync"
	"time"
)

const (
	// usualFlowTime is that of a flow run on one worker, for where the cache left none to time.
	usualFlowTime = 250 * time.Microsecond
	// timedSets is the number of sets from which the time to screen them all is estimated.
	timedSets = 64
	// searchSteps is what Progress counts the search in.
	searchSteps = 1000
)

// pace holds what the progress of a search is told from. None of it changes a result.
type pace struct {
	flowTime time.Duration
	// spent is the work of the rounds so far, and shown the steps that have been reported.
	spent     float64
	shown     int
	announced bool
}

// timeWork starts a clock. The function that it returns is told the work done since, and notes the time of a unit.
func (m *setModel) timeWork() func(work float64) {
	start := time.Now()
	return func(work float64) {
		if m.work.CacheHits == 0 {
			m.flowTime = time.Duration(float64(time.Since(start)) / max(work, 1))
		}
	}
}

// screening returns a function to call for each of so many sets that has been screened.
func (m *setModel) screening(sets int) func() {
	var mu sync.Mutex
	start, done := time.Now(), 0
	return func() {
		mu.Lock()
		defer mu.Unlock()
		if done++; m.announced || done < timedSets || m.o.Stage == nil {
			return
		}
		if done == timedSets {
			m.o.Stage("bounds of the sets", time.Since(start)/timedSets*time.Duration(sets-timedSets))
		}
		if m.o.Progress != nil {
			m.o.Progress(done, sets)
		}
	}
}

// searching returns the progress of a round's plan, given its work and the most that may follow.
func (m *setModel) searching(work, later float64) func(done, total int) {
	if !m.announced && m.o.Stage != nil {
		expected := time.Duration((work + later) * float64(cmp.Or(m.flowTime, usualFlowTime/time.Duration(m.o.Workers))))
		if m.o.Executor != nil {
			expected = 0 // it depends on the queue
		}
		m.o.Stage("steps of the search", expected)
	}
	before := m.spent
	if m.announced, m.spent = true, m.spent+work; m.o.Progress == nil {
		return nil
	}
	return func(done, total int) {
		part := (before + work*float64(done)/float64(max(total, 1))) / (before + work + later)
		m.shown = max(m.shown, int(part*searchSteps))
		m.o.Progress(m.shown, searchSteps)
	}
}
