package tunnelrisk

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"

	"example.com/tunnelrisk/internal"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/physics/kernel"
)

// Options says what to run, and how. The zero value runs everything on the fast path.
type Options struct {
	// Cases and Hazards name those to run. If one is empty, all run.
	Cases, Hazards []string
	// EndStates keeps every end state with the results, for a workbook. Otherwise they hold only the largest.
	EndStates bool
	// Workers is the number of threads. Zero means one for each processor.
	Workers int
	// Kernel is "avx512", "avx2" or "portable". Empty means the fastest that the processor has.
	Kernel string
	// NoCache neither reads nor writes the cache. CacheDir replaces its place in the user's cache directory.
	NoCache  bool
	CacheDir string
	// CacheLimit is the size in bytes to which the cache is cut back. Zero means DefaultCacheLimit.
	CacheLimit int64
	// Slurm, if not nil, has the simulations computed on a cluster.
	Slurm *Slurm
	// Progress is told how many of the flow runs are done. It is never called twice at once.
	Progress func(done, total int)
	// Notice is told of trouble that changes no result, such as a cache that cannot be written, and of each job on a cluster.
	Notice func(string)
}

// prepare returns the options for computing, and a function to call afterwards, which gives any notice.
func (o *Options) prepare() (batch.Options, func(), error) {
	k, err := kernel.Named(o.Kernel)
	if err != nil {
		return batch.Options{}, nil, intake.NewFault(err.Error(), "name one of those, or none for the fastest")
	}
	if o.Workers < 0 {
		return batch.Options{}, nil, intake.NewFault(fmt.Sprintf("there cannot be %d workers", o.Workers), "give 1 or more, or 0 for all processors")
	}
	if o.CacheLimit < 0 {
		return batch.Options{}, nil, intake.NewFault("the limit of the cache is negative", "give a size, or 0 for the default")
	}
	cluster, err := o.cluster()
	if err != nil {
		return batch.Options{}, nil, err
	}
	cache, trouble := o.cache()
	options := batch.Options{Workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)), Kernel: k, Cache: cache, Progress: o.Progress}
	if cluster != nil {
		options.Executor = cluster
	}
	done := func() {
		cluster.Clean()
		cache.Trim()
		if trouble = errors.Join(trouble, cache.Trouble()); trouble != nil && o.Notice != nil {
			o.Notice(fmt.Sprintf("the cache cannot be written, so the next run will compute all this again: %v", trouble))
		}
	}
	return options, done, nil
}

func (o *Options) cache() (*batch.Cache, error) {
	if o.NoCache {
		return nil, nil
	}
	dir, err := cacheDir(o.CacheDir)
	if err != nil {
		return nil, err
	}
	cache := batch.NewCache(dir, internal.ModelVersion())
	cache.Limit = cmp.Or(o.CacheLimit, DefaultCacheLimit)
	return cache, nil
}
