package distinct

import (
	"slices"
	"testing"
)

func TestAppendKeepsTheFirstOfEach(t *testing.T) {
	if got := Append([]string{"b"}, "c", "b", "a", "c"); !slices.Equal(got, []string{"b", "c", "a"}) {
		t.Errorf("got %q", got)
	}
}
