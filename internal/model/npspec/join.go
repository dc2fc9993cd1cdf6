package npspec

import (
	"slices"

	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/sat"
)

// joining finds the ways in which a rule's body can hold. It is a chain of steps, each of which calls the next for every match.
type joining struct {
	*grounding
	bindings []value
	body     []sat.Lit
	isBound  []bool // while the steps are planned
	// prunes drops a body as soon as it is known to fail. An open predicate keeps such atoms, since a variable may range over them.
	prunes bool
}

// step makes one link of the chain, given the rest.
type step func(next func()) func()

func (g *grounding) join(r *rule, prunes bool, visit func(bindings []value, body []sat.Lit)) {
	j := &joining{grounding: g, bindings: make([]value, r.variables), isBound: make([]bool, r.variables), prunes: prunes}
	var steps []step
	for waiting := slices.Clone(r.body); len(waiting) > 0; {
		at := j.cheapest(waiting)
		steps, waiting = append(steps, j.plan(waiting[at])), slices.Delete(waiting, at, at+1)
	}
	chain := func() { visit(j.bindings, j.body) }
	for _, s := range slices.Backward(steps) {
		chain = s(chain)
	}
	g.at = r.at
	chain()
}

func (j *joining) settledIn(l *literal) (settled columns) {
	for column, arg := range l.args {
		if arg != nil && arg.isSettled(j.isBound) {
			settled |= 1 << column
		}
	}
	return settled
}

// cheapest takes a test as soon as it can be made, and otherwise the atom with the fewest matches on average.
func (j *joining) cheapest(waiting []*literal) (best int) {
	best, fewest := -1, 0.0
	for i, l := range waiting {
		if v, _ := l.assigns(j.isBound); v != noVariable || l.isSettled(j.isBound) {
			return i
		}
		if l.test == holds || l.test == ranges {
			t := j.source(l)
			if matches := float64(len(t.atoms)) / float64(max(len(t.index(j.settledIn(l))), 1)); best < 0 || matches < fewest {
				best, fewest = i, matches
			}
		}
	}
	return best
}

// source returns the atoms that a literal's arguments are matched with.
func (j *joining) source(l *literal) *table {
	t := j.tableOf(l.predicate)
	if l.test != ranges {
		return t
	}
	values := &table{}
	for _, atom := range t.atoms {
		values.place(atom[l.column:l.column+1], logic.True)
	}
	return values
}

func (j *joining) plan(l *literal) step {
	switch variable, from := l.assigns(j.isBound); {
	case from != nil:
		j.isBound[variable] = true
		return when(func() (exists bool) {
			j.bindings[variable], exists = from.in(j.bindings)
			return exists
		})
	case l.test == compares:
		return when(func() bool { return j.compare(l, j.bindings) })
	case l.test == fails:
		return j.negation(l)
	}
	return j.match(l)
}

func when(passes func() bool) step {
	return func(next func()) func() {
		return func() {
			if passes() {
				next()
			}
		}
	}
}

func (j *joining) with(lit sat.Lit, next func()) {
	j.body = append(j.body, lit)
	next()
	j.body = j.body[:len(j.body)-1]
}

func (j *joining) match(l *literal) step {
	t, settled, wanted := j.source(l), j.settledIn(l), make(tuple, len(l.args))
	index := t.index(settled)
	var binds columns
	for column, arg := range l.args {
		if !arg.isSettled(j.isBound) {
			binds, j.isBound[arg.variable] = binds|1<<column, true
		}
	}
	fits := func(atom tuple) bool {
		for column, arg := range l.args {
			if binds.has(column) {
				j.bindings[arg.variable] = atom[column]
			} else if v, _ := arg.in(j.bindings); v != atom[column] {
				return false
			}
		}
		return true
	}
	return func(next func()) func() {
		return func() {
			evaluate(l.args, j.bindings, wanted)
			hash := hashOf(wanted, settled)
			// In a recursion, the atoms that this round adds are matched in it too.
			for done, found := 0, index[hash]; done < len(found); done, found = len(found), index[hash] {
				j.spend(len(found) - done)
				for _, at := range found[done:] {
					if fits(t.atoms[at]) {
						j.with(t.lits[at], next)
					}
				}
				if !l.predicate.isRecursive {
					break
				}
			}
		}
	}
}

func (j *joining) negation(l *literal) step {
	t, settled, wanted := j.source(l), j.settledIn(l), make(tuple, len(l.args))
	index := t.index(settled)
	return func(next func()) func() {
		var matches []sat.Lit
		return func() {
			if !evaluate(l.args, j.bindings, wanted) {
				return
			}
			found := index[hashOf(wanted, settled)]
			j.spend(len(found))
			matches = matches[:0]
			for _, at := range found {
				if agrees(t.atoms[at], wanted, settled) {
					matches = append(matches, t.lits[at])
				}
			}
			if none := j.f.Or(matches...).Not(); none != logic.False || !j.prunes && l.predicate.isOpen {
				j.with(none, next)
			}
		}
	}
}

func agrees(a, b tuple, in columns) bool {
	for column := range a {
		if in.has(column) && a[column] != b[column] {
			return false
		}
	}
	return true
}
