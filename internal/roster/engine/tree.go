package engine

import (
	"container/heap"
	"slices"

	"github.com/bellsat/bellsat/internal/layered"
)

// subject is a number to branch on: whether a worker has a slot, or with AnyNumber how many do.
type subject struct {
	worker workerIndex
	slot   layered.Slot
}

// decision keeps a subject at least at a limit, or at most.
type decision struct {
	subject
	up    bool
	limit int64
}

// node is the plans that keep its decision and its ancestors'.
type node struct {
	parent *node
	decision
	depth int
	bound int64
	// The parent's cost in the program, and how far the decision moves its subject.
	estimate, distance float64
}

// nodes is a heap, with the lowest bound first and then the deepest.
type nodes []*node

func (n nodes) Len() int      { return len(n) }
func (n nodes) Swap(i, j int) { n[i], n[j] = n[j], n[i] }
func (n nodes) Less(i, j int) bool {
	return n[i].bound < n[j].bound || n[i].bound == n[j].bound && n[i].depth > n[j].depth
}
func (n *nodes) Push(added any) { *n = append(*n, added.(*node)) }
func (n *nodes) Pop() any {
	last := (*n)[len(*n)-1]
	*n = (*n)[:len(*n)-1]
	return last
}

// tree is branch and price. It looks for plans up to a ceiling, which may only fall.
type tree struct {
	*master
	ceiling int64
	found   func(Plan)
	open    nodes
	next    *node // a child of the last node, which is quick to solve from there
	// givenUp is the least bound of the nodes that could be neither closed nor split.
	givenUp int64
	applied []decision
	needs   []tally // as they are without decisions
	history map[subject]*pseudocost
	spare   *master // for those tries
}

func newTree(m *master, ceiling int64, found func(Plan)) *tree {
	return &tree{
		master: m, ceiling: ceiling, found: found, next: &node{bound: roundUp(m.bound)}, givenUp: noCost,
		needs: slices.Clone(m.tallies), history: map[subject]*pseudocost{},
	}
}

// lowest is a bound on the plans that have not been found.
func (t *tree) lowest() int64 {
	bound := min(t.givenUp, t.ceiling+1)
	if t.next != nil {
		bound = min(bound, t.next.bound)
	}
	if len(t.open) > 0 {
		bound = min(bound, t.open[0].bound)
	}
	return bound
}

func (t *tree) isOver() bool {
	return t.next == nil && (len(t.open) == 0 || t.open[0].bound > t.ceiling)
}

// step solves one node.
func (t *tree) step() {
	n := t.next
	if t.next = nil; n == nil {
		n = heap.Pop(&t.open).(*node)
	}
	t.moveTo(n)
	n.bound = max(n.bound, t.generate(generation{ceiling: t.ceiling, rounds: manyRounds, enough: float64(n.bound)}))
	if t.stopped() {
		t.next = n
		return
	}
	if n.parent != nil {
		t.learn(n.decision, min(t.cost(), float64(t.ceiling+1))-n.estimate, n.distance)
	}
	if plan, found := t.rounded(); found && plan.Cost() <= t.ceiling {
		t.ceiling = plan.Cost() - 1
		t.found(plan)
	}
	if n.bound <= t.ceiling {
		t.split(n)
	}
}

func (t *tree) split(n *node) {
	cost := t.cost()
	chosen, value, found := t.choose()
	if !found {
		t.settle(n)
		return
	}
	down, up := decisionsAt(chosen, value)
	first := &node{n, up, n.depth + 1, n.bound, cost, float64(up.limit) - value}
	second := &node{n, down, n.depth + 1, n.bound, cost, value - float64(down.limit)}
	if first.distance > 0.7 {
		first, second = second, first
	}
	heap.Push(&t.open, second)
	// It plunges only while that stays near the lowest bound, which is what a proof must raise.
	if lowest := t.open[0].bound; n.bound-lowest > (t.ceiling-lowest)/2 {
		heap.Push(&t.open, first)
	} else {
		t.next = first
	}
}

// settle is for a node whose counts are all whole, though its rows are not. A plan
// with those counts would cost just the bound, and a dive mostly finds one.
func (t *tree) settle(n *node) {
	const setbacks = 3
	if plan := t.within(t.Problem).dive(t.ceiling, setbacks); plan != nil {
		t.ceiling = plan.Cost() - 1
		t.found(plan)
	}
	if n.bound <= t.ceiling {
		t.givenUp = min(t.givenUp, n.bound)
	}
}

func decisionsAt(s subject, value float64) (down, up decision) {
	return decision{s, false, int64(value)}, decision{s, true, int64(value) + 1}
}

// moveTo puts a node's decisions in force.
func (t *tree) moveTo(n *node) {
	for _, d := range t.applied {
		t.release(d)
	}
	t.applied = t.applied[:0]
	for ; n.parent != nil; n = n.parent {
		t.applied = append(t.applied, n.decision)
		t.enforce(n.decision)
	}
	t.applyBars()
}

func (t *tree) enforce(d decision) {
	if !t.AnyNumber {
		t.barOthers(d, 1)
		return
	}
	r := t.rowFor(d.slot)
	if now := t.tallyOf(r); d.up {
		t.limit(r, max(now.least, d.limit), now.most)
	} else {
		t.limit(r, now.least, min(now.most, d.limit))
	}
}

// release takes a decision back, and with AnyNumber all others on its subject too.
func (t *tree) release(d decision) {
	if !t.AnyNumber {
		t.barOthers(d, -1)
	} else if r := t.rowFor(d.slot); int(r) < len(t.needs) {
		t.limit(r, t.needs[r].least, t.needs[r].most)
	} else {
		t.limit(r, 0, noMost)
	}
}

// barOthers bars the symbols of a layer that go against a decision.
func (t *tree) barOthers(d decision, reasons int16) {
	layer, decided := t.Split(d.slot)
	for s := range t.Symbols {
		if (Symbol(s) == decided) != d.up {
			t.bar(d.worker, t.Slot(layer, Symbol(s)), reasons)
		}
	}
}
