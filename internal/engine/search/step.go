package search

// step tries one move at a temperature, or one sweep of them. The Metropolis
// threshold is drawn first, so that building and costing a move can stop early.
func (s *Search) step(temperature float64) {
	s.takeOthersMoves()
	m, draw := &s.move, s.random.next()
	kind := s.mix.wheel[uint8(draw)]
	start := s.startFor(kind, uint16(draw>>8))
	p := start.piece
	m.limit, m.mostGain = temperature*s.random.exponential(), s.Moves.SoftGain*temperature
	s.mix.tried[kind]++
	if s.seating != nil {
		m.retries = int(uint8(draw>>24)) < s.Choices.Retrying
	}
	switch scouts := kind <= exchanging && s.Use.Scouts && !s.focus.narrow && s.canShift(p) && s.current.places[p].timed(); {
	case scouts && kind == sweep:
		s.conclude(kind, s.sweep(p, temperature))
	case scouts:
		s.exchangeFrom(p, temperature)
	default:
		s.steps++
		s.conclude(kind, moveKinds[kind].propose(&s.mover, start) && s.evaluate())
	}
}

// exchangeFrom tries the promising chains between a piece's time and another.
func (s *Search) exchangeFrom(p pieceIndex, temperature float64) {
	m := &s.move
	a, b := s.current.places[p].start, pick(&s.random, s.bundleOf(p).starts[s.current.places[p].length-1])
	s.steps++
	if a == b {
		return
	}
	limit, mostGain := m.limit, m.mostGain
	s.probe.exchangeGain = float32(s.Moves.BlockGain * temperature)
	pieces := len(s.outlook.singles[a]) + len(s.outlook.singles[b])
	s.steps += int64(pieces / 4)
	s.mix.work[exchanging] += screenWork * float64(pieces+4)
	for _, q := range s.scoutExchange(a, b, limit) {
		s.takeOthersMoves()
		from := s.current.places[q]
		if from.length != 1 || from.start != a && from.start != b {
			continue
		}
		c := s.exchangeChain(q, a, b)
		m.limit, m.mostGain = limit, mostGain
		s.conclude(exchanging, s.launch(&c, q) && s.evaluate())
		// The scout does not see pupils, so its other chains may all be parts of this one.
		if s.seating != nil && s.bundleOf(q).sets != nil {
			return
		}
	}
}

// conclude makes a move that is accepted and discards any other, and keeps account of its kind.
func (s *Search) conclude(kind neighbourhood, accepted bool) {
	m := &s.move
	s.mix.work[kind] += m.work()
	s.steps += int64(m.planned / plannedPerStep)
	if !accepted || !s.publish() {
		s.discard()
		return
	}
	switch energy := s.energy(); {
	case energy < 0 && moveKinds[kind].changes == staff && s.penalties.isCalm:
		// A gain far below the temperature is lost again at once.
		share := energy / s.guideSlope
		s.mix.rewards[kind] += min(share*share, 1)
	case energy < 0:
		s.mix.rewards[kind]++
	case energy == 0 && (moveKinds[kind].changes == staff || kind == reseating && len(s.seating.wanting) == 0):
		// Trading one free room for another is nearly always possible, and leads nowhere.
	case energy == 0:
		s.mix.rewards[kind] += s.Moves.FlatReward
	case m.hardEnergy == 0:
		s.uphill.count(energy)
	}
	s.commit()
	s.noteBest()
}

// plannedPerStep is how much of the effort on pupils takes as long as an ordinary move.
const plannedPerStep = 16

// work estimates the effort that has gone into a move.
func (m *move) work() float64 {
	return float64(3 + len(m.edited) + len(m.touched) + m.planned/2)
}
