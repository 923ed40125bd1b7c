package web

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var control = chromedp.KeyModifiers(chromedp.ModifierCtrl)

func input(path string) string { return `[id="field-` + path + `"]` }

func part(id string) string { return `.forms a[href*="page=` + id + `"]` }

func view(id string) string { return `.tabs a[href*="view=` + id + `"]` }

// save saves with the keyboard, and waits until that is done.
func (b *browser) save() {
	b.t.Helper()
	b.see("[name=save]:enabled", "")
	b.press("s", control)
	b.see("[name=save]:disabled", "")
}

func TestFromAnEmptyFolderToAReport(t *testing.T) {
	const title = `Test <img src=x onerror=alert(1)> & "Co"`
	b := start(t, t.TempDir(), "127.0.0.1:0")
	tab := browse(t, b)
	tab.enter("[name=length]", "600")
	tab.enter("[name=gradient]", "4,5")
	tab.enter("[name=title]", title+kb.Enter)
	tab.see(".live .computed .mark", "above")
	tab.see("h1", title)

	tab.click(part("measures"))
	tab.see("#form h2", "Measures")
	tab.enter(".ask input", "Slow down"+kb.Enter)
	tab.see("[name=target]", "")
	tab.eval(element("[name=target]") + `.value = "tubes.A.speed_limit"`)
	tab.click("[name=target] + button")
	tab.enter(input("measures.slow-down.set.tubes.A.speed_limit"), "60")
	tab.click("aside [name=slow-down]")
	tab.see(".live .computed .mark", "within")

	before := tab.eval(element(".live .computed table") + ".textContent")
	tab.enter(`[aria-label="Emergency exit 1"]`, kb.PageUp+kb.PageUp+kb.ArrowLeft)
	tab.see(".live .computed", "")
	tab.until("the risk to follow the exit", func() bool {
		now := tab.eval(element(".live .computed table") + ".textContent")
		return now != "" && now != before
	})
	tab.save()
	const name = "test-img-src-x-onerror"
	for _, line := range []string{"gradient: 4.5 %", "exits: { at: [0+490] }", "tubes.A.speed_limit: 60 km/h", "planned: { measures: [slow-down] }", "# assumed"} {
		if !strings.Contains(b.onDisk(name+".yaml"), line) {
			t.Errorf("the study lacks %q:\n%s", line, b.onDisk(name+".yaml"))
		}
	}

	tab.click(view("results"))
	tab.see(".cases .within-reference.mark", "within")
	tab.click(`[aria-label="Save F-N curves as SVG"]`)
	tab.click(`[aria-label="Save F-N curves as PNG"]`)
	checksum := versionOf([]byte(b.onDisk(name + ".yaml")))
	if !strings.Contains(tab.downloaded("f-n-curves.svg"), checksum) || !strings.HasPrefix(tab.downloaded("f-n-curves.png"), "\x89PNG") {
		t.Error("the chart lacks the checksum, or is no picture")
	}
	tab.enter("[name=curve]", kb.End)
	tab.enter(".pickable", kb.ArrowLeft)
	tab.see(".behind:not(.stale) p", "9 or more deaths")
	tab.click(".behind:not(.stale) td a")
	tab.see(".walk:not(.stale) .answer[aria-checked=true]", "MW")
	tab.enter(".answer", kb.ArrowRight)
	tab.see(".walk:not(.stale) .answer[aria-checked=true]", "30 MW")
	tab.click(".walk .play")
	tab.enter("[name=time]", kb.Home+strings.Repeat(kb.ArrowRight, 24))
	tab.see(".clock", "2:00")
	for _, drawn := range []string{".smoke path", ".people circle", `.vehicles[d^="M"]`, ".fan"} {
		tab.see(drawn, "")
	}

	tab.click("[name=de]")
	tab.click(view("report"))
	tab.click(`[name="report.html"]`)
	report := tab.downloaded(name + "-report.html")
	if !strings.Contains(report, "Referenztunnel") || !strings.Contains(report, checksum) || strings.Contains(report, "<img") {
		t.Errorf("the report is not in German, not of this file, or took its title for HTML")
	}
	tab.click(`[name="report.docx"]`)
	if !strings.HasPrefix(tab.downloaded(name+"-report.docx"), "PK") || tab.eval("document.images.length") != "0" {
		t.Error("the document is no archive, or the page took the title for HTML")
	}
}

func TestFormsAndTextEditOneFile(t *testing.T) {
	b := withStudy(t)
	tab := browse(t, b)
	tab.click("[name=de]")
	tab.click("a.entry")
	tab.click(part("traffic"))
	tab.enter(input("tubes.main.speed_limit"), "900")
	tab.see(".row .finding.error", "200 km/h")
	tab.enter(input("tubes.main.speed_limit"), "72,5")
	tab.click(`.switch a[href*="mode=text"]`)
	tab.see(".cm-content", "speed_limit: 72.5 km/h # as signed")

	tab.enter(".cm-content", kb.End, control)
	tab.press("param")
	tab.see(".cm-tooltip-autocomplete", "parameters")
	tab.click(".cm-tooltip-autocomplete li")
	tab.press("{ ambiant: 12 C")
	tab.see(".cm-lintRange-error", "ambiant")
	tab.press(strings.Repeat(kb.ArrowLeft, len("nt: 12 C")) + kb.Backspace + "e")
	tab.click(".switch a")
	tab.click(part("parameters"))
	tab.see(input("parameters.ambient"), "12")
	tab.save()
	if got, want := b.onDisk("small.yaml"), strings.Replace(small, "80 km/h", "72.5 km/h", 1)+"parameters: { ambient: 12 C}"; got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}

	tab.see(".handle", "")
	var x, y float64
	if _, err := fmt.Sscan(tab.eval("(r => `${r.x + r.width / 2} ${r.y + r.height / 2}`)("+element(".handle")+".getBoundingClientRect())"), &x, &y); err != nil {
		t.Fatal(err)
	}
	tab.do("drag the exit", chromedp.DragAndDropXY(x, y, x-90, y, 5))
	tab.click(part("equipment"))
	tab.see(input("tubes.main.exits.at.0"), "0+2")
}

func TestNoEditIsLost(t *testing.T) {
	b := withStudy(t)
	tab := browse(t, b)
	tab.tolerated = []string{"net::ERR_", "409"}
	tab.click("a.entry")
	tab.enter(input("title"), "Before the reload")
	tab.do("reload", chromedp.Reload())
	tab.see(input("title"), "Before the reload")

	b.stop()
	tab.enter(input("title"), "Without a server")
	tab.see(".banner.offline", "kept in this browser")
	b = start(t, b.dir, b.address().String())
	tab.do("open the new address", chromedp.Navigate(b.URL()))
	tab.eval("sessionStorage.clear()") // as in a new tab
	tab.click("a.entry")
	tab.see(input("title"), "Without a server")

	tab.until("the draft to reach the server", func() bool { return strings.Contains(b.onDisk(draftName("small.yaml")), "Without a server") })
	tab.eval("sessionStorage.clear(), localStorage.clear()") // as in another browser
	tab.do("reload", chromedp.Reload())
	tab.see(input("title"), "Without a server")

	write(t, filepath.Join(b.dir, "small.yaml"), small+"# theirs\n")
	tab.click("[name=save]")
	tab.click(".conflict [name=revert]")
	tab.see(input("title"), "Small")
	tab.click("[name=undo]") // brings back the edit, and with it the conflict
	tab.click(".conflict [name=copy]")
	tab.see("h1 small", "small-2.yaml")
	if b.onDisk("small.yaml") != small+"# theirs\n" || b.onDisk("small-2.yaml") != strings.Replace(small, "title: Small", "title: Without a server", 1) {
		t.Errorf("the file holds %q, and the copy %q", b.onDisk("small.yaml"), b.onDisk("small-2.yaml"))
	}
}

func TestARunShowsItsProgressAndCanBeCancelled(t *testing.T) {
	b := start(t, t.TempDir(), "127.0.0.1:0")
	tab := browse(t, b)
	tab.eval(`localStorage.setItem("tunnelrisk live", "off")`)
	tab.click(`[name="schramberg-h2.yaml"]`)
	tab.click(view("uncertainty"))
	tab.click("[name=compute]:enabled")
	tab.see("progress[max]", "")
	tab.click("[name=cancel]")
	tab.see(".status", "Not computed yet")
	tab.until("the server to stop computing", func() bool { return len(b.computing.admitted) == 0 })
	b.runs.mu.Lock()
	defer b.runs.mu.Unlock()
	if len(b.runs.runs) != 0 {
		t.Errorf("%d runs went on to their end", len(b.runs.runs))
	}
}

func TestUndoAndRedoKeepTheConflictOfADraft(t *testing.T) {
	b := withStudy(t)
	mine := strings.Replace(small, "title: Small", "title: Mine", 1)
	expect[object](b, "PUT", "/api/drafts/small.yaml", draft{revision{mine, versionOf([]byte(small))}, 1})
	write(t, filepath.Join(b.dir, "small.yaml"), small+"# theirs\n")
	tab := browse(t, b)
	tab.click("a.entry")
	tab.click("[name=undo]:enabled")
	tab.see(input("title"), "Small")
	tab.click("[name=redo]:enabled")
	tab.see(input("title"), "Mine")
	if tab.eval(element(".conflict")) == "null" {
		t.Fatal("saving would overwrite their change")
	}

	// A step from before a save of one's own is no conflict.
	tab.click(".conflict [name=revert]")
	tab.enter(input("title"), "First")
	tab.click(part("traffic"))
	tab.enter(input("tubes.main.lanes"), "3")
	tab.save()
	tab.click("[name=undo]")
	tab.save()
	if got, want := b.onDisk("small.yaml"), strings.Replace(small, "title: Small", "title: First", 1)+"# theirs\n"; got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestFiguresFollowTheFilesThatChangeOnDisk(t *testing.T) {
	b := withStudy(t)
	change := func(name, content string) { write(t, filepath.Join(b.dir, name), content) }
	change("small.yaml", strings.Replace(small, "gradient: 5 %", "gradient: slope.csv", 1))
	change("slope.csv", "to,value\n0+800,5 %\n")
	change("fire.yaml", "format: 1\nduration: 2 min\nfire: { at: 0+300, hrr: 5 MW }\n")
	tab := browse(t, b)
	comeBack := func() { tab.eval(`dispatchEvent(new Event("focus"))`) }
	tab.click(`a.entry[href*="small.yaml"]`)
	tab.see(".live .computed .mark", "above")
	change("slope.csv", "to,value\n0+800,1 %\n")
	comeBack()
	tab.see(".live .computed .mark", "within")

	tab.click(view("scenario"))
	tab.enter("[name=scenario]", kb.End)
	tab.see(".computed .clock", "/ 2:00")
	change("fire.yaml", "format: 1\nduration: 3 min\nfire: { at: 0+300, hrr: 5 MW }\n")
	comeBack()
	tab.see(".computed .clock", "/ 3:00")
}

func TestADistributionStartsAboutTheStudysOwnValue(t *testing.T) {
	b := withStudy(t)
	write(t, filepath.Join(b.dir, "small.yaml"), strings.Replace(small, "heavy: 10 %", "heavy: 10%", 1)+"parameters: { escape: { pre_movement: 200 s } }\n")
	tab := browse(t, b)
	tab.click("a.entry")
	tab.click(part("uncertain"))
	for key, high := range map[string]string{"parameters.escape.pre_movement": "240", "tubes.main.traffic.heavy": "12"} {
		tab.see("[name=target]", "")
		tab.eval(fmt.Sprintf("%s.value = %q", element("[name=target]"), key))
		tab.click("[name=target] + button")
		field := input("uncertain." + key + ".uniform.1")
		if tab.see(field, ""); tab.eval(element(field)+".value") != high {
			t.Errorf("%s reaches %s, not %s", key, tab.eval(element(field)+".value"), high)
		}
	}
}

func TestAnInventoryIsReadAgain(t *testing.T) {
	b := start(t, t.TempDir(), "127.0.0.1:0")
	write(t, filepath.Join(b.dir, "list.csv"), oneBridge)
	tab := browse(t, b)
	tab.click("a.entry")
	tab.see(".computed iframe", "")
	write(t, filepath.Join(b.dir, "list.csv"), strings.Replace(oneBridge, "B1", "B2", 1))
	first := tab.eval(element("iframe") + ".src")
	tab.click("main > .tools button")
	tab.until("the new ranking", func() bool {
		return tab.eval(fmt.Sprintf("%s.src !== %q", element(".computed iframe"), first)) == "true"
	})
	tab.click(`[name="ranking.csv"]`)
	if ranking := tab.downloaded("list-ranking.csv"); !strings.Contains(ranking, "B2") {
		t.Errorf("the ranking is %q", ranking)
	}
}
