package wsimply

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// mostSteps limits the expressions, variables and turns of loops in a model, once it is unrolled.
const mostSteps = 10_000_000

// unroller carries out a model's statements.
type unroller struct {
	Model
	at        syntax.Place // for a limit that is passed
	steps     int64
	functions []function

	names   map[string]*entry
	given   map[string]*assignment
	turning []binding // the variables of the loops that are running, the innermost last

	labelNames map[string]bool
	labels     map[string]*label // by name with indices
	mentioned  []*label
	later      []func() // what must wait until every label has its constraint
	priorities []priority
	guard      *node // the condition under which constraints are being posted, or nil
}

type binding struct {
	name string
	value
}

// Read unrolls a model, which is the first file. Each setting is the text of one assignment, which overrides any other.
func Read(files, settings []syntax.File, warn func(string)) (_ *Model, err error) {
	u := &unroller{functions: functions(), names: map[string]*entry{}, given: map[string]*assignment{}, labelNames: map[string]bool{}, labels: map[string]*label{}}
	defer syntax.Catch(&err, &u.at)
	statements := u.gather(files, settings)
	if len(statements) == 0 {
		syntax.Fail(syntax.Place{Filename: files[0].Name, Line: 1, Column: 1}, "the model has no variables and no constraints")
	}
	for _, s := range statements {
		u.carryOut(s, true)
	}
	u.checkLabels()
	for _, work := range u.later {
		work()
	}
	u.checkCircles()
	u.weigh()
	u.checkGiven(warn)
	return &u.Model, nil
}

func (u *unroller) spend(steps int64) {
	if u.steps += steps; u.steps > mostSteps {
		syntax.Fail(u.at, "unrolled, the model would pass the limit of %d steps", mostSteps)
	}
}

func (u *unroller) carryOut(s *statement, isOutermost bool) {
	u.at = s.Pos
	u.spend(1)
	switch {
	case s.Constraint != nil:
		u.post(s.Pos, s.Constraint)
	case s.Loop != nil:
		u.generate(unwrapped(s.Loop.Generators), func() { u.carryOutAll(&s.Loop.Body) })
	case s.Branch != nil:
		u.branch(s.Branch)
	case !isOutermost:
		syntax.Fail(s.Pos, "only constraints can stand within Forall or If")
	case s.Data != nil:
		u.defineData(s.Data)
	case s.Domain != nil:
		u.defineDomain(s.Domain)
	case s.Variables != nil:
		u.declare(s.Variables)
	}
}

func (u *unroller) carryOutAll(b *block) {
	for i := 0; b != nil && i < len(b.Statements); i++ {
		u.carryOut(b.Statements[i], false)
	}
}

// generate runs some generators, and visits each choice that their conditions pass.
func (u *unroller) generate(generators []*syntax.Expr, visit func()) {
	u.spend(1)
	if len(generators) == 0 {
		visit()
		return
	}
	first := generators[0]
	if !first.Is("in") || first.Args[0].Kind != syntax.Name {
		if u.known(u.formula(first), first, "a loop's condition") == 1 {
			u.generate(generators[1:], visit)
		}
		return
	}
	for _, item := range u.list(first.Args[1], asNumber) {
		u.turning = append(u.turning, binding{first.Args[0].Word, item})
		u.generate(generators[1:], visit)
		u.turning = u.turning[:len(u.turning)-1]
	}
}

func (u *unroller) branch(b *branch) {
	condition, outer := u.formula(b.Condition.Expr), u.guard
	for _, body := range []*block{&b.Then, b.Else} {
		switch {
		case !condition.isConstant():
			u.guard = u.make(and, cmp.Or(outer, truth(true)), condition)
			u.carryOutAll(body)
		case condition.number == 1:
			u.carryOutAll(body)
		}
		condition = u.make(not, condition)
	}
	u.guard = outer
}

func (u *unroller) post(at syntax.Place, p *posting) {
	if p.Label == nil && !p.IsSoft {
		u.require(at, p.Formula.Expr, u.unroll(p.Formula.Expr, asStatement))
		return
	}
	c := &constraint{at: at, formula: u.guarded(u.formula(p.Formula.Expr))}
	switch {
	case !p.IsSoft:
	case p.Weight == nil || p.Weight.Kind == syntax.Name && p.Weight.Word == "_":
		c.weight, c.isOpen = number(1), true
	default:
		c.weight = u.single(p.Weight.Expr, asNumber)
	}
	if p.Label != nil {
		l := u.label(p.Label.Pos, p.Label.Word, unwrapped(p.Label.Indices))
		if l.constraint != nil {
			syntax.Fail(p.Label.Pos, "the label %s is on a constraint already, at %s; in a loop, give it the loop's variables as indices", l.name, syntax.Where(l.constraint.at))
		}
		l.constraint, c.label = c, l.name
	}
	u.constraints = append(u.constraints, c)
}

// require posts a formula, or each in a list.
func (u *unroller) require(at syntax.Place, from *syntax.Expr, v value) {
	if v.node != nil {
		u.constraints = append(u.constraints, &constraint{at: at, formula: u.guarded(mustBeFormula(v.node, from))})
	}
	for _, item := range v.items {
		u.require(at, from, item)
	}
}

func (u *unroller) guarded(formula *node) *node {
	if u.guard == nil {
		return formula
	}
	return u.make(or, u.make(not, u.guard), formula)
}

func withIndices(name string, indices []int64) string {
	if len(indices) == 0 {
		return name
	}
	return name + strings.ReplaceAll(fmt.Sprint(indices), " ", ",")
}

func (u *unroller) label(at syntax.Place, word string, indices []*syntax.Expr) *label {
	var numbers []int64
	for _, index := range indices {
		numbers = append(numbers, u.constant(index, "a label's index"))
	}
	name := withIndices(word, numbers)
	if u.labels[name] == nil {
		u.labels[name] = &label{name: name, firstUse: at}
		u.mentioned = append(u.mentioned, u.labels[name])
	}
	return u.labels[name]
}

func (u *unroller) checkLabels() {
	if at := slices.IndexFunc(u.mentioned, func(l *label) bool { return l.constraint == nil }); at >= 0 {
		var known []string
		for _, c := range u.constraints {
			if c.label != "" {
				known = append(known, c.label)
			}
		}
		syntax.Fail(u.mentioned[at].firstUse, "no constraint has the label %s%s", u.mentioned[at].name, nearest.Hint(u.mentioned[at].name, known))
	}
}

// checkCircles goes through the constraints in the order of the encoder and the interpreter, so their recursion is as deep.
func (u *unroller) checkCircles() {
	const mostDepth = 50_000
	isDone := map[*node]bool{}
	var visit func(n *node, depth int)
	visit = func(n *node, depth int) {
		if depth > mostDepth {
			panic(logic.Limit(fmt.Sprintf("labels refer to each other deeper than the limit of %d", mostDepth)))
		}
		if isDone[n] || n.args == nil && n.label == nil {
			return
		}
		isDone[n] = false
		if n.label != nil {
			if done, begun := isDone[n.label.constraint.formula]; begun && !done {
				syntax.Fail(*n.at, "the label %s is part of its own constraint", n.label.name)
			}
			visit(n.label.constraint.formula, depth+1)
		}
		for _, arg := range n.args {
			visit(arg, depth+1)
		}
		isDone[n] = true
	}
	for _, c := range u.constraints {
		u.at = c.at
		visit(c.formula, 0)
	}
}
