package analysis

import (
	"fmt"
	"math"

	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/exchange/fds"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/study"
)

// ExportFlow returns the FDS input for a flow scenario of the study, given by its name or that of one of its end states.
func ExportFlow(s *study.Study, name string, mesh detail.Mesh) (*detail.Export, error) {
	e, path, err := risk.FindFlow(s, name)
	if err != nil {
		return nil, err
	}
	d := e.Detail(path, &risk.Imports{})
	d.Name = e.PathName(path[:e.Simulated.FlowDepth])
	out, err := d.Export(s, mesh)
	if err != nil {
		return nil, err
	}
	out.Label = fds.Label{Scenario: d.Name, Conditions: risk.Conditions(d.Request)}
	return out, nil
}

// Import reads the FDS run with an index file, as the fields of the flow scenario in a label.
// A label without conditions is taken on trust. The request's further settings say where the tube lies in the run.
func Import(s *study.Study, index string, label fds.Label, request fds.Request) (*fds.Stored, []string, error) {
	e, path, err := risk.FindFlow(s, label.Scenario)
	if err != nil {
		return nil, nil, err
	}
	r := e.Request(path)
	stored := &fds.Stored{Label: fds.Label{Scenario: e.PathName(path[:e.Simulated.FlowDepth]), Conditions: risk.Conditions(r)}}
	if label.Conditions != "" && label.Conditions != stored.Conditions {
		return nil, nil, intake.NewFault(fmt.Sprintf("%s was exported for %s, which has changed since", index, label.Scenario),
			"give the same --set as for the export, or export and run it again")
	}
	site := &r.Site.Flow
	request.From, request.To, request.Duration, request.HeadHeight = site.Duct.From, site.Duct.To, site.Duration, site.Model.HeadHeight
	profiles, warnings, err := fds.ReadProfiles(index, request)
	if err != nil {
		return nil, warnings, err
	}
	stored.Profiles = profiles
	if profiles.HeatRelease != nil {
		burnt := 0.0
		for _, watts := range profiles.HeatRelease {
			burnt += watts / float64(len(profiles.HeatRelease))
		}
		if share := burnt / r.Scenario.Fire.Mean(0, site.Duration); math.Abs(share-1) > 0.2 {
			warnings = append(warnings, fmt.Sprintf("%s released %.0f %% of the heat of %s: its fire ran short of oxygen, or is another one",
				index, 100*share, stored.Scenario))
		}
	}
	return stored, warnings, nil
}
