package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// GoodsKey is the top-level key of the dangerous goods.
const GoodsKey = "dangerous_goods"

// The names that the section knows.
var (
	// Roads are the types of road that have their own rates of releases.
	Roads = []string{"urban", "rural", "motorway"}
	// Substances stand for the dangerous goods, and Loads are the releases of each, named after it.
	Substances = []string{"petrol", "propane", "chlorine", "tnt"}
	Loads      = []string{"petrol-15t", "petrol-8t", "propane-12t", "propane-1t", "chlorine-4t", "chlorine-50kg", "tnt-1t", "tnt-100kg"}
	// Categories runs from the most lenient to the strictest.
	Categories = []string{"A", "B", "C", "D", "E"}
	// goodsClasses holds the ADR classes. The substances are of the first three.
	goodsClasses = []string{"1", "2", "3", "4", "5", "6", "7", "8", "9", "other"}
)

// Goods describes the dangerous goods that use the tunnel, and what they are judged by.
type Goods struct {
	// Share is that of the heavy vehicles.
	Share float64
	Road  string
	// Classes holds the shares of the classes 1, 2 and 3. It is nil where the parameters hold.
	Classes []float64
	// Own holds the user's own figures for each of Substances.
	Own  [4]OwnSubstance
	Line Line
	// Restrictions do not overlap. Rescheduled is the share of the banned loads that come at an open hour instead.
	Restrictions []Restriction
	Rescheduled  float64
	Diversion    *Diversion
}

// OwnSubstance holds a substance's share of its class, and its releases a vehicle-km of open road.
// Each is nil where the parameter holds.
type OwnSubstance struct{ Share, Rate *float64 }

// Line is the comparison line F = Constant / N^Exponent, a km and year, for N from From to To.
type Line struct {
	Constant, Exponent float64
	From, To           int
}

const (
	leverkusen   = "Leverkusen report"
	recalledLine = "The Leverkusen report's figure is lost; this is the line as recalled"
)

var (
	inGoodsShare = input{key: "share", meaning: "Share of heavy vehicles that carry dangerous goods", fallback: "6 %",
		origin: param.Published, source: leverkusen}.between(units.Share, "0 %", "100 %")
	inRoad        = assumed("road", "Type of road, for the rates of releases", "rural", "The type with the highest rates")
	inRescheduled = assumed("rescheduled", "Share of banned loads that come at an open hour instead", "0 %", leftOut).
			between(units.Share, "0 %", "100 %")
	inLineConstant = assumed("constant", "C in the comparison line F = C / N^k, a km and year", "0.01", recalledLine).
			between(units.Number, "1e-9", "1000")
	inLineExponent = assumed("exponent", "k in the comparison line", "2", recalledLine).between(units.Number, "0", "4")
	inLineFrom     = assumed("from", "Least number of deaths at which the line holds", "10", recalledLine).between(units.Count, "1", "100000")
	inLineTo       = assumed("to", "Largest number of deaths at which the line holds", "1000", recalledLine).between(units.Count, "1", "100000")

	countRange       = units.MustRange(units.Count, "0", "1e9")
	releaseRateRange = units.MustRange(units.Number, "0", "1e-4")
	travelRange      = units.MustRange(units.Number, "1e4", "1e14")
)

func readGoods(root object, method string, c, base *Case) *Goods {
	f := root.optional(GoodsKey)
	wanted := method == "adr" || !f.absent()
	if base != nil && wanted != (base.Goods != nil) {
		f.fail("dangerous goods must be in all cases or in none", "give dangerous_goods at the top of the study, and set its share to 0 % to take them away")
		return base.Goods
	}
	if !wanted {
		return nil
	}
	if method == operational {
		f.fail("the method ora has its own hazards for dangerous goods", "take dangerous_goods out, and add the releases under hazards")
	}
	if f.absent() || f.is(emptyNode) {
		f.node = nil
	}
	o := f.object("share", "road", "classes", "substances", "line", "restrictions", "rescheduled", "diversion")
	g := &Goods{Share: o.setting(inGoodsShare).number(), Road: readRoad(o.setting(inRoad))}
	g.Classes = readClasses(o.optional("classes"))
	g.Own = readSubstances(o.optional("substances"), c.Parameters)
	g.Line = readLine(o.optional("line"))
	g.Restrictions = readRestrictions(o.setting(inRestrictions))
	g.Rescheduled = o.setting(inRescheduled).number()
	g.Diversion = readDiversion(o.setting(inDiversion))
	return g
}

func readRoad(s setting) string {
	road := s.choice(Roads...)
	s.record(s.path, road, 0)
	return road
}

// readClasses reads shares that sum to 100 %, or the numbers of vehicles counted.
func readClasses(f field) []float64 {
	if f.absent() {
		return nil
	}
	o := f.object(goodsClasses...)
	if !o.is(mapNode) {
		return nil
	}
	limits, meaning := countRange, "Vehicles counted with goods of this ADR class"
	if slices.ContainsFunc(o.node.entries, func(e entry) bool { return strings.Contains(e.value.text, "%") }) {
		limits, meaning = shareRange, "Share of this ADR class among the dangerous goods"
	}
	values, sum := make([]float64, len(goodsClasses)), 0.0
	for i, class := range goodsClasses {
		member := o.optional(class)
		if i < 3 { // one that is left out would silently count as harmless
			member = o.required(class, "0")
		}
		if member.given() {
			member.label = "class " + class
			values[i] = member.recorded(input{meaning: meaning, limits: limits})
			sum += values[i]
		}
	}
	if _, ok := normaliser(sum); !ok && limits == shareRange {
		f.fail("the shares of the classes sum to "+shareRange.Format(sum), "make them sum to 100 %, with \"other\" for the rest, or give the numbers counted")
	} else if sum == 0 {
		f.fail("the classes count no vehicle", "give the numbers counted, or take classes out")
	}
	return []float64{values[0] / sum, values[1] / sum, values[2] / sum}
}

func readSubstances(f field, p param.Set) (own [4]OwnSubstance) {
	if !f.absent() {
		first := map[int]position{}
		for _, member := range f.members("give each substance by name, such as petrol: { share: 30 % }") {
			i := slices.IndexFunc(Substances, func(name string) bool { return strings.EqualFold(name, member.label) })
			if i < 0 {
				f.r.fault(member.keyAt, fmt.Sprintf("unknown substance %q", member.label), "write one of "+strings.Join(Substances, ", "))
				continue
			}
			if at, twice := first[i]; twice {
				f.r.duplicate(member.keyAt, Substances[i], at)
			}
			first[i] = member.keyAt
			o := member.object("share", "rate")
			if share := o.optional("share"); share.given() {
				own[i].Share = new(share.recorded(input{meaning: "Share of this substance in its class", limits: shareRange}))
			}
			if rate := o.optional("rate"); rate.given() {
				own[i].Rate = new(readReleaseRate(rate))
			}
		}
	}
	// Propane and chlorine are of one class.
	gases := 0.0
	for i := 1; i <= 2; i++ {
		if key := "goods." + Substances[i] + ".share"; own[i].Share != nil {
			gases += *own[i].Share
		} else if j := slices.IndexFunc(p, func(v param.Value) bool { return v.Key == key }); j >= 0 {
			gases += p[j].SI
		}
	}
	if gases > 1+1e-9 {
		f.fail("the shares of propane and chlorine in their class sum to "+shareRange.Format(gases), "make them sum to 100 % at most")
	}
	return own
}

// readReleaseRate reads a rate, or the counts that give it.
func readReleaseRate(f field) float64 {
	in := input{meaning: "Releases a vehicle-km of open road by the vehicles of its class, for this substance alone", limits: releaseRateRange}
	if !f.is(mapNode) {
		return f.recorded(in)
	}
	o := f.object("releases", "vehicle_km")
	rate := o.required("releases", "3").quantity(countRange) / o.required("vehicle_km", "1.4e8").quantity(travelRange)
	switch {
	case rate == 0:
		f.warn("no release in the counts gives a rate of 0, which a short record cannot show", "count over more travel, or keep the default rate")
	case rate > releaseRateRange.Max:
		f.fail(fmt.Sprintf("the counts give %.3g releases a vehicle-km", rate), "check them; the rate must be "+releaseRateRange.String())
		return math.NaN()
	}
	setting{field: f, input: in}.record(f.path, fmt.Sprintf("%.4g", rate), rate)
	return rate
}

func readLine(f field) Line {
	if f.is(scalarNode) {
		f.fail(fmt.Sprintf("the line cannot be %q", f.node.text), "write F = 0.1/N^2 from 10 deaths as { constant: 0.1, exponent: 2, from: 10 }")
		return Line{}
	}
	o := f.object("constant", "exponent", "from", "to")
	line := Line{Constant: o.setting(inLineConstant).number(), Exponent: o.setting(inLineExponent).number()}
	line.From, line.To = o.setting(inLineFrom).whole(), o.setting(inLineTo).whole()
	if line.To > 0 && line.From > line.To {
		f.fail(fmt.Sprintf("the line runs from %d to %d deaths", line.From, line.To), "make to at least as large as from")
	}
	return line
}
