package output

import "path/filepath"

// The axes, as indices of coordinates.
const (
	X = iota
	Y
	Z
)

// Run is what the .smv index says about an FDS run.
type Run struct {
	// Path is that of the index. The files that it lists lie in the same folder, or below it.
	Path                 string
	Version, CHID, Title string
	Meshes               []Mesh
	Slices               []Slice
	Tables               []TableFile
	// Devices holds the names of the points of measurement.
	Devices []string
	// Unstructured is true if the run has &GEOM solids, which Mesh.Solids leaves out.
	Unstructured bool
	// Changing is true if solids appear or vanish during the run.
	Changing bool
}

// Locate returns the path of a file that the index lists.
func (r *Run) Locate(name string) string { return filepath.Join(filepath.Dir(r.Path), name) }

// Mesh is a rectilinear grid.
type Mesh struct {
	// Nodes holds the rising coordinates of the cells' faces along each axis.
	Nodes [3][]float64
	// Solids are the obstructions. One with no thickness is a plate.
	Solids []Box
}

// Box is the space between two corners.
type Box struct{ Low, High [3]float64 }

// Bounds returns the space that a mesh fills.
func (m *Mesh) Bounds() Box {
	var b Box
	for axis, nodes := range m.Nodes {
		b.Low[axis], b.High[axis] = nodes[0], nodes[len(nodes)-1]
	}
	return b
}

// TableFile names a CSV file. Kind is "hrr", "devc" or another of FDS's words.
type TableFile struct{ Kind, File string }

// Slice is the part of a requested slice that lies in one mesh. The parts of one request have the
// same Number and Quantity.
type Slice struct {
	Number               int
	File, Quantity, Unit string
	// Mesh is an index of Run.Meshes.
	Mesh int
	// CellCentred is false for values at the nodes.
	CellCentred bool
	// First and Last are the mesh indices of the stored values along each axis, padding included.
	First, Last [3]int
}

// Count returns the number of stored values along an axis.
func (s *Slice) Count(axis int) int { return s.Last[axis] - s.First[axis] + 1 }

// Flat reports whether the slice is a plane across an axis.
func (s *Slice) Flat(axis int) bool { return s.Count(axis) == 1 }

// Station is the place of a slice's values along one axis.
type Station struct {
	// Index counts the stored values along the axis from 0.
	Index int
	// At is the node or the cell's centre. The value stands for the stretch from Low to High: its
	// cell, or the half of each cell of the slice that adjoins its node.
	At, Low, High float64
}

// Stations returns the places of a slice's values along an axis, without the padding.
func (r *Run) Stations(s *Slice, axis int) []Station {
	nodes, first, last := r.Meshes[s.Mesh].Nodes[axis], s.First[axis], s.Last[axis]
	var stations []Station
	for i := first; i <= last; i++ {
		switch {
		case !s.CellCentred:
			low, high := nodes[max(i-1, first)], nodes[min(i+1, last)]
			stations = append(stations, Station{i - first, nodes[i], (low + nodes[i]) / 2, (nodes[i] + high) / 2})
		case i > first || (first == last && i > 0):
			stations = append(stations, Station{i - first, (nodes[i-1] + nodes[i]) / 2, nodes[i-1], nodes[i]})
		}
	}
	return stations
}
