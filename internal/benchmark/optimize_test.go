//go:build unix

package benchmark

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"example.com/tunnelrisk/internal/results"
)

// BenchmarkOptimize searches 12 measures on H2, of which eight change the flows and one the escapes. The costs are assumed.
func BenchmarkOptimize(b *testing.B) {
	p := build(b)
	h2, err := os.ReadFile(filepath.Join(p.root, "examples", "schramberg-h2.yaml"))
	measures, missing := os.ReadFile(filepath.Join("testdata", "twelve-measures.yaml"))
	tunnel, _, _ := bytes.Cut(h2, []byte("\nmeasures:"))
	if err = errors.Join(err, missing, os.WriteFile(filepath.Join(p.dir, "study.yaml"), append(append(tunnel, '\n'), measures...), 0o644)); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		plain := median(3, p.h2)
		c := measure(b, p.dir, 0, filepath.Join(p.dir, "tunnelrisk"), "optimize", "study.yaml", "--no-cache")
		var r results.Optimization
		text, err := os.ReadFile(filepath.Join(p.dir, "optimize.json"))
		if err = errors.Join(err, json.Unmarshal(text, &r)); err != nil {
			b.Fatal(err)
		}
		runs := c.cpu.Seconds() / plain.cpu.Seconds()
		target(b, runs <= 20, "12 measures on H2: %.0f s, with %.0f s of CPU time, or %.1f plain runs (at most 20)", c.wall.Seconds(), c.cpu.Seconds(), runs)
		target(b, c.peakMB < 1000, "  %.0f MB at the peak (under 1000)", c.peakMB)
		target(b, r.Best != nil && r.BestProven, "  %+v, %d on the front (proven: %t); the best set is proven", r.Search, len(r.Front), r.FrontProven)
		b.ReportMetric(runs, "runs")
	}
}
