// Package compare sets the cases of a study side by side, for the tables and figures of a report.
package compare

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/results"
)

// Study is the results of a study, with the parts that its cases play in a report.
type Study struct {
	*results.Results
	// Language is that of the report.
	lang.Language
	// Reference is nil where no reference case ran.
	Reference *results.Case
	// Focus is the case that a report shows in most detail: the first without changes that is
	// not the reference, or the nearest to that. It is nil only where there are no cases.
	Focus *results.Case
	// Hazards holds the names of the hazards of all cases, in order of appearance.
	Hazards []string
}

// New finds the reference case, the case in focus and the hazards.
func New(r *results.Results, l lang.Language) *Study {
	s := &Study{Results: r, Language: l}
	for i := range r.Cases {
		c := &r.Cases[i]
		if s.Reference == nil && c.Verdict == results.Reference {
			s.Reference = c
		}
		if s.Focus == nil || distance(c) < distance(s.Focus) {
			s.Focus = c
		}
		for _, h := range c.Hazards {
			s.Hazards = distinct.Append(s.Hazards, h.Name)
		}
	}
	return s
}

// distance ranks how far a case is from the tunnel as the study describes it.
func distance(c *results.Case) int {
	switch {
	case c.Verdict == results.Reference:
		return 2
	case len(c.Measures) > 0 || len(c.Changed) > 0:
		return 1
	}
	return 0
}

// Hazard returns the named hazard of a case, or nil if the case is nil or lacks it.
func Hazard(c *results.Case, name string) *results.Hazard {
	if c == nil {
		return nil
	}
	for i := range c.Hazards {
		if c.Hazards[i].Name == name {
			return &c.Hazards[i]
		}
	}
	return nil
}

// Scope is the part of the risk that a column or a panel shows: one hazard, or the total.
type Scope struct {
	Name  string
	Total bool
}

// Scopes returns each hazard and then the total.
func (s *Study) Scopes() []Scope { return scopesOf(s.Hazards) }

func scopesOf(hazards []string) []Scope {
	scopes := make([]Scope, 0, len(hazards)+1)
	for _, name := range hazards {
		scopes = append(scopes, Scope{Name: name})
	}
	return append(scopes, Scope{Name: "total", Total: true})
}

// Of returns this part of a case's risk, or nil if the case is nil or lacks it.
func (s Scope) Of(c *results.Case) *results.Risk {
	if c != nil && s.Total {
		return &c.Total
	}
	if h := Hazard(c, s.Name); h != nil {
		return &h.Risk
	}
	return nil
}

// Split picks one of the ways in which a hazard is split into parts.
type Split func(*results.Hazard) []results.Part

// BySize splits a hazard by the size of the fire.
func BySize(h *results.Hazard) []results.Part { return h.BySize }

// ByCause splits a hazard by the cause of the fire.
func ByCause(h *results.Hazard) []results.Part { return h.ByCause }

// PartNames returns the names of the parts of a hazard in all cases, in order of appearance.
func (s *Study) PartNames(hazard string, split Split) []string {
	var names []string
	for i := range s.Cases {
		h := Hazard(&s.Cases[i], hazard)
		if h == nil {
			continue
		}
		for _, p := range split(h) {
			names = distinct.Append(names, p.Name)
		}
	}
	return names
}

// Part returns the named part of a hazard, or nil if the hazard is nil or lacks it.
func Part(h *results.Hazard, split Split, name string) *results.Part {
	if h == nil {
		return nil
	}
	parts := split(h)
	for i := range parts {
		if parts[i].Name == name {
			return &parts[i]
		}
	}
	return nil
}

// MeasureTitles returns what the measures of a case are called in full.
func (s *Study) MeasureTitles(c *results.Case) []string {
	titles := slices.Clone(c.Measures)
	for i, name := range c.Measures {
		for _, m := range s.Measures {
			if m.Name == name && m.Title != "" {
				titles[i] = m.Title
			}
		}
	}
	return titles
}

// OwnChanges returns the keys that a case sets differently from the study and that none of its
// measures accounts for.
func (s *Study) OwnChanges(c *results.Case) []string {
	var paths []string
	for _, m := range s.Measures {
		if slices.Contains(c.Measures, m.Name) {
			for _, change := range m.Changes {
				path, _, _ := strings.Cut(change, ": ")
				paths = append(paths, path)
			}
		}
	}
	var keys []string
	for _, v := range c.Changed {
		if !slices.ContainsFunc(paths, func(path string) bool { return under(v.Key, path) || under(path, v.Key) }) {
			keys = append(keys, v.Key)
		}
	}
	return keys
}

// under reports whether a dotted key is a path, or lies beneath it.
func under(key, path string) bool {
	rest, found := strings.CutPrefix(key, path)
	return found && (rest == "" || rest[0] == '.' || rest[0] == '[')
}

// HasOptions reports whether some measure or package is set against its cost.
func (s *Study) HasOptions() bool {
	return s.CostEffectiveness != nil && len(s.CostEffectiveness.Options) > 0
}

// ClassName returns the words for a class of cost-effectiveness.
func (s *Study) ClassName(class string) string { return s.Stored(strings.ReplaceAll(class, "-", " ")) }
