package openpsa

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"example.com/tunnelrisk/internal/intake"
)

// element is an XML element, with the place where it starts.
type element struct {
	tag        string
	attributes []xml.Attr
	children   []*element
	// text is that of a label, and is kept only for writing.
	text         string
	file         string
	line, column int
}

// attribute returns the value of an attribute, or "".
func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name && a.Name.Space == "" {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func (e *element) name() string { return e.attribute("name") }

// String gives the element as messages name it.
func (e *element) String() string {
	if name := e.name(); name != "" {
		return fmt.Sprintf("<%s name=%.100q>", e.tag, name)
	}
	return fmt.Sprintf("<%.100s>", e.tag)
}

func (e *element) place() string { return fmt.Sprintf("%s:%d", e.file, e.line) }

var (
	declaredLatin = regexp.MustCompile(`(?i)^\s*<\?xml[^>]*encoding\s*=\s*["'](iso-8859-1|latin-?1|windows-1252|cp1252)["']`)
	doctype       = regexp.MustCompile(`^DOCTYPE\s+[^\s\[]+\s*(\[\s*\]\s*)?$`)
)

// parse returns the root of a file, or nil after a fault that ends the reading. Nothing that the file
// refers to is opened: encoding/xml has no means to, and knows only the five entities of XML itself.
func (r *reader) parse(file File) *element {
	text, warnings, err := intake.Decode(file.Name, file.Data)
	if err != nil {
		r.faults = append(r.faults, intake.FaultsOf(err)...)
		return nil
	}
	if intake.EncodingOf(file.Data) != charmap.Windows1252 || !declaredLatin.MatchString(text) {
		r.warnings = append(r.warnings, warnings...)
	}
	d := xml.NewDecoder(strings.NewReader(text))
	d.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	document := &element{tag: "file"}
	for open := []*element{document}; ; {
		here, parent := element{file: file.Name}, open[len(open)-1]
		here.line, here.column = d.InputPos()
		token, err := d.Token()
		if err != nil {
			here.line, here.column = d.InputPos()
			return r.finish(document, &here, err)
		}
		switch t := token.(type) {
		case xml.StartElement:
			e := &element{tag: t.Name.Local, attributes: t.Attr, file: here.file, line: here.line, column: here.column}
			parent.children, open = append(parent.children, e), append(open, e)
			if r.elements++; r.elements > maxElements || len(open) > maxDepth+1 {
				r.fail(e, fmt.Sprintf("%s passes the limit of %d elements, or of %d inside each other", e, maxElements, maxDepth),
					"split the model, or give nested formulas gates of their own")
				return nil
			}
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if parent.tag != "label" && !blank(t) {
				here.line += strings.Count(string(t[:len(t)-len(strings.TrimLeft(string(t), " \t\n"))]), "\n")
				r.fail(&here, fmt.Sprintf("the text %.40q stands outside any label", strings.TrimSpace(string(t))),
					"take it out, or check that this is an Open-PSA file in XML")
			}
		case xml.Directive:
			if !r.directive(&here, string(t)) {
				return nil
			}
		}
	}
}

func blank(text []byte) bool { return len(bytes.TrimSpace(text)) == 0 }

// directive reports whether the file can be read without what a document type declares.
func (r *reader) directive(at *element, text string) bool {
	switch {
	case doctype.MatchString(text):
	case strings.HasPrefix(text, "DOCTYPE") && !strings.Contains(text, "["):
		r.warn(at, "the document type names another file, which is never loaded", "take it out")
	default:
		r.fail(at, "<!DOCTYPE> with declarations, such as <!ENTITY>, is not supported, and no entity is ever loaded",
			"write the content in place, or name each file of the model on the command line")
		return false
	}
	return true
}

// finish returns the root once the decoder has stopped.
func (r *reader) finish(document, at *element, err error) *element {
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		err = errors.New(syntax.Msg)
	}
	switch roots := document.children; {
	case !errors.Is(err, io.EOF):
		r.fail(at, fmt.Sprintf("the file is not well-formed XML: %.200s", err), "mend it there, or check that the file is whole")
	case len(roots) == 0:
		r.fail(&element{file: at.file, line: 1}, "the file has no <opsa-mef> element", "give a model in the Open-PSA Model Exchange Format")
	case roots[0].tag != "opsa-mef":
		r.fail(roots[0], fmt.Sprintf("the root is %s, and must be <opsa-mef>", roots[0]), "give a model in the Open-PSA Model Exchange Format")
	case len(roots) > 1:
		r.fail(roots[1], fmt.Sprintf("%s comes after the end of <opsa-mef>", roots[1]), "move it inside, or to a file of its own")
	default:
		return roots[0]
	}
	return nil
}
