package instances

import (
	"cmp"
	"strconv"

	"github.com/beevik/etree"
)

// required stands for the weight of a hard constraint.
const required = 0

// addRule starts a constraint that applies to the named items of one kind.
func (b *builder) addRule(kind, name string, weight int, tag string, names ...string) *etree.Element {
	rule := define(b.constraints, kind+"Constraint", name)
	fields(rule, "Required", strconv.FormatBool(weight == required), "Weight", strconv.Itoa(max(weight, 1)), "CostFunction", "Linear")
	list(rule.CreateElement("AppliesTo"), tag, names...)
	return rule
}

func limits(parent *etree.Element, least, most int) {
	fields(parent, "Minimum", strconv.Itoa(least), "Maximum", strconv.Itoa(most))
}

func (b *builder) addLessonRules() {
	b.addRule("AssignTime", "Every lesson has a time", required, "EventGroup", "All lessons")
	fields(b.addRule("SplitEvents", "Single or double lessons", required, "EventGroup", "All lessons"),
		"MinimumDuration", "1", "MaximumDuration", "2", "MinimumAmount", "1", "MaximumAmount", "5")
	starts := b.addRule("PreferTimes", "No double across lunch or overnight", required, "EventGroup", "All lessons")
	list(starts, "TimeGroup", "Double starts")
	fields(starts, "Duration", "2")

	var courses, sets []string
	for _, s := range b.subjects {
		doubles := b.addRule("DistributeSplitEvents", s.name+" doubles", 2, "EventGroup", s.name)
		fields(doubles, "Duration", "2")
		limits(doubles, s.doubles, s.doubles)
		if b.rooms != nil {
			b.addPreference(s, "Room", " room", cmp.Or(s.room, classroom)+"s")
		}
		if b.chooseTeachers {
			b.addPreference(s, "Teacher", " specialist", s.name+" teachers")
		}
		for class := range b.classes() {
			courses = append(courses, b.className(class)+" "+s.name+" course")
		}
		for year := 0; s.setted && year < b.yearGroups(); year++ {
			sets = append(sets, b.setName(s, year))
		}
	}
	spread := b.addRule("SpreadEvents", "A subject once a day", required, "EventGroup", courses...)
	for _, day := range list(spread, "TimeGroup", days...).ChildElements() {
		limits(day, 0, 1)
	}
	if sets != nil {
		b.addRule("LinkEvents", "Sets run together", required, "EventGroup", sets...)
	}
	if b.rooms != nil {
		fields(b.addRule("AssignResource", "Every lesson has a room", required, "EventGroup", "All lessons"), "Role", "Room")
	}
	if b.chooseTeachers {
		fields(b.addRule("AssignResource", "Every lesson has a teacher", required, "EventGroup", "All lessons"), "Role", "Teacher")
		fields(b.addRule("AvoidSplitAssignments", "One teacher a course", 10, "EventGroup", courses...), "Role", "Teacher")
	}
}

func (b *builder) addPreference(s subject, role, suffix, group string) {
	rule := b.addRule("PreferResources", s.name+suffix, required, "EventGroup", s.name)
	list(rule, "ResourceGroup", group)
	fields(rule, "Role", role)
}

func (b *builder) addDailyRule(kind, name string, weight, least, most int, tag, subject string) {
	rule := b.addRule(kind, name, weight, tag, subject)
	list(rule, "TimeGroup", days...)
	limits(rule, least, most)
}

func (b *builder) addResourceRules() {
	b.addRule("AvoidClashes", "No clashes", required, "ResourceGroup", "Classes", "Teachers", "Rooms")
	b.addDailyRule("LimitIdleTimes", "No gaps for classes", required, 0, 0, "ResourceGroup", "Classes")
	b.addDailyRule("LimitIdleTimes", "Few gaps for teachers", 1, 0, 0, "ResourceGroup", "Teachers")
	b.addDailyRule("LimitBusyTimes", "A fair teaching day", 3, 2, b.periods-1, "ResourceGroup", "Teachers")
	for n, t := range b.teachers {
		if b.chooseTeachers {
			limits(b.addRule("LimitWorkload", t.name+" workload", required, "Resource", t.name), 0, t.load+1)
		}
		if needed := (t.load + b.periods - 2) / (b.periods - 1); needed < len(days)-1 {
			b.addDailyRule("ClusterBusyTimes", t.name+" works part-time", 5, 0, needed+1, "Resource", t.name)
		}
		switch {
		case n%4 == 3 && t.load <= 3*(b.periods-1):
			list(b.addRule("AvoidUnavailableTimes", t.name+" is away", required, "Resource", t.name), "TimeGroup", days[n%len(days)])
		case n%4 == 1:
			list(b.addRule("AvoidUnavailableTimes", t.name+" starts late", 1, "Resource", t.name), "TimeGroup", "First periods")
		}
	}
}
