// Package fds exchanges fires in a tube with the Fire Dynamics Simulator (FDS). WriteInput writes
// the input file for a scenario, and ReadProfiles reduces a run's output to what an escape needs.
//
// FDS's x is the chainage, y runs across the tube, and z is up from the road. The gradient tilts
// gravity, and not the tube. Bad input to either gives intake.Faults.
package fds

import (
	"fmt"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/intake"
)

// The edge of a cell in m, and the number of meshes, where the user names none.
const (
	DefaultCell   = 0.5
	DefaultMeshes = 4
)

// findings collects faults and warnings, each of them once.
type findings struct {
	// file is named in the faults that name no other.
	file     string
	faults   intake.Faults
	warnings []string
}

func (f *findings) fault(remedy, cause string, args ...any) {
	f.add(intake.Fault{File: f.file, Cause: fmt.Sprintf(cause, args...), Remedy: remedy})
}

func (f *findings) add(faults ...intake.Fault) { f.faults = distinct.Append(f.faults, faults...) }

// warn ignores an empty text.
func (f *findings) warn(text string) {
	if text != "" {
		f.warnings = distinct.Append(f.warnings, text)
	}
}

func (f *findings) err() error {
	if len(f.faults) == 0 {
		return nil
	}
	return f.faults
}

// within reports whether x is a number from low to high.
func within(x, low, high float64) bool { return x >= low && x <= high }
