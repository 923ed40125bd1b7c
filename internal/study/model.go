// Package study reads study and scenario files into a validated model that is never changed again.
package study

import (
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/tunnel"
)

// Format is the version of the study and scenario file formats that this program reads.
const Format = 1

// Catalog gives the parameters of each method, by the method's name, and those of each Addition.
type Catalog map[string][]param.Definition

// Study is a study file with its overrides applied and its cases worked out.
type Study struct {
	Title, Method string
	// SHA256 is the checksum of the file, followed by any overrides and tables.
	SHA256 string
	// Overrides holds the PATH=VALUE pairs that were applied before the cases.
	Overrides []string
	Measures  []Measure
	// DiscountRate is not nil if any measure has a cost.
	DiscountRate *float64
	// Uncertain lists the inputs that the study gives a distribution.
	Uncertain []Uncertain
	// Fields lists the files of imported 3D fields.
	Fields []Reference
	// Base is the study without any measure. It has no name.
	Base Case
	// Cases is in the order of the file, and has at least one entry.
	Cases []Case
	// Warnings are about input that is valid but doubtful. Each starts with file:line:column.
	Warnings []string
	// Definitions holds those of the parameters of each case, in their order.
	Definitions []param.Definition
	// Files gives the files that the study names.
	Files *intake.Files

	variants *variants
	measures []measure
}

// Measure is a named change to the study.
type Measure struct {
	Name, Title string
	// Changes holds what the measure sets, each as "path: value".
	Changes []string
	// Cost is nil if the study gives none.
	Cost *Cost
	// Alone is the study with only this measure and those that it requires. It has the measure's name. It is the zero Case
	// for a measure that is valid only on top of another; such a measure never has a Cost.
	Alone Case
}

// Cost is in euros, and Life in years. Life is 0 if it was left out, which an investment forbids.
type Cost struct{ Investment, RunningPerYear, Life float64 }

// Reference is a file that the study names, with the place where it does.
type Reference struct {
	// Name is as written, and Path is that taken from the study's own folder.
	Name, Path   string
	File         string
	Line, Column int
}

// Case is one variant of the tunnel.
type Case struct {
	Name, Title string
	// Reference asks the method to take the departures from its guideline out of Tubes.
	Reference bool
	Measures  []string
	// OwnChanges says that the case has a `set` of its own, beside its measures.
	OwnChanges bool
	Tubes      []*tunnel.Tube
	// Inputs lists every value but the parameters, with the defaults of keys left out.
	Inputs     []param.Value
	Parameters param.Set
	Additions

	// changes holds what the case's measures and its own `set` change.
	changes []change
}

// AllTubes returns the tubes of the road, followed by those of the railway.
func (c *Case) AllTubes() []*tunnel.Tube {
	if c.Register == nil || c.Register.Railway == nil {
		return slices.Clip(c.Tubes)
	}
	return slices.Concat(c.Tubes, c.Register.Railway.Tubes)
}
