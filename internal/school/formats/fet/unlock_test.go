package fet_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func TestUnlockingASolvedFileGivesTheFileAgain(t *testing.T) {
	for seed := range uint64(30) {
		text := fettest.Text(seed, 3)
		file := read(t, text)
		result := solved(t, file.Instance, 20_000)
		if result.Evaluation.Cost.Hard > 0 {
			continue
		}
		locked := read(t, written(t, file, result.Solution))
		for _, unlock := range []func() (*fet.File, error){locked.Unlocked, locked.WithoutPins} {
			free, err := unlock()
			if err != nil || string(free.Text()) != text {
				t.Fatalf("seed %d: %v in\n%s", seed, err, free.Text())
			}
			timetable, _ := locked.Timetable(locked.Instance)
			for i, meet := range timetable.Meets {
				timetable.Meets[i] = fet.Carried(meet, locked.Instance, free.Instance)
			}
			if cost := testenv.Cost(t, free.Instance, timetable); cost != result.Evaluation.Cost {
				t.Errorf("seed %d: the timetable costs %v, and did %v", seed, cost, result.Evaluation.Cost)
			}
		}
	}
}

func TestOnlyLocksThatAreNotPermanentGo(t *testing.T) {
	const at = "ActivityPreferredStartingTime 100 Activity_Id="
	const loose = at + "2 Day=Tue Hour=8 Permanently_Locked=false;"
	file := read(t, strings.ReplaceAll(with(at+"1 Day=Mon Hour=8 Permanently_Locked=true;"+loose+loose+at+"3 Day=Wed Hour=8;"+
		"ActivityPreferredRoom 100 Activity_Id=2 Room=HALL Permanently_Locked=false"), "HALL", "Hall &lt;1&gt;"))
	if starts := file.LooseStarts(); len(starts) != 1 || starts[1] != xhstt.TimeIndex(5) {
		t.Errorf("the loose starts are %v", starts)
	}
	count := func(unlock func() (*fet.File, error)) [2]int {
		free, err := unlock()
		if err != nil {
			t.Fatal(err)
		}
		text := string(free.Text())
		return [2]int{strings.Count(text, "<ConstraintActivityPreferredStartingTime>"), strings.Count(text, "<ConstraintActivityPreferredRoom>")}
	}
	// Only its lock lets the second activity leave its teacher's home room.
	if unlocked, unpinned := count(file.Unlocked), count(file.WithoutPins); unlocked != [2]int{2, 0} || unpinned != [2]int{2, 1} {
		t.Errorf("the locks left are %v and %v", unlocked, unpinned)
	}
}
