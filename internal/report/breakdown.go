package report

import (
	"fmt"

	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

func fnSection(d *Document, s *compare.Study) {
	d.begin(s.T("Frequency against number of deaths"))
	cases := figure.FNCases(s)
	if cases == nil {
		d.say(s.T("No end state has any deaths, so there are no F-N curves."))
		return
	}
	d.say(s.T("An F-N curve gives how often a year an event kills N or more people. The frequencies for N = 1, 2, 3 and so on sum to the expected deaths. The curves are cut off at the lower edge of each chart; the expected deaths include the rest."))
	d.addFigure(cases, s.T("F-N curves of all cases. Curves that nearly agree lie on top of each other."))
	d.addFigure(figure.FNParts(s), s.T("F-N curves of each case in parts, all on the same axes."))
}

func alongSection(d *Document, s *compare.Study) {
	if len(s.Focus.Tubes) == 0 {
		return
	}
	d.begin(s.T("Risk along the tunnel"))
	for i := range s.Focus.Tubes {
		tube := &s.Focus.Tubes[i]
		caption := s.T("Tube %s as in case %s, and the expected deaths by the place of the event. "+
			"Elevation counts from the portal at the left, and gradients are positive where the road climbs to the right. Each step stands for one stretch, and each hazard has a scale of its own.", s.Quoted(tube.Name), s.Quoted(s.Focus.Name))
		if len(s.Focus.Tubes) > 1 {
			caption += s.T(" The scales are the same for all tubes.")
		}
		if len(tube.Fans) > 0 {
			caption += s.T(" The number of jet fans is in brackets.")
		}
		d.addFigure(figure.Along(s, tube), caption)
	}
}

func treeSection(d *Document, s *compare.Study) {
	begun := false
	for i := range s.Focus.Hazards {
		h := &s.Focus.Hazards[i]
		drawing := figure.Tree(s, h)
		if drawing == nil {
			continue
		}
		if !begun {
			begun = true
			d.begin(s.T("Event trees"))
			d.say(s.T("An end state takes one answer to each question, from left to right and row by row. Each answer is drawn once, with the sums over all end states that pass through it, also those in which an earlier answer leaves no choice. An answer whose share of the deaths exceeds its share of the frequency makes the event worse than average."))
		}
		d.addFigure(drawing, s.T("%s in case %s: %s events and %s deaths a year.%s",
			s.Label(h.Name), s.Quoted(s.Focus.Name), s.Short(h.FrequencyPerYear), s.Short(h.FatalitiesPerYear), settled(s, h)))
	}
}

// settled names the questions that the drawing of a tree leaves out.
func settled(s *compare.Study, h *results.Hazard) string {
	var questions []string
	for _, q := range h.Tree {
		if len(q.Answers) == 1 {
			questions = append(questions, fmt.Sprintf("%s (%s)", s.Stored(q.Name), s.Stored(q.Answers[0].Name)))
		}
	}
	if len(questions) == 0 {
		return ""
	}
	return s.T(" Left out for having only one answer: %s.", s.Series(questions))
}
