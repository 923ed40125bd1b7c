package network

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/parallel"
)

// Closure closes some of the Network's links together.
type Closure struct {
	Links []int
	// Capacity is the share that is left, from 0 for a full closure to 1.
	Capacity float64
	// KeepFlows asks for the Flows of the outcome.
	KeepFlows bool
}

// Outcome is the equilibrium after a closure, set against the base solution.
type Outcome struct {
	Convergence
	TotalTime float64
	// Extra is the extra time of all trips that still have a route. It can be negative.
	Extra float64
	// Users counts the trips that used the links, and UsersExtra is the extra time of those of
	// them that still have a route.
	Users, UsersExtra float64
	// Unserved counts the trips that the closure leaves without a route. UnservedTime is the time
	// that they took before, so Extra is TotalTime - (the base's TotalTime - UnservedTime).
	Unserved, UnservedTime float64
	// Flows holds the flow on each of the Network's links, if the closure asks for it.
	Flows []float64
}

// Close solves each closure on its own, starting from s. The outcomes do not depend on the order
// of the closures or on the number of workers, for which 0 means all cores.
func (s *Solution) Close(ctx context.Context, closures []Closure, workers int) ([]Outcome, error) {
	for _, c := range closures {
		if !(c.Capacity >= 0 && c.Capacity <= 1) {
			return nil, intake.NewFault(fmt.Sprintf("a closure cannot leave %g %% of the capacity", 100*c.Capacity), "give from 0 % to 100 %")
		}
	}
	s.proportioned.Do(func() { s.state.proportion(s.Gap) })
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	// Each worker may come to hold its own copy of all flows.
	workers = min(workers, 4*maxFlows/max(1, len(s.state.origins)*len(s.state.ends)), len(closures))
	states, outcomes := make([]*state, workers), make([]Outcome, len(closures))
	err := parallel.For(ctx, workers, len(closures), func(worker, i int) error {
		if states[worker] == nil {
			states[worker] = newState(s.state.graph)
		}
		outcomes[i] = s.close(ctx, states[worker], closures[i])
		if closures[i].KeepFlows {
			states[worker].untangleAll()
			outcomes[i].Flows = states[worker].linkFlows()
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return outcomes, nil
}

func (s *Solution) close(ctx context.Context, after *state, c Closure) Outcome {
	before := s.state
	after.restart(before)
	var links, users []int32
	for _, link := range c.Links {
		links = append(links, before.position[link])
	}
	slices.Sort(links)
	links = slices.Compact(links)
	for o, b := range before.bushes {
		if sum(b.flow, links) > 0 {
			users = append(users, int32(o))
		}
	}
	if users == nil {
		return Outcome{Convergence: Convergence{Gap: s.Gap, Converged: s.Converged}, TotalTime: s.TotalTime}
	}
	for _, a := range links {
		if c.Capacity == 0 {
			after.delays[a].fixed = math.Inf(1)
		} else {
			after.delays[a].perCapacity /= c.Capacity
		}
		after.add(a, 0)
	}
	if c.Capacity == 0 {
		after.evacuate(users, links)
	}
	// The origins that used the links move first, since the others only answer to them.
	const share = 1e-5
	if c.Capacity == 0 {
		after.settle(share * after.tripCost)
	}
	after.improve(users, share, false)
	out := Outcome{Convergence: after.equilibrate(ctx, s.options, 0)}
	out.Converged = out.Converged && s.Converged
	out.TotalTime = after.totalTime()
	out.account(before, after, users, links)
	out.Extra = out.TotalTime - (s.TotalTime - out.UnservedTime)
	return out
}

// evacuate takes the trips of some origins off closed links: to other routes, or off the network.
func (s *state) evacuate(origins, links []int32) {
	for _, o := range origins {
		s.search(o)
		for _, t := range s.origins[o].trips {
			if s.label[t.to] > maxCost {
				s.withdraw(o, t)
			}
		}
		s.mend(o, maxCost)
		for _, a := range links {
			s.edit(o)[a] = 0 // only rounding errors are left
		}
	}
	for _, a := range links {
		s.flow[a] = 0
	}
}
