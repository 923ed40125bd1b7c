package ora

import (
	"math"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/physics/traffic"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// The periods, in the order of register.Periods.
const (
	peak = iota
	day
	night
)

// period is a part of the day, with its share of the time and its hourly traffic over the mean.
type period struct{ share, factor float64 }

func periodsOf(p param.Set) [3]period {
	peakShare, dayShare := p.Get("traffic.peak_length")/units.Day, p.Get("traffic.day_length")/units.Day
	nightShare := 1 - peakShare - dayShare
	if math.Abs(nightShare) < 1e-12 { // a rounding error
		nightShare = 0
	}
	return [3]period{
		peak:  {peakShare, p.Get("traffic.peak_factor")},
		day:   {dayShare, p.Get("traffic.day_factor")},
		night: {nightShare, p.Get("traffic.night_factor")},
	}
}

// forTube returns the parameters with the factors that a tube's own hourly traffic gives, if it has
// that. Its busiest hours are then the peak, and its quietest the night.
func forTube(t *tunnel.Tube, p param.Set) param.Set {
	periods := periodsOf(p)
	if t.Traffic.Hourly == nil || periods[peak].share == 0 {
		return method.ForTube(t, p)
	}
	hours, from := slices.Sorted(slices.Values(t.Traffic.Hourly)), 0.0
	slices.Reverse(hours)
	p = slices.Clone(p)
	for i, name := range register.Periods {
		to, passing := from+24*periods[i].share, 0.0
		for hour, share := range hours {
			passing += share * max(min(to, float64(hour+1))-max(from, float64(hour)), 0)
		}
		// A factor of 0 would leave nothing to scale the peak from.
		p[slices.IndexFunc(p, func(v param.Value) bool { return v.Key == "traffic."+name+"_factor" })].SI = max(over(passing, periods[i].share), 1e-9)
		from = to
	}
	return p
}

// link is a case in one year: its tubes with that year's traffic, and who is in them.
type link struct {
	*register.Register
	parameters param.Set
	// tubes is by register.Mode. roads and periods have an entry for each road tube; a period is equally long in all.
	tubes   [2][]*tunnel.Tube
	roads   []*method.Simulation
	periods [][3]period
	// idle marks each type of train that does not run in the year.
	idle []bool
}

func newLink(c *study.Case) *link {
	l := &link{Register: c.Register, parameters: c.Parameters}
	for _, t := range c.Tubes {
		grown := *t
		grown.Traffic.AADT *= l.Year.RoadTraffic
		// The parameters hold all that is used of the hourly traffic.
		p := forTube(t, c.Parameters)
		grown.Traffic.Hourly = nil
		l.tubes[register.Road] = append(l.tubes[register.Road], &grown)
		l.roads, l.periods = append(l.roads, method.NewSimulation(&grown, p)), append(l.periods, periodsOf(p))
	}
	if l.Railway != nil {
		l.tubes[register.Rail] = l.Railway.Tubes
		l.idle = slices.Repeat([]bool{true}, len(l.Railway.Trains))
		for _, s := range l.Railway.Timetable {
			if s.Count > 0 && s.RunsIn(l.Year.Number) {
				l.idle[s.Train] = false
			}
		}
	}
	return l
}

// daily returns the vehicles or trains that pass a tube in a day, for each of register.Vehicles or of the railway's trains.
func (l *link) daily(mode register.Mode, tube int) []float64 {
	if mode == register.Road {
		t := l.tubes[mode][tube].Traffic
		return []float64{t.AADT * (1 - t.Heavy), t.AADT * t.Heavy * t.BusesInHeavy, t.AADT * t.Heavy * (1 - t.BusesInHeavy)}
	}
	trains := make([]float64, len(l.Railway.Trains))
	for train := range trains {
		trains[train] = l.Railway.Daily(l.Year.Number, tube, train)
	}
	return trains
}

// congestion returns the share of a period in which a road tube is congested.
func (l *link) congestion(tube, period int) float64 {
	if period == night {
		return l.roads[tube].Tube.Traffic.CongestionNight
	}
	return l.roads[tube].Tube.Traffic.CongestionDay
}

// inPeriod turns the traffic of the day into that of the peak, if that is the period.
func (l *link) inPeriod(t traffic.Traffic, tube, period int) traffic.Traffic {
	if period == peak {
		for side := range t.Streams {
			t.Streams[side].Flow *= l.periods[tube][peak].factor / l.periods[tube][day].factor
		}
	}
	return t
}

func (l *link) traffic(tube, period int, congested bool) traffic.Traffic {
	return l.inPeriod(l.roads[tube].Traffic(period == night, congested), tube, period)
}

// queue returns the vehicles and people that come to a stop in a road tube that is blocked at a
// chainage: those on their way to it, and those that enter until the portals close. In congestion, that is all.
func (l *link) queue(tube int, at float64, period int, congested bool) (vehicles, people float64) {
	t, bore := l.traffic(tube, period, congested), l.roads[tube].Tube
	at = min(max(at, bore.From), bore.To)
	vehicles = t.Caught(traffic.Before, at-bore.From) + t.Caught(traffic.Beyond, bore.To-at)
	return vehicles, vehicles * (t.Occupants + t.Passengers)
}

// extent returns a tube that stands for the whole link.
func (l *link) extent() *tunnel.Tube {
	tubes := slices.Concat(l.tubes[:]...)
	whole := &tunnel.Tube{Name: register.ModeNames[register.Link], From: tubes[0].From, To: tubes[0].To}
	for _, t := range tubes {
		whole.From, whole.To = min(whole.From, t.From), max(whole.To, t.To)
	}
	return whole
}

func sum(values []float64) float64 {
	total := 0.0
	for _, v := range values {
		total += v
	}
	return total
}
