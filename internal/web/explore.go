package web

import (
	"net/http"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/analysis/explore"
)

// explore returns the end states of the case that a request names.
func (s *Server) explore(x *exchange) (*explore.Explorer, error) {
	r, err := s.runs.get(x.PathValue("id"))
	if err != nil {
		return nil, err
	}
	if r.study == nil {
		return nil, refuse(http.StatusNotFound, "this run has no event trees", "name the run of a study")
	}
	wanted := [2]string{r.id, x.FormValue("case")}
	s.runs.mu.Lock()
	explorer, explored := s.runs.explorer, s.runs.explored
	s.runs.mu.Unlock()
	if explored == wanted {
		return explorer, nil
	}
	if explorer, err = explore.New(x.Context(), r.study, wanted[1], s.options); err != nil {
		return nil, err
	}
	s.runs.mu.Lock()
	defer s.runs.mu.Unlock()
	s.runs.explorer, s.runs.explored = explorer, wanted
	return explorer, nil
}

func (s *Server) walkTree(x *exchange) (any, error) {
	explorer, err := s.explore(x)
	if err != nil {
		return nil, err
	}
	way, err := explorer.Walk(x.FormValue("hazard"), x.Form["answer"])
	if err != nil {
		return nil, err
	}
	w := words{}
	for _, level := range way.Levels {
		w.add(x.Language, level.Name)
		for _, a := range level.Answers {
			w.add(x.Language, a.Name)
		}
	}
	return struct {
		*explore.Way
		Words words `json:"words"`
	}{way, w}, nil
}

func (s *Server) explainPoint(x *exchange) (any, error) {
	n, err := strconv.Atoi(x.FormValue("n"))
	if err != nil || n < 1 {
		return nil, refuse(http.StatusBadRequest, "n is no number of deaths", "give a whole number from 1")
	}
	explorer, err := s.explore(x)
	if err != nil {
		return nil, err
	}
	point, err := explorer.Behind(n, strings.Fields(x.FormValue("hazard"))...)
	if err != nil {
		return nil, err
	}
	w := words{}
	for _, c := range point.Largest {
		for _, step := range c.Path {
			w.add(x.Language, step[:]...)
		}
	}
	return struct {
		*explore.Point
		Words words `json:"words"`
	}{point, w}, nil
}
