package search

// mover proposes moves on a state. It knows nothing of temperatures, budgets or threads.
type mover struct {
	state
	random      random
	mix         mix
	focus       focus
	probe       probe
	keepsBlocks bool  // a set takes all the times of another, or none
	steps       int64 // the moves tried so far
	// catchUp, if set, brings in the moves of other threads. A sweep calls it before it builds a move.
	catchUp func()
}

// The most pieces that a split or merge may move, and a restoring. A chain may shift
// so many more to make room in pools, and so many more when it is repeated in another week.
const reshapedPieces, restoredPieces, poolPieces, echoPieces = 24, 16, 8, 4

// adoptedPieces is the most that a set may shift when it takes the times of another.
const adoptedPieces = 64

// The time that a scout takes, against that of editing a piece in a move: to
// look at a start or a piece, to follow a piece in an exchange, and to estimate a block in a sweep.
const screenWork, linkWork, estimateWork = 0.2, 0.5, 0.9

// neighbourhood is a kind of move.
type neighbourhood uint8

const (
	sweep neighbourhood = iota
	exchanging
	eventMove
	eventSwap
	shortChain
	kempeChain
	ejectingChain
	relocation
	permutation
	unplacement
	restoring
	splitting
	merging
	resourceMove
	resourceSwap
	resourceChain
	// The rest are for pupils who choose.
	reseating
	adoption
	blockShift
	neighbourhoods // how many there are
)

// aspect is what a move changes in the piece that it starts from.
type aspect uint8

const (
	timing aspect = iota
	cutting
	staff
	seats
)

// moveKind is a row of the table of moves.
type moveKind struct {
	// propose builds a move, and reports whether it is worth costing.
	propose func(*mover, origin) bool
	changes aspect
	// pieces returns those that it can start from.
	pieces func(*Model) []pieceIndex
}

var moveKinds = [neighbourhoods]moveKind{
	sweep:         {(*mover).relocate, timing, movable}, // in place of a sweep that cannot be made
	exchanging:    {(*mover).relocate, timing, movable},
	eventMove:     {chainOf(1), timing, movable},
	eventSwap:     {chainOf(3), timing, movable},
	shortChain:    {chainOf(8), timing, movable},
	kempeChain:    {chainOf(64), timing, movable},
	ejectingChain: {(*mover).ejectingChain, timing, movable},
	relocation:    {(*mover).relocate, timing, movable},
	permutation:   {(*mover).permute, timing, movable},
	unplacement:   {(*mover).unplace, timing, movable},
	restoring:     {(*mover).restore, timing, func(m *Model) []pieceIndex { return m.locked }},
	splitting:     {(*mover).split, cutting, reshapable},
	merging:       {(*mover).merge, cutting, reshapable},
	resourceMove:  {reassigning(0), staff, staffed},
	resourceSwap:  {reassigning(2), staff, staffed},
	resourceChain: {reassigning(12), staff, staffed},
	reseating:     {(*mover).reseat, seats, attended},
	adoption:      {(*mover).adopt, seats, offered},
	blockShift:    {(*mover).shiftBlock, seats, offered},
}

func movable(m *Model) []pieceIndex    { return m.movable }
func reshapable(m *Model) []pieceIndex { return m.reshapable }
func staffed(m *Model) []pieceIndex    { return m.staffed }

// attended has one piece that pupils attend, since moving a pupil starts from none in particular.
func attended(m *Model) []pieceIndex {
	if m.choosing == nil {
		return nil
	}
	return []pieceIndex{m.bundles[m.sets[m.choices[0].options[0].set].bundles[0]].first}
}

func offered(m *Model) []pieceIndex {
	if m.choosing == nil {
		return nil
	}
	return m.offered
}

// admits reports whether a move can start from one of the bundle's pieces.
func (b *bundle) admits(change aspect) bool {
	return change == staff || change == cutting && b.reshapable || change == timing && !b.fixed || change == seats && b.sets != nil
}
