package method

import (
	"slices"

	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

const (
	fehmarnbelt = "Fehmarnbelt report"
	purpleBook  = "Purple Book, read second-hand"
)

// ReleaseParameters defines what pool fires and toxic gases need beyond SharedParameters.
var ReleaseParameters = slices.Concat(flightParameters, poolParameters, gasParameters,
	substanceParameters("chlorine", "70.9", [3]string{"-6.35", "0.5", "2.75"},
		param.Definition{Default: "2.45", Origin: param.Published, Source: "About 2.5 in the Leverkusen report; this is the ratio of the molar masses"},
		param.Definition{Default: "30", Origin: param.Assumed, Source: "It makes people cough, says the Fehmarnbelt report"}),
	substanceParameters("ammonia", "17.03", [3]string{"-15.6", "1", "2"},
		param.Definition{Default: "1.5", Origin: param.Assumed, Source: "Between 0.59 for the warm gas, and about 3 where all the mist from a pressure tank cools dry air"},
		param.Definition{Default: "300", Origin: param.Assumed, Source: "The level that is immediately dangerous; it is smelt from 5 ppm"}),
)

var flightParameters = []param.Definition{
	{
		Key: "escape.flight.distance", Dimension: units.Length, Default: "50 m", Min: "0 m", Max: "500 m",
		Meaning: "Distance at which the nearing of gas, or of a pool fire's smoke, makes people flee",
		Origin:  param.Inferred, Source: "In the Leverkusen report, walkers turn round from 50 m before the front",
	},
	{
		Key: "escape.flight.time", Dimension: units.Time, Default: "15 s", Min: "0 s", Max: "30 min",
		Meaning: "Time from then, or from stopping if that is later, to setting out",
		Origin:  param.Assumed, Source: "The Leverkusen report says only that they leave earlier; this is the least pre-movement time of the Fehmarnbelt report",
	},
}

var poolParameters = []param.Definition{
	{
		Key: "pool.fuel.heat", Dimension: units.SpecificEnergy, Default: "43.7 MJ/kg", Min: "5 MJ/kg", Max: "60 MJ/kg",
		Meaning: "Heat of combustion of a pool",
		Origin:  param.Literature, Source: "Petrol, read second-hand",
	},
	{
		Key: "pool.fuel.co_yield", Dimension: units.Number, Default: "0.1", Min: "0", Max: "1",
		Meaning: "kg of CO from a kg of it",
		Origin:  param.Assumed, Source: "Between a hydrocarbon that burns in the open, about 0.01, and one that is starved of air, about 0.2",
	},
	{
		Key: "pool.fuel.co2_yield", Dimension: units.Number, Default: "2.6", Min: "0", Max: "3.7",
		Meaning: "kg of CO2 from a kg of it",
		Origin:  param.Assumed, Source: "The carbon of octane that is not in the CO or the soot",
	},
	{
		Key: "pool.fuel.extinction", Dimension: units.SpecificArea, Default: "870 m2/kg", Min: "10 m2/kg", Max: "3000 m2/kg",
		Meaning: "Extinction area of the soot from a kg of it",
		Origin:  param.Assumed, Source: "A tenth becomes soot, of 8700 m2/kg",
	},
}

var gasParameters = []param.Definition{
	{
		Key: "gas.dilution", Dimension: units.Number, Default: "30", Min: "1", Max: "1000",
		Meaning: "Volume of the cloud that leaves a leak, over that of the gas in it",
		Origin:  param.Assumed, Source: "A jet from a pressure tank draws in air until it has slowed from about 30 m/s to 2 m/s",
	},
	{
		Key: "gas.breathing_height", Dimension: units.Length, Default: "1.2 m", Min: "0.3 m", Max: "2.2 m",
		Meaning: "Height at which people breathe a toxic gas",
		Origin:  param.Assumed, Source: "A seat in a car, or a child; for a heavy gas that is worse than standing",
	},
	{
		Key: "gas.least_lethality", Dimension: units.Share, Default: "0.01 %", Min: "0.0001 %", Max: "5 %",
		Meaning: "Probability of death by the probit up to which nobody is harmed",
		Origin:  param.Assumed, Source: "The tail of a probit is not known, and would add up over thousands of people",
	},
	{
		Key: "gas.injury_dose", Dimension: units.Number, Default: "0.05", Min: "0.001", Max: "1",
		Meaning: "Share of a person's deadly dose of a gas that injures",
		Origin:  param.Assumed, Source: "A quarter to a third of the deadly concentration",
	},
}

// substanceParameters completes the definitions of a substance's density and of the level at which it is noticed.
func substanceParameters(name, molarMass string, probit [3]string, density, notice param.Definition) []param.Definition {
	key := "gas." + name + "."
	density.Key, density.Min, density.Max = key+"relative_density", "0.3", "6"
	density.Meaning = "Density of " + name + " over that of air, for its buoyancy"
	notice.Key, notice.Min, notice.Max = key+"notice_ppm", "0.1", "100000"
	notice.Meaning = "ppm of " + name + ", as a mean over the section, at which people notice it and drivers stop"
	return []param.Definition{
		{
			Key: key + "molar_mass", Default: molarMass, Min: "10", Max: "200",
			Meaning: "Molar mass of " + name + ", in g/mol", Origin: param.Literature, Source: "From its formula",
		},
		density, notice,
		{
			Key: key + "probit_a", Default: probit[0], Min: "-40", Max: "0",
			Meaning: "a in the probit a + b ln(C^n t) of " + name + ", with C in mg/m3 and t in minutes", Origin: param.Literature, Source: purpleBook,
		},
		{Key: key + "probit_b", Default: probit[1], Min: "0.3", Max: "4", Meaning: "b in that probit", Origin: param.Literature, Source: purpleBook},
		{Key: key + "probit_n", Default: probit[2], Min: "0.5", Max: "4", Meaning: "n in that probit", Origin: param.Literature, Source: purpleBook},
	}
}

// TrainParameters defines what the escape from a train needs beyond SharedParameters.
var TrainParameters = []param.Definition{
	{
		Key: "train.pre_movement", Dimension: units.Time, Default: "30 s", Min: "0 s", Max: "30 min",
		Meaning: "Time from the stop of a train until its people set out",
		Origin:  param.Published, Source: fehmarnbelt,
	},
	{
		Key: "train.door_flow", Dimension: units.PerSecond, Default: "0.5 /s", Min: "0.05 /s", Max: "20 /s",
		Meaning: "People who leave through one door of a train",
		Origin:  param.Assumed, Source: "A step down to a raised walkway, as from a coach",
	},
	{
		Key: "train.walkway_flow", Dimension: units.PerSecond, Default: "1.2 /s", Min: "0.1 /s", Max: "20 /s",
		Meaning: "People who pass a point of the walkway",
		Origin:  param.Assumed, Source: "A walkway 1.2 m wide, at the flow a metre of an emergency exit",
	},
	{
		Key: "train.draught", Dimension: units.Velocity, Default: "3 m/s", Min: "0 m/s", Max: "15 m/s",
		Meaning: "Speed of the air that follows a train, when it has stopped",
		Origin:  param.Assumed, Source: "What the walls leave of 10 m/s after two minutes",
	},
	{
		Key: "train.drag_area", Dimension: units.Area, Default: "30 m2", Min: "1 m2", Max: "500 m2",
		Meaning: "Drag coefficient times frontal area of a standing train",
		Origin:  param.Assumed, Source: "A front of 10 m2, and the friction along its sides",
	},
}
