package optimize

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// world is a model with an outcome for every set.
type world struct {
	Measures
	truth    func(Set) (Screened, Outcome)
	computed map[Set]bool
	work     float64
}

func (w *world) Screen(sets []Set) ([]Screened, error) {
	out := make([]Screened, len(sets))
	for i, s := range sets {
		if out[i], _ = w.truth(s); out[i].Exact {
			w.computed[s] = true
		}
	}
	return out, nil
}

func (w *world) Compute(sets []Set, work, _ float64) ([]Outcome, error) {
	out := make([]Outcome, len(sets))
	for i, s := range sets {
		_, out[i] = w.truth(s)
		w.computed[s] = true
	}
	w.work += work
	return out, nil
}

// randomWorld has outcomes without any order: a measure may raise the risk, and ties are many.
func randomWorld(seed uint64) *world {
	rng := rand.New(rand.NewPCG(seed, 0))
	n := 1 + rng.IntN(8)
	all := make(Measures, n)
	for i := range all {
		all[i].Cost = float64(rng.IntN(6))
		if j := rng.IntN(3 * n); j < n && j != i {
			all[i].Excludes, all[j].Excludes = all[i].Excludes|1<<j, all[j].Excludes|1<<i
		}
		a, b := rng.IntN(n), rng.IntN(n)
		if anyOf := Set(1<<a|1<<b) &^ (1 << i); anyOf != 0 && rng.IntN(4) == 0 {
			all[i].Requires = []Set{anyOf}
		}
	}
	limit, apart := float64(1+rng.IntN(20)), rng.IntN(2) == 0
	return &world{Measures: all, computed: map[Set]bool{}, truth: func(s Set) (Screened, Outcome) {
		own := rand.New(rand.NewPCG(seed, uint64(s)+1))
		outcome := func(risk, use float64) Outcome {
			return Outcome{Risk: risk, Use: use / limit, Sufficient: use <= limit}
		}
		bound, rest := float64(own.IntN(30)), float64(own.IntN(10))
		use := bound
		if apart { // a criterion that is not one of the risk
			use = float64(own.IntN(30))
		}
		screened := Screened{
			Invalid: s != 0 && own.IntN(20) == 0, Exact: rest == 0 && own.IntN(2) == 0, Outcome: outcome(bound, use),
			Shares: []Share{{uint64(s) % 5, 1}}, Own: 0.1,
		}
		return screened, outcome(bound+rest, use+rest)
	}}
}

// exhaustive finds the best and the front by their definitions.
func (w *world) exhaustive() (best *Set, front []Set) {
	risk := func(s Set) float64 { _, o := w.truth(s); return o.Risk }
	var sets []Set
	for s := range Set(1) << len(w.Measures) {
		screened, _ := w.truth(s)
		allowed := !screened.Invalid
		for _, i := range s.Members() {
			allowed = allowed && s&w.Measures[i].Excludes == 0 && (w.Measures[i].Requires == nil || s&w.Measures[i].Requires[0] != 0)
		}
		if allowed {
			sets = append(sets, s)
		}
	}
	slices.SortStableFunc(sets, func(a, b Set) int {
		return cmp.Or(cmp.Compare(w.Cost(a), w.Cost(b)), cmp.Compare(risk(a), risk(b)), len(a.Members())-len(b.Members()))
	})
	for i, s := range sets {
		if _, o := w.truth(s); o.Sufficient && best == nil {
			best = &s
		}
		if !slices.ContainsFunc(sets[:i], func(other Set) bool { return risk(other) <= risk(s) }) {
			front = append(front, s)
		}
	}
	return best, front
}

func same(a, b *Set) bool { return a == b || a != nil && b != nil && *a == *b }

func TestSearchEqualsExhaustiveSearch(t *testing.T) {
	ruledOut, none := 0, 0
	for seed := range uint64(600) {
		w := randomWorld(seed)
		r, err := Search(w.Measures, w, Limits{Work: math.Inf(1), Round: 4, Sets: 256})
		best, front := w.exhaustive()
		if err != nil || !r.BestProven || !r.FrontProven || !same(r.Best, best) || !slices.Equal(r.Front, front) {
			t.Fatalf("seed %d: got %+v, %v; want the front %v", seed, r, err, front)
		}
		if ruledOut += r.RuledOut; best == nil {
			none++
		}
	}
	if ruledOut == 0 || none == 0 {
		t.Errorf("%d sets were ruled out, and %d searches had no sufficient set", ruledOut, none)
	}
}

func TestALimitedSearchClaimsOnlyWhatIsTrue(t *testing.T) {
	kinds := map[[2]bool]int{}
	for seed := range uint64(900) {
		w, limits := randomWorld(seed), Limits{Work: float64(2 + seed%12), Round: 2, Sets: []int{4, 16, 256}[seed%3]}
		r, err := Search(w.Measures, w, limits)
		best, front := w.exhaustive()
		if err != nil || r.BestProven && !same(r.Best, best) || r.FrontProven && !slices.Equal(r.Front, front) || w.work > limits.Work+1e-9 {
			t.Fatalf("seed %d: got %+v, %v after the work %g; want the front %v", seed, r, err, w.work, front)
		}
		for _, s := range slices.Concat(r.Front, r.Others) {
			if !w.computed[s] || !w.allows(s) {
				t.Fatalf("seed %d: the set %b was not computed, or breaks a rule", seed, s)
			}
		}
		kinds[[2]bool{r.BestProven, r.FrontProven}]++
	}
	if len(kinds) < 3 {
		t.Errorf("the searches ended in only these ways: %v", kinds)
	}
}

// productWorld has measures that each take away a part of the risk, and no useful bound.
func productWorld(n int, limit float64) *world {
	rng := rand.New(rand.NewPCG(7, 0))
	all, factors := make(Measures, n), make([]float64, n)
	for i := range all {
		all[i].Cost, factors[i] = 1+9*rng.Float64(), 0.7+0.3*rng.Float64()
	}
	return &world{Measures: all, computed: map[Set]bool{}, truth: func(s Set) (Screened, Outcome) {
		risk := 1.0
		for _, i := range s.Members() {
			risk *= factors[i]
		}
		risk += 0.2
		return Screened{Outcome: Outcome{Sufficient: true}, Shares: []Share{{uint64(s), 1}}}, Outcome{Risk: risk, Use: risk / limit, Sufficient: risk <= limit}
	}}
}

func TestForecastsFindTheBestAmongThousandsWithLittleWork(t *testing.T) {
	for _, listed := range []int{4096, 1500} {
		w := productWorld(12, 0.5)
		r, err := Search(w.Measures, w, Limits{Work: 90, Round: 15, Sets: listed})
		best, front := w.exhaustive()
		found := len(slices.DeleteFunc(slices.Clone(front), func(s Set) bool { return !slices.Contains(r.Front, s) }))
		if err != nil || !same(r.Best, best) || r.BestProven || r.FrontProven || 2*found < len(front) {
			t.Errorf("with %d listed: got %+v, %v, and %d of %d sets on the front", listed, r, err, found, len(front))
		}
	}
}

func TestTheMostMeasures(t *testing.T) {
	w := productWorld(MostMeasures, 0.6)
	if r, err := Search(w.Measures, w, Limits{Work: 150, Round: 30, Sets: 2000}); err != nil || r.Best == nil || r.Listed || r.FrontProven {
		t.Errorf("got %+v, %v", r, err)
	}
}
