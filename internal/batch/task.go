package batch

import (
	"errors"
	"slices"

	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/physics/flow"
)

// task is one batch of flows. If kept is not nil, it holds their fields, and only their escapes are left to do.
type task struct {
	site  *site
	flows []*distinctFlow
	kept  *keptFields
}

// run gives the escapes of a task their outcomes, and returns the fields that they went through.
func (t task) run(s *physics.Simulator) (fields *flow.Fields, err error) {
	lanes := t.lanes()
	if t.kept != nil {
		fields = t.kept.fields
	} else {
		fields, err = s.Flows(t.site.prepared(), lanes)
	}
	var outcomes []egress.Outcome
	if err == nil {
		outcomes, err = s.Escapes(fields, &t.site.People, lanes)
	}
	if failure, ok := errors.AsType[*flow.Failure](err); ok {
		f := t.flows[slices.IndexFunc(lanes, func(l physics.Lane) bool { return l.Number == failure.Lane })]
		return nil, &Failure{Order: f.order, Run: f.run, Cause: failure.Cause}
	} else if err != nil {
		return nil, err
	}
	deliver(t.flows, outcomes)
	return fields, nil
}

func (t task) lanes() []physics.Lane {
	lanes := make([]physics.Lane, len(t.flows))
	for i, f := range t.flows {
		lane := &lanes[i]
		if lane.Scenario, lane.Number = f.scenario, i; t.kept != nil {
			lane.Number = f.lane
		}
		for _, e := range f.escapes {
			if lane.Escapes = append(lane.Escapes, e.escape); e.sides != nil {
				lane.Sides = append(lane.Sides, e.sides)
			}
		}
	}
	return lanes
}

// deliver gives the escapes of some flows their outcomes.
func deliver(flows []*distinctFlow, outcomes []egress.Outcome) {
	for _, f := range flows {
		for _, e := range f.escapes {
			e.outcome, outcomes = outcomes[0], outcomes[1:]
		}
	}
}
