package study

import (
	"fmt"

	"example.com/tunnelrisk/internal/intake"
)

// The faults of a study are those of any input.
type (
	// Fault is one mistake in the input.
	Fault = intake.Fault
	// Faults is the error for bad input.
	Faults = intake.Faults
)

// NewFault returns the error for one mistake that has no place in a file, such as a wrong flag.
func NewFault(cause, remedy string) Faults { return intake.NewFault(cause, remedy) }

// position is where a key or a value was written.
type position struct {
	file         string
	line, column int
	// author names the measure or case that set the value. It is empty for the study itself.
	author string
}

// String names the position within a message about the same file.
func (p position) String() string {
	if p.line == 0 {
		return p.file
	}
	return fmt.Sprintf("line %d", p.line)
}

// finding is a fault or a warning, with the dotted path of the input that it is about.
type finding struct {
	at                  position
	path, cause, remedy string
}

// sorted returns findings as Faults, in the order of their positions and without repeats.
func sorted(findings []finding) Faults {
	var faults Faults
	seen := map[Fault]bool{}
	for _, f := range findings {
		fault := Fault{File: f.at.file, Line: f.at.line, Column: f.at.column, Cause: f.cause, Remedy: f.remedy}
		if !seen[fault] {
			seen[fault] = true
			faults = append(faults, fault)
		}
	}
	faults.SortByPlace()
	return faults
}

// findings is the reverse of sorted.
func findings(faults Faults) []finding {
	var all []finding
	for _, f := range faults {
		all = append(all, finding{at: position{file: f.File, line: f.Line, column: f.Column}, cause: f.Cause, remedy: f.Remedy})
	}
	return all
}

// Suggest returns the remedy for a name that is not among the known ones.
func Suggest(name string, known []string) string { return intake.Suggest(name, known) }
