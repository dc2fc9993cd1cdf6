package workbook

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// FET exports its activities as CSV, with + between names, and with the days between an activity's parts in columns of their own.

func (n *notes) recogniseFET(s *sheet) {
	at, found := lessonsSheet.headerIn(s)
	has := func(word string) bool {
		return slices.ContainsFunc(s.lines[at].cells, func(c content) bool { return lettersOf(c.text) == word })
	}
	n.isFET = found && !n.isLiteral && has("studentssets") && has("totalduration")
}

func (r row) withoutPluses() {
	for _, column := range []string{"Class", "Teacher"} {
		c := r.cell(column)
		c.content = content{text: strings.ReplaceAll(c.text, "+", "; ")}
		r.cells[column] = c
	}
}

// readMinDays leaves it to the general wish that lessons should be on different days.
func (r *reader) readMinDays() {
	for i := range r.data.Courses {
		c := &r.data.Courses[i]
		notes := map[string]string{}
		for header, text := range c.Notes {
			notes[lettersOf(header)] = text
		}
		days, _ := strconv.Atoi(notes["mindays"])
		weight, _ := strconv.ParseFloat(notes["weight"], 64)
		wish := document.Wish{Kind: document.DaysApart, Course: c.ID, Number: min(days, document.MostTimes), Importance: document.Medium}
		if weight >= 100 {
			wish.Importance = document.Must
		}
		if (days > 1 || days == 1 && weight >= 100) && weight > 0 && len(c.Lengths()) > 1 {
			r.addWish(wish, row{cells: r.lessons[i].cells, origin: document.Origin{Cell: c.Cell}})
		}
		c.Notes = keepNotes(notes, "comments", "activitytags")
	}
}

func keepNotes(notes map[string]string, headers ...string) map[string]string {
	var texts []string
	for _, header := range headers {
		if notes[header] != "" {
			texts = append(texts, notes[header])
		}
	}
	if texts == nil {
		return nil
	}
	return map[string]string{"Notes": strings.Join(texts, "; ")}
}
