package save_test

import (
	"io"
	"path/filepath"
	"testing"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestAReportReplacesAReportButNoWorkbook(t *testing.T) {
	const lessons = "Class|Subject|Teacher|Periods\n7A|Art|Kim|"
	for _, c := range []struct {
		name, content string
		isSpared      bool
	}{
		{"sound.xlsx", testenv.Workbook("Lessons\n" + lessons + "2"), true},
		{"half-edited.xlsx", testenv.Workbook("Lessons\n" + lessons + "two"), true},
		{"own-words.xlsx", testenv.Workbook("Plan\nWho|What\n7A|Art"), true},
		{"with-overview.xlsx", testenv.Workbook("Overview\nOurs", "Lessons\n"+lessons+"two"), true},
		{"with-overview-in-french.xlsx", testenv.Workbook("Overview\nOurs", "Cours\n"+lessons+"2"), true},
		{"sound.csv", "Class,Subject,Teacher,Periods\n7A,Art,Kim,2\n", true},
		{"half-edited.CSV", "Klasse;Fach;Lehrer;Stunden\n7A;Kunst;Kim;zwei\n", true},
		{"with-days.csv", "Class,Subject,Teacher,Period,Day\n7A,Art,Kim,2,Mon\n", true},
		{"packed.xlsx.gz", testenv.Workbook("Lessons\n" + lessons + "2"), true},
		{"report.xlsx", testenv.Workbook("Overview\nCroft", "Class\n7A"), false},
		{"roster.xlsx", testenv.Workbook("Roster\nKim"), false},
		{"empty.xlsx", "", false},
		{"list.csv", "week,day,period,length,start,end,subject,class,group,teacher,room,pupils\n", false},
		{"meets.csv", "event_id,event,time_id,day,period,duration,Class,Teacher\nE,E,,,,1,Class 1,Teacher 1\n", false},
		{"untis.csv", `1,"Class 1","Teacher 1","Art","",1,1,` + "\n", false},
	} {
		path := filepath.Join(t.TempDir(), c.name)
		output, err := files.NewOutput(path) // which compresses as the name says
		if err == nil {
			err = output.Write(func(w io.Writer) error {
				_, err := io.WriteString(w, c.content)
				return err
			})
		}
		if err != nil {
			t.Fatal(err)
		}
		if _, err := save.NewReport(path, ""); c.isSpared != (err != nil) {
			t.Errorf("a report over %s gives %v", c.name, err)
		}
	}
}
