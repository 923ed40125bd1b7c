package main

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report"
)

func simulateCommand() *cobra.Command {
	var (
		output    outputFlags
		overrides []string
		caseName  string
		l         lang.Language
	)
	cmd := &cobra.Command{
		Use:   "simulate STUDY SCENARIO",
		Short: "Simulate one fire or release in detail, and write simulation.json, simulation.html and probes.csv",
		Long: "Simulate one fire or release in detail, and write simulation.json, simulation.html and probes.csv.\n\n" +
			"SCENARIO is a scenario file, or the name of an end state from the study's report.",
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if faults := checkDir("--out", output.dir); faults != nil {
				return faults
			}
			s, err := tunnelrisk.Load(args[0], overrides...)
			if err != nil {
				return err
			}
			sim, err := untilInterrupted(cmd.Context(), func() (*tunnelrisk.Simulation, error) { return simulate(s, args[1], caseName) })
			if err != nil {
				return err
			}
			warn(cmd, l.StoredAll(sim.Warnings)...)
			return output.deliver(cmd, sim, "simulation.json", func(w io.Writer) error { return printToll(w, sim, l) },
				page("simulation.html", func() (*report.Document, error) { return report.Simulation(sim, l) }),
				document{"probes.csv", func(w io.Writer) error { return report.ProbesCSV(w, sim) }})
		},
	}
	output.add(cmd)
	addLangFlag(cmd, &l)
	addSetFlag(cmd, &overrides)
	cmd.Flags().StringVar(&caseName, "case", "", "run a scenario file in the case `NAME` (default: without any measure)")
	return cmd
}

func simulate(s *tunnelrisk.Study, scenario, caseName string) (*tunnelrisk.Simulation, error) {
	if !tunnelrisk.IsEndState(scenario) {
		return tunnelrisk.Simulate(s, scenario, caseName)
	}
	if caseName != "" {
		return nil, intake.NewFault("the name of an end state says which case it is in", "leave --case out")
	}
	return tunnelrisk.Replay(s, scenario)
}

// untilInterrupted waits for work that cannot be stopped and writes nothing. An interrupt leaves it to end with the process.
func untilInterrupted[T any](ctx context.Context, work func() (*T, error)) (*T, error) {
	var (
		result *T
		err    error
	)
	done := make(chan struct{})
	go func() {
		defer close(done)
		result, err = work()
	}()
	select {
	case <-done:
		return result, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func printToll(w io.Writer, s *tunnelrisk.Simulation, l lang.Language) error {
	if s.People == 0 {
		_, err := fmt.Fprintln(w, l.T("Simulated %g s. Nobody has to escape.", s.TimeS[len(s.TimeS)-1]))
		return err
	}
	_, err := fmt.Fprintln(w, l.T("Of %.1f people who stop in the tube, %s are expected to die and %s to be injured.",
		s.People, l.Short(s.Fatalities), l.Short(s.Injuries)))
	return err
}
