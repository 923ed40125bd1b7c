package b183

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

var guideline = []method.Rule{
	{Name: "lane width", Mend: widenLanes}, method.GradientRule, method.ExitRule,
	{Name: "congestion", Mend: easeCongestion}, {Name: "detection", Mend: hastenDetection}, {Name: "extraction", Mend: addExtraction},
}

func widenLanes(t *tunnel.Tube, p param.Set) []string {
	least := p.Get("reference.lane_width")
	departures := method.Bound(t, &t.LaneWidth, "lane width", units.Length, "at least "+units.Format(least, units.Length),
		func(width float64) float64 { return max(width, least) })
	if departures != nil { // the user's factor is for the narrow lanes
		t.CollisionFactors = slices.DeleteFunc(slices.Clone(t.CollisionFactors), func(f tunnel.Factor) bool { return f.Name == "lane_width" })
	}
	return departures
}

// easeCongestion scales both periods down, if they come to more hours a year than the guideline's.
func easeCongestion(t *tunnel.Tube, p param.Set) []string {
	day, most := p.Get("traffic.day_length")/units.Hour, p.Get("reference.congestion")/units.Hour
	hours := units.DaysPerYear * (day*t.Traffic.CongestionDay + (24-day)*t.Traffic.CongestionNight)
	if hours <= most*(1+1e-9) {
		return nil
	}
	t.Traffic.CongestionDay *= most / hours
	t.Traffic.CongestionNight *= most / hours
	return []string{fmt.Sprintf("%.4g hours of congestion a year (guideline: at most %g)", hours, most)}
}

func hastenDetection(t *tunnel.Tube, p param.Set) []string {
	was, most := t.DetectionTime, p.Get("reference.detection_time")
	if was <= most {
		return nil
	}
	t.DetectionTime = most
	return []string{fmt.Sprintf("detection after %s (guideline: at most %s)", units.Format(was, units.Time), units.Format(most, units.Time))}
}

// addExtraction gives a long two-way tube dampers from portal to portal, if it has none.
func addExtraction(t *tunnel.Tube, p param.Set) []string {
	from := p.Get("reference.extraction.from_length")
	if !t.TwoWay || t.Length() < from || t.Ventilation.Extraction.Flow > 0 {
		return nil
	}
	t.Ventilation.Extraction = tunnel.Extraction{
		From: t.From, To: t.To, Flow: p.Get("reference.extraction.flow"),
		DamperSpacing: p.Get("reference.extraction.damper_spacing"), OpenDampers: int(p.Get("reference.extraction.open_dampers")),
	}
	return []string{fmt.Sprintf("no extraction through dampers (guideline: in two-way tubes from %s)", units.Format(from, units.Length))}
}
