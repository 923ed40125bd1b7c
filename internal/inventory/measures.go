package inventory

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// Measure changes the inputs of a structure, at a cost.
type Measure struct {
	Name, Title string
	// AnnualCost is in euros, for each structure or, with PerMetre, for each metre of its length.
	AnnualCost float64
	PerMetre   bool

	set, atMost, scale layer
	// targets holds the ids, types and kinds that the measure is appraised for.
	targets []study.Field
	field   study.Field
}

// ShapesTube reports whether the measure changes an input that a study's tubes replace.
func (m *Measure) ShapesTube() bool {
	return slices.ContainsFunc(slices.Concat(m.set.values, m.atMost.values, m.scale.values), func(v value) bool { return v.input.ShapesTube() })
}

var scaleRange = units.MustRange(units.Share, "0 %", "1000 %")

// readChange refuses what would lower a score without protecting anything.
func readChange(f study.Field, in Input) float64 {
	if in == Weight || in == Latitude || in == Longitude {
		f.FailKey("a measure cannot change "+in.Key(), "take it out")
	}
	return readInput(f, in)
}

func readScale(f study.Field, in Input) float64 {
	if in < SuperstructureCost || in == DamageClass || in == Closure || in == Weight {
		f.FailKey(in.Key()+" cannot be scaled", "put it under set or at_most")
	}
	if definitions[in].limits.Dimension == units.Share {
		return f.Quantity(shareRange)
	}
	return f.Quantity(scaleRange)
}

func (s *Settings) readMeasures(doc *study.Document) {
	members := doc.Optional("measures").Members("give each measure a name, with its keys under it")
	rate := 0.0
	if len(members) > 0 || doc.Optional("discount_rate").Given() {
		rate = doc.Required("discount_rate", "2 %").DiscountRate()
	}
	for _, member := range members {
		o := member.Object("title", "for", "set", "at_most", "scale", "cost", "cost_per")
		m := &Measure{Name: member.Key(), Title: cmp.Or(o.Optional("title").Text(), member.Key()), field: member}
		if strings.ContainsAny(m.Name, listSeparators) {
			member.FailKey(fmt.Sprintf("%q cannot be the name of a measure", m.Name), "use only letters, digits, - and _")
		}
		m.set.read(o.Optional("set"), "", readChange)
		m.atMost.read(o.Optional("at_most"), "", readChange)
		m.scale.read(o.Optional("scale"), "", readScale)
		if cost := o.Required("cost", "{ investment: 50000 EUR, life: 20 a }").Cost(); cost != nil {
			m.AnnualCost = cost.Annual(rate)
		}
		m.PerMetre = o.Optional("cost_per").Choice("structure", "metre") == "metre"
		if targets := o.Optional("for"); targets.IsList() {
			m.targets = targets.Items("")
		} else if targets.Given() {
			m.targets = []study.Field{targets}
		}
		s.Measures = append(s.Measures, m)
	}
}

// listSeparators set off the names in a cell with several.
const listSeparators = " ,;+|\n"

func splitList(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(listSeparators, r) })
}

// namedMeasures returns those that a cell lists.
func (s *Settings) namedMeasures(cell table.Cell) []*Measure {
	var named []*Measure
	for _, name := range splitList(cell.Text) {
		if i := slices.IndexFunc(s.Measures, func(m *Measure) bool { return strings.EqualFold(m.Name, name) }); i >= 0 {
			named = append(named, s.Measures[i])
			continue
		}
		var known []string
		for _, m := range s.Measures {
			known = append(known, m.Name)
		}
		cell.Fail(fmt.Sprintf("the settings have no measure %q", name), intake.Suggest(name, known))
	}
	return named
}

// assignMeasures gives each structure the measures that are for it, beside those that its row names.
func (r *reader) assignMeasures() {
	for _, m := range r.Settings.Measures {
		chosen := map[*Structure]bool{}
		for _, target := range m.targets {
			name := target.Text()
			kind, isKind := kinds.word(name)
			layer, one := r.Settings.types[table.Key(name)], r.byID[name]
			if one != nil {
				chosen[one] = true
				continue
			}
			if name != "" && !isKind && layer == nil {
				target.Fail(fmt.Sprintf("%q is no kind, type or id", name), "write bridge, tunnel, the name of a type, or the id of a row")
			}
			for _, s := range r.Structures {
				if s.layers[1] == layer || layer == nil && isKind && s.Kind == Kind(kind) {
					chosen[s] = true
				}
			}
		}
		used := false
		for _, s := range r.Structures {
			if (chosen[s] || slices.Contains(s.named, m)) && s.Complete {
				used = r.addMeasure(s, m) || used
			}
		}
		if !used {
			r.warn(m.field.Fault(fmt.Sprintf("the measure %q is appraised for no structure", m.Name), "list structures under `for`, or name it in the column measures"))
		}
	}
}

// addMeasure reports whether the measure can be appraised. A study's tubes take its own measure of the same name.
func (r *reader) addMeasure(s *Structure, m *Measure) bool {
	option := Option{Measure: m, Study: s.Study}
	if s.Study != nil {
		own := slices.ContainsFunc(s.Study.study.Measures, func(own study.Measure) bool { return own.Name == m.Name })
		switch {
		case own && !slices.Contains(s.Study.Measures, m.Name):
			c, err := s.Study.study.Derive(s.Study.Case, nil, m.Name)
			if err != nil {
				r.fail(err)
				return false
			}
			option.Study = &Study{Case: c, study: s.Study.study}
		case !own && m.ShapesTube():
			r.warn(s.row.Cell("study").Fault(fmt.Sprintf("the measure %q changes the tube, but the study has no measure of that name, so it is not appraised here", m.Name), "add it to the study"))
			return false
		}
	}
	view := &View{Structure: s, Measure: m}
	if s.checkEvents(view, func(Input, string, string) {}) && (s.Study != nil || s.checkTube(view, func(Input, string, string) {})) {
		s.Options = append(s.Options, option)
		return true
	}
	s.row.Cell("id").Fail(fmt.Sprintf("with the measure %q, the inputs of %s are incomplete or do not fit together", m.Name, s.ID), "check what the measure sets")
	return false
}
