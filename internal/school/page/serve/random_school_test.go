package serve_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/testenv"
)

// A tag is what the test knows a thing by, whatever it is called. Its first letter is its kind.
type tag string

// sheet is a timetabler's workbook. It is never changed once it has been given to the page.
type sheet struct {
	names   map[tag]string
	rows    []sheetRow
	periods []tag
}

type sheetRow struct {
	id, subject, teacher tag
	classes              []tag
	periods              int
	inLab                bool
}

// typist makes and changes workbooks.
type typist struct {
	*rand.Rand
	count int
}

func (y *typist) name(s sheet, thing tag) tag {
	y.count++
	letters := make([]byte, 7)
	for i := range letters {
		letters[i] = byte('a' + y.IntN(26))
	}
	s.names[thing] = fmt.Sprintf("%s %d", letters, y.count)
	return thing
}

func (y *typist) add(s sheet, kind string) tag { return y.name(s, tag(fmt.Sprint(kind, y.count))) }

func (s sheet) all(kind string) (found []tag) {
	for _, thing := range slices.Sorted(maps.Keys(s.names)) {
		if strings.HasPrefix(string(thing), kind) {
			found = append(found, thing)
		}
	}
	return found
}

func pick[Item any](y *typist, items []Item) Item { return items[y.IntN(len(items))] }

func (y *typist) newSheet() sheet {
	s := sheet{names: map[tag]string{}}
	for kind, count := range []int{3, 3, 5, 2} {
		for range count {
			y.add(s, []string{"class", "subject", "teacher", "room"}[kind])
		}
	}
	for range 5 {
		s.periods = append(s.periods, y.add(s, "period"))
	}
	for range 12 {
		s = y.addRow(s)
	}
	return s
}

// addRow often gives a class a second row of one subject, with another teacher.
func (y *typist) addRow(s sheet) sheet {
	y.count++
	row := sheetRow{
		id: tag(fmt.Sprint("row", y.count)), subject: pick(y, s.all("subject")), teacher: pick(y, s.all("teacher")),
		classes: []tag{pick(y, s.all("class"))}, periods: 1 + y.IntN(3), inLab: y.IntN(4) == 0,
	}
	if other := pick(y, s.all("class")); y.IntN(4) == 0 && other != row.classes[0] {
		row.classes = append(row.classes, other)
	}
	if !slices.ContainsFunc(s.rows, func(r sheetRow) bool {
		return r.subject == row.subject && r.teacher == row.teacher && r.classes[0] == row.classes[0]
	}) {
		s.rows = slices.Insert(s.rows, y.IntN(len(s.rows)+1), row)
	}
	return s
}

// change returns the next edition. It is always sorted anew.
func (y *typist) change(s sheet) (sheet, string) {
	s = sheet{maps.Clone(s.names), slices.Clone(s.rows), slices.Clone(s.periods)}
	y.Shuffle(len(s.rows), func(i, j int) { s.rows[i], s.rows[j] = s.rows[j], s.rows[i] })
	switch kind := pick(y, strings.Fields("sort class subject teacher room period add remove resize longer shorter")); {
	case s.all(kind) != nil:
		y.name(s, pick(y, s.all(kind)))
		return s, "rename a " + kind
	case kind == "add":
		return y.addRow(s), kind
	case kind == "remove" && len(s.rows) > 5:
		s.rows = s.rows[1:]
		return s, kind
	case kind == "resize":
		s.rows[0].periods = 1 + y.IntN(4)
		return s, kind
	case kind == "longer":
		s.periods = slices.Insert(s.periods, y.IntN(len(s.periods)+1), y.add(s, "period"))
		return s, kind
	case kind == "shorter" && len(s.periods) > 4:
		at := y.IntN(len(s.periods))
		delete(s.names, s.periods[at])
		s.periods = slices.Delete(s.periods, at, at+1)
		return s, kind
	}
	return s, "sort"
}

func (s sheet) namesOf(things []tag) (names []string) {
	for _, thing := range things {
		names = append(names, s.names[thing])
	}
	return names
}

func (s sheet) file() string {
	rows := "Lessons\nClass|Subject|Teacher|Periods|Room"
	for _, r := range s.rows {
		rows += fmt.Sprintf("\n%s|%s|%s|%d|", strings.Join(s.namesOf(r.classes), "; "), s.names[r.subject], s.names[r.teacher], r.periods)
		if r.inLab {
			rows += "Lab"
		}
	}
	return testenv.Workbook(rows, "Week\nPeriod\n"+strings.Join(s.namesOf(s.periods), "\n"), "Rooms\nRoom|Kind\n"+strings.Join(s.namesOf(s.all("room")), "|Lab\n")+"|Lab")
}

func (s sheet) tagOf(name string) tag {
	for thing, own := range s.names {
		if own == name {
			return thing
		}
	}
	return tag("unknown " + name)
}

// has reports whether the workbook names someone.
func (s sheet) has(who tag) bool {
	return strings.HasPrefix(string(who), "room") || slices.ContainsFunc(s.rows, func(r sheetRow) bool { return r.teacher == who || slices.Contains(r.classes, who) })
}
