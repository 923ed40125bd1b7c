package inventory

import (
	"fmt"
	"slices"
	"strings"
)

// complaint takes a fault of an input.
type complaint func(in Input, cause, remedy string)

// check decides whether a structure can be evaluated. One that is screened out may lack inputs, but
// none may have inputs that contradict each other.
func (s *Structure) check() {
	fail := func(in Input, cause, remedy string) { s.row.Cell(in.Key()).Fail(cause, remedy) }
	missing := fail
	if s.Screened != "" {
		missing = func(Input, string, string) {}
	}
	has := func(in Input) bool { _, ok := s.Stated(in, Everywhere); return ok }
	if has(Latitude) != has(Longitude) {
		fail(Latitude, "the row has only one of latitude and longitude", "give both, or neither")
	}
	complete := true
	for _, in := range []Input{Length, AADT} {
		if !has(in) {
			missing(in, "the value is missing", "fill it in")
			complete = false
		}
	}
	v := &View{Structure: s}
	if complete {
		complete = s.checkExtent(v) && (s.Study != nil || s.checkTube(v, fail))
	}
	if s.row.Cell("link").Empty() && !has(DetourLength) {
		missing(DetourLength, "the row has neither a link nor a detour", `name its link, or give the extra length of its detour, or "none" if there is no other route`)
		complete = false
	}
	s.Complete = s.checkEvents(v, missing) && complete && s.Screened != Uncritical
}

func (s *Structure) checkEvents(v *View, missing complaint) bool {
	var lacking []string
	counted := 0
	for _, e := range Events[s.Kind] {
		if v.Weight(e) == 0 {
			continue
		}
		if counted++; v.Or(DamageClass, e.Damage, 0) == 0 {
			lacking = append(lacking, e.Code)
		}
	}
	const remedy = "have the engineer state a class from 1 to 5, in the row or for its type"
	switch {
	case counted == 0:
		missing(Weight, "every event of a "+KindNames[s.Kind]+" has the weight 0", "give at least one a weight")
	case len(lacking) == counted:
		missing(DamageClass, "the value is missing", remedy)
	case len(lacking) > 0:
		missing(DamageClass, "there is none for "+strings.Join(lacking, ", "), remedy)
	default:
		return true
	}
	return false
}

// checkTube finds fault with inputs from which no tube can be built.
func (s *Structure) checkTube(v *View, fail complaint) bool {
	if s.Kind == Bridge {
		return true
	}
	tubes, lanes := int(v.Tubes()), int(v.Lanes())
	switch {
	case v.Get(Length) < 20:
		fail(Length, "a tunnel of "+Length.Format(v.Get(Length))+" is too short to simulate", "give at least 20 m, and check the unit")
	case lanes%tubes != 0 || lanes/tubes > 10:
		fail(Lanes, fmt.Sprintf("%d tubes cannot share %d lanes", tubes, lanes), "count the lanes of all tubes, up to 10 in each; unequal tubes need a study")
	case lanes == tubes && v.Operation() == TwoWay:
		fail(Lanes, "two-way traffic needs at least 2 lanes in a tube", "count the lanes of both directions, or give the operation one-way")
	case v.Width() > 60 || v.Width() < 2*float64(lanes/tubes):
		fail(Width, fmt.Sprintf("a tube with %d lanes cannot be %s wide", lanes/tubes, Width.Format(v.Width())), "give the width of one tube, from 2 m a lane to 60 m")
	default:
		return true
	}
	return false
}

// checkExtent finds fault with a row that destroys more than there is.
func (s *Structure) checkExtent(v *View) bool {
	limits := map[Input]float64{DestroyedLength: v.Get(Length) * v.Tubes()}
	if s.Kind == Bridge {
		width, ok := s.Stated(Width, Everywhere)
		if !ok || !s.layers[0].given.Has(DestroyedArea) && !s.layers[0].given.Has(DestroyedSubstructure) {
			return true
		}
		limits = map[Input]float64{DestroyedArea: v.Get(Length) * width, DestroyedSubstructure: v.Get(Length) * width}
	}
	fits := true
	for _, e := range s.layers[0].values {
		if limit, ok := limits[e.input]; ok && e.v > 1.01*limit {
			s.row.Cell(e.key()).Fail(fmt.Sprintf("%s is more than the structure's %s", e.input.Format(e.v), e.input.Format(limit)), "check both, and their units")
			fits = false
		}
	}
	return fits
}

// foreignInputs holds, for each Kind, the inputs that mean nothing for it.
var foreignInputs = [2][]Input{
	Bridge: {Gradient, Height, ExitSpacing, Ventilation, DetectionTime, WaterSpray, TunnelCost, BasicFactor, DestroyedLength, DestroyedShare},
	Tunnel: {SuperstructureCost, SubstructureCost, Demolition, DestroyedArea, DestroyedSubstructure},
}

// noteForeign warns of the first cell in each column that has no effect on its kind of structure, or where the network gives the detour.
func (r *reader) noteForeign(s *Structure) {
	for _, e := range s.layers[0].values {
		switch {
		case r.noted[e.slot]:
		case slices.Contains(foreignInputs[s.Kind], e.input):
			r.noted[e.slot] = true
			r.warn(s.row.Cell(e.key()).Fault("it has no effect on a "+KindNames[s.Kind]+", here or in any later row", "leave it empty there"))
		case s.Links != nil && slices.Contains([]Input{DetourLength, DetourSpeed, Capacity}, e.input):
			r.noted[e.slot] = true
			r.warn(s.row.Cell(e.key()).Fault("beside a link it does not enter the score, here or in any later row", "give one of the two"))
		}
	}
}
