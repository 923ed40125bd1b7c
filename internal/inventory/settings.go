package inventory

import (
	"fmt"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// maxSettings is the size limit of a settings file.
const maxSettings = 4 << 20

// Settings is what holds for a whole inventory.
type Settings struct {
	// File is empty if there is none.
	File, Title string
	// Weights holds the shares of users, structure and traffic in the score, and then that of the
	// damage class in the structure's grade.
	Weights    [4]param.Value
	Gradings   [len(defaultGradings)]Grading
	Parameters param.Set
	Measures   []*Measure
	// Roads is nil without a network.
	Roads *Roads

	defaults             layer
	types                map[string]*layer // by table.Key
	typeNames            []string
	critical, uncritical []rule
}

var shareRange = units.MustRange(units.Share, "0 %", "100 %")

// read fills in all but the network.
func (s *Settings) read(doc *study.Document, parameters []param.Definition) {
	s.Title = doc.Optional("title").Text()
	s.readWeights(doc.Optional("weights"))
	s.readGradings(doc.Optional("grades"))
	s.Parameters = doc.Optional("parameters").Parameters(parameters)
	s.defaults.read(doc.Optional("defaults"), "", readInput)
	s.defaults.read(doc.Optional("events"), "", readInput)
	s.types = map[string]*layer{}
	for _, member := range doc.Optional("types").Members("give each type a name, with its inputs under it") {
		key, l := table.Key(member.Key()), &layer{}
		if s.types[key] != nil {
			member.FailKey(fmt.Sprintf("the type %q differs from another only in case or punctuation", member.Key()), "rename one of them")
		}
		l.read(member, "", readInput)
		s.types[key], s.typeNames = l, append(s.typeNames, member.Key())
	}
	screening := doc.Optional("screening").Object("critical", "uncritical")
	s.critical, s.uncritical = readRules(screening.Optional("critical")), readRules(screening.Optional("uncritical"))
	s.readMeasures(doc)
}

var settingsKeys = []string{
	"title", "weights", "grades", "events", "defaults", "types", "screening", "network", "measures", "discount_rate", "parameters",
}

func (s *Settings) readWeights(f study.Field) {
	keys, defaults := []string{"users", "structure", "traffic", "damage_class"}, []float64{0.5, 0.25, 0.25, 0.5}
	o := f.Object(keys...)
	for i, key := range keys {
		w := param.Value{Key: key, SI: defaults[i], Origin: param.Assumed}
		if member := o.Optional(key); member.Given() {
			w.SI, w.Origin = member.Quantity(shareRange), param.Study
		}
		w.Text = shareRange.Format(w.SI)
		s.Weights[i] = w
	}
	sum := s.Weights[0].SI + s.Weights[1].SI + s.Weights[2].SI
	if math.Abs(sum-1) > 0.0011 {
		f.Fail("the weights of users, structure and traffic sum to "+shareRange.Format(sum), "give all three, so that they sum to 100 %")
	}
	for i := range 3 {
		s.Weights[i].SI /= sum
	}
}

// Defaults lists the inputs that hold for every structure that gives no other.
func (s *Settings) Defaults() []param.Value {
	// An assumption is of no use once the owner's defaults answer every look-up that could reach it.
	unused := func(e value) bool {
		return !slices.ContainsFunc(e.input.chains(), func(c *Chain) bool {
			_, given := s.defaults.get(e.input, c)
			return c[e.scope] > 0 && !given
		})
	}
	left := layer{values: slices.DeleteFunc(slices.Clone(assumed().values), unused)}
	return append(s.defaults.described("", param.Study), left.described("", param.Assumed)...)
}
