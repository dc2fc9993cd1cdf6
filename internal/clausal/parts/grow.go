package parts

import (
	"math/rand/v2"

	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/sat"
)

// Growth is a way to grow a part from a broken soft clause.
type Growth struct {
	// Samples is how many blocked literals are drawn, to unblock the one with the
	// fewest choices against it. At 0, the part grows through any clauses.
	Samples int
	// Recent, if positive, draws only from so many of the latest blocked literals.
	Recent int
	// Seeds is the most choices behind the soft clause that are taken back first.
	Seeds int
}

// Cut frees a part of about so many variables. It is valid until the next call.
func (w *Walk) Cut(growth Growth, size int) *Part {
	w.free.Clear()
	w.choices, w.blocked = w.choices[:0], w.blocked[:0]
	w.seed(growth.Seeds)
	for failures := 0; len(w.free.Members) < size && failures < 100; {
		before := len(w.free.Members)
		w.unblock(w.next(growth), 4)
		if len(w.free.Members) == before {
			failures++
		}
	}
	w.addLoose(2 * size)
	w.free.Sort()
	return w.extract()
}

func pick[Item any](random *rand.Rand, items []Item) Item {
	return items[random.IntN(len(items))]
}

// seed takes back choices behind a broken soft clause, the heaviest of up to 17.
func (w *Walk) seed(tries int) {
	if len(w.broken.Members) == 0 {
		return
	}
	c := pick(w.random, w.broken.Members)
	for range 1 << w.random.IntN(6) / 2 {
		if other := pick(w.random, w.broken.Members); w.formula.Weights[other] > w.formula.Weights[c] {
			c = other
		}
	}
	if clause := w.formula.Soft.Of(c); len(clause) > 0 {
		w.unblock(pick(w.random, clause).Var(), tries)
	}
}

func (w *Walk) next(growth Growth) sat.Var {
	best, fewest := sat.Var(-1), 0
	for sampled := 0; sampled < growth.Samples && len(w.blocked) > 0; {
		among := len(w.blocked)
		if growth.Recent > 0 {
			among = min(among, growth.Recent)
		}
		at := len(w.blocked) - 1 - w.random.IntN(among)
		lit := w.blocked[at]
		if !w.isFixed(lit.Var()) {
			w.blocked[at] = w.blocked[len(w.blocked)-1]
			w.blocked = w.blocked[:len(w.blocked)-1]
			continue
		}
		sampled++
		if count := w.choicesAgainst(lit); best < 0 || count < fewest {
			best, fewest = lit.Var(), count
		}
	}
	if best < 0 {
		return w.neighbour()
	}
	return best
}

// choicesAgainst counts the choices that binary clauses set against a false literal. With
// none, long clauses block it, and those mostly take several choices to open.
func (w *Walk) choicesAgainst(lit sat.Lit) (count int) {
	const mostSeen, unknown = 32, 3
	w.seen.Clear()
	w.seen.Add(lit.Var())
	for i := 0; i < len(w.seen.Members) && i < mostSeen; i++ {
		v := w.seen.Members[i]
		if w.why[v] == chosen && w.standings[v.Lit()] == fixed {
			count++
			continue
		}
		implied := w.implied.Of(w.model.Lit(v).Not())
		w.work += int64(len(implied))
		for _, other := range implied {
			if w.standings[other] == untrue {
				w.seen.Add(other.Var())
			}
		}
	}
	if count == 0 {
		return unknown
	}
	return count
}

// neighbour returns a variable that shares a clause with a free one, or else any.
func (w *Walk) neighbour() sat.Var {
	if len(w.free.Members) == 0 {
		return sat.Var(w.random.IntN(len(w.model)))
	}
	lit := pick(w.random, w.free.Members).Lit() | sat.Lit(w.random.IntN(2))
	implied, long, soft := w.implied.Of(lit.Not()), w.inLong.Of(lit), w.inSoft.Of(lit)
	switch at := w.random.IntN(max(len(implied)+len(long)+len(soft), 1)); {
	case at < len(implied):
		return implied[at].Var()
	case at < len(implied)+len(long):
		return pick(w.random, w.long.Of(long[at-len(implied)])).Var()
	case len(soft) > 0:
		return pick(w.random, w.formula.Soft.Of(soft[at-len(implied)-len(long)])).Var()
	}
	return lit.Var()
}

// unblock takes back choices behind a variable until it is free, so many at most.
func (w *Walk) unblock(v sat.Var, tries int) {
	for ; tries > 0 && w.isFixed(v); tries-- {
		if choice, found := w.choiceBehind(v); found {
			w.takeBack(choice)
		}
	}
	if !w.isFixed(v) {
		w.free.Add(v)
	}
}

// choiceBehind follows a fixed variable's reasons back at random.
func (w *Walk) choiceBehind(v sat.Var) (choice sat.Lit, found bool) {
	for {
		w.work++
		switch why := w.why[v]; {
		case why == chosen:
			return v.Lit(), true
		case why < 0:
			v = sat.Lit(^why).Var()
		default:
			clause := w.long.Of(clausal.ClauseIndex(why))
			if len(clause) == 1 {
				return 0, false
			}
			if other := pick(w.random, clause[1:]).Var(); other != v {
				v = other
			} else {
				v = clause[0].Var()
			}
		}
	}
}

func (w *Walk) takeBack(choice sat.Lit) {
	w.cone = w.retract(choice, w.cone[:0])
	w.choices = append(w.choices, choice)
	for _, lit := range w.cone {
		if w.standings[lit] == open {
			w.free.Add(lit.Var())
		} else {
			w.noteBlocked(lit)
		}
	}
}

// addLoose adds the open variables that share an open clause with the part, up to a size.
func (w *Walk) addLoose(most int) {
	add := func(clause []sat.Lit) {
		w.work += int64(len(clause))
		for _, lit := range clause {
			if !w.isFixed(lit.Var()) {
				w.free.Add(lit.Var())
			}
		}
	}
	w.takenLong.Clear()
	for i := 0; i < len(w.free.Members) && len(w.free.Members) < most; i++ {
		for lit := w.free.Members[i].Lit(); lit.Var() == w.free.Members[i]; lit++ {
			add(w.implied.Of(lit))
			for _, c := range w.inLong.Of(lit) {
				if w.supports[c].fixedTrues == 0 && !w.takenLong.Has(c) {
					w.takenLong.Add(c)
					add(w.long.Of(c))
				}
			}
		}
	}
}
