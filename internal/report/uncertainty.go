package report

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

// doubt words the results of an analysis of uncertainty.
type doubt struct {
	lang.Language
	*results.Uncertainty
}

// Uncertainty puts together the report of an analysis of uncertainty.
func Uncertainty(r *results.Uncertainty, l lang.Language) (*Document, error) {
	if len(r.Cases) == 0 || r.Samples < 1 {
		return nil, errors.New("the results hold no sampled case to report")
	}
	d, u := newDocument(l, l.T("Uncertainty analysis"), r.Title, r.Program.Version, r.InputSHA256), doubt{l, r}
	for _, section := range []func(*Document){u.verdictSection, u.flipSection, u.curveSection, u.driverSection, u.inputSection, u.methodSection} {
		section(d)
	}
	return d, nil
}

// UncertaintyTable writes the findings for a terminal: the bands, the probability of each verdict, the main drivers and the flips.
func UncertaintyTable(w io.Writer, r *results.Uncertainty, l lang.Language) error {
	var b strings.Builder
	u := doubt{l, r}
	writeParagraphs(&b, slices.Concat(u.findings(), u.cautions()))
	focus := u.focus()
	for _, t := range []*table{u.bandTable(), u.categoryTable()} {
		if len(t.Rows) > 0 {
			b.WriteByte('\n')
			writeTable(&b, t)
		}
	}
	for i := range u.Cases {
		if t := u.targetTable(&u.Cases[i]); len(t.Rows) > 0 {
			b.WriteByte('\n')
			writeParagraph(&b, t.Caption)
			writeTable(&b, t)
		}
	}
	u.writeDrivers(&b, u.T("Share of the variance of the deaths in case %s (total Sobol index):", u.Quoted(focus.Name)), focus.Drivers)
	if focus.Ratio != nil {
		u.writeDrivers(&b, u.T("The same for its ratio to the reference:"), focus.Ratio.Drivers)
	}
	if flips := u.flipSentences(); flips != nil {
		b.WriteByte('\n')
		writeParagraphs(&b, flips)
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// focus returns the first case that is not the reference, if there is one.
func (u doubt) focus() *results.UncertainCase {
	return &u.Cases[max(slices.IndexFunc(u.Cases, func(c results.UncertainCase) bool { return c.Verdict != results.Reference }), 0)]
}

// chance writes a probability. Samples cannot show that something is certain, so it stops short of 0 and 100 %.
func (u doubt) chance(p float64) string {
	switch one := 1 / float64(u.Samples); p {
	case 0:
		return "<" + u.Percent(one)
	case 1:
		return ">" + strings.TrimPrefix(u.Share(1-one, 1), ">")
	}
	return u.Share(p, 1)
}

// findings returns a sentence on the deaths of the first case, and one for each kind of verdict.
func (u doubt) findings() []string {
	c := u.focus()
	deaths := c.FatalitiesPerYear
	sentences := []string{u.T("In 90 %% of %s samples, case %s has from %s to %s expected deaths a year; a plain run gives %s.",
		u.Count(u.Samples), u.Quoted(c.Name), u.Short(deaths.P05), u.Short(deaths.P95), u.Short(deaths.Nominal))}
	if p := c.ProbabilityWithinReference; p != nil && c.Verdict != results.Reference {
		plain := u.T("In a plain run it is above the reference.")
		if c.Verdict == results.WithinReference {
			plain = u.T("In a plain run it is within the reference.")
		}
		sentences = append(sentences, plain+" "+u.T("The probability that it is within the reference is %s.", u.chance(*p)))
	}
	if i := slices.IndexFunc(c.Categories, func(k results.CategoryChance) bool { return k.Name == c.Category }); i >= 0 {
		sentences = append(sentences, u.T("Its category %s has a probability of %s.", c.Category, u.chance(c.Categories[i].Probability)))
	}
	if len(c.Targets) > 0 {
		worst := c.Targets[0]
		for _, t := range c.Targets {
			if p, q := t.ProbabilityWithinLimit, worst.ProbabilityWithinLimit; p < q || p == q && t.Use.P95 > worst.Use.P95 {
				worst = t
			}
		}
		sentences = append(sentences, u.T("Its least certain target, %s, is within its limit with a probability of %s.",
			u.targetName(worst.Name, worst.Year), u.chance(worst.ProbabilityWithinLimit)))
	}
	return sentences
}

func (u doubt) targetName(name string, year int) string {
	if year == 0 {
		return name
	}
	return u.T("%s in %d", name, year)
}

// cautions returns the sentences without which the findings would mislead.
func (u doubt) cautions() []string {
	var sentences []string
	if len(u.OmittedHazards) > 0 {
		sentences = append(sentences, u.T("All figures leave out the %s risk.", u.Series(u.StoredAll(u.OmittedHazards))))
	}
	if u.DefaultRanges {
		sentences = append(sentences, u.T("The study names no uncertain input, so the method's %d assumed and inferred parameters vary within assumed ranges. Traffic, geometry and published values count as certain.", len(u.Inputs)))
	}
	for _, c := range u.Cases {
		if len(c.Held) > 0 {
			sentences = append(sentences, u.T("Case %s sets %s itself, so that counts as certain there.", u.Quoted(c.Name), u.Series(c.Held)))
		}
	}
	return sentences
}

func (u doubt) verdictSection(d *Document) {
	d.begin(u.T("How sure the verdict is"))
	d.add(block{Lead: strings.Join(u.findings(), " ")})
	d.caution(u.cautions()...)
	d.addTable(u.bandTable())
	deaths := figure.BandPanel{Title: u.T("Expected deaths"), Axis: u.T("Deaths a year")}
	ratios := figure.BandPanel{Title: u.T("Ratio to reference"), Axis: u.T("Within the same sample"), Limit: u.T("reference")}
	var uses []figure.BandPanel
	for _, c := range u.Cases {
		deaths.Bands = append(deaths.Bands, figure.NamedBand{Name: c.Name, Band: c.FatalitiesPerYear})
		if c.Ratio != nil {
			ratios.Bands = append(ratios.Bands, figure.NamedBand{Name: c.Name, Band: c.Ratio.Band})
		}
		for i, t := range c.Targets {
			if i == 0 || t.Year != c.Targets[i-1].Year {
				uses = append(uses, figure.BandPanel{Title: u.targetName(c.Name, t.Year), Axis: u.T("Value over its limit"), Limit: u.T("limit")})
			}
			use := &uses[len(uses)-1]
			use.Bands = append(use.Bands, figure.NamedBand{Name: t.Name, Band: t.Use.Band})
		}
	}
	caption := u.T("Bands on the expected deaths of each case.")
	if ratios.Bands != nil {
		caption += u.T(" A case and the reference share each sample and move together, so their bands may overlap while their ratio stays clear of 1.")
	}
	d.addFigure(figure.Bands(u.Language, u.T("Bands on the expected deaths of each case."), deaths, ratios), caption)
	d.addTable(u.hazardTable())
	d.addTable(u.categoryTable())
	for i := range u.Cases {
		d.addTable(u.targetTable(&u.Cases[i]))
	}
	caption = u.T("Bands on the use that each safety target makes of its limit.")
	d.addFigure(figure.Bands(u.Language, caption, uses...), caption)
}

// withError returns the cell of a figure, with its standard error beneath it.
func (u doubt) withError(text string, standardError float64) cell {
	if standardError == 0 {
		return cell{Text: text}
	}
	return cell{Text: text, Notes: []string{"± " + u.roughly(standardError)}}
}

// roughly writes an error to two significant digits.
func (u doubt) roughly(x float64) string {
	return u.Number(strings.Replace(strconv.FormatFloat(x, 'g', 2, 64), "e-0", "e-", 1))
}

// addBands adds the columns of a band for each row.
func (u doubt) addBands(t *table, group string, bands []results.Band) {
	var all []float64
	for _, b := range bands {
		all = append(all, b.Nominal, b.Mean, b.P05, b.P50, b.P95)
	}
	format := u.Column(all)
	for k, title := range []string{u.T("Plain run"), u.T("Mean"), "5 %", "50 %", "95 %"} {
		cells := make([]cell, len(bands))
		for i, b := range bands {
			value := [...]float64{b.Nominal, b.Mean, b.P05, b.P50, b.P95}[k]
			cells[i] = u.withError(format(value), [...]float64{0, b.Error.Mean, b.Error.P05, b.Error.P50, b.Error.P95}[k])
		}
		t.addColumn(group, column{title, kindNumber}, cells)
	}
}

// namedRows returns a table whose first column holds some names.
func namedRows(caption, title string, k kind, names []cell) *table {
	t := &table{Caption: caption, Rows: make([]row, len(names))}
	t.addColumn("", column{title, k}, names)
	return t
}

func (u doubt) bandTable() *table {
	var names, within, errs []cell
	var bands []results.Band
	for _, c := range u.Cases {
		names, bands = append(names, cell{Text: c.Name}), append(bands, c.FatalitiesPerYear)
		switch p, e := c.ProbabilityWithinReference, c.ProbabilityWithinReferenceError; {
		case p == nil || e == nil || c.Verdict == results.Reference:
			within, errs = append(within, cell{Text: number.None}), append(errs, cell{Text: number.None})
		default:
			within, errs = append(within, cell{Text: u.chance(*p)}), append(errs, cell{Text: u.Percent(*e)})
		}
	}
	t := namedRows(u.T("Expected deaths over all samples. Beneath each figure is its standard error."), u.T("Case"), kindName, names)
	u.addBands(t, u.T("Deaths a year"), bands)
	if u.focus().Verdict != "" && len(u.Cases) > 1 {
		t.addColumn(u.T("Within the reference"), column{u.T("Probability"), kindNumber}, within)
		t.addColumn(u.T("Within the reference"), column{u.T("Error"), kindNumber}, errs)
	}
	for i, c := range u.Cases {
		t.Rows[i].Reference = c.Verdict == results.Reference
	}
	return t
}

func (u doubt) hazardTable() *table {
	c := u.focus()
	if len(c.Hazards) < 2 {
		return &table{}
	}
	var names []cell
	var bands []results.Band
	for _, h := range c.Hazards {
		names, bands = append(names, cell{Text: u.Label(h.Name)}), append(bands, h.FatalitiesPerYear)
	}
	t := namedRows(u.T("Expected deaths of case %s by hazard. Percentiles do not add up to those of the total.", u.Quoted(c.Name)), u.T("Hazard"), kindText, names)
	u.addBands(t, u.T("Deaths a year"), bands)
	return t
}

func (u doubt) chanceCell(p, standardError float64) cell {
	return cell{Text: u.chance(p), Notes: []string{"± " + u.Percent(standardError)}}
}

func (u doubt) categoryTable() *table {
	var names, plain []cell
	categories := u.focus().Categories
	chances := make([][]cell, len(categories))
	for _, c := range u.Cases {
		if len(categories) == 0 || len(c.Categories) != len(categories) {
			continue
		}
		names, plain = append(names, cell{Text: c.Name}), append(plain, cell{Text: c.Category})
		for k, chance := range c.Categories {
			chances[k] = append(chances[k], u.chanceCell(chance.Probability, chance.Error))
		}
	}
	t := namedRows(u.T("Probability of each category for dangerous goods."), u.T("Case"), kindName, names)
	t.addColumn("", column{u.T("Plain run"), kindText}, plain)
	for k, category := range categories {
		t.addColumn(u.T("Probability of the category"), column{category.Name, kindNumber}, chances[k])
	}
	return t
}

func (u doubt) targetTable(c *results.UncertainCase) *table {
	var names, years, chances []cell
	var bands []results.Band
	for _, target := range c.Targets {
		names, years = append(names, cell{Text: target.Name}), append(years, cell{Text: strconv.Itoa(target.Year)})
		bands, chances = append(bands, target.Use.Band), append(chances, u.chanceCell(target.ProbabilityWithinLimit, target.ProbabilityWithinLimitError))
	}
	t := namedRows(u.T("Each safety target of case %s that has a limit.", u.Quoted(c.Name)), u.T("Target"), kindCode, names)
	if len(c.Targets) > 0 && c.Targets[0].Year != 0 {
		t.addColumn("", column{u.T("Year"), kindText}, years)
	}
	u.addBands(t, u.T("Value over its limit"), bands)
	t.addColumn("", column{u.T("Within limit"), kindNumber}, chances)
	return t
}

func (u doubt) curveSection(d *Document) {
	drawing := figure.FNBands(u.Language, u.Cases)
	if drawing == nil {
		return
	}
	d.begin(u.T("Bands on the F-N curves"))
	d.addFigure(drawing, u.T("Each band holds for one N at a time, and lines join the N that were worked out. Its edges are no curve of any one sample."))
	c := u.focus()
	var names []cell
	var bands []results.Band
	for _, b := range c.FN {
		if slices.Contains([]int{1, 3, 10, 30, 100, 300, 1000}, b.N) && b.P95 > 1e-12 {
			names, bands = append(names, cell{Text: u.Count(b.N)}), append(bands, b.Band)
		}
	}
	t := namedRows(u.T("Points of the F-N curve of case %s.", u.Quoted(c.Name)), u.T("Deaths N"), kindNumber, names)
	u.addBands(t, u.T("Frequency of N or more deaths (a year)"), bands)
	d.addTable(t)
}
