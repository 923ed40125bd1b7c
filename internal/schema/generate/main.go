// Generate writes the JSON Schema of a study file from what the reader of studies accepts.
package main

import (
	"bytes"
	"encoding/json"
	"log"
	"maps"
	"os"
	"slices"

	"github.com/google/jsonschema-go/jsonschema"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

func main() {
	text, err := generate()
	if err == nil {
		err = os.WriteFile(os.Args[1], text, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// studies returns the examples that are studies.
func studies() [][]byte {
	var all [][]byte
	for _, name := range examples.Names() {
		if data, _ := examples.File(name); bytes.Contains(data, []byte("\nmethod:")) {
			all = append(all, data)
		}
	}
	return all
}

func generate() ([]byte, error) {
	catalog := methods.Catalog()
	shape, err := study.Explore(catalog, studies()...)
	if err != nil {
		return nil, err
	}
	root := convert(shape)
	root.Schema, root.Title = "http://json-schema.org/draft-07/schema#", "tunnelrisk study"
	root.Properties["parameters"] = parameters(catalog)
	root.Properties["method"] = &jsonschema.Schema{}
	for _, m := range methods.All {
		root.Properties["method"].Enum = append(root.Properties["method"].Enum, m.Name)
	}
	text, err := json.MarshalIndent(root, "", " ")
	return append(text, '\n'), err
}

// parameters lists those of all methods by their dotted keys. It allows others, as parameters may also be nested.
func parameters(catalog study.Catalog) *jsonschema.Schema {
	s := &jsonschema.Schema{Types: []string{"object", "null"}, Properties: map[string]*jsonschema.Schema{}}
	for _, name := range slices.Sorted(maps.Keys(catalog)) {
		for _, d := range catalog[name] {
			if s.Properties[d.Key] == nil {
				s.Properties[d.Key] = convert(&study.Shape{Scalar: true, Meaning: d.Meaning, Example: d.Default, Words: d.Choices})
			}
		}
	}
	return s
}

func convert(shape *study.Shape) *jsonschema.Schema {
	if shape.Open() {
		return &jsonschema.Schema{Description: shape.Meaning}
	}
	var forms []*jsonschema.Schema
	if shape.Scalar {
		forms = append(forms, scalar(shape))
	}
	if shape.Map {
		forms = append(forms, object(shape))
	}
	if shape.List {
		forms = append(forms, &jsonschema.Schema{Type: "array"})
		if shape.Item != nil {
			forms[len(forms)-1].Items = convert(shape.Item)
		}
	}
	if shape.None && forms != nil {
		forms = append(forms, &jsonschema.Schema{Enum: []any{"none"}})
	}
	s := &jsonschema.Schema{AnyOf: forms}
	if len(forms) == 1 {
		s = forms[0]
	}
	if s.Description = shape.Meaning; shape.Default != "" {
		s.Default, _ = json.Marshal(shape.Default) // a string always marshals
	}
	if shape.Example != "" {
		s.Examples = []any{shape.Example}
	}
	return s
}

func scalar(shape *study.Shape) *jsonschema.Schema {
	s := &jsonschema.Schema{Types: []string{"string", "number"}}
	switch limits := shape.Limits; {
	case limits != nil && limits.Dimension == units.Position:
		s.Extra = map[string]any{"x-unit": "chainage"}
	case limits != nil:
		s.Extra = map[string]any{"x-unit": limits.Unit, "x-range": limits.String()}
	case slices.Equal(shape.Words, []string{"true", "false"}):
		s.Types = []string{"boolean", "string"}
	case shape.Words != nil:
		s.Types = nil
		for _, word := range shape.Words {
			s.Enum = append(s.Enum, word)
		}
	}
	return s
}

func object(shape *study.Shape) *jsonschema.Schema {
	s := &jsonschema.Schema{Type: "object"}
	if shape.Member != nil {
		s.AdditionalProperties = convert(shape.Member)
	} else if shape.Keys != nil {
		s.AdditionalProperties = &jsonschema.Schema{Not: &jsonschema.Schema{}}
	}
	for _, key := range shape.Fixed() {
		if s.Properties == nil {
			s.Properties = map[string]*jsonschema.Schema{}
		}
		s.Properties[key.Key], s.PropertyOrder = convert(key), append(s.PropertyOrder, key.Key)
		if key.Required() {
			s.Required = append(s.Required, key.Key)
		}
	}
	return s
}
