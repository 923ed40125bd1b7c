package study

import (
	"fmt"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/param"
)

// origin says where the inputs at and below a path come from. A step "*" stands for any name.
type origin struct {
	steps  []string
	origin param.Origin
	at     field
}

const markedInStudy = "Marked so in the study"

// readOrigins reads the section in which a study marks its own inputs. Of the marks that it returns, later ones win.
func readOrigins(f field) []origin {
	if f.absent() || f.is(emptyNode) {
		return nil
	}
	kinds := []string{string(param.Published), string(param.Literature), string(param.Inferred), string(param.Assumed)}
	o := f.object(kinds...)
	var origins []origin
	for _, kind := range kinds {
		for _, item := range o.optional(kind).items("[tubes.main.section]") {
			if path := item.text(); item.is(scalarNode) {
				origins = append(origins, origin{strings.Split(path, "."), param.Origin(kind), item})
			}
		}
	}
	// The more exact path wins.
	slices.SortStableFunc(origins, func(a, b origin) int { return len(a.steps) - len(b.steps) })
	return origins
}

func (o origin) covers(path string) bool {
	for _, step := range o.steps {
		first, rest, _ := strings.Cut(path, ".")
		if first == "" || step != "*" && step != first {
			return false
		}
		path = rest
	}
	return true
}

// mark gives the user's values their origin, unless a measure or a case has changed them.
func mark(origins []origin, prefix string, values, base []param.Value) {
	if origins == nil {
		return
	}
	inBase := map[[2]string]bool{}
	for _, b := range base {
		inBase[[2]string{b.Key, b.Text}] = true
	}
	for i := range values {
		v := &values[i]
		if v.Origin != param.Study || !inBase[[2]string{v.Key, v.Text}] {
			continue
		}
		for _, o := range origins {
			if o.covers(prefix + v.Key) {
				v.Origin, v.Source = o.origin, markedInStudy
			}
		}
	}
}

// checkOrigins warns of a mark that fits no input. It is no fault, since --set can take an input away.
func checkOrigins(origins []origin, c *Case) {
	var paths []string
	for _, v := range c.Inputs {
		paths = append(paths, v.Key)
	}
	for _, v := range c.Parameters {
		paths = append(paths, "parameters."+v.Key)
	}
	for _, o := range origins {
		if path := strings.Join(o.steps, "."); !slices.ContainsFunc(paths, o.covers) {
			o.at.warn(fmt.Sprintf("%q is not the path of an input of this study, so its origin marks nothing", path), intake.Suggest(path, paths))
		}
	}
}
