package languages_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
)

// piece is some WSimply, and what it comes to for values of x[1], x[2] and x[3]. A formula comes to 0 or 1.
type piece struct {
	text  string
	value func(x []int) int
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func joined(format string, work func(v []int) int, parts ...piece) piece {
	var texts []any
	for _, p := range parts {
		texts = append(texts, p.text)
	}
	return piece{fmt.Sprintf(format, texts...), func(x []int) int {
		var v []int
		for _, p := range parts {
			v = append(v, p.value(x))
		}
		return work(v)
	}}
}

type author struct {
	*rand.Rand
	labels []piece
}

func fixed(n int) piece { return piece{fmt.Sprintf("(%d)", n), func([]int) int { return n }} }

func floorMod(a, b int) int { return (a%b + max(b, -b)) % b }

func (a *author) number(depth int) piece {
	if depth == 0 {
		if i := a.IntN(4); i < 3 {
			return piece{fmt.Sprintf("x[%d]", i+1), func(x []int) int { return x[i] }}
		}
		return fixed(a.IntN(9) - 3)
	}
	p, q, divisor := a.number(depth-1), a.number(a.IntN(depth)), fixed([]int{2, 3, -2, 700}[a.IntN(4)])
	switch a.IntN(12) {
	case 0:
		return joined("(%s - %s)", func(v []int) int { return v[0] - v[1] }, p, q)
	case 1:
		return joined("(%s * %s)", func(v []int) int { return v[0] * v[1] }, p, a.number(0))
	case 2:
		return joined("(%s Div %s)", func(v []int) int { return (v[0] - floorMod(v[0], v[1])) / v[1] }, p, divisor)
	case 3:
		return joined("(%s Mod %s)", func(v []int) int { return floorMod(v[0], v[1]) }, p, divisor)
	case 4:
		return joined("If_Then_Else(%s)(%s)(%s)", func(v []int) int { return v[2-v[0]] }, a.formula(depth-1), p, q)
	case 5:
		return joined("Count([%s, %s], %s)", func(v []int) int { return oneIf(v[0] == v[2]) + oneIf(v[1] == v[2]) }, p, q, a.number(0))
	case 6:
		return joined("(Max(%s, %s) - Min([%s, %s]))", func(v []int) int { return max(v[0], v[1]) - min(v[2], v[3]) }, p, q, q, a.number(0))
	case 7:
		return joined("Abs(%s)", func(v []int) int { return max(v[0], -v[0]) }, p)
	case 8:
		return joined("table[%s Mod 3 + 1]", func(v []int) int { return []int{4, -1, 7}[floorMod(v[0], 3)] }, p)
	case 9:
		return joined("(977 * %s + %s)", func(v []int) int { return 977*v[0] + v[1] }, p, q)
	default:
		return joined("Sum([%s, %s, %s])", func(v []int) int { return v[0] + v[1] + v[2] }, p, q, a.number(0))
	}
}

func (a *author) formula(depth int) piece {
	if len(a.labels) > 0 && a.IntN(6) == 0 {
		return a.labels[a.IntN(len(a.labels))]
	}
	kind := a.IntN(7 + 5*min(depth, 1))
	if kind >= 7 {
		word := []string{"And", "Or", "Xor", "Iff", "Implies"}[kind-7]
		return joined("(Not %s "+word+" %s)", func(v []int) int {
			return oneIf([]bool{v[0] < v[1], v[0] <= v[1], v[0] == v[1], v[0] != v[1], v[0]+v[1] > 0}[kind-7])
		}, a.formula(depth-1), a.formula(depth-1))
	}
	p, q := a.number(depth), a.number(a.IntN(depth+1))
	if kind == 6 {
		return joined("AllDifferent([%s, %s, %s])", func(v []int) int { return oneIf(v[0] != v[1] && v[0] != v[2] && v[1] != v[2]) }, p, q, a.number(0))
	}
	return joined("(%s "+[]string{"=", "<>", "<", "=<", ">", ">="}[kind]+" %s)", func(v []int) int {
		return oneIf([]bool{v[0] == v[1], v[0] != v[1], v[0] < v[1], v[0] <= v[1], v[0] > v[1], v[0] >= v[1]}[kind])
	}, p, q)
}

func (a *author) meta() piece {
	limit := a.IntN(2)
	switch a.IntN(4) {
	case 0:
		return joined("atLeast([%s, %s, %s], 50)", func(v []int) int { return oneIf(v[0]+v[1]+v[2] >= 2) }, a.labels...)
	case 1:
		return joined("Not homogeneousPercentNumber([[%s, %s], [], [%s]], 49)", func(v []int) int { return oneIf(v[0]+v[1] != 2*v[2]) }, a.labels...)
	case 2:
		return joined(fmt.Sprintf("homogeneousAbsoluteNumber([[%%s, %%s], [%%s]], %d)", limit), func(v []int) int {
			apart := 1 - v[0] - v[1] + v[2]
			return oneIf(max(apart, -apart) <= limit)
		}, a.labels...)
	default:
		return a.formula(1)
	}
}

// model returns one, and the cost of each of its solutions by their values.
func (a *author) model() (text string, costs map[string]int64) {
	domain := [][]int{{0, 1}, {1, 2, 3, 4}, {-3, 0, 1, 5}, {-4, -3, -2, -1, 0, 1, 2, 3, 4}}[a.IntN(4)]
	text = fmt.Sprintf("int table[3] = [4, -1, 7]; IntVar x[3] :: %s;\n", rowsText(domain, len(domain))[0])
	var weights []piece
	for i := range 3 {
		f, weight := a.formula(a.IntN(3)), a.number(a.IntN(2))
		if a.IntN(2) == 0 {
			weight = fixed(a.IntN(5))
		}
		text += fmt.Sprintf("#soft[%d]: %s @ {%s};\n", i, f.text, weight.text)
		a.labels, weights = append(a.labels, piece{fmt.Sprintf("soft[%d]", i), f.value}), append(weights, weight)
	}
	hard := []piece{a.meta(), a.formula(a.IntN(3))}
	if a.IntN(3) == 0 {
		hard[0] = joined("Sum([%s, %s], %s)", func(v []int) int { return oneIf(v[0]+v[1] == v[2]) }, a.number(0), a.number(1), piece{"x[3]", func(x []int) int { return x[2] }})
	}
	text, costs = text+hard[0].text+";\n"+hard[1].text+";\n", map[string]int64{}
	for i := range len(domain) * len(domain) * len(domain) {
		x := []int{domain[i%len(domain)], domain[i/len(domain)%len(domain)], domain[i/len(domain)/len(domain)]}
		if key := fmt.Sprintf("[%d, %d, %d]", x[0], x[1], x[2]); hard[0].value(x)+hard[1].value(x) == 2 {
			for j, label := range a.labels {
				costs[key] += int64((1 - label.value(x)) * max(weights[j].value(x), 0))
			}
		}
	}
	return text, costs
}

func TestRandomModelsAgreeWithBruteForce(t *testing.T) {
	algorithms := []maxsat.Algorithm{"", maxsat.Linear, maxsat.WPM1, maxsat.Binary, maxsat.OLL}
	for seed := range testenv.Scale(300, 2000) {
		text, costs := (&author{Rand: rand.New(rand.NewPCG(uint64(seed), 0))}).model()
		solutions := all(t, compile(t, text))
		if len(solutions) != len(costs) || slices.ContainsFunc(solutions, func(s model.Solution) bool {
			cost, isSolution := costs[string(s.Values[0].JSON)]
			return !isSolution || cost != s.Cost
		}) {
			t.Fatalf("seed %d: the solutions are %v, but these were listed: %v\n%s", seed, costs, solutions, text)
		}
		want := "unsatisfiable"
		if solutions != nil {
			want = fmt.Sprint(solutions[0].Cost)
		}
		if got := answerOf(solve(t, compile(t, text), algorithms[seed%len(algorithms)])); got != want {
			t.Fatalf("seed %d: %s, where %s is right\n%s", seed, got, want, text)
		}
	}
}

// The linear relaxation rewrites the cost of models like these, where sums tie weighted choices together.
func TestTheRelaxationKeepsTheOptimum(t *testing.T) {
	for seed := range testenv.Scale(100, 1000) {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		var numbers []int
		for range 15 {
			numbers = append(numbers, r.IntN(9))
		}
		text := fmt.Sprintf(`int w[5, 3] = [%s, %s, %s, %s, %s]; IntVar x[5] :: [1..3]; IntVar top :: [0..20];
			Forall(i in [1..5], v in [1..3]) { x[i] <> v @ w[i, v]; };
			Count(x, 1) >= %d; Count(x, 2) =< %d; Sum([w[i, 1] * (x[i] > 1) | i in [1..5]]) %s top + %d;
			Forall(k in [0..19]) { top %s k @ %d; };`,
			rowsText(numbers, 3)[0], rowsText(numbers, 3)[1], rowsText(numbers, 3)[2], rowsText(numbers, 3)[3], rowsText(numbers, 3)[4],
			r.IntN(4), r.IntN(3), []string{"=<", "=", ">="}[r.IntN(3)], r.IntN(4), []string{"=<", ">"}[r.IntN(2)], r.IntN(3))
		p := compile(t, text)
		plain, err := maxsat.Solve(t.Context(), p.Formula().Finish(), maxsat.Options{Algorithm: maxsat.OLL})
		want := fmt.Sprint(plain.Cost)
		if !plain.HasModel() {
			want = "unsatisfiable"
		}
		if got := answerOf(solve(t, compile(t, text), maxsat.OLL)); err != nil || got != want {
			t.Fatalf("seed %d: %s, where %s is right (%v)\n%s", seed, got, want, err, text)
		}
	}
}
