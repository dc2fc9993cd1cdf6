package npspec

import (
	"fmt"
	"iter"
	"slices"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// mostSteps limits the atoms that all joins together look at.
const mostSteps = 200_000_000

// grounding is a program as a formula. Only atoms that depend on a guess and can hold get a variable.
type grounding struct {
	*Program
	f            *logic.Formula
	at           syntax.Place
	tables       map[*predicate]*table
	atoms, steps int
	// The clauses so far. Most are pairs, which take far less room as numbers.
	pairs   map[[2]sat.Lit]struct{}
	longer  map[string]struct{}
	scratch []sat.Lit
	settled *world // for the interpreter
}

// Encode writes the program as a formula.
func (p *Program) Encode() (_ model.Problem, err error) {
	g := &grounding{Program: p, f: logic.New(), tables: map[*predicate]*table{}, settled: newWorld(p), pairs: map[[2]sat.Lit]struct{}{}, longer: map[string]struct{}{}}
	defer syntax.Catch(&err, &g.at)
	for _, guessed := range p.guessed {
		t := &table{}
		for _, atom := range guessed.guess.atoms() {
			t.add(atom, g.f.NewVar().Lit())
		}
		g.tables[guessed] = t
	}
	for _, guessed := range p.guessed {
		g.at = guessed.at
		g.limit(guessed.guess, g.tables[guessed].lits)
	}
	for _, r := range p.fail.rules {
		g.join(r, true, func(_ []value, body []sat.Lit) { g.forbid(body) })
	}
	g.pairs, g.longer = nil, nil
	return g, nil
}

// limit gives each element one number, and in a permutation each number one element.
func (g *grounding) limit(guessed *guess, lits []sat.Lit) {
	width := int(guessed.most - guessed.least + 1)
	for i := 0; guessed.space != subset && i < len(guessed.domain); i++ {
		g.f.RequireCount(lits[i*width:(i+1)*width], 1, 1)
	}
	for i := 0; guessed.space == permutation && i < width; i++ {
		var takers []sat.Lit
		for at := i; at < len(lits); at += width {
			takers = append(takers, lits[at])
		}
		g.f.RequireCount(takers, 1, 1)
	}
}

// forbid adds each clause once.
func (g *grounding) forbid(body []sat.Lit) {
	g.scratch = append(g.scratch[:0], body...)
	lits, possible := logic.Simplified(g.scratch)
	before := len(g.pairs) + len(g.longer)
	switch {
	case len(lits) == 2:
		g.pairs[[2]sat.Lit(lits)] = struct{}{}
	case possible:
		g.longer[logic.Key(lits)] = struct{}{}
	}
	if len(g.pairs)+len(g.longer) > before {
		for i := range lits {
			lits[i] = lits[i].Not()
		}
		g.f.AddClause(lits...)
	}
}

func (g *grounding) tableOf(p *predicate) *table {
	if g.tables[p] != nil {
		return g.tables[p]
	}
	for _, member := range p.together {
		g.tables[member] = &table{}
		for _, fact := range member.facts {
			g.tables[member].add(fact, logic.True)
		}
	}
	for grown := true; grown; {
		grown = false
		for _, member := range p.together {
			grown = g.derive(member) && p.isRecursive || grown
		}
	}
	return g.tables[p]
}

// derive adds the atoms that a predicate's rules give. Each holds exactly when one of its bodies does.
func (g *grounding) derive(p *predicate) (grown bool) {
	t, bodies := g.tables[p], map[atomIndex][]sat.Lit{}
	for _, r := range p.rules {
		head := make(tuple, len(r.head))
		g.join(r, !p.isOpen, func(bindings []value, body []sat.Lit) {
			if !evaluate(r.head, bindings, head) {
				return
			}
			at, isNew := t.place(head, logic.Constant(!p.isOpen))
			if isNew {
				g.atoms, grown = g.atoms+1, true
			}
			if g.atoms > mostAtoms {
				syntax.Fail(r.at, "the grounding would pass the limit of %d atoms", mostAtoms)
			}
			if t.lits[at] != logic.True {
				g.spend(10)
				bodies[at] = append(bodies[at], g.f.And(body...))
			}
		})
	}
	for at, lit := range t.lits {
		if lit != logic.True {
			t.lits[at] = g.f.Or(bodies[atomIndex(at)]...)
		}
	}
	return grown
}

// evaluate leaves the place of a nil term as it is.
func evaluate(terms []*term, bindings []value, into tuple) (exists bool) {
	for i, t := range terms {
		if t != nil {
			if into[i], exists = t.in(bindings); !exists {
				return false
			}
		}
	}
	return true
}

func (g *grounding) spend(steps int) {
	if g.steps += steps; g.steps > mostSteps {
		panic(logic.Limit(fmt.Sprintf("the grounding would pass the limit of %d steps", mostSteps)))
	}
}

func (g *grounding) Formula() *logic.Formula { return g.f }

func (g *grounding) Decisions() (lits []sat.Lit) {
	for _, p := range g.guessed {
		lits = append(lits, g.tables[p].lits...)
	}
	return lits
}

func (g *grounding) Interpret(found maxsat.Model) (model.Solution, error) {
	guesses := map[*predicate][]tuple{}
	for _, p := range g.guessed {
		for i, atom := range g.tables[p].atoms {
			if found.Holds(g.tables[p].lits[i]) {
				guesses[p] = append(guesses[p], slices.Clone(atom))
			}
		}
	}
	return g.settled.interpret(guesses)
}

func (g *grounding) Meanings() iter.Seq[model.Meaning] {
	return func(yield func(model.Meaning) bool) {
		for _, p := range g.guessed {
			for i, atom := range g.tables[p].atoms {
				if _, text := g.written(atom); !yield(model.Meaning{Name: p.name, Tuple: []byte(text), Var: g.tables[p].lits[i].Dimacs()}) {
					return
				}
			}
		}
	}
}
