package workbook

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

func (e *exporter) whoText(wish *document.Wish) string {
	if who, unclear := e.names.who(wish.Spelling); unclear == nil && reflect.DeepEqual(who, wish.Who) {
		return wish.Spelling
	}
	var names []string
	for _, kind := range wish.Who.All {
		names = append(names, kind.Everyone())
	}
	for _, id := range wish.Who.Named {
		name, kind := document.Name(e.Index, id), e.KindOf(id)
		if strings.Contains(name, ";") {
			name = `"` + name + `"`
		}
		if who, _ := e.names.who(name); !slices.Equal(who.Named, []document.ResourceID{id}) {
			name = strings.ToUpper(string(kind[:1])) + string(kind[1:]) + " " + name
		}
		names = append(names, name)
	}
	return strings.Join(names, "; ")
}

func (e *exporter) addWishes() {
	for i := range e.Wishes {
		wish := &e.Wishes[i]
		cells := map[string]string{"Importance": wish.Importance.String()}
		switch {
		case wish.Kind == document.Fixed:
			e.addFixed(wish)
		case wish.Kind == document.Unavailable:
			cells["Who"], cells["Days"] = e.whoText(wish), e.daysText(wish.When.Days)
			cells["Periods"], cells["Week"] = joinNames(e.Index, wish.When.Periods), joinNames(e.Index, wish.When.Weeks)
			e.add(unavailableSheet, wish.Origin, cells)
		case slices.Contains(document.Limits, wish.Kind) && wish.Parts()&^document.NumberPart == document.WhoPart && wish.Course == "":
			cells["Who"] = e.whoText(wish)
			e.addLimit(wish, cells)
		default:
			e.addWish(*wish, cells)
		}
	}
}

func (e *exporter) addWish(wish document.Wish, cells map[string]string) {
	if c := e.Course[wish.Course]; c != nil {
		who := slices.Concat(c.Classes, c.Teachers)
		wish.Who, wish.Subjects = document.Who{Named: who[:min(len(who), 1)]}, []document.SubjectID{c.Subject}
		isAlike := func(other document.Course) bool {
			return other.Subject == c.Subject && other.ID != c.ID && (who == nil || slices.Contains(slices.Concat(other.Classes, other.Teachers), who[0]))
		}
		if slices.ContainsFunc(e.Courses, isAlike) {
			e.unsaid = append(e.unsaid, fmt.Sprintf("the wish %s for just one of the rows of %s", wish.Kind, e.Title(c)))
			return
		}
	}
	cells["Wish"], cells["Who"], cells["Subject"], cells["Other"] = string(wish.Kind), e.whoText(&wish), e.subjectsText(wish.Subjects), e.subjectsText(wish.Others)
	cells["Days"], cells["Periods"], cells["Week"] = e.daysText(wish.When.Days), joinNames(e.Index, wish.When.Periods), joinNames(e.Index, wish.When.Weeks)
	if wish.Number > 0 || wish.Kind.Form().Needs&document.NumberPart != 0 {
		cells["Number"] = strconv.Itoa(wish.Number)
	}
	e.add(wishesSheet, wish.Origin, cells)
}

func (e *exporter) addFixed(wish *document.Wish) {
	c := e.Course[wish.Course]
	if wish.Importance != document.Must || !c.IsTaught() {
		e.unsaid = append(e.unsaid, fmt.Sprintf("a fixed time for %s that is no must, or whose course has no periods", e.Title(c)))
		return
	}
	if fault := e.FixedFault(wish); fault != "" {
		e.unsaid = append(e.unsaid, "a fixed time that cannot be kept: "+fault)
		return
	}
	orAll := func(text string) string {
		if text == "" {
			return "all"
		}
		return text
	}
	group := strings.Split(e.groupsText(c), ";")[0]
	if set := e.SetOf[c.ID]; set != nil {
		group = set.Mark
	}
	e.add(fixedSheet, wish.Origin, map[string]string{
		"Class": e.resources(c.Classes), "Subject": e.SubjectOf(c), "Teacher": e.resources(c.Teachers), "Group": group,
		"Day": orAll(e.daysText(wish.When.Days)), "Period": orAll(joinNames(e.Index, wish.When.Periods)), "Week": joinNames(e.Index, wish.When.Weeks),
	})
}

// addLimit shares the row above, if that is about the same and has only limits that come before this one.
func (e *exporter) addLimit(wish *document.Wish, cells map[string]string) {
	rows := e.sheets[limitsSheet.name]
	e.add(limitsSheet, wish.Origin, cells)
	if len(rows) > 0 {
		above := maps.Clone(rows[len(rows)-1])
		for _, kind := range document.Limits[:slices.Index(document.Limits, wish.Kind)] {
			delete(above, string(kind))
		}
		if maps.Equal(above, cells) {
			cells, e.sheets[limitsSheet.name] = rows[len(rows)-1], rows
		}
	}
	cells[string(wish.Kind)] = strconv.Itoa(wish.Number)
}

func (e *exporter) subjectsText(ids []document.SubjectID) string {
	names := document.Names(e.Index, ids)
	for i, name := range names {
		if strings.Contains(name, ";") {
			names[i] = `"` + name + `"`
		}
	}
	return strings.Join(names, "; ")
}
