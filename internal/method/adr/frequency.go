package adr

import (
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// vehicles returns those with dangerous goods that would use a tube in a year, if none were banned.
func vehicles(t *tunnel.Tube, g *study.Goods) float64 {
	return units.DaysPerYear * t.Traffic.AADT * t.Traffic.Heavy * g.Share
}

// rate returns the releases of a load for each km that any vehicle with dangerous goods drives on an open road.
// The user's own rate is one for the tunnel's type of road, and other types keep their ratio to it.
func (l load) rate(g *study.Goods, p param.Set, road string) float64 {
	class, own := classOf[l.substance()], g.Own[l.substance()]
	classShare := p.Get("goods.class." + class)
	if g.Classes != nil {
		classShare = g.Classes[class[0]-'1']
	}
	rate := p.Get("goods.rate." + class + "." + road)
	if own.Rate != nil {
		rate *= *own.Rate / p.Get("goods.rate."+class+"."+g.Road)
	}
	share := p.Get(l.substanceKey() + "share")
	if own.Share != nil {
		share = *own.Share
	}
	size := p.Get(l.substanceKey() + "large")
	if !l.large() {
		size = 1 - size
	}
	return classShare * rate * share * p.Get(l.substanceKey()+"correction") * size
}

// The periods.
const (
	day = iota
	night
)

var periodNames = [...]string{day: "day", night: "night"}

// passing returns the shares of a load that pass by day and by night. Loads come evenly round the
// clock. Of those that a restriction bans, some come in the open hours, and the rest take another route.
func (l load) passing(g *study.Goods, p param.Set) (shares [2]float64) {
	bounds := []float64{method.DayStart, method.DayStart + p.Get("traffic.day_length"), method.DayStart + units.Day}
	for period := range shares {
		open := bounds[period+1] - bounds[period]
		for _, r := range g.Restrictions {
			if r.Category >= bannedFrom[l] {
				open -= r.Overlap(bounds[period], bounds[period+1])
			}
		}
		shares[period] = max(open, 0) / units.Day
	}
	if open := shares[day] + shares[night]; open > 0 {
		for period := range shares {
			shares[period] *= 1 + g.Rescheduled*(1-open)/open
		}
	}
	return shares
}
