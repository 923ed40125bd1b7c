package criticality

import (
	"fmt"

	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// class holds the parameters of one damage class.
type class struct{ closure, closed, deck, substructure, length, section float64 }

type classes [5]class

func classesOf(p param.Set) *classes {
	var all classes
	for i := range all {
		get := func(key string) float64 { return p.Get(fmt.Sprintf("class.%d.%s", i+1, key)) }
		all[i] = class{get("closure"), get("days_closed"), get("deck"), get("substructure"), get("length"), get("section")}
	}
	return &all
}

// damage is what an event does to a structure.
type damage struct {
	class, cost, days float64
	closure           int
}

// closure returns the damage without its cost.
func (all *classes) closure(v *inventory.View, e *inventory.Event) damage {
	d := damage{class: v.For(inventory.DamageClass, e.Damage)}
	c := &all[int(d.class)-1]
	// Days that the owner states must count, even in a class that would keep the road open.
	fallback := c.closure
	if _, stated := v.Stated(inventory.DaysClosed, e.Damage); stated {
		fallback = max(fallback, inventory.Partial)
	}
	if d.closure = int(v.Or(inventory.Closure, e.Damage, fallback)); d.closure != inventory.Open {
		d.days = v.Or(inventory.DaysClosed, e.Damage, c.closed) / units.Day
	}
	if d.days == 0 {
		d.closure = inventory.Open
	}
	return d
}

// prices holds the means of a favourable and an unfavourable estimate. Rebuilding is linear in
// what is destroyed, so they give the mean of the two estimates of its cost.
type prices struct {
	// main is for a square metre of superstructure, or for a metre of a tunnel's whole section.
	main, substructure, trafficManagement float64
}

func pricesOf(v *inventory.View) (p prices) {
	for _, c := range inventory.Estimates {
		factor := v.For(inventory.Difficulty, c)
		if v.Kind == inventory.Bridge {
			factor += v.For(inventory.Demolition, c)
			p.main += v.For(inventory.SuperstructureCost, c) * factor / 2
			p.substructure += v.For(inventory.SubstructureCost, c) * factor / 2
		} else {
			p.main += v.For(inventory.TunnelCost, c) * v.For(inventory.BasicFactor, c) * factor / 2
		}
		p.trafficManagement += v.For(inventory.TrafficManagement, c) / 2
	}
	return p
}

func (all *classes) damage(v *inventory.View, e *inventory.Event, p prices) damage {
	d := all.closure(v, e)
	if _, stated := v.Stated(inventory.RebuildingCost, e.Damage); !stated {
		d.cost = all[int(d.class)-1].works(v, e.Damage, p)
		if d.cost > 0 || d.closure != inventory.Open {
			d.cost += p.trafficManagement
		}
	}
	d.cost = v.Unmarked(inventory.RebuildingCost, e.Damage, d.cost)
	return d
}

// works returns the cost of rebuilding without traffic management. No more is destroyed than there is.
func (c *class) works(v *inventory.View, event *inventory.Chain, p prices) float64 {
	length := v.Get(inventory.Length)
	if v.Kind == inventory.Tunnel {
		destroyed := min(v.Or(inventory.DestroyedLength, event, min(c.length, length)), length*v.Tubes())
		// A stated length must count, even in a class that destroys none of the section.
		section := c.section
		if section == 0 && destroyed > 0 {
			section = 1
		}
		return p.main * v.Or(inventory.DestroyedShare, event, section) * destroyed
	}
	deck := length * v.Width()
	area := v.Or(inventory.DestroyedArea, event, c.deck*deck)
	if _, stated := v.Stated(inventory.Width, inventory.Everywhere); stated {
		area = min(area, deck)
	} else {
		deck = max(deck, area)
	}
	return p.main*area + p.substructure*min(v.Or(inventory.DestroyedSubstructure, event, c.substructure*area), deck)
}
