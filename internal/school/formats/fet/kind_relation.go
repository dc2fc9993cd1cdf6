package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// The files kind_*.go define the kinds of constraint that FET has and XHSTT lacks.

// relation is a rule on the places of two activities.
type relation struct {
	kinds.Shared
	grid
	kind      relationKind
	amount    int
	inRealDay bool
	roles     [2]string

	room    xhstt.ResourceIndex                           // that is closed
	times   []xhstt.TimeIndex                             // at which it is, or of the exceptions, or of the first term
	choices map[xhstt.ResourceIndex][]xhstt.ResourceIndex // one set of each virtual room, or the rivals of each room
}

type relationKind uint8

const (
	withinDays relationKind = iota
	hoursApart
	gapAfter
	sameStart
	sameHour
	orderedInDay
	notLater
	inSequence
	sideBySide
	oneRoomIfTouching
	roomClosed
	realOfVirtual
	withinHalves
	withinTerms
	withinHours
	withinSpan
	notEarlier
	gapAtNoon
	otherStart
	sameStartIfOverlapping
	eitherStartsAt
	roomClosedToStarts
	noRivalRooms
)

// value is how far two meets break the relation. It is the relation's whole
// meaning, so the evaluator and the engines share it, and FET itself checks it.
func (r *relation) value(a, b primitive.Place) int {
	beyond := func(x, y int) int { return max(x-y, y-x, r.amount) - r.amount }
	switch r.kind {
	case withinDays:
		return beyond(r.realDay(a.Start), r.realDay(b.Start))
	case withinHalves:
		return beyond(r.day(a.Start), r.day(b.Start))
	case withinTerms:
		return beyond(int(a.Start)/len(r.times), int(b.Start)/len(r.times))
	case withinSpan:
		return max(r.hour(a.Start)+a.Length-r.hour(b.Start), r.hour(b.Start)+b.Length-r.hour(a.Start), r.amount) - r.amount
	case withinHours:
		return primitive.OneIf(r.isSameDay(a, b)) * max(int(max(b.Start-a.End(), a.Start-b.End()))-r.amount, 0)
	case hoursApart:
		return primitive.OneIf(r.isSameDay(a, b)) * max(r.amount-int(max(b.Start-a.End(), a.Start-b.End())), 0)
	case roomClosed:
		return primitive.OneIf(a.Resource == r.room) * covered(r.times, a.Start, a.Length)
	}
	return primitive.OneIf(r.isBroken(a, b))
}

// isBroken is for the relations that either hold or do not.
func (r *relation) isBroken(a, b primitive.Place) (broken bool) {
	switch r.kind {
	case notEarlier:
		broken = a.Start < b.Start && r.isSameDay(a, b)
	case gapAtNoon:
		broken = r.day(a.Start)%2 == 0 && r.day(b.Start) == r.day(a.Start)+1 && int(b.Start-a.End()) < r.amount
	case otherStart:
		broken = a.Start == b.Start
	case sameStartIfOverlapping:
		broken = a.Start != b.Start && a.Start < b.End() && b.Start < a.End()
	case eitherStartsAt:
		broken = !sorted.Has(r.times, a.Start) && !sorted.Has(r.times, b.Start)
	case roomClosedToStarts:
		broken = a.Resource == r.room && sorted.Has(r.times, a.Start)
	case noRivalRooms:
		broken = a.Resource != b.Resource && (sorted.Has(r.choices[a.Resource], b.Resource) || sorted.Has(r.choices[b.Resource], a.Resource))
	case gapAfter:
		broken = b.Start >= a.End() && int(b.Start-a.End()) < r.amount && r.isSameDay(a, b)
	case sameStart:
		broken = a.Start != b.Start
	case sameHour:
		broken = r.hour(a.Start) != r.hour(b.Start)
	case orderedInDay:
		broken = a.End() > b.Start && r.isSameDay(a, b)
	case notLater:
		broken = a.End() > b.End() && r.isSameDay(a, b)
	case inSequence:
		broken = !r.follows(a, b)
	case sideBySide:
		broken = !r.follows(a, b) && !r.follows(b, a)
	case oneRoomIfTouching:
		broken = a.Resource != b.Resource && min(a.Resource, b.Resource) != xhstt.NoResource && (a.End() == b.Start || b.End() == a.Start) && r.isSameDay(a, b)
	case realOfVirtual:
		set, needed := r.choices[a.Resource]
		broken = needed && !sorted.Has(set, b.Resource) || !needed && b.Resource != xhstt.NoResource
	}
	return broken
}

func (r *relation) isSameDay(a, b primitive.Place) bool {
	if r.inRealDay {
		return r.realDay(a.Start) == r.realDay(b.Start)
	}
	return r.day(a.Start) == r.day(b.Start)
}

// follows reports whether b comes after a on one day, with nothing but breaks between.
func (r *relation) follows(a, b primitive.Place) bool {
	return a.End() <= b.Start && r.isSameDay(a, b) && !slices.Contains(r.breaks[a.End():b.Start], false)
}

func (relation) Type() string { return "Relation" }

func (r relation) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	place := func(meet xhstt.Meet, role string) primitive.Place {
		return primitive.Place{Start: meet.Start, Length: meet.Duration, Resource: t.Holder(meet, role)}
	}
	deviation := 0
	for _, a := range t.MeetsOf(c.EventPairs[point].First) {
		for _, b := range t.MeetsOf(c.EventPairs[point].Second) {
			if a.Start != xhstt.NoTime && b.Start != xhstt.NoTime {
				deviation += r.value(place(a, r.roles[0]), place(b, r.roles[1]))
			}
		}
	}
	return []int{deviation}
}

func (r relation) Lower(s kinds.Source) primitive.Primitive {
	pair := &primitive.Pair{Rule: s.Rule, Roles: r.roles, Value: r.value, Most: 1, Together: r.kind == sameStart || r.kind == inSequence || r.kind == sideBySide}
	if r.kind == withinDays || r.kind == hoursApart || r.kind == roomClosed {
		pair.Most = r.days + r.amount + r.hours
	} else if r.kind >= withinHalves && r.kind <= withinSpan {
		pair.Most = r.days + r.days*r.hours
	}
	return pair
}

func (relation) Duty(s kinds.Source) string { return s.Gloss.Duty }
