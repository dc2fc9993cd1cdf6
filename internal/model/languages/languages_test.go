package languages_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/model/languages"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestCosts(t *testing.T) {
	const abc = "IntVar x :: [1..1]; #A: x = 2 @ {_}; #B: x = 3 @ {}; #C: x = 4 @ _;"
	for text, want := range map[string]string{
		abc:                          "3",
		abc + "priority([A, B, C]);": "6",
		abc + "priority(A, B, 10); samePriority([B, C]); #D: False @ 2; priority([C, D]);": "38",
		abc + "multiLevel([[A][B, C]]);": "5",
		"int w[2] = [5, 7]; IntVar x :: [1, 2]; Not w[2]; [w[1]]; Forall(i in [1..2]) { #w[i]: x = i @ w[i]; }":         "7",
		"IntVar x :: [0..1000000]; x * 7 = 6999993; False @ x;":                                                         "999999",
		"IntVar x :: [1..9]; if (x > 4) then { False @ 1; } else { x < 0 @ 10 - x; };":                                  "1",
		"IntVar x :: [1..9]; If_Then_Else (x > 4) { False; } { x > 8 @ 10 - x; };":                                      "6",
		"IntVar x[2] :: [1..2]; Forall(i in [1..2]) { i > 1 Implies x[i - 1] > x[i]; } x[1] = 1 @ 4;":                   "4",
		"BoolVar b[3]; Or(b); Forall(i in [1..3]) { Not b[i] @ 5 - i; }":                                                "2",
		"IntVar x :: [1..3]; #A: x = 1 @ 5; #B: x = 1 @ 1; #C: x = 2 @ 9; homogeneousAbsoluteWeight([[A, B], [C]], 2);": "unsatisfiable",
		"IntVar x :: [1..3]; #A: x = 1 @ 3; #B: x < 3 @ 1; #C: x = 2 @ 9; homogeneousPercentWeight([[A, B], [C]], 74);": "13",
	} {
		if got := answerOf(solve(t, compile(t, text), "")); got != want {
			t.Errorf("%s\ncosts %s, where %s is right", text, got, want)
		}
	}
}

func TestCounts(t *testing.T) {
	queens, _ := languages.Example("queens")
	for text, want := range map[string]int{
		queens: 92,
		"SPECIFICATION Subset({1..2} >< {a, b}, s). fail <-- s(X, a), NOT s(X, b).":                                     9,
		"SPECIFICATION Subset({1..2} >< {1..2}, s). fail <-- NOT s(X, _).":                                              9,
		`SPECIFICATION IntFunc({"Ann", bo}, f, -1..1). fail <-- f(X, V), f(Y, W), X < Y, V >= W.`:                       3,
		"SPECIFICATION Partition({1..3}, p, 2). used(C) <-- p(_, C). fail <-- not used(C).":                             6,
		"DATABASE NONE = {}; SPECIFICATION Subset({1..3}, s). fail <-- s(X), none(X). fail <-- s(X), 6 / (X - 1) == 3.": 4,
		`DATABASE E = {(1,2),(2,3),(3,4)}; SPECIFICATION Subset({1..4}, s).
		 path(X, Y) <-- e(X, Y). path(X, Z) <-- path(X, Y), path(Y, Z). fail <-- path(X, Y), s(X), s(Y).`: 5,
	} {
		if got := len(all(t, compile(t, text))); got != want {
			t.Errorf("%s\nhas %d solutions, where %d is right", text, got, want)
		}
	}
}

func TestErrors(t *testing.T) {
	const x, spec = "IntVar shift[3] :: [1..3];\n", "SPECIFICATION Subset({1..3}, taken).\n"
	for text, want := range map[string]string{
		x + "shfit[1] = 1;":                                  `2:1: unknown name "shfit"; did you mean "shift"?`,
		x + "Cuont(shift, 1, 1);":                            `2:1: unknown function "Cuont"; did you mean "Count"?`,
		x + "shift[4] = 1;":                                  "2:7: the index 4 is out of range",
		x + "shift[shift[1] + 1] = 1;":                       "2:16: the index can be from 2 to 4",
		x + "shift[1] = 1\nshift[2] = 1;":                    `3:1: ";" was expected, but there is "shift"`,
		x + "Forall(i in [1..3]) { shift[i] = ; };":          `2:34: a value was expected, but there is ";"`,
		x + "shift[1] + 1;":                                  "2:10: a formula was expected",
		x + "shift[1] * 999999999999999999 > 0;":             "2:10: overflow",
		x + "shift[1] Div 0 = 1;":                            "2:14: this divides by 0",
		x + "Forall(i in [1..99999999999]) { };":             "2:15: unrolled, the model would pass the limit",
		"IntVar x[9999, 9999] :: [1..2];":                    "1:1: unrolled, the model would pass the limit",
		x + "#A: Not B @ 1; #B: A @ 1;":                      "is part of its own constraint",
		x + "#A[1]: True @ 1; A[2];":                         "2:18: no constraint has the label A[2]",
		x + "#A: True @ 1; #B: True @ 1;\npriority([A, B]);": "3:1: the weight of 1 that A has at f0:2 is too low",
		x + "#A: True @ _; #B: True @ _;\npriority([A, B]);\nsamePriority([A, B]);": "4:1: the priorities contradict",
		x + "#A: True @ _; homogeneousAbsoluteWeight([[A]], 1);":                    "needs weights that are given as numbers",
		"int n; IntVar x :: [1..n];":                                                "1:5: n has no value",
		"int a[2, 2] = [[1, 2], [3]];":                                              "1:24: a[2] must be a list of 2, but has 1",
		strings.Repeat("(", 5000):                                                   "1:1001: brackets nest deeper",
		spec + "fail <-- takne(X).":                                                 `2:10: unknown relation "takne"; did you mean "taken"?`,
		spec + "fail <-- taken(X, Y).":                                              "2:10: taken has 2 arguments here, but 1",
		spec + "fail <-- taken(X), X < Y.":                                          "2:24: nothing gives the variable Y its values",
		spec + "r(X) <-- taken(X). r(X) <-- r(X + 1), taken(X).":                    "2:20: the recursion of r depends on a guess",
		spec + "a <-- NOT b. b <-- NOT a.":                                          "the recursion of a and b goes through NOT",
		spec + "fail <-- COUNT(taken(X), N).":                                       "2:10: the aggregate COUNT is not supported",
		spec + "fail <-- taken(X), X ^ 99 > 1.":                                     "2:1: overflow",
		"SPECIFICATION Permutation({1..9999}, p).":                                  "1:15: the grounding would pass the limit of 2000000 atoms",
	} {
		if _, err := tryCompile(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.200s\ngives %v, where this is right: %s", text, err, want)
		}
	}
}

func TestTheExamplesAreReadHoweverTheyAreSaved(t *testing.T) {
	for name, want := range map[string]string{"curriculum": "14", "seating": "7", "exams": "0", "queens": "0"} {
		text, _ := languages.Example(name)
		for way, saved := range testenv.Savings(text) {
			file, err := languages.ReadFile(name, strings.NewReader(saved), func(string) {})
			if err != nil {
				t.Fatal(way, err)
			}
			if got := answerOf(solve(t, compile(t, file.Text), "")); got != want {
				t.Errorf("%s, %s: %s, where %s is right", name, way, got, want)
			}
		}
	}
}

func fuzz(f *testing.F, examples ...string) {
	f.Helper()
	for _, name := range examples {
		text, _ := languages.Example(name)
		f.Add(text)
	}
	place, large := regexp.MustCompile(`^f0:\d+:\d+: `), regexp.MustCompile(`\d{3}`)
	f.Fuzz(func(t *testing.T, text string) {
		if large.MatchString(text) {
			t.Skip("it may take seconds to reach a limit")
		}
		if p, err := tryCompile(text); err == nil {
			solveWithin(t, p, "", cutOff/30)
		} else if !place.MatchString(fmt.Sprint(err)) {
			t.Errorf("the error has no place: %v", err)
		}
	})
}

func FuzzWSimply(f *testing.F) { fuzz(f, "curriculum", "seating") }

func FuzzNPSpec(f *testing.F) { fuzz(f, "exams", "queens") }
