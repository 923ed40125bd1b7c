package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/exchange/fds"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

func fdsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "fds", Short: "Exchange scenarios with the Fire Dynamics Simulator", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(exportCommand(), importCommand())
	return cmd
}

// quantity is a flag with a unit.
type quantity struct {
	value     *float64
	dimension units.Dimension
}

func (q quantity) String() string { return units.Format(*q.value, q.dimension) }
func (q quantity) Type() string   { return "quantity" }

func (q quantity) Set(text string) (err error) {
	*q.value, err = units.Parse(text, q.dimension)
	return err
}

func exportCommand() *cobra.Command {
	var (
		options   = tunnelrisk.ExportOptions{Cell: fds.DefaultCell}
		overrides []string
		dir       string
		asJSON    bool
	)
	cmd := &cobra.Command{
		Use:   "export STUDY [SCENARIO...]",
		Short: "Write FDS input for some scenarios, or for those with the most risk",
		Long: "Write FDS input for some scenarios, or for those with the most risk.\n\n" +
			"A SCENARIO is the name of an end state from the study's report, or a scenario file.",
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if faults := checkDir("--out", dir); faults != nil {
				return faults
			}
			s, err := tunnelrisk.Load(args[0], overrides...)
			if err != nil {
				return err
			}
			options.Scenarios = args[1:]
			progress := watch(cmd, &options.Options)
			runs, err := tunnelrisk.ExportFDS(cmd.Context(), s, dir, options)
			if progress.close(); err != nil {
				return err
			}
			return printRuns(cmd, runs, asJSON, fmt.Sprintf(
				"Run each in its folder, as in: mpiexec -n %d fds FILE.fds\nThen: tunnelrisk fds import %s %s", options.Meshes, args[0], dir))
		},
	}
	addSetFlag(cmd, &overrides)
	addJSONFlag(cmd, &asJSON)
	addComputeFlags(cmd, &options.Options)
	flags := cmd.Flags()
	flags.StringVar(&dir, "out", "fds", "write a folder for each scenario in `DIR`")
	flags.IntVar(&options.Top, "top", 0, "export the `N` flow scenarios with the most risk (default: 1, if no scenario is named)")
	flags.StringArrayVar(&options.Cases, "case", nil, "rank only the scenarios of the case `NAME` (repeatable)")
	flags.Var(quantity{&options.Cell, units.Length}, "cell", "the `length` of a cell's edge")
	flags.IntVar(&options.Meshes, "meshes", fds.DefaultMeshes, "split the tube into `N` meshes, one for each process")
	return cmd
}

func importCommand() *cobra.Command {
	var (
		options   tunnelrisk.ImportOptions
		overrides []string
		asJSON    bool
	)
	cmd := &cobra.Command{
		Use:   "import STUDY RUN...",
		Short: "Read FDS output, and make the study use it for those scenarios",
		Long: "Read FDS output, and make the study use it for those scenarios.\n\n" +
			"A RUN is an .smv file, or a folder to search for them. The fields are stored beside the study,\n" +
			"and listed in its file under `fields`.",
		Args: cobra.MinimumNArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := tunnelrisk.Load(args[0], overrides...)
			if err != nil {
				return err
			}
			indexes, err := findIndexes(args[1:])
			if err != nil {
				return err
			}
			if options.Scenario != "" && len(indexes) > 1 {
				return intake.NewFault(fmt.Sprintf("--scenario is for one run, and there are %d", len(indexes)), "import them one by one")
			}
			runs, err := importRuns(cmd, s, indexes, options)
			if err != nil {
				if len(runs) > 0 {
					warn(cmd, fmt.Sprintf("%d of %d runs were imported, and %s lists them under `fields`", len(runs), len(indexes), args[0]))
				}
				return err
			}
			return printRuns(cmd, runs, asJSON, args[0]+" now lists them under `fields`.")
		},
	}
	addSetFlag(cmd, &overrides)
	addJSONFlag(cmd, &asJSON)
	flags := cmd.Flags()
	flags.StringVar(&options.Scenario, "scenario", "", "the `NAME` of an end state that the run stands for, if it was not exported")
	flags.Var(quantity{&options.Offset, units.Position}, "offset", "the `chainage` at FDS's x = 0")
	flags.Var(quantity{&options.Road, units.Length}, "road", "the `height` of the road in FDS")
	flags.Var(quantity{&options.Ignition, units.Time}, "ignition", "the `time` of ignition in FDS")
	flags.Var(quantity{&options.Left, units.Length}, "left", "the least `y` of the tube in FDS, if the run also holds air beside it")
	flags.Var(quantity{&options.Right, units.Length}, "right", "the greatest `y` of the tube in FDS")
	flags.Float64Var(&options.VisibilityFactor, "visibility-factor", 0, "the run's VISIBILITY_FACTOR `C`, if it gives visibility and no extinction (default: 3)")
	return cmd
}

// importRuns imports one run after the other, up to a fault or an interrupt.
func importRuns(cmd *cobra.Command, s *tunnelrisk.Study, indexes []string, o tunnelrisk.ImportOptions) (runs []tunnelrisk.FDSRun, err error) {
	for _, index := range indexes {
		if cmd.Context().Err() != nil {
			return runs, errors.New("interrupted before " + index)
		}
		run, err := tunnelrisk.ImportFDS(s, index, o)
		if run != nil {
			warn(cmd, run.Warnings...)
		}
		if err != nil {
			return runs, err
		}
		runs = append(runs, *run)
	}
	return runs, nil
}

func findIndexes(paths []string) ([]string, error) {
	var indexes []string
	for _, root := range paths {
		before := len(indexes)
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".smv") {
				indexes = append(indexes, path)
			}
			return err
		})
		if err != nil || len(indexes) == before {
			return nil, intake.NewFault("there is no FDS output (.smv) in "+root, "run FDS first, and name its .smv file or its folder")
		}
	}
	return indexes, nil
}

func printRuns(cmd *cobra.Command, runs []tunnelrisk.FDSRun, asJSON bool, next string) error {
	if asJSON {
		return printJSON(cmd, map[string]any{"runs": runs})
	}
	for _, r := range runs {
		fmt.Fprintf(cmd.OutOrStdout(), "%s\n  wrote %s\n", r.Scenario, r.File)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "\n%s\n", next)
	return nil
}
