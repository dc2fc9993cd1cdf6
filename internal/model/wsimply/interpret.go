package wsimply

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// interpreter works a model out for given values of its variables. It knows nothing of the formula.
type interpreter struct {
	values []int64
	shared map[*node]int64 // the nodes that several others may have: labels' formulas, and indices
}

func (in *interpreter) once(n *node) int64 {
	if _, known := in.shared[n]; !known {
		result := in.valueOf(n)
		in.shared[n] = result
	}
	return in.shared[n]
}

func (in *interpreter) valueOf(n *node) int64 {
	switch n.operation {
	case variable:
		return in.values[n.number]
	case labelled:
		return in.once(n.label.constraint.formula)
	case element:
		return in.once(n.args[in.once(n.args[0])])
	}
	args := make([]int64, len(n.args))
	for i, arg := range n.args {
		args[i] = in.valueOf(arg)
	}
	return apply(n, args)
}

// apply does a node's operation on numbers.
func apply(n *node, args []int64) (result int64) {
	switch n.operation {
	case sum:
		for _, addend := range args {
			result = logic.Add(result, addend)
		}
	case product:
		result = logic.Multiply(args[0], args[1])
	case quotient:
		result, _ = logic.Divide(args[0], n.number)
	case remainder:
		_, result = logic.Divide(args[0], n.number)
	case absolute:
		result = max(args[0], -args[0])
	case least:
		result = slices.Min(args)
	case greatest:
		result = slices.Max(args)
	case choice:
		result = args[2-args[0]]
	case count:
		for _, item := range args[1:] {
			result += oneIf(item == args[0])
		}
	case equal:
		result = oneIf(args[0] == args[1])
	case atMost:
		result = oneIf(args[0] <= args[1])
	case not:
		result = 1 - args[0]
	case and:
		result = oneIf(!slices.Contains(args, 0))
	case or:
		result = oneIf(slices.Contains(args, 1))
	case different:
		result = oneIf(len(slices.Compact(slices.Sorted(slices.Values(args)))) == len(args))
	case near:
		result = oneIf(len(args) == 0 || slices.Max(args)-slices.Min(args) <= n.number)
	default:
		result = n.number
	}
	return result
}

// interpret checks and costs a value for each variable.
func (m *Model) interpret(values []int64) (solution model.Solution, err error) {
	var at syntax.Place
	defer syntax.Catch(&err, &at)
	for i, v := range m.variables {
		if !slices.ContainsFunc(v.domain, func(r logic.Range) bool { return r.Least <= values[i] && values[i] <= r.Most }) {
			syntax.Fail(v.at, "%s is %d, which is not in its domain", v.name, values[i])
		}
	}
	in := &interpreter{values, map[*node]int64{}}
	for _, c := range m.constraints {
		switch at = c.at; {
		case in.once(c.formula) == 1:
		case c.weight == nil:
			syntax.Fail(c.at, "the constraint does not hold")
		default:
			cost := max(in.valueOf(c.weight), 0)
			solution.Cost = logic.Add(solution.Cost, cost)
			solution.Violated = append(solution.Violated, model.Violation{Label: c.label, File: c.at.Filename, Line: c.at.Line, Cost: cost})
		}
	}
	for _, a := range m.arrays {
		text := in.written(a.value)
		solution.Values = append(solution.Values, model.Value{Name: a.name, JSON: []byte(text), Line: a.name + " = " + text + ";"})
	}
	return solution, nil
}

func (in *interpreter) written(v value) string {
	if v.node != nil {
		return fmt.Sprint(in.valueOf(v.node))
	}
	items := make([]string, len(v.items))
	for i, item := range v.items {
		items[i] = in.written(item)
	}
	return "[" + strings.Join(items, ", ") + "]"
}
