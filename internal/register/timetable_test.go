package register

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"example.com/tunnelrisk/internal/tunnel"
	"example.com/tunnelrisk/internal/units"
)

// randomRailway has trains that take 10 and 25 whole minutes, and enter on the minute.
func randomRailway(random *rand.Rand) *Railway {
	r := &Railway{Tubes: []*tunnel.Tube{{To: 15000}, {To: 15000}}, Trains: []Train{{Speed: 25}, {Speed: 10}}}
	for range 1 + random.IntN(6) {
		r.Timetable = append(r.Timetable, Service{
			Train: random.IntN(2), Tube: random.IntN(2), First: 60 * float64(random.IntN(1440)), Every: 60 * float64(1+random.IntN(60)),
			Count: random.IntN(24), From: 2030 * random.IntN(2),
		})
	}
	return r
}

func TestOccupancyMatchesACountInEachMinute(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 40 {
		r, year := randomRailway(random), 2025+10*(trial%2)
		want, beside, trainMinutes := map[string]float64{}, map[string]float64{}, 0.0
		for minute := range 1440 {
			inside := [][]int{{0, 0}, {0, 0}}
			for _, s := range r.Timetable {
				for n := 0; n < s.Count && year >= s.From; n++ {
					if since := (2*1440 + minute - int(s.First+float64(n)*s.Every)/60) % 1440; since < []int{10, 25}[s.Train] {
						inside[s.Tube][s.Train]++
					}
				}
			}
			want[fmt.Sprint(inside)] += 1.0 / 1440
			if n := float64(inside[0][1]); n > 0 {
				inside[0][1]--
				beside[fmt.Sprint(inside)], trainMinutes = beside[fmt.Sprint(inside)]+n, trainMinutes+n
			}
		}
		compare := func(got Occupancy, want map[string]float64, whole float64) {
			for _, c := range got {
				if share := want[fmt.Sprint(c.Trains)] / whole; len(got) != len(want) || math.Abs(c.Share-share) > 1e-9 {
					t.Fatalf("%+v: got %v, want %v over %g", r.Timetable, got, want, whole)
				}
			}
			if len(got) == 0 && len(want) > 0 {
				t.Fatalf("%+v: got nothing", r.Timetable)
			}
		}
		compare(r.Occupancy(year), want, 1)
		compare(r.Occupancy(year).Beside(0, 1), beside, trainMinutes)
	}
}

func TestAFastTrainMustNotCatchUpAcrossMidnight(t *testing.T) {
	for first, want := range map[float64]bool{9 * 60: true, 11 * 60: false} {
		r := &Railway{Tubes: []*tunnel.Tube{{To: 15000}}, Trains: []Train{{Speed: 25}, {Speed: 10}}, Timetable: []Service{
			{Train: 1, First: units.Day - 5*60, Count: 1}, {Train: 0, First: first, Count: 1},
		}}
		if _, _, got := r.Conflict(0); got != want {
			t.Errorf("entering at %g s: a conflict is %v", first, got)
		}
	}
}
