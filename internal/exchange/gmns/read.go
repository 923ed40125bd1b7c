// Package gmns reads road networks from tables in the style of the General Modeling Network Specification.
package gmns

import (
	"fmt"

	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/network"
)

// File is the name and content of a table.
type File struct {
	Name string
	Data []byte
}

// Files are the tables of a network. Config may have no name, and is then left out.
type Files struct{ Node, Link, Demand, Config File }

type reader struct {
	network *network.Network
	// nodes gives the index of each id, and zones the nodes in each zone. Both are nil if the nodes are unreadable.
	nodes map[string]int
	zones map[string][]int
	// length and speed are the units of the config table, in km and km/h, or 0.
	length, speed    float64
	faults, warnings intake.Faults
}

// Read returns a network whose times are minutes. An error is intake.Faults, of all tables.
func Read(f Files) (n *network.Network, warnings intake.Faults, err error) {
	r := &reader{network: &network.Network{TimeUnit: 60}}
	if f.Config.Name != "" {
		r.read(f.Config, configColumns, 1, r.readConfig)
	}
	r.read(f.Node, nodeColumns, network.MaxNodes, r.readNodes)
	r.read(f.Link, linkColumns, network.MaxLinks/2, r.readLinks)
	r.read(f.Demand, demandColumns, table.MaxRows, r.readDemand)
	if r.faults != nil {
		return nil, r.warnings, r.faults
	}
	return r.network, r.warnings, nil
}

// read hands a table of up to limit rows to use, and keeps its faults.
func (r *reader) read(f File, columns []table.Column, limit int, use func(*table.Table)) {
	t, err := table.Read(f.Name, f.Data, columns)
	switch {
	case err != nil:
	case len(t.Rows) == 0:
		err = intake.Faults{{File: f.Name, Line: 1, Cause: "the table has no rows", Remedy: "give them below the header"}}
	case len(t.Rows) > limit:
		err = intake.Faults{{File: f.Name, Line: t.Rows[limit].Line, Cause: fmt.Sprintf("the table has %d rows", len(t.Rows)), Remedy: fmt.Sprintf("give at most %d", limit)}}
	default:
		t.WarnOfSlips(columns) // the specification has many columns that are of no use here
		use(t)
		r.warnings, err = append(r.warnings, t.Warnings...), t.Err()
	}
	r.faults = append(r.faults, intake.FaultsOf(err)...)
}

// missing reports whether a cell has no value, which the specification also writes as NaN.
func missing(c table.Cell) bool { return c.Empty() || c.Text == "NaN" }

// number reads a cell that may be left out.
func number(c table.Cell, otherwise float64) (float64, bool) {
	if missing(c) {
		return otherwise, true
	}
	return c.Number()
}

// truth reads a cell that may be left out.
func truth(c table.Cell, otherwise bool) bool {
	switch table.Key(c.Text) {
	case "true", "t", "yes", "y", "wahr", "ja":
		return true
	case "false", "f", "no", "n", "falsch", "nein":
		return false
	}
	switch {
	case missing(c):
		return otherwise
	case id(c) != "0" && id(c) != "1":
		c.Fail(fmt.Sprintf("%.40q is neither true nor false", c.Text), "write true or false")
	}
	return id(c) != "0"
}
