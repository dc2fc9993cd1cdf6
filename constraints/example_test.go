package constraints_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

func ExampleEncode() {
	content, err := instances.XML("village")
	if err != nil {
		log.Fatal(err)
	}
	archive, err := xhstt.Read("village.xml", bytes.NewReader(content))
	if err != nil {
		log.Fatal(err)
	}
	ctx, school, formula := context.Background(), archive.Instances[0], &maxsat.Formula{}
	encoding, err := constraints.Encode(ctx, school, formula, constraints.Options{HardOnly: true})
	if err != nil {
		log.Fatal(err)
	}
	result, err := maxsat.Solve(ctx, formula, maxsat.Options{})
	if err != nil || !result.HasModel() {
		log.Fatal(result.Status, err)
	}
	evaluation, err := school.Evaluate(encoding.Decode(result.Model.Holds))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("hard cost:", evaluation.Cost.Hard)
	// Output: hard cost: 0
}
