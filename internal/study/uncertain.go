package study

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/probability/sampling"
	"example.com/tunnelrisk/internal/units"
)

// Uncertain is an input or a parameter with a distribution.
type Uncertain struct {
	Path string
	// Text is the distribution as a study file writes it.
	Text string
	// Origin and Source are those of the distribution.
	Origin param.Origin
	Source string
	// Distribution gives SI values, or positions in Words.
	sampling.Distribution
	// Limits holds the valid values of a number. Words is nil, unless the input is one of a few words.
	Limits units.Range
	Words  []string

	at position
	// sharesWith holds the paths of the shares that sum to 100 % with this one, and its own.
	sharesWith []string
}

// Format writes one of the input's values for people.
func (u *Uncertain) Format(v float64) string { return u.Exact(u.shortened(v, 4)) }

// Exact writes one of the input's values so that a study file could take it.
func (u *Uncertain) Exact(v float64) string {
	if u.Words != nil {
		return u.Words[int(v)]
	}
	return u.Limits.Format(v)
}

// Rounded returns a value near v that the input can take, and that is short to write.
func (u *Uncertain) Rounded(v float64) float64 { return u.shortened(v, 5) }

func (u *Uncertain) shortened(v float64, digits int) float64 {
	switch {
	case u.Words != nil || u.Limits.Dimension == units.Count:
		return math.Round(v)
	case u.Limits.Dimension == units.Position:
		return math.Round(10*v) / 10
	}
	number, unit := u.InUnit(v)
	return units.MustParse(strconv.FormatFloat(number, 'e', digits-1, 64)+" "+unit, u.Limits.Dimension)
}

// InUnit returns a value as a number in the input's own unit.
func (u *Uncertain) InUnit(v float64) (number float64, unit string) {
	limits := u.Limits
	if limits.Dimension == units.Position {
		limits = units.Range{Dimension: units.Length}
	}
	digits, unit, _ := strings.Cut(limits.Format(v), " ")
	number, _ = strconv.ParseFloat(digits, 64)
	return number, unit
}

// setting returns the setting that gives the input a value. With an exponent, no number has two readings.
func (u *Uncertain) setting(v float64) Setting {
	if u.Words != nil {
		return Setting{u.Path, u.Words[int(v)]}
	}
	number, unit := u.InUnit(v)
	return Setting{u.Path, strconv.FormatFloat(number, 'e', -1, 64) + " " + unit}
}

// Fault returns the error for a mistake in the distribution.
func (u *Uncertain) Fault(cause, remedy string) intake.Faults {
	return sorted([]finding{{at: u.at, cause: cause, remedy: remedy}})
}

// readUncertain reads each distribution, and checks it against the range of its input.
func readUncertain(f field, v *variants) []Uncertain {
	if f.absent() || f.is(emptyNode) {
		return nil
	}
	var all []Uncertain
	for _, member := range f.members("write each as path: { uniform: [low, high] }") {
		u, known := v.uncertain(member.label, member.keyAt)
		switch {
		case known:
			u.Text, u.Origin, u.Distribution = member.node.String(), param.Study, readDistribution(member, u.Limits)
		case v.method == "" || len(v.base.faults) > 0:
			continue // a base with faults may lack the input
		case v.isWord(u.Path):
			u.Text, u.Origin = member.node.String(), param.Study
			u.Distribution, u.Words = readWords(member, v)
		default:
			f.r.fault(member.keyAt, fmt.Sprintf("%q is not the path of a number in this study", u.Path),
				intake.Suggest(u.Path, slices.Sorted(maps.Keys(v.base.ranges))))
		}
		all = append(all, u)
	}
	return all
}

// uncertain returns a number of the study, as yet without a distribution.
func (v *variants) uncertain(path string, at position) (u Uncertain, known bool) {
	u = Uncertain{Path: path, at: at}
	if u.Limits, known = v.base.ranges[path]; known && len(v.base.faults) == 0 {
		u.sharesWith = v.sharesWith(&u)
	}
	return u, known
}

// Vary returns a number of the study with a distribution that the program gives it, written as in a
// study file, or with none if that is empty. Messages name its place by the text where.
func (s *Study) Vary(path, distribution, where string) (Uncertain, error) {
	r, at := newReader(), position{file: where}
	u, known := s.variants.uncertain(path, at)
	if !known {
		return u, u.Fault(fmt.Sprintf("%q is not the path of a number in this study", path),
			intake.Suggest(path, slices.Sorted(maps.Keys(s.variants.base.ranges))))
	}
	if distribution != "" {
		u.Text, u.Distribution = distribution, readDistribution(r.root(r.parse(distribution, at), path), u.Limits)
	}
	if len(r.faults) > 0 {
		return u, sorted(r.faults)
	}
	return u, nil
}

// Nominal returns the value of an input in the study without any measure. It is NaN if the input has
// no such value, like a straight for a radius, or a word that its distribution lacks.
func (s *Study) Nominal(u *Uncertain) float64 {
	text := textAt(s.variants.root.node, &s.Base, u.Path)
	if u.Words != nil {
		if i := slices.IndexFunc(u.Words, func(word string) bool { return strings.EqualFold(word, text) }); i >= 0 {
			return float64(i)
		}
	} else if v, err := units.Parse(text, u.Limits.Dimension); err == nil {
		return v
	}
	return math.NaN()
}

// isWord reports whether a path leads to a single value that is no number.
func (v *variants) isWord(path string) bool {
	n, row := nodeAt(v.root.node, path), recorded(v.baseCase, path)
	return (n == nil || n.kind == scalarNode) && row != nil && strings.IndexFunc(row.Text, unicode.IsLetter) == 0
}

// readWords reads a discrete distribution over words, each of which must be valid in the study.
func readWords(f field, v *variants) (sampling.Distribution, []string) {
	if f.is(mapNode) && f.node.get("discrete") == nil {
		f.fail(fmt.Sprintf("%s is %q and no number in this study, so it can only have a discrete distribution", f.label, recorded(v.baseCase, f.label).Text),
			"list its values, as in { discrete: [true, false] }")
		return nil, nil
	}
	var words []string
	list := f.object("discrete").required("discrete", "[true, false]")
	weighted := readDiscrete(list, func(item field) float64 {
		if word := item.text(); item.is(scalarNode) {
			found := &f.r.faults
			if word == "" { // a plain run of a stored study does without it; a sample that draws it fails
				found = &f.r.warnings
			}
			faults := v.read(&Case{}, f.r.changesOf(entry{f.label, f.keyAt, item.node})).faults
			*found = append(*found, faults...)
			words = append(words, word)
			return float64(len(words) - 1)
		}
		return math.NaN()
	})
	if weighted == nil {
		return nil, nil
	}
	return sampling.Discrete(weighted), words
}
