package report

import (
	"errors"
	"fmt"
	"math"

	"example.com/tunnelrisk/internal/results"
)

// checkResults refuses results without a case, and sums that a chart would silently leave out.
func checkResults(r *results.Results) error {
	if len(r.Cases) == 0 {
		return errors.New("the results hold no case to report")
	}
	for _, c := range r.Cases {
		sums := []float64{c.Total.FatalitiesPerYear, c.Total.InjuriesPerYear}
		for _, h := range c.Hazards {
			sums = append(sums, h.FrequencyPerYear, h.FatalitiesPerYear, h.InjuriesPerYear)
			for _, p := range h.ByHarmModel {
				sums = append(sums, p.FatalitiesPerYear, p.InjuriesPerYear)
			}
			for _, m := range h.Imported {
				sums = append(sums, m.FrequencyPerYear, m.Fatalities1D, m.Fatalities3D, m.Injuries1D, m.Injuries3D)
			}
		}
		if err := checkSeries(fmt.Sprintf("the risk of case %q", c.Name), sums, len(sums)); err != nil {
			return err
		}
	}
	return checkAppraisal(r)
}

// checkAppraisal refuses an excess or a cost that is not a number.
func checkAppraisal(r *results.Results) error {
	var parts, costs []float64
	if e := r.Excess; e != nil {
		parts = append(parts, e.FatalitiesPerYear)
		for _, c := range e.Causes {
			parts = append(parts, c.FatalitiesPerYear)
			for _, h := range c.ByHazard {
				parts = append(parts, h.FatalitiesPerYear)
			}
		}
	}
	if ce := r.CostEffectiveness; ce != nil {
		costs = append(costs, ce.FatalitiesPerYear)
		for _, o := range ce.Options {
			costs = append(costs, o.AnnualCost, o.AnnualBenefit, o.FatalitiesPerYear, o.LivesSavedPerYear)
			if o.Ratio != nil {
				costs = append(costs, *o.Ratio)
			}
		}
	}
	return errors.Join(checkSeries("the excess over the reference", parts, len(parts)), checkSeries("the cost-effectiveness", costs, len(costs)))
}

// checkConsistent refuses results whose figures contradict each other, as after an edit by hand.
func checkConsistent(r *results.Results) error {
	near := func(a, b float64) bool { return a >= 0 && math.Abs(a-b) <= 1e-6*b }
	var reference *results.Case
	for i := range r.Cases {
		if r.Cases[i].Verdict == results.Reference {
			reference = &r.Cases[i]
		}
	}
	for _, c := range r.Cases {
		if len(c.Hazards) == 0 {
			return fmt.Errorf("case %q has no hazards", c.Name)
		}
		var deaths, injuries float64
		for _, h := range c.Hazards {
			if min(h.FrequencyPerYear, h.FatalitiesPerYear, h.InjuriesPerYear) < 0 {
				return fmt.Errorf("the hazard %q of case %q has a negative figure", h.Name, c.Name)
			}
			deaths, injuries = deaths+h.FatalitiesPerYear, injuries+h.InjuriesPerYear
		}
		if !near(deaths, c.Total.FatalitiesPerYear) || !near(injuries, c.Total.InjuriesPerYear) {
			return fmt.Errorf("the hazards of case %q do not sum to its total", c.Name)
		}
		judged := c.Verdict == results.AboveReference || c.Verdict == results.WithinReference
		if judged && (reference == nil || c.Verdict != results.Verdict(c.Total.FatalitiesPerYear, reference.Total.FatalitiesPerYear)) {
			return fmt.Errorf("the verdict of case %q does not follow from the figures", c.Name)
		}
	}
	return nil
}

// checkSimulation refuses what a picture would hide: a series of the wrong length, or a value
// that is not a number.
func checkSimulation(s *results.Simulation) error {
	if len(s.TimeS) == 0 {
		return errors.New("the simulation has no output times")
	}
	times := len(s.TimeS)
	errs := []error{checkProbes(s), checkFields(&s.Fields, times)}
	for _, r := range []reading{
		{"time_s", s.TimeS}, {"heat_release_mw", s.HeatReleaseMW}, {"velocity_m_s", s.VelocityMS}, {"extraction_m3_s", s.ExtractionM3S},
	} {
		if len(r.values) > 0 {
			errs = append(errs, checkSeries(r.key, r.values, times))
		}
	}
	for _, f := range s.Fans {
		errs = append(errs, checkSeries("fan group "+f.Name, f.Running, times))
	}
	return errors.Join(errs...)
}

// checkRelease does for the gas what checkSimulation does for the rest.
func checkRelease(s *results.Simulation) error {
	if s.Release == nil {
		return nil
	}
	times, f := len(s.TimeS), &s.Fields
	errs := []error{checkSeries("inside_kg", s.Release.InsideKg, times), checkSeries("carried_out_kg", s.Release.CarriedOutKg, times)}
	for _, p := range s.Probes {
		errs = append(errs, checkSeries("concentration_ppm", p.ConcentrationPPM, times))
	}
	for _, field := range [][][]float64{f.CloudDepth, f.CloudPPM, f.ConcentrationPPM} {
		if len(f.FacesM) > 0 && len(field) != times {
			return fmt.Errorf("a field of the gas has %d rows for %d times", len(field), times)
		}
		for _, row := range field {
			if err := checkSeries("a field of the gas", row, len(f.FacesM)-1); err != nil {
				return err
			}
		}
	}
	return errors.Join(errs...)
}

func checkProbes(s *results.Simulation) error {
	for i := range s.Probes {
		for _, r := range readings(&s.Probes[i]) {
			if err := checkSeries(r.key, r.values, len(s.TimeS)); err != nil {
				return fmt.Errorf("probe at %g m: %w", s.Probes[i].XM, err)
			}
		}
	}
	return nil
}

// checkFields accepts fields that are absent altogether, as in a simulation read from JSON.
func checkFields(f *results.Fields, times int) error {
	if len(f.FacesM) == 0 {
		return nil
	}
	if len(f.FacesM) == 1 {
		return errors.New("the fields have no cells")
	}
	for _, field := range []struct {
		name string
		rows [][]float64
	}{
		{"layer depth", f.LayerDepth}, {"layer extinction", f.LayerExtinctionPerM}, {"extinction", f.ExtinctionPerM},
		{"ceiling temperature", f.CeilingTemperatureC}, {"head temperature", f.HeadTemperatureC}, {"visibility", f.VisibilityM},
	} {
		if len(field.rows) != times {
			return fmt.Errorf("the field of %s has %d times instead of %d", field.name, len(field.rows), times)
		}
		for _, values := range field.rows {
			if err := checkSeries(field.name, values, len(f.FacesM)-1); err != nil {
				return fmt.Errorf("the field of %w", err)
			}
		}
	}
	return nil
}

func checkSeries(name string, values []float64, length int) error {
	if len(values) != length {
		return fmt.Errorf("%s has %d values instead of %d", name, len(values), length)
	}
	for _, x := range values {
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return fmt.Errorf("%s holds %g, which is not a finite number", name, x)
		}
	}
	return nil
}
