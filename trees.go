package tunnelrisk

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/exchange/openpsa"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/results"
)

// TreeResults holds the probability of each sequence and top gate of a model.
type TreeResults = results.Trees

// TreeOptions says what to find. The zero value gives probabilities at 8,760 hours.
type TreeOptions struct {
	// MissionTimeHours is the time at which failure rates are turned into probabilities. Zero means 8,760.
	MissionTimeHours float64
	// CutSets is the number of minimal cut sets to list for each result, the likeliest first.
	CutSets int
	// Importance asks for the importance measures of the basic events.
	Importance bool
}

// maxCutSets is the greatest TreeOptions.CutSets.
const maxCutSets = 100_000

func (o *TreeOptions) prepare() (faulttree.Options, error) {
	o.MissionTimeHours = cmp.Or(o.MissionTimeHours, 8760)
	if !(o.MissionTimeHours > 0) || math.IsInf(o.MissionTimeHours, 0) {
		return faulttree.Options{}, intake.NewFault(fmt.Sprintf("the mission time cannot be %g h", o.MissionTimeHours), "give one above 0")
	}
	if o.CutSets < 0 || o.CutSets > maxCutSets {
		return faulttree.Options{}, intake.NewFault(fmt.Sprintf("%d cut sets cannot be listed", o.CutSets), fmt.Sprintf("ask for 0 to %d", maxCutSets))
	}
	return faulttree.Options{CutSets: o.CutSets, Importance: o.Importance}, nil
}

// QuantifyTrees reads the files of one model in the Open-PSA Model Exchange Format, and quantifies it exactly.
func QuantifyTrees(ctx context.Context, paths []string, o TreeOptions) (*TreeResults, error) {
	options, err := o.prepare()
	if err != nil {
		return nil, err
	}
	if len(paths) == 0 {
		return nil, intake.NewFault("no file is named", "name those of the model")
	}
	m, err := openpsa.Load(paths, o.MissionTimeHours)
	if err != nil {
		return nil, err
	}
	return m.Quantify(ctx, options)
}

// ExportTrees returns a study's own trees as a file of Open-PSA: its fault trees, and the event trees
// that it writes or binds to them. An empty name of a case means the study without any measure.
func ExportTrees(s *Study, caseName string) ([]byte, error) {
	c, err := risk.CaseFor(s.study, caseName)
	if err != nil {
		return nil, err
	}
	return risk.ExportTrees(s.study, c)
}

// QuantifyStudyTrees quantifies what ExportTrees returns. Each component has its own times, so a mission time has no effect.
func QuantifyStudyTrees(ctx context.Context, s *Study, caseName string, o TreeOptions) (*TreeResults, error) {
	options, err := o.prepare()
	if err != nil {
		return nil, err
	}
	file, err := ExportTrees(s, caseName)
	if err != nil {
		return nil, err
	}
	m, err := openpsa.Read([]openpsa.File{{Name: "the export of " + s.path, Data: file}}, 0)
	if err != nil {
		return nil, err
	}
	r, err := m.Quantify(ctx, options)
	if err == nil {
		r.Warnings = slices.Clone(s.study.Warnings)
	}
	return r, err
}
