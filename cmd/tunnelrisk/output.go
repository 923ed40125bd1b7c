package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/safefile"
)

// document is a file to write, and the function that gives its content.
type document struct {
	name   string
	render func(io.Writer) error
}

// page is the file of a report as HTML.
func page(name string, build func() (*report.Document, error)) document {
	return document{name, func(w io.Writer) error {
		d, err := build()
		if err != nil {
			return err
		}
		return d.WriteHTML(w)
	}}
}

// render gives each document its content. An interrupt stops it.
func render(ctx context.Context, documents []document) ([]safefile.File, error) {
	var files []safefile.File
	for _, d := range documents {
		var content bytes.Buffer
		if err := d.render(interruptible{&content, ctx}); err != nil {
			return nil, err
		}
		files = append(files, safefile.File{Name: d.name, Content: content.Bytes()})
	}
	return files, nil
}

// interruptible is a writer that fails once its context has ended.
type interruptible struct {
	io.Writer
	ctx context.Context
}

func (w interruptible) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	return w.Writer.Write(p)
}

// checkDir refuses a directory to write to that is a file or lies in one, before anything is computed.
// The message calls it by a flag or an argument.
func checkDir(called, dir string) intake.Faults {
	for path := dir; path != filepath.Dir(path); path = filepath.Dir(path) {
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return intake.NewFault(called+" "+path+" is a file", "name a directory")
		}
	}
	return nil
}

// writeFile writes one file whole.
func writeFile(path string, content []byte) error {
	if err := safefile.Write(filepath.Dir(path), true, safefile.File{Name: filepath.Base(path), Content: content}); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// outputFlags says where the results of a command go.
type outputFlags struct {
	dir  string
	json bool
	// ready holds files that are written with the documents, and need no rendering.
	ready []safefile.File
}

func (f *outputFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.dir, "out", ".", "write the results to `DIR`")
	addJSONFlag(cmd, &f.json)
}

// deliver writes a result as JSON and its documents, all or none. Then it prints the JSON or the summary.
func (f *outputFlags) deliver(cmd *cobra.Command, result any, name string, summary func(io.Writer) error, documents ...document) error {
	text, err := report.JSON(result)
	if err != nil {
		return err
	}
	rendered, err := render(cmd.Context(), documents)
	if err != nil {
		return err
	}
	files := slices.Concat([]safefile.File{{Name: name, Content: text}}, rendered, f.ready)
	if err := safefile.Write(f.dir, true, files...); err != nil {
		return fmt.Errorf("cannot write the results to %s: %w", f.dir, err)
	}
	if f.json {
		_, err := cmd.OutOrStdout().Write(text)
		return err
	}
	if err := summary(cmd.OutOrStdout()); err != nil {
		return err
	}
	var paths []string
	for _, file := range files {
		paths = append(paths, filepath.Join(f.dir, file.Name))
	}
	fmt.Fprintln(cmd.OutOrStdout(), "\nWrote", strings.Join(paths, ", "))
	return nil
}

func printJSON(cmd *cobra.Command, v any) error {
	text, err := report.JSON(v)
	if err == nil {
		_, err = cmd.OutOrStdout().Write(text)
	}
	return err
}

func warn(cmd *cobra.Command, warnings ...string) {
	for _, w := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", w)
	}
}
