package inventory

import (
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/units"
)

// Input is a number or a choice that describes a structure. A choice is its position among its words.
type Input uint8

// The inputs. docs/criticality.md says what each means.
const (
	Length Input = iota
	Width
	Lanes
	AADT
	Heavy
	SpeedLimit
	CongestionDay
	CongestionNight
	Importance
	Latitude
	Longitude
	DetourLength
	DetourSpeed
	Capacity

	Tubes
	Operation
	Gradient
	Height
	ExitSpacing
	Ventilation
	DetectionTime
	Barriers
	WaterSpray
	EmergencyLighting
	UnderWater
	LowPoint

	SuperstructureCost
	SubstructureCost
	TunnelCost
	BasicFactor
	Difficulty
	Demolition
	TrafficManagement

	DamageClass
	Closure
	DaysClosed
	DestroyedArea
	DestroyedSubstructure
	DestroyedLength
	DestroyedShare
	RebuildingCost
	Reach
	Lethality
	Probability
	Weight

	inputCount
)

// The choices of Closure.
const (
	Open = iota
	Partial
	Full
)

// The choices of Ventilation.
const (
	Natural = iota
	Longitudinal
	Extraction
)

// The choices of Operation.
const (
	TwoWay = iota
	OneWay
)

// None is the value of "none", for the inputs that take it.
var None = math.Inf(1)

// definition says how an input is written.
type definition struct {
	// names holds the key, and then its synonyms.
	names  []string
	limits units.Range
	// unit is that of a bare number in a table.
	unit string
	// choices holds the words of each choice.
	choices   [][]string
	takesNone bool
}

func quantity(names string, d units.Dimension, low, high, unit string) definition {
	return definition{names: strings.Split(names, "|"), limits: units.MustRange(d, low, high), unit: unit}
}

func share(names string) definition { return quantity(names, units.Share, "0 %", "100 %", "") }

func choice(names string, choices ...string) definition {
	d := definition{names: strings.Split(names, "|")}
	for _, words := range choices {
		d.choices = append(d.choices, strings.Split(words, "|"))
	}
	return d
}

func flag(names string) definition {
	return choice(names, "no|false|0|nein|falsch|n", "yes|true|1|ja|wahr|x|y|j")
}

func (d definition) orNone() definition {
	d.takesNone = true
	return d
}

var definitions = [inputCount]definition{
	Length:          quantity("length|Länge|Gesamtlänge", units.Length, "2 m", "100000 m", "m"),
	Width:           quantity("width|Breite", units.Length, "2 m", "200 m", "m"),
	Lanes:           quantity("lanes|Fahrstreifen|Fahrspuren|Spuren", units.Count, "1", "20", ""),
	AADT:            quantity("aadt|DTV|vehicles a day|vehicles per day", units.Count, "0", "500000", ""),
	Heavy:           share("heavy|heavy share|SV-Anteil|Schwerverkehrsanteil|Schwerverkehr|Lkw-Anteil"),
	SpeedLimit:      quantity("speed_limit|speed|Geschwindigkeit|Tempolimit", units.Velocity, "5 km/h", "200 km/h", "km/h"),
	CongestionDay:   share("congestion_day|Stau Tag"),
	CongestionNight: share("congestion_night|Stau Nacht"),
	Importance:      quantity("importance|other importance|sonstige Faktoren|Bedeutung", units.Number, "1", "1.5", ""),
	Latitude:        quantity("latitude|lat|Breitengrad|geografische Breite", units.Number, "-90", "90", ""),
	Longitude:       quantity("longitude|lon|lng|Längengrad|geografische Länge", units.Number, "-180", "180", ""),
	DetourLength:    quantity("detour_length|detour|Umweg|Umweglänge|Mehrweg", units.Length, "0 km", "999 km", "").orNone(),
	DetourSpeed:     quantity("detour_speed|Umweggeschwindigkeit", units.Velocity, "5 km/h", "200 km/h", "km/h"),
	Capacity:        quantity("capacity|Kapazität", units.Count, "1", "1000000", ""),

	Tubes:             quantity("tubes|Röhren", units.Count, "1", "4", ""),
	Operation:         choice("operation|Betriebsart|Verkehrsart", "two-way|Gegenverkehr", "one-way|Richtungsverkehr"),
	Gradient:          quantity("gradient|Längsneigung|Steigung", units.Share, "-20 %", "20 %", ""),
	Height:            quantity("height|Höhe", units.Length, "2.5 m", "30 m", "m"),
	ExitSpacing:       quantity("exit_spacing|Notausgangsabstand", units.Length, "10 m", "100000 m", "m").orNone(),
	Ventilation:       choice("ventilation|Lüftung", "natural|none|natürlich|keine", "longitudinal|Längslüftung|längs", "extraction|Absaugung|Rauchabsaugung"),
	DetectionTime:     quantity("detection_time|Detektionszeit", units.Time, "0 s", "3600 s", ""),
	Barriers:          flag("barriers|Schranken"),
	WaterSpray:        quantity("water_spray|Brandbekämpfungsanlage", units.Power, "0.1 MW", "300 MW", "").orNone(),
	EmergencyLighting: flag("emergency_lighting|Notbeleuchtung"),
	UnderWater:        flag("under_water|unter Wasser|Unterwassertunnel"),
	LowPoint:          flag("low_point|Tiefpunkt|Wanne"),

	SuperstructureCost: quantity("superstructure_cost|Kosten Überbau", units.MoneyPerArea, "10 EUR/m2", "1e6 EUR/m2", "EUR/m2"),
	SubstructureCost:   quantity("substructure_cost|Kosten Unterbau", units.MoneyPerArea, "0 EUR/m2", "1e6 EUR/m2", "EUR/m2"),
	TunnelCost:         quantity("tunnel_cost|Kosten Tunnel", units.MoneyPerLength, "100 EUR/m", "1e7 EUR/m", "EUR/m"),
	BasicFactor:        quantity("basic_factor|Grundfaktor", units.Number, "0.01", "2", ""),
	Difficulty:         quantity("difficulty|Erschwernis|Erschwernisfaktor", units.Number, "0.5", "10", ""),
	Demolition:         quantity("demolition|Abbruch|Abbruchfaktor", units.Number, "0", "5", ""),
	TrafficManagement:  quantity("traffic_management|Verkehrssicherung", units.Money, "0 EUR", "1e10 EUR", "EUR"),

	DamageClass:           quantity("damage_class|Schadensklasse", units.Count, "1", "5", ""),
	Closure:               choice("closure|Sperrung", "none|keine", "partial|Teilsperrung|teilweise", "full|Vollsperrung|voll"),
	DaysClosed:            quantity("days_closed|Ausfallzeit|Sperrtage", units.Time, "0 d", "10000 d", "d"),
	DestroyedArea:         quantity("destroyed_area|zerstörte Fläche", units.Area, "0 m2", "1e7 m2", "m2"),
	DestroyedSubstructure: quantity("destroyed_substructure|zerstörter Unterbau", units.Area, "0 m2", "1e7 m2", "m2"),
	DestroyedLength:       quantity("destroyed_length|Zerstörungslänge|zerstörte Länge", units.Length, "0 m", "100000 m", "m"),
	DestroyedShare:        share("destroyed_share|Zerstörungsfaktor"),
	RebuildingCost:        quantity("rebuilding_cost|Wiederherstellungskosten", units.Money, "0 EUR", "1e11 EUR", "EUR"),
	Reach:                 quantity("reach|Reichweite", units.Length, "0 m", "100000 m", "m"),
	Lethality:             share("lethality|Letalität"),
	Probability:           share("probability|Wahrscheinlichkeit|Eintrittswahrscheinlichkeit"),
	Weight:                quantity("weight", units.Number, "0", "100", ""),
}

var kinds = choice("kind|Art|Bauwerksart", "bridge|Brücke|B", "tunnel|T")

// Key returns the input's name as a column and in the settings.
func (in Input) Key() string { return definitions[in].names[0] }

// Format writes a value as the settings would.
func (in Input) Format(v float64) string {
	switch d := &definitions[in]; {
	case d.choices != nil:
		return d.choices[int(v)][0]
	case v == None:
		return "none"
	default:
		return d.limits.Format(v)
	}
}

// ShapesTube reports whether the input is one of those that a study's tubes replace.
func (in Input) ShapesTube() bool {
	return in <= CongestionNight || Tubes <= in && in <= EmergencyLighting
}

// scopes returns the first scope that the input can have beside the one that holds everywhere, and the end of them.
func (in Input) scopes() (first, end int) {
	switch {
	case in >= DamageClass:
		return firstEventScope, len(scopes)
	case in >= SuperstructureCost:
		return 1, firstEventScope
	}
	return 0, 0
}

// chains returns one for each event or estimate that can have its own value of the input.
func (in Input) chains() (all []*Chain) {
	switch {
	case in >= DamageClass:
		for _, e := range slices.Concat(Events[:]...) {
			all = append(all, e.Toll)
		}
		return all
	case in >= SuperstructureCost:
		return Estimates[:]
	}
	return []*Chain{Everywhere}
}

// word returns the value of a text that is one of the input's words.
func (d *definition) word(text string) (float64, bool) {
	if d.choices == nil && !d.takesNone {
		return 0, false
	}
	key := table.Key(text)
	if d.takesNone {
		return None, key == "none" || key == "keine" || key == "kein" || key == "keiner"
	}
	i := slices.IndexFunc(d.choices, func(words []string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return word == text || table.Key(word) == key })
	})
	return float64(i), i >= 0
}

// remedy lists the choices.
func (d *definition) remedy() string {
	var words []string
	for _, c := range d.choices {
		words = append(words, c[0])
	}
	return "write " + strings.Join(words, " or ")
}

// slot is an input within a scope.
type slot struct {
	input Input
	scope uint8
}

func (s slot) key() string { return strings.TrimSuffix(s.input.Key()+"_"+scopes[s.scope], "_") }

// slots lists them all, and slotKeys their keys.
var slots, slotKeys = func() (all []slot, keys []string) {
	for in := range inputCount {
		all = append(all, slot{in, 0})
		for scope, end := in.scopes(); scope < end; scope++ {
			all = append(all, slot{in, uint8(scope)})
		}
	}
	for _, s := range all {
		keys = append(keys, s.key())
	}
	return all, keys
}()

// column returns the slot's column. Its scope may stand before or after its name.
func (s slot) column() table.Column {
	d := &definitions[s.input]
	c := table.Column{Name: s.key(), Dimension: d.limits.Dimension, Unit: d.unit}
	scope := scopes[s.scope]
	for _, name := range d.names {
		c.Synonyms = append(c.Synonyms, name+scope, scope+name)
		if german, ok := germanScopes[scope]; ok {
			c.Synonyms = append(c.Synonyms, name+german, german+name)
		}
	}
	return c
}
