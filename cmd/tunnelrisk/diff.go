package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report"
)

func diffCommand() *cobra.Command {
	var (
		output   outputFlags
		language lang.Language
		o        tunnelrisk.DiffOptions
	)
	cmd := &cobra.Command{
		Use:   "diff A B",
		Short: "Explain what changed between two runs, and write diff.json and diff.html",
		Long: "Lists the inputs that differ, and splits the change in each case's risk by hazard, place and branch.\n\n" +
			"A and B are each a results.json, or the directory that holds one. Every change is B less A.\n" +
			"To compare two cases of one run, give only A, and --case FIRST:SECOND.",
		Example: "  tunnelrisk diff before after\n  tunnelrisk diff results.json --case planned:speed",
		Args:    cobra.RangeArgs(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			faults := checkDir("--out", output.dir)
			if len(args) == 1 && len(o.Cases) == 0 {
				faults = append(faults, intake.NewFault("there is nothing to compare "+args[0]+" with", "name other results too, or two cases as in --case planned:speed")...)
			}
			var runs []*tunnelrisk.Results
			for _, path := range args {
				r, err := openResults(path)
				more, bad := errors.AsType[tunnelrisk.Faults](err)
				if err != nil && !bad {
					return err
				}
				runs, faults = append(runs, r), append(faults, more...)
			}
			if faults != nil {
				return faults
			}
			d, err := tunnelrisk.Diff(runs[0], runs[len(runs)-1], o)
			if err != nil {
				return err
			}
			d.A.File, d.B.File = args[0], args[len(args)-1]
			summary := func(w io.Writer) error { return report.DifferenceTable(w, d, language) }
			return output.deliver(cmd, d, "diff.json", summary, page("diff.html", func() (*report.Document, error) { return report.Difference(d, language) }))
		},
	}
	output.add(cmd)
	addLangFlag(cmd, &language)
	cmd.Flags().StringArrayVar(&o.Cases, "case", nil, "compare only the case `NAME`, or with NAME:OTHER that of A with another of B (repeatable)")
	return cmd
}

// openResults reads a results.json, or that in a directory, without its end states.
func openResults(path string) (*tunnelrisk.Results, error) {
	file, err := report.Open(resultsPath(path))
	if err != nil {
		return nil, err
	}
	return file.Results()
}
