package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/tunnelrisk/internal/intake"
	"example.com/tunnelrisk/internal/register"
)

const (
	// maxOwnEndStates bounds the paths through the questions of one hazard's own tree.
	maxOwnEndStates = 10000
	maxOwnQuestions = 30

	givenKey, otherwiseKey, theRest = "given", "otherwise", "rest"
)

// hazardTree reads the event tree of one hazard.
type hazardTree struct {
	hazard *register.Hazard
	// questions holds the program's, and then those read so far.
	questions []register.Question
	written   []writtenQuestion
	// complete is false once a fault leaves open which questions and answers there are.
	complete bool
}

func (t *hazardTree) read(f field) {
	if f.absent() {
		return
	}
	before, endStates := len(f.r.faults), 1
	for i, member := range f.members("give each question a name, with the probability of each answer, such as pumps: { works: 99 %, fails: 1 % }") {
		q := t.readQuestion(member)
		if endStates *= max(len(q.Answers), 1); endStates > maxOwnEndStates || i == maxOwnQuestions {
			f.fail(fmt.Sprintf("the tree passes the limit of %d questions and %d end states", maxOwnQuestions, maxOwnEndStates),
				"split the hazard into several, or merge answers")
			break
		}
		t.questions, t.hazard.Tree = append(t.questions, q), append(t.hazard.Tree, q)
	}
	t.complete = t.complete && len(f.r.faults) == before
}

func (t *hazardTree) readQuestion(f field) register.Question {
	q, before := register.Question{Name: f.label}, len(f.r.faults)
	f.r.checkName(f.keyAt, "question", q.Name)
	if slices.Contains(register.Reserved, q.Name) {
		f.r.fault(f.keyAt, fmt.Sprintf("the program itself asks for the %s", q.Name), "give your question another name")
	}
	var given []register.Question
	if list := (object{field: f}).optional(givenKey); f.is(mapNode) && list.given() {
		for _, item := range list.oneOrMore() {
			switch earlier := t.question(item, item.text()); {
			case earlier == nil || earlier.Answers == nil:
				t.complete = false
				return q
			case slices.Contains(q.Given, earlier.Name):
				item.fail(fmt.Sprintf("%q is listed twice", earlier.Name), "list it once")
				return q
			default:
				given, q.Given = append(given, *earlier), append(q.Given, earlier.Name)
			}
		}
		f.node = f.node.without(givenKey)
	}
	t.written = append(t.written, writtenQuestion{field: f})
	t.readRows(&q, f, given, nil)
	for i := range q.Rows {
		row := &q.Rows[i]
		row.Probabilities = append(row.Probabilities, make([]float64, len(q.Answers)-len(row.Probabilities))...)
	}
	t.complete = t.complete && len(f.r.faults) == before
	return q
}

// question returns the earlier question of a name, or nil. The name is the value of a field, or the key of one without a node.
func (t *hazardTree) question(at field, name string) *register.Question {
	names := make([]string, len(t.questions))
	for i := range t.questions {
		if names[i] = t.questions[i].Name; names[i] == name {
			return &t.questions[i]
		}
	}
	if t.complete && (!at.given() || at.is(scalarNode)) {
		at.fail(fmt.Sprintf("%q is no question that the hazard %s asks before this point", name, t.hazard.Name), intake.Suggest(name, names))
	}
	return nil
}

// readRows reads one level of nested maps for each given question, and the probabilities inside.
func (t *hazardTree) readRows(q *register.Question, f field, given []register.Question, when []register.Condition) {
	if len(given) == 0 {
		q.Rows = append(q.Rows, register.Row{When: when, Probabilities: t.readRow(q, f)})
		return
	}
	earlier := given[0]
	o := f.object(append(slices.Clip(earlier.Answers), otherwiseKey)...)
	var lacking []string
	for _, answer := range earlier.Answers {
		if row := o.optional(answer); row.given() {
			t.readRows(q, row, given[1:], append(slices.Clip(when), register.Condition{Question: earlier.Name, Answers: []string{answer}}))
		} else {
			lacking = append(lacking, answer)
		}
	}
	if row := o.optional(otherwiseKey); row.given() {
		t.readRows(q, row, given[1:], when)
	} else if lacking != nil && t.complete {
		f.fail(fmt.Sprintf("%s lacks its probabilities for the %s %s", q.Name, earlier.Name, strings.Join(lacking, ", ")),
			"add them, or give those for all other answers under otherwise")
	}
}

// readRow reads a probability for some answers, and adds those that are new to the question.
func (t *hazardTree) readRow(q *register.Question, f field) []float64 {
	const remedy = "give each answer its probability, such as { works: 99 %, fails: 1 % }"
	members := f.members(remedy)
	if f.is(mapNode) && len(members) == 0 || len(members) > maxOwnEndStates {
		f.fail(fmt.Sprintf("%s has %d answers", f.label, len(members)), remedy)
		return nil
	}
	written := &t.written[len(t.written)-1]
	written.rows = append(written.rows, members)
	row, probabilities := make([]float64, len(q.Answers)), readProbabilities(f, members)
	var texts []string
	for i, member := range members {
		name := member.label
		switch f.r.checkName(member.keyAt, "branch", name); {
		case name == givenKey || name == otherwiseKey:
			f.r.fault(member.keyAt, fmt.Sprintf("%q cannot be the name of an answer", name), "give it another name")
		case slices.Contains(register.Systems, q.Name) && name != register.Works && name != register.Fails:
			f.r.fault(member.keyAt, fmt.Sprintf("the question %s is about a safety system, and cannot have the answer %q", q.Name, name),
				"name its answers works and fails, or give the question another name")
		}
		if !slices.Contains(q.Answers, name) {
			q.Answers, row = append(q.Answers, name), append(row, 0)
		}
		row[slices.Index(q.Answers, name)] = probabilities[i]
		texts = append(texts, name+" "+shareRange.Format(probabilities[i]))
	}
	f.note("Probabilities of the answers", strings.Join(texts, ", "))
	return row
}

// readProbabilities reads some that sum to 1. One of them may be the word for the rest.
func readProbabilities(whole field, fields []field) []float64 {
	probabilities, rest, sum := make([]float64, len(fields)), -1, 0.0
	for i, f := range fields {
		switch {
		case !f.is(scalarNode) || !strings.EqualFold(f.node.text, theRest):
			probabilities[i] = f.quantity(shareRange)
		case rest >= 0:
			f.fail("two probabilities of "+whole.label+" are the rest", "give one of them a value")
			probabilities[i] = math.NaN()
		default:
			rest = i
		}
		sum += probabilities[i]
	}
	if rest >= 0 && (sum <= 1 || !known(sum)) {
		probabilities[rest] = 1 - sum
		return probabilities
	}
	// Rare answers matter here, so only the noise of the arithmetic is forgiven.
	if len(fields) > 0 && math.Abs(sum-1) > 1e-10 {
		whole.fail(fmt.Sprintf("the probabilities of %s sum to %s", whole.label, shareRange.Format(sum)),
			"make them sum to 100 %; one of them may be the word rest")
	}
	return probabilities
}

// readConditions reads a map of questions, each with one answer or a list of them.
func (t *hazardTree) readConditions(f field) []register.Condition {
	if f.absent() {
		return nil
	}
	var when []register.Condition
	var texts []string
	for _, member := range f.members("name questions with their answers, such as { ventilation: fails, size: [medium, large] }") {
		key := member
		key.node = nil
		c := register.Condition{Question: member.label}
		if q := t.question(key, c.Question); q != nil && t.complete {
			c.Answers = readAnswers(member, q.Answers)
		}
		when, texts = append(when, c), append(texts, c.Question+": "+strings.Join(c.Answers, " or "))
	}
	f.note("End states that have this consequence", strings.Join(texts, "; "))
	return when
}

// readAnswers reads one of some names, or a list of them.
func readAnswers(f field, names []string) []string {
	answers := []string{}
	for _, item := range f.oneOrMore() {
		if name := item.text(); slices.Contains(names, name) {
			answers = append(answers, name)
		} else if item.is(scalarNode) {
			item.fail(fmt.Sprintf("%s has no answer %q", f.label, name), intake.Suggest(name, names))
		}
	}
	return answers
}
