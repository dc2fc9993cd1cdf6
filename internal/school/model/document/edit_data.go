package document

import (
	"reflect"
	"slices"
)

// DataEdit turns a school's own data into the next. Of each long list it holds only the stretch that differs.
type DataEdit struct {
	LastID         int               `json:"last_id"`
	Cycle          Cycle             `json:"cycle"`
	RoomsAreListed bool              `json:"rooms_are_listed,omitempty"`
	Classes        *Splice[Class]    `json:"classes,omitempty"`
	Teachers       *Splice[Teacher]  `json:"teachers,omitempty"`
	Rooms          *Splice[Room]     `json:"rooms,omitempty"`
	Subjects       *Splice[Subject]  `json:"subjects,omitempty"`
	Parallels      *Splice[Parallel] `json:"parallels,omitempty"`
	Courses        *Splice[Course]   `json:"courses,omitempty"`
	Pupils         *Splice[Pupil]    `json:"pupils,omitempty"`
	Wishes         *Splice[Wish]     `json:"wishes,omitempty"`
	Implied        *Splice[string]   `json:"implied,omitempty"`
	Unfinished     *Splice[Row]      `json:"unfinished,omitempty"`
}

// Splice replaces a stretch of a list. A nil one leaves the list as it is.
type Splice[Thing any] struct {
	From int     `json:"from"`
	To   int     `json:"to"`
	Put  []Thing `json:"put,omitempty"`
}

func splice[Thing any](before, after []Thing) *Splice[Thing] {
	shorter := min(len(before), len(after))
	head, tail := 0, 0
	for head < shorter && reflect.DeepEqual(before[head], after[head]) {
		head++
	}
	for head+tail < shorter && reflect.DeepEqual(before[len(before)-1-tail], after[len(after)-1-tail]) {
		tail++
	}
	if head == len(before) && head == len(after) {
		return nil
	}
	return &Splice[Thing]{From: head, To: len(before) - tail, Put: after[head : len(after)-tail]}
}

func (s *Splice[Thing]) apply(list []Thing) []Thing {
	if s == nil {
		return list
	}
	return slices.Concat(list[:s.From], s.Put, list[s.To:])
}

func dataEdit(before, after *Data) *DataEdit {
	return &DataEdit{
		LastID: after.LastID, Cycle: after.Cycle, RoomsAreListed: after.RoomsAreListed,
		Classes: splice(before.Classes, after.Classes), Teachers: splice(before.Teachers, after.Teachers), Rooms: splice(before.Rooms, after.Rooms),
		Subjects: splice(before.Subjects, after.Subjects), Parallels: splice(before.Parallels, after.Parallels),
		Courses: splice(before.Courses, after.Courses), Pupils: splice(before.Pupils, after.Pupils), Wishes: splice(before.Wishes, after.Wishes),
		Implied: splice(before.Implied, after.Implied), Unfinished: splice(before.Unfinished, after.Unfinished),
	}
}

func (e *DataEdit) apply(d *Data) *Data {
	return &Data{
		LastID: e.LastID, Cycle: e.Cycle, RoomsAreListed: e.RoomsAreListed, ASc: d.ASc,
		Classes: e.Classes.apply(d.Classes), Teachers: e.Teachers.apply(d.Teachers), Rooms: e.Rooms.apply(d.Rooms),
		Subjects: e.Subjects.apply(d.Subjects), Parallels: e.Parallels.apply(d.Parallels),
		Courses: e.Courses.apply(d.Courses), Pupils: e.Pupils.apply(d.Pupils), Wishes: e.Wishes.apply(d.Wishes),
		Implied: e.Implied.apply(d.Implied), Unfinished: e.Unfinished.apply(d.Unfinished),
	}
}
