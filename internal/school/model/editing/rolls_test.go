package editing_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	maths1 view.SectionIndex = iota
	maths2
	art
	latin
)

// sixthForm has P1, P2 and P3 as its resources 3, 4 and 5.
func sixthForm(t *testing.T, timetable string) *editing.Draft {
	t.Helper()
	return workbooktest.Draft(t, workbooktest.Read(t,
		"Lessons\nClass|Subject|Teacher|Periods|Places\n|Maths|Ash|1|2\n|Maths|Birch|1|2\n|Art||1|3\n|Latin||1|3\n12A|Tutorial|Ash|1",
		"Choices\nPupil|Class|Subjects|Reserve\nP1|12A|Maths; Art|Latin\nP2|12A|Maths\nP3|12A|Maths; Art",
		"Week\nPeriod\n1\n2", "Unavailable\nWho|Days\nP3|Fri"), timetable)
}

const p1, p2, p3 xhstt.ResourceIndex = 3, 4, 5

func expectRolls(t *testing.T, d *editing.Draft, want string) {
	t.Helper()
	if got := workbooktest.Rolls(d); got != want {
		t.Errorf("the sets are\n%s, want\n%s", got, want)
	}
}

func TestAnOfferSaysWhatIsInTheWay(t *testing.T) {
	d := sixthForm(t, "Mon 1: P1 P2; Fri 1; Mon 1: P3; Tue 1: P1; Tue 2")
	say := func(pupil xhstt.ResourceIndex, option int) (text string) {
		for _, offer := range d.Offers(pupil, d.View.Choosers[pupil-p1].Options[option]) {
			text += fmt.Sprintln(offer.IsOwn, offer.HasRoom, offer.Clashes, offer.Breaks)
		}
		return text
	}
	for _, c := range [][2]string{
		{say(p3, 0), "false false [2] \nfalse true [] Unavailable: P3\n"},
		{say(p1, 0), "true true [] \nfalse true [] \n"},
		{say(p1, 1), "false true [0] \n"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
	if lacks := d.Lacks(); len(lacks) != 2 || lacks[0].Pupil != p1 || lacks[0].StandIn != latin || lacks[1].StandIn != view.NoSection {
		t.Errorf("what is lacking is %v", lacks)
	}
}

func TestAPupilIsMovedPinnedAndLetGo(t *testing.T) {
	before := sixthForm(t, "Mon 1: P1 P2; Tue 1; Wed 1; Thu 1: P1; Tue 2")
	for pupil, want := range map[xhstt.ResourceIndex]string{p3: "Maths 1 is full", workbooktest.Resource(before.View, "Ash"): "Ash has not chosen Maths"} {
		if _, err := before.MovePupil(pupil, maths1); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	d := must(must(must(before.MovePupil(p2, maths2)).MovePupil(p1, art)).TakeOut(p3, maths2))
	const moved = "Maths 1: P1 -P3; Maths 2: P2* -P3; Art: P1*; Latin:"
	expectRolls(t, d, moved)
	if _, err := d.MovePupil(p1, latin); !strings.Contains(fmt.Sprint(err), "has every subject") {
		t.Errorf("a reserve beside all choices gives %v", err)
	}
	if d.Since(before) != nil || d.KeepsPins(before.Solution()) || !d.KeepsPins(d.Solution()) {
		t.Errorf("the changes are %v, or the pins count for nothing", d.Since(before))
	}
	expectRolls(t, must(editing.Load(d.Compiled, d.Stored(document.Draft{}))), moved)
	expectRolls(t, must(d.WithAbsence(compile.Absence{Resource: 0, Times: []xhstt.TimeIndex{9}})), moved)
	expectRolls(t, must(must(d.Drag(1, xhstt.NoResource)).Drop(xhstt.NoTime)), moved)
	expectRolls(t, must(d.With(sixthForm(t, "Mon 1: P2 P3; Tue 1: P1; Wed 1: P3").Solution())), "Maths 1: -P3; Maths 2: P1 P2* -P3; Art: P1* P3; Latin:")
	expectRolls(t, must(d.PinsAlone()), "Maths 1: -P3; Maths 2: P2* -P3; Art: P1*; Latin:")
	expectRolls(t, must(d.Cleared()), "Maths 1:; Maths 2:; Art:; Latin:")
	expectRolls(t, d.UnpinPupil(p3, maths1).UnpinPupil(p1, art), "Maths 1: P1; Maths 2: P2*; Art: P1; Latin:")
	expectRolls(t, before, "Maths 1: P1 P2; Maths 2:; Art:; Latin: P1")
}

func TestLatePupilsArePlacedAroundThePins(t *testing.T) {
	d := sixthForm(t, "Mon 1: P1 P2; Fri 1; Wed 1: P1; Thu 1; Tue 2")
	d = must(d.MovePupil(p1, maths1))
	placed := must(d.PlacePupils(t.Context()))
	expectRolls(t, placed, "Maths 1: P1* P3; Maths 2: P2; Art: P1 P3; Latin:")
	if placed.Since(d) != nil {
		t.Errorf("lessons have moved: %v", placed.Since(d))
	}
	expectRolls(t, must(must(d.TakeOut(p1, art)).PlacePupils(t.Context())), "Maths 1: P1* P3; Maths 2: P2; Art: P3 -P1; Latin: P1")
}

func TestAStoredSetThatDoesNotFitIsRefused(t *testing.T) {
	d := sixthForm(t, "Mon 1: P1 P2")
	good := d.Stored(document.Draft{}).Rolls[0]
	third := []document.ResourceID{d.View.Resources[p3].ID}
	for want, rolls := range map[string][]document.Roll{
		"/sets/0: no set has":                {{Set: "other"}},
		"/sets/1: Maths 1 is listed twice":   {good, good},
		"/sets/0: no pupil who chooses":      {{Set: good.Set, Pupils: []document.ResourceID{d.View.Resources[0].ID}}},
		"/sets/0: Maths 1 has 3 pupils":      {{Set: good.Set, Pupils: slices.Concat(good.Pupils, third)}},
		"/sets/0: those who are pinned in M": {{Set: good.Set, Pinned: third}},
	} {
		if _, err := editing.Load(d.Compiled, document.Draft{Rolls: rolls}); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestMovesKeepThePupilsAndAnyChangeIsUndone(t *testing.T) {
	chains := 0
	for seed, school := range workbooktest.Schools(t, testenv.Scale[uint64](48, 200)) {
		if school.Pupils == nil {
			continue
		}
		random, d := rand.New(rand.NewPCG(seed, 33)), must(editing.NewDraft(compile.School(school), nil, nil))
		d = must(d.With(must(hybrid.Solve(t.Context(), d.Instance, hybrid.Options{Mode: hybrid.LocalSearch, Steps: 5000, Threads: 1})).Solution))
		school = school.WithDraft(d.Stored(document.Draft{Name: "A"}))
		for range 6 {
			drag, start := pickUp(d, random), xhstt.TimeIndex(random.IntN(len(d.Instance.Times)))
			if cost := must(drag.Targets())[start].Cost; cost != nil {
				next, was := must(drag.Drop(start)), d.Evaluation.Cost
				if next.Evaluation.Cost != (xhstt.Cost{Hard: was.Hard + cost.Hard, Soft: was.Soft + cost.Soft}) || !reflect.DeepEqual(next.Rolls, d.Rolls) {
					t.Fatalf("seed %d: %v and %v do not make %v, or the sets differ", seed, was, cost, next.Evaluation.Cost)
				}
			}
			if chain, err := d.PutAt(t.Context(), editing.LessonIndex(random.IntN(len(d.Lessons))), start); err == nil {
				if chain.Draft.Evaluation.Cost.Hard > d.Evaluation.Cost.Hard || !reflect.DeepEqual(chain.Draft.Rolls, d.Rolls) {
					t.Fatalf("seed %d: a chain leads from %v to %v, or to other sets", seed, d.Evaluation.Cost, chain.Draft.Evaluation.Cost)
				}
				d, chains = chain.Draft, chains+1
			}
			chooser, change := d.View.Choosers[random.IntN(len(d.View.Choosers))], d.MovePupil
			if random.IntN(3) == 0 {
				change = d.TakeOut
			}
			if next, err := change(chooser.Pupil, view.SectionIndex(random.IntN(len(d.Rolls)))); err == nil {
				d = next
			}
			next := school.WithDraft(d.Stored(school.CurrentDraft()))
			done, undone := document.Between(school, next).Apply(school), document.Between(next, school).Apply(next)
			if !reflect.DeepEqual(done.Drafts, next.Drafts) || !undone.IsSameAs(school) || next.IsSameAs(school) != reflect.DeepEqual(next, school) {
				t.Fatalf("seed %d: the edit from %v to %v is not just that", seed, school.Drafts, next.Drafts)
			}
			school = next
		}
	}
	if chains == 0 {
		t.Error("no lesson has moved")
	}
}

func TestAModularArchiveKeepsItsSetsAndItsCost(t *testing.T) {
	in, solution, _ := testenv.Best(t, testenv.Modular(t, "RHPF3"))
	d := must(must(editing.NewDraft(compile.Foreign(in, view.Guess(in)), nil, nil)).With(solution))
	stored := d.Stored(document.Draft{})
	again := must(editing.Load(d.Compiled, stored))
	if len(stored.Rolls) != len(d.View.Sections) || again.Evaluation.Cost != testenv.Cost(t, in, solution) || again.Lacks() != nil {
		t.Errorf("%d sets are stored, at the cost %v", len(stored.Rolls), again.Evaluation.Cost)
	}
	chooser := d.View.Choosers[0]
	own := d.SectionFor(chooser.Pupil, chooser.Options[0])
	out := must(d.TakeOut(chooser.Pupil, own))
	if back := must(out.UnpinPupil(chooser.Pupil, own).PlacePupils(t.Context())); len(out.Lacks()) != 1 || back.Since(d) != nil || back.Evaluation.Cost.Hard > out.Evaluation.Cost.Hard {
		t.Errorf("without a subject the cost is %v, and then %v", out.Evaluation.Cost, back.Evaluation.Cost)
	}
}
