package search

// split proposes to cut a part off a meet, and to chain it to another time.
func (s *mover) split(start origin) bool {
	p := start.piece
	b, at := s.bundleOf(p), s.current.places[p]
	if at.length < 2 {
		return false
	}
	part := b.first
	for s.current.places[part].length > 0 {
		part++
	}
	cut := placement{at.start, 1 + int32(s.random.below(int(at.length)-1))}
	rest := placement{at.start, at.length - cut.length}
	copy(s.move.next.staffOf(s.model, part), s.current.staffOf(s.model, p))
	if !at.timed() || b.fixed {
		s.place(p, rest)
		s.place(part, cut)
		return true
	}
	if s.random.chance(50) {
		cut.start = rest.end()
	} else {
		rest.start = cut.end()
	}
	s.place(p, rest)
	s.edit(part, forward)
	if !s.allows(b, rest) || !s.allows(b, cut) {
		return false
	}
	to := pick(&s.random, b.starts[cut.length-1])
	// Where every cut has a hard cost, mending leaves long meets that are far easier to part first and to move later.
	if b.cutFloor > 0 && s.random.chance(30) {
		to = cut.start
	}
	s.move.next.places[part] = placement{to, cut.length}
	return s.followFrom(cut.start, to)
}
