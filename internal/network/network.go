// Package network assigns trips to a road network at user equilibrium, and finds what closing
// links costs. Every figure is in the network's own units.
package network

import (
	"fmt"
	"sync"

	"example.com/tunnelrisk/internal/intake"
)

// The largest network that is solved. The solver keeps a flow for each origin and link.
const (
	MaxNodes = 1_000_000
	MaxLinks = 1_000_000
	maxFlows = 100_000_000
)

// Network is roads and the trips that use them. Do not change it after its first use.
type Network struct {
	Nodes []Node
	Links []Link
	Trips []Trip
	// TimeUnit is the seconds in one unit of time, or 0 if the files do not say.
	TimeUnit float64
	// Weights are those that the files state. Solve uses the ones in its Options.
	Weights Weights

	indexed sync.Once
	names   names
}

// Node is a junction, or a place where trips start and end.
type Node struct {
	ID string
	// X and Y are as the files give them, in any system. They count only if Placed is set.
	X, Y   float64
	Placed bool
	// NoThrough lets routes start and end at the node, but not pass it.
	NoThrough bool
}

// Link is one direction of a road. Its time is FreeTime (1 + B (flow / Capacity)^Power).
type Link struct {
	// ID may be empty. The two directions of a road may share one.
	ID string
	// From and To are indices of Nodes.
	From, To                                   int
	Capacity, Length, FreeTime, B, Power, Toll float64
}

// Trip is the demand between two Nodes.
type Trip struct {
	From, To int
	Count    float64
}

// Weights turn a link's toll and length into time, for the choice of routes.
type Weights struct{ Toll, Distance float64 }

// checkSize refuses a network whose flows would not fit.
func (n *Network) checkSize(origins int) error {
	if origins*max(len(n.Links), len(n.Nodes)) <= maxFlows {
		return nil
	}
	return intake.NewFault(
		fmt.Sprintf("the network is too large: %d origins times %d links or nodes is more than %d", origins, max(len(n.Links), len(n.Nodes)), maxFlows),
		"merge zones, or cut out the region around the structures")
}
