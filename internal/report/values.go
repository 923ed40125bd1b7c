package report

import (
	"slices"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/results"
)

// origins explains the marks of origin, from the firmest to the least firm.
var origins = []struct {
	name    string
	meaning lang.Phrase
}{
	{"study", lang.Mark("Given in the study file or on the command line.")},
	{"published", lang.Mark("Stated in a published report on the method.")},
	{"literature", lang.Mark("Taken from the wider literature.")},
	{"inferred", lang.Mark("Worked back from published results or measurements.")},
	{"assumed", lang.Mark("A choice with no source that confirms it. Check it for this tunnel.")},
}

func valuesSection(d *Document, s *compare.Study) {
	d.begin(s.T("Inputs and parameters"))
	d.say(s.T("The values are those of the study without any measure, unless cases are named. Each is marked with its origin."))
	d.addTable(originsTable(s))
	inputs := valuesTable(s, s.T("Inputs."), s.Inputs)
	// A list of more than about four pages would stand between the reader and the results.
	long := len(inputs.Rows) > 130
	if long {
		d.say(s.T("The inputs follow in a list of their own, as do the parameters."))
	} else {
		d.addTable(inputs)
	}
	d.addTable(derivedTable(s))

	d.chapter = inAppendix
	if long {
		d.begin(s.T("List of inputs"))
		d.addTable(inputs)
	}
	if len(s.Parameters) > 0 {
		d.begin(s.T("Parameters of the method"))
		d.addTable(valuesTable(s, s.T("Parameters of the method. A study overrides them under “parameters”."), s.Parameters))
	}
}

func changesSection(d *Document, s *compare.Study) {
	d.begin(s.T("What each case changes"))
	d.addTable(changesTable(s))
}

func originsTable(s *compare.Study) *table {
	t := &table{
		Caption: s.T("Origins, and how many values have each."),
		Columns: []column{{s.T("Origin"), kindOrigin}, {s.T("Meaning"), kindText}, {s.T("Inputs"), kindNumber}, {s.T("Parameters"), kindNumber}},
	}
	derived := derivedValues(s)
	if len(derived) > 0 {
		t.Columns = append(t.Columns, column{s.T("Worked out"), kindNumber})
	}
	for _, origin := range origins {
		count := func(values []results.Value) string {
			n := 0
			for _, v := range values {
				if v.Origin == origin.name {
					n++
				}
			}
			return s.Count(n)
		}
		t.addRow([]string{s.Stored(origin.name), s.Of(origin.meaning), count(s.Inputs), count(s.Parameters), count(derived)}[:len(t.Columns)]...)
		t.Rows[len(t.Rows)-1].Cells[0].Mark = origin.name
	}
	return t
}

func valuesTable(s *compare.Study, caption string, values []results.Value) *table {
	t := &table{Caption: caption, Columns: []column{{s.T("Key"), kindCode}, {s.T("Value"), kindValue}, {s.T("Origin"), kindOrigin}}}
	explained := slices.ContainsFunc(values, func(v results.Value) bool { return v.Meaning != "" || v.Source != "" })
	if explained {
		t.Columns = append(t.Columns, column{s.T("Meaning and source"), kindText})
	}
	for _, v := range values {
		cells := []cell{{Text: v.Key}, {Text: typeset(s.Language, v.Value)}, {Text: s.Stored(v.Origin), Mark: v.Origin}, {Text: s.Stored(v.Meaning)}}
		if v.Source != "" {
			cells[3].Notes = []string{s.T("Source: %s", s.Stored(v.Source))}
		}
		t.Rows = append(t.Rows, row{Cells: cells[:len(t.Columns)]})
	}
	return t
}

// derivedValues returns the distinct values that the method worked out, with those of one key together.
func derivedValues(s *compare.Study) []results.Value {
	var keys []string
	var values []results.Value
	for i := range s.Cases {
		for _, v := range s.Cases[i].Derived {
			keys, values = distinct.Append(keys, v.Key), distinct.Append(values, v)
		}
	}
	slices.SortStableFunc(values, func(a, b results.Value) int { return slices.Index(keys, a.Key) - slices.Index(keys, b.Key) })
	return values
}

// derivedTable lists what the method worked out. Cases that agree on a value share its row.
func derivedTable(s *compare.Study) *table {
	values := derivedValues(s)
	t := valuesTable(s, s.T("Values that the method worked out, and beneath each the cases that have it."), values)
	for i, v := range values {
		has := func(c *results.Case) bool { return slices.Contains(c.Derived, v) }
		cases := s.T("every case")
		if slices.ContainsFunc(s.Cases, func(c results.Case) bool { return !has(&c) }) {
			cases = casesWhere(s, has)
		}
		t.Rows[i].Cells[1].Notes = []string{cases}
	}
	return t
}

func changesTable(s *compare.Study) *table {
	study := map[string]string{}
	for _, v := range s.Inputs {
		study[v.Key] = typeset(s.Language, v.Value)
	}
	for _, v := range s.Parameters {
		study["parameters."+v.Key] = typeset(s.Language, v.Value)
	}
	t := &table{
		Caption: s.T("The values that each case sets differently from the study."),
		Columns: []column{{s.T("Case"), kindName}, {s.T("Key"), kindCode}, {s.T("In the study"), kindText}, {s.T("In this case"), kindText}},
	}
	for i := range s.Cases {
		c := &s.Cases[i]
		name := cell{Text: c.Name}
		if c.Title != "" {
			name.Notes = []string{c.Title}
		}
		if len(c.Changed) == 0 || c == s.Reference {
			change := s.T("as in the study")
			if c == s.Reference {
				change = s.T("no departures from the guideline")
			}
			t.Rows = append(t.Rows, row{Reference: c == s.Reference, Cells: []cell{name, {}, {}, {Text: change}}})
			name.Notes = nil
		}
		for _, v := range c.Changed {
			before, given := study[v.Key]
			if !given {
				before = s.T("not set")
			}
			t.Rows = append(t.Rows, row{Reference: c == s.Reference, Cells: []cell{name, {Text: v.Key}, {Text: before}, {Text: typeset(s.Language, v.Value)}}})
			name.Notes = nil
		}
	}
	return t
}
