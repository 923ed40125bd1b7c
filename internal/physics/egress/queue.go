package egress

import (
	"math"

	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/physics/traffic"
)

// group is the people of a stretch of queue, or a part of those in a coach.
type group struct {
	people float64
	// place is the distance from the fire. They stop there at stopped, and see smoke there at seen.
	// There is none at all before trace.
	place, stopped, seen, trace float64
	// flees is the time at which the nearing of smoke makes them set out, or kernel.Never.
	flees float64
	// delay is the time by which they set out later than others, and speed theirs in clear air.
	delay, speed float64
	// cell is that of the place, counted from the fire.
	cell  int
	coach bool
}

// coachWalkers is the number of walkers that a coach is split into, at a spacing of 10 m.
const coachWalkers = 4

// jam is a congested queue that has been laid out. Its people stand where they do whatever the smoke does.
type jam struct {
	traffic    traffic.Traffic
	flameReach float64
	groups     []group
}

// line lays out the queue on one side of the fire, in s.groups. The coach's groups come last.
func (s *Solver) line(tr *traffic.Traffic, lane, side int) {
	last, reach := &s.jams[side], s.fields.FlameReach[lane]
	if tr.Congested && last.traffic == *tr && last.flameReach == reach {
		s.groups = append(s.groups[:0], last.groups...)
		for i := range s.groups {
			s.meetSmoke(&s.groups[i])
		}
		return
	}
	if s.layOut(tr, lane, side); tr.Congested {
		*last = jam{*tr, reach, append(last.groups[:0], s.groups...)}
	}
}

func (s *Solver) layOut(tr *traffic.Traffic, lane, side int) {
	m, length := s.model, s.fields.Grid.Lengths[side]
	s.groups = s.groups[:0]
	caught, jam := tr.Caught(side, length), tr.Jam(side)
	if caught <= 0 {
		return
	}
	near, chance := m.NearCoach(tr, side, length)
	var coach group
	tail, cell := m.Gap, 0
	for ahead := 0.0; caught-ahead > 1e-9; {
		vehicles := min(jam*s.stretch(tail, lane), caught-ahead)
		var smoke float64
		smoke, cell = s.smoke.stop(tr, ahead+vehicles/2, cell)
		head := max(tail, smoke-vehicles/jam/2)
		// Nobody drives into a burning pool.
		if pool := s.fields.PoolReach; head < pool && tr.Reaches(side, ahead+vehicles/2, pool) > s.fields.Ignition[lane] {
			head = pool
		}
		// The vehicles that no longer fit stay outside.
		if vehicles = min(vehicles, (length-head)*jam); vehicles <= 1e-9 {
			break
		}
		tail = head + vehicles/jam
		g := s.groupAt(tr, side, ahead+vehicles/2, (head+tail)/2)
		g.people = vehicles*tr.Occupants + min(max(ahead+vehicles-near, 0), vehicles)*tr.Passengers
		s.addGroup(g)
		if ahead < near/2 && (ahead+vehicles >= near/2 || tail >= length-1e-6) {
			coach = s.groupAt(tr, side, near/2, min(head+(near/2-ahead)/jam, tail))
		}
		ahead += vehicles
	}
	if chance == 0 || len(s.groups) == 0 {
		return
	}
	parts := math.Ceil(coachWalkers * 10 / m.Spacing)
	coach.people, coach.coach = m.CoachPeople/parts, true
	for part := 0.5; part < parts; part++ {
		coach.delay = part * coach.people / m.CoachFlow
		s.addGroup(coach)
	}
}

// addGroup adds a group as those with reduced mobility and the others.
func (s *Solver) addGroup(g group) {
	m, slow := s.model, g
	g.people, g.speed = g.people*(1-m.Slow.Share), m.Speed
	s.groups = append(s.groups, g)
	if m.Slow.Share > 0 {
		slow.people, slow.speed, slow.delay = slow.people*m.Slow.Share, m.Slow.Speed, slow.delay+m.Slow.Delay
		s.groups = append(s.groups, slow)
	}
}

// stretch returns the length of queue that walks as one, from a distance on. It is shorter near
// the fire, and shortest about the flame's reach, where the dose from radiation ends abruptly.
func (s *Solver) stretch(distance float64, lane int) float64 {
	if reach := s.fields.FlameReach[lane]; distance > 0.8*reach && distance < 1.4*reach {
		return s.model.Spacing * min(distance/200, 1)
	}
	return s.model.Spacing * min(distance/50, 1)
}

func (s *Solver) groupAt(tr *traffic.Traffic, side int, ahead, place float64) group {
	g := group{place: place, cell: s.smoke.cell(place), stopped: max(tr.Reaches(side, ahead, place), 0)}
	s.meetSmoke(&g)
	return g
}

// meetSmoke gives a group that has its place the times that depend on the smoke.
func (s *Solver) meetSmoke(g *group) {
	g.seen, g.trace, g.flees = s.smoke.seenAt(g.place, g.cell), s.smoke.trace[g.cell], kernel.Never
	if f := s.model.Flight; f != nil {
		near := s.smoke.source
		if g.place > f.Distance {
			near = s.smoke.seenAt(g.place-f.Distance, s.smoke.cell(g.place-f.Distance))
		}
		g.flees = max(g.stopped, near) + f.Time
	}
}
