//go:build unix

package benchmark

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"testing"
	"time"

	"example.com/tunnelrisk/internal/exchange/roads"
	"example.com/tunnelrisk/internal/network"
	"example.com/tunnelrisk/internal/testenv"
)

const chicagoObjective = 17313018.7387477

func BenchmarkDetour(b *testing.B) {
	p := build(b)
	// Both programs read the same files, with the weights in their metadata.
	for name, text := range map[string]string{
		"net.tntp":   "<TOLL FACTOR> 0.02\n<DISTANCE FACTOR> 0.04\n" + chicagoFile(b, "net"),
		"trips.tntp": chicagoFile(b, "trips"),
		"tapb.txt": "<NETWORK FILE> net.tntp\n<TRIPS FILE> trips.tntp\n<FILE PATH> ./\n<DATA PATH> ./\n" +
			"<CONVERGENCE GAP> 1e-6\n<MAX ITERATIONS> 200\n<NUMBER OF THREADS> 1\n",
	} {
		if err := os.WriteFile(filepath.Join(p.dir, name), []byte(text), 0o644); err != nil {
			b.Fatal(err)
		}
	}
	for b.Loop() {
		besideTapB(p)
		hundredClosures(p, 1e-6)
		hundredClosures(p, network.DefaultGap)
	}
}

func chicagoFile(b *testing.B, kind string) string {
	text, err := os.ReadFile(testenv.Shared(b, "reference/tntp/ChicagoSketch_"+kind+".tntp"))
	if err != nil {
		b.Fatal(err)
	}
	return string(text)
}

// besideTapB times both programs from start to end, on one core.
func besideTapB(p program) {
	b := p.b
	ours := median(7, func() cost {
		return measure(b, p.dir, 0, "env", "GOMAXPROCS=1", filepath.Join(p.dir, "tunnelrisk"), "detour", "net.tntp", "trips.tntp", "--gap", "1e-6", "--flows", "flows.csv")
	})
	text := fmt.Sprintf("Chicago Sketch to 1e-6 on one core: %.3f s (%.3f s of CPU time), %.0f MB", ours.wall.Seconds(), ours.cpu.Seconds(), ours.peakMB)
	binary := os.Getenv("TUNNELRISK_TAPB")
	if binary == "" {
		fmt.Println(text + "\nThe peer is missing: set TUNNELRISK_TAPB to a tap-b binary to compare with it.")
		return
	}
	theirs := median(7, func() cost { return measure(b, p.dir, 0, binary, "tapb.txt") })
	log, err := os.ReadFile(filepath.Join(p.dir, "full_log.txt"))
	steps := regexp.MustCompile(`obj ([\d.]+)`).FindAllSubmatch(log, -1)
	if err != nil || steps == nil {
		b.Fatalf("tap-b logged no objective: %v", err)
	}
	objective, _ := strconv.ParseFloat(string(steps[len(steps)-1][1]), 64) // 0 fails below
	testenv.Near(b, "tap-b's objective", objective, chicagoObjective, 1e-6)
	target(b, ours.wall <= theirs.wall && ours.cpu <= theirs.cpu, "%s; tap-b %.3f s (%.3f s) (no slower)", text, theirs.wall.Seconds(), theirs.cpu.Seconds())
}

// hundredClosures closes used roads, evenly spread over the file, in both directions. It sets their CPU
// time against that of solving each closed network afresh. Reading the files counts for neither.
// The closures' time is the mean of several rounds, spread among the fresh solutions.
func hundredClosures(p program, gap float64) {
	const count, rounds = 100, 5
	b := p.b
	n, _, err := roads.Load(filepath.Join(p.dir, "net.tntp"), filepath.Join(p.dir, "trips.tntp"))
	if err != nil {
		b.Fatal(err)
	}
	options := network.Options{Weights: n.Weights, Gap: gap}
	base, err := network.Solve(b.Context(), n, options)
	if err != nil {
		b.Fatal(err)
	}
	testenv.Near(b, "objective", base.Objective, chicagoObjective, 1e-6)
	closures := usedRoads(n, base, count)
	var outcomes []network.Outcome
	var warm cost
	var fresh time.Duration
	for i, c := range closures {
		if i%(count/rounds) == 0 {
			all := inProcess(b, func() (err error) {
				outcomes, err = base.Close(b.Context(), closures, 0)
				return err
			})
			warm.wall, warm.cpu = warm.wall+all.wall/rounds, warm.cpu+all.cpu/rounds
		}
		closed := &network.Network{Nodes: n.Nodes, Trips: n.Trips}
		for link, l := range n.Links {
			if link != c.Links[0] && link != c.Links[1] {
				closed.Links = append(closed.Links, l)
			}
		}
		var s *network.Solution
		fresh += inProcess(b, func() (err error) {
			s, err = network.Solve(b.Context(), closed, options)
			return err
		}).cpu
		if off := outcomes[i].TotalTime/s.TotalTime - 1; !s.Converged || !outcomes[i].Converged || !(max(off, -off) < max(100*gap, 1e-6)) {
			b.Errorf("closing %s gives %+v, but afresh %.1f", n.Name(c.Links[0]), outcomes[i], s.TotalTime)
		}
	}
	cores, busy := runtime.GOMAXPROCS(0), warm.cpu.Seconds()/warm.wall.Seconds()
	target(b, 5*warm.cpu <= fresh, "%d closures to %g: %.2f s of CPU time, 1/%.1f of the %.1f s afresh (at most 1/5)", count, gap, warm.cpu.Seconds(), float64(fresh)/float64(warm.cpu), fresh.Seconds())
	target(b, busy >= 0.75*float64(cores), "  in %.2f s, with %.2f of %d cores busy (at least 3/4 of them)", warm.wall.Seconds(), busy, cores)
}

// usedRoads leaves out the connectors of zones, which take no time.
func usedRoads(n *network.Network, base *network.Solution, count int) (chosen []network.Closure) {
	var all []network.Closure
	for i, l := range n.Links {
		if links, _ := n.Find(n.Nodes[l.From].ID + "-" + n.Nodes[l.To].ID); l.FreeTime > 0 && l.From < l.To && base.Flows[i] > 0 && len(links) == 2 {
			all = append(all, network.Closure{Links: links})
		}
	}
	for i := range count {
		chosen = append(chosen, all[i*len(all)/count])
	}
	return chosen
}
