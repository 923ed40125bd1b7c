package ora

import (
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/method"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

const (
	fehmarnbelt = "Fehmarnbelt report"
	lostTable   = "The Fehmarnbelt report's table is lost; "
	railFactor  = "The Fehmarnbelt report counts 19.4 FWSI for 17.4 deaths on trains"
	income      = lostTable + "with the factor for both, the two give its income of 1871 million DKK a year"
)

// RegisterParameters defines what a register of hazards adds to any method. That includes the two shared
// parameters of simulated fires, which a method without fires of its own lacks.
var RegisterParameters = slices.Concat(ownParameters, slices.DeleteFunc(slices.Clone(method.SharedParameters), func(d param.Definition) bool {
	return d.Key != "fire.growth_rate" && d.Key != "fire.place_spacing"
}))

var ownParameters = slices.Concat(hazardParameters, without(method.ReleaseParameters, "pool."))

var parameters = method.WithDefaults(
	slices.Concat(costParameters, ownParameters, method.TrainParameters,
		without(method.SharedParameters, "fire.after_collision", "fire.defect_rate", "reference.", "value.")),
	param.Definition{Key: "harm.model", Default: "tenability", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "escape.walking_speed", Default: "1.2 m/s", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "escape.pre_movement", Default: "60 s", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "fire.place_spacing", Default: "1000 m", Origin: param.Assumed, Source: "A long tube changes little from place to place"},
	param.Definition{Key: "traffic.peak_length", Default: "5 h", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "traffic.day_length", Default: "12 h", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "traffic.day_factor", Default: "1", Origin: param.Assumed, Source: lostTable + "the three periods sum to the day's traffic"},
	param.Definition{Key: "traffic.night_factor", Default: "0.5", Origin: param.Assumed, Source: lostTable + "the three periods sum to the day's traffic"},
	param.Definition{Key: "traffic.overrun", Default: "60 s", Origin: param.Inferred, Source: "The Fehmarnbelt report detects in 60 s, and stops the traffic in 120 s"},
	param.Definition{Key: "gas.ammonia.probit_a", Default: "-15.8", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "gas.ammonia.probit_b", Default: "1", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "gas.ammonia.probit_n", Default: "2", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "gas.chlorine.probit_a", Default: "-14.3", Origin: param.Published, Source: fehmarnbelt + ", which once misprints it as -14.8"},
	param.Definition{Key: "gas.chlorine.probit_b", Default: "1", Origin: param.Published, Source: fehmarnbelt},
	param.Definition{Key: "gas.chlorine.probit_n", Default: "2.3", Origin: param.Published, Source: fehmarnbelt},
)

// without returns the definitions whose keys start with none of some prefixes.
func without(definitions []param.Definition, prefixes ...string) []param.Definition {
	return slices.DeleteFunc(slices.Clone(definitions), func(d param.Definition) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(d.Key, prefix) })
	})
}

var hazardParameters = []param.Definition{
	{
		Key: "value.death", Dimension: units.Money, Default: "2300000 EUR", Min: "0 EUR", Max: "1000000000 EUR",
		Meaning: "Value of a life lost to a hazard of the register",
		Origin:  param.Published, Source: fehmarnbelt + ", in 2009 prices",
	},
	{
		Key: "fwsi.road_users", Default: "1.5", Min: "1", Max: "10",
		Meaning: "Deaths and weighted serious injuries for each death of a road user",
		Origin:  param.Assumed, Source: lostTable + "five are seriously injured for each who dies",
	},
	{
		Key: "fwsi.passengers", Default: "1.115", Min: "1", Max: "10",
		Meaning: "The same for a passenger of a train", Origin: param.Inferred, Source: railFactor,
	},
	{
		Key: "fwsi.staff", Default: "1.115", Min: "1", Max: "10",
		Meaning: "The same for the railway's staff", Origin: param.Inferred, Source: railFactor,
	},
	{
		Key: "fwsi.others", Default: "1.5", Min: "1", Max: "10",
		Meaning: "The same for others", Origin: param.Assumed, Source: "They are road users whom the railway harms",
	},
	{
		Key: "traffic.peak_length", Dimension: units.Time, Default: "0 h", Min: "0 h", Max: "12 h",
		Meaning: "Length of the peak period, for the hazards of the register; the night is what day and peak leave",
		Origin:  param.Assumed, Source: "The method has only day and night",
	},
	{
		Key: "traffic.peak_factor", Default: "1.7", Min: "0.01", Max: "12",
		Meaning: "Hourly traffic at the peak, over the mean of the day",
		Origin:  param.Assumed, Source: lostTable + "the three periods sum to the day's traffic",
	},
}

var costParameters = []param.Definition{
	{
		Key: "cost.spill", Dimension: units.MoneyPerMass, Default: "9200 EUR/t", Min: "0 EUR/t", Max: "10000000 EUR/t",
		Meaning: "Cost of cleaning up a spill", Origin: param.Published, Source: fehmarnbelt,
	},
	{
		Key: "cost.owner.road", Dimension: units.MoneyPerDay, Default: "460000 EUR/d", Min: "0 EUR/d", Max: "1000000000 EUR/d",
		Meaning: "Owner's loss while the road is closed", Origin: param.Assumed, Source: income,
	},
	{
		Key: "cost.owner.rail", Dimension: units.MoneyPerDay, Default: "115000 EUR/d", Min: "0 EUR/d", Max: "1000000000 EUR/d",
		Meaning: "The same for the railway", Origin: param.Assumed, Source: income,
	},
	{
		Key: "cost.society.road.start", Dimension: units.Money, Default: "20000 EUR", Min: "0 EUR", Max: "1000000000 EUR",
		Meaning: "Society's loss from any closure of the road, however short",
		Origin:  param.Assumed, Source: lostTable + "an hour's wait for those already on their way",
	},
	{
		Key: "cost.society.rail.start", Dimension: units.Money, Default: "20000 EUR", Min: "0 EUR", Max: "1000000000 EUR",
		Meaning: "The same for the railway", Origin: param.Assumed, Source: lostTable + "as for the road",
	},
	{
		Key: "cost.society.road.first_day", Dimension: units.Money, Default: "1200000 EUR", Min: "0 EUR", Max: "1000000000 EUR",
		Meaning: "Society's further loss in the first day for which the road is closed",
		Origin:  param.Assumed, Source: lostTable + "15,000 vehicles drive 160 km more, at 0.50 EUR a km",
	},
	{
		Key: "cost.society.rail.first_day", Dimension: units.Money, Default: "500000 EUR", Min: "0 EUR", Max: "1000000000 EUR",
		Meaning: "The same for the railway", Origin: param.Assumed, Source: lostTable + "150 trains run 160 km more, at about 20 EUR a km",
	},
	{
		Key: "cost.society.exponent", Default: "0.9", Min: "0.1", Max: "1",
		Meaning: "Power of the days closed with which that loss grows after the first day",
		Origin:  param.Assumed, Source: "The daily rate halves in a year, as people adapt",
	},
	{
		Key: "cost.both_closed", Default: "1.2", Min: "1", Max: "10",
		Meaning: "Loss while road and railway are both closed, over the sum of their losses alone",
		Origin:  param.Assumed, Source: lostTable + "it says that the factor is above 1",
	},
}
