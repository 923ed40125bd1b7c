package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/lang"
)

func addJSONFlag(cmd *cobra.Command, json *bool) {
	cmd.Flags().BoolVar(json, "json", false, "print the result as JSON, and nothing else")
}

func addSetFlag(cmd *cobra.Command, overrides *[]string) {
	cmd.Flags().StringArrayVar(overrides, "set", nil, "change the study before its cases, as `PATH=VALUE` (repeatable)")
}

// languageFlag is the value of --lang.
type languageFlag struct{ *lang.Language }

func (f languageFlag) String() string { return f.Code() }
func (languageFlag) Type() string     { return "language" }

func (f languageFlag) Set(code string) error {
	l, known := lang.Parse(code)
	if !known {
		return errors.New("use en or de")
	}
	*f.Language = l
	return nil
}

func addLangFlag(cmd *cobra.Command, l *lang.Language) {
	cmd.Flags().Var(languageFlag{l}, "lang", "write reports in this `language`: en or de; JSON stays as it is")
}

const megabyte = 1_000_000

// megabytes is the value of a flag that gives a size.
type megabytes struct{ bytes *int64 }

func (megabytes) Type() string { return "MB" }

func (m megabytes) String() string {
	return fmt.Sprint(cmp.Or(*m.bytes, tunnelrisk.DefaultCacheLimit) / megabyte)
}

func (m megabytes) Set(text string) error {
	n, err := strconv.ParseUint(text, 10, 32)
	if *m.bytes = int64(n) * megabyte; err != nil || n == 0 {
		return errors.New("give a whole number of megabytes, from 1")
	}
	return nil
}

func addCacheDirFlag(cmd *cobra.Command, dir *string) {
	cmd.Flags().StringVar(dir, "cache-dir", "", "keep the cache in `DIR` (default: in the user's cache directory)")
}

func addComputeFlags(cmd *cobra.Command, options *tunnelrisk.Options) {
	flags := cmd.Flags()
	flags.IntVar(&options.Workers, "workers", 0, "use `N` threads (default: one for each processor)")
	flags.BoolVar(&options.NoCache, "no-cache", false, "neither read nor write the cache")
	addCacheDirFlag(cmd, &options.CacheDir)
	flags.Var(megabytes{&options.CacheLimit}, "cache-limit", "cut the cache back to this many `MB`")
	flags.StringVar(&options.Kernel, "kernel", "", "use the kernel `NAME`: avx512, avx2 or portable (default: the fastest)")
}
