package document

// Wish is something that a school wants, or insists on.
type Wish struct {
	ID         WishID      `json:"id"`
	Kind       WishKind    `json:"kind"`
	Importance Importance  `json:"importance" jsonschema:"The soft cost of each violation: 0 is off, and -1 is must"`
	Who        Who         `json:"who,omitzero"`
	Spelling   string      `json:"spelling,omitempty" jsonschema:"Who it is about as it was typed, which the Ids of an archive keep"`
	Subjects   []SubjectID `json:"subjects,omitempty" jsonschema:"By default all"`
	Others     []SubjectID `json:"others,omitempty" jsonschema:"The subjects that those are set against"`
	When       When        `json:"when,omitzero"`
	Course     CourseID    `json:"course,omitempty" jsonschema:"Just this one, of those that it would be about"`
	Number     int         `json:"number,omitempty"`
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

// Who is some classes, teachers, rooms and pupils.
type Who struct {
	All   []ResourceKind `json:"all,omitempty" jsonschema:"Everyone of these kinds, also those who come later"`
	Named []ResourceID   `json:"named,omitempty"`
}

// IsEmpty reports whether it names nobody.
func (w Who) IsEmpty() bool { return len(w.All)+len(w.Named) == 0 }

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
