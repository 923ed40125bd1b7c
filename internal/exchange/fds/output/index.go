package output

import (
	"io"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// farthest bounds coordinates, in m. It leaves room for those of a map.
const farthest = 1e8

// ReadIndex reads a .smv file. It opens none of the files that are listed there.
func ReadIndex(path string) (*Run, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer func() { _ = file.Close() }()
	return parseIndex(path, file)
}

// indexParser keeps its first error, after which every line is empty and every number zero.
type indexParser struct {
	lines *lines
	run   Run
	// meshes is the number that the index announces, and cells holds the counts of the last mesh.
	meshes int
	cells  [3]int
	// solids counts the meshes whose list of obstructions has been read.
	solids int
	err    error
}

func parseIndex(path string, r io.Reader) (*Run, error) {
	p := indexParser{lines: newLines(path, r), run: Run{Path: path}}
	for p.err == nil {
		line, ok := p.lines.next()
		if !ok {
			p.err = p.lines.err()
			break
		}
		if line != "" && line[0] != ' ' && line[0] != '\t' {
			keyword := strings.Fields(line + " .")[0]
			p.entry(keyword, strings.TrimSpace(strings.TrimPrefix(line, keyword)))
		}
	}
	switch found := len(p.run.Meshes); {
	case p.err != nil:
		return nil, p.err
	case found == 0:
		return nil, bad(path, 0, "name the .smv file that FDS wrote", "the file describes no mesh")
	case found != p.meshes || found != p.solids:
		return nil, bad(path, 0, copyAgain, "the file announces %d meshes, and describes %d in full", p.meshes, p.solids)
	}
	return &p.run, nil
}

// entry reads the lines that belong to a keyword. Those of an unknown one are passed over later.
func (p *indexParser) entry(keyword, rest string) {
	switch keyword {
	case "TITLE":
		p.run.Title = p.text()
	case "FDSVERSION":
		p.run.Version = p.text()
	case "CHID":
		p.run.CHID = p.text()
	case "NMESHES":
		p.meshes = p.integers(p.text(), 1)[0]
	case "CSVF":
		p.run.Tables = append(p.run.Tables, TableFile{Kind: p.text(), File: p.fileName()})
	case "DEVICE":
		name, _, _ := strings.Cut(p.text(), " % ")
		p.numbers(p.text(), 3) // its place is only checked
		p.run.Devices = append(p.run.Devices, name)
	case "GRID":
		p.run.Meshes = append(p.run.Meshes, Mesh{})
		p.cells = [3]int(p.integers(p.text(), 3))
		if min(p.cells[X], p.cells[Y], p.cells[Z]) < 1 {
			p.fail("a mesh has no cells")
		}
	case "TRNX", "TRNY", "TRNZ":
		p.nodes(int(keyword[3] - 'X'))
	case "OBST":
		p.obstructions()
	case "SLCF", "SLCC":
		p.slice(rest, keyword == "SLCC")
	case "GEOM":
		p.run.Unstructured = p.run.Unstructured || rest != "0"
	case "HIDE_OBST", "SHOW_OBST":
		p.run.Changing = true
	}
}

func (p *indexParser) nodes(axis int) {
	if len(p.run.Meshes) != p.solids+1 {
		p.fail("these coordinates belong to no mesh")
		return
	}
	p.skip(p.integers(p.text(), 1)[0])
	var nodes []float64
	for i := 0; i <= p.cells[axis] && p.err == nil; i++ {
		pair := p.numbers(p.text(), 2)
		if pair[0] != float64(i) || math.Abs(pair[1]) > farthest || (i > 0 && pair[1] <= nodes[i-1]) {
			p.fail("expected node %d of %d, with a coordinate above the last", i, p.cells[axis])
		}
		nodes = append(nodes, pair[1])
	}
	p.run.Meshes[p.solids].Nodes[axis] = nodes
}

// obstructions reads the solids by their mesh indices, which say where FDS really put them.
func (p *indexParser) obstructions() {
	if len(p.run.Meshes) != p.solids+1 {
		p.fail("these obstructions belong to no mesh")
		return
	}
	mesh := &p.run.Meshes[p.solids]
	if mesh.Nodes[X] == nil || mesh.Nodes[Y] == nil || mesh.Nodes[Z] == nil {
		p.fail("mesh %d lacks the coordinates of its nodes", p.solids+1)
	}
	count := p.integers(p.text(), 1)[0]
	p.skip(count)
	for range count {
		first, last := p.indexRange(apart(p.line()), mesh)
		if p.err != nil {
			return
		}
		var box Box
		for axis, nodes := range mesh.Nodes {
			box.Low[axis], box.High[axis] = nodes[first[axis]], nodes[last[axis]]
		}
		mesh.Solids = append(mesh.Solids, box)
	}
	p.solids++
}

// apart separates six indices that fill their columns of five characters, and so have run together.
func apart(line string) string {
	const width, count = 5, 6
	fields := strings.Fields(line)
	for _, field := range fields[:min(count, len(fields))] {
		if len(field) > width && len(line) >= width*count {
			var out strings.Builder
			for i := range count {
				out.WriteString(line[i*width:(i+1)*width] + " ")
			}
			return out.String()
		}
	}
	return line
}

// slice reads "mesh # STRUCTURED %name & i1 i2 j1 j2 k1 k2 ! number ...", and the four lines after it.
func (p *indexParser) slice(rest string, cellCentred bool) {
	indices, tail, ok := strings.Cut(rest[strings.LastIndex(rest, "&")+1:], "!")
	if !ok || !strings.Contains(rest, "&") {
		p.fail("the slice lacks its range or its number, which FDS 6.7.5 and later write")
	}
	s := Slice{Mesh: p.integers(rest, 1)[0] - 1, Number: p.integers(tail, 1)[0], CellCentred: cellCentred}
	if s.Mesh < 0 || s.Mesh >= p.solids {
		p.fail("the slice lies in mesh %d, which has not been described", s.Mesh+1)
		return
	}
	s.First, s.Last = p.indexRange(indices, &p.run.Meshes[s.Mesh])
	s.File, s.Quantity = p.fileName(), p.text()
	p.skip(1)
	s.Unit = p.text()
	p.run.Slices = append(p.run.Slices, s)
}

func (p *indexParser) indexRange(text string, mesh *Mesh) (first, last [3]int) {
	indices := p.integers(text, 6)
	for axis, nodes := range mesh.Nodes {
		first[axis], last[axis] = indices[2*axis], indices[2*axis+1]
		if first[axis] > last[axis] || last[axis] >= len(nodes) {
			p.fail("the indices %d to %d are not within the mesh", first[axis], last[axis])
		}
	}
	return first, last
}

func (p *indexParser) fileName() string {
	text := p.text()
	slashed := strings.ReplaceAll(text, `\`, "/")
	name := filepath.FromSlash(slashed)
	if p.err == nil && (!filepath.IsLocal(name) || strings.Index(slashed, ":/") == 1) {
		p.err = bad(p.lines.file, p.lines.number, "move the file into that folder, and correct this line",
			"the name %.80q is not that of a file within the folder of the index", text)
	}
	return name
}

// integers returns the first count fields of text, which must be whole numbers from 0.
func (p *indexParser) integers(text string, count int) []int {
	out := make([]int, count)
	for i, field := range p.fields(text, count) {
		value, err := strconv.ParseUint(field, 10, 30)
		if err != nil {
			p.fail("%.40q is not a count or an index", field)
			return make([]int, count)
		}
		out[i] = int(value)
	}
	return out
}

func (p *indexParser) numbers(text string, count int) []float64 {
	out := make([]float64, count)
	for i, field := range p.fields(text, count) {
		var ok bool
		if out[i], ok = number(field); !ok {
			p.fail("%.40q is not a number", field)
		}
	}
	return out
}

func (p *indexParser) fields(text string, count int) []string {
	fields := strings.Fields(text)
	if len(fields) < count {
		p.fail("expected %d numbers, and found %d", count, len(fields))
		return nil
	}
	return fields[:count]
}

func (p *indexParser) skip(count int) {
	for i := 0; i < count && p.err == nil; i++ {
		p.line()
	}
}

func (p *indexParser) text() string { return strings.TrimSpace(p.line()) }

func (p *indexParser) line() string {
	if p.err != nil {
		return ""
	}
	line, ok := p.lines.next()
	if !ok {
		if p.err = p.lines.err(); p.err == nil {
			p.fail("the file ends in the middle of an entry")
		}
	}
	return line
}

func (p *indexParser) fail(cause string, args ...any) {
	if p.err == nil {
		p.err = p.lines.fault(cause, args...)
	}
}
