// Package docx writes Word documents on A4 (Office Open XML, ECMA-376), with numbered headings,
// captions, tables and pictures in named styles. The same calls give the same bytes.
package docx

import (
	"archive/zip"
	"bytes"
	_ "embed" // for the styles and the numbering
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"time"

	"example.com/tunnelrisk/internal/lang"
)

// The paragraph styles. Headings have theirs through Heading.
const (
	Body     = "BodyText"
	Title    = "Title"
	Subtitle = "Subtitle"
	Lead     = "Finding"
	Caution  = "Caution"
	Bullet   = "ListBullet"
)

// Document is a document in the making.
type Document struct {
	// Title, Creator and Description are its properties, and Language is a tag such as "de-DE".
	Title, Creator, Description, Language string
	// Footer stands at the foot of each page, beside its number.
	Footer string

	// front is what stands before the table of contents, if there is one.
	front, body bytes.Buffer
	contents    []string
	hint        string
	headings    [3]int
	counts      map[string]int
	pictures    [][]byte
}

// escaped returns text that stays text. XML cannot hold control characters.
func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(lang.Printable(text))) // a builder never fails
	return b.String()
}

func run(properties, text string) string {
	return `<w:r><w:rPr>` + properties + `</w:rPr><w:t xml:space="preserve">` + escaped(text) + `</w:t></w:r>`
}

func fieldStart(instruction string) string {
	return `<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> ` + escaped(instruction) +
		` </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>`
}

const fieldEnd = `<w:r><w:fldChar w:fldCharType="end"/></w:r>`

// field returns one that shows a text until it is updated.
func field(instruction, text string) string {
	return fieldStart(instruction) + run("", text) + fieldEnd
}

func paragraph(style, properties, runs string) string {
	return `<w:p><w:pPr><w:pStyle w:val="` + style + `"/>` + properties + `</w:pPr>` + runs + "</w:p>\n"
}

const (
	keepNext = `<w:keepNext/>`
	tab      = `<w:r><w:tab/></w:r>`
)

// Paragraph adds one in a style.
func (d *Document) Paragraph(style, text string) {
	d.body.WriteString(paragraph(style, "", run("", text)))
}

// Introduction adds a paragraph that stays on one page with what follows.
func (d *Document) Introduction(text string) {
	d.body.WriteString(paragraph(Body, keepNext+`<w:keepLines/>`, run("", text)))
}

// Heading adds a numbered heading of level 1, 2 or 3. The table of contents lists the first two levels.
func (d *Document) Heading(level int, text string) {
	d.headings[level-1]++
	clear(d.headings[level:])
	runs, properties := run("", text), ""
	if level <= 2 {
		id, number := len(d.contents)+1, strings.ReplaceAll(strings.Trim(fmt.Sprint(d.headings[:level]), "[]"), " ", ".")
		mark := fmt.Sprintf("_Toc%08d", id)
		link := `<w:hyperlink w:anchor="` + mark + `">` + run("", number) + tab + runs + tab + field("PAGEREF "+mark+` \h`, "") + `</w:hyperlink>`
		if id == 1 {
			link = fieldStart(`TOC \o "1-2" \h \z`) + link
		}
		if id == 1 && d.front.Len() > 0 {
			properties = `<w:pageBreakBefore/>`
		}
		d.contents = append(d.contents, paragraph(fmt.Sprint("TOC", level), "", link))
		runs = fmt.Sprintf(`<w:bookmarkStart w:id="%d" w:name="%s"/>%s<w:bookmarkEnd w:id="%[1]d"/>`, id, mark, runs)
	}
	d.body.WriteString(paragraph(fmt.Sprint("Heading", level), properties, runs))
}

// Contents adds a table of contents on a new page, before the first heading. A word processor fills
// in its page numbers. Until it does, the hint stands beneath it.
func (d *Document) Contents(title, hint string) {
	d.hint = hint
	d.body.WriteString(paragraph("TOCHeading", "", run("", title)))
	d.front, d.body = d.body, bytes.Buffer{}
}

// caption adds one that a field numbers among those of its label, such as "Table".
func (d *Document) caption(label, text, properties string) {
	if d.counts == nil {
		d.counts = map[string]int{}
	}
	d.counts[label]++
	number := field("SEQ "+label+` \* ARABIC`, fmt.Sprint(d.counts[label]))
	d.body.WriteString(paragraph("Caption", properties, run("", label+" ")+number+run("", ": "+text)))
}

// The room for text on a page, in points.
const (
	textWidth     = 470
	tallestFigure = 600
)

// Picture adds a PNG, as wide as the text unless it would be too tall, and its caption beneath it.
// The description is for those who cannot see it.
func (d *Document) Picture(png []byte, heightToWidth float64, description, label, caption string) {
	const emu = 12700 // to a point
	d.pictures = append(d.pictures, png)
	width := min(textWidth, tallestFigure/heightToWidth) * emu
	d.body.WriteString(paragraph("Figure", "", fmt.Sprintf(`<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">`+
		`<wp:extent cx="%.0[1]f" cy="%.0[2]f"/><wp:docPr id="%[3]d" name="Picture %[3]d" descr="%[4]s"/>`+
		`<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>`+
		`<a:graphic><a:graphicData uri="`+drawingML+`picture"><pic:pic>`+
		`<pic:nvPicPr><pic:cNvPr id="%[3]d" name="image%[3]d.png"/><pic:cNvPicPr/></pic:nvPicPr>`+
		`<pic:blipFill><a:blip r:embed="image%[3]d"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>`+
		`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%.0[1]f" cy="%.0[2]f"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>`+
		`</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`, width, width*heightToWidth, len(d.pictures), escaped(description))))
	d.caption(label, caption, `<w:spacing w:before="60" w:after="240"/>`)
}

const (
	schemas      = "http://schemas.openxmlformats.org/"
	drawingML    = schemas + "drawingml/2006/"
	relationship = schemas + "officeDocument/2006/relationships"
	wordType     = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	namespaces   = ` xmlns:w="` + schemas + `wordprocessingml/2006/main" xmlns:r="` + relationship + `" xmlns:wp="` + drawingML +
		`wordprocessingDrawing" xmlns:a="` + drawingML + `main" xmlns:pic="` + drawingML + `picture"`
	page = `<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>` +
		`<w:pgMar w:top="1247" w:right="1089" w:bottom="1361" w:left="1417" w:header="624" w:footer="567" w:gutter="0"/></w:sectPr>`
)

var (
	//go:embed styles.xml
	styles string
	//go:embed numbering.xml
	numbering string
)

type part struct{ name, content string }

func (d *Document) parts() []part {
	body, settings := d.body.String(), `<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`
	if d.front.Len() > 0 && len(d.contents) > 0 {
		contents := strings.Join(d.contents, "") + paragraph("TableNote", `<w:spacing w:before="240"/>`, run("", d.hint)+fieldEnd)
		body, settings = contents+body, `<w:updateFields w:val="true"/>`+settings
	}
	footer := paragraph("Footer", "", run("", d.Footer)+tab+field("PAGE", "1")+run("", " / ")+field("NUMPAGES", "1"))
	parts := []part{{"word/document.xml", `<w:document` + namespaces + `><w:body>` + d.front.String() + body + page + `</w:body></w:document>`}}

	link := func(id, kind, target string) string {
		return `<Relationship Id="` + id + `" Type="` + kind + `" Target="` + target + `"/>`
	}
	links := func(list string) string {
		return `<Relationships xmlns="` + schemas + `package/2006/relationships">` + list + `</Relationships>`
	}
	var types, related string
	for _, p := range []part{
		{"styles", strings.Replace(styles, "en-GB", escaped(d.Language), 1)}, {"numbering", numbering},
		{"settings", `<w:settings` + namespaces + `>` + settings + `</w:settings>`}, {"footer", `<w:ftr` + namespaces + `>` + footer + `</w:ftr>`},
	} {
		parts = append(parts, part{"word/" + p.name + ".xml", p.content})
		types += `<Override PartName="/word/` + p.name + `.xml" ContentType="` + wordType + p.name + `+xml"/>`
		related += link(p.name, relationship+"/"+p.name, p.name+".xml")
	}
	for i := range d.pictures {
		related += link(fmt.Sprint("image", i+1), relationship+"/image", fmt.Sprintf("media/image%d.png", i+1))
	}
	return append([]part{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>` +
			`<Override PartName="/word/document.xml" ContentType="` + wordType + `document.main+xml"/>` + types +
			`<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/></Types>`},
		{"_rels/.rels", links(link("document", relationship+"/officeDocument", "word/document.xml") +
			link("core", schemas+"package/2006/relationships/metadata/core-properties", "docProps/core.xml"))},
		{"docProps/core.xml", `<cp:coreProperties xmlns:cp="` + schemas + `package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
			`<dc:title>` + escaped(d.Title) + `</dc:title><dc:creator>` + escaped(d.Creator) + `</dc:creator><dc:description>` + escaped(d.Description) +
			`</dc:description><dc:language>` + escaped(d.Language) + `</dc:language></cp:coreProperties>`},
		{"word/_rels/document.xml.rels", links(related)},
	}, parts...)
}

// Write writes the file.
func (d *Document) Write(w io.Writer) error {
	archive := zip.NewWriter(w)
	add := func(name string, method uint16, content []byte) error {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err == nil {
			_, err = file.Write(content)
		}
		return err
	}
	for _, p := range d.parts() {
		if err := add(p.name, zip.Deflate, []byte(xml.Header+p.content)); err != nil {
			return err
		}
	}
	for i, png := range d.pictures {
		if err := add(fmt.Sprintf("word/media/image%d.png", i+1), zip.Deflate, png); err != nil {
			return err
		}
	}
	return archive.Close()
}
