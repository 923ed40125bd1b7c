package main

import (
	"io"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/analysis/measures"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/report"
)

func optimizeCommand() *cobra.Command {
	var (
		f studyFlags
		o tunnelrisk.OptimizeOptions
	)
	cmd := &cobra.Command{
		Use:   "optimize STUDY",
		Short: "Find the cheapest sufficient measures, and write optimize.json and optimize.html",
		Long: "Searches the sets of the measures that have a cost, for the cheapest that meets the method's criterion\n" +
			"and for the front of annual cost against expected deaths. It says whether each is proven.",
		Example: "  tunnelrisk optimize study.yaml\n  tunnelrisk optimize study.yaml --case speed --exhaustive\n  tunnelrisk optimize adr-study.yaml --category C",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if o.Effort == 0 {
				return intake.NewFault("the effort cannot be 0", "give at least 1, or use --exhaustive for no limit")
			}
			s, err := f.load(args[0])
			if err != nil {
				return err
			}
			progress := watch(cmd, &f.options)
			o.Options, o.Stage = f.options, progress.stage
			r, err := tunnelrisk.Optimize(cmd.Context(), s, o)
			if progress.close(); err != nil {
				return err
			}
			warn(cmd, f.language.StoredAll(r.Warnings)...)
			summary := func(w io.Writer) error { return report.OptimizationTable(w, r, f.language) }
			return f.output.deliver(cmd, r, "optimize.json", summary,
				page("optimize.html", func() (*report.Document, error) { return report.Optimization(r, f.language) }))
		},
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.Lookup("case").Usage = "add the measures to the case `NAME` (default: the study without any)"
	flags.StringVar(&o.Category, "category", "", "ask for the `CATEGORY` for dangerous goods, or a more lenient one (default under the method adr: A)")
	flags.IntVar(&o.Effort, "effort", measures.DefaultEffort, "stop after the work of about `N` runs of one case")
	flags.BoolVar(&o.Exhaustive, "exhaustive", false, "go on until the best set and the front are proven")
	return cmd
}
