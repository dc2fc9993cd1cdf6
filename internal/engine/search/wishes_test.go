package search_test

import (
	"testing"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestCostFollowsEveryMoveUnderEveryKindOfWish(t *testing.T) {
	for seed, school := range workbooktest.Schools(t, testenv.Scale[uint64](80, 400)) {
		instance := compile.School(school).Instance
		search.Walk(t, search.Compile(instance), seed, 450, 3)
		search.Walk(t, search.CompileUnreduced(instance), seed, 300, 5)
	}
}
