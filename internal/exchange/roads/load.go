// Package roads finds the files of a road network, and reads them in whichever format they have.
package roads

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/exchange/gmns"
	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/exchange/tntp"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/network"
)

// Load reads a network and its trips. For GMNS, net is the link table or the folder that holds
// link.csv; any file that is not .csv or .xlsx is TNTP. An error is intake.Faults.
func Load(net, trips string) (n *network.Network, warnings intake.Faults, err error) {
	return LoadFrom(nil, net, trips, io.Discard)
}

// LoadFrom is Load that reaches only what files gives. It copies each file that it reads to sum, for a checksum.
func LoadFrom(files *intake.Files, net, trips string, sum io.Writer) (n *network.Network, warnings intake.Faults, err error) {
	var unreadable intake.Faults
	read := func(path string, limit int) gmns.File {
		data, err := files.Read(path, limit)
		unreadable = append(unreadable, intake.FaultsOf(err)...)
		_, _ = sum.Write(data) // a hash takes everything
		return gmns.File{Name: path, Data: data}
	}
	if info, err := files.Stat(net); err == nil && info.IsDir() {
		net = filepath.Join(net, "link.csv")
	}
	if !slices.Contains([]string{".csv", ".xlsx"}, strings.ToLower(filepath.Ext(net))) {
		netFile, tripsFile := read(net, tntp.MaxFile), read(trips, tntp.MaxFile)
		if unreadable != nil {
			return nil, nil, unreadable
		}
		return tntp.Read(net, netFile.Data, trips, tripsFile.Data)
	}
	nodes, _ := beside(files, net, "node")
	tables := gmns.Files{Node: read(nodes, table.MaxFile), Link: read(net, table.MaxFile), Demand: read(trips, table.MaxFile)}
	if config, found := beside(files, net, "config"); found {
		tables.Config = read(config, table.MaxFile)
	}
	if unreadable != nil {
		return nil, nil, unreadable
	}
	return gmns.Read(tables)
}

// beside returns the path of another table of the network: for town_links.csv, town_nodes.csv,
// town_node.csv or node.csv.
func beside(files *intake.Files, links, kind string) (path string, found bool) {
	dir, name := filepath.Split(links)
	swap := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(name) }
	title := strings.ToUpper(kind[:1]) + kind[1:]
	for _, other := range []string{
		swap("link", kind, "Link", title, "LINK", strings.ToUpper(kind)), swap("links", kind, "Links", title), kind + ".csv",
	} {
		path = filepath.Join(dir, other)
		if _, err := files.Stat(path); other != name && !errors.Is(err, fs.ErrNotExist) {
			return path, true
		}
	}
	return path, false
}
