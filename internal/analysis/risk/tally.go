package risk

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/probability/fn"
)

// All sums are in float64 and in the order of the trees, so no result depends on the workers.

// TopEndStates is the number of end states that the results name for a hazard.
const TopEndStates = 20

// Sums holds frequency and expected harm, a year.
type Sums struct{ Frequency, Deaths, Injuries float64 }

// Add adds other sums.
func (s *Sums) Add(t Sums) {
	s.Frequency += t.Frequency
	s.Deaths += t.Deaths
	s.Injuries += t.Injuries
}

func (s Sums) times(factor float64) Sums {
	return Sums{s.Frequency * factor, s.Deaths * factor, s.Injuries * factor}
}

// endState is one with its toll. number counts the paths of its tree.
type endState struct {
	event                       *Event
	number                      int
	frequency, deaths, injuries float64
}

func (s endState) risk() float64 { return s.frequency * s.deaths }

// Tally is the risk of one event.
type Tally struct {
	Total       Sums
	stillInside float64
	// Flows holds the sums below each path that decides a flow.
	Flows []Sums
	// largest is the greatest toll of an end state that can occur.
	largest float64
	Ledger  method.Ledger

	// The rest is left out for an auxiliary job.
	// answers holds the sums through each answer of each question.
	answers [][]Sums
	// Spectra holds one spectrum for each size, or one alone if the tree asks for none.
	Spectra []fn.Spectrum
	top     []endState
	// other and otherSpectrum are under the harm model that does not count, where the study shows both.
	other         Sums
	otherSpectrum fn.Spectrum
}

// Count sums an event's end states, from the outcomes of its runs if it is simulated.
func (e *Event) Count() Tally {
	t := Tally{Flows: make([]Sums, e.Flows())}
	questions := e.Tree.Questions()
	for _, q := range questions {
		t.answers = append(t.answers, make([]Sums, len(q.Answers)))
	}
	size := slices.IndexFunc(questions, func(q eventtree.Question) bool { return q.Name == method.SizeQuestion })
	if t.Spectra = make([]fn.Spectrum, 1); size >= 0 {
		t.Spectra = make([]fn.Spectrum, len(questions[size].Answers))
	}
	// struck holds the frequency of each entry of the losses.
	var struck []float64
	if e.Losses != nil {
		struck = make([]float64, len(e.Losses.Entries))
	}

	endStates, showBoth := e.Tree.EndStates(), e.Simulated != nil && e.Simulated.Harm.ShowBoth
	perFlow := endStates / len(t.Flows)
	e.Walk(func(number int, path eventtree.Path, frequency float64, toll *Toll) {
		own := toll.Times(frequency)
		t.Total.Add(own)
		t.Flows[number/perFlow].Add(own)
		t.stillInside += frequency * toll.StillInside
		if frequency > 0 {
			t.largest = max(t.largest, toll.Deaths)
		}
		if toll.losses != nil {
			struck[toll.entry] += frequency
			for g, share := range toll.losses.Exposed {
				t.Ledger.Deaths[g] += frequency * toll.simulated * share
			}
		}
		if e.Job.Auxiliary {
			return
		}
		if showBoth {
			other := e.toll(path, e.outcome(number, endStates), true)
			t.other.Add(other.Times(frequency))
			other.AddTo(&t.otherSpectrum, frequency)
		}
		for level, answer := range path {
			t.answers[level][answer].Add(own)
		}
		spectrum := &t.Spectra[0]
		if size >= 0 {
			spectrum = &t.Spectra[path[size]]
		}
		toll.AddTo(spectrum, frequency)
		t.top = rank(t.top, endState{e, number, frequency, toll.Deaths, toll.Injuries})
	})
	for entry, frequency := range struck {
		t.Ledger.Add(frequency, e.Losses.Entries[entry])
	}
	return t
}

// rank adds an end state to those with the most risk. Among equals, the first stays first.
func rank(top []endState, s endState) []endState {
	if s.risk() == 0 || len(top) == TopEndStates && s.risk() <= top[len(top)-1].risk() {
		return top
	}
	i, _ := slices.BinarySearchFunc(top, s, func(a, b endState) int { return cmp.Or(cmp.Compare(b.risk(), a.risk()), -1) })
	top = slices.Insert(top, i, s)
	return top[:min(len(top), TopEndStates)]
}
