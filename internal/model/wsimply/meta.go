package wsimply

import (
	"slices"
	"sort"

	"github.com/bellsat/bellsat/internal/base/weights"
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// The meta-constraints, which are about labelled constraints.

func labelsIn(v value, from *syntax.Expr) []*node {
	nodes := v.flat(nil)
	if slices.ContainsFunc(nodes, func(n *node) bool { return n.label == nil }) {
		syntax.Fail(from.At, "only labels can stand here")
	}
	return nodes
}

func (u *unroller) labelList(e *syntax.Expr) []*node {
	return labelsIn(value{items: u.list(e, asFormula)}, e)
}

func (u *unroller) labelLists(e *syntax.Expr) (lists [][]*node) {
	for _, item := range u.list(e, asFormula) {
		if item.node != nil {
			syntax.Fail(e.At, "a list of lists of labels was expected here")
		}
		lists = append(lists, labelsIn(item, e))
	}
	return lists
}

func (u *unroller) within(e *syntax.Expr, what string, least, most int64) int64 {
	n := u.constant(e, what)
	if n < least || n > most {
		syntax.Fail(e.At, "%s must be from %d to %d, but is %d", what, least, most, n)
	}
	return n
}

func (u *unroller) atLeast(e *syntax.Expr) *node {
	labels, percent := u.labelList(e.Args[0]), u.within(e.Args[1], "a percentage", 0, 100)
	return u.make(atMost, number((int64(len(labels))*percent+99)/100), u.make(sum, labels...))
}

// measure says how much a list of constraints is violated.
type measure struct {
	byWeight, inPercent bool
}

func (m measure) homogeneous(u *unroller, e *syntax.Expr) *node {
	lists, most := u.labelLists(e.Args[0]), int64(logic.Largest)
	if m.inPercent {
		most = 100
	}
	alike := &node{operation: near, isFormula: true, number: u.within(e.Args[1], "the difference", 0, most), at: &e.At}
	u.later = append(u.later, func() {
		u.at = e.At
		for _, labels := range lists {
			if violation := m.of(u, e, labels); violation != nil {
				alike.args = append(alike.args, violation)
			}
		}
	})
	return alike
}

// of returns nil for a list that takes no part: an empty one, or one of which a percentage has no meaning.
func (m measure) of(u *unroller, e *syntax.Expr, labels []*node) *node {
	var costs []*node
	var total int64
	for _, l := range labels {
		weight := int64(1)
		if c := l.label.constraint; m.byWeight {
			if c.weight == nil || c.isOpen || !c.weight.isConstant() {
				syntax.Fail(e.At, "%s needs weights that are given as numbers, but %s has none such", e.Word, c.label)
			}
			weight = max(c.weight.number, 0)
		}
		costs, total = append(costs, u.make(product, number(weight), u.make(not, l))), logic.Add(total, weight)
	}
	switch {
	case len(labels) == 0 || m.inPercent && total == 0:
		return nil
	case m.inPercent:
		return u.folded(&node{operation: quotient, number: total, args: []*node{u.make(product, number(100), u.make(sum, costs...))}})
	}
	return u.make(sum, costs...)
}

// mostWeight leaves room to add many weights up.
const mostWeight = logic.Largest / 1000

var weigher = weights.Solver[*label]{
	Weight:  func(l *label) int64 { return max(l.constraint.weight.number, 0) },
	Worst:   func(l *label) int64 { return max(l.constraint.weight.number, 0) },
	Set:     func(l *label, weight int64) { l.constraint.weight.number = weight },
	IsFixed: func(l *label) bool { return !l.constraint.isOpen },
	Most:    mostWeight,
}

type priority struct {
	at     syntax.Place
	ranked []*label
	needs  []weights.Need[*label]
}

func namesOf(nodes []*node) (labels []*label) {
	for _, n := range nodes {
		labels = append(labels, n.label)
	}
	return labels
}

func (u *unroller) rank(e *syntax.Expr, ranked []*label, needs []weights.Need[*label]) *node {
	u.priorities = append(u.priorities, priority{e.At, ranked, needs})
	return truth(true)
}

func (u *unroller) samePriority(e *syntax.Expr) *node {
	ranked := namesOf(u.labelList(e.Args[0]))
	return u.rank(e, ranked, weigher.Same(ranked))
}

func (u *unroller) priority(e *syntax.Expr) *node {
	if len(e.Args) == 1 {
		ranked := namesOf(u.labelList(e.Args[0]))
		return u.rank(e, ranked, weigher.Ordered(ranked, 0))
	}
	ranked := namesOf(labelsIn(value{items: []value{{node: u.single(e.Args[0], asFormula)}, {node: u.single(e.Args[1], asFormula)}}}, e))
	return u.rank(e, ranked, weigher.Ordered(ranked, u.within(e.Args[2], "the factor", 2, mostWeight)))
}

func (u *unroller) multiLevel(e *syntax.Expr) *node {
	var levels [][]*label
	for _, labels := range u.labelLists(e.Args[0]) {
		levels = append(levels, namesOf(labels))
	}
	return u.rank(e, slices.Concat(levels...), weigher.Levelled(levels))
}

// weigh gives the open weights the least values that keep the priorities.
func (u *unroller) weigh() {
	for _, p := range u.priorities {
		for _, l := range p.ranked {
			if c := l.constraint; c.weight == nil || !c.weight.isConstant() {
				syntax.Fail(p.at, "a priority needs weights that are numbers or left open, but %s has none such", l.name)
			}
		}
	}
	if _, found := u.raise(u.priorities); found == weights.None {
		return
	}
	// The priority to blame is the first with which they fail.
	last := sort.Search(len(u.priorities), func(i int) bool {
		_, found := u.raise(u.priorities[:i+1])
		return found != weights.None
	})
	switch blamed, found := u.raise(u.priorities[:last+1]); found {
	case weights.FixedWeight:
		syntax.Fail(u.priorities[last].at, "the weight of %d that %s has at %s is too low for this priority; leave it open with @ {_}", blamed.constraint.weight.number, blamed.name, syntax.Where(blamed.constraint.at))
	case weights.Circle:
		syntax.Fail(u.priorities[last].at, "the priorities contradict each other: %s would have to outweigh itself", blamed.name)
	default:
		syntax.Fail(u.priorities[last].at, "%s would need a weight above the limit of 10^15", blamed.name)
	}
}

func (u *unroller) raise(priorities []priority) (*label, weights.Obstacle) {
	var needs []weights.Need[*label]
	for _, p := range priorities {
		needs = append(needs, p.needs...)
	}
	for _, c := range u.constraints {
		if c.isOpen {
			c.weight.number = 1
		}
	}
	return weigher.Raise(needs, len(u.mentioned))
}
