// Package tunnelrisk works out the risk of a road or rail tunnel from a study file.
//
// Load reads and validates a study. Run builds its event trees, simulates every branch, and
// returns the results, which marshal to results.json. Simulate and Replay show one fire in detail.
// RunUncertainty, Optimize and Diff build on Run, and NewReport renders its results.
// ExportFDS and ImportFDS exchange fires with the Fire Dynamics Simulator.
// QuantifyTrees, Detours and Rank read fault trees, road networks and inventories.
//
// Later versions may add fields to any struct, so name the fields in a literal.
package tunnelrisk

import (
	"context"
	"os"
	"path/filepath"
	"regexp"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Version is that of the program.
const Version = results.Version

// The types of results.
type (
	// Results is the outcome of a study.
	Results = results.Results
	// Case is the risk of one variant of the tunnel.
	Case = results.Case
	// Hazard is the risk from one kind of initiating event.
	Hazard = results.Hazard
	// Simulation is one scenario in detail.
	Simulation = results.Simulation
	// Overview gives the size of a study and its departures from the guideline.
	Overview = analysis.Overview
)

// Faults is the error for bad input. It lists every fault, with its place, cause and remedy.
type Faults = intake.Faults

// Study is a valid study. It never changes, and may be run any number of times at once.
type Study struct {
	study *study.Study
	path  string
}

// Load reads a study file. Each override has the form PATH=VALUE, and is applied before the cases.
func Load(path string, overrides ...string) (*Study, error) {
	s, err := study.Load(path, overrides, methods.Catalog())
	if err != nil {
		return nil, err
	}
	return &Study{s, path}, nil
}

// Run computes a study. A simulation that fails stops it, and the error names that simulation.
func Run(ctx context.Context, s *Study, o Options) (*Results, error) {
	options, done, err := o.prepare()
	if err != nil {
		return nil, err
	}
	defer done()
	return analysis.Run(ctx, s.study, analysis.Options{Cases: o.Cases, Hazards: o.Hazards, EndStates: o.EndStates, Options: options})
}

// Check returns what can be said of a study without simulating it.
func Check(ctx context.Context, s *Study) (*Overview, error) { return analysis.Check(ctx, s.study) }

// Simulate computes the scenario in a file, in a case of the study. An empty name means the study
// without any measure.
func Simulate(s *Study, scenarioPath, caseName string) (*Simulation, error) {
	c, sc, err := s.scenario(scenarioPath, caseName)
	if err != nil {
		return nil, err
	}
	return detail.Simulate(s.study, c, sc, filepath.Base(scenarioPath), kernel.Available()[0])
}

func (s *Study) scenario(path, caseName string) (*study.Case, *study.Scenario, error) {
	c, err := risk.CaseFor(s.study, caseName)
	if err != nil {
		return nil, nil, err
	}
	sc, err := study.LoadScenario(path, c)
	return c, sc, err
}

// endStateName matches the start of one: case, tube and chainage.
var endStateName = regexp.MustCompile(`^[^/]+/[^/]+/-?\d+\+\d`)

// IsEndState reports whether a text has the form of an end state's name, and is not the path of a file.
func IsEndState(text string) bool {
	_, err := os.Stat(text)
	return err != nil && endStateName.MatchString(text)
}

// Replay computes an end state of the study by its name, with the toll that Run counts for it.
func Replay(s *Study, endState string) (*Simulation, error) {
	return analysis.Replay(s.study, endState, kernel.Available()[0])
}
