package method

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// DefaultRange is the distribution that a parameter has in a study that names no uncertain input.
// All are assumed: log-normal, with the parameter's value as the median.
type DefaultRange struct {
	Key string
	// Distribution is written as in a study file, and Source gives the reason for its width.
	Distribution, Source string
}

// width gives 90 % of the values of some parameters to within a factor. One of 1 leaves them fixed.
type width struct {
	pattern string
	factor  float64
	source  string
}

var widthsByOrigin = map[param.Origin]width{
	param.Assumed:  {factor: 1.5, source: "An assumed value"},
	param.Inferred: {factor: 1.25, source: "A value that was worked back or fitted"},
}

const (
	orderOnly = "Only the order of this value is known"
	narrow    = "Physics leaves this value little room"
)

// widths holds the exceptions to widthsByOrigin. The first that matches holds.
var widths = []width{
	// Settings of the computation, and conventions of the verdict, are no unknown facts. No band depends on money.
	{"numerics.*", 1, ""}, {"*place_spacing", 1, ""}, {"traffic.coach_vehicles", 1, ""}, {"smoke.ceiling_peak", 1, ""},
	{"reference.*", 1, ""}, {"value.*", 1, ""}, {"cost.*", 1, ""}, {"*.screening.*", 1, ""},
	// Its digits are published, and only a misprinted exponent was mended.
	{"collision.curve.coefficient", 1, ""},

	{"collision.deaths", 1.5, "Worked back from one report, and fatal collisions are few"},
	{"collision.severity.*", 2, orderOnly},
	{"fire.growth_rate", 2, "Real fires grow much faster or slower than a design curve"},
	{"smoke.stirring", 2, orderOnly}, {"smoke.stability", 2, orderOnly}, {"smoke.dispersion", 2, orderOnly},
	{"smoke.jet_mixing", 2, orderOnly}, {"harm.trace_dose", 2, orderOnly}, {"gas.dilution", 2, orderOnly},
	{"*_height", 1.05, "People differ little in height"},
	{"*co2_yield", 1.1, narrow}, {"fuel.least_oxygen", 1.2, narrow}, {"*.relative_density", 1.2, narrow},
}

// widestTemperature is the factor on a temperature in kelvin.
const widestTemperature = 1.08

// DefaultRanges returns those of the assumed and inferred parameters among values. A parameter has
// none if it is a word, zero or at an end of its range, or if it is the largest of shares that sum to 1: that takes up the rest.
func DefaultRanges(defs []param.Definition, values param.Set) []DefaultRange {
	var ranges []DefaultRange
	for i, def := range defs {
		v := values[i]
		w, uncertain := widthsByOrigin[v.Origin]
		if !uncertain || def.Choices != nil || v.SI <= 0 || takesUpTheRest(defs, values, i) {
			continue
		}
		if k := slices.IndexFunc(widths, func(w width) bool { matched, _ := path.Match(w.pattern, def.Key); return matched }); k >= 0 {
			w = widths[k]
		}
		if def.Dimension == units.Temperature {
			w.factor = min(w.factor, widestTemperature)
		}
		limits := def.Range()
		// The tails end at the square of the factor, which must stay within the limits on both sides.
		if room := math.Sqrt(min(limits.Max/v.SI, v.SI/max(limits.Min, 0))); room < w.factor {
			w.factor, w.source = math.Floor(100*room)/100, w.source+", and near an end of its valid range"
		}
		median, tail := rounded(v.SI, limits, 12), w.factor*w.factor
		if low, high := rounded(v.SI/tail, limits, 3), rounded(v.SI*tail, limits, 3); w.factor > 1 && low != high {
			text := fmt.Sprintf("{lognormal: {median: %s, factor: %g}, truncate: [%s, %s]}", median, w.factor, low, high)
			ranges = append(ranges, DefaultRange{def.Key, text, w.source})
		}
	}
	return ranges
}

func takesUpTheRest(defs []param.Definition, values param.Set, i int) bool {
	for k, def := range defs {
		if def.SumGroup == defs[i].SumGroup && (values[k].SI > values[i].SI || values[k].SI == values[i].SI && k < i) {
			return false
		}
	}
	return defs[i].SumGroup != ""
}

// rounded writes a value with some significant digits, or with all if it would else leave the limits.
func rounded(v float64, limits units.Range, digits int) string {
	if limits.Dimension == units.Count {
		return limits.Format(math.Round(v))
	}
	written, unit, _ := strings.Cut(limits.Format(v), " ")
	number, _ := strconv.ParseFloat(written, 64)
	short, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', digits, 64), 64)
	text := strings.TrimSpace(units.Format(short, units.Number) + " " + unit)
	if _, err := limits.Parse(text); err != nil {
		return strings.TrimSpace(strconv.FormatFloat(number, 'e', -1, 64) + " " + unit)
	}
	return text
}
