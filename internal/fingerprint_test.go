package internal

import (
	"go/build"
	"io/fs"
	"slices"
	"strings"
	"testing"
)

func TestTheVersionCoversAllThatARiskIsComputedWith(t *testing.T) {
	// What these read is part of the keys, and what they write is not kept.
	inert := []string{"intake", "exchange/table", "exchange/openpsa", "exchange/fds/output", "parallel", "safefile"}
	open := []string{"analysis/risk"}
	for i := 0; i < len(open); i++ {
		p, err := build.ImportDir(open[i], 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range p.GoFiles {
			if _, err := fs.Stat(sources, open[i]+"/"+name); err != nil {
				t.Errorf("a change to %s/%s would be answered from the cache", open[i], name)
			}
		}
		for _, path := range p.Imports {
			if dir, own := strings.CutPrefix(path, "example.com/tunnelrisk/internal/"); own && !slices.Contains(open, dir) && !slices.Contains(inert, dir) {
				open = append(open, dir)
			}
		}
	}
	if !slices.Contains(open, "physics/kernel") {
		t.Errorf("only %q were followed", open)
	}
}
