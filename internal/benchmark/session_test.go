//go:build unix

package benchmark

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"
	"time"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/session"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

const h2Exits = "max_spacing: 300 m }"

// verdictOn times the way from H2's text, with one replacement, to the verdict on its cases planned and reference.
// Without a session, it is a cold run.
func verdictOn(b *testing.B, x *session.Session, cache *batch.Cache, old, replacement string) cost {
	b.Helper()
	text, _ := examples.File("schramberg-h2")
	if !strings.Contains(string(text), old) {
		b.Fatalf("H2 lacks %q", old)
	}
	text = []byte(strings.Replace(string(text), old, replacement, 1))
	o := analysis.Options{
		Cases: []string{"reference", "planned"}, Bare: true,
		Options: batch.Options{Workers: runtime.GOMAXPROCS(0), Kernel: kernel.Available()[0], Cache: cache},
	}
	run := analysis.Run
	if x != nil {
		run = x.Verdict
		defer x.Wait()
	}
	var r *results.Results
	c := inProcess(b, func() error {
		s, err := study.Read("h2", text, nil, methods.Catalog())
		if err != nil {
			return err
		}
		if r, err = run(b.Context(), s, o); err == nil && report.VerdictIn(r, lang.English) == "" {
			return errors.New("there is no verdict")
		}
		return err
	})
	c.work = r.Work
	return c
}

// movedExit returns eleven exits 258 m apart, of which one is moved by 15 m. A gap of more than
// H2's own 281 m would soon lengthen the simulated time, and so need new flows.
func movedExit(moved int) string {
	var at []string
	for i := range 11 {
		x := 530 + 258*i
		if i == moved {
			x += 15
		}
		at = append(at, fmt.Sprint(x, " m"))
	}
	return "at: [" + strings.Join(at, ", ") + "] }"
}

// BenchmarkSession times changes as the workbench makes them. No value is tried twice in a session.
func BenchmarkSession(b *testing.B) {
	for b.Loop() {
		coldRun := func() cost { return verdictOn(b, nil, nil, "", "") }
		cold := median(3, coldRun)
		fmt.Printf("H2, planned and reference, cold: %d ms (CPU %d ms)\n", cold.wall.Milliseconds(), cold.cpu.Milliseconds())
		cache, x := batch.NewCache(b.TempDir(), "benchmark"), session.New(0)
		first := verdictOn(b, x, cache, "", "")
		fmt.Printf("  first in a session: %d ms (CPU %d ms), keeping %.0f MB\n", first.wall.Milliseconds(), first.cpu.Milliseconds(), float64(x.Size())/1e6)
		change := func(name string, part time.Duration, old string, values ...string) {
			cold, c := inTurn(len(values), coldRun, func() cost {
				defer func() { values = values[1:] }()
				return verdictOn(b, x, cache, old, values[0])
			})
			target(b, c.wall*part <= cold.wall, "  %s: %d ms, 1/%.1f of cold (CPU %d ms, 1/%.1f), %d flow runs (at most 1/%d)", name, c.wall.Milliseconds(),
				float64(cold.wall)/float64(c.wall), c.cpu.Milliseconds(), float64(cold.cpu)/float64(c.cpu), c.work.FlowRuns, int(part))
		}
		spacing := func(metres ...int) (values []string) {
			for _, m := range metres {
				values = append(values, fmt.Sprintf("max_spacing: %d m }", m))
			}
			return values
		}
		change("a probability", 50, "day: 1 %", "day: 2 %", "day: 3 %", "day: 4 %", "day: 5 %", "day: 6 %")
		change("exit spacing, 100 to 260 m", 5, h2Exits, spacing(260, 220, 180, 140, 100)...)
		verdictOn(b, x, cache, h2Exits, movedExit(-1))
		change("a moved exit", 5, h2Exits, movedExit(0), movedExit(2), movedExit(4), movedExit(6), movedExit(8))
		x.Close()

		x = session.New(0)
		verdictOn(b, x, cache, "", "")
		change("exit spacing, after a start from the cache", 5, h2Exits, spacing(240, 200, 160)...)
		x.Close()
	}
}
