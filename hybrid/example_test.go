package hybrid_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/xhstt"
)

func ExampleSolve() {
	content, err := instances.XML("village")
	if err != nil {
		log.Fatal(err)
	}
	archive, err := xhstt.Read("village.xml", bytes.NewReader(content))
	if err != nil {
		log.Fatal(err)
	}
	school := archive.Instances[0]
	// Steps on one thread give the same timetable on every run. Time is the usual limit.
	result, err := hybrid.Solve(context.Background(), school, hybrid.Options{Steps: 200_000, Threads: 1})
	if err != nil {
		log.Fatal(err)
	}
	var saved bytes.Buffer
	if err := archive.WriteWith(&saved, school, result.Solution, xhstt.Credit{Group: "Mine"}); err != nil {
		log.Fatal(err)
	}
	fmt.Println("hard cost:", result.Evaluation.Cost.Hard)
	// Output: hard cost: 0
}
