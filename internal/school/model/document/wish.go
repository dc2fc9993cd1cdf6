package document

import "slices"

// Wish is something that a school wants, or insists on.
type Wish struct {
	ID         WishID     `json:"id"`
	Kind       WishKind   `json:"kind"`
	Importance Importance `json:"importance" jsonschema:"The soft cost of each violation: 0 is off, and -1 is must"`
	Who        Who        `json:"who,omitzero"`
	Spelling   string     `json:"spelling,omitempty" jsonschema:"Who it is about as it was typed, which the Ids of an archive keep"`
	When       When       `json:"when,omitzero"`
	Course     CourseID   `json:"course,omitempty"`
	Number     int        `json:"number,omitempty"`
	Origin
}

// Importance is the soft cost of each violation, or Must.
type Importance int

// The importances that have names.
const (
	Must   Importance = -1
	Off    Importance = 0
	Low    Importance = 1
	Medium Importance = 5
	High   Importance = 25
)

// Who is some classes, teachers and rooms.
type Who struct {
	All   []ResourceKind `json:"all,omitempty" jsonschema:"Everyone of these kinds, also those who come later"`
	Named []ResourceID   `json:"named,omitempty"`
}

// ResourceKind tells classes, teachers and rooms apart.
type ResourceKind string

// The kinds of resource.
const (
	ClassKind   ResourceKind = "class"
	TeacherKind ResourceKind = "teacher"
	RoomKind    ResourceKind = "room"
)

// ResourceKinds are in the order in which they are shown.
var ResourceKinds = []ResourceKind{ClassKind, TeacherKind, RoomKind}

// Everyone is how a school names all of a kind.
func (k ResourceKind) Everyone() string {
	return map[ResourceKind]string{ClassKind: "All classes", TeacherKind: "All teachers", RoomKind: "All rooms"}[k]
}

// WishKind says what a wish asks, in a workbook's words.
type WishKind string

// The kinds of wish.
const (
	Unavailable WishKind = "Unavailable" // Who is free When
	Fixed       WishKind = "Fixed"       // a lesson of Course starts at each time of When

	MostPerDay  WishKind = "Most per day"
	LeastPerDay WishKind = "Least per day"
	MostPerWeek WishKind = "Most per week"
	MostDays    WishKind = "Most days"
	MostGaps    WishKind = "Most gaps"

	NoClassGaps    WishKind = "No gaps for classes"
	Spread         WishKind = "Subjects spread over the week"
	EarlyStarts    WishKind = "Classes start with the first period"
	EvenDays       WishKind = "Even days for classes"
	FewTeacherGaps WishKind = "Few gaps for teachers"
)

// Limits are the kinds that hold Who to a Number.
var Limits = []WishKind{MostPerDay, LeastPerDay, MostPerWeek, MostDays, MostGaps}

// GeneralWishes are those that every school has, with their usual importance.
var GeneralWishes = []Wish{
	{Kind: NoClassGaps, Importance: High},
	{Kind: Spread, Importance: Medium},
	{Kind: EarlyStarts, Importance: Medium},
	{Kind: EvenDays, Importance: Low},
	{Kind: FewTeacherGaps, Importance: Low},
}

// WishKinds lists them all.
func WishKinds() []WishKind {
	kinds := append([]WishKind{Unavailable, Fixed}, Limits...)
	for _, wish := range GeneralWishes {
		kinds = append(kinds, wish.Kind)
	}
	return kinds
}

// WishesInForce returns the school's wishes, and the general ones that it does not list.
// Of a general wish that is listed twice, the last counts.
func (d *Data) WishesInForce() []Wish {
	general := slices.Clone(GeneralWishes)
	var wishes []Wish
	for _, wish := range d.Wishes {
		if at := slices.IndexFunc(general, func(usual Wish) bool { return usual.Kind == wish.Kind }); at >= 0 {
			general[at] = wish
		} else {
			wishes = append(wishes, wish)
		}
	}
	return append(wishes, general...)
}
