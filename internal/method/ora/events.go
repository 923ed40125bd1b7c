package ora

import (
	"errors"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// maxEndStates bounds those of one hazard, over all its places.
const maxEndStates = 2_000_000

// hazard builds the events of one entry of the register.
type hazard struct {
	*link
	*register.Hazard
	// strikesQueues and strikesTrains say that some deaths are a share of those people.
	strikesQueues, strikesTrains, simulates bool
	occupancy                               register.Occupancy
	// known holds the losses that have been worked out.
	known map[lossKey]*method.Losses
}

func newHazard(l *link, entry *register.Hazard) *hazard {
	h := &hazard{
		link: l, Hazard: entry, known: map[lossKey]*method.Losses{}, simulates: entry.Simulated(),
		strikesQueues: entry.Exposes(register.Queue, register.AllQueues),
		strikesTrains: entry.Exposes(register.OwnTrain, register.Drivers, register.TubeTrains, register.EveryTrain),
	}
	if h.Exposes(register.TubeTrains, register.EveryTrain) {
		h.occupancy = l.Railway.Occupancy(l.Year.Number)
	}
	return h
}

// stretch is an event with what its tree and its losses are made from.
type stretch struct {
	method.Event
	// tube is an index among those of the hazard's mode.
	tube    int
	outside bool
	// simulation is nil where nothing is simulated.
	simulation *method.Simulation
	questions  questions
}

func (h *hazard) events() ([]method.Event, error) {
	if periodsOf(h.parameters)[night].share < 0 {
		return nil, errors.New("traffic.peak_length and traffic.day_length sum to more than 24 h")
	}
	if h.Consequences == nil && h.Frequency.PerYear == 0 && h.Frequency.PerKm == nil {
		return nil, nil
	}
	var events []method.Event
	endStates := 0
	for _, s := range h.stretches() {
		h.ask(s)
		var err error
		if s.Tree, err = eventtree.New(s.questions.list...); err != nil {
			return nil, err
		}
		if endStates += s.Tree.EndStates(); endStates > maxEndStates {
			return nil, fmt.Errorf("its trees have more than %d end states; shorten its tree, or raise fire.place_spacing", maxEndStates)
		}
		if s.Losses, err = h.lossTable(s); err != nil {
			return nil, err
		}
		if s.simulation != nil {
			s.Simulated = h.simulated(s)
		}
		s.Frequency *= h.Trend.In(h.Year.Number)
		events = append(events, s.Event)
	}
	return events, nil
}

// stretches returns the places of the hazard with their frequencies: the middle of each tube or, for
// a simulated hazard, the places of fires; and then each tube's approaches.
func (h *hazard) stretches() []*stretch {
	whole := func(t *tunnel.Tube) method.Event {
		return method.Event{Tube: t, From: t.From, To: t.To, At: (t.From + t.To) / 2}
	}
	if h.Where == register.Link {
		s := &stretch{Event: whole(h.extent())}
		s.Frequency = h.Frequency.PerYear
		return []*stretch{s}
	}
	var inside, outside []*stretch
	for i, t := range h.tubes[h.Where] {
		places, simulation := []method.Event{whole(t)}, (*method.Simulation)(nil)
		if h.simulates {
			if places = method.FirePlaces(t, h.parameters, []float64{t.From, t.To}); h.Where == register.Road {
				simulation = h.roads[i]
			} else {
				simulation = method.NewSimulation(t, h.parameters)
			}
		}
		for _, e := range places {
			e.Tube = t
			inside = append(inside, &stretch{Event: e, tube: i, simulation: simulation})
		}
		if h.Outside != nil {
			open := &tunnel.Tube{Name: t.Name + "-approaches", To: h.Approaches[h.Where]}
			outside = append(outside, &stretch{Event: whole(open), tube: i, outside: true})
		}
	}
	all := slices.Concat(inside, outside)
	h.shareOut(all)
	return all
}

// shareOut gives each stretch its frequency. One that is stated a year is shared out by the traffic,
// or by length if there is none.
func (h *hazard) shareOut(stretches []*stretch) {
	var travel, length float64
	for _, s := range stretches {
		kmDays := (s.To - s.From) / 1000 * units.DaysPerYear
		s.Frequency = kmDays * sum(h.rates(s.tube))
		travel, length = travel+s.Frequency, length+s.To-s.From
		if h.Where == register.Rail {
			s.Frequency = kmDays * sum(h.accidents(s.tube))
		}
	}
	for _, s := range stretches {
		switch {
		case h.Frequency.PerKm != nil:
		case travel == 0:
			s.Frequency = h.Frequency.PerYear * (s.To - s.From) / length
		default:
			s.Frequency *= h.Frequency.PerYear / travel
		}
	}
}

// rates returns the events a day on a km of a tube, for each kind of vehicle or train. For a
// frequency that is stated a year, they are only in proportion.
func (h *hazard) rates(tube int) []float64 {
	rates := h.daily(h.Where, tube)
	for kind, rate := range h.Frequency.PerKm {
		rates[kind] *= rate
	}
	return rates
}

// accidents returns the events a day on a km of a rail tube, for each train, its cargo, and the train
// that it strikes, if any. The last changes fastest. Trains that a restriction keeps apart never collide.
func (h *hazard) accidents(tube int) []float64 {
	r, daily := h.Railway, h.daily(register.Rail, tube)
	var accidents []float64
	for train, rate := range h.rates(tube) {
		for cargo, share := range r.Cargo(train) {
			if h.Frequency.Cargo != nil && !slices.Contains(h.Frequency.Cargo, register.Cargoes[cargo]) {
				share = 0
			}
			if !h.TwoTrains {
				accidents = append(accidents, rate*share)
				continue
			}
			for other, count := range daily {
				meets := 0.0
				for its, itsShare := range r.Cargo(other) {
					if count > 0 && !r.Excludes(cargo, other, true) && !r.Excludes(its, train, true) {
						meets += itsShare * count / sum(daily)
					}
				}
				accidents = append(accidents, rate*share*meets)
			}
		}
	}
	return accidents
}
