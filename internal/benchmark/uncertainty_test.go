//go:build unix

package benchmark

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"
)

const (
	uncertainProbabilities = `uncertain={
		tubes.main.traffic.congestion.day: {triangular: [0.2 %, 1 %, 5 %]},
		parameters.fire.ventilation_fails: {lognormal: {median: 1 %, factor: 3}, truncate: true},
		parameters.fire.alarm_fails: {beta: [2, 100]},
		parameters.fire.medium.share: {uniform: [5 %, 15 %]},
		parameters.fire.defect_rate: {lognormal: {median: 3e-9, factor: 2}, truncate: true},
		parameters.collision.rate.two_way: {normal: [6.81e-7, 1e-7], truncate: true}}`
	uncertainPhysics = `uncertain={
		tubes.main.traffic.aadt: {uniform: [8000, 12000]},
		tubes.main.detection.time: {triangular: [120 s, 180 s, 300 s]},
		parameters.escape.walking_speed: {normal: [1.2 m/s, 0.15 m/s], truncate: [0.7 m/s, 1.7 m/s]},
		parameters.fire.growth_rate: {lognormal: {median: 0.833 MW/s, factor: 2}, truncate: [0.2 MW/s, 3.3 MW/s]}}`
)

func BenchmarkUncertainty(b *testing.B) {
	p := build(b)
	all := []string{"--no-cache"}
	two := []string{"--no-cache", "--case", "planned", "--case", "reference"}
	for b.Loop() {
		for _, c := range []struct {
			what, uncertain string
			samples         int
			flags           []string
			most            float64
		}{
			{"6 probabilities, planned and reference", uncertainProbabilities, 1000, two, 2},
			{"6 probabilities, seven cases", uncertainProbabilities, 1000, all, 2},
			{"4 physical inputs, planned and reference", uncertainPhysics, 256, two, 30},
			{"the default ranges, planned and reference", "uncertain=none", 256, two, 30},
		} {
			args := []string{"uncertainty", filepath.Join(p.root, "examples", "schramberg-h2.yaml"), "--set", c.uncertain, "--samples", fmt.Sprint(c.samples)}
			plain, took := inTurn(3, func() cost { return p.run("schramberg-h2", c.flags...) }, func() cost {
				return measure(b, p.dir, 0, filepath.Join(p.dir, "tunnelrisk"), slices.Concat(args, c.flags)...)
			})
			runs := took.wall.Seconds() / plain.wall.Seconds()
			target(b, runs <= c.most && took.peakMB < 1000, "H2, %d samples of %s: %.1f s or %.2f plain runs (at most %g; %.2f by CPU time), %.0f MB (under 1000)",
				c.samples, c.what, took.wall.Seconds(), runs, c.most, took.cpu.Seconds()/plain.cpu.Seconds(), took.peakMB)
		}
	}
}
