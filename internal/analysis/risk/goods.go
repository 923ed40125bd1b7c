package risk

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/method/adr"
	"example.com/tunnelrisk/internal/results"
)

// DescribeGoods returns the category of a case from its answered jobs, or nil if the dangerous goods are not among them.
func DescribeGoods(jobs []*Job) *results.ADR {
	i := slices.IndexFunc(jobs, func(j *Job) bool { return j.Hazard.Name == adr.Hazard.Name && j.Variant.Goods != nil })
	if i < 0 {
		return nil
	}
	groups := jobs[i].Answer.Groups
	out := adr.Judge(&jobs[i].Variant.Case, groups)
	for i := range out.Scenarios {
		s := &out.Scenarios[i]
		for _, g := range groups {
			if strings.HasPrefix(g.Name, s.Name+"/") {
				s.LargestToll = max(s.LargestToll, g.LargestToll)
			}
		}
	}
	return out
}
