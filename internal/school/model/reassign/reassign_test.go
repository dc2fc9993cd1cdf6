package reassign_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/reassign"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func TestALessonGetsWhomItIsGivenAndNoneLosesItsTime(t *testing.T) {
	given := 0
	for seed, school := range workbooktest.Schools(t, testenv.Scale[uint64](15, 60)) {
		random, blank := rand.New(rand.NewPCG(seed, 29)), must(editing.NewDraft(compile.School(school), nil, nil))
		solution := must(hybrid.Solve(t.Context(), blank.Instance, hybrid.Options{Mode: hybrid.LocalSearch, Steps: 3000, Threads: 1})).Solution
		stored := must(blank.With(solution)).Stored(document.Draft{Name: "A"})
		school = school.WithDraft(stored).WithDraft(stored)
		for range 12 {
			present := edition.Edition{School: school, Compiled: compile.School(school)}
			draft := must(editing.Load(present.Compiled, school.CurrentDraft()))
			post := editing.Post{Lesson: editing.LessonIndex(random.IntN(len(draft.Lessons))), ForCourse: random.IntN(2) == 0}
			l := draft.Lessons[post.Lesson]
			post.Role = random.IntN(len(l.Resources))
			if scope := reassign.ScopeOf(school, draft, l.Event, post.Role); post.ForCourse && !scope.ForCourse || !post.ForCourse && !scope.ForLesson {
				continue
			}
			candidates := must(draft.Posts()).Candidates(post)
			to := candidates[random.IntN(len(candidates))].Resource
			next, _, err := reassign.Give(present, draft, post, to)
			if err != nil || next.Check() != nil {
				t.Fatalf("seed %d: %v, %v", seed, err, next)
			}
			for i, other := range next.Drafts {
				now := must(editing.Load(compile.School(next), other))
				if !slices.EqualFunc(other.Lessons[:len(stored.Lessons)], stored.Lessons, func(a, b document.Lesson) bool { return a.Time == b.Time }) {
					t.Fatalf("seed %d: draft %d has lost a time", seed, i)
				}
				shown := now.View.Lesson(now.Lessons[slices.IndexFunc(now.Lessons, func(own editing.Lesson) bool { return own.ID == l.ID })].Meet)
				if other.ID == next.Current && !slices.Contains(slices.Concat(shown.Teachers, shown.Rooms), draft.View.Resources[to].Name) {
					t.Fatalf("seed %d: %s has %v and %v, and not %s", seed, shown.Title, shown.Teachers, shown.Rooms, draft.View.Resources[to].Name)
				}
			}
			school, given = next, given+1
		}
	}
	if given < 50 {
		t.Errorf("only %d changes were made", given)
	}
}

func TestATeacherWhoWouldComeInTooOftenIsNotFree(t *testing.T) {
	school, _, err := source.OpenDocument("school.xlsx", []byte(testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Ash|1\n7B|Art|Kim|1",
		"Week\nPeriod\n1\n2", "Limits\nWho|Most days\nKim|1")), "")
	blank := must(must(school, err).Draft())
	for start, want := range map[xhstt.TimeIndex]bool{1: false, 2: true} {
		draft := must(blank.With(&xhstt.Solution{Meets: []xhstt.Meet{{Event: 0, Duration: 1, Start: start}, {Event: 1, Duration: 1, Start: 0}}}))
		if kim := must(draft.Posts()).Candidates(editing.Post{Lesson: 0, Role: 1})[1]; strings.Contains(kim.Breaks, "Most days") != want {
			t.Errorf("at time %d, Kim breaks %q", start, kim.Breaks)
		}
	}
}
