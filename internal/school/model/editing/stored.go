package editing

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Stored is a draft in terms of Ids, so that it can be put on its school after that was edited. It is part of the format of saved work.
type Stored struct {
	Lessons  []StoredLesson  `json:"lessons"`
	Absences []StoredAbsence `json:"absences,omitempty"`
}

// StoredLesson is one that has a time.
type StoredLesson struct {
	Event    string            `json:"event"`
	Time     string            `json:"time"`
	Duration int               `json:"duration"`
	Roles    map[string]string `json:"roles,omitempty"` // who fills the open ones
	IsPinned bool              `json:"pinned,omitempty"`
}

// StoredAbsence is an absence.
type StoredAbsence struct {
	Resource string   `json:"resource"`
	Times    []string `json:"times"`
}

// Stored returns the draft by Ids.
func (d *Draft) Stored() (s Stored) {
	in := d.Instance
	for _, l := range d.Lessons {
		if l.Start == xhstt.NoTime {
			continue
		}
		stored := StoredLesson{in.Events[l.Event].ID, in.Times[l.Start].ID, l.Duration, map[string]string{}, l.IsPinned}
		for at, role := range in.Events[l.Event].Roles {
			if role.Resource == xhstt.NoResource && l.Resources[at] != xhstt.NoResource {
				stored.Roles[role.Name] = in.Resources[l.Resources[at]].ID
			}
		}
		s.Lessons = append(s.Lessons, stored)
	}
	for _, a := range d.Absences {
		stored := StoredAbsence{Resource: in.Resources[a.Resource].ID}
		for _, t := range a.Times {
			stored.Times = append(stored.Times, in.Times[t].ID)
		}
		s.Absences = append(s.Absences, stored)
	}
	return s
}

func byID[Index ~int32, Item any](items []Item, id func(Item) string) map[string]Index {
	indices := map[string]Index{}
	for i, item := range items {
		indices[id(item)] = Index(i)
	}
	return indices
}

// On keeps what still fits a school, and counts the lessons that do not.
func (s Stored) On(in *xhstt.Instance) (d *Draft, lost int, err error) {
	events := byID[xhstt.EventIndex](in.Events, func(e xhstt.Event) string { return e.ID })
	times := byID[xhstt.TimeIndex](in.Times, func(t xhstt.Time) string { return t.ID })
	resources := byID[xhstt.ResourceIndex](in.Resources, func(r xhstt.Resource) string { return r.ID })
	var lessons []Lesson
	placed := make([]int, len(in.Events))
	for _, l := range s.Lessons {
		e, hasEvent := events[l.Event]
		start, hasTime := times[l.Time]
		if !hasEvent || !hasTime || l.Duration < 1 || l.Duration > min(in.Events[e].Duration-placed[e], len(in.Times)-int(start)) ||
			in.Events[e].Time != xhstt.NoTime && (in.Events[e].Time != start || in.Events[e].Duration != l.Duration) {
			lost++
			continue
		}
		meet := xhstt.Meet{Event: e, Duration: l.Duration, Start: start}
		for _, role := range in.Events[e].Roles {
			if r, isKnown := resources[l.Roles[role.Name]]; role.Resource == xhstt.NoResource && isKnown && in.Resources[r].Type == role.Type {
				role.Resource = r
			}
			meet.Resources = append(meet.Resources, role.Resource)
		}
		lessons, placed[e] = append(lessons, Lesson{meet, l.IsPinned}), placed[e]+l.Duration
	}
	var absences []Absence
	for _, stored := range s.Absences {
		resource, isKnown := resources[stored.Resource]
		a := Absence{Resource: resource}
		for _, id := range stored.Times {
			if t, hasTime := times[id]; hasTime {
				a.Times = append(a.Times, t)
			}
		}
		if slices.Sort(a.Times); isKnown && a.Times != nil {
			absences = append(absences, Absence{resource, slices.Compact(a.Times)})
		}
	}
	d, err = NewDraft(in, append(lessons, unplaced(in, placed)...), absences)
	return d, lost, err
}

// unplaced returns the rest of each event, in lessons no longer than its rules allow, so that they can be placed by hand.
func unplaced(in *xhstt.Instance, placed []int) (lessons []Lesson) {
	longest := map[xhstt.EventIndex]int{}
	for _, c := range in.Constraints {
		for i := 0; c.Kind == xhstt.SplitEvents && i < len(c.Events); i++ {
			longest[c.Events[i]] = max(c.Durations.Max, 1)
		}
	}
	for e := range xhstt.EventIndex(len(in.Events)) {
		for rest := in.Events[e].Duration - placed[e]; rest > 0 && in.Events[e].Time == xhstt.NoTime; {
			length := rest
			if longest[e] > 0 {
				length = min(rest, longest[e])
			}
			lessons, rest = append(lessons, Lesson{Meet: xhstt.Meet{Event: e, Duration: length, Start: xhstt.NoTime}}), rest-length
		}
	}
	return lessons
}
