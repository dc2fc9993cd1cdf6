package view

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// TieBetween says why two sets collide in every timetable. It is empty if they need not.
func (s *School) TieBetween(in *xhstt.Instance, a, b SectionIndex) string {
	for _, e := range in.EventGroups[s.Sections[b].Group].Events {
		if tie := s.Sections[a].Ties[e]; tie != "" {
			return tie
		}
	}
	return ""
}

// Irreconcilable returns some options of which nobody can have a set each, and from which none can be left out.
// It is nil if there are none such, or if that is too hard to tell.
func Irreconcilable(options []Option, collide func(a, b SectionIndex) bool) []Option {
	if mayCombine(options, collide) {
		return nil
	}
	for i := len(options) - 1; i >= 0; i-- {
		if rest := slices.Delete(slices.Clone(options), i, i+1); !mayCombine(rest, collide) {
			options = rest
		}
	}
	return options
}

func mayCombine(options []Option, collide func(a, b SectionIndex) bool) bool {
	const mostTries = 2000
	tries := 0
	var extend func(taken []SectionIndex) bool
	extend = func(taken []SectionIndex) bool {
		tries++
		if len(taken) == len(options) || tries > mostTries {
			return true
		}
		return slices.ContainsFunc(options[len(taken)].Sections, func(set SectionIndex) bool {
			isBlocked := slices.ContainsFunc(taken, func(other SectionIndex) bool { return collide(set, other) })
			return !isBlocked && extend(append(taken, set))
		})
	}
	return extend(nil)
}
