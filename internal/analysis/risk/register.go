package risk

import (
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/ora"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Registered reports whether a job is for a hazard of the study's register.
func (j *Job) Registered() bool {
	return j.Variant.Register != nil && j.Variant.Register.Hazard(j.Hazard.Name) != nil
}

// LaterYears returns the jobs of one case again, for each year of its forecast after the first.
func LaterYears(s *study.Study, own []*Job) [][]*Job {
	v := own[0].Variant
	if v.Register == nil {
		return nil
	}
	hazards, years := make([]method.Hazard, len(own)), make([][]*Job, len(v.Register.Forecast)-1)
	for i, j := range own {
		hazards[i] = j.Hazard
	}
	for i := range years {
		years[i] = JobsOf(s, []*Variant{{Case: ora.InYear(v.Case, i+1)}}, hazards)
	}
	return years
}

// WithLaterYears returns the jobs of one case, followed by those of each later year of its forecast.
func WithLaterYears(s *study.Study, own []*Job) []*Job {
	return slices.Concat(own, slices.Concat(LaterYears(s, own)...))
}

// RegisterOf returns the risk of the register from the answered jobs of one case in one year. It is nil
// if none of them is for the register.
func RegisterOf(s *study.Study, own []*Job) *results.Year {
	var entries []ora.Entry
	for _, j := range own {
		if j.Registered() {
			entries = append(entries, ora.Entry{Hazard: &j.Answer.Hazard, Ledger: &j.Answer.Ledger})
		}
	}
	if entries == nil {
		return nil
	}
	return ora.Assess(&own[0].Variant.Case, entries, s.Method == ora.Method.Name)
}
