// Package tunnel describes a tube along its chainage. All numbers are SI: metres, seconds, pascals,
// newtons; shares and gradients are fractions. A Tube is validated once and then never changed.
package tunnel

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/units"
)

// Tube is one bore of a tunnel, between the portals at the chainages From and To, with From < To.
type Tube struct {
	Name     string
	From, To float64
	// TwoWay is false for a tube whose traffic all runs toward To, or toward From if Falling is set.
	TwoWay, Falling bool
	// Lanes counts the lanes of both directions together.
	Lanes      int
	LaneWidth  Profile[float64]
	SpeedLimit Profile[float64]
	// JunctionAtFrom and JunctionAtTo mark portals with a junction just outside.
	JunctionAtFrom, JunctionAtTo bool
	// Ramps holds the chainages of entry and exit ramps inside the tube.
	Ramps []float64
	// Gradient is positive where the road rises with the chainage.
	Gradient Profile[float64]
	// Radius is +Inf on a straight.
	Radius  Profile[float64]
	Section Profile[Section]
	// Friction is the Darcy friction factor.
	Friction Profile[float64]
	// InflowLoss and OutflowLoss are the loss coefficients of a portal where air enters and leaves.
	InflowLoss, OutflowLoss float64
	// Exits holds the chainages of the emergency exits, rising and strictly between the portals.
	// CrossPassages holds those of them that lead into another tube.
	Exits, CrossPassages []float64
	EmergencyLighting    bool
	// DetectionTime runs from ignition to the detection of a fire.
	DetectionTime float64
	// Barriers close the portals, and not only lights.
	Barriers    bool
	WaterSpray  WaterSpray
	Traffic     Traffic
	Ventilation Ventilation
	// Wind has at least one class, and its probabilities sum to 1.
	Wind []WindClass

	// Fires, if not nil, replaces the method's sizes of fire. Their shares sum to 1.
	Fires []Fire
	// FirePlaces, if not nil, replaces the method's places of fires. They rise, and lie between the portals.
	FirePlaces []float64
	// CollisionFactors holds the factors that the user has entered, for a method that asks for them.
	CollisionFactors []Factor
}

// WaterSpray is a fixed fire-fighting system. A tube without one has no Cap.
type WaterSpray struct {
	// From Delay after detection on, it brings the heat release rate down to Cap and keeps it under that.
	Cap, Delay float64
}

// Fire is a user's own size of fire.
type Fire struct {
	Name  string
	Share float64
	HRR   curve.Curve
}

// Factor is a named factor on the rate of collisions.
type Factor struct {
	Name  string
	Value float64
}

// FactorNames lists the names that a Factor can have.
var FactorNames = []string{"ramps", "lanes", "hard_shoulder", "speed_difference", "length", "lane_width", "traffic"}

// Section is the cross-section of the traffic space.
type Section struct {
	// Shape is "box", "vault" or "circle". The physics uses the four measures alone.
	Shape                          string
	Area, Perimeter, Width, Height float64
}

// HydraulicDiameter returns 4 A / P.
func (s Section) HydraulicDiameter() float64 { return 4 * s.Area / s.Perimeter }

// Traffic is the road traffic of one tube.
type Traffic struct {
	// AADT is the number of vehicles a day, both directions together.
	AADT float64
	// Heavy is the share of lorries and buses; BusesInHeavy is the share of buses among those.
	Heavy, BusesInHeavy float64
	// CongestionDay and CongestionNight are the shares of each period with congested traffic.
	CongestionDay, CongestionNight float64
	// ReducedMobility is the share of people who are slow to set out and to walk.
	ReducedMobility float64
	// Hourly, if not nil, holds the share of a day's vehicles in each hour from midnight.
	Hourly []float64
}

// Ventilation is a tube's mechanical ventilation. The zero value is natural ventilation.
type Ventilation struct {
	JetFans    JetFans
	Extraction Extraction
	Control    Control
	// Supply alone makes a ventilation semi-transverse, and with Exhaust transverse.
	Supply, Exhaust AirDuct
}

// AirDuct moves air evenly along a stretch, in normal operation too. A tube without one has no Flow.
type AirDuct struct {
	From, To, Flow float64
	// InFire is the share of Flow that is left once the fire ventilation has started.
	InFire float64
}

// JetFans are fans of one type in groups. A tube without jet fans has no groups.
type JetFans struct {
	// Thrust is one fan's static thrust.
	Thrust, JetSpeed, Efficiency float64
	// Reversible is false for fans that blow only toward To, or with the traffic of a one-way tube.
	Reversible bool
	Groups     []FanGroup
}

// FanGroup is a number of jet fans at one chainage.
type FanGroup struct {
	Name  string
	At    float64
	Count int
}

// Extraction is a smoke duct with dampers. A tube without one has no Flow.
type Extraction struct {
	From, To float64
	// Flow is the volume flow through all open dampers together.
	Flow          float64
	DamperSpacing float64
	// Either the OpenDampers nearest the fire open, or all those in its one of Zones equal zones.
	// The other of the two is 0.
	OpenDampers, Zones int
}

// Dampers returns the chainages of the dampers: one at each end of the zone, and the fewest
// between them, evenly spread, that keep to DamperSpacing.
func (e Extraction) Dampers() []float64 {
	if e.Flow == 0 {
		return nil
	}
	return slices.Concat([]float64{e.From}, Spread(e.From, e.To, e.DamperSpacing), []float64{e.To})
}

// Control holds the settings of the jet fans' controller.
type Control struct {
	// PortalZoneVelocity is the set point for a fire outside the extraction zone in a two-way
	// tube, and in a congested one-way tube.
	PortalZoneVelocity float64
	// LongitudinalVelocity is that set point in a one-way tube with flowing traffic.
	LongitudinalVelocity float64
	// Gain is in fans per m/s.
	Gain, IntegralTime, DerivativeTime float64
}

// WindClass is a pressure difference between the portals. A positive one pushes on the From portal.
type WindClass struct {
	Pressure, Probability float64
}

// Length returns the distance between the portals.
func (t *Tube) Length() float64 { return t.To - t.From }

// Travel returns the vehicle-km a year between two chainages, both directions together.
func (t *Tube) Travel(from, to float64) float64 {
	return units.DaysPerYear * t.Traffic.AADT * (to - from) / 1000
}

// DirectionShares returns the shares of the traffic that run toward To, and toward From.
func (t *Tube) DirectionShares() [2]float64 {
	switch {
	case t.TwoWay:
		return [2]float64{0.5, 0.5}
	case t.Falling:
		return [2]float64{0, 1}
	}
	return [2]float64{1, 0}
}

// LongestExitGap returns the greatest distance between neighbouring ways out, portals included.
func (t *Tube) LongestExitGap() float64 {
	longest, last := 0.0, t.From
	for _, x := range t.Exits {
		longest, last = max(longest, x-last), x
	}
	return max(longest, t.To-last)
}

// Spread returns the fewest evenly spread points strictly between from and to that leave no gap
// longer than spacing.
func Spread(from, to, spacing float64) []float64 {
	gaps := Parts(to-from, spacing)
	var points []float64
	for i := 1; i < gaps; i++ {
		points = append(points, from+(to-from)*float64(i)/float64(gaps))
	}
	return points
}

// Parts returns the least number of equal parts, each at most limit, that make up length.
// A rounding error does not cost a further part.
func Parts(length, limit float64) int {
	return max(1, int(math.Ceil(length/limit-1e-9)))
}
