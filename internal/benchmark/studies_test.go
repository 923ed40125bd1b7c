//go:build unix

package benchmark

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"example.com/tunnelrisk/internal/physics/kernel"
)

func BenchmarkStudies(b *testing.B) {
	p := build(b)
	for b.Loop() {
		kernels(p, peer(b))
		h2 := scaling(p)
		rerun(p)
		for _, example := range []string{"schramberg-h4", "schramberg-h5"} {
			c := p.run(example, "--no-cache")
			target(b, c.peakMB < 500, "%s: %d flow scenarios in %.2f s, %.0f MB (under 500)", example, c.work.FlowScenarios, c.wall.Seconds(), c.peakMB)
		}
		for _, example := range []string{"landshut", "leverkusen"} {
			c := median(3, func() cost { return p.run(example, "--no-cache") })
			target(b, c.wall < h2.wall && c.peakMB < 500, "%s: %d flow scenarios in %.2f s (less than H2), %.0f MB (under 500)",
				example, c.work.FlowScenarios, c.wall.Seconds(), c.peakMB)
		}
		b.ReportMetric(h2.wall.Seconds(), "s/H2")
	}
}

func kernels(p program, openSES time.Duration) {
	for _, k := range kernel.Available() {
		times, flags := 3, []string{"--no-cache", "--kernel", k.Name()}
		if k.Name() == "portable" { // all cases would take minutes
			times, flags = 1, append(flags, "--case", "planned")
		}
		c := median(times, func() cost { return p.run("schramberg-h2", flags...) })
		asked, computed := c.cpu/time.Duration(c.work.FlowScenarios), c.cpu/time.Duration(c.work.FlowRuns)
		fmt.Printf("H2 on %s: %d µs of CPU time for each of %d flow scenarios, %d µs for each of %d flow runs\n",
			k.Name(), asked.Microseconds(), c.work.FlowScenarios, computed.Microseconds(), c.work.FlowRuns)
		if openSES == 0 {
			continue
		}
		text := fmt.Sprintf("  1/%.0f and 1/%.0f of OpenSES", float64(openSES)/float64(asked), float64(openSES)/float64(computed))
		if k.Name() == "portable" {
			fmt.Println(text)
		} else {
			target(p.b, asked*150 <= openSES, "%s (a scenario at most 1/150; the goal beyond is 1/750)", text)
		}
	}
}

func scaling(p program) cost {
	one, two := inTurn(5,
		func() cost { return p.run("schramberg-h2", "--no-cache", "--workers", "1") },
		func() cost { return p.run("schramberg-h2", "--no-cache", "--workers", "2") })
	speedUp := one.wall.Seconds() / two.wall.Seconds()
	target(p.b, speedUp >= 1.8, "H2: %.2f s on one worker, %.2f s on two of %d processors, %.2f times as fast (at least 1.8)",
		one.wall.Seconds(), two.wall.Seconds(), runtime.NumCPU(), speedUp)
	target(p.b, two.peakMB < 500, "H2: %.0f MB at the peak (under 500)", two.peakMB)
	return two
}

func rerun(p program) {
	cache := p.b.TempDir()
	cold := p.run("schramberg-h2", "--cache-dir", cache)
	warm := median(5, func() cost { return p.run("schramberg-h2", "--cache-dir", cache) })
	target(p.b, warm.wall*20 < cold.wall, "H2 unchanged: %d ms after %.2f s, 1/%.0f of the time (under 1/20)",
		warm.wall.Milliseconds(), cold.wall.Seconds(), float64(cold.wall)/float64(warm.wall))
	changed := p.run("schramberg-h2", "--cache-dir", cache, "--set", "tubes.main.traffic.congestion.day=2 %")
	fmt.Printf("H2 with another probability: %d ms, %d flow runs\n", changed.wall.Milliseconds(), changed.work.FlowRuns)
}
