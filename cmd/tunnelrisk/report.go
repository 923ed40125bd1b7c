package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/probability/endstates"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/safefile"
)

var reportFormats = []string{"html", "docx", "xlsx", "svg", "png"}

func reportCommand() *cobra.Command {
	var (
		language lang.Language
		dir      string
		formats  []string
		largest  bool
	)
	cmd := &cobra.Command{
		Use:   "report RESULTS",
		Short: "Render stored results again as report.html, report.docx and report.xlsx",
		Long: "Render stored results again as report.html, report.docx and report.xlsx.\n\n" +
			"RESULTS is a results.json, or the directory that holds one. The workbook takes its end states from the " + endstates.FileName + " beside it.\n" +
			"The results of other commands, such as uncertainty.json, give files named after the command.",
		Example: "  tunnelrisk report results.json --lang de\n  tunnelrisk report results.json --format svg,png --out charts",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if faults := append(checkFormats(formats), checkDir("--out", dir)...); faults != nil {
				return faults
			}
			d, name, err := storedReport(cmd, resultsPath(args[0]), language, slices.Contains(formats, "xlsx") && !largest)
			if err != nil {
				return err
			}
			return writeDocuments(cmd, dir, reportDocuments(d, name, formats))
		},
	}
	addLangFlag(cmd, &language)
	flags := cmd.Flags()
	flags.StringVar(&dir, "out", ".", "write the files to `DIR`")
	flags.StringSliceVar(&formats, "format", reportFormats[:3], "write these `formats`: html, docx or xlsx, and svg or png for a file of each chart")
	flags.BoolVar(&largest, "top-end-states", false, "keep the workbook small: list only the largest end states, and one row for all others")
	return cmd
}

func checkFormats(formats []string) (faults tunnelrisk.Faults) {
	if len(formats) == 0 {
		formats = []string{""}
	}
	for _, format := range formats {
		if !slices.Contains(reportFormats, format) {
			faults = append(faults, intake.NewFault(fmt.Sprintf("--format %q is unknown", format), "use any of "+strings.Join(reportFormats, ", "))...)
		}
	}
	return faults
}

// resultsPath returns the path of a file of results, or of the results.json in a directory.
func resultsPath(path string) string {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return filepath.Join(path, "results.json")
	}
	return path
}

// storedReport returns the report of a file of results, and the name of its files.
func storedReport(cmd *cobra.Command, path string, l lang.Language, endStates bool) (*report.Document, string, error) {
	file, err := report.Open(path)
	if err != nil {
		return nil, "", err
	}
	if !file.IsStudy() {
		return file.Other(l)
	}
	r, err := file.Results()
	if err != nil {
		return nil, "", err
	}
	if endStates {
		if err := report.LoadEndStates(r, path); err != nil {
			warn(cmd, err.Error())
		}
		if r.EndStates == nil {
			warn(cmd, "without the "+endstates.FileName+" of these results, the workbook lists only the largest end states and one row for all others")
		}
	}
	d, err := report.Study(r, l)
	return d, "report", err
}

func reportDocuments(r *report.Document, name string, formats []string) []document {
	all := []document{{name + ".html", r.WriteHTML}, {name + ".docx", r.WriteDOCX}, {name + ".xlsx", r.WriteXLSX}}
	for _, c := range r.Charts() {
		all = append(all, document{name + "-" + c.Name + ".svg", c.WriteSVG}, document{name + "-" + c.Name + ".png", c.WritePNG})
	}
	return slices.DeleteFunc(all, func(d document) bool { return !slices.Contains(formats, filepath.Ext(d.name)[1:]) })
}

// writeDocuments writes all or none, and lists them.
func writeDocuments(cmd *cobra.Command, dir string, documents []document) error {
	files, err := render(cmd.Context(), documents)
	if err != nil {
		return err
	}
	if err := safefile.Write(dir, true, files...); err != nil {
		return fmt.Errorf("cannot write the report to %s: %w", dir, err)
	}
	for _, f := range files {
		fmt.Fprintln(cmd.OutOrStdout(), "Wrote", filepath.Join(dir, f.Name))
	}
	return nil
}
