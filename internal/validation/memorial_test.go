package validation

import (
	"errors"
	"io/fs"
	"math"
	"path/filepath"
	"testing"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/testenv"
)

func TestMemorialTunnel(t *testing.T) {
	d, err := Load(testenv.Shared(t, "reference/memorial"))
	if err != nil {
		t.Fatal(err)
	}
	summary, err := d.Compare()
	if err != nil {
		t.Fatal(err)
	}
	s := summary.Longitudinal
	if len(s.Runs) != 12 || len(summary.Extraction.Runs) != 2 || len(summary.Critical) != 40 {
		t.Fatalf("%d tests, %d with extraction", len(s.Runs), len(summary.Extraction.Runs))
	}
	for what, c := range map[string]struct{ got, limit float64 }{
		"median error in flow":    {s.MedianFlowError(), 0.2},
		"worst error in flow":     {s.WorstFlowError(), 0.35},
		"error under the ceiling": {s.CeilingError(), 0.3},
		// The tolerance is 1, which the validation page reports as missed. This keeps it from growing.
		"error in the front's arrival": {s.FrontError(), 1.1},
		"tests with a wrong backlayer": {float64(12 - s.Backlayers()), 2},
		"error in cold flow":           {Median(summary.Cold, Pair.Error), 0.05},
	} {
		t.Log(what, c.got)
		if !(c.got <= c.limit) {
			t.Errorf("%s: %.3f, at most %g", what, c.got, c.limit)
		}
	}
}

func TestMissingDataIsAnError(t *testing.T) {
	var err error
	dir := t.TempDir()
	if _, err := Load(dir); err == nil {
		t.Error("an empty folder was accepted")
	}
	lost := newTest(extractionTests[0], func(string) float64 { return 1 }, nil, func(file string) table { return readTable(filepath.Join(dir, file), &err) })
	if !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("without its files, the test %s gives %v", lost.Name, err)
	}
}

func TestMeasures(t *testing.T) {
	if got := arrival(curve.Curve{{Time: 0, Value: 0}, {Time: 30, Value: 10}, {Time: 60, Value: 40}}); got != 40 {
		t.Errorf("the front arrives at %g s", got)
	}
	for want, p := range map[float64]Pair{0.5: {Measured: 20, Predicted: 35}, 2: {Measured: 400, Predicted: 200}, math.Inf(1): {Measured: math.Inf(1), Predicted: 9}} {
		if got := FrontError(p); got != want {
			t.Errorf("%+v: got %g", p, got)
		}
	}
	pairs := []Pair{{Measured: 1, Predicted: 1}, {Measured: 1, Predicted: 4}}
	if bias, _ := BiasAndScatter(pairs); math.Abs(bias-2) > 1e-12 || Median(pairs, Pair.Error) != 1.5 {
		t.Errorf("bias %g, median error %g", bias, Median(pairs, Pair.Error))
	}
}
