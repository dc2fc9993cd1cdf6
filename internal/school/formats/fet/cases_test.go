package fet_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestFilesThatFETTakesOrRefusesHaveTheirRightResults(t *testing.T) {
	for _, c := range []struct {
		name, warning string
		total         float64
	}{
		{"fet/unlisted-tag", `the activity tag "Lab" is not among the file's tags`, 0},
		{"fet/subject-twice", `the subject "Maths" is listed twice`, 0},
		{"fet/gone-activity", "there is no activity with the Id 9", 0},
		{"fet/large-id", "", 0},
		{"fet/saved-by-7", "", 0},
		{"fet/soft-ends-day", "", 0.05},
		{"fet/soft-three-grouped", "", 0.05},
		{"fet/small-room", "FET refuses this file, because no room of <ConstraintSubjectPreferredRoom> holds the 20 students", 0},
		{"fet/min-hours-morning", "FET refuses this file, because Teacher T0 has <ConstraintTeachersMinHoursPerMorning> without", 0.95},
		{"xml/instruction", "", 2.4},
		{"xml/doctype", "", 2.4},
	} {
		file := open(t, testenv.Data(t, "..", "cases", c.name+".fet"))
		cost := solved(t, file.Instance, 100_000).Evaluation.Cost
		total, _ := fet.Conflicts(file.Instance, cost.Soft)
		if cost.Hard > 0 || total != c.total || !strings.Contains(strings.Join(file.Warnings, "\n"), c.warning) || (c.warning == "") != (file.Warnings == nil) {
			t.Errorf("%s: cost %v, a total of %v, and the warnings %q", c.name, cost, total, file.Warnings)
		}
	}
}

func TestEveryExampleOfFET7IsRead(t *testing.T) {
	folder := os.Getenv("FET7_EXAMPLES")
	if folder == "" {
		t.Skip("FET7_EXAMPLES names no folder")
	}
	count := 0
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && filepath.Ext(path) == ".fet" {
			count++
			if warnings := open(t, path).Warnings; warnings != nil {
				err = fmt.Errorf("%q", warnings)
			}
		}
		return err
	})
	if err != nil || count != 327 {
		t.Errorf("%d files, %v", count, err)
	}
}
