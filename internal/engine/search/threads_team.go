package search

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"
)

// Nearly all moves are rejected, and a rejected move changes nothing. So several
// threads can look for the next move of one walk, each on a copy of its own, and
// pass on only those that they accept. On a large school, one walk that is
// faster does better than a choice among several.

// logLength is how far a member can fall behind before it copies everything.
const logLength = 1 << 12

// cacheLine keeps apart what different threads write.
type cacheLine [128]byte

// sharedWalk is the walk that the members of a team share.
type sharedWalk struct {
	mutex     sync.Mutex
	edits     atomic.Int64 // so far
	timetable timetable
	_         cacheLine
	log       [logLength]pieceIndex // the pieces of the latest edits, in a ring

	// What the leader sets for all, as the bits of floats.
	temperature, base, cooled, pace atomic.Uint64
	over                            atomic.Bool
}

// membership is a search's place in a team.
type membership struct {
	sharedWalk *sharedWalk // nil while the search is alone
	helpers    []*Search   // of a leader
	size       int
	known      int64 // the edits that its timetable includes

	// A move that is set aside while the search catches up.
	pieces        []pieceIndex
	before, after timetable
}

// inTeam is together, but in a repeatable run the leader makes the moves of all members, one after another.
func (r *run) inTeam(threads int, lead func()) {
	if !r.isRepeatable() {
		r.together(threads, lead)
		return
	}
	r.team.size = threads
	lead()
	r.team.size = 1
}

// together runs the leader's work, while helpers make moves on the same walk.
func (s *Search) together(threads int, lead func()) {
	t := &s.team
	if threads <= 1 {
		lead()
		return
	}
	for len(t.helpers) < threads-1 {
		t.helpers = append(t.helpers, s.Fork())
	}
	l, helpers := &sharedWalk{timetable: s.newTimetable()}, t.helpers[:threads-1]
	l.timetable.copyFrom(s.current)
	s.join(l, threads)
	s.direct(0)
	var running sync.WaitGroup
	for _, helper := range helpers {
		helper.continueFrom(s)
		helper.keepAsBest()
		helper.join(l, threads)
		running.Go(helper.help)
	}
	lead()
	l.over.Store(true)
	running.Wait()
	s.takeOthersMoves()
	t.sharedWalk, t.size = nil, 1
	for _, helper := range helpers {
		s.takeBest(helper)
	}
}

func (s *Search) join(l *sharedWalk, size int) {
	t := &s.team
	t.sharedWalk, t.size, t.known = l, size, 0
	s.catchUp = s.takeOthersMoves
	t.before, t.after = s.newTimetable(), s.newTimetable()
}

// direct tells the helpers, if there are any, the temperature, the base penalty and how far the cooling has come.
func (s *Search) direct(temperature float64) {
	if l := s.team.sharedWalk; l != nil {
		l.temperature.Store(math.Float64bits(temperature))
		l.base.Store(math.Float64bits(s.penalties.base))
		l.pace.Store(math.Float64bits(s.penalties.pace))
		l.cooled.Store(math.Float64bits(s.penalties.cooled))
	}
}

func (s *Search) help() {
	for l := s.team.sharedWalk; !l.over.Load(); {
		temperature := math.Float64frombits(l.temperature.Load())
		s.penalties.base, s.penalties.cooled = math.Float64frombits(l.base.Load()), math.Float64frombits(l.cooled.Load())
		s.penalties.pace = math.Float64frombits(l.pace.Load())
		s.adaptPenalties(temperature)
		s.makeMoves(temperature, s.roundLength())
	}
}

// takeOthersMoves makes the moves of the other members, all as one.
func (s *Search) takeOthersMoves() {
	t, l := &s.team, s.team.sharedWalk
	if l == nil || l.edits.Load() == t.known {
		return
	}
	take := func(p pieceIndex) {
		s.edit(p, aside)
		s.move.next.copyPiece(s.model, l.timetable, p)
	}
	l.mutex.Lock()
	edits := l.edits.Load()
	if edits-t.known > logLength {
		for p := range pieceIndex(len(s.pieces)) {
			take(p)
		}
	} else {
		for edit := t.known; edit < edits; edit++ {
			take(l.log[edit%logLength])
		}
	}
	l.mutex.Unlock()
	t.known = edits
	s.markShapes()
	s.force()
	s.noteBest()
}

// publish passes an accepted move on. If another member was quicker, the move is
// costed again after that one's, and publish reports false if it is no longer acceptable.
func (s *Search) publish() bool {
	for s.team.sharedWalk != nil && !s.record() {
		if !s.rebase() {
			return false
		}
	}
	return true
}

func (s *Search) record() bool {
	t, l := &s.team, s.team.sharedWalk
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.edits.Load() != t.known {
		return false
	}
	for _, p := range s.move.edited {
		l.log[t.known%logLength] = p
		l.timetable.copyPiece(s.model, s.move.next, p)
		t.known++
	}
	l.edits.Store(t.known)
	return true
}

func (s *Search) rebase() bool {
	t, m := &s.team, &s.move
	limit, mostGain := m.limit, m.mostGain
	t.pieces = append(t.pieces[:0], m.edited...)
	for _, p := range t.pieces {
		t.before.copyPiece(s.model, s.current, p)
		t.after.copyPiece(s.model, m.next, p)
	}
	s.discard()
	s.takeOthersMoves()
	for _, p := range t.pieces {
		if s.current.places[p] != t.before.places[p] || !slices.Equal(s.current.staffOf(s.model, p), t.before.staffOf(s.model, p)) {
			return false
		}
		s.edit(p, aside)
		m.next.copyPiece(s.model, t.after, p)
	}
	m.limit, m.mostGain = limit, mostGain
	return s.evaluate()
}
