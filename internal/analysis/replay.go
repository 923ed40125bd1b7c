package analysis

import (
	"fmt"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Replay computes an end state of the study, by its name, exactly as Run does.
func Replay(s *study.Study, name string, k kernel.Kernel) (*results.Simulation, error) {
	e, path, err := risk.FindEndState(s, name)
	if err != nil {
		return nil, err
	}
	imports, err := risk.LoadImports(s)
	if err != nil {
		return nil, err
	}
	sim, err := e.Detail(path, imports).Run(s, k)
	if err != nil {
		return nil, err
	}
	sim.InputSHA256, sim.Warnings = imports.Checksum, slices.Concat(sim.Warnings, imports.Warnings, countedOtherwise(e, path, sim))
	return sim, nil
}

// countedOtherwise tells what the run counts for an end state of the register, where that is not the toll of its simulation.
func countedOtherwise(e *risk.Event, path eventtree.Path, sim *results.Simulation) []string {
	if e.Losses == nil {
		return nil
	}
	deaths, injuries := e.Losses.Harm(e.Losses.Index(path), sim.Fatalities)
	if deaths == sim.Fatalities && injuries == sim.Injuries {
		return nil
	}
	return []string{fmt.Sprintf("the run counts %.4g deaths and %.4g injured for this end state: the hazard %s adds its stated deaths "+
		"to those shown, and counts only serious injuries, by parameters.fwsi", deaths, injuries, e.Job.Hazard.Name)}
}

// PathOf returns the questions and answers of a simulated end state, by its name.
func PathOf(s *study.Study, name string) ([][2]string, error) {
	e, path, err := risk.FindEndState(s, name)
	if err != nil {
		return nil, err
	}
	return e.Steps(path), nil
}
