package search

import (
	"github.com/bellsat/bellsat/xhstt"
)

// A chain shifts one piece, shifts whatever it lands on the opposite way, and
// so on until nothing is in the way: a Kempe chain, for meets of any length.
// Cut short at one or two pieces, it is a plain move or a swap.
type chain struct {
	shift   [aside]xhstt.TimeIndex // by side
	regions [aside]placement       // by side, in a rotation: where its pieces must lie
	rotates bool
	most    int  // pieces that may be shifted
	ejects  bool // a piece that cannot give way loses its time, and does not clash
	whole   bool // a period of a glued bundle takes its whole meet along
	rehires bool // a task whose resource is taken looks for a free one
	// Its pieces choose resources once all have their times, and push nobody out of those.
	restaffs bool

	followsPupils   bool // it shifts the lessons that share pupils with its own, and leaves them their sets
	takesBlocks     bool // and with them all that run at the same times
	prefersRotation bool // within a day, even where it could swap
}

// canShift reports whether a piece has any start to go to.
func (s *mover) canShift(p pieceIndex) bool {
	b, length := s.bundleOf(p), s.current.places[p].length
	return length > 0 && length <= b.longest && len(b.starts[length-1]) > 0
}

// randomChain draws the traits of a chain.
func (s *mover) randomChain(most int, ejects bool) chain {
	flags := s.random.next()
	restaffs := s.locked != nil && flags&12 != 0 || int(uint8(flags>>8)) < s.Moves.Restaffing
	followsPupils := int(uint8(flags>>16)) < s.Choices.Following
	return chain{most: most, ejects: ejects, followsPupils: followsPupils, whole: flags&3 != 0, rehires: flags&12 == 0, restaffs: restaffs, prefersRotation: flags&48 == 0}
}

// chainOf proposes a chain of at most so many pieces.
func chainOf(most int) func(*mover, origin) bool {
	return func(s *mover, start origin) bool { return s.shiftChain(start.piece, most, false) }
}

func (s *mover) ejectingChain(start origin) bool {
	return s.shiftChain(start.piece, 1+s.random.below(6), true)
}

// shiftChain proposes a chain that takes a piece to a random time.
func (s *mover) shiftChain(p pieceIndex, most int, ejects bool) bool {
	if !s.canShift(p) {
		return false
	}
	from := s.current.places[p]
	to := pick(&s.random, s.bundleOf(p).starts[from.length-1])
	if !from.timed() {
		return s.insert(p, to)
	}
	c := s.randomChain(most, ejects)
	s.aim(&c, s.blocksOf(&c)[p].placement, from.start, to)
	return to != from.start && s.launch(&c, p)
}

// aim makes a chain take a block from one start of its piece to another.
func (s *mover) aim(c *chain, block placement, from, to xhstt.TimeIndex) {
	distance := to - from
	c.shift[forward], c.shift[backward], c.rotates = distance, -distance, false
	if max(distance, -distance) < xhstt.TimeIndex(block.length) || c.prefersRotation && s.moments[to].day == s.moments[from].day {
		c.rotate(block, distance)
	}
}

// launch builds an aimed chain, unless it would only swap a piece with its like.
func (s *mover) launch(c *chain, p pieceIndex) bool {
	from := s.current.places[p]
	if s.blocksOf(c)[p].placement == from && s.isTwinAt(s.bundleOf(p), placement{from.start + c.shift[forward], from.length}) {
		return false
	}
	return s.pull(c, p, forward) && s.follow(c) && (!s.echoes() || s.echo(*c))
}

// rotate makes the times that a block passes over close up behind it. Past one
// neighbour, that is a block swap.
func (c *chain) rotate(block placement, distance xhstt.TimeIndex) {
	c.rotates, c.regions[forward] = true, block
	if distance > 0 {
		c.shift[backward], c.regions[backward] = -xhstt.TimeIndex(block.length), placement{block.end(), int32(distance)}
	} else {
		c.shift[backward], c.regions[backward] = xhstt.TimeIndex(block.length), placement{block.start + distance, -int32(distance)}
	}
}

// pull adds a piece to the chain, if it may go where that takes it.
func (s *mover) pull(c *chain, p pieceIndex, way side) bool {
	b, from := s.bundleOf(p), s.current.places[p]
	if c.rotates {
		way = forward
		if !from.within(c.regions[forward]) {
			way = backward
			if !from.within(c.regions[backward]) {
				return false
			}
		}
	}
	to := placement{from.start + c.shift[way], from.length}
	if !s.allows(b, to) {
		return false
	}
	s.edit(p, way)
	s.move.next.places[p] = to
	if c.whole && b.glue != noRow {
		meet := s.outlook.together[p]
		for time := meet.start; time < meet.end(); time++ {
			other, at := s.cellsAt(time)[b.glue].owner, placement{time + c.shift[way], 1}
			if s.move.sides[other] == unedited && s.allows(b, at) && (!c.rotates || c.regions[way].covers(time)) {
				s.edit(other, way)
				s.move.next.places[other] = at
			}
		}
	}
	if c.whole && b.companions != nil {
		s.pullCompanions(c, p, way)
	}
	return true
}

func (s *mover) pullCompanions(c *chain, p pieceIndex, way side) {
	at := s.current.places[p]
	for _, index := range s.bundleOf(p).companions {
		for q := s.bundles[index].first; q < s.bundles[index].end; q++ {
			if s.move.sides[q] == unedited && s.touches(at, s.current.places[q]) && (!c.rotates || s.current.places[q].within(c.regions[way])) {
				s.pull(c, q, way)
			}
		}
	}
}

// touches reports whether two places on one day overlap or are adjacent.
func (m *Model) touches(a, b placement) bool {
	return b.timed() && a.start <= b.end() && b.start <= a.end() && m.moments[a.start].day == m.moments[b.start].day
}

// follow clears the way for every piece of the chain. It reports false as soon
// as the clashes that it has to leave put the move over its limit.
func (s *mover) follow(c *chain) bool { return s.followAfter(c, 0) }

// followAfter passes over so many pieces, whose way is clear.
func (s *mover) followAfter(c *chain, cleared int) bool {
	m := &s.move
	for cleared < len(m.edited) {
		first := cleared
		for ; cleared < len(m.edited); cleared++ {
			if p := m.edited[cleared]; m.sides[p] != aside && !s.clearWay(c, p) {
				return false
			}
		}
		if len(s.pools) > 0 && len(m.edited) < c.most {
			s.chargePools()
			for _, p := range m.edited[first:cleared] {
				s.relievePools(c, p)
			}
		}
	}
	if c.restaffs {
		s.restaff()
	}
	return true
}

func (s *mover) clearWay(c *chain, p pieceIndex) bool {
	m := &s.move
	b, at, opposite := s.bundleOf(p), m.next.places[p], forward+backward-m.sides[p]
	if len(b.tasks) > 0 && c.rehires {
		s.rehire(p, at)
	}
	for time := at.start; time < at.end(); time++ {
		if s.seating != nil && c.followsPupils {
			s.followPupils(c, p, time)
		}
		cells := s.cellsAt(time)
		for _, r := range b.clashRows {
			if used := cells[r]; used.uses > 0 && (used.uses > 1 || m.sides[used.owner] == unedited) && !s.displace(c, r, used, opposite) {
				return false
			}
		}
		for i := 0; i < len(b.tasks) && !c.restaffs; i++ {
			r := m.next.staff[int(s.pieces[p].staff)+i]
			if r != noRow && cells[r].uses > 0 && (cells[r].uses > 1 || m.sides[cells[r].owner] == unedited) && !s.displace(c, r, cells[r], opposite) {
				return false
			}
		}
	}
	return true
}

// displace deals with the user of a row that an arriving piece needs.
func (s *mover) displace(c *chain, r rowIndex, used cell, way side) bool {
	m := &s.move
	switch {
	case used.uses == 1 && len(m.edited) < c.most && s.pull(c, used.owner, way):
		return true
	case used.uses == 1 && c.ejects && !s.bundleOf(used.owner).fixed:
		s.eject(used.owner)
	default:
		m.sureEnergy += s.energyOf(s.rows[r].point, s.rows[r].clash)
	}
	return m.sureEnergy <= m.limit+m.mostGain
}

// relievePools pulls a random user out of each pool that a piece overfills.
func (s *mover) relievePools(c *chain, p pieceIndex) {
	m := &s.move
	at := m.next.places[p]
	for _, demand := range s.bundleOf(p).demands {
		pool := &s.pools[demand.Pool]
		for time := at.start; m.sides[p] != aside && time < at.end(); time++ {
			if s.tally[pool.tally+int32(time)] >= 0 {
				continue
			}
			if user, found := s.userAt(pool, time); found && len(m.edited) < c.most && s.pull(c, user, forward+backward-m.sides[p]) {
				s.chargePools()
			}
		}
	}
}

// userAt picks an unedited piece that draws on a pool at a time.
func (s *mover) userAt(pool *pool, time xhstt.TimeIndex) (pieceIndex, bool) {
	i := s.random.below(len(pool.users))
	for range pool.users {
		if p := pool.users[i]; s.current.places[p].covers(time) && s.move.sides[p] == unedited {
			return p, true
		}
		i++
		if i == len(pool.users) {
			i = 0
		}
	}
	return 0, false
}

// isTwinAt reports whether a meet just like one of the bundle's lies at a place.
func (s *mover) isTwinAt(b *bundle, at placement) bool {
	if len(b.clashRows) == 0 || len(b.tasks) > 0 {
		return false
	}
	used := s.cellsAt(at.start)[b.clashRows[0]]
	return used.uses == 1 && s.bundleOf(used.owner).twin == b.twin && s.current.places[used.owner] == at
}

func (s *mover) followFrom(from, to xhstt.TimeIndex) bool {
	c := chain{most: reshapedPieces, restaffs: s.locked != nil}
	c.shift[forward], c.shift[backward] = to-from, from-to
	return from == to || s.follow(&c)
}
