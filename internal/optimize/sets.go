package optimize

import (
	"math/bits"
	"slices"
)

// MostMeasures is the number of measures that a Set can hold.
const MostMeasures = 64

// Set has bit i if it holds measure i.
type Set uint64

// Members returns the positions of its measures, rising.
func (s Set) Members() []int {
	var members []int
	for ; s != 0; s &= s - 1 {
		members = append(members, bits.TrailingZeros64(uint64(s)))
	}
	return members
}

// Measure is one that a set can hold.
type Measure struct {
	// Cost is not negative.
	Cost float64
	// Excludes must be mutual. A set with this measure needs a member of each of Requires.
	Excludes Set
	Requires []Set
}

// Measures holds those to choose from.
type Measures []Measure

// Cost returns that of a set.
func (all Measures) Cost(s Set) float64 {
	sum := 0.0
	for _, i := range s.Members() {
		sum += all[i].Cost
	}
	return sum
}

// allows reports whether a set keeps the rules.
func (all Measures) allows(s Set) bool { return all.mayAllow(s, 0) }

// mayAllow is allows for a set that may yet gain some measures.
func (all Measures) mayAllow(s, undecided Set) bool {
	return !slices.ContainsFunc(s.Members(), func(i int) bool {
		return s&all[i].Excludes != 0 || slices.ContainsFunc(all[i].Requires, func(anyOf Set) bool { return anyOf&(s|undecided) == 0 })
	})
}

// upTo returns all allowed sets that cost at most so much. It reports false if they are more than most.
func (all Measures) upTo(cost float64, most int) (sets []Set, complete bool) {
	steps := 4 * MostMeasures * most
	var extend func(s Set, next int) bool
	extend = func(s Set, next int) bool {
		switch steps--; {
		case !all.mayAllow(s, ^Set(0)<<next) || all.Cost(s) > cost:
			return true
		case next == len(all):
			sets = append(sets, s)
			return len(sets) <= most
		}
		return steps > 0 && extend(s, next+1) && extend(s|1<<next, next+1)
	}
	if !extend(0, 0) {
		return nil, false
	}
	return sets, true
}

// with returns a set with one measure more, and with the first that fit of those that are then required.
// It loses those that the newcomers exclude. It need not be allowed.
func (all Measures) with(s Set, i int) Set {
	added := Set(0)
	var add func(int)
	add = func(i int) {
		s, added = s&^all[i].Excludes|1<<i, added|1<<i
		for _, anyOf := range all[i].Requires {
			options := (anyOf &^ added).Members()
			if k := slices.IndexFunc(options, func(j int) bool { return all[j].Excludes&added == 0 }); anyOf&s == 0 && k >= 0 {
				add(options[k])
			}
		}
	}
	add(i)
	return s
}

// around returns the allowed sets that have one measure more, one less, or one in place of another.
func (all Measures) around(s Set) []Set {
	sets := []Set{s}
	for _, i := range s.Members() {
		sets = append(sets, s&^(1<<i))
	}
	for _, smaller := range slices.Clone(sets) {
		for i := range all {
			sets = append(sets, all.with(smaller, i))
		}
	}
	return slices.DeleteFunc(sets, func(s Set) bool { return !all.allows(s) })
}
