package workbook

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

var (
	importanceNames = []string{"must", "high", "medium", "low", "off"}
	importances     = []document.Importance{document.Must, document.High, document.Medium, document.Low, document.Off}
)

func (c cell) importance(usual document.Importance) document.Importance {
	switch at := slices.Index(importanceNames, fold(c.text)); {
	case c.text == "":
		return usual
	case at >= 0:
		return importances[at]
	case c.text[0] >= '0' && c.text[0] <= '9' && !strings.HasSuffix(c.text, "%"):
		number, _ := c.number(document.MostImportance)
		return document.Importance(number)
	}
	c.fail("unknown importance %.100q; choose from %s, or give a number", c.text, strings.Join(importanceNames, ", "))
	return usual
}

func (r *reader) addWish(wish document.Wish, line row) {
	wish.ID, wish.Origin = document.NewID[document.WishID](r.data, "wish"), line.origin
	r.data.Wishes = append(r.data.Wishes, wish)
	for _, column := range []string{"Subject", "Who", "Wish"} { // the last that its sheet has
		if at := line.cell(column); at.notes != nil {
			r.firstUse[string(wish.ID)] = at
		}
	}
}

// wishAbout returns one with a row's Who and Importance.
func (r *reader) wishAbout(line row, names *document.Index) (wish document.Wish) {
	wish.Who, wish.Spelling = r.whoIn(line.cell("Who"), names)
	wish.Importance = line.cell("Importance").importance(document.Must)
	return wish
}

// whoIn also returns a cell's text, if that is not how Bellsat would write it.
func (r *reader) whoIn(at cell, names *document.Index) (who document.Who, spelling string) {
	who, unclear := r.names.who(at.withLines())
	for _, name := range unclear {
		if len(r.names.pupils[fold(name)]) > 1 {
			at.fail("several pupils are called %.100q; add the class, as in %.100s", name, document.Name(names, r.names.pupils[fold(name)][0]))
		} else if r.names.matches(name) != nil {
			at.fail("%.100q names more than one thing; put Class, Teacher or Room before it", name)
		} else {
			at.unknown("class, teacher or room", name, r.names.all)
		}
	}
	if unclear == nil && who.IsEmpty() {
		at.fail("say whom this row is about")
	}
	if at.text != names.WhoText(who) {
		spelling = at.text
	}
	return who, spelling
}

func (r *reader) readUnavailable(rows []row) {
	names := document.NewIndex(r.data)
	for _, line := range rows {
		faults := len(r.faults)
		wish := r.wishAbout(line, names)
		wish.Kind, wish.When = document.Unavailable, r.when(line.cell("Week"), line.cell("Days"), line.cell("Periods"))
		if len(r.faults) == faults && len(r.slotsAt(wish.When)) == 0 {
			line.cell("Periods").warn("those days do not have those periods, so the row has no effect")
		}
		r.addWish(wish, line)
	}
}

func (r *reader) readLimits(rows []row) {
	names := document.NewIndex(r.data)
	for _, line := range rows {
		wish := r.wishAbout(line, names)
		for _, kind := range document.Limits {
			at := line.cell(string(kind)).undashed()
			if number, isGiven := at.number(document.MostTimes); isGiven {
				wish.Kind, wish.Number, line.origin.Cell = kind, number, at.place()
				r.checkWho(&wish, line, names)
				r.addWish(wish, line)
			}
		}
	}
}

func wishNames() (names []string) {
	for _, kind := range document.WishKinds() {
		if kind != document.Fixed && kind != document.Unavailable { // they have sheets of their own
			names = append(names, string(kind))
		}
	}
	return names
}

func (r *reader) readWishes(rows []row) {
	names := document.NewIndex(r.data)
	for _, line := range rows {
		known := wishNames()
		at := slices.IndexFunc(known, func(name string) bool { return heading(name) == heading(line.text("Wish")) })
		if at < 0 {
			line.cell("Wish").fail("unknown wish %.100q%s", line.text("Wish"), cmp.Or(faults.Hint(line.text("Wish"), known), "; choose from "+strings.Join(known, ", ")))
			continue
		}
		r.readWish(document.WishKind(known[at]).Form(), line, names)
	}
}

func (r *reader) readWish(form document.Form, line row, names *document.Index) {
	before := len(r.faults)
	wish := document.Wish{Kind: form.Kind}
	if who := line.cell("Who").undashed(); !who.meansAll() {
		wish.Who, wish.Spelling = r.whoIn(who, names)
	}
	wish.Subjects, wish.Others = r.subjectsIn(line.cell("Subject").undashed()), r.subjectsIn(line.cell("Other").undashed())
	wish.When = r.when(line.cell("Week"), line.cell("Days").undashed(), line.cell("Periods").undashed())
	number, hasNumber := line.cell("Number").undashed().number(document.MostTimes)
	wish.Number = number
	parts := wish.Parts()
	if hasNumber {
		parts |= document.NumberPart
	}
	if part, cause := form.Misfit(parts, number); part != 0 && len(r.faults) == before && !r.hasGaps {
		line.cell(part.String()).fail("%s", cause)
	} else if hasNumber && number == 0 && form.Kind == document.DaysApart {
		line.cell("Number").fail("the wish %s needs a number from 1; to drop it, write off under Importance", form.Kind)
	} else if form.Kind == document.Lunch && number > len(wish.When.Periods) && len(r.faults) == before {
		line.cell("Number").fail("lunch cannot take more periods than the row lists")
	}
	if form.Kind == document.SameEachWeek && parts&document.SubjectPart == 0 { // days off matter more than slots
		if form.Usual = document.High; parts == 0 && line.text("Importance") == "" {
			return
		}
	}
	wish.Importance = line.cell("Importance").importance(form.Usual)
	r.checkWho(&wish, line, names)
	r.addWish(wish, line)
}

func (r *reader) checkWho(wish *document.Wish, line row, names *document.Index) {
	if fault := names.WhoFault(wish); fault != "" {
		line.cell("Who").fail("%s", fault)
	}
}

// subjectsIn returns nil for all. A * stands for any ending.
func (r *reader) subjectsIn(at cell) (ids []document.SubjectID) {
	if _, isKnown := r.subjects[fold(at.text)]; !isKnown && (at.meansAll() || fold(at.text) == "all subjects") {
		return nil
	}
	matching := func(name string) (found []document.SubjectID) {
		if position, isKnown := r.subjects[fold(oneLine(name))]; isKnown {
			return []document.SubjectID{r.data.Subjects[position].ID}
		}
		for _, subject := range r.data.Subjects {
			if fitsPattern(name, subject.Name) {
				found = append(found, subject.ID)
			}
		}
		return found
	}
	for _, item := range r.names.items(at.withLines()) {
		name, _ := r.names.unquoted(item)
		parts := []string{name}
		for i := 0; matching(name) == nil && len(parts) == 1 && i < len(joiners); i++ {
			if cut := splitAt(joiners[i], item); len(cut) > 1 && (joiners[i] == anyJoiner || !slices.ContainsFunc(cut, func(part string) bool { return matching(part) == nil })) {
				parts = cut
			}
		}
		for _, part := range parts {
			if ids = collect.AppendNew(ids, matching(part)...); matching(part) == nil {
				r.unknownSubject(at, part)
			}
		}
	}
	return ids
}

func (r *reader) unknownSubject(at cell, name string) {
	known := namesOf(r.data.Subjects, subjectLabel)
	if like := slices.IndexFunc(known, func(subject string) bool { return fitsPattern(name+"*", subject) }); like >= 0 {
		at.fail("unknown subject %.100q; for all that begin so, such as %.100q, write %.100[1]s*", name, known[like])
	} else {
		at.unknown("subject", name, known)
	}
}

func fitsPattern(pattern, name string) bool {
	start, isPattern := strings.CutSuffix(fold(pattern), "*")
	return isPattern && start != "" && strings.HasPrefix(fold(name), start)
}
