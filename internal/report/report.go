// Package report presents results: as a verdict and tables for the terminal, and as a page of HTML, a
// Word document or a workbook, in English or German.
//
// It reads nothing but the types of package results, and never their Work, so the same results
// always give the same bytes. A report is first put together as a Document of paragraphs, tables and
// drawings, which knows no file format, and is then written out.
package report

import (
	"io"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// Study puts together the report of a study.
func Study(r *results.Results, l lang.Language) (*Document, error) {
	if err := checkResults(r); err != nil {
		return nil, err
	}
	d := newDocument(l, l.T("Quantitative risk analysis"), r.Title, r.Program.Version, r.InputSHA256)
	s := compare.New(r, l)
	d.study = s
	for _, p := range outlineOf(s).parts {
		d.chapter = p.chapter
		p.write(d, s)
	}
	return d, nil
}

// VerdictIn says in a sentence which cases are as safe as the reference tunnel and with which
// measures, and by how much the others miss it. Further sentences follow only to qualify it: where
// hazards were left out, where a case passes although one of its hazards alone would not, or where
// the other harm model, or doing without the fields from FDS, would change it.
// The text is one line, however long.
func VerdictIn(r *results.Results, l lang.Language) string {
	s := compare.New(r, l)
	return lang.Printable(strings.Join(outlineOf(s).verdict(s), " "))
}

// TableIn writes the cases as a plain-text table of at most 100 columns: deaths a year by hazard,
// their ratios to the reference, injuries a year and the verdict. What does not fit side by side
// follows in a further table. The causes of the excess over the reference and the cost-effectiveness
// come after it, where the results hold them.
func TableIn(w io.Writer, r *results.Results, l lang.Language) error {
	var b strings.Builder
	s := compare.New(r, l)
	outlineOf(s).terminal(&b, s)
	_, err := io.WriteString(w, b.String())
	return err
}
