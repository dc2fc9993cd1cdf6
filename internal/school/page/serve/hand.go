package serve

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/reassign"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/xhstt"
)

// Changing one lesson by hand.

// checkLesson is for a request about just one.
func (d *Desk) checkLesson(q *request) error {
	if err := d.check(q); err != nil || len(q.Lessons) == 1 {
		return err
	}
	return errRequest
}

type target struct {
	Hard     int64  `json:"hard"`
	Soft     int64  `json:"soft"`
	Bar      string `json:"bar,omitempty"`
	Breaks   bool   `json:"breaks,omitempty"`
	IsClosed bool   `json:"isClosed,omitempty"` // even to one who does not mind breaking something
}

func (s *snapshot) targets(_ context.Context, q *request) (targets []target, err error) {
	drag, err := s.draft.Drag(q.Lessons[0], q.Grid)
	if err != nil {
		return nil, err
	}
	found, err := drag.Targets()
	for _, t := range found {
		shown := target{Bar: t.Bar, Breaks: t.Breaks, IsClosed: t.Cost == nil}
		if t.Cost != nil {
			shown.Hard, shown.Soft = t.Cost.Hard, t.Cost.Soft
		}
		targets = append(targets, shown)
	}
	return targets, err
}

func dropped(draft *editing.Draft, q *request, start xhstt.TimeIndex) (*editing.Draft, error) {
	drag, err := draft.Drag(q.Lessons[0], q.Grid)
	if err != nil {
		return nil, err
	}
	return drag.Drop(start)
}

func moveName(draft *editing.Draft, l editing.Lesson, start xhstt.TimeIndex) string {
	course, from := placeOf(draft, l.Meet)
	switch {
	case start == xhstt.NoTime:
		return fmt.Sprintf("Take %s off %s", course, from)
	case l.Start == xhstt.NoTime:
		return fmt.Sprintf("Place %s on %s", course, draft.View.Times[start].Title)
	}
	return fmt.Sprintf("Move %s from %s to %s", course, from, draft.View.Times[start].Title)
}

// move takes a lesson off the timetable if it is given no time. If it is to be pinned there, a search then makes room.
func (d *Desk) move(q *request) error {
	if len(q.Lessons) != 1 {
		return errRequest
	}
	l, start := d.draft.Lessons[q.Lessons[0]], xhstt.NoTime
	if len(q.Times) > 0 {
		start = q.Times[0]
	}
	next, err := dropped(d.draft, q, start)
	if err != nil {
		return err
	}
	q.selected = new(next.Find(l, start))
	what := moveName(d.draft, l, start)
	if !q.IsPinned {
		return d.commit(what, next)
	}
	before := d.document.School
	if err := d.commit(what+", and pin it", next.Pinned([]editing.LessonIndex{*q.selected}, true)); err != nil || d.document.School == before {
		return err
	}
	d.solve(replanningTime, true)
	d.search.name, d.search.before, d.search.hasStep = what+", pin it and re-plan", before, true // it is all one step
	return nil
}

// chainAnswer is what putting a lesson somewhere would break, and how that can be mended.
type chainAnswer struct {
	ID      int              `json:"id"`
	Breaks  []string         `json:"breaks"`
	Failure string           `json:"failure,omitempty"`
	Along   []lessonChange   `json:"along"` // the lessons that are tied to the one in hand
	Steps   [][]lessonChange `json:"steps"` // without the lesson's own
	Hard    int64            `json:"hard"`  // that they all add
	Soft    int64            `json:"soft"`
}

// chain is the last that has been shown.
type chain struct {
	id, edited int
	name       string
	draft      *editing.Draft
	lesson     editing.LessonIndex // in that
}

func (d *Desk) findChain(s *snapshot, ctx context.Context, q *request) (chainAnswer, error) { //nolint:revive // the order is that of a snapshot's methods
	const patience = 850 * time.Millisecond
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if len(q.Times) != 1 {
		return chainAnswer{}, errRequest
	}
	l, start := s.draft.Lessons[q.Lessons[0]], q.Times[0]
	answer := chainAnswer{Breaks: newBreaches(s.draft, q), Along: []lessonChange{}, Steps: [][]lessonChange{}}
	found, err := s.draft.PutAt(ctx, q.Lessons[0], start)
	if err != nil {
		answer.Failure = err.Error()
		return answer, nil //nolint:nilerr // the page shows it beside the other ways to go on
	}
	isOther := func(c lessonChange) bool { return c.Lesson != q.Lessons[0] }
	answer.Along = append(answer.Along, collect.Where(describeStep(s.draft, found.Steps[0]), isOther)...)
	for _, step := range found.Steps[1:] {
		answer.Steps = append(answer.Steps, describeStep(s.draft, step))
	}
	was, is := s.draft.Evaluation.Cost, found.Draft.Evaluation.Cost
	answer.Hard, answer.Soft = is.Hard-was.Hard, is.Soft-was.Soft
	name := moveName(s.draft, l, start)
	if len(answer.Steps) > 0 {
		name += ", with " + words.Plural(len(answer.Steps), "other move")
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.chain = chain{d.chain.id + 1, s.edited, name, found.Draft, found.Draft.Find(l, start)}
	answer.ID = d.chain.id
	return answer, nil
}

// describeStep names each lesson that gets another time or room, and a block's frame before them.
func describeStep(draft *editing.Draft, step editing.Step) []lessonChange {
	changes := []lessonChange{}
	for at, i := range step.Lessons {
		was, is := draft.Lessons[i], step.To[at]
		change := describeChange(draft, i, was.Meet, is)
		switch {
		case was.Start == is.Start && slices.Equal(was.Resources, is.Resources):
		case was.ID == 0:
			changes = slices.Insert(changes, 0, change)
		default:
			changes = append(changes, change)
		}
	}
	return changes
}

// newBreaches says what a plain drop would break.
func newBreaches(draft *editing.Draft, q *request) []string {
	next, err := dropped(draft, q, q.Times[0])
	if err != nil {
		return []string{}
	}
	// Both drafts have been evaluated already.
	before, _ := report.Breaches(draft.View, draft.Instance, draft.Solution())
	after, _ := report.Breaches(next.View, next.Instance, next.Solution())
	return append([]string{}, collect.Where(after, func(line string) bool { return !slices.Contains(before, line) })...)
}

func (d *Desk) followChain(q *request) error {
	if d.chain.id != q.Offer || d.chain.edited != d.edited {
		return errStale
	}
	q.selected = new(d.chain.lesson)
	return d.commit(d.chain.name, d.chain.draft)
}

// post is a lesson's room or teacher, with who else might be that.
type post struct {
	Role   int                 `json:"role"`
	Kind   string              `json:"kind"`
	Holder xhstt.ResourceIndex `json:"holder"`
	// Each of these is absent if the change cannot be for that.
	ForLesson []candidate `json:"forLesson,omitempty"`
	ForCourse []candidate `json:"forCourse,omitempty"`
	// IsOpen is set if the course leaves the choice to each draft, among those who are suited.
	IsOpen bool `json:"isOpen"`
}

type candidate struct {
	Grid     xhstt.ResourceIndex `json:"grid"`
	IsSuited bool                `json:"isSuited"`
	Obstacle string              `json:"obstacle,omitempty"`
}

// lessonPosts is those of a lesson, or of one of the courses that run in it.
type lessonPosts struct {
	Lesson editing.LessonIndex `json:"lesson"`
	Course string              `json:"course"` // its Id
	Posts  []post              `json:"posts"`
}

func (s *snapshot) posts(_ context.Context, q *request) (all []lessonPosts, err error) {
	lessons := q.Lessons
	if s.draft.Lessons[lessons[0]].ID == 0 {
		lessons = s.draft.RunningWith(lessons[0])
	}
	posts, err := s.draft.Posts()
	all = []lessonPosts{}
	for i := 0; err == nil && i < len(lessons); i++ {
		l := s.draft.Lessons[lessons[i]]
		own := lessonPosts{lessons[i], string(s.draft.View.Courses[l.Event].ID), []post{}}
		for role, holder := range l.Resources {
			if s.draft.IsSeat(l.Event, role) || s.draft.View.IsPupil(holder) {
				continue
			}
			if p, isShown := s.post(posts, lessons[i], role); isShown {
				own.Posts = append(own.Posts, p)
			}
		}
		slices.SortStableFunc(own.Posts, func(a, b post) int { return strings.Compare(b.Kind, a.Kind) }) // the teacher, and then the room
		all = append(all, own)
	}
	return all, err
}

func (s *snapshot) post(posts *editing.Posts, lesson editing.LessonIndex, role int) (p post, isShown bool) {
	l, in := s.draft.Lessons[lesson], s.draft.Instance
	scope := reassign.ScopeOf(s.document.School, s.draft, l.Event, role)
	p = post{Role: role, Kind: words.Name(in.ResourceTypes[in.Events[l.Event].Roles[role].Type].Label), Holder: l.Resources[role]}
	p.IsOpen = in.Events[l.Event].Roles[role].Resource == xhstt.NoResource
	if p.Holder != xhstt.NoResource {
		p.Holder = s.draft.View.Original(p.Holder)
	}
	names := document.NewIndex(s.document.School.Data)
	list := func(forCourse bool) (shown []candidate) {
		for _, c := range posts.Candidates(editing.Post{Lesson: lesson, Role: role, ForCourse: forCourse}) {
			shown = append(shown, candidate{c.Resource, c.IsSuited, cmp.Or(s.obstacle(c, forCourse), s.lackOfSeats(names, l.Event, c.Resource))})
		}
		isFree := func(c candidate) bool { return c.Obstacle == "" }
		shown = slices.Concat(collect.Where(shown, isFree), slices.DeleteFunc(shown, isFree))
		return shown
	}
	if scope.ForLesson {
		p.ForLesson = list(false)
	}
	if scope.ForCourse {
		p.ForCourse = list(true)
	}
	return p, scope != reassign.Scope{}
}

// lackOfSeats is empty unless a room is known to be too small for a course.
func (s *snapshot) lackOfSeats(names *document.Index, e xhstt.EventIndex, r xhstt.ResourceIndex) string {
	if s.draft.IsForeign() || s.draft.View.Resources[r].Kind != document.RoomKind {
		return ""
	}
	room, course := names.Room[s.draft.View.Resources[r].ID], names.Course[s.draft.View.Courses[e].ID]
	if course == nil || room.Holds(names.PupilsOf(course)) {
		return ""
	}
	return fmt.Sprintf("holds only %d of the %d pupils", *room.Capacity, names.PupilsOf(course))
}

func (s *snapshot) obstacle(c editing.Candidate, forCourse bool) string {
	switch {
	case len(c.Busy) > 1:
		return fmt.Sprintf("has %d other lessons then", len(c.Busy))
	case len(c.Busy) == 1 && forCourse:
		course, when := placeOf(s.draft, s.draft.Lessons[c.Busy[0]].Meet)
		return "has " + course + " on " + when
	case len(c.Busy) == 1:
		return "has " + s.draft.View.Courses[s.draft.Lessons[c.Busy[0]].Event].Title
	case c.Away > 0:
		return "not available"
	case c.Breaks != "":
		return "would break “" + c.Breaks + "”"
	}
	return ""
}

func (d *Desk) assign(q *request) error {
	if len(q.Lessons) != 1 || q.Grid == xhstt.NoResource || q.Role < 0 || q.Role >= len(d.draft.Lessons[q.Lessons[0]].Resources) {
		return errRequest
	}
	before, l := d.draft, d.draft.Lessons[q.Lessons[0]]
	if before.IsSeat(l.Event, q.Role) || before.View.IsPupil(q.Grid) {
		return errRequest
	}
	school, note, err := reassign.Give(d.document.Edition, before, editing.Post{Lesson: q.Lessons[0], Role: q.Role, ForCourse: q.ForCourse}, q.Grid)
	if err != nil || school.IsSameAs(d.document.School) {
		return err
	}
	course, when := placeOf(before, l.Meet)
	if !q.ForCourse {
		course += " on " + when
	}
	if note != "" {
		q.said = append(q.said, note)
	}
	q.said = append(q.said, d.harmToOtherDrafts(school)...)
	form := "Give %s to %s"
	if before.View.Resources[q.Grid].Kind == document.RoomKind {
		form = "Put %s in %s"
	}
	err = d.change(fmt.Sprintf(form, course, before.View.Resources[q.Grid].Name), school)
	if rise := d.draft.Evaluation.Cost.Hard - before.Evaluation.Cost.Hard; rise > 0 {
		q.said = append(q.said, fmt.Sprintf("The hard cost has risen by %d. Re-plan makes room, and Undo takes the change back.", rise))
	}
	return err
}
