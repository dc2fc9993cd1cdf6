package nurses

import (
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/softcard"
)

// The eight generic constraints of Haspeslagh, Messelis, Vanden Berghe and De Causmaecker, "An Efficient
// Translation Scheme for Representing Nurse Rostering Problems as Satisfiability Problems" (2013): a
// most and a least on each of total, perType, consecutive and between.

// numbering has, for each number in turn, the literals of the time units that have it.
type numbering [][]sat.Lit

// generic writes the constraints. Each unit of violation breaks one clause, of the limit's weight.
type generic struct {
	softcard.Sink
	// allHard makes those clauses hard, as in the paper.
	allHard bool
}

// AddSoft is as in [softcard.Sink].
func (g generic) AddSoft(weight uint64, lits ...sat.Lit) {
	switch {
	case weight == 0:
	case g.allHard:
		g.AddClause(lits...)
	default:
		g.Sink.AddSoft(weight, lits...)
	}
}

// counter is the paper's: it counts both ways, up a balanced tree.
func (g generic) counter() softcard.Encoder {
	return softcard.Encoder{Sink: g, Method: cardenc.Totalizer}
}

// events returns a literal for each number, which is true if one of its time units is.
func (g generic) events(n numbering) []sat.Lit {
	lits := make([]sat.Lit, len(n))
	for i, units := range n {
		lits[i] = cardenc.Encoder{Sink: g}.Or(units...)
	}
	return lits
}

func (l limit) cost(deviation int) uint64 { return uint64(l.weight * deviation) }

func (g generic) total(lits []sat.Lit, l limits) {
	g.counter().AtMost(lits, l.most.value, l.most.cost)
	g.counter().AtLeast(lits, l.least.value, l.least.cost)
}

// perType limits the events of each number. The least holds only for a number that has some.
func (g generic) perType(n numbering, l limits) {
	for _, units := range n {
		g.counter().AtMost(units, l.most.value, l.most.cost)
		if l.least.weight == 0 || len(units) == 0 {
			continue
		}
		reached := cardenc.Encoder{Sink: g, Method: cardenc.Totalizer}.Count(units, 1, min(l.least.value, len(units)))
		for _, more := range reached[1:] {
			g.AddSoft(uint64(l.least.weight), reached[0].Not(), more)
		}
	}
}

// consecutive limits the runs of events. One at either end counts at the length that it has.
func (g generic) consecutive(events []sat.Lit, l limits) {
	absent := negated(events)
	for first := 0; first+l.most.value < len(events); first++ {
		g.AddSoft(uint64(l.most.weight), absent[first:first+l.most.value+1]...)
	}
	for length := 1; length < l.least.value; length++ {
		for first := 0; first+length <= len(events); first++ {
			ends := slices.Concat(events[max(first-1, 0):first], events[first+length:min(first+length+1, len(events))])
			g.AddSoft(l.least.cost(l.least.value-length), append(ends, absent[first:first+length]...)...)
		}
	}
}

// between limits the gaps between events, and those before the first and after the last.
func (g generic) between(events []sat.Lit, l limits) {
	g.consecutive(negated(events), l)
}

func negated(lits []sat.Lit) []sat.Lit {
	opposite := make([]sat.Lit, len(lits))
	for i, lit := range lits {
		opposite[i] = lit.Not()
	}
	return opposite
}
