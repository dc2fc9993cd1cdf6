package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Overload is lessons that cannot fit, as counting alone shows.
type Overload struct {
	Resource document.ResourceID // who has too many
	Course   document.CourseID   // or else the course with which a choice of teachers or rooms is used up
	Sentence string
	Week     document.WeekID
	Short    int // the periods that a resource lacks then
}

// Overloads lists them for a school that could be compiled.
func Overloads(school *document.School) []Overload {
	k := newCompiler(school, nil)
	k.layOut()
	var overloads []Overload
	for i := range k.weeks {
		w := &k.weeks[i]
		loads, when := k.loads(w), w.text()
		limits := k.limits(loads)
		spare := make([]int, len(loads))
		for r, resource := range k.view.Resources[:len(loads)-len(k.pupils)] {
			available := k.available(xhstt.ResourceIndex(r), w, limits[r])
			if spare[r] = max(available-loads[r], 0); loads[r] > available {
				sentence := fmt.Sprintf("%s has %d periods in %s, and is available for %d", resource.Name, loads[r], when, available)
				overloads = append(overloads, Overload{Resource: k.view.Resources[k.view.Original(xhstt.ResourceIndex(r))].ID, Sentence: sentence, Week: w.ID, Short: loads[r] - available})
			}
		}
		overloads = append(overloads, k.overloadedChoices(w, spare, when)...)
	}
	return overloads
}

// Load is how full someone's week is.
type Load struct {
	Periods   int `json:"periods"` // that they must attend, or have been given
	Available int `json:"available"`
}

// Loads has the fullest week of each class, teacher and room. In a timetable, which may be nil, it counts who has been chosen too.
func Loads(school *document.School, meets []xhstt.Meet) map[document.ResourceID]Load {
	k := newCompiler(school, nil)
	k.layOut()
	fullest := map[document.ResourceID]Load{}
	for i := range k.weeks {
		w := &k.weeks[i]
		loads := k.loads(w)
		limits := k.limits(loads)
		k.addChosen(loads, w, meets)
		ofWeek := map[document.ResourceID]Load{}
		for r := range xhstt.ResourceIndex(len(loads) - len(k.pupils)) {
			id := k.view.Resources[k.view.Original(r)].ID
			ofWeek[id] = Load{ofWeek[id].Periods + loads[r], ofWeek[id].Available + k.available(r, w, limits[r])}
		}
		for id, load := range ofWeek {
			if i == 0 || load.Periods-load.Available > fullest[id].Periods-fullest[id].Available {
				fullest[id] = load
			}
		}
	}
	return fullest
}

func (k *compiler) addChosen(loads []int, w *week, meets []xhstt.Meet) {
	for _, meet := range meets {
		if meet.Start == xhstt.NoTime || k.slots[meet.Start].Week != w.ID {
			continue
		}
		for role, r := range meet.Resources {
			isChosen := k.in.Events[meet.Event].Roles[role].Resource == xhstt.NoResource
			if r != xhstt.NoResource && (isChosen || k.view.Courses[meet.Event].WeekID == document.AnyWeek && !k.isOfType(r, classType)) {
				loads[r] += meet.Duration
			}
		}
	}
}

// limit is what someone's musts allow in a week.
type limit struct{ days, perDay, perWeek int }

// limits counts a least number of periods a day as a limit on days too.
func (k *compiler) limits(loads []int) []limit {
	limits := slices.Repeat([]limit{{document.MostTimes, document.MostTimes, document.MostTimes}}, len(k.in.Resources))
	for i := range k.Wishes {
		wish := &k.Wishes[i]
		for _, r := range k.withPupils(wish, k.who(wish)) {
			most := &limits[r]
			switch {
			case wish.Importance != document.Must || wish.Parts()&^(document.WhoPart|document.NumberPart) != 0 || wish.Course != "":
			case wish.Kind == document.MostDays:
				most.days = min(most.days, wish.Number)
			case wish.Kind == document.MostPerDay:
				most.perDay = min(most.perDay, wish.Number)
			case wish.Kind == document.MostPerWeek:
				most.perWeek = min(most.perWeek, wish.Number)
			case wish.Kind == document.LeastPerDay && wish.Number > 0 && k.hasKnownLoad(r):
				most.days = min(most.days, max(loads[r]/wish.Number, 1))
			}
		}
	}
	return limits
}

// hasKnownLoad reports whether a resource is busy for just the periods that it must attend.
func (k *compiler) hasKnownLoad(r xhstt.ResourceIndex) bool {
	return !slices.ContainsFunc(k.coursesOf[r], func(c *course) bool { return !c.has(r) || c.groups != nil || c.eventIn(&k.anyWeek) != nil })
}

// available counts the open times of a resource's longest days.
func (k *compiler) available(r xhstt.ResourceIndex, w *week, most limit) int {
	var lengths []int
	for _, day := range w.days {
		lengths = append(lengths, min(k.teachable(r, day, true), most.perDay))
	}
	slices.Sort(lengths)
	total := 0
	for _, length := range lengths[max(len(lengths)-most.days, 0):] {
		total += length
	}
	return min(total, most.perWeek)
}

func (k *compiler) overloadedChoices(w *week, spare []int, when string) []Overload {
	var overloads []Overload
	needs := map[string]int{}
	for _, c := range k.courses {
		for j := 0; c.eventIn(w) != nil && j < len(c.choices); j++ {
			among, free := c.choices[j].among, 0
			for _, r := range among {
				free += spare[r]
			}
			key := fmt.Sprint(among)
			before := needs[key]
			needs[key] += c.Periods
			if before <= free && needs[key] > free {
				names := strings.Join(k.view.Names(among), ", ")
				sentence := fmt.Sprintf("those up to here need %d periods of %.200s, which have %d free in %s", needs[key], names, free, when)
				overloads = append(overloads, Overload{Course: c.id, Sentence: sentence})
			}
		}
	}
	return overloads
}
