package edition

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Outcome is what becomes of one draft. Its keys are those of update --json.
type Outcome struct {
	Draft   string `json:"draft"`
	Kept    int    `json:"kept"` // lessons that had a time, and have it still
	Lost    int    `json:"lost"`
	ToPlace int    `json:"to_place"` // lessons without a time afterwards
	// These count the requirements that are broken otherwise than by a lesson without a time, a teacher or a room.
	BrokenBefore int           `json:"broken_before"`
	BrokenAfter  int           `json:"broken_after"`
	LostLessons  []LostLesson  `json:"lost_lessons"`
	LostAbsences []LostAbsence `json:"lost_absences"`
	Changed      []string      `json:"changed"` // a sentence for each kept lesson that is not quite as it was
	// LostResources sums up those of them that are about a room or a teacher, and reshaped has the others.
	LostResources []LostResource `json:"lost_resources,omitempty"`
	reshaped      []string
	// These are only for a school whose pupils choose.
	LostPlaces  []LostPlaces `json:"lost_places,omitempty"`
	OpenChoices int          `json:"open_choices,omitempty"` // those with neither a set nor a reserve afterwards
}

// LostLesson is one that is gone, or no longer has its time.
type LostLesson struct {
	Course   string `json:"course"`
	Teachers string `json:"teacher"`
	Time     string `json:"time"`
	IsPinned bool   `json:"pinned"`
	Reason   string `json:"reason"`
}

// LostAbsence is an absence, or the part of one, that has no place in the new edition.
type LostAbsence struct {
	Who    string   `json:"who"`
	Times  []string `json:"times"`
	Reason string   `json:"reason"`
}

// carrier takes one draft across.
type carrier struct {
	*Matching
	draft     *editing.Draft
	crowdings map[parting]string
	Outcome
}

// Carry returns a draft of the earlier edition as one of the later.
func (m *Matching) Carry(draft *editing.Draft) (*editing.Draft, Outcome, error) {
	c := &carrier{Matching: m, draft: draft, Outcome: Outcome{LostLessons: []LostLesson{}, LostAbsences: []LostAbsence{}, Changed: []string{}}}
	c.crowdings = map[parting]string{}
	byEvent := make([][]carried, len(m.events))
	for i, l := range draft.Lessons {
		if e := m.earlierFamilies[l.Event][0]; !m.before.View.Courses[e].IsFrame() {
			byEvent[e] = append(byEvent[e], c.pickUp(editing.LessonIndex(i)))
		}
	}
	var lessons []editing.Lesson
	for e, own := range byEvent {
		lessons = append(lessons, c.carryCourse(xhstt.EventIndex(e), own)...)
	}
	next, err := editing.NewDraft(m.after, lessons, c.carryAbsences())
	if rolls := c.carryRolls(); err == nil && len(rolls) > 0 {
		next, err = next.WithRolls(rolls)
	}
	if err != nil {
		return nil, Outcome{}, err
	}
	for _, l := range next.Lessons {
		if l.Start == xhstt.NoTime && !next.View.Courses[l.Event].IsFrame() {
			c.ToPlace++
		}
	}
	for _, lack := range next.Lacks() {
		if lack.StandIn == view.NoSection {
			c.OpenChoices++
		}
	}
	c.noteDoubleBookings(next.Lessons)
	c.BrokenBefore, c.BrokenAfter = broken(draft), broken(next)
	return next, c.Outcome, nil
}

func broken(d *editing.Draft) (count int) {
	for _, v := range d.Evaluation.Violations {
		if c := &d.Instance.Constraints[v.Constraint]; c.Required && c.Kind != xhstt.AssignTime && c.Kind != xhstt.AssignResource {
			count++
		}
	}
	return count
}

// carried is a lesson on its way. Its start and its length are those in the later edition.
type carried struct {
	earlier editing.Lesson
	start   xhstt.TimeIndex
	length  int
	isHeld  bool // by its own pin, or by that of a lesson that runs with it
}

func (c *carrier) pickUp(i editing.LessonIndex) carried {
	l := c.draft.Lessons[i]
	isPinned := func(other editing.LessonIndex) bool { return c.draft.Lessons[other].IsPinned }
	picked := carried{earlier: l, start: xhstt.NoTime, length: l.Duration, isHeld: l.IsPinned || slices.ContainsFunc(c.draft.RunningWith(i), isPinned)}
	if l.Start != xhstt.NoTime {
		picked.start = c.times[l.Start]
	}
	return picked
}

func (c *carrier) lose(l carried, reason string) {
	if c.draft.IsPlaced(l.earlier) {
		shown := c.before.View.Lesson(l.earlier.Meet)
		c.Lost++
		c.LostLessons = append(c.LostLessons, LostLesson{shown.Title, strings.Join(shown.Teachers, "; "), shown.Time.Title, l.isHeld, reason})
	}
}

func (c *carrier) note(l carried, format string, args ...any) {
	shown := c.before.View.Lesson(l.earlier.Meet)
	sentence := fmt.Sprintf("%s on %s %s", shown.Title, shown.Time.Title, fmt.Sprintf(format, args...))
	c.Changed, c.reshaped = append(c.Changed, sentence), append(c.reshaped, sentence)
}

func (c *carrier) carryCourse(e xhstt.EventIndex, own []carried) []editing.Lesson {
	later := c.events[e]
	if later != none && len(c.earlierFamilies[e])+len(c.laterFamilies[later]) > 2 {
		return c.carryFamily(c.laterFamilies[later], own)
	}
	var placed, unplaced []carried
	for _, l := range own {
		switch {
		case later == none:
			c.lose(l, c.whyGone(e))
		case c.after.Instance.Events[later].Time != xhstt.NoTime:
			return c.carryToFixedTime(later, own)
		case l.earlier.Start == xhstt.NoTime:
			unplaced = append(unplaced, l)
		case l.start == none:
			c.lose(l, "that period is gone")
		case !c.fits(l):
			c.lose(l, "one of its periods is gone")
		default:
			c.noteInterruption(l)
			placed = append(placed, l)
		}
	}
	if later == none {
		return nil
	}
	kept, dropped := c.reshape(e, placed)
	for _, l := range dropped {
		c.lose(l, c.whyDropped(e))
	}
	var lessons []editing.Lesson
	if !c.hasSameShape(e) {
		unplaced = nil // they are made anew
	}
	for _, l := range slices.Concat(kept, unplaced) {
		lessons = append(lessons, c.putDown(l, later, lessons))
	}
	c.countKept(placed, kept, dropped)
	return lessons
}

// fits reports whether a lesson has room at its start. One that ran into the next day may do so still.
func (c *carrier) fits(l carried) bool {
	if slices.ContainsFunc(view.TimesOf(l.earlier.Meet), func(t xhstt.TimeIndex) bool { return c.times[t] == none }) {
		return false
	}
	if !c.before.View.FitsInDay(l.earlier.Start, l.earlier.Duration) {
		return int(l.start)+l.length <= len(c.after.View.Times)
	}
	return c.after.View.FitsInDay(l.start, l.length)
}

// noteInterruption is for a long lesson into which a period or a break has been put.
func (c *carrier) noteInterruption(l carried) {
	last := l.start + xhstt.TimeIndex(l.length-1)
	switch {
	case c.times[l.earlier.Start+xhstt.TimeIndex(l.length-1)] != last:
		c.note(l, "keeps its start, and now ends with %s", c.after.View.Times[last].Title)
	case c.before.View.IsOneRun(l.earlier.Start, l.length) && !c.after.View.IsOneRun(l.start, l.length) && !c.before.IsForeign():
		c.note(l, "keeps its time, but now crosses a break")
	}
}

func (c *carrier) whyGone(e xhstt.EventIndex) string {
	course := &c.before.View.Courses[e]
	if _, hasWeek := c.weeks[course.Week]; !hasWeek {
		return "that week is gone"
	}
	if course.WeekID == document.AnyWeek {
		return "its course no longer has a lesson in just one of the weeks"
	}
	if course.Week != "" {
		return "its course is gone from that week"
	}
	return "its course is gone"
}

func (c *carrier) carryToFixedTime(later xhstt.EventIndex, own []carried) []editing.Lesson {
	event := &c.after.Instance.Events[later]
	for _, l := range own {
		if l.start != event.Time {
			c.lose(l, "the school now fixes it at "+c.after.View.Times[event.Time].Title)
		} else if c.draft.IsPlaced(l.earlier) {
			c.Kept++
		}
	}
	whole := carried{earlier: own[0].earlier, start: event.Time, length: event.Duration, isHeld: own[0].isHeld && own[0].start == event.Time}
	return []editing.Lesson{c.putDown(whole, later, nil)}
}

func (c *carrier) whyDropped(e xhstt.EventIndex) string {
	if periods := c.after.Instance.Events[c.events[e]].Duration; periods < c.before.Instance.Events[e].Duration {
		return "the course now has " + words.Plural(periods, "period")
	}
	return "the course now has lessons of other lengths"
}

// countKept counts earlier lessons, which may have been split or joined.
func (c *carrier) countKept(placed, kept, dropped []carried) {
	for _, l := range placed {
		isIt := func(other carried) bool { return other.earlier.ID == l.earlier.ID }
		if slices.ContainsFunc(dropped, isIt) || !c.draft.IsPlaced(l.earlier) {
			continue
		}
		c.Kept++
		if at := slices.IndexFunc(kept, isIt); at >= 0 && kept[at].length != l.earlier.Duration {
			c.note(l, "now has %s from %s, in place of %d", words.Plural(kept[at].length, "period"), c.after.View.Times[kept[at].start].Title, l.earlier.Duration)
		}
	}
}

// putDown gives a lesson those of its teachers and rooms that may still be chosen. Others are the course's lessons so far.
func (c *carrier) putDown(l carried, e xhstt.EventIndex, others []editing.Lesson) editing.Lesson {
	lesson := editing.Lesson{Meet: xhstt.Meet{Event: e, Duration: l.length, Start: l.start}, ID: l.earlier.ID, IsPinned: l.earlier.IsPinned || l.isHeld && c.frameIsPinned(l)}
	isSecondHalf := slices.ContainsFunc(others, func(other editing.Lesson) bool { return other.ID == lesson.ID })
	if isSecondHalf {
		lesson.ID = 0
	}
	roles := c.after.Instance.Events[e].Roles
	for _, role := range roles {
		lesson.Resources = append(lesson.Resources, role.Resource)
	}
	var unsuited []int // earlier roles
	for was, r := range l.earlier.Resources {
		if c.draft.IsSeat(l.earlier.Event, was) && c.draft.SectionOf(l.earlier.Event) != view.NoSection { // it goes with the rolls
			continue
		}
		if r != xhstt.NoResource && c.resources[r] == none { // a room may hold fewer lessons at once now
			r = c.before.View.Original(r)
		}
		if r == xhstt.NoResource || c.resources[r] != none && slices.Contains(lesson.Resources, c.resources[r]) {
			continue
		}
		if at := c.roleFor(r, was, l.earlier.Event, lesson.Meet); at >= 0 {
			lesson.Resources[at] = c.resources[r]
		} else {
			unsuited = append(unsuited, was)
		}
	}
	if !isSecondHalf && l.start != xhstt.NoTime && l.earlier.Start != xhstt.NoTime {
		for _, was := range unsuited {
			c.loseResource(l, was, lesson.Meet)
		}
	}
	return lesson
}

// frameIsPinned reports whether a lesson's pin is on its frame, which is not carried but made anew.
func (c *carrier) frameIsPinned(l carried) bool {
	return slices.ContainsFunc(slices.Concat(c.before.View.Courses[l.earlier.Event].Together...), func(e xhstt.EventIndex) bool {
		return c.before.View.Courses[e].IsFrame()
	})
}

// roleFor returns the free role of a meet that suits a resource, best the one of the same name, or -1.
// One that did not suit its role before keeps it all the same.
func (c *carrier) roleFor(r xhstt.ResourceIndex, was int, earlier xhstt.EventIndex, meet xhstt.Meet) int {
	later, found := c.resources[r], -1
	earlierRole := c.before.Instance.Events[earlier].Roles[was]
	wasUnsuited := earlierRole.Resource == xhstt.NoResource && !sorted.Has(c.before.View.Courses[earlier].Choices[was].Among, r)
	for at, role := range c.after.Instance.Events[meet.Event].Roles {
		if later == none || meet.Resources[at] != xhstt.NoResource || role.Type != c.after.Instance.Resources[later].Type {
			continue
		}
		suits := sorted.Has(c.after.View.Courses[meet.Event].Choices[at].Among, later)
		if role.Name == earlierRole.Name && (suits || wasUnsuited) {
			return at
		}
		if suits && found < 0 {
			found = at
		}
	}
	return found
}

// carryAbsences lets one that covers a day cover it still, if the day has grown.
func (c *carrier) carryAbsences() []compile.Absence {
	var absences []compile.Absence
	for _, a := range c.draft.Absences {
		next := compile.Absence{Resource: c.resources[a.Resource]}
		lost := LostAbsence{Who: c.before.View.Resources[a.Resource].Name, Reason: "those periods are gone"}
		for _, t := range a.Times {
			day := c.before.View.Times[t].Day
			switch {
			case next.Resource != none && c.days[day] != none && sorted.Includes(a.Times, c.before.View.Days[day].Times):
				next.Times = append(next.Times, c.after.View.Days[c.days[day]].Times...)
			case next.Resource != none && c.times[t] != none:
				next.Times = append(next.Times, c.times[t])
			default:
				lost.Times = append(lost.Times, c.before.View.Times[t].Title)
			}
		}
		if next.Resource == none {
			lost.Reason = "the school no longer has this " + string(kindName(c.before.View.Resources[a.Resource].Kind))
		}
		if lost.Times != nil {
			c.LostAbsences = append(c.LostAbsences, lost)
		}
		if next.Times != nil {
			absences = append(absences, compile.Absence{Resource: next.Resource, Times: sorted.Distinct(next.Times)})
		}
	}
	return absences
}

func kindName(kind document.ResourceKind) document.ResourceKind {
	if kind == "" {
		return "resource"
	}
	return kind
}
