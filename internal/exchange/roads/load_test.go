package roads

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/intake"
)

func TestTablesAreFoundBesideTheLinks(t *testing.T) {
	const links = "from_node_id,to_node_id,capacity,length,free_speed\n1,2,900,3000,60\n"
	dir := t.TempDir()
	for name, text := range map[string]string{
		"link.csv": links, "node.csv": "node_id\n1\n2\n", "config.csv": "long_length,speed\nm,km/h\n",
		"Town_Links.csv": links, "Town_Nodes.csv": "node_id\n1\n2\n3\n", "demand.csv": "o_zone_id,d_zone_id,volume\n1,2,5\n",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	files, err := intake.Within(dir)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = files.Close() }()
	for net, nodes := range map[string]int{".": 2, dir: 2, "link.csv": 2, "Town_Links.csv": 3} {
		if n, _, err := LoadFrom(files, net, "demand.csv", io.Discard); err != nil || len(n.Nodes) != nodes || n.Links[0].FreeTime != 3 {
			t.Errorf("%s: %+v, %v", net, n, err)
		}
	}
	if _, _, err := LoadFrom(files, "..", "demand.csv", io.Discard); err == nil || !strings.Contains(err.Error(), "outside the folder") {
		t.Errorf("got %v", err)
	}
	if _, _, err := Load(filepath.Join(dir, "no.tntp"), filepath.Join(dir, "nor.tntp")); err == nil || strings.Count(err.Error(), "cannot read") != 2 {
		t.Errorf("got %v", err)
	}
}
