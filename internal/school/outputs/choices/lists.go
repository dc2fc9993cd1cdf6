package choices

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// List is a set as its teacher is told of it.
type List struct {
	view.Section
	Index           view.SectionIndex
	Pupils          []xhstt.ResourceIndex // by name
	Reserves        []xhstt.ResourceIndex // those of them who have it as a reserve
	Teachers, Rooms []string
	Times           []string // of each lesson that has one, with its teacher if they differ
	Crowding        string   // as in "Studio holds only 10", if it has more pupils than that
}

// Lists has each set's, by their titles.
func (t *Timetable) Lists() (lists []List) {
	lists = make([]List, len(t.view.Sections))
	for i, section := range t.view.Sections {
		lists[i] = List{Section: section, Index: view.SectionIndex(i)}
		t.addLessons(&lists[i])
	}
	for _, pupil := range t.view.InOrder(t.seated()) {
		for _, set := range t.SetsOf[pupil] {
			lists[set].Pupils = append(lists[set].Pupils, pupil)
		}
	}
	for _, chooser := range t.view.Choosers {
		for i, set := range chooser.Taken(t.SetsOf[chooser.Pupil]) {
			if set != view.NoSection && chooser.Options[i].IsReserve {
				lists[set].Reserves = append(lists[set].Reserves, chooser.Pupil)
			}
		}
	}
	for i := range lists {
		lists[i].Crowding = t.crowding(lists[i].Index, len(lists[i].Pupils))
	}
	return view.ByName(lists, func(l List) string { return l.Title })
}

func (t *Timetable) crowding(set view.SectionIndex, pupils int) string {
	var resources []xhstt.ResourceIndex
	for _, meet := range t.meetsOf(set) {
		resources = append(resources, meet.Resources...)
	}
	return t.view.TooSmall(resources, pupils)
}

func (t *Timetable) seated() (pupils []xhstt.ResourceIndex) {
	for r, sets := range t.SetsOf {
		if sets != nil {
			pupils = append(pupils, xhstt.ResourceIndex(r))
		}
	}
	return pupils
}

func (t *Timetable) addLessons(list *List) {
	meets := t.meetsOf(list.Index)
	slices.SortStableFunc(meets, func(a, b xhstt.Meet) int { return cmp.Compare(a.Start, b.Start) })
	for _, meet := range meets {
		lesson := t.view.Lesson(meet)
		list.Teachers, list.Rooms = collect.AppendNew(list.Teachers, lesson.Teachers...), collect.AppendNew(list.Rooms, lesson.Rooms...)
	}
	isShared := slices.ContainsFunc(meets, func(meet xhstt.Meet) bool { return len(t.view.Lesson(meet).Teachers) < len(list.Teachers) })
	for _, meet := range meets {
		switch lesson := t.view.Lesson(meet); {
		case lesson.Time == nil:
		case isShared && len(lesson.Teachers) > 0:
			list.Times = append(list.Times, t.when(meet)+" ("+words.Series(lesson.Teachers)+")")
		default:
			list.Times = append(list.Times, t.when(meet))
		}
	}
}

// when is as in Monday 3, or Monday 3–4.
func (t *Timetable) when(meet xhstt.Meet) string {
	first, last := t.view.Times[meet.Start], t.view.Times[int(meet.Start)+meet.Duration-1]
	period := func(time view.Time) string {
		if t.view.NamesInCells { // its name may be a number that runs through the week
			return strconv.Itoa(time.Number)
		}
		return time.Period
	}
	when := t.view.Days[first.Day].Title + " " + period(first)
	switch {
	case meet.Duration == 1:
		return when
	case last.Day == first.Day:
		return when + "–" + period(last)
	}
	return when + " to " + t.view.Days[last.Day].Title + " " + period(last)
}
