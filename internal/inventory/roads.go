package inventory

import (
	"crypto/sha256"
	"encoding/hex"
	"path/filepath"
	"slices"

	"example.com/tunnelrisk/internal/exchange/roads"
	"example.com/tunnelrisk/internal/exchange/table"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/network"
	"example.com/tunnelrisk/internal/study"
	"example.com/tunnelrisk/internal/units"
)

// Roads is the network that the settings name.
type Roads struct {
	// Network is nil if it could not be read.
	Network *network.Network
	// SHA256 is the checksum of its files.
	SHA256  string
	Options network.Options
	// Periods is the number of times a day that the trips are made, and TimeUnit the seconds in a unit of the network's time.
	Periods, TimeUnit float64
	// WholeNetwork grades the extra time of all trips, and not only of those that used the structure.
	WholeNetwork bool
	// Field is the place of the network in the settings.
	Field study.Field
}

func (r *reader) readRoads(f study.Field) *Roads {
	if !f.Given() {
		return nil
	}
	o := f.Object("links", "trips", "periods_a_day", "time_unit", "count", "toll_weight", "distance_weight", "gap", "max_iterations")
	optional := func(key string, d units.Dimension, low, high string, fallback float64) float64 {
		if member := o.Optional(key); member.Given() {
			return member.Quantity(units.MustRange(d, low, high))
		}
		return fallback
	}
	links, trips := o.Required("links", "link.csv").Text(), o.Required("trips", "demand.csv").Text()
	rs := &Roads{
		Periods:      o.Required("periods_a_day", "10").Quantity(units.MustRange(units.Number, "0.001", "1440")),
		WholeNetwork: o.Optional("count").Choice("users", "network") == "network",
		Field:        f,
	}
	stated := &network.Network{TimeUnit: 1}
	if links != "" && trips != "" {
		sum := sha256.New()
		n, warnings, err := roads.LoadFrom(r.files, intake.Beside(filepath.Dir(r.Settings.File), links), intake.Beside(filepath.Dir(r.Settings.File), trips), sum)
		if r.warn(warnings...); err != nil {
			r.fail(err)
		} else {
			rs.Network, rs.SHA256, stated = n, hex.EncodeToString(sum.Sum(nil)), n
		}
	}
	rs.Options = network.Options{
		Weights: network.Weights{
			Toll:     optional("toll_weight", units.Number, "0", "1e6", stated.Weights.Toll),
			Distance: optional("distance_weight", units.Number, "0", "1e6", stated.Weights.Distance),
		},
		Gap:           optional("gap", units.Number, "1e-14", "1e-4", 0),
		MaxIterations: int(optional("max_iterations", units.Count, "1", "100000", 0)),
	}
	if rs.TimeUnit = optional("time_unit", units.Time, "0.01 s", "24 h", stated.TimeUnit); rs.TimeUnit == 0 {
		o.Required("time_unit", "1 min")
	} else if rs.Network != nil && stated.TimeUnit != 0 && rs.TimeUnit != stated.TimeUnit {
		o.Optional("time_unit").Fail("time_unit differs from the "+units.Format(stated.TimeUnit, units.Time)+" that follows from the network's files", "take it out")
	}
	return rs
}

// links returns those that a cell names: one, or a list of them.
func (rs *Roads) links(cell table.Cell) []int {
	if _, ok := cell.Word(); !ok {
		return nil
	}
	if rs == nil {
		cell.Fail("the row names a link, but the settings name no network", "add `network` to the settings file, or give a detour_length instead")
		return nil
	}
	if rs.Network == nil {
		return nil
	}
	all, whole := rs.Network.Find(cell.Text)
	if whole == nil {
		return all
	}
	names := splitList(cell.Text)
	if len(names) == 0 {
		names = []string{cell.Text}
	}
	for _, name := range names {
		links, err := rs.Network.Find(name)
		for _, f := range intake.FaultsOf(err) {
			cell.Fail(f.Cause, f.Remedy)
		}
		all = append(all, links...)
	}
	slices.Sort(all)
	return slices.Compact(all)
}
