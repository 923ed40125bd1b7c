package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"example.com/tunnelrisk/internal/intake"
)

// workbook is the parts of an xlsx file that its sheets refer to. It is read here because excelize
// tells a number from a text only after loading the whole sheet, at many times the memory.
type workbook struct {
	name    string
	parts   map[string]*zip.File
	left    uint64 // bytes that may still be unpacked
	sheets  []sheet
	texts   []string
	formats formats
}

type sheet struct{ name, part string }

func readWorkbook(name string, data []byte, columns []Column) (*Table, error) {
	w := &workbook{name: name, parts: map[string]*zip.File{}, left: maxUnpacked}
	if err := w.open(data); err != nil {
		return nil, w.damaged(err)
	}
	var (
		t       *Table
		nearest error
		most    = -1
	)
	for _, s := range w.sheets {
		rows, err := w.rows(s)
		if err != nil {
			return nil, w.damaged(err)
		}
		found, err := newTable(name, rows, columns, 0)
		_, count := namesOf(columns).find(rows)
		switch {
		case err == nil && t == nil:
			t = found
		case err == nil:
			t.Unread = append(t.Unread, s.name)
			t.Warnings = append(t.Warnings, intake.Fault{
				File: name, Cause: fmt.Sprintf("the sheet %q has the columns too, and was not read", s.name), Remedy: "put all rows on the first such sheet",
			})
		case count > most:
			nearest, most = err, count
		}
	}
	// A sheet with more of the columns and a faulty header is the one that was meant.
	if t == nil || most > len(t.columns) {
		return nil, nearest
	}
	t.takeShownUnits(w.formats)
	return t, nil
}

func (w *workbook) damaged(err error) error {
	if faults, ok := errors.AsType[intake.Faults](err); ok {
		return faults
	}
	return refusal(w.name, 1, 1, "the file is not a whole xlsx workbook: "+err.Error(), "save it again as xlsx or CSV")
}

func (w *workbook) open(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	for _, f := range archive.File {
		w.parts[strings.ToLower(f.Name)] = f
	}
	var book struct {
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		} `xml:"Relationship"`
	}
	if err := cmp.Or(w.decode("xl/workbook.xml", &book), w.decode("xl/_rels/workbook.xml.rels", &links)); err != nil {
		return err
	}
	worksheets := map[string]string{}
	for _, link := range links.All {
		part, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		switch path.Base(link.Type) {
		case "worksheet":
			worksheets[link.ID] = part
		case "sharedStrings":
			err = w.readTexts(part)
		case "styles":
			err = w.readFormats(part)
		}
		if err != nil {
			return err
		}
	}
	for _, s := range book.Sheets {
		if part := worksheets[s.ID]; part != "" && (s.State == "" || s.State == "visible") {
			w.sheets = append(w.sheets, sheet{s.Name, part})
		}
	}
	if len(w.sheets) == 0 {
		return errors.New("it shows no sheet")
	}
	return nil
}

// read unpacks a part. Package zip refuses to give more than the size that the part declares.
func (w *workbook) read(part string, use func(*xml.Decoder) error) error {
	f := w.parts[strings.ToLower(part)]
	if f == nil {
		return errors.New("it lacks " + part)
	}
	if f.UncompressedSize64 > w.left {
		return refusal(w.name, 1, 1, fmt.Sprintf("the workbook unpacks to more than %d MB", maxUnpacked>>20), "delete the sheets that are not needed, or save the table as CSV")
	}
	w.left -= f.UncompressedSize64
	r, err := f.Open()
	if err != nil {
		return err
	}
	return cmp.Or(use(xml.NewDecoder(r)), r.Close())
}

// decode reads a part that describes the workbook, and so is small.
func (w *workbook) decode(part string, into any) error {
	if f := w.parts[strings.ToLower(part)]; f != nil && f.UncompressedSize64 > maxUnpacked/16 {
		return fmt.Errorf("%s is larger than %d MB", part, maxUnpacked/16>>20)
	}
	return w.read(part, func(d *xml.Decoder) error { return d.Decode(into) })
}

// tokens passes each token of a part to use, and checks that no element is left open.
func (w *workbook) tokens(part string, use func(xml.Token) error) error {
	return w.read(part, func(d *xml.Decoder) error {
		for depth := 0; ; {
			token, err := d.RawToken()
			switch token.(type) {
			case xml.StartElement:
				depth++
			case xml.EndElement:
				depth--
			}
			switch {
			case errors.Is(err, io.EOF) && depth == 0:
				return nil
			case err != nil:
				return fmt.Errorf("%s: %w", part, err)
			}
			if err := use(token); err != nil {
				return err
			}
		}
	})
}

func (w *workbook) readTexts(part string) error {
	var text content
	return w.tokens(part, func(token xml.Token) error {
		text.take(token)
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == "si" {
			if len(w.texts) == maxCells {
				return tooMany(w.name, 1)
			}
			w.texts = append(w.texts, text.flush())
		}
		return nil
	})
}
