package tntp

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/network"
)

const (
	net = `<NUMBER OF ZONES> 2
<NUMBER OF NODES> 3
<FIRST THRU NODE> 3
<NUMBER OF LINKS> 3
<DISTANCE FACTOR> 0.04
<ORIGINAL HEADER>~ from to
<END OF METADATA>

~ from to capacity length time b power speed toll type ;
1 3 1.200 2 3 0.15 4 0 7 1 ;
3 2 900 2 3 0.15 4 0 0 1 ;
2 1 900 2 0 0 0 0 0 1;
`
	trips = `<NUMBER OF ZONES> 2
<TOTAL OD FLOW> 1005.5
<END OF METADATA>
Origin 1
 1 : 0.0; 2:1e3;
Origin 2
 1 : 5.5;`
)

func read(net, trips string) (*network.Network, error) {
	n, _, err := Read("net", []byte(net), "trips", []byte(trips))
	return n, err
}

func TestRead(t *testing.T) {
	want := &network.Network{
		Nodes: []network.Node{{ID: "1", NoThrough: true}, {ID: "2", NoThrough: true}, {ID: "3"}},
		Links: []network.Link{
			{From: 0, To: 2, Capacity: 1.2, Length: 2, FreeTime: 3, B: 0.15, Power: 4, Toll: 7},
			{From: 2, To: 1, Capacity: 900, Length: 2, FreeTime: 3, B: 0.15, Power: 4},
			{From: 1, To: 0, Capacity: 900, Length: 2},
		},
		Trips:   []network.Trip{{From: 0, To: 1, Count: 1000}, {From: 1, To: 0, Count: 5.5}},
		Weights: network.Weights{Distance: 0.04},
	}
	for _, change := range [][]string{{"", ""}, {"\n", "\r\n"}, {"\n", "\r"}, {" ", "\t"}, {" ", "\u00a0"}, {"0.15", "0,15"}, {"<NUMBER OF ZONES", "\ufeff<number of zones"}} {
		if got, err := read(strings.ReplaceAll(net, change[0], change[1]), strings.ReplaceAll(trips, change[0], change[1])); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: %+v, %v", change, got, err)
		}
	}
}

func TestPointsThatSetOffThousandsGetOneWarning(t *testing.T) {
	n, warnings, err := Read("net", []byte(strings.ReplaceAll(net, " 900", " 25.900,2")), "trips", []byte(trips))
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings.Error(), "4.900 is read as 4.9") || n.Links[1].Capacity != 25900.2 {
		t.Errorf("got %+v, %v, %v", n, warnings, err)
	}
}

func TestNodeNumbersMayHaveGaps(t *testing.T) {
	sparse := strings.NewReplacer("NODE> 3", "NODE> 700", "1 3 1.2", "1 700 1.2", "3 2 900", "700 50 900", "2 1 900", "50 1 900").Replace(net)
	n, warnings, err := Read("net", []byte(sparse), "trips", []byte(strings.NewReplacer("2:", "50:", "Origin 2", "Origin 50").Replace(trips)))
	if err != nil || len(warnings) != 1 {
		t.Fatal(warnings, err)
	}
	want, _ := read(net, trips)
	want.Nodes[1].ID, want.Nodes[2].ID = "50", "700"
	if !reflect.DeepEqual(n, want) {
		t.Errorf("got %+v", n)
	}
	if _, err := read(sparse, trips); err == nil || !strings.Contains(err.Error(), `unknown zone "2"`) {
		t.Errorf("trips to a number in a gap: %v", err)
	}
}

func TestAllFaultsComeAtOnce(t *testing.T) {
	_, err := read(strings.NewReplacer("1.200", "-5", "3 2 900 2 3 0.15 4", "3 9 0 x 3 0.15 0.5").Replace(net), trips+" 1 : -2; 3 : NaN;\nOrigin 1\nrest")
	want := []string{
		"net:10:5: negative capacity", `net:11:3: unknown node "9"`, "net:11:5: a capacity of 0", `net:11:7: "x" is not`, "net:11:16: the power 0.5",
		"trips:7:11: duplicate trips from 2 to 1", "trips:7:15: there cannot be -2", `trips:7:19: unknown zone "3"`, `trips:7:23: "NaN" is not`,
		"trips:8:8: duplicate origin 1", `trips:9:1: unexpected "rest"`,
	}
	faults, _ := errors.AsType[intake.Faults](err)
	if len(faults) != len(want) {
		t.Fatal(err)
	}
	for i, line := range faults.Lines() {
		if !strings.HasPrefix(line, want[i]) {
			t.Errorf("got %s, want %s", line, want[i])
		}
	}
}

func TestRefusals(t *testing.T) {
	in := func(text, old, replacement string) string { return strings.Replace(text, old, replacement, 1) }
	for _, c := range [][3]string{
		{trips, net, "name the network first"},
		{"", trips, "not a TNTP file"},
		{net + "3 2 900 2 3 0.15 4 0 0 1 ;", trips, "net:13:1: duplicate link from 3 to 2: line 11"},
		{strings.Split(net, "2 1 900")[0], trips, "should have 3 links, but has 2"},
		{in(net, "3 2 900", "3 2"), trips, "net:11:1: the link has 9 values"},
		{in(net, "900", "1,900"), trips, "ambiguous"},
		{in(net, "NODES> 3", "NODES> 99999999999"), trips, "net:2:19: <NUMBER OF NODES> cannot be"},
		{in(net, "0.04", "-1"), trips, "<DISTANCE FACTOR> is out of range"},
		{net, in(trips, "ZONES> 2", "ZONES> 3"), "the trips have 3 zones"},
		{net, strings.Split(trips, "Origin 2")[0], "add up to 1000, not 1005.5"},
		{net, trips + strings.Repeat("\nx", 5000), "reading stopped after 200 faults"},
		{net, trips + strings.Repeat(";", maxWords), "more than 400000 words"},
	} {
		if _, err := read(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %s", err, c[2])
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(net, trips)
	f.Fuzz(func(t *testing.T, net, trips string) {
		n, err := read(net, trips)
		if err == nil && len(n.Nodes) < 100 {
			_, err = network.Solve(t.Context(), n, network.Options{Weights: n.Weights, MaxIterations: 3})
		}
		if faults, _ := errors.AsType[intake.Faults](err); err != nil && len(faults) == 0 {
			t.Errorf("an error without faults: %v", err)
		}
	})
}
