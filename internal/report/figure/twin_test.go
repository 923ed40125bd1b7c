package figure

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/sample"
	"example.com/tunnelrisk/internal/results"
)

func TestExcessHasBarsToBothSides(t *testing.T) {
	mustShow(t, Excess(compare.New(sample.Twin(), lang.English)), "Total|0.0320|-0.00400|0.00100", "Collision|0|0|0.00100", "Exits|Gradient|Lane width")
	p := signedBars(lang.English, make([]string, 3), []float64{3, -1, 0}, []float64{3, -1}, 0.2)
	raises, lowers := p.Layers[0].(chart.Bars).Bars, p.Layers[1].(chart.Bars).Bars
	if !slices.Equal(raises, []chart.Bar{{To: 3}}) || !slices.Equal(lowers, []chart.Bar{{Y: 1, To: -1}}) || p.X.Min > -1 || p.X.Max < 3 {
		t.Errorf("bars %v and %v on an axis from %g to %g", raises, lowers, p.X.Min, p.X.Max)
	}
}

func TestCostsNameEveryPoint(t *testing.T) {
	r := sample.Twin()
	mustShow(t, Costs(compare.New(r, lang.English)), "without measures|detect-40|more-exits|barriers|stronger-fans|both",
		"reference|no measure|worthwhile|case by case|not worthwhile", "Annual cost (EUR)")
	r.CostEffectiveness.Options[0].AnnualCost = 3e6
	mustShow(t, Costs(compare.New(r, lang.English)), "2.5|3", "Annual cost (million EUR)")
}

func TestCollisionsGetTheirOwnCurvesWhereFiresOutweighThem(t *testing.T) {
	mustShow(t, FNCases(compare.New(sample.Twin(), lang.English)), "Total", "Collision", "Fire")
	if strings.Contains(FNCases(compare.New(sample.Study(), lang.English)).SVG(), ">Collision<") {
		t.Error("collisions that make most of the total have a panel")
	}
}

func TestZonesSetTheCasesOfAFireTogether(t *testing.T) {
	r := sample.Twin()
	r.Cases[0].Hazards[1].Zones[4].FireAtM = 600
	drawings := Zones(compare.New(r, lang.English), "south")
	if len(drawings) != 1 {
		t.Fatalf("%d drawings", len(drawings))
	}
	mustShow(t, drawings[0], "Tube south: 30 MW fire at 0+100", "Tube south: 30 MW fire at 0+600 or 0+750", "reference|existing|fast-detection",
		"certain self-rescue|conditional self-rescue|no self-rescue|fire|exit|cross passage")
	if Zones(compare.New(r, lang.English), "other") != nil {
		t.Error("a tube without zones is drawn")
	}
}

func TestZonesOfManyCasesAreAllDrawn(t *testing.T) {
	r := sample.Twin()
	for i := range 22 {
		c := r.Cases[1]
		c.Name = fmt.Sprint("case-", i)
		r.Cases = append(r.Cases, c)
	}
	strips := 0
	for _, drawing := range Zones(compare.New(r, lang.English), "north") {
		n := strings.Count(drawing.SVG(), string(zoneKeys[2].fill)) - 1 // one is in the legend
		if strips += n; n > mostZoneStrips {
			t.Errorf("a drawing has %d strips", n)
		}
	}
	if strips != 3*len(r.Cases) {
		t.Errorf("%d strips for %d cases", strips, len(r.Cases))
	}
}

func TestTubeShowsItsDuctsRampsAndTraffic(t *testing.T) {
	s := compare.New(sample.Twin(), lang.English)
	mustShow(t, Along(s, &s.Focus.Tubes[1]), "Tube south, one-way toward falling chainage", "Ramps|Supply duct|Exhaust duct|Exits 1|Exits 2",
		"exit|cross passage|Exits 1: reference|Exits 2: existing, fast-detection")

	// The heads of the arrows are the only filled shapes, and each starts at its tip.
	rightward := func(tube results.Tube) (n int) {
		tube.ToM = 600
		svg := chart.Figure{Plots: []chart.Plot{{X: ChainageAxis(lang.English, 0, 600), Layers: []chart.Layer{
			chart.Drawing(func(c *chart.Canvas, f *chart.Frame) { trafficStrip(&compare.Study{}, &tube).draw(c, f, 50) }),
		}}}}.Draw(lang.English).SVG()
		for line := range strings.Lines(svg) {
			var tip, y, base float64
			if _, err := fmt.Sscanf(line, `<path d="M%f %fL%f`, &tip, &y, &base); err == nil && tip > base {
				n++
			}
		}
		return n
	}
	if got := []int{rightward(results.Tube{}), rightward(results.Tube{Falling: true}), rightward(results.Tube{TwoWay: true})}; !slices.Equal(got, []int{6, 0, 3}) {
		t.Errorf("%v arrows point right in a rising, a falling and a two-way tube", got)
	}
}

func TestTreeLeavesOutAQuestionWithOneAnswer(t *testing.T) {
	tree := Tree(&compare.Study{}, &sample.Twin().Cases[1].Hazards[1])
	mustShow(t, tree, "Cause|collision", "Place|6 places", "Detection|works", "Rescue|within 5 min|20 %|20 %", "later")
	if strings.Contains(tree.SVG(), "Wind") {
		t.Error("the wind is drawn")
	}
}
