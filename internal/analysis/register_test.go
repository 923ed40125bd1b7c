package analysis

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

func runRegister(t *testing.T, text string, hazards []string, overrides ...string) *results.Results {
	t.Helper()
	r, err := Run(t.Context(), analysistest.Read(t, text, overrides...), Options{Hazards: hazards, Options: analysistest.Options()})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// ownHazard returns the first year of one hazard that is added to the small register.
func ownHazard(t *testing.T, hazard string, overrides ...string) results.HazardLosses {
	t.Helper()
	y := runRegister(t, analysistest.Register(t), []string{"own"}, append(overrides, "hazards.own="+hazard)...).Cases[0].Years[0]
	checkYearAddsUp(t, &y)
	return y.Hazards[0]
}

// figures compares pairs of what was got and what is wanted.
func figures(t *testing.T, what string, pairs ...float64) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got, want := pairs[i], pairs[i+1]; !(math.Abs(got-want) <= 1e-9*math.Abs(want)) {
			t.Errorf("%s, figure %d: got %.12g, want %.12g", what, i/2+1, got, want)
		}
	}
}

func areaUnder(curve [][2]float64) float64 {
	area, from := 0.0, 0.0
	for _, point := range curve {
		area, from = area+(point[0]-from)*point[1], point[0]
	}
	return area
}

// checkYearAddsUp holds the hazards to the totals, and each curve to its expected value.
func checkYearAddsUp(t *testing.T, y *results.Year) {
	t.Helper()
	listed := func(l *results.Losses) []float64 {
		deaths, fwsi, days := l.FatalitiesByGroup.List(), l.FWSIByGroup.List(), l.ClosureDays.List()
		figures(t, "the area under the curve of deaths", areaUnder(l.FN), l.FatalitiesPerYear)
		for mode, curve := range l.ClosureFN.List() {
			figures(t, "the area under a curve of closures", areaUnder(curve), days[mode])
		}
		list := slices.Concat(deaths[:], fwsi[:], days[:], []float64{l.FatalitiesPerYear, l.FWSIPerYear, l.RepairPerYear, l.SpillPerYear})
		if c := l.Cost; c != nil {
			list = append(list, c.Lives, c.Repair, c.Owner, c.Society, c.Spills, c.Total)
		}
		return list
	}
	total := listed(&y.Total)
	sums := make([]float64, len(total))
	for _, h := range y.Hazards {
		for i, x := range listed(&h.Losses) {
			sums[i] += x
		}
		figures(t, "the shares of "+h.Name, h.Share.Fatalities*y.Total.FatalitiesPerYear, h.FatalitiesPerYear,
			h.Share.Closure.Rail*y.Total.ClosureDays.Rail, h.ClosureDays.Rail)
	}
	for i := range total {
		figures(t, fmt.Sprint("the sum of the hazards, entry ", i), sums[i], total[i])
	}
}

func TestASmallRegisterMatchesTheHandCalculation(t *testing.T) {
	c := runRegister(t, analysistest.Register(t), nil).Cases[0]
	// The railway has 87,600 km of passenger trains a year and 175,200 of freight trains, a tenth of them with explosives.
	const derailments, severe, collapses, blasts = 2.628e-3, 2.628e-4, 1e-4, 1.752e-5
	for i, year := range []struct{ traffic, crashes, prices, roadLimit float64 }{{1, 5.256, 1, 2}, {1.5, 3.942, 2, 0.9}} {
		y := &c.Years[i]
		checkYearAddsUp(t, y)
		// 600 vehicles an hour for 180 s + 120 s make a mean queue of 50, with 100 people.
		road := year.crashes*0.05 + collapses*100*year.traffic
		others := blasts * 50 * year.traffic
		// A passenger train is in the tunnel for a tenth of the time; for 3 of 12 minutes of a freight train in the east, and 6 in the west.
		passengers := 8.76e-5*10 + collapses*10 + blasts*100*(0.25+0.5)/2
		staff := severe*0.5 + collapses*(0.1*2+0.2+0.2)
		deaths := road + others + passengers + staff
		got := y.Total.FatalitiesByGroup
		figures(t, "deaths", got.RoadUsers, road, got.Passengers, passengers, got.Staff, staff, got.Others, others,
			y.Total.FatalitiesPerYear, deaths, y.Total.FWSIPerYear, 2*road+1.2*passengers+1.1*staff+1.5*others)

		roadDays, railDays, bothDays := year.crashes/4+severe+collapses*100, (derailments-severe)/2+severe+collapses*49, severe+collapses*49
		targets := [][2]float64{
			{road / (365 * 28800 * year.traffic) * 1e9, 50}, {1.2 * passengers / (365 * 2400) * 1e9, 10},
			{1.1 * staff / (365 * 96) * 1e9, 100}, {1.5 * others / (365 * 28800 * year.traffic) * 1e9, 1},
			{road + 1.2*passengers + 1.1*staff + 1.5*others, 0.5},
			{roadDays, year.roadLimit}, {railDays, 0.6}, {bothDays, 0.6},
		}
		if len(y.Targets) != len(targets) {
			t.Fatalf("got the targets %v", y.Targets)
		}
		for k, want := range targets {
			figures(t, y.Targets[k].Name, y.Targets[k].Value, want[0], y.Targets[k].Limit, want[1], *y.Targets[k].Use, want[0]/want[1])
		}

		lives, repair, spills := deaths*1e6, year.crashes*1000+collapses*1e8, collapses*10*1000
		owner := roadDays*10000 + railDays*4000 + 0.5*bothDays*14000
		society := year.crashes*(100+20000.0/4) + (derailments-severe)*(300+8000.0/2) + severe*1.5*(20100+8300) +
			collapses*(100+20000*10+300+8000*7+0.5*(400+28000*7))
		cost, p := y.Total.Cost, year.prices
		figures(t, "cost", cost.Lives, p*lives, cost.Repair, p*repair, cost.Spills, p*spills, cost.Owner, p*owner, cost.Society, p*society,
			cost.Total, p*(lives+repair+spills+owner+society), y.Total.RepairPerYear, p*repair, y.Total.SpillPerYear, collapses*10)

		crash := y.Hazards[0]
		figures(t, "the crash", crash.FrequencyPerYear, year.crashes, crash.FN[0][1], year.crashes*0.03, crash.FN[2][1], year.crashes*0.01,
			crash.Share.Closure.Road, year.crashes/4/roadDays)
		if got, want := fmt.Sprintf("%.6g", y.Total.ClosureFN.Rail), "[[0.5 0.002728] [1 0.0003628] [49 0.0001]]"; got != want {
			t.Errorf("the railway's closures are %s, want %s", got, want)
		}
	}

	// The worst collapse comes at the peak, a sixth of the time, in the 3 minutes of an hour with three trains.
	ship := c.Years[0].Hazards[2].FN
	figures(t, "the largest toll", ship[len(ship)-1][0], 200+104, ship[len(ship)-1][1], collapses/6/20, ship[49][1], collapses)
	figures(t, "the first year's keys", c.Total.FatalitiesPerYear, c.Years[0].Total.FatalitiesPerYear, areaUnder(c.Total.FN), c.Total.FatalitiesPerYear,
		c.Total.FatalitiesPerYear+0.1*c.Total.InjuriesPerYear, c.Years[0].Total.FWSIPerYear)
	if got := []string{c.Years[0].Acceptance, c.Years[1].Acceptance, c.Acceptance, c.Verdict}; !slices.Equal(got,
		[]string{results.WithinLimits, results.AboveLimits, results.AboveLimits, ""}) {
		t.Errorf("the verdicts are %q", got)
	}
}

func TestEachRestrictionActsAlone(t *testing.T) {
	const (
		blast = "{frequency: {per_train_km: 1e-9, cargo: [dangerous, explosives, bulk-explosives]}, consequences: {" +
			"all: {deaths: {passengers: {share: 100 %, of: all-trains}}}, bulk: {when: {cargo: bulk-explosives}, repair: 1 EUR}}}"
		collision = "{frequency: {per_train_km: 1e-9}, two_trains: true, consequences: {all: {deaths: {staff: {share: 100 %, of: drivers}}}}}"
		each      = 87600 * 1e-9
	)
	for restriction, want := range map[string]struct{ passengers, bulk, collisions float64 }{
		"": {0.3 * (25 + 50), 0.08, 3},
		// In the east, half the partners are of the other type, and 30 % of the freight trains are kept from passenger trains.
		"separate_dangerous_goods": {0.3 * 50, 0.08, 3 - 0.3},
		"explosives_alone":         {0.2 * (25 + 50), 0.08, 0.5 + 0.9 + 1.5*0.81},
		"limit_explosives":         {0.3 * (25 + 50), 0, 3},
	} {
		var set []string
		if restriction != "" {
			set = []string{"rail.restrictions." + restriction + "=true"}
		}
		b, c := ownHazard(t, blast, set...), ownHazard(t, collision, set...)
		figures(t, restriction, b.FatalitiesByGroup.Passengers, each*want.passengers, b.RepairPerYear, each*want.bulk,
			c.FrequencyPerYear, each*want.collisions, c.FatalitiesByGroup.Staff, 2*each*want.collisions)
	}
}

func TestNobodyIsOnATrainBeforeAnyRuns(t *testing.T) {
	years := runRegister(t, analysistest.Register(t), []string{"own"}, "parameters.fire.place_spacing=10 km",
		"rail.timetable.a.from=2050", "rail.timetable.b.from=2050", "rail.timetable.c.from=2050",
		"hazards.own={where: rail, frequency: 1 /a, consequences: {all: {fire: 1 MW, deaths: {passengers: {share: 100 %, of: train}}, closure: {rail: 1 d}}}}").Cases[0].Years
	if first := years[0].Total; first.FatalitiesPerYear != 0 || years[1].Total.FatalitiesPerYear < 33 {
		t.Errorf("got %g deaths without trains, and %g with them", first.FatalitiesPerYear, years[1].Total.FatalitiesPerYear)
	}
	figures(t, "the closure without trains", years[0].Total.ClosureDays.Rail, 1)
}

func TestOpenApproachesAreApart(t *testing.T) {
	h := ownHazard(t, "{frequency: {per_vehicle_km: 1e-8}, outside: {closure: 50 %}, consequences: {all: "+
		"{deaths: {road_users: {share: 10 %, of: queue}}, closure: {both: 1 d}, repair: 1000 EUR}}}", "approaches.road=5 km")
	// An event on the road is likelier at the peak: the mean queue is (8 x 200 + 12 x 100 + 4 x 50) / 24.
	const inside, outside = 0.5256, 0.2628
	figures(t, "approaches", h.FrequencyPerYear, inside+outside, h.FatalitiesPerYear, inside*12.5,
		h.RepairPerYear, inside*1000+outside*100, h.ClosureDays.Road, inside+outside/2, h.ClosureDays.Rail, inside)
}

func TestConditionalBranchesAndOverlappingConsequences(t *testing.T) {
	h := ownHazard(t, `{where: road, frequency: 1 /a, tree: {
		pump: {runs: rest, stops: 10 %},
		level: {given: [pump, period], stops: {night: {high: 100 %}, otherwise: {low: 50 %, high: 50 %}}, otherwise: {otherwise: {low: 100 %}}}},
	consequences: {
		any: {deaths: {road_users: {share: 50 %, of: queue}}, closure: {road: [{value: 1 d, probability: 80 %}, {value: 5 d, probability: 20 %}]}},
		high: {when: {level: high}, deaths: {road_users: {share: 50 %, of: all-queues}, staff: 0.25},
			closure: {road: 2 d, rail: [{value: 0 d, probability: 50 %}, {value: 3 d, probability: 50 %}]}}}}`)
	const high = 0.1 * (4 + 20*0.5) / 24
	// Two risks of a half kill three quarters. The railway's long closures come with the road's longest.
	figures(t, "the tree", h.FatalitiesByGroup.RoadUsers, 0.5*125+0.25*0.1*(4*50+8*0.5*200+12*0.5*100)/24, h.FatalitiesByGroup.Staff, high/4,
		h.ClosureDays.Road, (1-high)*1.8+high*2.6, h.ClosureDays.Both, high*(0.2*3+0.3*2))
}

func TestTwoBranchesOfARegisterShareAComponent(t *testing.T) {
	h := ownHazard(t, "{frequency: 1 /a, tree: {pumps: {run: 100 %, stop: 0 %}, gates: {shut: 100 %, jam: 0 %}}, "+
		"consequences: {flooded: {when: {pumps: stop, gates: jam}, closure: {rail: 10 d}}}}",
		"fault_trees={components: {power: {probability: 10 %}, pump: {probability: 20 %}, gate: {probability: 50 %}}, "+
			"gates: {no-pump: {any: [power, pump]}, no-gate: {any: [power, gate]}}, "+
			"branches: {pumps: {hazard: own, answer: stop, gate: no-pump}, gates: {hazard: own, answer: jam, gate: no-gate}}}")
	figures(t, "the closure", h.ClosureDays.Rail, 10*(0.1+0.9*0.2*0.5))
}

func TestQueuesFollowCongestionAndHourlyTraffic(t *testing.T) {
	const all = "{frequency: 1 /a, consequences: {all: {deaths: {road_users: {share: 100 %, of: all-queues}}}}}"
	// A jam holds 150 cars on each of 20 lane-km.
	figures(t, "congestion", ownHazard(t, all, "tubes.main.traffic.congestion=876 h").FatalitiesPerYear, 0.9*100+0.1*6000)

	hourly := "tubes.main.traffic.hourly=[" + strings.Repeat("150, ", 8) + strings.Repeat("1800, ", 4) + strings.Repeat("500, ", 11) + "500]"
	queues := runRegister(t, analysistest.Register(t), nil, hourly).Cases[0].Years[0].Queues
	figures(t, "hourly traffic", queues[0].Vehicles, 1800.0/12, queues[1].Vehicles, 500.0/12, queues[2].Vehicles, 150.0/12)
}

func TestSimulatedDeathsComeOnTopAndReplay(t *testing.T) {
	overrides := []string{
		"parameters.fire.place_spacing=10 km", "rail.trains.passenger.full={passengers: 600, share: 5 %}",
		"hazards.own={frequency: {per_train_km: {passenger: 1e-6}}, tree: {size: {tiny: 50 %, big: 50 %}}, consequences: {" +
			"big: {when: {size: big}, fire: 30 MW, on_train: 50 %}, all: {deaths: {others: 1}}}}",
	}
	c := runRegister(t, analysistest.Register(t), []string{"own"}, overrides...).Cases[0]
	checkYearAddsUp(t, &c.Years[0])
	h, got := c.Hazards[0], c.Years[0].Total.FatalitiesByGroup
	figures(t, "stated deaths", got.Others, 0.0876, h.BySize[0].FatalitiesPerYear, 0.0438, h.FatalitiesPerYear, c.Years[0].Total.FatalitiesPerYear)
	if got.Passengers < 0.0438*10 || got.Staff <= 0 || got.Staff > got.Passengers/30 || got.RoadUsers != 0 {
		t.Errorf("a sudden fire of 30 MW amid a train kills %+v a year", got)
	}
	s, err := study.Read("register.yaml", []byte(analysistest.Register(t)), overrides, methods.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	sim, err := Replay(s, h.Top[0].Name, kernel.Available()[0])
	if err != nil {
		t.Fatal(err)
	}
	figures(t, "the replay of "+h.Top[0].Name, sim.Fatalities+1, h.Top[0].Fatalities)
	counted := fmt.Sprintf("the run counts %.4g deaths and %.4g injured", h.Top[0].Fatalities, h.Top[0].Injuries)
	if !strings.Contains(strings.Join(sim.Warnings, "\n"), counted) {
		t.Errorf("the replay does not say that %s: %q", counted, sim.Warnings)
	}
}

func TestSystemsOfTheTreeActOnTheSimulation(t *testing.T) {
	h := runRegister(t, analysistest.Register(t), []string{"own"}, "parameters.fire.place_spacing=10 km", "tubes.main.water_spray={cap: 1 MW, delay: 0 s}",
		"tubes.main.to=1+000", "tubes.main.traffic.congestion=8760 h",
		"hazards.own={where: road, frequency: 1 /a, consequences: {all: {fire: {peak: 50 MW, growth: ultra-fast}}}, tree: {"+
			"detection: {fails: 50 %, works: rest}, suppression: {works: 50 %, fails: 50 %}, alarm: {works: 50 %, fails: 50 %}}}").Cases[0].Hazards[0]
	checked := 0
	for _, q := range h.Tree {
		deaths := map[string]float64{}
		for _, a := range q.Answers {
			deaths[a.Name] = a.FatalitiesPerYear
		}
		if _, system := deaths["fails"]; system {
			if checked++; deaths["fails"] <= deaths["works"] {
				t.Errorf("%s: the deaths are %v", q.Name, deaths)
			}
		}
	}
	if checked != 3 {
		t.Errorf("the tree has %d systems", checked)
	}
}

func TestMeasuresAddAndRemoveHazardsAndSaveRiskCost(t *testing.T) {
	r := runRegister(t, analysistest.Register(t)+`  works: none
discount_rate: 0 %
measures:
  dyke: { set: { hazards.ship: none }, cost: { running: 1000 EUR/a } }
cases:
  planned: {}
  dyke: { measures: [dyke] }
  building: { set: { hazards.works: { frequency: 2 /a, consequences: { a: { deaths: { staff: 1 } } } } } }
`, nil)
	planned := r.Cases[0].Years[0]
	ship := planned.Hazards[2]
	figures(t, "the cases", r.Cases[1].Total.FatalitiesPerYear, planned.Total.FatalitiesPerYear-ship.FatalitiesPerYear,
		r.Cases[2].Total.FatalitiesPerYear, planned.Total.FatalitiesPerYear+2, r.CostEffectiveness.Options[0].AnnualBenefit, ship.Cost.Total)
}

func TestAHazardCanBeAddedUnderAnotherMethod(t *testing.T) {
	text := analysistest.Register(t)
	text = "format: 1\nmethod: b66\n" + text[strings.Index(text, "tubes:"):strings.Index(text, "rail:\n")] +
		"hazards:\n  rockfall: { frequency: 0.1 /a, consequences: { all: { deaths: { road_users: 2 }, closure: { road: 3 d } } } }\n"
	for _, c := range runRegister(t, text, []string{"collision", "rockfall"}).Cases {
		y := c.Years[0]
		checkYearAddsUp(t, &y)
		figures(t, c.Name, c.Total.FatalitiesPerYear, c.Hazards[0].FatalitiesPerYear+0.2, y.Total.FatalitiesPerYear, 0.2, y.Total.ClosureDays.Road, 0.3)
		if c.Verdict == "" || c.Acceptance != "" || y.Total.Cost != nil || y.Targets != nil {
			t.Errorf("case %s is judged as %q and %q, by %v", c.Name, c.Verdict, c.Acceptance, y.Targets)
		}
	}
}

func TestARailTunnelNeedsNoRoad(t *testing.T) {
	text := analysistest.Register(t)
	text = "format: 1\nmethod: ora\n" + text[strings.Index(text, "rail:\n"):strings.Index(text, "parameters:")] +
		"hazards:\n  flood: { frequency: 0.1 /a, consequences: { all: { deaths: { passengers: { share: 100 %, of: all-trains } }, closure: { rail: 7 d } } } }\n"
	c := runRegister(t, text, nil).Cases[0]
	figures(t, "the railway", c.Total.FatalitiesPerYear, 1, c.LengthM, 10000)
	if c.Acceptance != results.AboveLimits {
		t.Errorf("0.7 days of closure are %q", c.Acceptance)
	}
}

func TestTheCacheKeepsARegistersYears(t *testing.T) {
	s, err := study.Read("register.yaml", []byte(analysistest.Register(t)), nil, methods.Catalog())
	if err != nil {
		t.Fatal(err)
	}
	cache := batch.NewCache(t.TempDir(), "test")
	var want string
	for i, o := range []batch.Options{{Workers: 1}, {Workers: 3, Cache: cache}, {Workers: 2, Cache: cache}} {
		o.Kernel = kernel.Available()[0]
		r, err := Run(t.Context(), s, Options{Options: o})
		if err != nil {
			t.Fatal(err)
		}
		got, err := json.Marshal(r.Cases)
		if i == 0 {
			want = string(got)
		}
		if err != nil || string(got) != want {
			t.Errorf("run %d gives other results, or %v", i, err)
		}
	}
}

// FuzzRegister holds every register that the reader accepts to its sums.
func FuzzRegister(f *testing.F) {
	f.Add(analysistest.Register(f))
	f.Fuzz(func(t *testing.T, text string) {
		s, err := study.Read("register.yaml", []byte(text), nil, methods.Catalog())
		if err != nil || s.Method != "ora" {
			return
		}
		if o, err := Check(t.Context(), s); err != nil || o.FlowScenarios > 0 {
			return
		}
		for _, c := range runRegister(t, text, nil).Cases {
			for i := range c.Years {
				checkYearAddsUp(t, &c.Years[i])
			}
		}
	})
}
