package search

import (
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
)

// member returns a search that shares a sharedWalk, for a test to interleave by hand.
func member(leader *Search, l *sharedWalk) *Search {
	s := leader.Fork()
	s.join(l, 3)
	return s
}

func TestMembersOfATeamKeepOneTimetable(t *testing.T) {
	rebased := 0
	for seed, instance := range rulestest.Schools(t, testenv.Scale[uint64](40, 120), testenv.Scale[uint64](20, 60)) {
		leader := Compile(instance).NewSearch(seed)
		leader.resetPenalties(leader.gentle(1))
		leader.penalties.base = 5
		leader.adaptPenalties(1)
		l := &sharedWalk{timetable: leader.newTimetable()}
		l.timetable.copyFrom(leader.current)
		slow, quick, absent := member(leader, l), member(leader, l), member(leader, l)
		for turn := 0; turn < 300 && leader.canMove(); turn++ {
			// The quick one gets a move in while the slow one is costing its own.
			slow.takeOthersMoves()
			slow.move.limit = 50
			kind := slow.mix.wheel[uint8(slow.random.next())]
			accepted := moveKinds[kind].propose(&slow.mover, slow.startFor(kind, 1<<15)) && slow.evaluate()
			quick.step(50)
			overtaken := l.edits.Load() != slow.team.known
			if accepted && slow.publish() {
				slow.commit()
				rebased += int(bit(overtaken))
			} else {
				slow.discard()
			}
		}
		l.edits.Add(int64(seed%2) * logLength) // as if the log had wrapped round
		for _, s := range []*Search{slow, quick, absent} {
			s.takeOthersMoves()
			checkAgainstEvaluator(t, s)
			if s.total != slow.total {
				t.Fatalf("seed %d: members have costs %v and %v", seed, s.total, slow.total)
			}
		}
	}
	if rebased < testenv.Scale(30, 100) {
		t.Errorf("only %d moves were overtaken and made", rebased)
	}
}

func TestThreadsLeaveTheTrueCost(t *testing.T) {
	for seed, instance := range rulestest.Schools(t, testenv.Scale[uint64](12, 40), testenv.Scale[uint64](8, 20)) {
		s := Compile(instance).NewSearch(seed)
		s.Threads = 3
		before := s.bestCost
		for _, method := range []func() error{
			func() error { return s.Cool(t.Context(), Budget{Steps: 3000}, Melted) },
			func() error { return s.Mend(t.Context(), Budget{Steps: 3000}) },
			func() error { return s.Oscillate(t.Context(), Budget{Steps: 3000}) },
			func() error { return s.Repeat(t.Context(), Budget{Steps: 3000}, Reheating) },
			func() error {
				r := s.newRun(t.Context(), Budget{Steps: 3000})
				s.together(3, func() {
					for r.progress() < 1 {
						r.adaptPenalties(r.steer(3, 0.5, 1))
						r.round(3)
					}
				})
				return r.finish()
			},
		} {
			if err := method(); err != nil || before.less(s.bestCost) {
				t.Fatalf("seed %d: from %v to %v, %v", seed, before, s.bestCost, err)
			}
			checkAgainstEvaluator(t, s)
			s.jumpTo(s.best)
			if s.total != s.bestCost {
				t.Fatalf("seed %d: the best costs %v, not %v", seed, s.total, s.bestCost)
			}
			before = s.bestCost
		}
	}
}
