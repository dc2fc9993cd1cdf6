package workbook

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// pupilRow is a row of Choices, with what it says of its pupil.
type pupilRow struct {
	row
	document.Pupil
}

// readChoices takes a row for each pupil, or if no row has several subjects, one for each pupil and subject.
func (r *reader) readChoices(rows []row) {
	classes := len(r.data.Classes)
	var lines []pupilRow
	for _, line := range rows {
		lines = append(lines, pupilRow{line, r.readPupil(line)})
	}
	isBySubject := !slices.ContainsFunc(lines, func(line pupilRow) bool { return len(line.Subjects) > 1 })
	var pupils []*pupilRow
	var above *pupilRow
	byName := map[string][]*pupilRow{}
	for i := range lines {
		line := &lines[i]
		isSame := func(other *pupilRow) bool { return other.Class == line.Class || other.Class == "" || line.Class == "" }
		known := collect.Where(byName[fold(line.Name)], isSame)
		if line.Name == "" && isBySubject && above != nil && isSame(above) {
			known = []*pupilRow{above}
		}
		switch {
		case known != nil:
			above = known[len(known)-1]
			above.takeIn(line, isBySubject && len(known) == 1)
		case line.Name == "":
			line.cell("Pupil").fail("the row needs the pupil's name")
		default:
			above, pupils = line, append(pupils, line)
			byName[fold(line.Name)] = append(byName[fold(line.Name)], line)
		}
	}
	for _, p := range pupils {
		r.addPupil(p)
	}
	r.warnOfClasses(pupils, r.data.Classes[classes:])
	r.sayRepeats()
	r.names.addPupils(document.NewIndex(r.data))
}

// takeIn adds a further row to a pupil's first, unless it may be of a namesake.
func (p *pupilRow) takeIn(next *pupilRow, mayHaveSeveral bool) {
	isRepeated := slices.ContainsFunc(next.Subjects, func(id document.SubjectID) bool { return slices.Contains(p.Subjects, id) })
	if isRepeated || !mayHaveSeveral && next.Subjects != nil && p.Subjects != nil {
		next.cell("Pupil").fail("%.100q is in %s too; put one pupil's subjects in one row, and tell two pupils apart by their classes or by an initial",
			p.Name, p.cell("Pupil").place())
		return
	}
	if p.Class == "" {
		p.Class = next.Class
	}
	p.Subjects, p.Reserves = append(p.Subjects, next.Subjects...), collect.AppendNew(p.Reserves, next.Reserves...)
	p.Groups = collect.AppendNew(p.Groups, next.Groups...)
	for _, header := range slices.Sorted(maps.Keys(next.Notes)) {
		if p.Notes == nil {
			p.Notes = map[string]string{}
		}
		if !slices.Contains(strings.Split(p.Notes[header], "\n"), next.Notes[header]) {
			p.Notes[header] = strings.TrimSpace(p.Notes[header] + "\n" + next.Notes[header])
		}
	}
}

func (r *reader) addPupil(p *pupilRow) {
	if len(r.data.Pupils) == document.MostChoosers {
		p.cell("Pupil").fail("there may be %d pupils at most", document.MostChoosers)
	}
	r.checkPupil(&p.Pupil, p.row)
	p.ID = document.NewID[document.ResourceID](r.data, string(document.PupilKind))
	r.data.Pupils, r.firstUse[string(p.ID)] = append(r.data.Pupils, p.Pupil), p.cell("Pupil")
}

// checkPupil drops a reserve that is chosen too.
func (r *reader) checkPupil(p *document.Pupil, line row) {
	reserves := collect.Where(p.Reserves, func(id document.SubjectID) bool { return !slices.Contains(p.Subjects, id) })
	if len(reserves) < len(p.Reserves) {
		r.warnOnce(line.cell("Reserve"), "a reserve that is chosen too counts only as chosen, for %s", p.Name)
	}
	p.Reserves = reserves
	if p.Subjects == nil {
		r.warnOnce(line.cell("Subjects"), "no subject is chosen by %s", p.Name)
	}
	if len(p.Subjects)+len(p.Reserves) > document.MostChoices {
		line.cell("Subjects").fail("a pupil may have %d subjects and reserves at most", document.MostChoices)
	}
	if len(p.Groups) < 2 {
		return
	}
	if fault := document.NewIndex(&document.Data{Classes: r.data.Classes}).GroupsFault(p); fault != "" {
		line.cell("Group").fail("%s", fault)
	}
}

// readPupil adds a class that is new, but no subject.
func (r *reader) readPupil(line row) document.Pupil {
	p := document.Pupil{Origin: line.origin}
	p.Name = tidy(line.text(forenameColumn) + " " + line.cell("Pupil").undashed().text)
	if at := line.cell("Pupil"); at.isDate() {
		r.warnOnce(at, "the spreadsheet has turned a name into a date: %s; to keep what you type, format the column as text", at.text)
	}
	switch classes := r.namesIn(document.ClassKind, line.cell("Class")); {
	case len(classes) > 1:
		line.cell("Class").fail("a pupil is in one class, and not in %s", words.Series(classes))
	case classes != nil:
		p.Class = r.resource(document.ClassKind, classes[0], line.cell("Class"))
	}
	for _, at := range line.cellsUnder("Subjects") {
		for _, id := range r.chosenIn(at) {
			if slices.Contains(p.Subjects, id) {
				r.warnOnce(at, "a subject that is listed twice counts once, for %s", p.Name)
			}
			p.Subjects = collect.AppendNew(p.Subjects, id)
		}
	}
	for _, at := range line.cellsUnder("Reserve") {
		p.Reserves = collect.AppendNew(p.Reserves, r.chosenIn(at)...)
	}
	p.Groups = r.groupsOfPupil(&p, line.cell("Group").undashed())
	return p
}

// subjectCalled goes by the short names too. It is empty if there is none such.
func (r *reader) subjectCalled(name string) document.SubjectID {
	if position, isKnown := r.subjects[fold(oneLine(name))]; isKnown {
		return r.data.Subjects[position].ID
	}
	if found := collect.Where(r.data.Subjects, func(s document.Subject) bool { return strings.EqualFold(s.Short, name) }); len(found) == 1 {
		return found[0].ID
	}
	return ""
}

// subjectBreaks are what people put between subjects, the surest first.
var subjectBreaks = []*regexp.Regexp{
	regexp.MustCompile(`[,\n|，、]`), regexp.MustCompile(`(?i)[+&/]|\s(?:and|und|et|or|oder|ou)\s`), regexp.MustCompile(`\s`),
}

func (r *reader) chosenIn(at cell) (ids []document.SubjectID) {
	if slices.Contains(spreadsheetErrors, at.text) {
		return nil
	}
	for _, item := range r.names.items(at.withLines()) {
		name, isQuoted := r.names.unquoted(item)
		breaks := subjectBreaks
		if isQuoted {
			item, breaks = name, nil
		}
		found, unknown := r.cutSubjects(item, breaks)
		ids = append(ids, found...)
		for _, name := range unknown {
			r.unknownChoice(at, name)
		}
	}
	return ids
}

// cutSubjects takes the longest names that it knows, since one may have a comma or an "and" in it.
func (r *reader) cutSubjects(text string, breaks []*regexp.Regexp) (ids []document.SubjectID, unknown []string) {
	const mostParts = 8 // of one name
	text = strings.TrimSpace(text)
	if id := r.subjectCalled(text); id != "" && text != "" {
		return []document.SubjectID{id}, nil
	}
	if isPlaceholder(text) {
		return nil, nil
	}
	if len(breaks) == 0 {
		return nil, []string{oneLine(text)}
	}
	cuts := slices.Concat([][]int{{0, 0}}, breaks[0].FindAllStringIndex(text, -1), [][]int{{len(text), len(text)}})
	for from := 0; from+1 < len(cuts); {
		part := func(to int) string { return strings.TrimSpace(text[cuts[from][1]:cuts[to][0]]) }
		to := min(from+mostParts, len(cuts)-1)
		for to > from+1 && r.subjectCalled(part(to)) == "" {
			to--
		}
		found, others := r.cutSubjects(part(to), breaks[1:])
		if others != nil && (found == nil || len(breaks) < len(subjectBreaks)) { // it is more likely one name, misspelt
			found, others = nil, []string{oneLine(part(to))}
		}
		ids, unknown, from = append(ids, found...), append(unknown, others...), to
	}
	return ids, unknown
}

// unknownChoice blames only the first cell of a workbook that has a name, since one slip is often copied down.
func (r *reader) unknownChoice(at cell, name string) {
	if key := "subject " + fold(name); r.isOnPage || !r.hasWarnedOf[key] {
		r.hasWarnedOf[key] = true
		if longer := document.NamesWith(name, r.offered()); longer != nil && !r.hasGaps {
			at.fail("unknown subject %.100q; did you mean %.300s?", name, words.Choice(longer))
		} else {
			at.unknown("subject", name, r.offered())
		}
	}
}

// offered returns the subjects that have sets, or else all.
func (r *reader) offered() []string {
	subjects := collect.Where(r.data.Subjects, func(s document.Subject) bool {
		return slices.ContainsFunc(r.data.Courses, func(c document.Course) bool { return c.IsSet() && c.Subject == s.ID })
	})
	if subjects == nil {
		subjects = r.data.Subjects
	}
	return namesOf(subjects, subjectLabel)
}

func (r *reader) groupsOfPupil(p *document.Pupil, at cell) (ids []document.GroupID) {
	if at.text == "" || wholeClass.MatchString(at.text) {
		return nil
	}
	var groups []document.GroupPlace
	var titles []string
	for i := range r.data.Classes {
		for j := 0; r.data.Classes[i].ID == p.Class && j < len(r.data.Classes[i].Divisions); j++ {
			division := &r.data.Classes[i].Divisions[j]
			for k := range division.Groups {
				group := document.GroupPlace{Group: &division.Groups[k], Division: division}
				groups, titles = append(groups, group), append(titles, group.Name)
			}
		}
	}
	if groups == nil {
		r.warnOnce(at, "the group is not read for %s, since they are in no class that has groups", p.Name)
		return nil
	}
	matching := func(text string) []document.GroupPlace {
		return collect.Where(groups, func(g document.GroupPlace) bool { return isGroup(g, text) })
	}
	for _, item := range splitAt(semicolon, strings.ReplaceAll(at.withLines(), "\n", ";")) {
		names := []string{item}
		if matching(item) == nil {
			names = splitAt(listBreak, item)
		}
		for _, name := range names {
			switch found := matching(name); len(found) {
			case 0:
				at.unknown("group", name, titles)
			case 1:
				ids = collect.AppendNew(ids, found[0].ID)
			default:
				at.fail("the class has a group %.100q in several divisions; put one before it, as in %.100s", name, found[0].Title())
			}
		}
	}
	return ids
}

// warnOfClasses is for pupils who have no lessons with a class, among others who have.
func (r *reader) warnOfClasses(pupils []*pupilRow, added []document.Class) {
	isAdded := map[document.ResourceID]bool{"": true}
	for _, class := range added {
		isAdded[class.ID] = true
	}
	if !slices.ContainsFunc(pupils, func(p *pupilRow) bool { return !isAdded[p.Class] }) {
		return
	}
	for _, class := range added {
		r.warnOnce(r.firstUse[string(class.ID)], "no lesson is for %s, whose pupils attend only their sets", class.Name)
	}
	for _, p := range pupils {
		if p.Class == "" {
			r.warnOnce(p.cell("Class"), "no class is given for %s, who will attend only sets", p.Name)
		}
	}
}

// repeat is a warning that many rows may get. It is given once, at the first of them, with all their names and the other cells.
type repeat struct {
	at     cell
	format string
	names  []string
	others []string
}

func (r *reader) warnOnce(at cell, format, name string) {
	known := slices.IndexFunc(r.repeats, func(other repeat) bool { return other.format == format })
	if known < 0 {
		known, r.repeats = len(r.repeats), append(r.repeats, repeat{at: at, format: format})
	}
	own := &r.repeats[known]
	own.names = collect.AppendNew(own.names, name)
	if !r.isOnPage && at.place() != own.at.place() {
		own.others = append(own.others, at.place())
	}
}

func (r *reader) sayRepeats() {
	for _, own := range r.repeats {
		text := fmt.Sprintf(own.format, words.Series(own.names))
		if own.others != nil {
			text += "; see also " + words.Series(slices.Compact(own.others))
		}
		own.at.warn("%s", text)
	}
	r.repeats = nil
}

// warnOfChoices says what counting alone shows.
func (r *reader) warnOfChoices(school *document.School) {
	for _, shortfall := range compile.Shortfalls(school) {
		at := r.firstUse[string(shortfall.Pupil)]
		if course := slices.IndexFunc(r.data.Courses, func(c document.Course) bool { return c.ID == shortfall.Course }); course >= 0 {
			at = r.lessons[course].cell("Places")
		}
		at.warn("%s", shortfall.Sentence)
	}
	r.warnOfNamesakes()
	r.warnOfStrays()
	r.warnOfHalfSets()
}
