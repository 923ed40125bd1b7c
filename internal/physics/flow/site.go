package flow

import (
	"slices"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/physics/traffic"
	"example.com/tunnelrisk/internal/tunnel"
)

// Duct is what matters of a tube to its air. Tubes that differ only in other things share their flows.
type Duct struct {
	From, To                float64
	Gradient, Friction      tunnel.Profile[float64]
	Section                 tunnel.Profile[tunnel.Section]
	InflowLoss, OutflowLoss float64
	Fans                    tunnel.JetFans
	// Falling turns fans that are not reversible toward the From portal.
	Falling         bool
	Supply, Exhaust tunnel.AirDuct
	// Gain, IntegralTime and DerivativeTime are those of the fans' controller.
	Gain, IntegralTime, DerivativeTime float64
}

// DuctOf returns a tube's duct.
func DuctOf(t *tunnel.Tube) Duct {
	c := t.Ventilation.Control
	return Duct{
		From: t.From, To: t.To, Gradient: t.Gradient, Friction: t.Friction, Section: t.Section,
		InflowLoss: t.InflowLoss, OutflowLoss: t.OutflowLoss, Fans: t.Ventilation.JetFans,
		Falling: t.Falling, Supply: t.Ventilation.Supply, Exhaust: t.Ventilation.Exhaust,
		Gain: c.Gain, IntegralTime: c.IntegralTime, DerivativeTime: c.DerivativeTime,
	}
}

// Site is what scenarios must share to be computed together.
type Site struct {
	Duct  Duct
	Model Model
	// At is the chainage of the fire, and the centre of the grid if there is none.
	At       float64
	Duration float64
	// PoolReach is how far a burning pool reaches to each side of At.
	PoolReach float64
	// Gas, if not nil, is what the scenarios release, in place of a fire.
	Gas *Substance
	// Response is what the ventilation does, in the scenarios where it starts.
	Response Response
	// Fans holds the number of fans that run in each group whatever the controller does, or is nil.
	Fans []curve.Curve
	// Openings draw air, or supply it, whatever the controller does.
	Openings []Opening
}

// Opening is a stretch of ceiling with a flow out of the tube.
type Opening struct {
	From, To float64
	Flow     curve.Curve
}

// Scenario is what may differ from lane to lane.
type Scenario struct {
	// Fire is the nominal heat release rate. Without one, nothing blocks the traffic.
	Fire curve.Curve
	// Release is the mass flow of Site.Gas. It blocks the traffic as a fire does.
	Release curve.Curve
	// Wind pushes on the From portal.
	Wind    float64
	Traffic traffic.Traffic
	// Responds says whether the fire ventilation starts. It does so at Start, and aims at SetPoint.
	Responds        bool
	Start, SetPoint float64
	// InitialFlow is nil for the steady flow from traffic and wind.
	InitialFlow *float64
}

// Same reports whether two scenarios are equal.
func (sc *Scenario) Same(other *Scenario) bool {
	// A field that is added to Scenario stops this from compiling, until it is compared too.
	a := (*struct {
		Fire, Release   curve.Curve
		Wind            float64
		Traffic         traffic.Traffic
		Responds        bool
		Start, SetPoint float64
		InitialFlow     *float64
	})(sc)
	return a.Wind == other.Wind && a.Responds == other.Responds && a.Start == other.Start && a.SetPoint == other.SetPoint &&
		a.Traffic == other.Traffic && sameCurve(a.Fire, other.Fire) && sameCurve(a.Release, other.Release) && SameValue(a.InitialFlow, other.InitialFlow)
}

// sameCurve tells no curve from an empty one, as blocks does.
func sameCurve(a, b curve.Curve) bool { return (a == nil) == (b == nil) && slices.Equal(a, b) }

// SameValue reports whether two pointers are nil, or point to equal values.
func SameValue[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

// blocks reports whether anything stops the traffic.
func (sc *Scenario) blocks() bool { return sc.Fire != nil || sc.Release != nil }

// Released returns the mass of the release, up to its last point.
func (sc *Scenario) Released() float64 {
	if sc.Release == nil {
		return 0
	}
	end := sc.Release[len(sc.Release)-1].Time
	return end * sc.Release.Mean(0, end)
}

// Ignition returns the time at which the fire starts to burn, or kernel.Never.
func (sc *Scenario) Ignition() float64 {
	switch i := slices.IndexFunc(sc.Fire, func(p curve.Point) bool { return p.Value > 0 }); i {
	case -1:
		return kernel.Never
	case 0:
		return 0
	default:
		return max(sc.Fire[i-1].Time, 0)
	}
}
