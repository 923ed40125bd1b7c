package study

import "testing"

func TestClockText(t *testing.T) {
	for time, want := range map[float64]string{0: "00:00", 23400: "06:30", 21590: "06:00", 86400: "24:00"} {
		if got := clockText(time); got != want {
			t.Errorf("%g s: got %s, want %s", time, got, want)
		}
	}
}
