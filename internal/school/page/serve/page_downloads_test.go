package serve_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func (p page) typeDate(selector, date string) {
	p.Helper()
	p.Find(selector)
	p.Value(fmt.Sprintf("(e => (e.value = %q, e.dispatchEvent(new Event('input'))))(document.querySelector(%q))", date, selector))
}

func TestAnotherFirstDayAsksForItsTurnAgain(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("school.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", "Week\nPeriod|Start|Days\n1|8:00|Red; Blue"))
	s.solve()
	p := s.inBrowser()
	p.Click("#downloads", "#term", "#rotates")
	p.typeDate(".dates [name=first]", "2027-01-04")
	p.typeDate(".dates [name=last]", "2027-03-26")
	p.Click("#save-term")
	p.Find(".offers li @days in turn from Red")
	p.Click("#term")
	p.typeDate(".dates [name=first]", "2027-01-05")
	p.Find(".term select:invalid")
	p.Choose(".term select", "Blue")
	p.Click("#save-term")
	p.Find(".offers li @5 Jan 2027 to 26 Mar 2027, days in turn from Blue")
}

func TestOnlyWhatCanBeMadeIsOfferedAndTheTermIsAskedForOnce(t *testing.T) {
	folder := t.TempDir()
	s := start(t, folder)
	s.load("school.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", "Week\nPeriod|Start|Days\n1|8:00|Red; Blue"))
	p := s.inBrowser()
	p.Click("#downloads")
	p.ExpectTexts(".offers > li > button", "School file|Workbook|FET file|Archive")
	p.Click("#close")
	s.solve()
	p.Find("#replan")
	p.Click("#downloads")
	p.ExpectTexts(".offers > li > button, #broken", "Web page|Grids|Calendars…|List|Untis|School file|Workbook|FET file|Archive")
	p.Click("#term", "#add-holiday")
	p.typeDate(".dates [name=first]", "2027-01-04")
	p.typeDate(".dates [name=last]", "2026-03-26")
	p.typeDate(".holiday [name=first]", "2027-02-16")
	p.Choose("[aria-label='The weekday of Red']", "Tuesday")
	p.Choose("[aria-label='The weekday of Blue']", "Thursday")
	p.Review("term")
	p.Click("#save-term")
	p.Find("#failure @before it begins")
	p.typeDate(".dates [name=last]", "2027-03-26")
	p.Click("#save-term")
	p.Find("#download-zip")
	s.stop()
	p = p.showing(start(t, folder))
	p.Click("#downloads")
	p.Find(".offers li @4 Jan 2027 to 26 Mar 2027, 1 holiday")
	p.Review("downloads")
	if untis := p.site.get("/download/untis?"); untis != "1,\"7A\",\"Kim\",\"Art\",,2,1,,\r\n1,\"7A\",\"Kim\",\"Art\",,4,1,,\r\n" {
		t.Errorf("the file for Untis is %q", untis)
	}
	p.Click("#close", "nav a @Teachers' loads")
	p.ExpectTexts("tbody :is(th, td)", "Kim|2|2|Art (2)|7A")
	p.Click("nav a @Art", "#print")
	p.Find(".leaf h2 @Art")
	p.Find("#print-now @Print 1 page")
	p.Review("print")
	if pages := p.PrintedWords(); len(pages) != 1 || pages[0][0].Text != "Art" {
		t.Errorf("it prints %v", pages)
	}
}

func TestEveryDownloadHasTheCostOnTheScreen(t *testing.T) {
	const lessons = "Class,Subject,Teacher,Periods\n7A,Art,Kim,2\n"
	first := start(t, t.TempDir())
	first.load("school.csv", lessons)
	for name, content := range map[string]string{"school.csv": lessons, "school.xml": first.get("/download/xml?"), "school.fet": first.get("/download/fet?")} {
		t.Run(name, func(t *testing.T) {
			s := start(t, t.TempDir())
			s.load(name, content)
			s.solve()
			s.act("pin", request{Lessons: []int{0}, IsPinned: true})
			s.act("absence", request{Grid: 1, Times: []int{int(s.draft().Lessons[0].Start)}})
			hard := s.state().School.Hard
			grids := must(excelize.OpenReader(strings.NewReader(s.get("/download/xlsx?costs=yes&"))))
			archive := must(xhstt.Read("download", strings.NewReader(s.get("/download/xml?"))))
			instance, solution, err := archive.Solutions[0].Load(archive.Instances...)
			got := fmt.Sprint(must(grids.GetCellValue("Overview", "B4")), " ", testenv.Cost(t, must(instance, err), solution).Hard, " ", s.draft().Evaluation.Cost.Hard)
			if hard == "0" || got != strings.Join([]string{hard, hard, hard}, " ") || !strings.Contains(s.get("/download/html?costs=yes&"), `"hard":"`+hard) {
				t.Errorf("the screen has %s, and the downloads %s", hard, got)
			}
			if sheets := must(excelize.OpenReader(strings.NewReader(s.get("/download/xlsx?")))).GetSheetList(); sheets[1] == "Violations" {
				t.Errorf("the hand-out has %q", sheets)
			}
		})
	}
}
