package document

import (
	"fmt"
	"slices"
)

func (c *checker) checkPupils() {
	if len(c.Pupils) > MostChoosers {
		c.fail("/pupils", "there may be %d pupils at most", MostChoosers)
		return
	}
	namesIn := map[ResourceID]map[string]bool{}
	for i := range c.Pupils {
		p, at := &c.Pupils[i], fmt.Sprint("/pupils/", i)
		if namesIn[p.Class] == nil {
			namesIn[p.Class] = map[string]bool{}
		}
		c.checkName(at+"/name", p.Name, namesIn[p.Class])
		switch subjects := slices.Concat(p.Subjects, p.Reserves); {
		case len(subjects) > MostChoices:
			c.fail(at, "a pupil may have %d subjects and reserves at most", MostChoices)
		case hasRepeats(subjects):
			c.fail(at, "%.100s has a subject twice", p.Name)
		}
		if fault := c.GroupsFault(p); fault != "" {
			c.fail(at+"/groups", "%s", fault)
		}
	}
}

// GroupsFault says why a pupil cannot be in all their groups. It is empty if they can.
func (x *Index) GroupsFault(p *Pupil) string {
	var divisions []*Division
	for _, id := range p.Groups {
		switch group := x.Group[id]; {
		case group.Class.ID != p.Class:
			return fmt.Sprintf("the group %.100s is not of the class of %.100s", group.Name, p.Name)
		case slices.Contains(divisions, group.Division):
			return fmt.Sprintf("%.100s is in two groups of the division %.100s, which share no pupil", p.Name, group.Division.Name)
		default:
			divisions = append(divisions, group.Division)
		}
	}
	return ""
}

func (c *checker) checkSets() {
	places := 0
	for i := range c.Courses {
		course, at := &c.Courses[i], fmt.Sprint("/courses/", i)
		c.within(at+"/places", course.Places, 0, MostPlaces)
		switch {
		case course.IsSet() && len(course.Classes) > 0:
			c.fail(at+"/places", "a course with places is a set, and has no class")
		case course.Set != "" && !course.IsSet():
			c.fail(at+"/set", "a set needs its places")
		case course.Set != "":
			c.checkName(at+"/set", course.Set, nil)
		}
		places += min(course.Places, len(c.Pupils)) * len(c.WeeksOf(course))
	}
	if places > MostPlacesInAll {
		c.fail("/courses", "the sets may have %d places at most, counting each week", MostPlacesInAll)
	}
}

// WhoFault says why a wish cannot be about all whom it names. It is empty if it can.
func (x *Index) WhoFault(w *Wish) string {
	kinds := slices.Clone(w.Who.All)
	for _, id := range w.Who.Named {
		kinds = append(kinds, x.KindOf(id))
	}
	switch {
	case slices.Contains(kinds, PupilKind) && !w.MayNamePupils():
		return fmt.Sprintf("this wish cannot be about a single pupil; %s can, and without a subject %s, %s, %s, %s, %s and %s",
			ChoicesMet, Unavailable, NotAt, OnlyAt, Lunch, MostPerDay, MostInARow)
	case w.Kind == ChoicesMet && (slices.Contains(kinds, TeacherKind) || slices.Contains(kinds, RoomKind)):
		return fmt.Sprintf("the wish %s is about classes or pupils", w.Kind)
	}
	return ""
}
