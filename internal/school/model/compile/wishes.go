package compile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// wishCompilers has an entry for each kind of wish.
var wishCompilers = map[document.WishKind]func(*compiler, *document.Wish){
	document.Fixed:          (*compiler).addFixed,
	document.Unavailable:    (*compiler).addUnavailable,
	document.MostPerDay:     (*compiler).addLimit,
	document.LeastPerDay:    (*compiler).addLimit,
	document.MostPerWeek:    (*compiler).addLimit,
	document.LeastPerWeek:   (*compiler).addLimit,
	document.MostDays:       (*compiler).addLimit,
	document.MostGaps:       (*compiler).addMostGaps,
	document.NoClassGaps:    noGaps(classType),
	document.Spread:         (*compiler).addSpread,
	document.EarlyStarts:    (*compiler).addEarlyStarts,
	document.EvenDays:       (*compiler).addEvenDays,
	document.FewTeacherGaps: noGaps(teacherType),
	document.DaysApart:      (*compiler).addDaysApart,
	document.SameEachWeek:   (*compiler).addSameEachWeek,
	document.SameRoom:       (*compiler).addSameRoom,
	document.PreferredRoom:  (*compiler).addPreferredRoom,
	document.Travel:         (*compiler).addTravel,
	document.NotAt:          (*compiler).addTimeWish,
	document.OnlyAt:         (*compiler).addTimeWish,
	document.Lunch:          (*compiler).addLunch,
	document.MostInARow:     (*compiler).addMostInARow,
	document.NotRightAfter:  (*compiler).addNotRightAfter,
	document.NotSameDay:     (*compiler).addNotSameDay,
	document.FreeHalfDays:   (*compiler).addFreeHalfDays,
	document.FewRoomChanges: (*compiler).addFewRoomChanges,
	document.FreeForCover:   (*compiler).addFreeForCover,
	document.ChoicesMet:     (*compiler).claimChoices,
	document.EvenSets:       (*compiler).addEvenSets,
	document.FairGaps:       (*compiler).addFairGaps,
}

// Doubt is why a wish does less than it says.
type Doubt struct {
	Wish     document.WishID
	Sentence string
}

// Doubts lists them for a school that could be compiled.
func Doubts(school *document.School) []Doubt {
	k := newCompiler(school, nil)
	k.compile()
	return k.doubts
}

func (k *compiler) doubt(wish *document.Wish, format string, args ...any) {
	if wish.ID != "" && !slices.ContainsFunc(k.doubts, func(d Doubt) bool { return d.Wish == wish.ID }) {
		k.doubts = append(k.doubts, Doubt{wish.ID, fmt.Sprintf(format, args...)})
	}
}

func (k *compiler) addWishes() {
	for _, wish := range k.WishesInForce() {
		if k.purpose == forFirstMaps && wish.Kind == document.DaysApart { // the first of those that they lack
			return
		}
		made, claimed := len(k.in.Constraints)+len(k.wishFor), len(k.claimed)
		wishCompilers[wish.Kind](k, &wish)
		isIdle := made == len(k.in.Constraints)+len(k.wishFor) && (wish.Importance != document.Off || wish.Kind.Form().IsGeneral && claimed == len(k.claimed))
		if isIdle && wish.Parts() != 0 && wish.Kind != document.Fixed {
			k.doubt(&wish, "no lesson could go against this wish, so it has no effect")
		}
	}
}

// claim is the say of one kind of wish over a resource or a course.
type claim struct {
	kind     document.WishKind
	resource xhstt.ResourceIndex
	course   *course
}

// claims reports whether a wish of a general kind counts for something, as it does unless a narrower one has.
// One that is about some times only adds to the others.
func (k *compiler) claims(wish *document.Wish, r xhstt.ResourceIndex, c *course) bool {
	own := claim{wish.Kind, r, c}
	if !wish.Kind.Form().IsGeneral || !wish.When.IsAlways() {
		return true
	}
	isFree := !k.claimed[own]
	k.claimed[own] = true
	return isFree
}

// who returns those that a wish names, ascending. If it names nobody, they are all of some types.
func (k *compiler) who(wish *document.Wish, otherwise ...xhstt.ResourceTypeIndex) []xhstt.ResourceIndex {
	resources, kinds := k.withCopies(k.indices(wish.Who.Named)), otherwise
	if !wish.Who.IsEmpty() {
		kinds = nil
	}
	for _, kind := range wish.Who.All {
		kinds = append(kinds, typeOf(kind))
	}
	for _, kind := range kinds {
		resources = append(resources, k.in.ResourceTypes[kind].Resources...)
	}
	return sorted.Distinct(resources)
}

// people is who for a wish that is usually about classes and teachers, or with subjects about classes.
func (k *compiler) people(wish *document.Wish) []xhstt.ResourceIndex {
	if isAboutSubjects(wish) {
		return k.who(wish, classType)
	}
	return k.withPupils(wish, k.who(wish, classType, teacherType))
}

// claimedAmong returns those of some resources for which a wish counts.
func (k *compiler) claimedAmong(wish *document.Wish, resources []xhstt.ResourceIndex) []xhstt.ResourceIndex {
	return collect.Where(resources, func(r xhstt.ResourceIndex) bool { return k.claims(wish, r, nil) })
}

func isAboutSubjects(wish *document.Wish) bool { return len(wish.Subjects) > 0 || wish.Course != "" }

func hasSubject(wish *document.Wish, c *course) bool {
	return !c.isFrame && document.Includes(wish.Subjects, c.Subject) && (wish.Course == "" || wish.Course == c.id)
}

// coursesAbout returns those of a wish's subjects that are sure to have someone whom it names.
func (k *compiler) coursesAbout(wish *document.Wish) []*course {
	who := k.who(wish)
	isNamed := func(r xhstt.ResourceIndex) bool { return sorted.Has(who, r) }
	return collect.Where(k.courses, func(c *course) bool {
		if !hasSubject(wish, c) || wish.Who.IsEmpty() {
			return hasSubject(wish, c)
		}
		if slices.ContainsFunc(who, c.has) || slices.ContainsFunc(c.choices, func(need choice) bool { return sorted.Includes(who, need.among) }) {
			return true
		}
		for _, need := range c.choices {
			if at := slices.IndexFunc(need.among, isNamed); at >= 0 {
				k.doubtChoice(wish, c, need.among[at])
			}
		}
		return false
	})
}

func (k *compiler) doubtChoice(wish *document.Wish, c *course, r xhstt.ResourceIndex) {
	k.doubt(wish, "this wish leaves out courses such as %.100s, for which %.100s is only one of several choices", c.title, k.view.Resources[r].Name)
}

// streamsAbout returns those for which a wish of a general kind counts.
func (k *compiler) streamsAbout(wish *document.Wish) (streams []*stream) {
	for _, c := range k.coursesAbout(wish) {
		if k.claims(wish, xhstt.NoResource, c.stream.courses[0]) {
			streams = append(streams, c.stream)
		}
	}
	return streams
}

// actor is whose busy times a wish looks at: a resource, or some of its lessons.
type actor struct {
	resource xhstt.ResourceIndex
	lessons  xhstt.EventGroupIndex // or all
}

const all xhstt.EventGroupIndex = -1

// actors returns one for each of some resources, or for each group of a class. They have only the lessons of a wish's subjects.
func (k *compiler) actors(wish *document.Wish, resources []xhstt.ResourceIndex) (actors []actor) {
	for _, r := range resources {
		courses, suffix, isAll := k.coursesOf[r], "", true
		if k.isOfType(r, classType) {
			courses = k.booking(r)
		}
		if isAboutSubjects(wish) {
			own := collect.Where(k.coursesOf[r], func(c *course) bool { return hasSubject(wish, c) })
			isAll, courses, suffix = len(own) == len(k.coursesOf[r]), own, ", in "+k.subjectsText(wish)+","
		}
		// A room of several places is busy if any of them is. Only a bar on times can take them one by one.
		places := k.withCopies([]xhstt.ResourceIndex{k.view.Original(r)})
		isOne := len(places) == 1 || wish.Kind == document.NotAt || wish.Kind == document.OnlyAt
		if isAll && isOne && len(k.divisionsOf(r, courses)) == 0 {
			actors = append(actors, actor{r, all})
			continue
		}
		if r != places[0] {
			continue
		}
		isSure := func(c *course) bool {
			return c.has(r) || slices.ContainsFunc(c.choices, func(need choice) bool { return sorted.Includes(places, need.among) })
		}
		for _, t := range k.tracksOf(r, courses) {
			if at := slices.IndexFunc(t.courses, func(c *course) bool { return !isSure(c) }); at >= 0 {
				k.doubtChoice(wish, t.courses[at], r)
			}
			actors = append(actors, actor{r, k.marker(t.title+suffix, r, eventsOf(collect.Where(t.courses, isSure)...))})
		}
	}
	return actors
}

// apply adds an actor to the constraint with a key. One constraint has either resources or groups of events.
func (g *gathered) apply(key string, c xhstt.Constraint, a actor) {
	if a.lessons == all {
		shared := g.get(key, c)
		shared.Resources = append(shared.Resources, a.resource)
	} else {
		shared := g.get(key+"|groups", c)
		shared.EventGroups = append(shared.EventGroups, a.lessons)
	}
}

// on returns a constraint for some actors, in as many parts as they need.
func on(actors []actor, c xhstt.Constraint) []xhstt.Constraint {
	var parts gathered
	for _, a := range actors {
		parts.apply("", c, a)
	}
	return parts.all()
}

// should gives a constraint the words in which it asks. They follow a name and "must".
func should(c xhstt.Constraint, format string, args ...any) xhstt.Constraint {
	c.Gloss.Duty = fmt.Sprintf(format, args...)
	return c
}

func (k *compiler) subjectsText(wish *document.Wish) string {
	if wish.Course != "" {
		return k.Title(k.Course[wish.Course])
	}
	return words.Series(document.Names(k.Index, wish.Subjects))
}

// nameOf has whom and what a wish is about, if it says.
func (k *compiler) nameOf(wish *document.Wish) string {
	about := collect.Where([]string{cmp.Or(wish.Spelling, k.WhoText(wish.Who)), k.subjectsText(wish)}, func(text string) bool { return text != "" })
	if about == nil {
		return string(wish.Kind)
	}
	return string(wish.Kind) + ": " + strings.Join(about, ", ")
}

// keyOf is for [gathered], whose keys begin with their constraints' names.
func (k *compiler) keyOf(wish *document.Wish, differences ...any) string {
	return strings.ReplaceAll(k.nameOf(wish), "|", "/") + "|" + fmt.Sprintln(differences...)
}

func numberOf(wish *document.Wish) int { return max(wish.Number, wish.Kind.Form().LeastNumber) }
