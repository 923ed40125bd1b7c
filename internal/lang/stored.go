package lang

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Stored translates English that stored results hold: a warning, a departure, the meaning or source
// of a value, or the name of a hazard, question or answer. A text that the catalogs de/stored/*.txt
// lack, such as a name of the user's own, stays as it is. Their keys may hold these gaps:
//
//	%s  a name or key, which stays as it is
//	%g  a number or chainage, with or without a unit, which takes the decimal comma
//	%t  a further stored text, which is translated in turn
//
// The German has the same gaps, and may order them as in %[2]g. Any other per cent sign is only that.
func (l Language) Stored(text string) string {
	if !l.german {
		return text
	}
	german, known := l.stored(text)
	if !known {
		l.miss(text)
	}
	return german
}

// StoredAll is Stored for each of some texts.
func (l Language) StoredAll(texts []string) []string {
	local := make([]string, len(texts))
	for i, text := range texts {
		local[i] = l.Stored(text)
	}
	return local
}

// A pattern is an entry with gaps.
type pattern struct {
	entry
	// literals holds the text before, between and after the gaps, and verbs their letters.
	literals []string
	verbs    []byte
}

type storedCatalog struct {
	exact    map[string]string
	patterns []pattern
	// gap matches a gap, quantity what %g stands for, and place the start of a warning about a file or an override.
	gap, quantity, place *regexp.Regexp
}

var storedTexts = sync.OnceValue(func() *storedCatalog {
	c := &storedCatalog{
		place:    regexp.MustCompile(`^(?:.+?:\d+:\d+|--set [^=]+=(?:\{.*\}|\[.*\]|[^:]*)): `),
		exact:    map[string]string{},
		gap:      regexp.MustCompile(`%(?:\[(\d)\])?([sgt])`),
		quantity: regexp.MustCompile(`^[-+<>]?\d[\d.+\x{a0}]*(?:e[-+]?\d+)?(?: ?(?:[%°µA-Za-z]{1,4}[23²³]?|1)?(?:/[\w²³()]{1,8})*)?$`),
	}
	for _, e := range entries(storedFiles) {
		p := pattern{entry: e, literals: c.gap.Split(e.english, -1)}
		for _, m := range c.gap.FindAllStringSubmatch(e.english, -1) {
			p.verbs = append(p.verbs, m[2][0])
		}
		if p.verbs == nil {
			c.exact[e.english] = e.german
		} else {
			c.patterns = append(c.patterns, p)
		}
	}
	// The pattern with the most words of its own is tried first.
	slices.SortStableFunc(c.patterns, func(a, b pattern) int {
		return cmp.Compare(len(b.english)-2*len(b.verbs), len(a.english)-2*len(a.verbs))
	})
	return c
})

// longestStored bounds the work of matching. No text of the program is as long.
const longestStored = 2000

func (l Language) stored(text string) (string, bool) {
	if !l.german || text == "" || len(text) > longestStored {
		return text, text == ""
	}
	c := storedTexts()
	if german, known := c.exact[text]; known {
		return german, true
	}
	if c.quantity.MatchString(text) {
		return l.Number(text), true
	}
	if place := c.place.FindString(text); place != "" {
		return place + l.Stored(text[len(place):]), true
	}
	for _, p := range c.patterns {
		rest, begins := strings.CutPrefix(text, p.literals[0])
		if !begins || !strings.HasSuffix(rest, p.literals[len(p.verbs)]) {
			continue
		}
		tries := longestStored
		if parts := c.split(rest, p.verbs, p.literals[1:], &tries); parts != nil && parts[0] != text {
			return l.fill(p, parts), true
		}
	}
	return text, false
}

// split cuts a text into gaps, each with its literal after it. It returns nil if that cannot be done
// within some tries.
func (c *storedCatalog) split(text string, verbs []byte, literals []string, tries *int) []string {
	for end := 1; end <= len(text) && *tries > 0; end++ {
		rest, follows := strings.CutPrefix(text[end:], literals[0])
		if !follows || len(verbs) == 1 && rest != "" {
			continue
		}
		if *tries--; verbs[0] == 'g' && !c.quantity.MatchString(text[:end]) {
			continue
		}
		if len(verbs) == 1 {
			return []string{text[:end]}
		}
		if parts := c.split(rest, verbs[1:], literals[1:], tries); parts != nil {
			return append([]string{text[:end]}, parts...)
		}
	}
	return nil
}

func (l Language) fill(p pattern, parts []string) string {
	gap, next := storedTexts().gap, 0
	return gap.ReplaceAllStringFunc(p.german, func(verb string) string {
		if index, err := strconv.Atoi(gap.FindStringSubmatch(verb)[1]); err == nil {
			next = index - 1
		}
		next++
		switch {
		case next < 1 || next > len(parts):
			return verb
		case p.verbs[next-1] == 'g':
			return l.Number(parts[next-1])
		case p.verbs[next-1] == 't':
			return l.Stored(parts[next-1])
		}
		return parts[next-1]
	})
}

// Value is Stored for the value of an input or parameter, which may be a list with commas between
// its items. Since German has commas in its numbers, it sets the items apart with semicolons.
func (l Language) Value(text string) string {
	if !l.german {
		return text
	}
	if german, known := storedTexts().exact[text]; known {
		return german
	}
	return strings.Join(l.StoredAll(strings.Split(text, ", ")), "; ")
}
