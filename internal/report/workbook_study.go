package report

import (
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/report/compare"
	"example.com/tunnelrisk/internal/report/xlsx"
	"example.com/tunnelrisk/internal/results"
)

func textColumnOf(title string, width float64) xlsx.Column {
	return xlsx.Column{Title: title, Width: width, Style: xlsx.Wrapped}
}

func figureColumnOf(title string) xlsx.Column {
	return xlsx.Column{Title: title, Width: 19, Style: xlsx.Scientific}
}

// riskColumns are those of a case and a hazard, some more, and then the risk.
func (b *workbook) riskColumns(between ...xlsx.Column) []xlsx.Column {
	return slices.Concat([]xlsx.Column{textColumnOf(b.T("Case"), 18), textColumnOf(b.T("Hazard"), 22)}, between, []xlsx.Column{
		figureColumnOf(b.T("Frequency (1/a)")), figureColumnOf(b.T("Deaths (1/a)")), figureColumnOf(b.T("Injuries (1/a)")),
	})
}

// hazards visits each hazard of each case, with its name in the report's language.
func (b *workbook) hazards(visit func(c *results.Case, h *results.Hazard, name string)) {
	for i := range b.study.Cases {
		c := &b.study.Cases[i]
		for j := range c.Hazards {
			visit(c, &c.Hazards[j], b.Stored(c.Hazards[j].Name))
		}
	}
}

func (b *workbook) studySheets() error {
	b.valueSheets()
	b.totals()
	b.parts()
	b.places()
	b.curves()
	return b.further()
}

func (b *workbook) totals() {
	sheet := b.sheet(b.T("Results"), b.T("The risk of each case in the whole tunnel, by hazard and in total."),
		append(b.riskColumns(), xlsx.Column{Title: b.T("Deaths over the reference's"), Width: 20, Style: xlsx.TwoDecimals}, textColumnOf(b.T("Verdict"), 16))...)
	for i := range b.study.Cases {
		c := &b.study.Cases[i]
		for _, scope := range b.study.Scopes() {
			risk := scope.Of(c)
			if risk == nil {
				continue
			}
			var frequency, ratio, verdict any
			if reference := scope.Of(b.study.Reference); reference != nil && reference.FatalitiesPerYear > 0 {
				ratio = risk.FatalitiesPerYear / reference.FatalitiesPerYear
			}
			if !scope.Total {
				frequency = compare.Hazard(c, scope.Name).FrequencyPerYear
			} else if c.Verdict != "" {
				verdict = standing(b.Language, c.Verdict).Text
			}
			sheet.Add(c.Name, b.Stored(scope.Name), frequency, risk.FatalitiesPerYear, risk.InjuriesPerYear, ratio, verdict)
		}
	}
}

func (b *workbook) parts() {
	sheet := b.sheet(b.T("Event trees"), b.T("The sums through each answer of each question. The answers of one question sum to their hazard."),
		b.riskColumns(textColumnOf(b.T("Question"), 24), textColumnOf(b.T("Answer"), 28))...)
	b.hazards(func(c *results.Case, h *results.Hazard, name string) {
		questions := h.Tree
		if !slices.ContainsFunc(questions, func(q results.Question) bool { return q.Name == "cause" }) {
			questions = append([]results.Question{{Name: "cause", Answers: h.ByCause}}, questions...)
		}
		for _, q := range questions {
			for _, a := range q.Answers {
				sheet.Add(c.Name, name, b.Stored(q.Name), b.Stored(a.Name), a.FrequencyPerYear, a.FatalitiesPerYear, a.InjuriesPerYear)
			}
		}
	})
}

func (b *workbook) places() {
	sheet := b.sheet(b.T("Places"), b.T("The risk by the place of the event. The stretches sum to their hazard."),
		b.riskColumns(textColumnOf(b.T("Tube"), 14), xlsx.Column{Title: b.T("From (m)"), Width: 12, Style: xlsx.TwoDecimals},
			xlsx.Column{Title: b.T("To (m)"), Width: 12, Style: xlsx.TwoDecimals})...)
	b.hazards(func(c *results.Case, h *results.Hazard, name string) {
		for _, p := range h.ByPlace {
			sheet.Add(c.Name, name, p.Tube, p.FromM, p.ToM, p.FrequencyPerYear, p.FatalitiesPerYear, p.InjuriesPerYear)
		}
	})
}

func (b *workbook) curves() {
	sheet := b.sheet(b.T("F-N curves"), b.T("The frequency of N or more deaths. The frequencies of a curve sum to its expected deaths."),
		textColumnOf(b.T("Case"), 18), textColumnOf(b.T("Hazard"), 22), xlsx.Column{Title: b.T("Deaths N"), Width: 18}, figureColumnOf(b.T("Frequency (1/a)")))
	for i := range b.study.Cases {
		c := &b.study.Cases[i]
		for _, scope := range b.study.Scopes() {
			if risk, name := scope.Of(c), b.Stored(scope.Name); risk != nil {
				for _, p := range risk.FN {
					sheet.Add(c.Name, name, p[0], p[1])
				}
			}
		}
	}
}

// unlisted holds the keys of results.json that further leaves out: what other sheets hold, curves and drawings, and what is no result.
var unlisted = []string{"format", "work", "fn", "closure_fn", "by_place", "tree", "top_end_states", "by_cause", "tubes", "zones"}

// further lists the other figures of the results, with all their digits.
func (b *workbook) further() error {
	sheet := b.sheet(b.T("All figures"), b.T("The other figures of the results with all their digits, under their keys in results.json, which end in their units."),
		textColumnOf(b.T("Key"), 110), xlsx.Column{Title: b.T("Value"), Width: 22})
	var list func(path string, value any)
	list = func(path string, value any) {
		switch v := value.(type) {
		case float64:
			sheet.Add(path, v)
		case map[string]any:
			for _, key := range slices.Sorted(maps.Keys(v)) {
				if !slices.Contains(unlisted, key) {
					list(strings.TrimPrefix(path+"."+key, "."), v[key])
				}
			}
		case []any:
			for i, item := range v {
				label := strconv.Itoa(i)
				if object, ok := item.(map[string]any); ok {
					if name, named := object["name"].(string); named {
						label = name
					}
				}
				list(path+"["+label+"]", item)
			}
		}
	}
	var all any
	text, err := json.Marshal(b.study.Results)
	if err == nil {
		err = json.Unmarshal(text, &all)
	}
	list("", all)
	return err
}
