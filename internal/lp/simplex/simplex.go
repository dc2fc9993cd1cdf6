// Package simplex solves linear programs of some hundred rows, again and again as columns
// come and go and limits change. It keeps the basis from one solve to the next, with its dense inverse.
package simplex

import (
	"math"
	"math/rand/v2"
	"slices"
)

type (
	// Row names a constraint.
	Row int32
	// Column names a variable. Each row has one of its own too, which equals its sum.
	Column int32
)

// Entry is a column's coefficient in a row.
type Entry struct {
	Row   Row
	Value float64
}

// Status is the outcome of a solve.
type Status uint8

// The outcomes.
const (
	Stopped Status = iota // by the limit on pivots
	Optimal
	Infeasible
	Unbounded
)

const (
	feasibility, optimality = 1e-9, 1e-9
	leastPivot              = 1e-7
	// Widen moves limits by a random amount of about this size.
	widening = 2e-7
)

const notBasic = -1

type column struct {
	entries     []Entry // never changed in place, since clones share them
	cost        float64
	least, most float64
	widened     float64 // by how much those are
	value       float64
	reduced     float64 // its reduced cost
	weight      float64 // its edge's squared length, or 0 if that is not known
	place       int32   // in the basis, or notBasic
}

// Solver minimises a cost. The zero value has no rows and no columns.
type Solver struct {
	columns []column
	unused  []Column
	sums    []Column // by row: its own column
	basis   []Column
	inverse [][]float64 // by place in the basis, and row
	duals   []float64
	random  rand.PCG

	// For one pivot: the columns that may enter and their entries in the leaving row, and the entering column.
	movable        []Column
	across, down   []float64
	pairs          [][2]float64 // by row: the leaving row of the inverse, and the entering column times the inverse
	sinceInversion int
	// Work is about how many numbers have been read so far.
	Work int64
}

// CopyFrom makes the solver a copy of another.
func (s *Solver) CopyFrom(other *Solver) {
	s.columns, s.unused = append(s.columns[:0], other.columns...), append(s.unused[:0], other.unused...)
	s.sums = append(s.sums[:0], other.sums...)
	s.basis, s.duals = append(s.basis[:0], other.basis...), append(s.duals[:0], other.duals...)
	s.inverse = slices.Grow(s.inverse[:0], len(other.inverse))[:len(other.inverse)]
	for i, row := range other.inverse {
		s.inverse[i] = append(s.inverse[i][:0], row...)
	}
	s.random, s.sinceInversion = other.random, other.sinceInversion
	s.Work += int64(len(s.basis) * len(s.basis) / 2)
}

func (s *Solver) fraction() float64 {
	return float64(s.random.Uint64()>>11) / (1 << 53)
}

// AddRow adds a constraint without limits, in which some columns have the coefficient 1.
func (s *Solver) AddRow(members []Column) Row {
	r := Row(len(s.sums))
	last := make([]float64, r+1)
	for _, member := range members {
		c := &s.columns[member]
		c.entries = append(slices.Clip(c.entries), Entry{r, 1})
		if c.place != notBasic {
			addScaled(last, 1, s.inverse[c.place])
		}
	}
	for i := range s.inverse {
		s.inverse[i] = append(s.inverse[i], 0)
	}
	last[r] = -1
	s.forgetWeights()
	sum := s.AddColumn(0, []Entry{{r, -1}})
	s.columns[sum].least, s.columns[sum].place = math.Inf(-1), int32(r)
	s.sums, s.basis, s.inverse, s.duals = append(s.sums, sum), append(s.basis, sum), append(s.inverse, last), append(s.duals, 0)
	return r
}

// AddColumn adds a variable that is at least 0. It keeps the entries.
func (s *Solver) AddColumn(cost float64, entries []Entry) Column {
	c := column{entries: entries, cost: cost, most: math.Inf(1), place: notBasic}
	if last := len(s.unused) - 1; last >= 0 {
		index := s.unused[last]
		s.columns[index], s.unused = c, s.unused[:last]
		return index
	}
	s.columns = append(s.columns, c)
	return Column(len(s.columns) - 1)
}

// Remove drops a column that is not in the basis. A later one may get its name.
func (s *Solver) Remove(c Column) {
	s.columns[c], s.unused = column{place: notBasic}, append(s.unused, c)
}

// Sum returns the variable that equals a row's sum. Its limits are the row's.
func (s *Solver) Sum(r Row) Column { return s.sums[r] }

// Widen makes a variable's later limits a little wider, at random, so that few pivots are degenerate.
func (s *Solver) Widen(c Column) { s.columns[c].widened = widening * (0.5 + s.fraction()) }

// Limit keeps a variable within limits, which may be infinite.
func (s *Solver) Limit(index Column, least, most float64) {
	c := &s.columns[index]
	c.least, c.most = least-c.widened, most+c.widened
}

// SetCost changes a variable's.
func (s *Solver) SetCost(c Column, cost float64) { s.columns[c].cost = cost }

// Value returns a variable's, as of the last solve.
func (s *Solver) Value(c Column) float64 { return s.columns[c].value }

// IsBasic reports whether a column is in the basis.
func (s *Solver) IsBasic(c Column) bool { return s.columns[c].place != notBasic }

// ReducedCost returns a column's, as of the last solve.
func (s *Solver) ReducedCost(c Column) float64 {
	return s.columns[c].cost - dot(s.columns[c].entries, s.duals)
}

// Duals returns the rows' multipliers, until the next change.
func (s *Solver) Duals() []float64 { return s.duals }

// Cost returns that of the variables' values, and what the widening has saved.
func (s *Solver) Cost() (cost float64) {
	for i := range s.columns {
		c := &s.columns[i]
		cost += c.cost * c.value
		if c.widened > 0 && c.place == notBasic {
			cost += c.widened * math.Abs(c.reduced)
		}
	}
	return cost
}

// Solve makes so many pivots at most: dual ones until the limits are kept, and then primal ones.
func (s *Solver) Solve(pivots int) Status {
	s.prepare()
	status := s.dual(&pivots)
	if status == Optimal {
		status = s.primal(&pivots)
	}
	s.findDuals()
	return status
}

// Probe makes only the dual pivots. If it is stopped, Cost is still about a lower bound.
func (s *Solver) Probe(pivots int) Status {
	s.prepare()
	return s.dual(&pivots)
}

func dot(entries []Entry, dense []float64) (sum float64) {
	for _, e := range entries {
		sum += e.Value * dense[e.Row]
	}
	return sum
}

func addScaled(to []float64, factor float64, x []float64) {
	to = to[:len(x)]
	i := 0
	for ; i+4 <= len(x); i += 4 {
		a, b := to[i:i+4:i+4], x[i:i+4:i+4]
		a[0] += factor * b[0]
		a[1] += factor * b[1]
		a[2] += factor * b[2]
		a[3] += factor * b[3]
	}
	for ; i < len(x); i++ {
		to[i] += factor * x[i]
	}
}
