package asc

import (
	"cmp"
	"slices"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// draftName is that of the timetable that the file holds.
const draftName = "From aSc"

// card is one period of a course in one week.
type card struct {
	el                      *etree.Element
	course, week, day, slot int
	room                    document.ResourceID
}

// readCards only warns, since a school can be solved without them.
func (r *reader) readCards() {
	cycle := &r.data.Cycle
	slots := cycle.SlotsOf(cycle.Weeks[0].ID, cycle.Days[0].ID)
	cards := r.singleCards(slots)
	slices.SortStableFunc(cards, func(a, b card) int { return cmp.Or(a.course-b.course, a.week-b.week, a.day-b.day, a.slot-b.slot) })
	draft := document.Draft{Name: draftName}
	type event struct {
		course int
		week   document.WeekID
	}
	placed := map[event]int{}
	for len(cards) > 0 {
		first, length := cards[0], 1
		c := &r.data.Courses[first.course]
		for length < min(r.lessons[c.ID].length, len(cards)) && first.goesOnIn(cards[length], length) {
			length++
		}
		cards = cards[length:]
		l := document.Lesson{ID: document.LessonID(len(draft.Lessons) + 1), Course: c.ID, Length: length}
		l.Time = document.Time{Week: cycle.Weeks[first.week].ID, Day: cycle.Days[first.day].ID, Period: slots[first.slot].Period}
		switch weekly, extra := (event{first.course, l.Week}), (event{first.course, document.AnyWeek}); {
		case document.Includes(c.Weeks, l.Week) && placed[weekly]+length <= c.Periods:
			placed[weekly] += length
		case placed[extra]+length <= document.Sum(c.Extra):
			placed[extra] += length
			l.BelongsTo = document.AnyWeek
		default:
			r.warn(first.el, "the card is left out, since its lesson has no more periods in that week")
			continue
		}
		l.Chosen = r.chosenRoom(c, first)
		draft.Lessons = append(draft.Lessons, l)
	}
	if draft.Lessons != nil {
		r.School = r.School.WithDraft(draft)
	}
}

func (c card) goesOnIn(next card, offset int) bool {
	return next.course == c.course && next.week == c.week && next.day == c.day && next.slot == c.slot+offset
}

func (r *reader) chosenRoom(c *document.Course, first card) map[string]document.ResourceID {
	switch {
	case c.Rooms == nil || first.room == "" && c.Rooms[0].Otherwise != nil:
	case c.Rooms[0].Otherwise != nil:
		return map[string]document.ResourceID{"Room": first.room}
	case c.Rooms[0].Room != first.room:
		r.warn(first.el, "the card is given the one room that its lesson lists, though it has another or none")
	}
	return nil
}

func (r *reader) singleCards(slots []document.Slot) (cards []card) {
	cycle := &r.data.Cycle
	for _, el := range r.all("cards", "card") {
		course, isKnown := r.courses[text(el, "lessonid")]
		slot := slices.IndexFunc(slots, func(slot document.Slot) bool { return slot.Period == r.periods[text(el, "period")] })
		days, weeks, rooms := text(el, "days"), cmp.Or(text(el, "weeks"), "1"), list(el, "classroomids")
		switch {
		case el.SelectAttr("days") != nil && ones(days) == nil: // it has not been placed
		case !isKnown || slot < 0 || len(days) != len(cycle.Days) || len(weeks) != len(cycle.Weeks) || len(cards) > document.MostPeriods:
			r.warn(el, "the card is left out, since the file has no such lesson, period, days or weeks")
		default:
			if len(rooms) > 1 {
				r.warn(el, "the card keeps only the first of its rooms")
			}
			room := r.rooms[append(rooms, "")[0]]
			for _, week := range ones(weeks) {
				for _, day := range ones(days) {
					cards = append(cards, card{el, course, week, day, slot, room})
				}
			}
		}
	}
	return cards
}
