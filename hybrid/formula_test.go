package hybrid_test

import (
	"bytes"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/internal/testenv/optima"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

func checkProved(t *testing.T, what string, result hybrid.Result, optimum xhstt.Cost) {
	t.Helper()
	proved := result.Status == hybrid.Optimal && result.LowerBound == optimum.Soft
	if optimum.Hard > 0 {
		proved = result.Status == hybrid.Infeasible
	}
	if result.Evaluation.Cost != optimum || !proved || result.Warnings != nil {
		t.Errorf("%s: %v (%s) %v, but the optimum is %v", what, result.Evaluation.Cost, result.Status, result.Warnings, optimum)
	}
}

func TestEveryAlgorithmAndEncodingProvesTheTinyOptima(t *testing.T) {
	encodings := []string{"auto", "smallest", "C,C,A", "A", "S", "CN", "T", "S,C,A"}
	optima.Run(t, func(t *testing.T, schools []optima.School) {
		for i, school := range schools {
			instance, optimum := school.Instance, school.Optimum
			for _, algorithm := range []maxsat.Algorithm{maxsat.Anytime, maxsat.Linear, maxsat.WPM1, maxsat.Binary, maxsat.OLL} {
				for _, encoding := range testenv.Scale(encodings[i%8:][:1], encodings) {
					result := solve(t, instance, hybrid.Options{Mode: hybrid.MaxSAT, Algorithm: algorithm, Encodings: []string{encoding}})
					checkProved(t, fmt.Sprint(instance.ID, " ", algorithm, " ", encoding), result, optimum)
				}
			}
		}
	})
}

func TestClaspFindsTheTinyOptimaInExportedFiles(t *testing.T) {
	clasp := testenv.Program(t, "clasp")
	outside, err := maxsat.NewOutside("clasp {}")
	if err != nil {
		t.Fatal(err)
	}
	optima.Run(t, func(t *testing.T, schools []optima.School) {
		for _, school := range schools {
			instance, optimum := school.Instance, school.Optimum
			var formula maxsat.Formula
			encoding, err := constraints.Encode(t.Context(), instance, &formula, constraints.Options{Relax: optimum.Hard > 0})
			if err != nil {
				t.Fatal(err)
			}
			var file bytes.Buffer
			writer := maxsat.NewWriter(&file, maxsat.FormatLegacy, formula.Size())
			formula.CopyTo(writer)
			if writer.Flush() != nil {
				t.Fatal(writer.Flush())
			}
			cmd := exec.CommandContext(t.Context(), clasp)
			cmd.Stdin = &file
			output, _ := cmd.CombinedOutput() // its exit code is its answer
			costs := regexp.MustCompile(`(?m)^o (\d+)$`).FindAllSubmatch(output, -1)
			want := fmt.Sprint(encoding.HardWeight*uint64(optimum.Hard) + uint64(optimum.Soft))
			proved := bytes.Contains(output, []byte("s OPTIMUM FOUND")) && len(costs) > 0 && string(costs[len(costs)-1][1]) == want
			if !proved && (want != "0" || len(costs) > 0 || !bytes.Contains(output, []byte("s SATISFIABLE"))) {
				t.Errorf("%s: want %s from:\n%s", instance.ID, want, output)
			}
			checkProved(t, instance.ID+" with clasp", solve(t, instance, hybrid.Options{Mode: hybrid.MaxSAT, Outside: outside, Time: time.Hour}), optimum)
		}
	})
}

func TestMaxSATAndLocalSearchBoundEachOther(t *testing.T) {
	proofs := 0
	for seed := range testenv.Scale[uint64](40, 200) {
		instance := testenv.RandomSchool(seed)
		if len(instance.Times) > 12 {
			continue
		}
		exact := solve(t, instance, hybrid.Options{Mode: hybrid.MaxSAT, Algorithm: maxsat.OLL, Steps: 1_000_000})
		found := solve(t, instance, hybrid.Options{Mode: hybrid.LocalSearch, Steps: 30_000}).Evaluation.Cost
		if found.Hard == 0 && (exact.Status == hybrid.Infeasible || found.Soft < exact.LowerBound) {
			t.Errorf("seed %d: %s with bound %d, but local search finds %v", seed, exact.Status, exact.LowerBound, found)
		}
		if exact.Status == hybrid.Optimal {
			proofs++
		}
	}
	if proofs < testenv.Scale(2, 10) {
		t.Errorf("only %d optima were proved", proofs)
	}
}

func TestMaxSATImprovesACarelessStart(t *testing.T) {
	instance, careless := example(t, "village", bytes.Clone), example(t, "village", bytes.Clone)
	careless.Constraints = slices.DeleteFunc(careless.Constraints, func(c xhstt.Constraint) bool { return !c.Required })
	start := solve(t, careless, hybrid.Options{Mode: hybrid.LocalSearch, Steps: 5_000_000}).Solution
	got := solve(t, instance, hybrid.Options{Mode: hybrid.MaxSAT, Steps: 15_000_000, Start: start}).Evaluation.Cost
	if given := testenv.Cost(t, instance, start); given.Hard > 0 || !got.Less(given) {
		t.Errorf("a start of %v ended at %v", given, got)
	}
}
