package report

import (
	"errors"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/scene"
	"example.com/tunnelrisk/internal/results"
)

// Simulation puts together the pictures of one scenario.
func Simulation(s *results.Simulation, l lang.Language) (*Document, error) {
	if err := errors.Join(checkSimulation(s), checkRelease(s)); err != nil {
		return nil, err
	}
	d := newDocument(l, l.T("One scenario in detail"), s.Title, s.Program.Version, s.InputSHA256)
	tollSection(d, s)
	listWarnings(d, s.Warnings)
	pictures := scene.New(s, l)
	if pictures.HasFields() {
		mapsSection(d, pictures, s)
		sideSection(d, pictures, s)
	}
	if history := pictures.History(); history != nil {
		if s.Release != nil {
			d.begin(d.T("Release and ventilation"))
		} else {
			d.begin(d.T("Fire and ventilation"))
		}
		caption := d.T("The course of the scenario. Velocities are positive toward rising chainage, and fans in reverse count as negative.")
		if c := s.Control; c != nil && c.SetPointMS == 0 && len(c.OpenDampersM) > 0 {
			caption += d.T(" The set point of 0 stands for equal inflow to the open dampers from both sides.")
		}
		if s.Control != nil && len(s.Tube.Fans) == 0 {
			caption += d.T(" The tube has no jet fans with which to reach the set point.")
		}
		d.addFigure(history, caption)
	}
	if len(pictures.Drawn) > 0 {
		dosesSection(d, pictures, s)
	}
	if probes := pictures.Probes(); probes != nil {
		d.begin(d.T("Probes"))
		d.addFigure(probes, d.T("Readings of the probes, named by chainage. Flow is positive toward rising chainage."))
	}
	return d, nil
}

func mapsSection(d *Document, pictures *scene.Scene, s *results.Simulation) {
	if s.Release != nil {
		d.begin(d.T("Gas over place and time"))
	} else {
		d.begin(d.T("Smoke and heat over place and time"))
	}
	text := d.T("Time runs upward, and darker is worse.")
	if drawn, walkers := len(pictures.Drawn), len(s.Walkers); drawn > 0 {
		text += d.T(" Each blue line is the way of a group of people, from the moment their vehicle stops; it is upright while they stand, and follows the survivors.")
		if drawn < walkers {
			text += d.T(" Of %s groups, %d are drawn: those most likely to die, and an even sample of the others.", d.Count(walkers), drawn)
		}
	}
	d.say(text)
	if r := s.Release; r != nil {
		d.addFigure(pictures.Concentration(), d.T("The gas %s m above the floor. %s ppm kill half of all people in 10 minutes.", d.Plain(r.BreathingHeightM), d.Short(r.LC50PPM)))
		d.addFigure(pictures.Cloud(), d.T("The cloud that has left the leak. Gas also mixes out of it, into the rest of the section."))
		return
	}
	d.addFigure(pictures.HeadSmoke(), d.T("Smoke at head height."))
	d.addFigure(pictures.Layer(), d.T("The layer under the ceiling, wherever it holds visible smoke."))
	d.addFigure(pictures.Visibility(), d.T("Visibility of reflecting signs at head height."))
	d.addFigure(pictures.HeadTemperature(), d.T("Temperature at head height."))
	d.addFigure(pictures.CeilingTemperature(), d.T("Temperature under the ceiling."))
}

func sideSection(d *Document, pictures *scene.Scene, s *results.Simulation) {
	moments, first := pictures.SideViews()
	if len(moments) == 0 {
		return
	}
	frames := make([]frame, len(moments))
	for i, m := range moments {
		frames[i] = frame{seconds(d, m.TimeS), m.Drawing}
	}
	d.begin(d.T("Side view"))
	caption := d.T("The smoke layer, and beneath it the smoke at head height. Heights are stretched, and the gradient is not drawn.")
	if s.Release != nil {
		caption = d.T("The cloud, and in the rest of the section the concentration at breathing height. Heights are stretched, and the gradient is not drawn.")
	}
	if len(pictures.Drawn) > 0 {
		caption += d.T(" The people are the groups whose ways are drawn above.")
	}
	d.addFilm(frames, first, caption)
}

func dosesSection(d *Document, pictures *scene.Scene, s *results.Simulation) {
	d.begin(d.T("Doses"))
	switch {
	case s.Release != nil:
		d.say(d.T("The dose is the toxic load of the substance's probit, as a share of the load that kills half of all people."))
	case s.HarmModel == "zones":
		d.say(d.T("The toll comes from self-rescue zones. The doses do not enter it."))
	case s.HarmModel == "tenability":
		d.say(d.T("The toll comes from limits of tenability. The doses do not enter it."))
	}
	if p := s.Pool; p != nil && p.IgnitionS != nil {
		d.say(d.T("Whoever is within the pool when it ignites dies, whatever their dose."))
	}
	if doses := pictures.Doses(); doses != nil {
		d.addFigure(doses, d.T("The doses taken so far by the groups whose ways are drawn. A line ends when its group is out."))
	} else if s.Release != nil {
		d.say(d.T("None of the groups whose ways are drawn takes more than a ten-thousandth of that load."))
	} else {
		d.say(d.T("None of the groups whose ways are drawn takes more than a ten-thousandth of the dose that incapacitates half of all people."))
	}
}

func tollSection(d *Document, s *results.Simulation) {
	d.begin(d.T("Toll and key facts"))
	d.say(d.T("Scenario: %s", s.Scenario))
	if s.People > 0 || s.Fatalities > 0 || s.Injuries > 0 {
		d.add(block{Lead: d.T("Expected toll: %s deaths and %s injuries, among %s people who stop in the tube.",
			d.Short(s.Fatalities), d.Short(s.Injuries), d.Short(s.People))})
	} else {
		d.add(block{Lead: d.T("Nobody stops in the tube in this scenario, so there is no toll.")})
	}
	if s.Release != nil {
		d.say(d.T("The spreading of a gas has been checked against formulas, but not against measurements."))
	}
	if s.FieldsFrom != "" {
		d.caution(d.T("The toll, the people's ways and their doses come from the FDS fields in %s. The smoke, the heat and all other figures on this page come from the 1D model, and need not agree with them.", s.FieldsFrom))
	}
	if s.StillInside > 0 {
		d.caution(d.T("Of the deaths, %s stand for people who were still on their way when the simulated time ended.",
			d.Short(s.StillInside)))
	}
	if s.People > 0 && s.HarmFactor != 1 {
		d.say(d.T("The toll is that of the escape times %s, which stands for rescue and lighting. The pictures show the escape before this factor.",
			d.Plain(s.HarmFactor)))
	}
	d.add(block{Facts: keyFacts(d, s)})
}

func seconds(d *Document, t float64) string { return d.Plain(t) + " s" }
