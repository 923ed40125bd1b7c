package main

import (
	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal/lang"
)

// studyFlags holds those of every command that computes the cases of a study.
type studyFlags struct {
	options   tunnelrisk.Options
	output    outputFlags
	overrides []string
	language  lang.Language
}

func (f *studyFlags) add(cmd *cobra.Command) {
	f.output.add(cmd)
	addSetFlag(cmd, &f.overrides)
	addComputeFlags(cmd, &f.options)
	addLangFlag(cmd, &f.language)
	flags := cmd.Flags()
	flags.StringArrayVar(&f.options.Cases, "case", nil, "run only the case `NAME` (repeatable)")
	flags.StringArrayVar(&f.options.Hazards, "hazard", nil, "run only the hazard `NAME`, such as collision or fire (repeatable)")
	addExecutorFlags(cmd, &f.options)
}

// load checks the flags, and reads a study with their overrides.
func (f *studyFlags) load(path string) (*tunnelrisk.Study, error) {
	if faults := checkDir("--out", f.output.dir); faults != nil {
		return nil, faults
	}
	return tunnelrisk.Load(path, f.overrides...)
}
