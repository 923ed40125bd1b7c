package web

import (
	"cmp"
	"context"
	"io"
	"path"
	"slices"

	"example.com/tunnelrisk/internal/analysis"
	"example.com/tunnelrisk/internal/analysis/detail"
	"example.com/tunnelrisk/internal/analysis/measures"
	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/analysis/uncertainty"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/criticality"
	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// order asks for a job. Each job reads only the fields that it needs.
type order struct {
	Job string `json:"job"`
	source
	Cases []string `json:"cases"`
	// A scenario is an end state, or a file that runs in the first of Cases.
	EndState string `json:"end_state"`
	Scenario string `json:"scenario"`
	Samples  int    `json:"samples"`
	Seed     uint64 `json:"seed"`
	// Category is the one for dangerous goods that an optimisation aims at.
	Category string `json:"category"`

	options batch.Options
}

type job func(context.Context, *Server, order) (*run, error)

var jobs = map[string]job{
	"study":       ofStudy(runStudy),
	"verdict":     ofStudy(runVerdict),
	"optimize":    ofStudy(runOptimize),
	"scenario":    ofStudy(runScenario),
	"uncertainty": ofStudy(runUncertainty),
	"rank":        runRanking,
}

// ofStudy makes a job of one that needs the study. Its run also gives the text that it was computed from.
func ofStudy(compute func(context.Context, *Server, *study.Study, order) (*run, error)) job {
	return func(ctx context.Context, s *Server, o order) (*run, error) {
		st, content, err := s.load(o.source)
		if err != nil {
			return nil, err
		}
		r, err := compute(ctx, s, st, o)
		if err == nil {
			r.documents = append(r.documents, bytesDocument("study"+path.Ext(o.File), content))
		}
		return r, err
	}
}

// judged returns the run of some results, without documents.
func judged(res *results.Results) *run {
	r := &run{checksum: res.InputSHA256, result: res, warnings: res.Warnings}
	r.summary = func(l lang.Language) string { return report.VerdictIn(res, l) }
	for _, c := range res.Cases {
		for _, h := range c.Hazards {
			r.names = append(r.names, h.Name)
		}
		for _, y := range c.Years {
			for _, t := range y.Targets {
				r.names = append(r.names, t.Unit)
			}
		}
	}
	return r
}

// runVerdict is the fast job that follows each edit. It gives totals and verdicts, and nothing to explore.
func runVerdict(ctx context.Context, s *Server, st *study.Study, o order) (*run, error) {
	res, err := s.session.Verdict(ctx, st, analysis.Options{Cases: o.Cases, Options: o.options})
	if err != nil {
		return nil, err
	}
	return judged(res), nil
}

func runStudy(ctx context.Context, s *Server, st *study.Study, o order) (*run, error) {
	options := analysis.Options{Cases: o.Cases, Options: o.options}
	res, err := s.session.Run(ctx, st, options)
	if err != nil {
		return nil, err
	}
	r := judged(res)
	r.study = st
	r.documents = append(reportDocuments("report", func(l lang.Language) (*report.Document, error) { return report.Study(res, l) }),
		jsonDocument("results.json", res))
	// Only the workbook needs every end state, so they are not gathered before it is asked for.
	workbook := slices.IndexFunc(r.documents, func(d document) bool { return d.name == "report.xlsx" })
	r.documents[workbook].write = func(ctx context.Context, w io.Writer, l lang.Language) error {
		options := options
		options.EndStates, options.Progress = true, nil
		whole, err := s.session.Run(ctx, st, options)
		if err != nil {
			return err
		}
		d, err := report.Study(whole, l)
		if err != nil {
			return err
		}
		return d.WriteXLSX(w)
	}
	return r, nil
}

func runUncertainty(ctx context.Context, _ *Server, st *study.Study, o order) (*run, error) {
	res, err := uncertainty.Run(ctx, st, uncertainty.Options{
		Cases: o.Cases, Options: o.options, Samples: cmp.Or(o.Samples, uncertainty.DefaultSamples), Seed: o.Seed,
	})
	if err != nil {
		return nil, err
	}
	documents := reportDocuments("uncertainty", func(l lang.Language) (*report.Document, error) { return report.Uncertainty(res, l) })
	return &run{checksum: res.InputSHA256, warnings: res.Warnings, documents: append(documents, jsonDocument("uncertainty.json", res))}, nil
}

func runOptimize(ctx context.Context, _ *Server, st *study.Study, o order) (*run, error) {
	res, err := measures.Optimize(ctx, st, measures.Options{
		Cases: o.Cases, Options: o.options, Category: o.Category, Effort: measures.DefaultEffort,
	})
	if err != nil {
		return nil, err
	}
	documents := reportDocuments("optimize", func(l lang.Language) (*report.Document, error) { return report.Optimization(res, l) })
	return &run{checksum: res.InputSHA256, warnings: res.Warnings, documents: append(documents, jsonDocument("optimize.json", res))}, nil
}

func runRanking(ctx context.Context, s *Server, o order) (*run, error) {
	if err := checkName(o.File); err != nil {
		return nil, err
	}
	inv, err := inventory.Load(inventory.Source{Files: s.files, Path: o.File, Parameters: criticality.Parameters, Catalog: methods.Catalog()})
	if err != nil {
		return nil, err
	}
	res, err := criticality.Rank(ctx, inv, o.options)
	if err != nil {
		return nil, err
	}
	res.Program.Version = results.Version
	documents := append(reportDocuments("ranking", func(l lang.Language) (*report.Document, error) { return report.Ranking(res, l) }),
		plainDocument("ranking.csv", res, report.RankingCSV), jsonDocument("ranking.json", res))
	documents = slices.DeleteFunc(documents, func(d document) bool { return d.name == chartsName }) // its page draws them itself
	if len(res.Measures) > 0 {
		documents = append(documents, plainDocument("ranking-measures.csv", res, report.RankingMeasuresCSV))
	}
	if slices.ContainsFunc(res.Structures, func(s results.Structure) bool { return s.Coordinates != nil }) {
		documents = append(documents, plainDocument("ranking.geojson", res, report.RankingGeoJSON))
	}
	return &run{checksum: res.InputSHA256, warnings: res.Warnings, documents: documents}, nil
}

func runScenario(_ context.Context, s *Server, st *study.Study, o order) (*run, error) {
	sim, err := s.simulate(st, o)
	if err != nil {
		return nil, err
	}
	documents := append(reportDocuments("simulation", func(l lang.Language) (*report.Document, error) { return report.Simulation(sim, l) }),
		plainDocument("probes.csv", sim, report.ProbesCSV), jsonDocument("simulation.json", sim))
	film := filmOf(sim)
	if o.Scenario == "" {
		film.Path, err = analysis.PathOf(st, o.EndState)
	}
	r := &run{checksum: sim.InputSHA256, result: film, warnings: sim.Warnings, documents: documents}
	for _, step := range film.Path {
		r.names = append(r.names, step[:]...)
	}
	return r, err
}

func (s *Server) simulate(st *study.Study, o order) (*results.Simulation, error) {
	if o.Scenario == "" {
		return analysis.Replay(st, o.EndState, o.options.Kernel)
	}
	content, err := s.content(source{File: o.Scenario})
	if err != nil {
		return nil, err
	}
	c, err := risk.CaseFor(st, append(o.Cases, "")[0])
	if err != nil {
		return nil, err
	}
	sc, err := study.ReadScenario(o.Scenario, content, c)
	if err != nil {
		return nil, err
	}
	return detail.Simulate(st, c, sc, path.Base(o.Scenario), o.options.Kernel)
}
