// Package inventory reads an inventory of bridges and tunnels, with its settings and all that they name.
package inventory

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/study"
)

// Inventory is valid, and never changes.
type Inventory struct {
	File string
	// SHA256 is the checksum of the inventory, the settings and the studies.
	SHA256   string
	Settings *Settings
	// Structures is in the order of the ids, whatever that of the rows.
	Structures []*Structure
	Warnings   intake.Faults
}

// Structure is one row.
type Structure struct {
	ID, Name, Type string
	Kind           Kind
	// Screened is Critical, Uncritical or empty, and Rule the condition that made it so.
	Screened, Rule string
	// Complete is false for an uncritical structure, and for a critical one that lacks inputs.
	Complete bool
	// Links holds those of the network that the structure carries, and Link their cell, as a fault without a cause.
	Links []int
	Link  intake.Fault
	// Study is nil unless the row names one.
	Study *Study
	// Options holds the measures to appraise, in the order of the settings.
	Options []Option

	// layers holds the values of the row, of its type, and the settings' defaults.
	layers [3]*layer
	named  []*Measure
	row    table.Row
	faulty bool
}

// Option is a measure at one structure. Study is the structure's study with that measure.
type Option struct {
	Measure *Measure
	Study   *Study
}

// Source says where an inventory comes from, and what its settings and studies may hold.
type Source struct {
	Files *intake.Files
	// Settings is the path of the settings. If it is empty, they are looked for beside the inventory.
	Path, Settings string
	Parameters     []param.Definition
	Catalog        study.Catalog
}

// reader gathers an inventory and all its faults.
type reader struct {
	*Inventory
	files   *intake.Files
	catalog study.Catalog
	faults  intake.Faults
	byID    map[string]*Structure
	studies map[string]*study.Study
	noted   map[slot]bool
}

// Load reads an inventory. An error is intake.Faults, with those of all files.
func Load(from Source) (*Inventory, error) {
	data, err := from.Files.Read(from.Path, table.MaxFile)
	if err != nil {
		return nil, err
	}
	var settings []byte
	if from.Settings == "" {
		from.Settings = settingsBeside(from.Files, from.Path)
	}
	if from.Settings != "" {
		if settings, err = from.Files.Read(from.Settings, maxSettings); err != nil {
			return nil, err
		}
	}
	return Read(from, data, settings)
}

// settingsBeside returns the file with the inventory's name and .yaml, or else settings.yaml, or else "".
func settingsBeside(files *intake.Files, path string) string {
	for _, name := range []string{strings.TrimSuffix(path, filepath.Ext(path)) + ".yaml", intake.Beside(filepath.Dir(path), "settings.yaml")} {
		// Any other trouble with the file is for Read to report.
		if _, err := files.Stat(name); !errors.Is(err, fs.ErrNotExist) {
			return name
		}
	}
	return ""
}

// Read is Load for an inventory and settings that have been read. The settings may be nil.
func Read(from Source, data, settings []byte) (*Inventory, error) {
	r := &reader{
		Inventory: &Inventory{File: from.Path, Settings: &Settings{File: from.Settings}},
		files:     from.Files, catalog: from.Catalog,
		byID: map[string]*Structure{}, studies: map[string]*study.Study{}, noted: map[slot]bool{},
	}
	doc, err := study.ReadDocument(from.Settings, settings, "the settings", settingsKeys...)
	if err != nil {
		return nil, err
	}
	r.Settings.read(doc, from.Parameters)
	r.Settings.Roads = r.readRoads(doc.Optional("network"))
	r.warn(doc.Warnings()...)
	t, err := table.Read(from.Path, data, columns())
	if err == nil {
		r.readRows(t, len(doc.Faults()) == 0)
		err = t.Err()
	}
	r.fail(err)
	if faults := append(doc.Faults(), r.faults...); len(faults) > 0 {
		return nil, faults
	}
	slices.SortFunc(r.Structures, func(a, b *Structure) int { return cmp.Compare(a.ID, b.ID) })
	sum := sha256.New()
	sum.Write(data)
	sum.Write(settings)
	for _, path := range slices.Sorted(maps.Keys(r.studies)) {
		sum.Write([]byte(r.studies[path].SHA256))
	}
	for _, s := range r.Structures {
		s.row = table.Row{} // lets go of the table
	}
	r.SHA256 = hex.EncodeToString(sum.Sum(nil))
	return r.Inventory, nil
}

func (r *reader) fail(err error) { r.faults = append(r.faults, intake.FaultsOf(err)...) }

func (r *reader) warn(warnings ...intake.Fault) { r.Warnings = append(r.Warnings, warnings...) }
