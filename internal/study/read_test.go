package study

import (
	"crypto/sha256"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/testenv"
	"example.com/tunnelrisk/internal/tunnel"
)

func TestSchramberg(t *testing.T) {
	s, err := Load(testenv.Shared(t, "studies/schramberg-h2.yaml"), nil, testCatalog)
	if err != nil {
		t.Fatal(err)
	}
	planned, all := s.Cases[1].Tubes[0], s.Cases[6].Tubes[0]
	wind := 0.0
	for _, class := range planned.Wind {
		wind += class.Probability
	}
	for name, pair := range map[string][2]float64{
		"length":        {planned.Length(), 3094},
		"gradient":      {planned.Gradient.At(3330), 0.025},
		"radius":        {planned.Radius.At(600), 300},
		"area":          {planned.Section.At(1000).Area, 49.5},
		"fan position":  {planned.Ventilation.JetFans.Groups[5].At, 3287},
		"extraction":    {planned.Ventilation.Extraction.Flow, 200},
		"wind sum":      {wind, 1},
		"planned exits": {float64(len(planned.Exits)), 10},
		"all exits":     {float64(len(all.Exits)), 20},
		"all detection": {all.DetectionTime, 60},
		"all speed":     {all.SpeedLimit.At(1000), 60 / 3.6},
	} {
		if math.Abs(pair[0]-pair[1]) > 1e-12 {
			t.Errorf("%s: got %g, want %g", name, pair[0], pair[1])
		}
	}
}

func TestDefaultsOfKeysLeftOut(t *testing.T) {
	text := smallStudy(t)
	s := mustRead(t, text)
	want := &tunnel.Tube{
		Name: "main", To: 2000, TwoWay: true, Lanes: 2,
		LaneWidth: tunnel.Uniform(2000, 3.5), SpeedLimit: s.Base.Tubes[0].SpeedLimit, Gradient: tunnel.Uniform(2000, 0.015),
		Radius: tunnel.Uniform(2000, math.Inf(1)), Friction: tunnel.Uniform(2000, 0.02),
		Section:    tunnel.Uniform(2000, tunnel.Section{Shape: "box", Area: 50, Perimeter: 30, Width: 10, Height: 5}),
		InflowLoss: 0.5, OutflowLoss: 1, Exits: tunnel.Spread(0, 2000, 300), EmergencyLighting: true, DetectionTime: 60,
		Traffic: tunnel.Traffic{AADT: 10000, Heavy: 0.1, BusesInHeavy: 0.05, CongestionDay: 0.01, CongestionNight: 0.001},
		Wind:    []tunnel.WindClass{{Probability: 1}},
	}
	if got := s.Base.Tubes[0]; !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if len(s.Cases) != 2 || !s.Cases[0].Reference || s.Cases[1].Name != "planned" || s.Title != "study" {
		t.Errorf("title %q, cases %+v", s.Title, s.Cases)
	}
	if sum := fmt.Sprintf("%x", sha256.Sum256([]byte(text))); s.SHA256 != sum || mustRead(t, text, "title=x").SHA256 == sum {
		t.Errorf("the checksum %s is not that of the file, or ignores an override", s.SHA256)
	}
}

func TestInputsShowTheirOrigin(t *testing.T) {
	s := mustRead(t, smallStudy(t), withFans, "tubes.main.gradient=[{to: 500 m, value: 6%}, {value: 0}]")
	rows := inputRows(t, s.Base)
	for key, want := range map[string]string{
		"gradient.0":                    "6 % up to 0+500, study",
		"speed_limit":                   "80 km/h, study",
		"radius":                        "straight, assumed",
		"section.shape":                 "box, assumed",
		"traffic.congestion.night":      "0.1 %, published",
		"ventilation.jet_fans.thrust":   "1000 N, study",
		"ventilation.extraction":        "none, assumed",
		"ventilation.control.pid.gain":  "6.33, published",
		"ventilation.jet_fans.groups.0": "g1: 2 at 0+100, study",
	} {
		if rows[key] != want {
			t.Errorf("%s: got %q, want %q", key, rows[key], want)
		}
	}
}

func TestOverrides(t *testing.T) {
	const groups = "tubes.main.ventilation.jet_fans.groups"
	fans := func(t *tunnel.Tube) any { return t.Ventilation.JetFans.Groups }
	exits := func(t *tunnel.Tube) any { return t.Exits }
	for _, test := range []struct {
		set  []string
		get  func(*tunnel.Tube) any
		want string
	}{
		{[]string{withFans, groups + ".g1.count=4"}, fans, "[{g1 100 4}]"},
		{[]string{withFans, groups + ".0.at=0.2 km"}, fans, "[{g1 200 2}]"},
		{[]string{withFans, groups + ".g1.count=0"}, fans, "[]"},
		{[]string{withFans, "tubes.main.ventilation.jet_fans=none"}, fans, "[]"},
		{[]string{"tubes.main.ventilation=none", withFans}, fans, "[{g1 100 2}]"},
		{[]string{"tubes.main.exits.at=[1+500,0+000,0+500, 500 m, 2 km]"}, exits, "[500 1500]"},
		{[]string{"tubes.main.exits.at=[]"}, exits, "[]"},
		{[]string{"tubes.main.exits=none"}, exits, "[]"},
		{[]string{"tubes.main.exits.at=[0+100]", "tubes.main.exits.max_spacing=1 km"}, exits, "[1000]"},
		{[]string{"tubes.main.gradient=-2,5 %"}, func(t *tunnel.Tube) any { return t.Gradient }, "[{2000 -0.025}]"},
		{[]string{"tubes.main.traffic.aadt=010000"}, func(t *tunnel.Tube) any { return t.Traffic.AADT }, "10000"},
	} {
		s := mustRead(t, smallStudy(t), test.set...)
		if got := fmt.Sprint(test.get(s.Cases[1].Tubes[0])); got != test.want {
			t.Errorf("%q: got %s, want %s", test.set, got, test.want)
		}
	}
}

func TestFaultInOverrideNamesTheFlag(t *testing.T) {
	for set, want := range map[string]string{
		"tubes.main.lanes":                                  "no =",
		"tubes.main.lanes=":                                 "no value",
		"tubes..lanes=2":                                    "not a path",
		"tubes.main.lane=2":                                 `did you mean "lanes"?`,
		"tubes.north.lanes=2":                               "unknown tube",
		"tubes.main.speed_limit=60":                         "has no unit",
		"tubes.main.exits.at=[0+100":                        "not valid YAML",
		"parameters.escape.speed=1 m/s":                     "unknown parameter",
		"tubes.main.ventilation.jet_fans.groups.g2.count=1": `no entry "g2"`,
	} {
		_, err := Read("study.yaml", []byte(smallStudy(t)), []string{withFans, set}, testCatalog)
		faults := faultsOf(t, err)
		if len(faults) != 1 || !strings.HasPrefix(err.Error(), "--set "+set+": ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", set, err, want)
		}
	}
}

func TestOrderOfChanges(t *testing.T) {
	s := mustRead(t, smallStudy(t)+`
measures:
  quick: { set: { tubes.main.detection.time: 30 s } }
  alike: { set: { tubes.main.detection: { time: 0.5 min } } }
cases:
  plain:
  both: { measures: [quick, alike] }
  own: { measures: [quick], set: { tubes.main.detection.time: 10 s } }
  after: {}
`, "tubes.main.detection.time=90 s")
	var got []float64
	for _, c := range s.Cases {
		got = append(got, c.Tubes[0].DetectionTime)
	}
	if want := []float64{90, 30, 10, 90}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := s.Measures[1].Changes; !slices.Equal(got, []string{"tubes.main.detection: {time: 0.5 min}"}) {
		t.Errorf("changes %q", got)
	}
}

func TestChangeToAnAliasedTubeLeavesTheOther(t *testing.T) {
	text := strings.Replace(smallStudy(t), "main:", "main: &tube", 1) + "  twin: *tube\n  wide: { lanes: 4, <<: *tube }\n"
	tubes := mustRead(t, text, "tubes.twin.traffic.aadt=5000").Base.Tubes
	got := fmt.Sprint(tubes[0].Traffic.AADT, tubes[1].Traffic.AADT, tubes[2].Traffic.AADT, tubes[0].Lanes, tubes[2].Lanes)
	if want := "10000 5000 10000 2 4"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestParameters(t *testing.T) {
	defaults := Defaults(testCatalog["b66"])
	if got := mustRead(t, smallStudy(t)).Base.Parameters; !reflect.DeepEqual(got, defaults) || got.Get("collision.rate") != 6.81e-7 {
		t.Errorf("got %+v, want %+v", got, defaults)
	}
	s := mustRead(t, smallStudy(t)+`
parameters:
  escape: { walking_speed: 3.6 km/h }
  fire.sizes: { car.share: 70 %, lorry: { share: 30.1 % } }
cases:
  a: { set: { parameters.fire.sizes: { car.share: 69.9 % } } }
`, "parameters.collision.rate=1e-7")
	base, changed := s.Base.Parameters, s.Cases[0].Parameters
	if want := (param.Value{Key: "escape.walking_speed", Text: "1 m/s", SI: 1, Origin: param.Study, Meaning: "Walking speed"}); base[0] != want {
		t.Errorf("got %+v, want %+v", base[0], want)
	}
	if math.Abs(base.Get("fire.sizes.car.share")-0.7/1.001) > 1e-15 || changed.Get("fire.sizes.lorry.share") != 0.301 ||
		changed.Get("collision.rate") != 1e-7 {
		t.Errorf("base %+v\ncase %+v", base, changed)
	}
}

func TestWarnings(t *testing.T) {
	for _, test := range []struct {
		more, set, want string
	}{
		{"", "tubes.main.traffic.aadt=100000", "2708 vehicles an hour"},
		{"# R\xf6hre", "title=x", "read as Windows-1252"},
		{"", withFans, "tuned for a tube of 3 km"},
		{"cases: { reference: {} }", "title=x", `study.yaml:15:10: the case named reference`},
	} {
		got := mustRead(t, smallStudy(t)+test.more, test.set).Warnings
		if len(got) != 1 || !strings.Contains(got[0], test.want) {
			t.Errorf("got %q, want %s", got, test.want)
		}
	}
}

func TestUnreadableFiles(t *testing.T) {
	for _, path := range []string{"testdata/absent.yaml", "testdata"} {
		_, err := Load(path, nil, testCatalog)
		if got := faultsOf(t, err).Error(); !strings.HasPrefix(got, path+": cannot read the file") {
			t.Errorf("got %s", got)
		}
	}
	if got := intake.NewFault("no such case", "name another").Error(); got != "no such case; name another" {
		t.Errorf("got %s", got)
	}
}
