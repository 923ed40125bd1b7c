package faulttree

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/stat/combin"
)

// Model says how the failures of like parts split into those of one, two and more at once.
type Model string

// The models of common cause, by their names in Open-PSA. Q is the probability that a given one of
// n members fails, and Qk that of a failure of k given members and no other.
const (
	// Beta has one factor b: Q1 = (1 - b) Q, and Qn = b Q.
	Beta Model = "beta-factor"
	// MGL has the factors r2, r3, ...: Qk = r2 ... rk (1 - r(k+1)) Q / C(n-1, k-1).
	MGL Model = "MGL"
	// Alpha has the factors a1, a2, ...: Qk = k ak Q / (C(n-1, k-1) sum(i ai)), for tests that are not staggered.
	Alpha Model = "alpha-factor"
	// Phi has the factors f1, f2, ..., which sum to 1: Qk = fk Q.
	Phi Model = "phi-factor"
)

// maxGroupEvents is the greatest number of basic events that a group may expand to. It allows every
// combination of 12 members.
const maxGroupEvents = 1<<12 - 1

// Group is a set of like parts that can fail of a common cause.
type Group struct {
	Name    string
	Model   Model
	Members []string
	// Probability is that of the failure of one member, of any cause.
	Probability float64
	// Factors start at the model's FirstLevel. Those left out at the end are 0.
	Factors []float64
}

// FirstLevel returns the number of members that the first factor is about.
func (g *Group) FirstLevel() int {
	switch g.Model {
	case Beta:
		return len(g.Members)
	case MGL:
		return 2
	}
	return 1
}

// Check returns what is wrong with a group whose numbers are each from 0 to 1, and the remedy.
// Both are empty for a valid group.
func (g *Group) Check() (cause, remedy string) {
	n, sum := len(g.Members), 0.0
	for _, f := range g.Factors {
		sum += f
	}
	most := n - g.FirstLevel() + 1
	switch {
	case n < 2:
		return "has fewer than two members", "list all the parts that can fail together"
	case len(g.Factors) == 0 || len(g.Factors) > most:
		return fmt.Sprintf("has %d factors for %d members", len(g.Factors), n), fmt.Sprintf("give at least 1 and at most %d", most)
	case g.Model == Alpha && sum == 0:
		return "has only factors of 0", "give the share of failures that take one member, two members, and so on"
	case g.Model == Phi && math.Abs(sum-1) > 1e-4:
		return fmt.Sprintf("has factors that sum to %.6g", sum), "make them sum to 1"
	case g.Events() > maxGroupEvents:
		return fmt.Sprintf("has more than the limit of %d combinations of members", maxGroupEvents), "use the beta model, or fewer factors"
	}
	return "", ""
}

// Events returns the number of basic events that a group expands to.
func (g *Group) Events() float64 {
	n, events := float64(len(g.Members)), 0.0
	if g.Model == Beta {
		return n + 1
	}
	for k := 1; k < g.FirstLevel()+len(g.Factors); k++ {
		events += math.Round(combin.GeneralizedBinomial(n, float64(k)))
	}
	return events
}

// shares returns Qk / Q by k, for each k that the model has.
func (g *Group) shares() map[int]float64 {
	n := len(g.Members)
	shares := map[int]float64{}
	ways := func(k int) float64 { return float64(combin.Binomial(n-1, k-1)) }
	switch g.Model {
	case Beta:
		shares[1], shares[n] = 1-g.Factors[0], g.Factors[0]
	case MGL:
		reached := 1.0
		for i, further := range append(slices.Clip(g.Factors), 0) {
			shares[i+1], reached = reached*(1-further)/ways(i+1), reached*further
		}
	case Alpha:
		total := 0.0
		for i, alpha := range g.Factors {
			total += float64(float64(i+1) * alpha)
		}
		for i, alpha := range g.Factors {
			shares[i+1] = float64(i+1) * alpha / total / ways(i+1)
		}
	case Phi:
		for i, phi := range g.Factors {
			shares[i+1] = phi
		}
	}
	return shares
}

// Expand returns a gate for each member of a valid group, over independent events: the member's own
// failure, which has its name, and those that it shares, named as "[a b]".
func (g *Group) Expand() []*Node {
	gates := make([]*Node, len(g.Members))
	for i := range gates {
		gates[i] = Gate(Or)
	}
	shares := g.shares()
	for k := 1; k <= len(gates); k++ {
		share, ok := shares[k]
		if !ok {
			continue
		}
		for _, together := range combin.Combinations(len(gates), k) {
			event := &Node{Probability: share * g.Probability}
			names := make([]string, k)
			for i, member := range together {
				names[i], gates[member].Args = g.Members[member], append(gates[member].Args, event)
			}
			if event.Name = strings.Join(names, " "); k > 1 {
				event.Name = "[" + event.Name + "]"
			}
		}
	}
	return gates
}
