package risk

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// FindEndState returns the simulated end state with a name.
func FindEndState(s *study.Study, name string) (*Event, eventtree.Path, error) {
	return find(s, name, func(e *Event) int { return len(e.Tree.Questions()) })
}

// FindFlow returns the flow scenario that a name starts with, as the first end state below it.
func FindFlow(s *study.Study, name string) (*Event, eventtree.Path, error) {
	e, path, err := find(s, name, func(e *Event) int { return e.Simulated.FlowDepth })
	if err != nil {
		return nil, nil, err
	}
	if path = e.firstBelow(path); !detail.FitsFDS(e.Simulated.Site, e.Simulated.Flow(path)) {
		return nil, nil, detail.UnfitForFDS(name)
	}
	return e, path, nil
}

// firstBelow returns the first end state with the flow of a path.
func (e *Event) firstBelow(path eventtree.Path) eventtree.Path {
	whole := make(eventtree.Path, len(e.Tree.Questions()))
	copy(whole, path[:e.Simulated.FlowDepth])
	return whole
}

// find returns the simulated event and the path that a name stands for. The path must reach to a depth.
func find(s *study.Study, name string, depth func(*Event) int) (*Event, eventtree.Path, error) {
	unknown := func(cause string) error {
		return intake.NewFault(fmt.Sprintf("%s is no end state with a simulation: %s", name, cause),
			"copy the name of a simulated end state from the report of this study, and give the same --set")
	}
	parts := strings.Split(name, "/")
	if len(parts) < 3 || parts[0] == "" {
		return nil, nil, unknown("it lacks the case, the tube or the place")
	}
	variants, faults := ChooseCases(s, parts[0])
	if faults != nil {
		return nil, nil, faults
	}
	jobs := JobsOf(s, variants, methods.Hazards(s))
	if err := BuildJobs(context.Background(), jobs, 1); err != nil {
		return nil, nil, err
	}
	var tubes, places []string
	var here []*Event
	for _, j := range jobs {
		for _, e := range j.Events {
			if tubes = distinct.Append(tubes, e.Tube.Name); e.Tube.Name == parts[1] && e.Simulated != nil {
				places = distinct.Append(places, units.Chainage(e.At))
			}
			if e.name == strings.Join(parts[:3], "/") {
				here = append(here, e)
			}
		}
	}
	if _, faults := Choose("tube", tubes, func(name string) string { return name }, parts[1:2]); faults != nil {
		return nil, nil, faults
	}
	if here == nil {
		return nil, nil, unknown(fmt.Sprintf("the place is %s, and must be one of %v", parts[2], places))
	}
	e, path, err := findAmong(here, parts[3:], depth)
	if err != nil {
		return nil, nil, unknown(err.Error())
	}
	return e, path, nil
}

// findAmong returns the one of the events at a place whose tree has a path with some keys.
func findAmong(events []*Event, keys []string, depth func(*Event) int) (found *Event, path eventtree.Path, err error) {
	for level, key := range keys {
		if events, err = answering(events, level, key); err != nil {
			return nil, nil, err
		}
	}
	err = errors.New("its toll is stated, or counted without one")
	for _, e := range events {
		if e.Simulated == nil {
			continue
		}
		own, mismatch := e.Tree.Find(depth(e), keys)
		switch {
		case mismatch != nil:
			err = mismatch
		case found != nil:
			return nil, nil, fmt.Errorf("the hazards %s and %s both have an end state of that name", found.Job.Hazard.Name, e.Job.Hazard.Name)
		default:
			found, path = e, own
		}
	}
	if found == nil {
		return nil, nil, err
	}
	return found, path, nil
}

// answering returns the events that have an answer with a key at a level of their trees.
func answering(events []*Event, level int, key string) ([]*Event, error) {
	var question string
	var known []string
	var rest []*Event
	for _, e := range events {
		if questions := e.Tree.Questions(); level < len(questions) {
			question = questions[level].Name
			for _, a := range questions[level].Answers {
				if known = distinct.Append(known, a.Key); a.Key == key {
					rest = append(rest, e)
				}
			}
		}
	}
	switch {
	case known == nil:
		return nil, fmt.Errorf("it goes on after its last answer, with %q", key)
	case rest == nil:
		return nil, fmt.Errorf("the %s is %q, and must be one of %v", question, key, known)
	}
	return rest, nil
}
