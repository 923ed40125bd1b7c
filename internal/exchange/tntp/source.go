// Package tntp reads road networks and their trips in the format of Transportation Networks for Research.
package tntp

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

// MaxFile is the size of the largest file, in bytes.
const MaxFile = 256 << 20

const (
	// maxFaults ends the reading of a file.
	maxFaults = 200
	// maxWord is longer than any number.
	maxWord = 64
)

// source is a file that is read line by line.
type source struct {
	name, rest string
	line       int
	tags       map[string]word
	words      []word
	// width is the number of values in the row of a link.
	width int
	// grouped says that it has had its warning of thousands separators.
	grouped bool

	faults, warnings intake.Faults
}

// word is a number, a keyword, ":" or ";", and its place.
type word struct {
	text         string
	line, column int
}

// open decodes a file and reads its metadata.
func open(name string, data []byte) *source {
	text, warnings, err := intake.Decode(name, data)
	s := &source{name: name, rest: text, warnings: warnings, tags: map[string]word{}}
	if err != nil {
		s.faults = intake.FaultsOf(err)
		return s
	}
	for s.rest != "" && len(s.tags) < maxFaults && len(s.faults) < maxFaults {
		line, rest, _ := strings.Cut(s.rest, "\n")
		trimmed := strings.TrimSpace(line)
		if trimmed != "" && trimmed[0] != '<' && trimmed[0] != '~' {
			break
		}
		s.rest = rest
		s.line++
		if tag, value, ok := strings.Cut(trimmed, ">"); ok && tag != "" && tag[0] == '<' {
			tag = strings.ToUpper(strings.Join(strings.Fields(tag[1:]), " "))
			value, _, _ = strings.Cut(value, "~")
			value = strings.TrimSpace(value)
			w := word{value, s.line, 1 + max(0, strings.LastIndex(line, value))}
			if first, twice := s.tags[tag]; twice && first.text != value {
				s.fail(w, fmt.Sprintf("<%s> is also on line %d", tag, first.line), "keep one")
			}
			s.tags[tag] = w
		}
	}
	if len(s.tags) == 0 {
		s.fail(word{line: 1}, "this is not a TNTP file: it has no metadata", "start it with lines such as <NUMBER OF ZONES> 24")
	}
	return s
}

// next splits the next line that has any words.
func (s *source) next() bool {
	for s.rest != "" && len(s.faults) < maxFaults {
		var line string
		line, s.rest, _ = strings.Cut(s.rest, "\n")
		line, _, _ = strings.Cut(line, "~")
		s.line++
		s.words = s.words[:0]
		for i := 0; i < len(line); {
			start := i
			for i < len(line) && line[i] > ' ' && line[i] != ':' && line[i] != ';' {
				i++
			}
			if i == start {
				if i++; line[start] <= ' ' {
					continue
				}
			}
			if len(s.words) == maxWords {
				s.fail(word{line: s.line}, fmt.Sprintf("the line has more than %d words", maxWords), "break it into several")
				return false
			}
			s.words = append(s.words, word{line[start:i], s.line, start + 1})
		}
		if len(s.words) > 0 {
			return true
		}
	}
	return false
}

// maxWords lets one line hold the trips to 100,000 zones.
const maxWords = 400_000

func (s *source) fail(w word, cause, remedy string) {
	if len(s.faults) < maxFaults {
		s.faults = append(s.faults, s.fault(w, cause, remedy))
	}
}

func (s *source) fault(w word, cause, remedy string) intake.Fault {
	return intake.Fault{File: s.name, Line: w.line, Column: w.column, Cause: cause, Remedy: remedy}
}

// sortedFaults returns the faults in the order of their places.
func (s *source) sortedFaults() intake.Faults {
	s.faults.SortByPlace()
	if len(s.faults) == maxFaults {
		return append(s.faults, s.fault(word{}, fmt.Sprintf("reading stopped after %d faults", maxFaults), "mend these first"))
	}
	return s.faults
}

// number reads a number. In this format a point is always the decimal mark.
func (s *source) number(w word) (float64, bool) {
	if v, err := strconv.ParseFloat(w.text, 64); err == nil && math.Abs(v) <= math.MaxFloat64 && !strings.ContainsAny(w.text, "xX_") {
		return v, true
	}
	if utf8.RuneCountInString(w.text) > maxWord {
		s.fail(w, fmt.Sprintf("%.20q... is not a number", w.text), "write a number")
		return 0, false
	}
	v, err := units.Parse(w.text, units.Number)
	if err != nil {
		s.fail(w, err.Error(), "")
	} else if _, rest, _ := strings.Cut(w.text, "."); !s.grouped && strings.ContainsAny(rest, ".,") {
		s.grouped, s.warnings = true, append(s.warnings, s.fault(w,
			fmt.Sprintf("%q has a point that sets off thousands, but a number such as 4.900 is read as 4.9", w.text),
			"write all numbers of the file without thousands separators"))
	}
	return v, err == nil
}

// count reads a whole number from the metadata. It is 0 if it is missing or wrong.
func (s *source) count(tag string, limit int, required bool) int {
	w, given := s.tags[tag]
	if !given {
		if required {
			s.fail(word{line: 1}, fmt.Sprintf("<%s> is missing", tag), "add it to the metadata, or check that the network comes first and the trips second")
		}
		return 0
	}
	n, err := strconv.Atoi(w.text)
	if err != nil || n < 0 || n > limit || n == 0 && required {
		s.fail(w, fmt.Sprintf("<%s> cannot be %.20q", tag, w.text), fmt.Sprintf("give a whole number from 1 to %d", limit))
		return 0
	}
	return n
}
