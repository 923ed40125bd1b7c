// Package methods lists the methods, and says which of them and of their hazards a study has.
package methods

import (
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/adr"
	"example.com/tunnelrisk/internal/method/b183"
	"example.com/tunnelrisk/internal/method/b66"
	"example.com/tunnelrisk/internal/method/ora"
	"example.com/tunnelrisk/internal/study"
)

// All lists the methods that a study can name.
var All = []*method.Method{b66.Method, b183.Method, adr.Method, ora.Method}

// Catalog returns the parameters of every method, for the reader of study files.
func Catalog() study.Catalog {
	catalog := study.Catalog{
		study.Addition(study.GoodsKey):   adr.Parameters,
		study.Addition(study.HazardsKey): ora.RegisterParameters,
		study.Addition(study.RailKey):    method.TrainParameters,
	}
	for _, m := range All {
		catalog[m.Name] = m.Parameters
	}
	return catalog
}

// Of returns the method of a study that was read with the Catalog.
func Of(s *study.Study) *method.Method {
	return All[slices.IndexFunc(All, func(m *method.Method) bool { return m.Name == s.Method })]
}

// Hazards returns the hazards of a study: those of its method, and those that it adds.
func Hazards(s *study.Study) []method.Hazard {
	m := Of(s)
	hazards := slices.Clip(m.Hazards)
	if s.Base.Goods != nil && m != adr.Method {
		hazards = append(hazards, adr.Hazard)
	}
	return append(hazards, ora.Hazards(s.Base.Register)...)
}
