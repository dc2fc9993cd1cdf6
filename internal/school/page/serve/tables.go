package serve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// What the page shows of a school's own data.

func (d *Desk) checkOwnData(q *request) error {
	if err := d.checkSchool(q); err != nil || d.document.School.Source == nil {
		return err
	}
	return errors.New("this school stays in the terms of its file, so its data cannot be changed here")
}

// tablesState is as web/desk/api.ts declares it.
type tablesState struct {
	Edited   int                                  `json:"edited"`
	Tables   []workbook.Table                     `json:"tables"`
	Problems []workbook.Problem                   `json:"problems"`
	Loads    map[document.ResourceID]compile.Load `json:"loads"`
	Slots    []document.Time                      `json:"slots"` // by time
	// Availability has a letter for each time: x must be free, r would rather be. A capital is set for everyone of the kind.
	Availability map[document.ResourceID]string `json:"availability"`
	Wishes       []wishState                    `json:"wishes"`
	Kinds        []wishState                    `json:"kinds"` // a blank wish of each
	Choices      map[string][]named             `json:"choices"`
}

type wishState struct {
	Wish          document.Wish     `json:"wish"`
	Phrases       []document.Phrase `json:"phrases"`
	IsGeneral     bool              `json:"isGeneral"`
	MayNamePupils bool              `json:"mayNamePupils,omitempty"`
	Problem       string            `json:"problem,omitempty"` // that keeps it from being taken
}

type named struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

func (s *snapshot) tables(context.Context, *request) (tablesState, error) {
	school := s.document.School
	names := document.NewIndex(school.Data)
	t := tablesState{
		Edited: s.edited, Tables: workbook.TablesToShow(school.Data), Problems: workbook.Problems(school),
		Loads: compile.Loads(school, s.draft.Solution().Meets), Wishes: []wishState{}, Choices: fillings(names),
	}
	for _, time := range s.draft.View.Times {
		t.Slots = append(t.Slots, time.ID)
	}
	t.Availability = availability(names, t.Slots)
	for i := range school.Wishes {
		t.Wishes = append(t.Wishes, wishStateOf(names, school.Wishes[i]))
	}
	for _, form := range document.Forms {
		if (form.Kind == document.ChoicesMet || form.Kind == document.EvenSets) && !school.HasChoices() {
			continue
		}
		blank := document.Wish{Kind: form.Kind, Importance: form.Usual}
		if form.Needs&document.NumberPart != 0 {
			const likely = 4
			blank.Number = likely
		}
		t.Kinds = append(t.Kinds, wishStateOf(names, blank))
	}
	return t, nil
}

func wishStateOf(names *document.Index, wish document.Wish) wishState {
	return wishState{
		Wish: wish, Phrases: names.Phrases(&wish), IsGeneral: wish.Kind.Form().IsGeneral, MayNamePupils: wish.MayNamePupils(),
		Problem: cmp.Or(wish.Lack(), names.FixedFault(&wish)),
	}
}

// fillings has what can fill the blanks of a wish.
func fillings(x *document.Index) map[string][]named {
	all := map[string][]named{}
	add := func(list, id, name string) { all[list] = append(all[list], named{id, name}) }
	for _, kind := range document.ResourceKinds {
		for _, r := range x.Resources(kind) {
			add(string(kind), string(r.ID), r.Name)
		}
	}
	for _, pupil := range x.Pupils {
		add(string(document.PupilKind), string(pupil.ID), document.Name(x, pupil.ID))
	}
	for _, subject := range x.Subjects {
		add("subject", string(subject.ID), subject.Name)
	}
	for i, c := range x.Courses {
		add("course", string(c.ID), strings.Join(append([]string{x.Title(&x.Courses[i])}, document.Names(x, c.Teachers)...), ", "))
	}
	for _, week := range x.Cycle.Weeks {
		add("week", string(week.ID), week.Name)
	}
	for _, day := range x.Cycle.Days {
		add("day", string(day.ID), day.Name)
	}
	for _, slot := range x.Cycle.Slots() {
		all["period"] = collect.AppendNew(all["period"], named{string(slot.Period), slot.Name})
	}
	return all
}

func availability(x *document.Index, slots []document.Time) map[document.ResourceID]string {
	const byStrength = ".rRxX"
	all := map[document.ResourceID]string{}
	wishes := collect.Where(x.Wishes, func(w document.Wish) bool { return w.Kind == document.Unavailable && w.Importance != document.Off })
	for _, kind := range document.ResourceKinds {
		for _, r := range x.Resources(kind) {
			letters := slices.Repeat([]byte{'.'}, len(slots))
			for _, wish := range collect.Where(wishes, func(w document.Wish) bool { return w.Who.IsAbout(r.ID, kind) }) {
				strength := 1
				if wish.Importance == document.Must {
					strength += 2
				}
				if slices.Contains(wish.Who.All, kind) {
					strength++
				}
				for t, slot := range slots {
					if wish.When.Has(slot) && strength > strings.IndexByte(byStrength, letters[t]) {
						letters[t] = byStrength[strength]
					}
				}
			}
			all[r.ID] = string(letters)
		}
	}
	return all
}

// problems is for a cell that is still being typed.
func (s *snapshot) problems(_ context.Context, q *request) ([]workbook.Problem, error) {
	typed, err := workbook.Type(s.document.School.Data, q.Rows)
	if err != nil || len(q.Rows) != 1 {
		return nil, errors.Join(errRequest, err)
	}
	isThere := func(p workbook.Problem) bool {
		_, isTyped := q.Rows[0].Cells[p.Column]
		return p.Row == q.Rows[0].ID && isTyped
	}
	return append([]workbook.Problem{}, collect.Where(typed.Problems, isThere)...), nil
}

// sentence is for a wish whose blanks are being filled.
func (s *snapshot) sentence(_ context.Context, q *request) (wishState, error) {
	data, err := withWish(s.document.School.Data, q.Wish)
	if data == nil {
		return wishState{}, err
	}
	return wishStateOf(document.NewIndex(data), q.Wish), nil
}

// withWish returns no data if the wish names something that the school does not have.
func withWish(data *document.Data, wish document.Wish) (*document.Data, error) {
	next := data.Clone()
	next.PutWish(wish)
	faults := (&document.School{Name: "school", Data: next}).Check()
	switch {
	case slices.ContainsFunc(faults, func(f document.Fault) bool { return strings.Contains(f.Cause, " Id ") }) || wish.Kind.Form().Kind == "":
		return nil, errors.New("the wish names something that is gone")
	case wish.Lack() != "":
		return next, fmt.Errorf("the wish is not complete: %s", wish.Lack())
	case faults != nil:
		return next, errors.New(faults[0].Cause)
	}
	if fault := document.NewIndex(next).FixedFault(&wish); fault != "" && wish.Importance != document.Off {
		return next, errors.New(fault)
	}
	return next, nil
}
