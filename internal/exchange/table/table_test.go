package table

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/tunnelrisk/internal/units"
)

var (
	columns = []Column{
		{Name: "id", Synonyms: []string{"Nummer"}, Required: true},
		{Name: "length", Synonyms: []string{"Länge"}, Dimension: units.Length, Unit: "m"},
		{Name: "share", Synonyms: []string{"Anteil"}, Dimension: units.Share},
		{Name: "aadt", Synonyms: []string{"DTV"}, Dimension: units.Count},
		{Name: "factor"},
	}
	ranges = map[string]units.Range{
		"length": units.MustRange(units.Length, "0 m", "100 km"),
		"share":  units.MustRange(units.Share, "0 %", "100 %"),
		"aadt":   units.MustRange(units.Count, "0", ""),
		"factor": units.MustRange(units.Number, "", ""),
	}
)

// digest reads every cell, and returns the values or the faults.
func digest(data []byte) string {
	t, err := Read("t", data, columns)
	if err != nil {
		return err.Error()
	}
	var out []string
	for _, row := range t.Rows {
		id, _ := row.Cell("id").Word()
		out = append(out, id)
		for _, c := range columns[1:] {
			if cell := row.Cell(c.Name); !cell.Empty() {
				v, _ := cell.Quantity(ranges[c.Name])
				out = append(out, fmt.Sprint(v))
			}
		}
	}
	if err := t.Err(); err != nil {
		return err.Error()
	}
	return strings.Join(out, " ")
}

const (
	clean = "id,length,share,aadt\n007,1250.5,7 %,12000\nBrücke,30,12.5 %,800\n"
	want  = "007 1250.5 0.07 12000 Brücke 30 0.125 800"
)

func TestFormsOfOneTable(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	windows, _ := charmap.Windows1252.NewEncoder().String(clean)
	for name, text := range map[string]string{
		"clean": clean, "mark": "\ufeff" + clean, "UTF-16": utf16, "Windows-1252": windows,
		"CRLF": strings.ReplaceAll(clean, "\n", "\r\n"), "CR": strings.ReplaceAll(clean, "\n", "\r"),
		"tabs":   strings.ReplaceAll(clean, ",", "\t"),
		"title":  "sep=,\nBridges, by length\n\n" + strings.ReplaceAll(clean, "\n", ",,\n,,,\n"),
		"German": "Bestand;;\n NUMMER ;Laenge [km];Anteil in %;DTV (Kfz/24h);Notiz\n=\"007\";1,2505;7;12 000;12\" Rohr\nBrücke;30 m;12,5;800;\"a;\nb\"",
		"suffix": "ID,length_km,share %,AADT\n'007, \"1.2505\" ,7,12'000\nBrücke,0.03,12.5,8e2",
	} {
		if got := digest([]byte(text)); got != want {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestNumbersInDoubt(t *testing.T) {
	for text, want := range map[string]string{
		"id,aadt\na,10.000":                   `t:2:2: aadt: "10.000" is ambiguous: it could be 10 or 10000`,
		"id,aadt,factor\na,10.000,1.5":        "ambiguous",
		"id;aadt\na;10,000":                   "ambiguous",
		"id;aadt\na;10.000\nb;1.000.000":      "a 10000 b 1e+06",
		"id,length\na,1.200\nb,35.5":          "ambiguous",
		"id,length\na,1.200\nb,0.250":         "a 1.2 b 0.25",
		"id,length\na,12.345\nb,35.5":         "a 12.345 b 35.5",
		"id;length\na;12,345\nb;35,5":         "a 12.345 b 35.5",
		"id;length\na;1.200\nb;1.235,5":       "a 1200 b 1235.5",
		"id;length\na;1,200":                  "ambiguous",
		"id;length\na;120,500":                "a 120.5",
		"id,factor\na,1.800":                  "a 1.8",
		"id;factor\na;1.800":                  "it could be 1.8 or 1800",
		"id;factor\na;2.500":                  "write either 2500 or 2,5",
		"id;factor\na;1.125":                  "write either 1125 or 1,1250",
		"id\tfactor\tlength\na\t1.800\t2,5":   "ambiguous",
		"id\tfactor\na\t1.800":                "a 1.8",
		"id\tfactor\tlength\na\t1.800\t2.5":   "a 2.5 1.8",
		"id,share\na,0.1":                     "could be 0.1 % or 10 %",
		"id,factor\na,NaN\nb,1e999\nc,0x10\n": "t:4:2",
	} {
		if got := digest([]byte(text)); !strings.Contains(got, want) {
			t.Errorf("%q: %s, want %s", text, got, want)
		}
	}
}

func TestAPointThatNothingSettlesGetsOneWarning(t *testing.T) {
	for text, want := range map[string]int{"id\tfactor\na\t1.800\nb\t2.500": 1, "id\tfactor\na\t1.800\nb\t2.5": 0, "id,factor\na,1.800": 0} {
		table, err := Read("t", []byte(text), columns)
		if err != nil {
			t.Fatal(err)
		}
		for _, row := range table.Rows {
			row.Cell("factor").Number()
		}
		if got := table.Warnings; len(got) != want || want > 0 && !strings.Contains(got.Error(), `t:2:2: factor: "1.800" is read as 1.8, and not as 1800`) {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"":                             "empty",
		"1,2\n3,4":                     "no header",
		"length,aadt\n1,2":             `t:1:1: the header lacks the column "id"`,
		"id,length,Länge\n":            "t:1:3: \"Länge\" is the column \"length\" again",
		"id,length (ft)\n":             "t:1:2: the header \"length (ft)\" has the wrong unit",
		"id,aadt (1000)\n":             "scales",
		"id,length\na,1,5":             "t:2:3: the row has 3 cells",
		"id,length\n\"a,1\nb,2":        "t:2:1: the quote",
		"id,length\n\"a,1\n\"b\",2":    "t:2:1: the quote",
		"id,length\n\"a\nb\",x\n\n,-1": "t:2:2: length: \"x\" is not a length; write a length in m, km, cm or mm, such as 300 m\nt:5:1: id: the value is missing; fill it in\nt:5:2: length: -1 m is out of range",
		"id,aadt\n" + strings.Repeat("a,x\n", 1002): "2 more faults",
		"id,aadt" + strings.Repeat(",x", 1000):      "1000 columns",
		"\xd0\xcf\x11\xe0":                          "old or encrypted",
		"PK\x03\x04":                                "not a whole xlsx",
	} {
		if got := digest([]byte(text)); !strings.Contains(got, want) {
			t.Errorf("%.40q: %.300s, want %s", text, got, want)
		}
	}
}

func TestANameMayGoOnInBrackets(t *testing.T) {
	known := namesOf([]Column{{Name: "class"}, {Name: "class_fire"}, {Name: "days", Dimension: units.Time}, {Name: "days_fire", Dimension: units.Time}})
	for header, want := range map[string]string{
		"class (fire)": "class_fire ", "class (1-5)": "class 1-5", "class (fire) [1-5]": "class_fire 1-5", "class (of 5 (worst))": "class of 5 (worst)",
		"days (fire)": "days_fire ", "days (fire) (h)": "days_fire h", "days [in h]": "days h", "(fire)": " ",
	} {
		if c, unit, _ := known.match(header); c.Name+" "+unit != want {
			t.Errorf("%s is %s in %q, want %s", header, c.Name, unit, want)
		}
	}
}

// warningsOf returns those of a table that can be read.
func warningsOf(t *testing.T, data []byte) string {
	t.Helper()
	table, err := Read("t", data, columns)
	if err != nil {
		t.Fatal(err)
	}
	return table.Warnings.Error()
}

func TestCellsThatSlipIntoEmptyColumnsGetAWarning(t *testing.T) {
	for text, want := range map[string]string{
		"id,length,aadt\na,1,\nb,3,5,\nc,4,5,": "t:3:4: the row has more separators than the header",
		"id,length,aadt\na,3,5,":               "t:2:4: the row has more separators than the header",
		"id,length,aadt\na,3,5,\nb,3,,":        "",
		"id,length,aadt,,\na,3\nb,3,,,":        "",
	} {
		if got, _, _ := strings.Cut(warningsOf(t, []byte(text)), ", so"); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

// book returns a workbook with a cover sheet, whose cells have the given number formats.
func book(t testing.TB, rows [][]any, formats map[string]string, edit func(*excelize.File) error) []byte {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	f := excelize.NewFile()
	must(f.SetCellValue("Sheet1", "A1", "Cover"))
	_, err := f.NewSheet("Data")
	must(err)
	for i, row := range rows {
		must(f.SetSheetRow("Data", fmt.Sprint("B", i+1), &row))
	}
	for cell, code := range formats {
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &code})
		must(err)
		must(f.SetCellStyle("Data", cell, cell, style))
	}
	if edit != nil {
		must(edit(f))
	}
	buffer, err := f.WriteToBuffer()
	must(err)
	return buffer.Bytes()
}

func TestWorkbook(t *testing.T) {
	rows := [][]any{{"Title"}, {}, {"Nummer", "Länge", "Anteil (%)", "DTV"}, {7, 1.234, 0.07, 12000}, {"Brücke", "30,5", 12.5, nil}}
	formats := map[string]string{"B4": "000", "C4": `0.0 "m"`, "D4": "0.0%", "D5": `0.0\%`, "E4": "#,##0"}
	merge := func(f *excelize.File) error { return f.MergeCell("Data", "E4", "E5") }
	if got := digest(book(t, rows, formats, merge)); got != "007 1.234 0.07 12000 Brücke 30.5 0.125 12000" {
		t.Error(got)
	}
	rows = [][]any{{"id", "length", "aadt", "factor"}, {"a", 45000, "10.000"}}
	formula := func(f *excelize.File) error { return f.SetCellValue("Data", "E2", true) }
	got := digest(book(t, rows, map[string]string{"C2": "dd.mm.yyyy"}, formula))
	for _, want := range []string{"t:2:3: length: the cell holds a date", `t:2:4: aadt: "10.000" is ambiguous`, `t:2:5: factor: "true"`} {
		if !strings.Contains(got, want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}

func TestAUnitInANumberFormatCounts(t *testing.T) {
	rows := [][]any{{"id", "length", "aadt"}, {"a", 1.25, 2}}
	for code, want := range map[string]string{
		`0.0 "km"`: "1250", `#,##0.000\ \k\m`: "1250", `General" km"`: "1250", `_-* 0.0\ "km"_-;\-0.0`: "1250",
		`0.0 "Meter"`: "1.25", `0.0, "km"`: "1.25", `0.0_)`: "1.25", `"L0 "0.0`: "1.25",
	} {
		data := book(t, rows, map[string]string{"C2": code, "D2": `0 "Kfz/d"`}, nil)
		if got := digest(data) + warningsOf(t, data); got != "a "+want+" 2" {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
	got := warningsOf(t, book(t, rows, map[string]string{"C2": `0 "mi"`, "D2": `0 "Tsd."`}, nil))
	for _, want := range []string{`t:2:3: length: the cell's format shows "mi"`, `t:2:4: aadt: the cell's format shows "Tsd."`} {
		if !strings.Contains(got, want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}

func TestUnpackedLimit(t *testing.T) {
	data := book(t, [][]any{{"id"}, {"a"}}, nil, nil)
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, f := range archive.File {
		if strings.HasSuffix(f.Name, "sheet2.xml") {
			f.UncompressedSize64 = maxUnpacked + 1
		}
		if err := w.Copy(f); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	if got := digest(out.Bytes()); !strings.Contains(got, "unpacks to more than 256 MB") {
		t.Error(got)
	}
}

func TestWriterKeepsTextAsText(t *testing.T) {
	w := NewWriter("id", "factor")
	w.Row("=1+1", -1.234)
	w.Row("@a,b", nil)
	w.Row("-x", 3)
	if got := string(w.Bytes()); got != "\ufeffid,factor\n'=1+1,-1.2340\n\"'@a,b\",\n'-x,3\n" {
		t.Errorf("%q", got)
	}
	if got := digest(w.Bytes()); got != "=1+1 -1.234 @a,b -x 3" {
		t.Error(got)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(clean))
	f.Add([]byte("x\nid;Länge [km]\n\"a\"\"\";1.234,5\n"))
	f.Add(book(f, [][]any{{"id", "share"}, {1, 0.5}}, map[string]string{"C2": "0%"}, nil))
	f.Fuzz(func(_ *testing.T, data []byte) { digest(data) })
}
