package study

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/param"
)

// variants works out the cases of one study, and reports what each adds to the faults of the base.
type variants struct {
	// out collects the findings of the whole study.
	out  *reader
	root object
	defs []param.Definition
	// method is empty if it is unknown, and the parameters cannot be checked.
	method  string
	origins []origin
	// base is the pass over the study without any change, and baseCase what it gave.
	base     *reader
	baseCase *Case
	// reported holds the findings of earlier cases, before they were given a case's name.
	reported map[finding]bool
}

// read fills in the tubes and parameters of c, with the changes made, and returns the pass.
func (v *variants) read(c *Case, changes []change) *reader {
	r := newReader()
	root := v.root
	root.r = r
	for _, change := range changes {
		root.node = r.apply(root.node, change)
	}
	railOnly := v.method == operational && !root.optional(RailKey).absent() && !root.optional("tubes").given()
	if passages := root.optional("cross_passages"); !railOnly {
		c.Tubes = readTubes(root.required("tubes", "{ main: ... }"), passages)
	} else if !passages.absent() && !passages.is(emptyNode) {
		passages.warn("cross_passages has no effect, as it joins only road tubes", "give each rail tube its ways out under exits")
	}
	if v.method != "" {
		c.Parameters = readParameters(root.optional("parameters"), v.defs)
	}
	readAdditions(root, v.method, c, v.baseCase)
	c.Inputs = r.inputs
	base := cmp.Or(v.baseCase, c)
	mark(v.origins, "", c.Inputs, base.Inputs)
	mark(v.origins, "parameters.", c.Parameters, base.Parameters)
	return r
}

func (v *variants) readBase() Case {
	var c Case
	v.base, v.reported = v.read(&c, nil), map[finding]bool{}
	if v.baseCase = &c; len(v.base.faults) == 0 {
		checkOrigins(v.origins, &c)
	}
	v.out.faults = append(v.out.faults, v.base.faults...)
	v.out.warnings = append(v.out.warnings, v.base.warnings...)
	return c
}

// readChanged is read for a case or a single measure, which its findings name as subject.
func (v *variants) readChanged(c *Case, changes []change, subject string) {
	changes = slices.DeleteFunc(slices.Clone(changes), v.leadsThroughFault)
	pass := v.read(c, changes)
	v.out.faults = append(v.out.faults,
		v.added(pass, changes, subject, func(r *reader) []finding { return r.faults })...)
	v.out.warnings = append(v.out.warnings,
		v.added(pass, changes, subject, func(r *reader) []finding { return r.warnings })...)
}

// leadsThroughFault reports whether a change lies inside a part of the base that is missing or malformed.
func (v *variants) leadsThroughFault(c change) bool {
	path := c.path()
	return slices.ContainsFunc(v.out.faults, func(f finding) bool {
		return f.at.author == "" && strings.HasPrefix(path, f.path+".")
	})
}

// added returns the findings of one kind that are new in a pass, each placed at the change behind it.
func (v *variants) added(pass *reader, changes []change, subject string, kind func(*reader) []finding) []finding {
	var added, indirect []finding
	report := func(f finding) {
		if !v.reported[f] {
			v.reported[f] = true
			f.path, f.cause = "", "in "+subject+": "+f.cause
			added = append(added, f)
		}
	}
	inBase := places(kind(v.base))
	for _, f := range kind(pass) {
		switch {
		case f.at.author != "":
			report(f)
		case !inBase[f.place()]:
			indirect = append(indirect, f)
		}
	}
	// A change can put an untouched value in the wrong, as a moved portal does to a fan. Take the
	// changes back one by one to see which did.
	for i := len(changes) - 1; i >= 0 && len(indirect) > 0; i-- {
		before := places(kind(v.read(&Case{}, changes[:i])))
		indirect = slices.DeleteFunc(indirect, func(f finding) bool {
			if before[f.place()] {
				return false
			}
			f.cause = fmt.Sprintf("%s (%s), once %s is set", f.cause, f.at, changes[i].path())
			f.at = changes[i].at
			report(f)
			return true
		})
	}
	return added
}

// place returns what tells a finding from others, whatever figures its words quote.
func (f finding) place() finding { return finding{at: f.at, path: f.path} }

func places(findings []finding) map[finding]bool {
	set := map[finding]bool{}
	for _, f := range findings {
		set[f.place()] = true
	}
	return set
}
