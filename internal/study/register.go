package study

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/register"
	"example.com/tunnelrisk/internal/units"
)

// The top-level keys of the register of hazards, and of the railway.
const (
	HazardsKey = "hazards"
	RailKey    = "rail"
)

// registerKeys holds the top-level keys that belong to the register.
var registerKeys = []string{HazardsKey, RailKey, "approaches", "forecast", "limits"}

// Register holds the hazards that a study defines.
type Register = register.Register

const (
	// operational is the method that judges a register by limits, in each year of a forecast.
	operational = "ora"
	maxHazards  = 200
	maxYears    = 10
	fehmarnbelt = "Fehmarnbelt report"
)

// methodHazards holds the names of the other methods' own hazards.
var methodHazards = []string{"collision", "fire", "dangerous-goods"}

var (
	calendarRange = units.MustRange(units.Count, "1900", "2300")
	inRoadGrowth  = assumed("road_traffic", "Factor on the road traffic in this year", "1", leftOut).between(units.Number, "0", "20")
	inPrices      = assumed("prices", "Factor on all costs in this year", "1", leftOut).between(units.Number, "0.01", "100")
	inApproach    = required("", "Length of the open approaches, both ends together", "").between(units.Length, "0 km", "200 km")

	inIndividualLimit = required("", "Accepted risk per 1e9 passages", "").between(units.Number, "1e-9", "1e9")
	inSocietalLimit   = required("", "Accepted societal risk", "").between(units.PerYear, "1e-9 /a", "1000 /a")
	inClosureLimit    = input{meaning: "Accepted time of closure in a year", fallback: "0.6 d", origin: param.Published, source: fehmarnbelt + ", section 6.1"}.
				between(units.Time, "1 s", "365 d")
)

// registerScope is what the rest of a case tells the reader of a hazard.
type registerScope struct {
	*Register
	// has says, by register.Mode, whether there is a road, a railway, and both, however faulty.
	has [3]bool
	// substances names the gases that have parameters.
	substances []string
}

// needs reports whether the link has a part, and finds fault with a field that needs one that it lacks.
func (s registerScope) needs(f field, what string, mode register.Mode) bool {
	switch {
	case s.has[mode]:
	case !s.has[register.Rail]:
		f.fail(what+" needs a railway, and the study has none", "take it out, or describe the railway under rail")
	default:
		f.fail(what+" needs a road, and the study has none", "take it out, or describe the road under tubes")
	}
	return s.has[mode]
}

func readRegister(root object, method string, c, base *Case) *Register {
	hazards := root.optional(HazardsKey)
	if method == operational {
		hazards = root.required(HazardsKey, "{ flood: { frequency: 0.02 /a, consequences: { closed: { closure: { road: 6 h } } } } }")
	}
	for _, key := range registerKeys[1:] {
		switch f := root.optional(key); {
		case f.absent() || method == operational || method == "":
		case key == "forecast" || key == "limits":
			f.r.fault(f.keyAt, fmt.Sprintf("the method %s has no %s", method, key), "take it out, or write \"method: ora\"")
		case hazards.absent():
			f.r.fault(f.keyAt, key+" has no effect without hazards", "add the hazards that it is for, or take it out")
		}
	}
	if hazards.absent() && method != operational {
		return nil
	}

	rail := root.optional(RailKey)
	s := registerScope{Register: &Register{Railway: readRailway(rail, c.Tubes)}}
	road := root.optional("tubes").given() || rail.absent()
	s.has = [3]bool{road, !rail.absent(), road && !rail.absent()}
	for _, p := range c.Parameters {
		if name, ok := strings.CutSuffix(p.Key, ".probit_a"); ok {
			s.substances = append(s.substances, strings.TrimPrefix(name, "gas."))
		}
	}
	if f := root.optional("approaches"); !f.absent() {
		o := f.object(register.ModeNames[:register.Link]...)
		for mode := range s.Approaches {
			if length := o.optional(register.ModeNames[mode]); !length.absent() {
				s.Approaches[mode] = length.recorded(inApproach)
			}
		}
	}
	var limits register.Limits
	if method == operational {
		limits = s.readLimits(root.optional("limits"), nil)
	}
	s.Forecast = s.readForecast(root.optional("forecast"), limits)
	s.Year = s.Forecast[0]
	checkTimetable(rail, s.Register)
	s.readHazards(hazards, method, base)
	return s.Register
}

func (s registerScope) readHazards(f field, method string, base *Case) {
	const remedy = "give each hazard a name, such as flood, with its frequency and consequences under it"
	members := f.members(remedy)
	switch {
	case f.is(mapNode) && len(members) == 0:
		f.fail("hazards has no hazard", remedy)
	case len(members) > maxHazards:
		f.fail(fmt.Sprintf("hazards has %d entries, and the limit is %d", len(members), maxHazards), "merge hazards that are alike")
		return
	}
	for _, member := range members {
		name := member.label
		f.r.checkName(member.keyAt, "hazard", name)
		if base != nil && (base.Register == nil || base.Register.Hazard(name) == nil) {
			f.r.fault(member.keyAt, fmt.Sprintf("the study has no hazard %q", name),
				fmt.Sprintf("check its name; or, to add it in some cases only, list it under hazards as \"%s: none\"", name))
			continue
		}
		if method != operational && slices.Contains(methodHazards, name) {
			f.r.fault(member.keyAt, fmt.Sprintf("%q is the name of a method's own hazard", name), "give yours another name")
		}
		member.label = "hazard " + name
		s.Hazards = append(s.Hazards, s.readHazard(name, member))
	}
}

func (s registerScope) readForecast(f field, limits register.Limits) []register.Year {
	const remedy = "write each year as a key, such as { 2025: {}, 2045: { road_traffic: 1.5 } }"
	var members []field
	if !f.absent() {
		if members = f.members(remedy); f.is(mapNode) && len(members) == 0 {
			f.fail("forecast has no year", remedy)
		} else if len(members) > maxYears {
			f.fail(fmt.Sprintf("forecast has %d years, and the limit is %d", len(members), maxYears), "keep the years that decide")
			members = nil
		}
	}
	var years []register.Year
	for _, member := range members {
		number, err := strconv.Atoi(member.label)
		if err != nil || strconv.Itoa(number) != member.label || float64(number) < calendarRange.Min || float64(number) > calendarRange.Max {
			f.r.fault(member.keyAt, fmt.Sprintf("%q is not a year %s", member.label, calendarRange), remedy)
		}
		if member.is(emptyNode) {
			member.node = nil
		}
		o := member.object("road_traffic", "prices", "limits")
		years = append(years, register.Year{
			Number: number, RoadTraffic: o.setting(inRoadGrowth).number(), Prices: o.setting(inPrices).number(),
			Limits: s.readLimits(o.optional("limits"), &limits),
		})
	}
	slices.SortStableFunc(years, func(a, b register.Year) int { return cmp.Compare(a.Number, b.Number) })
	if years == nil {
		return []register.Year{{RoadTraffic: 1, Prices: 1, Limits: limits}}
	}
	return years
}

// readLimits reads those of the study or, if general is not nil, a year's changes to them.
func (s registerScope) readLimits(f field, general *register.Limits) register.Limits {
	var l register.Limits
	if general != nil {
		l = *general
	}
	if f.absent() || f.is(emptyNode) {
		f.node = nil
	}
	read := func(limit *float64, f field, in input, mode register.Mode) {
		switch {
		case !f.given():
		case f.absent():
			*limit = 0
			f.note(in.meaning, "none")
		case s.needs(f, "the limit on "+f.label, mode):
			*limit = f.recorded(in)
		}
	}
	o := f.object("individual_risk", "societal_risk", "closure")
	individual := o.optional("individual_risk").object(register.GroupNames...)
	for g := range register.Groups {
		read(&l.Individual[g], individual.optional(register.GroupNames[g]), inIndividualLimit, g.Mode())
	}
	read(&l.Societal, o.optional("societal_risk"), inSocietalLimit, register.Mode(slices.Index(s.has[:], true)))
	closure := o.optional("closure").object(register.ClosureNames...)
	for mode, key := range register.ClosureNames {
		in := inClosureLimit
		if in.key = key; register.Mode(mode) != register.Road && s.has[mode] && general == nil && !closure.optional(key).given() {
			l.Closure[mode] = closure.setting(in).number()
		}
		read(&l.Closure[mode], closure.optional(key), in, register.Mode(mode))
	}
	return l
}
