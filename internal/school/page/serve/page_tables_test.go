package serve_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/bellsat/bellsat/internal/testenv/browser"
)

func cellOf(row, column int) string {
	return fmt.Sprintf("[data-row='%d'] [data-column='%d']", row, column)
}

func (p page) expectColumn(column int, want string) {
	p.Helper()
	p.ExpectTexts(fmt.Sprintf(".spreadsheet:first-child [data-column='%d'] bdi", column), want)
}

func (p page) openTable(name string) {
	p.Helper()
	p.Click(".pages a @" + name)
	p.ExpectTexts("h1", name)
	p.Find(".cursor:focus")
}

func TestASchoolIsBuiltFromNothing(t *testing.T) {
	folder := t.TempDir()
	p := start(t, folder).inBrowser()
	p.Click("#new")
	p.Type("Hillside\r")
	p.Find(".cursor:focus")
	p.Type(kb.ArrowRight + kb.ArrowRight + "8:30\r9:15\r10:20\r")
	p.Click(cellOf(6, 0))
	p.Type("Break\t\t10\r")
	p.expectColumn(0, "1|2|Break|3|4|5|6")
	p.Type("Reg\tbreak\t815\t") // Enter leads to a new row, although this one has moved meanwhile
	p.expectColumn(0, "Reg|1|2|Break|3|4|5|6")
	p.Type("8:30\rLunch\r")
	p.expectColumn(0, "Reg|1|2|Break|3|4|5|6|Lunch")
	p.Click(cellOf(8, 0))
	p.Click(".cursor:focus") // a second click leaves the text to be replaced
	p.Type("Club\r")
	p.expectColumn(0, "Reg|1|2|Break|3|4|5|6|Club")
	p.Review("week")

	p.openTable("Courses")
	p.Type("7A\tMaths\tKim\t5\r7A\tArt\tLee\tthree")
	p.Find(".bubble @Periods must be a whole number") // before it is entered
	p.Type("\r7B\tMa" + kb.ArrowDown + "\tKim\t4\r")
	p.expectColumn(1, "Maths|Maths|Art") // an unfinished row stays last
	p.Find(".fault @three")
	p.Paste("Teacher name\tClass\tSubject\tPeriods\tWhere\r\nLee\t7B\t\"=Art\"\t2\tStudio\r\nNoor\t7A; 7B\tSport\t2\t\r\n")
	p.Choose("[aria-label='The column for Where']", "Room")
	p.Review("headings")
	p.Click("#add-rows")
	p.expectColumn(5, "Studio")
	p.expectColumn(2, "Kim|Kim|Lee|Noor|Lee")
	p.Review("courses")

	// What is unfinished outlives a restart.
	p.settle()
	p.site.stop()
	p = p.showing(start(t, folder))
	p.Click("#problems a @7A Art")
	p.Find(".cursor:focus")
	p.Type("3\r")
	p.Gone(".fault")

	p.Click(".head button @Periods")
	p.expectColumn(3, "2|2|3|4|5")
	p.Click(".tools input")
	p.Type("kim\r")
	p.expectColumn(0, "7B|7A")
	p.Click(cellOf(0, 3))
	p.Control('c')
	p.Type(kb.ArrowDown)
	p.Control('v')
	p.expectColumn(3, "4|4")
	p.settle()
	p.Control('z')
	p.expectColumn(3, "4|5")
	p.Click("[data-row='0'] [role=rowheader]")
	p.Type(kb.Delete)
	p.expectColumn(0, "7A")

	p.openTable("Teachers")
	p.ExpectTexts(".line .load", "5 of 30|5 of 30|2 of 30")
	p.Press(p.Middle(".painter [data-time='0']"))
	p.DragTo(p.Middle(".painter [data-time='23']"))
	p.Release(p.Middle(".painter [data-time='23']"))
	p.Click(".painter th button @6", ".painter th button @5")
	p.ExpectTexts(".line .load.over", "5 of 4")
	p.Click(cellOf(0, 0))
	p.Find(".bubble @cannot fit")
	p.Review("teachers")
	p.Click(".brushes .free", ".painter th button @Mon")
	p.Find(".line .load @5 of 10")

	p.Click(".pages a @Wishes")
	p.Choose("#wish-kind", "Not at")
	p.Click("#new-wish [data-blank=subjects]", ".filler label @Maths", "#new-wish [data-blank=days]", ".filler label @Friday")
	p.Find("#new-wish p @Put no lesson of Maths for anyone on Friday")
	p.Choose("#new-wish .importance", "Mu")
	p.Review("wishes")
	p.Click("#add-wish")
	p.Find("#own .sentence:has(.must) @Put no lesson of Maths on Friday")
	p.Click("#to-timetable")
	p.solveTo("#solve", "0")
	p.Click("nav a @Kim")
	p.Expect(browser.Texts(".day:has(.block) > h2"), "Monday")
}
