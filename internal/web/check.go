package web

import (
	"net/http"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/study"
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
		return nil, noFile(from.File)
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
