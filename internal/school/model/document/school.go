// Package document is a school in its own words: what a timetabler says of it, and the timetables made for it.
//
// A School is never changed once it is in use. An [Edit] gives the next one, which shares what is the same.
// The tags on its fields are the keys and the descriptions of the .bellsat file and its JSON Schema.
package document

// School is the whole document.
type School struct {
	ID   SchoolID `json:"id" jsonschema:"Tells this school from others, whatever its name"`
	Name string   `json:"name"`
	*Data
	Current DraftID `json:"current,omitempty" jsonschema:"The draft that commands and the page use; by default the first"`
	Drafts  []Draft `json:"drafts,omitempty"`
}

// Data is all that an edition of a school replaces. It has either a Source or the rest.
type Data struct {
	LastID int     `json:"last_id,omitempty" jsonschema:"The highest number that an Id has had, so that none is used again"`
	Source *Source `json:"source,omitempty" jsonschema:"A FET file or an archive, which stands in place of the cycle, people, rooms, courses and wishes"`

	Cycle          Cycle      `json:"cycle,omitzero"`
	Classes        []Person   `json:"classes,omitempty"`
	Teachers       []Person   `json:"teachers,omitempty"`
	Rooms          []Room     `json:"rooms,omitempty"`
	RoomsAreListed bool       `json:"rooms_are_listed,omitempty" jsonschema:"The rooms come from a list of their own, and not just from the courses"`
	Subjects       []Subject  `json:"subjects,omitempty"`
	Parallels      []Parallel `json:"parallels,omitempty"`
	Courses        []Course   `json:"courses,omitempty"`
	Wishes         []Wish     `json:"wishes,omitempty" jsonschema:"A general wish that is not listed has its usual importance"`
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

// Person is a class or a teacher.
type Person struct {
	ID   ResourceID `json:"id"`
	Name string     `json:"name"`
}

// Room is one room.
type Room struct {
	ID       ResourceID `json:"id"`
	Name     string     `json:"name"`
	Kinds    []string   `json:"kinds,omitempty"`
	Capacity *int       `json:"capacity,omitempty" jsonschema:"In pupils; by default any number"`
	Origin
}

// Holds reports whether so many pupils fit.
func (r *Room) Holds(pupils int) bool { return r.Capacity == nil || *r.Capacity >= pupils }

// Subject is what a course teaches.
type Subject struct {
	ID     SubjectID `json:"id"`
	Name   string    `json:"name"`
	Colour string    `json:"colour,omitempty" jsonschema:"As in #8ab6f9"`
}

// Parallel names courses that run at the same times. They may share classes, which are then booked once for all.
type Parallel struct {
	ID   CourseID `json:"id"`
	Name string   `json:"name"`
}

// Course is a subject that some classes are taught.
type Course struct {
	ID            CourseID     `json:"id"`
	Subject       SubjectID    `json:"subject"`
	Spelling      string       `json:"spelling,omitempty" jsonschema:"The subject in the letter case of this row, which the Ids of an archive keep"`
	Classes       []ResourceID `json:"classes,omitempty"`
	Teachers      []ResourceID `json:"teachers,omitempty" jsonschema:"All of them attend"`
	TeacherChoice []ResourceID `json:"teacher_choice,omitempty" jsonschema:"One of them is chosen for the whole course"`
	HasOpenPost   bool         `json:"open_post,omitempty" jsonschema:"A teacher has yet to be appointed"`
	Periods       int          `json:"periods" jsonschema:"In each of its weeks"`
	Doubles       int          `json:"doubles,omitempty" jsonschema:"How many double lessons are among the periods"`
	Weeks         []WeekID     `json:"weeks,omitempty" jsonschema:"By default all"`
	Rooms         []RoomNeed   `json:"rooms,omitempty" jsonschema:"Each lesson has a room for each"`
	Pupils        int          `json:"pupils,omitempty"`
	Together      CourseID     `json:"together,omitempty" jsonschema:"The parallel that it runs in"`
	Origin
}

// Lengths returns those of a week's lessons, the longest first.
func (c *Course) Lengths() []int {
	lengths := make([]int, c.Periods-c.Doubles)
	for i := range lengths {
		lengths[i] = 1
		if i < c.Doubles {
			lengths[i] = 2
		}
	}
	return lengths
}

// RoomNeed is a room, or any one of a kind.
type RoomNeed struct {
	Room ResourceID `json:"room,omitempty"`
	Kind string     `json:"kind,omitempty" jsonschema:"In place of a room: any that has this as a kind or as its name"`
}
