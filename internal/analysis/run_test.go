package analysis

import (
	"math"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/physics/kernel"
)

func TestAFailedSimulationStopsTheRunAndIsNamed(t *testing.T) {
	s := analysistest.Read(t, analysistest.Example("schramberg-h2"))
	// No valid file gives this.
	s.Cases[1].Tubes[0].Wind[3].Pressure = math.NaN()
	options := Options{Cases: []string{"planned"}, Options: batch.Options{Workers: 2, Kernel: kernel.Available()[0], Cache: batch.NewCache(t.TempDir(), "test")}}
	for range 2 {
		r, err := Run(t.Context(), s, options)
		if r != nil || err == nil || !strings.Contains(err.Error(), "planned/main/0+298/5MW/day/") || !strings.Contains(err.Error(), "/wind+NaNPa/ventilation-works failed") {
			t.Errorf("got %v", err)
		}
	}
}
