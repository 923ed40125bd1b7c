// Package lang writes texts and numbers in English or German.
//
// A text is written in English in the source, and that is its key in the German catalogs: the files
// de/TOPIC.txt, which hold pairs of lines, English and then German, with an empty line between pairs.
// The files de/stored/TOPIC.txt do the same for the English that stored results hold. Nothing is
// loaded until German is asked for. The tests of this package read the source of the whole module,
// and fail on a translation that is missing, unused, or has other verbs than its key.
package lang

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Language is a language of the reports. The zero value is English.
type Language struct {
	german  bool
	missing *func(text string)
}

// The languages.
var (
	English = Language{}
	German  = Language{german: true}
)

// Parse returns the language with the code "en" or "de". The empty code means English.
func Parse(code string) (Language, bool) {
	return Language{german: code == "de"}, code == "" || code == "en" || code == "de"
}

// Code returns "en" or "de".
func (l Language) Code() string {
	if l.german {
		return "de"
	}
	return "en"
}

// Watched returns the same language, which tells missing of each text that it has to leave in English.
func (l Language) Watched(missing func(text string)) Language {
	l.missing = &missing
	return l
}

func (l Language) miss(text string) {
	if l.missing != nil {
		(*l.missing)(text)
	}
}

// T translates a text, which must be a literal. With arguments it is a format as for fmt.Sprintf, in
// which floats take the language's decimal mark; without, a per cent sign is only that. Spaces at
// either end are kept, and are no part of the key. A key may end in "##" and a note, which is never
// shown, and tells two meanings of one English text apart.
func (l Language) T(text string, args ...any) string { return l.Of(Phrase{text}, args...) }

// N is T with the first text where n is 1, and otherwise the second. Both take the same arguments,
// and n is not among them unless it is given again.
func (l Language) N(n int, one, many string, args ...any) string {
	if n == 1 {
		return l.Of(Phrase{one}, args...)
	}
	return l.Of(Phrase{many}, args...)
}

// A Phrase is a text that is translated later, such as one in a table of constants.
type Phrase struct{ english string }

// Mark makes a phrase of a text, which must be a literal.
func Mark(text string) Phrase { return Phrase{text} }

// Of is T for a phrase.
func (l Language) Of(p Phrase, args ...any) string {
	text, _, _ := strings.Cut(p.english, "##")
	if key := strings.Trim(p.english, " "); l.german && key != "" {
		if german, known := texts()[key]; known {
			text = strings.Replace(p.english, key, german, 1)
		} else {
			l.miss(key)
		}
	}
	if len(args) == 0 {
		return text
	}
	local := make([]any, len(args))
	for i, arg := range args {
		if local[i] = arg; l.german {
			if x, ok := arg.(float64); ok {
				local[i] = withComma(x)
			}
		}
	}
	return fmt.Sprintf(text, local...)
}

type withComma float64

// Format writes the number as its verb asks, with a decimal comma.
func (x withComma) Format(f fmt.State, verb rune) {
	fmt.Fprint(f, German.Number(fmt.Sprintf(fmt.FormatString(f, verb), float64(x))))
}

// Series joins items as a sentence would: "a, b and c".
func (l Language) Series(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return l.T("%s and %s", strings.Join(items[:last], ", "), items[last])
}

// Quoted puts a name in the language's quotation marks.
func (l Language) Quoted(name string) string {
	if l.german {
		return "„" + name + "“"
	}
	return `"` + name + `"`
}

// Label makes a heading of a stored name such as "dangerous-goods".
func (l Language) Label(name string) string {
	if text, known := l.stored(name); known && l.german {
		return Capital(text)
	}
	if l.german {
		l.miss(name)
	}
	return Capital(strings.ReplaceAll(name, "-", " "))
}

// Capital begins a text with a capital letter.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if first == utf8.RuneError {
		return text
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Printable replaces control characters with spaces, so that a name cannot break a line, steer a terminal or spoil XML.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
