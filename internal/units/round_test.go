package units

import "testing"

func TestSignificant(t *testing.T) {
	for x, want := range map[float64]float64{123456: 123500, -0.0123449: -0.01234, 9.9996: 10, 0.0009: 0, 0: 0} {
		if got := Significant(x, 4, 0.001); got != want {
			t.Errorf("%g gives %g, want %g", x, got, want)
		}
	}
}
