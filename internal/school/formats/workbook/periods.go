package workbook

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

var (
	fraction   = regexp.MustCompile(`^\d{0,3}[.,]\d*[1-9]\d*$`)
	blockBreak = regexp.MustCompile(`[+;,&/\s]+`)
)

// anyWeek, under Week, makes the long lessons those of the whole cycle.
const anyWeek = "any"

// mean takes a fraction too.
func (c cell) mean() float64 {
	text := strings.NewReplacer(" ½", ".5", "½", ".5", " 1/2", ".5").Replace(cmp.Or(c.raw, c.text))
	if value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err == nil && fraction.MatchString(text) && math.Abs(value-math.Round(value)) > 1e-9 {
		return value
	}
	number, _ := c.number(document.MostCoursePeriods)
	return float64(number)
}

// readLengths gives a course what each of its weeks is sure to have. The rest waits for the cycle.
func (l *lessonRow) readLengths(c *document.Course) {
	l.mean = l.cell("Periods").mean()
	c.Periods = int(l.mean)
	mostDoubles := document.MostCoursePeriods / 2
	if l.mean > 0 && !l.isInAnyWeek() {
		mostDoubles = c.Periods / 2
	}
	doubles, _ := l.cell("Doubles").undashed().number(mostDoubles)
	l.long = l.cell("Blocks").undashed().blocks()
	switch listed := len(l.long) - len(slices.DeleteFunc(slices.Clone(l.long), func(length int) bool { return length == 2 })); {
	case listed == 0:
		l.long = append(l.long, slices.Repeat([]int{2}, doubles)...)
	case doubles > 0 && doubles != listed:
		l.cell("Blocks").fail("Blocks and Doubles disagree on the double lessons; leave Doubles empty")
	}
	if document.Sum(l.long) <= c.Periods && !l.isInAnyWeek() {
		setLong(c, l.long)
	} else if l.mean > 0 && !l.isInAnyWeek() {
		l.cell("Blocks").fail("the long lessons have %d periods, and the course only %d in each week; if they are for the whole cycle, write %s under Week",
			document.Sum(l.long), c.Periods, anyWeek)
	}
}

func setLong(c *document.Course, lengths []int) {
	for _, length := range document.LongestFirst(lengths) {
		if length == 2 {
			c.Doubles++
		} else {
			c.Blocks = append(c.Blocks, length)
		}
	}
}

func (l *lessonRow) isInAnyWeek() bool {
	return strings.TrimSuffix(fold(l.text("Week")), " week") == anyWeek
}

// blocks leaves out the single lessons that a cell lists.
func (c cell) blocks() (lengths []int) {
	for _, part := range splitAt(blockBreak, c.text) {
		switch length, err := strconv.Atoi(strings.TrimSuffix(part, ".0")); {
		case err != nil || length < 0 || length > document.MostCoursePeriods || c.isDate():
			c.fail("%s must be lengths in periods, as in 3+2, not %.40q", c.title, c.text)
			return nil
		case length > 1:
			lengths = append(lengths, length)
		}
	}
	return lengths
}

// readExtra deals out the periods that a course does not have in each of its weeks.
func (r *reader) readExtra(c *document.Course, line *lessonRow) {
	const rounding = 0.011 // as in 0.33
	weeks, at := len(r.data.WeeksOf(c)), line.cell("Periods")
	total := int(math.Round(line.mean * float64(weeks)))
	switch isWhole := math.Abs(float64(total)/float64(weeks)-line.mean) < rounding && total > 0; {
	case line.mean == 0 || line.isFaulty || r.hasGaps:
	case weeks == 1 && line.mean != float64(c.Periods):
		at.fail("Periods must be a whole number, not %.40q, for a course that has just one week", at.text)
	case !isWhole:
		at.fail("%.40q periods a week make no whole number in %d weeks", at.text, weeks)
	case !line.isInAnyWeek():
		c.Extra = append(c.Extra, slices.Repeat([]int{1}, total%weeks)...)
	case document.Sum(line.long) > total:
		line.cell("Blocks").fail("the long lessons have %d periods, and the course only %d in the cycle", document.Sum(line.long), total)
	case weeks == 1:
		setLong(c, line.long)
	default:
		singles := total - document.Sum(line.long)
		c.Periods, c.Extra = singles/weeks, append(document.LongestFirst(line.long), slices.Repeat([]int{1}, singles%weeks)...)
	}
}

// scheduleCourses reads each one's weeks, once the cycle is known.
func (r *reader) scheduleCourses() {
	courses, periods := 0, 0
	for i := range r.data.Courses {
		c, line := &r.data.Courses[i], &r.lessons[i]
		if line.mean == 0 && line.text("Week") != "" && r.data.Cycle.Weeks[0].Name == "" {
			continue
		}
		faults := len(r.faults)
		if !line.isInAnyWeek() {
			c.Weeks = r.weeksIn(line.cell("Week").undashed())
		}
		line.isFaulty = line.isFaulty || len(r.faults) > faults
		r.readExtra(c, line)
		line.isFaulty = line.isFaulty || len(r.faults) > faults
		if !c.IsTaught() {
			continue
		}
		weeks := len(r.data.WeeksOf(c))
		wasWithin := courses <= document.MostCourses && periods <= document.MostPeriods
		courses += weeks
		periods += weeks*c.Periods + document.Sum(c.Extra)
		if wasWithin && (courses > document.MostCourses || periods > document.MostPeriods) {
			line.cell("Periods").fail("there may be %d rows of lessons and %d periods at most, counting each week", document.MostCourses, document.MostPeriods)
		}
	}
	if len(r.faults) == 0 {
		r.warnOfLoneParallels()
	}
}

func (r *reader) warnOfLoneParallels() {
	members := map[document.CourseID][]int{}
	for i := range r.data.Courses {
		if c := &r.data.Courses[i]; c.IsTaught() {
			members[c.Together] = append(members[c.Together], i)
		}
	}
	for _, parallel := range r.data.Parallels {
		if rows := members[parallel.ID]; len(rows) == 1 {
			r.lessons[rows[0]].cell("Together").warn("no other row has %.100q, so this runs with nothing", parallel.Name)
		}
	}
}
