package search

import (
	"math"
	"math/bits"

	"github.com/bellsat/bellsat/xhstt"
)

// The single periods at two times fall into Kempe chains, which share no resource.
// So one pass over the resources that are busy at just one of the times prices all
// of those chains at once. Its loops are long and have no branches, which makes a
// chain many times cheaper than a sweep's, though it cannot shift a longer meet.

// exchange is the working space for that.
type exchange struct {
	notes  []note // by piece, and beyond for the XOR of several
	queue  []pieceIndex
	chains uint32
	found  []pieceIndex // one piece of each chain that is within the limit
}

// note is what an exchange knows of a piece.
type note struct {
	energy float32 // of shifting it; infinite if it cannot shift
	chain  uint32  // the last to reach it
}

var barred = float32(math.Inf(1))

func (m *Model) newExchange() exchange {
	return exchange{notes: make([]note, 1<<bits.Len(uint(len(m.pieces)))), queue: make([]pieceIndex, len(m.pieces)+1), found: make([]pieceIndex, 0, 64)}
}

// scoutExchange finds the chains between two times whose estimates are within a limit.
func (s *mover) scoutExchange(a, b xhstt.TimeIndex, limit float64) []pieceIndex {
	x := &s.exchange
	for _, time := range [...]xhstt.TimeIndex{a, b} {
		for _, p := range s.outlook.singles[time] {
			x.notes[p].energy = -s.blamed[p]
		}
	}
	s.noteWeeks(a, b)
	x.found = x.found[:0]
	for _, time := range [...]xhstt.TimeIndex{a, b} {
		for _, p := range s.outlook.singles[time] {
			// Any chain within the limit has a piece that is.
			if x.notes[p].energy <= float32(limit)+s.outlook.hopes[p] && s.isChainWithin(p, a, b, float32(limit)) {
				x.found = append(x.found, p)
			}
		}
	}
	return x.found
}

// noteWeeks adds what each row gains from exchanging two times to the note of the piece that it has there.
func (s *mover) noteWeeks(a, b xhstt.TimeIndex) {
	here, there, rows := &s.moments[a], &s.moments[b], len(s.rows)
	firstDay, secondDay := s.outlook.days[int(here.segment)*rows:][:rows], s.outlook.days[int(there.segment)*rows:][:rows]
	firstFlip, secondFlip := entryIndex(1)<<(here.offset&15), entryIndex(1)<<(there.offset&15)
	if here.segment == there.segment {
		firstFlip, secondFlip = firstFlip|secondFlip, 0
	}
	// The rows are listed first, so that the loop below has one end to mispredict.
	list, n := s.outlook.differing, 0
	words := s.outlook.rowWords
	firstBusy, secondBusy := s.outlook.busyAt[int(a)*words:][:words], s.outlook.busyAt[int(b)*words:][:words]
	for w := range firstBusy {
		for differing := firstBusy[w] ^ secondBusy[w]; differing != 0; differing &= differing - 1 {
			list[n] = rowIndex(64*w + bits.TrailingZeros64(differing))
			n++
		}
	}
	firstCells, secondCells := s.cellsAt(a)[:rows], s.cellsAt(b)[:rows]
	entries, notes, outlooks := s.brief.entries, s.exchange.notes, s.outlook.rows[:rows]
	for _, r := range list[:n] {
		first, second := firstDay[r], secondDay[r]
		notes[firstCells[r].owner^secondCells[r].owner].energy += s.rowEstimate(&outlooks[r], entries[first^firstFlip]-entries[first]+entries[second^secondFlip]-entries[second])
	}
}

// isChainWithin follows the chain of a piece, and bars its pieces from all later ones.
func (s *mover) isChainWithin(first pieceIndex, a, b xhstt.TimeIndex, limit float32) bool {
	x := &s.exchange
	x.chains++
	notes, queue, chain := x.notes, x.queue, x.chains
	queue[0], notes[first].chain = first, chain
	energy, hopeless, penalty := float32(0), limit+s.probe.exchangeGain, float32(s.penalties.base)
	spreadsMatter := s.moments[a].word != s.moments[b].word || s.brief.alike[a]>>s.moments[b].bit&1 == 0
	head, tail := 0, 1
	for ; head < tail; head++ {
		p := queue[head]
		brief, from := &s.brief.pieces[p], s.current.places[p].start
		if energy += notes[p].energy; energy > hopeless || !s.brief.allowed[brief.allowed+int32(a+b-from)] {
			energy = barred
			break
		}
		if spreadsMatter {
			if energy += s.spreadEstimate(brief, from, a+b-from); energy > hopeless {
				break
			}
		}
		cells, crowded := s.cellsAt(a+b-from), int32(0)
		for _, r := range s.rowsInTheWay(p, brief) {
			used := cells[r]
			owner := used.ownerOr(p)
			crowded += int32(bit(used.uses > 1))
			queue[tail] = owner
			tail += int(bit(notes[owner].chain != chain))
			notes[owner].chain = chain
		}
		energy += penalty * float32(crowded)
	}
	s.mix.work[exchanging] += linkWork * float64(head+1)
	for _, p := range queue[:tail] {
		notes[p].energy = barred
	}
	return energy <= limit && (tail != 2 || s.brief.pieces[first].twin != s.brief.pieces[queue[1]].twin)
}

// exchangeChain takes a piece from one of two times to the other.
func (s *mover) exchangeChain(p pieceIndex, a, b xhstt.TimeIndex) chain {
	c, shift := chain{most: len(s.pieces), followsPupils: true}, a+b-2*s.current.places[p].start
	c.shift[forward], c.shift[backward] = shift, -shift
	return c
}
