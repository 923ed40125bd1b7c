package study

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/units"
)

// Setting gives the input at a path a single value, written as in a study file.
type Setting struct{ Path, Text string }

// settings returns the changes that make some settings.
func (r *reader) settings(settings []Setting) []change {
	var changes []change
	for _, setting := range settings {
		at := position{file: setting.Path + "=" + setting.Text}
		changes = append(changes, r.changesOf(entry{setting.Path, at, &node{kind: scalarNode, at: at, text: setting.Text}})...)
	}
	return changes
}

// Range returns the valid values of a number in the study without any measure, by its path.
func (s *Study) Range(path string) (units.Range, bool) {
	limits, ok := s.variants.base.ranges[path]
	return limits, ok
}

// Derive works out a case of the study again, or its Base. The settings come first, as --set does, then
// the case's own changes, then further measures. It may be called by many goroutines at once. An error is of type intake.Faults.
func (s *Study) Derive(c Case, settings []Setting, measures ...string) (Case, error) {
	r := newReader()
	first := r.settings(settings)
	c.Measures, c.changes = slices.Clone(c.Measures), slices.Clone(c.changes)
	for _, name := range measures {
		if i := slices.IndexFunc(s.measures, func(m measure) bool { return m.Name == name }); i >= 0 {
			c.Measures, c.changes = append(c.Measures, name), append(c.changes, s.measures[i].changes...)
		} else {
			r.fault(position{}, fmt.Sprintf("unknown measure %q", name), "name one of the study's measures")
		}
	}
	if faults := slices.Concat(r.faults, s.variants.read(&c, append(first, c.changes...)).faults); len(faults) > 0 {
		return Case{}, sorted(faults)
	}
	return c, nil
}
