package analysis

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/probability/fn"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// describeStudy returns results that hold everything but the cases.
func describeStudy(s *study.Study) *results.Results {
	r := &results.Results{
		Format: results.Format, Program: results.Program{Version: results.Version}, InputSHA256: s.SHA256,
		Title: s.Title, Method: s.Method, Overrides: s.Overrides,
		Inputs: changedValues("", nil, s.Base.Inputs), Parameters: changedValues("", nil, s.Base.Parameters),
	}
	for _, m := range s.Measures {
		r.Measures = append(r.Measures, results.Measure{Name: m.Name, Title: m.Title, Changes: m.Changes})
	}
	return r
}

// changedValues returns the values that the base lacks or has otherwise, and those that only it has.
func changedValues(prefix string, base, values []param.Value) []results.Value {
	var out []results.Value
	inBase, kept := map[[2]string]bool{}, map[string]bool{}
	for _, b := range base {
		inBase[[2]string{b.Key, b.Text}] = true
	}
	for _, v := range values {
		if kept[v.Key] = true; !inBase[[2]string{v.Key, v.Text}] {
			out = append(out, results.Value{Key: prefix + v.Key, Value: v.Text, Origin: string(v.Origin), Meaning: v.Meaning, Source: v.Source})
		}
	}
	for _, b := range base {
		if b.Text != "none" && !kept[b.Key] {
			out = append(out, results.Value{Key: prefix + b.Key, Value: "none", Origin: string(param.Study), Meaning: b.Meaning})
		}
	}
	return out
}

// describeCase returns the results of a case from the answered jobs of its hazards.
func describeCase(s *study.Study, jobs []*risk.Job) results.Case {
	v := jobs[0].Variant
	c := results.Case{
		Name: v.Name, Title: v.Title, Measures: v.Measures, Departures: slices.Concat(v.Departures...), Derived: changedValues("", nil, v.Derived),
		Changed: append(changedValues("", s.Base.Inputs, v.Inputs), changedValues("parameters.", s.Base.Parameters, v.Parameters)...),
	}
	c.ADR = risk.DescribeGoods(jobs)
	for _, t := range v.AllTubes() {
		c.LengthM, c.Tubes = max(c.LengthM, t.Length()), append(c.Tubes, results.NewTube(t))
	}
	for _, j := range jobs {
		h := j.Answer.Hazard
		c.Hazards, c.EndStates = append(c.Hazards, h), c.EndStates+j.Answer.EndStates
		c.Total = results.Risk{
			FatalitiesPerYear: c.Total.FatalitiesPerYear + h.FatalitiesPerYear,
			InjuriesPerYear:   c.Total.InjuriesPerYear + h.InjuriesPerYear,
			FN:                fn.Sum(c.Total.FN, h.FN),
		}
	}
	return c
}
