package intake

import (
	"errors"
	"fmt"
	"testing"
)

func TestFaultsOfLosesNoError(t *testing.T) {
	if got := FaultsOf(nil); got != nil {
		t.Errorf("nil gives %v", got)
	}
	for want, err := range map[string]error{"a; b": fmt.Errorf("wrapped: %w", NewFault("a", "b")), "other": errors.New("other")} {
		if got := FaultsOf(err).Error(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
