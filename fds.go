package tunnelrisk

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/exchange/fds"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/safefile"
	"example.com/tunnelrisk/internal/study"
)

// ExportOptions says which scenarios ExportFDS writes, and how finely.
type ExportOptions struct {
	// Scenarios holds names of end states or of their flows, and paths of scenario files.
	Scenarios []string
	// Top adds that many of the flows with the most expected deaths. With no Scenarios, zero means 1.
	Top int
	// Cell is the edge of a cell in m, and Meshes the number of processes. Zero means 0.5 m, and 4.
	Cell   float64
	Meshes int
	// Options is for the run that ranks the flows. All hazards count in it. Its first case is also that of a scenario file.
	Options
}

// FDSRun is an input file that ExportFDS wrote, or a file of fields that ImportFDS wrote.
type FDSRun struct {
	Scenario string   `json:"scenario"`
	File     string   `json:"file"`
	Warnings []string `json:"warnings,omitempty"`
}

// ExportFDS writes input for the Fire Dynamics Simulator, into a folder within dir for each scenario.
func ExportFDS(ctx context.Context, s *Study, dir string, o ExportOptions) ([]FDSRun, error) {
	if o.Top < 0 {
		return nil, intake.NewFault(fmt.Sprintf("there are no top %d scenarios", o.Top), "give 1 or more")
	}
	names := o.Scenarios
	if top := cmp.Or(o.Top, max(1-len(names), 0)); top > 0 {
		options, done, err := o.prepare()
		if err != nil {
			return nil, err
		}
		flows, err := analysis.RiskiestFlows(ctx, s.study, o.Cases, top, options)
		if done(); err != nil {
			return nil, err
		}
		for _, f := range flows {
			names = append(names[:len(names):len(names)], f.Name)
		}
	}
	var exports []*detail.Export
	for _, name := range names {
		e, err := s.export(name, o)
		if err != nil {
			return nil, err
		}
		exports = append(exports, e)
	}
	runs := []FDSRun{}
	for i, e := range exports {
		files := []safefile.File{{Name: e.ID + ".fds", Content: e.Input}}
		if e.Label.Scenario != "" {
			label, _ := json.MarshalIndent(e.Label, "", " ") // two strings cannot fail
			files = append(files, safefile.File{Name: fds.LabelFile, Content: append(label, '\n')})
		}
		if err := safefile.Write(filepath.Join(dir, e.ID), true, files...); err != nil {
			return nil, err
		}
		runs = append(runs, FDSRun{Scenario: cmp.Or(e.Label.Scenario, names[i]), File: filepath.Join(dir, e.ID, files[0].Name)})
	}
	return runs, nil
}

func (s *Study) export(name string, o ExportOptions) (*detail.Export, error) {
	mesh := detail.Mesh{Cell: cmp.Or(o.Cell, fds.DefaultCell), Count: cmp.Or(o.Meshes, fds.DefaultMeshes)}
	if IsEndState(name) {
		return analysis.ExportFlow(s.study, name, mesh)
	}
	c, sc, err := s.scenario(name, cmp.Or(o.Cases...))
	if err != nil {
		return nil, err
	}
	return detail.ExportScenario(s.study, c, sc, filepath.Base(name), mesh)
}

// ImportOptions is for a run that ExportFDS did not write.
type ImportOptions struct {
	// Scenario names an end state of the flow that the run stands for.
	Scenario string
	// Offset is the chainage at FDS's x = 0, Road the z of the road, and Ignition FDS's time at ignition.
	Offset, Road, Ignition float64
	// Left and Right bound the tube's y, for a run that also holds air beside it. If they are equal, there is no bound.
	Left, Right float64
	// VisibilityFactor is the run's VISIBILITY_FACTOR, for a run with visibility and no extinction. Zero means 3.
	VisibilityFactor float64
}

// ImportFDS reads the FDS run with an index file (.smv). It stores the fields in a folder beside the
// study's file, and lists them in that file under `fields`. Load the study again to use them.
func ImportFDS(s *Study, index string, o ImportOptions) (*FDSRun, error) {
	label := fds.Label{Scenario: o.Scenario}
	if o.Scenario == "" {
		labelPath := filepath.Join(filepath.Dir(index), fds.LabelFile)
		text, err := os.ReadFile(labelPath)
		if err != nil || json.Unmarshal(text, &label) != nil || label.Scenario == "" {
			return nil, intake.NewFault(fmt.Sprintf("nothing says which scenario %s is for: %s is missing or damaged", index, labelPath),
				"keep that file from the export beside the run, or name an end state with --scenario")
		}
	}
	stored, warnings, err := analysis.Import(s.study, index, label, fds.Request{
		Offset: o.Offset, Road: o.Road, Ignition: o.Ignition, Left: o.Left, Right: o.Right, VisibilityFactor: o.VisibilityFactor,
	})
	if err != nil {
		return &FDSRun{Warnings: warnings}, err
	}
	content, err := stored.Encode()
	if err != nil {
		return nil, err
	}
	home, file := filepath.Split(s.path)
	folder, name := strings.TrimSuffix(file, filepath.Ext(file))+"-fields", fds.UniqueID(stored.Scenario)+".json.gz"
	if err := safefile.Write(filepath.Join(home, folder), true, safefile.File{Name: name, Content: content}); err != nil {
		return nil, err
	}
	run := &FDSRun{Scenario: stored.Scenario, File: filepath.Join(home, folder, name), Warnings: warnings}
	return run, listFields(s.path, path.Join(folder, name))
}

// listFields adds an entry to a study file. It keeps the file's mode, and any link to it.
func listFields(studyPath, entry string) error {
	target, err := filepath.EvalSymlinks(studyPath)
	if err != nil {
		return err
	}
	text, err := os.ReadFile(target)
	if err != nil {
		return err
	}
	if text, err = study.WithFields(text, entry); err != nil {
		return fmt.Errorf("the fields are stored, but the study does not use them yet: %w", err)
	}
	return safefile.Write(filepath.Dir(target), true, safefile.File{Name: filepath.Base(target), Content: text})
}
