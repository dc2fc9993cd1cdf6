package sat

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// checker verifies a DRAT proof forwards, and shares no code with the solver.
// It honours every deletion, and wants each lemma to follow by unit propagation.
type checker struct {
	clauses [][]int // nil once deleted
	with    map[int][]int
	short   []int // clauses of one literal or none
	named   map[string][]int
}

func clauseName(clause []int) string {
	return fmt.Sprint(slices.Compact(slices.Sorted(slices.Values(clause))))
}

func (c *checker) add(clause []int) {
	index := len(c.clauses)
	clause = append([]int{}, slices.Compact(slices.Sorted(slices.Values(clause)))...)
	c.clauses, c.named[clauseName(clause)] = append(c.clauses, clause), append(c.named[clauseName(clause)], index)
	for _, lit := range clause {
		c.with[lit] = append(c.with[lit], index)
	}
	if len(clause) <= 1 {
		c.short = append(c.short, index)
	}
}

// implies reports whether falsifying the lemma propagates to a conflict.
func (c *checker) implies(lemma []int) bool {
	isTrue, waiting := map[int]bool{}, slices.Clone(c.short)
	for _, lit := range lemma {
		isTrue[-lit], waiting = true, append(waiting, c.with[lit]...)
	}
	for i := 0; i < len(waiting); i++ {
		clause := c.clauses[waiting[i]]
		if clause == nil || slices.ContainsFunc(clause, func(lit int) bool { return isTrue[lit] }) {
			continue
		}
		switch open := slices.DeleteFunc(slices.Clone(clause), func(lit int) bool { return isTrue[-lit] }); len(open) {
		case 0:
			return true
		case 1:
			isTrue[open[0]], waiting = true, append(waiting, c.with[-open[0]]...)
		}
	}
	return false
}

func checkProof(formula [][]int, proof string) error {
	c := &checker{with: map[int][]int{}, named: map[string][]int{}}
	for _, clause := range formula {
		c.add(clause)
	}
	for line := range strings.Lines(proof) {
		line, deletion := strings.CutPrefix(line, "d ")
		var clause []int
		for _, word := range strings.Fields(line) {
			if lit, _ := strconv.Atoi(word); lit != 0 {
				clause = append(clause, lit)
			}
		}
		switch name := clauseName(clause); {
		case deletion && len(c.named[name]) == 0:
			return fmt.Errorf("there is no clause %v to delete", clause)
		case deletion:
			c.clauses[c.named[name][0]], c.named[name] = nil, c.named[name][1:]
		case !c.implies(clause):
			return fmt.Errorf("lemma %v does not follow", clause)
		case len(clause) == 0:
			return nil
		default:
			c.add(clause)
		}
	}
	return errors.New("the proof has no empty clause")
}

func TestProofsOfUnsatisfiabilityCheck(t *testing.T) {
	random, deletions := rand.New(rand.NewPCG(7, 8)), 0
	for round := range 60 {
		variables := 10 + round
		solver, proof := New(uint64(round)), &bytes.Buffer{}
		solver.intervals = intervals{reduce: 4, rephase: 20, firstMode: 15, stableRestart: 4, vivify: 10, poll: 64, collectWindow: 256}
		solver.SetProof(proof)
		for range variables {
			solver.NewVar()
		}
		// Clauses come in batches, with searches under assumptions in between.
		var formula [][]int
		for solver.Solve(t.Context()) == Satisfiable {
			for range variables {
				lits, clause := make([]Lit, 3+random.IntN(4)/3), []int{}
				for i := range lits {
					lits[i] = Lit(random.IntN(2 * variables))
					clause = append(clause, lits[i].Dimacs())
				}
				solver.AddClause(lits...)
				formula = append(formula, clause)
			}
			solver.Solve(t.Context(), Lit(random.IntN(2*variables)))
		}
		if err := errors.Join(solver.FlushProof(), checkProof(formula, proof.String())); err != nil {
			t.Fatalf("round %d: %v", round, err)
		}
		deletions += strings.Count(proof.String(), "d ")
		if checkProof(formula[:variables], proof.String()) == nil {
			t.Fatalf("round %d: the checker accepts the proof for a satisfiable formula", round)
		}
	}
	if deletions < 100 {
		t.Errorf("only %d clauses were deleted", deletions)
	}
}
