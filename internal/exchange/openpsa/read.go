// Package openpsa reads, quantifies and writes models in the Open-PSA Model Exchange Format.
package openpsa

import (
	"cmp"
	"slices"

	"example.com/tunnelrisk/internal/distinct"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/probability/faulttree"
)

// The limits of a model, beside that of its diagrams.
const (
	// maxFileSize is in bytes.
	maxFileSize = 32 << 20
	// maxElements is for all files together, and maxDepth for elements inside each other.
	maxElements = 500_000
	maxDepth    = 500
	// maxSteps is for the event trees together: each branch, instruction and term counts once for every path through it.
	maxSteps = 1_000_000
	// maxChain is the greatest length of a chain of gates, parameters or branches, each of which uses the next.
	maxChain = 10_000
	// maxFaults is the number of faults after which no more are listed.
	maxFaults = 100
)

// File is a file of a model, with the name by which messages call it.
type File struct {
	Name string
	Data []byte
}

// reader collects the definitions of a model, and what is wrong with them.
type reader struct {
	faults, warnings intake.Faults
	missionTime      float64
	elements, steps  int
	// definitions is in the order of the files, and names holds each under every name that finds it.
	definitions []*definition
	names       map[key]*definition
	// open holds the definitions being worked out, each of which uses the next.
	open []*definition
	// collected holds the node of each <collect-formula>.
	collected map[*element]*faulttree.Node
	// states holds each functional event with each state that a fork gives it, and tests the elements that ask for one.
	states map[[2]string]bool
	tests  []*element
}

// Load reads the files of a model, as Read does.
func Load(paths []string, missionTime float64) (*Model, error) {
	var files []File
	var faults intake.Faults
	for _, path := range paths {
		data, err := intake.ReadFile(path, maxFileSize)
		files, faults = append(files, File{path, data}), append(faults, intake.FaultsOf(err)...)
	}
	if faults != nil {
		return nil, faults
	}
	return Read(files, missionTime)
}

// Read validates the files of one model, for a mission time in hours. An error is of type intake.Faults.
func Read(files []File, missionTime float64) (*Model, error) {
	r := &reader{missionTime: missionTime, names: map[key]*definition{}, collected: map[*element]*faulttree.Node{}, states: map[[2]string]bool{}}
	form := rootForm()
	var roots []*element
	for _, file := range files {
		if root := r.parse(file); root != nil {
			r.conform(root, form)
			roots = append(roots, root)
		}
	}
	// What follows relies on every element having its form.
	if r.faults != nil {
		return nil, r.sorted(files)
	}
	for _, root := range roots {
		r.declare(root, scope{})
	}
	for _, d := range r.definitions {
		r.define(d, d.element)
	}
	if r.faults != nil {
		return nil, r.sorted(files)
	}
	m := &Model{missionTime: missionTime, targets: append(r.sequences(), r.tops()...)}
	if len(m.targets) == 0 && r.faults == nil && roots != nil {
		r.fail(roots[0], "the model has no gate, and no initiating event with an event tree", "name all files of the model together")
	}
	if r.faults != nil {
		return nil, r.sorted(files)
	}
	r.warnOfIdleTests()
	m.warnings = r.warnings.Lines()
	return m, nil
}

func (e *element) fault(cause, remedy string) intake.Fault {
	return intake.Fault{File: e.file, Line: e.line, Column: e.column, Cause: cause, Remedy: remedy}
}

func (r *reader) enough() bool { return len(r.faults) >= maxFaults }

func (r *reader) fail(e *element, cause, remedy string) {
	if !r.enough() {
		r.faults = distinct.Append(r.faults, e.fault(cause, remedy))
	}
}

func (r *reader) warn(e *element, cause, remedy string) {
	r.warnings = append(r.warnings, e.fault(cause, remedy))
}

// sorted returns the faults in the order of their places.
func (r *reader) sorted(files []File) intake.Faults {
	index := func(f intake.Fault) int {
		return slices.IndexFunc(files, func(file File) bool { return file.Name == f.File })
	}
	r.faults.SortByPlace()
	slices.SortStableFunc(r.faults, func(a, b intake.Fault) int { return cmp.Compare(index(a), index(b)) })
	if r.enough() {
		return append(r.faults, intake.Fault{Cause: "there may be more faults", Remedy: "mend these first"})
	}
	return r.faults
}
