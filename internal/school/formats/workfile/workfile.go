// Package workfile reads saved work of the first format, in files whose names end in .work.json.
// Such a file has a school's file as it was given, and one timetable by the Ids of its instance.
package workfile

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// The format has had one version.
const (
	Format  = "bellsat-work"
	version = 1
)

// Work is all that was kept of one school.
type Work struct {
	Format   string `json:"format"`
	Version  int    `json:"version"`
	Name     string `json:"name"`     // of its file, or example:NAME
	Instance string `json:"instance"` // if the file has several
	Content  []byte `json:"content"`
	Lessons  []struct {
		Event    string            `json:"event"`
		Time     string            `json:"time"`
		Duration int               `json:"duration"`
		Roles    map[string]string `json:"roles"` // who fills the open ones
		IsPinned bool              `json:"pinned"`
	} `json:"lessons"`
	Absences []struct {
		Resource string   `json:"resource"`
		Times    []string `json:"times"`
	} `json:"absences"`
}

// Read takes a file's content. The name stands for it in errors.
func Read(name string, content []byte) (*Work, error) {
	var w Work
	if json.Unmarshal(content, &w) != nil || w.Format != Format || w.Version != version {
		return nil, fmt.Errorf("%s:1: the saved work is damaged, or is not of version %d", name, version)
	}
	return &w, nil
}

func byID[Index ~int32, Item any](items []Item, id func(Item) string) map[string]Index {
	indices := map[string]Index{}
	for i, item := range items {
		indices[id(item)] = Index(i)
	}
	return indices
}

// On puts the timetable on its school. It names anything that does not fit, which only a file that was edited can have.
func (w *Work) On(school *compile.Compiled) (draft *editing.Draft, misfits []string, err error) {
	in := school.Instance
	events := byID[xhstt.EventIndex](in.Events, func(e xhstt.Event) string { return e.ID })
	times := byID[xhstt.TimeIndex](in.Times, func(t xhstt.Time) string { return t.ID })
	resources := byID[xhstt.ResourceIndex](in.Resources, func(r xhstt.Resource) string { return r.ID })
	var lessons []editing.Lesson
	placed := make([]int, len(in.Events))
	for _, l := range w.Lessons {
		e, hasEvent := events[l.Event]
		start, hasTime := times[l.Time]
		fits := hasEvent && hasTime && l.Duration >= 1 && l.Duration <= min(in.Events[e].Duration-placed[e], len(in.Times)-int(start))
		if !fits || in.Events[e].Time != xhstt.NoTime && in.Events[e].Time != start {
			misfits = append(misfits, fmt.Sprintf("the lesson of %.100q at %.100q does not fit the school", l.Event, l.Time))
			continue
		}
		meet := xhstt.Meet{Event: e, Duration: l.Duration, Start: start}
		for _, role := range in.Events[e].Roles {
			if r, isKnown := resources[l.Roles[role.Name]]; role.Resource == xhstt.NoResource && isKnown && in.Resources[r].Type == role.Type {
				role.Resource = r
			}
			meet.Resources = append(meet.Resources, role.Resource)
		}
		lessons = append(lessons, editing.Lesson{Meet: meet, IsPinned: l.IsPinned})
		placed[e] += l.Duration
	}
	var absences []compile.Absence
	for _, stored := range w.Absences {
		resource, isKnown := resources[stored.Resource]
		var found []xhstt.TimeIndex
		for _, id := range stored.Times {
			if t, hasTime := times[id]; hasTime && isKnown {
				found = append(found, t)
			} else {
				misfits = append(misfits, fmt.Sprintf("the absence of %.100q at %.100q does not fit the school", stored.Resource, id))
			}
		}
		if at := slices.IndexFunc(absences, func(a compile.Absence) bool { return a.Resource == resource }); at >= 0 {
			absences[at].Times = sorted.Distinct(append(absences[at].Times, found...))
		} else if found != nil {
			absences = append(absences, compile.Absence{Resource: resource, Times: sorted.Distinct(found)})
		}
	}
	draft, err = editing.NewDraft(school, lessons, absences)
	if err != nil {
		return nil, nil, err
	}
	return withFramesPins(draft), misfits, nil
}

// withFramesPins passes a pin that was set in a class's grid on to the lessons that it holds.
func withFramesPins(draft *editing.Draft) *editing.Draft {
	var pinned []editing.LessonIndex
	for i, l := range draft.Lessons {
		if l.IsPinned && draft.View.Courses[l.Event].IsFrame() {
			pinned = append(pinned, editing.LessonIndex(i))
		}
	}
	return draft.Pinned(pinned, true)
}
