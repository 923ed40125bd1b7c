// Package results defines results.json. Reports read nothing else, so stored results can always be
// rendered again. Keys are only ever added. Figures are for the whole tunnel and one year.
package results

// Version is that of the program.
const Version = "0.3.0"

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
