package maxsat_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/bellsat/bellsat/maxsat"
)

func ExampleSolve() {
	// One of two variables must be true, at a cost of 3 for the first and 5 for the second.
	formula, err := maxsat.Read("example.wcnf", strings.NewReader("h 1 2000000 0\n3 -1 0\n5 -2000000 0\n"))
	if err != nil {
		log.Fatal(err)
	}
	result, err := maxsat.Solve(context.Background(), formula, maxsat.Options{Algorithm: maxsat.OLL})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Cost, result.Model[0], result.Model[1999999])
	// Output: OPTIMUM FOUND 3 true false
}
