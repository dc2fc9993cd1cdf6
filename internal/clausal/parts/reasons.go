package parts

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/sat"
)

// standing is what a literal is in the model.
type standing uint8

const (
	untrue standing = iota
	open            // true, for no reason
	fixed           // true, as a choice or because of choices
)

// reason is why a literal is fixed: a long clause's index, the complement of the
// literal that implies it through a binary clause, or chosen.
type reason int32

const chosen reason = math.MinInt32

func impliedBy(lit sat.Lit) reason { return reason(^lit) }

// support is the state of a long clause.
type support struct {
	trues, fixedTrues int32
	openFalses        int32
	sole              sat.Lit // the XOR of its true literals, so the one if there is just one
}

func (s *support) forces() bool { return s.openFalses == 0 && s.trues == 1 }

// reasons is a model with the reasons for its values.
type reasons struct {
	*Graph
	model     clausal.Model
	standings []standing // by literal
	why       []reason   // by variable
	supports  []support  // by long clause
	primary   sat.Var    // those below it are choices whenever they are true
	blocked   []sat.Lit  // false literals that a choice taken back was one reason against
	stack     []sat.Lit
	work      int64
}

// newReasons finds the reasons twice. The first time shows which variables are primary.
func (g *Graph) newReasons(model clausal.Model) reasons {
	trial := g.reasonsWith(model, 0)
	return g.reasonsWith(model, trial.countPrimary())
}

// countPrimary returns the end of the first variables, among which a fair share of the true ones are choices.
func (r *reasons) countPrimary() (end sat.Var) {
	const choiceWeight = 2
	lead, greatest := 0, 0
	for v := range sat.Var(len(r.model)) {
		switch {
		case r.standings[v.Lit()] != fixed:
		case r.why[v] == chosen:
			lead += choiceWeight
		default:
			lead--
		}
		if lead > greatest {
			greatest, end = lead, v+1
		}
	}
	return end
}

func (g *Graph) reasonsWith(model clausal.Model, primary sat.Var) reasons {
	r := reasons{
		primary: primary,
		Graph:   g, model: slices.Clone(model), standings: make([]standing, 2*len(model)),
		why: make([]reason, len(model)), supports: make([]support, g.long.Len()),
	}
	for v := range sat.Var(len(model)) {
		r.standings[model.Lit(v)] = open
	}
	for c := range g.long.Len() {
		for _, lit := range g.long.Of(c) {
			if s := &r.supports[c]; model.Holds(lit) {
				s.trues, s.sole = s.trues+1, s.sole^lit
			} else {
				s.openFalses++
			}
		}
	}
	for c := range r.supports {
		if s := &r.supports[c]; s.forces() && r.standings[s.sole] == open {
			r.fix(s.sole, reason(c))
		}
	}
	all := make([]sat.Var, len(model))
	for v := range all {
		all[v] = sat.Var(v)
	}
	r.choose(all)
	r.work += int64(g.formula.Hard.Items())
	return r
}

func (r *reasons) isFixed(v sat.Var) bool {
	return r.standings[v.Lit()]|r.standings[v.Lit().Not()] == fixed
}

// choose gives reasons to some open variables, which must be in order. The primary ones
// come all at once: if one were derived from others, it would be lost with any of them.
func (r *reasons) choose(vars []sat.Var) {
	queue := r.stack[:0]
	for _, v := range vars {
		if v < r.primary && r.standings[v.Lit()] == open {
			r.standings[v.Lit()], r.why[v], queue = fixed, chosen, append(queue, v.Lit())
		}
	}
	r.propagate(queue)
	for _, v := range vars {
		r.chooseIfNeeded(v)
	}
}

// chooseIfNeeded makes a choice of a true variable that some clause rests on. Encoders
// number the variables that matter first and make a true one say much, so in the order
// of their numbers the choices are few, and are those that a person would name.
func (r *reasons) chooseIfNeeded(v sat.Var) {
	lit := v.Lit()
	if r.standings[lit] != open {
		return
	}
	if len(r.inSoft.Of(lit)) > 0 ||
		slices.ContainsFunc(r.inLong.Of(lit), func(c clausal.ClauseIndex) bool { return r.supports[c].trues == 1 }) ||
		slices.ContainsFunc(r.implied.Of(lit.Not()), func(other sat.Lit) bool { return r.standings[other] == untrue }) {
		r.fix(lit, chosen)
	}
}

// fix fixes an open literal, and all that follows from it.
func (r *reasons) fix(lit sat.Lit, why reason) {
	r.standings[lit], r.why[lit.Var()] = fixed, why
	r.propagate(append(r.stack[:0], lit))
}

func (r *reasons) propagate(queue []sat.Lit) {
	for i := 0; i < len(queue); i++ {
		lit := queue[i]
		implied, satisfied, weakened := r.implied.Of(lit), r.inLong.Of(lit), r.inLong.Of(lit.Not())
		r.work += int64(4 + len(implied) + len(satisfied) + len(weakened))
		for _, other := range implied {
			if r.standings[other] == open {
				r.standings[other], r.why[other.Var()], queue = fixed, impliedBy(lit), append(queue, other)
			}
		}
		for _, c := range satisfied {
			r.supports[c].fixedTrues++
		}
		for _, c := range weakened {
			s := &r.supports[c]
			s.openFalses--
			if s.forces() && r.standings[s.sole] == open {
				r.standings[s.sole], r.why[s.sole.Var()], queue = fixed, reason(c), append(queue, s.sole)
			}
		}
	}
	r.stack = queue
}

// retract opens a choice and all that was derived from it, and appends those
// literals. Then it fixes again the ones that have another reason.
//
// This is "delete and rederive", of Gupta, Mumick and Subrahmanian, "Maintaining
// Views Incrementally" (1993).
func (r *reasons) retract(choice sat.Lit, cone []sat.Lit) []sat.Lit {
	first := len(cone)
	r.standings[choice], cone = open, append(cone, choice)
	for i := first; i < len(cone); i++ {
		lit := cone[i]
		implied, satisfied, weakened := r.implied.Of(lit), r.inLong.Of(lit), r.inLong.Of(lit.Not())
		r.work += int64(4 + len(implied) + len(satisfied) + len(weakened))
		for _, other := range implied {
			if r.why[other.Var()] == impliedBy(lit) && r.standings[other] == fixed {
				cone = r.lose(other, cone)
			}
		}
		for _, c := range satisfied {
			r.supports[c].fixedTrues--
		}
		for _, c := range weakened {
			s := &r.supports[c]
			if s.forces() && r.why[s.sole.Var()] == reason(c) && r.standings[s.sole] == fixed {
				cone = r.lose(s.sole, cone)
			}
			s.openFalses++
		}
	}
	for _, lit := range cone[first:] {
		r.rederive(lit)
	}
	return cone
}

// lose opens a literal whose reason has gone, unless binary clauses lead to it from
// another choice. That spares opening all that follows from it, only to fix it again.
func (r *reasons) lose(lit sat.Lit, cone []sat.Lit) []sat.Lit {
	r.standings[lit] = open
	others := r.implied.Of(lit.Not())
	r.work += int64(len(others))
	for _, other := range others {
		if r.standings[other.Not()] == fixed && r.comesFromChoice(other.Not()) {
			r.standings[lit], r.why[lit.Var()] = fixed, impliedBy(other.Not())
			r.noteBlocked(lit)
			return cone
		}
	}
	return append(cone, lit)
}

func (r *reasons) noteBlocked(lit sat.Lit) {
	if lit.Negated() && (lit.Var() < r.primary || r.primary == 0) {
		r.blocked = append(r.blocked, lit.Not())
	}
}

func (r *reasons) comesFromChoice(lit sat.Lit) bool {
	for r.standings[lit] == fixed {
		why := r.why[lit.Var()]
		if why == chosen || why >= 0 {
			return why == chosen
		}
		lit = sat.Lit(^why)
	}
	return false
}

// rederive fixes a literal if the fixed ones imply it.
func (r *reasons) rederive(lit sat.Lit) {
	if r.standings[lit] != open {
		return
	}
	others, clauses := r.implied.Of(lit.Not()), r.inLong.Of(lit)
	r.work += int64(len(others) + len(clauses))
	for _, other := range others {
		if r.standings[other.Not()] == fixed {
			r.fix(lit, impliedBy(other.Not()))
			return
		}
	}
	for _, c := range clauses {
		if r.supports[c].forces() {
			r.fix(lit, reason(c))
			return
		}
	}
}

// flip changes the value of an open variable.
func (r *reasons) flip(v sat.Var) {
	was := r.model.Lit(v)
	r.model[v], r.standings[was], r.standings[was.Not()] = !r.model[v], untrue, open
	for _, c := range r.inLong.Of(was) {
		s := &r.supports[c]
		s.trues, s.openFalses, s.sole = s.trues-1, s.openFalses+1, s.sole^was
	}
	for _, c := range r.inLong.Of(was.Not()) {
		s := &r.supports[c]
		s.trues, s.openFalses, s.sole = s.trues+1, s.openFalses-1, s.sole^was.Not()
	}
}
