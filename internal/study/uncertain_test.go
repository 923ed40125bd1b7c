package study

import (
	"math"
	"slices"
	"testing"

	"example.com/tunnelrisk/internal/testenv"
)

func TestDistributionsAreReadInTheirUnits(t *testing.T) {
	const z95 = 1.6448536269514722
	for text, want := range map[string][2]float64{
		"tubes.main.traffic.aadt: {uniform: [8000, 12001]}":                                                            {10001, 11801},
		"tubes.main.detection.time: {Triangular: [0 s, 0 s, 2 min]}":                                                   {120 - 120*math.Sqrt(0.5), 120 - 120*math.Sqrt(0.05)},
		"tubes.main.speed_limit: {normal: [72 km/h, 1 m/s], truncate: true}":                                           {20, 20 + z95},
		"tubes.main.speed_limit: {normal: {mean: 72 km/h, sd: 1 m/s}, truncate: [20 m/s, 50 m/s]}":                     {20.67449, 21.959964},
		"tubes.main.friction: {log-normal: {median: 0.02, factor: 1.5}, truncate: true}":                               {0.02, 0.03},
		"tubes.main.friction: {lognormal: {mean: 0.05, sd: 0.01}, truncate: true}":                                     {0.05 / math.Sqrt(1.04), 0.05 / math.Sqrt(1.04) * math.Exp(z95*math.Sqrt(math.Log(1.04)))},
		"tubes.main.traffic.heavy: {beta: [2, 1]}":                                                                     {math.Sqrt(0.5), math.Sqrt(0.95)},
		"tubes.main.gradient: {beta: [1, 1, -2 %, 4 %]}":                                                               {0.01, 0.037},
		"tubes.main.detection.time: {uniform: [-60 s, 60 s], truncate: true}":                                          {30, 57},
		"tubes.main.lanes: {discrete: [{value: 4, probability: 10 %}, {value: 2, probability: 90 %}]}":                 {2, 4},
		"tubes.main.emergency_lighting: {discrete: [{value: yes, probability: 70 %}, {value: no, probability: 30 %}]}": {0, 1},
	} {
		u := mustRead(t, smallStudy(t)+"uncertain:\n  "+text).Uncertain[0]
		testenv.Near(t, "the median of "+text, u.Quantile(0.5), want[0], 1e-6)
		testenv.Near(t, "the 95th percentile of "+text, u.Quantile(0.95), want[1], 1e-6)
	}
}

func TestASampleReachesACaseAsSetWould(t *testing.T) {
	s := mustRead(t, smallStudy(t)+`cases:
  planned: {}
  own: { set: { tubes.main.detection: { time: 20 s } } }
uncertain:
  tubes.main.detection.time: { uniform: [1 s, 90 s] }
  tubes.main.emergency_lighting: { discrete: [true, false] }
  parameters.fire.sizes.lorry.share: { uniform: [0 %, 50 %] }
  tubes.main.wind.0.probability: { uniform: [0 %, 100 %] }
  tubes.main.wind.1.probability: { uniform: [0 %, 100 %] }
  tubes.main.traffic.congestion.day: { uniform: [0 %, 100 %] }
`, "tubes.main.traffic.congestion={day: 60 %, night: 40 %}",
		"tubes.main.wind=[{pressure: 0 Pa, probability: 50 %}, {pressure: 1 Pa, probability: 25 %}, {pressure: 2 Pa, probability: 25 %}]")
	for i, c := range []struct {
		winds, wantWinds [3]float64
		detection        float64
	}{
		{[3]float64{0.1, 0.3}, [3]float64{0.1, 0.3, 0.6}, 1.125}, // written plainly, that time would have two readings
		{[3]float64{0.9, 0.6}, [3]float64{0.6, 0.4, 0}, 20},
	} {
		got, err := s.Sample(s.Cases[i], s.Uncertain, []float64{1.125, 1, 0.25, c.winds[0], c.winds[1], 0.1})
		if err != nil {
			t.Fatal(err)
		}
		tube := got.Tubes[0]
		for k, class := range tube.Wind {
			testenv.Near(t, "a class of wind", class.Probability, c.wantWinds[k], 1e-9)
		}
		// The two congestions sum to 100 % only by chance.
		if tube.DetectionTime != c.detection || tube.EmergencyLighting || got.Parameters.Get("fire.sizes.car.share") != 0.75 || tube.Traffic.CongestionNight != 0.4 {
			t.Errorf("got %+v and %+v", tube, got.Parameters)
		}
		if reaches := s.Reaches(s.Cases[i], s.Uncertain); reaches[0] != (i == 0) || slices.Contains(reaches[1:], false) {
			t.Errorf("the inputs reach case %d so: %v", i, reaches)
		}
	}
}

func FuzzDistribution(f *testing.F) {
	for _, seed := range []string{
		"{uniform: [1 %, 2 %]}", "{triangular: [0 %, 0 %, 2 %], truncate: [1 %, 9 %]}", "{normal: [5 %, 1 %], truncate: true}", "{beta: [0.05, 9000]}",
		"{lognormal: {mean: 1 %, sd: 1e29 %}, truncate: true}", "{discrete: [{value: 1 %, probability: 100 %}, 2 %]}", "{beta: [1, 2, -5 %, 5 %], truncate: true}",
		"{lognormal: {mean: 1e-300 %, sd: 1 %}, truncate: true}", "{normal: [5 %, 1e-320 %], truncate: true}",
	} {
		f.Add(seed)
	}
	text := smallStudy(f) + "uncertain:\n  tubes.main.traffic.heavy: "
	f.Fuzz(func(t *testing.T, distribution string) {
		s, err := Read("study.yaml", []byte(text+distribution), nil, testCatalog)
		if err != nil {
			_ = faultsOf(t, err)
			return
		}
		for _, u := range s.Uncertain {
			for _, p := range []float64{0, 1e-9, 0.5, 1 - 1e-9, 1} {
				if v := u.Quantile(p); u.Words == nil && !(v >= u.Limits.Min && v <= u.Limits.Max) {
					t.Errorf("%s gives %g at %g", u.Text, v, p)
				}
			}
		}
	})
}
