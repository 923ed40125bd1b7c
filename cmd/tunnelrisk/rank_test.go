package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/testenv"
)

func TestRankTheExample(t *testing.T) {
	dir := t.TempDir()
	succeed(t, "new", "inventory", dir)
	contains(t, succeed(t, "rank", filepath.Join(dir, "inventory.csv"), "--out", dir, "--no-cache", "--lang", "de").stdout, "11 Bauwerke sind eingestuft")
	for name, want := range map[string]string{
		"ranking.json": `"screened": "uncritical"`, "ranking.csv": "Fictional Hill Tunnel", "ranking.html": "Schutzmaßnahmen",
		"ranking.geojson": "FeatureCollection", "ranking-measures.csv": "T01,passages-225",
	} {
		contains(t, read(t, dir, name), want)
	}
	if o := call(t.Context(), "rank", filepath.Join(dir, "ranking.csv"), "--out", dir); o.status != statusBadInput || !strings.Contains(o.stderr, "would replace the inventory") {
		t.Errorf("%+v", o)
	}
}

// probe sorts the table by id, twice, narrows it, opens a row, and writes what it sees into the title.
const probe = `<script type="module">
const ids = () => Array.from(document.querySelectorAll(".opener"), (b) => b.textContent).join();
const seen = [ids()];
for (const _ of [1, 2]) {
  document.querySelectorAll("th button")[2].click();
  seen.push(ids());
}
const search = document.querySelector("input[type=search]");
search.value = "<B>";
search.dispatchEvent(new Event("input"));
document.querySelector(".opener").click();
seen.push(ids(), document.querySelectorAll(".detail table > tbody > tr").length, document.querySelectorAll("td b, canvas").length);
document.title = seen.join(" ");
</script></body>`

func TestRankingPageInABrowser(t *testing.T) {
	browser, dir := testenv.Program(t, "chromium"), t.TempDir()
	rows := "id,name,kind,length,aadt,detour,damage_class,lat,lon\nn9,,bridge,50,900,1 km,3,48,9\nn10,<b>x</b>,bridge,50,900,1 km,1,,\nn8,,bridge,50,900,1 km,2,,"
	if err := os.WriteFile(filepath.Join(dir, "i.csv"), []byte(rows), 0o644); err != nil {
		t.Fatal(err)
	}
	succeed(t, "rank", filepath.Join(dir, "i.csv"), "--out", dir, "--no-cache")
	path := filepath.Join(dir, "ranking.html")
	page, err := os.ReadFile(path)
	if err = errors.Join(err, os.WriteFile(path, bytes.Replace(page, []byte("</body>"), []byte(probe), 1), 0o644)); err != nil {
		t.Fatal(err)
	}
	dom, err := exec.CommandContext(t.Context(), browser, "--headless", "--no-sandbox", "--disable-gpu", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir="+filepath.Join(dir, "profile"), "--dump-dom", "file://"+path).Output()
	// Ten events and their mean; the map, and no markup from the name.
	if want := "<title>n9,n8,n10 n8,n9,n10 n10,n9,n8 n10 11 1</title>"; err != nil || !bytes.Contains(dom, []byte(want)) {
		t.Errorf("%v: %s", err, regexp.MustCompile("<title>.*</title>").Find(dom))
	}
}
