package web

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"mime"
	"path"
	"slices"
	"time"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report"
)

// documentPolicy lets a report show itself and run its own script, apart from the workbench and its token.
const documentPolicy = "sandbox allow-scripts allow-downloads; default-src 'none'; img-src data: blob:; " +
	"style-src 'unsafe-inline'; script-src 'unsafe-inline'; frame-ancestors 'self'"

const chartsName = "charts.zip"

// document is a file that a run can give.
type document struct {
	name  string
	write func(context.Context, io.Writer, lang.Language) error
}

// reportDocuments returns a report in each of its formats.
func reportDocuments(stem string, build func(lang.Language) (*report.Document, error)) []document {
	as := func(name string, write func(*report.Document, io.Writer) error) document {
		return document{name, func(_ context.Context, w io.Writer, l lang.Language) error {
			d, err := build(l)
			if err != nil {
				return err
			}
			return write(d, w)
		}}
	}
	return []document{
		as(stem+".html", (*report.Document).WriteHTML), as(stem+".docx", (*report.Document).WriteDOCX),
		as(stem+".xlsx", (*report.Document).WriteXLSX), as(chartsName, writeCharts),
	}
}

// writeCharts writes an archive with each chart as SVG and as PNG.
func writeCharts(d *report.Document, w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, c := range d.Charts() {
		for i, write := range []func(io.Writer) error{c.WriteSVG, c.WritePNG} {
			entry, err := archive.CreateHeader(&zip.FileHeader{Name: c.Name + []string{".svg", ".png"}[i], Method: zip.Deflate, Modified: time.Now()})
			if err == nil {
				err = write(entry)
			}
			if err != nil {
				return err
			}
		}
	}
	return archive.Close()
}

// plainDocument returns one that is the same in every language.
func plainDocument[T any](name string, value T, write func(io.Writer, T) error) document {
	return document{name, func(_ context.Context, w io.Writer, _ lang.Language) error { return write(w, value) }}
}

func jsonDocument(name string, value any) document {
	return plainDocument(name, value, func(w io.Writer, value any) error {
		text, err := report.JSON(value)
		if err == nil {
			_, err = w.Write(text)
		}
		return err
	})
}

func bytesDocument(name string, content []byte) document {
	return plainDocument(name, content, func(w io.Writer, content []byte) error {
		_, err := w.Write(content)
		return err
	})
}

// getDocument gives a page to show, or any other file to save.
func (s *Server) getDocument(x *exchange) (any, error) {
	r, err := s.runs.get(x.PathValue("id"))
	if err != nil {
		return nil, err
	}
	name := x.PathValue("name")
	i := slices.IndexFunc(r.documents, func(d document) bool { return d.name == name })
	if i < 0 {
		return nil, noFile(name)
	}
	var content bytes.Buffer
	if err := r.documents[i].write(x.Context(), &content, x.Language); err != nil {
		return nil, err
	}
	h := x.w.Header()
	h.Set("Content-Security-Policy", documentPolicy)
	if h.Set("Content-Type", "text/html; charset=utf-8"); path.Ext(name) != ".html" {
		h.Set("Content-Type", "application/octet-stream")
		h.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	}
	_, _ = content.WriteTo(x.w) // nobody is left to tell
	return nil, nil
}
