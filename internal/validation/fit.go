package validation

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/optimize"

	"example.com/tunnelrisk/internal/param"
)

// fittedKeys names the constants of the smoke layer that are fitted.
var fittedKeys = []string{
	"smoke.dilution", "smoke.cross_mixing",
	"smoke.backflow", "smoke.shear", "smoke.soot_absorption", "smoke.ceiling_peak",
}

// refused is the misfit of values outside their valid range.
const refused = 1e3

// Defaults returns the default parameters, with overrides as for a study.
func Defaults(overrides ...string) (param.Set, error) {
	s, err := readExample("schramberg-h2", overrides) // which sets none
	if err != nil {
		return nil, err
	}
	return s.Base.Parameters, nil
}

// minimize returns the overrides that give the least misfit, searching in the logarithms of the values.
func minimize(paths []string, start []float64, misfit func(overrides []string) (float64, error)) ([]string, error) {
	overrides := func(x []float64) []string {
		var out []string
		for i, path := range paths {
			out = append(out, fmt.Sprintf("%s=%.4g", path, start[i]*math.Exp(x[i])))
		}
		return out
	}
	problem := optimize.Problem{Func: func(x []float64) float64 {
		sum, err := misfit(overrides(x))
		if err != nil {
			return refused
		}
		return sum
	}}
	best, err := optimize.Minimize(problem, make([]float64, len(paths)), &optimize.Settings{FuncEvaluations: 100 * len(paths)}, &optimize.NelderMead{SimplexSize: 0.4})
	if err != nil {
		return nil, err
	}
	return overrides(best.X), nil
}

// FitFriction returns the friction of the example that best gives the cold flows.
func (d *Data) FitFriction() ([]string, error) {
	return minimize([]string{"tubes.main.friction"}, []float64{0.05}, func(overrides []string) (float64, error) {
		m, err := newMemorial(overrides...)
		if err != nil {
			return 0, err
		}
		pairs, err := d.coldFlows(m)
		sum := 0.0
		for _, p := range pairs {
			sum += square(math.Log(p.Predicted / p.Measured))
		}
		return sum, err
	})
}

func (d *Data) coldFlows(m memorial) ([]Pair, error) {
	var pairs []Pair
	for i, fans := range d.ColdFans {
		flow, err := m.coldFlow(fans)
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, Pair{Measured: d.ColdFlows[i], Predicted: flow})
	}
	return pairs, nil
}

// FitLayer returns the constants of the smoke layer that best give the flows, fronts and temperatures of fittedTests,
// among those that keep the backlayering length near its correlation. It starts from the defaults.
func (d *Data) FitLayer() ([]string, error) {
	p, err := Defaults()
	if err != nil {
		return nil, err
	}
	var paths []string
	var start []float64
	for _, key := range fittedKeys {
		paths, start = append(paths, "parameters."+key), append(start, p.Get(key))
	}
	return minimize(paths, start, func(overrides []string) (float64, error) {
		fires, err := d.fireMisfit(overrides)
		if err != nil {
			return 0, err
		}
		lengths, err := lengthMisfit(overrides)
		return fires + lengths, err
	})
}

// fireMisfit sums, over the fitted tests, the errors in flow, fronts and mean rises. They are not
// squared, since one backlayer too many or too few would then outweigh all else.
// An error in flow counts for more as it nears its tolerance, and head height, where
// people are, counts twice.
func (d *Data) fireMisfit(overrides []string) (float64, error) {
	m, err := newMemorial(overrides...)
	if err != nil {
		return 0, err
	}
	sum := 0.0
	for _, t := range d.Tests {
		if !t.Fitted() {
			continue
		}
		r, err := m.run(t)
		if err != nil {
			return 0, err
		}
		flow, _ := r.FlowError(0)
		sum += flow + 10*max(flow-0.32, 0)
		fronts := r.Fronts()
		for _, p := range fronts {
			sum += min(FrontError(p), 3) / 3 / float64(len(fronts))
		}
		loops := r.farLoops()
		for _, loop := range loops {
			for h, weight := range []float64{Ceiling: 1, Head: 2} {
				p := r.meanRise(loop, Height(h))
				sum += weight * math.Abs(math.Log((p.Predicted+leastRise)/(p.Measured+leastRise))) / float64(len(loops))
			}
		}
	}
	return sum, nil
}

// lengthMisfit grows with each backlayer that is more than a factor of 1.8 from the correlation.
func lengthMisfit(overrides []string) (float64, error) {
	p, err := Defaults(overrides...)
	if err != nil {
		return 0, err
	}
	sum := 0.0
	for _, rig := range []Rig{
		{Section: Box(10, 5), Power: 10e6}, {Section: Box(10, 5), Power: 10e6, Downhill: 0.04},
		{Section: Box(10, 5), Power: 100e6}, {Section: Box(9, 7), Power: 100e6},
	} {
		pairs, err := rig.Lengths(p)
		if err != nil {
			return 0, err
		}
		for _, pair := range pairs {
			sum += 10 * square(max(math.Abs(math.Log(max(pair.Predicted, 1)/pair.Measured))-math.Log(1.8), 0))
		}
	}
	return sum, nil
}

func square(x float64) float64 { return x * x }
