package inventory

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
)

// Study is the case of a study that gives a tunnel its tubes.
type Study struct {
	study.Case
	study *study.Study
}

// Parameters returns a copy of a set, with the values in which the study departs from its method.
func (s *Study) Parameters(base param.Set) param.Set {
	set := slices.Clone(base)
	defaults := study.Defaults(s.study.Definitions)
	for i, own := range s.Case.Parameters {
		at := slices.IndexFunc(set, func(v param.Value) bool { return v.Key == own.Key })
		if at >= 0 && (own.Origin == param.Study || own.SI != defaults[i].SI) {
			set[at] = own
		}
	}
	return set
}

// readStudy gives a tunnel the study that its row names, with that study's length and traffic.
// It reports false after a fault.
func (r *reader) readStudy(s *Structure) bool {
	cell, caseCell := s.row.Cell("study"), s.row.Cell("case")
	switch {
	case cell.Empty() && !caseCell.Empty():
		caseCell.Fail("the row names a case, but no study", "name the study, or take the case out")
		return false
	case cell.Empty():
		return true
	case s.Kind == Bridge:
		cell.Fail("a bridge cannot have a study", "take it out, or make the row a tunnel")
		return false
	}
	loaded := r.loadStudy(s)
	if loaded == nil {
		return false
	}
	c, names := loaded.Base, []string(nil)
	for _, known := range loaded.Cases {
		if !known.Reference {
			names = append(names, known.Name)
		}
		if known.Name == caseCell.Text {
			c = known
		}
	}
	if !caseCell.Empty() && !slices.Contains(names, caseCell.Text) {
		caseCell.Fail(fmt.Sprintf("the study has no case %q, other than as a reference", caseCell.Text), intake.Suggest(caseCell.Text, names))
		return false
	}
	var length, aadt float64
	for _, t := range c.Tubes {
		length, aadt = max(length, t.Length()), aadt+t.Traffic.AADT
	}
	if aadt == 0 {
		cell.Fail("the study has no road traffic", "name the study of a road tunnel")
		return false
	}
	s.Study = &Study{c, loaded}
	r.takeFromStudy(s, length, aadt)
	return true
}

func (r *reader) loadStudy(s *Structure) *study.Study {
	cell := s.row.Cell("study")
	path := intake.Beside(filepath.Dir(r.File), cell.Text)
	loaded, tried := r.studies[path]
	if !tried {
		var err error
		if loaded, err = study.LoadFrom(r.files, path, nil, r.catalog); err != nil {
			r.fail(err)
		}
		r.studies[path] = loaded
	}
	if loaded == nil {
		cell.Fail(fmt.Sprintf("the study %s cannot be used", path), "mend the faults listed for it")
	}
	return loaded
}

// takeFromStudy replaces what the row says of the tube, and warns where that makes a difference.
func (r *reader) takeFromStudy(s *Structure, length, aadt float64) {
	own := &layer{}
	own.add(slot{input: Length}, length)
	own.add(slot{input: AADT}, aadt)
	own.add(slot{input: Tubes}, float64(len(s.Study.Tubes)))
	for _, e := range s.layers[0].values {
		v, inStudy := own.get(e.input, Everywhere)
		switch cell := s.row.Cell(e.key()); {
		case !e.input.ShapesTube():
			own.add(e.slot, e.v)
		case !inStudy:
			r.warn(cell.Fault("it has no effect, as the study describes the tubes", "change the study instead"))
		case math.Abs(v-e.v) > 0.01*v:
			r.warn(cell.Fault("the study has "+e.input.Format(v)+", and that counts", "make the two agree"))
		}
	}
	s.layers[0] = own
}
