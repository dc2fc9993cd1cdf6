package workbook

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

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
		wish := document.Wish{Kind: document.Fixed, Importance: document.Must, Course: r.data.Courses[at].ID, When: when}
		if fault := names.FixedFault(&wish); fault != "" {
			line.cell("Period").fail("%s", fault)
		}
		r.addWish(wish, line)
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
		case !c.IsTaught() && !r.lessons[i].isFaulty || !hasAll(document.ClassKind, classes, c.Classes) || !hasAll(document.TeacherKind, teachers, c.Teachers):
		case names.SetOf[c.ID] != nil:
			if isSetNamed(names.SetOf[c.ID], document.Name(names, c.Subject), line) {
				found = append(found, i)
			}
		case line.text("Group") != "" && !slices.ContainsFunc(c.Groups, func(id document.GroupID) bool { return isGroup(names.Group[id], line.text("Group")) }):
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
	isExact := func(i int) bool {
		c := &r.data.Courses[i]
		return len(c.Classes) == len(classes) && (teachers == nil || len(c.Teachers) == len(teachers)) &&
			(c.IsSet() || (len(c.Groups) > 0) == (line.text("Group") != ""))
	}
	if slices.ContainsFunc(found, isExact) {
		found = slices.DeleteFunc(found, func(i int) bool { return !isExact(i) })
	}
	found = r.oneOfEachCourse(found, r.weeksIn(line.cell("Week").undashed()))
	first := r.data.Courses[found[0]].Together
	if slices.ContainsFunc(found[1:], func(i int) bool { return first == "" || r.data.Courses[i].Together != first }) {
		rowOf := func(i int) int { return r.lessons[found[i]].cell("Subject").row }
		line.cell("Subject").fail("rows %d and %d of the lessons both fit this; name the teacher or the group too", rowOf(0), rowOf(1))
		return -1
	}
	return found[0]
}

func (r *reader) courseTitles(names *document.Index) (titles []string) {
	for i, c := range r.data.Courses {
		if c.Subject != "" && c.IsTaught() {
			titles = append(titles, names.Title(&r.data.Courses[i]))
		}
	}
	return titles
}

func isGroup(group document.GroupPlace, text string) bool {
	parts := splitAt(colon, text)
	return len(parts) > 0 && fold(parts[len(parts)-1]) == fold(group.Name) && (len(parts) == 1 || fold(parts[len(parts)-2]) == fold(group.Division.Name))
}

// oneOfEachCourse keeps, of rows that have the same people, the one with the most periods in some weeks.
func (r *reader) oneOfEachCourse(rows []int, weeks []document.WeekID) []int {
	periods := func(i int) (sum int) {
		for _, week := range r.data.WeeksOf(&r.data.Courses[i]) {
			if document.Includes(weeks, week.ID) {
				sum += r.data.Courses[i].Periods
			}
		}
		return sum
	}
	var kept []int
	for _, i := range rows {
		c := &r.data.Courses[i]
		at := slices.IndexFunc(kept, func(other int) bool {
			o := &r.data.Courses[other]
			isOtherSet := (c.IsSet() || o.IsSet()) && !c.SharesSetWith(o)
			return !isOtherSet && slices.Equal(o.Classes, c.Classes) && slices.Equal(o.Groups, c.Groups) && slices.Equal(o.Teachers, c.Teachers) && o.Together == c.Together
		})
		if at < 0 {
			kept = append(kept, i)
		} else if periods(i) > periods(kept[at]) {
			kept[at] = i
		}
	}
	return kept
}
