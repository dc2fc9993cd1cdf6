package testenv

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// choosingSchool adds pupils who choose to a random school.
type choosingSchool struct {
	randomSchool
	pupils    []xhstt.ResourceIndex
	pupilType xhstt.ResourceTypeIndex
	sections  []xhstt.EventGroupIndex
}

// ChoosingSchool is a [RandomSchool] with pupils, choices and balances. No rule tells a section's seats apart, but for what they cost when empty.
func ChoosingSchool(seed uint64) *xhstt.Instance {
	s := choosingSchool{randomSchool: randomSchool{Rand: rand.New(rand.NewPCG(seed, 2)), Instance: RandomSchool(seed)}}
	s.addPupils(3 + s.IntN(5))
	for e := 0; e < len(s.Events); e++ {
		events := []xhstt.EventIndex{xhstt.EventIndex(e)}
		switch roll := s.IntN(6); {
		case roll == 0:
			s.Events[e].Roles = append(s.Events[e].Roles, xhstt.Role{Type: s.pupilType, Resource: s.pupils[0]})
			continue
		case roll == 1 && e+1 < len(s.Events):
			e++
			events = append(events, xhstt.EventIndex(e))
		}
		s.addSection(events, 1+s.IntN(3), false)
	}
	s.addChoices()
	for _, c := range s.Constraints {
		if len(c.Resources) > 0 && c.Kind > xhstt.AvoidClashes && c.Kind < xhstt.LimitWorkload && s.IntN(2) == 0 {
			c.Resources = s.somePupils()
			s.Constraints = append(s.Constraints, c)
		}
	}
	return s.named(fmt.Sprint("choosing-", seed))
}

// TinyChoosingSchool has few enough timetables to try them all. Rules may tell its seats apart, and may leave them to be filled in part.
func TinyChoosingSchool(seed uint64) *xhstt.Instance {
	s := choosingSchool{randomSchool: randomSchool{Rand: rand.New(rand.NewPCG(seed, 3)), Instance: &xhstt.Instance{}}}
	s.addTimes(1, 3)
	s.addPupils(2)
	wide := s.IntN(3)
	for e, duration := range []int{2, 1, 1} {
		s.Events = append(s.Events, xhstt.Event{Duration: duration, Time: xhstt.NoTime})
		seats := 1
		if e == wide && e > 0 {
			seats = 2
		}
		if e == 1 && s.IntN(5) == 0 {
			continue
		}
		events := []xhstt.EventIndex{xhstt.EventIndex(e)}
		if e == 2 && s.Events[1].Roles == nil {
			events, seats = []xhstt.EventIndex{1, 2}, 1
		}
		s.addSection(events, seats, s.IntN(4) == 0)
	}
	s.addChoices()
	s.add(xhstt.Constraint{Kind: xhstt.AssignTime, Events: []xhstt.EventIndex{0, 1, 2}}, 90)
	s.add(xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Resources: s.somePupils(), TimeGroups: s.days, Limits: xhstt.Range{Min: s.IntN(3), Max: 2}}, 20)
	s.add(xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Resources: s.somePupils(), Times: []xhstt.TimeIndex{xhstt.TimeIndex(s.IntN(3))}}, 30)
	return s.named(fmt.Sprint("tiny-choosing-", seed))
}

// add makes a constraint required with a chance in percent. Its cost function is one of the three of XHSTT-2014.
func (s *choosingSchool) add(c xhstt.Constraint, required int) {
	c.Required, c.Weight, c.Function = s.IntN(100) < required, 1+s.IntN(4), xhstt.CostFunction(s.IntN(3))
	s.Constraints = append(s.Constraints, c)
}

func (s *choosingSchool) addPupils(count int) {
	s.pupilType = xhstt.ResourceTypeIndex(len(s.ResourceTypes))
	for range count {
		s.pupils = append(s.pupils, xhstt.ResourceIndex(len(s.Resources)))
		s.Resources = append(s.Resources, xhstt.Resource{Type: s.pupilType})
	}
	s.ResourceTypes = append(s.ResourceTypes, xhstt.ResourceType{Resources: s.pupils})
	s.add(xhstt.Constraint{Kind: xhstt.AvoidClashes, Resources: s.pupils}, 85)
}

// somePupils returns one at least.
func (s *choosingSchool) somePupils() []xhstt.ResourceIndex {
	sure := s.pupils[s.IntN(len(s.pupils))]
	return slices.DeleteFunc(slices.Clone(s.pupils), func(r xhstt.ResourceIndex) bool { return r != sure && s.IntN(3) == 0 })
}

func (s *choosingSchool) addSection(events []xhstt.EventIndex, seats int, isUneven bool) {
	group := xhstt.EventGroupIndex(len(s.EventGroups))
	s.EventGroups, s.sections = append(s.EventGroups, xhstt.EventGroup{Events: events}), append(s.sections, group)
	allowed, isClosed := s.somePupils(), s.IntN(2) == 0
	for seat := range seats {
		name := fmt.Sprint("Seat ", seat)
		for _, e := range events {
			s.Events[e].Roles = append(s.Events[e].Roles, xhstt.Role{Name: name, Type: s.pupilType, Resource: xhstt.NoResource})
		}
		required := 100
		if isUneven {
			allowed, required = s.somePupils(), 50
		}
		s.add(xhstt.Constraint{Kind: xhstt.PreferResources, Events: events, Role: name, Preferred: allowed}, required)
		s.add(xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, EventGroups: []xhstt.EventGroupIndex{group}, Role: name, CountsNobody: isClosed}, required)
		if s.IntN(3) == 0 {
			s.add(xhstt.Constraint{Kind: xhstt.AssignResource, Events: events, Role: name}, 15)
		}
	}
}

func (s *choosingSchool) someSections() []xhstt.EventGroupIndex {
	var chosen []xhstt.EventGroupIndex
	for _, position := range s.Perm(len(s.sections))[:min(1+s.IntN(3), len(s.sections))] {
		chosen = append(chosen, s.sections[position])
	}
	return chosen
}

func (s *choosingSchool) addChoices() {
	for range 1 + s.IntN(len(s.pupils)+1) {
		limits := xhstt.Range{Min: 1, Max: 1}
		if s.IntN(3) == 0 {
			limits.Min = s.IntN(3)
			limits.Max = limits.Min + s.IntN(2)
		}
		s.add(xhstt.Constraint{Kind: xhstt.StudentChoice, Resources: s.somePupils(), Sections: s.someSections(), Limits: limits}, 35)
	}
	for range s.IntN(3) {
		groups := s.someSections()
		counted := []xhstt.ResourceTypeIndex{s.pupilType}
		s.add(xhstt.Constraint{Kind: xhstt.BalanceClassSize, EventGroups: groups, Sections: groups, CountedTypes: counted, Limits: xhstt.Range{Max: s.IntN(2)}}, 15)
	}
}

func (s *choosingSchool) named(id string) *xhstt.Instance {
	s.ID = id
	GiveIDs(s.Instance)
	return s.Instance
}

// GiveIDs gives everything in a school an Id, so that it can be written and named in rules.
func GiveIDs(s *xhstt.Instance) {
	for i := range s.Times {
		s.Times[i].ID = fmt.Sprint("T", i)
	}
	for i := range s.TimeGroups {
		s.TimeGroups[i].ID = fmt.Sprint("G", i)
	}
	for i := range s.ResourceTypes {
		s.ResourceTypes[i].ID = fmt.Sprint("Type", i)
	}
	for i := range s.Resources {
		s.Resources[i].ID = fmt.Sprint("R", i)
	}
	for i := range s.Events {
		s.Events[i].ID = fmt.Sprint("E", i)
	}
	for i := range s.EventGroups {
		s.EventGroups[i].ID = fmt.Sprint("EG", i)
	}
	for i := range s.Constraints {
		s.Constraints[i].ID = fmt.Sprint("C", i)
	}
}

// SeatsWhole reports whether each seat of a [ChoosingSchool] has one pupil in all its section's meets, or none.
func SeatsWhole(in *xhstt.Instance, solution *xhstt.Solution) bool {
	byEvent, err := in.MeetsByEvent(solution)
	if err != nil {
		return false
	}
	pupils := xhstt.ResourceTypeIndex(len(in.ResourceTypes) - 1)
	for _, c := range in.Constraints {
		if c.Kind != xhstt.AvoidSplitAssignments || len(c.EventGroups) != 1 {
			continue
		}
		var holders []xhstt.ResourceIndex
		for _, e := range in.EventGroups[c.EventGroups[0]].Events {
			role := in.Events[e].RoleNamed(c.Role)
			for i := 0; role >= 0 && in.Events[e].Roles[role].Type == pupils && i < len(byEvent[e]); i++ {
				holders = append(holders, byEvent[e][i].Resources[role])
			}
		}
		if len(slices.Compact(holders)) > 1 {
			return false
		}
	}
	return true
}
