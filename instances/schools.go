package instances

// school is a curriculum and a way of staffing it, from which an instance follows.
type school struct {
	name, description string
	periods           int // a day, Monday to Friday
	years, forms      int // classes are houses × years × forms
	houses            int // copies of all classes and rooms, which share the teachers and the rooms
	subjects          []subject
	fullLoad          int            // the most periods that a teacher gives
	rooms             map[string]int // how many there are of each kind; nil leaves rooms out
	chooseTeachers    bool           // teachers are assigned, not preassigned
}

// subject is what every class takes.
type subject struct {
	name    string
	periods int
	doubles int    // the double lessons that are wanted
	room    string // its kind of room, if not a classroom
	color   string
	setted  bool // the classes of a year have it at the same time
}

const classroom = "Classroom"

var schools = []school{
	{
		name:        "village",
		description: "6 classes with full weeks, double lessons and part-time teachers",
		periods:     6, years: 3, forms: 2, fullLoad: 20,
		subjects: []subject{
			{name: "Maths", periods: 5, doubles: 1, color: "#8ab6f9"},
			{name: "English", periods: 5, doubles: 1, color: "#f9b48a"},
			{name: "Science", periods: 4, doubles: 2, color: "#9be0a8"},
			{name: "French", periods: 4, color: "#d3a9f5"},
			{name: "History", periods: 3, doubles: 1, color: "#e8d28b"},
			{name: "Geography", periods: 3, doubles: 1, color: "#8fdde0"},
			{name: "Art", periods: 2, doubles: 1, color: "#f5a3c7"},
			{name: "Music", periods: 2, color: "#c4c9a0"},
			{name: "Sport", periods: 2, doubles: 1, color: "#f79d9d"},
		},
	},
	{
		name:        "college",
		description: "12 classes; rooms to assign, and teachers to assign under workloads",
		periods:     7, years: 4, forms: 3, fullLoad: 24, chooseTeachers: true,
		rooms:    map[string]int{classroom: 10, "Lab": 2, "Studio": 2, "Gym": 2},
		subjects: secondaryCurriculum,
	},
	{
		name:        "town",
		description: "24 classes, maths and French in sets across each year, and scarce labs and gyms",
		periods:     7, years: 6, forms: 4, fullLoad: 22,
		rooms:    map[string]int{classroom: 19, "Lab": 4, "Studio": 4, "Gym": 3},
		subjects: secondaryCurriculum,
	},
}

var secondaryCurriculum = []subject{
	{name: "Maths", periods: 5, color: "#8ab6f9", setted: true},
	{name: "English", periods: 5, doubles: 1, color: "#f9b48a"},
	{name: "Science", periods: 4, doubles: 2, room: "Lab", color: "#9be0a8"},
	{name: "French", periods: 3, color: "#d3a9f5", setted: true},
	{name: "History", periods: 3, color: "#e8d28b"},
	{name: "Geography", periods: 3, color: "#8fdde0"},
	{name: "Computing", periods: 2, color: "#b5bdc9"},
	{name: "Art", periods: 2, doubles: 1, room: "Studio", color: "#f5a3c7"},
	{name: "Music", periods: 2, room: "Studio", color: "#c4c9a0"},
	{name: "Sport", periods: 3, doubles: 1, room: "Gym", color: "#f79d9d"},
}
