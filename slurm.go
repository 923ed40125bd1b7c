package tunnelrisk

import (
	"cmp"
	"fmt"
	"os/exec"
	"path/filepath"

	"example.com/tunnelrisk/internal"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/slurm"
)

// Slurm says how to use a Slurm cluster. The zero value takes the cluster's defaults.
type Slurm struct {
	// Dir is a directory that all nodes see under the same path. Empty means .tunnelrisk-slurm in the current one.
	Dir string
	// Partition, Account and TimeLimit are passed to sbatch as they are.
	Partition, Account, TimeLimit string
	// Tasks is the most that a job array has. Zero lets it follow from the work.
	Tasks int
	// Program is the tunnelrisk command of this same version, which the nodes run. Empty means the one on the PATH.
	Program string
}

// cluster returns the executor that the options ask for, or nil.
func (o *Options) cluster() (*slurm.Cluster, error) {
	s := o.Slurm
	if s == nil {
		return nil, nil
	}
	if s.Tasks < 0 {
		return nil, intake.NewFault(fmt.Sprintf("there cannot be %d tasks", s.Tasks), "give 1 or more, or 0 to let it follow from the work")
	}
	program, err := exec.LookPath(cmp.Or(s.Program, "tunnelrisk"))
	if err != nil {
		return nil, fmt.Errorf("the nodes need the tunnelrisk command: %w", err)
	}
	dir, err := filepath.Abs(cmp.Or(s.Dir, ".tunnelrisk-slurm"))
	return &slurm.Cluster{
		Dir: dir, Program: program, Version: internal.ModelVersion(), Kernel: o.Kernel, Notice: o.Notice,
		Partition: s.Partition, Account: s.Account, TimeLimit: s.TimeLimit, Tasks: s.Tasks,
	}, err
}
