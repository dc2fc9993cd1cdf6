package fet_test

import (
	"bytes"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	plain "github.com/bellsat/bellsat/internal/school/model/standard"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func written(t *testing.T, file *fet.File, solution *xhstt.Solution) string {
	t.Helper()
	var out strings.Builder
	if err := file.WriteWith(&out, solution); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

var addedLock = regexp.MustCompile(`(?s)<ConstraintActivityPreferred(StartingTime|Room)>\r?\n.*?</ConstraintActivityPreferred(StartingTime|Room)>\r?\n`)

func TestWritingAddsLocksAndChangesNothingElse(t *testing.T) {
	for _, text := range []string{small, "\uFEFF" + strings.ReplaceAll(small, "\n", "\r\n")} {
		out := written(t, read(t, text), usual)
		if locks := addedLock.FindAllString(out, -1); len(locks) != 8 || addedLock.ReplaceAllString(out, "") != text {
			t.Errorf("%d locks were added, in\n%s", len(locks), out)
		}
		if strings.Contains(text, "\r") != strings.Contains(out, "<Active>true</Active>\r\n") {
			t.Error("the locks have other line ends than the file")
		}
		if again := written(t, read(t, out), usual); again != out {
			t.Errorf("locks were added twice, in\n%s", again)
		}
	}
}

func TestLocksGoIntoListsThatAreEmptyOrAbsent(t *testing.T) {
	list := regexp.MustCompile(`(?s)<Time_Constraints_List>.*</Time_Constraints_List>`)
	for _, replacement := range []string{"<Time_Constraints_List/>", "<Time_Constraints_List />", ""} {
		if out := written(t, read(t, list.ReplaceAllString(small, replacement)), usual); !read(t, out).HasTimetable() {
			t.Errorf("no timetable in\n%s", out)
		}
	}
}

func TestLocksHaveTheFieldNamesOfTheFilesVersion(t *testing.T) {
	for version, field := range map[string]string{"6.8.5": "\t<Preferred_Day>Mon<", "7.1.0": "\t<Day>Mon<"} {
		if out := written(t, read(t, strings.Replace(small, "6.8.5", version, 1)), usual); !strings.Contains(out, field) {
			t.Errorf("version %s has no %q", version, field)
		}
	}
}

func solved(t *testing.T, in *xhstt.Instance, steps int64) hybrid.Result {
	t.Helper()
	result, err := hybrid.Solve(t.Context(), in, hybrid.Options{Mode: hybrid.LocalSearch, Steps: steps, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestATimetableComesBackFromItsLocksAtItsCost(t *testing.T) {
	checked := 0
	for seed := range uint64(40) {
		file := fettest.School(t, seed, 6)
		if result := solved(t, file.Instance, 20_000); result.Evaluation.Cost.Hard == 0 {
			solution, misfits := read(t, written(t, file, result.Solution)).Timetable(file.Instance)
			if cost := testenv.Cost(t, file.Instance, solution); cost != result.Evaluation.Cost || misfits != nil {
				t.Errorf("seed %d: %v came back as %v, with the misfits %v", seed, result.Evaluation.Cost, cost, misfits)
			}
			checked++
		}
	}
	if checked < 20 {
		t.Errorf("only %d schools had a timetable", checked)
	}
}

func TestTheStandardFormCostsEveryTimetableAlike(t *testing.T) {
	converted := 0
	for seed := range uint64(300) {
		file := fettest.School(t, seed, 3)
		standard, err := file.Standard()
		if err != nil {
			if !strings.Contains(err.Error(), "XHSTT cannot say this school's ") {
				t.Fatal(err)
			}
			continue
		}
		var text bytes.Buffer
		archive, err := xhstt.NewArchive(standard)
		if err == nil {
			err = archive.Write(&text)
		}
		if err == nil {
			archive, err = xhstt.Read("converted", &text)
		}
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		converted++
		random := rand.New(rand.NewPCG(seed, 0))
		for range 10 {
			solution := rulestest.Timetable(file.Instance, random)
			if got, want := testenv.Cost(t, archive.Instances[0], plain.Widen(standard, solution)), testenv.Cost(t, file.Instance, solution); got != want {
				t.Fatalf("seed %d: a timetable of cost %v costs %v in XHSTT", seed, want, got)
			}
		}
	}
	if converted < 10 {
		t.Errorf("only %d schools were converted", converted)
	}
}
