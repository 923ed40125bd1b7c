package criticality

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/method/b66"
	"example.com/tunnelrisk/internal/physics/kernel"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// files holds the content of each file of an inventory, by its name.
type files map[string]string

func example() files {
	f := files{}
	for _, part := range examples.Template("inventory") {
		f[part.Name] = string(part.Content)
	}
	return f
}

func (f files) try(t *testing.T, workers int) (*results.Ranking, error) {
	t.Helper()
	dir := t.TempDir()
	for name, content := range f {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(dir)
	inv, err := inventory.Load(inventory.Source{Path: "inventory.csv", Parameters: Parameters, Catalog: study.Catalog{"b66": b66.Method.Parameters}})
	if err != nil {
		return nil, err
	}
	return Rank(t.Context(), inv, batch.Options{Workers: workers, Kernel: kernel.Available()[0]})
}

func (f files) rank(t *testing.T) *results.Ranking {
	t.Helper()
	r, err := f.try(t, 2)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func find(r *results.Ranking, id string) results.Structure {
	return r.Structures[slices.IndexFunc(r.Structures, func(s results.Structure) bool { return s.ID == id })]
}

// near allows for the six digits of a result.
func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-5*math.Abs(want)+1e-9) {
		t.Errorf("%s is %.8g, want %.8g", what, got, want)
	}
}

// worked has round numbers: two events, the same traffic by day and night, two people in each car, and no rescue.
const worked = `format: 1
weights: { users: 50 %, structure: 30 %, traffic: 20 %, damage_class: 50 % }
grades:
  users: { scale: linear, points: [{ input: 0, grade: 0 }, { input: 1000, grade: 5 }] }
  rebuilding_cost: { scale: linear, points: [{ input: 0 EUR, grade: 0 }, { input: 10000000 EUR, grade: 5 }] }
  vehicle_hours: { scale: log, points: [{ input: 100, grade: 0 }, { input: 10000000, grade: 5 }] }
defaults:
  { weight: 0, heavy: 0 %, speed_limit: 72 km/h, congestion_day: 10 %, congestion_night: 10 %, detour_speed: 60 km/h, basic_factor: 0.5 }
events:
  E02: { weight: 3, reach: 100 m, lethality: 50 % }
  E04: { weight: 1, reach: 25 m, lethality: 40 %, damage_class: 1, closure: partial, days_closed: 10 d }
  favourable:
    { superstructure_cost: 1000 EUR/m2, substructure_cost: 500 EUR/m2, tunnel_cost: 20000 EUR/m, difficulty: 1, demolition: 0.2, traffic_management: 10000 EUR }
  unfavourable:
    { superstructure_cost: 2000 EUR/m2, substructure_cost: 1000 EUR/m2, tunnel_cost: 40000 EUR/m, difficulty: 1.5, demolition: 0.5, traffic_management: 30000 EUR }
discount_rate: 0 %
measures:
  spare: { for: A, scale: { days_closed: 10 % }, cost: { investment: 1000000 EUR, life: 20 a } }
parameters:
  traffic: { day_factor: 1, night_factor: 1, jam_density: 125, people.car: 2 }
  fire.rescue: { 10.saves: 0 %, 15.saves: 0 %, 20.saves: 0 % }
`

func TestThreeStructuresByHand(t *testing.T) {
	r := files{"settings.yaml": worked, "inventory.csv": `
id,kind,length,width,lanes,tubes,aadt,detour (km),importance,damage_class_E02,closure_E02,days_closed_E02,destroyed_area_E02,destroyed_substructure_E02,destroyed_length_E02,destroyed_share_E02 (%)
A,bridge,400,20,4,,43200,10,,5,full,500,2000,1000,,
B,bridge,100,10,2,,8640,30,1.5,3,partial,100,200,0,,
C,tunnel,1000,,4,2,34560,5,,4,full,200,,,100,50
`}.rank(t)
	// A: 0.5 vehicles a second at 20 m/s are 0.025 a metre, and a jam on 4 lanes has 0.5.
	//    E02 covers 200 m: 5 or 100 vehicles, 5 or 100 dead. E04 covers 50 m: 1 or 20 dead.
	//    Users: 0.9*5^1.5 + 0.1*100^1.5 = 110.0623, and 0.9 + 0.1*20^1.5 = 9.844272.
	//    Cost: (2000*1000 + 1000*500)*1.2 + 10000 = 3.01e6 and (2000*2000 + 1000*1000)*2 + 30000 = 10.03e6.
	//    Traffic: 43200 vehicles * 1/6 h * 500 d, and half as many for 10 d.
	// B: 0.005 and 0.25 vehicles a metre. E02 covers all 100 m: 0.5 or 25 dead. E04: 0.2 or 10.
	//    Cost: 200*1000*1.2 + 10000 = 250000 and 200*2000*2 + 30000 = 830000. Traffic: 4320 * 0.5 h a day.
	// C: each tube has 0.01 and 0.25 vehicles a metre. E02: 2 or 50 dead. E04: 0.4 or 10.
	//    Cost: 20000*0.5*0.5*100*1 + 10000 = 510000 and 40000*0.5*0.5*100*1.5 + 30000 = 1530000.
	//    Traffic: 34560 * 1/12 h * 200 d, and half as many for 10 d.
	// E04 destroys nothing, and costs the mean of the traffic management.
	for _, want := range []struct {
		id                 string
		rank               int
		users, cost, hours [2]float64
		grades             [3]float64
		score              float64
	}{
		// Users (3*110.0623 + 9.844272)/4/200. Structure (3*(5 + 3.26)/2 + (1 + 0.01)/2)/4. Traffic (3*4.556303 + 2.556303)/4.
		{"A", 1, [2]float64{110.0623, 9.844272}, [2]float64{6.52e6, 20000}, [2]float64{3.6e6, 36000}, [3]float64{0.425039, 3.22375, 4.056303}, 1.990905},
		// The mean is 0.5*0.0521217 + 0.3*1.3525 + 0.2*3.084454 = 1.048702, and the importance 1.5.
		{"B", 2, [2]float64{12.8182, 3.242776}, [2]float64{540000, 20000}, [2]float64{216000, 21600}, [3]float64{0.0521217, 1.3525, 3.084454}, 1.573052},
		{"C", 3, [2]float64{37.90092, 3.389962}, [2]float64{1.02e6, 20000}, [2]float64{576000, 14400}, [3]float64{0.146366, 1.8175, 3.359907}, 1.290414},
	} {
		s := r.Structures[want.rank-1]
		if s.ID != want.id || s.Rank != want.rank || s.Tied || len(s.Events.Code) != 2 {
			t.Fatalf("rank %d: %+v", want.rank, s)
		}
		for e, code := range s.Events.Code {
			near(t, s.ID+" users "+code, s.Events.Users[e], want.users[e])
			near(t, s.ID+" cost "+code, s.Events.RebuildingCost[e], want.cost[e])
			near(t, s.ID+" hours "+code, s.Events.VehicleHours[e], want.hours[e])
		}
		for i, grade := range []float64{s.UsersGrade, s.StructureGrade, s.TrafficGrade} {
			near(t, fmt.Sprint(s.ID, " grade ", i), grade, want.grades[i])
		}
		near(t, s.ID+" score", s.Score, want.score)
	}
	// A tenth of the days is one grade of the traffic less, for 50000 EUR a year.
	m := r.Measures[0]
	near(t, "reduction", m.Reduction, 0.2)
	near(t, "reduction for a million", *m.PerMillion, 4)
	near(t, "hours avoided", m.VehicleHoursAvoided, 0.9*(3*3.6e6+36000)/4)
	if m.Rank != 1 || m.RankBefore != 1 || m.DeathsAvoided != 0 {
		t.Errorf("%+v", m)
	}
}

func TestCoachAndRescueByHand(t *testing.T) {
	r := files{
		"inventory.csv": "id,kind,length,lanes,aadt,heavy,detour,damage_class\nA,bridge,400,2,43200,20 %,1 km,1",
		"settings.yaml": `format: 1
defaults: { weight: 0, speed_limit: 72 km/h, congestion_day: 0 %, congestion_night: 0 %, E02: { weight: 1, reach: 100 m, lethality: 100 %, probability: 50 % } }
parameters: { traffic.day_factor: 1, traffic.night_factor: 1 }`,
	}.rank(t)
	// 5 vehicles hold 5*(0.8*1.5 + 0.19*1.1) = 7.045 people, and 0.05 coaches of 40.
	chance := 1 - math.Exp(-0.05)
	averse := (1-chance)*math.Pow(7.045, 1.5) + chance*math.Pow(7.045+2/chance, 1.5)
	e := r.Structures[0].Events
	near(t, "deaths", e.Deaths[0], 9.045*(0.2*0.8+0.4*0.9+0.39*0.95+0.01))
	near(t, "users", e.Users[0], 0.5*averse*(0.2*math.Pow(0.8, 1.5)+0.4*math.Pow(0.9, 1.5)+0.39*math.Pow(0.95, 1.5)+0.01))
	near(t, "grade of the damage", e.DamageGrade[0], 0.5)
}

func TestOrderOfRowsAndWorkersChangeNothing(t *testing.T) {
	f := example()
	stable := func(r *results.Ranking, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		r.InputSHA256 = ""
		text, err := json.Marshal(r)
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	r := f.rank(t)
	if a, b := find(r, "B05"), find(r, "B06"); !a.Tied || !b.Tied || a.Rank != b.Rank || find(r, "B01").Tied || len(r.Warnings) > 0 {
		t.Errorf("the two equal bridges have the ranks %d and %d; warnings: %q", a.Rank, b.Rank, r.Warnings)
	}
	lines := strings.Split(strings.TrimSpace(f["inventory.csv"]), "\n")
	rows := lines[2:]
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	f["inventory.csv"] = strings.Join(lines, "\n")
	if stable(r, nil) != stable(f.try(t, 1)) {
		t.Error("the ranking differs")
	}
}

func TestTiesScreeningAndStability(t *testing.T) {
	r := files{"inventory.csv": `id,kind,length,aadt,detour (km),damage_class
top,bridge,900,90000,50,5
twin2,bridge,100,9000,5,3
twin1,bridge,100,9000,5,3
busy,bridge,300,60000,0,1
remote,bridge,30,1000,90,2
tiny,bridge,5,100,,
huge,bridge,5,200000,,
`, "settings.yaml": "format: 1\nscreening: { uncritical: [{ length: { below: 10 m } }], critical: [{ aadt: { from: 150000 } }] }",
	}.rank(t)
	var got []string
	for _, s := range r.Structures {
		got = append(got, fmt.Sprintf("%s %s%d %t %d-%d", s.ID, s.Screened, s.Rank, s.Tied, s.BestRank, s.WorstRank))
	}
	want := "huge critical0 false 0-0, top 1 false 1-1, twin1 2 true 2-3, twin2 2 true 2-3, busy 4 false 2-5, remote 5 false 4-5, tiny uncritical0 false 0-0"
	if strings.Join(got, ", ") != want {
		t.Errorf("got  %s\nwant %s", strings.Join(got, ", "), want)
	}
}

// triangle has a direct road from 1 to 2 of 10 minutes, a way round by 3 of 40, and a dead end at 4. No road is ever full.
func triangle(rows string) files {
	return files{
		"inventory.csv": "id,kind,length,aadt,damage_class,link,detour (km)\n" + rows,
		"settings.yaml": "format: 1\nnetwork: { links: link.csv, trips: demand.csv, periods_a_day: 10 }\ndefaults: { closure: full, days_closed: 100 d }",
		"node.csv":      "node_id,zone_id\n1,1\n2,2\n3,3\n4,4",
		"link.csv":      "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity\na,1,2,false,10,60,1e7\nb,1,3,false,20,60,1e7\nc,3,2,false,20,60,1e7\nd,2,4,false,5,60,1e7",
		"demand.csv":    "o_zone_id,d_zone_id,volume\n1,2,600\n2,4,50",
		"config.csv":    "long_length,speed\nkm,km/h",
	}
}

func TestLossFromTheNetwork(t *testing.T) {
	r := triangle("direct,bridge,50,6000,1,1-2,99\nsame,bridge,50,6000,1,a,\nend,bridge,50,500,1,2-4,\nstated,bridge,50,500,1,,none\nidle,bridge,50,500,1,b c,").rank(t)
	near(t, "hours", find(r, "direct").Events.VehicleHours[0], 600*0.5*10*100)
	near(t, "hours of the network", *find(r, "same").FullClosure.NetworkVehicleHours, 600*0.5*10)
	for _, id := range []string{"end", "stated"} {
		s := find(r, id)
		near(t, id+" trips cut off", s.FullClosure.TripsCutOff, 500)
		near(t, id+" hours", s.Events.VehicleHours[0], 0)
		near(t, id+" grade", s.TrafficGrade, math.Log10(500*100)-2)
	}
	if r.Work.Closures != 3 || len(r.Warnings) != 2 || !strings.Contains(r.Warnings[0], "inventory.csv:2:7: detour_length: beside a link it does not enter") ||
		!strings.Contains(r.Warnings[1], "inventory.csv:6:6: link: no trip of the network uses idle") {
		t.Errorf("%d closures; warnings %q", r.Work.Closures, r.Warnings)
	}
}

func TestEachFileOfTheNetworkEntersItsChecksum(t *testing.T) {
	const row = "x,bridge,50,6000,1,1-2,"
	first := triangle(row).rank(t)
	for _, name := range []string{"node.csv", "link.csv", "demand.csv", "config.csv"} {
		f := triangle(row)
		f[name] += "\n"
		if r := f.rank(t); r.NetworkSHA256 == first.NetworkSHA256 || r.InputSHA256 != first.InputSHA256 {
			t.Errorf("with another %s, the checksums are %s and %s", name, r.InputSHA256, r.NetworkSHA256)
		}
	}
}

func TestFaultsOfTheNetwork(t *testing.T) {
	negative := triangle("x,bridge,50,6000,1,1-2,")
	negative["link.csv"] = strings.Replace(negative["link.csv"], "1e7", "-5", 1)
	slow := example()
	slow["settings.yaml"] = strings.Replace(slow["settings.yaml"], "network:\n", "network:\n  max_iterations: 1\n  gap: 1e-14\n", 1)
	slow["demand.csv"] = strings.ReplaceAll(slow["demand.csv"], "0\n", "00\n")
	for want, f := range map[string]files{
		"inventory.csv:2:6: link: ": triangle("x,bridge,50,6000,1,1-9,"),
		"link.csv:2:7: capacity":    negative,
		"did not converge":          slow,
	} {
		_, err := f.try(t, 2)
		if _, bad := errors.AsType[intake.Faults](err); !bad || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestTunnels(t *testing.T) {
	const header = "id,kind,length,aadt,exit_spacing,under_water,low_point,detour (km),damage_class,damage_class_E02\n"
	one := files{"inventory.csv": header + "dry,tunnel,900,10000,none,,,5,1,5"}.rank(t)
	r := files{"inventory.csv": header + "dry,tunnel,900,10000,none,,,5,1,5\nwet,tunnel,900,10000,none,yes,yes,9,1,5\nslope,tunnel,900,10000,none,yes,no,5,1,5"}.rank(t)
	two := files{"inventory.csv": header + "dry,tunnel,900,10000,none,,,5,1,5\nlike,tunnel,900,10000,none,,,50,2,4"}.rank(t)
	if two.Work != one.Work || one.Work.FlowRuns == 0 {
		t.Errorf("two equal tubes take %+v, and one takes %+v", two.Work, one.Work)
	}
	dry, wet := find(r, "dry").Events, find(r, "wet").Events
	if len(dry.Code) != 12 || len(find(r, "slope").Events.Code) != 12 || len(wet.Code) != 13 {
		t.Fatalf("only a tunnel under water with a low point floods: %v", wet.Code)
	}
	if explosion := slices.Index(wet.Code, "TE02"); wet.Users[12] < wet.Users[explosion] || wet.DamageClass[12] != 5 {
		t.Errorf("the flood has %g and class %g, and its explosion %g", wet.Users[12], wet.DamageClass[12], wet.Users[explosion])
	}
	exits := files{"inventory.csv": header + "a,tunnel,900,10000,100,,,5,1,5\n"}.rank(t)
	if with := find(exits, "a").Events.Deaths[0]; !(0 < with && with < dry.Deaths[0]/2) {
		t.Errorf("a pool fire kills %g with exits, and %g without", with, dry.Deaths[0])
	}
}

func TestStudyGivesTheSameAsEqualColumns(t *testing.T) {
	r := files{
		"inventory.csv": "id,kind,length,aadt,gradient,study,case,detour (km),damage_class\nbuilt,tunnel,900,10000,2 %,,,5,1\nnamed,tunnel,,,,t.yaml,,5,1\nslow,tunnel,,,,t.yaml,slow,5,1\neven,tunnel,,,,t.yaml,even,5,1",
		"t.yaml": `format: 1
method: b66
tubes:
  main:
    { from: 0+000, to: 0+900, operation: two-way, lanes: 2, speed_limit: 80 km/h, gradient: 2 %, exits: none, detection: { time: 60 s },
      section: { area: 50 m2, perimeter: 30 m, width: 10 m, height: 5 m }, traffic: { aadt: 10000, heavy: 10 % } }
cases:
  slow: { set: { parameters.escape.walking_speed: 0.5 m/s } }
  even: { set: { tubes.main.traffic.congestion: 0 h, tubes.main.traffic.hourly: [` + strings.Repeat("417, ", 23) + `417] } }`,
	}.rank(t)
	// With the same traffic in each hour, TE02 meets 10000/86400 vehicles a second for 40.5 s, with 1.6545 people each.
	near(t, "deaths in even traffic", find(r, "even").Events.Deaths[7], 10000.0/86400*40.5*1.6545*0.9005)
	built, named := find(r, "built"), find(r, "named")
	if !named.Tied || named.Rank != built.Rank || find(r, "slow").Events.Deaths[0] <= named.Events.Deaths[0] {
		t.Errorf("built %v, named %v, slow %v", built.Events.Deaths, named.Events.Deaths, find(r, "slow").Events.Deaths)
	}
}

func TestAStarvedJetFireKeepsItsBalance(t *testing.T) {
	r := files{
		"inventory.csv": "id,kind,length,aadt,tubes,ventilation,gradient,low_point,damage_class,detour\nt,tunnel,1565,20600,2,longitudinal,1 %,yes,1,5 km",
		"settings.yaml": "format: 1\ndefaults: { weight: 0, weight_TB03S: 1 }",
	}.rank(t)
	if e := r.Structures[0].Events; len(e.Code) != 1 || e.Deaths[0] <= 0 {
		t.Errorf("%+v", e)
	}
}

func TestFiresBurnTheirEnergy(t *testing.T) {
	fire := burning(800e6, 50, 28e3*43.7e6)
	near(t, "energy", fire.Mean(0, 1e4)*1e4, 28e3*43.7e6)
	both := together(fire, burning(100e6, 120, 1e11))
	near(t, "energy of two", both.Mean(0, 1e4)*1e4, 28e3*43.7e6+1e11)
}

func TestDocsNameEveryParameter(t *testing.T) {
	page, err := os.ReadFile("../../docs/criticality.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range ownParameters {
		if row := fmt.Sprintf("`%s` | %s | %s", d.Key, d.Default, d.Origin); !strings.Contains(string(page), row) {
			t.Errorf("the docs lack %s", row)
		}
	}
}
