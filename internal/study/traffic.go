package study

import (
	"fmt"
	"math"
	"strings"

	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

const (
	// laneCapacity is the hourly flow above which a lane's traffic is implausible.
	laneCapacity = 2300
	// dayHourShare is the share of a day's vehicles that pass in one hour of the daytime.
	dayHourShare = 1.3 / 24
)

func readTraffic(f field, lanes int) tunnel.Traffic {
	o := f.object("aadt", "heavy", "buses_in_heavy", "congestion", "reduced_mobility", "hourly")
	aadt := o.setting(inAADT)
	traffic := tunnel.Traffic{
		AADT:         aadt.number(),
		Heavy:        o.setting(inHeavy).number(),
		BusesInHeavy: o.setting(inBuses).number(),
	}
	traffic.CongestionDay, traffic.CongestionNight = readCongestion(o.optional("congestion"))
	traffic.ReducedMobility = o.setting(inReducedMobility).number()
	traffic.Hourly = readHourly(o.setting(inHourly), traffic.AADT)
	if flow := traffic.AADT * dayHourShare / float64(lanes); flow > laneCapacity {
		aadt.warn(fmt.Sprintf("aadt gives %.0f vehicles an hour in each lane by day, and a lane carries about %d at most",
			flow, laneCapacity), "check that it counts this tube alone, and check the number of lanes")
	}
	return traffic
}

// readHourly returns the share of a day's traffic in each hour, or nil.
func readHourly(s setting, aadt float64) []float64 {
	if s.absent() {
		return nil
	}
	var shares []float64
	var texts []string
	sum := 0.0
	for _, item := range s.items("[120, 80, 60, ...], or name a table") {
		vehicles := item.quantity(hourlyRange)
		shares, texts, sum = append(shares, vehicles), append(texts, hourlyRange.Format(vehicles)), sum+vehicles
	}
	switch {
	case !s.is(listNode):
	case len(shares) != 24 || sum == 0:
		s.fail(fmt.Sprintf("hourly has %d values, which sum to %g", len(shares), sum), "give the vehicles in each of the 24 hours from midnight")
	case math.Abs(sum-aadt) > 0.05*aadt:
		s.warn(fmt.Sprintf("the hours sum to %g vehicles, and aadt is %g", sum, aadt), "aadt counts; the hours give only its split into day and night")
	}
	s.record(s.path, strings.Join(texts, ", "), 0)
	for i := range shares {
		shares[i] /= sum
	}
	return shares
}

// readCongestion reads a share for each period, or a time a year that gives both the same share.
func readCongestion(f field) (day, night float64) {
	if !f.is(scalarNode) {
		o := f.object("day", "night")
		return o.setting(inCongestionDay).number(), o.setting(inCongestionNight).number()
	}
	if _, err := units.Parse(f.node.text, units.Share); err == nil || f.absent() {
		f.fail(fmt.Sprintf("congestion cannot be %q", f.node.text),
			"write a time a year, such as 50 h or 0 h, or a share of each period, such as { day: 1 %, night: 0.1 % }")
		return 0, 0
	}
	time := f.quantity(congestionRange)
	share := time / congestionRange.Max
	text := fmt.Sprintf("%.3g %% (%s a year)", 100*share, congestionRange.Format(time))
	for _, in := range []input{inCongestionDay, inCongestionNight} {
		setting{field: f, input: in}.record(join(f.path, in.key), text, share)
	}
	return share, share
}
