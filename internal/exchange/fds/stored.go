package fds

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
)

// LabelFile is the name of the file, beside an exported input file, that holds its Label as JSON.
const LabelFile = "scenario.json"

// Label says which flow scenario of a study a run is for.
type Label struct {
	Scenario string `json:"scenario"`
	// Conditions is a checksum of the tube, fire, traffic and ventilation of that scenario.
	Conditions string `json:"conditions"`
}

// UniqueID returns a CHID from the start of a name, with a suffix that tells different names apart.
func UniqueID(name string) string {
	parts := strings.Split(name, "/")
	id, sum := ID(strings.Join(parts[:min(len(parts), 4)], "_")), sha256.Sum256([]byte(name))
	return fmt.Sprintf("%s_%x", id[:min(len(id), longestID-9)], sum[:4])
}

// Stored is a file of imported fields: JSON, compressed with gzip.
type Stored struct {
	Label
	Profiles *Profiles `json:"profiles"`
}

// Encode returns the content of the file.
func (s *Stored) Encode() ([]byte, error) {
	var out bytes.Buffer
	zip := gzip.NewWriter(&out)
	err := errors.Join(json.NewEncoder(zip).Encode(s), zip.Close())
	return out.Bytes(), err
}

// largestStored bounds the unpacked size of a file of fields. An hour in a tube of 10 km takes a third of it.
const largestStored = 1 << 30

// DecodeStored reads a file of fields, and checks that it is whole.
func DecodeStored(file string, data []byte) (*Stored, error) {
	var raw struct {
		Label
		Profiles json.RawMessage `json:"profiles"`
	}
	zip, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		// The file ends in its unpacked size. Reading to the end checks that, and the checksum.
		size := binary.LittleEndian.Uint32(data[len(data)-4:])
		if size > largestStored {
			return nil, fmt.Errorf("%s is damaged, or unpacks to more than %d MB", file, largestStored>>20)
		}
		data, err = io.ReadAll(io.LimitReader(zip, int64(size)+1))
		if len(data) > int(size) {
			err = gzip.ErrChecksum
		}
	}
	if err == nil {
		err = json.Unmarshal(data, &raw)
	}
	if err != nil {
		return nil, fmt.Errorf("%s is damaged, or was not written by an import: %w", file, err)
	}
	profiles, err := DecodeProfiles(file, raw.Profiles)
	return &Stored{raw.Label, profiles}, err
}
