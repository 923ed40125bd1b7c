package web

import (
	"encoding/json"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/schema"
)

type parameter struct {
	Key     string   `json:"key"`
	Default string   `json:"default"`
	Origin  string   `json:"origin"`
	Meaning string   `json:"meaning"`
	Source  string   `json:"source"`
	Unit    string   `json:"unit"`
	Range   string   `json:"range,omitempty"`
	Choices []string `json:"choices,omitempty"`
}

// describeFormat answers with the schema of a study file and the parameters of each method.
func describeFormat(x *exchange) (any, error) {
	w, parameters := words{}, map[string][]parameter{}
	for name, definitions := range methods.Catalog() {
		for _, d := range definitions {
			p := parameter{Key: d.Key, Default: d.Default, Origin: string(d.Origin), Meaning: d.Meaning, Source: d.Source, Choices: d.Choices}
			if d.Choices == nil {
				limits := d.Range()
				p.Unit, p.Range = limits.Unit, limits.String()
			}
			parameters[name] = append(parameters[name], p)
			w.add(x.Language, p.Meaning, p.Source, p.Range)
		}
	}
	var tree any
	err := json.Unmarshal(schema.Study, &tree)
	w.addNotes(x.Language, tree)
	return map[string]any{"schema": json.RawMessage(schema.Study), "parameters": parameters, "words": w}, err
}

// addNotes adds the descriptions and ranges within a schema.
func (w words) addNotes(l lang.Language, tree any) {
	switch tree := tree.(type) {
	case []any:
		for _, item := range tree {
			w.addNotes(l, item)
		}
	case map[string]any:
		for key, value := range tree {
			if text, ok := value.(string); ok && (key == "description" || key == "x-range") {
				w.add(l, text)
			}
			w.addNotes(l, value)
		}
	}
}
