package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/units"
)

var (
	inEventsPerYear = required("", "Events a year", "").between(units.PerYear, "0 /a", "1e6 /a")
	inPerVehicleKm  = required("", "Events a vehicle-km", "").between(units.Number, "0", "0.001")
	inPerTrainKm    = required("", "Events a train-km", "").between(units.Number, "0", "0.001")
	trendRange      = units.MustRange(units.Number, "0.001", "1000")
	trendTimeRange  = units.MustRange(units.Time, "1 a", "200 a")

	inOutsideRepair = input{key: "repair", meaning: "Repair cost on an open approach, as a share of that in the tunnel", fallback: "10 %",
		origin: param.Published, source: fehmarnbelt + ", section 4.3.3.3"}.between(units.Share, "0 %", "100 %")
	inOutsideClosure = assumed("closure", "Time of closure on an open approach, as a share of that in the tunnel", "100 %", leftOut).
				between(units.Share, "0 %", "100 %")
)

// greatestTrend bounds the factor that a trend gives in any year of the forecast.
const greatestTrend = 1e6

func (s registerScope) readHazard(name string, f field) register.Hazard {
	h := register.Hazard{Name: name, Where: register.Link}
	if f.absent() {
		f.note("Hazard that only some cases have", "none")
		return h
	}
	o := f.object("title", "group", "where", "frequency", "trend", "outside", "two_trains", "tree", "consequences")
	h.Title, h.Group = o.optional("title").title(), o.optional("group").title()
	before := len(f.r.faults)
	s.readFrequency(&h, o)
	h.Trend = s.readTrend(o.optional("trend"))
	h.Outside = s.readOutside(o.optional("outside"), &h)
	if two := o.optional("two_trains"); two.given() {
		if h.TwoTrains = two.boolean(); h.TwoTrains && h.Where != register.Rail {
			two.fail("two_trains is for a hazard on the railway", "give its frequency per_train_km, or write \"where: rail\"")
		}
		two.note("Whether the train strikes another", fmt.Sprint(h.TwoTrains))
	}
	// After a fault above, it is open which questions the hazard has.
	t := &hazardTree{hazard: &h, questions: h.Circumstances(s.Railway.TrainNames())}
	t.complete = len(f.r.faults) == before && (s.Railway != nil || !s.has[register.Rail])
	t.read(o.optional("tree"))
	s.readConsequences(t, o.required("consequences", "{ closed: { closure: { road: 6 h } } }"))
	if t.complete && len(f.r.faults) == before {
		t.warnOfSlips()
	}
	return h
}

// readFrequency reads the frequency, and the part of the link that it is for.
func (s registerScope) readFrequency(h *register.Hazard, hazard object) {
	f, where := hazard.required("frequency", "0.02 /a"), hazard.optional("where")
	culprit := where
	if mode := slices.Index(register.ModeNames, where.choice(register.ModeNames...)); mode >= 0 {
		h.Where = register.Mode(mode)
		where.note("Part of the link in which the events happen", register.ModeNames[mode])
	}
	if !f.is(mapNode) {
		h.Frequency.PerYear = f.recorded(inEventsPerYear)
	} else {
		stated, o := h.Where, f.object("per_vehicle_km", "per_train_km", "cargo")
		switch key := o.oneOf("per_vehicle_km", "per_train_km", "give one of them, or write a frequency such as 0.02 /a"); key {
		case "per_vehicle_km":
			h.Where, culprit = register.Road, o.optional(key)
			h.Frequency.PerKm = readRates(culprit, register.Vehicles, inPerVehicleKm)
		case "per_train_km":
			if h.Where, culprit = register.Rail, o.optional(key); s.Railway != nil {
				h.Frequency.PerKm = readRates(culprit, s.Railway.TrainNames(), inPerTrainKm)
			}
		}
		if where.is(scalarNode) && stated != h.Where {
			where.fail("where does not fit the frequency, which is for the "+register.ModeNames[h.Where], "take it out")
		}
		if cargo := o.optional("cargo"); !cargo.absent() {
			if h.Where == register.Road {
				cargo.fail("only trains have a cargo", "take it out, and ask for the load of a lorry in the hazard's tree")
			}
			h.Frequency.Cargo = readAnswers(cargo, register.Cargoes)
			cargo.note("Cargoes of the trains that the frequency is for", strings.Join(h.Frequency.Cargo, ", "))
		}
	}
	if h.Where != register.Link {
		s.needs(culprit, "this hazard", h.Where)
	}
}

// readRates reads one rate for all kinds, or a map with a rate for some of them.
func readRates(f field, kinds []string, in input) []float64 {
	if !f.is(mapNode) {
		return slices.Repeat([]float64{f.recorded(in)}, len(kinds))
	}
	if len(f.node.entries) == 0 {
		f.fail(f.label+" has no rate", "give one number, or one for each of "+strings.Join(kinds, ", "))
	}
	rates, o := make([]float64, len(kinds)), f.object(kinds...)
	for i, kind := range kinds {
		if rate := o.optional(kind); !rate.absent() {
			rates[i] = rate.recorded(in)
		}
	}
	return rates
}

func (s registerScope) readTrend(f field) register.Trend {
	if f.absent() {
		return register.Trend{}
	}
	o := f.object("factor", "in", "from")
	t := register.Trend{
		Factor: o.required("factor", "0.5").quantity(trendRange),
		Years:  o.required("in", "20 a").quantity(trendTimeRange) / units.Year,
		From:   cmp.Or(readCalendarYear(o.optional("from")), s.Year.Number),
	}
	f.note("Trend of the frequency", fmt.Sprintf("× %g in %g a, from %d", t.Factor, t.Years, t.From))
	if s.Year.Number == 0 {
		f.fail("a trend needs years, and the study has no forecast", "take it out, or give the years under forecast, with \"method: ora\"")
	} else if i := slices.IndexFunc(s.Forecast, func(y register.Year) bool { return t.In(y.Number) > greatestTrend }); i >= 0 {
		f.fail(fmt.Sprintf("the trend multiplies the frequency by more than a million in %d", s.Forecast[i].Number), "check factor, in and from")
	}
	return t
}

// readCalendarYear returns 0 for one that is left out or faulty.
func readCalendarYear(f field) int {
	if !f.absent() {
		if y := f.quantity(calendarRange); known(y) {
			return int(y)
		}
	}
	return 0
}

func (s registerScope) readOutside(f field, h *register.Hazard) *register.Outside {
	if f.absent() {
		return nil
	}
	o := f.object("repair", "closure")
	switch {
	case h.Where == register.Link || h.Frequency.PerKm == nil && (h.Where == register.Road || s.Railway != nil):
		f.fail("outside is for a hazard with a frequency per vehicle-km or train-km", "take it out, and list events on the approaches as a hazard of their own")
	case !f.r.hasInput(join("approaches", register.ModeNames[h.Where])):
		f.fail("outside needs the length of the open approaches", fmt.Sprintf("add it at the top level, such as \"approaches: { %s: 2 km }\"", register.ModeNames[h.Where]))
	}
	return &register.Outside{Repair: o.setting(inOutsideRepair).number(), Closure: o.setting(inOutsideClosure).number()}
}

// hasInput reports whether an input has been recorded.
func (r *reader) hasInput(path string) bool {
	return slices.ContainsFunc(r.inputs, func(v param.Value) bool { return v.Key == path })
}
