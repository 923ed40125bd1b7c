// Package results defines results.json. Reports read nothing else, so stored results can always be
// rendered again. Keys are only ever added. Figures are for the whole tunnel and one year.
package results

// Version is that of the program.
const Version = "0.2.0"

// Format is the version of the results format.
const Format = 1

// The verdicts of a case.
const (
	AboveReference  = "above-reference"
	WithinReference = "within-reference"
	Reference       = "reference"
)

// Verdict judges expected deaths. They suffice if they do not exceed the reference's.
func Verdict(deaths, reference float64) string {
	if deaths <= reference {
		return WithinReference
	}
	return AboveReference
}

// Results is the outcome of a study. All of it but Work is the same for any number of workers,
// any kernel, and with or without the cache.
type Results struct {
	Format      int     `json:"format"`
	Program     Program `json:"program"`
	InputSHA256 string  `json:"input_sha256"`
	Title       string  `json:"title"`
	Method      string  `json:"method"`
	// Overrides holds the PATH=VALUE pairs applied to the study.
	Overrides []string `json:"overrides,omitempty"`
	// OmittedHazards names the hazards of the method that were not run. Totals and verdicts
	// leave them out.
	OmittedHazards []string  `json:"omitted_hazards,omitempty"`
	Measures       []Measure `json:"measures,omitempty"`
	Cases          []Case    `json:"cases"`
	// Excess is nil unless the reference ran, with a case without measures that departs from the guideline.
	Excess *Excess `json:"excess,omitempty"`
	// CostEffectiveness is nil unless a measure has a cost.
	CostEffectiveness *CostEffectiveness `json:"cost_effectiveness,omitempty"`
	// Inputs and Parameters are those of the study without any measure.
	Inputs     []Value  `json:"inputs"`
	Parameters []Value  `json:"parameters"`
	Warnings   []string `json:"warnings,omitempty"`
	Work       Work     `json:"work"`
	// EndStates is the content of end-states.bin, where it was asked for or found beside stored results.
	EndStates []byte `json:"-"`
}

// Program identifies the program that made the results.
type Program struct {
	Version string `json:"version"`
}

// Measure is a named change to the study.
type Measure struct {
	Name    string   `json:"name"`
	Title   string   `json:"title,omitempty"`
	Changes []string `json:"changes"`
}

// Value is an input or a parameter, as a study file would write it, with its origin: "study",
// "published", "literature", "inferred" or "assumed".
type Value struct {
	Key     string `json:"key"`
	Value   string `json:"value"`
	Origin  string `json:"origin"`
	Meaning string `json:"meaning,omitempty"`
	Source  string `json:"source,omitempty"`
}

// Case is the risk of one variant of the tunnel.
type Case struct {
	Name     string   `json:"name"`
	Title    string   `json:"title,omitempty"`
	Measures []string `json:"measures,omitempty"`
	// LengthM is the length of the longest tube.
	LengthM   float64 `json:"length_m"`
	EndStates int     `json:"end_states"`
	// Verdict is empty where no reference case ran.
	Verdict string   `json:"verdict,omitempty"`
	Hazards []Hazard `json:"hazards"`
	Total   Risk     `json:"total"`
	// Departures lists where this case departs from the guideline.
	Departures []string `json:"departures,omitempty"`
	// Changed lists the inputs and parameters that this case sets differently from the study.
	// A parameter's key starts with "parameters.".
	Changed []Value `json:"changed,omitempty"`
	// Derived lists the values that the method worked out for this case, such as factors on collisions.
	Derived []Value `json:"derived,omitempty"`
	Tubes   []Tube  `json:"tubes"`
	// ADR is nil unless the hazard of dangerous goods ran.
	ADR *ADR `json:"adr,omitempty"`
	// Years holds the risk from the register of hazards, for each year of the forecast. All figures above
	// are for the first. Acceptance is the verdict on all years, where there are limits.
	Years      []Year `json:"years,omitempty"`
	Acceptance string `json:"acceptance,omitempty"`
}

// Risk is the expected harm and its distribution.
type Risk struct {
	FatalitiesPerYear float64 `json:"fatalities_per_year"`
	InjuriesPerYear   float64 `json:"injuries_per_year"`
	// FN holds pairs of N and the frequency of N or more deaths, for every whole N from 1 to the
	// largest toll. The frequencies sum to FatalitiesPerYear.
	FN [][2]float64 `json:"fn"`
}

// Hazard is the risk from one kind of initiating event.
type Hazard struct {
	Name             string  `json:"name"`
	FrequencyPerYear float64 `json:"frequency_per_year"`
	Risk
	// StillInsidePerYear is the part of FatalitiesPerYear that stands for people who were still
	// on their way when the simulated time ended.
	StillInsidePerYear float64 `json:"still_inside_per_year,omitempty"`
	// HarmModel is "doses", "zones" or "tenability" for a simulated hazard. ByHarmModel, if the study asks for both,
	// gives the whole hazard under each of them.
	HarmModel   string `json:"harm_model,omitempty"`
	ByHarmModel []Part `json:"by_harm_model,omitempty"`
	// Zones shows the self-rescue zones of a few fires, where that harm model is used or shown.
	Zones []ZoneMap `json:"zones,omitempty"`
	// Imported lists the flow scenarios whose fields come from FDS. All others come from our own simulation.
	Imported []Imported `json:"imported,omitempty"`
	// BySize and ByCause each split the whole hazard. Only fires have them.
	BySize  []Part `json:"by_size,omitempty"`
	ByCause []Part `json:"by_cause,omitempty"`
	// ByPlace splits the hazard into stretches that cover each tube, in order of chainage.
	ByPlace []Place `json:"by_place"`
	// Tree holds the questions of the event tree in order, all but the place.
	Tree []Question `json:"tree"`
	// FaultTrees lists the branches of that tree whose probabilities come from fault trees.
	FaultTrees []Branch `json:"fault_trees,omitempty"`
	// Top holds the end states with the most expected deaths, the largest first.
	Top []EndState `json:"top_end_states,omitempty"`
}

// Part is a share of a hazard. Only the parts of BySize and ByHarmModel have an F-N curve.
type Part struct {
	Name              string       `json:"name"`
	FrequencyPerYear  float64      `json:"frequency_per_year"`
	FatalitiesPerYear float64      `json:"fatalities_per_year"`
	InjuriesPerYear   float64      `json:"injuries_per_year"`
	FN                [][2]float64 `json:"fn,omitempty"`
	// LargestToll, where it is given, is the largest expected toll of any end state that can occur.
	LargestToll float64 `json:"largest_toll,omitempty"`
}

// Place is the risk of the events in one stretch of a tube.
type Place struct {
	Tube              string  `json:"tube"`
	FromM             float64 `json:"from_m"`
	ToM               float64 `json:"to_m"`
	FrequencyPerYear  float64 `json:"frequency_per_year"`
	FatalitiesPerYear float64 `json:"fatalities_per_year"`
	InjuriesPerYear   float64 `json:"injuries_per_year"`
}

// Question is one level of an event tree. Each answer holds the sums over all end states that
// pass through it, so the answers of a question sum to the hazard.
type Question struct {
	Name    string `json:"name"`
	Answers []Part `json:"answers"`
}

// EndState is one path through an event tree.
type EndState struct {
	// Name is stable, and `tunnelrisk simulate` replays a fire from it.
	Name string `json:"name"`
	// Path holds pairs of question and answer, the place first.
	Path             [][2]string `json:"path"`
	FrequencyPerYear float64     `json:"frequency_per_year"`
	// Fatalities and Injuries are the expected toll of one such event.
	Fatalities float64 `json:"fatalities"`
	Injuries   float64 `json:"injuries"`
}

// Tube is what a drawing of a tube needs. In a reference case it is the reference tube.
type Tube struct {
	Name     string     `json:"name"`
	FromM    float64    `json:"from_m"`
	ToM      float64    `json:"to_m"`
	TwoWay   bool       `json:"two_way"`
	Segments []Segment  `json:"segments"`
	ExitsM   []float64  `json:"exits_m,omitempty"`
	DampersM []float64  `json:"dampers_m,omitempty"`
	Fans     []FanGroup `json:"fans,omitempty"`
	// Falling marks a one-way tube whose traffic runs toward FromM.
	Falling bool `json:"falling,omitempty"`
	// CrossPassagesM holds those of ExitsM that lead into another tube.
	CrossPassagesM []float64 `json:"cross_passages_m,omitempty"`
	RampsM         []float64 `json:"ramps_m,omitempty"`
	// SupplyM and ExhaustM hold the two ends of each air duct that the tube has.
	SupplyM  []float64 `json:"supply_m,omitempty"`
	ExhaustM []float64 `json:"exhaust_m,omitempty"`
}

// Segment is a stretch of a tube with one geometry.
type Segment struct {
	FromM           float64 `json:"from_m"`
	ToM             float64 `json:"to_m"`
	GradientPercent float64 `json:"gradient_percent"`
	// RadiusM is left out on a straight.
	RadiusM float64 `json:"radius_m,omitempty"`
	AreaM2  float64 `json:"area_m2"`
	HeightM float64 `json:"height_m"`
}

// FanGroup is a group of jet fans.
type FanGroup struct {
	Name  string  `json:"name"`
	AtM   float64 `json:"at_m"`
	Count int     `json:"count"`
}

// Work says how much was computed, and how.
type Work struct {
	// FlowScenarios and EgressScenarios count what the event trees ask for.
	FlowScenarios   int `json:"flow_scenarios"`
	EgressScenarios int `json:"egress_scenarios"`
	// FlowRuns counts the distinct flows that were computed, and CacheHits those that the cache
	// made unnecessary.
	FlowRuns  int    `json:"flow_runs"`
	CacheHits int    `json:"cache_hits"`
	Kernel    string `json:"kernel"`
}
