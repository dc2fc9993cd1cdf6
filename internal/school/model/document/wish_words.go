package document

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
)

const (
	anyone     = "{who|every class and teacher}"
	ofSubjects = "[ of {subjects|any subject}]"
	forClasses = "[ for {who|every class}]"
	onDays     = "[ on {days|any day}]"
	counting   = "[, on {days|any day}][ in {periods|any period}]"
	courses    = "{subjects|every subject}" + forClasses
)

// sentences has each kind's. A blank is {name|what stands there while it is empty}, but after the number comes what
// that counts. Plain text leaves out a clause in [brackets] whose blank is empty.
var sentences = map[WishKind]string{
	Fixed:          "Start a lesson of {course|a course} on {days|every day} in {periods|some period}",
	Unavailable:    "Keep {who|someone} free on {days|all days}[ in {periods|every period}]",
	MostPerDay:     "Give " + anyone + " at most {number|period} a day" + ofSubjects + counting,
	LeastPerDay:    "Give " + anyone + " at least {number|period} on a working day" + ofSubjects + counting,
	MostPerWeek:    "Give " + anyone + " at most {number|period} a week" + ofSubjects + counting,
	LeastPerWeek:   "Give " + anyone + " at least {number|period} a week" + ofSubjects + counting,
	MostDays:       "Let " + anyone + " come in on at most {number|day} a week[ for {subjects|any subject}][, counting {days|every day}][ and {periods|every period}]",
	MostGaps:       "Give " + anyone + " at most {number|gap} a week[, counting {days|every day}]",
	NoClassGaps:    "Leave no gaps in the days of {who|every class}" + onDays,
	Spread:         "Spread the lessons of " + courses + " over the week",
	EarlyStarts:    "Start the days of {who|every class} with the first period",
	EvenDays:       "Make the days of {who|every class} about equally long",
	FewTeacherGaps: "Leave few gaps in the days of {who|every teacher}" + onDays,
	DaysApart:      "Keep the lessons of " + courses + " at least {number|day} apart",
	SameEachWeek:   "Keep the days off of {who|every part-timer} and the periods of {subjects|every subject} the same each week",
	SameRoom:       "Keep each course of " + courses + " in one room",
	PreferredRoom:  "Give " + courses + " the room that it prefers",
	Travel:         "Leave " + anyone + " time to travel between sites",
	NotAt:          "Put no lesson" + ofSubjects + "[ for {who|anyone}]" + onDays + "[ in {periods|any period}]",
	OnlyAt:         "Put lessons" + ofSubjects + "[ for {who|anyone}] only" + onDays + "[ in {periods|any period}]",
	Lunch:          "Give " + anyone + " {number|period} for lunch within {periods|some periods}[ on {days|every day}]",
	MostInARow:     "Give " + anyone + " at most {number|period} in a row" + ofSubjects + counting,
	NotRightAfter:  "Do not put {subjects|any subject} right after {others|another subject}" + forClasses + counting,
	NotSameDay:     "Do not put {subjects|a subject} on the same day as {others|another subject}" + forClasses + "[, on {days|any day}]",
	FreeHalfDays:   "Keep " + anyone + " free in {periods|every period} on {number|day} a week[, among {days|all days}]",
	FewRoomChanges: "Let " + anyone + " stay in one room between lessons" + counting,
	FreeForCover:   "Keep {number|} of {who|the teachers} free for cover in {periods|every period}[ on {days|every day}]",
	FairGaps:       "Share the gaps fairly among {who|the teachers}[, counting {days|every day}]",
	ChoicesMet:     "Meet the choices[ of {subjects|any subject}] for {who|every pupil}",
	EvenSets:       "Let the sets of {subjects|each subject} differ by at most {number|pupil}",
}

// Phrase is a part of a wish's sentence: some words, and perhaps a blank with what stands in it.
type Phrase struct {
	Words      string `json:"words"`
	Blank      string `json:"blank,omitempty"` // who, subjects, others, course, days, periods or number
	Filling    string `json:"filling,omitempty"`
	IsEmpty    bool   `json:"isEmpty,omitempty"`
	IsOptional bool   `json:"isOptional,omitempty"` // it says nothing while it is empty
}

var phrase = regexp.MustCompile(`(\[)([^{]*)\{(\w+)\|([^}]*)\}\]|\{(\w+)\|([^}]*)\}|[^\[{]+`)

// Phrases returns a wish's sentence in parts. Its Ids must be the school's.
func (x *Index) Phrases(w *Wish) (phrases []Phrase) {
	for _, match := range phrase.FindAllStringSubmatch(sentences[w.Kind], -1) {
		p := Phrase{Words: match[2], Blank: match[3] + match[5], IsOptional: match[1] != ""}
		if p.Blank == "" {
			phrases = append(phrases, Phrase{Words: match[0]})
			continue
		}
		otherwise := match[4] + match[6]
		p.Filling = x.filling(w, p.Blank, otherwise)
		p.IsEmpty = p.Filling == ""
		p.Filling = cmp.Or(p.Filling, otherwise)
		phrases = append(phrases, p)
	}
	return phrases
}

// Sentence says a wish without its importance.
func (x *Index) Sentence(w *Wish) (sentence string) {
	for _, p := range x.Phrases(w) {
		if !p.IsOptional || !p.IsEmpty {
			sentence += p.Words + p.Filling
		}
	}
	return sentence
}

func (x *Index) filling(w *Wish, blank, otherwise string) string {
	switch blank {
	case "who":
		var names []string
		for _, kind := range w.Who.All {
			names = append(names, "every "+string(kind))
		}
		return words.Series(append(names, Names(x, w.Who.Named)...))
	case "subjects", "course":
		if w.Course != "" {
			return x.Title(x.Course[w.Course])
		}
		return words.Series(Names(x, w.Subjects))
	case "others":
		return words.Series(Names(x, w.Others))
	case "days":
		if weeks := numbered("week", Names(x, w.When.Weeks)); weeks != "" {
			return cmp.Or(words.Series(Names(x, w.When.Days)), otherwise) + " of " + weeks
		}
		return words.Series(Names(x, w.When.Days))
	case "periods":
		return numbered("period", Names(x, w.When.Periods))
	}
	number := max(w.Number, w.Kind.Form().LeastNumber)
	if w.Kind == DaysApart && number == 0 {
		number = UsualDaysApart
	}
	if otherwise == "" {
		return strconv.Itoa(number)
	}
	return words.Plural(number, otherwise)
}

// Lack says what has yet to be filled in, or is wrong with the number. It is empty if nothing is.
func (w *Wish) Lack() string {
	form := w.Kind.Form()
	part, _ := form.Misfit(w.Parts()|form.Needs&NumberPart, w.Number)
	switch {
	case w.Kind == Fixed && (w.Course == "" || len(w.When.Periods) == 0):
		return "choose the course and its period"
	case w.Kind == Lunch && w.Number > len(w.When.Periods) && part == 0:
		return "lunch cannot take more periods than are chosen"
	case part == PeriodsPart && form.Needs&part == 0:
		return "choose days or periods"
	}
	return map[Part]string{
		WhoPart: "choose whom it is about", SubjectPart: "choose a subject", OtherPart: "choose the other subject",
		PeriodsPart: "choose the periods", NumberPart: "give a number from 1",
	}[part]
}

// FixedFault says why no timetable can start a course's lessons at the times that a wish fixes. It is empty for any other wish.
func (x *Index) FixedFault(w *Wish) string {
	c := x.Course[w.Course]
	if w.Kind != Fixed || c == nil {
		return ""
	}
	starts := map[WeekID]int{}
	for _, slot := range x.Cycle.Slots() {
		if w.When.Has(slot.Time) && Includes(c.Weeks, slot.Week) {
			starts[slot.Week]++
		}
		if starts[slot.Week] > len(c.Lengths())+len(c.Extra) {
			return "this fixes more lessons than " + x.Title(c) + " has; for a double lesson, give only its first period"
		}
	}
	if len(starts) == 0 {
		return x.Title(c) + " cannot run then, since that day or week has no such period"
	}
	return ""
}

// UsualDaysApart holds where the wish has no number.
const UsualDaysApart = 2

// numbered puts a noun before some names, unless they have it.
func numbered(noun string, names []string) string {
	switch {
	case names == nil || strings.HasPrefix(Fold(names[0]), noun):
		return words.Series(names)
	case len(names) > 1:
		noun += "s"
	}
	return noun + " " + words.Series(names)
}

// String is as a workbook has it.
func (i Importance) String() string {
	return cmp.Or(map[Importance]string{Must: "must", Off: "off", Low: "low", Medium: "medium", High: "high"}[i], strconv.Itoa(int(i)))
}
