package report

import "testing"

func TestJSONKeepsNumbersAndStringsWhole(t *testing.T) {
	got, err := JSON(map[string]any{
		"fn": [][2]float64{{1, 2e-9}, {2, -0.5}}, "none": []int{}, "path": []any{[]any{1, `a,"[b]":{<\`}, nil},
	})
	const want = `{
 "fn": [[1,2e-9],[2,-0.5]],
 "none": [],
 "path": [
  [
   1,
   "a,\"[b]\":{<\\"
  ],
  null
 ]
}
`
	if err != nil || string(got) != want {
		t.Errorf("%v: %s", err, got)
	}
}
