package main

import (
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/results"
)

func rankCommand() *cobra.Command {
	var (
		reading tunnelrisk.InventoryOptions
		options tunnelrisk.Options
		output  outputFlags
		l       lang.Language
	)
	cmd := &cobra.Command{
		Use:     "rank INVENTORY",
		Short:   "Rank bridges and tunnels by criticality, and write ranking.csv, ranking.json and ranking.html",
		Example: "  tunnelrisk new inventory my-roads\n  tunnelrisk rank my-roads/inventory.csv --out my-roads",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkRankOutput(output.dir, args[0]); err != nil {
				return err
			}
			inv, err := tunnelrisk.LoadInventory(args[0], reading)
			if err != nil {
				return err
			}
			progress := watch(cmd, &options)
			r, err := tunnelrisk.Rank(cmd.Context(), inv, options)
			if progress.close(); err != nil {
				return err
			}
			warn(cmd, l.StoredAll(r.Warnings)...)
			summary := func(w io.Writer) error { return report.RankingSummary(w, r, l) }
			return output.deliver(cmd, r, "ranking.json", summary, rankingDocuments(r, l, output.dir)...)
		},
	}
	output.add(cmd)
	addComputeFlags(cmd, &options)
	addExecutorFlags(cmd, &options)
	addLangFlag(cmd, &l)
	cmd.Flags().StringVar(&reading.Settings, "settings", "", "read the settings from `FILE` (default: the inventory's name with .yaml, or settings.yaml beside it)")
	return cmd
}

const (
	rankingTable  = "ranking.csv"
	measuresTable = "ranking-measures.csv"
)

// checkRankOutput refuses a directory in which the results would replace the inventory.
func checkRankOutput(dir, inventory string) error {
	if faults := checkDir("--out", dir); faults != nil {
		return faults
	}
	input, _ := os.Stat(inventory) // reading it reports a failure
	for _, name := range []string{rankingTable, measuresTable} {
		if old, err := os.Stat(filepath.Join(dir, name)); err == nil && os.SameFile(old, input) {
			return intake.NewFault("the results would replace the inventory "+inventory, "rename it, or name another directory with --out")
		}
	}
	return nil
}

// rankingDocuments leaves out a file that would be empty, unless an earlier run has left one to replace.
func rankingDocuments(r *tunnelrisk.Ranking, l lang.Language, dir string) []document {
	documents := []document{
		{rankingTable, func(w io.Writer) error { return report.RankingCSV(w, r) }},
		page("ranking.html", func() (*report.Document, error) { return report.Ranking(r, l) }),
	}
	optional := func(wanted bool, name string, write func(io.Writer, *tunnelrisk.Ranking) error) {
		if _, err := os.Stat(filepath.Join(dir, name)); wanted || err == nil {
			documents = append(documents, document{name, func(w io.Writer) error { return write(w, r) }})
		}
	}
	optional(slices.ContainsFunc(r.Structures, func(s results.Structure) bool { return s.Coordinates != nil }), "ranking.geojson", report.RankingGeoJSON)
	optional(len(r.Measures) > 0, measuresTable, report.RankingMeasuresCSV)
	return documents
}
