package web

import (
	"encoding/json"
	"net/http"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/schema"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// source is a file, with the text that an editor holds for it if that is to count in its place.
type source struct {
	File string  `json:"file"`
	Text *string `json:"text"`
}

// content returns the bytes that saving would leave on disk, so that the checksum of a run is that of the file.
func (s *Server) content(from source) ([]byte, error) {
	content, version, err := s.read(from.File)
	switch {
	case err != nil:
		return nil, err
	case from.Text != nil:
		return encode(*from.Text, content), nil
	case version == "":
		return nil, refuse(http.StatusNotFound, "there is no file "+from.File, "choose one from the list")
	}
	return content, nil
}

func (s *Server) load(from source) (*study.Study, []byte, error) {
	content, err := s.content(from)
	if err != nil {
		return nil, nil, err
	}
	st, err := study.ReadFrom(s.files, from.File, content, nil, methods.Catalog())
	return st, content, err
}

type checked struct {
	Faults   []fault           `json:"faults"`
	Warnings []fault           `json:"warnings"`
	Outline  *analysis.Outline `json:"outline,omitempty"`
	Words    words             `json:"words"`
}

// check answers with the faults of a study, or else with its warnings and its outline.
func (s *Server) check(x *exchange) (any, error) {
	var from source
	if err := x.decode(&from); err != nil {
		return nil, err
	}
	answer := checked{Faults: []fault{}, Warnings: []fault{}, Words: words{}}
	st, _, err := s.load(from)
	if err == nil {
		answer.Outline, err = analysis.Sketch(st)
	}
	if err != nil {
		if answer.Faults = faultsOf(x.Language, err); statusOf(err) == http.StatusBadRequest {
			return answer, nil
		}
		return nil, err
	}
	answer.Warnings = warningsOf(x.Language, answer.Outline.Warnings)
	for _, c := range answer.Outline.Cases {
		answer.Words.add(x.Language, c.Departures...)
	}
	return answer, nil
}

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
				limits := units.MustRange(d.Dimension, d.Min, d.Max)
				limits.Unit = units.UnitOf(d.Default)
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
