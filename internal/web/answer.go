package web

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"time"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
)

// slowestRequest bounds the time in which a body must arrive.
const slowestRequest = time.Minute

// exchange is a request, with the language that it asks for and the place for its answer.
type exchange struct {
	*http.Request
	lang.Language
	w http.ResponseWriter
}

// route returns its answer, which goes out as JSON, or nil if it has written one itself.
type route func(*exchange) (any, error)

func (answer route) behind(g *gate) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		l, known := lang.Parse(r.URL.Query().Get("lang"))
		x := &exchange{r, l, w}
		var value any
		err := refuse(http.StatusBadRequest, "the language is unknown", "use en or de")
		if known {
			err = g.pass(r.Context(), func() (err error) {
				value, err = answer(x)
				return err
			})
		}
		status := http.StatusOK
		if err != nil {
			status, value = statusOf(err), map[string]any{"faults": faultsOf(l, err)}
		}
		if value != nil {
			w.Header().Set("Content-Type", "application/json")
			w.WriteHeader(status)
			_ = json.NewEncoder(w).Encode(value) // nobody is left to tell
		}
	})
}

// decode reads the body of the request, to its end: only then does the server notice that the client has left.
func (x *exchange) decode(v any) error {
	control := http.NewResponseController(x.w)
	_ = control.SetReadDeadline(time.Now().Add(slowestRequest)) // it fails only on a connection that is closed
	body, err := io.ReadAll(x.Body)
	_ = control.SetReadDeadline(time.Time{})
	if _, large := errors.AsType[*http.MaxBytesError](err); large {
		return refuse(http.StatusRequestEntityTooLarge, fmt.Sprintf("the request is larger than %d MB", largestRequest>>20), "check that it is the right file")
	}
	if err == nil {
		err = json.Unmarshal(body, v)
	}
	if err != nil {
		return refuse(http.StatusBadRequest, "the request cannot be read: "+err.Error(), "send the JSON that docs/workbench.md describes")
	}
	return nil
}

// words holds the translations of texts that an answer has in English.
type words map[string]string

func (w words) add(l lang.Language, texts ...string) words {
	for _, text := range texts {
		if local := l.Stored(text); local != text {
			w[text] = local
		}
	}
	return w
}

// refusal is bad input with a status of its own.
type refusal struct {
	status int
	intake.Faults
}

func (r refusal) Unwrap() error { return r.Faults }

func refuse(status int, cause, remedy string) error {
	return refusal{status, intake.NewFault(cause, remedy)}
}

func noFile(name string) error {
	return refuse(http.StatusNotFound, "there is no file "+name, "choose one from the list")
}

func statusOf(err error) int {
	if r, ok := errors.AsType[refusal](err); ok {
		return r.status
	}
	if _, ok := errors.AsType[intake.Faults](err); ok {
		return http.StatusBadRequest
	}
	return http.StatusInternalServerError
}

// reason returns the cause of a failure of the file system, without the path.
func reason(err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return inner.Err
	}
	return err
}
