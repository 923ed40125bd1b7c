package uncertainty

import (
	"crypto/sha256"
	"math"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/physics/egress"
	"example.com/tunnelrisk/internal/probability/eventtree"
)

// reach says how deep other values of the inputs reach into the simulated events of a job.
type reach int

const (
	// reweights changes at most frequencies and the probabilities of branches.
	reweights reach = iota
	// recounts also changes the tolls that end states take from the same simulations.
	recounts
	// resimulates asks for other simulations.
	resimulates
)

// baseline is a job at the study's own values, whose outcomes other values may use again.
type baseline struct {
	// events holds the simulated events.
	events []*baseEvent
	// reach is the deepest that any probe of the samples had.
	reach reach
}

// baseEvent is a simulated event with its outcomes.
type baseEvent struct {
	*risk.Event
	site, harm string
	// requests and counts are digests of all its simulations, and of how each end state counts them.
	requests [sha256.Size]byte
	counts   uint64
	// unit numbers the paths that decide a flow, so that those with the same flow have the same number.
	unit  []int
	units int
	// deaths holds the toll of each outcome without a coach, and with one on its worse side.
	deaths [][2]float64
	// varies marks the questions whose probabilities some probe changed. table is nil unless the job only reweights.
	varies []bool
	table  *classTable
}

// newBaseline takes a job whose events have their outcomes.
func newBaseline(j *risk.Job) *baseline {
	b := &baseline{}
	for _, e := range risk.SimulatedOf(j) {
		sim := e.Simulated
		base := &baseEvent{
			Event: e, site: batch.Key(sim.Site), harm: batch.Key(sim.Harm), requests: requestDigest(e), counts: countDigest(e),
			varies: make([]bool, len(e.Tree.Questions())),
		}
		numbers := map[string]int{}
		for _, run := range e.Runs() {
			key := batch.Key(run.Scenario)
			if _, ok := numbers[key]; !ok {
				numbers[key] = len(numbers)
			}
			base.unit = append(base.unit, numbers[key])
		}
		base.units = len(numbers)
		for _, outcome := range e.Outcomes {
			with := func(coach egress.Coach) float64 { return sim.Harm.Toll(outcome, sim.Harm.Model, coach, 1).Deaths }
			base.deaths = append(base.deaths, [2]float64{with(egress.NoCoach), max(with(egress.CoachBefore), with(egress.CoachBeyond))})
		}
		b.events = append(b.events, base)
	}
	return b
}

func requestDigest(e *risk.Event) (digest [sha256.Size]byte) {
	hash, keys := sha256.New(), map[*egress.Escape][]byte{}
	for _, run := range e.Runs() {
		hash.Write([]byte(batch.Key(run.Scenario)))
		for _, escape := range run.Escapes {
			if keys[escape] == nil {
				keys[escape] = []byte(batch.Key(escape))
			}
			hash.Write(keys[escape])
		}
	}
	hash.Sum(digest[:0])
	return digest
}

func countDigest(e *risk.Event) (digest uint64) {
	e.Tree.Walk(len(e.Tree.Questions()), func(path eventtree.Path, _ float64) {
		coach, factor := e.Simulated.Count(path)
		digest = (digest ^ digest>>29 + math.Float64bits(factor) + uint64(coach)) * 0x9e3779b97f4a7c15
	})
	return digest
}

// sameShape reports whether an event's paths are numbered as this one's.
func (b *baseEvent) sameShape(e *risk.Event) bool {
	return e.Group == b.Group && e.Tube.Name == b.Tube.Name &&
		e.Simulated.FlowDepth == b.Simulated.FlowDepth && e.Simulated.EscapeDepth == b.Simulated.EscapeDepth &&
		slices.EqualFunc(e.Tree.Questions(), b.Tree.Questions(), func(p, q eventtree.Question) bool { return len(p.Answers) == len(q.Answers) })
}

func (b *baseline) sameEvents(events []*risk.Event) bool {
	return slices.EqualFunc(b.events, events, func(base *baseEvent, e *risk.Event) bool { return e.At == base.At && base.sameShape(e) })
}

// compare returns the reach of other values, from all that their simulated events ask for.
func (b *baseline) compare(events []*risk.Event) reach {
	if !b.sameEvents(events) {
		return resimulates
	}
	found := reweights
	for i, e := range events {
		base := b.events[i]
		if batch.Key(e.Simulated.Site) != base.site || requestDigest(e) != base.requests {
			return resimulates
		}
		if found == reweights && (batch.Key(e.Simulated.Harm) != base.harm || countDigest(e) != base.counts) {
			found = recounts
		}
	}
	return found
}

// glance is compare for a few end states and one site, which a number chooses.
// It guards against an effect that only some combination of inputs has, which no probe may have met.
func (b *baseline) glance(events []*risk.Event, number int) reach {
	const endStates, stride = 12, 7919
	if !b.sameEvents(events) {
		return resimulates
	}
	found := reweights
	for k := range endStates {
		i := (number + k*len(events)/endStates) % len(events)
		e, base, whole := events[i], b.events[i], k == 0
		sim, path := e.Simulated, e.Tree.Nth(len(e.Tree.Questions()), (number+k)*stride%e.Tree.EndStates())
		if whole && batch.Key(sim.Site) != base.site ||
			batch.Key(sim.Flow(path), sim.Escape(path)) != batch.Key(base.Simulated.Flow(path), base.Simulated.Escape(path)) {
			return resimulates
		}
		coach, factor := sim.Count(path)
		if c, f := base.Simulated.Count(path); c != coach || f != factor || whole && batch.Key(sim.Harm) != base.harm {
			found = recounts
		}
	}
	return found
}

// note records the reach of a probe, and which probabilities it changed.
func (b *baseline) note(events []*risk.Event, found reach) {
	if b.reach = max(b.reach, found); found != reweights {
		return
	}
	for i, e := range events {
		for level := range b.events[i].varies {
			b.events[i].varies[level] = b.events[i].varies[level] || b.events[i].differs(e, level)
		}
	}
}

// differs reports whether an event of the same shape has other probabilities at a question.
func (b *baseEvent) differs(e *risk.Event, level int) bool {
	return !sameProbabilities(e.Tree.Questions()[level], b.Tree.Questions()[level])
}

// nearest returns the event of the same shape that lies nearest to another, or nil.
func (b *baseline) nearest(e *risk.Event) *baseEvent {
	var best *baseEvent
	for _, base := range b.events {
		if (best == nil || math.Abs(base.At-e.At) < math.Abs(best.At-e.At)) && base.sameShape(e) {
			best = base
		}
	}
	return best
}
