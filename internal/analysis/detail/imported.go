package detail

import (
	"fmt"
	"math"

	"example.com/tunnelrisk/internal/exchange/fds"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/units"
)

// ImportedFlow is the fields of one flow scenario.
type ImportedFlow struct {
	File     string
	Place    float64
	Profiles *fds.Profiles
}

// On returns the fields on the grid of a request.
func (f *ImportedFlow) On(r physics.Request) (*flow.Fields, error) {
	site, p := r.Site.Flow, f.Profiles
	if end := p.Times[len(p.Times)-1]; end < site.Duration-1e-6 || p.From > site.Duct.From+1e-6 || p.To < site.Duct.To-1e-6 {
		return nil, intake.NewFault(fmt.Sprintf("the fields in %s cover %s to %s for %g s, and an escape needs the whole tube for %g s",
			f.File, units.Chainage(p.From), units.Chainage(p.To), end, site.Duration), "export the scenario again, run it to its end, and import it")
	}
	return flow.FieldsFrom(site, func(from, to, time float64) flow.Sample {
		mean := p.Mean(from, to, time)
		// FDS gives the mean flux over all directions. A body that faces the flame gets four times
		// the flame's part of that, as it does in our own simulation.
		release := r.Scenario.Fire.At(time)
		if p.HeatRelease != nil {
			release = p.At(p.HeatRelease, time)
		}
		distance := max(math.Abs((from+to)/2-site.At), site.Model.FlameRadius)
		flame := release * site.Model.Fuel.Radiated / (4 * math.Pi * distance * distance) / 1000
		return flow.Sample{
			Temperature: mean(p.Temperature), CO: mean(p.CO), CO2: mean(p.CO2), O2: mean(p.O2), Extinction: mean(p.Extinction),
			Radiation: mean(p.Radiation) + 0.75*flame, SectionExtinction: mean(p.SectionExtinction),
		}
	}), nil
}
