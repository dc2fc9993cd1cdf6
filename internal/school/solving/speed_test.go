package solving_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// everyWish has one of each kind that a school must ask for, about everyone and some of its subjects and periods.
func everyWish(school *document.School) []document.Wish {
	slots := school.Cycle.SlotsOf(school.Cycle.Weeks[0].ID, school.Cycle.Days[0].ID)
	var periods []document.PeriodID
	for _, slot := range slots {
		periods = append(periods, slot.Period)
	}
	subjects := func(names ...string) (ids []document.SubjectID) {
		for _, subject := range school.Subjects {
			if slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(subject.Name, name) }) {
				ids = append(ids, subject.ID)
			}
		}
		return ids
	}
	main, maths, sport, teachers := subjects("Math", "Engl", "Deutsch"), subjects("Math"), subjects("Sport", "PE"), document.Who{All: []document.ResourceKind{document.TeacherKind}}
	half := len(periods) / 2
	return []document.Wish{
		{Kind: document.NotAt, Subjects: main, When: document.When{Periods: periods[len(periods)-1:]}},
		{Kind: document.OnlyAt, Subjects: sport, When: document.When{Periods: periods[1:]}},
		{Kind: document.Lunch, Who: teachers, When: document.When{Periods: periods[half : half+3]}},
		{Kind: document.MostInARow, Who: teachers, Number: 3},
		{Kind: document.MostPerDay, Subjects: main, Number: 4},
		{Kind: document.NotRightAfter, Subjects: maths, Others: sport},
		{Kind: document.NotSameDay, Subjects: subjects("Musi"), Others: subjects("Art", "Kunst")},
		{Kind: document.FreeHalfDays, Who: teachers, When: document.When{Periods: periods[half+1:]}, Number: 2},
		{Kind: document.FewRoomChanges},
		{Kind: document.FreeForCover, Number: 3},
		{Kind: document.FairGaps},
	}
}

// BenchmarkWishes anneals each built-in workbook for a few seconds: with only the five oldest wishes, as usual, with each further one, and with all.
func BenchmarkWishes(b *testing.B) {
	for _, name := range []string{"gymnasium", "comprehensive"} {
		school, _, err := workbook.BuiltIn(name)
		if err != nil {
			b.Fatal(err)
		}
		limits := slices.DeleteFunc(school.Wishes, func(w document.Wish) bool {
			return !slices.Contains(document.Limits, w.Kind) && w.Kind != document.Unavailable
		})
		run := func(variant string, hasSites bool, importance document.Importance, wishes ...document.Wish) {
			b.Run(name+"/"+variant, func(b *testing.B) {
				data := school.Clone()
				data.Wishes = slices.Clone(limits)
				for _, wish := range wishes {
					wish.ID, wish.Importance = document.NewID[document.WishID](data, "wish"), importance
					data.Wishes = append(data.Wishes, wish)
				}
				for i := 0; hasSites && i < len(data.Rooms); i++ {
					data.Rooms[i].Site = map[bool]string{true: "Field", false: "Main"}[data.Rooms[i].Is("Halle") || data.Rooms[i].Is("PE space")]
				}
				anneal(b, compile.School(&document.School{Name: name, Data: data}))
			})
		}
		run("none", false, document.Off, document.Wish{Kind: document.DaysApart}, document.Wish{Kind: document.SameEachWeek}, document.Wish{Kind: document.SameRoom})
		run("usual", false, document.Off)
		run("Travel", true, document.Off)
		for _, wish := range everyWish(school) {
			run(string(wish.Kind), false, document.Low, wish)
		}
		run("all", true, document.Low, everyWish(school)...)
	}
}

func anneal(b *testing.B, school *compile.Compiled) {
	const each = 3 * time.Second
	model, steps := search.Compile(school.Instance), int64(0)
	for b.Loop() {
		walk := model.NewSearch(1)
		if err := walk.Cool(b.Context(), search.Budget{Deadline: time.Now().Add(each)}, search.Melted); err != nil {
			b.Fatal(err)
		}
		steps += walk.Steps()
	}
	b.ReportMetric(float64(steps)/b.Elapsed().Seconds(), "moves/s")
}
