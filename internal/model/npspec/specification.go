package npspec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

var spaceForms = map[string]string{
	"subset": "Subset({1..N}, name)", "permutation": "Permutation({1..N}, name)",
	"partition": "Partition({1..N}, name, K)", "intfunc": "IntFunc({1..N}, name, 0..9)",
}

func (c *clause) isSpace() bool {
	return c.Body == nil && c.Head.Kind == syntax.Call && spaceForms[strings.ToLower(c.Head.Word)] != ""
}

// specify names every predicate and symbol before it reads any rule's body.
func (r *reader) specify(clauses []*clause) {
	for _, c := range clauses {
		if r.at = c.Head.At; c.isSpace() {
			r.declare(c.Head.Expr)
		}
	}
	clauses = slices.DeleteFunc(clauses, (*clause).isSpace)
	for _, c := range clauses {
		r.noteHead(c)
	}
	for _, c := range clauses {
		r.at = c.Head.At
		p := r.predicateNamed(c.Head.Expr)
		p.rules = append(p.rules, r.rule(c))
	}
}

func (r *reader) declare(e *syntax.Expr) {
	kind := strings.ToLower(e.Word)
	if form := spaceForms[kind]; len(e.Args) != strings.Count(form, ",")+1 || e.Args[1].Kind != syntax.Name || kind == "intfunc" && !e.Args[2].Is("..") {
		syntax.Fail(e.At, "this is written as in %s", form)
	}
	g := &guess{space: function, domain: r.set(e.Args[0])}
	switch kind {
	case "subset":
		g.space = subset
	case "permutation":
		g.space, g.least, g.most = permutation, 1, value(len(g.domain))
	case "partition":
		g.most = r.number(e.Args[2]) - 1
	default:
		g.least, g.most = r.number(e.Args[2].Args[0]), r.number(e.Args[2].Args[1])
	}
	g.most = max(g.most, g.least-1)
	r.reserve(e.At, int64(len(g.domain)), int64(g.most-g.least)+1)
	arity := -1
	if len(g.domain) > 0 {
		arity = len(g.domain[0]) + min(int(g.space), 1)
	}
	p := r.newPredicate(e.Args[1].At, e.Args[1].Word, arity)
	p.guess, r.guessed = g, append(r.guessed, p)
}

func (r *reader) noteHead(c *clause) {
	head := c.Head.Expr
	if head.Kind != syntax.Call && head.Kind != syntax.Name {
		syntax.Fail(head.At, "a rule must begin with fail, or with an atom such as reached(X)")
	}
	if c.Body == nil && slices.ContainsFunc(head.Args, isSet) {
		syntax.Fail(head.At, "unknown search space %.100q%s", head.Word, nearest.Hint(head.Word, []string{"Subset", "Permutation", "Partition", "IntFunc"}))
	}
	if p := r.predicates[strings.ToLower(head.Word)]; p == nil {
		r.newPredicate(head.At, head.Word, len(head.Args))
	} else if p.guess != nil {
		syntax.Fail(head.At, "%s is guessed, so no rule can define it", head.Word)
	}
	for _, arg := range head.Args {
		if _, isConstant := r.constants[arg.Word]; arg.Kind == syntax.Text || arg.Kind == syntax.Name && !isVariable(arg.Word) && !isConstant {
			r.symbol(arg.Word)
		}
	}
}

// scope reads the terms of one rule, or without one, of the database.
type scope struct {
	*reader
	rule     *rule
	firstUse []*syntax.Expr // by variable
	uses     []int
}

func (r *reader) rule(c *clause) *rule {
	s := &scope{reader: r, rule: &rule{at: c.Head.At}}
	if len(c.Body) > mostLiterals {
		syntax.Fail(c.Head.At, "a rule may have %d literals at most", mostLiterals)
	}
	for _, e := range c.Body {
		s.add(e.Expr)
	}
	s.checkArity(c.Head.Expr)
	for _, arg := range c.Head.Args {
		s.rule.head = append(s.rule.head, s.term(arg))
	}
	s.rule.variables = len(s.firstUse)
	s.bindAll()
	for v, e := range s.firstUse {
		if s.uses[v] == 1 && e.Kind == syntax.Name && len(e.Word) > 3 {
			if hint := nearest.Hint(e.Word, s.definedNames()); hint != "" {
				s.warn((&syntax.Error{At: e.At, Cause: fmt.Sprintf("%s is a variable that is used once%s", e.Word, hint)}).Error())
			}
		}
	}
	return s.rule
}

func (s *scope) checkArity(e *syntax.Expr) *predicate {
	p := s.predicateNamed(e)
	if p.arity < 0 && len(e.Args) <= mostArity {
		p.arity = len(e.Args)
	}
	if p.arity != len(e.Args) {
		syntax.Fail(e.At, "%s has %d arguments here, but %d at %s", e.Word, len(e.Args), p.arity, syntax.Where(p.at))
	}
	return p
}

var opposites = map[string]string{"=": "!=", "!=": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}

func (s *scope) add(e *syntax.Expr) {
	l := &literal{}
	if e.Kind == syntax.Operation && e.Word == "Not" {
		l.test, e = fails, e.Args[0]
	}
	switch {
	case e.Kind == syntax.Operation && opposites[e.Word] != "":
		if l.operator = e.Word; l.test == fails {
			l.operator = opposites[e.Word]
		}
		l.test, l.args = compares, []*term{s.term(e.Args[0]), s.term(e.Args[1])}
	case e.Kind != syntax.Call && e.Kind != syntax.Name:
		syntax.Fail(e.At, "an atom or a comparison was expected here")
	default:
		if l.predicate = s.checkArity(e); l.predicate == s.fail {
			syntax.Fail(e.At, "fail can only be the head of a rule")
		}
		for _, arg := range e.Args {
			l.args = append(l.args, s.argument(arg, l.test))
		}
	}
	s.rule.body = append(s.rule.body, l)
}

// argument gives arithmetic in an atom a variable of its own, so that a join may work either out first.
func (s *scope) argument(e *syntax.Expr, within test) *term {
	if within == fails && e.Kind == syntax.Name && e.Word == "_" {
		return nil
	}
	t := s.term(e)
	if within == fails || t.left == nil {
		return t
	}
	result := s.newVariable(e)
	s.rule.body = append(s.rule.body, &literal{test: compares, operator: "=", args: []*term{result, t}})
	return result
}

func (s *scope) newVariable(e *syntax.Expr) *term {
	s.firstUse, s.uses = append(s.firstUse, e), append(s.uses, 1)
	return &term{variable: variableIndex(len(s.firstUse) - 1)}
}

func constantTerm(v value) *term { return &term{variable: noVariable, value: v} }

func (s *scope) term(e *syntax.Expr) *term {
	switch {
	case e.Kind == syntax.Number:
		return constantTerm(value(e.Number))
	case e.Kind == syntax.Name || e.Kind == syntax.Text:
		return s.named(e)
	case e.Kind != syntax.Operation || len(e.Word) > 1 || !strings.Contains("+-*/%^", e.Word):
		refuseAggregate(e)
		syntax.Fail(e.At, "a number, a name or arithmetic was expected here")
	}
	t := &term{variable: noVariable, operator: e.Word[0], left: constantTerm(0), right: s.operand(e.Args[0])}
	if len(e.Args) == 2 {
		t.left, t.right = t.right, s.operand(e.Args[1])
	}
	return t
}

func (s *scope) operand(e *syntax.Expr) *term {
	t := s.term(e)
	if t.value >= firstSymbol {
		s.number(e)
	}
	return t
}

func (s *scope) named(e *syntax.Expr) *term {
	if v, isConstant := s.constantNamed(e.Word); isConstant && e.Kind == syntax.Name {
		return constantTerm(v)
	}
	_, isKnown := s.symbolNamed[e.Word]
	switch isSymbol := e.Kind == syntax.Text || !isVariable(e.Word); {
	case isSymbol && (isKnown || s.rule == nil):
		return constantTerm(s.symbol(e.Word))
	case isSymbol:
		syntax.Fail(e.At, "unknown name %.100q%s", e.Word, nearest.Hint(e.Word, slices.Concat(s.definedNames(), s.symbols)))
	case s.rule == nil:
		syntax.Fail(e.At, "unknown constant %.100q, where a symbol would need quotes or a small first letter%s", e.Word, nearest.Hint(e.Word, s.definedNames()))
	}
	at := slices.IndexFunc(s.firstUse, func(use *syntax.Expr) bool { return use.Kind == syntax.Name && use.Word == e.Word })
	if at < 0 || e.Word == "_" {
		return s.newVariable(e)
	}
	s.uses[at]++
	return &term{variable: variableIndex(at)}
}

// bindAll sees to it that something gives each variable its values: an atom, an equation, or else a negated atom's column.
func (s *scope) bindAll() {
	isBound := make([]bool, s.rule.variables)
	for s.bindOne(isBound, holds) || s.bindOne(isBound, compares) || s.bindOne(isBound, fails) {
		continue
	}
	if at := slices.Index(isBound, false); at >= 0 {
		e, known := s.firstUse[at], s.definedNames()
		for v, use := range s.firstUse {
			if isBound[v] && use.Kind == syntax.Name {
				known = append(known, use.Word)
			}
		}
		syntax.Fail(e.At, "nothing gives the variable %s its values; it must be an argument of an atom in the body%s", e.Word, nearest.Hint(e.Word, known))
	}
}

func (s *scope) bindOne(isBound []bool, by test) (bound bool) {
	for _, l := range s.rule.body {
		if v, _ := l.assigns(isBound); by == compares && v != noVariable {
			isBound[v] = true
			return true
		}
		for column, arg := range l.args {
			if l.test != by || by == compares || arg == nil || arg.variable == noVariable || isBound[arg.variable] {
				continue
			}
			if isBound[arg.variable] = true; by == fails {
				s.rule.body = append(s.rule.body, &literal{test: ranges, predicate: l.predicate, args: []*term{arg}, column: column})
			}
			return true
		}
	}
	return false
}
