// Package view says in a school's words what the times, resources and events of an instance are.
// Grids, exports, the page and the matching of editions all read it, and each source of schools fills it in.
package view

import (
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// School has an entry for each time, time group, resource and event of an instance, at the same index.
type School struct {
	Name string
	Days []Day
	Rows []string // the headings of a grid's
	// NamesInCells is set if the headings of a day and a row do not say all of a time.
	NamesInCells bool
	Times        []Time
	TimeGroups   []TimeGroup
	Resources    []Resource
	Sets         []Set
	Courses      []Course
	Sections     []Section
	Choosers     []Chooser
	// HasActivities is set if each lesson is a course of its own, as in a FET file.
	HasActivities bool
	// EventGroups is filled in only by a school in Bellsat's own terms.
	EventGroups []EventGroup
	// Origins has, by a constraint's Id, the wish that it comes from. Only a school in Bellsat's own terms has any.
	Origins map[string]Origin
}

// DayIndex indexes School.Days.
type DayIndex int

// Day is one day of one week.
type Day struct {
	Week, Name string // as in A and Monday; a cycle of one week has no name for it
	Title      string // tells it from all others, as in Week A Monday
	Heading    string // of its column
	Weekday    document.Weekday
	Opening    string            // a break before its first period, with any clock times
	Times      []xhstt.TimeIndex // in rising rows, some of which it may lack
}

// Time is one period of one day.
type Time struct {
	ID            document.Time
	Title         string // tells it from all others, as in Mon 3
	Period        string // its name within the day
	Day           DayIndex
	Row           int
	Number        int // from 1 in its day, without breaks
	Start, End    document.Clock
	IsBeforeBreak bool   // as far as the source says
	Break         string // that follows it, if that has a name
	BreakStart    document.Clock
	BreakEnd      document.Clock
	IsBreak       bool // itself, as an hour of a FET file may be
}

// TimeGroup is some times that a constraint is about.
type TimeGroup struct {
	Title string
	IsDay bool // or what is left of one
}

// PupilKind is that of a single pupil, whom an archive may have beside classes.
const PupilKind document.ResourceKind = "pupil"

// Resource is a class, a teacher or a room, or in an archive anything else.
type Resource struct {
	ID    document.ResourceID
	Name  string
	Short string                // if it has such a name
	Kind  document.ResourceKind // empty if it is none that is known
	// IsCopy marks a further place in a room that holds several lessons at once. It follows that room, and has its name.
	IsCopy bool
	// IsMarker marks one that an archive has only so that a constraint can be about some lessons.
	IsMarker bool
	Tier     Tier // of pupils in a FET file
	Capacity *int // of a room, if it is known
}

// Tier is one of the three sizes that FET has for sets of pupils.
type Tier string

// The tiers.
const (
	YearTier     Tier = "Year"
	GroupTier    Tier = "Group"
	SubgroupTier Tier = "Subgroup"
)

// Set is a year or a group that is no resource, but is made of some.
type Set struct {
	ID      document.ResourceID
	Name    string
	Tier    Tier
	Members []xhstt.ResourceIndex
}

// MarkerType is the Id of their type.
const MarkerType = "Marker"

// IsShown reports whether it has a grid of its own.
func (r Resource) IsShown() bool { return !r.IsCopy && !r.IsMarker }

// Original returns the room that a resource is a copy of, and otherwise the resource.
func (s *School) Original(r xhstt.ResourceIndex) xhstt.ResourceIndex {
	for s.Resources[r].IsCopy {
		r--
	}
	return r
}

// EventGroup is some lessons that a constraint is about.
type EventGroup struct {
	Title string
	Owner xhstt.ResourceIndex // whose lessons they are, or NoResource
}

// Course is the lessons of one course in one week, or its extra lessons, whose week is document.AnyWeek.
type Course struct {
	ID          document.CourseID
	WeekID      document.WeekID
	Week        string // its name, if the course is tied to one of several
	Title       string
	TitleInGrid string // without its week, if the source can tell
	Subject     string
	Short       string // the subject's short name, if it has one
	Colour      Colour
	Cell        string // of the workbook that it was read from

	// Classes are those that attend, also where a frame books them.
	Classes []xhstt.ResourceIndex
	// ClassNames and Groups say who those are. A source may know of classes that have no resource of their own.
	ClassNames, Groups []string
	// Parts has those groups, in a school in Bellsat's own terms.
	Parts []Part

	// Lengths are those of its lessons, the longest first. If IsCutFreely, others are allowed too.
	Lengths     []int
	IsCutFreely bool
	Choices     []Choice // by role

	// Together lists events that must run at the same times as far as they last, and Beside all that should. Each list has this one too.
	Together, Beside [][]xhstt.EventIndex
	// Frames is set if this is no course, but books the classes that those courses share.
	Frames []xhstt.EventIndex
}

// Part is a group of a class.
type Part struct {
	Class           xhstt.ResourceIndex
	Division, Group string
}

// SplitsWith reports whether two courses have different groups of one division of a class, and so may run at once in it.
func (c *Course) SplitsWith(other *Course, class xhstt.ResourceIndex) bool {
	splits := false
	for _, a := range c.Parts {
		for _, b := range other.Parts {
			if a.Class == class && b.Class == class {
				if splits = a.Division == b.Division && a.Group != b.Group; !splits {
					return false
				}
			}
		}
	}
	return splits
}

// Choice is who may fill an open role.
type Choice struct {
	Among     []xhstt.ResourceIndex
	ForCourse bool // it is made once, for all the course's lessons
}

// Origin is what a constraint was made from.
type Origin struct {
	Wish document.WishID   // empty for what every timetable needs, and for a general wish that the school does not list
	Kind document.WishKind // empty for what every timetable needs
	Cell string
}

// IsFrame reports whether it only books the classes of other courses.
func (c *Course) IsFrame() bool { return c.Frames != nil }

// DayOf returns a time's.
func (s *School) DayOf(t xhstt.TimeIndex) *Day { return &s.Days[s.Times[t].Day] }

// FitsInDay reports whether a lesson ends on the day on which it starts.
func (s *School) FitsInDay(start xhstt.TimeIndex, length int) bool {
	last := int(start) + length - 1
	return last < len(s.Times) && s.Times[start].Day == s.Times[last].Day
}

// IsOneRun reports whether it crosses no break either.
func (s *School) IsOneRun(start xhstt.TimeIndex, length int) bool {
	return s.FitsInDay(start, length) && !slices.ContainsFunc(s.Times[start:int(start)+length-1], func(t Time) bool { return t.IsBeforeBreak })
}

// Names returns those of some resources.
func (s *School) Names(resources []xhstt.ResourceIndex) []string {
	var names []string
	for _, r := range resources {
		names = append(names, s.Resources[r].Name)
	}
	return names
}

// InOrder returns resources as an index lists them: by name, with 9A before 10A.
func (s *School) InOrder(resources []xhstt.ResourceIndex) []xhstt.ResourceIndex {
	return ByName(resources, func(r xhstt.ResourceIndex) string { return s.Resources[r].Name })
}

// ByName returns some things in that order.
func ByName[Thing any](things []Thing, name func(Thing) string) []Thing {
	order := collate.New(language.Und, collate.Numeric)
	return slices.SortedStableFunc(slices.Values(things), func(a, b Thing) int { return order.CompareString(name(a), name(b)) })
}
