package workbook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Title says which row it is, by its first cells.
func (t Table) Title(row Row) string {
	if t.Name == Courses {
		return strings.TrimSpace(row.Cells[0] + " " + row.Cells[1])
	}
	return row.Cells[0]
}

// Differences has a line for each row and each wish that a later edition, with the same Ids, changes or adds, and for each row that it drops.
// A cell that differs only by a renaming is left out. Data from another program's file has no tables, and so no lines.
func Differences(earlier, later *document.Data) (lines []string) {
	if earlier.Source != nil || later.Source != nil {
		return nil
	}
	named := withNamesOf(later, earlier)
	was, is := Tables(withSortedGroups(earlier)), Tables(withSortedGroups(named))
	for i, table := range was {
		lines = append(lines, table.differences(is[i])...)
	}
	before, after := document.NewIndex(earlier), document.NewIndex(named)
	say := func(x *document.Index, wish *document.Wish) string {
		return fmt.Sprintf("“%s” (%s)", x.Sentence(wish), wish.Importance)
	}
	for i := range later.Wishes {
		now := say(after, &later.Wishes[i])
		at := slices.IndexFunc(earlier.Wishes, func(w document.Wish) bool { return w.ID == later.Wishes[i].ID })
		if at < 0 {
			lines = append(lines, "The wish "+now+" is new")
		} else if then := say(before, &earlier.Wishes[at]); then != now {
			lines = append(lines, "The wish "+then+" becomes "+now)
		}
	}
	return lines
}

func (t Table) differences(later Table) (lines []string) {
	left := map[string]Row{}
	for _, row := range later.Rows {
		left[row.ID] = row
	}
	for _, row := range t.Rows {
		now, exists := left[row.ID]
		delete(left, row.ID)
		if !exists {
			lines = append(lines, fmt.Sprintf("The %s %s goes", t.Noun, t.Title(row)))
		}
		for i, text := range now.Cells {
			if title := t.Columns[i].Title; text != row.Cells[i] && !slices.Contains(limitTitles(), title) { // a limit is a wish
				lines = append(lines, fmt.Sprintf("The %s %s: %s “%s” becomes “%s”", t.Noun, t.Title(row), title, row.Cells[i], text))
			}
		}
	}
	for _, row := range later.Rows {
		if _, isNew := left[row.ID]; isNew {
			lines = append(lines, fmt.Sprintf("The %s %s is new", t.Noun, t.Title(row)))
		}
	}
	return lines
}

func limitTitles() (titles []string) {
	for _, column := range limitColumns {
		titles = append(titles, column.Title)
	}
	return titles
}

// withSortedGroups hides the order of a class's groups, which is only that of a workbook's rows.
func withSortedGroups(data *document.Data) *document.Data {
	sorted := data.Clone()
	for _, class := range sorted.Classes {
		slices.SortFunc(class.Divisions, func(a, b document.Division) int { return strings.Compare(a.Name, b.Name) })
		for _, division := range class.Divisions {
			slices.SortFunc(division.Groups, func(a, b document.Group) int { return strings.Compare(a.Name, b.Name) })
		}
	}
	return sorted
}

// withNamesOf gives people, rooms and subjects the names that they have in other data.
func withNamesOf(data, other *document.Data) *document.Data {
	named, names := data.Clone(), document.NewIndex(other)
	rename := func(id document.ResourceID, name *string) {
		if names.KindOf(id) != "" {
			*name = document.Name(names, id)
		}
	}
	for i := range named.Classes {
		rename(named.Classes[i].ID, &named.Classes[i].Name)
	}
	for i := range named.Teachers {
		rename(named.Teachers[i].ID, &named.Teachers[i].Name)
	}
	for i := range named.Rooms {
		rename(named.Rooms[i].ID, &named.Rooms[i].Name)
	}
	for i := range named.Pupils {
		if was := names.Pupil[named.Pupils[i].ID]; was != nil {
			named.Pupils[i].Name = was.Name
		}
	}
	for i, subject := range named.Subjects {
		if was := names.Subject[subject.ID]; was != nil {
			named.Subjects[i].Name = was.Name
		}
	}
	return named
}
