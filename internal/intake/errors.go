package intake

import (
	"cmp"
	"errors"
	"slices"
)

// FaultsOf returns the faults of an error, and nil for nil. Any other error becomes one fault without a place.
func FaultsOf(err error) Faults {
	if faults, ok := errors.AsType[Faults](err); ok || err == nil {
		return faults
	}
	return Faults{{Cause: err.Error()}}
}

// SortByPlace orders the faults of one file by line and column. Those at one place keep their order.
func (f Faults) SortByPlace() {
	slices.SortStableFunc(f, func(a, b Fault) int { return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column)) })
}
