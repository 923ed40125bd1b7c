package analysis

import (
	"context"
	"reflect"
	"testing"

	"example.com/tunnelrisk/internal/analysis/analysistest"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// backwards unpacks parcels itself, the last first.
type backwards struct{ parcels int }

func (b *backwards) Execute(ctx context.Context, parcels []batch.Parcel, done func(int, []byte) error) error {
	simulator := physics.NewSimulator(kernel.Available()[0])
	for i := len(parcels) - 1; i >= 0; i-- {
		answer, err := batch.Unpack(ctx, parcels[i].Content, simulator)
		if err == nil {
			err = done(i, answer)
		}
		if b.parcels++; err != nil {
			return err
		}
	}
	return nil
}

func TestEveryKindOfSimulationSurvivesAParcel(t *testing.T) {
	for _, name := range []string{"landshut", "leverkusen", "fehmarnbelt"} {
		s := analysistest.Read(t, analysistest.Example(name))
		o := Options{Cases: []string{s.Cases[0].Name}, Options: analysistest.Options()}
		want, err := Run(t.Context(), s, o)
		if err != nil {
			t.Fatal(err)
		}
		executor := &backwards{}
		o.Executor = executor
		if got, err := Run(t.Context(), s, o); err != nil || executor.parcels == 0 || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: other results from %d parcels; %v", name, executor.parcels, err)
		}
	}
}
