package uncertainty

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/probability/fn"
	"example.com/tunnelrisk/internal/results"
)

// trialResult is what is kept of a trial.
type trialResult struct {
	plainRisk
	// byHazard holds the parts of the deaths.
	byHazard []float64
	category string
	targets  []targetUse
	// simulates says that it asked for other simulations than the study. drew marks the jobs that were drawn.
	simulates bool
	drew      []bool
}

// targetUse is a safety target's value over its limit.
type targetUse struct {
	name   string
	year   int
	use    float64
	within bool
}

// bandPoints holds the N at which F-N curves have bands: each up to 10, and then ten to a decade.
var bandPoints = func() []int {
	points := []int{1, 2, 3, 4, 5, 6, 7, 8, 9}
	for scale := 1; scale <= 10000; scale *= 10 {
		for _, n := range []int{10, 12, 15, 20, 25, 30, 40, 50, 60, 80} {
			points = append(points, n*scale)
		}
	}
	return points
}()

// summedRisk returns that of a job that has been summed.
func summedRisk(j *risk.Job) plainRisk {
	h := &j.Answer.Hazard
	return plainRisk{h.FrequencyPerYear, h.FatalitiesPerYear, frequenciesOf(h.FN, "")}
}

// sumTrial returns the risk of a job, and gives it as much of its answer as verdicts need. tabled is nil, or
// holds the baseline of each simulated event. count gives its tally to an event that no table covers.
func sumTrial(j *risk.Job, tabled []*baseEvent, count func(*risk.Event)) (whole plainRisk) {
	if j.Registered() { // safety targets need the whole answer
		for _, e := range j.Events {
			if count(e); e.Weights != nil && e.Losses != nil {
				e.Tally.Ledger = e.DrawnLedger()
			}
		}
		j.Sum()
		return summedRisk(j)
	}
	type group struct {
		name string
		plainRisk
		counted fn.Spectrum
	}
	var groups []*group
	var last classWeights
	for _, e := range j.Events {
		i := slices.IndexFunc(groups, func(g *group) bool { return g.name == e.Group })
		if i < 0 {
			i, groups = len(groups), append(groups, &group{name: e.Group})
		}
		g := groups[i]
		if e.Simulated != nil && tabled != nil {
			base := tabled[0]
			if tabled = tabled[1:]; base.reweigh(e, &g.plainRisk, &last) {
				continue
			}
		}
		count(e)
		g.frequency, g.deaths = g.frequency+e.Tally.Total.Frequency, g.deaths+e.Tally.Total.Deaths
		for k := range e.Tally.Spectra {
			g.counted.Merge(&e.Tally.Spectra[k])
		}
	}
	for _, g := range groups {
		if g.add(&plainRisk{curve: frequenciesOf(g.counted.Curve(), g.name)}, 1); g.name != "" {
			part := results.Part{Name: g.name, FrequencyPerYear: g.frequency, FatalitiesPerYear: g.deaths, FN: g.pairs()}
			j.Answer.Groups, g.curve = append(j.Answer.Groups, part), frequenciesOf(part.FN, "")
		}
		whole.add(&g.plainRisk, 1)
	}
	return whole
}

// take fills in the figures from the summed jobs of a case, year by year, and their risks. Only targets are kept of the later years.
func (x *sampler) take(r *trialResult, years []*risk.Job, risks []plainRisk) {
	for _, risk := range risks[:len(x.hazards)] {
		r.add(&risk, 1)
		r.byHazard = append(r.byHazard, risk.deaths)
	}
	if goods := risk.DescribeGoods(years[:len(x.hazards)]); goods != nil {
		r.category = goods.Category
	}
	for own := range slices.Chunk(years, len(x.hazards)) {
		if year := risk.RegisterOf(x.study, own); year != nil {
			for _, t := range year.Targets {
				if t.Use != nil {
					r.targets = append(r.targets, targetUse{t.Name, year.Year, *t.Use, !t.Exceeded()})
				}
			}
		}
	}
}

// judgements returns each part of the verdict. reference is nil where none ran.
func (r *trialResult) judgements(reference *trialResult) []results.Judgement {
	var all []results.Judgement
	if reference != nil {
		all = append(all, results.Judgement{Of: results.OfReference, Is: results.Verdict(r.deaths, reference.deaths)})
	}
	if r.category != "" {
		all = append(all, results.Judgement{Of: results.OfCategory, Is: r.category})
	}
	for _, t := range r.targets {
		j := results.Judgement{Of: t.name, Year: t.year, Is: results.AboveLimits}
		if t.within {
			j.Is = results.WithinLimits
		}
		all = append(all, j)
	}
	return all
}
