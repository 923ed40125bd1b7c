package tunnelrisk

import (
	"cmp"
	"context"
	"time"

	"example.com/tunnelrisk/internal/analysis/measures"
	"example.com/tunnelrisk/internal/results"
)

// Optimization holds the cheapest sufficient set of measures, and the front of cost against risk. It marshals to optimize.json.
type Optimization = results.Optimization

// OptimizeOptions says what to search for, and how. The zero value starts from the study without measures.
type OptimizeOptions struct {
	// Options.Cases may name the reference, and one other case to which the measures are added.
	Options
	// Category is the wanted one for dangerous goods, from "A" to "E". Under the method adr, empty means "A".
	Category string
	// Effort is the work that the search may do, in runs of one case. Zero means 60.
	Effort int
	// Exhaustive goes on until the best set and the front are proven, whatever the work.
	Exhaustive bool
	// Stage is told what Progress counts from now on, and how long that should take, or 0 if that is not known.
	// Before its first call, Progress counts flow runs.
	Stage func(counted string, expected time.Duration)
}

// Optimize searches the sets of those measures of a study that have a cost.
func Optimize(ctx context.Context, s *Study, o OptimizeOptions) (*Optimization, error) {
	options, done, err := o.prepare()
	if err != nil {
		return nil, err
	}
	defer done()
	return measures.Optimize(ctx, s.study, measures.Options{
		Cases: o.Cases, Hazards: o.Hazards, Options: options,
		Category: o.Category, Effort: cmp.Or(o.Effort, measures.DefaultEffort), Exhaustive: o.Exhaustive, Stage: o.Stage,
	})
}
