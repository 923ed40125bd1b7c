//go:build unix

package benchmark

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"example.com/tunnelrisk/internal/exchange/table"
)

// generatedInventory returns one with the sizes of a motorway network: most bridges are short, and
// the tunnels, which all differ, run from 100 m to 8 km. More than half of them have two tubes.
func generatedInventory(bridges, tunnels int) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	between := func(low, high float64) float64 { return math.Round(low * math.Pow(high/low, random.Float64())) }
	skewed := func(low, high float64) float64 { return min(between(low, high), between(low, high)) }
	w := table.NewWriter("id", "name", "kind", "length", "width", "lanes", "aadt", "heavy (%)", "detour_length (km)", "latitude", "longitude",
		"damage_class", "damage_class_fire", "damage_class_explosion", "days_closed_E02", "tubes", "gradient (%)", "exit_spacing", "ventilation")
	for i := range tunnels + bridges {
		shared := []any{
			between(5, 25), between(2, 60), math.Round(4750000+700000*random.Float64()) / 1e5, math.Round(600000+900000*random.Float64()) / 1e5,
			1, 1 + random.IntN(3), 2 + random.IntN(4), between(100, 900),
		}
		if i >= tunnels {
			lanes := 2 + 2*random.IntN(3)
			own := []any{fmt.Sprintf("B%06d", i), fmt.Sprint("Bridge ", i), "bridge", skewed(5, 2000), 4*lanes + random.IntN(4), lanes, between(1000, 20000) * float64(lanes)}
			w.Row(append(own, shared...)...)
			continue
		}
		length, tubes, ventilation := skewed(100, 8000)+float64(i), 1+min(1, random.IntN(5)/2), "natural"
		if length > 3000 {
			ventilation = "extraction"
		} else if length > 400 {
			ventilation = "longitudinal"
		}
		own := []any{fmt.Sprintf("T%06d", i), fmt.Sprint("Tunnel ", i), "tunnel", length, 10, 2 * tubes, between(5000, 30000) * float64(tubes)}
		w.Row(append(append(own, shared...), tubes, float64(random.IntN(40))/10, between(150, 400), ventilation)...)
	}
	return w.Bytes()
}

// rank writes an inventory, and returns what times its ranking.
func (p program) rank(bridges, tunnels int) func() cost {
	name := fmt.Sprintf("inventory-%d-%d.csv", bridges, tunnels)
	if err := os.WriteFile(filepath.Join(p.dir, name), generatedInventory(bridges, tunnels), 0o644); err != nil {
		p.b.Fatal(err)
	}
	return func() cost {
		return measure(p.b, p.dir, 0, filepath.Join(p.dir, "tunnelrisk"), "rank", name, "--no-cache")
	}
}

func BenchmarkRank(b *testing.B) {
	p := build(b)
	for b.Loop() {
		h2, all := inTurn(3, p.h2, p.rank(39_000, 240))
		target(b, all.wall <= 3*h2.wall, "39,000 bridges and 240 tunnels: %.2f s, %.2f times H2 (at most 3); in CPU time %.2f s, %.2f times",
			all.wall.Seconds(), all.wall.Seconds()/h2.wall.Seconds(), all.cpu.Seconds(), all.cpu.Seconds()/h2.cpu.Seconds())
		target(b, all.peakMB < 1000, "  %.0f MB at the peak (under 1000)", all.peakMB)
		few, many := inTurn(3, p.rank(3900, 0), p.rank(39_000, 0))
		target(b, many.wall <= 12*few.wall, "3,900 bridges: %.2f s; 39,000: %.2f s, %.1f times as long (at most 12); in CPU time %.1f times",
			few.wall.Seconds(), many.wall.Seconds(), many.wall.Seconds()/few.wall.Seconds(), many.cpu.Seconds()/few.cpu.Seconds())
		b.ReportMetric(all.wall.Seconds(), "s/inventory")
	}
}
