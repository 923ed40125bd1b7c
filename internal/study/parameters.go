package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// Defaults returns the parameters of a study that overrides none. The definitions are fixed in the
// program, so a default that is malformed, out of range or off its group's sum panics.
func Defaults(defs []param.Definition) param.Set {
	r := newReader()
	set := readParameters(field{r: r}, defs)
	if len(r.faults) > 0 {
		panic("study: faulty parameter definitions: " + sorted(r.faults).Error())
	}
	return set
}

// leaves returns the values in nested maps, each under its dotted path. That path starts with e's key.
func leaves(e entry) []entry {
	if e.value.kind != mapNode {
		return []entry{e}
	}
	var all []entry
	for _, inner := range e.value.entries {
		inner.key = join(e.key, inner.key)
		all = append(all, leaves(inner)...)
	}
	return all
}

// flattenParameters returns the tree with `parameters` as one map of dotted keys.
func (r *reader) flattenParameters(root *node) *node {
	i := root.find("parameters")
	if i < 0 || root.entries[i].value.kind != mapNode {
		return root
	}
	section := root.entries[i]
	flat := &node{kind: mapNode, at: section.value.at}
	first := map[string]position{}
	for _, e := range leaves(entry{value: section.value}) {
		if at, ok := first[e.key]; ok {
			r.duplicate(e.at, e.key, at)
			continue
		}
		first[e.key], flat.entries = e.at, append(flat.entries, e)
	}
	section.value = flat
	return root.with(section)
}

// parsedDefinition holds the numbers of a definition.
type parsedDefinition struct {
	path   string
	limits units.Range
	value  float64
}

// parsedDefinitions keeps them, since each sample of a study reads its parameters again.
var parsedDefinitions sync.Map

func parseDefinition(def param.Definition) *parsedDefinition {
	key := struct {
		texts     [4]string
		dimension units.Dimension
	}{[4]string{def.Key, def.Default, def.Min, def.Max}, def.Dimension}
	if known, ok := parsedDefinitions.Load(key); ok {
		return known.(*parsedDefinition)
	}
	p := &parsedDefinition{join("parameters", def.Key), def.Range(), units.MustParse(def.Default, def.Dimension)}
	parsedDefinitions.Store(key, p)
	return p
}

// readParameters reads a flattened map of parameters, and fills in the defaults.
func readParameters(f field, defs []param.Definition) param.Set {
	keys := make([]string, len(defs))
	for i, def := range defs {
		keys[i] = def.Key
	}
	given := map[string]field{}
	var misspelt []string
	if !f.is(emptyNode) {
		for _, member := range f.members("write each parameter as key: value") {
			given[member.label] = member
			if !slices.Contains(keys, member.label) {
				f.r.fault(member.keyAt, fmt.Sprintf("unknown parameter %q", member.label), intake.Suggest(member.label, keys))
				meant, _ := intake.Nearest(member.label, keys)
				misspelt = append(misspelt, meant)
			}
		}
	}

	set := make(param.Set, len(defs))
	for i, def := range defs {
		if def.Choices != nil {
			set[i] = readWord(f, given[def.Key], def)
			continue
		}
		parsed := parseDefinition(def)
		limits := parsed.limits
		f.r.ranges[parsed.path] = limits
		v := param.Value{Key: def.Key, Meaning: def.Meaning}
		if member, ok := given[def.Key]; ok {
			v.SI, v.Origin = member.quantity(limits), param.Study
			v.Text = limits.Format(v.SI)
		} else if slices.Contains(misspelt, def.Key) {
			v.SI = math.NaN()
		} else {
			v.SI, v.Text, v.Origin, v.Source = parsed.value, def.Default, def.Origin, def.Source
			if v.SI < limits.Min || v.SI > limits.Max {
				f.fail(fmt.Sprintf("the default of %s is out of range", def.Key), "give a value "+limits.String())
			}
		}
		set[i] = v
	}
	normaliseGroups(f, defs, set, given)
	return set
}

// readWord reads a parameter that is one of a few words from its member of the section, if given.
func readWord(section, member field, def param.Definition) param.Value {
	v := param.Value{Key: def.Key, Meaning: def.Meaning, Origin: param.Study}
	if !member.given() {
		member = section.child(entry{def.Key, section.keyAt, &node{kind: scalarNode, at: section.keyAt, text: def.Default}})
		v.Origin, v.Source = def.Origin, def.Source
	}
	v.Text = member.choice(def.Choices...)
	v.SI = float64(slices.Index(def.Choices, v.Text))
	return v
}

// normaliseGroups makes each group of shares sum to 1, or finds fault with the first that was given.
func normaliseGroups(f field, defs []param.Definition, set param.Set, given map[string]field) {
	var names []string
	groups := map[string][]int{}
	for i, def := range defs {
		if def.SumGroup == "" {
			continue
		}
		if groups[def.SumGroup] == nil {
			names = append(names, def.SumGroup)
		}
		groups[def.SumGroup] = append(groups[def.SumGroup], i)
	}
	for _, name := range names {
		var sum float64
		var culprit field
		var terms []string
		for _, i := range groups[name] {
			sum, culprit = sum+set[i].SI, cmp.Or(culprit, given[set[i].Key])
			terms = append(terms, set[i].Key+" "+set[i].Text)
		}
		divisor, ok := normaliser(sum)
		if !ok {
			cmp.Or(culprit, f).fail(fmt.Sprintf("these shares sum to %s: %s", shareRange.Format(sum), strings.Join(terms, ", ")),
				"set them together so that they sum to 100 %")
		}
		for _, i := range groups[name] {
			set[i].SI /= divisor
		}
	}
}
