// Package criticality ranks bridges and tunnels by the SKRIBT procedure: it evaluates users, structure
// and traffic for each initiating event, grades them, and weighs the grades.
package criticality

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"

	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/parallel"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/tunnel"
)

// ranker holds what all structures of an inventory share.
type ranker struct {
	*inventory.Inventory
	people  *people
	classes *classes
	// left is the capacity that each kind of closure leaves.
	left [3]float64

	bores    []*bore
	boreOf   map[string]*bore
	closures closures
}

// Rank evaluates an inventory that was read with Parameters. The result lacks the program's version.
func Rank(ctx context.Context, inv *inventory.Inventory, o batch.Options) (*results.Ranking, error) {
	p := inv.Settings.Parameters
	r := &ranker{
		Inventory: inv, people: peopleOf(p), classes: classesOf(p),
		left:   [3]float64{inventory.Open: 1, inventory.Partial: p.Get("partial_capacity")},
		boreOf: map[string]*bore{}, closures: closures{byKey: map[string]*closure{}},
	}
	// Each structure as it stands comes first among its subjects.
	subjects := make([][]*subject, len(inv.Structures))
	for i, s := range inv.Structures {
		if s.Complete {
			subjects[i] = append(subjects[i], r.plan(s, inventory.Option{Study: s.Study}))
		}
		for _, option := range s.Options {
			subjects[i] = append(subjects[i], r.plan(s, option))
		}
	}
	warnings, err := r.closures.solve(ctx, inv.Settings.Roads, o.Workers)
	if err != nil {
		return nil, err
	}
	work, err := simulate(ctx, r.bores, o)
	if err != nil {
		return nil, err
	}
	err = parallel.For(ctx, o.Workers, len(subjects), func(_, i int) error {
		for _, s := range subjects[i] {
			r.evaluate(s)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	out := r.describe()
	out.Warnings = append([]string{}, slices.Concat(inv.Warnings, warnings).Lines()...)
	out.Work = results.RankingWork{Tubes: len(r.bores), Closures: len(r.closures.all), FlowRuns: work.Computed, CacheHits: work.Cached, Kernel: o.Kernel.Name()}
	if err := r.order(ctx, out, subjects, o.Workers); err != nil {
		return nil, err
	}
	out.Roads = roadsOf(inv.Settings.Roads, out.Structures)
	return out, nil
}

// plan returns a subject, and notes the simulations and closures that it needs.
func (r *ranker) plan(structure *inventory.Structure, option inventory.Option) *subject {
	s := &subject{View: inventory.View{Structure: structure, Measure: option.Measure}}
	switch {
	case option.Study != nil:
		s.bores = r.share(s.ID, option.Study.Tubes, option.Study.Parameters(r.Settings.Parameters))
	case s.Kind == inventory.Tunnel:
		s.bores = r.share(s.ID, tubesOf(&s.View), r.Settings.Parameters)
	}
	for _, e := range inventory.Events[s.Kind] {
		if s.Weight(e) == 0 {
			continue
		}
		for _, b := range s.bores {
			if isSimulated(e) {
				b.tolls[e] = toll{}
			}
		}
		switch kind := r.classes.closure(&s.View, e).closure; {
		case kind == inventory.Open || s.losses[kind] != nil:
		case s.Links != nil:
			s.losses[kind] = r.closures.of(structure, r.left[kind])
		default:
			s.losses[kind] = statedLoss(&s.View, r.left[kind])
		}
	}
	return s
}

// share returns a bore for each tube, and the same one for equal tubes.
func (r *ranker) share(owner string, tubes []*tunnel.Tube, p param.Set) []*bore {
	values := make([]float64, len(p))
	for i := range p {
		values[i] = p[i].SI
	}
	var bores []*bore
	for _, t := range tubes {
		key := batch.Key(t, values)
		if r.boreOf[key] == nil {
			r.boreOf[key] = &bore{tube: t, parameters: p, people: peopleOf(method.ForTube(t, p)), owner: owner, tolls: map[*inventory.Event]toll{}}
			r.bores = append(r.bores, r.boreOf[key])
		}
		bores = append(bores, r.boreOf[key])
	}
	return bores
}

func (r *ranker) weights() [3]float64 {
	w := &r.Settings.Weights
	return [3]float64{w[0].SI, w[1].SI, w[2].SI}
}

// order gives the ranking its structures and measures.
func (r *ranker) order(ctx context.Context, out *results.Ranking, subjects [][]*subject, workers int) error {
	out.Structures = make([]results.Structure, len(subjects))
	var ranked []*subject
	var entries []*results.Structure
	for i, s := range r.Structures {
		entry := &out.Structures[i]
		*entry = results.Structure{ID: s.ID, Name: s.Name, Kind: inventory.KindNames[s.Kind], Type: s.Type, Screened: s.Screened, Rule: s.Rule}
		if latitude, ok := s.Stated(inventory.Latitude, inventory.Everywhere); ok {
			longitude, _ := s.Stated(inventory.Longitude, inventory.Everywhere)
			entry.Coordinates = &[2]float64{longitude, latitude}
		}
		if s.Complete {
			entry.Criticality = &subjects[i][0].criticality
		}
		if s.Screened == "" {
			ranked, entries = append(ranked, subjects[i][0]), append(entries, entry)
		}
	}
	varied := variedWeights(r.weights(), out.WeightSpread)
	others := make([][]int, len(varied))
	err := parallel.For(ctx, workers, len(varied), func(_, i int) error {
		others[i], _ = ranksUnder(ranked, varied[i])
		return nil
	})
	if err != nil {
		return err
	}
	ranks, f := ranksUnder(ranked, r.weights())
	for i, entry := range entries {
		entry.Rank, entry.BestRank, entry.WorstRank = ranks[i], ranks[i], ranks[i]
		// The field rises, so the next in line stands before this rank's place in it.
		next := len(f) - ranks[i] - 1
		entry.Tied = next >= 0 && f[next] == entry.Score
		for _, other := range others {
			entry.BestRank, entry.WorstRank = min(entry.BestRank, other[i]), max(entry.WorstRank, other[i])
		}
	}
	for _, own := range subjects {
		for i := 1; i < len(own); i++ {
			out.Measures = append(out.Measures, protection(own[i], own[0], f))
		}
	}
	sortStructures(out.Structures)
	sortProtections(out.Measures)
	return nil
}

// describe returns a ranking with the settings that it rests on.
func (r *ranker) describe() *results.Ranking {
	s := r.Settings
	out := &results.Ranking{
		Format: results.Format, InputSHA256: r.SHA256, Title: cmp.Or(s.Title, filepath.Base(r.File)), Measures: []results.Protection{},
		Weights: described(s.Weights[:]), WeightSpread: s.Parameters.Get("weight_spread"),
		Defaults: described(s.Defaults()), Parameters: described(s.Parameters),
	}
	if s.File != "" {
		out.SettingsFile = filepath.Base(s.File)
	}
	if s.Roads != nil {
		out.NetworkSHA256 = s.Roads.SHA256
	}
	for i := range out.Weights {
		out.Weights[i].Number = s.Weights[i].SI
	}
	for _, g := range s.Gradings {
		out.Gradings = append(out.Gradings, results.Grading{Name: g.Name, Scale: g.Scale, Points: slices.Clone(g.Points), Origin: string(g.Origin)})
	}
	return out
}

func described(values []param.Value) []results.RankingValue {
	out := make([]results.RankingValue, len(values))
	for i, v := range values {
		out[i] = results.RankingValue{Key: v.Key, Value: v.Text, Origin: string(v.Origin)}
	}
	return out
}
