package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"example.com/tunnelrisk"
)

const (
	// logEvery is the least time between lines of progress where there is no terminal to draw a bar on.
	// It grows to a fifth of the time so far, up to logAtLeastEvery.
	logEvery        = 2 * time.Second
	logAtLeastEvery = time.Minute
	// worthAnnouncing is the least time that a stage must be expected to take for that to be said.
	worthAnnouncing = 3 * time.Second
)

// progress shows how many flow runs, or other things, are done, and the time left.
type progress struct {
	out         io.Writer
	counted     string
	terminal    bool
	bar         *progressbar.ProgressBar
	start, last time.Time
}

func newProgress(out io.Writer) *progress {
	file, ok := out.(*os.File)
	return &progress{out: out, counted: "flow runs", terminal: ok && term.IsTerminal(int(file.Fd())), start: time.Now(), last: time.Now()}
}

// watch shows the progress and the notices of a computation. Close what it returns afterwards.
func watch(cmd *cobra.Command, options *tunnelrisk.Options) *progress {
	p := newProgress(cmd.ErrOrStderr())
	options.Progress = p.update
	options.Notice = func(text string) { fmt.Fprintln(p.out, "note:", text) }
	return p
}

// stage starts to count other things, and says how long they should take if that is long.
func (p *progress) stage(counted string, expected time.Duration) {
	p.close()
	if p.counted, p.bar, p.start = counted, nil, time.Now(); expected >= worthAnnouncing {
		fmt.Fprintf(p.out, "the %s will take about %s\n", counted, roughly(expected.Seconds()))
		p.last = time.Now()
	}
}

// roughly writes a time in the unit that suits it.
func roughly(seconds float64) string {
	switch {
	case seconds < 120:
		return fmt.Sprintf("%.0f s", seconds)
	case seconds < 7200:
		return fmt.Sprintf("%.0f min", seconds/60)
	}
	return fmt.Sprintf("%.1f h", seconds/3600)
}

func (p *progress) update(done, total int) {
	if !p.terminal {
		if done > 0 && time.Since(p.last) >= min(max(logEvery, p.last.Sub(p.start)/5), logAtLeastEvery) {
			p.last = time.Now()
			left := time.Since(p.start).Seconds() * float64(total-done) / float64(done)
			fmt.Fprintf(p.out, "%d of %d %s done (%d %%), about %s left\n", done, total, p.counted, 100*done/total, roughly(left))
		}
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(total,
			progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(p.counted),
			progressbar.OptionShowCount(), progressbar.OptionSetPredictTime(true), progressbar.OptionSetWidth(30),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(done) // a bar that cannot be drawn is no reason to stop
}

func (p *progress) close() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
