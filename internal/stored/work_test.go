package stored

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/schoolfile"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/fingerprint"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func second(name string) string { return filepath.Join("testdata", "1d4b9f0", name) }

func TestWorkOpensWithItsPinsAndAbsences(t *testing.T) {
	for name, want := range map[string]string{ // the soft cost of the first is that of wishes which came later
		"fortnight": "0/8 [7A Science (A) 7A Science (B) 7A+7B French (B) 7A+7B German (B) Languages (B)] Elm [0 1 2]",
		"misread":   "1/0 [7A Maths 7A Maths 7A Art] 7A+7B [0 1 2]",
		"fet":       "1/0 [Maths 7A Maths 7A Art & craft 7] Hall <1> [0 1 2]",
		"example":   "3/13 [7A Maths 7A Maths 9B Sport] Music teacher 1 [0 1 2]",
	} {
		migrated, warnings, err := source.OpenWork(name, must(os.ReadFile(second(name+".work.json"))))
		if err != nil || (len(warnings) > 0) != (name == "misread") {
			t.Fatalf("%s: %v, with the warnings %q", name, err, warnings)
		}
		var file, table bytes.Buffer
		must(0, schoolfile.Write(&file, migrated.School))
		draft := source.DraftOf(must(source.OpenContent(name, file.Bytes())))
		var pinned []string
		for _, l := range draft.Lessons {
			if l.IsPinned {
				pinned = append(pinned, draft.View.Courses[l.Event].Title)
			}
		}
		absence := draft.Absences[0]
		if got := fmt.Sprint(draft.Evaluation.Cost, " ", pinned, " ", draft.View.Resources[absence.Resource].Name, " ", absence.Times); got != want {
			t.Errorf("%s: %s", name, got)
		}
		laidOut := must(report.New(draft.View, draft.Instance, draft.Solution()))
		laidOut.BOM = true
		if must(0, laidOut.Write(&table, report.CSV)); !bytes.Equal(table.Bytes(), must(os.ReadFile(second(name+".work.csv")))) {
			t.Errorf("%s has the timetable\n%s", name, &table)
		}
	}
}

func TestAWorkbookGivesTheSameArchive(t *testing.T) {
	school := must(source.Open(second("fortnight.xlsx"), xhstt.ReadOptions{}))
	instance := school.Instances()[0]
	if got := fingerprint.Of(source.ForFirstMaps(school)); got != "d21e2ce44c32eeff255b92f94e24551b" {
		t.Errorf("its fingerprint is %s, so its maps and runs no longer fit", got)
	}
	solved := must(source.Open(second("fortnight.xml.gz"), xhstt.ReadOptions{}))
	fail := func(warning string) { t.Error(warning) }
	start := must(stored.Start("solved", solved, school, instance, fail))
	ruled, warnings, err := must(source.Rules(second("fortnight.toml"), fail)).Apply(source.ForFirstMaps(school), start)
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	checkCost(t, ruled, start, "0/8")
	_, asWritten, err := solved.Timetables()[0].Load(instance)
	if err != nil || !slices.EqualFunc(must(instance.MeetsByEvent(asWritten)), must(instance.MeetsByEvent(start)), sameMeets) {
		t.Errorf("the start is not the archive's timetable (%v)", err)
	}
	checkCost(t, testenv.Archive(t, second("fortnight.xml.gz")).Instances[0], asWritten, "0/0")
}

func sameMeets(a, b []xhstt.Meet) bool {
	texts := func(meets []xhstt.Meet) string {
		var all []string
		for _, meet := range meets {
			all = append(all, fmt.Sprint(meet))
		}
		slices.Sort(all)
		return strings.Join(all, " ")
	}
	return texts(a) == texts(b)
}
