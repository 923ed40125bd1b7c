package warn

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/ora"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// idleRule says when the parameters whose keys start in some way change nothing.
type idleRule struct {
	prefixes []string
	idle     func(*study.Case) bool
	because  string
}

func allTubes(holds func(*tunnel.Tube) bool) func(*study.Case) bool {
	return func(c *study.Case) bool {
		return !slices.ContainsFunc(c.AllTubes(), func(t *tunnel.Tube) bool { return !holds(t) })
	}
}

func unusedHarmModel(model method.HarmModel) func(*study.Case) bool {
	return func(c *study.Case) bool {
		harm := method.NewHarm(c.Parameters)
		return harm.Model != model && (!harm.ShowBoth || harm.Other() != model)
	}
}

var idleRules = []idleRule{
	{[]string{"fire.small.", "fire.medium.", "fire.large.", "fire.extreme."},
		allTubes(func(t *tunnel.Tube) bool { return t.Fires != nil }), "every tube has its own fires"},
	{[]string{"fire.place_spacing", "goods.place_spacing"},
		allTubes(func(t *tunnel.Tube) bool { return t.FirePlaces != nil }), "every tube has its own fire_places"},
	{[]string{"traffic.day_factor", "traffic.night_factor"},
		allTubes(func(t *tunnel.Tube) bool { return t.Traffic.Hourly != nil }), "every tube has its own hourly traffic"},
	{[]string{"fire.spray_time"}, allTubes(func(t *tunnel.Tube) bool { return t.WaterSpray.Cap == 0 }), "no tube has a water spray"},
	{[]string{"traffic.overrun_with_barriers"}, allTubes(func(t *tunnel.Tube) bool { return !t.Barriers }), "no tube has barriers"},
	{[]string{"escape.without_lighting"}, allTubes(func(t *tunnel.Tube) bool { return t.EmergencyLighting }), "every tube has emergency lighting"},
	{[]string{"escape.reduced_mobility."},
		allTubes(func(t *tunnel.Tube) bool { return t.Traffic.ReducedMobility == 0 }), "no tube has people with reduced mobility"},
	{[]string{"ventilation.fan_"}, allTubes(func(t *tunnel.Tube) bool { return t.Ventilation.JetFans.Groups == nil }), "no tube has jet fans"},
	{[]string{"harm.zones."}, unusedHarmModel(method.Zones), "another harm model is used"},
	{[]string{"harm.tenability."}, unusedHarmModel(method.Tenability), "another harm model is used"},
	{[]string{"goods.class."}, func(c *study.Case) bool { return c.Goods != nil && c.Goods.Classes != nil }, "the study has its own classes"},
	{[]string{"traffic.peak_factor"}, func(c *study.Case) bool { return !hasPeak(c) }, "there is no peak period"},
	{[]string{"gas.ammonia."}, func(c *study.Case) bool { return c.Register == nil }, "no hazard releases ammonia"},
}

func hasPeak(c *study.Case) bool {
	return c.Register != nil && c.Parameters.Get("traffic.peak_length") > 0
}

// Doubts warns of inputs that are valid, but change nothing in any case or are hard to believe.
func Doubts(s *study.Study) []string {
	cases := []*study.Case{&s.Base}
	for i := range s.Cases {
		cases = append(cases, &s.Cases[i])
	}
	for i := range s.Measures {
		if alone := &s.Measures[i].Alone; alone.Parameters != nil {
			cases = append(cases, alone)
		}
	}
	var warnings []string
	for _, c := range cases {
		for _, rule := range idleRules {
			for _, v := range c.Parameters {
				if v.Origin == param.Study && slices.ContainsFunc(rule.prefixes, func(p string) bool { return strings.HasPrefix(v.Key, p) }) &&
					!slices.ContainsFunc(cases, func(c *study.Case) bool { return !rule.idle(c) }) {
					warnings = distinct.Append(warnings, fmt.Sprintf("parameters.%s has no effect: %s", v.Key, rule.because))
				}
			}
		}
		for _, t := range c.Tubes {
			doubts := tubeDoubts(t, s.Method)
			if s.Method != ora.Method.Name && hasPeak(c) { // the other methods review only their own day and night
				doubts = append(doubts, ora.ReviewPeriods(t, c.Parameters)...)
			}
			for _, doubt := range doubts {
				warnings = distinct.Append(warnings, fmt.Sprintf("tube %s: %s", t.Name, doubt))
			}
		}
	}
	return append(warnings, idleApproaches(cases)...)
}

// idleApproaches names those that some case has, and on which no hazard of any case occurs.
func idleApproaches(cases []*study.Case) (warnings []string) {
	var given, used [2]bool
	for _, c := range cases {
		if c.Register == nil {
			continue
		}
		for mode, length := range c.Register.Approaches {
			given[mode] = given[mode] || length > 0
			used[mode] = used[mode] || slices.ContainsFunc(c.Register.Hazards, func(h register.Hazard) bool { return h.Outside != nil && int(h.Where) == mode })
		}
	}
	for mode := range given {
		if given[mode] && !used[mode] {
			warnings = append(warnings, fmt.Sprintf("approaches.%s has no effect: no hazard there has the key outside", register.ModeNames[mode]))
		}
	}
	return warnings
}

func tubeDoubts(t *tunnel.Tube, methodName string) (doubts []string) {
	curved := slices.ContainsFunc(t.Radius, func(p tunnel.Piece[float64]) bool { return !math.IsInf(p.Value, 1) })
	if !study.HasGuideline(methodName) && (curved || t.JunctionAtFrom || t.JunctionAtTo || len(t.Ramps) > 0) {
		doubts = append(doubts, "radius, junctions and ramps have no effect under the method "+methodName)
	}
	unusual := func(what string, value, most float64, d units.Dimension, unit string) {
		if value > most {
			doubts = append(doubts, fmt.Sprintf("%s is %s, which is unusually high; check it", what, units.FormatIn(value, d, unit)))
		}
	}
	unusual("traffic.heavy", t.Traffic.Heavy, 0.6, units.Share, "%")
	unusual("detection.time", t.DetectionTime, 900, units.Time, "s")
	for _, limit := range t.SpeedLimit {
		unusual("speed_limit", limit.Value, 131/3.6, units.Velocity, "km/h")
	}
	for _, section := range t.Section {
		if lanes := float64(t.Lanes) * t.LaneWidth.At(section.To); lanes > section.Value.Width {
			doubts = append(doubts, fmt.Sprintf("its lanes take %s, and a section is only %s wide; check both",
				units.Format(lanes, units.Length), units.Format(section.Value.Width, units.Length)))
		}
	}
	return doubts
}
