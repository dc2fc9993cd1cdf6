package npspec

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// relation is a set of tuples.
type relation struct {
	tuples  []tuple
	has     map[string]bool
	byFirst map[value][]tuple
}

func (r *relation) add(t tuple) {
	if key := t.key(); !r.has[key] {
		r.has[key], r.tuples = true, append(r.tuples, t)
		if len(t) > 0 {
			r.byFirst[t[0]] = append(r.byFirst[t[0]], t)
		}
	}
}

func relationOf(tuples []tuple) *relation {
	r := &relation{has: map[string]bool{}, byFirst: map[value][]tuple{}}
	for _, t := range tuples {
		r.add(t)
	}
	return r
}

// world is the plain interpreter: it works out every predicate for given guesses, and knows nothing of the formula.
type world struct {
	*Program
	relations map[*predicate]*relation
	// outer has what the database settles, and for the other predicates all that can hold. It is its own outer.
	outer *world
}

func newWorld(p *Program) *world {
	w := &world{Program: p, relations: map[*predicate]*relation{}}
	w.outer = w
	return w
}

// interpret checks some guesses.
func (w *world) interpret(guesses map[*predicate][]tuple) (solution model.Solution, err error) {
	var at syntax.Place
	defer syntax.Catch(&err, &at)
	inner := &world{w.Program, map[*predicate]*relation{}, w}
	for _, p := range w.guessed {
		if !p.guess.allows(guesses[p]) {
			syntax.Fail(p.at, "%s is not in its search space", p.name)
		}
		inner.relations[p] = relationOf(guesses[p])
		var plain, asJSON []string
		for _, t := range guesses[p] {
			a, b := w.written(t)
			plain, asJSON = append(plain, a), append(asJSON, b)
		}
		solution.Values = append(solution.Values, model.Value{
			Name: p.name, JSON: []byte("[" + strings.Join(asJSON, ", ") + "]"), Line: strings.Join(append([]string{p.name + ":"}, plain...), " "),
		})
	}
	for _, r := range w.fail.rules {
		at = r.at
		inner.satisfy(r.body, make([]value, r.variables), make([]bool, r.variables), func([]value) { syntax.Fail(r.at, "this rule fails") })
	}
	return solution, nil
}

func (g *guess) allows(tuples []tuple) bool {
	domain, elements, numbers := relationOf(g.domain), relationOf(nil), map[value]bool{}
	for _, t := range tuples {
		if g.space != subset {
			number := t[len(t)-1]
			if number < g.least || number > g.most {
				return false
			}
			t, numbers[number] = t[:len(t)-1], true
		}
		if elements.add(t); !domain.has[t.key()] {
			return false
		}
	}
	return g.space == subset || len(tuples) == len(g.domain) && len(elements.tuples) == len(tuples) && (g.space == function || len(numbers) == len(tuples))
}

func (w *world) extension(p *predicate) *relation {
	switch {
	case w.relations[p] != nil:
	case !p.isOpen && w != w.outer:
		return w.outer.extension(p)
	case p.guess != nil:
		w.relations[p] = relationOf(p.guess.atoms())
	default:
		for _, member := range p.together {
			w.relations[member] = relationOf(member.facts)
		}
		for w.applyRules(p.together) && p.isRecursive {
			continue
		}
	}
	return w.relations[p]
}

func (w *world) applyRules(predicates []*predicate) (grown bool) {
	for _, p := range predicates {
		before := len(w.relations[p].tuples)
		for _, r := range p.rules {
			w.satisfy(r.body, make([]value, r.variables), make([]bool, r.variables), func(bindings []value) {
				if head := make(tuple, len(r.head)); evaluate(r.head, bindings, head) {
					w.relations[p].add(head)
				}
			})
		}
		grown = grown || len(w.relations[p].tuples) > before
	}
	return grown
}

// readiest returns a literal that can be tested, or else the atom of which most is known.
func readiest(body []*literal, isBound []bool) (best int) {
	most := -1
	for i, l := range body {
		if v, _ := l.assigns(isBound); v != noVariable || l.isSettled(isBound) {
			return i
		}
		known := 0
		for _, arg := range l.args {
			if arg.isSettled(isBound) {
				known++
			}
		}
		if (l.test == holds || l.test == ranges) && known > most {
			best, most = i, known
		}
	}
	return best
}

// satisfy visits each way to bind the other variables that makes all of a body true.
func (w *world) satisfy(body []*literal, bindings []value, isBound []bool, visit func([]value)) {
	if len(body) == 0 {
		visit(bindings)
		return
	}
	at := readiest(body, isBound)
	l, rest := body[at], slices.Concat(body[:at], body[at+1:])
	switch variable, from := l.assigns(isBound); {
	case from != nil:
		if v, exists := from.in(bindings); exists {
			bindings[variable], isBound[variable] = v, true
			w.satisfy(rest, bindings, isBound, visit)
			isBound[variable] = false
		}
	case l.test == compares:
		if w.compare(l, bindings) {
			w.satisfy(rest, bindings, isBound, visit)
		}
	case l.test == fails:
		if w.isAbsent(l, bindings) {
			w.satisfy(rest, bindings, isBound, visit)
		}
	default:
		now := slices.Clone(isBound)
		for t := range w.candidates(l, bindings, isBound) {
			if copy(now, isBound); unify(l.args, t, bindings, now) {
				w.satisfy(rest, bindings, now, visit)
			}
		}
	}
}

func (w *world) candidates(l *literal, bindings []value, isBound []bool) func(func(tuple) bool) {
	if l.test == ranges {
		values := relationOf(nil)
		for _, t := range w.outer.extension(l.predicate).tuples {
			values.add(t[l.column : l.column+1])
		}
		return slices.Values(values.tuples)
	}
	r := w.extension(l.predicate)
	if len(l.args) > 0 && l.args[0].isSettled(isBound) {
		first, _ := l.args[0].in(bindings)
		return slices.Values(r.byFirst[first])
	}
	return func(yield func(tuple) bool) {
		for i := 0; i < len(r.tuples) && yield(r.tuples[i]); i++ { // a recursion adds to them meanwhile
			continue
		}
	}
}

func unify(args []*term, t tuple, bindings []value, isBound []bool) bool {
	for i, arg := range args {
		if !arg.isSettled(isBound) {
			bindings[arg.variable], isBound[arg.variable] = t[i], true
		} else if v, _ := arg.in(bindings); v != t[i] {
			return false
		}
	}
	return true
}

func (w *world) isAbsent(l *literal, bindings []value) bool {
	wanted := make(tuple, len(l.args))
	switch {
	case !evaluate(l.args, bindings, wanted):
		return false
	case w == w.outer && l.predicate.isOpen: // some guess may leave it out
		return true
	case !slices.Contains(l.args, nil):
		return !w.extension(l.predicate).has[wanted.key()]
	}
	return !slices.ContainsFunc(w.extension(l.predicate).tuples, func(t tuple) bool {
		for i, arg := range l.args {
			if arg != nil && t[i] != wanted[i] {
				return false
			}
		}
		return true
	})
}
