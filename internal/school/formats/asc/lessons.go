package asc

import (
	"cmp"
	"math"
	"slices"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

func (r *reader) readLessons() {
	r.courses = map[string]int{}
	roomsOnCards := map[string][]document.ResourceID{}
	for _, card := range r.all("cards", "card") {
		if keys, lesson := list(card, "classroomids"), text(card, "lessonid"); len(keys) > 0 && r.rooms[keys[0]] != "" {
			roomsOnCards[lesson] = append(roomsOnCards[lesson], r.rooms[keys[0]])
		}
	}
	lessons := r.all("lessons", "lesson")
	for _, el := range lessons[:min(len(lessons), document.MostCourses+1)] {
		c := document.Course{ID: document.NewID[document.CourseID](r.data, "course"), Teachers: lookUp(r, r.teachers, el, "teacherids")}
		if subjects := lookUp(r, r.subjects, el, "subjectid"); len(subjects) == 1 {
			c.Subject = subjects[0]
		} else if len(list(el, "subjectid")) != 1 {
			r.fail(el, "a lesson needs one subjectid")
		}
		r.readPupils(&c, el)
		r.readRooms(&c, el, roomsOnCards[text(el, "id")])
		own := lesson{key: text(el, "id"), terms: r.termsOf(el), length: max(int(r.number(el, "periodspercard", document.MostCoursePeriods)), 1)}
		r.readLengths(&c, el, own.length)
		r.readDays(&c, el)
		define(r, r.courses, el, "id", len(r.data.Courses))
		r.data.Courses, r.lessons[c.ID] = append(r.data.Courses, c), own
	}
	// A lesson of every week is one card, its rooms are all as good, and the file says nothing of the time between buildings.
	if len(r.data.Cycle.Weeks) > 1 {
		r.addWish(document.Wish{Kind: document.SameEachWeek, Importance: document.Must})
	}
	r.addWish(document.Wish{Kind: document.PreferredRoom, Importance: document.Off})
	if slices.ContainsFunc(r.data.Rooms, func(room document.Room) bool { return room.Site != "" }) {
		r.addWish(document.Wish{Kind: document.Travel, Importance: document.Low})
	}
}

func (r *reader) addWish(wish document.Wish) {
	wish.ID = document.NewID[document.WishID](r.data, "wish")
	r.data.Wishes = append(r.data.Wishes, wish)
}

func (r *reader) readPupils(c *document.Course, el *etree.Element) {
	c.Classes = lookUp(r, r.classes, el, "classids")
	groups := lookUp(r, r.groups, el, "groupids")
	for _, g := range groups {
		class := &r.data.Classes[g.class]
		if !slices.Contains(c.Classes, class.ID) {
			c.Classes = append(c.Classes, class.ID)
		}
		if !slices.Contains(groups, group{class: g.class}) {
			c.Groups = append(c.Groups, r.data.AddGroup(class, g.division, g.name))
		}
	}
}

func (r *reader) readRooms(c *document.Course, el *etree.Element, onCards []document.ResourceID) {
	rooms := lookUp(r, r.rooms, el, "classroomids")
	if rooms == nil && onCards != nil {
		r.warn(el, "the lesson lists no rooms, so it is taken to need one of those on its cards")
		rooms = slices.Compact(slices.Sorted(slices.Values(onCards)))
	}
	var choices []document.RoomChoice
	for _, room := range rooms {
		choices = append(choices, document.RoomChoice{Room: room})
	}
	if choices != nil {
		c.Rooms = []document.RoomNeed{document.NeedOf(choices...)}
	}
}

func (r *reader) termsOf(el *etree.Element) string {
	terms := lookUp(r, r.terms, el, "termsdefid")
	if terms == nil {
		return "1"
	}
	if len(ones(terms[0][0])) < len(terms[0][0]) {
		r.warn(el, "the lesson runs in only some terms, but its slots are kept for it in all")
	}
	return terms[0][0]
}

// readLengths takes periodsperweek as the mean over all weeks. What the lesson's weeks cannot share evenly goes to those that Bellsat picks.
func (r *reader) readLengths(c *document.Course, el *etree.Element, length int) {
	all := r.data.Cycle.Weeks
	mean := r.number(el, "periodsperweek", document.MostCoursePeriods/float64(len(all)))
	total, weeks := int(math.Round(mean*float64(len(all)))), len(all)
	if own := lookUp(r, r.weeks, el, "weeksdefid"); own != nil && len(own[0].union()) < weeks {
		for _, position := range own[0].union() {
			c.Weeks = append(c.Weeks, all[position].ID)
		}
		weeks = len(c.Weeks)
	}
	deal := func(length, lessons int) {
		c.Periods += length * (lessons / weeks)
		c.Extra = append(c.Extra, slices.Repeat([]int{length}, lessons%weeks)...)
		if length == 2 {
			c.Doubles = lessons / weeks
		} else if length > 2 {
			c.Blocks = append(c.Blocks, slices.Repeat([]int{length}, lessons/weeks)...)
		}
	}
	if own := r.weeks[text(el, "weeksdefid")]; len(own) == 1 && total%weeks == 0 { // each week is alike
		deal(length, total/weeks/length*weeks)
	} else {
		deal(length, total/length)
	}
	deal(1, total-weeks*c.Periods-document.Sum(c.Extra))
}

// readDays takes a definition of one mask with several days for a lesson on each of those.
func (r *reader) readDays(c *document.Course, el *etree.Element) {
	found, all := lookUp(r, r.days, el, "daysdefid"), r.data.Cycle.Days
	if found == nil || !c.IsTaught() {
		return
	}
	days := found[0]
	if len(days.union()) < len(all) {
		only := document.Wish{Kind: document.OnlyAt, Importance: document.Must, Course: c.ID}
		for _, position := range days.union() {
			only.When.Days = append(only.When.Days, all[position].ID)
		}
		r.addWish(only)
	}
	if each := len(ones(days[0])); each > 1 && len(c.Lengths()) == each {
		r.addWish(document.Wish{Kind: document.DaysApart, Importance: document.Must, Course: c.ID, Number: 1})
		if len(days) > 1 {
			r.warn(el, "the lesson may be on any of the days of %.100s, and not just on those of one pattern", cmp.Or(text(el, "daysdefid"), "its definition"))
		}
	}
}
