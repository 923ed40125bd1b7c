package units

import "strings"

// magnitude says how large the numbers written in a unit tend to be. It decides whether the point
// in 1.200 may be a thousands separator.
type magnitude int

const (
	small magnitude = iota // thousands are not written in this unit, so a point is a decimal point
	mixed                  // both thousands and thousandths occur
	large                  // thousandths are not written in this unit
)

// unit converts to SI as number * 10^exponent * times / over + offset, where a times or over of
// zero stands for one. The power of ten is applied to the digits, so that 3.367 km is exactly 3367 m.
type unit struct {
	name        string
	spellings   []string
	exponent    int
	times, over float64
	offset      float64
	magnitude   magnitude
}

// kind describes a Dimension. Its first unit is the one that Format uses.
type kind struct {
	noun, example string
	units         []unit
}

var lengths = []unit{
	{name: "m", magnitude: mixed},
	{name: "km", exponent: 3},
	{name: "cm", exponent: -2, magnitude: mixed},
	{name: "mm", exponent: -3, magnitude: large},
}

var kinds = map[Dimension]kind{
	Number:   {"a plain number", "0.5", []unit{{}}},
	Count:    {"a whole number", "3", []unit{{magnitude: large}}},
	Share:    {"a share", "10 %", []unit{{name: "%", exponent: -2}}},
	Length:   {"a length", "300 m", lengths},
	Position: {"a position", "0+273 or 273 m", lengths},
	Area:     {"an area", "50 m2", []unit{{name: "m2"}}},
	Time: {"a time", "60 s", []unit{
		{name: "s", magnitude: mixed}, {name: "min", times: 60}, {name: "h", times: Hour, magnitude: mixed},
		{name: "d", times: Day, magnitude: mixed}, {name: "a", times: Year},
	}},
	Velocity: {"a speed", "1.5 m/s or 80 km/h", []unit{{name: "m/s"}, {name: "km/h", over: 3.6}}},
	Pressure: {"a pressure", "10 Pa", []unit{{name: "Pa"}, {name: "kPa", exponent: 3}}},
	Force:    {"a force", "2000 N", []unit{{name: "N", magnitude: large}, {name: "kN", exponent: 3}}},
	Power: {"a power", "30 MW", []unit{
		{name: "MW", exponent: 6}, {name: "kW", exponent: 3, magnitude: mixed}, {name: "W", magnitude: mixed},
	}},
	PowerGrowth: {"a rate of growth", "0.833 MW/s", []unit{{name: "MW/s", exponent: 6}, {name: "kW/s", exponent: 3}}},
	VolumeFlow:  {"a volume flow", "200 m3/s", []unit{{name: "m3/s"}}},
	Temperature: {"a temperature", "10 C", []unit{{name: "C", offset: 273.15}, {name: "K"}}},
	SpecificEnergy: {"an energy per mass", "18.5 MJ/kg", []unit{
		{name: "MJ/kg", exponent: 6}, {name: "kJ/kg", exponent: 3, magnitude: mixed},
	}},
	SpecificArea: {"an area per mass", "760 m2/kg", []unit{{name: "m2/kg", magnitude: mixed}}},
	HeatFlux: {"a heat flux", "2.5 kW/m2", []unit{
		{name: "kW/m2", exponent: 3}, {name: "W/m2", magnitude: mixed},
	}},
	Conductivity: {"a thermal conductivity", "1.2 W/mK", []unit{{name: "W/mK", spellings: []string{"W/m/K"}}}},
	VolumetricHeatCapacity: {"a heat capacity per volume", "2.4 MJ/m3K", []unit{
		{name: "MJ/m3K", spellings: []string{"MJ/m3/K"}, exponent: 6},
		{name: "J/m3K", spellings: []string{"J/m3/K"}, magnitude: large},
	}},
	Diffusivity: {"a diffusivity", "2 m2/s", []unit{{name: "m2/s"}}},
	PerSecond:   {"a rate", "1 /s", []unit{{name: "/s", spellings: []string{"1/s"}}}},
	PerLength:   {"a number per metre", "0.4 /m", []unit{{name: "/m", spellings: []string{"1/m"}}}},
	Money:       {"an amount of money", "50000 EUR", []unit{{name: "EUR", magnitude: large}}},
	MoneyPerYear: {"an amount of money a year", "2000 EUR/a", []unit{
		{name: "EUR/a", magnitude: large},
	}},
	Mass:     {"a mass", "50 kg or 4 t", []unit{{name: "kg", magnitude: mixed}, {name: "t", exponent: 3}}},
	MassFlow: {"a mass flow", "20 kg/s", []unit{{name: "kg/s"}}},
	PerYear: {"a frequency", "0.02 /a", []unit{
		{name: "/a", spellings: []string{"1/a"}}, {name: "/d", spellings: []string{"1/d"}, times: DaysPerYear},
		{name: "/h", spellings: []string{"1/h"}, times: Year / Hour},
	}},
	PerArea:        {"a number per area", "200 /km2", []unit{{name: "/km2", spellings: []string{"1/km2"}, exponent: -6, magnitude: large}}},
	MoneyPerLength: {"an amount of money a metre", "30000 EUR/m", []unit{{name: "EUR/m", magnitude: large}}},
	MoneyPerArea:   {"an amount of money per area", "2000 EUR/m2", []unit{{name: "EUR/m2", magnitude: large}}},
	MoneyPerDay:    {"an amount of money a day", "100000 EUR/d", []unit{{name: "EUR/d", magnitude: large}}},
	MoneyPerMass:   {"an amount of money per mass", "9200 EUR/t", []unit{{name: "EUR/t", exponent: -3, magnitude: large}}},
}

// unitMarks takes out of a unit what differs only in typography.
var unitMarks = strings.NewReplacer(
	" ", "", "²", "2", "³", "3", "^", "", "°", "", "º", "", "℃", "C", "·", "", "(", "", ")", "", "€", "EUR")

// find returns the unit that is written as text, in any letter case. A small m is never taken for mega.
func (k kind) find(text string) (unit, bool) {
	text = unitMarks.Replace(text)
	for _, u := range k.units {
		if strings.HasPrefix(u.name, "M") && !strings.HasPrefix(text, "M") {
			continue
		}
		if strings.EqualFold(text, u.name) {
			return u, true
		}
		for _, spelling := range u.spellings {
			if strings.EqualFold(text, spelling) {
				return u, true
			}
		}
	}
	return unit{}, false
}

// remedy says how a quantity of this kind is written.
func (k kind) remedy() string {
	names := make([]string, len(k.units))
	for i, u := range k.units {
		names[i] = u.name
	}
	last := len(names) - 1
	allowed := names[last]
	if allowed == "" {
		return "write " + k.noun + " without a unit, such as " + k.example
	}
	if last > 0 {
		allowed = strings.Join(names[:last], ", ") + " or " + allowed
	}
	return "write " + k.noun + " in " + allowed + ", such as " + k.example
}
