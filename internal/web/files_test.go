package web

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"example.com/tunnelrisk/internal/schema"
)

type opened struct {
	revision
	Draft *draft
}

func TestSavingNeverOverwritesAFileThatChanged(t *testing.T) {
	b := withStudy(t)
	first := expect[revision](b, "GET", "/api/files/small.yaml", nil)
	write(t, filepath.Join(b.dir, "small.yaml"), "theirs")
	for _, version := range []string{first.Version, ""} {
		if status, _ := b.call("PUT", "/api/files/small.yaml", revision{"mine", version}); status != http.StatusConflict {
			t.Errorf("with the version %q, the status is %d", version, status)
		}
	}
	if entries, _ := os.ReadDir(b.dir); b.onDisk("small.yaml") != "theirs" || len(entries) != 1 {
		t.Fatalf("the file holds %q, and the folder %v", b.onDisk("small.yaml"), entries)
	}

	var savers sync.WaitGroup
	var saved atomic.Int32
	for i := range 8 {
		savers.Go(func() {
			if status, _ := b.call("PUT", "/api/files/small.yaml", revision{fmt.Sprint(i), versionOf([]byte("theirs"))}); status == http.StatusOK {
				saved.Add(1)
			}
		})
	}
	if savers.Wait(); saved.Load() != 1 {
		t.Errorf("%d of those who began with one version have saved", saved.Load())
	}
}

func TestSavingReplacesTheFileWhole(t *testing.T) {
	b := withStudy(t)
	path := filepath.Join(b.dir, "small.yaml")
	// A second name for the old file shows whether that was ever written to.
	if err := os.Link(path, filepath.Join(b.dir, "old.yaml")); err != nil {
		t.Skip("this system makes no links: ", err)
	}
	saved := expect[revision](b, "PUT", "/api/files/small.yaml", revision{"new", versionOf([]byte(small))})
	if b.onDisk("small.yaml") != "new" || b.onDisk("old.yaml") != small {
		t.Errorf("the file holds %q, and the old one %q", b.onDisk("small.yaml"), b.onDisk("old.yaml"))
	}
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	if _, answer := b.call("PUT", "/api/files/small.yaml", revision{"newer", saved.Version}); !strings.Contains(answer, "write-protected") {
		t.Error(answer)
	}
}

func TestAFileKeepsItsLineEndsAndItsChecksum(t *testing.T) {
	b := withStudy(t)
	windows := "\ufeff" + strings.ReplaceAll(small, "\n", "\r\n")
	for _, content := range []string{"# R\xf6hre\n" + small, windows} {
		write(t, filepath.Join(b.dir, "small.yaml"), content)
		file := expect[revision](b, "GET", "/api/files/small.yaml", nil)
		r := expect[object](b, "GET", b.compute(object{"job": "verdict", "file": "small.yaml", "text": file.Text}), nil)
		if r["input_sha256"] != versionOf([]byte(content)) || !strings.HasSuffix(file.Text, small) {
			t.Errorf("%q has the checksum %s", file.Text, r["input_sha256"])
		}
	}
	expect[revision](b, "PUT", "/api/files/small.yaml", revision{small + "# more\n", versionOf([]byte(windows))})
	if got := b.onDisk("small.yaml"); got != windows+"# more\r\n" {
		t.Errorf("got %q", got)
	}
}

func TestADraftOutlivesTheServerAndTheFile(t *testing.T) {
	b := withStudy(t)
	kept := draft{revision{"unsaved", "1"}, 5}
	expect[object](b, "PUT", "/api/drafts/small.yaml", kept)
	b.stop()
	b = start(t, b.dir, "127.0.0.1:0")
	if file := expect[opened](b, "GET", "/api/files/small.yaml", nil); file.Text != small || file.Draft == nil || *file.Draft != kept {
		t.Errorf("got %+v", file)
	}
	if err := os.Remove(filepath.Join(b.dir, "small.yaml")); err != nil {
		t.Fatal(err)
	}
	if file := expect[opened](b, "GET", "/api/files/small.yaml", nil); file.Version != "" || file.Draft == nil {
		t.Errorf("got %+v", file)
	}
	expect[object](b, "DELETE", "/api/drafts/small.yaml", nil)
	if entries, _ := os.ReadDir(b.dir); len(entries) != 0 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestTheFolderListsWhatCanBeOpened(t *testing.T) {
	b := withStudy(t)
	for name, content := range map[string]string{
		"a/broken.yml": "title: 'Röhre: 1' # note\ntubes: [", "b.json": `{"format": 1, "title": "J", "method": "b66"}`, "fire.yaml": "duration: 10 min\n",
		"results.json": `{"input_sha256": "1", "method": "b66"}`, "notes.txt": "", ".git/x.yaml": small, "~$open.xlsx": "",
	} {
		write(t, filepath.Join(b.dir, name), content)
	}
	for _, name := range []string{schema.FileName, "a/" + schema.FileName} {
		write(t, filepath.Join(b.dir, name), string(schema.Study))
	}
	for _, name := range []string{"ranking.csv", "report.xlsx", "fds/run/run_hrr.csv", "fds/run/run_devc.csv"} {
		write(t, filepath.Join(b.dir, name), "a,b\n")
	}
	folder := expect[struct{ Files, Examples []listed }](b, "GET", "/api/folder", nil)
	want := []listed{{"a/broken.yml", "study", "Röhre: 1", ""}, {"b.json", "study", "J", "b66"}, {"fire.yaml", "scenario", "", ""}, {"small.yaml", "study", "Small", "b66"}}
	if !slices.Equal(folder.Files, want) {
		t.Errorf("got %v", folder.Files)
	}
	for _, example := range folder.Examples {
		expect[object](b, "PUT", "/api/files/"+example.Name, object{"example": example.Name})
		if example.Kind != "study" {
			continue
		}
		if answer := expect[checked](b, "POST", "/api/check", object{"file": example.Name}); len(answer.Faults) > 0 || example.Title == "" {
			t.Errorf("%+v: %v", example, answer.Faults)
		}
	}
}

func FuzzDescribe(f *testing.F) {
	f.Add([]byte(small))
	f.Add([]byte(`{"title": "a\"b", "duration": 1}`))
	f.Fuzz(func(t *testing.T, content []byte) {
		if file, _ := describe("a.yaml", content); file.Name != "a.yaml" || file.Kind == "" {
			t.Errorf("got %+v", file)
		}
	})
}
