package number

import (
	"strings"
	"testing"
)

func TestMoney(t *testing.T) {
	for x, want := range map[float64]string{0: "0", 0.4: "0.400", 12.34: "12.3", 999.6: "1 000", -123456.7: "-123 457", 2.5e7: "25 000 000"} {
		if got := strings.ReplaceAll(Money(x), "\u00a0", " "); got != want {
			t.Errorf("%g: got %s, want %s", x, got, want)
		}
	}
}

func TestBesideNeverRoundsUpToALimit(t *testing.T) {
	for x, want := range map[float64]string{0: "0", 0.5: "0.500", 0.9996: "0.9996", 1: "1.00", 1.996: "1.996", 2 - 1e-9: "<2.00", 2: "2.00", 45.67: "45.7"} {
		if got := Beside(x, 1, 2); got != want {
			t.Errorf("%g: got %s, want %s", x, got, want)
		}
	}
}

func TestBesideStaysOnItsSideOfAnyLimit(t *testing.T) {
	for _, c := range []struct {
		x, limit float64
		want     string
	}{
		{1.004, 1, "1.004"}, {1 + 1e-9, 1, ">1.00"}, {1.2355, 1.236, "1.2355"}, {1.2345, 1.234, "1.2345"},
		{1.236, 1.236, "1.236"}, {1.236 - 1e-9, 1.236, "<1.236"}, {0.2999, 0.1 + 0.2, "0.2999"}, {1000.2, 1000, "1000.2"}, {0.25, 0, "0.250"},
	} {
		if got := Beside(c.x, c.limit); got != c.want {
			t.Errorf("%g beside %g: got %s, want %s", c.x, c.limit, got, c.want)
		}
	}
}

func TestSignedShare(t *testing.T) {
	for x, want := range map[float64]string{-0.5: "-50 %", -1e-9: ">-0.001 %", 0: "0 %", 0.996: "99.6 %", 1: "100 %", 1.001: ">100 %", 1.14: "114 %"} {
		if got := SignedShare(x, 1); got != want {
			t.Errorf("%g: got %s, want %s", x, got, want)
		}
	}
}
