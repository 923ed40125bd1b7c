//go:build unix

package main

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"
)

// A limit on the size of files fails a write midway, as a full disk does.
func TestAFullDiskLeavesTheEarlierResults(t *testing.T) {
	start(t)
	succeed(t, cachedRun("cache", "out")...)
	before, _ := filesIn(t, "out")
	earlier := read(t, "out", "results.json")

	args := cachedRun("cache", "out", "--set", "tubes.main.detection.time=90 s")
	program := process(t, args...)
	limited := exec.CommandContext(t.Context(), "/bin/sh", append([]string{"-c", `ulimit -f 8 && exec "$0" "$@"`}, program.Args...)...)
	var complaint bytes.Buffer
	limited.Env, limited.Stderr = program.Env, &complaint
	if out, _ := limited.Output(); limited.ProcessState.ExitCode() != 1 || len(out) > 0 || !strings.Contains(complaint.String(), "cannot write the results") {
		t.Errorf("%v: %s", limited.ProcessState, &complaint)
	}
	if after, _ := filesIn(t, "out"); len(after) != len(before) || read(t, "out", "results.json") != earlier {
		t.Errorf("the results changed: %v", after)
	}
	if outsideWork(t, succeed(t, args...).stdout) != outsideWork(t, succeed(t, append(args, "--no-cache")...).stdout) {
		t.Error("the cache that it left gives other results")
	}
}
