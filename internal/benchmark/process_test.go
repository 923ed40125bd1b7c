//go:build unix

package benchmark

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"testing"
	"time"

	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/testenv"
)

// cost is what one process took.
type cost struct {
	wall, cpu time.Duration
	peakMB    float64
	work      results.Work
}

func measure(b *testing.B, dir string, status int, program string, args ...string) cost {
	b.Helper()
	cmd := exec.CommandContext(b.Context(), program, args...)
	cmd.Dir = dir
	testenv.ForgetPeakMemory(b)
	start := time.Now()
	err := cmd.Run()
	c := cost{wall: time.Since(start)}
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited || cmd.ProcessState.ExitCode() != status {
		b.Fatalf("%s %q: %v", program, args, err)
	}
	c.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
	c.peakMB = float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
	if runtime.GOOS == "darwin" { // which counts bytes, not KiB
		c.peakMB /= 1024
	}
	return c
}

// inProcess returns what a function takes.
func inProcess(b *testing.B, run func() error) cost {
	var before, after syscall.Rusage
	start := time.Now()
	if err := errors.Join(syscall.Getrusage(syscall.RUSAGE_SELF, &before), run(), syscall.Getrusage(syscall.RUSAGE_SELF, &after)); err != nil {
		b.Fatal(err)
	}
	return cost{wall: time.Since(start), cpu: time.Duration(after.Utime.Nano() + after.Stime.Nano() - before.Utime.Nano() - before.Stime.Nano())}
}

// median returns the run with the median wall time.
func median(times int, run func() cost) cost {
	var costs []cost
	for range times {
		costs = append(costs, run())
	}
	slices.SortFunc(costs, func(a, b cost) int { return int(a.wall - b.wall) })
	return costs[times/2]
}

// inTurn runs two things in turn, and returns the pair with the median ratio of wall times.
// The speed of a shared machine drifts, so only runs close in time can be compared.
func inTurn(times int, first, second func() cost) (cost, cost) {
	var pairs [][2]cost
	for range times {
		pairs = append(pairs, [2]cost{first(), second()})
	}
	ratio := func(pair [2]cost) float64 { return pair[0].wall.Seconds() / pair[1].wall.Seconds() }
	slices.SortFunc(pairs, func(a, b [2]cost) int { return cmp.Compare(ratio(a), ratio(b)) })
	return pairs[times/2][0], pairs[times/2][1]
}

// program is tunnelrisk, built as a user would.
type program struct {
	b         *testing.B
	root, dir string
}

func build(b *testing.B) program {
	p := program{b, testenv.Root(b), b.TempDir()}
	measure(b, p.root, 0, "go", "build", "-o", filepath.Join(p.dir, "tunnelrisk"), "./cmd/tunnelrisk")
	return p
}

// run times a whole study, from reading it to writing its report.
func (p program) run(example string, flags ...string) cost {
	return p.runFile(filepath.Join(p.root, "examples", example+".yaml"), flags...)
}

// h2 times the run that many targets are set against.
func (p program) h2() cost { return p.run("schramberg-h2", "--no-cache") }

func (p program) runFile(path string, flags ...string) cost {
	args := append([]string{"run", path}, flags...)
	c := measure(p.b, p.dir, 0, filepath.Join(p.dir, "tunnelrisk"), args...)
	var r results.Results
	text, err := os.ReadFile(filepath.Join(p.dir, "results.json"))
	if err = errors.Join(err, json.Unmarshal(text, &r)); err != nil {
		p.b.Fatal(err)
	}
	c.work = r.Work
	return c
}

// peer returns the CPU time of one run of OpenSES, or 0 if it is missing.
func peer(b *testing.B) time.Duration {
	binary := os.Getenv("TUNNELRISK_OPENSES")
	if binary == "" {
		fmt.Println("The peer is missing: set TUNNELRISK_OPENSES to an OpenSES binary to compare with it.")
		return 0
	}
	input, err := os.ReadFile(testenv.Shared(b, "reference/openses/fire.inp"))
	dir := b.TempDir()
	if err = errors.Join(err, os.WriteFile(filepath.Join(dir, "fire.inp"), input, 0o644)); err != nil {
		b.Fatal(err)
	}
	const success = 100
	c := median(21, func() cost { return measure(b, dir, success, binary, "fire.inp") })
	fmt.Printf("OpenSES: %.1f ms of CPU time a run\n", c.cpu.Seconds()*1e3)
	return c.cpu
}

// target prints a figure with its target, and fails the benchmark if it is missed.
func target(b *testing.B, met bool, format string, args ...any) {
	verdict := "met"
	if !met {
		verdict = "MISSED"
		b.Fail()
	}
	fmt.Printf(format+": %s\n", append(args, verdict)...)
}
