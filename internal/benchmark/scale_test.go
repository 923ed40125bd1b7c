//go:build unix

package benchmark

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// plainTube runs a tube of some length with jet fans and extraction, 30 places of fires or as spaced, and some classes of wind.
func (p program) plainTube(km, winds int, flags ...string) cost {
	text := fmt.Sprintf(`format: 1
method: b66
cases: { planned: {} }
tubes:
  main:
    from: 0+000
    to: %[1]d km
    operation: two-way
    lanes: 2
    speed_limit: 80 km/h
    gradient: 1 %%
    section: { area: 50 m2, perimeter: 30 m, width: 10 m, height: 5 m }
    exits: { max_spacing: 300 m }
    detection: { time: 60 s }
    traffic: { aadt: 10000, heavy: 10 %% }
    ventilation:
      jet_fans: { thrust: 2000 N, jet_speed: 38 m/s, groups: [{ name: g1, at: 0+100, count: 12 }] }
      extraction: { from: 0+200, to: %[1]d km, flow: 200 m3/s, damper_spacing: 100 m, open_dampers: 4 }
    wind:
`, km)
	for i := range winds {
		text += fmt.Sprintf("      - { pressure: %.2f Pa, probability: %.4f %% }\n", 20*(float64(i)+0.5)/float64(winds)-10, 100/float64(winds))
	}
	path := filepath.Join(p.dir, "tube.yaml")
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		p.b.Fatal(err)
	}
	return p.runFile(path, append(flags, "--no-cache")...)
}

func places(km int) string {
	var all []string
	for i := range 30 {
		all = append(all, fmt.Sprintf("%.0f m", float64(km)*1000*(float64(i)+0.5)/30))
	}
	return "tubes.main.fire_places=[" + strings.Join(all, ", ") + "]"
}

func BenchmarkScale(b *testing.B) {
	p := build(b)
	each := func(c cost) float64 { return c.wall.Seconds() / float64(c.work.FlowScenarios) }
	for b.Loop() {
		small, many := inTurn(3,
			func() cost { return p.plainTube(3, 10, "--set", places(3)) },
			func() cost { return p.plainTube(3, 100, "--set", places(3)) })
		target(b, many.wall <= 11*small.wall, "%d scenarios in %.2f s, and %d in %.2f s: %.1f times (at most 11)",
			small.work.FlowScenarios, small.wall.Seconds(), many.work.FlowScenarios, many.wall.Seconds(), many.wall.Seconds()/small.wall.Seconds())
		long := p.plainTube(30, 10, "--set", places(30))
		target(b, each(long) <= 11*each(small), "a scenario in 30 km takes %.1f times as long as in 3 km (at most 11)", each(long)/each(small))
		longest := p.plainTube(60, 1)
		fmt.Printf("60 km with a fire every 100 m: %d scenarios in %.1f s, %.0f MB\n", longest.work.FlowScenarios, longest.wall.Seconds(), longest.peakMB)
	}
}

// BenchmarkSlurm measures what a cluster adds to the work: the start of a task, and the packing and merging of its flows.
func BenchmarkSlurm(b *testing.B) {
	conf := os.Getenv("TUNNELRISK_SLURM_CONF")
	if conf == "" {
		b.Skip("needs a cluster from .ci/slurm, named by TUNNELRISK_SLURM_CONF")
	}
	b.Setenv("SLURM_CONF", conf)
	p := build(b)
	tiny := func(tasks int) time.Duration {
		return median(3, func() cost {
			return p.plainTube(3, 1, "--set", places(3), "--executor", "slurm", "--tasks", fmt.Sprint(tasks))
		}).wall
	}
	for b.Loop() {
		two, thirty := tiny(2), tiny(30)
		fmt.Printf("a job of 2 short tasks: %.2f s; each further task holds a node for %.2f s\n", two.Seconds(), (thirty-two).Seconds()/14)
		local := p.h2()
		remote := median(3, func() cost { return p.run("schramberg-h2", "--no-cache", "--executor", "slurm", "--tasks", "2") })
		flows := time.Duration(remote.work.FlowRuns)
		fmt.Printf("H2 on two nodes: %.2f s, against %.2f s here. CPU time for a flow run: %d µs in all, of which %d µs stay on the login node\n",
			remote.wall.Seconds(), local.wall.Seconds(), (local.cpu / flows).Microseconds(), (remote.cpu / flows).Microseconds())
	}
}
