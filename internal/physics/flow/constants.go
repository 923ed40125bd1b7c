package flow

import (
	"math"

	"example.com/tunnelrisk/internal/physics/kernel"
)

// traceExtinction, in 1/m, is smoke too thin to slow or harm anyone: about 1 ppm of CO.
const traceExtinction = 0.003

// constants returns what the kernel needs of a site.
func (s *Site) constants(g *Grid) kernel.Constants {
	m, d := &s.Model, &s.Duct
	density, fuel, fire := m.Density(), m.Fuel, d.meanSection(g.At-0.5, g.At+0.5)
	enthalpy := density * heatCapacity * m.Ambient
	oxygen := fuel.Heat / heatPerOxygen * molarAir / molarO2 / density
	portal := func(x float64) float32 { return float32(0.5 / square(d.Section.At(x).Area)) }
	k := kernel.Constants{
		Step: float32(m.Step), Courant: float32(m.Courant), Ambient: float32(m.Ambient),
		PerHeatCapacity: float32(1 / (density * heatCapacity)),

		Expansion:  float32(fuel.Heat * (1 - fuel.Radiated) / enthalpy),
		Burnable:   float32((oxygenInAir - fuel.LeastOxygen) / oxygen),
		Extinction: float32(fuel.Extinction),
		CO:         float32(s.COPerSmoke()),
		CO2:        float32(100 * fuel.CO2 * molarAir / molarCO2 / density),
		O2:         float32(100 * oxygen),

		FireSize:     float32(fuel.Heat / (enthalpy * math.Sqrt(kernel.Gravity) * math.Pow(depth(fire), 2.5))),
		WaveSpeed:    float32(math.Sqrt(kernel.Gravity * depth(fire))),
		FireArea:     float32(fire.Area),
		Flame:        float32(fuel.Heat * fuel.Radiated / (4 * math.Pi) / 1000),
		FlameRadius2: float32(square(m.FlameRadius)),

		FreePace: float32(1 / math.Sqrt(m.Layer.Dilution)),
		Backflow: float32(m.Layer.Backflow), Sharpness: float32(m.Layer.Sharpness), CrossMixing: float32(m.Layer.CrossMixing), Stirring: float32(m.Layer.Stirring),
		Stability: float32(m.Layer.Stability), Shear: float32(m.Layer.Shear),
		Restless: float32(square(m.Layer.Restless)), Transparency: float32(1 - m.Layer.GasEmissivity),
		DamperBase: 2, DamperSlope: -1,
		WallResistance: float32(2 / math.Sqrt(math.Pi*m.Wall.Conductivity*m.Wall.HeatCapacity)),

		TraceSmoke: float32(traceExtinction / fuel.Extinction),
		FanHeat:    float32(1 - m.Ambient/m.FanTemperature),
		CleanHeat:  kernel.CleanHeatDose(float32(m.Ambient)),

		InflowLoss: float32(d.InflowLoss), OutflowLoss: float32(d.OutflowLoss),
		PortalFrom: portal(d.From), PortalTo: portal(d.To),
		Before: d.sideShape(d.From, g.At), Beyond: d.sideShape(g.At, d.To),

		Filter: float32(1 - math.Exp(-m.Step/m.Filter)),
	}
	if len(d.Fans.Groups) > 0 {
		k.PerJetSpeed = float32(1 / d.Fans.JetSpeed)
		k.JetFlow = float32(m.Layer.JetMixing * d.Fans.Thrust / (density * d.Fans.JetSpeed))
		k.RunUp = float32(1 / m.FanRunUp)
		k.Gain, k.DerivativeTime = float32(d.Gain), float32(d.DerivativeTime)
		if d.IntegralTime > 0 {
			k.PerIntegralTime = float32(1 / d.IntegralTime)
		}
		if d.Fans.Reversible || d.Falling {
			k.Backward = -1
		}
		if d.Fans.Reversible || !d.Falling {
			k.Forward = 1
		}
	}
	return k
}

// COPerSmoke returns the ppm of CO for each kilogram of burnt fuel in a cubic metre at ambient density.
func (s *Site) COPerSmoke() float64 {
	return 1e6 * s.Model.Fuel.CO * molarAir / molarCO / s.Model.Density()
}

func (d *Duct) sideShape(from, to float64) kernel.SideShape {
	return kernel.SideShape{
		PerLength: float32(1 / (to - from)),
		PerArea:   float32(d.Section.Integral(from, to, perArea) / (to - from)),
	}
}
