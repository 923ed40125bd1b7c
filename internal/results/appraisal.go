package results

// Excess splits the deaths by which a case exceeds the reference among its departures from the guideline.
type Excess struct {
	Case string `json:"case"`
	// FatalitiesPerYear is the case's less the reference's. The causes sum to it, and any may be negative.
	FatalitiesPerYear float64 `json:"fatalities_per_year"`
	Causes            []Cause `json:"causes"`
}

// Cause is one kind of departure. Departures reinforce each other, so its share is the mean of what
// it adds over all orders in which they could be made: its Shapley value.
type Cause struct {
	// Name is the kind, such as "gradient", and Departures lists those of that kind.
	Name              string   `json:"name"`
	Departures        []string `json:"departures"`
	FatalitiesPerYear float64  `json:"fatalities_per_year"`
	ByHazard          []Deaths `json:"by_hazard"`
}

// Deaths is the part of some expected deaths that belongs to one hazard.
type Deaths struct {
	Name              string  `json:"name"`
	FatalitiesPerYear float64 `json:"fatalities_per_year"`
}

// The classes of cost-effectiveness.
const (
	Worthwhile    = "worthwhile"     // a ratio below 1
	CaseByCase    = "case-by-case"   // from 1 to below 2
	NotWorthwhile = "not-worthwhile" // from 2, or no life saved
)

// CostEffectiveness sets the cost of measures against the lives that they save. Money is in euros.
type CostEffectiveness struct {
	DiscountRate float64 `json:"discount_rate"`
	// FatalitiesPerYear is that of the study without any measure.
	FatalitiesPerYear float64 `json:"fatalities_per_year"`
	// Options holds each measure that has a cost, and then each case that is a package of such measures.
	Options []Option `json:"options"`
}

// Option is a measure, or a package of measures.
type Option struct {
	// Name is the measure's, or for a package the case's.
	Name              string   `json:"name"`
	Title             string   `json:"title,omitempty"`
	Measures          []string `json:"measures"`
	AnnualCost        float64  `json:"annual_cost"`
	FatalitiesPerYear float64  `json:"fatalities_per_year"`
	LivesSavedPerYear float64  `json:"lives_saved_per_year"`
	// AnnualBenefit is the value of those lives, which differs by hazard.
	AnnualBenefit float64 `json:"annual_benefit"`
	// Ratio is the cost over the benefit. It is null where there is no benefit.
	Ratio *float64 `json:"ratio"`
	Class string   `json:"class"`
	// Verdict is empty where no reference case ran.
	Verdict string `json:"verdict,omitempty"`
}
