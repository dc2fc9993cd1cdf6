package report_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/roster"
	"github.com/bellsat/bellsat/internal/roster/nurses"
	"github.com/bellsat/bellsat/internal/roster/report"
	"github.com/bellsat/bellsat/internal/testenv/browser"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func opened(t *testing.T, r *report.Report) browser.Tab {
	var page strings.Builder
	must(0, r.WritePage(&page))
	path := filepath.Join(t.TempDir(), "roster.html")
	must(0, os.WriteFile(path, []byte(page.String()), 0o600))
	tab := browser.Start(t)
	tab.Open("file://"+path, 1280)
	return tab
}

func TestEveryPrintedPageOfALongWardHasItsDatesAndNames(t *testing.T) {
	text, _ := nurses.Example("ward-x3")
	ward := must(nurses.Read("ward", strings.NewReader(strings.Replace(text, "2027-02-28;", "2027-04-25;", 1))))
	empty := must(ward.ReadRoster("roster", strings.NewReader("<Solution><SchedulingPeriodID>ward-x3</SchedulingPeriodID></Solution>")))
	tab := opened(t, report.New(ward, empty))
	tab.ExpectTexts(".month", "February 2027|March 2027|Mar|April 2027")
	tab.ExpectTexts(".keys span:first-child, table:first-of-type .short th, summary:first-child:not(details + details *)",
		"EEarly 07:00–15:00|E is short|L is short|N is short|Too few or too many on a shift 1536 hard")
	rosterPages := 0
	for number, words := range tab.PrintedWords() {
		var all string
		for i, w := range words {
			all += w.Text + " "
			if i > 0 && w.Top == words[i-1].Top && w.Left < words[i-1].Right && w.Right > words[i-1].Left {
				t.Errorf("on page %d, %q is printed over %q", number+1, w.Text, words[i-1].Text)
			}
		}
		if strings.Contains(all, "Violations") {
			break
		}
		if rosterPages++; !strings.Contains(all, "2027") || !strings.Contains(all, "Mo") || !strings.Contains(all, "Nurse") {
			t.Errorf("page %d has %.200s", number+1, all)
		}
	}
	if rosterPages < 3 {
		t.Errorf("twelve weeks take %d pages", rosterPages)
	}
}

func TestEveryBarOfAShopHasItsTimes(t *testing.T) {
	sheet := roster.Sheet{Bars: true, Legend: []roster.Kind{{Text: "Till", Meaning: "Till"}, {Text: "Break", IsPause: true}}}
	times := []string{"09:00", "09:15", "09:30", "09:45", "10:00"}
	for i := range times[1:] {
		sheet.Columns = append(sheet.Columns, roster.Column{Name: times[i], End: times[i+1]})
	}
	sheet.Rows = []roster.SheetRow{{Name: "Worker 1", Cells: []roster.Cell{{}, {Text: "Till"}, {Text: "Till"}, {Text: "Break", Kind: 1}}}}
	opened(t, &report.Report{Sheet: sheet}).ExpectTexts("td small, .times", "09:15–09:45|09:45–10:00|09:15–09:45 Till · 09:45–10:00 Break")
}
