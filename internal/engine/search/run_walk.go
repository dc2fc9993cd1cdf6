package search

import "math"

// walk is all that tells one way through the timetables from another.
type walk struct {
	policy   policy
	schedule schedule
	// It has so many rounds on one thread. Without a number, it lasts until a fraction of the budget.
	rounds, until float64
	isAlone       bool               // it keeps to one thread even then
	isOver        func(*Search) bool // may end it early
}

// schedule sets the base penalty for a round at some fraction of a walk, and returns the temperature.
type schedule func(s *Search, fraction float64) (temperature float64)

// ramp goes from one value to another in equal ratios.
type ramp struct{ from, to float64 }

func constant(value float64) ramp {
	return ramp{value, value}
}

func (r ramp) at(fraction float64) float64 {
	if r.from == r.to {
		return r.from
	}
	return r.from * math.Pow(r.to/r.from, fraction)
}

// fixed is a schedule that does not depend on how the walk fares. The base is in temperatures.
func fixed(heat, base ramp) schedule {
	return func(s *Search, fraction float64) float64 {
		temperature := heat.at(fraction)
		s.penalties.base = base.at(fraction) * temperature
		return temperature
	}
}

// follow makes a walk from the current timetable.
func (r *run) follow(w walk) {
	r.resetPenalties(w.policy)
	r.isOver = w.isOver
	defer func() { r.isOver = nil }()
	round := func(walker *run, fraction float64) {
		temperature := w.schedule(walker.Search, fraction)
		walker.adaptPenalties(temperature)
		walker.round(temperature)
	}
	switch {
	case w.rounds > 0:
		for made := 0.0; made < w.rounds && r.progress() < 1; made++ {
			round(r, made/w.rounds)
		}
	case w.isAlone:
		from := r.progress()
		for spent := from; spent < w.until; spent = r.progress() {
			round(r, (spent-from)/(w.until-from))
		}
	default:
		r.race(w.until, round)
	}
}
