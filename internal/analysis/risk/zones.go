package risk

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
)

var zoneNames = [...]string{egress.Certain: results.CertainRescue, egress.Conditional: results.ConditionalRescue, egress.Lost: results.NoRescue}

// drawnPlaces is the number of fires in a tube whose zones the results hold.
const drawnPlaces = 3

// addZones adds the self-rescue zones of a typical fire in each third of each tube, if that harm model is wanted.
func (j *Job) addZones(imports *Imports, k kernel.Kernel) error {
	sim := j.simulated()
	if j.Auxiliary || sim == nil || sim.Typical == nil || sim.Harm.Model != method.Zones && !sim.Harm.ShowBoth {
		return nil
	}
	for _, t := range j.Variant.Tubes {
		own := slices.DeleteFunc(slices.Clone(j.Events), func(e *Event) bool { return e.Tube != t })
		for part, parts := 0, min(drawnPlaces, len(own)); part < parts; part++ {
			e := own[(2*part+1)*len(own)/(2*parts)]
			d := e.Detail(e.Simulated.Typical, imports)
			fireAt, walkers, err := d.Walkers(k)
			if err != nil {
				return err
			}
			j.Answer.Hazard.Zones = append(j.Answer.Hazard.Zones, results.ZoneMap{
				EndState: d.Name, Size: e.Tree.Questions()[0].Answers[e.Simulated.Typical[0]].Name, Tube: t.Name, FireAtM: fireAt,
				Stretches: stretches(walkers, t.From, fireAt, t.To, d.Request.Site.People.Gap),
			})
		}
	}
	return nil
}

// stretches joins the walkers of a congested tube into zones. A boundary lies halfway between two
// walkers. People with reduced mobility have zones of their own, which are left out.
func stretches(walkers []egress.Walker, from, fire, to, gap float64) []results.Stretch {
	walkers = slices.DeleteFunc(walkers, func(w egress.Walker) bool { return w.Slow })
	start := func(w egress.Walker) float64 { return w.Path[0].Chainage }
	slices.SortFunc(walkers, func(a, b egress.Walker) int { return cmp.Compare(start(a), start(b)) })
	var out []results.Stretch
	for i, w := range walkers {
		s := results.Stretch{FromM: from, ToM: fire - gap, Zone: zoneNames[w.Zone]}
		if start(w) > fire {
			s.FromM, s.ToM = fire+gap, to
		}
		beside := func(other int) bool {
			return other >= 0 && other < len(walkers) && (start(walkers[other]) > fire) == (start(w) > fire)
		}
		if beside(i + 1) {
			s.ToM = (start(w) + start(walkers[i+1])) / 2
		}
		if beside(i - 1) {
			last := &out[len(out)-1]
			if s.FromM = last.ToM; last.Zone == s.Zone {
				last.ToM = s.ToM
				continue
			}
		}
		out = append(out, s)
	}
	return out
}
