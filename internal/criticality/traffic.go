package criticality

import (
	"context"
	"fmt"
	"math"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/network"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/units"
)

// statedLoss returns that of a day with a share of the capacity left. What no longer fits takes the detour.
func statedLoss(v *inventory.View, left float64) *results.DailyLoss {
	diverted := v.Get(inventory.AADT)
	if left > 0 {
		diverted = max(0, diverted-left*max(diverted, v.Or(inventory.Capacity, inventory.Everywhere, 0)))
	}
	length := v.Get(inventory.DetourLength)
	if length == inventory.None {
		return &results.DailyLoss{TripsCutOff: diverted}
	}
	return &results.DailyLoss{VehicleHours: diverted * length / v.Get(inventory.DetourSpeed) / units.Hour}
}

// closure is one of some links. Structures on the same links share it.
type closure struct {
	network.Closure
	owners []*inventory.Structure
	loss   results.DailyLoss
}

// closures gathers those that the events need.
type closures struct {
	all   []*closure
	byKey map[string]*closure
}

// of returns the loss of a closure, which is filled in by solve.
func (c *closures) of(s *inventory.Structure, left float64) *results.DailyLoss {
	key := fmt.Sprint(s.Links, left)
	found := c.byKey[key]
	if found == nil {
		found = &closure{Closure: network.Closure{Links: s.Links, Capacity: left}}
		c.byKey[key], c.all = found, append(c.all, found)
	}
	if n := len(found.owners); n == 0 || found.owners[n-1] != s {
		found.owners = append(found.owners, s)
	}
	return &found.loss
}

const convergenceRemedy = "raise network.max_iterations or network.gap in the settings"

// solve assigns the trips, and returns warnings. A solve that does not converge is a fault.
func (c *closures) solve(ctx context.Context, roads *inventory.Roads, workers int) (warnings intake.Faults, err error) {
	if len(c.all) == 0 {
		return nil, nil
	}
	base, err := network.Solve(ctx, roads.Network, roads.Options)
	if err != nil {
		return nil, err
	}
	if !base.Converged {
		return nil, intake.Faults{roads.Field.Fault("the assignment of the open network "+unconverged(base.Convergence), convergenceRemedy)}
	}
	if base.Unserved > 0 {
		warnings = append(warnings, roads.Field.Fault(fmt.Sprintf("%.6g trips have no route even in the open network, and are left out", base.Unserved), "check the links and zones"))
	}
	wanted := make([]network.Closure, len(c.all))
	for i, one := range c.all {
		wanted[i] = one.Closure
	}
	outcomes, err := base.Close(ctx, wanted, workers)
	if err != nil {
		return nil, err
	}
	var faults intake.Faults
	unused := map[*inventory.Structure]bool{}
	hours := roads.Periods * roads.TimeUnit / units.Hour
	for i, o := range outcomes {
		one := c.all[i]
		one.loss = results.DailyLoss{VehicleHours: o.UsersExtra * hours, NetworkVehicleHours: new(o.Extra * hours), TripsCutOff: o.Unserved * roads.Periods}
		for _, s := range one.owners {
			at := s.Link
			switch {
			case !o.Converged:
				at.Cause, at.Remedy = fmt.Sprintf("link: the assignment with %s at %.0f %% of its capacity %s", s.ID, 100*one.Capacity, unconverged(o.Convergence)), convergenceRemedy
				faults = append(faults, at)
			case o.Users == 0 && !unused[s]:
				at.Cause, at.Remedy = fmt.Sprintf("link: no trip of the network uses %s, so closing it costs no time", s.ID), "check the link, or give a detour_length instead"
				warnings, unused[s] = append(warnings, at), true
			}
		}
	}
	if len(faults) > 0 {
		return nil, faults
	}
	return warnings, nil
}

func unconverged(c network.Convergence) string {
	return fmt.Sprintf("did not converge: its gap is %.2g after %d iterations", c.Gap, c.Iterations)
}

// mostRoads bounds the links that the map shows.
const mostRoads = 50_000

// roadsOf returns the links of a network whose nodes seem to be in degrees: all within their range,
// and spanning the place of a structure to within a degree.
func roadsOf(roads *inventory.Roads, structures []results.Structure) [][4]float64 {
	if roads == nil || len(roads.Network.Links) > mostRoads {
		return nil
	}
	n := roads.Network
	west, south, east, north := math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	var lines [][4]float64
	for _, link := range n.Links {
		if a, b := n.Nodes[link.From], n.Nodes[link.To]; a.Placed && b.Placed {
			west, south, east, north = min(west, a.X, b.X), min(south, a.Y, b.Y), max(east, a.X, b.X), max(north, a.Y, b.Y)
			lines = append(lines, [4]float64{a.X, a.Y, b.X, b.Y})
		}
	}
	if max(-west, east) > 180 || max(-south, north) > 90 {
		return nil
	}
	for _, s := range structures {
		if at := s.Coordinates; at != nil && west-1 < at[0] && at[0] < east+1 && south-1 < at[1] && at[1] < north+1 {
			return lines
		}
	}
	return nil
}
