package analysis

import (
	"cmp"
	"context"
	"slices"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/study"
)

// RiskyFlow is a flow scenario with the expected deaths of all end states that share it in one case.
type RiskyFlow struct {
	Name          string
	DeathsPerYear float64
}

// RiskiestFlows returns up to n distinct flow scenarios of some cases, or of all, the riskiest first. All hazards count.
func RiskiestFlows(ctx context.Context, s *study.Study, cases []string, n int, o batch.Options) ([]RiskyFlow, error) {
	variants, faults := risk.ChooseCases(s, cases...)
	if faults != nil {
		return nil, faults
	}
	jobs := risk.JobsOf(s, variants, methods.Hazards(s))
	for _, j := range jobs {
		j.Auxiliary = true
	}
	if err := risk.BuildJobs(ctx, jobs, o.Workers); err != nil {
		return nil, err
	}
	if _, err := risk.TallyJobs(ctx, jobs, &risk.Imports{}, o); err != nil {
		return nil, err
	}
	// Equal flows are in one event of a case, and may be in other cases too.
	best := map[string]RiskyFlow{}
	events, _ := risk.SimulatedEvents(jobs)
	for _, e := range events {
		own, likeliest := map[string]RiskyFlow{}, map[string]float64{}
		for number, run := range e.Runs() {
			if !detail.FitsFDS(e.Simulated.Site, run.Scenario) {
				continue
			}
			identity, risk := risk.FlowIdentity(physics.Request{Site: e.Simulated.Site, Scenario: run.Scenario}), e.Tally.Flows[number]
			f := own[identity]
			if f.DeathsPerYear += risk.Deaths; risk.Frequency > likeliest[identity] {
				f.Name, likeliest[identity] = e.RunName(number), risk.Frequency
			}
			own[identity] = f
		}
		for identity, f := range own {
			if f.DeathsPerYear > best[identity].DeathsPerYear {
				best[identity] = f
			}
		}
		keepRiskiest(best, n)
	}
	return keepRiskiest(best, n), nil
}

// keepRiskiest drops all but the first n of some flows, and returns those in order.
func keepRiskiest(flows map[string]RiskyFlow, n int) []RiskyFlow {
	var all []RiskyFlow
	for _, f := range flows {
		all = append(all, f)
	}
	slices.SortFunc(all, func(a, b RiskyFlow) int {
		return cmp.Or(cmp.Compare(b.DeathsPerYear, a.DeathsPerYear), cmp.Compare(a.Name, b.Name))
	})
	all = all[:min(n, len(all))]
	for identity, f := range flows {
		if !slices.Contains(all, f) {
			delete(flows, identity)
		}
	}
	return all
}
