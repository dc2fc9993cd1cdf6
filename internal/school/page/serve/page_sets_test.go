package serve_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/bellsat/bellsat/internal/testenv"
)

// inSets has one day, and three pupils in sets of two places.
//
//	1  12A Tutor
//	2  Maths 1: Pupil 1, Pupil 2
//	3  Maths 2: Pupil 3            Art: Pupil 1
//	4  Music:   Pupil 2, Pupil 3
func inSets(t *testing.T, folder string) site {
	t.Helper()
	s := start(t, folder)
	s.load("sixth.xlsx", testenv.Workbook(
		"Lessons\nClass|Subject|Teacher|Periods|Places\n12A|Tutor|Ash|1\n|Maths|Kim|1|2\n|Maths|Lee|1|2\n|Art|Noor|1|2\n|Music|Cole|1|2",
		"Choices\nPupil|Class|Subjects\nPupil 1|12A|Maths; Art\nPupil 2|12A|Maths; Music\nPupil 3|12A|Maths; Music",
		"Week\nPeriod|Days\n1|Mon\n2|Mon\n3|Mon\n4|Mon"))
	for lesson, start := range []int{0, 1, 2, 2, 3} {
		s.act("move", request{Lessons: []int{lesson}, Times: []int{start}, Grid: -1})
	}
	choosers := s.draft().View.Choosers
	for pupil, sets := range [][]int{{0, 2}, {0, 3}, {1, 3}} {
		for _, set := range sets {
			s.act("seat", request{Grid: int(choosers[pupil].Pupil), Set: set})
		}
	}
	s.act("unpin-pupils", request{})
	return s
}

// expectSets has the numbers of each set's pupils, with ! after one who is pinned. No lesson may have moved.
func (p page) expectSets(want string) {
	p.Helper()
	p.expectStarts("0 1 2 2 3")
	draft := p.site.draft()
	var sets []string
	for _, roll := range draft.Rolls {
		var pupils []string
		for _, pupil := range roll.Pupils {
			pupils = append(pupils, strings.TrimPrefix(draft.View.Resources[pupil].Name, "Pupil ")+map[bool]string{true: "!"}[roll.IsPinned(pupil)])
		}
		sets = append(sets, strings.Join(pupils, " "))
	}
	if got := strings.Join(sets, "|"); got != want {
		p.Fatalf("the sets have %s, want %s", got, want)
	}
}

func TestAPupilIsMovedPinnedAndTakenOut(t *testing.T) {
	folder := t.TempDir()
	p := inSets(t, folder).inBrowser()
	p.Click("#choice-notice a", "#all-sets a @Maths 1", "#set-list .change-set")
	p.Find(".set-offers button @Clashes with Art on Mon 3")
	p.Review("another-set")
	p.Click("#close", "#set-list tr:nth-child(2) .change-set")
	p.Find(".set-offers button @1 free place")
	p.Type("\t\r") // from Close, past the pupil's own set
	p.ExpectTexts("#moved-pupils tbody :is(th, td)", "Pupil 2|12A|Maths 1|Maths 2|Changed sets")
	p.expectSets("1|2! 3|1|2 3")
	p.Review("set")

	p.site.stop()
	p = p.showing(start(t, folder))
	p.Click("nav a @Pupil 2")
	p.ExpectTexts(".week .block b", "12A Tutor|Maths 2|Music")
	p.Click("#own-sets button @Unpin")
	p.expectSets("1|2 3|1|2 3")
	p.Click("#own-sets tr:nth-child(2) .change-set", "#take-out")
	p.Find(".notice @taken out of it by hand")
	p.Review("pupil")
	p.Click("nav a @Sets", "#place-left")
	p.Find("#news @Nobody else can be placed")
	p.Click("#unmet button @Unpin")
	p.settle()
	p.Click("#place-left")
	p.Find("#news @Every choice is met")
	p.expectSets("1|2 3|1|2 3")

	// A full set takes a pupil if another can leave it.
	p.Click("#all-sets a @Maths 2", "#set-list .pin-pupil")
	p.expectSets("1|2! 3|1|2 3")
	p.Click("nav a @Pupil 3", "#own-sets .change-set", ".set-offers button @Maths 1")
	p.expectSets("1 3!|2!|1|2 3")
	p.Click("nav a @Pupil 2", "#own-sets .change-set", ".set-offers button @Full")
	p.Find("#failure @no way was found to make room") // Pupil 1 has Art then
	p.Click("#own-sets button @Unpin", "nav a @Pupil 3", "#own-sets button @Unpin")
	p.settle()
	p.Click("nav a @Pupil 2", "#own-sets .change-set", ".set-offers button @Full")
	p.Find("#news @Pupil 3 goes from Maths 1 to Maths 2")
	p.expectSets("1 2!|3|1|2 3")
}

func TestALatePupilIsPlaced(t *testing.T) {
	p := inSets(t, t.TempDir()).inBrowser()
	p.Click("nav a @Drafts", "#copy-draft")
	p.Type("\r")
	p.Find("#comparing")
	add := func(name string, subjects ...string) {
		p.Click("nav a @Sets", "#late")
		p.Type(name)
		p.Choose("#late-class", "12A")
		for _, subject := range subjects {
			p.Click(".late label @" + subject)
		}
		p.Review("late-pupil")
		p.Click("#add-pupil")
	}
	add("Pupil 4", "Maths", "Art")
	p.Find("#news @Pupil 4 is added, and is in Maths 1 and Art")
	p.Find("#news @Pupil 2 goes from Maths 1 to Maths 2")
	p.expectSets("1 4|2 3|1 4|2 3")
	add("Pupil 4", "Music")
	p.Find("#failure @Pupil 4 is in that class already")
	p.Click("#close")
	add("Pupil 5", "Music")
	p.Find("#news @Pupil 5 is left without Music: its only set is full")
	p.Find("#news @Nobody else has changed sets") // nobody gives up Music for a late pupil
	p.Review("sets")
	p.Click("#unmet .change-set")
	p.Find(".set-offers button:disabled span @Take a pupil out")
	p.Click("#close")
	p.Click("#undo")
	p.Gone("#unmet")
	p.Click("nav a @Drafts")
	p.ExpectTexts("#differing h2, #differing-pupils h2", "0 of 5 lessons differ|2 pupils in other sets")
	p.Click("#undo")
	p.expectSets("1 2|3|1|2 3")
}

func TestASetsLessonHasNoPupilsAsPosts(t *testing.T) {
	p := inSets(t, t.TempDir()).inBrowser()
	p.Click("nav a @Kim", ".week .block @2 pupils")
	p.ExpectTexts("[data-post] > span", "Teacher")
	p.drag(".week .block", 0.5, 0)
	p.ExpectTexts(".breaches li", "Each of 2 pupils (Pupil 1 and Pupil 2) is booked more than once at Mon 1.")
	p.Review("set-clash")
	p.Click("#anyway")
	p.Find(".week .block.broken @Clash for 2 pupils")
	p.Find(".findings @Each of 2 pupils")
	p.Gone("#moved-pupils")
}

func TestChoicesAreTypedAndPasted(t *testing.T) {
	p := inSets(t, t.TempDir()).inBrowser()
	p.Click("#to-data")
	p.openTable("Choices")
	p.Click(cellOf(3, 0))
	p.Type("Pupil 4\t12A\tMths\r")
	p.Find(".fault @Mths")
	p.Review("choices")
	p.Click(cellOf(3, 2))
	p.Type("Ma" + kb.ArrowDown + "\r")
	p.Gone(".fault")
	rows := "Pupil\tClass\tSubjects\r\n"
	for n := 5; n <= 40; n++ {
		rows += fmt.Sprintf("Pupil %d\t12%c\tArt\r\n", n, 'A'+n%2)
	}
	p.Paste(rows)
	p.Find("#news @in no set yet")
	p.expectSets("1 2|3|1|2 3")
	p.Click(".pages a @Wishes")
	p.Find("#general @Meet the choices")
	p.Find("#general @Let the sets of each subject differ by at most 1 pupil")
	p.Review("choice-wishes")

	p.Click("#to-timetable")
	p.ExpectTexts("nav .folded summary", "12A 22|12B 18")
	p.Click("nav summary @12B", "nav a @Pupil 39")
	p.ExpectTexts("h1", "Pupil 39")
	p.Review("pupil-index")
	p.Click("#search")
	p.Type("maths 2\r")
	p.ExpectTexts("h1, #set-list a", "Maths 2|Pupil 3")
}

func TestLossesClashesAndReservesAreShown(t *testing.T) {
	p := inSets(t, t.TempDir()).inBrowser()
	p.Click("nav a @Pupil 1", "#own-sets .change-set", ".set-offers button @Clashes with Art")
	p.settle()
	p.Click("nav a @Sets")
	p.ExpectTexts("#clashing-pupils td:nth-child(4)", "Collides with Maths 2|Collides with Art")
	p.Review("clashing-pupils")

	p.Click("#to-data")
	p.openTable("Courses")
	p.Click(cellOf(4, 4)) // Places is beside Periods
	p.Type("1\r")
	p.Find("#news @Music has lost Pupil 3: the set now has 1 place")
	p.Review("fewer-places")
	p.openTable("Choices")
	p.Click(cellOf(2, 3))
	p.Type("Art\r")
	p.settle()
	p.Click("#to-timetable", "nav a @Pupil 3", "#own-sets tr:nth-child(3) .change-set", ".set-offers button @Art")
	p.settle()
	p.Click("#own-sets a @Art")
	p.Find("#set-list .tag @Reserve")
	p.Find("#moved-pupils td @Now has a reserve")
	p.Click("#set-list .change-set", "#take-out")
	p.Find("#moved-pupils h2 @1 pupil lost a subject")
	p.Review("lost-subject")
}

func TestALatePupilIsGivenAGroup(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("sixth.xlsx", testenv.Workbook(
		"Lessons\nClass|Subject|Teacher|Periods|Places|Group\n12A|French|Ash|1||Languages: French\n12A|German|Kim|1||Languages: German\n|Art|Noor|1|2",
		"Choices\nPupil|Class|Subjects|Group\nPupil 1|12A|Art|German"))
	p := s.inBrowser()
	p.Click("nav a @Sets", "#late")
	p.Type("Pupil 2")
	p.Choose("#late-class", "12A")
	p.Choose("#late-group-0", "French")
	p.Click(".late label @Art")
	p.Review("late-group")
	p.Click("#add-pupil")
	p.Find("#news @Pupil 2 is added")
	draft := s.draft()
	if pupil, french := draft.View.Choosers[1].Pupil, draft.Lessons[0]; !slices.Contains(french.Resources, pupil) {
		t.Errorf("French has %v", french.Resources)
	}
}

func TestALongConflictIsFolded(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("NRWE1.xml.gz", string(must(os.ReadFile(testenv.Modular(t, "NRWE1")))))
	p := s.inBrowser()
	p.Find(".why button[aria-expanded=false] @Show all")
	p.Photograph("long-conflict")
	p.Click(".why button @Show all")
	p.Find(".why button[aria-expanded=true]")
}
