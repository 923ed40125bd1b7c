package study

import (
	"fmt"
	"math"
	"regexp"
	"strconv"

	"example.com/tunnelrisk/internal/units"
)

var clockForm = regexp.MustCompile(`^(\d{1,2})[:.]([0-5]\d)(?: ?(?i:h|Uhr))?$`)

// clock returns a time of day in seconds, or NaN.
func (f field) clock() float64 {
	const remedy = "write hours and minutes, from 00:00 to 24:00"
	if !f.expect(scalarNode, remedy) {
		return math.NaN()
	}
	if match := clockForm.FindStringSubmatch(f.node.text); match != nil {
		hours, _ := strconv.Atoi(match[1]) // the pattern allows only digits
		minutes, _ := strconv.Atoi(match[2])
		if time := float64(units.Hour*hours + 60*minutes); time <= units.Day {
			return time
		}
	}
	f.fail(fmt.Sprintf("%s: %q is not a time of day", f.label, f.node.text), remedy)
	return math.NaN()
}

// clockText writes a time of day, to the nearest minute.
func clockText(time float64) string {
	minutes := math.RoundToEven(time / 60)
	return fmt.Sprintf("%02.0f:%02.0f", math.Floor(minutes/60), math.Mod(minutes, 60))
}
