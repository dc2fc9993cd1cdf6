package wsimply

import (
	"iter"
	"slices"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// encoding is a model as a formula.
type encoding struct {
	*Model
	f         *logic.Formula
	at        syntax.Place
	ints      []*logic.Int // by variable; nil until it is needed
	decisions []sat.Lit
	numbers   map[*node]logic.Int
	formulas  map[*node]sat.Lit
}

// Encode writes the model as a formula.
func (m *Model) Encode() (_ model.Problem, err error) {
	e := &encoding{Model: m, f: logic.New(), ints: make([]*logic.Int, len(m.variables)), numbers: map[*node]logic.Int{}, formulas: map[*node]sat.Lit{}}
	defer syntax.Catch(&err, &e.at)
	used := e.substitute()
	for _, c := range m.constraints {
		switch e.at = c.at; {
		case used[c]:
		case c.weight == nil:
			e.require(c.formula, true)
		default:
			broken := e.literal(c.formula).Not()
			weight := e.f.Max(e.number(c.weight), logic.Number(0))
			e.f.Charge(e.f.Product(e.f.Truth(broken), weight))
		}
	}
	return e, nil
}

// defined returns the variable that a hard constraint equates with a sum or a count, or nil.
func (c *constraint) defined() *node {
	if n := c.formula; c.weight == nil && n.operation == equal && n.args[0].operation == variable && (n.args[1].operation == sum || n.args[1].operation == count) {
		return n.args[0]
	}
	return nil
}

// substitute makes the variables, but lets one that only names a sum be that sum. It returns the constraints that this has used.
func (e *encoding) substitute() map[*constraint]bool {
	isDefined, used := make([]bool, len(e.variables)), map[*constraint]bool{}
	for _, c := range e.constraints {
		if v := c.defined(); v != nil {
			isDefined[v.number] = true
		}
	}
	for index := range e.variables {
		if !isDefined[index] {
			e.variable(int64(index))
		}
	}
	for _, c := range e.constraints {
		if v := c.defined(); v != nil {
			e.at = c.at
			if total := e.number(c.formula.args[1]); e.ints[v.number] == nil {
				total = e.f.Confined(total, e.variables[v.number].domain...)
				e.ints[v.number], used[c] = &total, true
			}
		}
	}
	return used
}

func (e *encoding) variable(index int64) logic.Int {
	if e.ints[index] == nil {
		e.at = e.variables[index].at
		made := e.f.NewInt(e.variables[index].domain...)
		_, terms := made.Terms()
		for _, t := range terms {
			e.decisions = append(e.decisions, t.Lit)
		}
		e.ints[index] = &made
	}
	return *e.ints[index]
}

// require makes a formula hold, or fail, with no literal for it where that can be done.
func (e *encoding) require(n *node, holds bool) {
	switch {
	case n.operation == not:
		e.require(n.args[0], !holds)
	case n.operation == and && holds || n.operation == or && !holds:
		for _, arg := range n.args {
			e.require(arg, holds)
		}
	case n.operation == atMost && holds:
		e.f.RequireAtMost(e.number(n.args[0]), e.number(n.args[1]))
	case n.operation == atMost:
		e.f.RequireAtMost(logic.Sum(e.number(n.args[1]), logic.Number(1)), e.number(n.args[0]))
	case n.operation == equal && holds:
		e.f.RequireEqual(e.number(n.args[0]), e.number(n.args[1]))
	case n.operation == different && holds:
		e.f.RequireDifferent(e.allNumbers(n.args))
	case n.operation == near && holds && len(n.args) > 0:
		e.requireNear(e.allNumbers(n.args), n.number)
	default:
		e.f.AddClause(e.alternatives(n, holds, nil)...)
	}
}

// alternatives adds literals, one of which is true exactly when a formula holds, or fails.
func (e *encoding) alternatives(n *node, holds bool, clause []sat.Lit) []sat.Lit {
	switch {
	case n.operation == not:
		return e.alternatives(n.args[0], !holds, clause)
	case n.operation == or && holds || n.operation == and && !holds:
		for _, arg := range n.args {
			clause = e.alternatives(arg, holds, clause)
		}
		return clause
	case holds:
		return append(clause, e.literal(n))
	}
	return append(clause, e.literal(n).Not())
}

func (e *encoding) requireNear(numbers []logic.Int, difference int64) {
	lowest := numbers[0].Range()
	for _, x := range numbers {
		lowest = logic.Range{Least: min(lowest.Least, x.Range().Least), Most: min(lowest.Most, x.Range().Most)}
	}
	floor := e.f.NewInt(lowest)
	for _, x := range numbers {
		e.f.RequireAtMost(floor, x)
		e.f.RequireAtMost(x, logic.Sum(floor, logic.Number(difference)))
	}
}

func (e *encoding) allNumbers(nodes []*node) []logic.Int {
	numbers := make([]logic.Int, len(nodes))
	for i, n := range nodes {
		numbers[i] = e.number(n)
	}
	return numbers
}

func (e *encoding) literal(n *node) sat.Lit {
	if _, known := e.formulas[n]; !known {
		lit := e.newLiteral(n)
		e.formulas[n] = lit
	}
	return e.formulas[n]
}

func (e *encoding) newLiteral(n *node) sat.Lit {
	switch n.operation {
	case labelled:
		return e.literal(n.label.constraint.formula)
	case not:
		return e.literal(n.args[0]).Not()
	case or:
		return e.f.Or(e.alternatives(n, true, nil)...)
	case and:
		return e.f.Or(e.alternatives(n, false, nil)...).Not()
	case choice:
		return e.f.Either(e.literal(n.args[0]), e.literal(n.args[1]), e.literal(n.args[2]))
	case constant, variable, element:
		return e.f.AtMost(logic.Number(1), e.number(n))
	}
	args := e.allNumbers(n.args)
	switch e.at = *n.at; {
	case n.operation == equal:
		return e.f.Equal(args[0], args[1])
	case n.operation == atMost:
		return e.f.AtMost(args[0], args[1])
	case n.operation == different:
		return e.f.Different(args)
	case len(args) == 0:
		return logic.True
	}
	return e.f.AtMost(e.f.Max(args...).Minus(e.f.Min(args...)), logic.Number(n.number))
}

func (e *encoding) number(n *node) logic.Int {
	switch {
	case n.operation == constant:
		return logic.Number(n.number)
	case n.operation == variable:
		return e.variable(n.number)
	case n.isFormula && n.operation != element:
		return e.f.Truth(e.literal(n))
	case n.operation == sum:
		addends := e.addends(n, nil)
		e.at = *n.at
		return logic.Sum(addends...)
	}
	if _, known := e.numbers[n]; !known {
		x := e.newNumber(n)
		e.numbers[n] = x
	}
	return e.numbers[n]
}

// addends takes a chain of sums as one.
func (e *encoding) addends(n *node, found []logic.Int) []logic.Int {
	if n.operation != sum {
		return append(found, e.number(n))
	}
	for _, arg := range n.args {
		found = e.addends(arg, found)
	}
	return found
}

func (e *encoding) newNumber(n *node) logic.Int {
	args := e.allNumbers(n.args)
	switch e.at = *n.at; n.operation {
	case product:
		return e.f.Product(args[0], args[1])
	case quotient:
		x, _ := e.f.Division(args[0], n.number)
		return x
	case remainder:
		_, x := e.f.Division(args[0], n.number)
		return x
	case absolute:
		return e.f.Max(args[0], args[0].Times(-1), logic.Number(0))
	case least:
		return e.f.Min(args...)
	case greatest:
		return e.f.Max(args...)
	case choice:
		condition := e.literal(n.args[0])
		return e.f.Select([]sat.Lit{condition, condition.Not()}, args[1:])
	case element:
		return e.element(args[0], args[1:])
	}
	var matches []logic.Int
	for _, item := range args[1:] {
		matches = append(matches, e.f.Truth(e.f.Equal(item, args[0])))
	}
	return logic.Sum(matches...)
}

func (e *encoding) element(index logic.Int, options []logic.Int) logic.Int {
	r := index.Range()
	if r.Least < 1 || r.Most > int64(len(options)) {
		syntax.Fail(e.at, "the index can be from %d to %d, which is out of the range from 1 to %d", r.Least, r.Most, len(options))
	}
	var conditions []sat.Lit
	for i := r.Least; i <= r.Most; i++ {
		conditions = append(conditions, e.f.Equal(index, logic.Number(i)))
	}
	return e.f.Select(conditions, options[r.Least-1:r.Most])
}

func (e *encoding) Formula() *logic.Formula { return e.f }

func (e *encoding) Decisions() []sat.Lit { return slices.Clone(e.decisions) }

func (e *encoding) Interpret(found maxsat.Model) (model.Solution, error) {
	values := make([]int64, len(e.ints))
	for i, x := range e.ints {
		values[i] = x.In(found)
	}
	return e.interpret(values)
}

func (e *encoding) Meanings() iter.Seq[model.Meaning] {
	return func(yield func(model.Meaning) bool) {
		for i, x := range e.ints {
			base, terms := x.Terms()
			meaning := model.Meaning{Name: e.variables[i].name, Base: &base}
			for _, t := range terms {
				meaning.Terms = append(meaning.Terms, [2]int64{int64(t.Lit.Dimacs()), int64(t.Weight)})
			}
			if !yield(meaning) {
				return
			}
		}
	}
}
