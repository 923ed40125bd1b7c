package results

// Ranking is the outcome of ranking an inventory. Inputs and grades have six significant digits,
// and scores six decimals.
type Ranking struct {
	Format      int     `json:"format"`
	Program     Program `json:"program"`
	InputSHA256 string  `json:"input_sha256"`
	// NetworkSHA256 is the checksum of the network's files, which InputSHA256 leaves out. It is empty without a network.
	NetworkSHA256 string `json:"network_sha256,omitempty"`
	Title         string `json:"title"`
	// SettingsFile is the name of that file, or empty if there was none.
	SettingsFile string `json:"settings_file"`
	// Structures holds the plainly critical ones, then the ranked ones, then the plainly uncritical ones.
	Structures []Structure `json:"structures"`
	// Measures is in order of falling effect for the cost.
	Measures []Protection `json:"measures"`
	// Weights holds those of users, structure and traffic, and the share of the damage class in the structure's grade.
	Weights []RankingValue `json:"weights"`
	// WeightSpread is the share by which each of the first three is varied for BestRank and WorstRank.
	WeightSpread float64   `json:"weight_spread"`
	Gradings     []Grading `json:"grades"`
	// Defaults holds the inputs of a structure that gives no other, and Parameters all the rest.
	Defaults   []RankingValue `json:"defaults"`
	Parameters []RankingValue `json:"parameters"`
	// Roads holds the links of a network in geographic coordinates: longitude and latitude of each end.
	Roads    [][4]float64 `json:"roads,omitempty"`
	Warnings []string     `json:"warnings"`
	Work     RankingWork  `json:"work"`
}

// Structure is a bridge or a tunnel in a Ranking.
type Structure struct {
	// Rank counts from 1, and is shared by equal scores. It is 0 for a structure that is screened.
	Rank int    `json:"rank,omitempty"`
	Tied bool   `json:"tied,omitempty"`
	ID   string `json:"id"`
	Name string `json:"name,omitempty"`
	Kind string `json:"kind"`
	Type string `json:"type,omitempty"`
	// Screened is "critical", "uncritical" or empty, and Rule the condition that made it so.
	Screened string `json:"screened,omitempty"`
	Rule     string `json:"rule,omitempty"`
	// BestRank and WorstRank are the extremes as the weights vary.
	BestRank  int `json:"best_rank,omitempty"`
	WorstRank int `json:"worst_rank,omitempty"`
	// Coordinates holds longitude and latitude.
	Coordinates *[2]float64 `json:"coordinates,omitempty"`
	// Criticality is nil for a screened structure that was not evaluated.
	*Criticality
}

// Criticality is a score, and all that makes it up.
type Criticality struct {
	// Score is the weighted mean of the three grades, times the importance.
	Score          float64 `json:"score"`
	UsersGrade     float64 `json:"users_grade"`
	StructureGrade float64 `json:"structure_grade"`
	TrafficGrade   float64 `json:"traffic_grade"`
	Importance     float64 `json:"importance"`
	// Detours is "network" or "stated". FullClosure and PartialClosure are nil where no event needs them.
	Detours        string        `json:"detours"`
	FullClosure    *DailyLoss    `json:"full_closure,omitempty"`
	PartialClosure *DailyLoss    `json:"partial_closure,omitempty"`
	Events         EventsByInput `json:"events"`
	// Assumed lists, with spaces between them, the inputs that the owner has not given.
	Assumed string `json:"assumed"`
}

// DailyLoss is what a day of closure costs.
type DailyLoss struct {
	// VehicleHours is the extra time of the trips that used the structure.
	VehicleHours float64 `json:"vehicle_hours"`
	// NetworkVehicleHours is that of all trips. It is nil for a stated detour.
	NetworkVehicleHours *float64 `json:"network_vehicle_hours,omitempty"`
	// TripsCutOff have no route, and are in neither figure.
	TripsCutOff float64 `json:"trips_cut_off"`
}

// EventsByInput has one value in each list for each event that counts.
type EventsByInput struct {
	Code        []string  `json:"code"`
	Weight      []float64 `json:"weight"`
	Probability []float64 `json:"probability"`
	// Deaths is the expected toll of the event. Users is the sum of P A sqrt(A), with the event's probability.
	Deaths []float64 `json:"deaths"`
	Users  []float64 `json:"users"`
	// The rest are for an event that happens. CapacityLeft is the share that stays open for DaysClosed.
	DamageClass    []float64 `json:"damage_class"`
	RebuildingCost []float64 `json:"rebuilding_cost"`
	CapacityLeft   []float64 `json:"capacity_left"`
	DaysClosed     []float64 `json:"days_closed"`
	VehicleHours   []float64 `json:"vehicle_hours"`
	TripsCutOff    []float64 `json:"trips_cut_off"`
	// The grades include the event's probability.
	UsersGrade   []float64 `json:"users_grade"`
	DamageGrade  []float64 `json:"damage_grade"`
	CostGrade    []float64 `json:"cost_grade"`
	TrafficGrade []float64 `json:"traffic_grade"`
}

// Protection is one measure at one structure, with no other measure anywhere.
type Protection struct {
	ID      string `json:"id"`
	Measure string `json:"measure"`
	Title   string `json:"title"`
	// RankBefore is the structure's without the measure, and Score and Rank those with it. Reduction is the fall of its score.
	RankBefore int     `json:"rank_before,omitempty"`
	Score      float64 `json:"score"`
	Rank       int     `json:"rank,omitempty"`
	Reduction  float64 `json:"reduction"`
	AnnualCost float64 `json:"annual_cost"`
	// PerMillion is the reduction for a million euros a year. It is nil for a measure that costs nothing.
	PerMillion *float64 `json:"reduction_per_million"`
	// What is avoided is a weighted mean over the events, with their probabilities.
	DeathsAvoided       float64 `json:"deaths_avoided"`
	CostAvoided         float64 `json:"rebuilding_cost_avoided"`
	VehicleHoursAvoided float64 `json:"vehicle_hours_avoided"`
}

// Grading is a transfer function from an input to a grade.
type Grading struct {
	Name   string       `json:"name"`
	Scale  string       `json:"scale"`
	Points [][2]float64 `json:"points"`
	Origin string       `json:"origin"`
}

// RankingValue is a setting with its origin. Number is its value in SI units, where that is wanted.
type RankingValue struct {
	Key    string  `json:"key"`
	Value  string  `json:"value"`
	Number float64 `json:"number,omitempty"`
	Origin string  `json:"origin"`
}

// RankingWork says what was computed. Only this part of a Ranking depends on the cache and the machine.
type RankingWork struct {
	// Tubes counts the distinct ones, and Closures the distinct assignments after the first.
	Tubes     int    `json:"tubes"`
	Closures  int    `json:"closures"`
	FlowRuns  int    `json:"flow_runs"`
	CacheHits int    `json:"cache_hits"`
	Kernel    string `json:"kernel"`
}
