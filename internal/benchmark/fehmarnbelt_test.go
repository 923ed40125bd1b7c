//go:build unix

package benchmark

import "testing"

func BenchmarkFehmarnbelt(b *testing.B) {
	p := build(b)
	for b.Loop() {
		h2, c := inTurn(3, p.h2, func() cost { return p.run("fehmarnbelt", "--no-cache") })
		target(b, c.wall <= 3*h2.wall && c.peakMB < 1000,
			"fehmarnbelt: %d flow runs in %.2f s, %.2f times H2 (at most 3), or %.2f times by CPU time; %.0f MB (under 1000)",
			c.work.FlowRuns, c.wall.Seconds(), c.wall.Seconds()/h2.wall.Seconds(), c.cpu.Seconds()/h2.cpu.Seconds(), c.peakMB)
		b.ReportMetric(c.wall.Seconds(), "s/run")
	}
}
