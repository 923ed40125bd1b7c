package ora

import (
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/register"
)

// questions is a tree in the making.
type questions struct {
	list []eventtree.Question
	// kinds holds, for each answer of each question, its position among all that the question could have.
	kinds [][]int
}

// level returns that of a question, or -1 if the tree does not ask it.
func (qs *questions) level(name string) int {
	return slices.IndexFunc(qs.list, func(q eventtree.Question) bool { return q.Name == name })
}

// kind returns which of all its answers a question has on a path, or 0 if the tree does not ask it.
func (qs *questions) kind(path eventtree.Path, name string) int {
	if level := qs.level(name); level >= 0 {
		return qs.kinds[level][path[level]]
	}
	return 0
}

// meets reports whether a path meets some conditions.
func (qs *questions) meets(path eventtree.Path, when []register.Condition) bool {
	for _, c := range when {
		level := qs.level(c.Question)
		if !slices.Contains(c.Answers, qs.list[level].Answers[path[level]].Name) {
			return false
		}
	}
	return true
}

// each visits every combination of answers to some questions, the last changing fastest. The path has 0 elsewhere.
func (qs *questions) each(names []string, path eventtree.Path, visit func(eventtree.Path)) {
	if len(names) == 0 {
		visit(path)
		return
	}
	level := qs.level(names[0])
	for path[level] = range qs.list[level].Answers {
		qs.each(names[1:], path, visit)
	}
	path[level] = 0
}

// add asks a question whose answers have weights that depend on the given ones. It leaves out the
// answers that never have any weight, so that they are not simulated. A row without any takes the first.
func (qs *questions) add(name string, answers, given []string, weights func(eventtree.Path) []float64) {
	var rows [][]float64
	qs.each(given, make(eventtree.Path, len(qs.list)), func(path eventtree.Path) { rows = append(rows, weights(path)) })
	var kinds []int
	for kind := range answers {
		if slices.ContainsFunc(rows, func(row []float64) bool { return row[kind] > 0 }) {
			kinds = append(kinds, kind)
		}
	}
	if kinds == nil {
		kinds = []int{0}
	}
	q := eventtree.Question{Name: name, Given: given}
	for _, kind := range kinds {
		q.Answers = append(q.Answers, eventtree.Answer{Name: answers[kind], Key: answers[kind]})
	}
	for _, row := range rows {
		probabilities, total := make([]float64, len(kinds)), sum(row)
		probabilities[0] = 1
		for i := 0; i < len(kinds) && total > 0; i++ {
			probabilities[i] = row[kinds[i]] / total
		}
		q.Probabilities = append(q.Probabilities, probabilities)
	}
	qs.list, qs.kinds = append(qs.list, q), append(qs.kinds, kinds)
}

// addPlain is add for weights that depend on nothing.
func (qs *questions) addPlain(name string, answers []string, weights ...float64) {
	qs.add(name, answers, nil, func(eventtree.Path) []float64 { return weights })
}

// addWhole asks a question with all its answers.
func (qs *questions) addWhole(q eventtree.Question) {
	kinds := make([]int, len(q.Answers))
	for i := range kinds {
		kinds[i] = i
	}
	qs.list, qs.kinds = append(qs.list, q), append(qs.kinds, kinds)
}

// ask gives a stretch its questions: the circumstances, then the hazard's own, then the coach.
func (h *hazard) ask(s *stretch) {
	qs, onRoad := &s.questions, h.Where == register.Road
	// The first question tells the names of end states apart from those of other hazards.
	qs.addPlain(register.HazardQuestion, []string{h.Name}, 1)
	switch {
	case s.outside:
		qs.addPlain(register.ZoneQuestion, register.Zones, 0, 1)
	case h.Outside != nil:
		qs.addPlain(register.ZoneQuestion, register.Zones, 1, 0)
	}
	switch {
	case h.Where == register.Rail:
		h.askTrains(s)
	case h.Frequency.PerKm != nil:
		qs.addPlain(register.VehicleQuestion, register.Vehicles, h.rates(s.tube)...)
	}
	queues := h.strikesQueues || onRoad && h.simulates || h.Mentions(register.TrafficQuestion)
	if queues || h.Mentions(register.PeriodQuestion) {
		h.askPeriod(s)
	}
	if queues && onRoad {
		qs.add(register.TrafficQuestion, register.TrafficStates, []string{register.PeriodQuestion}, func(path eventtree.Path) []float64 {
			congested := h.congestion(s.tube, qs.kind(path, register.PeriodQuestion))
			return []float64{1 - congested, congested}
		})
	}
	switch {
	case s.simulation != nil:
		qs.addWhole(method.Winds(s.Tube))
	case h.simulates:
		qs.addPlain(register.WindQuestion, []string{"open-air"}, 1)
	}
	for _, q := range h.Tree {
		qs.addOwn(q)
	}
	if onRoad && h.simulates {
		h.askCoach(s)
	}
}

// askPeriod asks for the time of day. An event on the road follows the traffic, and any other the clock.
func (h *hazard) askPeriod(s *stretch) {
	var weights []float64
	for i, p := range periodsOf(h.parameters) {
		if h.Where == register.Road {
			p.share *= h.periods[s.tube][i].factor
		}
		weights = append(weights, p.share)
	}
	s.questions.addPlain(register.PeriodQuestion, register.Periods, weights...)
}

func (h *hazard) askTrains(s *stretch) {
	qs, names, accidents := &s.questions, h.Railway.TrainNames(), h.accidents(s.tube)
	// split returns the sums of some equal parts of a list, and part returns one of those parts.
	split := func(list []float64, parts int) (sums []float64) {
		for part := range slices.Chunk(list, len(list)/parts) {
			sums = append(sums, sum(part))
		}
		return sums
	}
	part := func(list []float64, i, parts int) []float64 { return list[i*len(list)/parts : (i+1)*len(list)/parts] }
	ofTrain := func(path eventtree.Path) []float64 {
		return part(accidents, qs.kind(path, register.TrainQuestion), len(names))
	}
	train := []string{register.TrainQuestion}

	qs.addPlain(register.TrainQuestion, names, split(accidents, len(names))...)
	qs.add(register.CargoQuestion, register.Cargoes, train, func(path eventtree.Path) []float64 {
		return split(ofTrain(path), len(register.Cargoes))
	})
	if h.TwoTrains {
		qs.add(register.OtherTrainQuestion, names, append(train, register.CargoQuestion), func(path eventtree.Path) []float64 {
			return part(ofTrain(path), qs.kind(path, register.CargoQuestion), len(register.Cargoes))
		})
	}
	qs.add(register.LoadQuestion, register.Loads, train, func(path eventtree.Path) []float64 {
		full := h.Railway.Trains[qs.kind(path, register.TrainQuestion)].FullShare
		return []float64{1 - full, full}
	})
}

// addOwn asks a question of the register. It keeps every answer, since a fault tree may give it a probability.
func (qs *questions) addOwn(own register.Question) {
	q := eventtree.Question{Name: own.Name, Given: own.Given}
	for _, answer := range own.Answers {
		q.Answers = append(q.Answers, eventtree.Answer{Name: answer, Key: own.Name + "-" + answer})
	}
	qs.each(own.Given, make(eventtree.Path, len(qs.list)), func(path eventtree.Path) {
		row := slices.IndexFunc(own.Rows, func(r register.Row) bool { return qs.meets(path, r.When) })
		q.Probabilities = append(q.Probabilities, own.Rows[row].Probabilities)
	})
	qs.addWhole(q)
}

var coachPlaces = []string{egress.NoCoach: "no-coach", egress.CoachBefore: "coach-before", egress.CoachBeyond: "coach-beyond"}

func (h *hazard) askCoach(s *stretch) {
	qs := &s.questions
	qs.add(register.CoachQuestion, coachPlaces, []string{register.PeriodQuestion, register.TrafficQuestion}, func(path eventtree.Path) []float64 {
		if s.outside {
			return []float64{1, 0, 0}
		}
		t := h.traffic(s.tube, qs.kind(path, register.PeriodQuestion), qs.kind(path, register.TrafficQuestion) == method.Congested)
		return s.simulation.CoachChances(t, s.At)
	})
}
