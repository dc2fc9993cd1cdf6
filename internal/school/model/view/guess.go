package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Guess makes a view from an instance's names and constraints, for XHSTT has no word for a class, a subject or a clock.
func Guess(in *xhstt.Instance) *School {
	in = in.Standard()
	s := &School{Name: words.Name(in.Label)}
	s.guessTimes(in)
	s.guessResources(in)
	s.guessPupils(in)
	s.guessCourses(in)
	s.guessChoices(in)
	return s
}

// kindWords has rooms first, since a classroom is one.
var kindWords = []struct {
	kind  document.ResourceKind
	parts []string
}{
	{document.RoomKind, []string{"room", "raum", "lokaal", "salle", "sala", "aula"}},
	{document.TeacherKind, []string{"teach", "lehr", "docent", "prof"}},
	{document.ClassKind, []string{"class", "klas", "turma", "form"}},
	{PupilKind, []string{"student", "pupil", "leerling", "schüler"}},
}

func guessKind(label xhstt.Label) document.ResourceKind {
	name := strings.ToLower(words.Name(label))
	for _, known := range kindWords {
		if slices.ContainsFunc(known.parts, func(part string) bool { return strings.Contains(name, part) }) {
			return known.kind
		}
	}
	return ""
}

func (s *School) guessResources(in *xhstt.Instance) {
	var kinds []document.ResourceKind
	for _, kind := range in.ResourceTypes {
		kinds = append(kinds, guessKind(kind.Label))
	}
	for _, r := range in.Resources {
		s.Resources = append(s.Resources, Resource{ID: document.ResourceID(r.ID), Name: words.Name(r.Label), Kind: kinds[r.Type], IsMarker: in.ResourceTypes[r.Type].ID == MarkerType})
	}
}

func (s *School) guessCourses(in *xhstt.Instance) {
	colours := eventColours(in)
	for e, event := range in.Events {
		c := Course{ID: document.CourseID(event.ID), Title: words.Name(event.Label), Colour: colours[e], Lengths: []int{event.Duration}, IsCutFreely: true}
		c.Choices = make([]Choice, len(event.Roles))
		for at, role := range event.Roles {
			switch {
			case role.Resource == xhstt.NoResource:
				c.Choices[at].Among = in.ResourceTypes[role.Type].Resources
			case s.Resources[role.Resource].Kind == document.ClassKind && !slices.Contains(c.Classes, role.Resource):
				c.Classes = append(c.Classes, role.Resource)
			}
		}
		s.Courses = append(s.Courses, c)
	}
	for i := range in.Constraints {
		s.readConstraint(in, &in.Constraints[i])
	}
	s.guessSubjects()
}

func (s *School) readConstraint(in *xhstt.Instance, c *xhstt.Constraint) {
	for _, e := range c.Events {
		course, role := &s.Courses[e], in.Events[e].OpenRoleNamed(c.Role)
		switch {
		case c.Kind == xhstt.SplitEvents:
			course.Lengths = cutInto(in.Events[e].Duration, max(c.Durations.Max, 1), c.Limits.Min)
		case c.Kind == xhstt.PreferResources && c.Required && role >= 0:
			course.Choices[role].narrow(c.Preferred)
		}
	}
	for _, group := range c.EventGroups {
		events := in.EventGroups[group].Events
		for _, e := range events {
			course, role := &s.Courses[e], in.Events[e].OpenRoleNamed(c.Role)
			switch {
			case c.Kind == xhstt.AvoidSplitAssignments && role >= 0:
				course.Choices[role].ForCourse = true
			case c.Kind == xhstt.LinkEvents && c.Weight > 0:
				course.Beside = append(course.Beside, events)
				if c.Required {
					course.Together = append(course.Together, events)
				}
			}
		}
	}
}

func (c *Choice) narrow(preferred []xhstt.ResourceIndex) {
	if sorted.Includes(c.Among, preferred) {
		c.Among = preferred // which many events share
		return
	}
	c.Among = slices.DeleteFunc(slices.Clone(c.Among), func(r xhstt.ResourceIndex) bool { return !sorted.Has(preferred, r) })
}

// cutInto returns lengths that are as long as they may be, while there are at least so many.
func cutInto(duration, longest, fewest int) []int {
	var lengths []int
	for duration > 0 {
		further := max(fewest-len(lengths)-1, 0)
		length := max(min(longest, duration-further), 1)
		lengths = append(lengths, length)
		duration -= length
	}
	return lengths
}

// guessSubjects reads titles such as "7A+7B Sport (A)", which archives made from workbooks have. Any other is all subject.
func (s *School) guessSubjects() {
	classes := map[string]xhstt.ResourceIndex{}
	for r, resource := range s.Resources {
		if resource.Kind == document.ClassKind {
			classes[resource.Name] = xhstt.ResourceIndex(r)
		}
	}
	weeks := s.weekNames()
	isFramed := make([]bool, len(s.Courses))
	for e := range s.Courses {
		c := &s.Courses[e]
		c.Subject = c.Title
		for _, week := range weeks {
			for _, written := range []string{week, "Week " + week} {
				if rest, found := strings.CutSuffix(c.Title, " ("+written+")"); found {
					c.Subject, c.Week = rest, week
				}
			}
		}
		switch named, rest := cutClasses(c.Subject, classes); {
		case named != nil && slices.Equal(named, c.Classes):
			c.Subject = rest
		case named != nil && c.Classes == nil && c.Together != nil:
			c.Subject, c.Classes, isFramed[e] = rest, named, true
		}
		c.ClassNames = s.Names(c.Classes)
	}
	for e := range s.Courses {
		c := &s.Courses[e]
		if len(c.Together) != 1 || isFramed[e] || len(c.Choices) != len(c.Classes) {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(c.Together[0]), func(other xhstt.EventIndex) bool { return int(other) == e })
		if slices.ContainsFunc(others, func(other xhstt.EventIndex) bool { return isFramed[other] }) {
			c.Frames = others
		}
	}
}

func (s *School) weekNames() []string {
	var weeks []string
	for _, day := range s.Days {
		if day.Week != "" && !slices.Contains(weeks, day.Week) {
			weeks = append(weeks, day.Week)
		}
	}
	return weeks
}

// cutClasses takes the longest list of classes from the start of a title, if some text is left after it.
func cutClasses(title string, classes map[string]xhstt.ResourceIndex) (named []xhstt.ResourceIndex, rest string) {
	const longestList = 1000
	for end := min(len(title), longestList); ; {
		if end = strings.LastIndex(title[:end], " "); end < 0 {
			return nil, title
		}
		if whole, isClass := classes[title[:end]]; isClass {
			return []xhstt.ResourceIndex{whole}, title[end+1:]
		}
		names := strings.Split(title[:end], "+")
		named = nil
		for _, name := range names {
			if class, isClass := classes[name]; isClass {
				named = append(named, class)
			}
		}
		if len(named) == len(names) {
			return named, cmp.Or(title[end+1:], title)
		}
	}
}
