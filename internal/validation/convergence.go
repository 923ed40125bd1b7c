package validation

import (
	"context"
	"slices"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Variation is a named change to a study.
type Variation struct {
	Name      string
	Overrides []string
}

// Refinements holds the changes of resolution. The first four must each change fire deaths by under 5 %.
var Refinements = []Variation{
	{"Half the cell", []string{"parameters.numerics.cell=6 m"}},
	{"Half the step", []string{"parameters.numerics.step=2.5 s", "parameters.numerics.courant=0.45"}},
	{"Half the spacing of people", []string{"parameters.numerics.people_spacing=5 m"}},
	{"Twice the simulated time", []string{"parameters.numerics.duration=30 min"}},
	{"Half the spacing of fire places", []string{"parameters.fire.place_spacing=50 m"}},
}

// ConvergenceStudies holds the planned case of route H2, and a variation of it in which more of
// the deaths come from smoke and fewer from the flame's radiation.
var ConvergenceStudies = []Variation{
	{"H2", nil},
	{"H2, always congested, first vehicle 30 m from the fire", []string{
		"tubes.main.traffic.congestion={day: 100 %, night: 100 %}", "parameters.traffic.gap=30 m",
	}},
}

// RunExample runs some cases of an example, or all if none is named.
func RunExample(ctx context.Context, o batch.Options, name string, cases, overrides []string) (*results.Results, error) {
	s, err := readExample(name, overrides)
	if err != nil {
		return nil, err
	}
	return analysis.Run(ctx, s, analysis.Options{Cases: cases, Options: o})
}

func readExample(name string, overrides []string) (*study.Study, error) {
	text, _ := examples.File(name)
	return study.Read(name+".yaml", text, overrides, methods.Catalog())
}

// fireDeaths returns those of the planned case of route H2.
func fireDeaths(ctx context.Context, o batch.Options, overrides []string) (float64, error) {
	r, err := RunExample(ctx, o, "schramberg-h2", []string{"planned"}, overrides)
	if err != nil {
		return 0, err
	}
	return r.Cases[0].Hazards[1].FatalitiesPerYear, nil
}

// Changes returns the relative change in fire deaths that each further variation makes to this one.
func (v Variation) Changes(ctx context.Context, o batch.Options, further []Variation, overrides ...string) ([]float64, error) {
	base, err := fireDeaths(ctx, o, slices.Concat(v.Overrides, overrides))
	if err != nil {
		return nil, err
	}
	var changes []float64
	for _, f := range further {
		deaths, err := fireDeaths(ctx, o, slices.Concat(v.Overrides, overrides, f.Overrides))
		if err != nil {
			return nil, err
		}
		changes = append(changes, deaths/base-1)
	}
	return changes, nil
}
