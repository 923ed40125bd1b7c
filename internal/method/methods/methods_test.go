package methods

import (
	"testing"

	"example.com/tunnelrisk/internal/study"
)

func TestEveryDefaultHasAnOriginAndASource(t *testing.T) {
	for _, m := range All {
		seen := map[string]bool{}
		for _, v := range study.Defaults(m.Parameters) {
			if v.Origin == "" || v.Origin == "study" || v.Source == "" || v.Meaning == "" || seen[v.Key] {
				t.Errorf("%s: %+v", m.Name, v)
			}
			seen[v.Key] = true
		}
	}
}
