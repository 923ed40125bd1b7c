package report

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/report/compare"
)

// outlineOf says what the report of a study holds, which depends on its method.
func outlineOf(s *compare.Study) outline {
	switch {
	case s.Method == "adr":
		return withRegister(s, goodsOutline())
	case s.Method == "ora":
		return registerOutline()
	case goodsFocus(s) != nil:
		return withRegister(s, withGoods(referenceOutline()))
	}
	return withRegister(s, referenceOutline())
}

// goodsOutline suits a study that asks only for the category for dangerous goods.
func goodsOutline() outline {
	return outline{verdict: goodsVerdict, terminal: goodsTerminal, parts: []part{
		{inSummary, verdictSection},
		{inSummary, warningsSection},
		{inTunnel, tunnelSection},
		{inResults, goodsSections},
		{inMeasures, measuresSection},
		{inMeasures, costSection},
		{inResults, harmSection},
		{inResults, treeSection},
		{inResults, faultTreeSection},
		{inResults, endStatesSection},
		{inMethod, goodsMethodSection},
		{inInputs, valuesSection},
		{inMeasures, changesSection},
		{inLimits, limitsSection},
	}}
}

// referenceOutline suits the methods that set a tunnel against a reference tunnel.
func referenceOutline() outline {
	return outline{verdict: referenceVerdict, terminal: referenceTerminal, parts: []part{
		{inSummary, verdictSection},
		{inSummary, warningsSection},
		{inTunnel, tunnelSection},
		{inResults, casesSection},
		{inDepartures, departuresSection},
		{inMeasures, measuresSection},
		{inMeasures, costSection},
		{inResults, fnSection},
		{inResults, harmSection},
		{inResults, alongSection},
		{inResults, zonesSection},
		{inResults, importedSection},
		{inResults, treeSection},
		{inResults, faultTreeSection},
		{inResults, endStatesSection},
		{inMethod, methodSection},
		{inInputs, valuesSection},
		{inMeasures, changesSection},
		{inLimits, limitsSection},
	}}
}

// registerOutline suits the method that judges a register of hazards by limits.
func registerOutline() outline {
	return outline{verdict: limitsVerdict, terminal: registerTerminal, parts: []part{
		{inSummary, verdictSection},
		{inSummary, warningsSection},
		{inTunnel, tunnelSection},
		{inResults, targetsSection},
		{inResults, hazardSharesSection},
		{inResults, registerCurvesSection},
		{inResults, riskCostSection},
		{inResults, exposureSection},
		{inMeasures, measuresSection},
		{inMeasures, savingsSection},
		{inResults, harmSection},
		{inResults, importedSection},
		{inResults, branchingTreesSection},
		{inResults, faultTreeSection},
		{inResults, registerEndStatesSection},
		{inMethod, registerMethodSection},
		{inInputs, valuesSection},
		{inMeasures, changesSection},
		{inLimits, limitsSection},
	}}
}

// withGoods adds the category to the outline of another method.
func withGoods(o outline) outline {
	verdict, terminal := o.verdict, o.terminal
	o.verdict = func(s *compare.Study) []string { return append(verdict(s), goodsVerdict(s)...) }
	o.terminal = func(b *strings.Builder, s *compare.Study) {
		terminal(b, s)
		b.WriteByte('\n')
		goodsTerminal(b, s)
	}
	o.parts = slices.Insert(o.parts, slices.IndexFunc(o.parts, func(p part) bool { return p.chapter == inResults })+1, part{inResults, goodsSections})
	o.parts = append(o.parts, part{inMethod, goodsMethodSection})
	return o
}

// withRegister adds the losses from a study's own hazards, if it has any, to the outline of another method.
func withRegister(s *compare.Study, o outline) outline {
	if s.Focus == nil || len(s.Focus.Years) == 0 {
		return o
	}
	at := 1 + slices.IndexFunc(o.parts, func(p part) bool { return p.chapter == inResults })
	o.parts = slices.Insert(slices.Clone(o.parts), at, part{inResults, ownHazardsSection})
	terminal := o.terminal
	o.terminal = func(b *strings.Builder, s *compare.Study) {
		terminal(b, s)
		b.WriteByte('\n')
		writeParagraph(b, s.T("Losses from the study's own hazards alone:"))
		writeTable(b, yearsTable(s, tight(s)))
	}
	return o
}
