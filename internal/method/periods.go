package method

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// DayStart is the time of day at which the day period starts, in s.
const DayStart = 6 * units.Hour

// ForTube returns the parameters as they hold in a tube: its own hourly traffic, if it has any,
// gives the factors for day and night.
func ForTube(t *tunnel.Tube, p param.Set) param.Set {
	if t.Traffic.Hourly == nil {
		return p
	}
	hours, byDay := p.Get("traffic.day_length")/units.Hour, 0.0
	for i := range 24 {
		byDay += min(max(hours-float64(i), 0), 1) * t.Traffic.Hourly[(i+DayStart/units.Hour)%24]
	}
	p = slices.Clone(p)
	for i := range p {
		switch {
		case p[i].Key == "traffic.day_factor":
			p[i].SI = byDay * 24 / hours
		case p[i].Key == "traffic.night_factor" && hours < 24:
			p[i].SI = max(1-byDay, 0) * 24 / (24 - hours)
		}
	}
	return p
}

// periodWeights returns the length of the day and of the night, each times its factor on the traffic.
func periodWeights(p param.Set) (day, night float64) {
	length := p.Get("traffic.day_length")
	return length * p.Get("traffic.day_factor"), (units.Day - length) * p.Get("traffic.night_factor")
}

// ReviewPeriods warns if the traffic by day and by night does not add up to a tube's AADT.
func ReviewPeriods(t *tunnel.Tube, p param.Set) []string {
	day, night := periodWeights(ForTube(t, p))
	return ReviewMeanTraffic((day + night) / units.Day)
}

// ReviewMeanTraffic warns if the mean of the periods' factors on the traffic, over a day, is not 1.
func ReviewMeanTraffic(mean float64) []string {
	if math.Abs(mean-1) <= 0.01 {
		return nil
	}
	return []string{fmt.Sprintf("the lengths and factors of the periods under parameters.traffic give queues for %.0f %% of aadt", 100*mean)}
}
