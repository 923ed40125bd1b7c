package web

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"time"

	"example.com/tunnelrisk/internal/analysis/explore"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/study"
)

const (
	// keptRuns is the number of runs of each job whose results stay in memory.
	keptRuns = 4
	// progressEvery is the shortest time between two lines of progress.
	progressEvery = 100 * time.Millisecond
)

// run is the outcome of a job.
type run struct {
	id, job  string
	checksum string
	result   any
	// summary may be nil. names holds the texts in result that a page shows translated.
	summary   func(lang.Language) string
	warnings  []string
	names     []string
	documents []document
	// study is nil unless the run has event trees to explore.
	study *study.Study
}

// store holds the latest runs, and the end states of the case that was explored last.
type store struct {
	mu   sync.Mutex
	runs []*run
	// explored names the run and the case of explorer.
	explored [2]string
	explorer *explore.Explorer
}

func (s *store) add(r *run) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.runs = slices.Insert(s.runs, 0, r)
	count := 0
	s.runs = slices.DeleteFunc(s.runs, func(other *run) bool {
		if other.job == r.job {
			count++
		}
		return other.job == r.job && count > keptRuns
	})
}

func (s *store) get(id string) (*run, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if i := slices.IndexFunc(s.runs, func(r *run) bool { return r.id == id }); i >= 0 {
		return s.runs[i], nil
	}
	return nil, refuse(http.StatusNotFound, "the results are no longer in memory", "compute them again")
}

// startRun answers with lines of JSON: the progress, and last the id or the faults. The run ends if the client leaves.
func (s *Server) startRun(x *exchange) (any, error) {
	var o order
	if err := x.decode(&o); err != nil {
		return nil, err
	}
	job, known := jobs[o.Job]
	if !known {
		return nil, refuse(http.StatusBadRequest, fmt.Sprintf("there is no job %q", o.Job), "send the JSON that docs/workbench.md describes")
	}
	x.w.Header().Set("Content-Type", "application/x-ndjson")
	say := func(line map[string]any) {
		// A client that has left ends the run through its context.
		_ = json.NewEncoder(x.w).Encode(line)
		_ = http.NewResponseController(x.w).Flush()
	}
	var last time.Time
	o.options = s.options
	o.options.Progress = func(done, total int) {
		if time.Since(last) >= progressEvery {
			say(map[string]any{"done": done, "total": total})
			last = time.Now()
		}
	}
	r, err := job(x.Context(), s, o)
	if err != nil {
		say(map[string]any{"faults": faultsOf(x.Language, err)})
	} else {
		r.id, r.job = rand.Text(), o.Job
		s.runs.add(r)
		say(map[string]any{"id": r.id})
	}
	return nil, nil
}

func (s *Server) getRun(x *exchange) (any, error) {
	r, err := s.runs.get(x.PathValue("id"))
	if err != nil {
		return nil, err
	}
	summary, documents := "", []string{}
	if r.summary != nil {
		summary = r.summary(x.Language)
	}
	for _, d := range r.documents {
		documents = append(documents, d.name)
	}
	return map[string]any{
		"id": r.id, "input_sha256": r.checksum, "summary": summary, "warnings": warningsOf(x.Language, r.warnings),
		"documents": documents, "result": r.result, "words": words{}.add(x.Language, r.names...),
	}, nil
}
