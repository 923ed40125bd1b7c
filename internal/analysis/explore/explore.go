// Package explore follows a result back to its end states.
package explore

import (
	"context"
	"slices"

	"example.com/tunnelrisk/internal/analysis/risk"
	"example.com/tunnelrisk/internal/batch"
	"example.com/tunnelrisk/internal/method/methods"
	"example.com/tunnelrisk/internal/probability/eventtree"
	"example.com/tunnelrisk/internal/results"
	"example.com/tunnelrisk/internal/study"
)

// Explorer holds every end state of one case, of which results keep only sums. It never changes.
type Explorer struct{ hazards []hazardTrees }

// hazardTrees holds the whole tree of each event of a job.
type hazardTrees struct {
	job   *risk.Job
	trees []subtree
}

func (h hazardTrees) name() string { return h.job.Hazard.Name }

// subtree is the end states of an event below a path.
type subtree struct {
	event *risk.Event
	// first is the number of the first of them in the event's tree.
	first  int
	leaves []leaf
}

type leaf struct {
	frequency float64
	risk.Toll
}

// Outcome is an end state with its place.
type Outcome struct {
	results.EndState
	Hazard string `json:"hazard"`
	Tube   string `json:"tube"`
	// Simulated says that Replay can show it.
	Simulated bool `json:"simulated"`
}

// Level is a question on a way through an event tree. Its answers hold the sums over the end states
// that pass through them and through all answers chosen before.
type Level struct {
	results.Question
	Chosen int `json:"chosen"`
}

// Way is one way through the event trees of a hazard, and the end state that it leads to at each place.
type Way struct {
	Levels    []Level   `json:"levels"`
	EndStates []Outcome `json:"end_states"`
}

// New computes the end states of a case, with the simulations that the cache lacks.
func New(ctx context.Context, s *study.Study, caseName string, o batch.Options) (*Explorer, error) {
	variants, faults := risk.ChooseCases(s, caseName)
	if faults != nil {
		return nil, faults
	}
	imports, err := risk.LoadImports(s)
	if err != nil {
		return nil, err
	}
	x, jobs := &Explorer{}, risk.JobsOf(s, variants, methods.Hazards(s))
	if err := risk.BuildJobs(ctx, jobs, o.Workers); err != nil {
		return nil, err
	}
	if _, err := risk.TallyJobs(ctx, jobs, imports, o); err != nil {
		return nil, err
	}
	for _, j := range jobs {
		trees := make([]subtree, len(j.Events))
		for i, e := range j.Events {
			leaves := make([]leaf, e.Tree.EndStates())
			e.Walk(func(number int, _ eventtree.Path, frequency float64, t *risk.Toll) {
				leaves[number] = leaf{frequency, *t}
			})
			trees[i] = subtree{event: e, leaves: leaves}
		}
		x.hazards = append(x.hazards, hazardTrees{j, trees})
	}
	return x, nil
}

// Walk follows the answers with these names through the trees of a hazard. Where they run out or do
// not fit, it takes the answer with the most expected deaths, and among equals the most frequent.
func (x *Explorer) Walk(hazard string, answers []string) (*Way, error) {
	chosen, faults := risk.Choose("hazard", x.hazards, hazardTrees.name, []string{hazard})
	if faults != nil {
		return nil, faults
	}
	way, trees := &Way{Levels: []Level{}, EndStates: []Outcome{}}, chosen[0].trees
	for depth := 0; len(trees) > 0 && depth < len(trees[0].event.Tree.Questions()); depth++ {
		level, below := Level{}, map[string][]subtree{}
		for _, t := range trees {
			q := t.event.Tree.Questions()[depth]
			each := len(t.leaves) / len(q.Answers)
			level.Name = q.Name
			for i, a := range q.Answers {
				branch := subtree{t.event, t.first + i*each, t.leaves[i*each : (i+1)*each]}
				level.Answers, below[a.Name] = risk.AddTo(level.Answers, a.Name, branch.sum()), append(below[a.Name], branch)
			}
		}
		level.Chosen = slices.IndexFunc(level.Answers, func(a results.Part) bool { return depth < len(answers) && a.Name == answers[depth] })
		if level.Chosen < 0 {
			level.Chosen = riskiest(level.Answers)
		}
		way.Levels, trees = append(way.Levels, level), below[level.Answers[level.Chosen].Name]
	}
	for _, t := range trees {
		way.EndStates = append(way.EndStates, t.outcome(0))
	}
	return way, nil
}

func riskiest(parts []results.Part) int {
	best := 0
	for i, p := range parts {
		if b := parts[best]; p.FatalitiesPerYear > b.FatalitiesPerYear || p.FatalitiesPerYear == b.FatalitiesPerYear && p.FrequencyPerYear > b.FrequencyPerYear {
			best = i
		}
	}
	return best
}

func (t subtree) sum() risk.Sums {
	var total risk.Sums
	for _, l := range t.leaves {
		total.Add(l.Times(l.frequency))
	}
	return total
}

func (t subtree) outcome(i int) Outcome {
	e, l := t.event, t.leaves[i]
	return Outcome{EndState: e.Describe(t.first+i, l.frequency, l.Deaths, l.Injuries), Hazard: e.Job.Hazard.Name, Tube: e.Tube.Name, Simulated: e.Simulated != nil}
}
