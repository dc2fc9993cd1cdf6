package workbook

import (
	"slices"
	"strconv"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// A row of lessons with Places and no class is a set. Rows with the same subject and the same name under Group are one.

// setKey is the same for the rows of one set that has a name.
type setKey struct{ subject, name string }

// arePlacesOwn reports whether a column Places means something else to the school, as it may in a workbook that knows nothing of sets.
// Beside a sheet of choices one number shows that it is about sets. Otherwise all that it has must be numbers in rows without a class.
func (n *notes) arePlacesOwn(s *sheet) bool {
	if n.chosen != nil || !mentionsPlaces(s) {
		return false
	}
	trial := &notes{isLiteral: n.isLiteral, isFET: n.isFET, hasChoices: n.hasChoices} // whose faults are of no account
	hasNumber, hasOther := false, false
	for _, line := range trial.rows(s, lessonsSheet) {
		text := line.cell("Places").undashed().text
		if text == "" || isTotal(line) {
			continue
		}
		_, err := strconv.ParseFloat(text, 64)
		hasNumber = hasNumber || err == nil
		hasOther = hasOther || err != nil || line.cell("Class").undashed().text != ""
	}
	return hasOther && (!n.hasChoices || !hasNumber)
}

func mentionsPlaces(s *sheet) bool {
	at, found := lessonsSheet.headerIn(s)
	return found && slices.ContainsFunc(s.lines[at].texts(), func(header string) bool { return lessonsSheet.column(header) == "Places" })
}

// setName is empty for a row that has a class. It takes Maths: A for A.
func (r *reader) setName(line row) string {
	parts := splitAt(colon, line.cell("Group").undashed().text)
	if parts == nil || r.namesIn(document.ClassKind, line.cell("Class")) != nil {
		return ""
	}
	return parts[len(parts)-1]
}

func (r *reader) setKeyOf(line row) setKey {
	return setKey{fold(line.text("Subject")), fold(r.setName(line))}
}

// learnPlaces notes the first cell that gives those of each named set, so that its other rows need not.
func (r *reader) learnPlaces(rows []row) {
	r.placesOf = map[setKey]cell{}
	for _, line := range rows {
		at := line.cell("Places").undashed()
		if at.text == "" {
			continue
		}
		if key := r.setKeyOf(line); key.name != "" && r.placesOf[key].text == "" {
			r.placesOf[key] = at
		}
	}
}

// readSet takes a course that has its classes.
func (r *reader) readSet(c *document.Course, line row) {
	at, first := line.cell("Places").undashed(), cell{}
	if len(r.placesOf) > 0 {
		first = r.placesOf[r.setKeyOf(line)]
	}
	if at.text == "" {
		at = first
	}
	c.Places, c.Set = 0, ""
	places, isGiven := at.number(document.MostPlaces)
	shared, isShared := first.number(document.MostPlaces)
	switch {
	case !isGiven || places == 0 && c.Classes != nil:
		return
	case c.Classes != nil:
		at.fail("a row with Places is a set, for pupils of any class who choose its subject; empty either Class or Places. The size of a class goes under Pupils")
		return
	case places == 0:
		at.fail("a set needs 1 place or more; to close it, give it 0 periods")
	case isShared && shared != places:
		at.fail("this row and %s are one set, since they have the same subject and group, but they differ in their places", first.place())
	}
	c.Places, c.Set = max(places, 1), r.setName(line)
}

// isMeantAsSet holds for a row whose places are faulty too.
func isMeantAsSet(c *document.Course, line row) bool {
	return c.IsSet() || c.Classes == nil && line.cell("Places").undashed().text != ""
}

// isSetNamed reports whether a row of Fixed names a set: by its title, or by its subject and perhaps its name or number.
func isSetNamed(set *document.Set, subject string, line row) bool {
	group := splitAt(colon, line.cell("Group").undashed().text)
	if group != nil && fold(group[len(group)-1]) != fold(set.Mark) && fold(group[len(group)-1]) != fold(set.Title) {
		return false
	}
	return fold(line.text("Subject")) == fold(subject) || fold(line.text("Subject")) == fold(set.Title)
}
