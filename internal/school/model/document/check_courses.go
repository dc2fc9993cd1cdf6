package document

import (
	"fmt"
	"slices"
)

func (c *checker) checkGroups() {
	for i, class := range c.Classes {
		list, groups := fmt.Sprint("classes/", i, "/divisions"), 0
		c.within(fmt.Sprint("/classes/", i, "/size"), class.Size, 0, MostPupils)
		checkEachName(c, list, class.Divisions, func(d Division) string { return d.Name })
		for j, division := range class.Divisions {
			checkEachName(c, fmt.Sprint(list, "/", j, "/groups"), division.Groups, func(g Group) string { return g.Name })
			groups += len(division.Groups)
		}
		if groups > MostGroups {
			c.fail("/"+list, "the class %.100q may have %d groups at most", class.Name, MostGroups)
		}
	}
}

func (c *checker) checkRooms() {
	places := 0
	for i, room := range c.Rooms {
		c.within(fmt.Sprint("/rooms/", i, "/at_once"), room.AtOnce, 0, MostAtOnce)
		places += max(room.AtOnce, 1)
	}
	if places > MostResources {
		c.fail("/rooms", "the rooms may hold %d lessons at once at most", MostResources)
	}
}

func (c *checker) checkCourses() {
	courses, periods := 0, 0
	for i := range c.Courses {
		course, at := &c.Courses[i], fmt.Sprint("/courses/", i)
		c.checkLengths(course, at)
		c.checkAttendance(course, at)
		if course.IsTaught() {
			weeks := len(c.WeeksOf(course))
			courses += weeks
			periods += weeks*course.Periods + Sum(course.Extra)
		}
	}
	if courses > MostCourses || periods > MostPeriods {
		c.fail("/courses", "there may be %d courses that have periods, counting each week, and %d periods at most", MostCourses, MostPeriods)
	}
}

func (c *checker) checkLengths(course *Course, at string) {
	c.within(at+"/periods", course.Periods, 0, MostCoursePeriods)
	c.within(at+"/doubles", course.Doubles, 0, max(course.Periods/2, 0))
	for _, length := range course.Blocks {
		c.within(at+"/blocks", length, 2, MostCoursePeriods)
	}
	for _, length := range course.Extra {
		c.within(at+"/extra", length, 1, MostCoursePeriods)
	}
	if len(course.Blocks) > 0 && Sum(course.Blocks)+2*course.Doubles > course.Periods {
		c.fail(at+"/blocks", "the long lessons have more periods than the course")
	}
	if len(course.Extra) > 0 && (len(c.WeeksOf(course)) < 2 || Sum(course.Extra) > MostCoursePeriods) {
		c.fail(at+"/extra", "extra lessons need several weeks to pick from, and may have %d periods at most", MostCoursePeriods)
	}
}

func (c *checker) checkAttendance(course *Course, at string) {
	c.within(at+"/pupils", course.Pupils, 0, MostPupils)
	if hasRepeats(slices.Concat(course.Classes, course.Teachers)) || hasRepeats(course.TeacherChoice) || hasRepeats(course.Groups) {
		c.fail(at, "the course names someone twice")
	}
	if slices.ContainsFunc(course.Groups, func(id GroupID) bool { return !slices.Contains(course.Classes, c.Group[id].Class.ID) }) {
		c.fail(at+"/groups", "a group must be of one of the course's classes")
	}
	for j, need := range course.Rooms {
		isUnclear := slices.ContainsFunc(need.Choices(), func(choice RoomChoice) bool { return (choice.Room == "") == (choice.Kind == "") })
		if isUnclear || c.RoomsFor(course.Pupils, need.Choices()...) == nil {
			c.fail(fmt.Sprint(at, "/rooms/", j), "this needs either a room or a kind, and a room that holds the course's pupils")
		}
	}
}

func hasRepeats[ID ~string](ids []ID) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(ids)))) < len(ids)
}

func (c *checker) checkWishes() {
	for i, wish := range c.Wishes {
		at, form := fmt.Sprint("/wishes/", i), wish.Kind.Form()
		c.within(at+"/importance", int(wish.Importance), int(Must), MostImportance)
		c.within(at+"/number", wish.Number, 0, MostTimes)
		_, cause := form.Misfit(wish.Parts()|form.Needs&NumberPart, wish.Number) // a number that is left out is 0
		switch {
		case form.Kind == "":
			c.fail(at+"/kind", "unknown kind of wish %.100q", wish.Kind)
		case slices.ContainsFunc(wish.Who.All, func(kind ResourceKind) bool { return !slices.Contains(ResourceKinds, kind) }):
			c.fail(at+"/who/all", "the kinds are class, teacher and room")
		case wish.Kind == Fixed && wish.Course == "":
			c.fail(at, "the wish Fixed needs a course")
		case wish.Kind != Fixed && wish.Course != "" && form.Takes&SubjectPart == 0:
			c.fail(at+"/course", "the wish %s takes no course", wish.Kind)
		case cause != "":
			c.fail(at, "%s", cause)
		case c.WhoFault(&wish) != "":
			c.fail(at+"/who", "%s", c.WhoFault(&wish))
		}
	}
}
