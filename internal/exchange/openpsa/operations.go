package openpsa

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/probability/sampling"
)

// operation is an expression over the values of its arguments. It gives NaN for those that it cannot take.
type operation struct {
	least, most int
	apply       func(x []float64) float64
	// needs says in words what arguments it takes.
	needs string
}

func unary(f func(float64) float64) operation {
	return operation{1, 1, func(x []float64) float64 { return f(x[0]) }, ""}
}

func binary(f func(a, b float64) float64) operation {
	return operation{2, 2, func(x []float64) float64 { return f(x[0], x[1]) }, ""}
}

func comparison(f func(a, b float64) bool) operation {
	return binary(func(a, b float64) float64 { return truth(f(a, b)) })
}

func variadic(f func([]float64) float64) operation { return operation{1, many, f, ""} }

// provided returns a value if its arguments are valid.
func provided(valid bool, v float64) float64 {
	if !valid {
		return math.NaN()
	}
	return v
}

// operations holds the expressions by their tags. A distribution counts as its mean.
var operations = map[string]operation{
	"pi":  {0, 0, func([]float64) float64 { return math.Pi }, ""},
	"neg": unary(func(a float64) float64 { return -a }), "abs": unary(math.Abs), "sqrt": unary(math.Sqrt),
	"exp": unary(math.Exp), "log": unary(math.Log), "log10": unary(math.Log10), "ceil": unary(math.Ceil), "floor": unary(math.Floor),
	"cos": unary(math.Cos), "sin": unary(math.Sin), "tan": unary(math.Tan), "acos": unary(math.Acos), "asin": unary(math.Asin),
	"atan": unary(math.Atan), "cosh": unary(math.Cosh), "sinh": unary(math.Sinh), "tanh": unary(math.Tanh),
	"pow": binary(math.Pow), "mod": binary(func(a, b float64) float64 { return math.Mod(math.Trunc(a), math.Trunc(b)) }),
	"add": variadic(sampling.Sum), "mul": variadic(floats.Prod), "min": variadic(slices.Min), "max": variadic(slices.Max),
	"sub":  variadic(func(x []float64) float64 { return x[0] - sampling.Sum(x[1:]) }),
	"div":  variadic(func(x []float64) float64 { return x[0] / floats.Prod(x[1:]) }),
	"mean": variadic(func(x []float64) float64 { return sampling.Sum(x) / float64(len(x)) }),

	"not": unary(func(a float64) float64 { return truth(a == 0) }),
	"and": variadic(func(x []float64) float64 { return truth(!slices.Contains(x, 0)) }),
	"or":  variadic(func(x []float64) float64 { return truth(slices.Min(x) != 0 || slices.Max(x) != 0) }),
	"eq":  comparison(func(a, b float64) bool { return a == b }), "df": comparison(func(a, b float64) bool { return a != b }),
	"lt": comparison(func(a, b float64) bool { return a < b }), "leq": comparison(func(a, b float64) bool { return a <= b }),
	"gt": comparison(func(a, b float64) bool { return a > b }), "geq": comparison(func(a, b float64) bool { return a >= b }),
	"ite": {least: 3, most: 3}, // works out only the value that it chooses

	"exponential": {2, 2, func(x []float64) float64 {
		return provided(slices.Min(x) >= 0, faulttree.Exponential(x[0], x[1]))
	}, "a rate and a time of 0 or more"},
	"GLM": {4, 4, func(x []float64) float64 {
		return provided(slices.Min(x) >= 0 && x[0] <= 1, min(faulttree.Repairable(x[0], x[1], x[2], x[3]), 1))
	}, "a probability from 0 to 1, and then two rates and a time of 0 or more"},
	"Weibull": {4, 4, func(x []float64) float64 {
		return provided(slices.Min(x) >= 0 && x[0] > 0 && x[1] > 0, faulttree.Weibull(x[0], x[1], x[2], x[3]))
	}, "a scale and a shape above 0, and then two times of 0 or more"},
	"periodic-test": {4, 11, periodicTest, "4, 5 or 11 arguments: rates and times of 0 or more, probabilities up to 1, and an interval longer than a test"},

	"uniform-deviate": {2, 2, func(x []float64) float64 { return provided(x[0] <= x[1], (x[0]+x[1])/2) }, "the lower bound first"},
	"normal-deviate":  {2, 2, func(x []float64) float64 { return provided(x[1] >= 0, x[0]) }, "a standard deviation of 0 or more"},
	"gamma-deviate":   {2, 2, func(x []float64) float64 { return provided(slices.Min(x) > 0, x[0]*x[1]) }, "a shape and a scale above 0"},
	"beta-deviate":    {2, 2, func(x []float64) float64 { return provided(slices.Min(x) > 0, x[0]/(x[0]+x[1])) }, "two shapes above 0"},
	"lognormal-deviate": {2, 3, func(x []float64) float64 {
		if len(x) == 2 {
			return provided(x[1] >= 0, math.Exp(x[0]+x[1]*x[1]/2))
		}
		return provided(x[0] > 0 && x[1] >= 1 && x[2] > 0 && x[2] < 1, x[0])
	}, "a mean above 0, an error factor of 1 or more and a level between 0 and 1; or mu, and a sigma of 0 or more"},
	"histogram": {2, many, histogram, "rising bounds, and weights of 0 or more that are not all 0"},
}

func periodicTest(x []float64) float64 {
	if len(x) == 4 {
		x = slices.Insert(x, 1, math.Inf(1))
	}
	switch {
	case slices.Min(x) < 0:
	case len(x) == 5 && x[2] > 0:
		return faulttree.Tested(x[0], x[1], x[2], x[3], x[4])
	case len(x) == 11 && x[3] > x[6] && max(x[5], x[8], x[9]) <= 1:
		i := faulttree.Inspection{
			Rate: x[0], RateInTest: x[1], RepairRate: x[2], Interval: x[3], First: x[4],
			Harm: x[5], Duration: x[6], Available: x[7] != 0, Coverage: x[8], BadRestart: x[9],
		}
		return i.Unavailability(x[10])
	}
	return math.NaN()
}

// histogram takes the lowest bound, and then the upper bound and the weight of each bin.
func histogram(x []float64) float64 {
	low, moment, weight := x[0], 0.0, 0.0
	for bin := range slices.Chunk(x[1:], 2) {
		moment += provided(bin[0] > low && bin[1] >= 0, bin[1]*(low+bin[0])/2)
		low, weight = bin[0], weight+bin[1]
	}
	return moment / weight
}
