package workbook

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// The sheet Choices may have a column for each choice, and a pupil's name in two.

const forenameColumn = "First name"

var (
	// ordinals are what is left of 1st, 2e or 3., and the words for them.
	ordinals      = strings.Fields("st nd rd th er re eme no nr first second third fourth fifth sixth erste zweite dritte vierte ii iii iv vi")
	forenameWords = strings.Fields("firstname forename givenname christianname prenom vorname nombre nome")
	surnameWords  = strings.Fields("surname lastname familyname nomdefamille nom nachname familienname apellido sobrenome apelido cognome")
)

// unnumbered leaves the letters of a header without what counts it, as 1st and A do.
func unnumbered(header string) string {
	return strings.Join(collect.Where(wordsOf(aside.ReplaceAllString(header, "")), func(word string) bool {
		return utf8.RuneCountInString(word) > 1 && !slices.Contains(ordinals, lettersOf(word))
	}), "")
}

// nth is the title of a column that is there several times, from 0.
func nth(title string, n int) string {
	if n == 0 {
		return title
	}
	return fmt.Sprint(title, " ", n+1)
}

// assignChoices numbers the columns of subjects, and those of reserves, from left to right.
func assignChoices(headers []string, columns map[string]int) {
	for _, title := range []string{"Subjects", "Reserve"} {
		first, count := columns[title], 0
		delete(columns, title)
		words := append([]string{heading(title)}, wordsFor(choicesName, title)...)
		for i, header := range headers {
			if i+1 == first || titleAt(columns, i+1) == "" && isAmong(unnumbered(header), words) {
				columns[nth(title, count)] = i + 1
				count++
			}
		}
	}
	find := func(words []string) int {
		return 1 + slices.IndexFunc(headers, func(header string) bool { return isAmong(header, words) })
	}
	forename, surname := find(forenameWords), find(surnameWords)
	if whole := columns["Pupil"]; surname > 0 && (whole == 0 || whole == forename) {
		columns["Pupil"] = surname
	} else if whole == 0 && forename > 0 {
		columns["Pupil"] = forename
	}
	isSurname := columns["Pupil"] == surname || columns["Pupil"] == find([]string{"name"})
	if forename > 0 && forename != columns["Pupil"] && isSurname {
		columns[forenameColumn] = forename
	}
}

// cellsUnder returns those of a column that may be there several times.
func (r row) cellsUnder(title string) (cells []cell) {
	for n := 0; r.cell(nth(title, n)).notes != nil; n++ {
		cells = append(cells, r.cell(nth(title, n)))
	}
	return cells
}

// hasChoicesIn reports whether a sheet has the columns for pupils and their subjects.
func hasChoicesIn(s *sheet) bool {
	at, found := choicesSheet.headerIn(s)
	return found && choicesSheet.assign(s.lines[at].texts())["Subjects"] > 0
}

// choiceRows passes over a sheet of that name that is the school's own. It is so if the lessons have no column Places,
// or if it lacks our columns and no lesson is a set.
func (n *notes) choiceRows(s *sheet, lessons []row) []row {
	if s == nil || len(s.lines) == 0 || len(lessons) == 0 {
		return nil
	}
	passOver := func(cause string) []row {
		n.warnings = append(n.warnings, fmt.Sprintf("%s: the sheet %.100q is not read, since %s", n.file, s.name, cause))
		return nil
	}
	switch {
	case lessons[0].cell("Places").column == 0:
		return passOver("the lessons have no column Places, whose number makes a row a set")
	case hasChoicesIn(s):
		return n.rows(s, choicesSheet)
	case !slices.ContainsFunc(lessons, func(line row) bool { return line.text("Places") != "" }):
		return passOver("it lacks the columns Pupil and Subjects")
	}
	at, _ := choicesSheet.headerIn(s)
	header := s.lines[at]
	cell{notes: n, sheet: s.name, row: header.number}.fail("the sheet needs a header with Pupil and Subjects; it has %.300s", strings.Join(header.texts(), ", "))
	return nil
}
