package study

import (
	"slices"
	"testing"
)

func FuzzWithFields(f *testing.F) {
	for _, text := range []string{"format: 1\n", "format: 1\nfields: none # so far\n", "fields:\n  - a.json\r\ntitle: |\n  x\n", "fields: [a.json,\n b]\n...\n"} {
		f.Add([]byte(text), "b.json")
	}
	f.Fuzz(func(t *testing.T, text []byte, name string) {
		got, err := WithFields(text, name)
		if err != nil {
			_ = faultsOf(t, err)
			return
		}
		if again, err := WithFields(got, name); err != nil || !slices.Equal(again, got) {
			t.Errorf("a second call turned %q into %q, %v", got, again, err)
		}
	})
}
