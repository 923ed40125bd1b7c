package compare

import (
	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/results"
)

// ByHarmModel gives a whole hazard under each harm model.
func ByHarmModel(h *results.Hazard) []results.Part { return h.ByHarmModel }

// HarmModels returns the harm models that the figures of the cases use, in order of appearance.
func (s *Study) HarmModels() []string {
	var models []string
	for i := range s.Cases {
		for _, h := range s.Cases[i].Hazards {
			if h.HarmModel != "" {
				models = distinct.Append(models, h.HarmModel)
			}
		}
	}
	return models
}

// ComparedHarmModels returns the harm models that some hazard sets side by side.
func (s *Study) ComparedHarmModels() []string {
	var models []string
	for _, hazard := range s.Hazards {
		models = distinct.Append(models, s.PartNames(hazard, ByHarmModel)...)
	}
	return models
}

// DeathsUnder returns the expected deaths of a case from all hazards under one harm model. It
// reports false if a simulated hazard has no figure under that model.
func DeathsUnder(c *results.Case, model string) (float64, bool) {
	sum, replaced := 0.0, false
	for i := range c.Hazards {
		h := &c.Hazards[i]
		switch p := Part(h, ByHarmModel, model); {
		case h.HarmModel == "" || h.HarmModel == model:
			sum += h.FatalitiesPerYear
		case p == nil:
			return 0, false
		default:
			sum, replaced = sum+p.FatalitiesPerYear, true
		}
	}
	if !replaced { // to the last digit, whatever the order of the sum
		return c.Total.FatalitiesPerYear, true
	}
	return sum, true
}

// Zones returns the zone maps of all hazards of a case.
func Zones(c *results.Case) []results.ZoneMap {
	var maps []results.ZoneMap
	for i := range c.Hazards {
		maps = append(maps, c.Hazards[i].Zones...)
	}
	return maps
}

// ZoneTubes returns the names of the tubes that have a zone map in some case.
func (s *Study) ZoneTubes() []string {
	var tubes []string
	for i := range s.Cases {
		for _, z := range Zones(&s.Cases[i]) {
			tubes = distinct.Append(tubes, z.Tube)
		}
	}
	return tubes
}

// Imported returns the scenarios of a case whose fields come from FDS.
func Imported(c *results.Case) []results.Imported {
	var all []results.Imported
	for i := range c.Hazards {
		all = append(all, c.Hazards[i].Imported...)
	}
	return all
}
