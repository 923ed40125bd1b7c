package report

import (
	"fmt"
	"math"

	"example.com/tunnelrisk/internal/results"
)

func keyFacts(d *Document, s *results.Simulation) []fact {
	fire := d.T("none##fire")
	if s.FireAtM != nil {
		fire = d.T("at %s", d.Chainage(*s.FireAtM))
		if len(s.HeatReleaseMW) > 0 {
			fire = d.T("%s, up to %s MW", fire, d.Short(highest(s.HeatReleaseMW)))
		}
	}
	facts := []fact{
		{d.T("Tube"), d.T("%s, %s to %s", s.Tube.Name, d.Chainage(s.Tube.FromM), d.Chainage(s.Tube.ToM))},
	}
	if s.Release == nil {
		facts = append(facts, fact{d.T("Fire"), fire})
	}
	facts = append(append(facts, accidentFacts(d, s)...),
		fact{d.T("Simulated time"), seconds(d, s.TimeS[len(s.TimeS)-1])}, fact{d.T("Ambient temperature"), d.Plain(s.AmbientC) + " °C"})
	if s.HarmModel != "" && s.People > 0 && s.Release == nil {
		facts = append(facts, fact{d.T("Harm model"), harmModelName(d.Language, s.HarmModel)})
	}
	if c := s.Control; c != nil {
		facts = append(facts, fact{d.T("Fire ventilation starts"), seconds(d, c.StartS)},
			fact{d.T("Set point of the air velocity"), d.Fixed(c.SetPointMS, 2) + " m/s"})
	}
	if f := &s.Fields; len(f.FacesM) > 0 && s.FireAtM != nil {
		facts = append(facts,
			fact{d.T("Hottest under the ceiling"), fmt.Sprintf("%.0f °C", highest(f.CeilingTemperatureC...))},
			fact{d.T("Hottest at head height"), fmt.Sprintf("%.0f °C", highest(f.HeadTemperatureC...))})
	}
	if len(s.Walkers) > 0 {
		facts = append(facts, lastOut(d, s.Walkers))
	}
	return facts
}

// accidentFacts describes a scenario's release, pool and train.
func accidentFacts(d *Document, s *results.Simulation) []fact {
	var facts []fact
	if r := s.Release; r != nil {
		facts = append(facts, fact{d.T("Release"),
			d.T("%s kg of %s at %s, at %s kg/s", d.Plain(r.MassKg), d.Stored(r.Substance), d.Chainage(r.AtM), d.Plain(r.RateKgS))})
		if len(s.Fields.FacesM) > 0 {
			facts = append(facts, fact{d.T("Most at breathing height"), d.Whole(highest(s.Fields.ConcentrationPPM...)) + " ppm"})
		}
	}
	if p := s.Pool; p != nil {
		from, to := d.Chainage(math.Round(p.FromM)), d.Chainage(math.Round(p.ToM))
		text := d.T("%s to %s, does not ignite", from, to)
		if p.IgnitionS != nil {
			text = d.T("%s to %s, ignites after %s s", from, to, d.Plain(*p.IgnitionS))
		}
		facts = append(facts, fact{d.T("Pool"), text})
	}
	if t := s.Train; t != nil {
		facts = append(facts, fact{d.T("Train"), d.T("%s to %s, doors: %d", d.Chainage(math.Round(t.FromM)), d.Chainage(math.Round(t.ToM)), t.Doors)})
	}
	return facts
}

func lastOut(d *Document, walkers []results.Walker) fact {
	var last, inside float64
	for _, w := range walkers {
		switch {
		case !w.Out:
			inside += w.People
		case len(w.Path) > 0:
			last = max(last, w.Path[len(w.Path)-1].TimeS)
		}
	}
	if inside > 0 {
		return fact{d.T("People not out at the end"), d.Short(inside)}
	}
	return fact{d.T("Last survivor out after"), fmt.Sprintf("%.0f s", last)}
}

// highest returns the largest value in rows, of which the first must not be empty.
func highest(rows ...[]float64) float64 {
	top := rows[0][0]
	for _, values := range rows {
		for _, x := range values {
			top = max(top, x)
		}
	}
	return top
}
