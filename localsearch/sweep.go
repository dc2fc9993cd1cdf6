package localsearch

import "github.com/bellsat/bellsat/xhstt"

// When a timetable is cool, not one chain in a hundred is accepted. A sweep
// finds those few cheaply: a scout follows each chain on the outlook, adding up
// estimates, and gives up as soon as the sum passes the limit. A chain whose
// gains come late is lost that way, but is found from its other end.

const (
	sweptTimes   = 32
	longestScout = 48 // blocks
	// What the rest of a chain may gain, in temperatures: between two blocks, and within one.
	chainHope = 1.3
	blockHope = 8
	// A chain that closes may shift this many more pieces, to make room in pools.
	poolAllowance = 8
	// What the mix is charged for a block, and for a move that is built, against other moves.
	scoutWork = 0.18
	builtWork = 0.5
)

// scout is the working space for following chains.
type scout struct {
	blocks     []block // by piece
	queue      [longestScout]link
	reachedBy  []int64 // by a block's leader: the last chain to reach it
	chains     int64
	hope, last float64 // chainHope and blockHope, as energy
}

type link struct {
	piece pieceIndex
	way   side
}

// sweep tries chains that take a piece to one time after another, until one is
// within the move's limit. Each time counts as a step.
func (s *Search) sweep(p pieceIndex, temperature float64) bool {
	m, from := &s.move, s.current.places[p]
	c := s.randomChain(0, s.random.chance(50))
	s.scout.blocks, s.scout.hope, s.scout.last = s.blocksOf(&c), chainHope*temperature, blockHope*temperature
	moved, starts := s.scout.blocks[p].placement, s.bundleOf(p).starts[from.length-1]
	limit, relief := m.limit, m.relief
	next := s.random.below(len(starts))
	for range min(len(starts), sweptTimes) {
		s.steps++
		if next++; next == len(starts) {
			next = 0
		}
		if starts[next] == from.start {
			continue
		}
		s.aim(&c, moved, from.start, starts[next])
		if c.most = s.scoutChain(&c, p, limit); c.most == 0 {
			continue
		}
		// The later a team's moves are made up, the less likely is another before this one.
		if s.catchUp(); s.scout.blocks[p].placement != moved || s.current.places[p] != from {
			return false
		}
		m.limit, m.relief = limit, relief
		if s.launch(&c, p) && s.evaluate() {
			return true
		}
		s.mix.work[sweep] += builtWork * m.work()
		s.discard()
	}
	return false
}

// scoutChain returns how many pieces of a chain are worth shifting, or 0. That
// is the whole chain, or the longest start of it that can afford what it leaves in its way.
func (s *Search) scoutChain(c *chain, first pieceIndex, limit float64) (most int) {
	sc, penalty := &s.scout, s.penalties.base
	sc.chains++
	sc.queue[0], sc.reachedBy[sc.blocks[first].leader] = link{first, forward}, sc.chains
	slack, shifted := limit+sc.hope, 0
	for head, tail := 0, 1; head < tail && tail < longestScout; head++ {
		s.mix.work[sweep] += scoutWork
		p, way := sc.queue[head].piece, sc.queue[head].way
		b, from := s.bundleOf(p), sc.blocks[p].placement
		to := placement{from.start + c.shift[way], from.length}
		slack += float64(s.focus.blame[p])
		if !s.allowsBlock(b, to) {
			if slack -= penalty; slack < 0 || head == 0 {
				break
			}
			continue
		}
		if slack -= s.spreadEstimate(b, from.start, to.start); slack < -sc.last {
			break
		}
		if slack -= s.weekEstimate(b, from, to.start, slack+sc.last); slack < 0 {
			break
		}
		for time := to.start; time < to.end(); time++ {
			var crowded, staffCrowded int
			tail, crowded = s.queueUsers(b.witnesses, time, forward+backward-way, tail)
			if len(b.tasks) > 0 {
				tail, staffCrowded = s.queueUsers(s.current.staffOf(s.model, p), time, forward+backward-way, tail)
			}
			slack -= float64(crowded+staffCrowded) * penalty
		}
		if shifted++; b.glue != noRow {
			shifted += int(from.length) - 1
		}
		if waiting := tail - head - 1; float64(waiting)*penalty <= slack {
			if most = shifted; waiting == 0 {
				most += poolAllowance
			}
		}
	}
	return most
}

func (s *Search) allowsBlock(b *bundle, at placement) bool {
	if b.glue == noRow {
		return s.allows(b, at)
	}
	return s.allows(b, placement{at.start, 1}) && s.allows(b, placement{at.end() - 1, 1})
}

// queueUsers queues the blocks that use some rows at a time, and counts the rows
// that have several users, which no chain can clear.
func (s *Search) queueUsers(rows []rowIndex, time xhstt.TimeIndex, way side, tail int) (newTail, crowded int) {
	sc, cells := &s.scout, s.cellsAt(time)
	for _, r := range rows {
		switch {
		case r == noRow || cells[r].uses == 0:
		case cells[r].uses > 1:
			crowded++
		default:
			owner := cells[r].owner
			if reached := &sc.reachedBy[sc.blocks[owner].leader]; *reached != sc.chains && tail < longestScout {
				*reached, sc.queue[tail] = sc.chains, link{owner, way}
				tail++
			}
		}
	}
	return tail, crowded
}
