package study

import (
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
	"example.com/tunnelrisk/internal/units"
)

// Document is a YAML file of another kind than a study, read by the same rules: the same encodings,
// limits, numbers and messages. Reading goes on after a fault.
type Document struct {
	Object
	r *reader
}

// Field is a place in a Document. A number that cannot be read is NaN, and a text is empty.
type Field struct{ f field }

// Object is a map with fixed keys.
type Object struct{ o object }

// ReadDocument reads a file with a format and the given top-level keys, which messages call label.
// Without data it returns a document that leaves everything out. An error is of type intake.Faults.
func ReadDocument(name string, data []byte, label string, keys ...string) (*Document, error) {
	r := newReader()
	if data == nil {
		return &Document{Object{object{field: field{r: r}}}, r}, nil
	}
	tree := r.parseFile(name, data)
	if tree.kind == mapNode {
		tree = r.flattenParameters(tree)
	}
	root, ok := r.document(tree, label, append([]string{"format"}, keys...))
	if !ok {
		return nil, sorted(r.faults)
	}
	return &Document{Object{root}, r}, nil
}

// Faults returns those found so far.
func (d *Document) Faults() intake.Faults { return sorted(d.r.faults) }

// Warnings returns those found so far, about input that is valid but doubtful.
func (d *Document) Warnings() intake.Faults { return sorted(d.r.warnings) }

// Optional returns the field under a key that may be left out.
func (o Object) Optional(key string) Field { return Field{o.o.optional(key)} }

// Required returns the field under a key that must be there. The example shows a value for it.
func (o Object) Required(key, example string) Field { return Field{o.o.required(key, example)} }

// Given reports whether the key is there.
func (f Field) Given() bool { return f.f.given() }

// Key returns the key that the field stands under.
func (f Field) Key() string { return f.f.label }

// IsMap reports whether the field holds a map.
func (f Field) IsMap() bool { return f.f.is(mapNode) }

// IsList reports whether the field holds a list.
func (f Field) IsList() bool { return f.f.is(listNode) }

// Object reads a map that may have the given keys and no others.
func (f Field) Object(keys ...string) Object { return Object{f.f.object(keys...)} }

// Members returns the entries of a map whose keys the user chooses.
func (f Field) Members(remedy string) []Field { return exported(f.f.members(remedy)) }

// Items returns the entries of a list. The example shows how to write one.
func (f Field) Items(example string) []Field { return exported(f.f.items(example)) }

func exported(fields []field) []Field {
	out := make([]Field, len(fields))
	for i, f := range fields {
		out[i] = Field{f}
	}
	return out
}

// Text returns a single value on one line.
func (f Field) Text() string { return f.f.text() }

// Choice returns the option that the field names in any letter case.
func (f Field) Choice(options ...string) string { return f.f.choice(options...) }

// Quantity returns the SI value of a number within limits.
func (f Field) Quantity(limits units.Range) float64 { return f.f.quantity(limits) }

// Parameters reads the top-level key `parameters`, and fills in the defaults.
func (f Field) Parameters(defs []param.Definition) param.Set { return readParameters(f.f, defs) }

// Cost reads the cost of a measure. It is nil if there is none.
func (f Field) Cost() *Cost { return readCost(f.f) }

// DiscountRate reads a discount rate.
func (f Field) DiscountRate() float64 { return f.f.quantity(discountRange) }

// Fault returns a fault at the field.
func (f Field) Fault(cause, remedy string) intake.Fault {
	at := f.f.at()
	return intake.Fault{File: at.file, Line: at.line, Column: at.column, Cause: cause, Remedy: remedy}
}

// Fail adds a fault at the field to those of the document.
func (f Field) Fail(cause, remedy string) { f.f.fail(cause, remedy) }

// FailKey is Fail at the field's key.
func (f Field) FailKey(cause, remedy string) { f.f.r.fault(f.f.keyAt, cause, remedy) }
