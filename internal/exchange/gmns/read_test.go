package gmns

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/network"
	"example.com/tunnelrisk/internal/testenv"
)

const (
	nodes = "node_id,x_coord,y_coord,zone_id,node_type\nA,9.5,48.25,1.0,centroid\nB,,,1,\nC,9.75,48,2,\n"
	links = "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity,lanes,toll,vdf_fftt,allowed_uses\n" +
		"a,A,B,true,2,60,900,2,3,,auto\nb,B,C,FALSE,1,,800,,,7,\nc,A,C,1,1,5,0,0,,,\"walk,bike\"\n"
	demand = "o_zone_id,d_zone_id,volume\n1,2,50.5\n"
	config = "long_length,speed\nkm,km/h\n"
)

func read(nodes, links, demand, config string) (*network.Network, intake.Faults, error) {
	f := Files{Node: File{"node", []byte(nodes)}, Link: File{"link", []byte(links)}, Demand: File{"demand", []byte(demand)}}
	if config != "" {
		f.Config = File{"config", []byte(config)}
	}
	return Read(f)
}

func TestRead(t *testing.T) {
	want := &network.Network{
		Nodes: []network.Node{{ID: "A", X: 9.5, Y: 48.25, Placed: true, NoThrough: true}, {ID: "B"}, {ID: "C", X: 9.75, Y: 48, Placed: true}},
		Links: []network.Link{
			{ID: "a", From: 0, To: 1, Capacity: 1800, Length: 2, FreeTime: 2, B: 0.15, Power: 4, Toll: 3},
			{ID: "b", From: 1, To: 2, Capacity: 800, Length: 1, FreeTime: 7, B: 0.15, Power: 4},
			{ID: "b", From: 2, To: 1, Capacity: 800, Length: 1, FreeTime: 7, B: 0.15, Power: 4},
		},
		Trips: []network.Trip{{From: 0, To: 2, Count: 50.5}}, TimeUnit: 60,
	}
	for _, demand := range []string{demand, "o_node_id;d_node_id;trips\nA;C;50,5"} {
		got, warnings, err := read(nodes, links, demand, config)
		if err != nil || !reflect.DeepEqual(got, want) || len(warnings) != 1 || !strings.Contains(warnings.Error(), "not for cars") {
			t.Errorf("%+v, %v, %v", got, warnings, err)
		}
	}
}

func TestAMisspeltColumnGetsAWarning(t *testing.T) {
	_, warnings, err := read(nodes, strings.Replace(links, "lanes", "lane", 1), demand, config)
	if err != nil || !strings.Contains(warnings.Error(), `the column "lane" is unknown, and has no effect; did you mean "lanes"?`) {
		t.Errorf("got %v, %v", warnings, err)
	}
}

func TestUnits(t *testing.T) {
	for _, c := range []struct {
		length, config string
		minutes        float64
		assumed        bool
	}{
		{"length", "", 2, true},
		{"length", "long_length,speed\nmile,\n", 2, true},
		{"length", "long_length,speed\nmile,kph\n", 3.218688, false},
		{"length", "long_length,speed\nmeter,mph\n", 0.002 / 1.609344, false},
		{"length (ft)", "", 2.0 / 5280, true},
		{"length (m)", config, 0.002, false},
	} {
		n, warnings, err := read(nodes, strings.Replace(links, "length", c.length, 1), demand, c.config)
		if err != nil || strings.Contains(warnings.Error(), "assumed") != c.assumed {
			t.Fatal(c, warnings, err)
		}
		testenv.Near(t, "minutes", n.Links[0].FreeTime, c.minutes, 1e-12)
	}
	if _, _, err := read(nodes, strings.Replace(links, "true,2,", "true,2000,", 1), demand, ""); err == nil || !strings.Contains(err.Error(), "no unit is stated") {
		t.Errorf("metres passed for km: %v", err)
	}
}

func TestAllFaultsComeAtOnce(t *testing.T) {
	_, _, err := read(nodes+"B,,,,\nD,1,,2,\n", links+"a,A,Z,maybe,1,0,-900,0,,,\n", demand+"1,1,2\n1,1,-3\n7,,1\n", "long_length,speed\nfurlong,mph\n")
	want := []string{
		"config:2:1: long_length: unknown unit", `node:5:1: node_id: duplicate id "B"`, "node:6:3: y_coord: the value is missing",
		`link:5:1: link_id: duplicate id "a"`, `link:5:3: to_node_id: unknown node "Z"`, "link:5:4: directed", "link:5:6: free_speed: a speed of 0",
		"link:5:7: capacity: negative capacity", "link:5:8: lanes", `demand:2:2: d_zone_id: zone "2" has 2 nodes`,
		"demand:4:1: o_zone_id: duplicate trips", "demand:4:3: volume: there cannot be -3", `demand:5:1: o_zone_id: unknown zone "7"`, "demand:5:2: d_zone_id: the value is missing",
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

func FuzzRead(f *testing.F) {
	f.Add(nodes, links, demand, config)
	f.Fuzz(func(t *testing.T, nodes, links, demand, config string) {
		n, _, err := read(nodes, links, demand, config)
		if err == nil {
			_, err = network.Solve(t.Context(), n, network.Options{MaxIterations: 3})
		}
		if faults, _ := errors.AsType[intake.Faults](err); err != nil && len(faults) == 0 {
			t.Errorf("an error without faults: %v", err)
		}
	})
}
