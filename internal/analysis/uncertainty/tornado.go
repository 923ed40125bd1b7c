package uncertainty

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/probability/sampling"
	"example.com/tunnelrisk/internal/results"
)

// An input that changes the simulations is tried on some draws of the tree, each beside the study's own
// values on the same draw. The mean difference is added to the study's exact result.

const (
	// swingDraws is the number of those draws. Together they simulate as much as a sample.
	swingDraws = 4
	// bandTail is the share that lies beyond each end of a band.
	bandTail = 0.05
)

// swing holds the trials of one input in one case, at each end of its band. against is nil if there is one exact trial for each.
type swing struct {
	ends    [2][]*trial
	against []*trial
}

// planSwings fills in the swings, and returns their trials.
func (u *uncertainRun) planSwings() (trials []*trial) {
	u.swings = make([][]swing, len(u.cases))
	nthDraw := func(n int) draw { return draw{drawnEvents / swingDraws, u.drawKey(MostSamples, n)} }
	for c := range u.cases {
		var against []*trial
		for n := range swingDraws {
			against = append(against, &trial{caseIndex: c, reaches: make([]reach, len(u.jobs[c])), draw: nthDraw(n), drawFrom: reweights})
		}
		trials = append(trials, against...)
		for i, in := range u.inputs {
			s, draws := swing{}, 1
			if slices.Contains(u.reaches[c][i], resimulates) {
				s.against, draws = against, swingDraws
			}
			for end, p := range []float64{bandTail, 1 - bandTail} {
				for n := range draws {
					s.ends[end] = append(s.ends[end], &trial{
						caseIndex: c, inputs: u.inputs[i : i+1], values: []float64{in.Quantile(p)}, reaches: u.reaches[c][i], number: n,
					})
					if t := s.ends[end][n]; s.against != nil {
						t.draw, t.drawFrom = nthDraw(n), resimulates
					}
				}
				trials = append(trials, s.ends[end]...)
			}
			u.swings[c] = append(u.swings[c], s)
		}
	}
	return trials
}

// tornado returns the swings of a case, the widest first.
func (u *uncertainRun) tornado(c int) []results.Swing {
	var swings []results.Swing
	for i, s := range u.swings[c] {
		var ends [2]sampling.Estimate
		for end, trials := range s.ends {
			if ends[end].Value = trials[0].deaths; s.against == nil {
				continue
			}
			estimates := make([]float64, len(trials))
			for n, t := range trials {
				for h, deaths := range t.byHazard {
					if t.drew[h] {
						deaths = u.nominal[c].byHazard[h] + (deaths - s.against[n].byHazard[h])
					}
					estimates[n] += deaths
				}
			}
			ends[end] = sampling.Mean(estimates)
		}
		swings = append(swings, results.Swing{
			Name: u.inputs[i].Path, AtP05: max(ends[0].Value, 0), AtP95: max(ends[1].Value, 0), AtP05Error: ends[0].Error, AtP95Error: ends[1].Error,
		})
	}
	width := func(s results.Swing) float64 {
		nominal := u.nominal[c].deaths
		return max(s.AtP05, s.AtP95, nominal) - min(s.AtP05, s.AtP95, nominal)
	}
	slices.SortStableFunc(swings, func(a, b results.Swing) int { return cmp.Compare(width(b), width(a)) })
	return swings
}
