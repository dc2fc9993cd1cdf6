package workbook

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Wishes stands for their list in a problem, whose row is then a wish's Id.
const Wishes TableName = "Wishes"

// Problems returns the faults of a school's unfinished rows, and what a reading of its tables would warn of.
func Problems(school *document.School) []Problem {
	r := newReader(&notes{isOnPage: true}, school.Data)
	var bells []row
	e := newExporter(school.Data)
	for _, t := range tables {
		for i, own := range t.things(e) {
			line := row{cells: map[string]cell{}}
			for _, column := range t.columns {
				line.cells[column.Title] = cell{
					notes: r.notes, sheet: string(t.name), id: own.id, row: i + 1, title: column.Title, content: content{text: own.cells[column.Title]},
				}
			}
			r.firstUse[own.id] = line.cell(t.columns[0].Title)
			switch t.name {
			case Courses:
				r.lessons = append(r.lessons, lessonRow{row: line})
			case Periods:
				bells = append(bells, line)
			default:
				r.noteFirstUses(t.name, i, line)
			}
		}
	}
	for _, wish := range school.Wishes {
		r.firstUse[string(wish.ID)] = cell{notes: r.notes, sheet: string(Wishes), id: string(wish.ID)}
		if fault := e.FixedFault(&wish); fault != "" && wish.Importance != document.Off {
			r.firstUse[string(wish.ID)].warn("%s", fault)
		}
	}
	r.warnOfClocks(bells)
	if cycle := school.Cycle; cycle.IsGuessed {
		bells[len(bells)-1].cell("Period").warn("the week has been guessed as %d days of %s; say here what it is", len(cycle.Days), words.Plural(len(bells), "period"))
	}
	r.warnOfSpellings()
	r.warnOfLoads(school)
	r.warnOfChoices(school)
	r.warnOfSmallRooms()
	r.warnOfWishes(school)
	r.warnOfLoneParallels()
	return append(unfinishedFaults(school.Data), collect.AppendNew([]Problem{}, r.problems...)...)
}

func (r *reader) noteFirstUses(name TableName, position int, line row) {
	if key := string(name) + " short " + fold(line.text("Short")); r.firstUse[key].notes != nil {
		line.cell("Short").warn("%s has this short name too", r.firstUse[key].place())
	} else if line.text("Short") != "" {
		r.firstUse[key] = line.cell("Short")
	}
	if key := "site " + fold(line.text("Site")); name == Rooms && r.firstUse[key].notes == nil {
		r.firstUse[key] = line.cell("Site")
	}
	for i := 0; name == Classes && i < len(r.data.Classes[position].Divisions); i++ {
		for _, group := range r.data.Classes[position].Divisions[i].Groups {
			r.firstUse[string(group.ID)] = line.cell("Groups")
		}
	}
}

// warnOfClocks only warns, since times that are changed one by one overlap for a while.
func (r *reader) warnOfClocks(rows []row) {
	for _, week := range r.data.Cycle.Weeks {
		for _, day := range r.data.Cycle.Days {
			checkDay(rows, r.data.Cycle.SlotsOf(week.ID, day.ID))
		}
	}
	bells := r.data.Cycle.Bells
	for i := 1; i < len(bells); i++ {
		above, bell := bells[i-1], bells[i]
		hasBreak := periodOf(&r.data.Cycle, above).IsBreak || periodOf(&r.data.Cycle, bell).IsBreak
		if hasBreak && meet(above.Days, bell.Days) && meet(above.Weeks, bell.Weeks) && bell.Start != "" && bell.Start < max(above.Start, above.End) {
			rows[i].cell("Start").warn("it starts at %s, before the one in row %d has ended", bell.Start, i)
		}
	}
	for i := range r.problems {
		r.problems[i].IsFault = false
	}
}

func unfinishedFaults(data *document.Data) []Problem {
	if data.Unfinished == nil {
		return []Problem{}
	}
	typed, _ := Type(data, nil) // a row for no table has none to be shown in
	return slices.DeleteFunc(append([]Problem{}, typed.Problems...), func(p Problem) bool { return !p.IsFault })
}
