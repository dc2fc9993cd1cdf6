package search

// The last few soft violations have little chance to meet their remedies, since a temperature at which they move
// also makes new ones. So while few points have a soft cost, those weigh ever more, as hard ones do.

func (s *Search) resetSoftWeights() {
	p := &s.penalties
	p.stressed = p.stressed[:0]
	for at := range p.weights {
		p.weights[at].soft = float32(p.softWeight)
	}
}

func (s *Search) adaptStress() {
	const fewPoints, fewUntil = 4, 0.92
	p, tuned := &s.penalties, &s.Stress
	pace, costly := p.pace*float64(s.team.size), s.focus.points
	over := p.cooled > tuned.Until && len(costly) > fewPoints || p.cooled > fewUntil
	fall := s.Penalties.Fall
	if over {
		fall = tuned.Rise / 2
	}
	kept := p.stressed[:0]
	for _, at := range p.stressed {
		if w := &p.weights[at].soft; s.costs[at].soft == 0 || over {
			if *w *= float32(1 - fall*pace); *w <= 1 {
				*w = 1
				continue
			}
		}
		kept = append(kept, at)
	}
	p.stressed = kept
	if over || !s.Use.Stress || !p.isCooling() || s.comparisons != nil || s.locked != nil || len(costly) > tuned.Points {
		return
	}
	for _, at := range costly {
		w := &p.weights[at].soft
		if *w == 1 {
			p.stressed = append(p.stressed, at)
		}
		*w = min(*w*float32(1+tuned.Rise*pace), float32(tuned.Most))
	}
}
