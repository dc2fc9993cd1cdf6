package workbook_test

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
)

// everything uses each column, and names that a spreadsheet or the reader might take for something else.
var everything = book(nil, `Lessons
	Class|Subject|Teacher|Periods|Doubles|Room|Teacher choice|Together|Pupils|Week|Notes|Code
	7-1|Science|Kim|3|1|Lab; Hall|||30|A|Ask the head|007
	007|science|"TBA"|1||L1
	7-1; 007|=1+1|?|1||||Options||B
	7-1; 007|German|Lee; ?|1||||Options||B
	"7-1/007"|Art||2|||Lee; Kim
	|Meeting|Kim; Hall|1
	007|Latin|"Kim; Lee"|0`,
	"Week\nPeriod|Start|End|Days|Week|Kind|Notes\n1|8:00|8:45||A; B\nAssembly|8:45|9:00|||break|Hall\n2|9:00|9:45\n3|9:50||Mon-Wed\n3|10:00||Fri|B\nLunch club|12:00||Sat||lesson",
	"Unavailable\nWho|Days|Periods|Importance|Week|Notes\nkim;lee|Tue-Thu|1-2|7|A|Course\nTeacher Hall; All rooms|Sat\nRoom Hall||3|off",
	"Limits\nWho|Most per day|Most days|Most gaps|Importance\nAll teachers|3|4||low\nAll teachers|2|||low\nLee|||0",
	"Rooms\nRoom|Kind|Capacity|Notes\nL1|Lab; Dark room|30|Leaks\nL2|Lab|40\nHall\nCupboard||0",
	"Fixed\nClass|Subject|Day|Period|Teacher|Week\n7-1|German|Mon|2\n|Meeting|Tue|2|Kim|A",
	"Names\nKind|Name|Short|Year|Size\nclass|007||7|28\nteacher|Kim|KI\nteacher|Noor\nsubject|German|Ge\nsubject|Greek",
	"Wishes\nWish|Importance\nFew gaps for teachers|12\nNo gaps for classes|off")

func export(t *testing.T, school *document.School) string {
	t.Helper()
	var file bytes.Buffer
	if unsaid, err := workbook.Write(&file, school); err != nil || unsaid != nil {
		t.Fatalf("%v, without %q", err, unsaid)
	}
	return file.String()
}

// checkSameData leaves out just where things stand in the file.
func checkSameData(t *testing.T, got, want *document.School) {
	t.Helper()
	lines := func(s *document.School) []string {
		return strings.Split(regexp.MustCompile(`"cell": ".*"`).ReplaceAllString(string(must(json.MarshalIndent(s.Data, "", " "))), ""), "\n")
	}
	gotLines, wantLines := lines(got), lines(want)
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("%s: after %q, %q stands for %q", want.Name, wantLines[max(i-4, 0):i], gotLines[i], wantLines[i])
		}
	}
}

func TestAnExportedSchoolIsReadBackTheSame(t *testing.T) {
	contents := []string{everything, plain}
	for name, outline := range cases {
		if !strings.HasPrefix(outline, "errors") {
			contents = append(contents, contentOf(casePath(name)))
		}
	}
	var template bytes.Buffer
	must(0, workbook.WriteExample(&template, "town"))
	for _, content := range append(contents, template.String()) {
		school := read(t, content).School
		checkSameData(t, read(t, export(t, school)).School, school)
	}
	if notes := read(t, everything).Courses[0].Notes; notes["Notes"] != "Ask the head" || notes["Code"] != "007" {
		t.Errorf("the notes are %q", notes)
	}
}

func TestLargeSchoolsAreReadBackTheSame(t *testing.T) {
	for _, name := range []string{"gymnasium.xlsx", "comprehensive.xlsx"} {
		school := read(t, contentOf(filepath.Join(testenv.Data(t), "..", "schools", name))).School
		checkSameData(t, read(t, export(t, school)).School, school)
	}
}

func TestWhatAWorkbookCannotSayIsNamed(t *testing.T) {
	school := read(t, plain).School
	school.Unfinished = []document.Row{{Table: "Courses", ID: "new", Cells: map[string]string{"Periods": "five"}}}
	var file bytes.Buffer
	if unsaid := must(workbook.Write(&file, school)); len(unsaid) != 1 || !strings.Contains(unsaid[0], "unfinished") {
		t.Errorf("it leaves out %q", unsaid)
	}
}

func TestASheetOfNamesOfTheSchoolsOwnIsPassedOver(t *testing.T) {
	school, warnings, err := workbook.Read("own.xlsx", strings.NewReader(book(nil, "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", "Names\nName|Phone\nLee|123")))
	if err != nil || len(school.Teachers) != 1 || len(warnings) != 1 || !strings.HasSuffix(warnings[0], `"Names" is not read`) {
		t.Errorf("%v, with the warnings %q", err, warnings)
	}
}
