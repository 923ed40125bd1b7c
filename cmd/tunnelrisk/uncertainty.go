package main

import (
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/analysis/uncertainty"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/report"
)

func uncertaintyCommand() *cobra.Command {
	var (
		f studyFlags
		o tunnelrisk.UncertaintyOptions
	)
	cmd := &cobra.Command{
		Use:   "uncertainty STUDY",
		Short: "Say how sure the verdict is and what drives it, and write uncertainty.json and uncertainty.html",
		Long: "Samples the inputs under `uncertain` in the study, or else the method's assumed and inferred parameters.\n" +
			"Gives bands on expected deaths and F-N curves, the probability of each verdict, Sobol indices and a tornado chart.",
		Example: "  tunnelrisk uncertainty study.yaml --case reference --case planned\n" +
			"  tunnelrisk uncertainty study.yaml --set 'uncertain={tubes.main.traffic.heavy: {uniform: [5 %, 15 %]}}'\n" +
			"  tunnelrisk uncertainty study.yaml --flip tubes.main.detection.time",
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if o.Samples == 0 {
				return intake.NewFault("there cannot be 0 samples", "give at least 2")
			}
			s, err := f.load(args[0])
			if err != nil {
				return err
			}
			if os.Getenv("GOGC") == "" { // samples make much garbage beside a small heap
				defer debug.SetGCPercent(debug.SetGCPercent(200))
			}
			progress := watch(cmd, &f.options)
			o.Options, o.Stage = f.options, progress.stage
			r, err := tunnelrisk.RunUncertainty(cmd.Context(), s, o)
			if progress.close(); err != nil {
				return err
			}
			warn(cmd, f.language.StoredAll(r.Warnings)...)
			summary := func(w io.Writer) error { return report.UncertaintyTable(w, r, f.language) }
			return f.output.deliver(cmd, r, "uncertainty.json", summary,
				page("uncertainty.html", func() (*report.Document, error) { return report.Uncertainty(r, f.language) }))
		},
	}
	f.add(cmd)
	flags := cmd.Flags()
	flags.IntVar(&o.Samples, "samples", uncertainty.DefaultSamples, "draw `N` samples; a power of two spreads most evenly")
	flags.Uint64Var(&o.Seed, "seed", 0, "scramble the samples by `N`; the same seed gives the same results")
	flags.StringArrayVar(&o.Flip, "flip", nil, "find the value of the input `PATH` at which each verdict flips (repeatable)")
	return cmd
}
