package risk

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/probability/fn"
	"example.com/tunnelrisk/internal/results"
)

// Sum joins the tallies of a job's events into its answer.
func (j *Job) Sum() {
	h := &j.Answer.Hazard
	*h, j.Answer.Groups = results.Hazard{Name: j.Hazard.Name, FaultTrees: h.FaultTrees}, nil
	j.Answer.Ledger = method.Ledger{}
	var total Sums
	for _, e := range j.Events {
		j.Answer.Ledger.Merge(&e.Tally.Ledger)
		total.Add(e.Tally.Total)
		h.StillInsidePerYear += e.Tally.stillInside
	}
	h.FrequencyPerYear, h.FatalitiesPerYear, h.InjuriesPerYear = total.Frequency, total.Deaths, total.Injuries
	if j.Auxiliary {
		return
	}

	var whole fn.Spectrum
	var top []endState
	bySize, byGroup := map[string]*fn.Spectrum{}, map[string]*fn.Spectrum{}
	for _, e := range j.Events {
		e.addParts(h, bySize)
		if e.Group != "" {
			j.Answer.Groups, byGroup[e.Group] = AddTo(j.Answer.Groups, e.Group, e.Tally.Total), cmp.Or(byGroup[e.Group], &fn.Spectrum{})
			group := &j.Answer.Groups[slices.IndexFunc(j.Answer.Groups, func(p results.Part) bool { return p.Name == e.Group })]
			group.LargestToll = max(group.LargestToll, e.Tally.largest)
		}
		for i := range e.Tally.Spectra {
			whole.Merge(&e.Tally.Spectra[i])
			if e.Group != "" {
				byGroup[e.Group].Merge(&e.Tally.Spectra[i])
			}
		}
		for _, s := range e.Tally.top {
			top = rank(top, s)
		}
		h.Imported = append(h.Imported, e.describeImported()...)
	}
	h.FN = whole.Curve()
	for i, part := range h.BySize {
		h.BySize[i].FN = bySize[part.Name].Curve()
	}
	for i, part := range j.Answer.Groups {
		j.Answer.Groups[i].FN = byGroup[part.Name].Curve()
	}
	for _, s := range top {
		h.Top = append(h.Top, s.event.Describe(s.number, s.frequency, s.deaths, s.injuries))
	}
	if sim := j.simulated(); sim != nil {
		j.addHarmModels(sim.Harm, total)
	}
}

// simulated returns how the first simulated fire of a job is simulated, or nil. A gas has no choice of harm model.
func (j *Job) simulated() *method.Simulated {
	for _, e := range j.Events {
		if e.Simulated != nil && e.Simulated.Site.Flow.Gas == nil {
			return e.Simulated
		}
	}
	return nil
}

// addParts adds an event to each split of its hazard.
func (e *Event) addParts(h *results.Hazard, bySize map[string]*fn.Spectrum) {
	t := &e.Tally
	if n := len(h.ByPlace); n == 0 || h.ByPlace[n-1].Tube != e.Tube.Name || h.ByPlace[n-1].FromM != e.From {
		h.ByPlace = append(h.ByPlace, results.Place{Tube: e.Tube.Name, FromM: e.From, ToM: e.To})
	}
	place := &h.ByPlace[len(h.ByPlace)-1]
	place.FrequencyPerYear += t.Total.Frequency
	place.FatalitiesPerYear += t.Total.Deaths
	place.InjuriesPerYear += t.Total.Injuries
	for _, cause := range e.Causes {
		h.ByCause = AddTo(h.ByCause, cause.Name, t.Total.times(cause.Share))
	}
	for level, q := range e.Tree.Questions() {
		if level == len(h.Tree) {
			h.Tree = append(h.Tree, results.Question{Name: q.Name})
		}
		for i, a := range q.Answers {
			h.Tree[level].Answers = AddTo(h.Tree[level].Answers, a.Name, t.answers[level][i])
			switch q.Name {
			case method.CauseQuestion:
				h.ByCause = AddTo(h.ByCause, a.Name, t.answers[level][i])
			case method.SizeQuestion:
				h.BySize = AddTo(h.BySize, a.Name, t.answers[level][i])
				bySize[a.Name] = cmp.Or(bySize[a.Name], &fn.Spectrum{})
				bySize[a.Name].Merge(&t.Spectra[i])
			}
		}
	}
}

func (j *Job) addHarmModels(harm *method.Harm, total Sums) {
	h := &j.Answer.Hazard
	h.HarmModel = method.HarmModels[harm.Model]
	if !harm.ShowBoth {
		return
	}
	var other Sums
	var spectrum fn.Spectrum
	for _, e := range j.Events {
		if e.Simulated != nil && e.Simulated.Harm.ShowBoth {
			other.Add(e.Tally.other)
			spectrum.Merge(&e.Tally.otherSpectrum)
			continue
		}
		other.Add(e.Tally.Total)
		for i := range e.Tally.Spectra {
			spectrum.Merge(&e.Tally.Spectra[i])
		}
	}
	h.ByHarmModel = AddTo(AddTo(nil, h.HarmModel, total), method.HarmModels[harm.Other()], other)
	h.ByHarmModel[0].FN, h.ByHarmModel[1].FN = h.FN, spectrum.Curve()
}

// AddTo adds sums to the part of that name, which it appends if need be.
func AddTo(parts []results.Part, name string, s Sums) []results.Part {
	i := slices.IndexFunc(parts, func(p results.Part) bool { return p.Name == name })
	if i < 0 {
		i, parts = len(parts), append(parts, results.Part{Name: name})
	}
	parts[i].FrequencyPerYear += s.Frequency
	parts[i].FatalitiesPerYear += s.Deaths
	parts[i].InjuriesPerYear += s.Injuries
	return parts
}
