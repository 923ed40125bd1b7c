package analysis

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/results"
)

// planYears adds the jobs of the later years, given those of the cases. Once they are answered, the
// function that it returns gives each case its years.
func (x *extras) planYears(jobs []*risk.Job) func(*results.Results) {
	var cases [][][]*risk.Job
	for own := range slices.Chunk(jobs, len(x.hazards)) {
		later := risk.LaterYears(x.study, own)
		cases, x.jobs = append(cases, append([][]*risk.Job{own}, later...)), append(x.jobs, slices.Concat(later...)...)
	}
	return func(r *results.Results) {
		for i, years := range cases {
			c := &r.Cases[i]
			for _, own := range years {
				if year := risk.RegisterOf(x.study, own); year != nil {
					c.Years = append(c.Years, *year)
				}
			}
			c.Acceptance = results.Acceptance(c.Years)
		}
	}
}
