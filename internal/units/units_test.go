package units

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for d, tests := range map[Dimension]map[string]float64{
		Number: {"0.025": 0.025, "0,025": 0.025, "1.225": 1.225, "6.81e-7": 6.81e-7, "6,81E-07": 6.81e-7, ".5": 0.5, "+2": 2},
		Count: {"10000": 1e4, "10'000": 1e4, "10’000": 1e4, "10 000": 1e4, "10\u202f000": 1e4, "1.000.000": 1e6,
			"10,000.0": 1e4, "10.000,0": 1e4, "1e4": 1e4, "010": 10},
		Share:  {"0": 0, "10 %": 0.1, "10,0%": 0.1, "5.473 %": 0.05473, "5,473 %": 0.05473, "−2.5\u00a0%": -0.025},
		Length: {"3.750 m": 3.75, "3.367 km": 3367, "375 cm": 3.75, "1250mm": 1.25, "1 200,5 m": 1200.5},
		Position: {"0+273": 273, "Km 3+367": 3367, "km0+273": 273, "1+050.5": 1050.5, "1+050,125": 1050.125,
			"-0+020": -20, "-1+020": -1020, "273 m": 273, "1.8 km": 1800},
		Area:                   {"60.2 m2": 60.2, "60,2 m²": 60.2, "5 m^2": 5},
		Time:                   {"3 min": 180, "2h": 7200, "1 a": 31536000},
		Velocity:               {"1,5 m/s": 1.5, "36km/h": 10, "36 KM/H": 10},
		Pressure:               {"–21.5 Pa": -21.5, "0.1 kPa": 100},
		Force:                  {"2025 N": 2025, "2.025 kN": 2025},
		Power:                  {"30 MW": 30e6, "5 kw": 5e3, "7 W": 7},
		VolumeFlow:             {"200 m³/s": 200},
		Temperature:            {"10 °C": 283.15, "10C": 283.15, "300 K": 300},
		SpecificEnergy:         {"18.5 MJ/kg": 18.5e6, "1 kJ/kg": 1e3},
		SpecificArea:           {"760 m2/kg": 760},
		HeatFlux:               {"2.5 kW/m2": 2500, "3 W/m²": 3},
		Conductivity:           {"1.2 W/mK": 1.2, "1.2 W/(m·K)": 1.2, "1.2 W/m/K": 1.2},
		VolumetricHeatCapacity: {"2.4 MJ/m3K": 2.4e6, "5 J/m3K": 5},
		PerSecond:              {"1 /s": 1, "1 1/s": 1, "21/s": 21},
		PerLength:              {"0.4 /m": 0.4, "0.4 1/m": 0.4},
		Money:                  {"50 000 EUR": 5e4, "5 €": 5},
		MoneyPerYear:           {"2000 EUR/a": 2000},
	} {
		for text, want := range tests {
			if got, err := Parse(text, d); err != nil || got != want {
				t.Errorf("Parse(%q) = %v, %v; want %v", text, got, err, want)
			}
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for d, tests := range map[Dimension]map[string]string{
		Number: {"": "not a plain number", "NaN": "not a plain", "Inf": "not a plain", "1e999": "too large", "0x10": "wrong unit",
			"2 m": "without a unit", "1,500": "1.5 or 1500", "1.2.3": "not a plain", "1_000": "wrong unit"},
		Count: {"10.000": "10 or 10000", "10,000": "10 or 10000", "2.5": "not a whole", "10'00": "not a whole",
			"1 0000": "not a whole", "10 00": "wrong unit"},
		Share:    {"0.1": "0.1 % or 10 %", "10": "as 10 %"},
		Length:   {"300": "has no unit", "0": "has no unit", "3 ft": "m, km, cm or mm", "1,234 m": "1.2340 m or 1234 m", "0+273": "wrong unit"},
		Position: {"1+50": "three digits", "1+0500": "three digits", "273": "0+273 or 273 m"},
		Force:    {"2.025 N": "ambiguous"},
		Power:    {"30 mW": "wrong unit"},
		Money:    {"50.000 EUR": "50 EUR or 50000 EUR"},
	} {
		for text, want := range tests {
			if got, err := Parse(text, d); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("Parse(%q) = %v, %v; want an error with %q", text, got, err, want)
			}
		}
	}
}

func TestRange(t *testing.T) {
	lane, radius := MustRange(Length, "2 m", "6 m"), MustRange(Length, "1 m", "100 km")
	if got, err := lane.Parse("3.750 m"); got != 3.75 || err != nil {
		t.Errorf("got %v, %v for a value with one reading in range", got, err)
	}
	for _, test := range []struct {
		limits     Range
		text, want string
	}{
		{radius, "3.750 m", "3.75 m or 3750 m"},
		{lane, "6.01 m", "6.01 m is out of range; give a value from 2 m to 6 m"},
		{MustRange(Velocity, "5 km/h", ""), "1 m/s", "of at least"},
	} {
		if _, err := test.limits.Parse(test.text); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %s", test.text, err, test.want)
		}
	}
}

func TestDoubt(t *testing.T) {
	pool := MustRange(Area, "1 m2", "5000 m2")
	for _, test := range []struct {
		limits     Range
		text, want string
	}{
		{pool, "1.200 m2", `"1.200 m2" is read as 1.2 m2, and not as 1200 m2; write either 1200 m2 or 1.2 m2`},
		{MustRange(Mass, "0 t", "1e6 t"), "1.125 t", `"1.125 t" is read as 1.1250 t, and not as 1125 t; write either 1125 t or 1.1250 t`},
		{MustRange(Number, "1", "3000"), "1.000", `"1.000" is read as 1, and not as 1000; write either 1000 or 1`},
		{pool, "52.500 m2", ""}, {pool, "1.2000 m2", ""}, {pool, "1.200e0 m2", ""}, {pool, "1200 m2", ""}, {pool, "1.200 m", ""},
		{MustRange(Length, "1 m", "5 km"), "1.200 m", ""}, // refused already
	} {
		got := ""
		if doubt := test.limits.Doubt(test.text); doubt != nil {
			got = doubt.Error()
		}
		if got != test.want {
			t.Errorf("%s: got %q, want %q", test.text, got, test.want)
		}
	}
}

func TestFormat(t *testing.T) {
	for _, test := range [][2]string{
		{Chainage(273), "0+273"}, {Chainage(1050.5), "1+050.5"}, {Chainage(-20), "-0+020"}, {Chainage(0), "0+000"},
		{Chainage(999.9999), "1+000"}, {Chainage(-1e-9), "0+000"}, {Chainage(12300), "12+300"},
		{Format(0.07, Share), "7 %"}, {Format(273.25, Temperature), "0.1 C"}, {Format(6.81e-7, Number), "6.81e-7"},
		{Format(1e7, Money), "10000000 EUR"}, {FormatIn(80/3.6, Velocity, "km/h"), "80 km/h"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %s, want %s", test[0], test[1])
		}
	}
}

func TestFormatThenParse(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for d := Number; d <= MoneyPerYear; d++ {
		for range 200 {
			want := math.Round(random.NormFloat64() * 1e7)
			if d != Count {
				want /= 100
			}
			text := Format(want, d)
			if got, err := Parse(text, d); err != nil || math.Abs(got-want) > 1e-9*math.Abs(want) {
				t.Fatalf("%v is written %q, and read as %v, %v", want, text, got, err)
			}
		}
	}
}

func TestSame(t *testing.T) {
	if !Same("1 min", "60s") || !Same("∞", "Straight") || Same("60 s", "60 m") || Same("box", "vault") {
		t.Error("quantities are compared by their words, or without their units")
	}
}
