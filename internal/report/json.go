package report

import (
	"bytes"
	"encoding/json"
)

// JSON returns a result as indented JSON, with each series or curve of numbers on one line. With json.Indent,
// those would take most of the file, and most of the time of a run from the cache.
func JSON(v any) ([]byte, error) {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		return nil, err
	}
	text := compact.Bytes()
	out, line := make([]byte, 0, 2*len(text)), []byte("\n")
	for len(text) > 0 {
		n := oneLine(text)
		switch c := text[0]; {
		case n > 1:
			out = append(out, text[:n]...)
		case c == '{' || c == '[':
			line = append(line, ' ')
			out = append(append(out, c), line...)
		case c == '}' || c == ']':
			line = line[:len(line)-1]
			out = append(append(out, line...), c)
		case c == ',':
			out = append(append(out, c), line...)
		case c == ':':
			out = append(out, ": "...)
		default:
			out = append(out, c)
		}
		text = text[n:]
	}
	return out, nil
}

// oneLine returns the length of the string, or the list without strings and objects, that valid
// JSON starts with. For anything else it is 1.
func oneLine(text []byte) int {
	switch text[0] {
	case '"':
		n := 1
		for ; text[n] != '"'; n++ {
			if text[n] == '\\' {
				n++
			}
		}
		return n + 1
	case '[':
		for n, depth := 0, 0; text[n] != '"' && text[n] != '{'; n++ {
			switch text[n] {
			case '[':
				depth++
			case ']':
				if depth--; depth == 0 {
					return n + 1
				}
			}
		}
	}
	return 1
}
