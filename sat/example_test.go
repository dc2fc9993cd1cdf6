package sat_test

import (
	"context"
	"fmt"

	"github.com/bellsat/bellsat/sat"
)

func Example() {
	solver := sat.New(1)
	monday, tuesday := solver.NewVar().Lit(), solver.NewVar().Lit()
	solver.AddClause(monday, tuesday)             // the lesson is on some day
	solver.AddClause(monday.Not(), tuesday.Not()) // but not on both

	ctx := context.Background()
	fmt.Println(solver.Solve(ctx, monday.Not()), solver.Value(tuesday))
	fmt.Println(solver.Solve(ctx, monday, tuesday), len(solver.Core()))
	// Output:
	// satisfiable true
	// unsatisfiable 2
}
