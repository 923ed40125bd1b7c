package batch

import "container/list"

// entry is something on a shelf.
type entry struct {
	size, usedAt int64
	// pins counts the plans that need it.
	pins  int
	drop  func()
	place *list.Element
}

// shelf holds entries up to a budget, and drops those that have gone unused longest.
type shelf struct {
	budget, used, clock int64
	order               list.List
}

// add reports whether there was room.
func (s *shelf) add(e *entry) bool {
	if e.size > s.budget || !s.makeRoom(e.size) {
		return false
	}
	s.used, e.place = s.used+e.size, s.order.PushFront(e)
	s.touch(e)
	return true
}

// touch does nothing to the order if the entry has been dropped.
func (s *shelf) touch(e *entry) {
	s.clock++
	e.usedAt = s.clock
	s.order.MoveToFront(e.place)
}

func (s *shelf) remove(e *entry) {
	s.order.Remove(e.place)
	s.used -= e.size
	e.drop()
}

func (s *shelf) makeRoom(size int64) bool {
	for place := s.order.Back(); place != nil && s.used+size > s.budget; {
		e := place.Value.(*entry)
		if place = place.Prev(); e.pins == 0 {
			s.remove(e)
		}
	}
	return s.used+size <= s.budget
}
