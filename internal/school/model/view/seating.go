package view

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// HasChoices reports whether the school has sets, or pupils who choose.
func (s *School) HasChoices() bool { return len(s.Sections)+len(s.Choosers) > 0 }

// IsPupil reports whether a resource is a single pupil of a school with choices. It takes NoResource too.
func (s *School) IsPupil(r xhstt.ResourceIndex) bool {
	return r != xhstt.NoResource && s.HasChoices() && s.Resources[r].Kind == PupilKind
}

// Seating says who is in which set. It knows nothing of seats, whose numbers have no meaning.
type Seating struct {
	Members [][]xhstt.ResourceIndex // by set, ascending
	SetsOf  [][]SectionIndex        // by resource, ascending
}

// Seating takes a timetable's meets by event, with their resources filled in.
func (s *School) Seating(in *xhstt.Instance, meets [][]xhstt.Meet) Seating {
	seating := Seating{make([][]xhstt.ResourceIndex, len(s.Sections)), make([][]SectionIndex, len(s.Resources))}
	for i, section := range s.Sections {
		var present []xhstt.ResourceIndex
		for _, e := range in.EventGroups[section.Group].Events {
			for _, meet := range meets[e] {
				present = append(present, meet.Resources...)
			}
		}
		seating.Members[i] = slices.DeleteFunc(sorted.Distinct(present), func(r xhstt.ResourceIndex) bool { return !s.IsPupil(r) })
		for _, pupil := range seating.Members[i] {
			seating.SetsOf[pupil] = append(seating.SetsOf[pupil], SectionIndex(i))
		}
	}
	return seating
}

// NoSection is the set of a lesson or an option that has none.
const NoSection SectionIndex = -1

// SectionsByEvent has each event's set, or NoSection.
func (s *School) SectionsByEvent(in *xhstt.Instance) []SectionIndex {
	byEvent := slices.Repeat([]SectionIndex{NoSection}, len(s.Courses))
	for i, section := range s.Sections {
		for _, e := range in.EventGroups[section.Group].Events {
			byEvent[e] = SectionIndex(i)
		}
	}
	return byEvent
}

// Taken gives each option one of the sets that a pupil is in, or NoSection. As many as can be get one, and reserves last.
func (c *Chooser) Taken(sets []SectionIndex) []SectionIndex {
	taken := slices.Repeat([]SectionIndex{NoSection}, len(c.Options))
	var tried []SectionIndex
	var give func(option int) bool
	give = func(option int) bool {
		for _, set := range c.Options[option].Sections {
			if !slices.Contains(sets, set) || slices.Contains(tried, set) {
				continue
			}
			tried = append(tried, set)
			if holder := slices.Index(taken, set); holder < 0 || give(holder) {
				taken[option] = set
				return true
			}
		}
		return false
	}
	for _, isReserve := range []bool{false, true} {
		for i, option := range c.Options {
			if option.IsReserve == isReserve {
				tried = nil
				give(i)
			}
		}
	}
	return taken
}
