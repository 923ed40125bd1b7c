//go:build unix

package benchmark

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/testenv"
)

// BenchmarkTrees times `tree` beside SCRAM on each reference model, whole process against whole process.
// SCRAM has the options that gave the expected values, which keep its cut sets to the least.
func BenchmarkTrees(b *testing.B) {
	const largest = "pwr_eqk_bin1_grp4.xml"
	scram, dir := testenv.Program(b, "scram"), testenv.Shared(b, "reference/open-psa")
	expected, err := os.ReadFile(filepath.Join(dir, "expected.csv"))
	if err != nil {
		b.Fatal(err)
	}
	var models []string
	for _, row := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		files, _, _ := strings.Cut(row, ",")
		models = append(models, files)
	}
	program := filepath.Join(build(b).dir, "tunnelrisk")
	for _, model := range slices.Compact(models) {
		files, times, wanted := strings.Fields(model), 11, 1.0
		if model == largest {
			times, wanted = 3, 5
		}
		ours, theirs := inTurn(times, func() cost {
			return measure(b, dir, 0, program, append([]string{"tree", "--json"}, files...)...)
		}, func() cost {
			return measure(b, dir, 0, scram, append(strings.Fields("--bdd --probability true --ccf true --mission-time 8760 --limit-order 1"), files...)...)
		})
		ratio := theirs.wall.Seconds() / ours.wall.Seconds()
		target(b, ratio >= wanted, "%-45s %6.1f ms, SCRAM %7.1f ms: %5.1f times as fast, of %g wanted",
			model, ours.wall.Seconds()*1e3, theirs.wall.Seconds()*1e3, ratio, wanted)
	}
	c := median(3, func() cost {
		return measure(b, dir, 0, program, "tree", "--json", "--cut-sets", "10", "--importance", largest)
	})
	fmt.Printf("%s with cut sets of any order and importance: %.2f s, %.0f MB\n", largest, c.wall.Seconds(), c.peakMB)
}
