package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/xhstt"
)

// When a timetable is cool, not one chain in a hundred is accepted. A sweep
// finds those few cheaply: a probe follows each chain on the outlook, adding up
// estimates, and gives up as soon as the sum passes the limit. A chain whose
// gains come late is lost that way, but is found from its other end.

// longestProbe is the most blocks that a chain is followed for.
const longestProbe = 24

// probe is the working space for following chains.
type probe struct {
	blocks       []block // by piece
	firsts       screening
	queue        [64]link
	reachedBy    []uint32 // by a block's leader: the last chain to reach it
	chains       uint32
	blockGain    float32 // the parameter BlockGain, as energy
	exchangeGain float32
	staff        []int32
}

type link struct {
	piece pieceIndex
	way   side
}

// sweep tries chains that take a piece to one time after another, until one is
// within the move's limit. Each time counts as a step.
func (s *mover) sweep(p pieceIndex, temperature float64) bool {
	m, from, b := &s.move, s.current.places[p], s.bundleOf(p)
	c := s.randomChain(0, s.random.chance(50))
	s.probe.blocks, s.probe.blockGain = s.blocksOf(&c), float32(s.Moves.BlockGain*temperature)
	moved, first := s.probe.blocks[p].placement, &s.moments[pick(&s.random, b.starts[from.length-1])]
	word := int(first.word)
	starts := b.startSets[from.length-1][word]
	starts &= starts >> ((moved.length - from.length) & 63)
	if here := &s.moments[moved.start]; here.word == first.word {
		starts &^= 1 << here.bit
	}
	s.steps += int64(max(bits.OnesCount64(starts), 1))
	s.mix.work[sweep] += screenWork * float64(bits.OnesCount64(starts))
	limit, mostGain := m.limit, m.mostGain
	slack := float32(limit+s.Moves.ChainGain*temperature) + s.blamed[p]
	starts = s.screen(&s.probe.firsts, &s.brief.pieces[p], moved, word, starts, slack, slack+s.probe.blockGain)
	for starts = bits.RotateLeft64(starts, -int(first.bit)); starts != 0; starts &= starts - 1 {
		at := (bits.TrailingZeros64(starts) + int(first.bit)) & 63
		to := placement{s.timeAt[64*word+at], moved.length}
		if s.isTwinBlockAt(p, to) {
			continue
		}
		s.aim(&c, moved, moved.start, to.start)
		c.most = s.probeChain(&c, p, slack-s.probe.firsts[at])
		if c.most == 0 {
			continue
		}
		// The later a team's moves are made up, the less likely is another before this one.
		if s.catchUp != nil {
			s.catchUp()
		}
		if s.probe.blocks[p].placement != moved || s.current.places[p] != from {
			return false
		}
		m.limit, m.mostGain = limit, mostGain
		if s.launch(&c, p) && s.evaluate() {
			return true
		}
		s.mix.work[sweep] += m.work()
		s.discard()
	}
	return false
}

// isTwinBlockAt reports whether a block just like a piece's lies at a place.
func (s *mover) isTwinBlockAt(p pieceIndex, at placement) bool {
	brief := &s.brief.pieces[p]
	if brief.clashRows == brief.priced {
		return false
	}
	other := s.cellsAt(at.start)[s.brief.lists[brief.clashRows]].ownerOr(p)
	return s.brief.pieces[other].twin == brief.twin && s.probe.blocks[other].placement == at
}

// probeChain returns how many pieces of a chain are worth shifting, or 0. That is the whole chain, or the
// longest start of it that can afford what it leaves in its way. The slack is what the first block leaves of the limit.
func (s *mover) probeChain(c *chain, first pieceIndex, slack float32) (most int) {
	sc, penalty := &s.probe, float32(s.penalties.base)
	sc.chains++
	sc.queue[0], sc.reachedBy[sc.blocks[first].leader] = link{first, forward}, sc.chains
	head, shifted := 0, 0
	for tail := 1; head < tail && tail < longestProbe; head++ {
		p, way := sc.queue[head&63].piece, sc.queue[head&63].way
		brief, from := &s.brief.pieces[p], sc.blocks[p].placement
		to := placement{from.start + c.shift[way], from.length}
		if head > 0 {
			slack += s.blamed[p]
			if !s.allowsBlock(brief, to) {
				if slack -= penalty; slack < 0 {
					break
				}
				continue
			}
			if slack -= s.spreadEstimate(brief, from.start, to.start); slack < -sc.blockGain {
				break
			}
			if slack -= s.weekEstimate(brief, from, to.start); slack < 0 {
				break
			}
		}
		rows := s.rowsInTheWay(p, brief)
		for time := to.start; time < to.end() && int(time) < s.times; time++ {
			var crowded int
			tail, crowded = s.queueUsers(rows, time, link{p, forward + backward - way}, tail)
			slack -= float32(crowded) * penalty
		}
		shifted++
		if brief.glued {
			shifted += int(from.length) - 1
		}
		if waiting := tail - head - 1; float32(waiting)*penalty <= slack {
			most = shifted
			if waiting == 0 {
				most += poolPieces
			}
		}
	}
	s.mix.work[sweep] += estimateWork * float64(head)
	return most
}

// rowsInTheWay returns those on which a piece can clash.
func (s *mover) rowsInTheWay(p pieceIndex, brief *pieceBrief) []int32 {
	if brief.staffed {
		return s.withStaff(p, brief)
	}
	return s.brief.lists[brief.clashRows:brief.priced]
}

func (s *mover) withStaff(p pieceIndex, brief *pieceBrief) []int32 {
	rows := append(s.probe.staff[:0], s.brief.lists[brief.clashRows:brief.priced]...)
	for _, r := range s.current.staffOf(s.model, p) {
		if r != noRow {
			rows = append(rows, int32(r))
		}
	}
	s.probe.staff = rows
	return rows
}

// queueUsers queues the blocks that use some rows at a time, to go one way, and counts the
// rows that have several users, which no chain can clear. The piece is one that the chain has reached.
func (s *mover) queueUsers(rows []int32, time xhstt.TimeIndex, arriving link, tail int) (newTail, crowded int) {
	sc, cells := &s.probe, s.cellsAt(time)
	for _, r := range rows {
		used := cells[r]
		owner := used.ownerOr(arriving.piece)
		reached := &sc.reachedBy[sc.blocks[owner].leader]
		sc.queue[tail&63] = link{owner, arriving.way}
		tail += int(bit(*reached != sc.chains))
		crowded += int(bit(used.uses > 1))
		*reached = sc.chains
	}
	return tail, crowded
}

// ownerOr returns the cell's user if it has just one, and else another piece. It does not branch.
func (c cell) ownerOr(other pieceIndex) pieceIndex {
	return other ^ (other^c.owner)&-pieceIndex(bit(c.uses == 1))
}
