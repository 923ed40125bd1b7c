package fds

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"encoding/json"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func smallStored() *Stored {
	p := &Profiles{Format: Format, To: 4, X: []float64{1, 3}, Times: []float64{0, 5}, HeatRelease: []float64{0, 1e6}}
	for _, q := range quantities {
		*q.table(p) = Table{{1, 2}, {3, 4}}
	}
	return &Stored{Label{"a/b/0+100", "c"}, p}
}

func TestStoredFieldsMustHaveTheSizeThatTheyState(t *testing.T) {
	data, _ := smallStored().Encode()
	if got, err := DecodeStored("f", data); err != nil || !reflect.DeepEqual(got, smallStored()) {
		t.Errorf("got %+v, %v", got, err)
	}
	body := slices.Clip(data[:len(data)-4])
	for size, want := range map[uint32]string{10: "not written by an import", 1e6: "not written by an import", largestStored + 1: "more than 1024 MB"} {
		if _, err := DecodeStored("f", binary.LittleEndian.AppendUint32(body, size)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("a size of %d gave %v", size, err)
		}
	}
	for n := range data {
		if _, err := DecodeStored("f", data[:n]); err == nil {
			t.Errorf("the first %d bytes passed", n)
		}
	}
}

func FuzzStoredFields(f *testing.F) {
	seed, _ := json.Marshal(smallStored())
	f.Add(seed)
	var packed bytes.Buffer
	zip, _ := gzip.NewWriterLevel(&packed, gzip.NoCompression)
	f.Fuzz(func(t *testing.T, text []byte) {
		packed.Reset()
		zip.Reset(&packed)
		_, _ = zip.Write(text)
		_ = zip.Close()
		s, err := DecodeStored("f", packed.Bytes())
		if err != nil {
			return
		}
		// Whatever passes can be read at its corners.
		p := s.Profiles
		for _, time := range []float64{0, p.Times[len(p.Times)-1]} {
			for _, q := range quantities {
				if mean := p.Mean(p.From, p.To, time)(*q.table(p)); math.IsNaN(mean) {
					t.Errorf("%s at %g s is no number", q.name, time)
				}
			}
		}
	})
}
