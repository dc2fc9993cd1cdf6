package languages_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/languages"
	"github.com/bellsat/bellsat/internal/model/syntax"
	"github.com/bellsat/bellsat/maxsat"
)

func tryCompile(texts ...string) (model.Problem, error) {
	var files []syntax.File
	for i, text := range texts {
		files = append(files, syntax.File{Name: fmt.Sprint("f", i), Text: text})
	}
	return languages.Compile(files, nil, func(string) {})
}

func compile(tb testing.TB, texts ...string) model.Problem {
	tb.Helper()
	p, err := tryCompile(texts...)
	if err != nil {
		tb.Fatalf("%v in\n%.2000s", err, texts[0])
	}
	return p
}

func solve(tb testing.TB, p model.Problem, algorithm maxsat.Algorithm) model.Result {
	tb.Helper()
	return solveWithin(tb, p, algorithm, 5*time.Minute)
}

func solveWithin(tb testing.TB, p model.Problem, algorithm maxsat.Algorithm, limit time.Duration) model.Result {
	tb.Helper()
	ctx, cancel := context.WithTimeout(tb.Context(), limit)
	defer cancel()
	result, err := model.Solve(ctx, p, model.Options{Options: maxsat.Options{Algorithm: algorithm, Threads: 2, Seed: 1}})
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

func all(tb testing.TB, p model.Problem) []model.Solution {
	tb.Helper()
	result, err := model.All(tb.Context(), p, 1)
	if err != nil {
		tb.Fatal(err)
	}
	return result.Solutions
}
