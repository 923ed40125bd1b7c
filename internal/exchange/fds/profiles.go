package fds

import (
	"encoding/json"
	"math"

	"example.com/tunnelrisk/internal/units"
)

// Format is the number of the present layout of Profiles as JSON. It rises with any change that an
// older program would misread, and DecodeProfiles must go on reading every earlier one.
const Format = 1

// Profiles is what an escape needs to know of an FDS run, along the tube and over time.
type Profiles struct {
	Format int `json:"format"`
	// FDSVersion, CHID and Title are as the run states them.
	FDSVersion string `json:"fds_version"`
	CHID       string `json:"chid"`
	Title      string `json:"title"`
	// The stretch between the chainages From and To is cut into equal parts, whose middles X holds.
	// Each value of a table is the mean over one part.
	From float64   `json:"from_m"`
	To   float64   `json:"to_m"`
	X    []float64 `json:"x_m"`
	// Times are evenly spaced, from ignition at 0 to the end.
	Times      []float64 `json:"time_s"`
	HeadHeight float64   `json:"head_height_m"`

	// These are at head height, as a mean over the gas across the tube. The gases are by volume,
	// and include what fresh air has of them.
	Temperature Table `json:"temperature_c"`
	CO          Table `json:"co_ppm"`
	CO2         Table `json:"co2_percent"`
	O2          Table `json:"o2_percent"`
	Extinction  Table `json:"extinction_per_m"`
	// Radiation is the flux from flame, smoke and walls, above that before the fire, as a mean over
	// all the directions that a surface can face. One that faces a distant flame gets four times
	// that flame's part.
	Radiation Table `json:"radiation_kw_m2"`
	// SectionExtinction is the mean from the road to the ceiling.
	SectionExtinction Table `json:"section_extinction_per_m"`

	// HeatRelease is what burnt in FDS, in W. FlowFrom and FlowTo are the volume flows through the
	// portals, positive toward rising chainage. Each has a value for each time, or is nil where the
	// run did not record it.
	HeatRelease []float64 `json:"heat_release_w,omitempty"`
	FlowFrom    []float64 `json:"flow_from_m3_s,omitempty"`
	FlowTo      []float64 `json:"flow_to_m3_s,omitempty"`
}

// Table holds a value for each time and each place, in that order, to four significant digits.
type Table [][]float32

// DecodeProfiles reads stored Profiles, and checks that they are whole. The file is named in faults.
func DecodeProfiles(file string, data []byte) (*Profiles, error) {
	const again = "import the FDS run again"
	f := findings{file: file}
	var p Profiles
	err := json.Unmarshal(data, &p)
	switch {
	case p.Format > Format:
		f.fault("use a newer version of tunnelrisk", "the profiles have format %d, and this program reads up to %d", p.Format, Format)
	case err != nil:
		f.fault(again, "these are not profiles from FDS: %v", err)
	case p.Format < 1:
		f.fault(again, "these are not profiles from FDS: they state no format")
	case len(p.Times) < 2 || p.Times[0] != 0 || !even(p.Times, 0, p.Times[len(p.Times)-1]/float64(len(p.Times)-1)):
		f.fault(again, "the times of the profiles do not rise evenly from 0")
	case len(p.X) == 0 || !even(p.X, p.From+p.spacing()/2, p.spacing()):
		f.fault(again, "the places of the profiles do not fill their stretch evenly")
	default:
		p.checkSizes(&f, again)
	}
	if err := f.err(); err != nil {
		return nil, err
	}
	return &p, nil
}

func (p *Profiles) checkSizes(f *findings, remedy string) {
	for _, q := range quantities {
		table := *q.table(p)
		whole := len(table) == len(p.Times)
		for _, row := range table {
			whole = whole && len(row) == len(p.X)
		}
		if !whole {
			f.fault(remedy, "the table of %s does not have %d rows of %d values", q.name, len(p.Times), len(p.X))
		}
	}
	for _, series := range [][]float64{p.HeatRelease, p.FlowFrom, p.FlowTo} {
		if series != nil && len(series) != len(p.Times) {
			f.fault(remedy, "a curve has %d values for %d times", len(series), len(p.Times))
		}
	}
}

func (p *Profiles) spacing() float64 { return (p.To - p.From) / float64(len(p.X)) }

// even reports whether values rise from first by step.
func even(values []float64, first, step float64) bool {
	for i, v := range values {
		if math.Abs(v-first-float64(i)*step) > step/100 {
			return false
		}
	}
	return step > 0
}

// rounded returns x to four significant digits, or zero if it is smaller than trace.
func rounded(x, trace float64) float64 { return units.Significant(x, 4, trace) }
