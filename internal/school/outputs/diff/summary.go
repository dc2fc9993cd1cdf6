package diff

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// Summary is what the changes come to. Its keys are those of diff --json.
type Summary struct {
	Hard      Pair      `json:"hard"`
	Soft      Pair      `json:"soft"`
	ByWish    []Wish    `json:"by_wish"`    // each that costs something in either, the greatest difference first
	ByTeacher []Teacher `json:"by_teacher"` // each whose week differs, likewise
	// Pupils has each change of set, and is absent for a school without choices.
	Pupils []choices.Move `json:"pupils,omitzero"`
}

// Pair is a figure of both timetables.
type Pair struct {
	From int64 `json:"from"`
	To   int64 `json:"to"`
}

func (p *Pair) add(side int, amount int64) { *[]*int64{&p.From, &p.To}[side] += amount }

func (p Pair) distance() int64 { return max(p.To-p.From, p.From-p.To) }

// Wish is the constraints with one name.
type Wish struct {
	Name     string `json:"name"`
	Required bool   `json:"required"`
	Cost     Pair   `json:"cost"`
}

// Teacher is how one fares.
type Teacher struct {
	Name    string `json:"name"`
	Changed int    `json:"changed"` // of their lessons
	Days    Pair   `json:"days"`    // with lessons
	Gaps    Pair   `json:"gaps"`    // free periods between two lessons of a day
	Soft    Pair   `json:"soft"`    // of the constraints on their week
}

// Side is one of the two timetables. What is the same in both has the same Id in their instances.
type Side struct {
	View     *view.School
	Instance *xhstt.Instance
	Solution *xhstt.Solution
}

type summariser struct {
	Summary
	teachers map[string]*Teacher // by Id
	ids      []string
}

// Compare returns the changes between two timetables, and what they come to.
func Compare(before, after Side) (Difference, Summary, error) {
	s := &summariser{Summary: Summary{ByWish: []Wish{}, ByTeacher: []Teacher{}}, teachers: map[string]*Teacher{}}
	var timetables [2]Timetable
	for i, side := range []Side{before, after} {
		var err error
		if timetables[i], err = NewTimetable(side.Instance, side.Solution); err != nil {
			return Difference{}, Summary{}, err
		}
		if err := s.add(i, side); err != nil {
			return Difference{}, Summary{}, err
		}
	}
	d := Between(timetables[0], timetables[1])
	for _, change := range d.Changes {
		both := slices.Concat(cmp.Or(change.From, &Meet{}).Resources, cmp.Or(change.To, &Meet{}).Resources)
		slices.Sort(both)
		for _, id := range slices.Compact(both) {
			if t := s.teachers[id]; t != nil {
				t.Changed++
			}
		}
	}
	for _, id := range s.ids {
		if t := s.teachers[id]; t.Changed > 0 || t.Soft.distance() > 0 {
			s.ByTeacher = append(s.ByTeacher, *t)
		}
	}
	slices.SortStableFunc(s.ByWish, func(a, b Wish) int { return cmp.Compare(b.Cost.distance(), a.Cost.distance()) })
	slices.SortStableFunc(s.ByTeacher, func(a, b Teacher) int {
		return cmp.Or(cmp.Compare(b.Soft.distance(), a.Soft.distance()), cmp.Compare(b.Gaps.distance(), a.Gaps.distance()), b.Changed-a.Changed)
	})
	var err error
	s.Pupils, err = PupilsMoved(before, after)
	return d, s.Summary, err
}

// PupilsMoved lists the changes of set. It is nil if neither school has choices.
func PupilsMoved(before, after Side) ([]choices.Move, error) {
	if !before.View.HasChoices() && !after.View.HasChoices() {
		return nil, nil
	}
	var both [2]*choices.Timetable
	for i, side := range []Side{before, after} {
		meets, err := side.Instance.MeetsByEvent(side.Solution)
		if err != nil {
			return nil, err
		}
		both[i] = choices.New(side.View, side.Instance, meets)
	}
	return append([]choices.Move{}, choices.Moves(both[0], both[1])...), nil
}

// teacher is nil for anyone else.
func (s *summariser) teacher(side Side, r xhstt.ResourceIndex) *Teacher {
	if r == xhstt.NoResource || side.View.Resources[r].Kind != document.TeacherKind {
		return nil
	}
	id := side.Instance.Resources[r].ID
	if s.teachers[id] == nil {
		s.teachers[id], s.ids = &Teacher{}, append(s.ids, id)
	}
	s.teachers[id].Name = side.View.Resources[r].Name
	return s.teachers[id]
}

func (s *summariser) add(position int, side Side) error {
	evaluation, err := side.Instance.Evaluate(side.Solution)
	if err != nil {
		return err
	}
	s.Hard.add(position, evaluation.Cost.Hard)
	s.Soft.add(position, evaluation.Cost.Soft)
	for _, v := range evaluation.Violations {
		c := &side.Instance.Constraints[v.Constraint]
		own := Wish{Name: words.Name(c.Label), Required: c.Required}
		at := slices.IndexFunc(s.ByWish, func(w Wish) bool { return w.Name == own.Name && w.Required == own.Required })
		if at < 0 {
			at, s.ByWish = len(s.ByWish), append(s.ByWish, own)
		}
		s.ByWish[at].Cost.add(position, v.Cost)
		if t := s.teacher(side, ownerAt(side, c, v.Point)); t != nil && !c.Required {
			t.Soft.add(position, v.Cost)
		}
	}
	return s.addWeeks(position, side)
}

// ownerAt returns the one whose week a point is about, or NoResource.
func ownerAt(side Side, c *xhstt.Constraint, point int) xhstt.ResourceIndex {
	if _, resources := kinds.Subjects(side.Instance, c, point); len(resources) == 1 {
		return resources[0]
	}
	if len(c.EventGroups) > 0 && side.View.EventGroups != nil {
		return side.View.EventGroups[c.EventGroups[point]].Owner
	}
	return xhstt.NoResource
}

func (s *summariser) addWeeks(position int, side Side) error {
	byEvent, err := side.Instance.MeetsByEvent(side.Solution)
	type workday struct {
		teacher *Teacher
		day     view.DayIndex
	}
	busy := map[workday][]int{}
	for _, meet := range slices.Concat(byEvent...) {
		for _, r := range meet.Resources {
			for _, t := range view.TimesOf(meet) {
				if teacher, time := s.teacher(side, r), side.View.Times[t]; teacher != nil {
					busy[workday{teacher, time.Day}] = append(busy[workday{teacher, time.Day}], time.Number)
				}
			}
		}
	}
	for own, periods := range busy {
		slices.Sort(periods)
		own.teacher.Days.add(position, 1)
		own.teacher.Gaps.add(position, int64(periods[len(periods)-1]-periods[0]+1-len(slices.Compact(periods))))
	}
	return err
}
