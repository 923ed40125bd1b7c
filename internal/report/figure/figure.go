// Package figure draws the pictures of a study's risk. A function returns nil where the results
// hold nothing for it to show.
package figure

import (
	"math"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/units"
)

// The fills of what is harmless or within a limit, and of what is not. They differ in a grey print too.
const (
	paleFill   chart.Colour = "#b5dcf5"
	strongFill chart.Colour = "#b34700"
)

var referencePen = chart.Pen{Colour: chart.Ink, Width: 1.2, Dash: []float64{4, 2}}

// caseStyle returns the line of the i-th case, which is the same in every figure.
func caseStyle(s *compare.Study, i int) chart.Style {
	if &s.Cases[i] == s.Reference {
		return chart.Style{Pen: chart.Pen{Colour: chart.Silver, Width: 4}}
	}
	for j := range i {
		if &s.Cases[j] == s.Reference {
			return chart.Line(i - 1)
		}
	}
	return chart.Line(i)
}

// drawingOrder returns the indices of the cases with the reference first, so that its broad line
// lies beneath the others.
func drawingOrder(s *compare.Study) []int {
	var order []int
	for i := range s.Cases {
		if &s.Cases[i] == s.Reference {
			order = append([]int{i}, order...)
		} else {
			order = append(order, i)
		}
	}
	return order
}

// ChainageAxis returns an axis between two chainages.
func ChainageAxis(l lang.Language, from, to float64) chart.Axis {
	return chart.Axis{Label: l.T("Chainage (km+m)"), Min: from, Max: to, Format: units.Chainage}
}

// same reports whether two lists differ by rounding errors at most.
func same(a, b []float64) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range a {
		if math.Abs(a[i]-b[i]) > 1e-9*math.Abs(a[i]) {
			return false
		}
	}
	return true
}
