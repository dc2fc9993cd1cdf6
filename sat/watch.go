package sat

// watch points to a long clause that must be visited when a literal turns false.
//
// Blockers are from Chu, Harwood and Stuckey, "Cache Conscious Data Structures
// for Boolean Satisfiability Solvers" (2009).
type watch struct {
	blocker Lit // another literal of the clause; while it is true the visit is saved
	clause  clauseRef
}

// watchList holds the clauses that watch one literal. A binary clause exists
// only here, as its other literal. Binaries never move, so keeping them apart
// lets propagation run through them without a write or a visit to the arena.
type watchList struct {
	binaries []Lit
	long     []watch
}

type watchTable struct {
	of         []watchList // by literal
	binaryPool pool[Lit]
	longPool   pool[watch]
	binaries   int64 // how many were ever added
}

// addVar takes over the lists that a reset has left past the end, if any.
func (t *watchTable) addVar() {
	t.of = roomFor(t.of, 2)[:len(t.of)+2]
	for lit := len(t.of) - 2; lit < len(t.of); lit++ {
		t.of[lit] = watchList{t.of[lit].binaries[:0], t.of[lit].long[:0]}
	}
}

func (t *watchTable) addBinary(first, second Lit) {
	t.binaryPool.push(&t.of[first].binaries, second)
	t.binaryPool.push(&t.of[second].binaries, first)
	t.binaries++
}

func (t *watchTable) addLong(lit Lit, entry watch) { t.longPool.push(&t.of[lit].long, entry) }

// pool cuts short lists from shared blocks. Most lists stay short, and an
// allocation for each would be the main cost of loading a formula.
type pool[T any] struct {
	free      []T
	blockSize int
}

const (
	minPooledList = 4
	maxPooledList = 64
	maxPoolBlock  = 1 << 14
)

func (p *pool[T]) push(list *[]T, element T) {
	if len(*list) == cap(*list) {
		p.grow(list)
	}
	*list = append(*list, element)
}

func (p *pool[T]) grow(list *[]T) {
	size := max(2*len(*list), minPooledList)
	if size > maxPooledList {
		*list = roomFor(*list, 1)
		return
	}
	if len(p.free) < size {
		p.blockSize = min(max(2*p.blockSize, maxPooledList), maxPoolBlock)
		p.free = make([]T, p.blockSize)
	}
	*list = append(p.free[:0:size], *list...)
	p.free = p.free[size:]
}
