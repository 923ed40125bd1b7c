package report

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

func targetsSection(d *Document, s *compare.Study) {
	d.begin(s.T("The targets against their limits"))
	d.say(s.T("A case is acceptable if no target exceeds its limit in any year. FWSI counts the deaths and a tenth of the serious injuries. " +
		"Individual risk counts deaths for road users and FWSI for all others, and societal risk is the sum of the same over a year."))
	d.addTable(yearsTable(s, s.Money))
	d.addFigure(figure.Limits(s, s.Focus), s.T("How much of its limit each target uses in case %s.", s.Quoted(s.Focus.Name)))
	for i := range s.Cases {
		d.addTable(targetsTable(s, &s.Cases[i], true))
	}
	d.addTable(groupsTable(s, s.Focus))
}

func hazardSharesSection(d *Document, s *compare.Study) {
	d.begin(s.T("The share of each hazard"))
	for i := range s.Focus.Years {
		y := &s.Focus.Years[i]
		d.addFigure(figure.HazardShares(s, y), s.T("Shares of the deaths, of the days closed and of the risk cost, in case %s.", inYear(s, s.Focus, y)))
		d.addTable(hazardGroupsTable(s, s.Focus, y))
		d.addTable(hazardsTable(s, s.Focus, y))
	}
}

func registerCurvesSection(d *Document, s *compare.Study) {
	d.begin(s.T("Frequency against deaths and against closure"))
	d.say(s.T("An F-N curve gives how often a year an event kills N or more people, or closes the link for N or more days. " +
		"The area under it is the expected value. The curves are cut off at the lower edge of each chart; the expected values include the rest."))
	d.addFigure(figure.FNYears(s), s.T("F-N curves of all cases. Curves that nearly agree lie on top of each other."))
	addClosureCurves(d, s)
}

func addClosureCurves(d *Document, s *compare.Study) {
	d.addFigure(figure.FNClosures(s), s.T("How often a closure lasts N days or more, in all cases."))
}

func riskCostSection(d *Document, s *compare.Study) {
	d.begin(s.T("Risk cost"))
	d.addFigure(figure.RiskCosts(s), s.T("Risk cost of each case and year, in its parts from left to right."))
	d.addTable(riskCostTable(s))
}

func exposureSection(d *Document, s *compare.Study) {
	if len(s.Focus.Years) > 0 {
		d.begin(s.T("Who is in the tunnel"))
		d.addTable(queuesTable(s, s.Focus))
		d.addTable(occupancyTable(s, s.Focus))
	}
}

// ownHazardsSection shows what a study's own hazards lose under a method that judges only deaths.
func ownHazardsSection(d *Document, s *compare.Study) {
	d.begin(s.T("The study's own hazards"))
	d.say(s.T("Their deaths are part of the totals. Their closures, repairs and spills do not enter the verdict."))
	d.addTable(yearsTable(s, s.Money))
	d.addTable(hazardsTable(s, s.Focus, &s.Focus.Years[0]))
	addClosureCurves(d, s)
	if s.Modes() > 1 {
		d.addTable(occupancyTable(s, s.Focus))
	}
}

// branchingTreesSection draws the event trees but for those that have no branch.
func branchingTreesSection(d *Document, s *compare.Study) {
	shown, focus := *s, *s.Focus
	focus.Hazards = slices.DeleteFunc(slices.Clone(focus.Hazards), func(h results.Hazard) bool {
		return !slices.ContainsFunc(h.Tree, func(q results.Question) bool { return len(q.Answers) > 1 })
	})
	shown.Focus = &focus
	treeSection(d, &shown)
}

// topOfRegister is the number of end states that are listed, of all hazards together.
const topOfRegister = 20

func registerEndStatesSection(d *Document, s *compare.Study) {
	var all endStates
	for i := range s.Focus.Hazards {
		all.add(&s.Focus.Hazards[i], topOfRegister)
	}
	if len(all) == 0 {
		return
	}
	slices.SortStableFunc(all, func(a, b endState) int { return cmp.Compare(b.deaths(), a.deaths()) })
	all, whole := all[:min(len(all), topOfRegister)], &results.Hazard{Risk: s.Focus.Total}
	for i := range all {
		all[i].hazard = whole
	}
	d.begin(s.T("End states that contribute most"))
	d.say(s.T("The end states with the most expected deaths a year, the largest first."))
	d.addTable(all.table(s, s.T("Case %s in its first year. Together these rows hold %s of its deaths.", s.Quoted(s.Focus.Name), s.Share(all.deaths(), whole.FatalitiesPerYear))))
}

func registerMethodSection(d *Document, s *compare.Study) {
	d.begin(s.T("The method"))
	d.say(s.T("The study lists the hazards of the link in a register. Each has a frequency with its trend, an event tree, and consequences for " +
		"deaths, closure, repair and spills. An end state suffers every consequence whose conditions it meets: deaths, repairs and spills add up, and the longest closure holds."))
	d.say(s.T("Deaths are stated as a number, or as a share of the people in the road queues or on the trains, or they come from the simulation of a fire or a toxic release. " +
		"The queues follow from the traffic in each period of the day. The trains in the tunnel follow from the timetable, given the train that has the accident and the restrictions on dangerous goods."))
	d.say(s.T("The risk cost adds the value of the lives lost, repairs, spills, the owner's loss, which is linear in the time closed, and society's loss, " +
		"which has a start-up cost and then a falling daily rate. The event trees and end states in this report are those of the first year."))
}
