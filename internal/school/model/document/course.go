package document

import "slices"

// Course is a subject that some classes are taught, or a set.
type Course struct {
	ID            CourseID     `json:"id"`
	Subject       SubjectID    `json:"subject"`
	Spelling      string       `json:"spelling,omitempty" jsonschema:"The subject in the letter case of this row, which the Ids of an archive keep"`
	Classes       []ResourceID `json:"classes,omitempty"`
	Groups        []GroupID    `json:"groups,omitempty" jsonschema:"Of its classes. A class that has none here attends as a whole"`
	Teachers      []ResourceID `json:"teachers,omitempty" jsonschema:"All of them attend"`
	TeacherChoice []ResourceID `json:"teacher_choice,omitempty" jsonschema:"One of them is chosen for the whole course"`
	HasOpenPost   bool         `json:"open_post,omitempty" jsonschema:"A teacher has yet to be appointed"`
	Periods       int          `json:"periods" jsonschema:"In each of its weeks"`
	Doubles       int          `json:"doubles,omitempty" jsonschema:"How many double lessons are among the periods"`
	Blocks        []int        `json:"blocks,omitempty" jsonschema:"The lengths of further long lessons among the periods"`
	Extra         []int        `json:"extra,omitempty" jsonschema:"The lengths of lessons beyond the periods, each in one of its weeks that Bellsat picks"`
	Weeks         []WeekID     `json:"weeks,omitempty" jsonschema:"By default all"`
	Rooms         []RoomNeed   `json:"rooms,omitempty" jsonschema:"Each lesson has a room for each"`
	Pupils        int          `json:"pupils,omitempty"`
	Places        int          `json:"places,omitempty" jsonschema:"With no classes, it is a set of so many places for pupils who choose its subject"`
	Set           string       `json:"set,omitempty" jsonschema:"The set's name. Courses with the same subject and name are one set"`
	Together      CourseID     `json:"together,omitempty" jsonschema:"The parallel that it runs in"`
	Origin
}

// AnyWeek stands as the week of a course's extra lessons.
const AnyWeek WeekID = "any"

// IsTaught reports whether it has any lessons.
func (c *Course) IsTaught() bool { return c.Periods > 0 || len(c.Extra) > 0 }

// Lengths returns those of the lessons that it has in each of its weeks, the longest first.
func (c *Course) Lengths() []int {
	lengths := slices.Concat(c.Blocks, slices.Repeat([]int{2}, c.Doubles))
	return LongestFirst(append(lengths, slices.Repeat([]int{1}, c.Periods-Sum(lengths))...))
}

// LongestFirst returns some lengths in that order.
func LongestFirst(lengths []int) []int {
	return slices.SortedFunc(slices.Values(lengths), func(a, b int) int { return b - a })
}

// Sum adds some lengths up.
func Sum(lengths []int) (periods int) {
	for _, length := range lengths {
		periods += length
	}
	return periods
}

// WeeksOf returns those in which a course runs.
func (d *Data) WeeksOf(c *Course) []Week {
	return slices.DeleteFunc(slices.Clone(d.Cycle.Weeks), func(w Week) bool { return !Includes(c.Weeks, w.ID) })
}

// RoomNeed is the need for one room.
type RoomNeed struct {
	RoomChoice
	Otherwise []RoomChoice `json:"otherwise,omitempty" jsonschema:"Others that will do, in order of preference"`
}

// RoomChoice is a room, or any one of a kind.
type RoomChoice struct {
	Room ResourceID `json:"room,omitempty"`
	Kind string     `json:"kind,omitempty" jsonschema:"In place of a room: any that has this as a kind or as its name"`
}

// Choices returns them all, the preferred one first.
func (n RoomNeed) Choices() []RoomChoice { return append([]RoomChoice{n.RoomChoice}, n.Otherwise...) }

// NeedOf takes one choice or more.
func NeedOf(choices ...RoomChoice) RoomNeed {
	return RoomNeed{choices[0], append([]RoomChoice(nil), choices[1:]...)}
}

// SetLengths gives it lessons of some lengths in each of its weeks.
func (c *Course) SetLengths(lengths []int) {
	c.Periods, c.Doubles, c.Blocks = Sum(lengths), 0, nil
	for _, length := range lengths {
		if length == 2 {
			c.Doubles++
		} else if length > 2 {
			c.Blocks = append(c.Blocks, length)
		}
	}
}
