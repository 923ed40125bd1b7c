package study

import (
	"fmt"

	"example.com/tunnelrisk/internal/intake"
)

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
func sorted(findings []finding) intake.Faults {
	var faults intake.Faults
	seen := map[intake.Fault]bool{}
	for _, f := range findings {
		fault := intake.Fault{File: f.at.file, Line: f.at.line, Column: f.at.column, Cause: f.cause, Remedy: f.remedy}
		if !seen[fault] {
			seen[fault] = true
			faults = append(faults, fault)
		}
	}
	faults.SortByPlace()
	return faults
}

// findings is the reverse of sorted.
func findings(faults intake.Faults) []finding {
	var all []finding
	for _, f := range faults {
		all = append(all, finding{at: position{file: f.File, line: f.Line, column: f.Column}, cause: f.Cause, remedy: f.Remedy})
	}
	return all
}
