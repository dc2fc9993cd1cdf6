package languages_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/bellsat/bellsat/internal/model"
	"github.com/bellsat/bellsat/internal/testenv"
)

// The papers' models and their data may not be redistributed, so they are read from beside the repository.

func shared(tb testing.TB, path string) string {
	tb.Helper()
	content, err := os.ReadFile(testenv.Data(tb, "..", "models", path))
	if err == nil && strings.HasSuffix(path, ".gz") {
		var unpacked io.Reader
		if unpacked, err = gzip.NewReader(bytes.NewReader(content)); err == nil {
			content, err = io.ReadAll(unpacked)
		}
	}
	if err != nil {
		tb.Fatal(err)
	}
	return string(content)
}

func rowsOf(tb testing.TB, path string) (rows [][]string) {
	tb.Helper()
	for _, line := range strings.Split(strings.TrimSpace(shared(tb, path)), "\n")[1:] {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

func numbersIn(text string) (numbers []int) {
	for _, word := range regexp.MustCompile(`\d+`).FindAllString(text, -1) {
		n, _ := strconv.Atoi(word)
		numbers = append(numbers, n)
	}
	return numbers
}

func rowsText[Cell any](cells []Cell, width int) (rows []string) {
	for row := range slices.Chunk(cells, width) {
		rows = append(rows, strings.ReplaceAll(fmt.Sprint(row), " ", ","))
	}
	return rows
}

// entry is a model with its data and its right answer.
type entry struct {
	name, want string // a cost, or unsatisfiable
	files      []string
	clauses    int    // in the paper
	program    string // for clingo
}

func curricula(tb testing.TB) (entries []entry) {
	tb.Helper()
	base, fair := shared(tb, "wsimply/paper/fig6_sbacp.y"), shared(tb, "wsimply/paper/fig7_sbacp_homogeneity.fragment")
	for _, row := range rowsOf(tb, "wsimply/bacp/best.tsv") {
		_, loads, _ := strings.Cut(shared(tb, "wsimply/bacp/"+row[0]+".txt"), "course_load = ")
		loads, rest, _ := strings.Cut(loads, ";")
		pairs := rowsText(numbersIn(rest), 2)
		data := fmt.Sprintf("n_courses = %d; n_periods = 4; load_per_period_lb = 5; load_per_period_ub = 250; courses_per_period_lb = 5; courses_per_period_ub = 25; course_load = %s; n_prereqs = %d; prereqs = [%s];",
			len(numbersIn(loads)), loads, len(pairs), strings.Join(pairs, ","))
		facts := "pre(" + strings.NewReplacer("[", "", "]", "").Replace(strings.Join(pairs, ";")) + ")."
		for i, load := range numbersIn(loads) {
			facts += fmt.Sprintf("course(%d,%d).", i+1, load)
		}
		program := facts + `p(1..4). 1 {at(C,P): p(P)} 1 :- course(C,_).
			:- p(P), not 5 {at(C,P)} 25. :- p(P), not 5 #sum {L,C: at(C,P), course(C,L)} 250.
			:- pre(A,B), at(A,P), at(B,Q), P < Q. broken(A,B) :- pre(A,B), at(A,P), at(B,P). #minimise {1,A,B: broken(A,B)}.`
		entries = append(entries, entry{name: row[0], want: row[1], files: []string{base, data}, program: program})
		for factor := 1; factor <= 2; factor++ {
			entries = append(entries, entry{
				name: fmt.Sprint(row[0], "/homogeneity-", factor), want: row[1+factor], files: []string{base, data + fmt.Sprintf("F = %d;", factor), fair},
				program: program + fmt.Sprintf("1 {low(0..9)} 1. :- pre(A,_), low(M), not M {broken(A,B)} M+%d.", factor),
			})
		}
	}
	return entries
}

func wards(tb testing.TB) (entries []entry) {
	tb.Helper()
	base := shared(tb, "wsimply/paper/fig4_nrp.y")
	for _, row := range rowsOf(tb, "wsimply/nsplib/best.tsv") {
		n := numbersIn(shared(tb, "wsimply/nsplib/"+row[0]+".nsp"))
		days, shifts := n[1], n[2]
		covers, costs := n[3:3+days*shifts], n[3+days*shifts:]
		data := fmt.Sprintf("n_nurses = %d; n_days = %d; n_shift_types = %d; min_shifts = 5; max_shifts = 5; covers = [%s]; prefs = [%s];",
			n[0], days, shifts, strings.Join(rowsText(covers, shifts), ","), strings.Join(rowsText(rowsText(costs, shifts), days), ","))
		program := fmt.Sprintf(`1 {x(N,D,S): cost(N,D,S,_)} 1 :- cost(N,D,1,_). :- cover(D,S,K), not K {x(N,D,S)}.
			:- cost(N,1,1,_), not 5 {x(N,D,S): S < %d} 5. #minimise {W,N,D,S: x(N,D,S), cost(N,D,S,W)}.`, shifts)
		for i, cover := range covers {
			program += fmt.Sprintf("cover(%d,%d,%d).", i/shifts+1, i%shifts+1, cover)
		}
		for i, cost := range costs {
			program += fmt.Sprintf("cost(%d,%d,%d,%d).", i/shifts/days+1, i/shifts%days+1, i%shifts+1, cost)
		}
		entries = append(entries, entry{name: row[0], want: row[1], files: []string{base, data}, program: program})
	}
	return entries
}

func specificationOf(tb testing.TB, path string) string {
	tb.Helper()
	text := shared(tb, "npspec/paper/"+path)
	return text[strings.Index(text, "SPECIFICATION"):]
}

func colouring(tb testing.TB, graph string, colours int) entry {
	tb.Helper()
	var edges []string
	nodes := 0
	for line := range strings.Lines(shared(tb, "npspec/"+graph+".col.gz")) {
		if words := strings.Fields(line); len(words) == 3 && words[0] == "e" {
			edges = append(edges, words[1]+","+words[2])
		} else if len(words) == 4 && words[0] == "p" {
			nodes = numbersIn(words[2])[0]
		}
	}
	return entry{
		files:   []string{specificationOf(tb, "coloring.npspec"), fmt.Sprintf("DATABASE K = %d; N = %d; EDGE = {(%s)};", colours, nodes, strings.Join(edges, "),("))},
		program: fmt.Sprintf("edge(%s). 1 {c(X,1..%d)} 1 :- X = 1..%d. :- edge(X,Y), c(X,C), c(Y,C).", strings.Join(edges, "). edge("), colours, nodes),
	}
}

func jobShop(tb testing.TB, shop string, setting []int) entry {
	tb.Helper()
	parts := strings.Split(shared(tb, "npspec/"+shop+".dzn"), "tasks, [")
	machines, lengths := numbersIn(parts[1][:strings.Index(parts[1], "]")]), numbersIn(parts[2])
	width, unit, deadline := slices.Max(machines)+1, 1, setting[len(setting)-1]
	if len(setting) == 2 {
		unit = setting[0]
	}
	var tasks []string
	for i, machine := range machines {
		tasks = append(tasks, fmt.Sprintf("(%d,%d,%d,%d,%d)", i+1, i/width+1, i%width+1, machine, (lengths[i]+unit-1)/unit))
	}
	return entry{
		files: []string{specificationOf(tb, "jobshop.fragment"), fmt.Sprintf("DATABASE TASKS = %d; D = %d; task = {%s};", len(tasks), deadline, strings.Join(tasks, ","))},
		program: fmt.Sprintf(`task%s. 1 {s(T,0..%d-1)} 1 :- task(T,_,_,_,_). :- s(T,S), task(T,_,_,_,L), S+L > %[2]d.
			:- task(T,J,P,_,L), task(U,J,P+1,_,_), s(T,S), s(U,R), R < S+L.
			:- task(T,_,_,M,L), task(U,_,_,M,_), T != U, s(T,S), s(U,R), S <= R, R < S+L.`, strings.Join(tasks, ". task"), deadline),
	}
}

func specifications(tb testing.TB) (entries []entry) {
	tb.Helper()
	for _, row := range rowsOf(tb, "npspec/best.tsv") {
		var e entry
		switch filepath.Dir(row[0]) {
		case "graphs":
			e = colouring(tb, row[0], numbersIn(row[1])[0])
		case "jobshop":
			e = jobShop(tb, row[0], numbersIn(row[1]))
		default:
			continue
		}
		e.name, e.clauses, e.want = fmt.Sprint(filepath.Base(row[0]), numbersIn(row[1])), numbersIn(row[4])[0], map[string]string{"yes": "0", "no": "unsatisfiable"}[row[2]]
		entries = append(entries, e)
	}
	return entries
}

var families = []struct {
	name    string
	entries func(testing.TB) []entry
}{{"curricula", curricula}, {"nurses", wards}, {"npspec", specifications}}

func answerOf(result model.Result) string {
	switch result.Status {
	case model.Optimal:
		return fmt.Sprint(result.Solutions[0].Cost)
	case model.Infeasible:
		return "unsatisfiable"
	default:
		return string(result.Status)
	}
}

func TestThePapersTables(t *testing.T) {
	for _, family := range families {
		for i, e := range family.entries(t) {
			if i%testenv.Scale(7, 1) > 0 {
				continue
			}
			p := compile(t, e.files...)
			if got := answerOf(solve(t, p, "")); got != e.want {
				t.Errorf("%s %s: %s, where %s is right", family.name, e.name, got, e.want)
			}
			if clauses := p.Formula().Finish().Size().Hard; e.clauses > 0 && clauses > e.clauses {
				t.Errorf("%s has %d clauses, and the paper %d", e.name, clauses, e.clauses)
			}
		}
	}
}

//nolint:misspell // the name of a file
func TestThePapersExamplesRunAsPrinted(t *testing.T) {
	for path, want := range map[string]string{"fig1_tiny.y": "unsatisfiable", "example2_tiny_soft.y": "1"} {
		if got := answerOf(solve(t, compile(t, shared(t, "wsimply/paper/"+path)), "")); got != want {
			t.Errorf("%s: %s, where %s is right", path, got, want)
		}
	}
	for name, want := range map[string]int{"hamiltonian_path": 7, "hamiltonian_cycle": 6, "coloring": 36, "diophantine": 1} {
		if got := len(all(t, compile(t, shared(t, "npspec/paper/"+name+".npspec")))); got != want {
			t.Errorf("%s has %d solutions, where %d is right", name, got, want)
		}
	}
	clauses := "DATABASE N = 3; IN_CLAUSE = {(1,1),(2,1),(-1,2),(3,2),(-2,3),(-3,3)};"
	if got := len(all(t, compile(t, specificationOf(t, "sat.fragment"), clauses))); got != 2 {
		t.Errorf("the formula has %d models, where 2 is right", got)
	}
	// Table 7 has the heaviest period of bacp-6 at 60, which is 55 above the least load.
	if e := multiLevel(t)[5]; answerOf(solve(t, compile(t, e.files...), "")) != fmt.Sprint(10*246+55) {
		t.Errorf("%s has another cost on two levels", e.name)
	}
}

// multiLevel adds figure 8 to the curricula with homogeneity 2, and leaves the prerequisites' weights open, as the paper says to.
func multiLevel(tb testing.TB) (entries []entry) {
	tb.Helper()
	for _, e := range curricula(tb) {
		if strings.HasSuffix(e.name, "homogeneity-2") {
			e.files = append(e.files, shared(tb, "wsimply/paper/fig8_sbacp_multilevel.fragment"))
			e.files[0], e.want = strings.Replace(e.files[0], "@ 1;", "@ {_};", 1), ""
			entries = append(entries, e)
		}
	}
	return entries
}

func fairWards(factor int) func(testing.TB) []entry {
	return func(tb testing.TB) (entries []entry) {
		tb.Helper()
		for i, e := range wards(tb) {
			if i%6 == 0 {
				e.files, e.want = append(e.files, fmt.Sprintf("F = %d;", factor), shared(tb, "wsimply/paper/fig5_nrp_homogeneity.fragment")), ""
				entries = append(entries, e)
			}
		}
		return entries
	}
}

// Each run of a benchmark is cut off after this long.
const cutOff = 3 * time.Second

// measure reports the seconds that the entries take, and how many are proved. A run returns its answer.
func measure(b *testing.B, entries []entry, run func(entry) string) {
	b.Helper()
	var times []float64
	total, proved := 0.0, 0
	for _, e := range entries {
		start := time.Now()
		got := run(e)
		times, total = append(times, time.Since(start).Seconds()), total+time.Since(start).Seconds()
		if got != "feasible" && got != "unknown" {
			if proved++; e.want != "" && got != e.want {
				b.Errorf("%s: %s, where %s is right", e.name, got, e.want)
			}
		}
		if testing.Verbose() {
			fmt.Printf("%s %s %.2f s\n", e.name, got, times[len(times)-1])
		}
	}
	slices.Sort(times)
	for unit, figure := range map[string]float64{"entries": float64(len(times)), "proved": float64(proved), "total-s": total, "median-s": times[len(times)/2], "longest-s": times[len(times)-1]} {
		b.ReportMetric(figure, unit)
	}
}

func BenchmarkPapers(b *testing.B) {
	for name, entries := range map[string]func(testing.TB) []entry{
		"curricula": curricula, "nurses": wards, "npspec": specifications, "multilevel": multiLevel, "homogeneity-5": fairWards(5), "homogeneity-10": fairWards(10),
	} {
		b.Run(name, func(b *testing.B) {
			measure(b, entries(b), func(e entry) string { return answerOf(solveWithin(b, compile(b, e.files...), "", cutOff)) })
		})
	}
}

// BenchmarkClingo gives clingo two threads too, which its default portfolio uses for branch and bound and for cores.
func BenchmarkClingo(b *testing.B) {
	clingo, cost := testenv.Program(b, "clingo"), regexp.MustCompile(`Optimization : (\d+)`)
	for _, family := range families {
		b.Run(family.name, func(b *testing.B) {
			measure(b, family.entries(b), func(e entry) string {
				command := exec.CommandContext(b.Context(), clingo, "--quiet=2", "--parallel-mode=2", fmt.Sprint("--time-limit=", cutOff.Seconds()))
				command.Stdin = strings.NewReader(e.program)
				printed, _ := command.Output() // its exit code is its answer
				switch {
				case bytes.Contains(printed, []byte("UNSATISFIABLE")):
					return "unsatisfiable"
				case bytes.Contains(printed, []byte("OPTIMUM FOUND")):
					return string(cost.FindSubmatch(printed)[1])
				case e.clauses > 0 && bytes.Contains(printed, []byte("SATISFIABLE")):
					return "0"
				}
				return "unknown"
			})
		})
	}
}
