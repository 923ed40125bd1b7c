// Package egress walks people out of a tube through the fields of a flow, and counts the harm.
package egress

import (
	"math"

	"example.com/tunnelrisk/internal/physics/harm"
	"example.com/tunnelrisk/internal/physics/traffic"
)

// Model holds how people behave, and what harms them.
type Model struct {
	// Spacing is the length of queue whose people walk as one walker.
	Spacing float64
	// Gap is the distance from the fire to the first vehicle. Nobody uses an exit within Blocked of it.
	Gap, Blocked float64
	// PreMovement runs from the first cue, or from stopping if that is later, to setting out.
	PreMovement float64
	// Flight, if not nil, lets people set out earlier.
	Flight *Flight
	// Speed holds in clear air, and LeastSpeed in the thickest smoke.
	Speed, LeastSpeed float64
	// Thick is the visibility below which people who walk toward the fire turn round, unless
	// they see their exit or are within Reach of it.
	Thick, Reach float64
	// DoorFlow and CoachFlow are the people a second who pass an exit, and who leave a coach.
	DoorFlow, CoachFlow float64
	// CoachPeople is the number in a coach. CoachVehicles is the number of vehicles on each side,
	// nearest the fire, among which a coach is a branch of its own and not part of the mean.
	CoachPeople, CoachVehicles float64
	Tolerance                  harm.Tolerance
	Slow                       Slow
	// Conditional and Lost are the visibilities below which self-rescue is in doubt, and fails.
	Conditional, Lost float64
	// Limits, if not nil, take the place of those zones: whoever meets one is lost, and nobody else.
	Limits *Limits
	// Aftermath is the time for which the fallen go on taking the dose of the last frame.
	Aftermath float64
}

// Flight describes people who set out a Time after smoke or gas has come within a Distance of them.
type Flight struct {
	Distance, Time float64
}

// Slow describes people with reduced mobility.
type Slow struct {
	// Share is theirs among all people. They set out later by Delay, and walk at Speed in clear air.
	Share, Delay, Speed float64
}

// Zone says whether someone can rescue themselves, judged by the worst visibility on their way.
type Zone int

// The self-rescue zones. Someone who is still inside when the time ends is lost.
const (
	Certain Zone = iota
	Conditional
	Lost
)

// mostCoaches bounds the expected number of coaches among the nearest vehicles of a side, so that
// it can stand for the probability of one.
const mostCoaches = 0.4

// NearCoach returns the number of vehicles on a side among which a coach is a branch of its own,
// and the probability of that branch. With it, the expected number of people is exact.
func (m *Model) NearCoach(t *traffic.Traffic, side int, length float64) (vehicles, probability float64) {
	vehicles = min(m.CoachVehicles, t.Caught(side, length))
	if t.Passengers == 0 {
		return vehicles, 0
	}
	share := t.Passengers / m.CoachPeople
	vehicles = min(vehicles, mostCoaches/share)
	return vehicles, vehicles * share
}

// Escape is what may differ between the escapes from one flow.
type Escape struct {
	// Exits holds the chainages of the emergency exits, rising. The portals are ways out too.
	Exits []float64
	// Alarm is the time at which people who have seen no smoke are told to leave.
	Alarm float64
	// Train, if not nil, holds the people, in place of the road traffic.
	Train *Train
}

// Job asks for one escape from the flow in one lane.
type Job struct {
	Lane    int
	Traffic *traffic.Traffic
	Escape  *Escape
	// Sides, if not nil, gives the sides that are known, and takes the others.
	Sides *Sides
}

// Toll is the expected harm of one event.
type Toll struct {
	Deaths, Injuries float64
	// People is the number exposed. Squares is the sum of the squares of their probabilities of death.
	People, Squares float64
	// StillInside is the part of Deaths that stands for people who were on their way when the time ended.
	StillInside float64
	// Conditional and Lost count the people in those zones. The figures above come from doses.
	Conditional, Lost float64
}

func (t *Toll) add(u Toll) {
	t.Deaths += u.Deaths
	t.Injuries += u.Injuries
	t.People += u.People
	t.Squares += u.Squares
	t.StillInside += u.StillInside
	t.Conditional += u.Conditional
	t.Lost += u.Lost
}

// Coach says whether a coach stands near the fire, and on which side.
type Coach int

// The places of a coach.
const (
	NoCoach Coach = iota
	CoachBefore
	CoachBeyond
)

// Outcome holds the toll of an escape for each place of a coach.
type Outcome [3]Toll

// Finite reports whether all figures are numbers.
func (o *Outcome) Finite() bool {
	var sum Toll
	for _, t := range o {
		sum.add(t)
	}
	all := sum.Deaths + sum.Injuries + sum.People + sum.Squares
	return !math.IsNaN(all) && !math.IsInf(all, 0)
}
