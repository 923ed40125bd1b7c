package testenv

import (
	"os"
	"runtime"
	"runtime/debug"
	"testing"
)

// ForgetPeakMemory is called before starting a program whose memory is to be measured. Linux counts the peak of the
// starting process as the program's own, so this lowers that peak to what the caller still holds.
func ForgetPeakMemory(tb testing.TB) {
	tb.Helper()
	if runtime.GOOS != "linux" {
		return
	}
	debug.FreeOSMemory()
	if err := os.WriteFile("/proc/self/clear_refs", []byte("5"), 0); err != nil {
		tb.Logf("the figures for memory are upper bounds: %v", err)
	}
}
