// Package document is a school in its own words: what a timetabler says of it, and the timetables made for it.
//
// A School is never changed once it is in use. An [Edit] gives the next one, which shares what is the same.
// The tags on its fields are the keys and the descriptions of the .bellsat file and its JSON Schema.
package document

import (
	"crypto/rand"
	"strings"
)

// School is the whole document.
type School struct {
	ID   SchoolID `json:"id" jsonschema:"Tells this school from others, whatever its name"`
	Name string   `json:"name"`
	*Data
	Term    *Term   `json:"term,omitempty" jsonschema:"For calendars"`
	Current DraftID `json:"current,omitempty" jsonschema:"The draft that commands and the page use; by default the first"`
	Drafts  []Draft `json:"drafts,omitempty"`
}

// Data is all that an edition of a school replaces. It has either a Source or the rest.
type Data struct {
	LastID int     `json:"last_id,omitempty" jsonschema:"The highest number that an Id has had, so that none is used again"`
	Source *Source `json:"source,omitempty" jsonschema:"A FET file or an archive, which stands in place of the cycle, people, rooms, courses and wishes"`
	ASc    string  `json:"asc,omitempty" jsonschema:"The XML of aSc Timetables that the school was read from, into which its cards are written"`

	Cycle          Cycle      `json:"cycle,omitzero"`
	Classes        []Class    `json:"classes,omitempty"`
	Teachers       []Teacher  `json:"teachers,omitempty"`
	Rooms          []Room     `json:"rooms,omitempty"`
	RoomsAreListed bool       `json:"rooms_are_listed,omitempty" jsonschema:"The rooms come from a list of their own, and not just from the courses"`
	Subjects       []Subject  `json:"subjects,omitempty"`
	Parallels      []Parallel `json:"parallels,omitempty"`
	Courses        []Course   `json:"courses,omitempty"`
	Pupils         []Pupil    `json:"pupils,omitempty" jsonschema:"Those who choose subjects"`
	Wishes         []Wish     `json:"wishes,omitempty" jsonschema:"A general wish that is not listed has its usual importance"`
	Implied        []string   `json:"implied,omitempty" jsonschema:"The Ids of those that were added on the page just by naming them in a course. They go when nothing names them"`
	Unfinished     []Row      `json:"unfinished,omitempty" jsonschema:"What was typed into the page's tables and could not be taken yet. It has no effect"`
}

// Row is some text for the cells of one row of a table.
type Row struct {
	Table string            `json:"table"`
	ID    string            `json:"id" jsonschema:"Of the thing that it changes, or that it would add"`
	Cells map[string]string `json:"cells" jsonschema:"By their columns' titles"`
}

// NewSchool returns one with nothing but a plain week.
func NewSchool(name string) *School {
	const days, periods = 5, 6
	d := &Data{}
	d.Cycle.Weeks = []Week{{ID: NewID[WeekID](d, "week")}}
	for _, weekday := range Weekdays[:days] {
		d.Cycle.Days = append(d.Cycle.Days, Day{ID: NewID[DayID](d, "day"), Name: string(weekday), Weekday: weekday})
	}
	d.LengthenDays(periods)
	return &School{ID: SchoolID("school-" + strings.ToLower(rand.Text()[:16])), Name: name, Data: d}
}

// Format is a kind of file that keeps its own data.
type Format string

// The formats.
const (
	FET   Format = "fet"
	XHSTT Format = "xhstt"
)

// Source is a school that stays in the terms of another format.
type Source struct {
	Format        Format `json:"format"`
	Text          string `json:"text" jsonschema:"The file, with one school"`
	IgnoreUnknown bool   `json:"ignore_unknown,omitempty" jsonschema:"It is read without what Bellsat does not know"`
}

// Origin is what a row of a workbook had beyond its meaning.
type Origin struct {
	Cell  string            `json:"cell,omitempty" jsonschema:"Where it was read, as in Lessons!A7"`
	Notes map[string]string `json:"notes,omitempty" jsonschema:"The row's text in columns that Bellsat does not read, by their headers"`
}

// Person is what a class, a teacher and a pupil have in common.
type Person struct {
	ID   ResourceID `json:"id"`
	Name string     `json:"name"`
}

// Class is pupils who are taught together.
type Class struct {
	Person
	Year      string     `json:"year,omitempty"`
	Size      int        `json:"size,omitempty" jsonschema:"Its pupils"`
	Divisions []Division `json:"divisions,omitempty"`
}

// Division is one way to split a class. Its groups share no pupil, and each shares some with every group of another.
type Division struct {
	Name   string  `json:"name"`
	Groups []Group `json:"groups"`
}

// Group is a part of one class.
type Group struct {
	ID   GroupID `json:"id"`
	Name string  `json:"name"`
}

// Teacher is one person who teaches.
type Teacher struct {
	Person
	Short  string `json:"short,omitempty"`
	Colour string `json:"colour,omitempty" jsonschema:"As in #8ab6f9"`
}

// Room is one room.
type Room struct {
	ID       ResourceID `json:"id"`
	Name     string     `json:"name"`
	Kinds    []string   `json:"kinds,omitempty"`
	Capacity *int       `json:"capacity,omitempty" jsonschema:"In pupils; by default any number"`
	Site     string     `json:"site,omitempty"`
	AtOnce   int        `json:"at_once,omitempty" jsonschema:"How many lessons it holds; by default 1"`
	Origin
}

// Holds reports whether so many pupils fit.
func (r *Room) Holds(pupils int) bool { return r.Capacity == nil || *r.Capacity >= pupils }

// Subject is what a course teaches.
type Subject struct {
	ID     SubjectID `json:"id"`
	Name   string    `json:"name"`
	Short  string    `json:"short,omitempty"`
	Colour string    `json:"colour,omitempty" jsonschema:"As in #8ab6f9"`
}

// Parallel names courses that run at the same times, the shorter within the longest. They may share classes, which are then booked once for all.
type Parallel struct {
	ID   CourseID `json:"id"`
	Name string   `json:"name"`
}
