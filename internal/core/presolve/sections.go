package presolve

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/xhstt"
)

// Seating says what a problem does with the seats of pupils who choose. Unless a rule forbids it, an instance
// lets a seat be filled in only some of its meets. No school would, but a proof has to allow for it.
type Seating uint8

const (
	// BySection puts every seat in a section, and passes over the rules that tell a section's seats apart.
	BySection Seating = iota
	// Whole makes tasks of the seats that rules tell apart. Each still has one pupil throughout, or none.
	Whole
	// Literal also makes tasks of the seats that may be filled in part, and so is as exact as its level.
	Literal
	// Empty seats nobody, and drops the rules that this could break. It suits a lower bound.
	Empty
)

// SectionIndex indexes Problem.Sections.
type SectionIndex int32

const noSection SectionIndex = -1

// Section is some events that a pupil attends as a whole. Its seats are only counted, and are named on output.
type Section struct {
	Events  []xhstt.EventIndex
	Seats   []Seat                // those that are dearest to leave empty come first
	Settled []xhstt.ResourceIndex // the pupils who have no other way to meet a required choice
	Open    []xhstt.ResourceIndex // those for an engine to decide on; ascending
}

// Seat is a role in each of a section's events.
type Seat []Task

// Room is how many of the open pupils fit.
func (s *Section) Room() int {
	return len(s.Seats) - len(s.Settled)
}

// Vacancy is a rule that objects to an empty seat, with the deviation that this has.
type Vacancy struct {
	Rule    *primitive.Role
	Periods int
}

// Vacancies returns those of a seat.
func (p *Problem) Vacancies(seat Seat) (found []Vacancy) {
	for _, task := range seat {
		for _, rule := range task.Fillers() {
			found = append(found, Vacancy{rule, p.Instance.Events[task.Event].Duration})
		}
	}
	return found
}

func (p *Problem) vacancyCost(seat Seat) (cost xhstt.Cost) {
	for _, v := range p.Vacancies(seat) {
		price := int64(v.Rule.Weight) * int64(v.Rule.UnitsOf(v.Periods))
		if v.Rule.Required {
			cost.Hard += price
		} else {
			cost.Soft += price
		}
	}
	return cost
}

// findSections takes the seats out of the open roles, and returns the rest.
func (p *Problem) findSections(open []Task, seating Seating) []Task {
	in, types := p.Instance, seats.TypesOf(p.Instance)
	p.sectionOf = slices.Repeat([]SectionIndex{noSection}, len(in.Events))
	if types == nil {
		return open
	}
	isSeat := func(task Task) bool { return types.IsSeat(in.Events[task.Event].Roles[task.Role]) }
	seatsOf := make([][]Task, len(in.Events))
	for _, task := range collect.Where(open, isSeat) {
		seatsOf[task.Event] = append(seatsOf[task.Event], task)
	}
	judge, unclosed := p.newSeatJudge(), 0
	for _, events := range p.attendedTogether(seatsOf) {
		section := p.newSection(events, seatsOf)
		isAlike := judge.areAlike(&section, seatsOf)
		isClosed := judge.isClosed(&section)
		if !isClosed && seating != Literal {
			p.IsRestricted = true
			unclosed++
		}
		switch {
		case seating == Empty:
			p.leaveEmpty(&section)
		case seating == Whole && !isAlike:
			p.keepWhole(&section)
			continue
		case seating == Literal && (!isAlike || !isClosed):
			continue
		}
		for _, e := range events {
			p.sectionOf[e] = SectionIndex(len(p.Sections))
		}
		p.Sections = append(p.Sections, section)
	}
	if p.IsRestricted {
		p.note("sections whose pupils are seated in all meets, though no rule asks for that", unclosed, Bundled)
	}
	p.note("sections whose seats are only counted", len(p.Sections), Exact)
	if p.Level >= Exact && seating != Empty {
		p.settleChoices(seatsOf)
	}
	return collect.Where(open, func(task Task) bool { return !isSeat(task) || p.sectionOf[task.Event] == noSection })
}

// attendedTogether parts the events that have seats. Those of a group belong together, unless it holds a smaller one that pupils choose.
func (p *Problem) attendedTogether(seatsOf [][]Task) [][]xhstt.EventIndex {
	groups := p.attendedGroups()
	partOf := make([][]xhstt.EventIndex, len(seatsOf))
	for e := range seatsOf {
		partOf[e] = []xhstt.EventIndex{xhstt.EventIndex(e)}
	}
	for _, group := range slices.Concat(groups, p.keptTogether(seatsOf)) {
		isWithin := func(other primitive.Group) bool {
			return len(other) > 0 && len(other) < len(group) && sorted.Includes(group, other)
		}
		if len(group) < 2 || slices.ContainsFunc(groups, isWithin) {
			continue
		}
		var joined []xhstt.EventIndex
		for _, e := range group {
			if seatsOf[e] != nil {
				joined = append(joined, partOf[e]...)
			}
		}
		joined = sorted.Distinct(joined)
		for _, e := range joined {
			partOf[e] = joined
		}
	}
	var parts [][]xhstt.EventIndex
	for e, part := range partOf {
		if seatsOf[e] != nil && int(part[0]) == e {
			parts = append(parts, part)
		}
	}
	return parts
}

// keptTogether returns the groups of several events over which some seat should keep its pupil.
func (p *Problem) keptTogether(seatsOf [][]Task) (groups []primitive.Group) {
	seen := map[string]bool{}
	for _, at := range p.courses {
		isKept := func(task Task) bool { return p.roleName(task) == at.Primitive.(*primitive.Distinct).Role }
		if len(at.Events) < 2 || !slices.ContainsFunc(seatsOf[at.Events[0]], isKept) {
			continue
		}
		if key := fmt.Sprint(at.Events); !seen[key] {
			seen[key], groups = true, append(groups, at.Events)
		}
	}
	return groups
}

// newSection matches the events' seats by the order of their names.
func (p *Problem) newSection(events []xhstt.EventIndex, seatsOf [][]Task) Section {
	section, count := Section{Events: events}, len(seatsOf[events[0]])
	for _, e := range events {
		slices.SortStableFunc(seatsOf[e], func(a, b Task) int {
			x, y := p.roleName(a), p.roleName(b)
			return cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(x, y))
		})
		count = min(count, len(seatsOf[e]))
	}
	var last []xhstt.ResourceIndex
	for position := range count {
		var seat Seat
		for _, e := range events {
			task := seatsOf[e][position]
			if p.Level == Lossless {
				task.Domain = allowedBy(task.Domain, task.Rules)
			}
			if !slices.Equal(task.Domain, last) {
				section.Open, last = sorted.Distinct(slices.Concat(section.Open, task.Domain)), task.Domain
			}
			seat = append(seat, task)
		}
		section.Seats = append(section.Seats, seat)
	}
	slices.SortStableFunc(section.Seats, func(a, b Seat) int {
		x, y := p.vacancyCost(a), p.vacancyCost(b)
		return cmp.Or(cmp.Compare(y.Hard, x.Hard), cmp.Compare(y.Soft, x.Soft))
	})
	return section
}

func (p *Problem) roleName(task Task) string {
	return p.Instance.Events[task.Event].Roles[task.Role].Name
}

// leaveEmpty keeps only the pupils' rules that fewer lessons cannot break.
func (p *Problem) leaveEmpty(section *Section) {
	for _, pupil := range section.Open {
		rules := &p.resourceRules[pupil]
		rules.Weeks, rules.Loads = rules.Weeks.Where((*primitive.Week).IsCeiling), nil
	}
	section.Open = nil
}

// wholeSeat is the origin of the rules that keepWhole makes up.
var wholeSeat = &xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments}

// keepWhole has each seat of a section keep one pupil, or none.
func (p *Problem) keepWhole(section *Section) {
	var names []string
	for _, task := range slices.Concat(section.Seats...) {
		names = collect.AppendNew(names, p.roleName(task))
	}
	for _, name := range names {
		rule := primitive.Rule{Price: primitive.Price{Required: true, Weight: 1}, Origin: wholeSeat}
		whole := &primitive.Distinct{Rule: rule, Role: name, Most: 1, CountsNobody: true}
		p.courses = append(p.courses, primitive.Point{Primitive: whole, Events: section.Events, Resource: xhstt.NoResource})
	}
}

// IsMadeUp reports whether the rule is no constraint's, and so holds even in a relaxed formula.
func (c *CoursePoint) IsMadeUp() bool {
	return c.Rule.Origin == wholeSeat
}
