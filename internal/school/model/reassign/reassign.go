// Package reassign gives a lesson another teacher or room. Where its course does not allow that one, it changes the course.
package reassign

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Scope says what a change of some role can be for.
type Scope struct {
	ForLesson bool `json:"forLesson"`
	ForCourse bool `json:"forCourse"`
}

// ScopeOf is empty if the role cannot be changed.
func ScopeOf(school *document.School, draft *editing.Draft, e xhstt.EventIndex, role int) Scope {
	own, shown := draft.Instance.Events[e].Roles[role], &draft.View.Courses[e]
	switch {
	case draft.IsSeat(e, role) || own.Resource != xhstt.NoResource && draft.View.Resources[own.Resource].Kind == view.PupilKind:
		return Scope{}
	case own.Resource == xhstt.NoResource:
		return Scope{!shown.Choices[role].ForCourse, true}
	case draft.IsForeign() || shown.IsFrame() || draft.View.Resources[own.Resource].Kind == document.ClassKind:
		return Scope{}
	}
	return Scope{draft.View.Resources[own.Resource].Kind == document.RoomKind || canBeShared(school.Data, shown.ID), true}
}

// change is one that is being made.
type change struct {
	edition.Edition
	draft *editing.Draft
	post  editing.Post
	to    xhstt.ResourceIndex
	toID  document.ResourceID

	lesson editing.Lesson
	data   *document.Data // a copy
	course *document.Course
}

// Give returns the school with someone in a post of its current draft. The note says how the course has changed, or that the choice may not last.
func Give(school edition.Edition, draft *editing.Draft, post editing.Post, to xhstt.ResourceIndex) (next *document.School, note string, err error) {
	l := draft.Lessons[post.Lesson]
	role, scope := draft.Instance.Events[l.Event].Roles[post.Role], ScopeOf(school.School, draft, l.Event, post.Role)
	if post.ForCourse && !scope.ForCourse || !post.ForCourse && !scope.ForLesson || draft.Instance.Resources[to].Type != role.Type {
		return nil, "", errors.New("that cannot be changed for this lesson")
	}
	if role.Resource == xhstt.NoResource && (draft.IsForeign() || sorted.Has(draft.View.Courses[l.Event].Choices[post.Role].Among, to)) {
		if !l.IsPinned {
			note = fmt.Sprintf("A search may choose another than %s again, unless you pin the lesson.", draft.View.Resources[to].Name)
		}
		next, err = assigned(school.School, draft, post, to)
		return next, note, err
	}
	if role.Resource == to {
		return school.School, "", nil
	}
	c := &change{Edition: school, draft: draft, post: post, to: to, toID: draft.View.Resources[to].ID, lesson: l, data: school.School.Clone()}
	c.course = document.NewIndex(c.data).Course[draft.View.Courses[l.Event].ID]
	if draft.View.Resources[to].Kind == document.RoomKind {
		return c.giveRoom()
	}
	return c.giveTeacher()
}

func assigned(school *document.School, draft *editing.Draft, post editing.Post, to xhstt.ResourceIndex) (*document.School, error) {
	next, err := draft.Assign(post, to)
	if err != nil {
		return nil, err
	}
	return school.WithDraft(next.Stored(school.CurrentDraft())), nil
}

// holders returns those whom the post allows at present.
func (c *change) holders() (ids []document.ResourceID) {
	among := c.draft.View.Courses[c.lesson.Event].Choices[c.post.Role].Among
	if fixed := c.draft.Instance.Events[c.lesson.Event].Roles[c.post.Role].Resource; fixed != xhstt.NoResource {
		among = []xhstt.ResourceIndex{fixed}
	}
	for _, r := range among {
		ids = collect.AppendNew(ids, c.draft.View.Resources[c.draft.View.Original(r)].ID)
	}
	slices.Sort(ids)
	return ids
}

func (c *change) giveRoom() (*document.School, string, error) {
	names := document.NewIndex(c.data)
	room, title := names.Room[c.toID], names.Title(c.course)
	if !room.Holds(c.course.Pupils) {
		return nil, "", fmt.Errorf("%s holds %d pupils, and %s has %d", room.Name, *room.Capacity, title, c.course.Pupils)
	}
	need := &c.course.Rooms[slices.IndexFunc(c.course.Rooms, func(need document.RoomNeed) bool {
		rooms := slices.Sorted(slices.Values(names.RoomsOf(c.course, need.Choices()...)))
		return slices.Equal(slices.Compact(rooms), c.holders())
	})]
	note := fmt.Sprintf("%s is now a second choice of room for %s. Pin the lesson if a search must leave it there.", room.Name, title)
	need.Otherwise = append(need.Otherwise, document.RoomChoice{Room: c.toID})
	if c.post.ForCourse {
		*need, note = document.NeedOf(document.RoomChoice{Room: c.toID}), fmt.Sprintf("%s is now the room of %s, in all drafts.", room.Name, title)
	}
	next, _, err := edition.Revise(c.Edition, c.data)
	if err != nil {
		return nil, "", err
	}
	draft, err := editing.Load(next.Compiled, next.School.CurrentDraft())
	if err != nil {
		return nil, "", err
	}
	post := c.post
	post.Lesson = editing.LessonIndex(slices.IndexFunc(draft.Lessons, func(l editing.Lesson) bool { return l.ID == c.lesson.ID }))
	to := xhstt.ResourceIndex(slices.IndexFunc(draft.View.Resources, func(r view.Resource) bool { return r.ID == c.toID }))
	post.Role = slices.IndexFunc(draft.View.Courses[draft.Lessons[post.Lesson].Event].Choices, func(choice view.Choice) bool { return sorted.Has(choice.Among, to) })
	if post.Role < 0 { // the course leaves no choice now
		return next.School, note, nil
	}
	school, err := assigned(next.School, draft, post, to)
	return school, note, err
}

func (c *change) giveTeacher() (*document.School, string, error) {
	names := document.NewIndex(c.data)
	title, name := names.Title(c.course), document.Name(names, c.toID)
	replaced := *c.course
	if c.draft.Instance.Events[c.lesson.Event].Roles[c.post.Role].Resource == xhstt.NoResource {
		replaced.TeacherChoice, replaced.Teachers = nil, append(slices.Clone(replaced.Teachers), c.toID)
	} else {
		replaced.Teachers = slices.Clone(replaced.Teachers)
		replaced.Teachers[slices.Index(replaced.Teachers, c.holders()[0])] = c.toID
	}
	if !c.post.ForCourse && len(c.course.Lengths())*len(c.data.WeeksOf(c.course)) > 1 {
		return c.share(replaced), fmt.Sprintf("%s is now shared, in all drafts: %s has a row of its own under Courses, for one lesson.", title, name), nil
	}
	note := fmt.Sprintf("%s now teaches %s, in all drafts.", name, title)
	if replaced.TeacherChoice == nil && c.course.TeacherChoice != nil {
		note += " Its teacher is no longer chosen by Bellsat."
	}
	*c.course = replaced
	next, _, err := edition.Revise(c.Edition, c.data)
	if err != nil {
		return nil, "", err
	}
	return rejoined(next.School, replaced.ID), note, nil
}
