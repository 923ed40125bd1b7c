package output

import (
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/tunnelrisk/internal/testenv"
)

// referenceRow is a row of a table of values that another program read from real FDS output.
type referenceRow map[string]string

func referenceRows(t *testing.T, name string) []referenceRow {
	t.Helper()
	text, err := os.ReadFile(testenv.Shared(t, "reference/fds-output/"+name))
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil || len(records) < 2 {
		t.Fatalf("%d rows, error %v", len(records), err)
	}
	rows := make([]referenceRow, len(records)-1)
	for n, record := range records[1:] {
		rows[n] = referenceRow{}
		for i, column := range records[0] {
			rows[n][column] = record[i]
		}
	}
	return rows
}

// open returns the row's slice, and all stored values of its last frame.
func (row referenceRow) open(t *testing.T) (run *Run, s *Slice, times []float64, last []float32) {
	t.Helper()
	indices, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "reference/fds-output/"+row["case"]), "*.smv"))
	run, err := ReadIndex(indices[0])
	if err != nil {
		t.Fatal(err)
	}
	s = &run.Slices[slices.IndexFunc(run.Slices, func(s Slice) bool { return s.File == row["file"] })]
	frames, err := run.Open(s)
	if err != nil {
		t.Fatal(err)
	}
	defer frames.Close()
	for k := range s.Count(Z) {
		layer, err := frames.Layer(len(frames.Times)-1, k)
		if err != nil {
			t.Fatal(err)
		}
		last = append(last, layer...)
	}
	return run, s, frames.Times, last
}

// check compares a value with a column, which has seven significant digits.
func (row referenceRow) check(t *testing.T, column string, got float64) {
	t.Helper()
	if want, err := strconv.ParseFloat(row[column], 64); err != nil || math.Abs(got-want) > 6e-7*math.Abs(want) {
		t.Errorf("%s is %.9g, want %s", column, got, row[column])
	}
}

// indices returns a column's mesh index, or its range "first..last".
func (row referenceRow) indices(column string) (first, last int) {
	low, high, ok := strings.Cut(row[column], "..")
	first, _ = strconv.Atoi(low)
	if last = first; ok {
		last, _ = strconv.Atoi(high)
	}
	return first, last
}

func offset(s *Slice, i, j, k int) int {
	return ((k-s.First[Z])*s.Count(Y)+j-s.First[Y])*s.Count(X) + i - s.First[X]
}

func TestReferenceSlices(t *testing.T) {
	for _, row := range referenceRows(t, "reference_slices.csv") {
		t.Run(row["file"], func(t *testing.T) {
			run, s, times, last := row.open(t)
			if s.CellCentred != (row["kind"] == "SLCC") || s.Quantity[:min(len(s.Quantity), labelSize)] != row["quantity"] || s.Unit != row["unit"] {
				t.Errorf("got %+v", s)
			}
			row.check(t, "mesh", float64(s.Mesh+1))
			row.check(t, "frames", float64(len(times)))
			row.check(t, "t_first", times[0])
			row.check(t, "t_last", times[len(times)-1])
			row.check(t, "last_min", float64(slices.Min(last)))
			row.check(t, "last_max", float64(slices.Max(last)))
			sum := 0.0
			for _, v := range last {
				sum += float64(v)
			}
			row.check(t, "last_mean", sum/float64(len(last)))
			var probe [3]int
			for axis, name := range []string{"i", "j", "k"} {
				row.check(t, name+"1", float64(s.First[axis]))
				row.check(t, name+"2", float64(s.Last[axis]))
				probe[axis], _ = row.indices("probe_" + name)
				stations := run.Stations(s, axis)
				at := slices.IndexFunc(stations, func(st Station) bool { return st.Index == probe[axis]-s.First[axis] })
				row.check(t, "probe_"+string(rune('x'+axis)), stations[at].At)
			}
			row.check(t, "probe_last_value", float64(last[offset(s, probe[X], probe[Y], probe[Z])]))
		})
	}
}

func TestReferenceSlicesAgainstDevices(t *testing.T) {
	for _, row := range referenceRows(t, "reference_slice_vs_device.csv") {
		t.Run(row["device"], func(t *testing.T) {
			run, s, times, last := row.open(t)
			row.check(t, "time_s", times[len(times)-1])
			i, _ := row.indices("i")
			j1, j2 := row.indices("j")
			k1, k2 := row.indices("k")
			sum := 0.0
			for k := k1; k <= k2; k++ {
				for j := j1; j <= j2; j++ {
					sum += float64(last[offset(s, i, j, k)])
				}
			}
			row.check(t, "slice_value", sum/float64((j2-j1+1)*(k2-k1+1)))

			file := run.Tables[slices.IndexFunc(run.Tables, func(f TableFile) bool { return f.Kind == "devc" })]
			table, err := run.ReadTable(file, row["device"])
			if err != nil {
				t.Fatal(err)
			}
			row.check(t, "time_s", table.Times[len(table.Times)-1])
			row.check(t, "device_value", table.Columns[row["device"]].Values[len(table.Times)-1])
			if !slices.Contains(run.Devices, row["device"]) {
				t.Errorf("the index lacks the device: %v", run.Devices)
			}
		})
	}
}

func TestTablesOfAnOlderFDS(t *testing.T) {
	run, err := ReadIndex(testenv.Shared(t, "reference/fds-output/steckler-6.7.5/Steckler_010.smv"))
	if err != nil {
		t.Fatal(err)
	}
	if !strings.HasPrefix(run.Version, "FDS6.7.5") || len(run.Meshes[0].Solids) != 4 {
		t.Errorf("version %q, solids %v", run.Version, run.Meshes[0].Solids)
	}
	for _, c := range []struct {
		file, column, unit string
		second             float64
	}{{"Steckler_010_hrr.csv", "HRR", "kW", 32.12}, {"Steckler_010_devc.csv", "HGL Height", "m", 2.13}} {
		table, err := run.ReadTable(TableFile{File: c.file}, c.column)
		if err != nil {
			t.Fatal(err)
		}
		if got := table.Columns[c.column]; got.Unit != c.unit || got.Values[1] != c.second {
			t.Errorf("%s is %v", c.column, got)
		}
	}
}
