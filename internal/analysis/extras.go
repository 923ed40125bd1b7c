package analysis

import (
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/study"
)

// extras adds jobs for the variants that an appraisal needs, and that are no case of the results.
type extras struct {
	study   *study.Study
	hazards []method.Hazard
	// jobs starts with those of the cases.
	jobs []*risk.Job
}

// estimate returns the jobs of a case as it stands. It adds those that no earlier job equals.
func (x *extras) estimate(c study.Case) risk.Estimate {
	jobs := risk.JobsOf(x.study, []*risk.Variant{{Case: c}}, x.hazards)
	for i, j := range jobs {
		if same := slices.IndexFunc(x.jobs, func(other *risk.Job) bool { return other.Inputs == j.Inputs }); same >= 0 {
			jobs[i] = x.jobs[same]
		} else {
			j.Auxiliary, x.jobs = true, append(x.jobs, j)
		}
	}
	return jobs
}
