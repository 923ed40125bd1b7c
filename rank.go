package tunnelrisk

import (
	"context"
	"fmt"
	"io"

	"example.com/tunnelrisk/internal/criticality"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/inventory"
	"example.com/tunnelrisk/internal/lang"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/report"
	"example.com/tunnelrisk/internal/results"
)

// Ranking is the outcome of Rank. It marshals to ranking.json.
type Ranking = results.Ranking

// Inventory is a valid inventory of bridges and tunnels, with its settings, studies and network.
// It never changes, and may be ranked any number of times at once.
type Inventory struct{ inventory *inventory.Inventory }

// InventoryOptions says how to read an inventory. The zero value finds its settings, and reads any file.
type InventoryOptions struct {
	// Settings is the path of the settings file. If it is empty, the settings are those beside the
	// inventory with its name and .yaml, or else settings.yaml, or else the defaults.
	Settings string
	// Within, if not empty, is a directory outside which nothing is read. Relative paths start from it.
	Within string
}

// LoadInventory reads an inventory from a CSV or xlsx file. Bad input gives Faults.
func LoadInventory(path string, o InventoryOptions) (*Inventory, error) {
	from := inventory.Source{Path: path, Settings: o.Settings, Parameters: criticality.Parameters, Catalog: methods.Catalog()}
	if o.Within != "" {
		var err error
		if from.Files, err = intake.Within(o.Within); err != nil {
			return nil, err
		}
		defer func() { _ = from.Files.Close() }() // nothing was written
	}
	inv, err := inventory.Load(from)
	if err != nil {
		return nil, err
	}
	return &Inventory{inv}, nil
}

// Rank ranks an inventory by criticality, and appraises its measures. Cases and Hazards have no effect.
// A traffic assignment that does not converge gives Faults.
func Rank(ctx context.Context, inv *Inventory, o Options) (*Ranking, error) {
	options, done, err := o.prepare()
	if err != nil {
		return nil, err
	}
	defer done()
	r, err := criticality.Rank(ctx, inv.inventory, options)
	if err != nil {
		return nil, err
	}
	r.Program.Version = Version
	return r, nil
}

// WriteRanking writes a ranking in the format "html", "csv" or "geojson".
func WriteRanking(w io.Writer, r *Ranking, format string) error {
	switch format {
	case "csv":
		return report.RankingCSV(w, r)
	case "geojson":
		return report.RankingGeoJSON(w, r)
	case "html":
		d, err := report.Ranking(r, lang.English)
		if err != nil {
			return err
		}
		return d.WriteHTML(w)
	}
	return intake.NewFault(fmt.Sprintf("there is no format %q", format), "use html, csv or geojson")
}
