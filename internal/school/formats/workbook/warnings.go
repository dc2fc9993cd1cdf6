package workbook

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// spelling is a name without its accents and punctuation.
type spelling struct {
	words   []string
	joined  string
	letters string // sorted, so that their order does not count
	marks   string // its numbers and initials, which tell people apart on purpose
}

func spellingOf(name string) (s spelling) {
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsMark(r):
			return -1
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return r
		}
		return ' '
	}, norm.NFKD.String(fold(name)))
	s.words = strings.Fields(plain)
	s.joined = strings.Join(s.words, "")
	s.letters = string(slices.Sorted(slices.Values([]rune(s.joined))))
	for _, word := range s.words {
		if len([]rune(word)) <= 2 || strings.ContainsFunc(word, unicode.IsDigit) {
			s.marks += word + " "
		}
	}
	return s
}

func (a spelling) resembles(b spelling) bool {
	const leastLetters = 5 // shorter names are mostly codes
	switch {
	case a.joined == b.joined:
		return true
	case a.marks != b.marks || len(a.letters) < leastLetters || max(len(a.letters)-len(b.letters), len(b.letters)-len(a.letters)) > 2:
		return false
	}
	return a.letters == b.letters || levenshtein.ComputeDistance(a.joined, b.joined) == 1
}

// isRespelt reports whether two names differ only in spaces, punctuation and accents. 1.11 and 11.1 differ in more.
func (a spelling) isRespelt(b spelling) bool {
	numbers := func(s spelling) []string { return digits.FindAllString(strings.Join(s.words, " "), -1) }
	return a.joined != "" && a.joined == b.joined && slices.Equal(numbers(a), numbers(b))
}

var plurals = map[string]string{"class": "classes", "teacher": "teachers", "room": "rooms", "subject": "subjects", "group": "groups", "division": "divisions", "site": "sites"}

func (r *reader) warnOfSpellings() {
	for _, kind := range document.ResourceKinds {
		alike := spelling.isRespelt
		if kind == document.TeacherKind {
			alike = spelling.resembles
		}
		resources := r.data.Resources(kind)
		r.warnOfTwins(string(kind), namesOf(resources, personLabel), func(i int) cell { return r.firstUse[string(resources[i].ID)] }, alike)
		byWords := map[string]string{}
		for _, resource := range resources {
			byWords[strings.Join(spellingOf(resource.Name).words, " ")] = resource.Name
		}
		for _, resource := range resources {
			r.warnOfJoined(kind, resource, byWords)
		}
	}
	r.warnOfGroups()
	r.warnOfSites()
	subjects := r.data.Subjects
	r.warnOfTwins("subject", namesOf(subjects, subjectLabel), func(i int) cell { return r.firstUse[string(subjects[i].ID)] }, spelling.resembles)
}

func subjectLabel(s document.Subject) (document.SubjectID, string) { return s.ID, s.Name }

func personLabel(p document.Person) (document.ResourceID, string) { return p.ID, p.Name }

func (r *reader) warnOfTwins(kind string, names []string, firstUse func(position int) cell, alike func(a, b spelling) bool) {
	var spellings []spelling
	for i, name := range names {
		spelt := spellingOf(name)
		if at := slices.IndexFunc(spellings, func(other spelling) bool { return alike(spelt, other) }); at >= 0 {
			firstUse(i).warn("%.100q and %.100q, in %s, count as two %s; if they are one, spell them alike", name, names[at], firstUse(at).place(), plurals[kind])
		}
		spellings = append(spellings, spelt)
	}
}

// warnOfJoined is for a name that looks like several, which are not all known. A surname with a comma after it, or a class 7/1, does not.
func (r *reader) warnOfJoined(kind document.ResourceKind, resource document.Person, byWords map[string]string) {
	at := r.firstUse[string(resource.ID)]
	typed := resource.Name
	for _, item := range r.names.items(at.withLines()) {
		if name, isQuoted := r.names.unquoted(item); name == resource.Name && isQuoted {
			return
		} else if name == resource.Name {
			typed = item
		}
	}
	parts := splitAt(anyJoiner, typed)
	if kind == document.RoomKind && r.data.RoomsAreListed {
		return
	}
	if len(parts) < 2 && !choiceWord.MatchString(typed) {
		warnOfContained(kind, resource.Name, at, byWords)
		return
	}
	hasKnownPart := slices.ContainsFunc(parts, func(part string) bool { return r.names.ids[kind][fold(part)] != "" })
	isSurnameFirst := kind == document.TeacherKind && (at.title != "Teacher choice" || strings.Contains(at.text, ";")) && len(parts) == 2 && strings.Contains(typed, ",") && len(strings.Fields(typed)) <= 3
	isNumbered := kind != document.TeacherKind && numberedName.MatchString(typed)
	if hasKnownPart || !isSurnameFirst && !isNumbered {
		at.warn("%.100q counts as one %s; put ; between several, or put one name in quotes", resource.Name, kind)
	}
}

var severalLetters = regexp.MustCompile(`^(\d+) ?(\pL{2,})$`)

// warnOfContained is for a name that has others within it, as 7A 7B, 7AB and Mr Ash have.
func warnOfContained(kind document.ResourceKind, name string, at cell, byWords map[string]string) {
	const mostWords = 12
	own := spellingOf(name).words
	if match := severalLetters.FindStringSubmatch(strings.Join(own, " ")); match != nil {
		own = nil
		for _, letter := range match[2] {
			own = append(own, match[1]+string(letter))
		}
	}
	var contained []string
	for first := range min(len(own), mostWords) {
		for end := first + 1; end <= min(len(own), mostWords); end++ {
			if other := byWords[strings.Join(own[first:end], " ")]; other != "" && end-first < len(own) {
				contained = collect.AppendNew(contained, other)
			}
		}
	}
	switch {
	case strings.EqualFold(name, kind.Everyone()) || strings.EqualFold(name, "all"):
		at.warn("%.100q counts as one %s; list them, with ; between", name, kind)
	case len(contained) > 1:
		at.warn("%.100q counts as one %s, beside %.200s; put ; between several, or put one name in quotes", name, kind, words.Series(contained))
	case len(contained) == 1 && kind == document.TeacherKind && !strings.ContainsFunc(name, unicode.IsDigit):
		at.warn("%.100q and %.100q count as two teachers; if they are one, spell them alike", name, contained[0])
	}
}

var numberedName = regexp.MustCompile(`^[^/,+&\n]*[\dIVX] ?/ ?(\d+|\pL)$`)

// warnOfRepeatedRows is for a row that was pasted twice. Where many are, the list has a row for each lesson.
func (r *reader) warnOfRepeatedRows() {
	const leastRowsForEach = 5
	first := map[string]cell{}
	var repeats [][2]cell
	for i, line := range r.lessons {
		var texts []string
		for _, column := range lessonsSheet.columns {
			texts = append(texts, fold(line.text(column)))
		}
		key, at := fmt.Sprintf("%q %q", texts, line.origin.Notes), line.cell("Periods")
		if earlier, isRepeat := first[key]; !isRepeat {
			first[key] = at
		} else if !r.data.Courses[i].IsSet() && line.text("Together") == "" {
			repeats = append(repeats, [2]cell{at, earlier})
		}
	}
	if r.isFET || leastRowsForEach*len(repeats) > len(r.lessons) {
		return
	}
	for _, pair := range repeats {
		pair[0].warn("the row is just the same as row %d, and the course has the periods of both; if it was pasted twice, remove one", pair[1].row)
	}
}

// warnOfLoads says what counting alone shows cannot fit.
func (r *reader) warnOfLoads(school *document.School) {
	for _, overload := range compile.Overloads(school) {
		at := r.firstUse[string(overload.Resource)]
		if course := slices.IndexFunc(r.data.Courses, func(c document.Course) bool { return c.ID == overload.Course }); course >= 0 {
			at = r.lessons[course].cell("Periods")
		}
		at.warn("the lessons cannot fit: %s", overload.Sentence)
	}
}

// warnOfSmallRooms is for the sizes of classes, which give way to what a course names.
func (r *reader) warnOfSmallRooms() {
	names := document.NewIndex(r.data)
	for i := range r.data.Courses {
		c := &r.data.Courses[i]
		for _, need := range c.Rooms {
			for _, id := range names.RoomsOf(c, need.Choices()...) {
				switch room := names.Room[id]; {
				case room.Holds(names.PupilsOf(c)):
				case c.IsSet():
					r.lessons[i].cell("Room").warn("%.100s holds %d pupils, and the set has %d places", room.Name, *room.Capacity, c.Places)
				default:
					r.lessons[i].cell("Room").warn("%.100s holds %d pupils, and by the size of its class the course has %d", room.Name, *room.Capacity, names.PupilsOf(c))
				}
			}
		}
	}
}

func (r *reader) warnOfSites() {
	var sites []string
	for _, room := range r.data.Rooms {
		if room.Site != "" && !slices.ContainsFunc(sites, func(site string) bool { return fold(site) == fold(room.Site) }) {
			sites = append(sites, room.Site)
		}
	}
	r.warnOfTwins("site", sites, func(i int) cell { return r.firstUse["site "+fold(sites[i])] }, spelling.resembles)
	if at := slices.IndexFunc(r.data.Rooms, func(room document.Room) bool { return room.Site == "" }); at >= 0 && sites != nil {
		r.firstUse[string(r.data.Rooms[at].ID)].warn("%.100q has no site, so nobody needs time to get there or away; give every room its site", r.data.Rooms[at].Name)
	}
}

// warnOfWishes is for those that do less than they say.
func (r *reader) warnOfWishes(school *document.School) {
	if len(school.Wishes) == 0 {
		return
	}
	for _, doubt := range compile.Doubts(school) {
		r.firstUse[string(doubt.Wish)].warn("%s", doubt.Sentence)
	}
}
