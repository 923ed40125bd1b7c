// Package distinct keeps short lists free of repeats, in the order in which their items came.
package distinct

import "slices"

// Append adds to a list those of some items that it lacks.
func Append[S ~[]E, E comparable](list S, items ...E) S {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
