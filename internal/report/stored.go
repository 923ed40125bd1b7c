package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/probability/endstates"
	"example.com/tunnelrisk/internal/results"
)

// The largest files that are read.
const (
	largestResults   = 256 << 20
	largestEndStates = 1 << 30
)

const runAgain = "give the results.json that `tunnelrisk run` wrote, or run the study again"

// Stored is a file of results that a command wrote.
type Stored struct {
	path string
	text []byte
	keys map[string]json.RawMessage
}

// Open reads a file of results. An error here, or from a method of Stored, is of type intake.Faults.
func Open(path string) (*Stored, error) {
	data, err := intake.ReadFile(path, largestResults)
	if err != nil {
		return nil, err
	}
	return parseStored(path, data)
}

func parseStored(path string, data []byte) (*Stored, error) {
	f := &Stored{path: path, text: data}
	// A shell may have changed the encoding. The text is not made plain, as that would change names.
	encoding := intake.EncodingOf(data)
	if encoding == charmap.Windows1252 || encoding == unicode.UTF8 && !utf8.Valid(data) {
		return nil, f.fault(0, "the file is damaged, or is not JSON in UTF-8 or UTF-16", runAgain)
	}
	if decoded, err := encoding.NewDecoder().Bytes(data); err == nil {
		f.text = bytes.TrimPrefix(decoded, []byte("\ufeff"))
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(f.text, &f.keys)); ok {
		return nil, f.fault(syntax.Offset, "the file is damaged, or is not JSON: "+lang.Printable(syntax.Error()), runAgain)
	}
	var format int
	if json.Unmarshal(f.keys["format"], &format) != nil || format < 1 {
		return nil, f.fault(0, "the file holds no results that have a report", runAgain)
	}
	if format > results.Format {
		return nil, f.fault(0, fmt.Sprintf("the results have format %d, and this version reads only format %d", format, results.Format), "use a newer version of tunnelrisk")
	}
	return f, nil
}

// fault places one at a byte of the text, counted from 1.
func (f *Stored) fault(offset int64, cause, remedy string) error {
	before := f.text[:min(max(offset-1, 0), int64(len(f.text)))]
	column := 1 + utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])
	return intake.Faults{{File: f.path, Line: 1 + bytes.Count(before, []byte("\n")), Column: column, Cause: cause, Remedy: remedy}}
}

func (f *Stored) damaged(offset int64, cause any) error {
	return f.fault(offset, "the results are damaged: "+lang.Printable(fmt.Sprint(cause)), runAgain)
}

func (f *Stored) decode(into any) error {
	err := json.Unmarshal(f.text, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return f.damaged(wrong.Offset, wrong.Field+" cannot be this "+wrong.Value)
	}
	if err != nil {
		return f.damaged(0, err)
	}
	return nil
}

// IsStudy reports whether the file is a results.json.
func (f *Stored) IsStudy() bool { return f.kind() == nil }

// Results returns those of a study, and refuses what would make a false report.
func (f *Stored) Results() (*results.Results, error) {
	if f.keys["time_s"] != nil {
		return nil, f.fault(0, "the file holds a simulation, which is stored without the fields that its pictures need", "run `tunnelrisk simulate` again")
	}
	if !f.IsStudy() || f.keys["cases"] == nil || f.keys["input_sha256"] == nil {
		return nil, f.fault(0, "the file does not hold the results of a study", runAgain)
	}
	var r results.Results
	if err := f.decode(&r); err != nil {
		return nil, err
	}
	if err := errors.Join(checkResults(&r), checkConsistent(&r)); err != nil {
		return nil, f.damaged(0, err)
	}
	// Sections trust the results that a run hands them, so only a trial shows that no part is missing.
	if _, err := f.tried(func() (*Document, error) { return Study(&r, lang.English) }); err != nil {
		return nil, err
	}
	return &r, nil
}

// Other returns the report of results that are not a study's, and the name of its files.
func (f *Stored) Other(l lang.Language) (d *Document, name string, err error) {
	k := f.kind()
	d, err = f.tried(func() (*Document, error) { return k.build(f, l) })
	return d, k.name, err
}

// tried builds a report, and puts any failure down to the file.
func (f *Stored) tried(build func() (*Document, error)) (d *Document, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			d, err = nil, f.damaged(0, fmt.Sprintf("a part of them is missing or does not fit the rest (%v)", cause))
		}
	}()
	d, err = build()
	if _, placed := errors.AsType[intake.Faults](err); err != nil && !placed {
		err = f.damaged(0, err)
	}
	return d, err
}

// LoadEndStates gives results the end states that lie beside their file, if any do. Where those are damaged
// or are not theirs, the results stay as they are, and the error is of type intake.Faults.
func LoadEndStates(r *results.Results, resultsPath string) error {
	path := filepath.Join(filepath.Dir(resultsPath), endstates.FileName)
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	data, err := intake.ReadFile(path, largestEndStates)
	if err != nil {
		return err
	}
	with := *r
	with.EndStates = data
	if _, err := endStateTables(&with); err != nil {
		return intake.Faults{{File: path, Cause: err.Error(), Remedy: "run the study again to get every end state"}}
	}
	r.EndStates = data
	return nil
}
