package report

import (
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/results"
)

// The tests of this file hold figures to what their labels claim.

func goodsStudy(ratio float64) *results.Results {
	a := &results.ADR{Category: "B", Decisive: "tnt-1t", TubeKM: 2, Line: results.Line{Constant: 0.01, Exponent: 2, From: 10, To: 1000}}
	for i, name := range []string{"A", "B", "C", "D", "E"} {
		judged := results.Judged{FatalitiesPerKMYear: 0.001, Ratio: ratio / float64(1+i), At: 10}
		a.Categories = append(a.Categories, results.ADRCategory{Name: name, Judged: judged, Diversion: &results.Diversion{}})
	}
	return &results.Results{Method: "adr", Cases: []results.Case{{Name: "planned", ADR: a}}}
}

func TestACurveJustOverTheLineIsNotWrittenAsOnIt(t *testing.T) {
	mustHold(t, words(pageOf(t, goodsStudy(1.004))), "would be 1.004 times", "fell to 99.6 % of today's", "the end of the F-N curve")
}

func TestFiguresOfARestrictedCaseAreNotCalledUnbanned(t *testing.T) {
	r := goodsStudy(1.5)
	mustLack(t, Verdict(r), "still pass")
	r.Cases[0].ADR.Restricted = true
	mustHold(t, Verdict(r), "are for the loads that still pass")
	mustHold(t, tableOf(t, r), "category A", "2.00e-3")
	mustLack(t, tableOf(t, r), "without a ban")
}

func TestARunWithoutTheGoodsHasNoCategory(t *testing.T) {
	r := goodsStudy(1.5)
	r.Cases[0].ADR, r.OmittedHazards = nil, []string{"dangerous-goods"}
	mustHold(t, Verdict(r), "leaves out the dangerous goods")
}

func TestSavingsSayWhichHazardsTheyLeaveOut(t *testing.T) {
	r := twin(func(r *results.Results) { r.Method, r.OmittedHazards = "ora", []string{"ship"} })
	mustHold(t, words(pageOf(t, r)), "Saved a year", "the ratios leave out the ship risk")
}

func TestADifferenceKeepsWhatIsLeftAndTakesTheComma(t *testing.T) {
	r := &results.Difference{
		Inputs: []results.ValueChange{{Key: "gradient", A: "2.5 % up to 0+422", B: "1.125 %"}},
		Cases:  []results.CaseDifference{{FatalitiesPerYear: results.Change{A: 1, B: 0.004, Change: -0.996}}},
	}
	var b strings.Builder
	if err := DifferenceTable(&b, r, lang.German); err != nil {
		t.Fatal(err)
	}
	mustHold(t, b.String(), "gradient: 2,5 % bis 0+422 -> 1,125 %", "-99,6 %")
}

func TestSmallEffectsOfAProtectionAreNotWrittenAsNone(t *testing.T) {
	r := &results.Ranking{Measures: []results.Protection{{Reduction: 0.0004, PerMillion: new(0.25), DeathsAvoided: 0.003}, {PerMillion: new(0.0)}}}
	var got []string
	for _, row := range protectionTable(r, lang.English, 2, true).Rows {
		got = append(got, row.Cells[3].Text, row.Cells[4].Text, row.Cells[6].Text)
	}
	if want := []string{"0.000400", "0.25", "0.00300", "0.000", "0.00", "0.00"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAWorkbookDoesNotDropItsFiguresInSilence(t *testing.T) {
	r := only(0, 1)
	r.Cases[1].Hazards[1].BySize[0].LargestToll = math.Inf(1)
	if err := documentOf(t, r, lang.English).WriteXLSX(io.Discard); err == nil {
		t.Error("a figure that is no number gives a workbook")
	}
}

func TestARankingNamesTheChecksumOfItsNetworkIfItHasOne(t *testing.T) {
	for checksum, want := range map[string]int{"5f3a": 1, "": 0} {
		d, err := Ranking(&results.Ranking{NetworkSHA256: checksum}, lang.English)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Count(words(string(bytesOf(t, d.WriteHTML))), "network's files: "+checksum); got != want {
			t.Errorf("the checksum %q stands %d times", checksum, got)
		}
	}
}
