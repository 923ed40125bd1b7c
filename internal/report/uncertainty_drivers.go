package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/chart"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

const (
	// shownDrivers is the most inputs that a chart shows, and leastShare the least index that is worth showing.
	shownDrivers = 8
	leastShare   = 0.0005
)

// mainDrivers returns the first drivers, as far as they matter.
func mainDrivers(drivers []results.Driver, most int) []results.Driver {
	return slices.DeleteFunc(slices.Clone(drivers[:min(len(drivers), most)]), func(d results.Driver) bool { return d.Total < leastShare })
}

func (u doubt) writeDrivers(b *strings.Builder, title string, drivers []results.Driver) {
	if drivers = mainDrivers(drivers, 5); len(drivers) == 0 {
		return
	}
	b.WriteByte('\n')
	writeParagraph(b, title)
	for _, d := range drivers {
		fmt.Fprintf(b, "  %s ± %s  %s\n", u.index(d.Total), u.index(d.TotalError), lang.Printable(d.Name))
	}
}

func (u doubt) index(x float64) string { return u.Fixed(x, 3) }

func (u doubt) driverSection(d *Document) {
	d.begin(u.T("What drives the results"))
	d.say(u.T("A first-order Sobol index is the share of the variance that would go, on average, if that input alone were known. A total index adds its interactions with the others. The tornado moves one input at a time, with all others as in the study. Thin lines span two standard errors to each side."))
	for i := range u.Cases {
		c := &u.Cases[i]
		var plots []chart.Plot
		sobol := func(title string, s results.Sensitivity) {
			if drivers := mainDrivers(s.Drivers, shownDrivers); len(drivers) > 0 {
				plots = append(plots, figure.SobolPlot(u.Language, title, drivers))
			}
		}
		sobol(u.T("Sobol indices of the deaths"), c.Sensitivity)
		nominal := c.FatalitiesPerYear.Nominal
		swings := slices.DeleteFunc(slices.Clone(c.Tornado[:min(len(c.Tornado), shownDrivers)]), func(s results.Swing) bool {
			return max(s.AtP05, s.AtP95, nominal)-min(s.AtP05, s.AtP95, nominal) <= 1e-9*nominal
		})
		if len(swings) > 0 {
			plots = append(plots, figure.TornadoPlot(u.Language, u.T("Tornado"), nominal, swings))
		}
		if c.Ratio != nil {
			sobol(u.T("Sobol indices of the ratio to the reference"), c.Ratio.Sensitivity)
		}
		for _, t := range c.Targets {
			// A later year has nearly the drivers of the first.
			if t.Year == c.Targets[0].Year && c == u.focus() {
				sobol(u.targetName(t.Name, t.Year), t.Use.Sensitivity)
			}
		}
		d.add(block{Heading: u.T("Case %s", u.Quoted(c.Name))})
		if plots == nil {
			d.say(u.T("No input changes the results of this case."))
			continue
		}
		caption := u.T("The inputs that matter most in case %s. Of the variance of its deaths, %s could be put down to no input.", u.Quoted(c.Name), u.Percent(c.Unexplained))
		d.addFigure(figure.SideBySide(u.Language, caption, plots...), caption)
		if c == u.focus() {
			d.addTable(u.driverTable(c))
		}
	}
}

// driverTable has a row for each of the inputs with the widest swings or the greatest indices.
func (u doubt) driverTable(c *results.UncertainCase) *table {
	var names, first, total, low, high []cell
	for k, d := range c.Drivers {
		i := slices.IndexFunc(c.Tornado, func(s results.Swing) bool { return s.Name == d.Name })
		if i < 0 || i >= shownDrivers && (k >= shownDrivers || d.Total < leastShare) {
			continue
		}
		s := c.Tornado[i]
		names = append(names, cell{Text: d.Name})
		first, total = append(first, u.withError(u.index(d.FirstOrder), d.FirstOrderError)), append(total, u.withError(u.index(d.Total), d.TotalError))
		low, high = append(low, u.withError(u.Short(s.AtP05), s.AtP05Error)), append(high, u.withError(u.Short(s.AtP95), s.AtP95Error))
	}
	t := namedRows(u.T("The drivers of the deaths in case %s, with their standard errors.", u.Quoted(c.Name)), u.T("Input"), kindCode, names)
	t.addColumn(u.T("Sobol index"), column{u.T("First order"), kindNumber}, first)
	t.addColumn(u.T("Sobol index"), column{u.T("Total##index"), kindNumber}, total)
	t.addColumn(u.T("Deaths a year, input at"), column{"5 %", kindNumber}, low)
	t.addColumn(u.T("Deaths a year, input at"), column{"95 %", kindNumber}, high)
	return t
}

// judged words what a part of a verdict has become.
func (u doubt) judged(j results.Judgement) string {
	switch j.Is {
	case results.WithinReference:
		return u.T("is within the reference")
	case results.AboveReference:
		return u.T("is above the reference")
	case results.WithinLimits:
		return u.T("keeps the limit of %s", u.targetName(j.Of, j.Year))
	case results.AboveLimits:
		return u.T("exceeds the limit of %s", u.targetName(j.Of, j.Year))
	}
	return u.T("has category %s", j.Is)
}

func (u doubt) flipSentences() []string {
	var sentences []string
	for _, c := range u.Cases {
		for _, f := range c.Flips {
			if f.Below == nil && f.Above == nil {
				sentences = append(sentences, u.T("Case %s keeps its verdict at every value of %s that was tried, from %s to %s.",
					u.Quoted(c.Name), f.Name, u.Number(f.Lowest), u.Number(f.Highest)))
			}
			for _, flip := range []*results.Flip{f.Below, f.Above} {
				if flip == nil {
					continue
				}
				var parts []string
				for _, j := range flip.To {
					parts = append(parts, u.judged(j))
				}
				sentences = append(sentences, u.T("Case %s %s once %s goes from %s to %s; at %s its verdict still holds.",
					u.Quoted(c.Name), u.Series(parts), f.Name, u.Number(f.Nominal), u.Number(flip.Value), u.Number(flip.Holds)))
			}
		}
	}
	return sentences
}

func (u doubt) flipSection(d *Document) {
	if sentences := u.flipSentences(); sentences != nil {
		d.begin(u.T("Where the verdict flips"))
		d.add(block{List: sentences})
		d.say(u.T("One input moves, in the reference too, and all others are as in the study. Each value was computed with the whole tree. The search steps outward, and can miss a verdict that flips and flips back between two steps."))
	}
}

func (u doubt) inputSection(d *Document) {
	d.begin(u.T("Uncertain inputs"))
	t := &table{
		Caption: u.T("The distributions, which are independent of each other. The origin is that of the distribution."),
		Columns: []column{
			{u.T("Input"), kindCode}, {u.T("In the study"), kindNumber}, {"5 %", kindNumber}, {"95 %", kindNumber},
			{u.T("Origin"), kindOrigin}, {u.T("Distribution"), kindText},
		},
	}
	for _, in := range u.Inputs {
		t.addRow(in.Name, cmp.Or(u.Number(in.Nominal), number.None), u.Number(in.P05), u.Number(in.P95), u.Stored(in.Origin), in.Distribution)
		cells := t.Rows[len(t.Rows)-1].Cells
		if cells[4].Mark = in.Origin; in.Source != "" {
			cells[5].Notes = []string{u.Stored(in.Source)}
		}
	}
	d.addTable(t)
}

func (u doubt) methodSection(d *Document) {
	d.begin(u.T("Method and limits"))
	facts := []fact{{u.T("Method"), u.Method}, {u.T("Samples"), u.Count(u.Samples)}, {u.T("Seed"), fmt.Sprint(u.Seed)}}
	if len(u.Overrides) > 0 {
		facts = append(facts, fact{u.T("Set for this run"), strings.Join(u.Overrides, "; ")})
	}
	d.add(block{Facts: facts})
	d.say(u.T("The samples are a scrambled Sobol sequence. Each goes through the model of a plain run, in every case alike. The Sobol indices are those of a sparse polynomial expansion that is fitted to the samples."))
	if c := u.focus(); c.FatalitiesPerYear.Noise > 0 {
		d.say(u.T("Some inputs change the simulations or their tolls. Each sample therefore computes a part of its event trees, drawn by importance and weighted so that its sums are unbiased. In case %s that adds a noise of %s to the deaths of one sample. The standard errors include it.",
			u.Quoted(c.Name), u.Percent(c.FatalitiesPerYear.Noise/c.FatalitiesPerYear.Mean)))
	}
	d.say(u.T("The bands hold only what the distributions hold. They leave out the error of the model itself, and of every input that counts as certain."))
	d.addWarnings(u.Warnings)
}
