package npspec

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/model/syntax"
	"github.com/bellsat/bellsat/internal/testenv"
)

func randomProgram(r *rand.Rand) string {
	pick := func(options ...string) string { return options[r.IntN(len(options))] }
	body := func(predicates ...string) string {
		literals := []string{pick("f(X, Y)", "e(X, Y)", "s(X), e(Y, _)")}
		for range r.IntN(3) {
			atom := strings.NewReplacer("a", pick("X", "Y", "1", "X + 1", "Z", "_"), "b", pick("X", "Y", "2", "Y - 1", "W")).Replace(pick(predicates...))
			literals = append(literals, pick(atom, atom, "NOT "+atom, "X "+pick("<", "<=", "==", "<>", ">", ">=")+" "+pick("Y", "2", "Y * Y % 3")))
		}
		r.Shuffle(len(literals), func(i, j int) { literals[i], literals[j] = literals[j], literals[i] })
		return strings.Join(literals, ", ")
	}
	text := fmt.Sprintf("DATABASE E = {(1, %d), (2, %d), (%d, 1)}; SPECIFICATION Subset({1..2}, s). %s.\n",
		1+r.IntN(3), 1+r.IntN(3), 1+r.IntN(3), pick("Permutation({1..3}, f)", "Partition({1..3}, f, 2)", "IntFunc({1, 3}, f, 1..3)"))
	for range 2 {
		text += "p(" + pick("X", "X + Y") + ") <-- " + body("s(a)", "e(a, b)", "f(a, b)") + ".\nq(X, Y) <-- " + body("p(a)", "s(b)") + ".\n"
	}
	return text + "fail <-- " + body("p(a)", "q(a, b)") + ", " + pick("p(Y)", "NOT p(V)", "q(Y, X)", "NOT q(X, V)") + "."
}

func TestRandomProgramsAgreeWithBruteForce(t *testing.T) {
	partly := 0
	for seed := range testenv.Scale[uint64](150, 1000) {
		text := randomProgram(rand.New(rand.NewPCG(seed, 0)))
		p, err := Read([]syntax.File{{Name: "random", Text: text}}, nil, func(string) {})
		if err != nil {
			t.Fatal(err, "\n", text)
		}
		want, w, subset, function := 0, newWorld(p), p.guessed[0], p.guessed[1]
		for bits := range 4 << len(function.guess.atoms()) {
			guesses := map[*predicate][]tuple{}
			for i, atom := range append(function.guess.atoms(), subset.guess.atoms()...) {
				if owner := p.guessed[len(atom)-1]; bits>>i&1 == 1 {
					guesses[owner] = append(guesses[owner], atom)
				}
			}
			if len(guesses[function]) == len(function.guess.domain) {
				if _, err := w.interpret(guesses); err == nil {
					want++
				}
			}
		}
		problem, err := p.Encode()
		if err != nil {
			t.Fatal(err, "\n", text)
		}
		if result, err := model.All(t.Context(), problem, 1); err != nil || len(result.Solutions) != want {
			t.Fatalf("seed %d: %d solutions, where %d is right (%v)\n%s", seed, len(result.Solutions), want, err, text)
		}
		if want > 0 && want < 24 {
			partly++
		}
	}
	if partly < 20 {
		t.Errorf("only %d programs have some solutions but not all", partly)
	}
}
