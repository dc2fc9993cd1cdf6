package results

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func under(encoding string) Setting {
	return Setting{Mode: "maxsat", Algorithm: "linear", Encoding: encoding, Seconds: 60, Threads: 1}
}

func laidOut(t *testing.T, runs []*Run, columns, cells string, format Format) string {
	t.Helper()
	layout, err := ParseLayout(columns, cells)
	if err != nil {
		t.Fatal(err)
	}
	return written(t, layout.Table(runs), format)
}

// squeezed takes out the padding.
func squeezed(text string) string {
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return strings.Join(lines, "\n")
}

// The rows of the paper's Table 1 in which it took no two costs as equal, and their ranks in its Table 3.
func TestRanksAreThePapers(t *testing.T) {
	var runs []*Run
	for name, costs := range map[string][]int64{
		"Brazil2": {60, 66, 94, 76}, "Brazil6": {247, 330, 380, 357}, "FinHighSchool": {845, 489, 617, 537}, "Tie": {48, 48, 50, 45},
	} {
		for i, encoding := range []string{"S,C,A", "S,S,-", "CN,CN,-", "S,CN,-"} {
			runs = append(runs, runsOf(name, under(encoding), [2]int64{0, costs[i]})...)
		}
	}
	expectParts(t, squeezed(laidOut(t, runs, "encoding", "rank", Markdown)), "| Instance | S,C,A | S,S,- | CN,CN,- | S,CN,- |\n",
		"| Brazil2 | 1 | 2 | 4 | 3 |\n| Brazil6 | 1 | 2 | 4 | 3 |\n| FinHighSchool | 4 | 1 | 3 | 2 |\n| Tie | 2 | 2 | 3 | 1 |\n",
		"| Sum of ranks | 8 | 7 | 14 | 9 |", "- All runs: linear 60s 1 thread.")
}

func solverRuns() []*Run {
	clasp := Setting{Mode: "maxsat", Solver: "/opt/bin/clasp {}", Seconds: 60, Threads: 1}
	goal := Setting{Mode: "goal", Seconds: 60, Threads: 1}
	runs := runsOf("BR-SA-00", under(""), [2]int64{0, 5}, [2]int64{0, 11}, [2]int64{0, 5})
	runs[0].Status, runs[2].Status = "optimal", "optimal"
	runs = append(runs, runsOf("BR-SA-00", clasp, [2]int64{75, 0})...) // no model
	runs = append(runs, runsOf("BR-SA-00", goal, [2]int64{80, 1})...)
	runs = append(runs, runsOf("ours", under(""), [2]int64{-1, 0})...)
	runs = append(runs, runsOf("ours", clasp, [2]int64{0, 19})...)
	runs[len(runs)-1].Warnings = []string{"not confirmed"}
	runs = append(runs, runsOf("ours", goal, [2]int64{0, 9})...)
	return append(runs, runsOf("partial", goal, [2]int64{0, 1})...)
}

func TestCostsBySolver(t *testing.T) {
	runs := solverRuns()
	expectParts(t, squeezed(laidOut(t, runs, "solver", "cost", Markdown)), "| Instance | linear | clasp | goal | Best known |",
		`| BR-SA-00 | **0/5**\* | none | 80/1 | 0/5 |
| ours | failed | 0/19 | **0/9** | - |
| partial | - | - | 0/1 | - |
| Mean score (2 of 3) | 0.500 | 0.250 | 0.500 | - |
| Sum of ranks (2 of 3) | 4 | 5 | 3 | - |`,
		"- clasp runs /opt/bin/clasp {} on the legacy format.", "- goal is a mode of Bellsat",
		"- Failed: out of memory (ours, maxsat linear 60s 1 thread, seed 1).",
		"- Warning: not confirmed (ours, maxsat clasp 60s checked on 1 thread, seed 1).")
	expectParts(t, squeezed(laidOut(t, runs, "solver", "cost", LaTeX)), `BR-SA-00 & \textbf{0/5}$^*$ & none &`, "\\hline\nMean score")
	want := `instance,linear_hard,linear_soft,clasp_hard,clasp_soft,goal_hard,goal_soft,best_known_hard,best_known_soft
BR-SA-00,0,5,,,80,1,0,5
ours,,,0,19,0,9,,
partial,,,,,0,1,,
`
	if got := laidOut(t, runs, "solver", "cost", CSV); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	expectParts(t, laidOut(t, runs, "setting", "score", CSV), "BR-SA-00,1.00,0.00,0.00\nours,0.00,0.50,1.00\n")
}

func TestRunsThatDifferInMoreGetBlocksOfTheirOwn(t *testing.T) {
	var runs []*Run
	for i, algorithm := range []string{"linear", "oll"} {
		for k, encoding := range []string{"S", "T"} {
			setting := under(encoding)
			setting.Algorithm = algorithm
			run := runsOf("ours", setting, [2]int64{0, int64(10*i + k)})[0]
			run.Formula = &FormulaSize{Variables: 7 + k, Hard: 20 - k, Soft: 3}
			runs = append(runs, run)
		}
	}
	expectParts(t, laidOut(t, runs, "encoding", "cost", CSV), "instance,setting,s_hard,", "ours,linear,0,0,0,1,,\nours,oll,0,10,0,11,,\n")
	expectParts(t, laidOut(t, runs, "solver", "rank", CSV), "instance,setting,linear,oll\nours,S,1,2\nours,T,1,2\n")
	expectParts(t, laidOut(t, runs, "setting", "rank", CSV), "instance,linear_s,linear_t,oll_s,oll_t\nours,1,2,3,4\n")
	expectParts(t, laidOut(t, runs[:2], "encoding", "size", CSV), "instance,s_variables,s_all_clauses,s_soft_clauses,t_", "ours,7,23,3,8,22,3\n")
	expectParts(t, squeezed(laidOut(t, runs[:2], "encoding", "size", Markdown)), "| 7; 23; 3 | **8; 22; 3** |\n| Sum | 7; 23; 3 | 8; 22; 3 |")
}

func TestTitlesStayTextAndApart(t *testing.T) {
	var runs []*Run
	for _, command := range []string{"old/a|b_c {}", "new/a|b_c {}", "=cmd"} {
		runs = append(runs, runsOf("ours", Setting{Mode: "maxsat", Solver: command, Threads: 1}, [2]int64{0, 1})...)
	}
	expectParts(t, laidOut(t, runs, "solver", "rank", Markdown), `| a\|b\_c (old/a\|b\_c {}) | a\|b\_c (new/a\|b\_c {}) |`)
	expectParts(t, written(t, Summarise(runs), Markdown), `- maxsat a\|b\_c checked on 1 thread (old/a\|b\_c {}) runs old/`)
	expectParts(t, laidOut(t, runs, "solver", "rank", CSV), ",'=cmd\n")
	expectParts(t, written(t, Layout{}.Table(nil), Markdown), "| Instance |")
	for _, wrong := range [][2]string{{"solvers", "cost"}, {"solver", "time"}} {
		if _, err := ParseLayout(wrong[0], wrong[1]); err == nil {
			t.Errorf("%v is accepted", wrong)
		}
	}
}

func TestOnlyAnOutsideSolversRunNeedsVersion2(t *testing.T) {
	for version, setting := range map[string]Setting{
		`"version": 1`: under("S"),
		`"version": 2`: {Mode: "maxsat", Solver: "a {}", SolverName: "b", SolverFormat: "2022", Threads: 1},
	} {
		folder, run := t.TempDir(), runsOf("ours", setting, [2]int64{0, 1})[0]
		run.Formula, run.Warnings = &FormulaSize{1, 2, 3}, []string{"late"}
		if err := run.saveIn(folder); err != nil {
			t.Fatal(err)
		}
		content, err := os.ReadFile(filepath.Join(folder, run.fileName()))
		if err != nil {
			t.Fatal(err)
		}
		expectParts(t, string(content), version, `"hard_clauses": 2`)
		if loaded, err := Load(folder); err != nil || !reflect.DeepEqual(loaded, []*Run{run}) {
			t.Errorf("got %+v, %v", loaded, err)
		}
	}
}

func TestOnlyEqualNumbersOfSeedsAreCompared(t *testing.T) {
	twice := runsOf("ours", under("S"), [2]int64{0, 4}, [2]int64{0, 9})
	once := runsOf("ours", under("T"), [2]int64{0, 6})
	expectParts(t, squeezed(laidOut(t, slices.Concat(twice, once), "encoding", "cost", Markdown)),
		"| ours | **0/4** | 0/6 |", "- Each cell is one seed.", "- Left out, so that those compared on an instance have equally many seeds: 1 run.")
	for seed, want := range map[uint64]string{2: "ours,0,9,0,6,", 7: "ours,0,4,0,6,"} {
		once[0].Seed = seed
		expectParts(t, laidOut(t, slices.Concat(twice, once), "encoding", "cost", CSV), want)
	}
	expectParts(t, laidOut(t, slices.Concat(twice, once), "solver", "cost", CSV), "ours,S,0,9,", "ours,T,0,6,")
	compared, err := Compare(twice[:1], twice)
	if err != nil {
		t.Fatal(err)
	}
	expectParts(t, written(t, compared, Markdown), "Better on 0, the same on 1, worse on 0", "equally many seeds: 1 run.")
}

func TestNotesTellOfEqualFormulasAndOfASolverThatNeverAnswers(t *testing.T) {
	var runs []*Run
	for i, encoding := range []string{"S", "T", "CN"} {
		run := runsOf("ours", Setting{Mode: "maxsat", Solver: "mute {}", Encoding: encoding, Threads: 1}, [2]int64{75, 0})[0]
		run.Formula = &FormulaSize{Variables: 7 + i%2}
		runs = append(runs, run)
	}
	expectParts(t, laidOut(t, runs, "encoding", "cost", Markdown),
		"- Of the same size as with S, and so most likely the same formula: CN on 1 instance.\n", "- mute {} gave no model in any run.")
	runs[0].MemoryMiB = 987
	if summary := written(t, Summarise(runs), CSV); strings.Contains(summary, "987") {
		t.Errorf("our own memory stands for an outside solver's:\n%s", summary)
	}
}

func TestASolverIsTheSameWithAndWithoutItsOwnName(t *testing.T) {
	folder, bare := t.TempDir(), Setting{Mode: "maxsat", Solver: "clasp {}", Threads: 1}
	named := bare
	named.SolverName = "clasp"
	cost := [2]int64{0, 1}
	for _, run := range slices.Concat(runsOf("ours", bare, cost), runsOf("ours", named, cost, cost)) {
		if err := run.saveIn(folder); err != nil {
			t.Fatal(err)
		}
	}
	if runs, err := Load(folder); err != nil || len(runs) != 2 || runs[0].Setting != runs[1].Setting {
		t.Errorf("got %d runs, %v", len(runs), err)
	}
}
