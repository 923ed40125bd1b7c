package method

import (
	"slices"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
)

// DayStart is the time of day at which the day period starts, in s.
const DayStart = 6 * 3600

// ForTube returns the parameters as they hold in a tube: its own hourly traffic, if it has any,
// gives the factors for day and night.
func ForTube(t *tunnel.Tube, p param.Set) param.Set {
	if t.Traffic.Hourly == nil {
		return p
	}
	hours, byDay := p.Get("traffic.day_length")/3600, 0.0
	for i := range 24 {
		byDay += min(max(hours-float64(i), 0), 1) * t.Traffic.Hourly[(i+DayStart/3600)%24]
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
