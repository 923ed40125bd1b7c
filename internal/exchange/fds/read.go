package fds

import (
	"fmt"
	"os"
	"slices"

	"example.com/tunnelrisk/internal/curve"
	"example.com/tunnelrisk/internal/exchange/fds/output"
	"example.com/tunnelrisk/internal/intake"
)

const (
	// profileCell and profileStep are the least distance and time between the values of Profiles.
	profileCell, profileStep = 2.0, 2.5
	// longestStretch, longestTime and mostTableValues bound a request.
	longestStretch, longestTime, mostTableValues = 50e3, 86400, 20e6
	// slack is the distance in m, and the time in s, that count as a rounding error.
	slack = 0.002
)

// Request says what a run must cover, and where the tube lies in it. All numbers are SI.
// For a run of WriteInput's, the first four fields are enough.
type Request struct {
	// From and To are the chainages, and Duration is the time from ignition, that must be covered.
	From, To, Duration float64
	HeadHeight         float64

	// Offset is the chainage at FDS's x = 0, Road the z of the road, and Ignition FDS's time at ignition.
	Offset, Road, Ignition float64
	// Left and Right bound the tube's y, for a run that also holds air beside it. If they are
	// equal, there is no bound.
	Left, Right float64
	// VisibilityFactor is the run's VISIBILITY_FACTOR, which its output does not state. It matters
	// only where visibility must stand in for extinction. Zero means FDS's default of 3.
	VisibilityFactor float64
}

func (r *Request) check(f *findings) {
	for _, v := range []float64{r.From, r.Offset, r.Road, r.Ignition, r.Left, r.Right} {
		if !within(v, -1e8, 1e8) {
			f.fault("", "%g is not a position or a time", v)
		}
	}
	switch length := r.To - r.From; {
	case !within(length, profileCell, longestStretch):
		f.fault("", "the stretch from %g to %g m is not %g to %g m long", r.From, r.To, profileCell, longestStretch)
	case !within(r.Duration, 1, longestTime):
		f.fault("", "the duration of %g s is not from 1 to %d s", r.Duration, longestTime)
	case length/profileCell*r.Duration/profileStep > mostTableValues:
		f.fault("import a shorter time", "%g m over %g s is too much to hold", length, r.Duration)
	}
	if !within(r.HeadHeight, 0.1, 10) {
		f.fault("", "the head height of %g m is not from 0.1 to 10 m", r.HeadHeight)
	}
	if r.Left > r.Right {
		f.fault("give the smaller y first", "the tube's y runs from %g to %g m", r.Left, r.Right)
	}
	if !within(r.VisibilityFactor, 0, 100) {
		f.fault("", "the visibility factor of %g is not from 0 to 100", r.VisibilityFactor)
	}
}

func (r *Request) head() float64 { return r.Road + r.HeadHeight }

// reader reduces one run.
type reader struct {
	findings
	Request
	run       *output.Run
	profiles  *Profiles
	stretches []stretch
}

// ReadProfiles reduces the FDS run whose .smv index is at path, and returns it with any warnings.
//
// For each quantity and each stretch it takes the best slice there is: a level one at head height,
// a volume, or an upright one along the middle of the tube. It interpolates between frames, and
// never extrapolates: an error is intake.Faults, which name all that the run lacks. Warnings come
// with an error too. Memory grows with the request, and not with the size of the files.
func ReadProfiles(path string, request Request) (*Profiles, []string, error) {
	r := reader{Request: request}
	if request.check(&r.findings); r.err() != nil {
		return nil, nil, r.err()
	}
	var err error
	if r.run, err = output.ReadIndex(path); err != nil {
		return nil, nil, err
	}
	r.file, r.profiles = path, r.newProfiles()
	if !r.survey() {
		return nil, r.warnings, r.err()
	}
	plans := make([][]*part, len(quantities))
	for i := range quantities {
		plans[i] = r.choose(&quantities[i])
	}
	r.profiles.HeatRelease = r.series("hrr", "HRR", "kW", 1000)
	r.profiles.FlowFrom = r.series("devc", flowFromDevice, "m3/s", 1)
	r.profiles.FlowTo = r.series("devc", flowToDevice, "m3/s", 1)
	for i := 0; i < len(plans) && r.err() == nil; i++ {
		r.reduce(&quantities[i], plans[i])
	}
	if r.err() != nil {
		return nil, r.warnings, r.err()
	}
	return r.profiles, r.warnings, nil
}

func (r *reader) newProfiles() *Profiles {
	p := &Profiles{
		Format: Format, FDSVersion: r.run.Version, CHID: r.run.CHID, Title: r.run.Title,
		From: r.From, To: r.To, HeadHeight: r.HeadHeight,
		X:     make([]float64, int((r.To-r.From+slack/2)/profileCell)),
		Times: make([]float64, max(int((r.Duration+slack)/profileStep), 1)+1),
	}
	for i := range p.X {
		p.X[i] = r.From + (float64(i)+0.5)*p.spacing()
	}
	for i := range p.Times {
		p.Times[i] = r.Duration * float64(i) / float64(len(p.Times)-1)
	}
	return p
}

// series returns a column of the run's tables at the times of the profiles, or nil if there is none
// that covers them.
func (r *reader) series(kind, name, unit string, scale float64) []float64 {
	if kind == "devc" && !slices.Contains(r.run.Devices, name) {
		return nil
	}
	for _, file := range r.run.Tables {
		if file.Kind != kind {
			continue
		}
		if _, err := os.Stat(r.run.Locate(file.File)); os.IsNotExist(err) {
			continue
		}
		table, err := r.run.ReadTable(file, name)
		if err != nil {
			r.add(intake.FaultsOf(err)...)
			return nil
		}
		r.warn(table.Warning)
		column, ok := table.Columns[name]
		if !ok || !r.spans(table.Times) {
			continue
		}
		if column.Unit != unit {
			r.add(intake.Fault{File: r.run.Locate(file.File), Cause: fmt.Sprintf("%s is in %q, and must be in %s", name, column.Unit, unit)})
			return nil
		}
		points := make(curve.Curve, len(table.Times))
		for i, t := range table.Times {
			points[i] = curve.Point{Time: t - r.Ignition, Value: column.Values[i] * scale}
		}
		values := make([]float64, len(r.profiles.Times))
		for i, t := range r.profiles.Times {
			values[i] = rounded(points.At(t), 0.001)
		}
		return values
	}
	r.warn(fmt.Sprintf("%s: no _%s.csv file of the run holds %s for the whole time, so that curve is left out", r.file, kind, name))
	return nil
}

// spans reports whether FDS's times reach from ignition to the end of the request.
func (r *reader) spans(times []float64) bool {
	return len(times) > 0 && times[0] <= r.Ignition+slack && times[len(times)-1] >= r.Ignition+r.Duration-slack
}
