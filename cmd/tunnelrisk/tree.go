package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/units"
)

// treeFlags holds those of the command tree.
type treeFlags struct {
	options                       tunnelrisk.TreeOptions
	missionTime, caseName, export string
	overrides                     []string
	json                          bool
}

func treeCommand() *cobra.Command {
	var f treeFlags
	cmd := &cobra.Command{
		Use:     "tree FILE.xml... | STUDY.yaml",
		Short:   "Quantify Open-PSA event and fault trees, or quantify and export those of a study",
		Example: "  tunnelrisk tree pumps.xml data.xml --cut-sets 10 --importance\n  tunnelrisk tree study.yaml --export trees.xml",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			quantify := f.ofFiles
			if slices.ContainsFunc(args, isStudy) {
				quantify = f.ofStudy
			}
			r, err := quantify(cmd, args)
			if err != nil {
				return err
			}
			warn(cmd, r.Warnings...)
			if f.json {
				return printJSON(cmd, r)
			}
			if err := printTrees(cmd.OutOrStdout(), r); err != nil || f.export == "" {
				return err
			}
			fmt.Fprintln(cmd.OutOrStdout(), "\nWrote", f.export)
			return nil
		},
	}
	cmd.Flags().StringVar(&f.missionTime, "mission-time", "8760 h", "turn failure rates into probabilities at `TIME`; a plain number is in hours")
	cmd.Flags().IntVar(&f.options.CutSets, "cut-sets", 0, "list the `N` likeliest minimal cut sets of each result")
	cmd.Flags().BoolVar(&f.options.Importance, "importance", false, "list the importance measures of the basic events")
	cmd.Flags().StringVar(&f.export, "export", "", "write the trees of a study to `FILE.xml`, in Open-PSA")
	cmd.Flags().StringVar(&f.caseName, "case", "", "take the trees of the case `NAME` (default: without any measure)")
	addSetFlag(cmd, &f.overrides)
	addJSONFlag(cmd, &f.json)
	return cmd
}

func isStudy(path string) bool {
	return slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(filepath.Ext(path)))
}

func (f *treeFlags) ofFiles(cmd *cobra.Command, paths []string) (r *tunnelrisk.TreeResults, err error) {
	if f.export != "" || f.caseName != "" || f.overrides != nil {
		return nil, intake.NewFault("--export, --case and --set are for a study", "leave them out, or name a file that ends in .yaml")
	}
	if f.options.MissionTimeHours, err = hours(f.missionTime); err != nil {
		return nil, err
	}
	return tunnelrisk.QuantifyTrees(cmd.Context(), paths, f.options)
}

func (f *treeFlags) ofStudy(cmd *cobra.Command, paths []string) (*tunnelrisk.TreeResults, error) {
	switch {
	case len(paths) > 1:
		return nil, intake.NewFault("a study cannot be read together with other files", "name it alone")
	case cmd.Flags().Changed("mission-time"):
		return nil, intake.NewFault("--mission-time is not for a study", "give its components their own times")
	case isStudy(f.export):
		return nil, intake.NewFault("--export would write XML to "+f.export, "name a file that ends in .xml")
	}
	if faults := checkDir("--export", filepath.Dir(f.export)); faults != nil {
		return nil, faults
	}
	s, err := tunnelrisk.Load(paths[0], f.overrides...)
	if err != nil {
		return nil, err
	}
	r, err := tunnelrisk.QuantifyStudyTrees(cmd.Context(), s, f.caseName, f.options)
	if err != nil || f.export == "" {
		return r, err
	}
	content, err := tunnelrisk.ExportTrees(s, f.caseName)
	if err != nil {
		return nil, err
	}
	return r, writeFile(f.export, content)
}

// hours reads the mission time.
func hours(text string) (float64, error) {
	if strings.Trim(text, "0123456789+-.,eE ") == "" {
		text += " h"
	}
	seconds, err := units.MustRange(units.Time, "1 s", "1000 a").Parse(text)
	if bad, ok := errors.AsType[*units.Error](err); ok {
		return 0, intake.Faults{{File: "--mission-time", Cause: bad.Cause, Remedy: bad.Remedy}}
	}
	return seconds / 3600, err
}

func printTrees(out io.Writer, r *tunnelrisk.TreeResults) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "Kind\tInitiating event\tName\tProbability")
	for _, t := range r.Results {
		fmt.Fprintf(w, "%s\t%s\t%s\t%.6g\n", t.Kind, t.InitiatingEvent, t.Name, t.Probability)
	}
	var notes []string
	if r.MissionTimeHours > 0 {
		notes = append(notes, fmt.Sprintf("The mission time is %g h.", r.MissionTimeHours))
	}
	if r.Results[0].Kind == results.SequenceKind {
		notes = append(notes, "The probability of a sequence is given its initiating event.")
	}
	if notes != nil {
		fmt.Fprintf(w, "\n%s\n", strings.Join(notes, " "))
	}
	for _, t := range r.Results {
		printLogic(w, strings.TrimPrefix(t.InitiatingEvent+": "+t.Name, ": "), t.Logic)
	}
	return w.Flush()
}

func printLogic(w io.Writer, name string, l results.Logic) {
	if l.CutSetCount != nil {
		fmt.Fprintf(w, "\nMinimal cut sets of %s (%d of %.15g)\n", name, len(l.CutSets), *l.CutSetCount)
	}
	for _, set := range l.CutSets {
		fmt.Fprintf(w, "  %.4g\t%s\n", set.Probability, cmp.Or(strings.Join(set.Events, ", "), "(nothing need fail)"))
	}
	if l.Importance != nil {
		fmt.Fprintf(w, "\nImportance in %s\n  Event\tProbability\tFussell-Vesely\tBirnbaum\tDiagnosis\tAchievement\tReduction\n", name)
	}
	for _, m := range l.Importance {
		reduction := "infinite"
		if m.Reduction != nil {
			reduction = fmt.Sprintf("%.4g", *m.Reduction)
		}
		fmt.Fprintf(w, "  %s\t%.4g\t%.4g\t%.4g\t%.4g\t%.4g\t%s\n", m.Event, m.Probability, m.FussellVesely, m.Birnbaum, m.Diagnosis, m.Achievement, reduction)
	}
}
