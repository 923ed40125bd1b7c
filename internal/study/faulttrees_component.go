package study

import (
	"fmt"
	"math"
	"strings"

	"example.com/tunnelrisk/internal/probability/faulttree"
	"example.com/tunnelrisk/internal/units"
)

var (
	inPartCount    = required("count", "Number of like parts", "").between(units.Count, "1", "200")
	inOnDemand     = required("probability", "Probability that a part fails on demand", "").between(units.Share, "0 %", "100 %")
	inFailureRate  = required("rate", "Failure rate of a part", "").between(units.PerYear, "0 /a", "10000 /a")
	inTestInterval = required("test_interval", "Time between the tests that find a failure", "").between(units.Time, "1 min", "36500 d")
	inRepairTime   = required("repair_time", "Mean time from finding a failure to the end of its repair", "").between(units.Time, "1 s", "87600 h")
	inRunningTime  = required("mission_time", "Time for which a part must run", "").between(units.Time, "1 s", "876000 h")
	inCommonFactor = required("", "Factor of common-cause failures", "").between(units.Share, "0 %", "100 %")
)

func readComponent(f field) faulttree.Component {
	o := f.object("title", inPartCount.key, inOnDemand.key, inFailureRate.key, inTestInterval.key, inRepairTime.key, inRunningTime.key, "common_cause")
	c := faulttree.Component{Group: faulttree.Group{Name: f.label, Members: []string{f.label}}, Title: o.optional("title").title()}
	c.Probability, c.Basis = readUnavailability(o)
	if count := o.optional(inPartCount.key); count.given() {
		n := o.setting(inPartCount).whole()
		if n < 0 {
			return c
		}
		c.Members = nil
		for i := range n {
			c.Members = append(c.Members, fmt.Sprint(f.label, "-", i+1))
		}
	}
	// A measure may cut a group down to one part, and nothing is common then.
	if common := o.optional("common_cause"); !common.absent() {
		readCommonCause(common, &c.Group, o.optional(inPartCount.key).given())
	}
	return c
}

// readUnavailability returns the probability that a part is down when it is needed, and its basis in words.
func readUnavailability(o object) (float64, string) {
	var basis []string
	has := func(in input) bool { return !o.optional(in.key).absent() }
	read := func(in input) float64 {
		if !has(in) {
			return 0
		}
		v := o.setting(in).number()
		basis = append(basis, strings.ReplaceAll(in.key, "_", " ")+" "+in.limits.Format(v))
		return v
	}
	demand, rate := read(inOnDemand), read(inFailureRate)/units.Year
	interval, repair, mission := read(inTestInterval), read(inRepairTime), read(inRunningTime)
	standby := has(inTestInterval) || has(inRepairTime)
	switch {
	case !o.is(mapNode) || o.misspelt != nil:
	case !has(inFailureRate) && (standby || has(inRunningTime)):
		o.fail(o.label+" has a time, and no rate for it to act on", "add one, such as \"rate: 1e-5 /h\", or take the time out")
	case !has(inFailureRate) && !has(inOnDemand):
		o.fail(o.label+" has neither probability nor rate", "write { probability: 1 % }, or { rate: 1e-5 /h, test_interval: 90 d }")
	case has(inFailureRate) && !standby && !has(inRunningTime):
		o.fail(o.label+" has a rate, and no time for it to act in",
			"add test_interval if only tests find a failure, repair_time if it shows at once, or mission_time if the part must run")
	case standby && has(inRunningTime):
		o.fail(o.label+" has one rate for both waiting and running", "make two components of it, one with the mission_time, and join them by any")
	}
	byRate := faulttree.MeanUnavailability(rate, interval, repair) + faulttree.Exponential(rate, mission) // one of them is 0
	return math.Min(demand+(1-demand)*byRate, 1), strings.Join(basis, ", ")
}

func readCommonCause(f field, g *faulttree.Group, counted bool) {
	o := f.object("beta", "alpha", "mgl")
	read, before := *g, len(f.r.faults)
	for _, m := range []struct {
		key   string
		model faulttree.Model
	}{{"beta", faulttree.Beta}, {"alpha", faulttree.Alpha}, {"mgl", faulttree.MGL}} {
		list := o.optional(m.key)
		if list.absent() {
			continue
		}
		if read.Model != "" {
			list.fail("common_cause has more than one model", "keep one of beta, alpha and mgl, and set the other to none")
			return
		}
		items := []field{list}
		if read.Model = m.model; m.model != faulttree.Beta {
			items = list.someItems("[95 %, 4 %, 1 %]")
		}
		sum := 0.0
		for _, item := range items {
			factor := item.recorded(inCommonFactor)
			read.Factors, sum = append(read.Factors, factor), sum+factor
		}
		// The formula takes alpha factors as weights, so they may be uncertain one by one.
		if m.model == faulttree.Alpha && items != nil && math.Abs(sum-1) > 0.01 {
			list.warn("the alpha factors sum to "+shareRange.Format(sum)+", and are scaled to 100 %", "check them; the first is for failures of one part alone")
		}
	}
	switch {
	case len(f.r.faults) > before || !o.is(mapNode) || o.misspelt != nil:
	case read.Model == "":
		f.fail("common_cause has no model", "write { beta: 10 % }, { alpha: [95 %, 5 %] } or { mgl: [10 %, 30 %] }")
	case !counted:
		f.fail("common_cause is for like parts, and "+g.Name+" has no count", "add one, such as \"count: 2\"")
	case len(g.Members) > 1:
		if cause, remedy := read.Check(); cause != "" {
			f.fail("the common cause of "+g.Name+" "+cause, remedy)
		} else {
			*g = read
		}
	}
}
