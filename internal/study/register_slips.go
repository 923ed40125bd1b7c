package study

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/register"
)

// The user names the questions and answers of a hazard's tree, so a mistyped one is valid, and takes
// its share of the events away from every consequence. These warnings find the likely ones.

// writtenQuestion is one of a hazard's own, with the answers of each row as they stand in the file.
type writtenQuestion struct {
	field
	rows [][]field
}

// namedAnswers returns the answers to a question that a consequence or a later question names.
func namedAnswers(h *register.Hazard, question string) (names []string) {
	add := func(when []register.Condition) {
		for _, c := range when {
			if c.Question == question {
				names = append(names, c.Answers...)
			}
		}
	}
	for _, q := range h.Tree {
		for _, row := range q.Rows {
			add(row.When)
		}
	}
	for _, c := range h.Consequences {
		add(c.When)
	}
	return names
}

func (t *hazardTree) warnOfSlips() {
	for _, q := range t.written {
		named := namedAnswers(t.hazard, q.label)
		if named == nil && t.hazard.Simulated() && !slices.Contains(register.Systems, q.label) {
			q.warn(fmt.Sprintf("the question %s does not act on the simulation, and no consequence depends on it", q.label),
				"if it is for a safety system, name it as one: "+intake.Suggest(q.label, register.Systems))
		}
		q.warnOfAnswers(named)
	}
}

// warnOfAnswers tells of each that nothing names, and that is like a named one. Two that were written
// side by side, as minor and major are, differ on purpose.
func (q *writtenQuestion) warnOfAnswers(named []string) {
	for _, row := range q.rows {
		for _, answer := range row {
			if slices.Contains(named, answer.label) {
				continue
			}
			if meant, near := intake.Nearest(answer.label, named); near && !q.sideBySide(answer.label, meant) {
				answer.r.warnings = append(answer.r.warnings, finding{answer.keyAt, answer.path,
					fmt.Sprintf("nothing depends on the answer %q to the question %s", answer.label, q.label), fmt.Sprintf("did you mean %q?", meant)})
			}
		}
	}
}

// sideBySide reports whether a row has two answers, both from the study or both from one change to it.
func (q *writtenQuestion) sideBySide(a, b string) bool {
	return slices.ContainsFunc(q.rows, func(row []field) bool {
		i := slices.IndexFunc(row, func(f field) bool { return f.label == a })
		j := slices.IndexFunc(row, func(f field) bool { return f.label == b })
		return i >= 0 && j >= 0 && row[i].keyAt.file == row[j].keyAt.file && row[i].keyAt.author == row[j].keyAt.author
	})
}
