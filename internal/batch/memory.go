package batch

import (
	"context"
	"errors"
	"slices"
	"sync"
	"unsafe"

	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
)

const (
	// recordShare is the part of a budget, as a divisor, that is for records. The rest is for fields.
	recordShare = 16
	// spareRecords is the number of records that a site keeps beyond those of its latest plan.
	spareRecords = 16
)

// Memory keeps the outcomes of orders and the fields of flows from plan to plan, within a budget.
// Any number of plans may use it at once. A nil Memory keeps nothing.
type Memory struct {
	mu              sync.Mutex
	records, fields shelf
	// bySite holds the records of each physics.Site, and lanes the fields of each flow.Site by scenario.
	bySite map[string]records
	lanes  map[string]map[string]keptLane
}

// keptFields is the fields of one batch. They may be read only while they are pinned.
type keptFields struct {
	entry
	fields *flow.Fields
}

type keptLane struct {
	*keptFields
	number int
}

// NewMemory returns a memory of at most some bytes. Its Close must be called, as the collector may not know of its fields.
func NewMemory(budget int64) *Memory {
	m := &Memory{bySite: map[string]records{}, lanes: map[string]map[string]keptLane{}}
	m.records.budget, m.fields.budget = budget/recordShare, budget-budget/recordShare
	return m
}

// Size returns the bytes in use.
func (m *Memory) Size() int64 {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.records.used + m.fields.used
}

// Close drops everything, or what a plan is using when that ends. The memory then keeps nothing more.
func (m *Memory) Close() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.records.budget, m.fields.budget = 0, 0
	m.records.makeRoom(0)
	m.fields.makeRoom(0)
}

var errFull = errors.New("the memory is full")

// Fill computes the fields of orders that the memory lacks, on one worker, until it is full of them.
func (m *Memory) Fill(ctx context.Context, orders []Order, k kernel.Kernel) error {
	p := &plan{options: Options{Workers: 1, Kernel: k, Memory: m, KeepFields: true}, filling: true}
	if err := p.carryOut(ctx, orders); !errors.Is(err, errFull) {
		return err
	}
	return nil
}

// recall returns the records of a site.
func (m *Memory) recall(s *site) records {
	if m == nil {
		return nil
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Clone(m.bySite[s.key])
}

func (m *Memory) touch(r *record) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.records.touch(&r.entry)
}

// remember takes the records of a site that has all its outcomes.
func (m *Memory) remember(s *site) {
	if m == nil || s.records == nil {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	key := s.key
	for _, r := range s.records {
		if same := m.bySite[key].same(r.runs); same != nil {
			m.records.remove(&same.entry)
		}
		r.drop = func() {
			if m.bySite[key] = slices.DeleteFunc(m.bySite[key], func(other *record) bool { return other == r }); len(m.bySite[key]) == 0 {
				delete(m.bySite, key)
			}
		}
		if m.records.add(&r.entry) {
			m.bySite[key] = slices.Insert(m.bySite[key], 0, r)
		}
	}
	for len(m.bySite[key]) > len(s.orders)+spareRecords {
		m.records.remove(&slices.MinFunc(m.bySite[key], func(a, b *record) int { return int(a.usedAt - b.usedAt) }).entry)
	}
}

// find pins the fields of a scenario for a site's plan, and returns them with its lane. They are nil if there are none.
func (m *Memory) find(s *site, scenario string) (*keptFields, int) {
	if m == nil {
		return nil, 0
	}
	if s.flowKey == "" {
		s.flowKey = Key(&s.Flow)
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	lane := m.lanes[s.flowKey][scenario]
	if lane.keptFields != nil && !slices.Contains(s.pinned, lane.keptFields) {
		lane.pins, s.pinned = lane.pins+1, append(s.pinned, lane.keptFields)
		m.fields.touch(&lane.entry)
	}
	return lane.keptFields, lane.number
}

// keep copies the fields of a task, and reports whether there was room. They stay pinned until the plan ends, so
// that a plan which exceeds the budget keeps its first part, and does not push out what it will need next time.
func (m *Memory) keep(t task, fields *flow.Fields) bool {
	if m == nil {
		return false
	}
	k := &keptFields{}
	k.pins, k.size = 1, int64(fields.Cells())*int64(unsafe.Sizeof(kernel.Exposure{}))+
		int64(len(fields.Frames))*int64(unsafe.Sizeof(flow.Frame{}))+int64(len(fields.Arrivals))*int64(unsafe.Sizeof(flow.Arrival{}))
	m.mu.Lock()
	room := m.fields.add(&k.entry)
	m.mu.Unlock()
	if !room {
		return false
	}
	cells, free := allocate(fields.Cells())
	k.fields = fields.CopyTo(cells)

	m.mu.Lock()
	defer m.mu.Unlock()
	site, scenarios := t.site.flowKey, make([]string, len(t.flows))
	if m.lanes[site] == nil {
		m.lanes[site] = map[string]keptLane{}
	}
	for lane, f := range t.flows {
		m.lanes[site][f.key], scenarios[lane] = keptLane{k, lane}, f.key
	}
	t.site.pinned = append(t.site.pinned, k)
	k.drop = func() {
		for _, key := range scenarios {
			if m.lanes[site][key].keptFields == k {
				delete(m.lanes[site], key)
			}
		}
		if len(m.lanes[site]) == 0 {
			delete(m.lanes, site)
		}
		free()
	}
	return true
}

// release unpins the fields of a site's plan.
func (m *Memory) release(s *site) {
	if m == nil {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, k := range s.pinned {
		k.pins--
	}
	s.pinned = nil
	m.fields.makeRoom(0)
}
