package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/units"
)

// Diversion is the route that banned loads take.
type Diversion struct {
	Length float64
	Road   string
	// Population is the number of people a square metre beside it, and RoadUsers that a metre on it.
	Population, RoadUsers float64
	// Reaches holds, for each of Loads, the distance within which the share Lethality dies.
	Reaches   [8]float64
	Lethality float64
}

// Within returns the people within a reach of a release: those in the circle, and those on the road across it.
func (d *Diversion) Within(reach float64) float64 {
	return math.Pi*reach*reach*d.Population + 2*reach*d.RoadUsers
}

// maxDiversionDeaths bounds an F-N curve, which has a point for each number of deaths.
const maxDiversionDeaths = 100_000

var (
	inDiversion       = assumed("diversion", "Route of the banned loads", "none", leftOut)
	inDiversionLength = required("length", "Length of the diversion", "6 km").between(units.Length, "0.01 km", "500 km")
	inDiversionRoad   = required("road", "Type of road on the diversion", "urban")
	inPopulation      = required("population", "People beside the diversion", "2000 /km2").between(units.PerArea, "0 /km2", "100000 /km2")
	inRoadUsers       = assumed("road_users", "People in vehicles on a km of the diversion", "0", leftOut).between(units.Number, "0", "3000")
	inLethality       = assumed("lethality", "Share of those within the reach who die", "100 %", leftOut).between(units.Share, "0 %", "100 %")

	reachRange = units.MustRange(units.Length, "0 m", "5000 m")
)

func readDiversion(s setting) *Diversion {
	if s.absent() {
		s.record(s.path, "none", 0)
		return nil
	}
	o := s.object("length", "road", "population", "road_users", "reach", "lethality")
	d := &Diversion{
		Length: o.setting(inDiversionLength).number(), Road: readRoad(o.setting(inDiversionRoad)),
		Population: o.setting(inPopulation).number(), RoadUsers: o.setting(inRoadUsers).number() / 1000,
	}
	d.Reaches = readReaches(o.required("reach", "{ petrol: 30 m, propane: 100 m, chlorine: 200 m, tnt: 60 m }"))
	d.Lethality = o.setting(inLethality).number()
	if deaths := d.Lethality * d.Within(slices.Max(d.Reaches[:])); deaths > maxDiversionDeaths {
		s.fail(fmt.Sprintf("one release on the diversion kills %.0f people, and the limit is %d", deaths, maxDiversionDeaths),
			"check population and reach; a lethality below 100 % stands for shelter, and for a cloud that covers only part of the circle")
	}
	return d
}

// readReaches reads a reach for each load, or for its substance.
func readReaches(f field) (reaches [8]float64) {
	o := f.object(slices.Concat(Substances, Loads)...)
	given := map[string]float64{}
	for _, key := range slices.Concat(Substances, Loads) {
		if member := o.optional(key); member.given() {
			given[key] = member.recorded(input{meaning: "Reach of the harm on the diversion", limits: reachRange})
		}
	}
	var lacking []string
	for i, load := range Loads {
		substance, _, _ := strings.Cut(load, "-")
		reach, ok := given[load]
		if !ok {
			reach, ok = given[substance]
		}
		if reaches[i] = reach; !ok {
			lacking = append(lacking, load)
		}
	}
	if lacking != nil {
		f.fail("reach lacks "+strings.Join(lacking, ", "), "give a distance for each load or for its substance, 0 m if it harms nobody")
	}
	return reaches
}
