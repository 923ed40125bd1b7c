package study

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/units"
)

var studyKeys = slices.Concat([]string{"format", "title", "method"}, caseKeys,
	[]string{"measures", "cases", "discount_rate", "uncertain", "fields", "origins"})

// Load reads the study file at path, as Read does.
func Load(path string, overrides []string, catalog Catalog) (*Study, error) {
	return LoadFrom(nil, path, overrides, catalog)
}

// LoadFrom is Load for a study that must reach only some files.
func LoadFrom(files *intake.Files, path string, overrides []string, catalog Catalog) (*Study, error) {
	data, err := files.Read(path, maxFileSize)
	if err != nil {
		return nil, err
	}
	return ReadFrom(files, path, data, overrides, catalog)
}

// Read validates a study and works out its cases. Messages call the file name. Each override is
// PATH=VALUE, and is applied before the cases. An error is always of type intake.Faults.
func Read(name string, data []byte, overrides []string, catalog Catalog) (*Study, error) {
	return ReadFrom(nil, name, data, overrides, catalog)
}

// ReadFrom is Read for a study that must reach only some files.
func ReadFrom(files *intake.Files, name string, data []byte, overrides []string, catalog Catalog) (*Study, error) {
	r := newReader()
	tree := r.parseFile(name, data)
	sheets := &tables{reader: r, files: files, folder: filepath.Dir(name), known: map[[2]string]*node{}}
	if tree.kind == mapNode {
		tree = sheets.expand(r.flattenParameters(tree), "")
		for _, override := range overrides {
			tree = sheets.expand(r.override(tree, override), "")
		}
	}
	s, err := r.study(files, name, tree, catalog)
	if err != nil {
		return nil, err
	}
	s.SHA256, s.Overrides = checksum(data, overrides, sheets.contents), slices.Clone(overrides)
	return s, nil
}

// study reads the tree of a file, with its overrides applied.
func (r *reader) study(files *intake.Files, name string, tree *node, catalog Catalog) (*Study, error) {
	root, ok := r.document(tree, "the study", studyKeys)
	if !ok {
		return nil, sorted(r.faults)
	}
	s := &Study{
		Title:  cmp.Or(root.optional("title").title(), strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))),
		Method: readMethod(root, catalog),
		Files:  files,
	}
	s.Definitions = catalog.definitions(s.Method, root)
	if !checkSize(root, len(s.Definitions)) {
		return nil, sorted(r.faults)
	}
	v := &variants{out: r, root: root, defs: s.Definitions, method: s.Method, origins: readOrigins(root.optional("origins"))}
	s.Base = v.readBase()
	s.variants, s.measures = v, readMeasures(root.optional("measures"))
	s.Measures, s.Cases = readCases(v, s.measures)
	s.DiscountRate = readDiscountRate(root.optional("discount_rate"), s.measures)
	s.Fields = readFields(root.optional("fields"), filepath.Dir(name))
	s.Uncertain = readUncertain(root.optional("uncertain"), v)
	if len(r.faults) > 0 {
		return nil, sorted(r.faults)
	}
	s.Warnings = sorted(r.warnings).Lines()
	return s, nil
}

// document checks the format and the top-level keys of a file. It reports false if the rest cannot
// be read: the keys of a newer format would all be faults.
func (r *reader) document(tree *node, label string, keys []string) (object, bool) {
	f := r.root(tree, label)
	if tree.kind != mapNode {
		return f.object(keys...), false
	}
	version := object{field: f}.optional("format")
	if version.is(scalarNode) {
		switch v, err := units.Parse(version.node.text, units.Number); {
		case err == nil && v > Format:
			version.fail(fmt.Sprintf("the file has format %s, and this program reads only format %d", version.node.text, Format),
				"use a newer version of tunnelrisk")
			return object{}, false
		case err != nil || v != Format:
			version.fail(fmt.Sprintf("format cannot be %q", version.node.text), fmt.Sprintf("write \"format: %d\"", Format))
		}
	}
	o := f.object(keys...)
	o.required("format", fmt.Sprint(Format)).expect(scalarNode, fmt.Sprintf("write \"format: %d\"", Format))
	return o, true
}

// readMethod returns the catalog's name of the study's method, or "".
func readMethod(root object, catalog Catalog) string {
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(catalog)), func(name string) bool { return strings.HasPrefix(name, Addition("")) })
	f := root.required("method", strings.Join(names, " or "))
	written := f.text()
	for _, name := range names {
		if strings.EqualFold(name, written) {
			return name
		}
	}
	if f.is(scalarNode) {
		f.fail(fmt.Sprintf("unknown method %q", written), "write "+strings.Join(names, " or "))
	}
	return ""
}

// checksum is that of the file alone if there are no overrides and no tables. Each override follows after
// a zero byte, and then so does the checksum of each table.
func checksum(data []byte, overrides []string, tables [][]byte) string {
	all := slices.Clone(data)
	for _, override := range overrides {
		all = append(append(all, 0), override...)
	}
	for _, content := range tables {
		sum := sha256.Sum256(content)
		all = append(append(all, 0), sum[:]...)
	}
	sum := sha256.Sum256(all)
	return hex.EncodeToString(sum[:])
}
