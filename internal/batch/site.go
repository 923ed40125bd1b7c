package batch

import (
	"sync"
	"sync/atomic"

	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
)

// site gathers the orders that share one physics.Site.
type site struct {
	*physics.Site
	key    string
	orders []int

	// pending holds the distinct flows that have an escape which the cache lacks.
	pending []*distinctFlow
	// reruns holds the tasks whose fields the memory has.
	reruns []task
	// hits counts the runs asked for that need no flow computed.
	hits int
	// memory may be nil. It gets records once they are answered, and keeps pinned until the plan ends.
	memory  *Memory
	records []*record
	pinned  []*keptFields
	// flowKey is that of Site.Flow, if there is a memory.
	flowKey string
	// prepared lays the site out when its first batch starts.
	prepared func() *flow.Prepared
	// batches counts those that have yet to finish.
	batches atomic.Int64
}

// distinctFlow is a scenario, with the distinct escapes that any order asks of it.
type distinctFlow struct {
	scenario *flow.Scenario
	key      string
	escapes  []*distinctEscape
	asked    int
	// lane is its place in the fields that the memory has of it.
	lane int
	// order and run say where it was first asked for.
	order, run int
}

type distinctEscape struct {
	escape *egress.Escape
	// number is the same for equal escapes at the site.
	number int
	id     id
	// known says that the outcome came from the memory or the cache.
	known bool
	result
}

// result is what an escape gives. Its sides are nil without a memory.
type result struct {
	outcome egress.Outcome
	sides   *egress.Sides
}

func (f *distinctFlow) escape(escape *egress.Escape, number int) (e *distinctEscape, isNew bool) {
	for _, e := range f.escapes {
		if e.number == number {
			return e, false
		}
	}
	e = &distinctEscape{escape: escape, number: number}
	f.escapes = append(f.escapes, e)
	return e, true
}

func newSite(s *physics.Site, key string) *site {
	return &site{Site: s, key: key, prepared: sync.OnceValue(func() *flow.Prepared { return flow.Prepare(&s.Flow) })}
}

func groupBySite(orders []Order) []*site {
	var sites []*site
	byKey := map[string]*site{}
	for i, o := range orders {
		key := Key("site", o.Site)
		if byKey[key] == nil {
			byKey[key] = newSite(o.Site, key)
			sites = append(sites, byKey[key])
		}
		byKey[key].orders = append(byKey[key].orders, i)
	}
	return sites
}

// finish keeps what was computed at a site, and lets go of what that needed.
func (s *site) finish(cache *Cache) {
	s.store(cache)
	s.memory.remember(s)
	s.prepared, s.pending, s.reruns, s.records = nil, nil, nil, nil
}

// store adds what was computed at the site to its file in the cache.
func (s *site) store(cache *Cache) {
	if cache == nil || len(s.pending) == 0 {
		return
	}
	data := cache.Get(s.key)
	known := indexRecords(data)
	for _, f := range s.pending {
		for _, e := range f.escapes {
			if _, ok := known[e.id]; !ok {
				data = appendRecord(data, e.id, &e.outcome)
			}
		}
	}
	cache.Put(s.key, data)
}
