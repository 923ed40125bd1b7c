package report

import (
	"slices"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

// harmModelName says in full what a harm model is called.
func harmModelName(l lang.Language, model string) string {
	switch model {
	case "doses":
		return l.T("doses of gas and heat")
	case "tenability":
		return l.T("limits of tenability")
	case "zones":
		return l.T("self-rescue zones")
	}
	return model
}

// harmModelsUsed names the harm model behind the figures, with its cases if they differ in that.
func harmModelsUsed(s *compare.Study) string {
	models := s.HarmModels()
	names := make([]string, len(models))
	for i, model := range models {
		names[i] = harmModelName(s.Language, model)
		if len(models) > 1 {
			names[i] += " (" + casesWhere(s, func(c *results.Case) bool {
				return slices.ContainsFunc(c.Hazards, func(h results.Hazard) bool { return h.HarmModel == model })
			}) + ")"
		}
	}
	return s.Series(names)
}

// harmReservations warns where a verdict hangs on the choice of the harm model.
func harmReservations(s *compare.Study) []string {
	var sentences []string
	if len(s.HarmModels()) > 1 {
		sentences = append(sentences, s.T("The cases do not all use one harm model, so their figures are not like for like: %s.", harmModelsUsed(s)))
	}
	for _, model := range s.ComparedHarmModels() {
		if changes := changedVerdicts(s, deathsUnder(model)); changes != "" {
			sentences = append(sentences, s.T("The verdict depends on the harm model: by %s, %s.", harmModelName(s.Language, model), changes))
		}
	}
	return sentences
}

func deathsUnder(model string) quantity {
	return func(c *results.Case) (float64, bool) { return compare.DeathsUnder(c, model) }
}

func harmSection(d *Document, s *compare.Study) {
	if len(s.ComparedHarmModels()) == 0 {
		return
	}
	d.begin(s.T("The two harm models"))
	d.say(s.T("The same fires and the same smoke are turned into harm in two ways. Doses add up the gas and heat that people take on their way out; self-rescue zones ask whether someone who starts at a place can reach an exit. All other figures of this report use %s.", harmModelsUsed(s)))
	for _, hazard := range s.Hazards {
		if models := s.PartNames(hazard, compare.ByHarmModel); len(models) > 0 {
			d.addTable(harmTable(s, hazard, models))
			d.addFigure(figure.FNHarmModels(s, hazard), s.T("F-N curves of the %s risk under each harm model, on the same axes.", s.Stored(hazard)))
		}
	}
}

func harmTable(s *compare.Study, hazard string, models []string) *table {
	t := newCaseTable(s, s.T("Expected %s deaths and injuries in the whole tunnel under each harm model.", s.Stored(hazard)))
	parts := func(groupTitle string, read func(*results.Part) float64) {
		var columns []figureColumn
		for _, model := range models {
			columns = append(columns, figureColumn{groupTitle, s.Label(model), ofPart(hazard, compare.ByHarmModel, model, read)})
		}
		t.addFigures(columns...)
	}
	parts(s.T("Deaths a year"), partDeaths)
	parts(s.T("Injuries a year"), func(p *results.Part) float64 { return p.InjuriesPerYear })
	if s.Reference == nil {
		return t.table
	}
	t.Caption += s.T(" The ratios and verdicts set the total deaths, from %s, against the reference under the same model.", s.Series(s.StoredAll(s.Hazards)))
	for _, model := range models {
		t.addRatio(s.T("Total to reference"), s.Label(model), deathsUnder(model))
	}
	for _, model := range models {
		t.cells(s.T("Verdict"), s.Label(model), kindVerdict, func(c *results.Case) cell {
			return standing(s.Language, verdictBy(s, c, deathsUnder(model)))
		})
	}
	return t.table
}

func zonesSection(d *Document, s *compare.Study) {
	tubes := s.ZoneTubes()
	if len(tubes) == 0 {
		return
	}
	d.begin(s.T("Self-rescue zones"))
	d.say(s.T("Each strip shows whether someone who starts at a place can reach an exit: certainly, on conditions, or not at all. The fires are single examples, in a congested tube with all systems working; the risk figures sum over all end states."))
	for _, tube := range tubes {
		for _, drawing := range figure.Zones(s, tube) {
			d.addFigure(drawing, s.T("Self-rescue zones in tube %s, with the fire and the exits of each case. "+
				"The portals are exits too. Nobody starts where a strip is only a line.", s.Quoted(tube)))
		}
	}
	d.addTable(zonesTable(s))
}

func zonesTable(s *compare.Study) *table {
	t := &table{
		Caption: s.T("The length of each zone. The file results.json names the end state of each fire."),
		Groups:  []group{{"", 4}, {s.T("Self-rescue (m)"), 3}},
		Columns: []column{
			{s.T("Case"), kindName}, {s.T("Tube"), kindName}, {s.T("Fire at"), kindNumber}, {s.T("Size"), kindNumber},
			{s.T("Certain"), kindNumber}, {s.T("Conditional"), kindNumber}, {s.T("None"), kindNumber},
		},
	}
	for i := range s.Cases {
		for _, z := range compare.Zones(&s.Cases[i]) {
			lengths := map[string]float64{}
			for _, st := range z.Stretches {
				lengths[st.Zone] += st.ToM - st.FromM
			}
			t.addRow(s.Cases[i].Name, z.Tube, s.Chainage(z.FireAtM), s.Stored(z.Size),
				s.Whole(lengths[results.CertainRescue]), s.Whole(lengths[results.ConditionalRescue]), s.Whole(lengths[results.NoRescue]))
			t.Rows[len(t.Rows)-1].Reference = &s.Cases[i] == s.Reference
		}
	}
	return t
}
