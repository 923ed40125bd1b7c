package study

import (
	"errors"
	"fmt"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"

	"example.com/tunnelrisk/internal/intake"
)

const (
	maxFileSize = 4 << 20
	maxDepth    = 50
	// maxValues bounds the number of values in a file, counting those that its aliases stand for.
	maxValues = 500_000
	// maxKeys bounds the keys of one map, and with them the number of tubes, measures and cases.
	maxKeys = 1000

	syntaxRemedy = "check the indentation, brackets, quotes and colons here and on the line before"
)

// converter turns the syntax tree of the YAML library into nodes.
type converter struct {
	*reader
	// start is the position of the text. Its line is 0 for the value of a flag.
	start   position
	anchors map[string]anchor
	values  int
}

// anchor is a named node and the number of values in it.
type anchor struct {
	node *node
	size int
}

// parseFile returns the tree of a file. It is a broken node if the file cannot be read at all.
func (r *reader) parseFile(name string, data []byte) *node {
	text, ok := r.decode(name, data)
	if !ok {
		return &node{}
	}
	start := position{file: name, line: 1, column: 1}
	root := r.parse(text, start)
	if root.kind == emptyNode {
		r.fault(start, "the file is empty", "start from one of the examples")
		return &node{}
	}
	return root
}

func (r *reader) parse(text string, start position) *node {
	c := &converter{reader: r, start: start, anchors: map[string]anchor{}}
	file := c.syntaxTree(text)
	if file == nil {
		return &node{at: start}
	}
	root := &node{kind: emptyNode, at: start}
	for _, document := range file.Docs {
		if document.Body == nil || document.Body.Type() == ast.DirectiveType {
			continue
		}
		if root.kind != emptyNode {
			return c.broken(c.position(document.Start), "a second YAML document starts here",
				"keep one document in a file, and take out the ---")
		}
		root = c.convert(document.Body)
	}
	if c.values > maxValues {
		return c.broken(start, fmt.Sprintf("the file has more than %d values once its aliases are expanded", maxValues),
			"use fewer values, or fewer aliases of aliases")
	}
	return root
}

// syntaxTree runs the YAML library, and returns nil after a fault.
func (c *converter) syntaxTree(text string) (file *ast.File) {
	defer func() {
		if recover() != nil { // the library panics on some malformed input
			c.fault(c.start, "this is not valid YAML", "check the indentation, brackets, quotes and colons")
			file = nil
		}
	}()
	if strings.HasPrefix(strings.TrimSpace(text), "{") {
		text = strings.ReplaceAll(text, "\t", " ") // JSON may be indented with tabs
	}
	if c.tooBulky(text) {
		return nil
	}
	tokens := lexer.Tokenize(text)
	if deep := tooDeep(tokens); deep != nil {
		c.fault(c.position(deep), fmt.Sprintf("values are nested more than %d deep", maxDepth), "check the brackets")
		return nil
	}
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err == nil {
		return file
	}
	at, cause, remedy := c.start, err.Error(), syntaxRemedy
	if syntax, ok := errors.AsType[yaml.Error](err); ok {
		at, cause = c.position(syntax.GetToken()), syntax.GetMessage()
	}
	if strings.Contains(cause, "\t") || strings.Contains(cause, "tab character") {
		cause, remedy = "a tab is used for indentation", "indent with spaces"
	}
	c.fault(at, "this is not valid YAML: "+cause, remedy)
	return nil
}

// tooDeep returns the first token inside more than maxDepth brackets, or dashes on one line.
func tooDeep(tokens token.Tokens) *token.Token {
	brackets, dashes, line := 0, 0, 0
	for _, t := range tokens {
		if t.Position.Line != line {
			dashes, line = 0, t.Position.Line
		}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			brackets++
		case token.SequenceEndType, token.MappingEndType:
			brackets = max(brackets-1, 0)
		case token.SequenceEntryType, token.MappingKeyType:
			dashes++
		}
		if brackets+dashes > maxDepth {
			return t
		}
	}
	return nil
}

func (c *converter) position(t *token.Token) position {
	if c.start.line == 0 || t == nil || t.Position == nil {
		return c.start
	}
	return position{file: c.start.file, line: max(t.Position.Line, 1), column: max(t.Position.Column, 1)}
}

func (c *converter) broken(at position, cause, remedy string) *node {
	c.fault(at, cause, remedy)
	return &node{at: at}
}

func (c *converter) convert(source ast.Node) *node {
	c.values++
	if c.values > maxValues {
		return &node{at: c.start}
	}
	if source == nil {
		return &node{kind: emptyNode, at: c.start}
	}
	at := c.position(source.GetToken())
	switch source := source.(type) {
	case *ast.NullNode:
		return &node{kind: emptyNode, at: at}
	case *ast.StringNode:
		return &node{kind: scalarNode, at: at, text: strings.TrimSpace(source.Value)}
	case *ast.LiteralNode:
		return &node{kind: scalarNode, at: at, text: strings.TrimSpace(source.Value.Value)}
	case *ast.IntegerNode, *ast.FloatNode, *ast.BoolNode, *ast.InfinityNode, *ast.NanNode:
		// The digits are kept as written: YAML's own reading would make 10.000 ten, and 010 eight.
		return &node{kind: scalarNode, at: at, text: source.GetToken().Value}
	case *ast.MappingNode:
		return c.mapping(at, source.Values, source.IsFlowStyle)
	case *ast.MappingValueNode:
		return c.mapping(at, []*ast.MappingValueNode{source}, false)
	case *ast.SequenceNode:
		return c.list(at, source)
	case *ast.MappingKeyNode:
		return c.convert(source.Value)
	case *ast.AnchorNode:
		before := c.values
		value := c.convert(source.Value)
		c.anchors[source.Name.GetToken().Value] = anchor{value, c.values - before}
		return value
	case *ast.AliasNode:
		name := source.Value.GetToken().Value
		target, ok := c.anchors[name]
		if !ok {
			return c.broken(at, fmt.Sprintf("the alias *%s has no anchor before it", name),
				fmt.Sprintf("mark an earlier value with &%s", name))
		}
		c.values += target.size
		return target.node
	}
	return c.broken(at, "YAML tags and directives have no meaning here", "write a plain value, in quotes if it starts with !")
}

func (c *converter) list(at position, source *ast.SequenceNode) *node {
	if source.IsFlowStyle {
		if i := splitItem(source.Values); i >= 0 {
			return c.splitNumber(source.Values[i], source.Values[i+1])
		}
	}
	list := &node{kind: listNode, at: at}
	for _, item := range source.Values {
		list.items = append(list.items, c.convert(item))
	}
	return list
}

func (c *converter) mapping(at position, pairs []*ast.MappingValueNode, flow bool) *node {
	if !flow && len(pairs) > 0 {
		at = c.position(pairs[0].Key.GetToken())
	}
	out := &node{kind: mapNode, at: at}
	var merged []*node
	for i, pair := range pairs {
		if pair.Key.IsMergeKey() {
			merged = append(merged, c.mergeSources(pair)...)
			continue
		}
		key, value := c.convert(pair.Key), c.convert(pair.Value)
		switch earlier := out.find(key.text); {
		case key.kind == brokenNode:
		case key.kind != scalarNode:
			c.fault(key.at, "this key is not a name", "write a name before the colon")
		case flow && i > 0 && len(out.entries) > 0 && value.kind == emptyNode && splitByComma(pairs[i-1].Value, pair.Key):
			out.entries[len(out.entries)-1].value = c.splitNumber(pairs[i-1].Value, pair.Key)
		case earlier >= 0:
			c.duplicate(key.at, key.text, out.entries[earlier].at)
		default:
			out.entries = append(out.entries, entry{key.text, key.at, value})
		}
		if len(out.entries) > maxKeys {
			return c.broken(at, fmt.Sprintf("this map has more than %d keys", maxKeys), "split the study")
		}
	}
	for _, source := range merged {
		if source.kind == brokenNode {
			return source
		}
		for _, e := range source.entries {
			if out.find(e.key) < 0 {
				out.entries = append(out.entries, e)
			}
		}
	}
	return out
}

// mergeSources returns the maps that a merge key (<<) brings in. The first has precedence.
func (c *converter) mergeSources(pair *ast.MappingValueNode) []*node {
	value := c.convert(pair.Value)
	sources := []*node{value}
	if value.kind == listNode {
		sources = value.items
	}
	for _, source := range sources {
		if source.kind != mapNode && source.kind != brokenNode {
			return []*node{c.broken(c.position(pair.Key.GetToken()), "<< can merge only maps", "give it the alias of a map")}
		}
	}
	return sources
}

// decode returns the text of a file, and takes on what is wrong with it.
func (r *reader) decode(name string, data []byte) (string, bool) {
	if len(data) > maxFileSize {
		r.faults = append(r.faults, findings(intake.TooLarge(name, maxFileSize))...)
		return "", false
	}
	decoded, warnings, err := intake.Decode(name, data)
	r.faults, r.warnings = append(r.faults, findings(intake.FaultsOf(err))...), append(r.warnings, findings(warnings)...)
	return decoded, err == nil
}
