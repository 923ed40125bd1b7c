package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/study"
)

func checkCommand() *cobra.Command {
	var (
		overrides []string
		asJSON    bool
	)
	cmd := &cobra.Command{
		Use:   "check STUDY",
		Short: "Validate a study, and list its departures from the guideline and the size of its run",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := tunnelrisk.Load(args[0], overrides...)
			if err != nil {
				return err
			}
			o, err := tunnelrisk.Check(cmd.Context(), s)
			if err != nil {
				return err
			}
			warn(cmd, o.Warnings...)
			if asJSON {
				return printJSON(cmd, o)
			}
			printOverview(cmd.OutOrStdout(), args[0], o)
			return nil
		},
	}
	addSetFlag(cmd, &overrides)
	addJSONFlag(cmd, &asJSON)
	return cmd
}

func printOverview(w io.Writer, path string, o *tunnelrisk.Overview) {
	fmt.Fprintf(w, "%s is valid: %s (method %s)\n\n", path, o.Title, o.Method)

	// Cases with the same departures are listed together.
	var lists []string
	cases := map[string][]string{}
	endStates := 0
	for _, c := range o.Cases {
		list := strings.Join(c.Departures, "\n  ")
		if list != "" {
			lists = distinct.Append(lists, list)
		}
		cases[list], endStates = append(cases[list], c.Name), endStates+c.EndStates
	}
	for _, list := range lists {
		fmt.Fprintf(w, "Departures from the guideline in %s:\n  %s\n\n", strings.Join(cases[list], ", "), list)
	}
	if lists == nil && study.HasGuideline(o.Method) {
		fmt.Fprint(w, "No case departs from the guideline.\n\n")
	}
	fmt.Fprintf(w, "Size of the run:\n%10d cases\n%10d end states\n%10d flow scenarios, of which %d are distinct\n%10d escapes\n",
		len(o.Cases), endStates, o.FlowScenarios, o.FlowRuns, o.EgressScenarios)
}
