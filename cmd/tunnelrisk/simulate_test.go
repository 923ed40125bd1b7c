package main

import (
	"context"
	"errors"
	"testing"
)

func TestAnInterruptDoesNotWaitForASimulation(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	result, err := untilInterrupted(ctx, func() (*int, error) {
		interrupt()
		<-t.Context().Done()
		return new(int), nil
	})
	if result != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, %v", result, err)
	}
}
