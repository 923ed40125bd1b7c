// Package flow simulates air, heat and smoke in a tube, for up to sixteen scenarios at a time.
// It prepares the grid and the inputs of each step, and leaves the arithmetic to the kernel.
package flow

import (
	"example.com/tunnelrisk/internal/physics/kernel"
)

// Properties of air, and of combustion.
const (
	pressure     = 101325 // Pa
	gasConstant  = 287.05 // J/kgK
	heatCapacity = 1005   // J/kgK
	molarAir     = 28.96  // g/mol
	molarCO      = 28.01
	molarCO2     = 44.01
	molarO2      = 32.00
	oxygenInAir  = 0.209 // by volume
	// heatPerOxygen is the heat that nearly any fuel gives with a kilogram of oxygen (Huggett).
	heatPerOxygen = 13.1e6
	// convection is 0.022 k Pr^0.6 / nu^0.8 for air at 10 C, so that h = convection u^0.8 / D^0.2.
	convection = 3.4
)

// Model holds the physical and numerical settings.
type Model struct {
	// Cell is the length of the cells at the fire. At a distance d they are sqrt(1 + d/Growth) times as long.
	Cell, Growth float64
	// Step is the time from frame to frame, and Courant bounds the substeps within it.
	Step, Courant float64
	// Ambient is the temperature of outside air, and of the tube at the start, in K.
	Ambient float64
	Fuel    Fuel
	Wall    Wall
	Layer   Layer
	// FanRunUp and ExtractionRunUp are the times from rest to full power.
	// Filter is the time constant of the controller's low-pass filter.
	FanRunUp, ExtractionRunUp, Filter float64
	// FanTemperature is that above which the controller cannot use a fan.
	FanTemperature float64
	// Seen is the visibility, as a mean over the section, below which people notice smoke.
	Seen       float64
	HeadHeight float64
	// FlameRadius is the distance below which the radiation of the flame rises no further.
	FlameRadius float64
	// LeastFlux, if not zero, is a radiant flux in kW/m2 that matters although it may give no dose.
	LeastFlux float64
}

// Fuel describes what burns. The yields are for each kilogram of it.
type Fuel struct {
	Heat, CO, CO2, Extinction float64
	// Radiated is the share of the heat that the flame sends straight to the walls.
	Radiated float64
	// LeastOxygen is the share of oxygen in air that no longer feeds a flame.
	LeastOxygen float64
}

// Wall describes the lining.
type Wall struct {
	Conductivity, HeatCapacity float64
}

// Layer holds the constants of the smoke layer.
type Layer struct {
	// Dilution is the factor by which the plume's density deficit falls as it turns into a free layer.
	Dilution float64
	// Backflow is the heat that goes against the air, as a share of the most that a layer could carry there.
	Backflow float64
	// CrossMixing is the share of the fire's heat that air at the critical velocity keeps out of the layer.
	CrossMixing float64
	// Sharpness is the exponent of the profile across the layer's underside.
	Sharpness float64
	// Gas crosses the interface at Stirring u / (1 + Stability Ri) + Shear c, where u is the air's
	// speed, Ri = g' H / u^2, and c the layer's spreading speed.
	Stirring, Stability, Shear float64
	// Restless is the speed of the eddies in air that has no net flow.
	Restless float64
	// Dispersion is the diffusivity along the tube in the lower half of the section.
	Dispersion float64
	// JetMixing is the flow that a jet fan swaps between the layers, as a share of its own.
	JetMixing float64
	// GasEmissivity is that of the gases in smoke. Soot adds to it: its coefficient of absorption
	// for heat is SootAbsorption times its temperature and its extinction coefficient for light.
	GasEmissivity, SootAbsorption float64
	// CeilingPeak is the temperature rise just under the ceiling over the layer's mean, both
	// taken from the lower air's. It is for output alone.
	CeilingPeak float64
}

// Density returns that of ambient air.
func (m *Model) Density() float64 { return pressure / (gasConstant * m.Ambient) }

func (m *Model) seenSmoke() float32 {
	return float32(kernel.ReflectingSign / m.Seen / m.Fuel.Extinction)
}
