// Package fettest makes small FET files at random, for the tests of all that must obey them.
package fettest

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/xhstt"
)

type writer struct {
	*rand.Rand
	strings.Builder
	days, hours, activities int
}

// Text returns a school of eight activities, with so many constraints on times and half as many on rooms.
func Text(seed uint64, constraints int) string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 11)), days: 4, hours: 4, activities: 8}
	halves := w.IntN(3) == 0
	w.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<fet version="6.8.5">` + "\n")
	w.field("Mode", map[bool]string{false: "Official", true: "Mornings_Afternoons"}[halves])
	w.field("Institution_Name", fmt.Sprint("random-", seed))
	w.lists(halves)
	w.WriteString("<Time_Constraints_List>\n")
	w.element("ConstraintBasicCompulsoryTime", "Weight_Percentage=100")
	for range constraints {
		if halves && w.IntN(3) == 0 {
			w.constraint(halvesTemplates)
		} else {
			w.constraint(templates)
		}
	}
	w.WriteString("</Time_Constraints_List>\n<Space_Constraints_List>\n")
	w.element("ConstraintBasicCompulsorySpace", "Weight_Percentage=100")
	w.element("ConstraintSubjectPreferredRooms", "Weight_Percentage=100 Subject=s0 ROOMS")
	for range constraints / 2 {
		w.constraint(spaceTemplates)
	}
	w.WriteString("</Space_Constraints_List>\n</fet>\n")
	return w.String()
}

// School reads a random file.
func School(tb testing.TB, seed uint64, constraints int) *fet.File {
	tb.Helper()
	return Read(tb, Text(seed, constraints))
}

// Read fails the test for a file that cannot be read.
func Read(tb testing.TB, text string) *fet.File {
	tb.Helper()
	file, err := fet.Read("random.fet", strings.NewReader(text), xhstt.ReadOptions{})
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return file
}

func (w *writer) list(tag, item string, count int, fields func(int) string) {
	fmt.Fprintf(w, "<%s_List>\n", tag)
	if item == "Day" || item == "Hour" {
		w.field("Number_of_"+tag, strconv.Itoa(count))
	}
	for i := range count {
		w.element(item, fields(i))
	}
	fmt.Fprintf(w, "</%s_List>\n", tag)
}

func named(prefix string) func(int) string {
	return func(i int) string { return fmt.Sprint("Name=", prefix, i) }
}

// people writes the lists that come before the activities.
func (w *writer) people(halves bool) {
	w.list("Days", "Day", w.days, named("d"))
	w.list("Hours", "Hour", w.hours, named("h"))
	w.list("Subjects", "Subject", 2, named("s"))
	w.list("Activity_Tags", "Activity_Tag", 3, func(i int) string { return named("N")(i + 1) })
	w.list("Teachers", "Teacher", 3, func(i int) string {
		if halves {
			return named("t")(i) + " Mornings_Afternoons_Behavior=BEHAVIOUR" //nolint:misspell // FET's tag
		}
		return named("t")(i)
	})
	w.WriteString("<Students_List><Year><Name>y</Name><Number_of_Students>2</Number_of_Students>\n")
	w.element("Group", "Name=g0 Number_of_Students=1")
	w.element("Group", "Name=g1 Number_of_Students=1")
	w.WriteString("</Year></Students_List>\n")
}

func (w *writer) lists(halves bool) {
	w.people(halves)
	w.list("Activities", "Activity", w.activities, func(i int) string {
		duration := 1 + w.IntN(4)/3
		return fmt.Sprintf("Teacher=t%d Subject=s%d Activity_Tag=TAG Students=%s Duration=%d Total_Duration=%[4]d Id=%d Activity_Group_Id=0 Active=true",
			i%3, i%2, []string{"g0", "g1", "g0", "g1", "y"}[i%5], duration, i+1)
	})
	w.list("Buildings", "Building", 2, named("b"))
	w.WriteString("<Rooms_List>\n")
	for room, building := range []string{"b0", "b1", "b0", ""} {
		w.element("Room", fmt.Sprintf("Name=r%d Building=%s Capacity=9 Virtual=false", room, building))
	}
	w.WriteString("<Room><Name>r4</Name><Building>b1</Building><Capacity>9</Capacity><Virtual>true</Virtual><Number_of_Sets_of_Real_Rooms>2</Number_of_Sets_of_Real_Rooms>\n")
	w.element("Set_of_Real_Rooms", "Number_of_Real_Rooms=2 Real_Room=r0 Real_Room=r1")
	w.element("Set_of_Real_Rooms", "Number_of_Real_Rooms=2 Real_Room=r1 Real_Room=r3")
	w.WriteString("</Room>\n</Rooms_List>\n")
}

// constraint draws one. Those whose names start with ~ may be soft.
func (w *writer) constraint(from map[string]string) {
	name := slices.Sorted(maps.Keys(from))[w.IntN(len(from))]
	tag, maySoften := strings.CutPrefix(name, "~")
	weight := "100"
	if maySoften && w.IntN(3) > 0 {
		weight = w.pick("95", "50", "80")
	}
	w.element("Constraint"+tag, "Weight_Percentage="+weight+" "+from[name])
}

func (w *writer) pick(choices ...string) string {
	return choices[w.IntN(len(choices))]
}

func (w *writer) field(tag, text string) {
	fmt.Fprintf(w, "<%s>%s</%[1]s>", tag, text)
}

func (w *writer) element(tag, fields string) {
	fmt.Fprintf(w, "<%s>", tag)
	for field := range strings.FieldsSeq(fields) {
		name, value, _ := strings.Cut(field, "=")
		switch {
		case value == "SOME_SLOTS":
			w.slots(name, "", w.days*w.hours/2)
		case value == "MOST_SLOTS":
			w.slots(name, "", 2*w.days*w.hours/3)
		case name == "EXCLUSIVE" || name == "TWO_SETS":
			w.disjoint(name, value)
		case name == strings.ToUpper(name):
			w.several(name)
		case value == "SLOT" || value == "TWICE":
			w.slots(name, "", map[string]int{"SLOT": 1, "TWICE": 2}[value])
		case value == "STARTS" || value == "SLOTS" || value == "SELECTED":
			w.slots(name, map[string]string{"STARTS": "Preferred_Starting_", "SLOTS": "Preferred_", "SELECTED": "Selected_"}[value], 10)
		default:
			w.field(name, w.draw(value))
		}
	}
	fmt.Fprintf(w, "</%s>\n", tag)
}

func (w *writer) slots(tag, prefix string, count int) {
	w.field("Number_of_"+tag+"s", strconv.Itoa(count))
	w.times(tag, prefix, w.Perm(w.days * w.hours)[:count])
}

func (w *writer) times(tag, prefix string, times []int) {
	for _, time := range times {
		fmt.Fprintf(w, "<%s><%sDay>d%d</%[2]sDay><%[2]sHour>h%[4]d</%[2]sHour></%[1]s>", tag, prefix, time/w.hours, time%w.hours)
	}
}

func (w *writer) several(what string) {
	tags, count := slices.Repeat([]string{map[string]string{"IDS": "Activity_Id", "ROOMS": "Preferred_Room"}[what]}, 2+w.IntN(2)), w.activities
	switch what {
	case "IDS":
		w.field("Number_of_Activities", strconv.Itoa(len(tags)))
	case "ROOMS":
		w.field("Number_of_Preferred_Rooms", strconv.Itoa(len(tags)))
		count = 4 + w.IntN(3)/2 // the virtual room is last
	default:
		tags = []string{"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"}[:len(what)/2+1]
	}
	for i, drawn := range w.Perm(count)[:len(tags)] {
		if what == "ROOMS" {
			w.field(tags[i], fmt.Sprint("r", drawn))
		} else {
			w.field(tags[i], strconv.Itoa(drawn+1))
		}
	}
}

func (w *writer) draw(value string) string {
	choices, drawn := map[string][]string{
		"TEACHER": {"t0", "t1", "t2"}, "SET": {"y", "g0", "g1"}, "SUBJECT": {"s0", "s1"}, "TAG": {"N1", "N2", "N3"}, "ROOM": {"r0", "r1", "r2", "r3", "r4"},
		"DAY": {"d0", "d1", "d2", "d3"}, "HOUR": {"h0", "h1", "h2"}, "ID": {"1", "2", "3", "4", "5", "6", "7", "8"}, "TRUTH": {"true", "false"},
		"SMALL": {"0", "1"}, "FEW": {"1", "2"}, "SOME": {"2", "3"}, "MANY": {"3", "4", "5"}, "HALF": {"Morning", "Afternoon"},
		"REAL_ROOM": {"r0", "r1", "r2", "r3"}, "EARLY": {"h0", "h1"}, "LATE": {"h2", "h3", ""},
		"BEHAVIOUR": {"Unrestricted", "Exclusive", "One day exception"},
	}[value]
	if drawn {
		return w.pick(choices...)
	}
	return value
}
