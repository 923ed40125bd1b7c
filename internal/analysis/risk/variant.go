package risk

import (
	"fmt"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/tunnel"
)

// Variant is a case with the tubes that it really has: in a reference case, the reference tubes.
type Variant struct {
	study.Case
	// Departures holds those from each rule of the guideline.
	Departures [][]string
	Derived    []param.Value
	warnings   []string
}

// NewVariant returns a case as a method sees it.
func NewVariant(m *method.Method, c study.Case) *Variant {
	if c.Reference {
		c = Mended(c, m.Guideline)
	}
	v := &Variant{Case: c, Departures: make([][]string, len(m.Guideline))}
	for _, t := range c.Tubes {
		named := func(text string) string { return fmt.Sprintf("tube %s: %s", t.Name, text) }
		_, departures := method.Mended(t, c.Parameters, m.Guideline)
		for rule, list := range departures {
			for _, d := range list {
				v.Departures[rule] = append(v.Departures[rule], named(d))
			}
		}
		derived, warnings := m.Review(t, c.Parameters)
		for _, value := range derived {
			value.Key = "tubes." + t.Name + "." + value.Key
			v.Derived = append(v.Derived, value)
		}
		for _, w := range warnings {
			v.warnings = append(v.warnings, named(w))
		}
	}
	return v
}

// Mended returns a case whose tubes keep some rules.
func Mended(c study.Case, rules []method.Rule) study.Case {
	tubes := make([]*tunnel.Tube, len(c.Tubes))
	for i, t := range c.Tubes {
		tubes[i], _ = method.Mended(t, c.Parameters, rules)
	}
	c.Tubes = tubes
	return c
}

// ChooseCases returns the variants of the wanted cases, or of all.
func ChooseCases(s *study.Study, wanted ...string) ([]*Variant, intake.Faults) {
	cases, faults := Choose("case", s.Cases, func(c study.Case) string { return c.Name }, wanted)
	variants := make([]*Variant, len(cases))
	for i, c := range cases {
		variants[i] = NewVariant(methods.Of(s), c)
	}
	return variants, faults
}

// CaseFor returns the case of that name, or the study without any measure if the name is empty.
// A scenario file is read against it.
func CaseFor(s *study.Study, name string) (*study.Case, error) {
	if name == "" {
		return &s.Base, nil
	}
	variants, faults := ChooseCases(s, name)
	if faults != nil {
		return nil, faults
	}
	return &variants[0].Case, nil
}
