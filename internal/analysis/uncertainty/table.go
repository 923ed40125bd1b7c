package uncertainty

import (
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/probability/fn"
)

// plainRisk holds events a year, their expected deaths, and the frequency of N or more deaths.
// That of a Group has every N from 1, since a verdict rests on it. Any other has only the bandPoints.
type plainRisk struct {
	frequency, deaths float64
	curve             []float64
}

func (r *plainRisk) add(other *plainRisk, factor float64) {
	r.frequency, r.deaths = r.frequency+factor*other.frequency, r.deaths+factor*other.deaths
	if more := len(other.curve) - len(r.curve); more > 0 {
		r.curve = append(r.curve, make([]float64, more)...)
	}
	floats.AddScaled(r.curve[:len(other.curve)], factor, other.curve)
}

// frequenciesOf returns those of a curve as the plainRisk of a group holds them.
func frequenciesOf(curve [][2]float64, group string) (frequencies []float64) {
	for i, point := range curve {
		if group != "" || len(frequencies) < len(bandPoints) && bandPoints[len(frequencies)] == i+1 {
			frequencies = append(frequencies, point[1])
		}
	}
	return frequencies
}

// pairs returns the curve of a Group as results hold it.
func (r *plainRisk) pairs() [][2]float64 {
	pairs := make([][2]float64, len(r.curve))
	for i, frequency := range r.curve {
		pairs[i] = [2]float64{float64(i + 1), frequency}
	}
	return pairs
}

// classTable is the tree of an event with all questions summed out whose probabilities never change.
// A class is an answer to each of the others, and to those that they depend on.
type classTable struct {
	// levels holds those questions. rows has the risk of each class for a frequency of 1: the
	// frequency, the deaths, and then the curve.
	levels []int
	rows   blas64.General
}

// even returns a question whose answers are all as likely.
func even(q eventtree.Question) eventtree.Question {
	q.Given, q.Probabilities = nil, [][]float64{slices.Repeat([]float64{1 / float64(len(q.Answers))}, len(q.Answers))}
	return q
}

// tabulate gives the event its table.
func (b *baseEvent) tabulate() error {
	questions, t, classes := slices.Clone(b.Tree.Questions()), &classTable{}, 1
	for level, q := range questions {
		needed := b.varies[level]
		for later, other := range questions {
			needed = needed || b.varies[later] && slices.Contains(other.Given, q.Name)
		}
		if needed {
			t.levels, classes = append(t.levels, level), classes*len(q.Answers)
		}
	}
	for level, varies := range b.varies {
		if varies {
			questions[level] = even(questions[level])
		}
	}
	fixed, err := eventtree.New(questions...)
	if err != nil {
		return err
	}
	rows := make([]plainRisk, classes)
	spectra, once := make([]fn.Spectrum, classes), *b.Event
	// Each question of a class is even, here or in reweigh. This frequency takes that back.
	once.Tree, once.Frequency = fixed, float64(classes)
	once.Walk(func(_ int, path eventtree.Path, probability float64, toll *risk.Toll) {
		class := 0
		for _, level := range t.levels {
			class = class*len(questions[level].Answers) + path[level]
		}
		rows[class].frequency += probability
		rows[class].deaths += probability * toll.Deaths
		toll.AddTo(&spectra[class], probability)
	})
	width := 0
	for class := range rows {
		rows[class].curve = frequenciesOf(spectra[class].Curve(), b.Group)
		width = max(width, 2+len(rows[class].curve))
	}
	t.rows = blas64.General{Rows: classes, Cols: width, Stride: width, Data: make([]float64, classes*width)}
	for class, row := range rows {
		copy(t.rows.Data[class*width:], append([]float64{row.frequency, row.deaths}, row.curve...))
	}
	b.table = t
	return nil
}

// classWeights holds the probability of each class under some questions. The events of a job mostly share them.
type classWeights struct {
	questions []eventtree.Question
	weights   []float64
}

func sameProbabilities(p, q eventtree.Question) bool {
	return p.Name == q.Name && slices.Equal(p.Given, q.Given) && slices.EqualFunc(p.Probabilities, q.Probabilities, slices.Equal)
}

// reweigh adds the risk of an event that differs from this one in probabilities alone. It reports
// false, and adds nothing, if the table does not cover those.
func (b *baseEvent) reweigh(e *risk.Event, sum *plainRisk, last *classWeights) bool {
	if b.table == nil {
		return false
	}
	for level, varies := range b.varies {
		if !varies && b.differs(e, level) {
			return false
		}
	}
	questions := make([]eventtree.Question, len(b.table.levels))
	for i, level := range b.table.levels {
		if questions[i] = e.Tree.Questions()[level]; !b.varies[level] {
			questions[i] = even(questions[i])
		}
	}
	if last.weights == nil || !slices.EqualFunc(questions, last.questions, sameProbabilities) {
		classes, err := eventtree.New(questions...)
		if err != nil {
			return false // a question has come to depend on one that was summed out
		}
		last.questions, last.weights = questions, last.weights[:0]
		classes.Walk(len(questions), func(_ eventtree.Path, probability float64) { last.weights = append(last.weights, probability) })
	}
	vector := func(data []float64) blas64.Vector { return blas64.Vector{N: len(data), Data: data, Inc: 1} }
	own := make([]float64, b.table.rows.Cols)
	blas64.Gemv(blas.Trans, 1, b.table.rows, vector(last.weights), 0, vector(own))
	sum.add(&plainRisk{own[0], own[1], own[2:]}, e.Frequency)
	return true
}
