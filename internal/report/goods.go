package report

import (
	"math"

	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

// goodsSections shows how the category for dangerous goods comes about.
func goodsSections(d *Document, s *compare.Study) {
	c := goodsFocus(s)
	if c == nil {
		return
	}
	a := c.ADR
	d.begin(s.T("Category for dangerous goods"))
	d.say(s.T("The summed F-N curve of the releases, for a km of tube and a year, is set against the comparison line F = %s / N^%s, from %d to %d deaths. Goods are dropped category by category until the rest is nowhere above it.",
		s.Plain(a.Line.Constant), s.Plain(a.Line.Exponent), a.Line.From, a.Line.To))
	d.addTable(goodsCasesTable(s))
	d.addFigure(figure.GoodsCategories(s, a), s.T("What each category leaves in case %s. Category E leaves nothing.", s.Quoted(c.Name)))
	d.addTable(categoriesTable(s, c))
	d.addFigure(figure.GoodsCases(s, a.Line), s.T("All goods together, in each case. Curves that nearly agree lie on top of each other."))
	improvements(d, s, a)

	d.begin(s.T("The eight releases"))
	d.addFigure(figure.GoodsScenarios(s, a), s.T("Each release in case %s against the comparison line.", s.Quoted(c.Name)))
	d.addTable(scenariosTable(s, c))

	diversionSection(d, s, c)

	d.begin(s.T("Screening of stage 1b (indicative)"))
	d.say(s.T("Stage 1b asks only whether a closer analysis is needed. It is officially done with PIARC's own model, and its default thresholds are assumed, so this table is indicative and does not enter the category."))
	t := &table{
		Caption: s.T("Expected deaths a km and year in case %s, by effect.", s.Quoted(c.Name)),
		Columns: []column{{s.T("Effect##of a release"), kindName}, {s.T("Expected"), kindNumber}, {s.T("Threshold"), kindNumber}, {s.T("Outcome"), kindName}},
	}
	for _, x := range a.Screening {
		outcome := s.T("not exceeded")
		if x.Exceeded {
			outcome = s.T("exceeded")
		}
		t.Rows = append(t.Rows, row{Cells: []cell{
			{Text: s.Label(x.Effect)}, {Text: s.Exponent(x.FatalitiesPerKMYear), Above: x.Exceeded}, {Text: s.Exponent(x.Threshold)}, {Text: outcome},
		}})
	}
	d.addTable(t)
}

// judgedCells gives the years between fatal events, and the margin to the line with its place.
func judgedCells(s *compare.Study, j results.Judged) []cell {
	years, at := number.None, number.None
	if y := j.YearsBetweenFatalEvents; y >= 1e9 {
		years = s.Exponent(y)
	} else if y > 0 {
		step := math.Pow(10, max(math.Floor(math.Log10(y))-2, 0))
		years = s.Count(int(math.Round(y/step) * step))
	}
	if j.At > 0 {
		at = s.Count(j.At)
	}
	return []cell{{Text: years}, ratioCell(s, j.Ratio), {Text: at}}
}

func judgedColumns(s *compare.Study) []column {
	return []column{{s.T("Years between fatal events"), kindNumber}, {s.T("Curve over line"), kindNumber}, {s.T("At N"), kindNumber}}
}

func categoriesTable(s *compare.Study, c *results.Case) *table {
	t := &table{
		Caption: s.T("The margin under each category in case %s, for a km of tube.", s.Quoted(c.Name)),
		Columns: append([]column{{s.T("Category"), kindName}, {s.T("Also bans"), kindText}, {s.T("Deaths a km and year"), kindNumber}}, judgedColumns(s)...),
	}
	for _, category := range c.ADR.Categories {
		var banned []string
		for _, scenario := range c.ADR.Scenarios {
			if scenario.BannedFrom == category.Name {
				banned = append(banned, s.Stored(scenario.Name))
			}
		}
		if banned == nil {
			banned = []string{number.None}
		}
		t.Rows = append(t.Rows, row{Reference: category.Name == c.ADR.Category, Cells: append(
			[]cell{{Text: category.Name}, {Text: s.Series(banned)}, {Text: s.Exponent(category.FatalitiesPerKMYear)}}, judgedCells(s, category.Judged)...)})
	}
	return t
}

func scenariosTable(s *compare.Study, c *results.Case) *table {
	t := &table{
		Caption: s.T("The releases in case %s, for a km of tube. The largest toll is the largest mean of any end state; the curves also show its scatter.", s.Quoted(c.Name)),
		Columns: append([]column{
			{s.T("Release##scenario"), kindName}, {s.T("Banned from"), kindName}, {s.T("Releases a year"), kindNumber}, {s.T("Largest toll"), kindNumber},
		}, judgedColumns(s)...),
	}
	for _, x := range c.ADR.Scenarios {
		t.Rows = append(t.Rows, row{Cells: append(
			[]cell{{Text: s.Stored(x.Name)}, {Text: x.BannedFrom}, {Text: s.Exponent(x.ReleasePerKMYear)}, {Text: s.Whole(x.LargestToll)}}, judgedCells(s, x.Judged)...)})
	}
	return t
}

// improvements says what would give a more lenient category.
func improvements(d *Document, s *compare.Study, a *results.ADR) {
	var ways []string
	for k := needed(a) - 1; k >= 0; k-- {
		c := a.Categories[k]
		ways = append(ways, s.T("Category %s, if the traffic of the goods that it lets pass, or their rate of releases, fell to %s of today's.", c.Name, s.Share(1, c.Ratio)))
	}
	for _, pair := range a.ByTime {
		if pair.Day != pair.Night && !a.Restricted {
			ways = append(ways, s.T("Category %s by day and %s at night, if the banned loads do not come at other hours instead. The curve then reaches %s times the line.",
				pair.Day, pair.Night, s.Beside(pair.Ratio, 1)))
		}
	}
	if ways != nil {
		d.add(block{Heading: s.T("What would give a more lenient category")})
		d.add(block{List: ways})
	}
}

func diversionSection(d *Document, s *compare.Study, c *results.Case) {
	a := c.ADR
	d.begin(s.T("The other route"))
	if a.Categories[0].Diversion == nil {
		d.say(s.T("A ban moves its loads, and their risk, to another route. The study describes none, so that risk is not counted. Enter it under dangerous_goods.diversion."))
		return
	}
	t := &table{
		Caption: s.T("Expected deaths a year from dangerous goods in case %s, in the whole tunnel and on the whole diversion.", s.Quoted(c.Name)) +
			s.T(" Unlike that of a release in the tunnel, the largest toll here is no mean, but the end of the F-N curve."),
		Columns: []column{
			{s.T("Category"), kindName}, {s.T("Tunnel"), kindNumber}, {s.T("Diversion"), kindNumber}, {s.T("Together"), kindNumber},
			{s.T("Largest toll on the diversion"), kindNumber},
		},
	}
	best, least := "", math.Inf(1)
	for _, category := range a.Categories {
		if category.Diversion == nil {
			continue
		}
		tunnel, around := category.FatalitiesPerKMYear*a.TubeKM, category.Diversion.FatalitiesPerYear
		if tunnel+around < least {
			best, least = category.Name, tunnel+around
		}
		t.Rows = append(t.Rows, row{Reference: category.Name == a.Category, Cells: []cell{
			{Text: category.Name}, {Text: s.Exponent(tunnel)}, {Text: s.Exponent(around)}, {Text: s.Exponent(tunnel + around)}, {Text: s.Count(len(category.Diversion.FN))},
		}})
	}
	d.say(s.T("A ban moves its loads to the diversion. Both routes together have the fewest expected deaths under category %s. That rests on the stated reaches of harm, and does not enter the category, which weighs large tolls more.", best))
	d.addTable(t)
}

func goodsMethodSection(d *Document, s *compare.Study) {
	d.begin(s.T("Method for dangerous goods"))
	d.say(s.T("The category follows stage 2a of the German procedure for the ADR agreement of 2007. Petrol, propane, chlorine and TNT stand for the dangerous goods, each with a larger and a smaller load. Only deaths among the tunnel's users count."))
	d.say(s.T("The frequency of a release is the product of the vehicles with dangerous goods, the share of its class, the rate of releases on the open road, a factor for tunnels, the substance's share and correction, and the load's share. The default class shares are worked back from a published study, and the unit of the default rates is a reading of a damaged heading: both show as inferred among the parameters."))
	d.say(s.T("An event tree branches on place, period, ignition, congestion, wind, detection, closure, a coach and rescue. Pool fires and chlorine clouds are simulated in one dimension with two layers, with the escape of each group of people. An explosion kills everyone who is then in the tube. Gas and explosives are not detected."))
}
