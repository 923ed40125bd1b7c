package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/network"
	"example.com/tunnelrisk/internal/units"
)

type detourFlags struct {
	links           []string
	capacity, flows string
	each, json      bool
	toll, distance  float64
	options         tunnelrisk.DetourOptions
}

func detourCommand() *cobra.Command {
	var f detourFlags
	cmd := &cobra.Command{
		Use:   "detour NET TRIPS --close A-B",
		Short: "Work out the extra travel time when a link of a road network is closed",
		Long: "Work out the extra travel time when a link of a road network is closed.\n\n" +
			"NET and TRIPS are TNTP files, or a GMNS link table (or its folder) and a demand table.\n" +
			"The trips are assigned at user equilibrium before and after the closure.",
		Example: "  tunnelrisk detour SiouxFalls_net.tntp SiouxFalls_trips.tntp --close 10-15\n" +
			"  tunnelrisk detour town town/demand.csv --close 4-7 --capacity 50%",
		Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0], args[1]) },
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&f.links, "close", nil, "close `LINKS`, set off by commas: A-B both ways, 'A>B' one way, or a link_id (repeatable)")
	flags.BoolVar(&f.each, "each", false, "solve each --close on its own, instead of all together")
	flags.StringVar(&f.capacity, "capacity", "0%", "the `SHARE` of their capacity that closed links keep")
	flags.Float64Var(&f.toll, "toll-weight", 0, "the `TIME` that one unit of toll is worth (default: the file's, or 0)")
	flags.Float64Var(&f.distance, "distance-weight", 0, "the `TIME` that one unit of length is worth (default: the file's, or 0)")
	flags.Float64Var(&f.options.Gap, "gap", network.DefaultGap, "the relative `GAP` to reach")
	flags.IntVar(&f.options.MaxIterations, "max-iterations", network.DefaultIterations, "fail if the gap is not reached after `N` iterations")
	flags.IntVar(&f.options.Workers, "workers", 0, "solve `N` closures at once (default: one a core)")
	flags.StringVar(&f.flows, "flows", "", "write each link's flow before and after to `FILE`, as CSV")
	addJSONFlag(cmd, &f.json)
	return cmd
}

func (f *detourFlags) run(cmd *cobra.Command, net, trips string) error {
	closures, faults := f.closures()
	roads, err := tunnelrisk.LoadRoads(net, trips)
	if more, _ := errors.AsType[intake.Faults](err); faults != nil {
		return append(faults, more...)
	} else if err != nil {
		return err
	}
	warn(cmd, roads.Warnings...)
	if cmd.Flags().Changed("toll-weight") {
		roads.TollWeight = f.toll
	}
	if cmd.Flags().Changed("distance-weight") {
		roads.DistanceWeight = f.distance
	}
	f.options.Flows = f.flows != ""
	detours, err := tunnelrisk.Detours(cmd.Context(), roads, closures, f.options)
	if err != nil {
		return err
	}
	var warnings []string
	for _, d := range detours {
		warnings = append(warnings, d.Warnings...)
	}
	slices.Sort(warnings)
	warn(cmd, slices.Compact(warnings)...)
	if f.options.Flows {
		if err := writeLinkFlows(f.flows, detours[0].Flows); err != nil {
			return err
		}
	}
	switch {
	case !f.json:
		return printDetours(cmd.OutOrStdout(), closures, detours)
	case f.each:
		return printJSON(cmd, map[string]any{"closures": detours})
	}
	return printJSON(cmd, detours[0])
}

// closures returns what the flags close, and their faults.
func (f *detourFlags) closures() (closures []tunnelrisk.Closure, faults intake.Faults) {
	check := func(bad bool, flag, cause, remedy string) {
		if bad {
			faults = append(faults, intake.Fault{File: flag, Cause: cause, Remedy: remedy})
		}
	}
	capacity, err := units.MustRange(units.Share, "0 %", "100 %").Parse(f.capacity)
	check(err != nil, "--capacity", fmt.Sprint(err), "")
	check(f.options.Gap == 0, "--gap", "rounding keeps a gap of 0 out of reach", "give one from 1e-14 to 0.1")
	check(f.options.MaxIterations == 0, "--max-iterations", "0 is too few", "give 1 or more")
	check(f.options.Workers < 0, "--workers", "the number is negative", "give 1 or more")
	check(f.links == nil && (f.each || capacity > 0), "--close", "no link is named", "name one by its nodes, as --close A-B")
	check(f.each && f.flows != "", "--flows", "the file holds the flows of one closure", "leave --each out")
	faults = append(faults, checkDir("--flows", filepath.Dir(f.flows))...)
	if !f.each {
		closures = []tunnelrisk.Closure{{Capacity: capacity}}
	}
	for _, names := range f.links {
		if f.each {
			closures = append(closures, tunnelrisk.Closure{Capacity: capacity})
		}
		last := &closures[len(closures)-1]
		last.Links = append(last.Links, strings.Split(names, ",")...)
	}
	return closures, faults
}

func writeLinkFlows(path string, flows []tunnelrisk.LinkFlow) error {
	w := table.NewWriter("link_id", "from_node_id", "to_node_id", "flow_before", "flow_after")
	for _, l := range flows {
		w.Row(l.ID, l.From, l.To, l.Before, l.After)
	}
	return writeFile(path, w.Bytes())
}

func printDetours(out io.Writer, closures []tunnelrisk.Closure, detours []tunnelrisk.Detour) error {
	first, gap, unserved := detours[0], 0.0, false
	// All figures have the decimals that show the total to 7 digits, and at least one.
	decimals := max(1, 6-int(math.Log10(max(first.TotalTimeBefore, 1))))
	figure := func(v float64) string { return strconv.FormatFloat(v, 'f', decimals, 64) }
	w := tabwriter.NewWriter(out, 0, 0, 3, ' ', 0)
	fmt.Fprintf(w, "Total travel time with nothing closed: %s\n", figure(first.TotalTimeBefore))
	if len(first.Closed) > 0 {
		fmt.Fprint(w, "\nClosed\tCapacity left\tExtra time, all trips\tTrips that used it\tTheir extra time\tTrips left without a route\n")
	}
	for i, d := range detours {
		gap, unserved = max(gap, d.Gap), unserved || d.UnservedTrips > 0
		if len(d.Closed) == 0 {
			continue
		}
		name := strings.Join(closures[i].Links, ", ")
		if len(d.Closed) == 1 {
			name += " (one way)"
		}
		fmt.Fprintf(w, "%s\t%s\t%s\t%.1f\t%s\t%.1f\n", name, units.Format(d.Capacity, units.Share), figure(d.ExtraTime), d.UserTrips, figure(d.UserExtraTime), d.UnservedTrips)
	}
	fmt.Fprintf(w, "\nTimes are trips times the network's unit of time (minutes for GMNS). Relative gap: %.1e.\n", gap)
	if unserved {
		fmt.Fprintln(w, "Trips left without a route are in no extra time. Their absence can even speed the others up.")
	}
	return w.Flush()
}
