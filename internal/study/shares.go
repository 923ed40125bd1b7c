package study

import (
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// normaliser returns what to divide shares by that should sum to 1. It reports false if they miss
// by more than a rounding error of 0.1 percentage points.
func normaliser(sum float64) (divisor float64, ok bool) {
	const noise = 1e-12
	switch miss := math.Abs(sum - 1); {
	case miss > 0.001+noise:
		return 1, false
	case miss > noise:
		return sum, true
	}
	return 1, true
}

// shareAt is textAt as a share. It is 0 for anything else.
func shareAt(tree *node, c *Case, path string) float64 {
	share, _ := units.Parse(textAt(tree, c, path), units.Share)
	return share
}

// sharesWith returns the paths of the shares that must sum to 100 % with an input, or nil. Outside the
// parameters, they are its siblings that have that sum, if the study refuses a change of the input alone.
func (v *variants) sharesWith(u *Uncertain) []string {
	if key, ok := strings.CutPrefix(u.Path, "parameters."); ok {
		own := v.defs[slices.IndexFunc(v.defs, func(d param.Definition) bool { return d.Key == key })]
		var paths []string
		for _, d := range v.defs {
			if own.SumGroup != "" && d.SumGroup == own.SumGroup {
				paths = append(paths, "parameters."+d.Key)
			}
		}
		return paths
	}
	if u.Limits.Dimension != units.Share {
		return nil
	}
	tree, steps := v.root.node, strings.Split(u.Path, ".")
	for varied := len(steps) - 1; varied >= max(len(steps)-2, 1); varied-- {
		var paths []string
		sum := 0.0
		for _, step := range nodeAt(tree, strings.Join(steps[:varied], ".")).steps() {
			path := strings.Join(slices.Concat(steps[:varied], []string{step}, steps[varied+1:]), ".")
			if limits, ok := v.base.ranges[path]; ok && limits.Dimension == units.Share {
				paths, sum = append(paths, path), sum+shareAt(tree, v.baseCase, path)
			}
		}
		if _, whole := normaliser(sum); !whole {
			continue
		}
		other := shareAt(tree, v.baseCase, u.Path) - 0.01
		if other < 0 {
			other += 0.02
		}
		if len(v.read(&Case{}, newReader().settings([]Setting{u.setting(other)})).faults) > 0 {
			return paths
		}
	}
	return nil
}

// fillShares returns the settings that bring each group of shares with a sampled one back to 100 %. The
// sampled ones keep their values, unless they leave no room or no other share is there to fill it.
func fillShares(tree *node, c *Case, inputs []Uncertain) []Setting {
	sampled := map[*node]bool{}
	var groups [][]string
	for _, u := range inputs {
		if n := nodeAt(tree, u.Path); u.sharesWith != nil && isSet(n, u.Path) {
			sampled[n] = true
			if !slices.ContainsFunc(groups, func(g []string) bool { return g[0] == u.sharesWith[0] }) {
				groups = append(groups, u.sharesWith)
			}
		}
	}
	var settings []Setting
	for _, paths := range groups {
		var own, others float64
		shares := make([]float64, len(paths))
		for i, path := range paths {
			if shares[i] = shareAt(tree, c, path); sampled[nodeAt(tree, path)] {
				own += shares[i]
			} else {
				others += shares[i]
			}
		}
		for i, path := range paths {
			switch isSampled, room := sampled[nodeAt(tree, path)], own <= 1 && others > 0; {
			case isSampled && !room && own > 0:
				shares[i] /= own
			case !isSampled && others > 0:
				shares[i] *= max(1-own, 0) / others
			}
			settings = append(settings, (&Uncertain{Path: path, Limits: shareRange}).setting(shares[i]))
		}
	}
	return settings
}
