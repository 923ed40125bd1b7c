package main

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"example.com/tunnelrisk/internal/testenv"
)

func repeated(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

// swollenWorkbook is small, and unpacks to 300 MB.
func swollenWorkbook() string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	empty, _ := excelize.NewFile().WriteToBuffer()
	parts, _ := zip.NewReader(bytes.NewReader(empty.Bytes()), int64(empty.Len()))
	for _, part := range parts.File {
		if !strings.HasSuffix(part.Name, "sheet1.xml") {
			_ = archive.Copy(part)
			continue
		}
		sheet, _ := archive.Create(part.Name)
		for range 300 {
			_, _ = sheet.Write(bytes.Repeat([]byte(" "), 1<<20))
		}
	}
	_ = archive.Close()
	return out.String()
}

// swollenFields writes a file of fields that says that it unpacks to 2 GB, and returns its name.
func swollenFields() string {
	var out bytes.Buffer
	_ = gzip.NewWriter(&out).Close()
	_ = os.WriteFile("fields.json.gz", binary.LittleEndian.AppendUint32(out.Bytes()[:out.Len()-4], 2e9), 0o644) // a failure shows as another complaint
	return "fields.json.gz"
}

// tangledTree fails with any of many random sets of three events, so that no order of the events keeps its diagram small.
func tangledTree() string {
	const events = 200
	random := rand.New(rand.NewPCG(1, 2))
	var sets strings.Builder
	for range 3 * events {
		e := random.Perm(events)
		fmt.Fprintf(&sets, `<and><basic-event name="e%d"/><basic-event name="e%d"/><basic-event name="e%d"/></and>`, e[0], e[1], e[2])
	}
	return `<opsa-mef><define-fault-tree name="T"><define-gate name="Top"><or>` + sets.String() + "</or></define-gate>" +
		repeated(events, `<define-basic-event name="e%d"><float value="0.01"/></define-basic-event>`) + "</define-fault-tree></opsa-mef>"
}

// pastLimit is an input that is past one of the stated limits.
type pastLimit struct {
	name, file string
	content    func() string
	complaint  string
}

func pastLimits() []pastLimit {
	study := func(pairs ...string) func() string {
		return func() string { return strings.NewReplacer(pairs...).Replace(cleanFiles["study.yaml"]) }
	}
	plus := func(file string, more func() string) func() string {
		return func() string { return cleanFiles[file] + more() }
	}
	const planned, longTube = "cases: { planned: {} }\n", "    to: 99+000\n"
	flat := []string{"gradients.csv", "1 %", "    to: 0+600\n", longTube, "    fire_places: [0+273]\n", ""}
	aliases := "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]\n"
	for i := range 12 {
		aliases += fmt.Sprintf("a%d: &a%d [%s]\n", i+1, i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 10))
	}
	return []pastLimit{
		{"size of a study", "study.yaml", plus("study.yaml", func() string { return strings.Repeat("# remark\n", 500_000) }), "larger than 4 MB"},
		{"nesting", "study.yaml", plus("study.yaml", func() string { return "x: " + strings.Repeat("[", 1_000_000) }), "nested more than"},
		{"aliases", "study.yaml", plus("study.yaml", func() string { return aliases }), "aliases are expanded"},
		{"keys", "study.yaml", study(planned, "cases:\n"+repeated(100_000, "  c%d: {}\n")), "more than 1000 keys"},
		{"values", "study.yaml", plus("study.yaml", func() string { return "x: [" + strings.Repeat("1,", 1_900_000) + "]" }), "values"},
		{"length", "study.yaml", study("to: 0+600", "to: 100+001"), "to 100000 m"},
		{"values times cases", "study.yaml", study(planned, "cases:\n"+repeated(1000, "  c%d: {}\n"), "[0+273]", "["+repeated(2000, "0.%d1 m, ")+"]"), "the limit is 1000000"},
		{"places", "study.yaml", study(append(flat, planned, "cases:\n"+repeated(200, "  c%d: {}\n"))...), "places of events"},
		{"scenarios", "study.yaml", study(append(flat, planned, "cases:\n"+repeated(20, "  c%d: {}\n"),
			"    exits: none\n", "    exits: none\n    wind: ["+repeated(100, "{ pressure: %d Pa, probability: 1 %% }, ")+"]\n")...), "flow scenarios"},
		{"rows in a study's table", "gradients.csv", func() string { return "to,gradient\n" + repeated(20_000, "%d mm,1 %%\n") }, "rows"},
		{"unpacked fields", "study.yaml", plus("study.yaml", func() string { return "fields: [" + swollenFields() + "]\n" }), "more than 1024 MB"},
		{"rows of a scenario", "scenario.yaml", func() string {
			return strings.Replace(cleanFiles["scenario.yaml"], "180 s", "4 h\noutput_every: 0.1 s", 1)
		}, "rows"},
		{"size of a table", "inventory.csv", plus("inventory.csv", func() string { return strings.Repeat("x", 65<<20) }), "larger than 64 MB"},
		{"rows of a table", "inventory.csv", plus("inventory.csv", func() string { return strings.Repeat("a,b\n", 1_100_000) }), "more than 1048576 rows"},
		{"unpacked workbook", "inventory.csv", swollenWorkbook, "256 MB"},
		{"nodes", "net.tntp", func() string { return strings.Replace(cleanFiles["net.tntp"], "NODES> 3", "NODES> 2000000000", 1) }, "1000000"},
		{"nesting of a tree", "tree.xml", func() string { return "<opsa-mef>" + strings.Repeat("<or>", 1_000_000) }, "500"},
		{"diagram of a tree", "tree.xml", tangledTree, "is too large"},
	}
}

// check runs a command on the input as it has been written, and fails unless that is refused.
func (p pastLimit) check(tb testing.TB, cmd *exec.Cmd) {
	tb.Helper()
	if out, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() != 2 || !strings.Contains(string(out), p.complaint) {
		tb.Errorf("%s, %q: %v: %.300s", p.name, cmd.Args[1:], cmd.ProcessState, out)
	}
}

func TestInputPastALimitIsRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, p := range pastLimits() {
		writeFiles(t, p.file, p.content())
		p.check(t, process(t, readers[p.file]...))
	}
}

func TestEveryCommandThatBuildsTreesKeepsToTheLimits(t *testing.T) {
	t.Chdir(t.TempDir())
	p := pastLimit{name: "places", complaint: "places of events"}
	tubes := repeated(11, "  t%d: { from: 0+000, to: 99+000, operation: two-way, lanes: 2, speed_limit: 80 km/h, gradient: 1 %%, exits: none,\n"+
		"    section: { area: 50 m2, perimeter: 30 m, width: 10 m, height: 5 m }, detection: { time: 60 s }, traffic: { aadt: 10000, heavy: 10 %% } }\n")
	writeFiles(t, "study.yaml", "format: 1\nmethod: b66\ntubes:\n"+tubes+"parameters: { fire.place_spacing: 10 m }\ndiscount_rate: 2 %\n"+
		"measures: { slow: { set: { tubes.t0.speed_limit: 60 km/h }, cost: { running: 1 EUR/a } } }\ncases: { planned: {} }\n")
	if err := os.WriteFile("run.smv", nil, 0o644); err != nil {
		t.Fatal(err)
	}
	const endState = "planned/t0/0+005/5MW"
	for _, args := range [][]string{
		{"check", "study.yaml"}, {"run", "study.yaml"}, {"uncertainty", "study.yaml"}, {"optimize", "study.yaml"}, {"tree", "study.yaml"},
		{"simulate", "study.yaml", endState}, {"fds", "export", "study.yaml"}, {"fds", "import", "study.yaml", "run.smv", "--scenario", endState},
	} {
		p.check(t, process(t, args...))
	}
}

// The cap is on the memory that the program can write to. One on addresses would stop Go itself, which reserves most of a GB.
// The peak memory of a process is never less than that of its parent at the start, so those figures are upper bounds.
func BenchmarkLimits(b *testing.B) {
	b.Chdir(b.TempDir())
	for b.Loop() {
		for _, p := range pastLimits() {
			writeFiles(b, p.file, p.content())
			cmd := process(b, readers[p.file]...)
			cmd.Path, cmd.Args = "/bin/sh", append([]string{"sh", "-c", `ulimit -d 976562 && exec "$@"`, "sh"}, cmd.Args...) // 1 GB
			testenv.ForgetPeakMemory(b)
			start := time.Now()
			p.check(b, cmd)
			seconds, megabytes := time.Since(start).Seconds(), cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss*1024/1e6
			if fmt.Printf("%s: refused in %.2f s, with at most %d MB\n", p.name, seconds, megabytes); seconds > 2 {
				b.Errorf("%s: MISSED 2 s", p.name)
			}
		}
	}
}
