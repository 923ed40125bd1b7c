package study

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/tunnel"
)

// samePlace is the distance below which two ways out are one.
const samePlace = 1e-3

// readPassages adds the cross passages to the tubes that they join, and returns those tubes.
// Where a fault leaves open which are meant, it returns all.
func readPassages(f field, tubes []*tunnel.Tube) (joined []*tunnel.Tube) {
	if f.absent() || f.is(emptyNode) {
		if len(tubes) > 1 {
			setting{field: f, input: inPassages, defaulted: !f.given()}.record(f.path, "none", 0)
		}
		return nil
	}
	const remedy = "give each row of passages a name, such as links: { tubes: [north, south], max_spacing: 300 m }"
	if inner := f.node.get("tubes"); inner != nil && inner.kind == listNode {
		f.fail("cross_passages holds the keys of a row of passages, but not its name", remedy)
		return tubes
	}
	if !f.expect(mapNode, remedy) {
		return tubes
	}
	for _, member := range f.members(remedy) {
		f.r.checkName(member.keyAt, "cross passage", member.label)
		if member.absent() {
			setting{field: member, input: inPassages}.record(member.path, "none", 0)
			continue
		}
		member.label = "cross passage " + member.label
		o := member.object("tubes", "max_spacing", "at")
		pair, shared := readPair(o.setting(inPassageTubes), tubes)
		places := readPassagePlaces(o, shared)
		if pair == nil {
			joined = append(joined, tubes...)
		}
		for _, t := range pair {
			t.CrossPassages = merged(t.CrossPassages, places)
			t.Exits, joined = merged(t.CrossPassages, t.Exits), append(joined, t)
		}
	}
	return joined
}

// readPair returns the two tubes that a row of passages joins, or nil, and the stretch that both cover.
func readPair(s setting, tubes []*tunnel.Tube) ([]*tunnel.Tube, span) {
	names := make([]string, len(tubes))
	for i, t := range tubes {
		names[i] = t.Name
	}
	items := s.items(s.example)
	if s.is(listNode) && len(items) != 2 {
		s.fail(fmt.Sprintf("a cross passage joins 2 tubes, and this one names %d", len(items)), "name two, such as "+s.example)
		return nil, unknownSpan
	}
	var pair []*tunnel.Tube
	for _, item := range items {
		name := item.text()
		switch i := slices.Index(names, name); {
		case !item.is(scalarNode) || len(tubes) == 0:
		case i < 0:
			item.fail(fmt.Sprintf("unknown tube %q", name), intake.Suggest(name, names))
		case slices.Contains(pair, tubes[i]):
			item.fail(fmt.Sprintf("a cross passage cannot join tube %s to itself", name), "name two different tubes")
		default:
			pair = append(pair, tubes[i])
		}
	}
	if len(pair) != 2 {
		return nil, unknownSpan
	}
	a, b := pair[0], pair[1]
	s.record(s.path, a.Name+", "+b.Name, 0)
	shared := span{max(a.From, b.From), min(a.To, b.To)}
	if shared.to <= shared.from {
		s.fail(fmt.Sprintf("tube %s runs %s and tube %s %s, so they share no stretch", a.Name, span{a.From, a.To}, b.Name, span{b.From, b.To}),
			"give both tubes on one chainage")
		return pair, unknownSpan
	}
	return pair, shared
}

func readPassagePlaces(o object, shared span) []float64 {
	var places []float64
	switch o.oneOf("max_spacing", "at", "give one of them, such as \"max_spacing: 300 m\"") {
	case "at":
		at := o.setting(inPassagesAt)
		for _, item := range at.someItems(at.example) {
			places = append(places, item.inside(shared, "the ends of the stretch that both tubes cover"))
		}
		places = merged(nil, places)
		at.record(at.path, chainages(places), 0)
	case "max_spacing":
		spacing := o.setting(inPassageSpacing)
		if limit := spacing.number(); known(limit, shared.from, shared.to) {
			if places = tunnel.Spread(shared.from, shared.to, limit); places == nil {
				spacing.warn(fmt.Sprintf("max_spacing gives no cross passage, as the tubes share only %s", metres(shared.to-shared.from)),
					"shorten it, or place the passages with at")
			}
		}
	}
	return places
}

// merged returns the positions of kept, and those of more that are at another place, in rising order.
func merged(kept, more []float64) []float64 {
	all := slices.Clone(kept)
	for _, x := range more {
		if !slices.ContainsFunc(all, func(other float64) bool { return math.Abs(x-other) < samePlace }) {
			all = append(all, x)
		}
	}
	slices.Sort(all)
	return all
}
