package workbook

import (
	"context"
	"reflect"
	"regexp"
	"slices"
	"strconv"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// mostGuessed limits a guessed day, unless one class or teacher alone needs more.
const mostGuessed = 16

var digits = regexp.MustCompile(`\d+`)

// guessWeek makes five days, of as many periods as the fullest class or teacher needs, or as other sheets speak of.
func (r *reader) guessWeek(unavailable, fixed []row) {
	r.addWeeks(nil)
	r.addDays(weekdays[:workdays])
	r.data.Cycle.IsGuessed = true
	periods := leastPeriods(r.data)
	for column, rows := range map[string][]row{"Periods": unavailable, "Period": fixed} {
		for _, line := range rows {
			for _, text := range digits.FindAllString(line.cell(column).asTyped(), -1) {
				if number, err := strconv.Atoi(text); err == nil && number <= mostGuessed {
					periods = max(periods, number)
				}
			}
		}
	}
	r.data.LengthenDays(min(periods, document.MostTimes/workdays))
}

// leastPeriods counts a class once in a parallel, and leaves its groups to [lengthenWeek].
func leastPeriods(data *document.Data) int {
	type booking struct {
		who      document.ResourceID
		parallel document.CourseID
	}
	loads, isBooked := map[document.ResourceID]int{}, map[booking]bool{}
	periods := 1
	for _, c := range data.Courses {
		if c.Periods > 0 {
			periods = max(periods, c.Lengths()[0])
		}
		for _, teacher := range c.Teachers {
			loads[teacher] += c.Periods
		}
		for _, class := range c.Classes {
			if b := (booking{class, c.Together}); c.Periods > 0 && c.Groups == nil && (c.Together == "" || !isBooked[b]) {
				loads[class] += c.Periods
				isBooked[b] = true
			}
		}
	}
	for _, load := range loads {
		periods = max(periods, (load+workdays-1)/workdays)
	}
	return periods
}

// lengthenWeek adds periods to a guessed week until the lessons fit. Where more would not help, it adds none.
func lengthenWeek(school *document.School) {
	shortest := school.Data
	with := func(periods int) *document.School {
		data := *shortest
		data.Cycle.Periods, data.Cycle.Bells = slices.Clip(data.Cycle.Periods), slices.Clip(data.Cycle.Bells)
		data.LengthenDays(periods)
		return &document.School{Name: school.Name, Data: &data}
	}
	// first returns the fewest periods, from some number on, that pass a test.
	first := func(from int, fits func(*document.School) bool) int {
		if from >= mostGuessed || fits(with(from)) || !fits(with(mostGuessed)) {
			return from
		}
		periods := from + 1
		for periods < mostGuessed && !fits(with(periods)) {
			periods++
		}
		return periods
	}
	fewest := len(shortest.Cycle.Bells)
	for _, wish := range shortest.Wishes {
		if wish.Kind == document.LeastPerDay && wish.Importance != document.Off {
			fewest = max(fewest, min(wish.Number, mostGuessed))
		}
	}
	counted := first(fewest, func(s *document.School) bool { return compile.Overloads(s) == nil })
	if school.Pupils == nil {
		school.Data = with(first(counted, hasTimetable)).Data
		return
	}
	counted = first(counted, func(s *document.School) bool {
		return !slices.ContainsFunc(compile.Shortfalls(s), func(lack compile.Shortfall) bool { return lack.IsOfTime })
	})
	if len(school.Pupils) > mostPupilsTried {
		school.Data = with(counted + 1).Data // their sets seldom fit with no period to spare
		return
	}
	school.Data = with(first(first(counted, hasTimetable), meetsChoices)).Data
}

// mostPupilsTried limits the schools whose choices are put to a search.
const mostPupilsTried = 60

// meetsChoices is hasTimetable with every choice as a must, but for the subjects that lack places.
func meetsChoices(school *document.School) bool {
	data, names := *school.Data, document.NewIndex(school.Data)
	spare := map[document.SubjectID]int{}
	for _, set := range names.Sets {
		spare[set.Subject] += set.Places
	}
	for _, p := range data.Pupils {
		for _, subject := range p.Subjects {
			spare[subject]--
		}
	}
	wish := document.Wish{Kind: document.ChoicesMet, Importance: document.Must}
	for _, subject := range data.Subjects {
		if spare[subject.ID] >= 0 {
			wish.Subjects = append(wish.Subjects, subject.ID)
		}
	}
	data.Wishes, data.Pupils = append(slices.Clip(data.Wishes), wish), slices.Clone(data.Pupils)
	for i := range data.Pupils {
		data.Pupils[i].Reserves = nil
	}
	return hasTimetable(&document.School{Name: school.Name, Data: &data})
}

// hasTimetable tries a short search, since meetings, shared lessons and doubles can need more than counting shows.
// It goes by moves, so the same file always gets the same week. A large school is given the benefit of the doubt.
func hasTimetable(school *document.School) bool {
	const mostLessons, leastSteps, stepsPerLesson = 2000, 300_000, 1500
	lessons := 0
	for _, c := range school.Courses {
		lessons += len(c.Lengths())
	}
	if lessons > mostLessons {
		return true
	}
	in := compile.School(school).Instance
	walk := search.Compile(in).NewSearch(1)
	if walk.Mend(context.Background(), search.Budget{Steps: int64(max(leastSteps, stepsPerLesson*lessons))}) != nil {
		return true
	}
	evaluation, err := in.Evaluate(walk.Best())
	return err != nil || evaluation.Cost.Hard == 0
}

// isGuessedAgain reports whether a guessed week is the one that its school would get now.
func isGuessedAgain(school *document.School) bool {
	data := *school.Data
	periods := min(leastPeriods(&data), len(data.Cycle.Bells))
	for _, wish := range data.Wishes {
		for _, id := range wish.When.Periods {
			periods = max(periods, 1+slices.IndexFunc(data.Cycle.Periods, func(p document.Period) bool { return p.ID == id }))
		}
	}
	isPlain := len(data.Cycle.Weeks) == 1 && slices.Equal(namesOf(data.Cycle.Days, dayLabel), weekdays[:workdays]) && len(data.Cycle.Periods) == len(data.Cycle.Bells)
	for i := 0; isPlain && i < len(data.Cycle.Bells); i++ {
		period := data.Cycle.Periods[i]
		isPlain = period.Name == strconv.Itoa(i+1) && !period.IsBreak && reflect.DeepEqual(data.Cycle.Bells[i], document.Bell{Period: period.ID})
	}
	if !isPlain || periods < leastPeriods(&data) {
		return false
	}
	data.Cycle.Periods, data.Cycle.Bells = data.Cycle.Periods[:periods], data.Cycle.Bells[:periods]
	again := &document.School{Name: school.Name, Data: &data}
	lengthenWeek(again)
	return len(again.Cycle.Bells) == len(school.Cycle.Bells)
}
