package document

import (
	"fmt"
	"slices"
	"strings"
)

// Draft is a timetable that is being worked on.
type Draft struct {
	ID       DraftID   `json:"id"`
	Name     string    `json:"name"`
	Lessons  []Lesson  `json:"lessons,omitempty" jsonschema:"Periods of a course that are not listed have no time yet"`
	Absences []Absence `json:"absences,omitempty"`
	Rolls    []Roll    `json:"sets,omitempty" jsonschema:"Who is in which set"`
}

// Lesson is one of a course's. Without a period, it has no time yet.
type Lesson struct {
	ID     LessonID `json:"id" jsonschema:"Its number in the draft, which it keeps when it moves"`
	Course CourseID `json:"course" jsonschema:"A course; or a parallel, if its classes are not booked just when its courses run"`
	Time
	BelongsTo WeekID                `json:"belongs_to,omitempty" jsonschema:"The week whose lessons it counts among, if it has been put in another"`
	Length    int                   `json:"length"`
	Chosen    map[string]ResourceID `json:"chosen,omitempty" jsonschema:"Who fills what the course leaves open, under Teacher, Room, Room 2 and so on"`
	IsPinned  bool                  `json:"pinned,omitempty"`
}

// Absence is when someone must be free in one draft.
type Absence struct {
	Who   ResourceID `json:"who"`
	Times []Time     `json:"times"`
}

// FirstDraftName is that of a school's first draft.
const FirstDraftName = "Timetable"

// IsBlank reports whether nothing would be lost with the draft.
func (d *Draft) IsBlank() bool {
	return len(d.Absences)+len(d.Rolls) == 0 && !slices.ContainsFunc(d.Lessons, func(l Lesson) bool { return l.Period != "" })
}

// Counts returns how many of its lessons have a time, and how many are pinned.
func (d *Draft) Counts() (placed, pinned int) {
	for _, lesson := range d.Lessons {
		if lesson.Period != "" {
			placed++
		}
		if lesson.IsPinned {
			pinned++
		}
	}
	return placed, pinned
}

// Includes reports whether a draft has all that another has: its lessons, whatever their Ids, its pins, its absences and its pupils in their sets.
func (d *Draft) Includes(other *Draft) bool {
	key := func(l Lesson) string { return fmt.Sprint(l.Course, l.Time, l.Length, l.Chosen) }
	isPinned := map[string]bool{}
	for _, l := range d.Lessons {
		isPinned[key(l)] = l.IsPinned
	}
	lacksLesson := func(l Lesson) bool {
		pinned, has := isPinned[key(l)]
		return l.Period != "" && (!has || l.IsPinned && !pinned)
	}
	lacksAbsence := func(a Absence) bool {
		return !slices.ContainsFunc(d.Absences, func(own Absence) bool { return own.Who == a.Who && slices.Equal(own.Times, a.Times) })
	}
	return !slices.ContainsFunc(other.Lessons, lacksLesson) && !slices.ContainsFunc(other.Absences, lacksAbsence) &&
		rollsWithout(other.Rolls, d.Rolls) == nil
}

// CurrentDraft is blank, and has no Id, if the school has none.
func (s *School) CurrentDraft() Draft {
	if len(s.Drafts) == 0 {
		return Draft{Name: FirstDraftName}
	}
	return s.Drafts[max(s.draftAt(s.Current), 0)]
}

func (s *School) draftAt(id DraftID) int {
	return slices.IndexFunc(s.Drafts, func(d Draft) bool { return d.ID == id })
}

// WithDraft returns the school with a draft as its current one. That replaces the one
// with its Id. Without an Id it is added, under a name that no other has.
func (s *School) WithDraft(draft Draft) *School {
	next := *s
	next.Drafts = slices.Clone(s.Drafts)
	if at := s.draftAt(draft.ID); at >= 0 {
		next.Drafts[at] = draft
	} else {
		last := 0
		var names []string
		for _, other := range s.Drafts {
			last = max(last, numberOf(string(other.ID)))
			names = append(names, other.Name)
		}
		draft.ID, draft.Name = DraftID(fmt.Sprint("draft-", last+1)), UnusedName(draft.Name, names)
		next.Drafts = append(next.Drafts, draft)
	}
	next.Current = draft.ID
	return &next
}

// WithoutDraft returns the school without one. If that was the current one, the one before it is now.
func (s *School) WithoutDraft(id DraftID) *School {
	next, at := *s, s.draftAt(id)
	next.Drafts = slices.DeleteFunc(slices.Clone(s.Drafts), func(d Draft) bool { return d.ID == id })
	if s.CurrentDraft().ID == id && len(next.Drafts) > 0 {
		next.Current = next.Drafts[max(at-1, 0)].ID
	}
	return &next
}

// DraftWith returns the one with an Id.
func (s *School) DraftWith(id DraftID) (draft Draft, exists bool) {
	if at := s.draftAt(id); at >= 0 {
		return s.Drafts[at], true
	}
	return Draft{}, false
}

// UnusedName adds a number to a name if it is taken.
func UnusedName(wanted string, taken []string) string {
	name := wanted
	for n := 2; slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(name, other) }); n++ {
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
	return name
}
