package sat

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"slices"
	"testing"
)

type formula struct {
	numVars int
	clauses [][]Lit
}

func newRandom(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

func randomLits(random *rand.Rand, numVars, count int) []Lit {
	lits := make([]Lit, count)
	for index := range lits {
		lits[index] = Lit(random.IntN(2 * numVars))
	}
	return lits
}

func (f *formula) add(lits ...Lit) { f.clauses = append(f.clauses, slices.Clone(lits)) }

func (f *formula) fresh(count int) []Lit {
	lits := make([]Lit, count)
	for index := range lits {
		lits[index] = Var(f.numVars).Lit()
		f.numVars++
	}
	return lits
}

func (f *formula) atMostOne(lits []Lit) {
	for index, first := range lits {
		for _, second := range lits[:index] {
			f.add(first.Not(), second.Not())
		}
	}
}

// atMost adds a sequential counter.
func (f *formula) atMost(limit int, lits []Lit) {
	var previous []Lit
	for _, lit := range lits {
		counts := f.fresh(limit)
		f.add(lit.Not(), counts[0])
		for index, count := range previous {
			f.add(count.Not(), counts[index])
			if index+1 < limit {
				f.add(count.Not(), lit.Not(), counts[index+1])
			} else {
				f.add(count.Not(), lit.Not())
			}
		}
		previous = counts
	}
}

func pigeonhole(holes int) formula {
	var f formula
	occupants := make([][]Lit, holes)
	for range holes + 1 {
		choices := f.fresh(holes)
		f.add(choices...)
		for hole, lit := range choices {
			occupants[hole] = append(occupants[hole], lit)
		}
	}
	for _, lits := range occupants {
		f.atMostOne(lits)
	}
	return f
}

// random3SAT is at the threshold, where about half the formulas are satisfiable.
func random3SAT(seed uint64, numVars int) formula {
	f, random := formula{numVars: numVars}, newRandom(seed)
	for range numVars * 426 / 100 {
		f.add(randomLits(random, numVars, 3)...)
	}
	return f
}

// timetable has as many teachers as classes, all busy in every period of five
// days. It hides a solution, and allows each lesson its hidden time and a share
// of the others. No teacher may work more first or last periods than is fair.
func timetable(seed uint64, classes, periods int, share float64) formula {
	var f formula
	random, times := newRandom(seed), 5*periods
	slots := make([][]Lit, 2*classes*times) // by class or teacher, then time
	edges := make([][]Lit, classes)
	for _, hidden := range random.Perm(times) {
		for class, teacher := range random.Perm(classes) {
			var choices []Lit
			for time := range times {
				if time != hidden && random.Float64() >= share {
					continue
				}
				lit := f.fresh(1)[0]
				choices = append(choices, lit)
				for _, resource := range []int{class, classes + teacher} {
					slots[resource*times+time] = append(slots[resource*times+time], lit)
				}
				if time%periods == 0 || time%periods == periods-1 {
					edges[teacher] = append(edges[teacher], lit)
				}
			}
			f.add(choices...)
			f.atMostOne(choices)
		}
	}
	for _, lits := range slots {
		f.add(lits...)
		f.atMostOne(lits)
	}
	for _, lits := range edges {
		f.atMost(10, lits)
	}
	return f
}

// latinSquare scrambles the cyclic square by switching cycles between two rows,
// and by exchanging the roles of rows, columns and symbols.
func latinSquare(random *rand.Rand, order int) [][]int {
	square, rotated := make([][]int, order), make([][]int, order)
	for row := range order {
		rotated[row] = make([]int, order)
		for column := range order {
			square[row] = append(square[row], (row+column)%order)
		}
	}
	for range 4 * order * order {
		rows := random.Perm(order)
		upper, lower := square[rows[0]], square[rows[1]]
		for column := random.IntN(order); column >= 0; {
			upper[column], lower[column] = lower[column], upper[column]
			symbol := upper[column]
			upper[column] = -1
			duplicate := slices.Index(upper, symbol)
			upper[column], column = symbol, duplicate
		}
		for row := range order {
			for column, symbol := range square[row] {
				rotated[column][symbol] = row
			}
		}
		square, rotated = rotated, square
	}
	return square
}

// quasigroup asks to complete a Latin square from which a share of cells was erased.
func quasigroup(seed uint64, order int, erased float64) formula {
	var f formula
	random := newRandom(seed)
	square, cube := latinSquare(random, order), f.fresh(order*order*order)
	for first := range order {
		for second := range order {
			var cell, row, column []Lit
			for third := range order {
				cell = append(cell, cube[(first*order+second)*order+third])
				row = append(row, cube[(first*order+third)*order+second])
				column = append(column, cube[(third*order+first)*order+second])
			}
			for _, lits := range [][]Lit{cell, row, column} {
				f.add(lits...)
				f.atMostOne(lits)
			}
			if random.Float64() >= erased {
				f.add(cell[square[first][second]])
			}
		}
	}
	return f
}

func (f *formula) load(seed uint64) *Solver {
	solver := New(seed)
	for range f.numVars {
		solver.NewVar()
	}
	for _, clause := range f.clauses {
		solver.AddClause(clause...)
	}
	return solver
}

func (f *formula) checkModel(tb testing.TB, solver *Solver) {
	tb.Helper()
	for _, clause := range f.clauses {
		if !slices.ContainsFunc(clause, solver.Value) {
			tb.Fatalf("the model falsifies %v", clause)
		}
	}
}

func (f *formula) dimacs(units ...Lit) []byte {
	text := fmt.Appendf(nil, "p cnf %d %d\n", f.numVars, len(f.clauses)+len(units))
	for _, clause := range f.clauses {
		for _, lit := range clause {
			text = fmt.Appendf(text, "%d ", lit.Dimacs())
		}
		text = append(text, "0\n"...)
	}
	for _, lit := range units {
		text = fmt.Appendf(text, "%d 0\n", lit.Dimacs())
	}
	return text
}

func runCadical(tb testing.TB, program string, dimacs []byte) Status {
	tb.Helper()
	command := exec.CommandContext(tb.Context(), program, "-q", "-n")
	command.Stdin = bytes.NewReader(dimacs)
	err := command.Run()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		switch exit.ExitCode() {
		case 10:
			return Satisfiable
		case 20:
			return Unsatisfiable
		}
	}
	tb.Fatalf("cadical gave no answer: %v", err)
	return Unknown
}
