package batch

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// An Executor has simulations computed elsewhere.
type Executor interface {
	// Execute has Unpack called on each parcel, and hands what it returns to done, once for each and
	// one at a time. It returns nil only if that has happened for all.
	Execute(ctx context.Context, parcels []Parcel, done func(i int, answer []byte) error) error
}

// Parcel is the work at one site. Equal work has equal Content.
type Parcel struct {
	Content []byte
	Flows   int
}

// packed is the content of a parcel.
type packed struct {
	Site    *physics.Site
	Escapes []*egress.Escape
	Flows   []packedFlow
}

type packedFlow struct {
	Scenario *flow.Scenario
	// Escapes holds places in the parcel's list.
	Escapes []int
}

// unpacked is the answer to a parcel: the outcomes of all escapes in order, or the flow that failed.
type unpacked struct {
	Outcomes []egress.Outcome
	Failure  *Failure
}

func (s *site) pack() Parcel {
	p, places := packed{Site: s.Site}, map[int]int{}
	for _, f := range s.pending {
		own := packedFlow{Scenario: f.scenario}
		for _, e := range f.escapes {
			if _, ok := places[e.number]; !ok {
				places[e.number], p.Escapes = len(p.Escapes), append(p.Escapes, e.escape)
			}
			own.Escapes = append(own.Escapes, places[e.number])
		}
		p.Flows = append(p.Flows, own)
	}
	return Parcel{[]byte(Key(p)), len(p.Flows)}
}

// open is the reverse of pack. The run of each flow is its place in the parcel.
func (p *packed) open() *site {
	s := newSite(p.Site, "")
	for i, own := range p.Flows {
		f := &distinctFlow{scenario: own.Scenario, run: i}
		for _, place := range own.Escapes {
			f.escapes = append(f.escapes, &distinctEscape{escape: p.Escapes[place]})
		}
		s.pending = append(s.pending, f)
	}
	return s
}

// Unpack computes the content of a parcel that the same version of the model has made. A simulation
// that fails is part of the answer, since it would fail again.
func Unpack(ctx context.Context, content []byte, simulator *physics.Simulator) ([]byte, error) {
	var p packed
	if err := fromKey(content, &p); err != nil {
		return nil, err
	}
	s := p.open()
	var answer unpacked
	for flows := range slices.Chunk(s.pending, kernel.Lanes) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if _, err := (task{site: s, flows: flows}).run(simulator); errors.As(err, &answer.Failure) {
			break
		} else if err != nil {
			return nil, err
		}
		for _, f := range flows {
			for _, e := range f.escapes {
				answer.Outcomes = append(answer.Outcomes, e.outcome)
			}
		}
	}
	return []byte(Key(answer)), nil
}

// delegate has the executor carry the plan out.
func (p *plan) delegate(ctx context.Context) error {
	sites := slices.DeleteFunc(slices.Clone(p.sites), func(s *site) bool { return len(s.pending) == 0 })
	parcels := make([]Parcel, len(sites))
	for i, s := range sites {
		parcels[i] = s.pack()
	}
	done := 0
	return p.options.Executor.Execute(ctx, parcels, func(i int, answer []byte) error {
		if err := sites[i].receive(answer); err != nil {
			return err
		}
		sites[i].finish(p.options.Cache)
		if done += parcels[i].Flows; p.options.Progress != nil {
			p.options.Progress(done, p.work.Computed)
		}
		return nil
	})
}

func (s *site) receive(answer []byte) error {
	var u unpacked
	if err := fromKey(answer, &u); err != nil {
		return err
	}
	if u.Failure != nil {
		f := s.pending[u.Failure.Run]
		return &Failure{Order: f.order, Run: f.run, Cause: u.Failure.Cause}
	}
	asked := 0
	for _, f := range s.pending {
		asked += len(f.escapes)
	}
	if asked != len(u.Outcomes) {
		return fmt.Errorf("a task answered %d escapes of %d", len(u.Outcomes), asked)
	}
	deliver(s.pending, u.Outcomes)
	return nil
}
