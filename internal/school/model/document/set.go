package document

import (
	"strconv"
	"strings"
)

// Set is the lessons that some pupils who chose a subject have together: one course, or several with one name.
type Set struct {
	Title   string // tells it from all others, as in Maths 2
	Mark    string // tells it from the others of its subject: its name or its number, or nothing if it is alone
	Subject SubjectID
	Places  int // the fewest that any of its courses has
	Courses []*Course
}

// ID is that of its first course.
func (s *Set) ID() CourseID { return s.Courses[0].ID }

// IsSet reports whether it is for pupils who choose its subject.
func (c *Course) IsSet() bool { return c.Places > 0 }

// SharesSetWith reports whether two courses are for the same pupils by the name of their set.
func (c *Course) SharesSetWith(other *Course) bool {
	return c.Set != "" && c.Subject == other.Subject && Fold(c.Set) == Fold(other.Set)
}

// indexSets leaves out the courses that have no periods.
func (x *Index) indexSets() {
	type key struct {
		subject SubjectID
		name    string
	}
	named := map[key]*Set{}
	for i := range x.Courses {
		c := &x.Courses[i]
		if !c.IsSet() || !c.IsTaught() {
			continue
		}
		own := key{c.Subject, Fold(c.Set)}
		set := named[own]
		if set == nil {
			set = &Set{Mark: c.Set, Subject: c.Subject, Places: c.Places}
			x.Sets, x.SetsOf[c.Subject] = append(x.Sets, set), append(x.SetsOf[c.Subject], set)
		}
		if c.Set != "" {
			named[own] = set
		}
		set.Courses, set.Places = append(set.Courses, c), min(set.Places, c.Places)
		x.SetOf[c.ID] = set
	}
	x.titleSets()
}

// titleSets numbers those that need it last, so that they leave the others their titles.
func (x *Index) titleSets() {
	taken := map[string]bool{}
	give := func(set *Set, title string) {
		set.Title = title
		for n := 2; taken[Fold(set.Title)]; n++ {
			set.Title = title + " (" + strconv.Itoa(n) + ")"
		}
		taken[Fold(set.Title)] = true
	}
	for _, set := range x.Sets {
		if set.Mark != "" || len(x.SetsOf[set.Subject]) == 1 {
			give(set, setTitle(Name(x, set.Subject), set.Mark))
		}
	}
	numbers := map[SubjectID]int{}
	for _, set := range x.Sets {
		for set.Title == "" {
			numbers[set.Subject]++
			set.Mark = strconv.Itoa(numbers[set.Subject])
			if title := Name(x, set.Subject) + " " + set.Mark; !taken[Fold(title)] {
				give(set, title)
			}
		}
	}
}

// setTitle puts the subject before a set's name, unless that has it.
func setTitle(subject, name string) string {
	if strings.HasPrefix(Fold(name), Fold(subject)) {
		return name
	}
	return strings.TrimSpace(subject + " " + name)
}

// NamesWith returns, in quotes, the names that have all the words of a shorter one, as Y12 Physics has those of Physics.
func NamesWith(short string, names []string) (found []string) {
	for _, name := range names {
		if strings.Contains(" "+Fold(name)+" ", " "+Fold(short)+" ") {
			found = append(found, strconv.Quote(name))
		}
	}
	return found
}
