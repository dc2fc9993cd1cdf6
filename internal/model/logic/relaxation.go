package logic

import (
	"context"
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/lp/simplex"
	"github.com/bellsat/bellsat/sat"
)

// row is a number that is 0 or more in every model, or exactly 0.
type row struct {
	sum     Int
	isExact bool
}

// mostRows keeps the simplex, whose inverse is dense, to a second or so.
const mostRows = 600

func (f *Formula) record(r row) {
	if len(r.sum.multiples) > 1 && (r.isExact || r.sum.least < 0) && len(f.rows) <= mostRows {
		f.rows = append(f.rows, r)
	}
}

// relaxation is a linear program over the literals of the required sums, in which each variable takes one value.
type relaxation struct {
	*Formula
	lp      simplex.Solver
	sums    []linear            // by row of the program: first the formula's rows, then the variables'
	values  map[*part][]sat.Lit // for each value of a variable, the literal that says it is taken
	columns map[sat.Var]simplex.Column
	order   []sat.Var
}

// Relax prepares a proof of the least cost by linear programming, which sees at once what takes clauses very
// long to count. It keeps every model and its cost, and may return literals that a best model is likely to have.
func (f *Formula) Relax(ctx context.Context) (hint []sat.Lit) {
	defer func() { // what it did up to an overflow is still true
		if cause := recover(); cause != nil && cause != Overflow {
			panic(cause)
		}
	}()
	if len(f.rows) == 0 || len(f.rows) > mostRows || len(f.objective.weights) == 0 {
		return nil
	}
	r := &relaxation{Formula: f, values: map[*part][]sat.Lit{}, columns: map[sat.Var]simplex.Column{}}
	if !r.build() {
		return nil
	}
	r.narrowVariables(ctx)
	return r.shiftWeights(ctx)
}

// valuesOf also adds the row that makes the variable take one.
func (r *relaxation) valuesOf(p *part) []sat.Lit {
	if r.values[p] == nil {
		one := linear{constant: -1}
		for i, value := range p.values {
			taken := r.And(p.reached[i], p.atLeast(value+1).Not())
			one.add(taken, 1)
			r.values[p] = append(r.values[p], taken)
		}
		if len(one.weights) > 0 {
			r.sums = append(r.sums, one)
		}
	}
	return r.values[p]
}

// add spells a literal about a variable as the values that make it true.
func (r *relaxation) add(to *linear, lit sat.Lit, weight int64) {
	owner := r.owners[lit.Var()]
	if owner == nil {
		to.add(lit, weight)
		return
	}
	values, from := r.valuesOf(owner), slices.Index(owner.reached, lit.Var().Lit())
	if from < 0 {
		to.add(lit, weight)
		return
	}
	if lit.Negated() {
		to.constant, weight = Add(to.constant, weight), -weight
	}
	for _, taken := range values[from:] {
		to.add(taken, weight)
	}
}

func (r *relaxation) spelt(x Int) linear {
	sum := linear{constant: x.constant}
	for _, m := range x.multiples {
		for i := 1; i < len(m.values); i++ {
			if r.owners[m.reached[1].Var()] == m.part {
				sum.add(r.valuesOf(m.part)[i], Multiply(m.factor, m.values[i]))
			} else {
				r.add(&sum, m.reached[i], Multiply(m.factor, m.values[i]-m.values[i-1]))
			}
		}
	}
	return sum
}

func (r *relaxation) speltCost() linear {
	cost := linear{constant: r.objective.constant}
	for _, v := range r.objective.variables() {
		r.add(&cost, v.Lit(), r.objective.weights[v])
	}
	return cost
}

func (r *relaxation) isExact(row int) bool { return row >= len(r.rows) || r.rows[row].isExact }

// build reports false if the program would be too large, or has nothing to do with the cost.
func (r *relaxation) build() bool {
	if !slices.ContainsFunc(r.objective.variables(), r.touchesRows()) {
		return false
	}
	r.sums = make([]linear, len(r.rows))
	for i := 0; i < len(r.rows) && len(r.sums) <= mostRows; i++ {
		sum := r.spelt(r.rows[i].sum)
		r.sums[i] = sum
	}
	if r.speltCost(); len(r.sums) > mostRows {
		return false
	}
	entries := map[sat.Var][]simplex.Entry{}
	for i, sum := range r.sums {
		row, most := r.lp.AddRow(nil), math.Inf(1)
		if r.isExact(i) {
			most = -float64(sum.constant)
		}
		r.lp.Widen(r.lp.Sum(row))
		r.lp.Limit(r.lp.Sum(row), -float64(sum.constant), most)
		for _, v := range sum.variables() {
			if entries[v] == nil {
				r.order = append(r.order, v)
			}
			entries[v] = append(entries[v], simplex.Entry{Row: row, Value: float64(sum.weights[v])})
		}
	}
	for _, v := range r.order {
		r.columns[v] = r.lp.AddColumn(0, entries[v])
	}
	return true
}

// touchesRows returns a test of whether a literal is in a row, or is about a variable that is.
func (r *relaxation) touchesRows() func(sat.Var) bool {
	lits, parts := map[sat.Var]bool{}, map[*part]bool{}
	for _, row := range r.rows {
		for _, m := range row.sum.multiples {
			for _, lit := range m.reached[1:] {
				lits[lit.Var()], parts[r.owners[lit.Var()]] = true, true
			}
		}
	}
	return func(v sat.Var) bool { return lits[v] || r.owners[v] != nil && parts[r.owners[v]] }
}

func (f *Formula) isRequired(lit sat.Lit) bool {
	value, isFixed := f.fixed[lit.Var()]
	return lit == True || isFixed && value != lit.Negated()
}

// solve minimises a sum. It first passes on what unit clauses say of each variable's values.
func (r *relaxation) solve(ctx context.Context, cost linear) (solved bool) {
	const pivots, rounds = 200, 50
	for p, values := range r.values {
		least, most := 0, len(values)-1
		for i, lit := range p.reached {
			if r.isRequired(lit) {
				least = i
			} else if r.isRequired(lit.Not()) {
				most = min(most, i-1)
			}
		}
		for i, taken := range values {
			if i < least || i > most {
				r.fixed[taken.Var()] = taken.Negated()
			}
		}
	}
	for _, v := range r.order {
		r.lp.SetCost(r.columns[v], float64(cost.weights[v]))
		r.lp.Limit(r.columns[v], 0, 1)
		if r.isRequired(v.Lit()) {
			r.lp.Limit(r.columns[v], 1, 1)
		} else if r.isRequired(v.Lit().Not()) {
			r.lp.Limit(r.columns[v], 0, 0)
		}
	}
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		if status := r.lp.Solve(pivots); status != simplex.Stopped {
			return status == simplex.Optimal
		}
	}
	return false
}

// reduced returns a multiple of a cost, less the rows times their duals. Those are rounded,
// which may weaken what follows from it, but cannot make that wrong.
func (r *relaxation) reduced(cost linear, scale int64) (rest linear, duals []int64) {
	rest.addTimes(cost, scale)
	for i, dual := range r.lp.Duals() {
		whole := int64(0)
		if scaled := math.Round(dual * float64(scale)); math.Abs(scaled) < Largest && (scaled > 0 || r.isExact(i)) {
			whole = int64(scaled)
		}
		rest.addTimes(r.sums[i], -whole)
		duals = append(duals, whole)
	}
	return r.withoutFixed(rest), duals
}

func (f *Formula) withoutFixed(sum linear) linear {
	rest := linear{constant: sum.constant}
	for _, v := range sum.variables() {
		if value, isFixed := f.fixed[v]; !isFixed {
			rest.add(v.Lit(), sum.weights[v])
		} else if value {
			rest.constant = Add(rest.constant, sum.weights[v])
		}
	}
	return rest
}

// narrowVariables rules out the cheap values that the program shows a few wide variables cannot take.
func (r *relaxation) narrowVariables(ctx context.Context) {
	const wide, mostVariables, scale = 8, 4, 1 << 20
	done := map[*part]bool{}
	for _, v := range r.objective.variables() {
		p := r.owners[v]
		if p == nil || len(p.values) < wide || done[p] || len(done) == mostVariables || !slices.Contains(p.reached, v.Lit()) {
			continue
		}
		done[p] = true
		dear := p.asInt()
		if r.objective.weights[v] < 0 {
			dear = dear.Times(-1)
		}
		if cost := r.spelt(dear); r.solve(ctx, cost) {
			rest, _ := r.reduced(cost, scale)
			bound, _ := rest.positive()
			below, _ := Divide(bound-1, scale)
			for value := dear.least; value <= min(below, dear.most); value = nextValue(dear, value) {
				r.AddClause(r.AtMost(dear, Number(value)).Not())
			}
		}
	}
}

// nextValue returns the value after one that a number of one part can take, or one past them all.
func nextValue(x Int, value int64) int64 {
	steps := x.multiples[0].raised().values
	if at, _ := slices.BinarySearch(steps, value-x.floor()+1); at < len(steps) {
		return x.floor() + steps[at]
	}
	return x.most + 1
}

// shiftWeights rewrites the cost as the program's bound, plus the reduced costs, plus the duals times the rows' slack.
// Where the program has a whole solution, as for flows and assignments, a best model then breaks no soft clause.
func (r *relaxation) shiftWeights(ctx context.Context) (hint []sat.Lit) {
	cost := r.speltCost()
	if !r.solve(ctx, cost) {
		return nil
	}
	shifted, duals := r.reduced(cost, 1)
	before, _ := r.withoutFixed(r.objective).positive()
	if bound, _ := shifted.positive(); bound <= before {
		return nil
	}
	for i, row := range r.rows {
		if duals[i] != 0 && !row.isExact {
			shifted.addTimes(r.slackOf(i), duals[i])
		}
	}
	bound, terms := shifted.positive()
	weight := bound
	for _, t := range terms {
		weight = Add(weight, int64(t.Weight))
	}
	if bound > before {
		r.objective = shifted
	}
	for _, v := range r.order {
		switch value := r.lp.Value(r.columns[v]); {
		case value > 0.999:
			hint = append(hint, v.Lit())
		case value < 0.001:
			hint = append(hint, v.Lit().Not())
		}
	}
	return hint
}

// slackOf returns a row's sum as one that cannot be negative, if that is affordable.
func (r *relaxation) slackOf(row int) (slack linear) {
	sum := r.rows[row].sum
	floor := sum.floor()
	total, affordable := r.totalOf(sum.multiples, Largest)
	if !affordable {
		return r.sums[row]
	}
	for i, value := range total.values {
		if floor+value > 0 {
			slack.add(total.reached[i], min(value-total.values[i-1], floor+value))
		}
	}
	return slack
}
