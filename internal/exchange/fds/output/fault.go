// Package output reads the files that the Fire Dynamics Simulator (FDS) writes: the .smv index,
// .sf slices, and the _devc.csv and _hrr.csv tables. It knows nothing of tunnels.
package output

import (
	"fmt"

	"example.com/tunnelrisk/internal/intake"
)

// copyAgain is the remedy for a file that is not as FDS wrote it.
const copyAgain = "copy the file again as FDS wrote it, or repeat the run"

// bad returns the error for one fault. The line is 0 for a fault that has none.
func bad(file string, line int, remedy, cause string, args ...any) error {
	return intake.Faults{{File: file, Line: line, Column: min(line, 1), Cause: fmt.Sprintf(cause, args...), Remedy: remedy}}
}

func unreadable(file string, err error) error {
	faults := intake.Unreadable(file, err)
	faults[0].Remedy += ", and keep all files of a run in the folder of its .smv file"
	return faults
}
