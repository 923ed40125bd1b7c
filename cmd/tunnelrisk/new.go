package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk/examples"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/safefile"
	"example.com/tunnelrisk/internal/schema"
)

func newCommand() *cobra.Command {
	templates := strings.Join(examples.Templates(), ", ")
	return &cobra.Command{
		Use:       "new TEMPLATE DIR",
		Short:     "Write a commented study or an inventory to start from",
		Long:      "Write a commented file to start from, as DIR/TEMPLATE.yaml. An inventory comes with its settings and network.\n\nTemplates: " + templates,
		Args:      cobra.ExactArgs(2),
		ValidArgs: examples.Templates(),
		RunE: func(cmd *cobra.Command, args []string) error {
			name, dir := strings.TrimSuffix(strings.TrimSuffix(args[0], ".yaml"), ".csv"), args[1]
			parts := examples.Template(name)
			if parts == nil {
				return intake.NewFault(fmt.Sprintf("there is no template %q", name), "use one of "+templates)
			}
			if faults := checkDir("DIR", dir); faults != nil {
				return faults
			}
			var files []safefile.File
			var paths []string
			for _, part := range parts {
				path := filepath.Join(dir, part.Name)
				if _, err := os.Lstat(path); err == nil {
					return intake.NewFault(path+" exists, and is left as it is", "name another directory")
				} else if !errors.Is(err, fs.ErrNotExist) {
					return err
				}
				files, paths = append(files, safefile.File{Name: part.Name, Content: part.Content}), append(paths, path)
			}
			files = withSchema(dir, files)
			if err := safefile.Write(dir, true, files...); err != nil {
				return err
			}
			next := fmt.Sprintf("run %s --out %s", paths[0], dir)
			switch name {
			case "scenario":
				next = "simulate STUDY " + paths[0]
			case "inventory":
				next = fmt.Sprintf("rank %s --out %s", filepath.Join(dir, "inventory.csv"), dir)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s\nEdit it, and then: tunnelrisk %s\n", strings.Join(paths, ", "), next)
			return nil
		},
	}
}

// withSchema points each study among some files at the schema, which editors then use to complete and check it.
func withSchema(dir string, files []safefile.File) []safefile.File {
	studies := 0
	for i, f := range files {
		if bytes.Contains(f.Content, []byte("\nmethod:")) {
			studies++
			files[i].Content = append([]byte("# yaml-language-server: $schema="+schema.FileName+"\n"), f.Content...)
		}
	}
	if _, err := os.Lstat(filepath.Join(dir, schema.FileName)); studies > 0 && err != nil {
		files = append(files, safefile.File{Name: schema.FileName, Content: schema.Study})
	}
	return files
}
