package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// addChoices adds the sheets of a school that has any. The grids have theirs already, for the links.
func (b workbook) addChoices() {
	if b.sets == nil {
		return
	}
	lists := b.sets.Lists()
	b.fillSets(b.addSheet("Sets"), lists)
	for some := range slices.Chunk(lists, gridsPerSheet) {
		b.fillSetLists(b.addSheet("Set lists"), some)
	}
	b.fillPupils(b.addSheet("Sets by pupil"))
	if outcome := b.sets.Outcome(); len(outcome.Unmet) > 0 && !b.IsHandOut {
		b.fillUnmet(b.addSheet("Choices not met"), outcome)
	}
}

// headings fills the first row, and keeps it in view.
func (s *sheet) headings(titles ...string) {
	s.row(1, headingLook, titles...)
	s.check(s.file.SetPanes(s.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
}

func (b workbook) fillSets(s *sheet, lists []choices.List) {
	s.widths(28, 24, 9, 9, 24, 24, 70)
	s.headings("Set", "Subject", "Pupils", "Places", "Teacher", "Room", "Times")
	for i, l := range lists {
		rooms := strings.Join(l.Rooms, ", ")
		if l.Crowding != "" {
			rooms += " (too full: " + l.Crowding + ")"
		}
		s.row(2+i, look{}, l.Title, l.Subject, "", "", strings.Join(l.Teachers, ", "), rooms, strings.Join(l.Times, ", "))
		s.number(3, 2+i, int64(len(l.Pupils)))
		s.number(4, 2+i, int64(l.Places))
	}
}

// fillSetLists begins each on a printed page of its own.
func (b workbook) fillSetLists(s *sheet, lists []choices.List) {
	s.widths(10, 44, 24, 12)
	b.check(b.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{Orientation: new("portrait")}))
	row := 1
	for _, list := range lists {
		if row > 1 {
			b.check(b.file.InsertPageBreak(s.name, s.at(1, row)))
		}
		s.row(row, titleLook, list.Title)
		size := fact{"Places", fmt.Sprintf("%d of %d taken", len(list.Pupils), list.Places)}
		for _, f := range append(factsOf(list), size) {
			row++
			s.row(row, look{}, f.name, f.value)
		}
		row++
		s.row(row, headingLook, "No.", pupilNoun, "Class")
		for i, pupil := range list.Pupils {
			row++
			cells := []string{"", b.grids[pupil].name, b.classOf(pupil)}
			if slices.Contains(list.Reserves, pupil) {
				cells = append(cells, "Reserve")
			}
			s.row(row, look{}, cells...)
			s.number(1, row, int64(1+i))
		}
		row += 2
	}
}

func (b workbook) fillPupils(s *sheet) {
	var pupils []xhstt.ResourceIndex
	most := 0
	for _, chooser := range b.view.Choosers {
		pupils, most = append(pupils, chooser.Pupil), max(most, len(b.sets.SetsOf[chooser.Pupil]))
	}
	titles := []string{pupilNoun, "Class"}
	for n := range most {
		titles = append(titles, fmt.Sprint("Set ", 1+n))
	}
	s.widths(append([]float64{30, 12}, slices.Repeat([]float64{20}, most)...)...)
	s.headings(titles...)
	for i, pupil := range view.ByName(b.view.InOrder(pupils), b.classOf) {
		s.row(2+i, look{}, append([]string{b.grids[pupil].name, b.classOf(pupil)}, b.setTitles(b.sets.SetsOf[pupil])...)...)
	}
}

func (b workbook) fillUnmet(s *sheet, outcome *choices.Outcome) {
	s.widths(30, 24, 24, 24, 90)
	s.row(1, titleLook, outcome.Summary())
	row := 3
	s.row(row, headingLook, pupilNoun, "Class", "Lacks", "Reserve instead", "Why")
	for _, miss := range outcome.Unmet {
		row++
		s.row(row, look{}, miss.Pupil, miss.Class, miss.Subject, miss.Reserve, miss.Reason)
	}
	if len(outcome.Collisions) == 0 {
		return
	}
	row += 2
	s.row(row, headingLook, "Subject", "Collides with", "For")
	for _, c := range outcome.Collisions {
		row++
		s.row(row, look{}, c.Subjects[0], c.Subjects[1], words.Plural(c.Pupils, "pupil"))
	}
}
