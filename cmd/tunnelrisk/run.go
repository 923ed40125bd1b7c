package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/probability/endstates"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/safefile"
)

func runCommand() *cobra.Command {
	var f studyFlags
	cmd := &cobra.Command{
		Use:   "run STUDY",
		Short: "Compute a study, print its verdict, and write results.json and report.html",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := f.load(args[0])
			if err != nil {
				return err
			}
			f.options.EndStates = true
			progress := watch(cmd, &f.options)
			r, err := tunnelrisk.Run(cmd.Context(), s, f.options)
			if progress.close(); err != nil {
				return err
			}
			warn(cmd, f.language.StoredAll(r.Warnings)...)
			summary := func(w io.Writer) error {
				fmt.Fprintf(w, "%s\n\n", report.VerdictIn(r, f.language))
				return report.TableIn(w, r, f.language)
			}
			f.output.ready = []safefile.File{{Name: endstates.FileName, Content: r.EndStates, Checked: true}}
			return f.output.deliver(cmd, r, "results.json", summary,
				page("report.html", func() (*report.Document, error) { return report.Study(r, f.language) }))
		},
	}
	f.add(cmd)
	return cmd
}
