package risk

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
)

// importedRun is the runs of an event that share imported fields, with their risk in our own simulation.
type importedRun struct {
	fields *detail.ImportedFlow
	runs   []int
	own    Sums
}

// Apply lets the people of a counted event escape through imported fields where there are any, and counts it again.
func (in *Imports) Apply(e *Event, k kernel.Kernel) error {
	here := false
	for _, f := range in.ByFlow {
		here = here || f.Place == e.At
	}
	if e.Simulated == nil || !here {
		return nil
	}
	simulator, fields := physics.NewSimulator(k), map[*detail.ImportedFlow]*flow.Fields{}
	for number, run := range e.Runs() {
		r := physics.Request{Site: e.Simulated.Site, Scenario: run.Scenario}
		f := in.ByFlow[FlowIdentity(r)]
		if f == nil {
			continue
		}
		if fields[f] == nil {
			var err error
			if fields[f], err = f.On(r); err != nil {
				return err
			}
			e.imported = append(e.imported, importedRun{fields: f})
		}
		used := &e.imported[slices.IndexFunc(e.imported, func(i importedRun) bool { return i.fields == f })]
		used.runs = append(used.runs, number)
		used.own.Add(e.Tally.Flows[number])
		for i, escape := range run.Escapes {
			r.Escape = escape
			outcome, _, err := simulator.Escape(fields[f], r, egress.NoCoach)
			if err != nil {
				return detail.Failed(f.File, err)
			}
			e.Outcomes[number*len(run.Escapes)+i] = &outcome
		}
	}
	if e.imported != nil {
		e.Tally = e.Count()
	}
	return nil
}

func (e *Event) describeImported() []results.Imported {
	var out []results.Imported
	for _, used := range e.imported {
		var theirs Sums
		likeliest := used.runs[0]
		for _, number := range used.runs {
			if theirs.Add(e.Tally.Flows[number]); e.Tally.Flows[number].Frequency > e.Tally.Flows[likeliest].Frequency {
				likeliest = number
			}
		}
		each := 0.0
		if theirs.Frequency > 0 {
			each = 1 / theirs.Frequency
		}
		out = append(out, results.Imported{
			Scenario: e.RunName(likeliest), File: used.fields.File,
			FDSVersion: used.fields.Profiles.FDSVersion, FrequencyPerYear: theirs.Frequency,
			Fatalities1D: used.own.Deaths * each, Fatalities3D: theirs.Deaths * each,
			Injuries1D: used.own.Injuries * each, Injuries3D: theirs.Injuries * each,
		})
	}
	return out
}
