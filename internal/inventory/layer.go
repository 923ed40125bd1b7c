package inventory

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
)

// Inputs is a set of them.
type Inputs uint64

// Has reports whether an input is in the set.
func (s Inputs) Has(in Input) bool { return s>>in&1 == 1 }

// Keys lists the keys of the inputs in the set.
func (s Inputs) Keys() []string {
	var keys []string
	for in := range inputCount {
		if s.Has(in) {
			keys = append(keys, in.Key())
		}
	}
	return keys
}

// layer is the values that one row, type or measure gives.
type layer struct {
	given  Inputs
	values []value
}

type value struct {
	slot
	v float64
}

func (l *layer) add(s slot, v float64) {
	l.given, l.values = l.given|1<<s.input, append(l.values, value{s, v})
}

// get returns the value with the narrowest scope in a chain.
func (l *layer) get(in Input, c *Chain) (v float64, ok bool) {
	if !l.given.Has(in) {
		return 0, false
	}
	best := uint8(0)
	for _, e := range l.values {
		if e.input == in && c[e.scope] > best {
			best, v = c[e.scope], e.v
		}
	}
	return v, best > 0
}

// read adds a map of inputs. Those under the key of a scope hold within it.
func (l *layer) read(f study.Field, scope string, parse func(study.Field, Input) float64) {
	for _, member := range f.Members("write each input as key: value") {
		key := strings.TrimSuffix(member.Key()+"_"+scope, "_")
		is := func(name string) bool { return strings.EqualFold(name, key) }
		switch i := slices.IndexFunc(slotKeys, is); {
		case scope == "" && key != "" && slices.ContainsFunc(scopes, is):
			l.read(member, key, parse)
		case i < 0 && member.IsMap():
			member.FailKey(fmt.Sprintf("unknown event %q", member.Key()), intake.Suggest(member.Key(), scopes[1:]))
		case i < 0 && scope != "" && slices.Contains(slotKeys, member.Key()):
			member.FailKey(fmt.Sprintf("%s cannot be given for %s alone", member.Key(), scope), "move it up one level")
		case i < 0:
			member.FailKey(fmt.Sprintf("unknown input %q", member.Key()), intake.Suggest(member.Key(), slotKeys))
		case slices.ContainsFunc(l.values, func(v value) bool { return v.slot == slots[i] }):
			member.FailKey(slotKeys[i]+" is given twice", "keep one of the two")
		default:
			l.add(slots[i], parse(member, slots[i].input))
		}
	}
}

func readInput(f study.Field, in Input) float64 { return definitions[in].read(f) }

func (d *definition) read(f study.Field) float64 {
	if d.choices != nil || d.takesNone {
		text := f.Text()
		if v, ok := d.word(text); ok || text == "" {
			return max(v, 0)
		}
		if d.choices != nil {
			f.Fail(fmt.Sprintf("%s cannot be %q", f.Key(), text), d.remedy())
			return 0
		}
	}
	return f.Quantity(d.limits)
}

// described returns a row for each value.
func (l *layer) described(prefix string, origin param.Origin) []param.Value {
	var rows []param.Value
	for _, e := range l.values {
		rows = append(rows, param.Value{Key: prefix + e.key(), Text: e.input.Format(e.v), Origin: origin})
	}
	return rows
}

// assumptions holds the values that stand in where the owner gives none. The reaches are round
// figures that keep the events in a plausible order. They come from no calculation of blast or spread.
const assumptions = `format: 1
defaults:
  heavy: 10 %
  speed_limit: 80 km/h
  congestion_day: 1 %
  congestion_night: 0.1 %
  detour_speed: 50 km/h
  tubes: 1
  gradient: 0 %
  height: 5 m
  exit_spacing: none
  ventilation: natural
  detection_time: 60 s
  barriers: no
  water_spray: none
  emergency_lighting: yes
  under_water: no
  basic_factor: 0.6
  favourable:
    { superstructure_cost: 1500 EUR/m2, substructure_cost: 1000 EUR/m2, tunnel_cost: 20000 EUR/m,
      difficulty: 1.1, demolition: 0.1, traffic_management: 20000 EUR }
  unfavourable:
    { superstructure_cost: 3000 EUR/m2, substructure_cost: 2000 EUR/m2, tunnel_cost: 60000 EUR/m,
      difficulty: 1.5, demolition: 0.3, traffic_management: 200000 EUR }
  BB01: { reach: 10 m, lethality: 50 % }
  BB02: { reach: 30 m, lethality: 50 % }
  BB03: { reach: 30 m, lethality: 50 % }
  BE01: { reach: 100 m, lethality: 50 % }
  BE02: { reach: 100 m, lethality: 50 % }
  BE03: { reach: 30 m, lethality: 50 % }
  BE04: { reach: 10 m, lethality: 50 % }
  BK01: { reach: 100 m, lethality: 10 % }
  BK02: { reach: 300 m, lethality: 20 % }
  BN01: { reach: 100000 m, lethality: 0.5 % }
  TE01: { reach: 100000 m, lethality: 100 % }
  TE02: { reach: 100000 m, lethality: 100 % }
  TE03: { reach: 100 m, lethality: 50 % }
  TE04: { reach: 20 m, lethality: 50 % }
  TN01: { reach: 100000 m, lethality: 50 % }
  TB01: { weight: 0.5 }
  TB02: { weight: 0.5 }
  TB03: { weight: 0.5 }
`

var assumed = sync.OnceValue(func() *layer {
	doc, err := study.ReadDocument("assumptions", []byte(assumptions), "the assumptions", "defaults")
	if err != nil {
		panic(err)
	}
	l := &layer{}
	if l.read(doc.Optional("defaults"), "", readInput); doc.Faults() != nil {
		panic(doc.Faults())
	}
	return l
})
