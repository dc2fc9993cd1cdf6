package source_test

import (
	"os"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func openText(t *testing.T, path, text string) (source.School, error) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return source.Open(path, xhstt.ReadOptions{})
}

func TestContentSettlesTheKindOfASchool(t *testing.T) {
	t.Chdir(t.TempDir())
	village, err := source.Open("example:village", xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	var written strings.Builder
	if err := village.WriteWith(&written, village.Instances()[0], &xhstt.Solution{}, xhstt.Credit{Group: "empty"}); err != nil {
		t.Fatal(err)
	}
	school, err := openText(t, "school.fet", testenv.Savings(written.String())["marked UTF-16LE, CRLF"])
	if err != nil {
		t.Fatal(err)
	}
	stored := school.Timetables()
	if len(stored) != 1 || stored[0].Group != "empty" || stored[0].Instance != "village" {
		t.Errorf("got the timetables %v", stored)
	}
	if _, err := openText(t, "school.xml", "%PDF-1.7"); err == nil || !strings.Contains(err.Error(), "this is a PDF file") {
		t.Errorf("got %v", err)
	}
}

func TestATableWithOtherHeadersIsToldWhichItNeeds(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, separator := range []string{",", ";", "\t"} {
		table := strings.ReplaceAll("Luokka,Aine,Opettaja,Tunnit\n7A,Mathe,L1,5\n", ",", separator)
		for saving, text := range testenv.Savings(table) {
			_, err := openText(t, "lessons.csv", text)
			if want := "lessons.csv:1: Lessons!A1: the sheet needs a header with Class, Subject, Teacher, Periods; its first row has Luokka, Aine, Opettaja, Tunnit"; err == nil || err.Error() != want {
				t.Errorf("%q, %s: got %v", separator, saving, err)
			}
		}
	}
	if _, err := openText(t, "letter.txt", "Dear colleague,\nhere it is, at last, with thanks.\n"); err == nil || !strings.Contains(err.Error(), "not XML") {
		t.Errorf("a letter: got %v", err)
	}
}
