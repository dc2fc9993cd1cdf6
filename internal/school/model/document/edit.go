package document

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
)

// Edit turns one school into the next. It holds only what differs, so that a long history stays small.
type Edit struct {
	Name    string      `json:"name"`
	Data    *Data       `json:"data,omitempty"`    // if all of it is replaced
	Revised *DataEdit   `json:"revised,omitempty"` // if parts are
	Term    *Term       `json:"term,omitempty"`
	Current DraftID     `json:"current,omitempty"`
	Drafts  []DraftEdit `json:"drafts,omitempty"` // all that there are afterwards
}

// DraftEdit makes a draft from the one with its Id, or from nothing.
type DraftEdit struct {
	ID       DraftID    `json:"id"`
	Name     string     `json:"name"`
	Removed  []LessonID `json:"removed,omitempty"`
	Put      []Lesson   `json:"put,omitempty"` // new, or in place of those with their Ids
	Absences []Absence  `json:"absences,omitempty"`
	Left     []Roll     `json:"left,omitempty"`   // what is struck from the rolls
	Joined   []Roll     `json:"joined,omitempty"` // and what is added to them
}

// Between returns the edit that leads from one state of a school to another.
func Between(before, after *School) Edit {
	e := Edit{Name: after.Name, Term: after.Term, Current: after.Current}
	switch {
	case reflect.DeepEqual(before.Data, after.Data):
	case before.Source != nil || after.Source != nil || before.ASc != after.ASc:
		e.Data = after.Data
	default:
		e.Revised = dataEdit(before.Data, after.Data)
	}
	for _, draft := range after.Drafts {
		change := DraftEdit{ID: draft.ID, Name: draft.Name, Absences: draft.Absences}
		earlier, _ := before.DraftWith(draft.ID)
		change.Left, change.Joined = rollsWithout(earlier.Rolls, draft.Rolls), rollsWithout(draft.Rolls, earlier.Rolls)
		gone := before.lessonsByID(draft.ID)
		for _, lesson := range draft.Lessons {
			if !lesson.equals(gone[lesson.ID]) {
				change.Put = append(change.Put, lesson)
			}
			delete(gone, lesson.ID)
		}
		change.Removed = slices.Sorted(maps.Keys(gone))
		e.Drafts = append(e.Drafts, change)
	}
	return e
}

// Apply returns the school after the edit, with each draft's lessons in the order of their Ids.
func (e Edit) Apply(s *School) *School {
	next := &School{ID: s.ID, Name: e.Name, Data: cmp.Or(e.Data, s.Data), Term: e.Term, Current: e.Current}
	if e.Revised != nil {
		next.Data = e.Revised.apply(s.Data)
	}
	for _, change := range e.Drafts {
		lessons := s.lessonsByID(change.ID)
		for _, id := range change.Removed {
			delete(lessons, id)
		}
		for _, lesson := range change.Put {
			lessons[lesson.ID] = lesson
		}
		draft := Draft{ID: change.ID, Name: change.Name, Absences: change.Absences}
		earlier, _ := s.DraftWith(change.ID)
		draft.Rolls = SortedRolls(append(rollsWithout(earlier.Rolls, change.Left), change.Joined...))
		for _, id := range slices.Sorted(maps.Keys(lessons)) {
			draft.Lessons = append(draft.Lessons, lessons[id])
		}
		next.Drafts = append(next.Drafts, draft)
	}
	return next
}

// IsSameAs reports whether no edit lies between two states of a school.
func (s *School) IsSameAs(other *School) bool {
	sameDraft := func(a, b Draft) bool {
		return a.ID == b.ID && a.Name == b.Name && slices.EqualFunc(a.Lessons, b.Lessons, Lesson.equals) && reflect.DeepEqual(a.Absences, b.Absences) &&
			rollsWithout(a.Rolls, b.Rolls) == nil && rollsWithout(b.Rolls, a.Rolls) == nil
	}
	return s.Name == other.Name && s.Current == other.Current && slices.EqualFunc(s.Drafts, other.Drafts, sameDraft) &&
		reflect.DeepEqual(s.Data, other.Data) && reflect.DeepEqual(s.Term, other.Term)
}

func (s *School) lessonsByID(draft DraftID) map[LessonID]Lesson {
	at := s.draftAt(draft)
	if at < 0 {
		return map[LessonID]Lesson{}
	}
	lessons := make(map[LessonID]Lesson, len(s.Drafts[at].Lessons))
	for _, lesson := range s.Drafts[at].Lessons {
		lessons[lesson.ID] = lesson
	}
	return lessons
}

func (l Lesson) equals(other Lesson) bool {
	return l.ID == other.ID && l.Course == other.Course && l.Time == other.Time && l.BelongsTo == other.BelongsTo && l.Length == other.Length &&
		l.IsPinned == other.IsPinned && maps.Equal(l.Chosen, other.Chosen)
}
