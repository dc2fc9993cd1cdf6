package fettest

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// Files of FET 7, which may have any of its types of constraint.

// The modes, as files name them.
const (
	official = "Official"
	halves   = "Mornings_Afternoons"
	terms    = "Terms"
	blocks   = "Block_Planning"
)

// laterType is how to write one.
type laterType struct {
	fields    string
	mode      string // empty for any
	maySoften bool
	isSpace   bool
	with      string // a further type that FET wants beside it
}

// Types returns the names of all of FET 7.12's, in order.
func Types() []string { return slices.Sorted(maps.Keys(laterTypes)) }

// OfType returns a school with a constraint of one type, and a few breaks, absences and rooms for it to act on.
func OfType(name string, seed uint64) string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, uint64(slices.Index(Types(), name))))}
	return w.later(cmp.Or(laterTypes[name].mode, w.pick(official, halves)), []string{name})
}

// Later returns a school with so many constraints, of any types.
func Later(seed uint64, constraints int) string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 7))}
	mode := w.pick(official, halves, halves, terms, blocks)
	names := slices.DeleteFunc(Types(), func(name string) bool { return cmp.Or(laterTypes[name].mode, mode) != mode })
	w.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	return w.later(mode, names[:constraints])
}

func (w *writer) later(mode string, names []string) string {
	isExam := slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, "Building") })
	w.days, w.hours, w.activities = 6, 4, 15
	switch {
	case isExam && len(names) == 1:
		w.days, w.activities = 2, 18
	case mode == blocks && len(names) == 1:
		w.days, w.hours, w.activities = 2, 10, 10
	case mode == blocks:
		w.days, w.hours, w.activities = 4, 9, 10
	}
	w.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<fet version="7.12.0">` + "\n")
	w.field("Mode", mode)
	if mode == terms {
		w.field("Number_of_Terms", "3")
		w.field("Number_of_Days_Per_Term", "2")
	}
	w.field("Institution_Name", "random")
	w.people(mode == halves)
	w.laterActivities(isExam)
	w.list("Buildings", "Building", 2, named("b"))
	w.list("Rooms", "Room", 4, func(i int) string {
		if i == 3 && !isExam {
			return "Name=r3 Building= Capacity=9 Virtual=false"
		}
		return fmt.Sprintf("Name=r%d Building=b%d Capacity=9 Virtual=false", i, i%2)
	})
	w.laterConstraints(names)
	w.WriteString("</fet>\n")
	return w.String()
}

// laterActivities makes 1 and 2 doubles, and gives 3 and 8, and 4 and 9, the same students and a single hour. Some types need that.
func (w *writer) laterActivities(isExam bool) {
	w.list("Activities", "Activity", w.activities, func(i int) string {
		duration, tag, students := 1, "Activity_Tag=TAG", "Students="+[]string{"g0", "g1", "g0", "g1", "y"}[i%5]
		if i < 2 || i > 8 && w.IntN(4) == 0 {
			duration = 2
		}
		if i == 14 {
			tag = ""
		}
		if isExam {
			duration, students = 1, ""
		}
		return fmt.Sprintf("Teacher=t%d Subject=s%d %s %s Duration=%d Total_Duration=%[5]d Id=%d Activity_Group_Id=0 Active=true", i%3, i%2, tag, students, duration, i+1)
	})
}

func (w *writer) laterConstraints(names []string) {
	all := slices.Concat([]string{"BasicCompulsoryTime", "BasicCompulsorySpace", "BreakTimes"}, names)
	for _, name := range names {
		all = append(all, laterTypes[name].with)
	}
	for _, name := range []string{"TeacherNotAvailableTimes", "StudentsSetNotAvailableTimes", "RoomNotAvailableTimes"} {
		if w.IntN(2) == 0 {
			all = append(all, name)
		}
	}
	slices.Sort(all)
	all = slices.Compact(all)
	for _, list := range []string{"Time", "Space"} {
		fmt.Fprintf(w, "<%s_Constraints_List>\n", list)
		for _, name := range all {
			row, weight := laterTypes[name], "100"
			if name == "" || row.isSpace != (list == "Space") {
				continue
			}
			if row.maySoften && slices.Contains(names, name) && w.IntN(2) == 0 {
				weight = w.pick("95", "50", "80")
			}
			w.element("Constraint"+name, "Weight_Percentage="+weight+" "+row.fields)
		}
		if list == "Space" && slices.ContainsFunc(names, needsRooms) {
			w.element("ConstraintSubjectPreferredRooms", "Weight_Percentage=100 Subject=s0 Number_of_Preferred_Rooms=3 Preferred_Room=r0 Preferred_Room=r1 Preferred_Room=r2")
			w.element("ConstraintSubjectPreferredRooms", "Weight_Percentage=100 Subject=s1 Number_of_Preferred_Rooms=3 Preferred_Room=r0 Preferred_Room=r1 Preferred_Room=r3")
		}
		fmt.Fprintf(w, "</%s_Constraints_List>\n", list)
	}
}

func needsRooms(name string) bool {
	return laterTypes[name].isSpace && !strings.Contains(name, "Preferred") && !strings.Contains(name, "Home")
}

// disjoint writes sets of slots, or two of activities, that share nothing.
func (w *writer) disjoint(what, form string) {
	times := w.Perm(w.days * w.hours)
	switch form {
	case "SLOTS":
		w.times("First_Time_Slot", "", times[:1])
		w.times("Second_Time_Slot", "", times[1:2])
	case "PAIR":
		for i, set := range []string{"First", "Second"} {
			w.field("Number_of_Selected_Time_Slots_in_"+set+"_Set", "2")
			w.times("Selected_Time_Slot_in_"+set+"_Set", "", times[2*i:2*i+2])
		}
	case "SETS":
		w.field("Number_of_Selected_Sets_of_Time_Slots", "3")
		for set := range slices.Chunk(times[:9], 3) {
			w.WriteString("<Selected_Set_of_Time_Slots><Number_of_Selected_Time_Slots>3</Number_of_Selected_Time_Slots>")
			w.times("Selected_Time_Slot", "", set)
			w.WriteString("</Selected_Set_of_Time_Slots>")
		}
	}
	if what != "TWO_SETS" {
		return
	}
	ids := []int{2, 3, 7, 8}
	if form == "ANY" {
		ids = w.Perm(w.activities)[:4]
	}
	for i, set := range []string{"First", "Second"} {
		w.element(set+"_Activities_Ids_Set", "Number_of_Activities=2 Activity_Id="+strconv.Itoa(ids[2*i]+1)+" Activity_Id="+strconv.Itoa(ids[2*i+1]+1))
	}
}
