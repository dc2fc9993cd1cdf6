package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// choicesByPupil has each resource's StudentChoice constraints. It is nil for an instance without any.
func choicesByPupil(in *xhstt.Instance) (byPupil [][]*xhstt.Constraint) {
	for i := range in.Constraints {
		c := &in.Constraints[i]
		if c.Kind != xhstt.StudentChoice {
			continue
		}
		if byPupil == nil {
			byPupil = make([][]*xhstt.Constraint, len(in.Resources))
		}
		for _, pupil := range c.Resources {
			byPupil[pupil] = collect.AppendNew(byPupil[pupil], c)
		}
	}
	return byPupil
}

// guessPupils tells those who choose from the pseudo-students, each of whom stands for a whole class.
func (s *School) guessPupils(in *xhstt.Instance) {
	types := seats.TypesOf(in)
	for r, choices := range choicesByPupil(in) {
		switch resource := &s.Resources[r]; {
		case choices != nil:
			resource.Kind = PupilKind
		case types != nil && types[in.Resources[r].Type] && strings.Contains(strings.ToLower(resource.Name), "pseudo"):
			resource.Kind = document.ClassKind
		}
	}
}

func (s *School) guessChoices(in *xhstt.Instance) {
	types := seats.TypesOf(in)
	if types == nil {
		return
	}
	sectionOf := s.guessSections(in, types)
	classes := s.guessClasses(in)
	byPupil := choicesByPupil(in)
	for r, choices := range byPupil {
		if choices != nil {
			s.Choosers = append(s.Choosers, Chooser{Pupil: xhstt.ResourceIndex(r), Class: classes[r], Options: guessOptions(choices, sectionOf)})
		}
	}
	s.nameSubjects(in)
}

func (s *School) guessSections(in *xhstt.Instance, types seats.Types) map[xhstt.EventGroupIndex]SectionIndex {
	isSection := make([]bool, len(in.EventGroups))
	for _, c := range in.Constraints {
		for _, group := range c.Sections {
			isSection[group] = true
		}
	}
	sectionOf := map[xhstt.EventGroupIndex]SectionIndex{}
	var labels []xhstt.Label
	for g, group := range in.EventGroups {
		if !isSection[g] {
			continue
		}
		section := Section{ID: document.CourseID(group.ID), Group: xhstt.EventGroupIndex(g)}
		for _, e := range group.Events {
			section.Places = max(section.Places, s.countPlaces(in.Events[e].Roles, types))
		}
		sectionOf[section.Group] = SectionIndex(len(s.Sections))
		s.Sections, labels = append(s.Sections, section), append(labels, group.Label)
	}
	for i, title := range DistinctNames(labels) {
		s.Sections[i].Title = title
	}
	return sectionOf
}

// countPlaces counts the seats, and the pupils who are there in any case.
func (s *School) countPlaces(roles []xhstt.Role, types seats.Types) (places int) {
	for _, role := range roles {
		if types.IsSeat(role) || role.Resource != xhstt.NoResource && s.Resources[role.Resource].Kind == PupilKind {
			places++
		}
	}
	return places
}

// guessClasses has each pupil's: the class that has most of their fixed lessons, or else a group of resources that is named as one.
func (s *School) guessClasses(in *xhstt.Instance) []string {
	classes := make([]string, len(in.Resources))
	for _, group := range in.ResourceGroups {
		name, hasPrefix := strings.CutPrefix(words.Name(group.Label), "CL_")
		if !hasPrefix && guessKind(group.Label) != document.ClassKind {
			continue
		}
		for _, r := range group.Resources {
			classes[r] = cmp.Or(classes[r], name)
		}
	}
	shared, most := map[[2]xhstt.ResourceIndex]int{}, make([]int, len(in.Resources))
	for e, event := range in.Events {
		for _, role := range event.Roles {
			pupil := role.Resource
			if pupil == xhstt.NoResource || s.Resources[pupil].Kind != PupilKind {
				continue
			}
			for _, class := range s.Courses[e].Classes {
				both := [2]xhstt.ResourceIndex{pupil, class}
				shared[both]++
				if shared[both] > most[pupil] {
					classes[pupil], most[pupil] = s.Resources[class].Name, shared[both]
				}
			}
		}
	}
	return classes
}

// guessOptions reads a pupil's narrowest constraints as subjects. A wider one, which asks for so many of
// those, makes reserves of the subjects that are not asked for otherwise.
func guessOptions(choices []*xhstt.Constraint, sectionOf map[xhstt.EventGroupIndex]SectionIndex) (options []Option) {
	choices = collect.Where(choices, func(c *xhstt.Constraint) bool { return c.Weight > 0 && c.Limits.Max > 0 })
	slices.SortStableFunc(choices, func(a, b *xhstt.Constraint) int { return len(a.Sections) - len(b.Sections) })
	for _, c := range choices {
		var sections []SectionIndex
		for _, group := range c.Sections {
			sections = collect.AppendNew(sections, sectionOf[group])
		}
		slices.Sort(sections)
		if sections == nil && c.Limits.Min > 0 {
			options = append(options, Option{Subject: words.Name(c.Label)})
			continue
		}
		demand := min(c.Limits.Min, len(sections))
		if c.Limits.Max > 1 { // it counts the subjects that have no set too
			demand -= len(collect.Where(options, func(o Option) bool { return o.Sections == nil }))
		}
		options = withDemand(options, sections, demand)
	}
	slices.SortStableFunc(options, func(a, b Option) int { return slices.Compare(a.Sections, b.Sections) })
	return options
}

// withDemand adds to some options until so many of them lie among some sets.
func withDemand(options []Option, sections []SectionIndex, demand int) []Option {
	rest := slices.Clone(sections)
	var reserves []*Option
	for i, option := range options {
		isOutside := func(section SectionIndex) bool { return !slices.Contains(sections, section) }
		if option.Sections == nil || slices.ContainsFunc(option.Sections, isOutside) {
			continue
		}
		rest = slices.DeleteFunc(rest, func(section SectionIndex) bool { return slices.Contains(option.Sections, section) })
		if option.IsReserve {
			reserves = append(reserves, &options[i])
		} else {
			demand--
		}
	}
	if demand <= 0 {
		if len(rest) == 0 {
			return options
		}
		return append(options, Option{Sections: rest, IsReserve: true})
	}
	if len(rest) == 0 && len(reserves) == demand {
		for _, option := range reserves {
			option.IsReserve = false
		}
		return options
	}
	return append(options, slices.Repeat([]Option{{Sections: sections}}, demand)...)
}

// nameSubjects calls each option by what its sets' titles share, or else by all of them.
func (s *School) nameSubjects(in *xhstt.Instance) {
	for _, chooser := range s.Choosers {
		for i := range chooser.Options {
			option := &chooser.Options[i]
			if option.Sections == nil {
				continue
			}
			var titles []string
			for _, section := range option.Sections {
				titles = append(titles, s.Sections[section].Title)
			}
			stem := sharedWords(titles)
			option.Subject = cmp.Or(stem, words.Choice(titles))
			for _, index := range option.Sections {
				section := &s.Sections[index]
				section.Subject = cmp.Or(section.Subject, option.Subject)
				if len(titles) > 1 && stem != "" {
					s.setSubject(in.EventGroups[section.Group].Events, stem)
				}
			}
		}
	}
	for i := range s.Sections {
		s.Sections[i].Subject = cmp.Or(s.Sections[i].Subject, s.Sections[i].Title)
	}
}

func (s *School) setSubject(events []xhstt.EventIndex, subject string) {
	for _, e := range events {
		s.Courses[e].Subject = subject
	}
}

// sharedWords returns those that all of some titles begin with.
func sharedWords(titles []string) string {
	shared := strings.Fields(titles[0])
	for _, title := range titles[1:] {
		own, same := strings.Fields(title), 0
		for same < min(len(own), len(shared)) && own[same] == shared[same] {
			same++
		}
		shared = shared[:same]
	}
	return strings.Join(shared, " ")
}
