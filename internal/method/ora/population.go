package ora

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/units"
)

// passages returns the people of each group who pass in a year. Others are road users.
func (l *link) passages() (people [register.Groups]float64) {
	for _, road := range l.roads {
		t := road.Traffic(false, false)
		people[register.RoadUsers] += units.DaysPerYear * road.Tube.Traffic.AADT * (t.Occupants + t.Passengers)
	}
	people[register.Others] = people[register.RoadUsers]
	for tube := range l.tubes[register.Rail] {
		for train, count := range l.daily(register.Rail, tube) {
			people[register.Passengers] += units.DaysPerYear * count * l.Railway.Trains[train].Passengers
			people[register.Staff] += units.DaysPerYear * count * l.Railway.Trains[train].Staff
		}
	}
	return people
}

// queues returns those behind an event in the middle of each road tube.
func (l *link) queues() []results.Queue {
	var queues []results.Queue
	for tube, t := range l.tubes[register.Road] {
		for period, name := range register.Periods {
			if l.periods[tube][period].share > 0 {
				vehicles, people := l.queue(tube, (t.From+t.To)/2, period, false)
				queues = append(queues, results.Queue{Tube: t.Name, Period: name, Vehicles: vehicles, People: people})
			}
		}
	}
	return queues
}

// occupancies returns what the timetable gives for each rail tube.
func (l *link) occupancies() []results.Occupancy {
	if l.Railway == nil {
		return nil
	}
	var all []results.Occupancy
	companies := l.Railway.Occupancy(l.Year.Number)
	for tube, t := range l.Railway.Tubes {
		o := results.Occupancy{Tube: t.Name, TrainsPerDay: sum(l.daily(register.Rail, tube))}
		var mean riders
		for _, c := range companies {
			names := []string{}
			for train, count := range c.Trains[tube] {
				names = append(names, slices.Repeat([]string{l.Railway.Trains[train].Name}, count)...)
				mean.add(l.meanAboard(train), c.Share*float64(count))
			}
			i := slices.IndexFunc(o.Combinations, func(known results.Combination) bool { return slices.Equal(known.Trains, names) })
			if i < 0 {
				i, o.Combinations = len(o.Combinations), append(o.Combinations, results.Combination{Trains: names})
			}
			o.Combinations[i].Share += c.Share
		}
		slices.SortStableFunc(o.Combinations, func(a, b results.Combination) int { return cmp.Compare(b.Share, a.Share) })
		o.Passengers, o.Staff = mean.passengers, mean.staff
		all = append(all, o)
	}
	return all
}
