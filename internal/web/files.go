package web

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/safefile"
)

const (
	largestFile = 4 << 20
	// draftFolder holds the unsaved text of each file, under its name.
	draftFolder = ".tunnelrisk-drafts"
)

// revision is a text, and the version of the file on disk that it stems from. That is empty for a new file.
type revision struct {
	Text    string `json:"text"`
	Version string `json:"version"`
}

// draft is an unsaved revision. Its time is the browser's, in ms.
type draft struct {
	revision
	Time int64 `json:"time"`
}

func hasEnding(name string, endings ...string) bool {
	return slices.Contains(endings, strings.ToLower(path.Ext(name)))
}

func isText(name string) bool { return hasEnding(name, ".yaml", ".yml", ".json") }

// checkName allows the kinds of file that the program reads, within the folder and not hidden.
func checkName(name string) error {
	hidden := strings.Contains("/"+name, "/.") || strings.HasPrefix(path.Base(name), "~$")
	if !fs.ValidPath(name) || !filepath.IsLocal(name) || strings.Contains(name, `\`) || hidden || !isText(name) && !hasEnding(name, ".csv", ".xlsx") {
		return refuse(http.StatusForbidden, fmt.Sprintf("the workbench does not use the file %q", name), "name a YAML, JSON, CSV or xlsx file within its folder")
	}
	return nil
}

// read returns the bytes of a file, and their checksum as its version. Both are empty if there is no such file.
func (s *Server) read(name string) (content []byte, version string, err error) {
	if err := checkName(name); err != nil {
		return nil, "", err
	}
	if _, err := s.root.Lstat(name); errors.Is(err, fs.ErrNotExist) {
		return nil, "", nil
	}
	content, err = s.files.Read(name, largestFile)
	return content, versionOf(content), err
}

func versionOf(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// encode returns the bytes for a text that replaces a file: the old ones if it says the same, and
// otherwise UTF-8 with the old line ends and byte-order mark.
func encode(text string, old []byte) []byte {
	if same, _, err := intake.Decode("", old); err == nil && same == text {
		return old
	}
	if bytes.Contains(old, []byte("\r\n")) || bytes.Contains(old, []byte("\r\x00\n")) {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\n", "\r\n")
	}
	if bytes.HasPrefix(old, []byte("\ufeff")) {
		text = "\ufeff" + text
	}
	return []byte(text)
}

func (s *Server) getFile(x *exchange) (any, error) {
	name := x.PathValue("name")
	content, version, err := s.read(name)
	if err != nil {
		return nil, err
	}
	answer := struct {
		revision
		Draft *draft `json:"draft,omitempty"`
	}{revision: revision{Version: version}}
	if kept, err := s.files.Read(draftName(name), 2*largestRequest); err == nil && json.Unmarshal(kept, &answer.Draft) != nil {
		answer.Draft = nil
	}
	if version == "" && answer.Draft == nil {
		return nil, noFile(name)
	}
	answer.Text, _, err = intake.Decode(name, content)
	return answer, err
}

func (s *Server) putFile(x *exchange) (any, error) {
	var body struct {
		revision
		Example string `json:"example"`
	}
	if err := x.decode(&body); err != nil {
		return nil, err
	}
	name := x.PathValue("name")
	s.saving.Lock()
	defer s.saving.Unlock()
	if body.Example != "" {
		return struct{}{}, s.copyExample(body.Example, name)
	}
	old, _, err := s.read(name)
	if err != nil {
		return nil, err
	}
	content := encode(body.Text, old)
	return map[string]string{"version": versionOf(content)}, s.write(name, content, body.Version)
}

// write replaces a file that still has a version. One that is gone is written again, as that loses nothing.
func (s *Server) write(name string, content []byte, version string) error {
	if len(content) > largestFile {
		return refusal{http.StatusRequestEntityTooLarge, intake.TooLarge(name, largestFile)}
	}
	if err := checkName(name); err != nil {
		return err
	}
	return unwritable(name, safefile.Replace(s.root, name, content, func() error {
		_, now, err := s.read(name)
		if err == nil && now != "" && now != version {
			return refuse(http.StatusConflict, name+" has changed on disk, and is left as it is", "save under another name")
		}
		return err
	}))
}

// copyExample writes an example as a new file, with any further files of it beside that.
func (s *Server) copyExample(example, name string) error {
	own := path.Base(example)
	parts := examples.Template(strings.TrimSuffix(own, path.Ext(own)))
	if parts == nil {
		return noFile(example)
	}
	for _, part := range parts {
		to := name
		if part.Name != own {
			to = path.Join(path.Dir(name), part.Name)
		}
		if err := s.write(to, part.Content, ""); err != nil {
			return err
		}
	}
	return nil
}

func unwritable(name string, err error) error {
	if _, known := errors.AsType[intake.Faults](err); known || err == nil {
		return err
	}
	return refuse(http.StatusForbidden, fmt.Sprintf("%s cannot be written: %v", name, reason(err)), "check its permissions and the free space")
}

func draftName(name string) string { return path.Join(draftFolder, name+".draft") }

func (s *Server) putDraft(x *exchange) (any, error) {
	name := x.PathValue("name")
	var d draft
	if err := errors.Join(checkName(name), x.decode(&d)); err != nil {
		return nil, err
	}
	content, _ := json.Marshal(d) // texts and a number always marshal
	s.saving.Lock()
	defer s.saving.Unlock()
	return struct{}{}, unwritable(draftName(name), safefile.Replace(s.root, draftName(name), content, func() error { return nil }))
}

// deleteDraft also takes away the folders that it leaves empty.
func (s *Server) deleteDraft(x *exchange) (any, error) {
	if err := checkName(x.PathValue("name")); err != nil {
		return nil, err
	}
	s.saving.Lock()
	defer s.saving.Unlock()
	name := draftName(x.PathValue("name"))
	for name != "." && s.root.Remove(name) == nil {
		name = path.Dir(name)
	}
	return struct{}{}, nil
}
