package testenv

import (
	"bytes"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"testing"
)

func TestAProgramIsNotChargedWithMemoryThatItsStarterOnceHeld(t *testing.T) {
	const held = 200 << 20
	if _, err := os.Stat("/proc/self/clear_refs"); err != nil {
		Missing(t, "a kernel that can reset a peak")
	}
	runtime.KeepAlive(bytes.Repeat([]byte{1}, held))
	ForgetPeakMemory(t)
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^$")
	if err := cmd.Run(); err != nil {
		t.Fatal(err)
	}
	if peak := cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss << 10; peak >= held {
		t.Errorf("a program that does nothing is charged with %d MiB", peak>>20)
	}
}
