package results

import (
	"cmp"
	"math"
	"strings"
	"testing"
)

var minute = Setting{Mode: "hybrid", Seconds: 60, Threads: 2}

var publicFingerprints = map[string]string{
	"BR-SA-00": "5f396174e16e8b0fdc1beaabe89b77d0",
	"BR-SM-00": "1280a08578c979c8372c33df02847d57",
	"DK-VG-09": "b589b51b8eaae1517bc108b2c0526db2",
	"GR-PA-08": "7da49323a5323969e9494faee45cbaeb",
}

// runsOf makes a run for each pair of hard and soft cost. A negative hard cost is a failure.
func runsOf(instance string, setting Setting, costs ...[2]int64) []*Run {
	var runs []*Run
	for i, cost := range costs {
		run := &Run{
			Instance: instance, Fingerprint: cmp.Or(publicFingerprints[instance], "f"),
			Setting: setting, Seed: uint64(i + 1), Hard: cost[0], Soft: cost[1],
			Seconds: 60, MemoryMiB: 9, Version: "v1", Hardware: Hardware{Processor: "Abacus", Cores: 2, System: "linux/amd64"},
		}
		if cost[0] < 0 {
			run.Hard, run.Error = 0, "out of memory"
		}
		runs = append(runs, run)
	}
	return runs
}

func written(t *testing.T, table *Table, format Format) string {
	t.Helper()
	var text strings.Builder
	if err := table.Write(&text, format); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func expectParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from\n%s", part, text)
		}
	}
}

func TestSummaryScoresMediansAgainstPublishedResults(t *testing.T) {
	runs := runsOf("BR-SA-00", minute, [2]int64{1, 0}, [2]int64{0, 11}, [2]int64{0, 5})
	runs = append(runs, runsOf("DK-VG-09", minute, [2]int64{2, 2000}, [2]int64{3, 10})...)
	runs = append(runs, runsOf("GR-PA-08", minute, [2]int64{-1, 0}, [2]int64{0, 3}, [2]int64{-1, 0})...)
	runs = append(runs, runsOf("ours", minute, [2]int64{0, 7})...)
	table := Summarise(runs)
	want := `instance,setting,runs,failed,best_hard,best_soft,median_hard,median_soft,score,best_known_hard,best_known_soft,khe_hard,khe_soft,goal_hard,goal_soft,seconds,mib
BR-SA-00,hybrid 60s 2 threads,3,0,0,5,0,11,0.50,0,5,0,14,0,35,60.0,9
DK-VG-09,hybrid 60s 2 threads,2,0,2,2000,3,10,0.00,2,2323,,,,,60.0,9
GR-PA-08,hybrid 60s 2 threads,3,2,0,3,,,0.00,0,3,0,8,0,5,,
ours,hybrid 60s 2 threads,1,0,0,7,0,7,,,,,,,,60.0,9
`
	if got := written(t, table, CSV); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	expectParts(t, written(t, table, Markdown),
		"| ours     | hybrid 60s 2 threads |    1 |      0 |    0/7 |    0/7 |     - |",
		"- Mean score of hybrid 60s 2 threads: 0.167 over 3 instances.",
		"- Better than the best known: DK-VG-09, hybrid 60s 2 threads, seed 1, at 2/2000.",
		"- Bellsat v1 on Abacus (2 cores, linux/amd64).")
	expectParts(t, written(t, table, LaTeX), `\begin{tabular}{llrrrrrrrrrr}`, `0/14 & 0/35 &    60.0 &   9 \\`, "\\hline\n\\end{tabular}\n% Mean")
}

func TestNamesStayText(t *testing.T) {
	table := Summarise(runsOf("=a|<b>\\c_&%\n\x1b", minute, [2]int64{0, 1}))
	for format, want := range map[Format]string{
		CSV:      "\n'=a|<b>\\c_&%\\n\\x1b,",
		Markdown: `| =a\|\<b>\\c\_\&%\\n\\x1b |`,
		LaTeX:    `=a\textbar{}\textless{}b\textgreater{}\textbackslash{}c\_\&\%\textbackslash{}n\textbackslash{}x1b &`,
	} {
		expectParts(t, written(t, table, format), want)
	}
}

func TestEditionsOfOneIdAreNotMixed(t *testing.T) {
	runs := runsOf("school", minute, [2]int64{0, 1}, [2]int64{0, 2})
	runs[1].Fingerprint = "0123456789"
	expectParts(t, written(t, Summarise(runs), CSV), "school (012345),hybrid 60s 2 threads,1,0,0,2,", "school (f),hybrid 60s 2 threads,1,0,0,1,")
}

func TestCompare(t *testing.T) {
	goal := Setting{Mode: "goal", Seconds: 60, Threads: 2}
	ours := append(runsOf("BR-SA-00", minute, [2]int64{0, 5}), runsOf("ours", minute, [2]int64{1, 0})...)
	theirs := append(runsOf("BR-SA-00", goal, [2]int64{0, 11}), runsOf("ours", goal, [2]int64{0, 99})...)
	table, err := Compare(ours, theirs)
	if err != nil {
		t.Fatal(err)
	}
	expectParts(t, written(t, table, CSV), "0,11,0,5,0.50,1.00,better\n", "0,99,1,0,,,worse\n")
	expectParts(t, written(t, table, Markdown), "Mean score 1.000, against the baseline's 0.500", "The baseline's setting is goal 60s")
	if _, err := Compare(ours, runsOf("other", minute, [2]int64{0, 0})); err == nil {
		t.Error("campaigns with nothing in common were compared")
	}
}

func TestAnInstanceVotesOnceHoweverManySettingsItHas(t *testing.T) {
	var ours, theirs []*Run
	for limit := range 6 {
		setting := Setting{Mode: "hybrid", Seconds: float64(1 + limit), Threads: 1}
		ours = append(ours, runsOf("ours", setting, [2]int64{0, 1})...)
		theirs = append(theirs, runsOf("ours", setting, [2]int64{0, 2})...)
	}
	table, err := Compare(ours, theirs)
	if err != nil {
		t.Fatal(err)
	}
	expectParts(t, written(t, table, Markdown), "Better on 6, the same on 0, worse on 0; sign test p = 1.000.", "each instance one vote")
}

func TestSignTest(t *testing.T) {
	for split, want := range map[[2]int]float64{{0, 0}: 1, {3, 3}: 1, {6, 0}: 2.0 / 64, {1, 9}: 22.0 / 1024} {
		if got := signTest(split[0], split[1]); math.Abs(got-want) > 1e-9 {
			t.Errorf("%v: got %v, want %v", split, got, want)
		}
	}
}
