// Package web serves the workbench: a page that edits the studies in one folder, and the routes behind it.
//
// The front end is written in ui, and built into assets, which are committed. docs/workbench.md lists the routes.
package web

import (
	"context"
	"crypto/rand"
	"embed"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"example.com/tunnelrisk/internal/analysis/session"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
)

//go:generate npm --prefix ui ci --ignore-scripts
//go:generate npm --prefix ui run build

var (
	//go:embed assets
	assets embed.FS
	//go:embed page.html
	page string
)

// usualPort is tried first, since a browser keeps drafts and settings by port.
const usualPort = "8462"

// Server is the workbench of one folder.
type Server struct {
	dir      string
	root     *os.Root
	files    *intake.Files
	listener net.Listener
	token    string
	options  batch.Options
	session  *session.Session

	// saving makes the check of a file's version and its replacement one step.
	saving             sync.Mutex
	computing, reading *gate
	runs               store
}

// Listen opens a folder and takes an address, or a port on loopback if that is empty. Serve must follow.
// The memory is the budget of a session.Session.
func Listen(dir, address string, options batch.Options, memory int64) (*Server, error) {
	s := &Server{token: rand.Text(), options: options, computing: newGate(mostRuns, mostWaiting), reading: newGate(mostReads, mostWaitingReads)}
	var err error
	if s.dir, err = filepath.Abs(dir); err == nil {
		s.root, err = os.OpenRoot(s.dir)
	}
	if err == nil {
		s.files, err = intake.Within(s.dir)
	}
	if err != nil {
		return nil, intake.NewFault(fmt.Sprintf("the folder %s cannot be opened: %v", dir, reason(err)), "name a folder that exists; it may be empty")
	}
	if s.listener, err = listen(address); err != nil {
		return nil, errors.Join(err, s.root.Close(), s.files.Close())
	}
	s.session = session.New(memory)
	return s, nil
}

func listen(address string) (net.Listener, error) {
	if address == "" {
		if l, err := net.Listen("tcp", "127.0.0.1:"+usualPort); err == nil {
			return l, nil
		}
		return net.Listen("tcp", "127.0.0.1:0")
	}
	host, port, err := net.SplitHostPort(address)
	if _, bad := strconv.ParseUint(port, 10, 16); err != nil || bad != nil {
		return nil, intake.NewFault(fmt.Sprintf("%q is no address to listen on", address), "write a host and a port, such as 127.0.0.1:8080")
	}
	if host == "" {
		host = "127.0.0.1" // other machines are let in only on request
	}
	return net.Listen("tcp", net.JoinHostPort(host, port))
}

func (s *Server) address() *net.TCPAddr { return s.listener.Addr().(*net.TCPAddr) }

// Loopback reports whether only this machine can connect.
func (s *Server) Loopback() bool { return s.address().IP.IsLoopback() }

// URL returns the address of the page, with the token.
func (s *Server) URL() string {
	at := *s.address()
	if at.IP.IsUnspecified() {
		at.IP = net.IPv4(127, 0, 0, 1)
	}
	return "http://" + at.String() + "/?token=" + s.token
}

// Serve answers requests until the context ends. That cancels the runs, and lets a save finish.
func (s *Server) Serve(ctx context.Context) error {
	server := &http.Server{
		Handler: s.guard(s.routes()), BaseContext: func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute, MaxHeaderBytes: 64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(s.listener) }()
	var err error
	select {
	case err = <-failed:
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = server.Shutdown(grace) // a browser keeps connections open that it never uses
	s.session.Close()
	s.saving.Lock()
	defer s.saving.Unlock()
	return errors.Join(err, server.Close(), s.root.Close(), s.files.Close())
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		fmt.Fprint(w, strings.ReplaceAll(page, "{{token}}", s.token))
	})
	mux.Handle("GET /assets/{name}", http.FileServerFS(assets))
	for pattern, answer := range map[string]route{
		"GET /api/folder":              s.listFolder,
		"GET /api/schema":              describeFormat,
		"GET /api/files/{name...}":     s.getFile,
		"PUT /api/files/{name...}":     s.putFile,
		"PUT /api/drafts/{name...}":    s.putDraft,
		"DELETE /api/drafts/{name...}": s.deleteDraft,
		"POST /api/check":              s.check,
		"GET /api/runs/{id}":           s.getRun,
	} {
		mux.Handle(pattern, answer.behind(s.reading))
	}
	mux.Handle("POST /api/runs", route(s.startRun).behind(s.computing))
	mux.Handle("GET /api/runs/{id}/documents/{name}", route(s.getDocument).behind(s.computing))
	mux.Handle("GET /api/runs/{id}/tree", route(s.walkTree).behind(s.computing))
	mux.Handle("GET /api/runs/{id}/point", route(s.explainPoint).behind(s.computing))
	return mux
}
