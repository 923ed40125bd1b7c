package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"example.com/tunnelrisk"
	"example.com/tunnelrisk/internal"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/slurm"
)

// executorFlag is the value of --executor. It points the options at the cluster's settings, or away from them.
type executorFlag struct {
	options *tunnelrisk.Options
	cluster *tunnelrisk.Slurm
}

func (executorFlag) Type() string { return "place" }

func (f executorFlag) String() string {
	if f.options.Slurm != nil {
		return "slurm"
	}
	return "local"
}

func (f executorFlag) Set(name string) (err error) {
	switch name {
	case "local":
		f.options.Slurm = nil
	case "slurm":
		f.options.Slurm = f.cluster
		f.cluster.Program, err = os.Executable()
	default:
		err = errors.New("use local or slurm")
	}
	return err
}

func addExecutorFlags(cmd *cobra.Command, options *tunnelrisk.Options) {
	cluster, flags := &tunnelrisk.Slurm{}, cmd.Flags()
	flags.Var(executorFlag{options, cluster}, "executor", "`place` where the simulations run: local or slurm")
	flags.StringVar(&cluster.Dir, "shared-dir", "", "with slurm: a `DIR` that all nodes see (default: .tunnelrisk-slurm)")
	flags.StringVar(&cluster.Partition, "partition", "", "with slurm: the partition's `NAME`")
	flags.StringVar(&cluster.Account, "account", "", "with slurm: the account's `NAME`")
	flags.StringVar(&cluster.TimeLimit, "time-limit", "", "with slurm: the `LIMIT` of a task, as for sbatch --time")
	flags.IntVar(&cluster.Tasks, "tasks", 0, "with slurm: at most `N` tasks in a job (default: by the work)")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if options.Slurm == nil && *cluster != (tunnelrisk.Slurm{Program: cluster.Program}) {
			return intake.NewFault("--shared-dir, --partition, --account, --time-limit and --tasks are for a cluster", "add --executor slurm, or leave them out")
		}
		return nil
	}
}

// slurmTaskCommand is what the nodes of a cluster run.
func slurmTaskCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "slurm-task FILE",
		Hidden: true,
		Args:   cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return slurm.Work(cmd.Context(), args[0], internal.ModelVersion())
		},
	}
}
