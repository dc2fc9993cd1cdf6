package search

import (
	"context"
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/base/clique"
)

// Wide bundles can hardly move among all the narrow ones, and least of all while violations that they cannot avoid
// are pressed. Alone, they settle in a moment. So where they have more periods that must lie apart than
// there are times, they are placed first, and the clashes that this leaves are tolerated from then on.

// SettleCore does so if it applies. Where it fails, it leaves the search as it was.
func (s *Search) SettleCore(ctx context.Context, budget Budget) {
	core, least := s.findCore()
	if core == nil {
		return
	}
	alone := s.newEmptySearch(s.random.next())
	defer func() { s.steps += alone.steps }()
	const firstRounds, growth = 150.0, 1.25
	r := alone.newRun(ctx, budget)
	for rounds := firstRounds; !r.placeCore(core, least, rounds); rounds *= growth {
		if r.progress() >= 1 {
			return
		}
	}
	whole := s.firstTimetable()
	for p := range pieceIndex(len(core)) {
		if core[p] {
			whole.copyPiece(s.model, alone.current, p)
		}
	}
	s.jumpTo(whole)
	alone.tolerateViolations()
	s.penalties.tolerated, s.tolerance.floor = alone.penalties.tolerated, alone.total.hard
}

// placeCore makes one attempt from a new timetable, since a core that does not settle soon is mostly stuck.
func (r *run) placeCore(core []bool, least int64, rounds float64) bool {
	wide := r.firstTimetable()
	for p := range wide.places {
		if !core[p] {
			wide.places[p] = unused
		}
	}
	r.jumpTo(wide)
	r.keepAsBest()
	clear(r.penalties.own)
	w := r.mendingUntil(1)
	w.rounds, w.isOver = rounds, func(s *Search) bool { return s.total.hard <= least }
	r.follow(w)
	return w.isOver(r.Search)
}

// exclusiveRows returns those of a bundle's rows on which a clash has a hard cost.
func (m *Model) exclusiveRows(b *bundle) []rowIndex {
	return slices.DeleteFunc(slices.Clone(b.rows), func(r rowIndex) bool { return m.rows[r].clash.hard == 0 })
}

// findCore marks the wider pieces, and those that must lie apart. It returns the least that their clashes cost, or
// nil. One resource with too many lessons needs no core, since that is soon found.
func (s *Search) findCore() (core []bool, least int64) {
	const branches = 2000
	if s.excesses != nil || s.choosing != nil {
		return nil, 0
	}
	var nodes [][]rowIndex
	var owners []pieceIndex
	var widths []int
	for p, at := range s.current.places {
		b := s.bundleOf(pieceIndex(p))
		rows := s.exclusiveRows(b)
		for range at.length {
			nodes, owners = append(nodes, rows), append(owners, pieceIndex(p))
		}
		widths = append(widths, len(b.clashRows))
	}
	found := clique.Above(s.times, nodes, branches)
	if found == nil {
		return nil, 0
	}
	narrow := slices.Sorted(slices.Values(widths))[len(widths)*3/5]
	for p, width := range widths {
		// A bundle that may be cut otherwise cannot lose some of its pieces.
		core = append(core, width > narrow || s.pieces[p].of.reshapable || s.pieces[p].of.glue != noRow)
	}
	cheapest := int64(math.MaxInt32)
	for _, node := range found {
		core[owners[node]] = true
		for _, r := range nodes[node] {
			cheapest = min(cheapest, s.rows[r].clash.hard)
		}
	}
	return core, cheapest * int64(len(found)-s.times)
}
