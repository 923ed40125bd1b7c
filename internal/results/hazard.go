package results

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

// The self-rescue zones.
const (
	CertainRescue     = "certain"
	ConditionalRescue = "conditional"
	NoRescue          = "none"
)

// ZoneMap holds the self-rescue zones of one fire, in a congested tube with all systems working.
type ZoneMap struct {
	// EndState names it, and Size is that of the fire.
	EndState string  `json:"end_state"`
	Size     string  `json:"size"`
	Tube     string  `json:"tube"`
	FireAtM  float64 `json:"fire_at_m"`
	// Stretches is in order of chainage. Nobody is in the gap at the fire.
	Stretches []Stretch `json:"stretches"`
}

// Stretch is a length of tube in one zone, for those who start there.
type Stretch struct {
	FromM float64 `json:"from_m"`
	ToM   float64 `json:"to_m"`
	Zone  string  `json:"zone"`
}

// Imported sets one flow scenario, with fields from FDS, beside our own simulation of it.
type Imported struct {
	// Scenario is the start of the names of its end states.
	Scenario   string `json:"scenario"`
	File       string `json:"file"`
	FDSVersion string `json:"fds_version,omitempty"`
	// FrequencyPerYear is that of all its end states, and the tolls are the means of one such event.
	// The results count the tolls from FDS.
	FrequencyPerYear float64 `json:"frequency_per_year"`
	Fatalities1D     float64 `json:"fatalities_1d"`
	Fatalities3D     float64 `json:"fatalities_3d"`
	Injuries1D       float64 `json:"injuries_1d"`
	Injuries3D       float64 `json:"injuries_3d"`
}
