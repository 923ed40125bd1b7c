package report

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/lang/number"
	"example.com/tunnelrisk/internal/report/figure"
	"example.com/tunnelrisk/internal/results"
)

// The terminal shows all of a short front, and of a longer one the steps that take away this part of the deaths.
const (
	shortFront = 20
	mainStep   = 0.01
)

// choice words the results of a search for measures.
type choice struct {
	lang.Language
	*results.Optimization
}

// Optimization puts together the report of a search for measures.
func Optimization(r *results.Optimization, l lang.Language) (*Document, error) {
	if len(r.Front) == 0 {
		return nil, errors.New("the results hold no set of measures to report")
	}
	d, c := newDocument(l, l.T("Choice of measures"), r.Title, r.Program.Version, r.InputSHA256), choice{l, r}
	d.begin(l.T("The cheapest sufficient measures"))
	d.add(block{Lead: c.finding()})
	if r.BestProven {
		d.say(c.bestProof())
	}
	d.caution(c.cautions()...)
	c.frontSection(d)
	c.measureSection(d)
	c.searchSection(d)
	return d, nil
}

// OptimizationTable writes the findings for a terminal: the best set, what is proven, and the front.
func OptimizationTable(w io.Writer, r *results.Optimization, l lang.Language) error {
	var b strings.Builder
	c := choice{l, r}
	if writeParagraph(&b, c.finding()); r.BestProven {
		writeParagraph(&b, c.bestProof())
	}
	writeParagraphs(&b, c.cautions())
	b.WriteByte('\n')
	t := c.frontTable(true)
	writeTable(&b, t)
	if b.WriteByte('\n'); len(t.Rows) < len(r.Front) {
		writeParagraph(&b, l.T("These are the main steps. The page lists all %d sets on the front.", len(r.Front)))
	}
	writeParagraph(&b, c.frontProof()+" "+c.counts())
	_, err := io.WriteString(w, b.String())
	return err
}

func (c choice) criterion() string {
	var parts []string
	if deaths := c.Criterion.Reference; deaths != nil {
		parts = append(parts, c.T("at most the reference tunnel's %s expected deaths a year", c.Short(*deaths)))
	}
	if c.Criterion.Category != "" {
		parts = append(parts, c.T("no stricter category than %s", c.Criterion.Category))
	}
	if c.Criterion.Limits {
		parts = append(parts, c.T("every limit kept in every year"))
	}
	return c.T("The criterion is: %s.", c.Series(parts))
}

func (c choice) finding() string {
	var sentence string
	switch best := c.Best; {
	case best == nil && c.BestProven:
		sentence = c.T("No set of these measures meets the criterion.")
	case best == nil:
		sentence = c.T("No set of measures was found that meets the criterion.")
	case len(best.Measures) == 0:
		sentence = c.T("The criterion is met without any further measure, with %s expected deaths a year.", c.deaths(best))
	case c.BestProven:
		sentence = c.T("The cheapest sufficient set is %s, at %s EUR a year. It leaves %s expected deaths a year, from %s.",
			c.setName(best), c.Money(best.AnnualCost), c.deaths(best), c.deaths(&c.Without))
	default:
		sentence = c.T("The cheapest sufficient set that was found is %s, at %s EUR a year. It leaves %s expected deaths a year, from %s.",
			c.setName(best), c.Money(best.AnnualCost), c.deaths(best), c.deaths(&c.Without))
	}
	return sentence + " " + c.criterion()
}

func (c choice) deaths(s *results.MeasureSet) string {
	if c.Criterion.Reference != nil {
		return c.Beside(s.FatalitiesPerYear, *c.Criterion.Reference)
	}
	return c.Short(s.FatalitiesPerYear)
}

// precise writes deaths with the digits that tell neighbours on the front apart.
func (c choice) precise(deaths float64) string { return c.Number(fmt.Sprintf("%#.5g", deaths)) }

func (c choice) setName(s *results.MeasureSet) string {
	if len(s.Measures) == 0 {
		return c.T("no measure")
	}
	return strings.Join(s.Measures, " + ")
}

func (c choice) bestProof() string {
	if c.Best == nil {
		return c.T("This is proven: every set was computed, or fails even without the harm that has to be simulated.")
	}
	return c.T("This is proven: every cheaper set was computed, or fails even without the harm that has to be simulated.")
}

func (c choice) frontProof() string {
	if c.FrontProven {
		return c.T("The front is proven.")
	}
	return c.T("The front is only the best found: a set that was not computed may belong on it.")
}

// cautions returns the sentences without which the finding would mislead.
func (c choice) cautions() []string {
	var sentences []string
	if !c.BestProven {
		sentences = append(sentences, c.T("This is not proven: a set that was not computed may do better. A larger --effort, or --exhaustive, searches further."))
	}
	if c.Case != "" {
		sentences = append(sentences, c.T("The measures are added to case %s. What that case has already is not in the costs.", c.Quoted(c.Case)))
	}
	if len(c.OmittedHazards) > 0 {
		sentences = append(sentences, c.T("All figures leave out the %s risk.", c.Series(c.StoredAll(c.OmittedHazards))))
	}
	if len(c.LeftOut) > 0 {
		sentences = append(sentences, c.T("Left out, for lack of a cost or of a measure that they require: %s.", c.Series(c.LeftOut)))
	}
	return sentences
}

func (c choice) counts() string {
	s := c.Search
	text := c.T("Sets computed in full: %s; ruled out by a bound: %s; left open: %s.", c.Count(s.Computed), c.Count(s.RuledOut), c.Count(s.Open))
	if s.Invalid > 0 {
		text += " " + c.T("Sets that make the study invalid: %s.", c.Count(s.Invalid))
	}
	if !s.AllListed {
		text += " " + c.T("There are too many sets to list, so others were not looked at.")
	}
	return text
}

func (c choice) frontSection(d *Document) {
	d.begin(c.T("Cost against risk"))
	d.say(c.T("The front holds each set that has fewer expected deaths than any other that costs no more. The full model has computed each.") + " " + c.frontProof())
	d.addFigure(figure.Front(c.Language, c.Optimization, 0), c.T("The computed sets, with the numbers of the table. The vertical axis need not start at 0."))
	// Where the first steps dwarf the others, those get a chart of their own.
	last := c.Front[len(c.Front)-1].FatalitiesPerYear
	from := slices.IndexFunc(c.Front, func(s results.MeasureSet) bool {
		return s.FatalitiesPerYear-last < 0.2*(c.Front[0].FatalitiesPerYear-last)
	})
	if from > 0 && len(c.Front)-from > 2 {
		d.addFigure(figure.Front(c.Language, c.Optimization, from), c.T("The front from set %d on, enlarged.", from+1))
	}
	if c.Criterion.Category != "" || c.Criterion.Limits {
		d.addFigure(figure.FrontUse(c.Language, c.Optimization),
			c.T("The same sets against the criterion. It is not one of expected deaths alone, so the cheapest sufficient set need not be on the front."))
	}
	d.addTable(c.frontTable(false))
}

// frontTable has a row for each set on the front, and one for the best if that is not among them.
// A brief one has only the main steps of a long front.
func (c choice) frontTable(brief bool) *table {
	sets := slices.Clone(c.Front)
	isBest := func(s results.MeasureSet) bool { return c.Best != nil && slices.Equal(s.Measures, c.Best.Measures) }
	if c.Best != nil && !slices.ContainsFunc(sets, isBest) {
		sets = append(sets, *c.Best)
	}
	var shown []int
	for i, s := range sets {
		if !brief || len(sets) <= shortFront || i == 0 || i >= len(c.Front)-1 || isBest(s) || s.FatalitiesPerYear < (1-mainStep)*sets[shown[len(shown)-1]].FatalitiesPerYear {
			shown = append(shown, i)
		}
	}
	t := newListTable(c.Language, c.T("The front, by rising cost. The cost of a life saved is that of the step from the set before."), shown)
	for k, i := range shown {
		t.Rows[k].Reference = isBest(sets[i])
	}
	t.texts("", c.T("Set##of measures"), kindNumber, func(i int) string {
		if i >= len(c.Front) {
			return number.None
		}
		return strconv.Itoa(i + 1)
	})
	t.texts("", c.T("Measures"), kindText, func(i int) string {
		if name := c.setName(&sets[i]); !brief || len(name) <= widestCell {
			return name
		}
		return c.afterEarlier(shown[:slices.Index(shown, i)], sets[i])
	})
	t.texts(c.T("Annual cost"), "(EUR)", kindNumber, func(i int) string { return c.Money(sets[i].AnnualCost) })
	t.texts(c.T("Deaths"), c.T("a year"), kindNumber, func(i int) string { return c.precise(sets[i].FatalitiesPerYear) })
	t.texts(c.T("Criterion"), c.T("Ratio"), kindNumber, func(i int) string { return c.Ratio(sets[i].Use, 1) })
	if c.Criterion.Category != "" {
		t.texts(c.T("Criterion"), c.T("Category"), kindName, func(i int) string { return sets[i].Category })
	}
	if c.Criterion.Limits && !brief {
		t.texts(c.T("Criterion"), c.T("Tightest limit"), kindCode, func(i int) string { return sets[i].Target })
	}
	t.texts(c.T("Criterion"), c.T("Met"), kindName, func(i int) string {
		switch {
		case isBest(sets[i]):
			return c.T("yes, cheapest")
		case sets[i].Sufficient:
			return c.T("yes")
		}
		return c.T("no")
	})
	if !brief {
		t.texts(c.T("A life saved"), c.T("(million EUR)"), kindNumber, func(i int) string {
			if i == 0 || i >= len(c.Front) {
				return number.None
			}
			return c.Money((sets[i].AnnualCost - sets[i-1].AnnualCost) / (sets[i-1].FatalitiesPerYear - sets[i].FatalitiesPerYear) / 1e6)
		})
	}
	return t.table
}

// afterEarlier names a set by the largest that it holds of some on the front, and the rest.
func (c choice) afterEarlier(earlier []int, s results.MeasureSet) string {
	name, fewest := c.setName(&s), len(s.Measures)-1
	for _, i := range earlier {
		e := c.Front[i]
		rest := slices.DeleteFunc(slices.Clone(s.Measures), func(m string) bool { return slices.Contains(e.Measures, m) })
		if len(rest) == len(s.Measures)-len(e.Measures) && len(rest) < fewest {
			name, fewest = c.T("set %d + %s", i+1, strings.Join(rest, " + ")), len(rest)
		}
	}
	return name
}

func (c choice) measureSection(d *Document) {
	d.begin(c.T("The measures to choose from"))
	t := &table{
		Caption: c.T("The annual cost is the investment, spread over its life at a discount rate of %s %%, plus the running cost. That of a set is the sum over its measures.", c.Plain(100*c.DiscountRate)),
		Columns: []column{{c.T("Measure"), kindName}, {c.T("Changes"), kindText}, {c.T("Annual cost (EUR)"), kindNumber}, {c.T("Deaths a year with it alone"), kindNumber}},
	}
	computed := slices.Concat(c.Front, c.Others)
	for _, m := range c.Measures {
		name, alone := cell{Text: m.Name}, number.None
		changes := cell{Text: strings.Join(m.Changes, "; ")}
		if m.Title != "" {
			name.Notes = []string{m.Title}
		}
		if len(m.Excludes) > 0 {
			changes.Notes = append(changes.Notes, c.T("Excludes %s", c.Series(m.Excludes)))
		}
		for _, anyOf := range m.Requires {
			changes.Notes = append(changes.Notes, c.T("Requires %s", strings.Join(anyOf, " / ")))
		}
		if i := slices.IndexFunc(computed, func(s results.MeasureSet) bool { return slices.Equal(s.Measures, []string{m.Name}) }); i >= 0 {
			alone = c.precise(computed[i].FatalitiesPerYear)
		}
		t.Rows = append(t.Rows, row{Cells: []cell{name, changes, {Text: c.Money(m.AnnualCost)}, {Text: alone}}})
	}
	d.addTable(t)
}

func (c choice) searchSection(d *Document) {
	d.begin(c.T("How the sets were searched"))
	d.say(c.T("Nothing is assumed of how measures act together. The harm that needs no simulation, such as that of collisions, is a lower bound on the risk of a set, and only that bound rules a set out. A fit to the sets computed so far decides only which to compute next."))
	d.say(c.counts())
	d.say(c.T("A proof holds for the model and its inputs as they stand. Sets whose risks differ by a few per cent are equal within its accuracy."))
	if len(c.Overrides) > 0 {
		d.say(c.T("The study was changed by: %s.", strings.Join(c.Overrides, "; ")))
	}
	d.addWarnings(c.Warnings)
}
