package analysis

import (
	"context"
	"runtime"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/study"
)

// Overview is what can be said of a study without simulating it.
type Overview struct {
	Title           string         `json:"title"`
	Method          string         `json:"method"`
	InputSHA256     string         `json:"input_sha256"`
	Cases           []CaseOverview `json:"cases"`
	FlowScenarios   int            `json:"flow_scenarios"`
	EgressScenarios int            `json:"egress_scenarios"`
	// FlowRuns counts the distinct flows, which a run without the cache computes.
	FlowRuns int      `json:"flow_runs"`
	Warnings []string `json:"warnings,omitempty"`
}

// CaseOverview gives the size of a case, and its departures from the guideline.
type CaseOverview struct {
	Name          string   `json:"name"`
	EndStates     int      `json:"end_states"`
	FlowScenarios int      `json:"flow_scenarios"`
	Departures    []string `json:"departures,omitempty"`
}

// Check builds the trees of a study, and returns their size. Bad parameters give intake.Faults.
func Check(ctx context.Context, s *study.Study) (*Overview, error) {
	hazards := methods.Hazards(s)
	variants, _ := risk.ChooseCases(s)
	imports, err := risk.LoadImports(s)
	if err != nil {
		return nil, err
	}
	var cases [][]*risk.Job
	for own := range slices.Chunk(risk.JobsOf(s, variants, hazards), len(hazards)) {
		cases = append(cases, risk.WithLaterYears(s, own))
	}
	all, workers := slices.Concat(cases...), runtime.GOMAXPROCS(0)
	if err := risk.BuildJobs(ctx, all, workers); err != nil {
		return nil, err
	}
	o := &Overview{Title: s.Title, Method: s.Method, InputSHA256: imports.Checksum, Warnings: risk.Warnings(s, variants, imports)}
	for i, jobs := range cases {
		c := CaseOverview{Name: variants[i].Name, Departures: slices.Concat(variants[i].Departures...)}
		for k, j := range jobs {
			if k < len(hazards) {
				c.EndStates += j.Answer.EndStates
			}
			c.FlowScenarios += j.Answer.FlowScenarios
			o.EgressScenarios += j.Answer.EgressScenarios
		}
		o.Cases, o.FlowScenarios = append(o.Cases, c), o.FlowScenarios+c.FlowScenarios
	}
	_, orders := risk.SimulatedEvents(all)
	o.FlowRuns, err = batch.Count(ctx, orders, workers)
	return o, err
}
