package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
)

func cacheCommand() *cobra.Command {
	var dir string
	cmd := &cobra.Command{
		Use:       "cache [clear]",
		Short:     "Show the place and size of the cache, or empty it",
		Args:      cobra.MatchAll(cobra.MaximumNArgs(1), cobra.OnlyValidArgs),
		ValidArgs: []string{"clear"},
		RunE: func(cmd *cobra.Command, args []string) error {
			act, format := tunnelrisk.CacheSize, "The cache in %s holds %.1f MB.\n"
			if len(args) > 0 {
				act, format = tunnelrisk.ClearCache, "Emptied the cache in %s of %.1f MB.\n"
			}
			place, size, err := act(dir)
			if err == nil {
				fmt.Fprintf(cmd.OutOrStdout(), format, place, float64(size)/megabyte)
			}
			return err
		},
	}
	addCacheDirFlag(cmd, &dir)
	return cmd
}
