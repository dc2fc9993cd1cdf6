package workbook

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

var (
	importanceNames = []string{"must", "high", "medium", "low", "off"}
	importances     = []document.Importance{document.Must, document.High, document.Medium, document.Low, document.Off}
)

func (c cell) importance(usual document.Importance) document.Importance {
	switch at := slices.Index(importanceNames, fold(c.text)); {
	case c.text == "":
		return usual
	case at >= 0:
		return importances[at]
	case c.text[0] >= '0' && c.text[0] <= '9':
		number, _ := c.number(document.MostImportance)
		return document.Importance(number)
	}
	c.fail("unknown importance %.100q; choose from %s, or give a number", c.text, strings.Join(importanceNames, ", "))
	return usual
}

func (r *reader) addWish(wish document.Wish, line row) {
	wish.ID, wish.Origin = document.NewID[document.WishID](r.data, "wish"), line.origin
	r.data.Wishes = append(r.data.Wishes, wish)
}

// wishAbout returns one with a row's Who and Importance.
func (r *reader) wishAbout(line row, names *document.Index) document.Wish {
	at := line.cell("Who")
	who, unclear := r.names.who(at.withLines())
	for _, name := range unclear {
		if r.names.matches(name) != nil {
			at.fail("%.100q names more than one thing; put Class, Teacher or Room before it", name)
		} else {
			at.unknown("class, teacher or room", name, r.names.all)
		}
	}
	if unclear == nil && who.All == nil && who.Named == nil {
		at.fail("say whom this row is about")
	}
	wish := document.Wish{Who: who, Importance: line.cell("Importance").importance(document.Must)}
	if at.text != names.WhoText(who) {
		wish.Spelling = at.text
	}
	return wish
}

func (r *reader) readUnavailable(rows []row) {
	names := document.NewIndex(r.data)
	for _, line := range rows {
		faults := len(r.faults)
		wish := r.wishAbout(line, names)
		wish.Kind, wish.When = document.Unavailable, r.when(line.cell("Week"), line.cell("Days"), line.cell("Periods"))
		if len(r.faults) == faults && len(r.slotsAt(wish.When)) == 0 {
			line.cell("Periods").warn("those days do not have those periods, so the row has no effect")
		}
		r.addWish(wish, line)
	}
}

func (r *reader) readLimits(rows []row) {
	names := document.NewIndex(r.data)
	for _, line := range rows {
		wish := r.wishAbout(line, names)
		for _, kind := range document.Limits {
			at := line.cell(string(kind)).undashed()
			if number, isGiven := at.number(document.MostTimes); isGiven {
				wish.Kind, wish.Number, line.origin.Cell = kind, number, at.place()
				r.addWish(wish, line)
			}
		}
	}
}

// readFixed wants one of a course's lessons to start at each time.
func (r *reader) readFixed(rows []row) {
	names := document.NewIndex(r.data)
	for _, line := range rows {
		at := r.courseOf(line, names)
		faults := len(r.faults)
		for _, column := range []string{"Day", "Period"} {
			if line.text(column) == "" {
				line.cell(column).fail("a fixed lesson needs its %s", fold(column))
			}
		}
		when := r.when(line.cell("Week"), line.cell("Day"), line.cell("Period"))
		if at < 0 || len(r.faults) > faults || r.hasGaps || r.lessons[at].isFaulty {
			continue
		}
		c := &r.data.Courses[at]
		r.checkFixed(c, names.Title(c), when, line.cell("Period"))
		r.addWish(document.Wish{Kind: document.Fixed, Importance: document.Must, Course: c.ID, When: when}, line)
	}
}

func (r *reader) checkFixed(c *document.Course, title string, when document.When, at cell) {
	starts := map[document.WeekID]int{}
	for _, slot := range r.slotsAt(when) {
		if document.Includes(c.Weeks, slot.Week) {
			starts[slot.Week]++
		}
		if starts[slot.Week] > c.Periods-c.Doubles {
			at.fail("this fixes more lessons than %s has; for a double lesson, give only its first period", title)
		}
	}
	if len(starts) == 0 {
		at.fail("%s cannot run then, since that day or week has no such period", title)
	}
}

// courseOf returns the position of the course that a row of Fixed is about, or -1.
func (r *reader) courseOf(line row, names *document.Index) int {
	classes, teachers := r.namesIn(document.ClassKind, line.cell("Class")), r.namesIn(document.TeacherKind, line.cell("Teacher"))
	hasAll := func(kind document.ResourceKind, wanted []string, ids []document.ResourceID) bool {
		return !slices.ContainsFunc(wanted, func(name string) bool { return !slices.Contains(ids, r.names.ids[kind][fold(name)]) })
	}
	var found []int
	mayBeFaulty := false
	for i, c := range r.data.Courses {
		switch {
		case c.Periods == 0 && !r.lessons[i].isFaulty || !hasAll(document.ClassKind, classes, c.Classes) || !hasAll(document.TeacherKind, teachers, c.Teachers):
		case c.Subject == "":
			mayBeFaulty = true
		case strings.EqualFold(names.SubjectOf(&c), line.text("Subject")):
			found = append(found, i)
		}
	}
	if found == nil {
		if !mayBeFaulty {
			line.cell("Subject").unknown("lesson", tidy(line.text("Class")+" "+line.text("Subject")+" "+line.text("Teacher")), r.courseTitles(names))
		}
		return -1
	}
	first := r.data.Courses[found[0]].Together
	if slices.ContainsFunc(found[1:], func(i int) bool { return first == "" || r.data.Courses[i].Together != first }) {
		rowOf := func(i int) int { return r.lessons[found[i]].cell("Subject").row }
		line.cell("Subject").fail("rows %d and %d of the lessons both fit this; name the teacher too", rowOf(0), rowOf(1))
		return -1
	}
	return found[0]
}

func (r *reader) courseTitles(names *document.Index) (titles []string) {
	for i, c := range r.data.Courses {
		if c.Subject != "" && c.Periods > 0 {
			titles = append(titles, names.Title(&r.data.Courses[i]))
		}
	}
	return titles
}

func wishNames() (names []string) {
	for _, wish := range document.GeneralWishes {
		names = append(names, string(wish.Kind))
	}
	return names
}

func (r *reader) readWishes(rows []row) {
	general := slices.Clone(document.GeneralWishes)
	for _, line := range rows {
		at := slices.IndexFunc(general, func(w document.Wish) bool { return strings.EqualFold(string(w.Kind), line.text("Wish")) })
		if at < 0 {
			line.cell("Wish").fail("unknown wish %.100q%s", line.text("Wish"), faults.Hint(line.text("Wish"), wishNames()))
			continue
		}
		general[at].Importance = line.cell("Importance").importance(general[at].Importance)
		r.addWish(general[at], line)
	}
}
