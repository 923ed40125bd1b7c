package report

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/results"
)

// changesInTerminal is the most inputs that the terminal lists at once.
const changesInTerminal = 20

// contrast words the difference between two results.
type contrast struct {
	lang.Language
	*results.Difference
}

// Difference puts together the report of what differs between two results.
func Difference(r *results.Difference, l lang.Language) (*Document, error) {
	if len(r.Cases) == 0 {
		return nil, errors.New("the results hold no compared case to report")
	}
	title := r.A.Title
	if r.B.Title != title {
		title += " / " + r.B.Title
	}
	d, c := newDocument(l, l.T("Comparison of results"), title, r.Program.Version, either(r.A.InputSHA256, r.B.InputSHA256)), contrast{l, r}
	d.begin(l.T("What changed"))
	d.add(block{Lead: strings.Join(c.findings(), " ")})
	d.caution(c.cautions()...)
	d.add(block{List: c.sides()})
	d.addTable(c.caseTable())
	d.addTable(c.valueTable(l.T("The inputs and parameters that differ, without any measure."), c.studyChanges()))
	for i := range r.Cases {
		c.caseSection(d, &r.Cases[i])
	}
	return d, nil
}

// DifferenceTable writes the findings for a terminal: what differs, and the largest parts of each change.
func DifferenceTable(w io.Writer, r *results.Difference, l lang.Language) error {
	var b strings.Builder
	c := contrast{l, r}
	writeParagraphs(&b, slices.Concat(c.sides(), c.findings(), c.cautions()))
	c.writeChanges(&b, c.studyChanges())
	b.WriteByte('\n')
	writeTable(&b, c.caseTable())
	for i := range r.Cases {
		own := &r.Cases[i]
		if c.isSame(own) {
			continue
		}
		b.WriteByte('\n')
		writeParagraph(&b, c.T("Case %s", c.caseName(own))+":")
		c.writeChanges(&b, c.ownChanges(own))
		for _, sentence := range c.caseNotes(own) {
			writeParagraph(&b, "  "+sentence)
		}
		if t := c.targetTable(own); len(t.Rows) > 0 {
			t.Groups = []group{{Span: len(t.Columns)}}
			writeTable(&b, t)
		}
		for _, h := range mainHazards(own) {
			writeParagraph(&b, "  "+c.hazardSentence(h))
			for _, line := range c.largestParts(h) {
				writeParagraph(&b, "    "+line)
			}
		}
	}
	_, err := io.WriteString(w, b.String())
	return err
}

func (c contrast) writeChanges(b *strings.Builder, changes []results.ValueChange) {
	for _, v := range changes[:min(len(changes), changesInTerminal)] {
		writeParagraph(b, "  "+v.Key+": "+c.value(v.A)+" -> "+c.value(v.B))
	}
	if more := len(changes) - changesInTerminal; more > 0 {
		writeParagraph(b, "  "+c.T("and %d more, which the page lists", more))
	}
}

func (c contrast) sides() []string { return []string{"A: " + c.side(&c.A), "B: " + c.side(&c.B)} }

func (c contrast) side(s *results.Side) string {
	text := c.T("%s; method %s, version %s, input %s", s.Title, s.Method, s.Program.Version, s.InputSHA256[:min(len(s.InputSHA256), 12)])
	if s.File != "" {
		return s.File + " (" + text + ")"
	}
	return text
}

func (c contrast) value(text string) string { return cmp.Or(c.Value(text), c.T("not given")) }

// signed writes a change with its sign.
func (c contrast) signed(x float64) string {
	if x > 0 {
		return "+" + c.Short(x)
	}
	return c.Short(x)
}

// relative writes a change as a part of the figure in A.
func (c contrast) relative(x results.Change) string {
	switch {
	case x.A == 0 || x.Change == 0:
		return number.None
	case x.Change > 0:
		return "+" + c.Percent(x.Change/x.A)
	}
	return "-" + c.Share(-x.Change, x.A) // only a fall to 0 is one of 100 %
}

func (c contrast) caseName(own *results.CaseDifference) string { return either(own.Name.A, own.Name.B) }

// either writes a word, or how it changes.
func either(a, b string) string {
	if a == b {
		return a
	}
	return a + " -> " + b
}

// studyChanges returns the inputs and parameters that differ, keyed as those of a case.
func (c contrast) studyChanges() []results.ValueChange {
	changes := slices.Clone(c.Inputs)
	for _, p := range c.Parameters {
		p.Key = "parameters." + p.Key
		changes = append(changes, p)
	}
	return changes
}

// ownChanges returns those of a case that the studies do not have.
func (c contrast) ownChanges(own *results.CaseDifference) []results.ValueChange {
	common := map[results.ValueChange]bool{}
	for _, v := range c.studyChanges() {
		common[v] = true
	}
	return slices.DeleteFunc(slices.Clone(own.Inputs), func(v results.ValueChange) bool { return common[v] })
}

func (c contrast) isSame(own *results.CaseDifference) bool {
	return len(mainHazards(own))+len(c.ownChanges(own))+len(own.Targets)+len(own.Departures) == 0
}

// judgements returns the verdicts of a case in A and in B, a pair for each kind that either has.
func (c contrast) judgements(own *results.CaseDifference) [][2]string {
	words := map[string]string{
		"": c.T("no verdict"), results.Reference: c.T("reference"), results.AboveReference: c.T("above the reference"), results.WithinReference: c.T("within the reference"),
		results.AboveLimits: c.T("above the limits"), results.WithinLimits: c.T("within the limits"),
	}
	var pairs [][2]string
	for _, both := range []results.Both{own.Verdict, own.Acceptance, own.Category} {
		word := func(stored string) string { return cmp.Or(words[stored], c.T("category %s", stored)) }
		if both != (results.Both{}) {
			pairs = append(pairs, [2]string{word(both.A), word(both.B)})
		}
	}
	return pairs
}

// findings says how many values differ, how far the risk moves, and which verdicts change.
func (c contrast) findings() []string {
	var sentences []string
	if n := len(c.Inputs) + len(c.Parameters); n > 0 {
		sentences = append(sentences, c.N(n, "%d input or parameter differs.", "%d inputs or parameters differ.", n))
	}
	largest := slices.MaxFunc(c.Cases, func(a, b results.CaseDifference) int { return bySize(a.FatalitiesPerYear, b.FatalitiesPerYear) })
	if deaths := largest.FatalitiesPerYear; deaths.Change == 0 {
		sentences = append(sentences, c.T("The expected deaths are the same in every compared case."))
	} else if name := c.Quoted(c.caseName(&largest)); len(c.Cases) == 1 {
		sentences = append(sentences, c.T("In case %s, the expected deaths a year change by %s, from %s to %s.", name, c.signed(deaths.Change), c.Short(deaths.A), c.Short(deaths.B)))
	} else {
		sentences = append(sentences, c.T("The expected deaths a year change most in case %s: by %s, from %s to %s.", name, c.signed(deaths.Change), c.Short(deaths.A), c.Short(deaths.B)))
	}
	judged, before := false, len(sentences)
	for i := range c.Cases {
		for _, pair := range c.judgements(&c.Cases[i]) {
			if judged = true; pair[0] != pair[1] {
				sentences = append(sentences, c.T("The verdict on %s changes: %s in A, %s in B.", c.Quoted(c.caseName(&c.Cases[i])), pair[0], pair[1]))
			}
		}
	}
	if judged && len(sentences) == before {
		sentences = append(sentences, c.T("No verdict changes."))
	}
	return sentences
}

// cautions says where the two results are not alike enough for the inputs to explain the change.
func (c contrast) cautions() []string {
	var sentences []string
	if c.A.Program != c.B.Program {
		sentences = append(sentences, c.T("The versions of the program differ, so a part of the change may come from the model itself."))
	}
	if c.A.Method != c.B.Method {
		sentences = append(sentences, c.T("The methods differ, so the change is not one of the tunnel alone."))
	} else if slices.ContainsFunc(c.Parameters, func(v results.ValueChange) bool { return v.A == "" || v.B == "" }) {
		sentences = append(sentences, c.T("Some parameters are in only one of the results. They come with another build of the program, or with a section that only one study has."))
	}
	if omitted := slices.Compact(slices.Sorted(slices.Values(slices.Concat(c.A.OmittedHazards, c.B.OmittedHazards)))); len(omitted) > 0 {
		sentences = append(sentences, c.T("Not run in both, and left out of every figure here: %s. Each verdict is that of its own run.", c.Series(c.StoredAll(omitted))))
	}
	for i, side := range []*results.Side{&c.A, &c.B} {
		if len(side.Unmatched) > 0 {
			sentences = append(sentences, c.T("Cases that only %s has are not compared: %s.", "AB"[i:i+1], c.Series(side.Unmatched)))
		}
	}
	if slices.ContainsFunc(c.Cases, func(own results.CaseDifference) bool { return own.Unexplained }) {
		sentences = append(sentences, c.T("The risk of some cases differs though none of their listed inputs does. The cause may be the program, imported fields, or digits that the lists do not show."))
	}
	return sentences
}

func (c contrast) caseTable() *table {
	t := newListTable(c.Language, c.T("The compared cases. Every change is B less A."), pointers(c.Cases))
	deaths := c.T("Deaths a year")
	t.texts("", c.T("Case"), kindName, c.caseName)
	t.texts(deaths, "A", kindNumber, func(own *results.CaseDifference) string { return c.Short(own.FatalitiesPerYear.A) })
	t.texts(deaths, "B", kindNumber, func(own *results.CaseDifference) string { return c.Short(own.FatalitiesPerYear.B) })
	t.texts(deaths, c.T("Change##B less A"), kindNumber, func(own *results.CaseDifference) string { return c.signed(own.FatalitiesPerYear.Change) })
	t.texts(deaths, c.T("of A"), kindNumber, func(own *results.CaseDifference) string { return c.relative(own.FatalitiesPerYear) })
	t.texts(c.T("Injuries"), c.T("Change##B less A"), kindNumber, func(own *results.CaseDifference) string { return c.signed(own.InjuriesPerYear.Change) })
	t.texts("", c.T("Verdict"), kindText, func(own *results.CaseDifference) string {
		var texts []string
		for _, both := range []results.Both{own.Verdict, own.Acceptance, own.Category} {
			if both != (results.Both{}) {
				texts = append(texts, either(standing(c.Language, both.A).Text, standing(c.Language, both.B).Text))
			}
		}
		return cmp.Or(strings.Join(texts, "; "), number.None)
	})
	return t.table
}

func (c contrast) valueTable(caption string, changes []results.ValueChange) *table {
	t := &table{Caption: caption, Columns: []column{{c.T("Key"), kindCode}, {"A", kindValue}, {"B", kindValue}, {c.T("Meaning"), kindText}}}
	for _, v := range changes {
		t.addRow(v.Key, c.value(v.A), c.value(v.B), c.Stored(v.Meaning))
	}
	return t
}
