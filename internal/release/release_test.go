package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/testenv"
)

func command(t *testing.T, dir string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), args[0], args[1:]...)
	var complaint strings.Builder
	cmd.Dir, cmd.Stderr = dir, &complaint
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%q: %v\n%s", args, err, &complaint)
	}
	return string(out)
}

// unpacked builds the archive for a target, checks its checksum, and returns the folder that it unpacks to.
func unpacked(t *testing.T, system, processor string) string {
	t.Helper()
	dir := t.TempDir()
	if err := release(testenv.Root(t), dir, []string{system + "/" + processor}); err != nil {
		t.Fatal(err)
	}
	sums, _ := os.ReadFile(filepath.Join(dir, "SHA256SUMS"))
	sum, name, _ := strings.Cut(strings.TrimSpace(string(sums)), "  ")
	content, err := os.ReadFile(filepath.Join(dir, name))
	if err != nil || fmt.Sprintf("%x", sha256.Sum256(content)) != sum {
		t.Fatalf("the checksums %q do not fit: %v", sums, err)
	}
	command(t, dir, testenv.Program(t, "tar"), "-xf", name)
	return filepath.Join(dir, fmt.Sprintf("tunnelrisk-%s-%s-%s", results.Version, system, processor))
}

// newAndRun uses a program in an empty folder, and returns the deaths of the first case.
func newAndRun(t *testing.T, program []string, example string, flags ...string) float64 {
	t.Helper()
	dir := t.TempDir()
	command(t, dir, append(program, "new", example, "study")...)
	text := command(t, dir, append(append(program, "run", filepath.Join("study", example+".yaml"), "--no-cache", "--json"), flags...)...)
	var r results.Results
	if err := json.Unmarshal([]byte(text), &r); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(filepath.Join(dir, "report.html")); err != nil {
		t.Error(err)
	}
	return r.Cases[0].Total.FatalitiesPerYear
}

func TestAnUnpackedArchiveWorksInAnEmptyFolder(t *testing.T) {
	folder := unpacked(t, runtime.GOOS, runtime.GOARCH)
	program := filepath.Join(folder, "tunnelrisk")
	if version := command(t, folder, program, "--version"); !strings.Contains(version, results.Version) {
		t.Errorf("the version is %q", version)
	}
	if script := command(t, folder, program, "completion", "bash"); !strings.Contains(script, "complete ") {
		t.Errorf("the completion script is %.100q", script)
	}
	if notices, _ := os.ReadFile(filepath.Join(folder, "NOTICES.txt")); !strings.Contains(string(notices), "github.com/spf13/cobra") {
		t.Error("the notices lack a module")
	}
	if deaths := newAndRun(t, []string{program}, "leverkusen"); !(deaths > 0) {
		t.Errorf("got %g deaths", deaths)
	}
}

func TestTheArmBuildGivesTheSameFigures(t *testing.T) {
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("emulates Linux on Arm from Linux on amd64")
	}
	emulator := testenv.Program(t, "qemu-aarch64")
	// Emulation is slow, so this takes one place of fires and one wind.
	flags := []string{"--case", "planned", "--hazard", "fire", "--set", "tubes.main.fire_places=[1+000]", "--set", "tubes.main.wind=none"}
	arm := newAndRun(t, []string{emulator, filepath.Join(unpacked(t, "linux", "arm64"), "tunnelrisk")}, "schramberg-h2", flags...)
	native := newAndRun(t, []string{filepath.Join(unpacked(t, "linux", "amd64"), "tunnelrisk")}, "schramberg-h2", flags...)
	testenv.Near(t, "fire deaths on arm64", arm, native, 0.001)
}
