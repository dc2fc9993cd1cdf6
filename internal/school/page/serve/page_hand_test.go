package serve_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/bellsat/bellsat/internal/testenv"
)

// placedByHand has one day of five periods, and all lessons but the last on it.
//
//	7A  Science Science Maths Art   -
//	7B  Maths   Art     -     -     -
func placedByHand(t *testing.T) page {
	t.Helper()
	s := start(t, t.TempDir())
	s.load("school.xlsx", testenv.Workbook(
		"Lessons\nClass|Subject|Teacher|Periods|Doubles|Room\n7A|Science|Ash|2|1|Lab\n7A|Maths|Kim|1\n7A|Art|Lee|1\n7B|Maths|Kim|1\n7B|Art|Lee|1\n7B|Science|Noor|1||Lab",
		"Week\nPeriod|Days\n1|Mon\n2|Mon\n3|Mon\n4|Mon\n5|Mon", "Rooms\nRoom|Kind\nLab 1|Lab\nLab 2|Lab\nHall", "Unavailable\nWho|Periods\nKim|5"))
	for lesson, start := range []int{0, 2, 3, 0, 1} {
		s.act("move", request{Lessons: []int{lesson}, Times: []int{start}, Grid: -1})
	}
	return s.inBrowser()
}

// expectStarts waits for each lesson to have its start.
func (p page) expectStarts(want string) {
	p.Helper()
	p.settle()
	var starts []string
	for _, l := range p.site.draft().Lessons {
		starts = append(starts, fmt.Sprint(l.Start))
	}
	if got := strings.Join(starts, " "); got != want {
		p.Fatalf("the lessons start at %s, want %s", got, want)
	}
}

// drag takes a lesson by some share of its height, and lets it go on a time.
func (p page) drag(lesson string, down float64, time int) {
	p.Helper()
	from := p.At(lesson, 0.3, down)
	p.Press(from)
	from.X += 10
	p.DragTo(from)
	to := p.Middle(fmt.Sprintf(".target[data-time='%d']", time))
	p.DragTo(to)
	p.Release(to)
	p.Gone(".target")
}

func TestLessonsAreDragged(t *testing.T) {
	p := placedByHand(t)
	p.Click("nav a @7A")
	p.drag(".week [data-meet='0']", 0.8, 1) // by its lower half, and back on to that
	p.expectStarts("0 2 3 0 1 -1")

	p.drag(".week [data-meet='1']", 0.5, 4)
	p.Find("#put-here @Kim is not available then")
	p.Click("#cancel")

	// Maths and Art cannot just change places, since Lee teaches 7B then.
	p.Click("nav a @7B")
	p.drag(".week [data-meet='3']", 0.5, 2)
	p.Find("#put-here @Kim is booked more than once")
	p.Find("#follow")
	p.Review("put-here")
	p.Click("#follow")
	p.Find("#moved")
	if d := p.site.draft(); d.Lessons[3].Start != 2 || d.Evaluation.Cost.Hard != 2 { // that of the last lesson, which has no time or room
		t.Errorf("the lesson starts at %d, at %v", d.Lessons[3].Start, d.Evaluation.Cost)
	}
	p.Click("#undo")
	p.expectStarts("0 2 3 0 1 -1")

	p.Click("nav a @Whole school")
	p.drag("#tray .block", 0.5, 2)
	p.Find(".board .moved")
	p.ExpectTexts("#hard, [data-post=Room] a", "0|Lab 1")
	p.Click("#pin")
	p.Find(".board .pinned")
	p.Review("whole-school")
	from := p.Middle(".board [data-meet='2']")
	p.Press(from)
	p.DragTo(p.Middle("#tray"))
	p.Find(".target")
	p.Release(p.Middle("#tray"))
	p.Find("#tray .block @7A Art")
	p.expectStarts("0 2 -1 0 1 2")
}

func TestTheKeyboardIsEnough(t *testing.T) {
	p := placedByHand(t)
	p.Click("#search")
	p.Type("7\t" + kb.ArrowDown + "\r")
	p.Find("[data-meet='3']:focus") // with no Tab through the rest of the list
	p.Type(kb.ArrowDown + "\r")
	p.Find(".target.here:focus")
	p.Review("holding")
	p.Type(kb.ArrowDown + "\r")
	p.Find("[data-meet='4'].moved:focus")
	p.Type("p")
	p.Find(".pinned")
	p.Type(kb.ArrowUp + kb.Delete)
	p.Find("#tray .block @7B Maths")
	p.expectStarts("0 2 3 -1 2 -1")
}

func TestALessonGetsAnotherRoomOrTeacher(t *testing.T) {
	p := placedByHand(t)
	p.Click("nav a @7A", "[data-meet='0']", "[data-post=Room] button")
	p.ExpectTexts(".candidates :is(h3, b)", "Free|Lab 1|Lab 2|Free, but not usual for this course|Hall")
	p.Review("rooms")
	p.Click(".candidates button @Hall")
	p.Find("#news @second choice")
	p.ExpectTexts("[data-post] a", "Ash|Hall")
	p.Click("[data-post=Teacher] button")
	p.Click("label @For this lesson")
	p.ExpectTexts(".candidates :is(h3, button)", "Free|Ash now|Noor |Not free, or not suited|Kim has 7B Maths|Lee has 7B Art")
	p.Click(".candidates button @Noor")
	p.Find(".week .block @Noor, Hall")
	p.expectStarts("0 2 3 0 1 -1")
	p.Click("[data-post=Teacher] button", "label @For this lesson", ".candidates button @Kim")
	p.Find(".week .block.broken @Clash") // although it is the teacher's
	p.Find(".findings @Kim")
}
