package workbook

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// example turns a built-in school into rows. It knows how those are made, and is not for other instances.
type example struct {
	*xhstt.Instance
	sheets map[string][]map[string]string
	lists  map[string][]string
}

// WriteExample writes a built-in school as a workbook, with instructions and drop-down lists.
func WriteExample(w io.Writer, name string) error {
	if IsBuiltIn(name) {
		school, _, err := BuiltIn(name)
		if err == nil {
			_, err = Write(w, school)
		}
		return err
	}
	in, err := instances.Instance(name)
	if err != nil {
		return err
	}
	e := &example{in, map[string][]map[string]string{}, usualLists(weekdays[:workdays])}
	e.addLessons()
	e.addWeek()
	for i := range in.Constraints {
		e.addRule(&in.Constraints[i])
	}
	for _, r := range in.Resources {
		e.list(in.ResourceTypes[r.Type].Name, r.Name)
		e.list("Who", r.Name)
		if document.ResourceKinds[r.Type] == document.RoomKind {
			e.add(roomsSheet, map[string]string{"Room": r.Name, "Kind": kindOf(r), "Capacity": "30"})
		}
	}
	e.addGroups()
	e.addWishes()
	return write(w, "Change this invented school into yours, save it, and drop it on Bellsat's page.", e.sheets, e.lists)
}

// addGroups splits two classes for music, so that a newcomer sees how.
func (e *example) addGroups() {
	const subject, teacher = "Drama", "Drama teacher 1"
	lessons, split := e.sheets[lessonsSheet.name], 0
	for i := 0; i < len(lessons) && split < 2; i++ {
		if r := lessons[i]; r["Subject"] == "Music" {
			r["Group"] = "Arts: Music"
			lessons = slices.Insert(lessons, i+1, map[string]string{"Class": r["Class"], "Subject": subject, "Teacher": teacher, "Periods": r["Periods"], "Group": "Arts: " + subject})
			split++
		}
	}
	e.sheets[lessonsSheet.name] = lessons
	e.list("Subject", subject)
	e.list("Teacher", teacher)
	e.list("Who", teacher)
}

func (e *example) addWishes() {
	lunch, last := fmt.Sprint(lunchPeriod-1, "; ", lunchPeriod), fmt.Sprint(len(e.TimeGroups[0].Times)+1)
	for _, r := range []map[string]string{
		{"Wish": string(document.Lunch), "Importance": "must", "Who": document.ClassKind.Everyone(), "Periods": lunch},
		{"Wish": string(document.Lunch), "Importance": "high", "Who": document.TeacherKind.Everyone(), "Periods": lunch},
		{"Wish": string(document.NotAt), "Importance": "low", "Subject": "Maths; English", "Periods": last},
		{"Wish": string(document.NotRightAfter), "Importance": "low", "Subject": "Maths", "Other": "Sport"},
	} {
		e.add(wishesSheet, r)
	}
	for _, form := range document.Forms {
		if form.IsGeneral && form.Kind != document.SameEachWeek && !form.Kind.IsAboutSets() { // the first has two importances
			e.add(wishesSheet, map[string]string{"Wish": string(form.Kind), "Importance": form.Usual.String()})
		}
	}
}

func kindOf(room xhstt.Resource) string { return strings.TrimRight(room.Name, " 0123456789") }

func (e *example) add(l layout, r map[string]string) { e.sheets[l.name] = append(e.sheets[l.name], r) }

func (e *example) list(title, name string) {
	if !slices.Contains(e.lists[title], name) {
		e.lists[title] = append(e.lists[title], name)
	}
}

func (e *example) names(resources []xhstt.ResourceIndex) string {
	kind := e.Resources[resources[0]].Type
	if len(resources) == len(e.ResourceTypes[kind].Resources) {
		return document.ResourceKinds[kind].Everyone()
	}
	var names []string
	for _, r := range resources {
		names = append(names, e.Resources[r].Name)
	}
	return strings.Join(names, "; ")
}

func (e *example) addLessons() {
	for _, event := range e.Events {
		r := map[string]string{"Periods": fmt.Sprint(event.Duration)}
		for _, role := range event.Roles {
			if role.Resource != xhstt.NoResource {
				r[role.Name] = e.Resources[role.Resource].Name
			}
		}
		r["Subject"] = strings.TrimPrefix(event.Name, r["Class"]+" ")
		e.add(lessonsSheet, r)
		e.list("Subject", r["Subject"])
	}
}

func clockText(minutes int) string { return string(document.ClockAt(minutes)) }

// lunchPeriod is one that each day has beyond those of the built-in school, which leaves room for lunch.
const lunchPeriod = 5

func numberOf(position int) int {
	if position+1 >= lunchPeriod {
		return position + 2
	}
	return position + 1
}

func (e *example) addWeek() {
	const length, pause, recess, recessAfter = 45, 5, 20, 2
	start := 8*60 + 30
	for number := 1; number <= len(e.TimeGroups[0].Times)+1; number++ {
		e.add(weekSheet, map[string]string{"Period": fmt.Sprint(number), "Start": clockText(start), "End": clockText(start + length), "Days": "Mon-Fri", "Kind": lessonKind})
		if start += length + pause; number == recessAfter {
			e.add(weekSheet, map[string]string{"Period": "Break", "Start": clockText(start - pause), "End": clockText(start - pause + recess), "Days": "Mon-Fri", "Kind": breakKind})
			start += recess - pause
		}
	}
}

func (e *example) addRule(c *xhstt.Constraint) {
	lessons, weight := e.sheets[lessonsSheet.name], "low"
	if c.Required {
		weight = "must"
	}
	switch limit := fmt.Sprint(c.Limits.Max); {
	case c.Kind == xhstt.LinkEvents:
		for _, group := range c.EventGroups {
			for _, event := range e.EventGroups[group].Events {
				lessons[event]["Together"] = e.EventGroups[group].Name
			}
		}
	case c.Kind == xhstt.AvoidUnavailableTimes:
		e.addUnavailable(c, weight)
	case c.Kind == xhstt.LimitWorkload:
		e.add(limitsSheet, map[string]string{"Who": e.names(c.Resources), "Most per week": limit, "Importance": weight})
	case c.Kind == xhstt.LimitBusyTimes && e.TimeGroups[c.TimeGroups[0]].Kind == xhstt.Day:
		e.add(limitsSheet, map[string]string{"Who": e.names(c.Resources), "Most per day": limit, "Importance": weight})
	case c.Kind == xhstt.ClusterBusyTimes && e.TimeGroups[c.TimeGroups[0]].Kind == xhstt.Day:
		e.add(limitsSheet, map[string]string{"Who": e.names(c.Resources), "Most days": limit, "Importance": weight})
	}
	for _, event := range c.Events {
		switch {
		case c.Kind == xhstt.DistributeSplitEvents && c.Limits.Min > 0:
			lessons[event]["Doubles"] = fmt.Sprint(c.Limits.Min)
		case c.Kind == xhstt.PreferResources && c.Role == "Room":
			lessons[event]["Room"] = kindOf(e.Resources[c.Preferred[0]])
			e.list("Room", lessons[event]["Room"])
		case c.Kind == xhstt.PreferResources:
			lessons[event]["Teacher choice"] = e.names(c.Preferred)
		}
	}
}

func (e *example) addUnavailable(c *xhstt.Constraint, weight string) {
	for _, d := range e.TimeGroups {
		var periods []string
		for p, t := range d.Times {
			if d.Kind == xhstt.Day && slices.Contains(c.Times, t) {
				periods = append(periods, fmt.Sprint(numberOf(p)))
			}
		}
		r := map[string]string{"Who": e.names(c.Resources), "Days": d.Name, "Importance": weight}
		if len(periods) < len(d.Times) {
			r["Periods"] = strings.Join(periods, "; ")
		}
		if periods != nil {
			e.add(unavailableSheet, r)
		}
	}
}
