package study

import (
	"slices"

	"example.com/tunnelrisk/internal/param"
)

// Additions holds the sections of a case beyond its tubes and parameters. Each is nil if the study
// lacks it. They are plain data without maps or places in the file, since cached results are keyed on them.
type Additions struct {
	Goods      *Goods
	Register   *Register
	FaultTrees *FaultTrees
}

// caseKeys holds the top-level keys that a measure or a case can change.
var caseKeys = slices.Concat([]string{"tubes", "cross_passages", "parameters", GoodsKey}, registerKeys, []string{faultTreesKey})

// readAdditions reads them into a case that has its tubes and parameters. base is the study without
// any change, or nil if c is that.
func readAdditions(root object, method string, c, base *Case) {
	c.Goods = readGoods(root, method, c, base)
	c.Register = readRegister(root, method, c, base)
	c.FaultTrees = readFaultTrees(root, c)
}

// Addition returns the name under which a Catalog lists the parameters that a top-level key brings to any method.
func Addition(key string) string { return "+" + key }

// definitions returns the parameters of a method, and those that the study's additions bring.
func (c Catalog) definitions(method string, root object) []param.Definition {
	defs := slices.Clip(c[method])
	for _, key := range caseKeys {
		if root.optional(key).absent() {
			continue
		}
		for _, def := range c[Addition(key)] {
			if !slices.ContainsFunc(defs, func(d param.Definition) bool { return d.Key == def.Key }) {
				defs = append(defs, def)
			}
		}
	}
	return defs
}
