package main

import (
	"slices"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/safefile"
)

type parameterTable struct {
	Title string
	Rows  []param.Definition
}

func parametersPage(manual) (any, []safefile.File, error) {
	var tables []parameterTable
	for _, m := range methods.All {
		own := slices.DeleteFunc(slices.Clone(m.Parameters), func(d param.Definition) bool {
			return slices.ContainsFunc(method.SharedParameters, func(s param.Definition) bool { return s.Key == d.Key && s.Default == d.Default && s.Source == d.Source })
		})
		tables = append(tables, parameterTable{"Method `" + m.Name + "`", own})
	}
	return append(tables, parameterTable{"All methods", method.SharedParameters}), nil, nil
}
