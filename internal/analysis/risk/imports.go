package risk

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/exchange/fds"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/physics"
	"example.com/tunnelrisk/internal/study"
)

// Imports holds the fields from FDS that a study names.
type Imports struct {
	// ByFlow holds those that still fit the study, by FlowIdentity.
	ByFlow map[string]*detail.ImportedFlow
	// key stands for all of that.
	key string
	// Checksum is the study's, and covers the files too.
	Checksum string
	Warnings []string
}

// FlowIdentity is equal for requests with the same flow, whoever escapes from it and for however long.
func FlowIdentity(r physics.Request) string {
	site := r.Site.Flow
	site.Duration = 0
	return batch.Key(site, r.Scenario)
}

// Conditions returns a checksum of what a 3D simulation of a flow rests on. It is stored with
// exports and fields, so its form must never change.
func Conditions(r physics.Request) string {
	site, sc := &r.Site.Flow, r.Scenario
	d, fuel, t := &site.Duct, &site.Model.Fuel, &sc.Traffic
	values := []float64{
		d.From, d.To, site.At, site.Model.Ambient, site.Model.HeadHeight, fuel.Heat, fuel.CO, fuel.Extinction, fuel.Radiated,
		sc.Wind, t.Speed, t.Closure, t.Streams[0].Flow, t.Streams[1].Flow, t.Jam(0), t.Jam(1), sc.Start, sc.SetPoint, d.Fans.Thrust,
	}
	for _, p := range d.Gradient {
		values = append(values, p.To, p.Value)
	}
	for _, p := range d.Friction {
		values = append(values, p.To, p.Value)
	}
	for _, p := range d.Section {
		values = append(values, p.To, p.Value.Area, p.Value.Width, p.Value.Height)
	}
	for _, g := range d.Fans.Groups {
		values = append(values, g.At, float64(g.Count))
	}
	for _, p := range sc.Fire {
		values = append(values, p.Time, p.Value)
	}
	for _, o := range site.AllOpenings(sc) {
		values = append(values, o.From, o.To, o.Flow[0].Value, o.Flow[len(o.Flow)-1].Value)
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%t %.7g", sc.Responds, values))
	return hex.EncodeToString(sum[:])
}

// maxFieldsSize bounds a file of stored fields, as it is packed.
const maxFieldsSize = 256 << 20

// LoadImports reads a study's fields. Those that it has outgrown are left out, with a warning.
func LoadImports(s *study.Study) (*Imports, error) {
	in := &Imports{ByFlow: map[string]*detail.ImportedFlow{}, Checksum: s.SHA256}
	var faults intake.Faults
	for _, ref := range s.Fields {
		fault := func(cause, remedy string) {
			faults = append(faults, intake.Fault{File: ref.File, Line: ref.Line, Column: ref.Column, Cause: cause, Remedy: remedy})
		}
		data, err := s.Files.Read(ref.Path, maxFieldsSize)
		var stored *fds.Stored
		if err == nil {
			stored, err = fds.DecodeStored(ref.Name, data)
		}
		if err != nil {
			fault(fmt.Sprintf("the fields cannot be read: %v", err), "import them again, or take the entry out")
			continue
		}
		sum := sha256.Sum256(append([]byte(in.Checksum), data...))
		in.Checksum = hex.EncodeToString(sum[:])

		e, path, err := FindFlow(s, stored.Scenario)
		if _, gone := errors.AsType[intake.Faults](err); gone || err == nil && Conditions(e.Request(path)) != stored.Conditions {
			in.Warnings = append(in.Warnings, fmt.Sprintf("the fields in %s are not used: the scenario %s has changed since they were computed, or is gone",
				ref.Name, stored.Scenario))
			continue
		} else if err != nil {
			return nil, err
		}
		identity := FlowIdentity(e.Request(path))
		if other := in.ByFlow[identity]; other != nil {
			fault(fmt.Sprintf("%s and %s are for the same flow", other.File, ref.Name), "take one of them out")
		}
		in.ByFlow[identity] = &detail.ImportedFlow{File: ref.Name, Place: e.At, Profiles: stored.Profiles}
		content := sha256.Sum256(data)
		in.key += batch.Key(ref.Name, identity, string(content[:]))
	}
	if faults != nil {
		return nil, faults
	}
	return in, nil
}
