package warn

import (
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/lang"
)

func TestIdleAndUnusualInputsGetAWarning(t *testing.T) {
	for _, test := range []struct{ example, set, want string }{
		{"schramberg-h2", "title=As it is", ""},
		{"twin-tube", "title=As it is", ""},
		{"leverkusen", "title=As it is", ""},
		{"fehmarnbelt", "title=As it is", ""},
		{"landshut", "parameters.harm.zones.lost_visibility=2 m", ""},
		{"schramberg-h2", "parameters.harm.zones.lost_visibility=2 m", "parameters.harm.zones.lost_visibility has no effect: another harm model is used"},
		{"landshut", "parameters.fire.place_spacing=50 m", "has no effect: every tube has its own fire_places"},
		{"landshut", "parameters.ventilation.fan_run_up=10 s", "no tube has jet fans"},
		{"leverkusen", "tubes.north.radius=400 m", "tube north: radius, junctions and ramps have no effect under the method adr"},
		{"landshut", "tubes.main.traffic.heavy=80 %", "traffic.heavy is 80 %, which is unusually high"},
		{"landshut", "tubes.main.lanes=4", "its lanes take 13 m, and a section is only 9 m wide"},
	} {
		s := analysistest.Read(t, analysistest.Example(test.example), test.set)
		got := Doubts(s)
		if len(got) != min(len(test.want), 1) || !strings.Contains(strings.Join(got, ""), test.want) {
			t.Errorf("%s with %s: got %q, want %q", test.example, test.set, got, test.want)
		}
		lang.German.Watched(func(text string) { t.Errorf("no German for %q", text) }).StoredAll(got)
	}
}

func TestSlipsInARegisterGetAWarningInBothLanguages(t *testing.T) {
	const flood = "hazards.flood={ frequency: 0.1 /a, consequences: { closed: { closure: { road: 6 h } } } }"
	for more, want := range map[string]string{
		"title=As it is":                                                           "",
		"approaches={ road: 2 km }":                                                "approaches.road has no effect",
		"parameters.traffic.peak_factor=2":                                         "there is no peak period",
		"parameters.traffic.peak_length=4 h":                                       "give queues for 120 % of aadt", // 4 h of 1.7, 15 h of 1.3, 5 h of 0.5
		"hazards.flood.consequences.closed.closure.road=1 h":                       "",
		"hazards.flood.consequences.repaired.repair=1 EUR":                         "",
		"hazards.flood.consequences.closd=none":                                    `no consequence "closd" to change; did you mean "closed"?`,
		"measures.pump.set={ hazards.flood.consequences.closd.closure.road: 1 h }": `no consequence "closd"`,
		"hazards.flood.consequences.closed.spill=1.500 t":                          "is read as 1.5 t, and not as 1500 t",
	} {
		s := analysistest.Read(t, analysistest.Example("schramberg-h2"), flood, more)
		got := slices.Concat(s.Warnings, Doubts(s))
		if len(got) != min(len(want), 1) || !strings.Contains(strings.Join(got, ""), want) {
			t.Errorf("with %s: got %q, want %q", more, got, want)
		}
		lang.German.Watched(func(text string) { t.Errorf("no German for %q", text) }).StoredAll(got)
	}
}
