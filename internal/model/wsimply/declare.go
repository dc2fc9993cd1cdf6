package wsimply

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// entry is what a name stands for: data, variables, or a domain.
type entry struct {
	at syntax.Place
	value
	domain   []logic.Range
	isDomain bool
}

// origin is where data was given. A later one overrides an earlier.
type origin uint8

const (
	inModel origin = iota
	inDataFile
	inSetting
)

// assignment is a value for a name, apart from its declaration.
type assignment struct {
	at     syntax.Place
	value  *syntax.Expr
	origin origin
	isUsed bool
}

// gather parses the files, and takes the assignments of data out of their statements.
func (u *unroller) gather(files, settings []syntax.File) (statements []*statement) {
	variables := map[string]bool{}
	for i, file := range slices.Concat(files, settings) {
		from := origin(min(i, 1))
		if i >= len(files) {
			from = inSetting
		}
		holdsData := from != inModel
		for _, s := range syntax.Parse(parser(), file).Statements {
			switch target := s.assigned(); {
			case s.Title != "":
			case s.Heading != "":
				holdsData = s.Heading == "Data"
			case target != nil && holdsData && !variables[target.Word]:
				u.give(target.Word, &assignment{at: target.At, value: s.Constraint.Formula.Args[1], origin: from})
			case from == inSetting:
				syntax.Fail(s.Pos, "this does not give data a value")
			default:
				u.noteNames(s, variables)
				statements = append(statements, s)
			}
		}
	}
	return statements
}

// assigned returns the name in a statement of the form name = value, or nil.
func (s *statement) assigned() *syntax.Expr {
	if c := s.Constraint; c != nil && c.Label == nil && !c.IsSoft && c.Formula.Is("=") && c.Formula.Args[0].Kind == syntax.Name {
		return c.Formula.Args[0]
	}
	return nil
}

func (u *unroller) give(name string, a *assignment) {
	if earlier := u.given[name]; earlier != nil && earlier.origin == a.origin {
		syntax.Fail(a.at, "%s has a value already, from %s", name, syntax.Where(earlier.at))
	}
	u.given[name] = a
}

func (u *unroller) noteNames(s *statement, variables map[string]bool) {
	var inner []*statement
	switch {
	case s.Variables != nil:
		for _, n := range s.Variables.Names {
			variables[n.Word] = true
		}
	case s.Constraint != nil && s.Constraint.Label != nil:
		u.labelNames[s.Constraint.Label.Word] = true
	case s.Loop != nil:
		inner = s.Loop.Body.Statements
	case s.Branch != nil:
		inner = slices.Concat(s.Branch.Then.Statements, cmp.Or(s.Branch.Else, &block{}).Statements)
	}
	for _, s := range inner {
		u.noteNames(s, variables)
	}
}

func (u *unroller) checkGiven(warn func(string)) {
	for _, name := range slices.Sorted(maps.Keys(u.given)) {
		if a := u.given[name]; !a.isUsed {
			unused := &syntax.Error{At: a.at, Cause: fmt.Sprintf("the model has no data named %s%s", name, nearest.Hint(name, slices.Sorted(maps.Keys(u.names))))}
			if a.origin == inSetting {
				panic(unused)
			}
			warn(unused.Error())
		}
	}
}

func (u *unroller) define(name string, e *entry) {
	if earlier := u.names[name]; earlier != nil {
		syntax.Fail(e.at, "%s is defined already, at %s", name, syntax.Where(earlier.at))
	}
	u.names[name] = e
}

// lookUp also defines data that was given a value but not declared.
func (u *unroller) lookUp(name string) *entry {
	if a := u.given[name]; a != nil && !a.isUsed && u.names[name] == nil {
		a.isUsed = true
		turning := u.turning
		u.turning = nil
		u.define(name, &entry{at: a.at, value: u.data(a.value)})
		u.turning = turning
	}
	return u.names[name]
}

func (u *unroller) data(e *syntax.Expr) value {
	v := u.unroll(e, asNumber)
	for _, n := range v.flat(nil) {
		u.known(n, e, "data")
	}
	return v
}

func (u *unroller) sizesOf(n name) (sizes []int64) {
	for _, e := range n.Indices {
		size := u.constant(e.Expr, "an array's size")
		if sizes = append(sizes, size); size < 0 {
			syntax.Fail(e.At, "an array cannot have the size %d", size)
		}
	}
	return sizes
}

func (u *unroller) defineData(d *definition) {
	name, a := d.Name.Word, u.given[d.Name.Word]
	switch {
	case d.Value != nil && a == nil:
		a = &assignment{value: d.Value.Expr}
	case d.Value != nil && a.origin == inModel:
		syntax.Fail(a.at, "%s has a value already, from %s", name, syntax.Where(d.Name.Pos))
	case a == nil:
		syntax.Fail(d.Name.Pos, "%s has no value; give it one in a data file, or with --set %[1]s=VALUE%s", name, nearest.Hint(name, u.unusedData()))
	}
	a.isUsed = true
	v := u.data(a.value)
	checkShape(a.value, v, name, nil, u.sizesOf(d.Name))
	u.define(name, &entry{at: d.Name.Pos, value: v})
}

func (u *unroller) unusedData() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(u.given)), func(name string) bool { return u.given[name].isUsed })
}

func checkShape(from *syntax.Expr, v value, name string, indices, sizes []int64) {
	switch {
	case len(sizes) == 0 && v.node == nil:
		syntax.Fail(from.At, "%s must be a number, but is a list", withIndices(name, indices))
	case len(sizes) == 0:
	case v.node != nil:
		syntax.Fail(from.At, "%s must be a list of %d, but is a number", withIndices(name, indices), sizes[0])
	case int64(len(v.items)) != sizes[0]:
		syntax.Fail(from.At, "%s must be a list of %d, but has %d", withIndices(name, indices), sizes[0], len(v.items))
	}
	for i, item := range v.items {
		within := from
		if from.Kind == syntax.List && len(from.Args) == len(v.items) {
			within = from.Args[i]
		}
		checkShape(within, item, name, append(indices, int64(i+1)), sizes[1:])
	}
}

func (u *unroller) defineDomain(d *definition) {
	if d.Value == nil || d.Name.Indices != nil {
		syntax.Fail(d.Name.Pos, "a domain is written as in Dom %s = [1..5];", d.Name.Word)
	}
	u.define(d.Name.Word, &entry{at: d.Name.Pos, domain: u.domain(d.Value.Expr), isDomain: true})
}

// domain returns ranges that ascend and do not touch. It does not spell them out, since they may be wide.
func (u *unroller) domain(e *syntax.Expr) (ranges []logic.Range) {
	switch {
	case e.Kind == syntax.Name && u.names[e.Word] != nil && u.names[e.Word].isDomain:
		return u.names[e.Word].domain
	case e.Is(".."):
		ranges = []logic.Range{{Least: u.constant(e.Args[0], "a range"), Most: u.constant(e.Args[1], "a range")}}
	case e.Kind == syntax.List:
		for _, item := range e.Args {
			ranges = append(ranges, u.domain(item)...)
		}
	default:
		for _, n := range u.data(e).flat(nil) {
			ranges = append(ranges, logic.Range{Least: n.number, Most: n.number})
		}
	}
	slices.SortFunc(ranges, func(a, b logic.Range) int { return cmp.Compare(a.Least, b.Least) })
	var joined []logic.Range
	for _, r := range ranges {
		switch last := len(joined) - 1; {
		case r.Least > r.Most:
		case last >= 0 && r.Least <= joined[last].Most+1:
			joined[last].Most = max(joined[last].Most, r.Most)
		default:
			joined = append(joined, r)
		}
	}
	return joined
}

func (u *unroller) declare(d *declaration) {
	isTruth, domain := d.Kind == "BoolVar", []logic.Range{{Least: 0, Most: 1}}
	if isTruth != (d.Domain == nil) {
		syntax.Fail(u.at, "an IntVar needs a domain, as in IntVar x :: [1..5]; and a BoolVar has none")
	}
	if !isTruth {
		domain = u.domain(d.Domain.Expr)
	}
	for _, n := range d.Names {
		var fill func(indices, sizes []int64) value
		fill = func(indices, sizes []int64) (v value) {
			if len(sizes) > 0 {
				for i := range sizes[0] {
					v.items = append(v.items, fill(append(indices, i+1), sizes[1:]))
				}
				return v
			}
			if domain == nil {
				syntax.Fail(d.Domain.At, "the domain of %s is empty", n.Word)
			}
			u.variables = append(u.variables, unknown{withIndices(n.Word, indices), domain, n.Pos})
			return value{node: &node{operation: variable, isFormula: isTruth, number: int64(len(u.variables) - 1)}}
		}
		sizes, cells := u.sizesOf(n), int64(1)
		for _, size := range sizes {
			cells *= min(size, mostSteps+1)
			u.spend(cells)
		}
		v := fill(nil, sizes)
		u.define(n.Word, &entry{at: n.Pos, value: v})
		u.arrays = append(u.arrays, array{n.Word, v})
	}
}
