package method

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/traffic"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// The second answer of a question with two.
const (
	Night     = 1
	Congested = 1
	Fails     = 1
)

// Either returns a question with two answers, and a row for each probability of the second.
func Either(name, prefix, first, second string, chances ...float64) eventtree.Question {
	q := eventtree.Question{Name: name, Answers: []eventtree.Answer{{Name: first, Key: prefix + first}, {Name: second, Key: prefix + second}}}
	for _, p := range chances {
		q.Probabilities = append(q.Probabilities, []float64{1 - p, p})
	}
	return q
}

// System asks whether a safety system works.
func System(name string, failures ...float64) eventtree.Question {
	return Either(name, name+"-", "works", "fails", failures...)
}

// AddAnswer adds an answer to a question with one row. It tells equal answers apart by their position.
func AddAnswer(q *eventtree.Question, name, key string, probability float64) {
	a := eventtree.Answer{Name: name, Key: strings.ReplaceAll(key, " ", "")}
	if slices.Contains(q.Answers, a) {
		a.Name, a.Key = fmt.Sprintf("%s (%d)", a.Name, len(q.Answers)+1), fmt.Sprintf("%s.%d", a.Key, len(q.Answers)+1)
	}
	if q.Probabilities == nil {
		q.Probabilities = [][]float64{nil}
	}
	q.Answers, q.Probabilities[0] = append(q.Answers, a), append(q.Probabilities[0], probability)
}

// LinearFire returns a fire that grows at the parameter fire.growth_rate to its peak, and is named after that.
func LinearFire(p param.Set, peak, share float64) tunnel.Fire {
	return tunnel.Fire{
		Name: units.FormatIn(peak, units.Power, "MW"), Share: share,
		HRR: curve.Curve{{}, {Time: peak / p.Get("fire.growth_rate"), Value: peak}},
	}
}

// Sizes asks for the size of a fire.
func Sizes(fires []tunnel.Fire) eventtree.Question {
	q := eventtree.Question{Name: SizeQuestion}
	for _, f := range fires {
		AddAnswer(&q, f.Name, f.Name, f.Share)
	}
	return q
}

// typicalFire is the peak, in W, of the fire whose self-rescue zones are drawn.
const typicalFire = 30e6

func nearest[T any](items []T, distance func(T) float64) int {
	best := 0
	for i, item := range items {
		if cmp.Less(distance(item), distance(items[best])) {
			best = i
		}
	}
	return best
}

// TypicalSize returns the size that is nearest a lorry fire.
func TypicalSize(fires []tunnel.Fire) int {
	return nearest(fires, func(f tunnel.Fire) float64 { return math.Abs(f.HRR.Peak() - typicalFire) })
}

// TypicalWind returns the likeliest class of wind.
func TypicalWind(t *tunnel.Tube) int {
	return nearest(t.Wind, func(c tunnel.WindClass) float64 { return -c.Probability })
}

// Winds asks for the class of wind.
func Winds(t *tunnel.Tube) eventtree.Question {
	q := eventtree.Question{Name: "wind"}
	for _, class := range t.Wind {
		label := fmt.Sprintf("%+.6g Pa", class.Pressure)
		AddAnswer(&q, label, "wind"+label, class.Probability)
	}
	return q
}

// Periods asks for day or night. An event is as likely in a period as a vehicle is to be on the road then.
func Periods(p param.Set) eventtree.Question {
	day, night := periodWeights(p)
	return Either("period", "", "day", "night", night/(day+night))
}

// TrafficStates asks whether the traffic is congested, given the period.
func TrafficStates(t *tunnel.Tube) eventtree.Question {
	q := Either("traffic", "", "flowing", "congested", t.Traffic.CongestionDay, t.Traffic.CongestionNight)
	q.Given = []string{"period"}
	return q
}

// Coaches asks whether a coach stands near a fire, in the order of egress.Coach, given period and traffic.
func (s *Simulation) Coaches(at float64) eventtree.Question {
	q := eventtree.Question{
		Name: "coach", Given: []string{"period", "traffic"},
		Answers: []eventtree.Answer{
			egress.NoCoach:     {Name: "none near", Key: "no-coach"},
			egress.CoachBefore: {Name: "before the fire", Key: "coach-before"},
			egress.CoachBeyond: {Name: "beyond the fire", Key: "coach-beyond"},
		},
	}
	for row := range 4 {
		q.Probabilities = append(q.Probabilities, s.CoachChances(s.Traffic(row/2 == Night, row%2 == Congested), at))
	}
	return q
}

// CoachChances returns the probability of each egress.Coach at a chainage, in some traffic.
func (s *Simulation) CoachChances(t traffic.Traffic, at float64) []float64 {
	_, before := s.People.NearCoach(&t, traffic.Before, at-s.Tube.From)
	_, beyond := s.People.NearCoach(&t, traffic.Beyond, s.Tube.To-at)
	return []float64{1 - before - beyond, before, beyond}
}

// FirePlaces returns events that have only their place and their stretch. A tube's own places each
// stand for the stretch nearest them. Otherwise the stretches between the bounds, which run from
// portal to portal, are split to the parameter fire.place_spacing, with a place in the middle of each part.
func FirePlaces(t *tunnel.Tube, p param.Set, bounds []float64) []Event {
	var events []Event
	from := t.From
	for i, at := range t.FirePlaces {
		to := t.To
		if i+1 < len(t.FirePlaces) {
			to = (at + t.FirePlaces[i+1]) / 2
		}
		events, from = append(events, Event{From: from, To: to, At: at}), to
	}
	if events != nil {
		return events
	}
	for _, end := range bounds[1:] {
		for _, to := range append(tunnel.Spread(from, end, p.Get("fire.place_spacing")), end) {
			events, from = append(events, Event{From: from, To: to, At: (from + to) / 2}), to
		}
	}
	return events
}

// Severities holds the deaths in each class of collision.
var Severities = []float64{0, 1, 2, 5, 15, 35}

// SeverityNames names those with deaths, for the keys of parameters.
var SeverityNames = []string{"one", "two", "five", "fifteen", "thirty_five"}

var severityAnswers = func() (answers []eventtree.Answer) {
	for _, deaths := range Severities {
		name := fmt.Sprint(deaths, " deaths")
		if deaths == 1 {
			name = "1 death"
		}
		answers = append(answers, eventtree.Answer{Name: name, Key: fmt.Sprint(deaths, "-dead")})
	}
	return answers
}()

// Severity asks for the class of a collision. Each row holds the probabilities of the classes with deaths.
func Severity(given []string, rows ...[]float64) eventtree.Question {
	q := eventtree.Question{Name: "severity", Given: given, Answers: severityAnswers}
	for _, row := range rows {
		none := 1.0
		for _, p := range row {
			none -= p
		}
		q.Probabilities = append(q.Probabilities, append([]float64{none}, row...))
	}
	return q
}
