// Package fn builds F-N curves over whole numbers of deaths.
package fn

import "math"

// Spectrum holds the frequency of events with exactly N deaths, by N. The zero value is empty.
type Spectrum struct {
	exactly []float64
	terms   []float64
}

func (s *Spectrum) reach(n int) {
	if more := n + 1 - len(s.exactly); more > 0 {
		s.exactly = append(s.exactly, make([]float64, more)...)
	}
}

// negligible is the relative size at which the tails of a distribution are cut off.
const negligible = 1e-12

// Add counts events whose toll has a mean, and in which each of a number of people dies with the
// same chance, independently. That number is rounded up, and is at least the mean: so a whole mean
// with as many people is that toll for certain.
func (s *Spectrum) Add(frequency, mean, people float64) {
	if frequency == 0 || mean == 0 {
		return
	}
	n := math.Ceil(max(people, mean))
	if mean == n {
		s.reach(int(n))
		s.exactly[int(n)] += frequency
		return
	}
	// Each binomial term follows from its neighbour, outward from the mode.
	odds, mode := mean/(n-mean), min(math.Floor((n+1)*mean/n), n)
	least := negligible * min(mean, 1)
	terms, sum := s.terms[:0], 0.0
	for k, term := mode, 1.0; k <= n && term > least; k++ {
		terms, sum = append(terms, term), sum+term
		term *= odds * (n - k) / (k + 1)
	}
	upward := len(terms)
	for k, term := mode, 1.0; k > 0 && term > least; k-- {
		term *= k / (odds * (n - k + 1))
		terms, sum = append(terms, term), sum+term
	}
	s.terms = terms

	at, scale := int(mode), frequency/sum
	s.reach(at + upward - 1)
	for i, term := range terms[:upward] {
		s.exactly[at+i] += scale * term
	}
	for i, term := range terms[upward:] {
		s.exactly[at-1-i] += scale * term
	}
}

// Merge adds the events of another spectrum.
func (s *Spectrum) Merge(other *Spectrum) {
	s.reach(len(other.exactly) - 1)
	for n, frequency := range other.exactly {
		s.exactly[n] += frequency
	}
}

// Curve returns pairs of N and the frequency of N or more deaths, for each N from 1 to the largest toll.
// The frequencies sum to the expected deaths.
func (s *Spectrum) Curve() [][2]float64 {
	curve := make([][2]float64, max(len(s.exactly)-1, 0))
	sum := 0.0
	for n := len(curve); n > 0; n-- {
		sum += s.exactly[n]
		curve[n-1] = [2]float64{float64(n), sum}
	}
	return curve
}

// AtLeast returns the frequency of n or more deaths.
func (s *Spectrum) AtLeast(n int) float64 {
	sum := 0.0
	for k := len(s.exactly) - 1; k >= n; k-- {
		sum += s.exactly[k]
	}
	return sum
}

// Reset empties a spectrum, and keeps its memory.
func (s *Spectrum) Reset() { s.exactly = s.exactly[:0] }

// Sum returns the curve of the events of several curves together.
func Sum(curves ...[][2]float64) [][2]float64 {
	longest := 0
	for _, curve := range curves {
		longest = max(longest, len(curve))
	}
	sum := make([][2]float64, 0, longest)
	for _, curve := range curves {
		for i, point := range curve {
			if i == len(sum) {
				sum = append(sum, [2]float64{point[0], 0})
			}
			sum[i][1] += point[1]
		}
	}
	return sum
}
