package tunnelrisk

import (
	"io"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report"
)

// LoadResults reads a results.json of this or any earlier version, and the end-states.bin beside it if
// there is one. Bad results give Faults. End states that are damaged or belong to other results are
// left out, and notice is told of that unless it is nil.
func LoadResults(path string, notice func(string)) (*Results, error) {
	file, err := report.Open(path)
	if err != nil {
		return nil, err
	}
	r, err := file.Results()
	if err != nil {
		return nil, err
	}
	if err := report.LoadEndStates(r, path); err != nil && notice != nil {
		notice(err.Error())
	}
	return r, nil
}

// Report is that of a study in one language. It may be written in any format, any number of times at once.
type Report struct{ document *report.Document }

// Chart is one figure of a report, with a Name for its file, a Caption, and the methods WriteSVG and WritePNG.
type Chart = report.Chart

// NewReport puts together the report of a study in the language "en" or "de".
func NewReport(r *Results, language string) (*Report, error) {
	l, known := lang.Parse(language)
	if !known {
		return nil, intake.NewFault("there are no reports in the language "+language, "use en or de")
	}
	d, err := report.Study(r, l)
	if err != nil {
		return nil, err
	}
	return &Report{d}, nil
}

// WriteHTML writes one page that needs no other file.
func (r *Report) WriteHTML(w io.Writer) error { return r.document.WriteHTML(w) }

// WriteDOCX writes a Word document: a draft of the expert report.
func (r *Report) WriteDOCX(w io.Writer) error { return r.document.WriteDOCX(w) }

// WriteXLSX writes a workbook of inputs, results and end states. It lists every end state if the results come
// from a run with Options.EndStates, or from LoadResults with their file, and otherwise the largest and a remainder.
func (r *Report) WriteXLSX(w io.Writer) error { return r.document.WriteXLSX(w) }

// Charts returns the figures, in the order of the page.
func (r *Report) Charts() []Chart { return r.document.Charts() }

// WriteReport writes the report of a study as one page of HTML, in English.
func WriteReport(w io.Writer, r *Results) error {
	page, err := NewReport(r, "en")
	if err != nil {
		return err
	}
	return page.WriteHTML(w)
}
