package fet_test

import (
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// These tests hold Bellsat to FET's own program, fet-cl.

// judge has FET say whether it accepts a timetable for a file, and at what total. It may give no verdict.
func judge(t *testing.T, path string, file *fet.File, solution *xhstt.Solution) (verdict string, total float64) {
	t.Helper()
	testenv.Program(t, "fet-cl")
	locked := filepath.Join(t.TempDir(), "locked.fet")
	if err := os.WriteFile(locked, []byte(written(t, file, solution)), 0o600); err != nil {
		t.Fatal(err)
	}
	said, _ := exec.Command(testenv.Program(t, "python3"), testenv.Data(t, "..", "tools", "fetjudge.py"), path, locked, "--stall", "0.15").Output() // a rejection is no failure
	verdict = strings.TrimSpace(string(said))
	if figure, accepted := strings.CutPrefix(verdict, "accepted soft="); accepted {
		total, err := strconv.ParseFloat(figure, 64)
		if err != nil {
			t.Fatal(err)
		}
		return "accepted", total
	}
	return verdict, 0
}

// sample has each mode, and virtual rooms, buildings and soft rooms.
func sample(t *testing.T) []string {
	t.Helper()
	var paths []string
	wanted := []string{"Horario_ISJ.fet", "small-example.fet", "only_R+Q+Inf.fet", "liviu.fet", "THE-2008-2009-exams-sep.fet", "timetable_July_Nov_09_9.fet", "Sharif.fet", "stjosephemhss.fet", "primaria.fet"}
	wanted = wanted[:testenv.Scale(3, len(wanted))]
	err := filepath.WalkDir(testenv.FETExample(t, ""), func(path string, _ fs.DirEntry, err error) error {
		if slices.Contains(wanted, filepath.Base(path)) {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) < len(wanted) {
		t.Fatalf("found only %q: %v", paths, err)
	}
	return paths
}

func TestFETAcceptsOurTimetablesAtOurTotal(t *testing.T) {
	for _, path := range sample(t) {
		file := open(t, path)
		result := solved(t, file.Instance, 300_000)
		if result.Evaluation.Cost.Hard > 0 {
			result = solved(t, file.Instance, 20_000_000)
		}
		ours, _ := fet.Conflicts(file.Instance, result.Evaluation.Cost.Soft)
		if verdict, total := judge(t, path, file, result.Solution); result.Evaluation.Cost.Hard > 0 || verdict != "accepted" || math.Abs(total-ours) > 0.01 {
			t.Errorf("%s: we have cost %v and a total of %v; FET says %s, %v", path, result.Evaluation.Cost, ours, verdict, total)
		}
	}
}

func TestWeCostFETsTimetablesAsFETDoes(t *testing.T) {
	for _, path := range sample(t) {
		folder, name := t.TempDir(), strings.TrimSuffix(filepath.Base(path), ".fet")
		command := exec.Command(testenv.Program(t, "fet-cl"), "--inputfile="+path, "--outputdir="+folder, "--language=en_US", "--htmllevel=0")
		for _, seed := range []string{"10", "11", "12", "20", "21", "22"} {
			command.Args = append(command.Args, "--randomseeds"+seed+"=1")
		}
		if said, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v: %s", path, err, said)
		}
		made := filepath.Join(folder, "timetables", name, name)
		report, err := os.ReadFile(made + "_soft_conflicts.txt")
		match := regexp.MustCompile(`Total soft conflicts: *(\S+)`).FindSubmatch(report)
		if err != nil || match == nil {
			t.Fatalf("%s: FET gave no total: %v", path, err)
		}
		theirs, _ := strconv.ParseFloat(string(match[1]), 64)
		in := open(t, path).Instance
		solution, misfits := open(t, made+"_data_and_timetable.fet").Timetable(in)
		cost := testenv.Cost(t, in, solution)
		if ours, _ := fet.Conflicts(in, cost.Soft); cost.Hard > 0 || misfits != nil || math.Abs(ours-theirs) > 0.01 {
			t.Errorf("%s: FET has a total of %v; we have cost %v, a total of %v and the misfits %v", path, theirs, cost, ours, misfits)
		}
	}
}

// Each random school gets its best timetable, and then that one with an activity moved.
func TestWeAndFETRejectTheSameTimetables(t *testing.T) {
	verdicts := map[bool]int{}
	for seed := range testenv.Scale[uint64](4, 40) {
		path, file := filepath.Join(t.TempDir(), "random.fet"), fettest.School(t, seed, 8)
		result := solved(t, file.Instance, 50_000)
		if err := os.WriteFile(path, []byte(fettest.Text(seed, 8)), 0o600); err != nil {
			t.Fatal(err)
		}
		random := rand.New(rand.NewPCG(seed, 0))
		for try := 0; try < 3 && result.Evaluation.Cost.Hard == 0; try++ {
			solution := &xhstt.Solution{Meets: slices.Clone(result.Solution.Meets)}
			if meet := &solution.Meets[random.IntN(len(solution.Meets))]; try > 0 {
				meet.Start = xhstt.TimeIndex(random.IntN(len(file.Instance.Times) - meet.Duration + 1))
			}
			cost := testenv.Cost(t, file.Instance, solution)
			ours, _ := fet.Conflicts(file.Instance, cost.Soft)
			verdict, total := judge(t, path, file, solution)
			// FET refuses some random files whole, such as one that sets a limit twice.
			if try == 0 && verdict != "accepted" && !strings.Contains(verdict, "FET cannot place") {
				t.Log(seed, verdict)
				break
			}
			verdicts[cost.Hard == 0]++
			if (cost.Hard == 0) != (verdict == "accepted") || cost.Hard == 0 && math.Abs(total-ours) > 0.01 {
				t.Errorf("seed %d, try %d: we have cost %v and a total of %v; FET says %s, %v", seed, try, cost, ours, verdict, total)
			}
		}
	}
	if verdicts[true] == 0 || verdicts[false] == 0 {
		t.Errorf("%d timetables were valid, and %d broken", verdicts[true], verdicts[false])
	}
}
